9999 REM OVERLAY: THE COEFFICIENT TABLE
52000 REM PURPOSE: a fitted model's summary; its estimates, standard
52010 REM errors, t, p-values and intervals; its fitted values and
52020 REM residuals.
52030 REM METHOD: the fit of the moments overlay is refined from the
52040 REM cases, in extended precision, where that is cheap or digits
52050 REM are in doubt. A standard error is the length of a row of S5.
52060 REM INPUTS: those of the moments and terms overlays; L0 the level
52070 REM of the intervals.
52080 REM OUTPUTS: C and C1 the estimates; R5 standard errors, R6 t, R7
52090 REM p-values, R8 and R9 the intervals; S6, S7, S8 and S9(2) the
52100 REM same for the intercept; P$ the terms. S1 the residual
52110 REM deviation on N3 degrees of freedom; R3 adjusted R squared, R4
52120 REM the multiple R; F and its p-value P1. Y3 fitted values, Y4
52130 REM residuals. What cannot be known is deleted.
52140 REM VARIABLES: those above, R0,R1,S0 the table, S3 the t of an
52150 REM interval, S4 the estimates, S5 a root of their covariance.
52200 REM FIT J on the terms I: the regression, its residuals, and then
52210 REM S4 and S5
52220 GOSUB 31250
52230 GOSUB 52800
52240 REM THE ESTIMATES S4, intercept first, and S5 of that regression
52250 IF M0 THEN 52290
52260 MAT A=TOP(J3)>10000 OR ABS(C)<DOT(ABS(C1),ABS(ROW(M,I)))/10000
52270 IF A=0 AND J2>1.0E-8 AND N*I1>50000 THEN 52290
52280 GOSUB 52450
52290 DELETE S1
52300 R2=R2+(1-J2-R2)*(J2<0.5)
52310 N3=N-I1-1
52320 MAT S4=B
52330 MAT S5=J6*SQR(J2/(N3 MAX 1))
52340 IF M3=0 THEN 52440
52350 MAT S4=C1
52360 MAT S5=DIA(S(J)/ROW(S,I))*S5
52370 A=S(J)*SQR(J2*ABS(N-1)/(N3 MAX 1))
52380 IF N=0 THEN 52400
52390 S1=A
52400 IF M2=0 THEN 52440
52410 MAT S4=STK(C,S4)
52420 MAT R1=JOI(A/SQR(N MAX 1),-TRN(ROW(M,I))*S5)
52430 MAT S5=STK(R1,JOI(ZER(I1),S5))
52440 RETURN
52450 REM Fit again from the cases R0, in extended precision. R1 holds
52460 REM each mean that is far enough from zero to be taken away
52470 REM exactly.
52480 MAT R0=COL(X,STK(I,J))
52490 MAT R1=ROW(M,STK(I,J))
52500 MAT R1=MUL(R1,ABS(R1)>2*(TOP(R0,1)-LOW(R0,1)))
52510 MAT R0=R0-CON(N)*TRN(R1)
52520 MAT Y4=COL(R0,I1+1)
52530 MAT R0=JOI(CON(N),COL(R0,SEQ(I1)))
52540 MAT S4=LSR(R0,Y4)
52550 MAT Y4=RSD(R0,S4,Y4)
52560 MAT Y3=COL(X,J)-Y4
52570 REM The intercept gets those means back
52580 MAT R1=TRN(STK(-1,R1))
52590 MAT C=SUM(RSD(R1,STK(S4,-1),0))
52600 MAT C1=ROW(S4,SEQ(I1)+1)
52610 MAT B=MUL(C1,ROW(S,I))/S(J)
52620 MAT J2=SUM((Y4/S(J))^2)/(N-1)*(J2>0)
52630 DELETE R0
52640 RETURN
52800 REM Y3 AND Y4, the fitted values and residuals of J by B on the
52810 REM terms I
52820 DELETE Y3,Y4
52830 IF M0 THEN 52870
52840 MAT R1=(SEQ(K)=J)-COL(IDN(K),I)*B
52850 MAT Y4=W*R1*(S(J)*SQR(N-1))
52860 MAT Y3=COL(X,J)-Y4
52870 RETURN
52900 REM PRINT R SQUARED and the test of the whole model, F and P1
52910 DELETE F,P1,R3
52920 R4=SQR(R2)
52930 IF N THEN 52980
52940 L$="R squared = #, multiple R = #"
52950 MAT U=STK(R2,R4)
52960 GOSUB 13900
52970 RETURN
52980 GOSUB 31450
52990 R3=A
53000 L$="N = #, R squared = #, adjusted R squared = #"
53010 MAT U=STK(N,R2,R3)
53020 GOSUB 13900
53030 IF J2=0 THEN 53210
53040 F=R2/I1/J2*N3
53050 D=F
53060 D1=I1
53070 D2=N3
53080 GOSUB 20800
53090 P1=P
53100 L$="F = # on # and # degrees of freedom, p-value &"
53110 MAT U=STK(F,I1,N3,P1)
53120 GOSUB 13900
53130 IF M3 THEN 53180
53140 L$="Multiple R = #"
53150 MAT U=STK(R4)
53160 GOSUB 13900
53170 RETURN
53180 L$="Multiple R = #, residual standard deviation = #"
53190 MAT U=STK(R4,S1)
53200 GOSUB 13900
53210 RETURN
53220 REM END THE SUMMARY, and warn if the fit is exact
53230 GOSUB 14250
53240 E$="The fit is exact, so there are no tests."
53250 IF J2=0 THEN 10800
53260 RETURN
53300 REM PRINT the coefficients; then each factor's reference level,
53310 REM and its test as a whole
53320 GOSUB 53400
53330 GOSUB 51600
53340 GOSUB 54200
53350 RETURN
53400 REM PRINT THE TABLE S0 of S4 and S5, for the terms I. 1.0E+301 in
53410 REM it stands for a figure that does not exist.
53420 GOSUB 31600
53430 P$=R$
53440 IF M2=0 THEN 53460
53450 R$="Intercept|"&P$
53460 U$="Estimate|"
53470 IF M3 THEN 53490
53480 U$="Standardized|"
53490 MAT S0=JOI(S4,CON(I1+M2,5)*1.0E+301)
53500 MAT U=S4
53510 U1=5+5*(J2=0)
53520 IF N=0 THEN 53790
53530 REM S3 is the t of an interval
53540 A=L0
53550 D1=N3
53560 GOSUB 21900
53570 S3=D
53580 REM The rows' lengths R0, scaled so that no square overflows
53590 MAT R0=TOP(ABS(S5),2) MAX 1.0E-300
53600 MAT R1=SUM((DIA(1/R0)*S5)^2,2)
53610 MAT R0=MUL(R0,SQR(R1))
53620 MAT S0=JOI(S4,R0,COL(S0,STK(3,4)),S4-S3*R0,S4+S3*R0)
53630 IF J2=0 THEN 53790
53640 FOR I2=1 TO I1+M2
53650 S0(I2,3)=S4(I2)/R0(I2)
53660 D=ABS(S0(I2,3))
53670 D1=N3
53680 GOSUB 20300
53690 S0(I2,4)=2*P
53700 NEXT I2
53710 L$="Std. err.|t|p-value|#% low|#% high|"
53720 MAT U=STK(100*L0,100*L0)
53730 GOSUB 14000
53740 U$=U$&L$
53750 MAT U=S0
53760 REM A narrow interval needs more digits, to tell its ends apart
53770 MAT A=INT(LGT(TOP(ABS(COL(S0,3))) MAX 1))+2 MAX 5 MIN 10
53780 MAT U1=STK(A,4,4,4,A,A)
53790 GOSUB 13700
53800 MAT R1=1
53900 REM THE RESULTS from the table S0, whose estimates are in column
53910 REM R1. A list R1 takes several tables that stand side by side.
53920 DELETE R5,R6,R7,R8,R9,S6,S7,S8,S9
53930 IF N=0 THEN 54090
53940 MAT R0=ROW(S0,SEQ(I1)+M2)
53950 MAT A=LOW(COL(S0,R1+3))<=1
53960 IF A=0 THEN 53990
53970 MAT R6=COL(R0,R1+2)
53980 MAT R7=COL(R0,R1+3)
53990 IF M3=0 THEN 54090
54000 MAT R5=COL(R0,R1+1)
54010 MAT R8=COL(R0,R1+4)
54020 MAT R9=COL(R0,R1+5)
54030 IF M2=0 THEN 54090
54040 S6=S0(1,2)
54050 MAT S9=STK(S0(1,5),S0(1,6))
54060 IF A=0 THEN 54090
54070 S7=S0(1,3)
54080 S8=S0(1,4)
54090 RETURN
54200 REM TEST as a whole each factor that has several indicators among
54210 REM I
54220 IF N*J2=0 OR J$="" THEN 54400
54230 FOR M9=1 TO N2
54240 MAT R1=ROW(M6,I)=M9
54250 IF SUM(R1)<2 THEN 54390
54260 GOSUB 54500
54270 I4=J2+A
54280 I5=J2
54290 A=SUM(R1)
54300 D2=N3
54310 GOSUB 31500
54320 L$=" as a whole: F = # on # and # d.f., p-value &"
54330 MAT U=STK(D,D1,D2,P)
54340 GOSUB 14000
54350 A=M9
54360 GOSUB 51250
54370 L$=B$&L$
54380 GOSUB 10900
54390 NEXT M9
54400 RETURN
54500 REM A is what R2 would lose without those of I that R1 marks
54510 MAT R0=QRR(TRN(SEL(J6,R1)))
54520 MAT R0=TRN(INV(R0))*SEL(B,R1)
54530 MAT A=DOT(R0,R0)
54540 RETURN
