9999 REM OVERLAY: INFERENCE FROM A LINE
22000 REM PURPOSE: the tests, intervals and estimates of program 11.
22010 REM METHOD: Student's t on N-2 degrees of freedom, with X counted
22020 REM from its mean.
22030 REM INPUTS: the fit, as program 11 leaves it, and the level L.
22040 REM OUTPUTS: T0 and P$; C7,C8; T5,T6 and L5,L6; Y1-Y5 and Y8.
22050 REM VARIABLES: those above, C5,W3-W6.
22100 REM W4 is Y at X=W3; W5 and W6 the half-widths of the intervals
22110 REM for its mean and for one new Y
22120 W5=W3-M1-M3
22130 W4=M2+(M4+B*W5)
22140 W5=1/N+W5*W5/Q1
22150 W6=T0*S*SQR(1+W5)
22160 W5=T0*S*SQR(W5)
22170 RETURN
22200 REM PRINT the test L$ of t=D, and its two-sided p-value P
22210 GOSUB 11300
22220 PRINT USING "18A,S":L$
22230 PRINT "t = ";D;
22240 D=ABS(D)
22250 GOSUB 20300
22260 P=2*P
22270 L$="  p-value "
22280 A=P
22290 GOSUB 14600
22295 RETURN
22300 REM T0, P$ and the intervals of the line, at level L
22310 A=L
22320 D1=N-2
22330 GOSUB 21900
22340 T0=D
22350 B$=STR(100*L)
22360 B$=REP("",1,1)
22370 P$=B$&"%"
22380 MAT C7=B+T0*S6*STK(-1,1)
22390 MAT C8=C+T0*S7*STK(-1,1)
22400 RETURN
22420 REM PRINT Y3, the Y at X=W0, with its intervals Y4 and Y5
22430 GOSUB 22935
22480 GOSUB 11200
22490 PRINT "For X = ";W0;", Y is estimated as ";Y3
22500 PRINT P$;" interval for its mean: ";Y4(1);" to ";Y4(2)
22510 PRINT P$;" interval for one new Y: ";Y5(1);" to ";Y5(2)
22520 GOSUB 22680
22530 RETURN
22540 REM PRINT Y1, the X at Y=Y0, with its intervals
22550 GOSUB 22960
22565 GOSUB 11200
22570 PRINT "For Y = ";Y0;", X is estimated as ";Y1
22575 IF F2=0 THEN 22625
22580 PRINT P$;" interval with m = ";M;": ";Y2(1);" to ";Y2(2)
22610 GO TO 22635
22625 PRINT P$;" interval if Y is exact: ";Y2(1);" to ";Y2(2)
22630 PRINT P$;" interval for one reading: ";Y8(1);" to ";Y8(2)
22635 W3=Y1
22640 E$="The slope is poorly known, so this interval is too narrow."
22645 GOSUB T0*S6=>ABS(B)/3 OF 10800
22650 GOSUB 22680
22655 RETURN
22680 REM WARN if X=W3 lies outside the data
22690 MAT A=W3<LOW(W) OR W3>TOP(W)
22700 E$="This X lies outside the data."
22710 GOSUB A OF 10800
22720 RETURN
22750 REM PRINT the tests of a=W1, if F6, and of b=W2, if F7
22760 IF S=0 OR F6+F7=0 THEN 22930
22770 GOSUB 11200
22780 D1=N-2
22790 IF F6=0 THEN 22860
22800 PRINT "H0: the intercept in the population is ";W1
22810 T5=(C-W1)/S7
22820 L$="Test a=a0"
22830 D=T5
22840 GOSUB 22200
22850 L5=P
22860 IF F7=0 THEN 22930
22870 PRINT "H0: the slope in the population is ";W2
22880 T6=(B-W2)/S6
22890 L$="Test b=b0"
22900 D=T6
22910 GOSUB 22200
22920 L6=P
22930 RETURN
22935 REM Y3 is the Y at X=W0, with the intervals Y4 and Y5
22938 W3=W0
22941 GOSUB 22100
22944 Y3=W4
22947 MAT Y4=W4+W5*STK(-1,1)
22950 MAT Y5=W4+W6*STK(-1,1)
22953 RETURN
22960 REM Y1 is the X at Y=Y0, with the interval Y2. For an exact Y, Y8
22963 REM is the interval that one reading would have.
22966 W3=(Y0-M2-M4)/B
22969 Y1=M1+(M3+W3)
22972 C5=1/N+W3*W3/Q1
22975 IF F2 THEN 22987
22978 MAT Y2=Y1+T0*S/ABS(B)*SQR(C5)*STK(-1,1)
22981 MAT Y8=Y1+T0*S/ABS(B)*SQR(C5+1)*STK(-1,1)
22984 RETURN
22987 MAT Y2=Y1+T0*S/ABS(B)*SQR(C5+1/M)*STK(-1,1)
22990 RETURN
