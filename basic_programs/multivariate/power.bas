100 REM MULTIVARIATE PROGRAM 11: THE POWER OF THREE TESTS
110 REM PURPOSE: the Monte Carlo study that A. Lazraq and R. Cleroux
120 REM (1988) leave open.
130 REM METHOD: normal samples of Q1 Y and Q2 X, uncorrelated within
140 REM each set, each variance C8 times the next. The sets are linked
150 REM by correlations of 0 to 5 over SQR(N), as in the paper's local
160 REM alternatives, and 0.95 at most. Each test is run at 5% on many
170 REM samples at once. Satterthwaite's law settles RV5 and RV8 where
180 REM the p-value is far from 5%, and Imhof's integral where it is
190 REM near.
200 REM INPUTS: N, Q1, Q2, C8; F1 links the variables of largest
210 REM variance (1), of least (2), or all pairs (3); C7 samples; C9
220 REM the
230 REM seed.
240 REM OUTPUTS: T(6) the correlations; T1(6,3) the shares rejected by
250 REM Wilks, RV5 and RV8; T2 the standard error at 5%.
260 REM VARIABLES: those above, C2-C6,J,M1-M9,Q,Q5,Q6,Y,Y1-Y9, and the
270 REM overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="THE POWER OF THREE TESTS OF INDEPENDENCE"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Tails, plotting, RV, Imhof
1070 DATA 17,-18,20,21,0
2000 REM INTRODUCTION
2010 PRINT "Which test best finds a link between two sets of variables:"
2020 PRINT "Wilks's, the one by RV5, or the one by RV8? This program"
2030 PRINT "draws many samples at each strength of link, and counts how"
2040 PRINT "often each test finds it."
2050 RETURN
3000 REM EXPLANATION
3010 PRINT "With no link, a sound test rejects 5% of the samples. With"
3020 PRINT "one, the share it rejects is its power."
3030 PRINT
3040 PRINT "Wilks's test ignores the units. RV5 weighs each Y by its"
3050 PRINT "variance, and RV8 weighs each X as well. So they gain when"
3060 PRINT "the link is between variables of large variance, and lose"
3070 PRINT "when it is between those of small. The same seed gives the"
3080 PRINT "same results."
3090 RETURN
4000 REM QUESTIONS
4010 IF A0=2 THEN 4070
4020 GOSUB 12000
4030 IF B6=1 THEN 4070
4040 IF B6=0 THEN 4060
4050 PRINT "This program draws its own samples, and uses no table."
4060 PRINT "RETURN takes the value in brackets."
4070 Q$="Cases in a sample:"
4080 F$="50"
4090 A3=4
4100 A4=100000
4110 GOSUB 11690
4120 GOSUB 12200
4130 N=A
4140 IF A0=2 THEN 4360
4150 DIM C4(6)
4160 RESTORE 4370
4170 FOR Q=1 TO 6
4180 READ Q$,F$,A3,A4
4190 GOSUB 11690
4200 IF Q=3 THEN 4230
4210 GOSUB 12200
4220 GO TO 4280
4230 GOSUB 12300
4240 IF A=>1 AND A<=100 THEN 4280
4250 PRINT "Please give a number from 1 to 100."
4260 F$="4"
4270 GO TO 4230
4280 C4(Q)=A
4290 NEXT Q
4300 Q1=C4(1)
4310 Q2=C4(2)
4320 C8=C4(3)
4330 F1=C4(4)
4340 C7=C4(5)
4350 C9=C4(6)
4360 RETURN
4370 DATA "Number of Y:","2",1,20,"Number of X:","3",1,20
4380 DATA "Ratio of each variance to the next:","4",1,100
4390 DATA "Link the largest (1), the smallest (2) or all (3)?","1",1,3
4400 DATA "Samples at each strength:","500",20,1.0E+9
4410 DATA "Seed:","1",0,1.0E+9
5000 REM CALCULATION AND REPORT
5010 REM Refuse what cannot be simulated
5020 E$="Each set takes a whole number of variables, from 1 to 20."
5030 MAT U=STK(Q1,Q2)
5040 MAT A=TOP(U<1 OR U>20 OR U<>INT(U))
5050 IF A THEN 10700
5060 K=Q1+Q2
5070 B$=STR(K+2)
5080 E$="Too few cases: so many variables need at least"&B$
5090 E$=E$&"."
5100 IF N<K+2 THEN 15300
5110 A=K+2
5120 GOSUB 15100
5130 E$="A sample holds at most 100000 cases."
5140 IF N>100000 THEN 10700
5150 E$="The ratio of the variances must be from 1 to 100."
5160 IF C8<1 OR C8>100 THEN 10700
5170 E$="The link is 1, 2 or 3."
5180 IF F1<>1 AND F1<>2 AND F1<>3 THEN 10700
5190 E$="The number of samples must be a whole number, 20 or more."
5200 IF C7<20 OR C7<>INT(C7) THEN 10700
5210 E$="The seed must be a whole number from 0 to 1000000000."
5220 IF C9<0 OR C9>1.0E+9 OR C9<>INT(C9) THEN 10700
5230 A=RND(-(C9+1)/2147483647)
5240 Q3=Q1 MIN Q2
5250 REM C2 marks the linked pairs, a row to each X
5260 MAT C2=IDN(Q2,Q1)/SQR(Q3)
5270 IF F1=3 THEN 5290
5280 MAT C2=(SEQ(Q2)=Q2^(F1-1))*TRN(SEQ(Q1)=Q1^(F1-1))
5290 MAT T=(SEQ(6)-1)/SQR(N) MIN 0.95*(SEQ(6)-1)/5
5300 MAT T1=ZER(6,3)
5310 REM A row of Y is one sample's sums of products, before scaling by
5320 REM the deviations C5. M1 and M2 are each element's row and column.
5330 MAT C5=C8^(-STK(SEQ(Q1),SEQ(Q2))/2)
5340 MAT M1=INT((SEQ(K*K)-1)/K)+1
5350 MAT M2=SEQ(K*K)-K*(M1-1)
5360 MAT M3=MUL(ROW(C5,M1),ROW(C5,M2))
5370 REM M4 picks the diagonals of Y and X; M5 the blocks YY, XX and YX
5380 MAT M4=JOI(MUL(M3,M1=M2 AND M1<=Q1),MUL(M3,M1=M2 AND M1>Q1))
5390 MAT M5=JOI(M1<=Q1 AND M2<=Q1,M1>Q1 AND M2>Q1,M1<=Q1 AND M2>Q1)
5400 MAT M5=MUL(M5,M3^2*CON(1,3))
5410 MAT M6=CON(N)/N
5420 MAT M8=SEQ(Q1)
5430 MAT M9=SEQ(Q2)+Q1
5440 REM C6 is the 5% point of Wilks's chi-square
5450 D0=3
5460 D1=Q1*Q2
5470 P=0.05
5480 GOSUB 21500
5490 C6=D
5500 PRINT "The share of samples that each test rejects at 5%"
5510 PRINT C7;" samples of ";N;" cases, with ";Q1;" Y and ";Q2;" X";
5515 PRINT ", from seed ";C9
5520 T2=SQR(0.05*0.95/C7)
5530 Q$="With no link it should be 0.05, give or take "
5540 PRINT USING "FA,D.4D":Q$,2*T2
5550 GOSUB 14250
5560 PRINT "Correlation  Progress      Wilks      RV5      RV8"
5570 FOR Q=1 TO 6
5580 PRINT USING "4D.4D,4X,S":T(Q)
5590 REM C3 turns independent normal values into Y and X
5600 MAT C3=1-T(Q)^2*SUM(MUL(C2,C2),1)
5610 MAT C3=STK(DIA(SQR(C3)),T(Q)*C2)
5620 MAT C3=JOI(C3,STK(ZER(Q1,Q2),IDN(Q2)))
5630 FOR Q5=1 TO 10
5640 FOR Q6=INT(C7*(Q5-1)/10) TO INT(C7*Q5/10)-1 STEP 50
5650 M7=INT(C7*Q5/10)-Q6 MIN 50
5660 REM Draw a batch of samples, and test them
5670 GOSUB 6140
5680 GOSUB 6230
5690 NEXT Q6
5700 PRINT ".";
5710 NEXT Q5
5720 PRINT USING "3(4D.4D)":T1(Q,1)/C7,T1(Q,2)/C7,T1(Q,3)/C7
5730 NEXT Q
5740 MAT T1=T1/C7
5750 Q$="Do you want the curves drawn?"
5760 GOSUB 26200
5770 GOSUB A OF 5790
5780 RETURN
5790 REM Draw the three power curves
5800 GOSUB 23200
5810 G3=23
5820 X$="Correlation between the sets"
5830 Y$="Share of samples rejected at 5%"
5840 MAT G=T
5850 MAT H=T
5860 H4=0
5870 H5=1
5880 H6=0.2
5890 GOSUB 24300
5900 FOR G5=1 TO 3
5910 MAT H=COL(T1,G5)
5920 GOSUB 25500
5930 GOSUB 25100
5940 O1=22*G5+2
5950 O2=12.3
5960 O3=0.9
5970 GOSUB 25300
5980 G$=SEG("WilksRV5  RV8",5*G5-4,5)
5990 O1=O1+2
6000 O2=11.3
6010 O3=0
6020 GOSUB 23600
6030 NEXT G5
6040 O4=0.05
6050 O5=0
6060 G7=3
6070 GOSUB 25600
6080 G$="5% level"
6090 O1=90
6100 O2=11.3
6110 GOSUB 25800
6120 GOSUB 26400
6130 RETURN
6140 REM Y gets M7 samples
6150 MAT Y=ZER(1,K*K)
6160 FOR J=1 TO M7
6170 MAT X=NRM(N,K)*C3
6180 MAT X=X-M6*TRN(SUM(X,1))
6190 MAT Y=STK(Y,SHP(TRN(X)*X,1,K*K))
6200 NEXT J
6210 MAT Y=ROW(Y,SEQ(M7)+1)
6220 RETURN
6230 REM Add to row Q of T1 the samples of Y that each test rejects
6240 MAT Y1=Y*M4
6250 MAT Y2=Y^2*M5
6260 REM Wilks's lambda is from the determinants before and after X
6270 MAT Y3=Y
6280 GOSUB 6690
6290 MAT Y5=Y4
6300 MAT Y3=Y
6310 FOR J=Q1+1 TO K
6320 GOSUB 6760
6330 NEXT J
6340 MAT Y6=Y3*COL(M4,1)
6350 GOSUB 6690
6360 MAT T1(Q,1)=T1(Q,1)+SUM((N-1-(K+1)/2)*(Y5-Y4)>C6)
6370 REM RV5 as F, made normal by Paulson's cube root
6380 MAT Y7=2/9*COL(Y2,1)/COL(Y1,1)^2
6390 MAT Y6=COL(Y1,1)/Y6-1 MAX 0
6400 MAT Y8=(Y6*(N-1-Q2)/Q2)^(1/3)
6410 MAT Y4=MUL(1-Y7/(N-1-Q2),Y8)-1+Y7/Q2
6420 MAT Y4=Y4/SQR(MUL(Y7,Y8^2/(N-1-Q2)+1/Q2))-1.645
6430 REM RV8 as chi-square, by Wilson and Hilferty's
6440 MAT Y7=MUL(Y7,COL(Y2,2)/COL(Y1,2)^2)
6450 MAT Y8=(N*COL(Y2,3)/MUL(COL(Y1,1),COL(Y1,2)))^(1/3)
6460 MAT Y5=(Y8-1+Y7)/SQR(Y7)-1.645
6470 MAT Y7=ABS(Y4)<0.1+1/(N-1-Q2)
6480 MAT Y8=ABS(Y5)<0.1
6490 MAT T1(Q,2)=T1(Q,2)+SUM(Y4>0 AND NOT Y7)
6500 MAT T1(Q,3)=T1(Q,3)+SUM(Y5>0 AND NOT Y8)
6510 REM The samples that are too near to call get Imhof's integral
6520 FOR J=1 TO M7
6530 IF Y7(J)+Y8(J)=0 THEN 6670
6540 MAT X=SHP(MUL(TRN(ROW(Y,J)),M3),K,K)
6550 MAT W6=EIG(ROW(COL(X,M8),M8)) MAX 0
6560 IF Y7(J)=0 THEN 6630
6570 A=Y6(J)
6580 D1=Q2
6590 D2=N-Q2-1
6600 GOSUB 35850
6610 T1(Q,2)=T1(Q,2)+(P<0.05)
6620 IF Y8(J)=0 THEN 6670
6630 MAT W7=EIG(ROW(COL(X,M9),M9)) MAX 0
6640 D=N*Y2(J,3)
6650 GOSUB 33650
6660 T1(Q,3)=T1(Q,3)+(P<0.05)
6670 NEXT J
6680 RETURN
6690 REM Y4 is the log determinant of the block YY of each row of Y3
6700 MAT Y4=ZER(M7)
6710 FOR J=1 TO Q1
6720 MAT Y4=Y4+LOG(COL(Y3,K*J-K+J) MAX 1.0E-300)
6730 GOSUB 6760
6740 NEXT J
6750 RETURN
6760 REM Take from each row of Y3 what variable J explains
6770 MAT Y9=COL(Y3,K*J-K+SEQ(K))
6780 MAT Y9=Y9/(SQR(COL(Y9,J) MAX 1.0E-300)*CON(1,K))
6790 MAT Y3=Y3-MUL(COL(Y9,M1),COL(Y9,M2))
6800 RETURN
9999 REM OVERLAYS GO HERE
