100 REM MULTIVARIATE PROGRAM 5: POLYNOMIAL REGRESSION
110 REM PURPOSE: fits Y by the powers of one X, or by those that
120 REM partial
130 REM F selects, as D. Borcard (2006) advises.
140 REM METHOD: least squares on the powers of (X-Q2)/Q3, where Q2 is a
150 REM round number near the middle and Q3 a power of two; the result
160 REM is then multiplied out. Each power is tested as it joins the
170 REM lower ones.
180 REM INPUTS: X(N,2), Y first; the degree Q; L0 the level. F2 is 1 to
190 REM keep every power, or 2-4 to select forward, backward or both
200 REM ways, at level L, among the powers of X-C6. F4 picks the
210 REM picture.
220 REM OUTPUTS: those of the coefficients and diagnostics overlays,
230 REM for the powers C2; R2; C3 the p-value of adding each; C7 the
240 REM coefficients of the powers of X-C9, from the power 0 up.
250 REM VARIABLES: those above; Y the table as given, and T its X; C4
260 REM the coefficients as fitted; C5,C8,Q1-Q6,T1, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="POLYNOMIAL REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, moments, coefficients, terms,
1070 REM selection, more, diagnostics
1080 DATA 16,17,-18,19,13,14,32,133,35,0
2000 REM INTRODUCTION
2010 PRINT "This program fits a curve: Y as a sum of powers of one X,"
2020 PRINT "up to the degree you choose."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "The powers of X are the variables of a multiple regression."
3020 PRINT "Each is tested as it joins the lower ones, so the table"
3030 PRINT "shows where to stop: keep the highest degree whose p-value"
3040 PRINT "is small."
3050 PRINT
3060 PRINT "Far from zero, as with years, the powers nearly cancel. So"
3070 PRINT "the equation is also given in powers of X less a number"
3080 PRINT "near its middle, and that form is the one to work from."
3090 PRINT
3100 PRINT "To keep only the powers that stepwise selection picks,"
3110 PRINT "answer M at the end."
3120 PRINT
3130 PRINT "A polynomial says nothing about X beyond the data."
3140 RETURN
4000 REM QUESTIONS
4010 F2=1
4020 IF A0=2 THEN 4140
4030 REM Example: file 26, lead and age
4040 E1=26
4050 E9=0
4060 GOSUB 12000
4070 K0=2
4080 M$="Y|X|the response|the predictor|"
4090 K$="pair"
4100 E2=0
4110 GOSUB 16200
4120 L0=0.95
4130 K9=1
4140 Q$="Degree:"
4150 F$="2"
4160 A3=1
4170 A4=20
4180 GOSUB 11690
4190 GOSUB 12200
4200 Q=A
4210 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C2,C3,C7,C9
5020 M0=0
5030 MAT F0=0
5040 GOSUB 5920
5050 MAT Y=X
5060 A=1
5070 GOSUB 13000
5080 Y$=B$
5090 A=2
5100 GOSUB 13000
5110 X$=B$
5120 REM Put the powers in X, reduce them to R, and choose among them
5130 GOSUB 6080
5140 GOSUB 50200
5150 GOSUB 30200
5160 J=1
5170 MAT I=SEQ(Q)+1
5180 GOSUB 31100
5190 E$="These values of X cannot tell so many powers apart."
5200 IF J5 AND F2=1 THEN 15300
5210 E$=E$&" Measure them from a number near their middle."
5220 IF J5 AND F2=3 THEN 15300
5230 L$="Y is "&Y$
5240 L$=L$&", and X is "
5250 L$=L$&X$
5260 L$=L$&"."
5270 GOSUB 10900
5280 IF F2=1 THEN 5340
5290 F1=F2-1
5300 GOSUB 55250
5310 GOSUB 57100
5320 IF L1(1)=0 THEN 5610
5330 MAT I=SRT(I)
5340 REM Fit them, and multiply the result out
5350 GOSUB 52200
5360 GOSUB 63200
5370 MAT C2=I-1
5380 MAT C4=COL(IDN(K),STK(1,I))*S4
5390 C8=Q2*(F2>1)
5400 GOSUB 6570
5410 MAT T1=COL(ROW(T1,STK(1,I)),STK(1,I))
5420 MAT S4=T1*S4
5430 MAT S5=T1*S5
5440 C=S4(1)
5450 MAT C1=ROW(S4,SEQ(I1)+1)
5460 REM The summary, any steps, the table and the centred form
5470 GOSUB 52900
5480 GOSUB F2>1 OF 57540
5490 GOSUB 53220
5500 GOSUB F2>1 OF 57270
5510 GOSUB 53400
5520 GOSUB 6650
5530 GOSUB 63340
5540 GOSUB 5820
5550 Q$="Do you want the curve drawn?"
5560 GOSUB 26200
5570 IF B0=0 THEN 5590
5580 A=A*F4
5590 GOSUB A OF 5690,63840,63990
5600 RETURN
5610 L$="N = #. No power is kept."
5620 MAT U=STK(N)
5630 GOSUB 13900
5640 GOSUB 14250
5650 GOSUB 63200
5660 GOSUB 57270
5670 GOSUB 5820
5680 RETURN
5690 REM Draw the points and the curve, by Horner's rule
5700 GOSUB 23200
5710 MAT G=T
5720 MAT H=COL(Y,1)
5730 GOSUB 25000
5740 MAT G=LOW(T)+(TOP(T)-LOW(T))*(SEQ(201)-1)/200
5750 MAT H=ZER(201)
5760 FOR Q1=Q+1 TO 1 STEP -1
5770 MAT H=MUL(H,(G-Q2)/Q3)+C4(Q1)
5780 NEXT Q1
5790 GOSUB 25500
5800 GOSUB 26400
5810 RETURN
5820 REM The table as it was given
5830 MAT X=Y
5840 K=2
5850 N$=Y$&"|"
5860 N$=N$&X$
5870 N$=N$&"|"
5880 MAT Y9=X
5890 I$=N$
5900 N2=2
5910 RETURN
5920 REM Refuse data that bear no curve, or not one of this degree
5930 E$="The degree must be a whole number from 1 to 20."
5940 IF Q<1 OR Q>20 OR Q<>INT(Q) THEN 10700
5950 A=3
5960 GOSUB 15100
5970 GOSUB 14900
5980 GOSUB 14850
5990 B$=STR(Q+2)
6000 E$="Too few cases: that degree needs at least"&B$
6010 E$=E$&"."
6020 IF N<Q+2 THEN 15300
6030 MAT T=COL(X,2)
6040 MAT A=NRO(UNQ(T))
6050 E$="X needs more different values than the degree."
6060 IF A<=Q THEN 15300
6070 RETURN
6080 REM Put the powers in X. C9 is the middle, a multiple of Q4.
6090 MAT Q4=10^INT(LGT((TOP(T)-LOW(T))/10))
6100 MAT C9=INT((TOP(T)+LOW(T))/2/Q4+0.5)*Q4
6110 Q2=C9
6120 C8=0
6130 IF F2=1 THEN 6160
6140 Q2=C6
6150 C8=C6
6160 MAT Q3=TOP(ABS(T-Q2))
6165 Q3=2^-INT(-LOG(Q3)/LOG(2))
6170 E$="X is too large or too small for that degree. Change its unit."
6180 IF Q*ABS(LGT(Q3))>250 THEN 15300
6190 GOSUB 6400
6200 IF C8=0 THEN 6230
6210 L$="("&L$
6220 L$=L$&")"
6230 GOSUB 40900
6240 N$=Y$&"|"
6250 MAT X=COL(Y,1)
6260 FOR Q1=1 TO Q
6270 MAT X=JOI(X,((T-Q2)/Q3)^Q1)
6280 N$=N$&L$
6290 GOSUB 6340
6300 N$=N$&B$
6310 NEXT Q1
6320 K=Q+1
6330 RETURN
6340 REM B$ ends the name of the power Q1
6350 B$=STR(Q1)
6360 B$=REP("^",1,1)
6370 B$=SEG(B$,1,3*(Q1>1))
6380 B$=B$&"|"
6390 RETURN
6400 REM L$ is X less C8, in two parts if ten digits cannot hold it
6410 L$=X$
6420 IF LEN(X$)<=14 THEN 6440
6430 L$="X"
6440 Q5=C8
6450 FOR Q6=1 TO 2
6460 IF ABS(Q5)<=Q4/1.0E+6 MAX ABS(C8)*1.0E-15 THEN 6560
6470 B$=SEG("-+",1+(Q5<0),1)
6480 L$=L$&B$
6490 A=ABS(Q5)
6500 A3=17
6510 A4=10
6520 GOSUB 13300
6530 L$=L$&B$
6540 Q5=Q5-SGN(Q5)*VAL(B$)
6550 NEXT Q6
6560 RETURN
6570 REM T1 takes coefficients of the fit to those of powers of X-C8
6580 MAT C5=SEQ(K)=1
6590 MAT T1=C5
6600 FOR Q1=1 TO Q
6610 MAT C5=(ROW(STK(0,C5),SEQ(K))+(C8-Q2)*C5)/Q3
6620 MAT T1=JOI(T1,C5)
6630 NEXT Q1
6640 RETURN
6650 REM The centred form; and each power as it joins the lower ones
6660 REM C5 is the log of each term's greatest size, as in the table
6670 MAT C5=TOP(ABS(T-C8))
6680 MAT C5=LGT(ABS(S4) MAX 1.0E-300)+STK(0,C2)*LGT(C5)
6690 MAT A=TOP(C5)>LGT(100*S(1)) AND TOP(C5)>LGT(10*TOP(ABS(Y3)))
6700 IF A=0 THEN 6730
6710 L$="As printed, those estimates have too few digits to work from."
6720 GOSUB 11100
6730 C8=C9
6740 GOSUB 6570
6750 MAT Q5=TOP(I)
6760 MAT C7=ROW(T1*C4,SEQ(Q5))
6770 R$="Constant|"
6780 FOR Q1=1 TO Q5-1
6790 GOSUB 6340
6800 R$=R$&"u"
6810 R$=R$&B$
6820 NEXT Q1
6830 MAT U=C7
6840 U$="Coefficient|"
6850 REM Q6 digits give the curve to a thousandth of its residuals
6860 MAT C5=TOP(ABS(T-C9))
6870 MAT C5=LGT(ABS(C7) MAX 1.0E-300)+(SEQ(Q5)-1)*LGT(C5)
6880 MAT Q6=INT(TOP(C5)-LGT(S1 MAX 1.0E-300))+5 MAX 5 MIN 12
6890 MAT U1=Q6
6900 IF F2>1 THEN 7080
6910 MAT U=JOI(U,STK(0,CUM(MUL(J4,J4))))
6920 U$=U$&"Cumulative R2|"
6930 MAT U1=STK(Q6,5)
6940 IF J2=0 THEN 7080
6950 MAT C3=ZER(Q)
6960 I5=J2
6970 FOR Q1=Q TO 1 STEP -1
6980 I4=I5+J4(Q1)*J4(Q1)
6990 D2=N-Q1-1
7000 A=1
7010 GOSUB 31500
7020 C3(Q1)=P
7030 I5=I4
7040 NEXT Q1
7050 MAT U=JOI(U,STK(1.0E+301,C3))
7060 U$=U$&"p-value to add|"
7070 MAT U1=STK(Q6,5,4)
7080 GOSUB 6400
7090 L$="The centred form, in powers of u = "&L$
7100 GOSUB 31800
7110 RETURN
8000 REM MORE
8010 R$="Another level for the intervals|Select among the powers|"
8020 R$=R$&"List the influence of each case|"
8030 R$=R$&"Save the residuals with that influence|"
8040 R$=R$&"Draw a normal plot of the residuals|"
8050 GOSUB 58650
8060 GO TO A OF 58700,58900,59320,8080,58790,58960,64060
8070 RETURN
8080 REM Ask how to select, and for the origin C6
8090 GOSUB 57600
8100 F2=F1+1
8110 Q$="Powers of X less what number?"
8120 F$="0"
8130 GOSUB 12300
8140 C6=A
8150 A=1
8160 RETURN
9999 REM OVERLAYS GO HERE
