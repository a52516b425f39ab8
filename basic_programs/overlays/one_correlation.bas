9999 REM OVERLAY: THE TESTS OF ONE CORRELATION
28500 REM PURPOSE: the questions and the report of programs 8 and 9.
28510 REM METHOD: Student's t against zero, with the report's Z for
28520 REM large samples beside it; Fisher's z otherwise, and for the
28530 REM interval.
28540 REM INPUTS: X(N,2) if F0=1, or R and N themselves. R0 the value
28550 REM under H0; L the level of the interval.
28560 REM OUTPUTS: R and its interval R1(2); the statistic T; the risks
28570 REM P1 and P2; T1 the Z, and P3 its two-sided risk. Needs the
28580 REM overlay of Pearson's r.
28590 REM VARIABLES: F0,I,J,L,P1-P3,R,R0,R1,T,T1.
28600 REM ASK for R and N, or with F0=1 for the pairs
28610 REM The last question takes M, for the subroutine at 8000
28620 K9=1
28622 IF B6<2 THEN 28630
28624 F0=1
28626 GO TO 28890
28630 IF A0=0 THEN 28650
28640 IF F0 THEN 28890
28650 IF B6=0 THEN 28690
28660 PRINT
28670 PRINT "The example: blood lead and age, in 13 age classes of men."
28680 GO TO 28700
28690 PRINT "RETURN takes what is in brackets: at first, the example."
28700 Q$="Correlation in the sample (or T for a table), r ="
28710 F$="0.925"
28720 GOSUB 39300
28730 GOSUB 39400
28740 F0=A$="T"
28750 IF F0 THEN 28860
28760 A5=1
28770 GOSUB 12500
28780 IF A2 THEN 28730
28790 R=V(1)
28800 GOSUB 39500
28810 Q$="Number of pairs, n ="
28820 F$="13"
28830 GOSUB 12300
28840 N=A
28850 RETURN
28860 F$=""
28870 GOSUB 39500
28880 A0=0
28890 K0=2
28900 M$="X|Y|"
28910 K$="pair"
28920 REM Example: file 27, blood lead and age
28930 E1=27
28940 E2=0
28950 E9=0
28960 GO TO 16200
29000 REM TEST R against R0, and give its interval
29010 IF F0=0 THEN 29180
29020 A=3
29030 GOSUB 15100
29040 GOSUB 14900
29050 MAT I=COL(X,1)-AVG(COL(X,1))
29060 MAT J=COL(X,2)-AVG(COL(X,2))
29070 MAT I=I-AVG(I)
29080 MAT J=J-AVG(J)
29090 GOSUB 28100
29100 E$="The variables are "
29110 A=1
29120 GOSUB 13200
29130 E$=E$&" and "
29140 A=2
29150 GOSUB 13200
29160 L$=E$&"."
29170 GOSUB 10900
29180 E$="A correlation lies between -1 and 1."
29185 Q0=1
29190 IF ABS(R)>1 THEN 10700
29195 Q0=2
29200 A=3+(R0<>0)
29210 GOSUB 15100
29215 Q0=0
29220 A=L
29230 D1=0
29240 GOSUB 21900
29250 REM The tanh of z+D, by the addition formula, which holds at r=1
29260 REM too
29270 MAT R1=STK(-1,1)
29280 IF N=3 THEN 29310
29290 D=EXP(-2*D/SQR(N-3))
29300 MAT R1=(R+R1*(1-D)/(1+D))/(1+R*R1*(1-D)/(1+D))
29310 IF R0=0 THEN 29380
29320 A=R0
29330 GOSUB 28300
29340 T=-A
29350 A=R
29360 GOSUB 28300
29370 T=(T+A)*SQR(N-3)
29380 PRINT "r = ";R;" from ";N;" pairs"
29390 PRINT "Its ";100*L;"% interval: ";R1(1);" to ";R1(2)
29400 PRINT
29410 PRINT "H0: the correlation in the population is ";R0
29420 IF R0<>0 THEN 28400
29430 GOSUB 28200
29440 IF ABS(R)=1 THEN 29470
29450 PRINT "t = ";T;" on ";N-2;" degrees of freedom"
29460 GO TO 29490
29470 E$="The correlation is perfect, so t has no finite value."
29480 GOSUB 10800
29490 GOSUB 14500
29500 T1=R*SQR(N-1)
29510 D=ABS(T1)
29520 GOSUB 20200
29530 P3=2*P
29540 GOSUB 11200
29550 PRINT "For large samples only, Z = r*SQR(N-1) = ";T1
29560 L$="   its two-sided risk:               "
29570 A=P3
29580 GO TO 14600
29600 REM ASK for the level L of the interval; A=1, to report again
29610 Q$="Level of the interval:"
29620 F$="0.95"
29630 A3=0
29640 A4=1
29650 GOSUB 39100
29660 L=A
29670 A=1
29680 RETURN
29700 REM PRINT what r is, and what the risk means
29710 PRINT "Pearson's r is Dxy/SQR(Dxx*Dyy), where Dxx and Dyy are"
29720 PRINT "sums of squares about the means and Dxy is the sum of"
29730 PRINT "products. It runs from -1 to 1, and measures only how well"
29740 PRINT "a straight line fits: a curved relation can give an r of"
29750 PRINT "0."
29760 PRINT
29770 PRINT "The risk is the chance, if H0 is true, of a result at"
29780 PRINT "least as far out as yours. Reject H0 when it is below the"
29790 PRINT "level you chose beforehand. The tests assume pairs drawn"
29800 PRINT "at random from a normal population."
29810 RETURN
