100 REM MULTIVARIATE PROGRAM 11: THE POWER OF THREE TESTS
110 REM PURPOSE: the Monte Carlo study that A. Lazraq and R. Cleroux
120 REM (1988) leave open.
130 REM METHOD: normal samples of Q1 Y and Q2 X, uncorrelated within
140 REM each set, each variance C8 times the next. The sets are linked
150 REM by correlations of 0 to 5 over SQR(N), as in the paper's local
160 REM alternatives, and 0.95 at most. Each test is run at 5% on each
170 REM sample.
180 REM INPUTS: N, Q1, Q2, C8; F1 links the variables of largest
190 REM variance (1), of least (2), or all pairs (3); C7 samples; C9 the
200 REM seed.
210 REM OUTPUTS: T(6) the correlations; T1(6,3) the shares rejected by
220 REM Wilks, RV5 and RV8; T2 the standard error at 5%.
230 REM VARIABLES: those above, C2-C4,Q,Q5, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="THE POWER OF THREE TESTS OF INDEPENDENCE"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 17,18,19,20,21,0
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
4010 GOSUB 12000
4020 PRINT "RETURN takes the value in brackets."
4030 DIM C4(7)
4040 RESTORE 4180
4050 FOR Q=1 TO 7
4060 READ Q$,F$
4070 GOSUB 12300
4080 C4(Q)=A
4090 NEXT Q
4100 N=C4(1)
4110 Q1=C4(2)
4120 Q2=C4(3)
4130 C8=C4(4)
4140 F1=C4(5)
4150 C7=C4(6)
4160 C9=C4(7)
4170 RETURN
4180 DATA "Cases in a sample:","50"
4190 DATA "Number of Y:","2","Number of X:","3"
4200 DATA "Ratio of each variance to the next:","4"
4210 DATA "Link the largest (1), the smallest (2) or all (3)?","1"
4220 DATA "Samples at each strength:","500","Seed:","1"
5000 REM CALCULATION AND REPORT
5010 E$="Each set takes a whole number of variables, from 1 to 20."
5020 MAT A=TOP(ABS(STK(Q1,Q2)-(INT(STK(Q1,Q2)) MAX 1 MIN 20)))
5030 IF A>0 THEN 10700
5040 K=Q1+Q2
5050 A=K+2
5060 GOSUB 15100
5070 E$="A sample holds at most 100000 cases."
5080 IF N>100000 THEN 10700
5090 E$="The ratio of the variances must be from 1 to 100."
5100 IF C8<1 OR C8>100 THEN 10700
5110 E$="The link is 1, 2 or 3."
5120 IF F1<>1 AND F1<>2 AND F1<>3 THEN 10700
5130 E$="The number of samples must be a whole number, 20 or more."
5140 IF C7<20 OR C7<>INT(C7) THEN 10700
5150 E$="The seed must be a whole number from 0 to 1000000000."
5160 IF C9<0 OR C9>1.0E+9 OR C9<>INT(C9) THEN 10700
5170 A=RND(-(C9+1)/2147483647)
5180 M0=0
5190 Q4=1
5200 Q3=Q1 MIN Q2
5210 REM C2 marks the linked pairs, a row to each X
5220 MAT C2=IDN(Q2,Q1)/SQR(Q3)
5230 IF F1=3 THEN 5250
5240 MAT C2=(SEQ(Q2)=Q2^(F1-1))*TRN(SEQ(Q1)=Q1^(F1-1))
5250 MAT T=(SEQ(6)-1)/SQR(N) MIN 0.95*(SEQ(6)-1)/5
5260 MAT T1=ZER(6,3)
5270 PRINT "Cases ";N;", Y ";Q1;", X ";Q2;", samples ";C7;", seed ";C9
5280 PRINT
5290 PRINT "Correlation  Progress      Wilks      RV5      RV8"
5300 FOR Q=1 TO 6
5310 PRINT USING "5D.3D,4X,S":T(Q)
5320 MAT C3=STK(DIA(SQR(1-T(Q)^2*SUM(MUL(C2,C2),1))),T(Q)*C2)
5330 MAT C3=JOI(C3,STK(ZER(Q1,Q2),IDN(Q2)))
5340 MAT C3=C3*DIA(C8^(-STK(SEQ(Q1),SEQ(Q2))/2))
5350 FOR Q5=1 TO C7
5360 MAT X=NRM(N,K)*C3
5370 GOSUB 30200
5380 GOSUB 33200
5390 GOSUB 33500
5400 T1(Q,1)=T1(Q,1)+(L3(1)<0.05)
5410 T1(Q,2)=T1(Q,2)+(P3<0.05)
5420 T1(Q,3)=T1(Q,3)+(P4<0.05)
5430 IF INT(10*Q5/C7)=INT(10*(Q5-1)/C7) THEN 5450
5440 PRINT ".";
5450 NEXT Q5
5460 PRINT USING "3(5D.3D)":T1(Q,1)/C7,T1(Q,2)/C7,T1(Q,3)/C7
5470 NEXT Q
5480 MAT T1=T1/C7
5490 T2=SQR(0.05*0.95/C7)
5500 PRINT
5510 PRINT USING "FA,D.4D":"Row 1 should be 0.05, give or take ",2*T2
5520 Q$="Do you want the curves drawn?"
5530 GOSUB 26200
5540 IF A=0 THEN 5880
5550 GOSUB 23200
5560 G3=23
5570 X$="Correlation between the sets"
5580 Y$="Share of samples rejected at 5%"
5590 MAT G=T
5600 MAT H=T
5610 H4=0
5620 H5=1
5630 H6=0.2
5640 GOSUB 24300
5650 FOR G5=1 TO 3
5660 MAT H=COL(T1,G5)
5670 GOSUB 25500
5680 GOSUB 25100
5690 O1=22*G5+2
5700 O2=12.3
5710 O3=0.9
5720 GOSUB 25300
5730 G$=SEG("WilksRV5  RV8",5*G5-4,5)
5740 O1=O1+2
5750 O2=11.3
5760 O3=0
5770 GOSUB 23600
5780 NEXT G5
5790 O4=0.05
5800 O5=0
5810 G7=3
5820 GOSUB 25600
5830 G$="5% level"
5840 O1=90
5850 O2=11.3
5860 GOSUB 25800
5870 GOSUB 26400
5880 RETURN
9999 REM OVERLAYS GO HERE
