100 REM MULTIVARIATE PROGRAM 1: MULTIPLE REGRESSION
110 REM PURPOSE: explains Y by several X, after D. Borcard (2006).
120 REM METHOD: least squares by QR. A contribution is the standardized
130 REM coefficient times the simple correlation; they add up to R
140 REM squared.
150 REM INPUTS: X(N,K), Y first; or a matrix (see the moments overlay),
160 REM with means M4 if F2=1 and standard deviations M5 if F3=1. F0
170 REM marks codes. L0 the level. F1=1 predicts at Y0. F4 picks the
180 REM picture and F5 marks its column.
190 REM OUTPUTS: those of the coefficients and diagnostics overlays; B
200 REM standardized coefficients; C3 contributions; C4 partial
210 REM correlations; J3 inflation; Y1 the prediction, with the
220 REM intervals Y2(2) for a new case and P5(2) for the mean.
230 REM VARIABLES: those above; C6 the correlations, Q the number of
240 REM terms; C7-C9,Q1-Q3,T, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="MULTIPLE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, moments, coefficients, terms, more,
1070 REM diagnostics, perspective
1080 DATA 16,17,-18,19,13,14,133,35,-36,0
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
3140 PRINT
3150 PRINT "A column of words gets a coefficient for each word but the"
3160 PRINT "first: how far Y lies above its value for that first word."
3170 PRINT "For categories that are coded as numbers, for the influence"
3180 PRINT "of each case and for more plots, answer M at the end."
3190 RETURN
4000 REM QUESTIONS
4010 REM Examples: file 23 the plants, 25 the Bidonia matrix
4020 E1=23
4030 E9=25
4040 P$="0"
4050 I$="3,4"
4060 J$="2,3"
4070 GOSUB 31900
4080 GOSUB 32350
4090 GOSUB 32400
4100 F1=0
4110 F2=0
4120 F3=0
4130 K9=1
4140 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C4
5020 REM Make the terms, reduce them to R, and take any given moments
5030 GOSUB 50200
5040 GOSUB 30200
5050 GOSUB 5300
5060 J=1
5070 Q=K-1
5080 MAT I=SEQ(Q)+1
5085 MAT C6=TRN(R)*R
5090 REM Fit the model, and find each case's influence
5100 GOSUB 52200
5110 GOSUB 63200
5120 REM The summary, with the prediction that a report asks for
5130 GOSUB 51510
5140 GOSUB 52900
5150 IF F1=0 THEN 5170
5160 GOSUB 5900
5170 GOSUB 53220
5175 REM Warn of an extrapolation, of close pairs of X and of inflation
5180 IF F1=0 THEN 5193
5190 GOSUB 6400
5193 GOSUB 5700
5196 GOSUB 63630
5200 REM The two tables, and the cases that stand out
5210 GOSUB 53300
5220 GOSUB 5500
5230 GOSUB 63340
5260 REM A dialogue offers predictions and plots; a report draws one
5270 GOSUB 1+(B0>0) OF 6600,7200
5280 RETURN
5300 REM M and S from the means M4 and deviations M5, if given
5310 IF F2+F3=0 THEN 5440
5320 E$="Give a mean and a deviation for Y and then for each X."
5330 IF F2=0 THEN 5380
5340 MAT A=NRO(M4)
5350 IF A<>K THEN 10700
5360 MAT M=M4
5370 M2=1
5380 IF F3=0 THEN 5430
5390 MAT A=NRO(M5)<>K OR LOW(M5)<=0
5400 IF A THEN 10700
5410 MAT S=M5
5420 M3=1
5430 M2=M2*M3
5440 RETURN
5500 REM Print each term's share of R squared, and its inflation
5520 MAT C3=MUL(B,ROW(COL(C6,1),I))
5530 MAT U=JOI(C3,J3)
5540 U$="Contribution|VIF|"
5550 IF M3=0 THEN 5580
5560 MAT U=JOI(B,U)
5570 U$="Standardized|"&U$
5580 IF J2=0 THEN 5620
5590 MAT C4=B/SQR(MUL(B,B)+J2*J3)
5600 MAT U=JOI(U,C4)
5610 U$=U$&"Partial r|"
5620 R$=P$
5630 MAT U1=5*CON(NCO(U))
5640 GOSUB 13700
5650 RETURN
5700 REM Warn of up to five pairs of X that are correlated at 0.8
5710 Q2=0
5720 FOR Q1=3 TO K
5730 FOR C9=2 TO Q1-1
5740 IF Q1>K OR Q2=5 THEN 5810
5750 IF ABS(C6(Q1,C9))<0.8 OR M6(Q1)=M6(C9) THEN 5810
5760 Q2=Q2+1
5770 L$="@ and @ are correlated at #, so their coefficients "
5780 L$=L$&"are unstable."
5790 MAT U=STK(C9,Q1,C6(Q1,C9))
5800 GOSUB 13950
5810 NEXT C9
5820 NEXT Q1
5830 RETURN
5900 REM Print Y1, Y2 and P5 at the case Y0, which is C7 as terms. Q3 is
5910 REM its leverage, or -1 if there is no prediction.
5920 E$="A prediction needs raw data, or the means and deviations."
5930 IF M2*M3=0 THEN 10700
5940 MAT A=NRO(Y0)
5950 E$="Give one value to predict from for each X."
5960 IF A<>N2-1 THEN 10700
5970 MAT C7=ROW(STK(0,Y0),M6)
5980 MAT C8=C7=M7 AND ROW(N0,M6)
5990 MAT C7=ROW(MUL(C7,NOT ROW(N0,M6))+C8,I)
6000 REM C8 marks the factors that are given a level that no case has
6010 MAT C8=N0 AND M8<>STK(0,Y0) AND GSM(C8,M6)=0
6020 IF SUM(C8) THEN 6250
6030 MAT C8=C7-ROW(M,I)
6040 MAT Y1=M(1)+DOT(C1,C8)
6050 L$="Predicted Y = #"
6060 MAT U=STK(Y1)
6070 GOSUB 13900
6080 Q3=0
6090 IF N=0 THEN 6240
6100 MAT C8=TRN(J6)*(C8/ROW(S,I))
6110 MAT Q3=1/N+DOT(C8,C8)/(N-1)
6120 IF J2=0 THEN 6240
6130 A=L0
6140 D1=N3
6150 GOSUB 21900
6160 MAT P5=Y1+D*S1*SQR(Q3)*STK(-1,1)
6170 MAT Y2=Y1+D*S1*SQR(1+Q3)*STK(-1,1)
6180 L$="   #% interval for the mean: # to #"
6190 MAT U=STK(100*L0,P5)
6200 GOSUB 13900
6210 L$="   #% interval for a new case: # to #"
6220 MAT U=STK(100*L0,Y2)
6230 GOSUB 13900
6240 RETURN
6250 Q3=-1
6260 L$="There is no prediction, as no case in use has that "
6270 L$=L$&"level of "
6280 MAT A=LOW(SEL(SEQ(N2),C8))
6290 GOSUB 51250
6300 L$=L$&B$
6310 L$=L$&"."
6320 E$=L$
6330 IF B0 THEN 10700
6340 GOSUB 10900
6350 RETURN
6400 REM Warn if the case C7 lies outside the data
6410 IF M0 OR Q3<0 THEN 6580
6420 MAT T=JOI(ROW(LOW(X,1),I),ROW(TOP(X,1),I))
6430 MAT C8=C7<COL(T,1) OR C7>COL(T,2)
6440 IF SUM(C8)=0 THEN 6530
6450 FOR Q1=1 TO Q
6460 IF C8(Q1)=0 THEN 6510
6470 L$="@ = # lies outside the data (# to #), so the "
6480 L$=L$&"prediction is an extrapolation."
6490 MAT U=STK(Q1+1,C7(Q1),T(Q1,1),T(Q1,2))
6500 GOSUB 13950
6510 NEXT Q1
6520 RETURN
6530 MAT A=Q3>TOP(W2)*(1+1.0E-9)
6540 E$="Each value is within its range, but together they lie "
6550 E$=E$&"outside the data, so the prediction is an "
6560 E$=E$&"extrapolation."
6570 IF A THEN 10800
6580 RETURN
6600 REM Offer predictions, and then two plots
6610 GOSUB 11200
6620 IF M2*M3 THEN 6650
6630 PRINT "For the raw equation, answer M and give the means."
6640 RETURN
6650 Q$="Do you want a prediction?"
6660 GOSUB 12100
6670 IF A=0 THEN 6730
6680 GOSUB 6930
6690 GOSUB 11200
6700 GOSUB 5900
6710 GOSUB 6400
6720 GO TO 6600
6730 IF M0 THEN 6920
6740 Q$="Do you want the residuals plotted?"
6750 GOSUB 26200
6760 GOSUB A OF 63840
6770 IF Q=1 THEN 6920
6780 Q$="Do you want the partial regression drawn?"
6790 GOSUB 26200
6800 IF A=0 THEN 6920
6810 Q$="For which X, counting from 1?"
6820 REM The first term that is no indicator is offered
6830 MAT T=ROW(N0,ROW(M6,I))
6840 MAT A=SUM(ROW(ORD(T),1))
6850 F$=STR(A)
6860 F$=REP("",1,1)
6870 A3=1
6880 A4=Q
6890 GOSUB 12200
6900 Q2=A+1
6910 GOSUB 7280
6920 RETURN
6930 REM Ask for the case Y0; with factors, a column at a time
6940 IF J$<>"" THEN 7000
6950 Q$="The value of each X, in order:"
6960 A5=Q
6970 GOSUB 12400
6980 MAT Y0=ROW(V,SEQ(Q))
6990 RETURN
7000 GOSUB 51200
7010 MAT Y0=ZER(K-1)
7020 FOR Q1=2 TO K
7030 A=Q1
7040 GOSUB 13000
7050 Q$=B$&":"
7060 A=Q1
7070 GOSUB 39200
7080 Y0(Q1-1)=A
7090 NEXT Q1
7100 GOSUB 50200
7110 RETURN
7200 REM Draw the picture F4. The term Q2 is that of the column marked,
7210 REM or else the last that is no indicator.
7220 IF B1=0 OR M0 THEN 7270
7230 G0=32
7240 MAT Q2=2*ROW(F5,M6)+(NOT ROW(N0,M6))
7245 MAT Q2=ORD(ROW(Q2,I))
7250 MAT Q2=SUM(ROW(Q2,Q))+1
7260 GOSUB F4+(F4=1 AND Q=1) OF 7280,63840,63990,8500
7270 RETURN
7280 REM Y on the other X (Q1) that is closest to this one (Q2), Y on
7290 REM this one, this on the other, and Y on what the others leave of
7300 REM this one. An indicator is the other X only for want of a
7310 REM better.
7320 MAT C8=SEL(I,I<>Q2)
7330 MAT T=ROW(N0,M6)-ABS(COL(C6,Q2))
7335 MAT T=ORD(ROW(T,C8))
7340 MAT Q1=SUM(ROW(C8,ROW(T,1)))
7350 GOSUB 23200
7360 FOR C9=1 TO 4
7370 GOSUB 23400
7380 G1=14+66*(C9>2)
7390 G2=G1+46
7400 G3=19+45*(C9=1 OR C9=3)
7410 G4=G3+26
7420 A=Q1+(Q2-Q1)*(C9=2 OR C9=4)
7430 MAT G=COL(X,A)
7440 GOSUB 13000
7450 X$=B$
7460 A=1+(Q2-1)*(C9=3)
7470 MAT H=COL(X,A)
7480 GOSUB 13000
7490 Y$=B$
7500 IF C9<4 THEN 7580
7510 MAT G=COL(W,Q2)-COL(W,C8)*LSQ(COL(R,C8),COL(R,Q2))
7520 MAT G=G*S(Q2)*SQR(N-1)
7530 G$="with the other X held fixed"
7540 O1=G1+23
7550 O2=G3-10.6
7560 O3=0.5
7570 GOSUB 23600
7580 GOSUB 25900
7590 NEXT C9
7600 GOSUB 26400
7610 RETURN
8000 REM MORE
8010 R$="Another level for the intervals|"
8020 IF M0 THEN 8130
8030 R$=R$&"Take columns of codes as factors|"
8040 R$=R$&"List the influence of each case|"
8050 R$=R$&"Save the residuals with that influence|"
8060 R$=R$&"Draw a normal plot of the residuals|"
8070 IF Q<>2 THEN 8090
8080 R$=R$&"Draw the regression plane|"
8090 GOSUB 58650
8100 Y5=2
8110 GO TO A OF 58700,58900,59320,59410,58790,58960,64060,8170
8120 RETURN
8130 R$=R$&"The raw equation, from means and deviations|"
8140 GOSUB 58650
8150 GO TO A OF 58700,58900,59320,8230
8160 RETURN
8170 REM Ask for the device, and draw the plane
8180 GOSUB 26100
8190 GOSUB 50200
8200 GOSUB 8500
8210 A=0
8220 RETURN
8230 REM Ask for the means M4, and of correlations the deviations M5
8240 MAT F3=TOP(ABS(DIA(X)-1))=0
8250 MAT M4=ZER(K)
8260 MAT M5=CON(K)
8270 FOR Q1=1 TO K
8280 A=Q1
8290 GOSUB 13000
8300 Q$="Mean of "&B$
8310 Q$=Q$&":"
8320 GOSUB 12300
8330 M4(Q1)=A
8340 IF F3=0 THEN 8400
8350 Q$="Its standard deviation:"
8360 A3=0
8370 A4=1.0E+300
8380 GOSUB 39100
8390 M5(Q1)=A
8400 NEXT Q1
8410 F2=1
8420 A=1
8430 RETURN
8500 REM The plane of two X. Row I1 of T is the middle, half-width and
8510 REM step of that X's range. The half-width takes the sign of the
8520 REM slope, so that the plane rises away from the eye and is never
8530 REM seen edge on.
8540 E$="The regression plane needs exactly two terms."
8550 IF Q<>2 THEN 10700
8560 GOSUB 23200
8570 MAT T=ZER(2,3)
8580 FOR I1=1 TO 2
8590 MAT O4=LOW(COL(X,I1+1))
8600 MAT O5=TOP(COL(X,I1+1))
8610 O6=0
8620 O7=4
8630 GOSUB 23700
8640 T(I1,1)=(O4+O5)/2
8650 T(I1,2)=(O5-O4)/2*(1-2*(C1(I1)<0))
8660 T(I1,3)=O6
8670 NEXT I1
8680 REM The plane is C9 high in the middle, and rises C8 to each edge
8690 MAT C9=M(1)+DOT(C1,COL(T,1)-ROW(M,I))
8700 MAT C8=MUL(C1,COL(T,2))
8710 MAT O4=LOW(COL(X,1)) MIN C9-SUM(C8)
8720 MAT O5=TOP(COL(X,1)) MAX C9+SUM(C8)
8730 GOSUB 34100
8740 FOR I1=1 TO 2
8750 GOSUB 8810
8760 GOSUB 8990
8770 NEXT I1
8780 GOSUB 9100
8790 GOSUB 26400
8800 RETURN
8810 REM The scale of X number I1, from the near corner outwards
8820 O4=T(I1,1)-ABS(T(I1,2))
8830 O5=T(I1,1)+ABS(T(I1,2))
8840 O6=T(I1,3)
8850 A=I1+1
8860 GOSUB 13000
8870 G$=B$
8880 H9=33
8890 GOSUB 23900
8900 GOSUB 34650
8910 W8=0
8920 FOR Q1=0 TO INT((O5-O4)/O6+0.5)
8930 H0=T(I1,1)-T(I1,2)+Q1*O6*SGN(T(I1,2))
8940 GOSUB 24100
8950 A=(H0-T(I1,1))/T(I1,2)
8960 GOSUB 34490
8970 NEXT Q1
8980 RETURN
8990 REM Five lines of the plane, at fixed values of X number I1
9000 FOR Q1=-1 TO 1 STEP 0.5
9010 FOR Q2=-1 TO 1 STEP 2
9020 W4=Q1*(I1=1)+Q2*(I1=2)
9030 W5=Q2*(I1=1)+Q1*(I1=2)
9040 W6=C9+C8(1)*W4+C8(2)*W5
9050 W7=20+(Q2<0)
9060 GOSUB 34710
9070 NEXT Q2
9080 NEXT Q1
9090 RETURN
9100 REM Each case, joined to the plane; of many, every Q2th
9110 Q2=INT((N+499)/500)
9120 G5=2
9130 O3=0.5-0.2*(N>100)
9140 FOR Q1=1 TO N STEP Q2
9150 W4=(X(Q1,2)-T(1,1))/T(1,2)
9160 W5=(X(Q1,3)-T(2,1))/T(2,2)
9170 W6=Y3(Q1)
9180 W7=21
9190 GOSUB 34710
9200 W6=X(Q1,1)
9210 W7=20
9220 GOSUB 34710
9230 GOSUB 25300
9240 NEXT Q1
9250 L$="Each case is joined to its fitted value on the plane"
9260 IF Q2=1 THEN 9300
9270 L$="One case in # is drawn, joined to the plane"
9280 MAT U=STK(Q2)
9290 GOSUB 14000
9300 G$=L$
9310 O1=65
9320 O2=11
9330 O3=0.5
9340 GOSUB 23600
9350 RETURN
9999 REM OVERLAYS GO HERE
