9999 REM OVERLAY: REGRESSION DIAGNOSTICS
63000 REM PURPOSE: the cases and the terms that a fit should make one
63010 REM doubt, and the plots of its residuals.
63020 REM METHOD: a case's leverage is its diagonal element of the hat
63030 REM matrix. A standardized residual is over its own standard
63040 REM error, which comes from all the cases.
63050 REM INPUTS: the fit of J on the I1 terms I, from the coefficients
63060 REM overlay; for a plot, the device G0.
63070 REM OUTPUTS: W1 standardized residuals, W2 leverages, W3 Cook's
63080 REM distances. 1.0E+301 stands for a figure that does not exist.
63090 REM VARIABLES: those above, W0,W9.
63200 REM W1, W2 AND W3 of each case
63210 DELETE W1,W2,W3
63220 IF M0 THEN 63330
63230 MAT W2=CON(N)/N
63240 IF I1=0 THEN 63270
63250 MAT W0=W*(COL(IDN(K),I)*J6)
63260 MAT W2=W2+SUM(MUL(W0,W0),2) MIN 1
63270 REM W0 marks the cases that are fitted exactly whatever their Y
63280 MAT W0=W2>1-1.0E-9 OR J2=0
63290 MAT W9=1-W2 MAX 1.0E-9
63300 MAT W1=Y4/S(J)/SQR((J2+(J2=0))*(N-1)/(N-I1-1)*W9)
63310 MAT W3=MUL(MUL(W1,W1),W2/W9)/(I1+1)+1.0E+301*W0
63320 MAT W1=W1+1.0E+301*W0
63330 RETURN
63340 REM PRINT the case that stands out by each of them
63350 IF M0 OR J2=0 OR B0=2 THEN 63470
63360 GOSUB 11200
63380 L$="Largest standardized residual = #"
63390 MAT W0=W1
63400 GOSUB 63480
63410 L$="Largest leverage = #"
63420 MAT W0=W2
63430 GOSUB 63480
63440 L$="Largest Cook's distance = #"
63450 MAT W0=W3
63460 GOSUB 63480
63470 RETURN
63480 REM Print L$ with the largest of W0, and its case W9
63490 MAT U=MUL(ABS(W0),W0<1.0E+300)
63500 MAT W9=LOW(SEL(SEQ(N),U=>TOP(U)*(1-1.0E-9)))
63510 MAT U=STK(W0(W9))
63520 GOSUB 14000
63530 L$=L$&", for case "
63540 A=W9
63550 GOSUB 40372
63600 L$=L$&B$
63610 GOSUB 10900
63620 RETURN
63630 REM WARN of the terms whose variance the other columns inflate
63640 REM tenfold. What a factor's indicators do to each other is left
63650 REM out, as that depends on its reference level.
63660 MAT W0=J3
63670 FOR M9=1 TO N2
63680 MAT R1=ROW(M6,I)=M9
63690 IF SUM(R1)<2 THEN 63730
63700 MAT R0=INV(QRR(COL(R,SEL(I,R1))))
63710 MAT R0=SUM(MUL(R0,R0),2)
63720 MAT W0=W0/(1+MUL(R1,ROW(R0,CUM(R1) MAX 1)-1))
63730 NEXT M9
63740 MAT W9=SUM(W0=>10)
63750 IF W9=0 THEN 63830
63760 MAT A=SUM(ROW(ORD(-W0),1))
63770 L$="@ has a variance inflation factor (VIF) of #"
63780 IF W9=1 THEN 63800
63790 L$=L$&", and other terms also have 10 or more"
63800 L$=L$&". Collinearity makes such coefficients unstable."
63810 MAT U=STK(I(A),J3(A))
63820 GOSUB 13950
63830 RETURN
63840 REM DRAW the residuals against the fitted values
63850 GOSUB 23200
63860 MAT G=Y3
63870 MAT H=Y4
63880 A=1
63890 GOSUB 13000
63900 X$="Fitted "&B$
63910 Y$="Residual"
63920 GOSUB 25000
63930 O4=0
63940 O5=0
63950 G7=2
63960 GOSUB 25600
63970 GOSUB 26400
63980 RETURN
63990 REM DRAW the standardized residuals against normal quantiles
64000 E$="The fit is exact, so there is no normal plot."
64010 IF J2=0 THEN 10800
64020 MAT H=SEL(W1,W1<1.0E+300)
64030 GOSUB 26700
64040 GOSUB 26400
64050 RETURN
64060 REM ASK for the device and draw that plot, as an item under M
64070 IF M0 THEN 59280
64080 GOSUB 26100
64090 GOSUB 63990
64100 A=0
64110 RETURN
