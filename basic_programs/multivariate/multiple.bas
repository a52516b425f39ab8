100 REM MULTIVARIATE PROGRAM 1: MULTIPLE REGRESSION
110 REM PURPOSE: explains Y by several X, after D. Borcard (2006).
120 REM METHOD: least squares by QR. A contribution is the standardized
130 REM coefficient times the simple correlation; they add up to R
140 REM squared.
150 REM INPUTS: X(N,K), Y first; or a matrix (see the moments overlay),
160 REM with means M4 if F2=1 and standard deviations M5 if F3=1. F1=1
170 REM predicts at Y0. F4 picks the picture and F5(K) marks its
180 REM variable.
190 REM OUTPUTS: C, C1 and B the equation; C2 standard errors; C3
200 REM contributions; C4 partial correlations, C5 their risks; J3
210 REM inflation; R2, R3 adjusted, R4 its root; S1 the error of the
220 REM estimate; F and P1; Y1 the prediction, Y2(2) its 95% interval.
230 REM VARIABLES: those above, C6-C9,Q,Q1,Q2,Y, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="MULTIPLE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,18,19,0
2000 REM INTRODUCTION
2010 PRINT "This program explains one variable by several others at"
2020 PRINT "once. Each coefficient is the effect of its variable with"
2030 PRINT "the others held fixed, which can be the opposite of its"
2040 PRINT "effect alone."
2050 RETURN
3000 REM EXPLANATION
3010 PRINT "Standardized coefficients are in standard deviations, so"
3020 PRINT "they can be compared. Each one times its simple correlation"
3030 PRINT "with Y is that variable's contribution to R squared; a"
3040 PRINT "contribution can be negative."
3050 PRINT
3060 PRINT "F tests the whole equation. Each partial correlation has"
3070 PRINT "its own test, which is also the test of the coefficient."
3080 PRINT "The tests assume independent, normal errors of equal"
3090 PRINT "variance."
3100 PRINT
3110 PRINT "Predictors correlated at 0.8 or more make the coefficients"
3120 PRINT "unstable, though not the predictions. The variance"
3130 PRINT "inflation (VIF) shows by how much."
3140 RETURN
4000 REM QUESTIONS
4010 E1=23
4020 E9=25
4030 P$="0"
4040 I$="3,4"
4050 J$="2,3"
4060 GOSUB 31900
4070 GOSUB 32300
4080 GOSUB 32400
4090 F1=0
4100 F2=0
4110 F3=0
4120 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C2,C4,C5,F,P1,R3,S1
5020 GOSUB 30200
5030 IF F2+F3=0 THEN 5050
5040 GOSUB 6220
5050 J=1
5060 Q=K-1
5070 MAT I=SEQ(Q)+1
5080 GOSUB 31200
5090 R4=SQR(R2)
5100 MAT C6=TRN(R)*R
5110 MAT C3=MUL(B,ROW(COL(C6,1),I))
5120 E$="Y is "
5130 A=1
5140 GOSUB 13200
5150 L$=E$&"."
5160 GOSUB 10900
5170 GOSUB 31700
5180 IF J2>0 THEN 5240
5190 E$="The fit is exact, so there are no tests."
5200 GOSUB 10800
5210 MAT U=JOI(C3,J3)
5220 U$="Contribution|VIF|"
5230 GO TO 5410
5240 MAT C4=B/SQR(MUL(B,B)+J2*J3)
5250 MAT U=JOI(C3,J3,C4)
5260 U$="Contrib.|VIF|Partial r|Risk|Std. error|"
5270 IF N=0 THEN 5410
5280 MAT C5=ZER(Q)
5290 FOR Q1=1 TO Q
5300 D1=1
5310 D2=N-K
5320 D=B(Q1)*B(Q1)/J3(Q1)/J2*D2
5330 GOSUB 20800
5340 C5(Q1)=P
5350 NEXT Q1
5360 MAT U=JOI(U,C5)
5370 IF M3=0 THEN 5410
5380 S1=S(1)*SQR(J2*(N-1)/(N-K))
5390 MAT C2=S1*SQR(J3/(N-1))/ROW(S,I)
5400 MAT U=JOI(U,C2)
5410 U1=5
5420 GOSUB 13700
5430 GOSUB 11200
5440 PRINT "R squared = ";R2;"   R = ";R4
5450 IF N=0 THEN 5600
5460 GOSUB 31400
5470 R3=A
5480 PRINT "Adjusted R squared = ";R3;"   Cases = ";N
5490 IF J2=0 THEN 5600
5500 F=R2/Q/J2*(N-K)
5510 D=F
5520 D1=Q
5530 D2=N-K
5540 GOSUB 20800
5550 P1=P
5560 PRINT "F = ";F;" on ";D1;" and ";D2;" degrees of freedom"
5570 L$="Risk in rejecting 'Y is unrelated to every X': "
5580 A=P1
5590 GOSUB 14600
5600 Q2=0
5610 FOR Q1=3 TO K
5620 FOR C9=2 TO Q1-1
5630 IF Q1>K OR Q2=5 THEN 5800
5640 IF ABS(C6(Q1,C9))<0.8 THEN 5800
5650 Q2=Q2+1
5660 E$=""
5670 A=C9
5680 GOSUB 13200
5690 E$=E$&" and "
5700 A=Q1
5710 GOSUB 13200
5720 A=C6(Q1,C9)
5730 A3=6
5740 A4=3
5750 GOSUB 13300
5760 E$=E$&" are correlated at "
5770 E$=E$&B$
5780 E$=E$&", so their coefficients are unstable."
5790 GOSUB 10800
5800 NEXT C9
5810 NEXT Q1
5820 IF B0=0 THEN 5960
5830 IF F1=0 THEN 5900
5840 E$="A prediction needs raw data, or the means and deviations."
5850 IF M2*M3=0 THEN 10700
5860 MAT A=NRO(Y0)
5870 E$="Give one value to predict from for each X."
5880 IF A<>Q THEN 10700
5890 GOSUB 6350
5900 IF B1=0 OR M0 THEN 6340
5910 G0=32
5920 MAT Q2=TOP(MUL(F5,SEQ(K)))
5930 Q2=Q2+K*(Q2<2)
5940 IF F4=2 OR Q=1 THEN 6470
5950 GO TO 6600
5960 IF M0 THEN 6340
5970 GOSUB 11200
5980 Q$="Do you want a prediction?"
5990 GOSUB 12100
6000 IF A=0 THEN 6070
6010 Q$="The value of each X, in order:"
6020 A5=Q
6030 GOSUB 12400
6040 MAT Y0=ROW(V,SEQ(Q))
6050 GOSUB 6350
6060 GO TO 5980
6070 Q$="Do you want the residuals plotted?"
6080 GOSUB 26200
6090 IF A=0 THEN 6110
6100 GOSUB 6470
6110 IF Q=1 THEN 6340
6120 Q$="Do you want the partial regression drawn?"
6130 GOSUB 26200
6140 IF A=0 THEN 6340
6150 Q$="For which X, counting from 1?"
6160 F$="1"
6170 A3=1
6180 A4=Q
6190 GOSUB 12200
6200 Q2=A+1
6210 GO TO 6600
6220 E$="Give a mean and a deviation for Y and then for each X."
6230 IF F2=0 THEN 6280
6240 MAT A=NRO(M4)
6250 IF A<>K THEN 10700
6260 MAT M=M4
6270 M2=1
6280 IF F3=0 THEN 6330
6290 MAT A=NRO(M5)<>K OR LOW(M5)<=0
6300 IF A THEN 10700
6310 MAT S=M5
6320 M3=1
6330 M2=M2*M3
6340 RETURN
6350 MAT Y1=C+DOT(C1,Y0)
6360 GOSUB 11200
6370 PRINT "Predicted Y = ";Y1
6380 IF N*J2=0 THEN 6340
6390 MAT C7=TRN(J6)*((Y0-ROW(M,I))/ROW(S,I))
6400 D0=2
6410 D1=N-K
6420 P=0.025
6430 GOSUB 21500
6440 MAT Y2=Y1+D*S1*SQR(1+1/N+DOT(C7,C7)/(N-1))*STK(-1,1)
6450 PRINT "95% interval for a new case: ";Y2(1);" to ";Y2(2)
6460 RETURN
6470 GOSUB 23200
6480 MAT G=C+COL(X,I)*C1
6490 MAT H=COL(X,1)-G
6500 A=1
6510 GOSUB 13000
6520 X$="Fitted "&B$
6530 Y$="Residual"
6540 GOSUB 25000
6550 O4=0
6560 O5=0
6570 G7=2
6580 GOSUB 25600
6590 GO TO 26400
6600 REM Y on the other X (Q1) that is closest to this one (Q2), Y on
6610 REM this one, this on the other, and Y on what the others leave of
6620 REM this one
6630 MAT C8=SEL(I,I<>Q2)
6640 MAT Q1=SUM(ROW(C8,ROW(ORD(-ABS(ROW(COL(C6,Q2),C8))),1)))
6650 GOSUB 23200
6660 FOR C9=1 TO 4
6670 GOSUB 23400
6680 G1=14+66*(C9>2)
6690 G2=G1+46
6700 G3=19+45*(C9=1 OR C9=3)
6710 G4=G3+26
6720 A=Q1+(Q2-Q1)*(C9=2 OR C9=4)
6730 MAT G=COL(X,A)
6740 GOSUB 13000
6750 X$=SEG(B$,1,30)
6760 A=1+(Q2-1)*(C9=3)
6770 MAT H=COL(X,A)
6780 GOSUB 13000
6790 Y$=B$
6800 IF C9<4 THEN 6850
6810 MAT G=COL(W,Q2)-COL(W,C8)*LSQ(COL(R,C8),COL(R,Q2))
6820 MAT G=G*S(Q2)*SQR(N-1)
6830 X$=SEG(X$,1,16)
6840 X$=X$&", rest held fixed"
6850 GOSUB 25900
6860 NEXT C9
6870 GO TO 26400
9999 REM OVERLAYS GO HERE
