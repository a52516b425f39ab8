100 REM GES7 PROGRAM 11: LINEAR REGRESSION
110 REM PURPOSE: the least-squares line of Y on X, the line forced
120 REM through the origin, their tests, a plot, Y from X and X from Y.
130 REM METHOD: sums of squares are taken about means that are corrected
140 REM once, and residuals are summed directly, so nothing cancels. The
150 REM interval for X is T*Se/ABS(b)*SQR(1/M+1/N+(X-mean)^2/Dxx),
160 REM without 1/M for an exact Y.
170 REM INPUTS: X(N,2) holding X then Y; L the level of intervals. For a
180 REM report, F1=1 gives a Y in Y0, the mean of M readings if F2=1;
190 REM F5=1 an X in W0; F6=1 an intercept to test in W1, and F7=1 a
200 REM slope in W2. F3=1 leaves the lines off the plot, and F8=1 draws
210 REM the band. F9=1 asks for Y6.
220 REM OUTPUTS: S1-S5 sums; Q1-Q3 Dxx, Dyy, Dxy; R3-R5 variances; M1,M2
230 REM means; B slope, C intercept, S6,S7 their errors, C7,C8 their
240 REM intervals, S their Se; R and R2; C1,C2 regression and error
250 REM variance; T1-T6 and F tests, with risks L1-L6; B3,S8,S9 the
260 REM forced line; Y1,Y2 X from Y; Y3-Y5 Y from X; Y6 fitted values
270 REM and Y7 residuals.
280 REM VARIABLES: those above, B4,C5,I,J,W,W3-W6,Y; M3,M4 what the
290 REM means lost in rounding; T0 the t of the intervals and P$ their
300 REM level; I$,J$ captions; and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="LINEAR REGRESSION (G.E.S. 7)"
1020 B2=1
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,38,-18,-34,0
2000 REM INTRODUCTION
2010 L=0.95
2020 PRINT "This program fits the straight line Y = a + bX by least"
2030 PRINT "squares, tests it, plots it, and estimates Y from X or X"
2040 PRINT "from Y."
2050 IF B6 THEN 4500
2060 PRINT "RETURN alone skips a caption. Type ? to learn more."
2070 PRINT
2080 RETURN
3000 REM EXPLANATION
3010 PRINT "The line makes the sum of the squared vertical distances"
3020 PRINT "from the points as small as it can be. X is taken as exact,"
3030 PRINT "and Y as subject to error. The forced line is the best one"
3040 PRINT "through the origin. Each t has N-2 degrees of freedom, or"
3050 PRINT "N-1 for the forced line. The band holds the mean of Y at"
3060 PRINT "each X, and the wider one a single new Y. Answer M at the"
3070 PRINT "end for Y from X, other tests and levels, and the"
3080 PRINT "residuals."
3090 PRINT
3100 RETURN
4000 REM QUESTIONS
4010 IF A0 THEN 4250
4015 IF B6<2 THEN 4020
4016 I$=""
4017 J$=""
4018 GO TO 4250
4020 IF B6<>1 THEN 4090
4030 T$="Blood lead and age"
4040 I$="Age (years)"
4050 J$="Blood lead (ug/dl)"
4060 PRINT
4070 PRINT "The example: blood lead by age, in men not exposed to lead."
4080 GO TO 4250
4090 GOSUB 12000
4100 IF T$<>"?" THEN 4130
4110 GOSUB 3000
4120 GO TO 4090
4130 Q$="Caption for the X axis (30 characters):"
4140 GOSUB 11700
4150 I$=SEG(A$,1,30)
4160 Q$="Unit of X (10 characters):"
4170 GOSUB 4450
4180 I$=I$&B$
4190 Q$="Caption for the Y axis (25 characters):"
4200 GOSUB 11700
4210 J$=SEG(A$,1,25)
4220 Q$="Unit of Y (10 characters):"
4230 GOSUB 4450
4240 J$=J$&B$
4250 K0=2
4260 REM The last question takes M, for the subroutine at 8000
4270 K9=1
4280 M$="X|Y|the predictor|the response|"
4290 K$="pair"
4300 REM Example: file 27, blood lead and age
4310 E1=27
4320 REM Each pair is typed Y first, as in the report
4330 E2=1
4340 E9=0
4350 GOSUB 16200
4360 IF B6 THEN 4500
4370 Q$="Go on (1), or go back to the data (2)?"
4380 F$="1"
4390 A3=1
4400 A4=2
4410 GOSUB 12200
4420 IF A=1 THEN 4500
4430 A0=1
4440 GO TO 4250
4450 GOSUB 11700
4460 B$=SEG(A$,1,10)
4470 IF B$="" THEN 4500
4480 B$=" ("&B$
4490 B$=B$&")"
4500 RETURN
5000 REM CALCULATION AND REPORT
5010 A=3
5020 GOSUB 15100
5030 GOSUB 14900
5040 MAT W=COL(X,1)
5050 MAT Y=COL(X,2)
5060 MAT S1=SUM(W)
5070 MAT S2=SUM(Y)
5080 MAT S3=DOT(W,W)
5090 MAT S4=DOT(Y,Y)
5100 MAT S5=DOT(W,Y)
5110 M1=S1/N
5120 M2=S2/N
5130 MAT I=W-M1
5140 MAT J=Y-M2
5150 MAT M3=AVG(I)
5160 MAT M4=AVG(J)
5170 MAT I=I-M3
5180 MAT J=J-M4
5190 MAT Q1=DOT(I,I)
5200 MAT Q2=DOT(J,J)
5210 MAT Q3=DOT(I,J)
5220 R3=Q1/(N-1)
5230 R4=Q2/(N-1)
5240 R5=Q3/(N-1)
5250 B=Q3/Q1
5260 B4=ATN(B)*180/PI
5270 C=M2-B*M1+(M4-B*M3)
5280 C1=B*Q3
5290 MAT Y7=J-B*I
5300 MAT C2=DOT(Y7,Y7)/(N-2)
5310 C2=C2*(C2>S4/N*1.0E-30)
5320 S=SQR(C2)
5330 S6=S/SQR(Q1)
5340 S7=S*SQR(1/N+M1*M1/Q1)
5350 R=Q3/SQR(Q1)/SQR(Q2) MIN 1 MAX -1
5360 R2=R*R
5370 B3=S5/S3
5380 MAT S9=SQR(DOT(Y-B3*W,Y-B3*W)/(N-1))
5390 S9=S9*(S9>SQR(S4/N)*1.0E-15)
5400 S8=S9/SQR(S3)
5410 GOSUB 22300
5420 E$="Y is "
5430 A=2
5440 GOSUB 13200
5450 E$=E$&" and X is "
5460 A=1
5470 GOSUB 13200
5480 L$=E$&"."
5490 GOSUB 10900
5500 PRINT "Pairs = ";N;"   Sx = ";S1;"   Sy = ";S2
5510 PRINT "Sx2 = ";S3;"   Sy2 = ";S4;"   Sxy = ";S5
5520 PRINT "Dxx = ";Q1;"   Dyy = ";Q2;"   Dxy = ";Q3
5530 PRINT "Vxx = ";R3;"   Vyy = ";R4;"   Cxy = ";R5
5540 PRINT "Mean X = ";M1;"   Mean Y = ";M2
5550 PRINT
5560 PRINT "Slope b = ";B;
5570 PRINT USING "FA,FD.2D,FA,S":" (",B4," degrees)"
5580 PRINT "   Sb = ";S6
5590 PRINT "   ";P$;" interval: ";C7(1);" to ";C7(2)
5600 PRINT "Intercept a = ";C;"   Sa = ";S7
5610 PRINT "   ";P$;" interval: ";C8(1);" to ";C8(2)
5620 PRINT "Standard error of the estimate Se = ";S
5630 PRINT "Variances: regression ";C1;"   error ";C2
5640 PRINT "Correlation r = ";R;"   r squared = ";R2
5650 PRINT
5660 IF S>0 THEN 5700
5670 E$="The points lie exactly on a line, so there are no tests."
5680 GOSUB 10800
5690 GO TO 5880
5700 T1=C/S7
5710 T2=B/S6
5720 T3=(B-1)/S6
5730 F=T2*T2
5740 D1=N-2
5750 L$="Test a=0"
5760 D=T1
5770 GOSUB 22200
5780 L1=P
5790 L$="Test b=0 (or r=0)"
5800 D=T2
5810 GOSUB 22200
5820 L2=P
5830 PRINT "                  F = ";F
5840 L$="Test b=1"
5850 D=T3
5860 GOSUB 22200
5870 L3=P
5880 PRINT
5890 PRINT "Forced b = ";B3;"  Sb = ";S8;"  Se = ";S9
5900 IF S9=0 THEN 5970
5910 T4=(B3-1)/S8
5920 D1=N-1
5930 L$="Test forced b=1"
5940 D=T4
5950 GOSUB 22200
5960 L4=P
5970 IF B0=0 THEN 6170
5980 GOSUB 22750
5990 IF F5=0 THEN 6010
6000 GOSUB 22420
6010 IF F1=0 THEN 6080
6020 E$="The number of readings must be a whole number, 1 or more."
6030 IF F2=0 THEN 6050
6040 IF M<1 OR M<>INT(M) THEN 10700
6050 E$="The slope is zero, so Y says nothing about X."
6060 IF B=0 THEN 10700
6070 GOSUB 22540
6080 IF F9=0 THEN 6100
6090 MAT Y6=Y-Y7
6100 E$="The plot cannot have both the points alone and the band."
6110 IF F3 AND F8 THEN 10700
6120 IF B1=0 THEN 4500
6130 I$=""
6140 J$=""
6150 F3=2-F3+F8
6160 GO TO 49200
6170 IF B6 THEN 6420
6180 GOSUB 48500
6190 IF B=0 THEN 4500
6200 Q$="Do you want X estimated from a Y, with its "&P$
6210 Q$=Q$&" interval?"
6220 GOSUB 12100
6230 IF A=0 THEN 4500
6240 Q$="Is that Y exact (1), or the mean of some readings (2)?"
6250 A3=1
6260 A4=2
6270 GOSUB 12200
6280 F2=A=2
6290 Q$="Y ="
6300 IF F2=0 THEN 6320
6310 Q$="Y, and the number of readings ="
6320 A5=1+F2
6330 GOSUB 12400
6340 Y0=V(1)
6350 IF F2=0 THEN 6400
6360 M=V(2)
6370 IF M=>1 AND M=INT(M) THEN 6400
6380 PRINT "The number of readings is a whole number, 1 or more."
6390 GO TO 6290
6400 GOSUB 22540
6410 GO TO 6190
6420 REM Both plots, the report's estimate of X, and one of Y
6430 FOR F3=2+(B6=2) TO 3
6440 GOSUB 49200
6450 GOSUB 26400
6460 NEXT F3
6465 IF B6=2 THEN 4500
6470 Y0=19.92
6480 F2=0
6490 GOSUB 22540
6500 W0=40
6510 GO TO 22420
8000 REM MORE
8010 GOSUB 11500
8020 GOSUB 11200
8030 PRINT "  1  Y from X             4  Fitted values and residuals"
8040 PRINT "  2  Test any a and b     5  Save those on the data tape"
8050 PRINT "  3  Level of intervals   6  The results and plots again"
8060 Q$="Which (0 for none)?"
8070 F$="0"
8080 A3=0
8090 A4=6
8100 GOSUB 12200
8110 IF A=0 THEN 4500
8120 IF A=6 THEN 8150
8130 GOSUB A OF 8170,8210,8350,8460,8490
8140 GO TO 8020
8150 A=1
8160 RETURN
8170 Q$="X ="
8180 GOSUB 12300
8190 W0=A
8200 GO TO 22420
8210 IF S>0 THEN 8240
8220 PRINT "The points lie exactly on a line, so there are no tests."
8230 RETURN
8240 Q$="Intercept under H0, a0 ="
8250 F$="0"
8260 GOSUB 12300
8270 W1=A
8280 Q$="Slope under H0, b0 ="
8290 F$="0"
8300 GOSUB 12300
8310 W2=A
8320 F6=1
8330 F7=1
8340 GO TO 22750
8350 Q$="Level of the intervals:"
8360 F$="0.95"
8370 A3=0
8380 A4=1
8390 GOSUB 39100
8400 L=A
8410 GOSUB 22300
8420 GOSUB 11200
8430 PRINT P$;" interval for b: ";C7(1);" to ";C7(2)
8440 PRINT P$;" interval for a: ";C8(1);" to ";C8(2)
8450 RETURN
8460 GOSUB 40300
8470 GOSUB 8510
8480 GO TO 13700
8490 GOSUB 8510
8500 GO TO 19500
8510 MAT U=JOI(X,Y-Y7,Y7)
8520 U$=N$&"Fitted|Residual|"
8530 U1=7
8540 RETURN
9999 REM OVERLAYS GO HERE
