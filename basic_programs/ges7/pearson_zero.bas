100 REM GES7 PROGRAM 8: PEARSON'S R AGAINST ZERO
110 REM PURPOSE: whether two variables are correlated at all.
120 REM METHOD: Student's t on N-2 degrees of freedom, at every N. Given
130 REM R0, as the stats command may, Fisher's z as in program 9.
140 REM INPUTS: R and N, or with F0=1 the pairs X(N,2); R0; L the level
150 REM of the interval.
160 REM OUTPUTS: R, its interval R1, the statistic T, the p-values P1
170 REM and P2; T1 the Z for large samples, and P3 its p-value.
180 REM VARIABLES: those above, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="TEST OF PEARSON'S R (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,39,0
2000 REM INTRODUCTION
2010 L=0.95
2020 PRINT "This program tests a correlation found in a sample."
2030 PRINT
2040 PRINT "  H0: the correlation in the population is 0."
2050 PRINT "  H1: it is below 0, above 0, or either."
2060 RETURN
3000 REM EXPLANATION
3010 GOSUB 29700
3020 PRINT
3030 PRINT "An example, from the report:"
3040 F0=0
3050 R=0.4
3060 N=50
3070 R0=0
3080 GOSUB 29000
3090 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 R0=0
4030 GOSUB 28600
4040 RETURN
5000 REM CALCULATION AND REPORT
5010 GOSUB 29000
5020 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
9999 REM OVERLAYS GO HERE
