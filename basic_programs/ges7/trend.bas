100 REM GES7 PROGRAM 7: ARMITAGE'S TEST FOR A TREND IN RATES
110 REM PURPOSE: whether a rate rises or falls along ordered classes,
120 REM and whether it does so in a straight line.
130 REM METHOD: the chi-square of the table splits into 1 degree of
140 REM freedom for the trend of the rate on the score, and N-2 for
150 REM departure from it. A class scores its place in the table, unless
160 REM scores are given.
170 REM INPUTS: X(N,2): the positives and the negatives of each class;
180 REM S0(N) the scores.
190 REM OUTPUTS: C1 and its risk T1 for the trend; C2, its degrees of
200 REM freedom C3 and its risk T2 for linearity; B the slope; S1 the
210 REM scores and Y the rates of the M classes that have members.
220 REM VARIABLES: those above, I,Q,R,S,W, and the overlays'.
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
3020 PRINT "on. For other scores, such as doses, answer M after the"
3030 PRINT "results. The chi-square for trend, on 1 degree of freedom,"
3040 PRINT "tests the slope of the rate on the score."
3050 PRINT
3060 PRINT "  H0: no trend.    H1: a trend."
3070 PRINT
3080 PRINT "What is left of the table's whole chi-square, on 2 degrees"
3090 PRINT "of freedom fewer than there are classes, tests the shape."
3100 PRINT
3110 PRINT "  H0: the trend is straight.    H1: it is not."
3120 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4070
4030 PRINT
4040 PRINT "The example: people with high blood lead (positive) and"
4050 PRINT "without it, in five classes of a score for drinking."
4060 GO TO 4080
4070 PRINT "For each class in order, give its positives and negatives."
4080 K0=2
4090 M$="Positive|Negative|"
4100 K$="group"
4110 REM Example: file 26, blood lead by drinking score
4120 E1=26
4130 E2=0
4140 E9=0
4150 REM The last question takes M, for the subroutine at 8000
4160 K9=1
4170 GOSUB 16200
4180 MAT S0=X9
4190 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C2,C3,T2
5020 MAT U=X
5030 GOSUB 14700
5040 MAT W=SUM(X,2)
5050 MAT M=SUM(W>0)
5060 E$="Too few classes: a trend needs at least 2 with members."
5070 IF M<2 THEN 10700
5080 MAT S1=SEL(S0,W>0)
5090 MAT A=TOP(S1)>LOW(S1)
5100 E$="The scores are all the same, so there can be no trend."
5110 IF A=0 THEN 10700
5120 MAT R=SUM(COL(X,1))/SUM(W)
5130 E$="All cases are positive, or all negative: no rate varies."
5140 IF R=0 OR R=1 THEN 10700
5150 MAT Y=COL(X,1)/(W MAX 1)
5160 GOSUB 40300
5170 MAT U=JOI(S0,X,100*Y+1.0E+301*(W=0))
5180 U$="Score|"&N$
5190 U$=U$&"Per cent|"
5200 MAT U1=STK(10,12,12,4)
5210 GOSUB 13700
5220 MAT Y=SEL(Y,W>0)
5230 MAT W=SEL(W,W>0)
5240 MAT S=S1-LOW(S1)
5250 MAT S=S-DOT(W,S)/SUM(W)
5260 MAT Q=DOT(W,MUL(S,S))
5270 MAT B=DOT(W,MUL(S,Y-R))/Q
5280 C1=B*B*Q/R/(1-R)
5290 GOSUB 11200
5300 L$="The rate changes by "
5310 A=100*B
5320 GOSUB 13500
5330 L$=L$&" percentage points for each unit of score."
5340 GOSUB 10900
5350 GOSUB 11200
5360 PRINT "H0: there is no trend in the rates."
5370 D=C1
5380 D1=1
5390 GOSUB 5570
5400 T1=P
5410 IF M=2 THEN 5500
5420 MAT C2=DOT(W,(Y-R-B*S)^2)/R/(1-R)
5430 C3=M-2
5440 GOSUB 11200
5450 PRINT "H0: the trend is a straight line."
5460 D=C2
5470 D1=C3
5480 GOSUB 5570
5490 T2=P
5500 PRINT
5510 IF M=N THEN 5550
5520 E$="A class with no members is left out. The others keep their"
5530 E$=E$&" scores."
5540 GOSUB 10800
5550 MAT A=LOW(W)*(R MIN 1-R)
5560 GO TO 14800
5570 GOSUB 20400
5580 PRINT "Chi-square = ";D;" on ";D1;" d.f."
5590 L$="Risk (alpha) in rejecting H0 when it is true: "
5600 A=P
5610 GO TO 14600
8000 REM MORE: other scores
8010 GOSUB 11500
8020 PRINT "Give each class its score, such as its dose."
8030 GOSUB 40300
8040 FOR I=1 TO N
8050 B$=STR(I)
8060 Q$="Score of class"&B$
8070 IF R$="" THEN 8120
8080 S$=R$
8090 A=I
8100 GOSUB 13100
8110 Q$="Score of "&B$
8120 Q$=Q$&":"
8130 F$=STR(S0(I))
8140 F$=REP("",1,1)
8150 GOSUB 12300
8160 S0(I)=A
8170 NEXT I
8180 MAT S1=SEL(S0,SUM(X,2)>0)
8190 MAT A=TOP(S1)>LOW(S1)
8200 IF A THEN 8230
8210 PRINT "The scores must not all be the same."
8220 GO TO 8020
8230 RETURN
9999 REM OVERLAYS GO HERE
