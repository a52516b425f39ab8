100 REM MULTIVARIATE PROGRAM 10: ASSOCIATION BETWEEN TWO SETS
110 REM PURPOSE: canonical analysis, nine measures of association, their
120 REM order, and three tests of independence, after A. Lazraq and R.
130 REM Cleroux (1988).
140 REM METHOD: see the association overlay.
150 REM INPUTS: X(N,K), the first Q1 columns being Y; or a matrix (see
160 REM the moments overlay). F4 picks the picture.
170 REM OUTPUTS: those of the association overlay; C2,C3 the canonical
180 REM vectors of Y and X; C4 Robert and Escoufier's transform of X; C5
190 REM Escoufier's distance; C6(2) RV8 with X, then both sets,
200 REM whitened.
210 REM VARIABLES: those above, C7,C8,Q, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="ASSOCIATION BETWEEN TWO SETS OF VARIABLES"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,18,19,20,21,0
2000 REM INTRODUCTION
2010 PRINT "This program measures how closely two sets of variables go"
2020 PRINT "together, in nine ways, and tests their independence in"
2030 PRINT "three."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "The first canonical correlation is the highest that any"
3020 PRINT "blend of the Y can have with any blend of the X; the next"
3030 PRINT "is the highest left after that. RV1 to RV4, RV6 and RV7 sum"
3040 PRINT "these up, and always fall in one order. RV5 and RV9 measure"
3050 PRINT "how well X predicts Y, and with RV8 they depend on the"
3060 PRINT "units."
3070 PRINT
3080 PRINT "Wilks's test and the test by RV8 are for large samples. The"
3090 PRINT "test by RV5 is exact but for its estimated eigenvalues. All"
3100 PRINT "three assume normal data."
3110 RETURN
4000 REM QUESTIONS
4010 E1=23
4020 E9=27
4030 P$="181"
4040 I$="1,2"
4050 J$="1,2,3"
4060 GOSUB 31900
4070 Q$="First set, Y:"
4080 GOSUB 32200
4090 GOSUB 18900
4100 Q1=A
4110 I$="3,4,5,6"
4120 J$="4,5,6,7"
4130 GOSUB 32400
4140 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE L1,L2,L3,P3,P4
5020 GOSUB 30200
5030 A=K+1
5040 GOSUB 30700
5050 MAT I=SEQ(K)
5060 GOSUB 30800
5070 Q2=K-Q1
5080 GOSUB 33200
5090 MAT C2=DIA(1/ROW(S,SEQ(Q1)))*INV(W1)*SVV(W5)
5100 MAT C3=DIA(1/ROW(S,SEQ(Q2)+Q1))*INV(W2)
5110 MAT C4=C3*W3*DIA(ROW(S,SEQ(Q1)))*SVV(W9)
5120 MAT C3=C3*SVU(W5)
5130 C5=SQR(2*(1-L(8)) MAX 0)
5140 MAT C6=STK(L(5)*SUM(W6)/SQR(Q2*DOT(W6,W6)),DOT(C,C)/SQR(Q1*Q2))
5150 PRINT "Canonical correlations, and the vectors behind them"
5160 U$=""
5170 FOR Q=1 TO Q3
5180 B$=STR(Q)
5190 U$=U$&"Pair"
5200 U$=U$&B$
5210 U$=U$&"|"
5220 NEXT Q
5230 R$="Correlation|"&N$
5240 MAT U=STK(TRN(C),C2,C3)
5250 U1=6
5260 GOSUB 13700
5270 GOSUB 11200
5280 PRINT "The blends of X that reach RV9"
5290 MAT I=SEQ(Q2)+Q1
5300 GOSUB 31600
5310 MAT U=C4
5320 GOSUB 13700
5330 GOSUB 11200
5340 PRINT "The measures: in rising order (4.7), then (4.8) and (4.9)"
5350 MAT C7=STK(L(1),C(Q3)^2,L(3),L(6),L(4),L(7),C(1)^2,L(2),L(8))
5360 MAT C7=STK(C7,L(5)/SQR(Q1),L(9),L(5)*SQR(Q1),L(5))
5370 GOSUB 6170
5380 U$="Value|"
5390 MAT U=C7
5400 GOSUB 13700
5410 GOSUB 11200
5420 PRINT "Escoufier's distance = ";C5
5430 PRINT "RV8 with X whitened = ";C6(1)
5440 PRINT "RV8 with both whitened = ";C6(2)
5450 IF N=0 THEN 5640
5460 Q4=Q3
5470 GOSUB 33500
5480 GOSUB 11200
5490 PRINT "Wilks: are the correlations from this pair on all zero?"
5500 MAT U=JOI(L1,L2,MUL(Q1+1-SEQ(Q3),Q2+1-SEQ(Q3)),L3)
5510 U$="W|Chi-square|D.f.|Risk|"
5520 R$=""
5530 GOSUB 13700
5540 GOSUB 11200
5550 L$="Risk in rejecting independence, by RV5: "
5560 A=P3
5570 GOSUB 6200
5580 L$="Risk in rejecting independence, by RV8: "
5590 A=P4
5600 GOSUB 6200
5610 IF N=>5*K THEN 5640
5620 E$="Wilks's test and RV8's are doubtful with so few cases."
5630 GOSUB 10800
5640 IF M0 THEN 5820
5650 IF B0=0 THEN 5670
5660 IF F4=2 THEN 5820
5670 Q$="Do you want the first canonical pair drawn?"
5680 GOSUB 26200
5690 IF A=0 THEN 5820
5700 GOSUB 23200
5710 MAT G=(COL(X,I)-CON(N)*TRN(ROW(M,I)))*COL(C3,1)
5720 MAT H=COL(X,SEQ(Q1))*COL(C2,1)
5730 MAT H=H-AVG(H)
5740 L$="First blend of Y (r = "
5750 A=INT(C(1)*1000+0.5)/1000
5760 GOSUB 13500
5770 Y$=L$&")"
5780 X$="First blend of X"
5790 GOSUB 25900
5800 GOSUB 26400
5810 IF B0 THEN 6190
5820 Q$="Do you want the measures drawn on a scale?"
5830 GOSUB 26200
5840 IF A=0 THEN 6190
5850 GOSUB 23200
5860 G1=30
5870 G3=19
5880 G4=93
5890 MAT G=STK(0,C7)
5900 H4=0
5910 H5=15
5920 H6=-1
5930 X$="Value of the measure"
5940 GOSUB 24300
5950 MAT G=C7
5960 MAT H=15-SEQ(13)-(SEQ(13)>8)
5970 G5=2
5980 GOSUB 25100
5990 GOSUB 6170
6000 S$=R$
6010 FOR Q=1 TO 13
6020 MOVE @G0:0,H(Q)
6030 DRAW @G0:G(Q),H(Q)
6040 A=Q
6050 GOSUB 13100
6060 G$=B$
6070 O1=28
6080 O2=G3+H(Q)*(G4-G3)/15-1
6090 O3=1
6100 GOSUB 23600
6110 NEXT Q
6120 O4=6
6130 O5=0
6140 G7=3
6150 GOSUB 25600
6160 GO TO 26400
6170 R$="RV1|Least r squared|RV3|RV6|RV4|RV7|First r squared|RV2|"
6180 R$=R$&"RV8|RV5/SQR(p)|RV9|RV5*SQR(p)|RV5|"
6190 RETURN
6200 IF A<1.0E-6 THEN 6230
6210 A=INT(A*1.0E+7+0.5)/1.0E+7
6220 GO TO 14600
6230 L$=L$&"below 1.0E-6"
6240 GO TO 11100
9999 REM OVERLAYS GO HERE
