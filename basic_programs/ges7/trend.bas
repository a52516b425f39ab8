100 REM GES7 PROGRAM 7: ARMITAGE'S TEST FOR A TREND IN RATES
110 REM PURPOSE: whether a rate rises or falls along ordered classes,
120 REM and whether it does so in a straight line.
130 REM METHOD: the chi-square of the table splits into 1 degree of
140 REM freedom for the trend of the rate on the score, and N-2 for
150 REM departure from it. A class scores its place in the table, or
160 REM among cases its value, unless scores are given. The slope's
170 REM interval uses the sandwich variance, which holds whether or not
180 REM the trend is straight.
190 REM INPUTS: X(N,2): the positives and the negatives of each class,
200 REM and S0(N) their scores. Or, with F2=1, cases: X holds the class,
210 REM the outcome and, if F4=1, a count; F3=1 if S0 has a score for
220 REM each case, 2 for each class; F5=1 if Y0 is the positive outcome.
230 REM L is the level of the interval.
240 REM OUTPUTS: N1 cases; C1 and its p-value T1 for the trend; C2, its
250 REM degrees of freedom C3 and its p-value T2 for linearity; B the
260 REM slope and B3 its interval; S1 the scores and Y the rates of the
270 REM M classes that have members.
280 REM VARIABLES: those above, Y1 the counts and S2 the scores of all
290 REM M1 classes, I,Q,R,S,W,Y2, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="ARMITAGE'S TEST FOR A TREND IN RATES (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, groups
1070 DATA 16,17,33,0
2000 REM INTRODUCTION
2005 L=0.95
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
4015 F2=0
4017 IF B6=2 THEN 4200
4020 IF B6<>1 THEN 4070
4030 PRINT
4040 PRINT "The example: people with high blood lead (positive) and"
4050 PRINT "without it, in five classes of a score for drinking."
4060 GO TO 4080
4070 PRINT "For each class in order, give its positives and negatives."
4080 K0=2
4085 MAT K1=0
4090 M$="Positive|Negative|the counts affected|the rest|"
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
4200 REM On the user's table, ask how it is laid out
4210 GOSUB 17500
4220 PRINT
4230 PRINT "  1  It has a row to each class, with two columns of counts"
4240 PRINT "  2  It has a row to each case, with its class and outcome"
4250 PRINT "  3  It has class, outcome and a column of frequencies"
4260 Q$="How is your table laid out?"
4270 A3=1
4280 A4=3
4290 GOSUB 12200
4300 IF A=1 THEN 4080
4310 F2=1
4320 F3=0
4330 F4=A=3
4340 F5=0
4350 K0=2+F4
4360 REM Words may name the classes, in an order that the user gives
4370 MAT K1=ROW(STK(1,2,0),SEQ(K0))
4380 M$="Class|Outcome|in order|with two values|"
4390 IF F4=0 THEN 4100
4400 M$="Class|Outcome|Frequency|in order|with two values|the counts|"
4410 GO TO 4100
5000 REM CALCULATION AND REPORT
5010 DELETE C2,C3,T2
5020 REM Y1, S2 and the labels R$, from counts or from cases
5030 GOSUB 1+F2 OF 5500,5560
5040 MAT M1=NRO(Y1)
5050 MAT W=SUM(Y1,2)
5060 MAT M=SUM(W>0)
5070 E$="Too few classes: a trend needs at least 2 with members."
5080 IF M<2 THEN 10700
5090 MAT S1=SEL(S2,W>0)
5100 MAT A=TOP(S1)>LOW(S1)
5110 E$="The scores are all the same, so there can be no trend."
5120 IF A=0 THEN 10700
5130 MAT N1=SUM(W)
5140 MAT R=SUM(COL(Y1,1))/N1
5150 E$="All cases are positive, or all negative: no rate varies."
5160 IF R=0 OR R=1 THEN 10700
5170 MAT Y=SEL(COL(Y1,1),W>0)
5180 MAT W=SEL(W,W>0)
5190 MAT Y=Y/W
5200 REM S is the scores less their mean, and Q its sum of squares
5210 MAT S=S1-LOW(S1)
5220 MAT S=S-DOT(W,S)/N1
5230 MAT Q=DOT(W,MUL(S,S))
5240 MAT B=DOT(W,MUL(S,Y-R))/Q
5250 C1=B*B*Q/R/(1-R)
5260 D=C1
5270 D1=1
5280 GOSUB 20400
5290 T1=P
5300 REM Y2 is each class's departure from the line, squared
5310 MAT Y2=(Y-R-B*S)^2
5320 IF M=2 THEN 5390
5330 MAT C2=DOT(W,Y2)/R/(1-R)
5340 C3=M-2
5350 D=C2
5360 D1=C3
5370 GOSUB 20400
5380 T2=P
5390 A=L
5400 D1=0
5410 GOSUB 21900
5420 MAT Y2=MUL(W,Y2+MUL(Y,1-Y))
5430 MAT B3=B+D*SQR(DOT(Y2,MUL(S,S)))/Q*STK(-1,1)
5435 REM The summary, then the tests in full
5440 GOSUB 6100
5450 GOSUB 6500
5460 RETURN
5500 REM The classes are the rows of X, which must hold counts
5510 MAT U=X
5520 GOSUB 14700
5530 MAT Y1=X
5540 MAT S2=S0
5550 GOSUB 40300
5555 RETURN
5560 REM Count the cases by class and by outcome
5570 MAT W=CON(N)
5580 IF F4=0 THEN 5620
5590 MAT W=COL(X,3)
5600 MAT U=W
5610 GOSUB 14700
5620 GOSUB 5830
5630 MAT Y2=MUL(W,COL(X,2)=Y0)
5640 J1=1
5650 GOSUB 47100
5660 MAT Y1=JOI(GSM(Y2,J),GSM(W-Y2,J))
5670 MAT S2=L5
5680 IF F3=0 THEN 5820
5690 MAT S2=S0
5700 MAT A=NRO(S0)=M
5710 L$="There are # classes, and each needs one score."
5720 IF F3=2 THEN 5770
5730 REM Take each class's score from its last case
5740 MAT S2=ROW(ORD(J),CUM(GSM(1,J)))
5750 MAT S2=ROW(S0,S2)
5760 MAT A=LOW(ROW(S2,J)=S0)
5770 IF A THEN 5820
5780 MAT U=M
5790 GOSUB 14000
5800 E$=L$
5810 GO TO 10700
5820 RETURN
5830 REM Y0 is the positive one of the two outcomes: unless it is given,
5840 REM the greater number, or the word that is later in the alphabet
5850 J1=2
5860 GOSUB 47100
5870 E$="Column "
5880 A=2
5890 GOSUB 13200
5900 E$=E$&" must hold just two values, as 0 and 1 or no and yes."
5910 IF M>2 THEN 10700
5920 IF F5 THEN 5980
5930 A=POS(R$,"|",1)
5940 B$=SEG(R$,1,A-1)
5950 C$=SEG(R$,A+1,LEN(R$)-A-1)
5960 MAT Y0=L5(2-(J3 AND B$>C$))
5970 RETURN
5980 MAT Y0=SUM(Y0)
5990 E$="No case has the outcome that is given as positive."
6000 IF Y0<>L5(1) AND Y0<>L5(2) THEN 10700
6010 RETURN
6100 REM PRINT the summary, and any warnings
6110 L$="Trend in the rate of @, over # classes with # cases"
6120 MAT U=STK(1,M,N1)
6130 GOSUB 14000
6140 IF F2=0 THEN 6230
6150 A=2
6160 A4=Y0
6170 GOSUB 40200
6180 P$=B$
6190 L$="Trend over # classes of @, # cases, in the rate of @="
6200 MAT U=STK(M,1,N1,2)
6210 GOSUB 14000
6220 L$=L$&P$
6230 GOSUB 10900
6240 L$="The rate changes by # percentage points for each unit of "
6250 L$=L$&"score, #% interval # to #"
6260 MAT U=100*STK(B,L,B3)
6270 GOSUB 13900
6280 L$="Two-sided p-value for a trend &"
6290 MAT U=T1
6300 IF M=2 THEN 6330
6310 L$=L$&"; for non-linearity &"
6320 MAT U=STK(T1,T2)
6330 GOSUB 13900
6340 GOSUB 14250
6350 GOSUB 14850
6360 MAT A=LOW(W)*(R MIN 1-R)
6370 GOSUB 14800
6380 IF M=M1 THEN 6420
6390 E$="A class with no members is left out. The others keep their "
6400 E$=E$&"scores."
6410 GOSUB 10800
6420 RETURN
6500 REM PRINT the two tests in full, and the classes
6510 PRINT "H0: there is no trend in the rates."
6520 PRINT "Chi-square = ";C1;" on 1 d.f."
6530 L$="p-value: "
6540 A=T1
6550 GOSUB 14600
6560 IF M=2 THEN 6630
6570 GOSUB 11200
6580 PRINT "H0: the trend is a straight line."
6590 PRINT "Chi-square = ";C2;" on ";C3;" d.f."
6600 L$="p-value: "
6610 A=T2
6620 GOSUB 14600
6630 MAT Y2=SUM(Y1,2)
6640 MAT U=JOI(S2,Y1,100*COL(Y1,1)/(Y2 MAX 1)+1.0E+301*(Y2=0))
6650 U$="Score|"&N$
6660 IF F2=0 THEN 6680
6670 U$="Score|Positive|Negative|"
6680 U$=U$&"Per cent|"
6690 MAT U1=STK(10,12,12,4)
6700 GOSUB 13700
6710 RETURN
8000 REM MORE: other scores, which are kept unless they are all the same
8010 GOSUB 11500
8020 PRINT "Give each class its score, such as its dose."
8030 MAT S=S2
8040 FOR I=1 TO M1
8050 B$=STR(I)
8060 Q$="Score of class"&B$
8070 IF R$="" THEN 8120
8080 S$=R$
8090 A=I
8100 GOSUB 13100
8110 Q$="Score of "&B$
8120 Q$=Q$&":"
8130 F$=STR(S2(I))
8140 F$=REP("",1,1)
8150 GOSUB 12300
8160 S(I)=A
8170 NEXT I
8180 MAT S1=SEL(S,SUM(Y1,2)>0)
8190 MAT A=TOP(S1)>LOW(S1)
8200 IF A THEN 8230
8210 PRINT "The scores must not all be the same."
8220 GO TO 8030
8230 MAT S0=S
8240 F3=2
8250 RETURN
9999 REM OVERLAYS GO HERE
