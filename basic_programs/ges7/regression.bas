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
200 REM slope in W2. F0 is the picture: 1 the line, 2 the residuals, 3
210 REM their normal plot. F3=1 leaves the lines off the first, and F8=1
220 REM draws the band. F9=1 asks for the figures of each case.
230 REM OUTPUTS: S1-S5 sums; Q1-Q3 Dxx, Dyy, Dxy; R3-R5 variances; M1,M2
240 REM means; B slope, C intercept, S6,S7 their errors, C7,C8 their
250 REM intervals, S their Se; R and R2; C1,C2 regression and error
260 REM variance; T1-T6 and F tests, with p-values L1-L6; B3,S8,S9 the
270 REM forced line; Y1,Y2,Y8 X from Y; Y3-Y5 Y from X. For each case,
280 REM Y6 the fitted value, Y7 the residual, Y9 that standardized, L7
290 REM the leverage and L8 Cook's distance.
300 REM VARIABLES: those above, B4,C5,I,J,W,W3-W6,Y; M3,M4 what the
310 REM means lost in rounding; T0 the t of the intervals and P$ their
320 REM level; I$,J$ captions; and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="LINEAR REGRESSION (G.E.S. 7)"
1020 B2=1
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, line, plotting, the line's plot
1070 DATA 16,17,38,-18,-34,0
2000 REM INTRODUCTION
2010 L=0.95
2020 PRINT "This program fits the straight line Y = a + bX by least"
2030 PRINT "squares, tests it, plots it, and estimates Y from X or X"
2040 PRINT "from Y."
2050 IF B6 THEN 2080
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
3070 PRINT "end for Y from X, other tests and levels, and the residuals"
3080 PRINT "and their plots."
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
4170 GOSUB 4447
4180 I$=I$&B$
4190 Q$="Caption for the Y axis (25 characters):"
4200 GOSUB 11700
4210 J$=SEG(A$,1,25)
4220 Q$="Unit of Y (10 characters):"
4230 GOSUB 4447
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
4360 IF B6 THEN 4445
4370 Q$="Go on (1), or go back to the data (2)?"
4380 F$="1"
4390 A3=1
4400 A4=2
4410 GOSUB 12200
4420 IF A=1 THEN 4445
4430 A0=1
4440 GO TO 4250
4445 RETURN
4447 REM ASK Q$ for a unit; B$ is that in brackets, or empty
4450 GOSUB 11700
4460 B$=SEG(A$,1,10)
4470 IF B$="" THEN 4500
4480 B$=" ("&B$
4490 B$=B$&")"
4500 RETURN
4900 REM The calculation starts here
5000 REM CALCULATION AND REPORT
5005 REM Refuse fewer than 3 pairs, or a constant column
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
5125 REM I and J are X and Y less their means, which are corrected once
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
5305 REM What is left only by rounding counts as nothing
5310 C2=C2*(C2>S4/N*1.0E-30)
5320 S=SQR(C2)
5330 S6=S/SQR(Q1)
5340 S7=S*SQR(1/N+M1*M1/Q1)
5350 R=Q3/SQR(Q1)/SQR(Q2) MIN 1 MAX -1
5360 R2=R*R
5365 REM The line forced through the origin
5370 B3=S5/S3
5380 MAT S9=SQR(DOT(Y-B3*W,Y-B3*W)/(N-1))
5390 S9=S9*(S9>SQR(S4/N)*1.0E-15)
5400 S8=S9/SQR(S3)
5410 REM The intervals of the line
5420 GOSUB 22300
5425 REM Refuse an estimate of X that cannot be made; then the summary
5427 GOSUB B0>0 OF 7600
5430 GOSUB 5600
5440 IF B6<2 THEN 5490
5450 REM On the user's table, the plot goes under the summary
5460 F3=3
5470 GOSUB 49260
5480 GOSUB 26400
5485 REM The report's page of estimates, and its tests
5490 GOSUB 5800
5500 GOSUB 6000
5510 REM What follows in a dialogue, in the example, or in a report
5520 GO TO 1+B6+3*(B0>0) OF 6700,7000,7310,6400
5600 REM PRINT the summary
5610 L$="Regression of @ on @, # pairs"
5620 MAT U=STK(2,1,N)
5630 GOSUB 13900
5640 L$="Slope #, #% interval # to #"
5650 MAT U=STK(B,100*L,C7)
5660 GOSUB 13900
5670 L$="Intercept #, r squared #, residual SD #"
5680 MAT U=STK(C,R2,S)
5690 GOSUB 13900
5700 IF S=0 THEN 5765
5710 D=ABS(B/S6)
5720 D1=N-2
5730 GOSUB 20300
5740 L$="Two-sided p-value of the slope &"
5750 MAT U=2*P
5760 GOSUB 13900
5765 GOSUB B0>0 OF 7700
5770 GOSUB 14250
5780 GOSUB 14850
5790 RETURN
5800 REM PRINT the report's page of sums and estimates
5810 PRINT "Pairs = ";N;"   Sx = ";S1;"   Sy = ";S2
5820 PRINT "Sx2 = ";S3;"   Sy2 = ";S4;"   Sxy = ";S5
5830 PRINT "Dxx = ";Q1;"   Dyy = ";Q2;"   Dxy = ";Q3
5840 PRINT "Vxx = ";R3;"   Vyy = ";R4;"   Cxy = ";R5
5850 PRINT "Mean X = ";M1;"   Mean Y = ";M2
5860 PRINT "Slope b = ";B;
5870 PRINT USING "FA,FD.2D,FA,S":" (",B4," degrees)"
5880 PRINT "   Sb = ";S6
5890 PRINT "   ";P$;" interval: ";C7(1);" to ";C7(2)
5900 PRINT "Intercept a = ";C;"   Sa = ";S7
5910 PRINT "   ";P$;" interval: ";C8(1);" to ";C8(2)
5920 PRINT "Standard error of the estimate Se = ";S
5930 PRINT "Variances: regression ";C1;"   error ";C2
5940 PRINT "Correlation r = ";R;"   r squared = ";R2
5950 RETURN
6000 REM PRINT the two-sided tests, of both lines
6010 IF S>0 THEN 6050
6020 E$="The points lie exactly on a line, so there are no tests."
6030 GOSUB 10800
6040 GO TO 6230
6050 T1=C/S7
6060 T2=B/S6
6070 T3=(B-1)/S6
6080 F=T2*T2
6085 PRINT "Two-sided tests:"
6090 D1=N-2
6100 L$="Test a=0"
6110 D=T1
6120 GOSUB 22200
6130 L1=P
6140 L$="Test b=0 (or r=0)"
6150 D=T2
6160 GOSUB 22200
6170 L2=P
6180 PRINT "                  F = ";F
6190 L$="Test b=1"
6200 D=T3
6210 GOSUB 22200
6220 L3=P
6230 GOSUB 11300
6240 PRINT "The line forced through the origin:"
6250 PRINT "   b = ";B3;"  Sb = ";S8;"  Se = ";S9
6260 IF S9=0 THEN 6330
6270 T4=(B3-1)/S8
6280 D1=N-1
6290 L$="   Test b=1"
6300 D=T4
6310 GOSUB 22200
6320 L4=P
6330 RETURN
6400 REM END A REPORT with the tests, estimates and picture asked for
6410 GOSUB 22750
6420 GOSUB F5 OF 22420
6430 GOSUB F1 OF 22540
6500 REM The figures of each case cost time, so not for the results
6510 REM alone
6520 GOSUB B0=1 OR F9 OR (B1 AND F0>1) OF 7310
6530 E$="The plot cannot have both the points alone and the band."
6540 IF F3 AND F8 THEN 10700
6550 IF B1=0 THEN 6640
6560 E$="The points lie exactly on a line, so no residuals can be "
6570 E$=E$&"drawn."
6580 IF F0>1 AND S=0 THEN 10700
6590 I$=""
6600 J$=""
6610 F3=2-F3+F8
6620 G0=32
6630 GOSUB F0 OF 49200,49800,49900
6640 RETURN
6700 REM IN A DIALOGUE, offer the plots, and then X from Y
6710 GOSUB 48500
6720 IF B=0 THEN 6950
6730 Q$="Do you want X estimated from a Y, with its "&P$
6740 Q$=Q$&" interval?"
6750 GOSUB 12100
6760 IF A=0 THEN 6950
6770 Q$="Is that Y exact (1), or the mean of some readings (2)?"
6780 A3=1
6790 A4=2
6800 GOSUB 12200
6810 F2=A=2
6820 Q$="Y ="
6830 IF F2=0 THEN 6850
6840 Q$="Y, and the number of readings ="
6850 A5=1+F2
6860 GOSUB 12400
6870 Y0=V(1)
6880 IF F2=0 THEN 6930
6890 M=V(2)
6900 IF M=>1 AND M=INT(M) THEN 6930
6910 PRINT "The number of readings is a whole number, 1 or more."
6920 GO TO 6820
6930 GOSUB 22540
6940 GO TO 6720
6950 RETURN
7000 REM IN THE EXAMPLE, both plots, the report's X from Y, and Y from X
7010 FOR F3=2 TO 3
7020 GOSUB 49200
7030 GOSUB 26400
7040 NEXT F3
7050 Y0=19.92
7060 F2=0
7070 GOSUB 22540
7080 W0=40
7090 GOSUB 22420
7100 RETURN
7200 REM THE FIGURES OF EACH CASE. Y9 and L8 are gaps where the line
7210 REM must pass through the point, as then it has no residual to
7220 REM judge.
7230 MAT Y6=Y-Y7
7240 MAT L7=1/N+MUL(I,I)/Q1 MIN 1
7250 MAT J=L7>1-1.0E-12 OR S=0
7260 MAT Y9=Y7/((S+(S=0))*SQR(1-L7+J))
7270 MAT L8=MUL(Y9,Y9)/2
7280 MAT L8=MUL(L8,L7/(1-L7+J))+1.0E+301*J
7290 MAT Y9=Y9+1.0E+301*J
7300 RETURN
7310 REM PRINT which cases stand out most
7320 GOSUB 7200
7330 IF S=0 THEN 7430
7340 GOSUB 11200
7350 L$="Largest standardized residual = #, for case "
7360 MAT U=MUL(Y9,NOT(J))
7370 GOSUB 7440
7380 L$="Largest leverage = #, for case "
7390 MAT U=L7
7395 GOSUB 7440
7400 L$="Largest Cook's distance = #, for case "
7410 MAT U=MUL(L8,NOT(J))
7420 GOSUB 7440
7430 RETURN
7440 REM PRINT L$ with the largest of U, and the label of its case C5
7450 MAT C5=ORD(-ABS(U))
7460 MAT C5=SUM(ROW(C5,1))
7470 MAT U=STK(U(C5))
7480 GOSUB 14000
7490 A=C5
7500 GOSUB 40372
7510 L$=L$&B$
7520 GOSUB 10900
7530 RETURN
7600 REM REFUSE an estimate of X from Y that cannot be made
7610 IF F1=0 THEN 7670
7620 E$="The number of readings must be a whole number, 1 or more."
7630 IF F2=0 THEN 7650
7640 IF M<1 OR M<>INT(M) THEN 10700
7650 E$="The slope is zero, so Y says nothing about X."
7660 IF B=0 THEN 10700
7670 RETURN
7700 REM ADD to the summary the estimates that a report asks for
7710 IF F5=0 THEN 7790
7720 GOSUB 22935
7730 L$="For @ = #, @ is estimated as #"
7740 MAT U=STK(1,W0,2,Y3)
7750 GOSUB 13900
7760 L$="   #% interval for its mean: # to #"
7770 MAT U=STK(100*L,Y4)
7780 GOSUB 13900
7783 L$="   #% interval for a new case: # to #"
7785 MAT U=STK(100*L,Y5)
7787 GOSUB 13900
7790 IF F1=0 THEN 7920
7800 GOSUB 22960
7810 L$="For @ = #, @ is estimated as #"
7820 MAT U=STK(2,Y0,1,Y1)
7830 GOSUB 13900
7840 IF F2 THEN 7890
7850 L$="   #% interval if Y is exact: # to #"
7860 MAT U=STK(100*L,Y2)
7870 GOSUB 13900
7873 L$="   #% interval for one reading: # to #"
7875 MAT U=STK(100*L,Y8)
7877 GOSUB 13900
7880 RETURN
7890 L$="   #% interval if Y is the mean of # readings: # to #"
7893 IF M>1 THEN 7900
7896 L$="   #% interval if Y is # reading: # to #"
7900 MAT U=STK(100*L,M,Y2)
7910 GOSUB 13900
7920 RETURN
8000 REM MORE
8010 GOSUB 11500
8020 GOSUB 11200
8030 PRINT "  1  Y from X            4  Residuals   7  Residual plot"
8040 PRINT "  2  Test any a and b    5  Save them   8  Normal plot"
8050 PRINT "  3  Level of intervals  6  The results and plots again"
8060 Q$="Which (0 for none)?"
8070 F$="0"
8080 A3=0
8090 A4=8
8100 GOSUB 12200
8110 IF A=0 THEN 8160
8120 IF A=6 THEN 8150
8130 GOSUB A-(A>6) OF 8165,8205,8350,8460,8490,8570,8610
8140 GO TO 8020
8150 A=1
8160 RETURN
8165 REM Y from X
8170 Q$="X ="
8180 GOSUB 12300
8190 W0=A
8200 GOSUB 22420
8202 RETURN
8205 REM Test any intercept and slope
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
8340 GOSUB 22750
8345 RETURN
8350 REM Another level
8360 GOSUB 12800
8370 GOSUB 22300
8380 GOSUB 11200
8390 PRINT P$;" interval for b: ";C7(1);" to ";C7(2)
8400 PRINT P$;" interval for a: ";C8(1);" to ";C8(2)
8410 RETURN
8460 REM List the figures of each case
8465 GOSUB 40300
8470 GOSUB 8520
8475 MAT U1=STK(7,7,5,5,4,4,4)
8480 GOSUB 13700
8485 RETURN
8490 REM Save them
8500 GOSUB 8520
8510 GOSUB 19500
8515 RETURN
8520 REM U and U$ are the data with the figures of each case
8530 GOSUB 7200
8540 MAT U=JOI(X,Y6,Y7,Y9,L7,L8)
8550 U$=N$&"Fitted|Residual|Std. res.|Leverage|Cook|"
8560 RETURN
8570 REM Plot the residuals
8580 GOSUB 8650
8590 GOSUB A OF 49800
8600 RETURN
8610 REM Their normal plot
8620 GOSUB 8650
8630 GOSUB A OF 49900
8640 RETURN
8650 REM A=1, with the device G0, if there are residuals to draw
8660 A=0
8670 IF S>0 THEN 8700
8680 PRINT "The points lie exactly on a line."
8690 RETURN
8700 GOSUB 7200
8710 GOSUB 26100
8720 A=1
8730 RETURN
9999 REM OVERLAYS GO HERE
