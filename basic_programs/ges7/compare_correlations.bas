100 REM GES7 PROGRAM 10: TWO CORRELATIONS
110 REM PURPOSE: whether two populations, or more, have the same
120 REM correlation.
130 REM METHOD: the difference of Fisher's z, over
140 REM SQR(1/(N1-3)+1/(N2-3)). For more groups, the chi-square of the z
150 REM about their mean, weighted by N-3.
160 REM INPUTS: C(2) the correlations, S(2) the numbers of pairs; or
170 REM with F0=1 the cases X(N,3), holding X, Y and the group.
180 REM OUTPUTS: for two, the deviate T and the risks P1 and P2; for any
190 REM number M, chi-square C1 on C2 degrees of freedom and its risk
200 REM P3. I$ lists the groups.
210 REM VARIABLES: those above, Q, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF TWO CORRELATIONS (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,33,139,0
2000 REM INTRODUCTION
2010 PRINT "This program compares the correlations of two separate"
2020 PRINT "samples, or of the groups in a table of cases."
2030 PRINT
2040 PRINT "  H0: their populations have the same correlation."
2050 PRINT "  H1: the first is lower, higher, or either."
2060 RETURN
3000 REM EXPLANATION
3010 GOSUB 29700
3020 PRINT
3030 PRINT "An example, from the report:"
3040 F0=0
3050 MAT C=STK(0.4,0.7)
3060 MAT S=STK(40,25)
3070 GO TO 5000
4000 REM QUESTIONS
4010 GOSUB 12000
4012 IF B6<2 THEN 4020
4014 F0=1
4016 GO TO 48200
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 48200
4040 IF B6<>1 THEN 4080
4050 PRINT
4060 PRINT "The example: blood lead and age, in men and in women."
4070 GO TO 4090
4080 PRINT "RETURN takes what is in brackets: at first, the example."
4090 Q$="The two correlations (or T for a table), r1,r2 ="
4100 F$="0.925,0.915"
4110 GOSUB 39300
4120 GOSUB 39400
4130 F0=A$="T"
4140 IF F0 THEN 4260
4150 A5=2
4160 GOSUB 12500
4170 IF A2 THEN 4120
4180 MAT C=STK(V(1),V(2))
4190 GOSUB 39500
4200 Q$="The numbers of pairs, n1,n2 ="
4210 F$="13,15"
4220 A5=2
4230 GOSUB 12400
4240 MAT S=STK(V(1),V(2))
4250 RETURN
4260 F$=""
4270 GOSUB 39500
4280 A0=0
4290 GO TO 48200
5000 REM CALCULATION AND REPORT
5010 M=2
5020 IF F0=0 THEN 5160
5030 I3=4
5040 GOSUB 47600
5050 DELETE I$
5060 DIM I$(LEN(R$))
5070 I$=R$
5080 MAT C=ZER(M)
5090 FOR I4=1 TO M
5100 A=2
5110 IF Q2(I4)=0 THEN 48000
5120 C(I4)=Q3(I4)/SQR(Q1(I4))/SQR(Q2(I4))
5130 E$="This test cannot take a perfect correlation, as in "
5140 IF 1-ABS(C(I4))<1.0E-15 THEN 48100
5150 NEXT I4
5160 MAT Q=ZER(M)
5170 FOR I4=1 TO M
5180 N=S(I4)
5190 A=4
5200 GOSUB 15100
5210 A=C(I4)
5220 GOSUB 28300
5230 Q(I4)=A
5240 NEXT I4
5250 IF F0 THEN 5290
5260 PRINT "r1 = ";C(1);" from ";S(1);" pairs"
5270 PRINT "r2 = ";C(2);" from ";S(2);" pairs"
5280 GO TO 5340
5290 MAT N=NRO(X)
5300 MAT U=JOI(S,C)
5310 U$="Pairs|r|"
5320 U1=10
5330 GOSUB 13700
5340 MAT C1=DOT(S-3,(Q-DOT(S-3,Q)/SUM(S-3))^2)
5350 C2=M-1
5360 D=C1
5370 D1=C2
5380 GOSUB 20400
5390 P3=P
5400 GOSUB 11200
5410 IF M>2 THEN 5450
5420 T=(Q(1)-Q(2))/SQR(1/(S(1)-3)+1/(S(2)-3))
5430 PRINT "H0: the two populations have the same correlation."
5440 GO TO 28400
5450 PRINT "H0: all ";M;" populations have the same correlation."
5460 PRINT "Chi-square = ";C1;" on ";C2;" degrees of freedom"
5470 L$="Risk (alpha) in rejecting H0 when it is true: "
5480 A=P3
5490 GO TO 14600
9999 REM OVERLAYS GO HERE
