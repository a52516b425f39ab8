100 REM GES7 PROGRAM 12: TWO REGRESSION SLOPES
110 REM PURPOSE: whether two populations have the same slope.
120 REM METHOD: Student's t on N1+N2-4 degrees of freedom, pooling the
130 REM residual sums of squares Dyy-Dxy^2/Dxx.
140 REM INPUTS: for each sample, S(2) pairs, B(2) slope, Q1(2) Dxx,
150 REM Q2(2) Dyy, Q3(2) Dxy.
160 REM OUTPUTS: T, its degrees of freedom F, the risks P1 and P2.
170 REM VARIABLES: those above, I,J,R(2),Y(5,2), and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF TWO SLOPES (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 17,0
2000 REM INTRODUCTION
2010 PRINT "This program compares the regression slopes of two samples."
2020 PRINT
2030 PRINT "  H0: their populations have the same slope."
2040 PRINT "  H1: the first is lower, higher, or either."
2050 RETURN
3000 REM EXPLANATION
3010 PRINT "For each sample give the number of pairs, the slope, and"
3020 PRINT "Dxx, Dyy and Dxy, the sums of squares and of products about"
3030 PRINT "the means. Program 11 prints them all."
3040 PRINT
3050 PRINT "The test assumes that the points scatter equally about both"
3060 PRINT "lines. The order of the samples changes only the sign of t."
3070 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 PRINT "RETURN takes the report's example, in brackets."
4030 DIM Y(5,2)
4040 FOR I=1 TO 2
4050 PRINT "Sample ";I
4060 RESTORE 4210
4070 FOR J=1 TO 5
4080 READ Q$,F$,B$
4090 IF I=1 THEN 4110
4100 F$=B$
4110 GOSUB 12300
4120 Y(J,I)=A
4130 NEXT J
4140 NEXT I
4150 MAT S=COL(TRN(Y),1)
4160 MAT B=COL(TRN(Y),2)
4170 MAT Q1=COL(TRN(Y),3)
4180 MAT Q2=COL(TRN(Y),4)
4190 MAT Q3=COL(TRN(Y),5)
4200 RETURN
4210 DATA "   Number of pairs =","13","15","   Slope b =","0.17","0.08"
4220 DATA "   Dxx =","4873.08","7373.33","   Dyy =","163.94","57.26"
4230 DATA "   Dxy =","826.47","594.79"
5000 REM CALCULATION AND REPORT
5010 DIM R(2)
5020 FOR I=1 TO 2
5030 N=S(I)
5040 A=3
5050 GOSUB 15100
5060 E$="Dxx and Dyy are sums of squares, and must be above zero."
5070 IF Q1(I)<=0 OR Q2(I)<=0 THEN 10700
5080 R(I)=Q2(I)-Q3(I)*Q3(I)/Q1(I)
5090 E$="Dxy is too large for Dxx and Dyy: r would be beyond 1."
5100 IF R(I)<-Q2(I)*1.0E-14 THEN 10700
5110 R(I)=R(I)*(R(I)>Q2(I)*1.0E-14)
5120 NEXT I
5130 E$="Both samples lie exactly on their lines: there is no test."
5140 IF SUM(R)=0 THEN 10700
5150 F=SUM(S)-4
5160 T=(B(1)-B(2))/SQR(SUM(R)/F*(1/Q1(1)+1/Q1(2)))
5170 D=ABS(T)
5180 D1=F
5190 GOSUB 20300
5200 P1=P
5210 PRINT "H0: the two populations have the same slope."
5220 PRINT "t = ";T;" on ";F;" degrees of freedom"
5230 GOSUB 14500
5240 FOR I=1 TO 2
5250 A=ABS(B(I)-Q3(I)/Q1(I))
5260 IF A<=0.05*SQR(Q2(I)/Q1(I)) THEN 5290
5270 E$="A slope is far from its own Dxy/Dxx. Check the figures."
5280 GOSUB 10800
5290 NEXT I
5300 D=R(1)/(S(1)-2)/(R(2)/(S(2)-2) MAX SUM(R)*1.0E-30)
5310 D1=S(1)-2
5320 D2=S(2)-2
5330 GOSUB 20800
5340 IF (P MIN P0)>0.025 THEN 5370
5350 E$="The samples scatter unequally, which this test assumes away."
5360 GOSUB 10800
5370 RETURN
9999 REM OVERLAYS GO HERE
