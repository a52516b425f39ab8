100 REM GES7 PROGRAM 10: TWO CORRELATIONS
110 REM PURPOSE: whether two populations have the same correlation.
120 REM METHOD: the difference of Fisher's z, over
130 REM SQR(1/(N1-3)+1/(N2-3)).
140 REM INPUTS: C(2) the correlations, S(2) the numbers of pairs.
150 REM OUTPUTS: the deviate T, the risks P1 and P2.
160 REM VARIABLES: those above, I1,Q(2), and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF TWO CORRELATIONS (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 17,20,0
2000 REM INTRODUCTION
2010 PRINT "This program compares the correlations of two separate"
2020 PRINT "samples."
2030 PRINT
2040 PRINT "  H0: their populations have the same correlation."
2050 PRINT "  H1: the first is lower, higher, or either."
2060 RETURN
3000 REM EXPLANATION
3010 GOSUB 29000
3020 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 DIM C(2),S(2)
4030 PRINT "RETURN takes the report's example, in brackets."
4040 A5=2
4050 Q$="The two correlations, r1,r2 ="
4060 F$="0.925,0.915"
4070 GOSUB 12400
4080 C(1)=V(1)
4090 C(2)=V(2)
4100 Q$="The numbers of pairs, n1,n2 ="
4110 F$="13,15"
4120 GOSUB 12400
4130 S(1)=V(1)
4140 S(2)=V(2)
4150 RETURN
5000 REM CALCULATION AND REPORT
5010 DIM Q(2)
5020 FOR I1=1 TO 2
5030 N=S(I1)
5040 A=4
5050 GOSUB 15100
5060 A=C(I1)
5070 GOSUB 28300
5080 Q(I1)=A
5090 NEXT I1
5100 T=(Q(1)-Q(2))/SQR(1/(S(1)-3)+1/(S(2)-3))
5110 PRINT "r1 = ";C(1);" from ";S(1);" pairs"
5120 PRINT "r2 = ";C(2);" from ";S(2);" pairs"
5130 PRINT "H0: the two populations have the same correlation."
5140 GO TO 28400
9999 REM OVERLAYS GO HERE
