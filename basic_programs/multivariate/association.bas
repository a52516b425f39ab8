100 REM MULTIVARIATE PROGRAM 10: ASSOCIATION BETWEEN TWO SETS
110 REM PURPOSE: canonical analysis, nine measures of association,
120 REM their
130 REM order, and three tests of independence, after A. Lazraq and R.
140 REM Cleroux (1988).
150 REM METHOD: see the association overlay.
160 REM INPUTS: X(N,K), the first Q1 columns being Y; or a matrix (see
170 REM the moments overlay). F0 marks codes. L0 the level of Wilks's
180 REM tests. M4 a metric for Y if F2=1, and M5 for X if F3=1: a
190 REM weight to each variable, or a matrix row by row. F1=1 prints
200 REM the covariances. F4 picks the picture.
210 REM OUTPUTS: those of the association overlay; C2,C3 the canonical
220 REM vectors of Y and X; C4 Robert and Escoufier's transform of X;
230 REM C9 the rank. P5 is RV5/(1-RV5) and P6 N*RV8, with the p-values
240 REM P3 and P4.
250 REM RV8: C5 its distance; C6(2) with X, then both sets, whitened;
260 REM R3 with both standardized; R4 under the metrics, and R5 its
270 REM distance; R9 its mean by chance.
280 REM RV5: P7 adjusted, P8 with Y standardized, R8 under the metric.
290 REM S3,S4 the means of Y and X; S5,S6,S7 Syy, Sxx and Syx.
300 REM VARIABLES: those above; W0 is 2 if every measure exists, 1 if
310 REM only RV5, RV8 and RV9 do, 0 if only RV8; C7,C8,Q,R6,R7, and the
320 REM overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="ASSOCIATION BETWEEN TWO SETS OF VARIABLES"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, moments, RV, Imhof, terms, more
1070 DATA 16,17,-18,19,20,21,14,133,0
2000 REM INTRODUCTION
2010 PRINT "This program measures how closely two sets of variables go"
2020 PRINT "together, in nine ways, and tests their independence in"
2030 PRINT "three."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "A canonical variate is a weighted sum of one set. The first"
3020 PRINT "pair of them has the highest correlation that any can have;"
3030 PRINT "the next has the highest that is left. RV1 to RV4, RV6 and"
3040 PRINT "RV7 sum up these correlations, and always rise in order."
3050 PRINT
3060 PRINT "RV5, the redundancy, is the share of the variance of the Y"
3070 PRINT "that X explains. RV8, the RV coefficient, says how alike"
3080 PRINT "the sets place the cases. They and RV9 depend on the units,"
3090 PRINT "and can be found even with more Y than cases."
3100 PRINT
3110 PRINT "Wilks's test and the test by RV8 are for large samples. The"
3120 PRINT "test by RV5 is exact but for its estimated eigenvalues. All"
3130 PRINT "three assume normal data."
3140 RETURN
4000 REM QUESTIONS
4010 Y$="First set, Y:"
4020 GOSUB 51800
4030 F1=0
4040 L0=0.05
4050 F2=0
4060 F3=0
4070 K9=1
4080 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C,C2,C3,C4,C6,C9,L1,L2,L3,P3,P4,P5,P6,P7,P8,R4,R5,R8,R9
5020 E$="The level must lie between 0 and 1, as 0.05 does."
5030 IF L0<=0 OR L0=>1 THEN 10700
5040 REM Make the terms, reduce them to R, and see which measures exist
5050 GOSUB 50200
5060 GOSUB 30200
5070 Q2=K-Q1
5080 GOSUB 5250
5090 REM RV8, RV5 and the canonical analysis, each with its test
5100 GOSUB 5450
5110 GOSUB W0>0 OF 5610
5120 GOSUB W0=2 OF 5770
5130 GOSUB F2 OR F3 OF 8700
5140 GOSUB 5860
5150 REM The report
5160 GOSUB 6050
5170 GOSUB 51600
5180 GOSUB F1 OF 6500
5190 GOSUB W0=2 OF 6760
5200 GOSUB 7060
5210 GOSUB 9300
5220 RETURN
5250 REM W0, and in P$ why it is below 2. Collinear X are refused.
5260 W0=0
5270 P$="There are too few cases to regress on so many X, so "
5280 P$=P$&"only RV8 is given."
5290 IF N>0 AND N<Q2+2 THEN 5430
5300 MAT I=SEQ(Q2)+Q1
5310 GOSUB 30800
5320 W0=1
5330 P$="Canonical correlations need more cases than "
5340 P$=P$&"variables, so only RV5, RV8 and RV9 are given."
5350 IF N>0 AND N<=K THEN 5430
5360 MAT I=SEQ(Q1)
5370 GOSUB 30860
5380 P$=E$&" so only RV5, RV8 and RV9 are given."
5390 IF J5 THEN 5430
5400 MAT I=SEQ(K)
5410 GOSUB 30800
5420 W0=2
5430 RETURN
5450 REM RV8, its other forms and its test
5460 GOSUB 33150
5470 C5=SQR(2*(1-L(8)))
5480 MAT R6=COL(R,SEQ(Q1))
5490 MAT R7=COL(R,SEQ(Q2)+Q1)
5500 GOSUB 8940
5510 R3=A
5520 IF N=0 THEN 5600
5530 MAT D=SQR(DOT(W6,W6)*DOT(W7,W7))
5540 REM The mean of RV8 over every way to pair the rows of the two sets
5550 R9=SUM(W6)*SUM(W7)/D/(N-1)
5560 P6=N*L(8)
5570 D=P6*D
5580 GOSUB 33650
5590 P4=P
5600 RETURN
5610 REM RV5 and RV9, with the transform of X that reaches RV9, and the
5620 REM test
5630 GOSUB 33280
5640 MAT P8=DOT(W3,W3)/Q1 MIN 1
5650 MAT C4=DIA(1/ROW(S,SEQ(Q2)+Q1))*INV(W2)
5660 MAT C4=C4*W3*DIA(ROW(S,SEQ(Q1)))*SVV(W9)
5670 MAT C6=STK(L(5)*SUM(W6)/SQR(Q2*DOT(W6,W6)),1.0E+301)
5680 IF N=0 THEN 5760
5690 P7=1-(1-L(5))*(N-1)/(N-Q2-1)
5700 MAT P5=DOT(W9,W9)/(DOT(W4,W4) MAX 1.0E-28)
5710 A=P5
5720 D1=Q2
5730 D2=N-Q2-1
5740 GOSUB 35850
5750 P3=P
5760 RETURN
5770 REM The canonical pairs, their vectors and Wilks's tests
5780 GOSUB 33380
5790 MAT C2=DIA(1/ROW(S,SEQ(Q1)))*INV(W1)*SVV(W5)
5800 MAT C3=DIA(1/ROW(S,SEQ(Q2)+Q1))*INV(W2)*SVU(W5)
5810 MAT C6(2)=DOT(C,C)/SQR(Q1*Q2)
5820 IF N=0 THEN 5850
5830 GOSUB 33530
5840 MAT C9=SUM(CUM(L3>L0)=0)
5850 RETURN
5860 REM The means and covariances of the two sets
5870 DELETE S3,S4
5880 MAT R6=COL(R,SEQ(Q1))*DIA(ROW(S,SEQ(Q1)))
5890 MAT R7=COL(R,SEQ(Q2)+Q1)*DIA(ROW(S,SEQ(Q2)+Q1))
5900 MAT S5=TRN(R6)*R6
5910 MAT S6=TRN(R7)*R7
5920 MAT S7=TRN(R6)*R7
5930 IF M0 THEN 5960
5940 MAT S3=ROW(M,SEQ(Q1))
5950 MAT S4=ROW(M,SEQ(Q2)+Q1)
5960 RETURN
6050 REM The summary, and the warnings
6060 L$="Y: "
6070 Y5=1
6080 Y6=Q1
6090 GOSUB 51300
6100 L$="X: "
6110 Y5=Q1+1
6120 Y6=N2
6130 GOSUB 51300
6140 IF N THEN 6270
6150 IF W0<2 THEN 6190
6160 L$="First canonical correlation = #"
6170 MAT U=STK(C(1))
6180 GOSUB 13900
6190 IF W0=0 THEN 6230
6200 L$="Redundancy, RV5 = #"
6210 MAT U=STK(L(5))
6220 GOSUB 13900
6230 L$="RV coefficient, RV8 = #"
6240 MAT U=STK(L(8))
6250 GOSUB 13900
6260 GO TO 6420
6270 L$="N = #. Each p-value tests the independence of the two "
6280 L$=L$&"sets."
6290 MAT U=STK(N)
6300 GOSUB 13900
6310 IF W0<2 THEN 6350
6320 L$="First canonical correlation = #, Wilks's p-value &"
6330 MAT U=STK(C(1),L3(1))
6340 GOSUB 13900
6350 IF W0=0 THEN 6390
6360 L$="Redundancy, RV5 = # (adjusted #), p-value &"
6370 MAT U=STK(L(5),P7,P3)
6380 GOSUB 13900
6390 L$="RV coefficient, RV8 = # (# by chance), p-value &"
6400 MAT U=STK(L(8),R9,P4)
6410 GOSUB 13900
6420 GOSUB 14250
6430 E$=P$
6440 GOSUB W0<2 OF 10800
6450 E$="With under five cases for each variable, the p-values "
6460 E$=E$&"are only rough. Those of RV5 and RV8 tend to be too "
6470 E$=E$&"large."
6480 GOSUB N>0 AND N<5*K OF 10800
6490 RETURN
6500 REM Print the means, Syy, Sxx and Syx
6510 IF M0 THEN 6580
6520 L$="Means and standard deviations"
6530 MAT U=JOI(M,S)
6540 U$="Mean|SD|"
6550 R$=N$
6560 U1=5
6570 GOSUB 31800
6580 MAT I=SEQ(Q1)
6590 GOSUB 31600
6600 U$=R$
6610 L$="Syy, the covariances of the Y"
6620 MAT U=S5
6630 U1=5
6640 GOSUB 31800
6650 MAT I=SEQ(Q2)+Q1
6660 GOSUB 31600
6670 U$=R$
6680 L$="Sxx, the covariances of the X"
6690 MAT U=S6
6700 GOSUB 31800
6710 R$=N$
6720 L$="Syx, the covariances of the Y with the X"
6730 MAT U=S7
6740 GOSUB 31800
6750 RETURN
6760 REM Print the canonical pairs, with Wilks's tests
6770 MAT U=C
6780 U$="Correlation|Lambda|Chi-square|D.f.|p-value|"
6790 L$="The canonical pairs"
6800 IF N=0 THEN 6840
6810 L$="The canonical pairs, and Wilks's test that this pair "
6820 L$=L$&"and all after it are uncorrelated"
6830 MAT U=JOI(C,L1,L2,MUL(Q1+1-SEQ(Q3),Q2+1-SEQ(Q3)),L3)
6840 R$=""
6850 MAT U1=5*CON(NCO(U))
6860 GOSUB 31800
6870 IF N=0 THEN 6920
6880 L$="Pairs that are significant at the #% level (the "
6890 L$=L$&"rank): #"
6900 MAT U=STK(100*L0,C9)
6910 GOSUB 13900
6920 L$="The coefficients of the canonical variates"
6930 R$=N$
6940 MAT U=STK(C2,C3)
6950 GOSUB 6970
6960 RETURN
6970 REM Print the title L$ and up to eight columns of U
6980 MAT C8=NCO(U)
6990 IF C8<=8 THEN 7010
7000 L$=L$&" (the first eight)"
7010 MAT U=COL(U,SEQ(C8 MIN 8))
7020 U$="First|Second|Third|Fourth|Fifth|Sixth|Seventh|Eighth|"
7030 U1=5
7040 GOSUB 31800
7050 RETURN
7060 REM Print the measures, their other forms, and the statistics
7070 GOSUB 7560
7080 L$="The measures"
7090 IF W0<2 THEN 7110
7100 L$=L$&"; the first eight always rise in this order"
7110 U$="Value|"
7120 MAT U=C7
7130 U1=5
7140 GOSUB 31800
7150 GOSUB 11200
7160 IF W0=0 THEN 7310
7170 L$="RV5 with Y standardized = #"
7180 MAT U=STK(P8)
7190 GOSUB 13900
7200 IF F2=0 THEN 7240
7210 L$="RV5 under your metric of Y = #"
7220 MAT U=STK(R8)
7230 GOSUB 13900
7240 L$="RV8 with X whitened = #"
7250 MAT U=STK(C6(1))
7260 GOSUB 13900
7270 IF W0=1 THEN 7310
7280 L$="RV8 with both sets whitened = #"
7290 MAT U=STK(C6(2))
7300 GOSUB 13900
7310 L$="RV8 with both sets standardized = #"
7320 MAT U=STK(R3)
7330 GOSUB 13900
7340 L$="Escoufier's distance = #"
7350 MAT U=STK(C5)
7360 GOSUB 13900
7370 IF F2+F3=0 THEN 7410
7380 L$="RV8 under your metrics = #, distance = #"
7390 MAT U=STK(R4,R5)
7400 GOSUB 13900
7410 IF N=0 THEN 7490
7420 L$="Test statistic N*RV8 = #"
7430 MAT U=STK(P6)
7440 GOSUB 13900
7450 IF W0=0 THEN 7490
7460 L$="Test statistic RV5/(1-RV5) = #"
7470 MAT U=STK(P5)
7480 GOSUB 13900
7490 IF W0=0 THEN 7550
7500 MAT I=SEQ(Q2)+Q1
7510 GOSUB 31600
7520 L$="The combinations of X whose RV8 with Y is RV9"
7530 MAT U=C4
7540 GOSUB 6970
7550 RETURN
7560 REM C7 lists the measures that exist, and R$ their names
7570 MAT C7=STK(L(8))
7580 R$="RV8, RV coefficient|"
7590 IF W0=0 THEN 7710
7600 MAT C7=STK(L(5),C7,L(9),L(5)/SQR(Q1),L(5)*SQR(Q1) MIN 1)
7610 R$="RV5, redundancy|"&R$
7620 R$=R$&"RV9, greatest RV8 from X|Lower bound of RV9|"
7630 R$=R$&"Upper bound of RV9|"
7640 IF W0=1 THEN 7710
7650 MAT C7=STK(L(1),C(Q3)^2,L(3),L(6),L(4),L(7),C(1)^2,L(2),C7)
7660 L$="RV1, product of r squared|Least r squared|"
7670 L$=L$&"RV3, geometric mean|RV6, mean (Pillai)|"
7680 L$=L$&"RV4, from Wilks's lambda|RV7, from Hotelling's trace|"
7690 L$=L$&"Greatest r squared (Roy)|RV2, 1 - Wilks's lambda|"
7700 R$=L$&R$
7710 RETURN
8000 REM MORE
8010 R$="RV5 and RV8 under metrics of your own|"
8020 R$=R$&"Another level for the rank|"
8030 R$=R$&"Take columns of codes as factors|"
8040 R$=R$&"Show the means and covariances|"
8050 GOSUB 58500
8060 Y5=Q1+1
8070 GO TO A OF 8270,8180,8090,8130
8080 RETURN
8090 REM Factors change the number of X, so a metric of X is dropped
8100 GOSUB 59410
8110 F3=F3*(A=0)
8120 RETURN
8130 REM Print them, by the names of the terms
8140 GOSUB 50200
8150 GOSUB 6500
8160 A=0
8170 RETURN
8180 REM Ask for the level L0
8190 Q$="Level of significance:"
8200 F$="0.05"
8210 A3=0
8220 A4=1
8230 GOSUB 39100
8240 L0=A
8250 A=1
8260 RETURN
8270 REM Ask for the metrics M4 and M5
8280 Q=Q1
8290 X$="Y"
8300 GOSUB 8400
8310 F2=1
8320 MAT M4=R6
8330 Q=Q2
8340 X$="X"
8350 GOSUB 8400
8360 F3=1
8370 MAT M5=R6
8380 A=1
8390 RETURN
8400 REM Ask for R6, the metric of the Q variables of set X$
8410 Q$="Metric of "&X$
8420 Q$=Q$&": plain (1), weights (2) or a matrix (3)?"
8430 F$="1"
8440 A3=1
8450 A4=3
8460 GOSUB 12200
8470 MAT R6=CON(Q)
8480 IF A=1 THEN 8680
8490 MAT R7=A
8500 FOR C9=1 TO 1+(Q-1)*(R7=3)
8510 Q$="The weight of each variable, in order:"
8520 IF R7=2 THEN 8560
8530 B$=STR(C9)
8540 Q$="Row"&B$
8550 Q$=Q$&":"
8560 A5=Q
8570 GOSUB 12400
8580 MAT R6=STK(R6,ROW(V,SEQ(Q)))
8590 NEXT C9
8600 MAT R6=SEL(R6,SEQ(NRO(R6))>Q)
8610 MAT C8=R6
8620 E$=X$
8630 GOSUB 9000
8640 IF A THEN 8680
8650 L$=E$
8660 GOSUB 10900
8670 GO TO 8400
8680 RETURN
8700 REM R4, R5 and R8 under the metrics
8710 MAT R6=COL(R,SEQ(Q1))*S1
8720 MAT R7=COL(R,SEQ(Q2)+Q1)*S2
8730 IF F2=0 THEN 8830
8740 MAT C8=M4
8750 Q=Q1
8760 E$="Y"
8770 GOSUB 9000
8780 IF A=0 THEN 10700
8790 MAT C8=TRN(C8)/TOP(ABS(C8))
8800 MAT R6=R6*C8
8810 IF W0=0 THEN 8830
8820 MAT R8=SUM((W9*C8)^2)/DOT(R6,R6) MIN 1
8830 IF F3=0 THEN 8900
8840 MAT C8=M5
8850 Q=Q2
8860 E$="X"
8870 GOSUB 9000
8880 IF A=0 THEN 10700
8890 MAT R7=R7*TRN(C8)
8900 GOSUB 8940
8910 R4=A
8920 R5=SQR(2*(1-R4))
8930 RETURN
8940 REM A is RV8 of the sets whose roots are R6 and R7
8950 MAT R6=R6/TOP(ABS(R6))
8960 MAT R7=R7/TOP(ABS(R7))
8970 MAT A=SQR(SUM((TRN(R6)*R6)^2)*SUM((TRN(R7)*R7)^2))
8980 MAT A=SUM((TRN(R6)*R7)^2)/A MIN 1
8990 RETURN
9000 REM A=1, and C8 its root, if C8 is a metric for Q variables; if
9010 REM not, E$ (which names the set) says why
9020 E$="The metric of "&E$
9030 MAT A=NRO(C8)
9040 IF A<>Q AND A<>Q*Q THEN 9200
9050 IF A>Q THEN 9070
9060 MAT C8=DIA(C8)
9070 MAT C8=SHP(C8,Q,Q)
9080 E$=E$&" must be symmetric and positive definite: weights "
9090 E$=E$&"must be above zero."
9100 MAT A=LOW(DIA(C8))>0
9110 IF A=0 THEN 9190
9120 MAT U=SQR(DIA(C8))
9130 MAT C8=C8/(U*TRN(U))
9140 MAT A=TOP(ABS(C8-TRN(C8)))<1.0E-6
9150 MAT C8=(C8+TRN(C8))/2
9160 MAT A=A AND LOW(EIG(C8))>5.0E-13
9170 IF A=0 THEN 9190
9180 MAT C8=CHO(C8)*DIA(U)
9190 RETURN
9200 L$=" takes # weights, or a matrix of # numbers row by row."
9210 MAT U=STK(Q,Q*Q)
9220 GOSUB 14000
9230 E$=E$&L$
9240 A=0
9250 RETURN
9300 REM A dialogue offers both pictures, and a report draws one
9310 IF M0 OR W0<2 THEN 9380
9320 IF B0=0 THEN 9340
9330 IF F4=2 THEN 9380
9340 Q$="Do you want the first canonical pair drawn?"
9350 GOSUB 26200
9360 GOSUB A OF 9420
9370 IF B0 THEN 9410
9380 Q$="Do you want the measures drawn on a scale?"
9390 GOSUB 26200
9400 GOSUB A OF 9560
9410 RETURN
9420 REM The first canonical pair
9430 GOSUB 23200
9440 MAT G=COL(X,SEQ(Q2)+Q1)-CON(N)*TRN(S4)
9450 MAT G=G*COL(C3,1)
9460 MAT H=COL(X,SEQ(Q1))-CON(N)*TRN(S3)
9470 MAT H=H*COL(C2,1)
9480 L$="First canonical variate of Y (r = #)"
9490 MAT U=STK(C(1))
9500 GOSUB 14000
9510 Y$=L$
9520 X$="First canonical variate of X"
9530 GOSUB 25900
9540 GOSUB 26400
9550 RETURN
9560 REM The C8 measures on one scale, with a gap after the eighth
9570 GOSUB 23200
9580 GOSUB 7560
9590 MAT C8=NRO(C7)
9600 G1=53
9610 G3=19
9620 G4=93
9630 MAT G=STK(0,C7)
9640 H4=0
9650 H5=C8+1+(C8>8)
9660 H6=-1
9670 X$="Value of the measure"
9680 GOSUB 24300
9690 MAT G=C7
9700 MAT H=H5-SEQ(C8)-(SEQ(C8)>8)
9710 G5=2
9720 GOSUB 25100
9730 S$=R$
9740 FOR Q=1 TO C8
9750 MOVE @G0:0,H(Q)
9760 DRAW @G0:G(Q),H(Q)
9770 A=Q
9780 GOSUB 13100
9790 G$=B$
9800 O1=G1-2
9810 O2=G3+H(Q)*(G4-G3)/H5-1
9820 O3=1
9830 GOSUB 23600
9840 NEXT Q
9850 O4=6
9860 O5=0
9870 G7=3
9880 GOSUB C8>8 OF 25600
9890 GOSUB 26400
9900 RETURN
9999 REM OVERLAYS GO HERE
