9999 REM OVERLAY: IMHOF'S INTEGRAL
35000 REM PURPOSE: the chance that a weighted sum of chi-squares exceeds
35010 REM D.
35020 REM METHOD: J. P. Imhof (1961): 1/2 plus the integral over U of
35030 REM SIN(theta)/(U*rho)/PI. The trapezoid rule runs on T, with
35040 REM U=C*LOG(1+EXP(T)), so the points are spaced by ratio near zero
35050 REM and four or more to a wave far out. A smooth taper ends the
35060 REM waves. The error is below 1.0E-7. A small tail would be lost
35070 REM in that, so it is integrated again along a path through the
35080 REM saddlepoint, where its digits are kept.
35090 REM INPUTS: T3 the weights, T4 their degrees of freedom, D (0 or
35100 REM more). All three are changed.
35110 REM OUTPUTS: P.
35120 REM VARIABLES: F5-F9,J7-J9,T0,T3-T9.
35200 REM P is the chance that the weighted sum exceeds D
35210 MAT F5=TOP(T3)
35220 MAT T3=T3/F5
35230 D=D/F5
35240 P=1
35250 MAT F6=D-DOT(T3 MIN 0,T4)
35260 IF F6<1.0E-100 THEN 35400
35270 MAT F6=NRO(T3)
35280 IF F6<=2000 THEN 35300
35290 GOSUB 35410
35300 T0=0
35310 GOSUB 35690
35320 P=P+0.5 MIN 1
35330 IF P>1.0E-5 THEN 35400
35340 REM Move to the saddlepoint, and integrate there
35350 GOSUB 35530
35360 P=0
35370 IF J7<-680 THEN 35400
35380 GOSUB 35690
35390 P=EXP(J7)*(P MAX 0)
35400 RETURN
35410 REM Merge weights within 0.2% of each other, keeping the mean and
35420 REM the variance of their sum. This bounds the work.
35430 MAT T7=ABS(T3) MAX 1.0E-15
35440 MAT T8=2*INT(500*LOG(T7))+(T3<0)
35450 MAT T9=GSM(MUL(T4,T7),T8)
35460 MAT T7=GSM(MUL(T4,T7^2),T8)/T9
35470 MAT T4=T9/T7
35480 MAT T3=MUL(T7,1-2*(GSM(T3<0,T8)>0))
35490 MAT F5=TOP(T3)
35500 MAT T3=T3/F5
35510 D=D/F5
35520 RETURN
35530 REM Tilt the sum by T0, found by halving, so that its mean is D.
35540 REM The tail is then EXP(J7) times the integral. F5 is 1-T0.
35550 F6=-60
35560 F7=0
35570 FOR J9=1 TO 30
35580 F5=EXP((F6+F7)/2)
35590 MAT T7=1-T3+F5*T3
35600 MAT F8=DOT(T3/T7,T4)>D
35610 F6=F6+(F7-F6)/2*F8
35620 F7=F7-(F7-F6)/2*(1-F8)
35630 NEXT J9
35640 MAT J7=-(DOT(LOG(T7),T4)+(1-F5)*D)/2
35650 MAT T3=F5*T3/T7
35660 D=F5*D
35670 T0=(1-F5)/F5
35680 RETURN
35690 REM P is the integral, on a path T0 from the pole. F6 is how fast
35700 REM theta falls, and F7 the degrees that set the step F8.
35710 MAT F6=(D-DOT(T3 MIN 0,T4))/2
35720 MAT F7=DOT(T3>0,T4)
35730 F9=F6+F7
35740 MAT F8=TOP(MUL(T3<0,T4))
35750 IF F8=0 OR F8>30 THEN 35800
35760 REM So few negative terms make few waves: space all points by
35770 REM ratio
35780 F7=SUM(T4)
35790 F6=(F6 MIN 1)*1.0E-12
35800 F8=1/(2+SQR(F7))
35810 T5=1.5/F6/F8
35820 T6=(150+15*SQR(F7))/F6
35830 F9=LOG(1.0E-10/F9/T5)
35840 F7=INT((1.5*T6/T5-F9)/F8)
35850 REM The F7 points are taken F5 at a time, to bound the memory
35860 MAT F5=INT(200000/NRO(T3))+1
35870 P=0
35880 FOR J9=0 TO F7-1 STEP F5
35890 MAT T7=F9+F8*(J9+SEQ(F7-J9 MIN F5))
35900 GOSUB 35950
35910 REM Rho only grows, so the rest is negligible
35920 IF J8>50 THEN 35940
35930 NEXT J9
35940 RETURN
35950 REM Add to P the points T7; J8 is the greatest log of rho
35960 MAT T8=EXP(-ABS(T7))
35970 MAT T8=MUL(LOG(1+T8),T8>1.0E-5)+MUL(T8-T8^2/2,T8<=1.0E-5)
35980 MAT T8=T8+(T7 MAX 0)
35990 REM T7 becomes the log of the slope of U, and T8 becomes U
36000 MAT T7=T7-T8+LOG(T5)
36010 MAT T8=T5*T8
36020 MAT T9=T8*TRN(T3)
36030 MAT J8=LOG(1+MUL(T9,T9))*T4/4
36040 MAT T7=EXP(T7-J8-(T8/T6)^8 MAX -600)/SQR(T8^2+T0*T0)
36050 MAT J8=TOP(J8)
36060 REM Theta is in turns, as SIN takes only so many
36070 MAT T9=(ATN(T9)*T4-D*T8+2*ATN(T0/T8))/(4*PI)
36080 MAT P=P+F8/PI*DOT(SIN(2*PI*(T9-INT(T9))),T7)
36090 RETURN
