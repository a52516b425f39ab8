100 REM GES7 PROGRAM 12: TWO REGRESSION SLOPES
110 REM PURPOSE: whether two populations, or more, have the same slope.
120 REM METHOD: Student's t on N1+N2-4 degrees of freedom, pooling the
130 REM residual sums of squares Dyy-Dxy^2/Dxx. For more groups, the F
140 REM of the slopes about their mean, weighted by Dxx.
150 REM INPUTS: for each of M samples, S pairs, B slope, Q1 Dxx, Q2 Dyy,
160 REM Q3 Dxy; or with F0=1 the cases X(N,3), holding X, Y and the
170 REM group. L is the level of the interval.
180 REM OUTPUTS: B3 each slope's standard error, from its own sample; F
190 REM the residual degrees of freedom. For two samples, the difference
200 REM C4, its standard error C6 and interval C5, T and the p-values P1
210 REM and P2. For any number, F1 and its p-value P3. From cases, C the
220 REM intercepts, I$ the groups, and a picture.
230 REM VARIABLES: those above, R the residual sums of squares,
240 REM I,I5,I6,Y, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF SLOPES (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, groups, plotting
1070 DATA 16,17,33,-18,0
2000 REM INTRODUCTION
2005 L=0.95
2010 PRINT "This program compares the regression slopes of two samples,"
2020 PRINT "or of the groups in a table of cases."
2030 PRINT
2040 PRINT "  H0: their populations have the same slope."
2050 PRINT "  H1: the first is lower, higher, or either."
2060 RETURN
3000 REM EXPLANATION
3010 PRINT "For each sample give the number of pairs, the slope, and"
3020 PRINT "Dxx, Dyy and Dxy, the sums of squares and of products about"
3030 PRINT "the means. Program 11 prints them all. Or answer T, and"
3040 PRINT "give the cases themselves, each with its X, Y and group."
3050 PRINT
3060 PRINT "The test assumes that the points scatter equally about both"
3070 PRINT "lines. The order of the samples changes only the sign of t."
3080 RETURN
4000 REM QUESTIONS
4005 REM The last question takes M, for the subroutine at 8000
4007 K9=1
4010 GOSUB 12000
4012 IF B6<2 THEN 4020
4014 F0=1
4016 GOSUB 48200
4018 RETURN
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 48200
4040 IF B6<>1 THEN 4080
4050 PRINT
4060 PRINT "The example: blood lead on age, in men and in women."
4070 GO TO 4100
4080 PRINT "RETURN takes what is in brackets: at first, the example."
4090 PRINT "Or answer T, for a table of cases with a group column."
4100 MAT Y=ZER(5,2)
4110 FOR I=1 TO 2
4120 PRINT "Sample ";I
4130 RESTORE 4400
4140 FOR I5=1 TO 5
4150 READ Q$,F$,B$
4160 IF I=1 THEN 4180
4170 F$=B$
4180 GOSUB 39300
4190 GOSUB 39400
4200 F0=A$="T"
4210 IF F0 THEN 4360
4220 A5=1
4230 GOSUB 12500
4240 IF A2 THEN 4190
4250 GOSUB 39500
4260 F$=""
4270 Y(I5,I)=V(1)
4280 NEXT I5
4290 NEXT I
4300 MAT S=COL(TRN(Y),1)
4310 MAT B=COL(TRN(Y),2)
4320 MAT Q1=COL(TRN(Y),3)
4330 MAT Q2=COL(TRN(Y),4)
4340 MAT Q3=COL(TRN(Y),5)
4350 RETURN
4360 F$=""
4370 GOSUB 39500
4380 A0=0
4390 GOSUB 48200
4395 RETURN
4400 DATA "   Number of pairs =","13","15","   Slope b =","0.17","0.08"
4410 DATA "   Dxx =","4873.08","7373.33","   Dyy =","163.94","57.26"
4420 DATA "   Dxy =","826.47","594.79"
5000 REM CALCULATION AND REPORT
5010 REM R and the slopes, from the sums given or from the cases
5020 GOSUB 1+F0 OF 5500,5720
5030 Q0=0
5040 E$="The samples lie exactly on their lines: there is no test."
5050 IF SUM(R)=0 THEN 10700
5060 MAT B3=SQR(R/(S-2)/Q1)
5070 F=SUM(S)-2*M
5080 MAT F1=DOT(Q1/SUM(Q1),B)
5090 MAT F1=DOT(Q1,(B-F1)^2)/(M-1)/(SUM(R)/F)
5100 D=F1
5110 D1=M-1
5120 D2=F
5130 GOSUB 20800
5140 P3=P
5150 L$="The slopes of # samples, # pairs in all"
5160 MAT U=STK(M,SUM(S))
5170 IF F0=0 THEN 5200
5180 L$="The slope of @ on @ in # groups of @, # pairs in all"
5190 MAT U=STK(2,1,M,3,N)
5200 GOSUB 13900
5210 REM The rest of the summary, and the test in full
5220 GOSUB 1+(M>2) OF 5900,6090
5230 MAT U=JOI(S,B,B3,SQR(R/(S-2)))
5240 U$="Pairs|Slope|Std. error|Residual SD|"
5250 IF F0=0 THEN 5280
5260 MAT U=JOI(U,C)
5270 U$=U$&"Intercept|"
5280 MAT U1=5*CON(NCO(U))
5290 GOSUB 13700
5295 REM Any warnings
5300 GOSUB 6200
5310 REM A report draws on request, and the user's own table always
5320 A=B6=2
5330 IF B0=0 THEN 5350
5340 A=B1
5350 G0=32
5360 GOSUB A AND F0 OF 6400
5370 RETURN
5500 REM R from the sums given. Q0 is the answer being checked.
5510 MAT M=NRO(S)
5520 MAT A=LOW(STK(NRO(B),NRO(Q1),NRO(Q2),NRO(Q3))=M) AND M>1
5530 E$="Give each of the five figures for each of two samples or more."
5540 IF A=0 THEN 10700
5550 R$=""
5560 MAT R=ZER(M)
5570 FOR I=1 TO M
5580 Q0=5*I-4
5590 N=S(I)
5600 A=3
5610 GOSUB 15100
5620 Q0=5*I-2+(Q1(I)>0)
5630 E$="Dxx and Dyy are sums of squares, and must be above zero."
5640 IF Q1(I)<=0 OR Q2(I)<=0 THEN 10700
5650 Q0=5*I
5660 R(I)=Q2(I)-Q3(I)*Q3(I)/Q1(I)
5670 E$="Dxy is too large for Dxx and Dyy: r would be beyond 1."
5680 IF R(I)<-Q2(I)*1.0E-14 THEN 10700
5690 R(I)=R(I)*(R(I)>Q2(I)*1.0E-14)
5700 NEXT I
5710 RETURN
5720 REM R and each group's line from the cases, in groups of at least 3
5730 I3=3
5740 GOSUB 47600
5750 DELETE I$
5760 DIM I$(LEN(R$))
5770 I$=R$
5780 MAT B=Q3/Q1
5790 MAT C=M2-MUL(B,M1)
5800 MAT R=I2-MUL(ROW(B,J),I1)
5810 MAT R=GSM(MUL(R,R),J)
5820 REM What is left only by rounding counts as nothing
5825 MAT Y=Q2+MUL(S,MUL(M2,M2))
5830 MAT R=MUL(R,R>Y*1.0E-30)
5840 RETURN
5900 REM TEST the difference of two slopes
5910 C4=B(1)-B(2)
5920 C6=SQR(SUM(R)/F*(1/Q1(1)+1/Q1(2)))
5930 T=C4/C6
5940 P1=P3/2
5950 A=L
5960 D1=F
5970 GOSUB 21900
5980 MAT C5=C4+D*C6*STK(-1,1)
5990 GOSUB 48310
6020 L$="Standard error #, two-sided p-value &"
6030 MAT U=STK(C6,P3)
6040 GOSUB 13900
6050 GOSUB 14250
6060 PRINT "H0: the two populations have the same slope."
6070 PRINT "t = ";T;" on ";F;" degrees of freedom"
6080 GOSUB 14500
6085 RETURN
6090 REM TEST whether more than two are alike
6100 L$="The slopes run from # to #"
6110 MAT U=STK(LOW(B),TOP(B))
6112 GOSUB 13900
6114 L$="Test that they are equal: F = # on # and # d.f., p-value &"
6116 MAT U=STK(F1,M-1,F,P3)
6120 GOSUB 13900
6130 GOSUB 14250
6140 PRINT "H0: all ";M;" populations have the same slope."
6150 RETURN
6200 REM WARN of a slope that its sums belie, and of unequal scatter
6210 MAT A=TOP(ABS(B-Q3/Q1)>0.05*SQR(Q2/Q1))
6220 E$="A slope is far from its own Dxy/Dxx. Check the figures."
6230 GOSUB A OF 10800
6240 REM Each sample's scatter against that of the rest, by F
6250 E$="The residual variances differ, but this test assumes that "
6255 E$=E$&"they are equal."
6260 FOR I=1 TO M
6270 D1=S(I)-2
6280 D2=F-D1
6290 D=R(I)/D1/((SUM(R)-R(I))/D2 MAX SUM(R)*1.0E-30)
6300 GOSUB 20800
6310 IF (P MIN P0)<=0.025/(1+(M-1)*(M>2)) THEN 10800
6320 NEXT I
6330 RETURN
6400 REM DRAW each group's points, and its line over its own range.
6410 REM There are five symbols, so later groups share the last.
6420 GOSUB 23200
6430 A=1
6440 GOSUB 13000
6450 X$=B$
6460 A=2
6470 GOSUB 13000
6480 Y$=B$
6490 REM The frame takes in the ends of the lines too
6500 MAT G=COL(X,1)
6510 MAT H=STK(COL(X,2),ROW(C,J)+MUL(ROW(B,J),G))
6520 G3=26
6530 GOSUB 24300
6540 FOR I=1 TO M
6550 MAT G=SEL(COL(X,1),J=I)
6560 MAT H=SEL(COL(X,2),J=I)
6570 G5=I MIN 5
6580 GOSUB 25100
6590 MAT G=STK(LOW(G),TOP(G))
6600 MAT H=C(I)+B(I)*G
6610 GOSUB 25500
6620 REM A large symbol at its end tells whose line it is
6630 O1=G1+(G(2)-H1)/(H2-H1)*(G2-G1)
6640 O2=G3+(H(2)-H4)/(H5-H4)*(G4-G3)
6650 O3=1.5
6660 GOSUB 25300
6670 GOSUB I<=5 OF 6700
6680 NEXT I
6682 G$="A large symbol marks the end of its group's line"
6684 O1=12
6686 O2=7.5
6687 O3=0
6688 GOSUB 23600
6690 GOSUB 26400
6695 RETURN
6700 REM Put group I in the key, three to a line
6710 S$=I$
6720 A=I
6730 GOSUB 13100
6740 A3=19
6750 GOSUB 40800
6760 G$=B$
6770 IF I<5 OR M=5 THEN 6790
6780 G$="the other groups"
6790 O1=12+40*(I-1-3*(I>3))
6800 O2=15.3-3.4*(I>3)
6810 O3=0.9
6820 GOSUB 25300
6830 O1=O1+2.5
6840 O2=O2-1
6850 O3=0
6860 GOSUB 23600
6870 RETURN
8000 REM MORE: another level, or for cases the picture
8010 IF F0=0 THEN 12800
8020 Q$="Draw the groups (1), or change the level of the interval (2)?"
8030 F$="1"
8040 A3=1
8050 A4=2
8060 GOSUB 12200
8070 IF A=2 THEN 12800
8080 GOSUB 26100
8090 GOSUB 6400
8100 A=0
8110 RETURN
9999 REM OVERLAYS GO HERE
