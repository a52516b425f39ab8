100 REM GES7 PROGRAM 4: KENDALL'S RANK CORRELATION
110 REM PURPOSE: the association of two variables that can be put in
120 REM order.
130 REM METHOD: tau, allowing for ties. To N=10 the risk is exact, from
140 REM the number of orders with each count of inversions; an S between
150 REM two possible values takes the mean of their tails. Above, a
160 REM normal deviate whose variance allows for ties (Kendall's), but a
170 REM risk no less than the chance of one order.
180 REM INPUTS: X(N,2).
190 REM OUTPUTS: J4 tau, J3 S, the risks P1 and P2; above N=10 the
200 REM deviate T and, if there are ties, P3 and P4, the risks by the
210 REM report's formula.
220 REM VARIABLES: C,C1,C2,F,Q, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="KENDALL'S RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,19,32,0
2000 REM INTRODUCTION
2010 PRINT "Kendall's tau measures the association between two"
2020 PRINT "variables, each of which can at least be put in order."
2030 PRINT
2040 PRINT "  H0: in the population they are not associated."
2050 PRINT "  H1: they are associated."
2060 RETURN
3000 REM EXPLANATION
3010 PRINT "Take the cases two at a time. A pair scores 1 if both"
3020 PRINT "variables put it in the same order, -1 if they disagree,"
3030 PRINT "and 0 if either is tied. S is the total score, and tau is S"
3040 PRINT "over the most it could be. It runs from -1 to 1."
3050 PRINT
3060 PRINT "Up to 10 cases the risk is exact for untied ranks. Above"
3070 PRINT "that it comes from the normal law, allowing for ties."
3080 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4070
4030 PRINT
4040 PRINT "The example: one subject's urinary kallikrein (uk) and"
4050 PRINT "plasma renin activity (pra), before furosemide and at four"
4060 PRINT "times after it."
4070 K0=2
4080 REM Words may be ranked, in an order that the user gives
4090 K1=1
4100 M$="First|Second|"
4110 K$="case"
4120 REM Example: file 23, kallikrein and PRA
4130 E1=23
4140 E2=0
4150 E9=0
4160 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 A=2
5020 GOSUB 15100
5030 GOSUB 14900
5040 IF B0=2 THEN 5180
5050 MAT Q=RNK(X)
5060 MAT U=JOI(SEQ(N),COL(X,1),COL(Q,1),COL(X,2),COL(Q,2))
5070 MAT U=ROW(U,ORD(COL(X,1)))
5080 E$="Case|"
5090 A=1
5100 GOSUB 13200
5110 E$=E$&"|Rank|"
5120 A=2
5130 GOSUB 13200
5140 U$=E$&"|Rank|"
5150 R$=""
5160 U1=8
5170 GOSUB 13700
5180 J1=1
5190 J2=2
5200 GOSUB 27100
5210 GOSUB 11200
5220 PRINT "S = ";J3
5230 PRINT "Kendall's tau = ";J4
5240 PRINT "H0: in the population the variables are not associated."
5250 IF N<=10 THEN 5450
5260 C=N*(N-1)*(N-2)
5270 T=J3/SQR((J5-J6)*(J5-J7)/J5+(C-I1)*(C-I2)/C/9)
5280 D=ABS(T)
5290 GOSUB 20200
5300 P1=P
5310 GOSUB 46300
5320 PRINT "Normal deviate z = ";T
5330 GOSUB 14500
5340 IF J6+J7=0 THEN 5610
5350 D=ABS(J4)/SQR(2*(2*N+5)/(9*N*(N-1)))
5360 GOSUB 20200
5370 P3=P
5380 P4=2*P
5390 GOSUB 11200
5400 L$="These allow for the ties. The report's formula, which does"
5410 L$=L$&" not, puts the two-sided risk at "
5420 A=P4
5430 GOSUB 14600
5440 GO TO 46500
5450 REM F(C+1) is the chance of C inversions or fewer
5460 MAT F=SEQ(J5+2)=1
5470 FOR C1=2 TO N
5480 MAT F=CUM(F)/C1
5490 FOR C=J5+2 TO C1+1 STEP -1
5500 IF C<=C1 THEN 5520
5510 F(C)=F(C)-F(C-C1)
5520 NEXT C
5530 NEXT C1
5540 MAT F=CUM(F)
5550 C2=(J5-ABS(J3))/2
5560 P1=(F(INT(C2)+1)+F(1-INT(-C2)))/2
5570 GOSUB 14500
5580 IF J6+J7=0 THEN 5610
5590 E$="There are ties, and the risk is that of untied ranks."
5600 GOSUB 10800
5610 RETURN
9999 REM OVERLAYS GO HERE
