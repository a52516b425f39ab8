9999 REM OVERLAY: IMHOF'S INTEGRAL
34800 REM PURPOSE: the chance that a weighted sum of chi-squares exceeds
34810 REM D.
34820 REM METHOD: J. P. Imhof (1961): 1/2 plus the integral over U of
34830 REM SIN(theta)/(U*rho)/PI. The trapezoid rule runs on T, with
34840 REM U=C*LOG(1+EXP(T)), so the points are spaced by ratio near zero
34850 REM and four or more to a wave far out. A smooth taper ends the
34860 REM waves. The error is below 1.0E-7. A small tail would be lost
34870 REM in that, so it is integrated again along a path through the
34880 REM saddlepoint, where its digits are kept.
34890 REM INPUTS: T3 the weights, T4 their degrees of freedom, D (0 or
34900 REM more). All three are changed.
34910 REM OUTPUTS: P.
34920 REM VARIABLES: F5-F9,J7-J9,T0,T3-T9.
34950 REM P is the chance that the weighted sum exceeds D
34960 MAT F5=TOP(T3)
34970 MAT T3=T3/F5
34980 D=D/F5
34990 P=1
35000 MAT F6=D-DOT(T3 MIN 0,T4)
35010 IF F6<1.0E-100 THEN 35150
35020 MAT F6=NRO(T3)
35030 IF F6<=2000 THEN 35050
35040 GOSUB 35160
35050 T0=0
35060 GOSUB 35440
35070 P=P+0.5 MIN 1
35080 IF P>1.0E-5 THEN 35150
35090 REM Move to the saddlepoint, and integrate there
35100 GOSUB 35280
35110 P=0
35120 IF J7<-680 THEN 35150
35130 GOSUB 35440
35140 P=EXP(J7)*(P MAX 0)
35150 RETURN
35160 REM Merge weights within 0.2% of each other, keeping the mean and
35170 REM the variance of their sum. This bounds the work.
35180 MAT T7=ABS(T3) MAX 1.0E-15
35190 MAT T8=2*INT(500*LOG(T7))+(T3<0)
35200 MAT T9=GSM(MUL(T4,T7),T8)
35210 MAT T7=GSM(MUL(T4,T7^2),T8)/T9
35220 MAT T4=T9/T7
35230 MAT T3=MUL(T7,1-2*(GSM(T3<0,T8)>0))
35240 MAT F5=TOP(T3)
35250 MAT T3=T3/F5
35260 D=D/F5
35270 RETURN
35280 REM Tilt the sum by T0, found by halving, so that its mean is D.
35290 REM The tail is then EXP(J7) times the integral. F5 is 1-T0.
35300 F6=-60
35310 F7=0
35320 FOR J9=1 TO 30
35330 F5=EXP((F6+F7)/2)
35340 MAT T7=1-T3+F5*T3
35350 MAT F8=DOT(T3/T7,T4)>D
35360 F6=F6+(F7-F6)/2*F8
35370 F7=F7-(F7-F6)/2*(1-F8)
35380 NEXT J9
35390 MAT J7=-(DOT(LOG(T7),T4)+(1-F5)*D)/2
35400 MAT T3=F5*T3/T7
35410 D=F5*D
35420 T0=(1-F5)/F5
35430 RETURN
35440 REM P is the integral, on a path T0 from the pole. F6 is how fast
35450 REM theta falls, and F7 the degrees that set the step F8.
35460 MAT F6=(D-DOT(T3 MIN 0,T4))/2
35470 MAT F7=DOT(T3>0,T4)
35480 F9=F6+F7
35490 MAT F8=TOP(MUL(T3<0,T4))
35500 IF F8=0 OR F8>30 THEN 35550
35510 REM So few negative terms make few waves: space all points by
35520 REM ratio
35530 F7=SUM(T4)
35540 F6=(F6 MIN 1)*1.0E-12
35550 F8=1/(2+SQR(F7))
35560 T5=1.5/F6/F8
35570 T6=(150+15*SQR(F7))/F6
35580 F9=LOG(1.0E-10/F9/T5)
35590 F7=INT((1.5*T6/T5-F9)/F8)
35600 REM The F7 points are taken F5 at a time, to bound the memory
35610 MAT F5=INT(200000/NRO(T3))+1
35620 P=0
35630 FOR J9=0 TO F7-1 STEP F5
35640 MAT T7=F9+F8*(J9+SEQ(F7-J9 MIN F5))
35650 GOSUB 35700
35660 REM Rho only grows, so the rest is negligible
35670 IF J8>50 THEN 35690
35680 NEXT J9
35690 RETURN
35700 REM Add to P the points T7; J8 is the greatest log of rho
35710 MAT T8=EXP(-ABS(T7))
35720 MAT T8=MUL(LOG(1+T8),T8>1.0E-5)+MUL(T8-T8^2/2,T8<=1.0E-5)
35730 MAT T8=T8+(T7 MAX 0)
35740 REM T7 becomes the log of the slope of U, and T8 becomes U
35750 MAT T7=T7-T8+LOG(T5)
35760 MAT T8=T5*T8
35770 MAT T9=T8*TRN(T3)
35780 MAT J8=LOG(1+MUL(T9,T9))*T4/4
35790 MAT T7=EXP(T7-J8-(T8/T6)^8 MAX -600)/SQR(T8^2+T0*T0)
35800 MAT J8=TOP(J8)
35810 REM Theta is in turns, as SIN takes only so many
35820 MAT T9=(ATN(T9)*T4-D*T8+2*ATN(T0/T8))/(4*PI)
35830 MAT P=P+F8/PI*DOT(SIN(2*PI*(T9-INT(T9))),T7)
35840 RETURN
35850 REM P is the p-value of RV5, from A=RV5/(1-RV5) on D1 and D2
35860 REM degrees of freedom; W6 holds the eigenvalues of Syy
35870 MAT T3=STK(W6,-A*W6)
35880 MAT T4=STK(D1*CON(NRO(W6)),D2*CON(NRO(W6)))
35890 D=0
35900 GOSUB 34950
35910 RETURN
