100 REM GES7 PROGRAM 7: ARMITAGE'S TEST FOR A TREND IN RATES
110 REM PURPOSE: whether a rate rises or falls along ordered classes,
120 REM and whether it does so in a straight line.
130 REM METHOD: the classes score 1,2,... The chi-square of the table
140 REM splits into 1 degree of freedom for the trend and N-2 for
150 REM departure from it.
160 REM INPUTS: X(N,2): the positives and the negatives of each class.
170 REM OUTPUTS: C1 and its risk T1 for the trend; C2, its degrees of
180 REM freedom C3 and its risk T2 for linearity.
190 REM VARIABLES: those above, B,Q,R,S,W,Y, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="ARMITAGE'S TEST FOR A TREND IN RATES (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,0
2000 REM INTRODUCTION
2010 PRINT "This test asks whether a rate rises or falls steadily over"
2020 PRINT "classes that have a natural order, such as doses or ages."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "Give the classes in their order: they score 1, 2, 3 and so"
3020 PRINT "on. The chi-square for trend, on 1 degree of freedom, tests"
3030 PRINT "the slope of the rate on that score."
3040 PRINT
3050 PRINT "  H0: no trend.    H1: a trend."
3060 PRINT
3070 PRINT "What is left of the table's whole chi-square, on 2 degrees"
3080 PRINT "of freedom fewer than there are classes, tests the shape."
3090 PRINT
3100 PRINT "  H0: the trend is straight.    H1: it is not."
3110 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 PRINT "For each class in order, give its positives and negatives."
4030 K0=2
4040 M$="Positive|Negative|"
4050 K$="group"
4060 E1=26
4070 E2=0
4080 E9=0
4090 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 DELETE C2,C3,T2
5020 E$="Too few classes: a trend needs at least 2."
5030 IF N<2 THEN 10700
5040 MAT U=X
5050 GOSUB 14700
5060 MAT W=SUM(X,2)
5070 MAT A=LOW(W)
5080 E$="A class has no members at all. Leave it out."
5090 IF A=0 THEN 10700
5100 MAT R=SUM(COL(X,1))/SUM(W)
5110 E$="All cases are positive, or all negative: no rate varies."
5120 IF R=0 OR R=1 THEN 10700
5130 MAT Y=COL(X,1)/W
5140 MAT S=SEQ(N)-DOT(W,SEQ(N))/SUM(W)
5150 MAT Q=DOT(W,MUL(S,S))
5160 MAT B=DOT(W,MUL(S,Y-R))/Q
5170 C1=B*B*Q/R/(1-R)
5180 MAT U=JOI(X,100*Y)
5190 U$="Positive|Negative|Per cent|"
5200 R$=""
5210 U1=8
5220 GOSUB 13700
5230 GOSUB 11200
5240 PRINT "H0: there is no trend in the rates."
5250 D=C1
5260 D1=1
5270 GOSUB 5410
5280 T1=P
5290 IF N=2 THEN 5380
5300 MAT C2=DOT(W,(Y-R-B*S)^2)/R/(1-R)
5310 C3=N-2
5320 GOSUB 11200
5330 PRINT "H0: the trend is a straight line."
5340 D=C2
5350 D1=C3
5360 GOSUB 5410
5370 T2=P
5380 MAT A=LOW(W)*(R MIN 1-R)
5390 PRINT
5400 GO TO 14800
5410 GOSUB 20400
5420 PRINT "Chi-square = ";D;" on ";D1;" d.f."
5430 L$="Risk (alpha) in rejecting H0 when it is true: "
5440 A=P
5450 GO TO 14600
9999 REM OVERLAYS GO HERE
