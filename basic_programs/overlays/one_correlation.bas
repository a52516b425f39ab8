9999 REM OVERLAY: THE TESTS OF ONE CORRELATION
28500 REM PURPOSE: the questions and the report of programs 8 and 9.
28510 REM METHOD: Student's t against zero, with the report's Z for
28520 REM large samples beside it; Fisher's z otherwise, and for the
28530 REM interval.
28540 REM INPUTS: X(N,2) if F0=1, or R and N themselves. R0 the value
28550 REM under H0; L the level of the interval.
28560 REM OUTPUTS: R and its interval R1(2); the statistic T; the
28565 REM p-values P1 and P2; T1 the Z, and P3 its two-sided p-value.
28570 REM Needs the overlay of Pearson's r.
28575 REM VARIABLES: F0,I,J,L,P1-P3,R,R0,R1,T,T1.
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
28960 GOSUB 16200
28970 RETURN
29000 REM TEST R against R0, and give its interval
29010 GOSUB 1+F0 OF 29400,29430
29020 A=3+(R0<>0)
29030 GOSUB 15100
29040 Q0=0
29050 A=L
29060 D1=0
29070 GOSUB 21900
29080 MAT R1=STK(-1,1)
29090 IF N=3 THEN 29120
29100 A=D/SQR(N-3)
29110 GOSUB 28400
29120 REM Student's t against zero, or Fisher's z against another value
29130 GOSUB 1+(R0<>0) OF 28200,29475
29140 GOSUB 29540
29150 PRINT "r = ";R;" from ";N;" pairs"
29160 PRINT "H0: the correlation in the population is ";R0
29170 IF R0=0 THEN 29200
29180 PRINT "Normal deviate z = ";T
29190 GOSUB 14500
29195 RETURN
29200 IF ABS(R)=1 THEN 29230
29210 PRINT "t = ";T;" on ";N-2;" degrees of freedom"
29220 GO TO 29250
29230 E$="The correlation is perfect, so t has no finite value."
29240 GOSUB 10800
29250 GOSUB 14500
29260 T1=R*SQR(N-1)
29270 D=ABS(T1)
29280 GOSUB 20200
29290 P3=2*P
29300 GOSUB 11200
29310 PRINT "For large samples only, Z = r*SQR(N-1) = ";T1
29320 L$="Its two-sided p-value: "
29330 A=P3
29340 GOSUB 14600
29350 RETURN
29400 REM REFUSE an impossible R. Q0 is the answer being checked.
29405 Q0=1
29410 E$="A correlation lies between -1 and 1."
29415 IF ABS(R)>1 THEN 10700
29420 Q0=2
29425 RETURN
29430 REM R from the pairs, centred twice in case they are far from zero
29435 A=3
29440 GOSUB 15100
29445 GOSUB 14900
29450 MAT I=COL(X,1)-AVG(COL(X,1))
29455 MAT J=COL(X,2)-AVG(COL(X,2))
29460 MAT I=I-AVG(I)
29465 MAT J=J-AVG(J)
29470 GOSUB 28100
29472 RETURN
29475 REM T and P1 from the difference of Fisher's z
29480 Q0=-1
29485 A=R0
29490 GOSUB 28300
29495 T=-A
29500 Q0=NOT(F0)
29505 A=R
29510 GOSUB 28300
29515 T=(T+A)*SQR(N-3)
29520 D=ABS(T)
29525 GOSUB 20200
29530 P1=P
29535 RETURN
29540 REM PRINT the summary
29545 L$="Pearson's correlation, # pairs"
29550 MAT U=N
29555 IF F0=0 THEN 29570
29560 L$="Pearson's correlation of @ and @, # pairs"
29565 MAT U=STK(1,2,N)
29570 GOSUB 13900
29575 L$="r = #, #% interval # to #"
29580 MAT U=STK(R,100*L,R1)
29585 GOSUB 13900
29590 L$="Two-sided p-value &, against a correlation of #"
29595 MAT U=STK(2*P1 MIN 1,R0)
29600 GOSUB 13900
29605 GOSUB 14250
29610 GOSUB F0 OF 14850
29615 RETURN
29700 REM PRINT what r is, and what the p-value means
29710 PRINT "Pearson's r is Dxy/SQR(Dxx*Dyy), where Dxx and Dyy are"
29720 PRINT "sums of squares about the means and Dxy is the sum of"
29730 PRINT "products. It runs from -1 to 1, and measures only how well"
29740 PRINT "a straight line fits: a curved relation can give an r of"
29750 PRINT "0."
29760 PRINT
29770 PRINT "The p-value is the chance, if H0 is true, of a result at"
29780 PRINT "least as far out as yours. Reject H0 when it is below the"
29790 PRINT "level you chose beforehand. The tests assume pairs drawn"
29800 PRINT "at random from a normal population."
29810 RETURN
