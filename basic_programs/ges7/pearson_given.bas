100 REM GES7 PROGRAM 9: PEARSON'S R AGAINST A GIVEN VALUE
110 REM PURPOSE: whether a correlation differs from the value expected.
120 REM METHOD: Fisher's z, with the standard error 1/SQR(N-3).
130 REM INPUTS: R and N, or with F0=1 the pairs X(N,2); R0; L the level
140 REM of the interval.
150 REM OUTPUTS: R, its interval R1, the statistic T, the p-values P1
160 REM and P2.
170 REM VARIABLES: those above, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="TEST OF PEARSON'S R AGAINST A GIVEN VALUE (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,39,0
2000 REM INTRODUCTION
2010 L=0.95
2020 PRINT "This program holds a sample's correlation against a value"
2030 PRINT "R0."
2040 PRINT
2050 PRINT "  H0: the correlation in the population is R0."
2060 PRINT "  H1: it is below R0, above R0, or either."
2070 RETURN
3000 REM EXPLANATION
3010 GOSUB 29700
3020 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 GOSUB 28600
4030 Q$="Correlation expected, R0 ="
4035 REM The example's value is no guide to the user's table
4040 F$=SEG("0.9",1,3*(B6<2))
4050 GOSUB 12300
4060 R0=A
4070 RETURN
5000 REM CALCULATION AND REPORT
5010 GOSUB 29000
5020 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
9999 REM OVERLAYS GO HERE
