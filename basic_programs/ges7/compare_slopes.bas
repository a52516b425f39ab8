100 REM GES7 PROGRAM 12: TWO REGRESSION SLOPES
110 REM PURPOSE: whether two populations, or more, have the same slope.
120 REM METHOD: Student's t on N1+N2-4 degrees of freedom, pooling the
130 REM residual sums of squares Dyy-Dxy^2/Dxx. For more groups, the F
140 REM of the slopes about their mean, weighted by Dxx.
150 REM INPUTS: for each sample, S(2) pairs, B(2) slope, Q1(2) Dxx,
160 REM Q2(2) Dyy, Q3(2) Dxy; or with F0=1 the cases X(N,3), holding X,
170 REM Y and the group.
180 REM OUTPUTS: F the residual degrees of freedom; for two samples, T
190 REM and the risks P1 and P2; for any number M, F1 and its risk P3.
200 REM From cases, C the intercepts and I$ the groups.
210 REM VARIABLES: those above, I,I5,R,Y(5,2), and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF TWO SLOPES (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,33,0
2000 REM INTRODUCTION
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
4010 GOSUB 12000
4012 IF B6<2 THEN 4020
4014 F0=1
4016 GO TO 48200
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
4390 GO TO 48200
4400 DATA "   Number of pairs =","13","15","   Slope b =","0.17","0.08"
4410 DATA "   Dxx =","4873.08","7373.33","   Dyy =","163.94","57.26"
4420 DATA "   Dxy =","826.47","594.79"
5000 REM CALCULATION AND REPORT
5010 GOSUB 1+F0 OF 5370,5520
5020 E$="The samples lie exactly on their lines: there is no test."
5030 IF SUM(R)=0 THEN 10700
5040 F=SUM(S)-2*M
5050 MAT F1=DOT(Q1,(B-DOT(Q1/SUM(Q1),B))^2)/(M-1)/(SUM(R)/F)
5060 D=F1
5070 D1=M-1
5080 D2=F
5090 GOSUB 20800
5100 P3=P
5110 IF M>2 THEN 5180
5120 T=(B(1)-B(2))/SQR(SUM(R)/F*(1/Q1(1)+1/Q1(2)))
5130 P1=P3/2
5140 PRINT "H0: the two populations have the same slope."
5150 PRINT "t = ";T;" on ";F;" degrees of freedom"
5160 GOSUB 14500
5170 GO TO 5230
5180 PRINT "H0: all ";M;" populations have the same slope."
5190 PRINT "F = ";F1;" on ";M-1;" and ";F;" degrees of freedom"
5200 L$="Risk (alpha) in rejecting H0 when it is true: "
5210 A=P3
5220 GOSUB 14600
5230 MAT A=TOP(ABS(B-Q3/Q1)>0.05*SQR(Q2/Q1))
5240 IF A=0 THEN 5270
5250 E$="A slope is far from its own Dxy/Dxx. Check the figures."
5260 GOSUB 10800
5270 REM Each sample's scatter against that of the rest
5280 E$="The samples scatter unequally, which this test assumes away."
5290 FOR I=1 TO M
5300 D1=S(I)-2
5310 D2=F-D1
5320 D=R(I)/D1/((SUM(R)-R(I))/D2 MAX SUM(R)*1.0E-30)
5330 GOSUB 20800
5340 IF (P MIN P0)<=0.025/(1+(M-1)*(M>2)) THEN 10800
5350 NEXT I
5360 RETURN
5370 REM R, the residual sums of squares, from the sums given
5380 M=2
5390 MAT R=ZER(2)
5400 FOR I=1 TO 2
5410 N=S(I)
5420 A=3
5430 GOSUB 15100
5440 E$="Dxx and Dyy are sums of squares, and must be above zero."
5450 IF Q1(I)<=0 OR Q2(I)<=0 THEN 10700
5460 R(I)=Q2(I)-Q3(I)*Q3(I)/Q1(I)
5470 E$="Dxy is too large for Dxx and Dyy: r would be beyond 1."
5480 IF R(I)<-Q2(I)*1.0E-14 THEN 10700
5490 R(I)=R(I)*(R(I)>Q2(I)*1.0E-14)
5500 NEXT I
5510 RETURN
5520 REM The same from the cases, with each group's line
5530 I3=3
5540 GOSUB 47600
5550 DELETE I$
5560 DIM I$(LEN(R$))
5570 I$=R$
5580 MAT B=Q3/Q1
5590 MAT C=M2-MUL(B,M1)
5600 MAT R=GSM((I2-MUL(ROW(B,J),I1))^2,J)
5610 MAT R=MUL(R,R>(Q2+MUL(S,MUL(M2,M2)))*1.0E-30)
5620 MAT U=JOI(S,B,C,SQR(R/(S-2)))
5630 U$="Pairs|Slope|Intercept|Se|"
5640 U1=8
5650 GOSUB 13700
5660 GO TO 11200
9999 REM OVERLAYS GO HERE
