9999 REM OVERLAY: PEARSON'S R
28000 REM PURPOSE: a correlation, and the tests of one correlation.
28010 REM METHOD: Student's t against zero; Fisher's z otherwise.
28020 REM INPUTS: X(N,2), or R and N themselves. R0 the value under H0.
28030 REM OUTPUTS: R; the statistic T; the risks P1 and P2. Needs the
28040 REM distributions overlay.
28050 REM VARIABLES: I,J,R,R0,T.
28100 REM R between the two columns of X
28110 MAT I=COL(X,1)-AVG(COL(X,1))
28120 MAT J=COL(X,2)-AVG(COL(X,2))
28130 MAT R=DOT(I,J)/SQR(DOT(I,I))/SQR(DOT(J,J)) MIN 1 MAX -1
28140 IF 1-ABS(R)>1.0E-15 THEN 28160
28150 R=SGN(R)
28160 RETURN
28200 REM THE RISK P1 of R against zero, by T
28210 P1=0
28220 IF ABS(R)=1 THEN 28160
28230 T=R*SQR((N-2)/(1-R)/(1+R))
28240 D=ABS(T)
28250 D1=N-2
28260 GOSUB 20300
28270 P1=P
28280 RETURN
28300 REM A becomes Fisher's z of the correlation A
28310 E$="A correlation lies between -1 and 1, and this test cannot "
28320 E$=E$&"take -1 or 1 themselves."
28330 IF ABS(A)=>1 THEN 10700
28340 A=LOG((1+A)/(1-A))/2
28350 RETURN
28400 REM PRINT the normal deviate T and its risks
28410 D=ABS(T)
28420 GOSUB 20200
28430 P1=P
28440 PRINT "Normal deviate z = ";T
28450 GO TO 14500
28500 REM ASK for R and N
28510 PRINT "RETURN takes the report's example, in brackets."
28520 Q$="Correlation in the sample, r ="
28530 F$="0.925"
28540 GOSUB 12300
28550 R=A
28560 Q$="Number of pairs, n ="
28570 F$="13"
28580 GOSUB 12300
28590 N=A
28600 RETURN
28700 REM TEST R against R0
28710 E$="A correlation lies between -1 and 1."
28720 IF ABS(R)>1 THEN 10700
28730 A=3+(R0<>0)
28740 GOSUB 15100
28750 IF R0=0 THEN 28820
28760 A=R0
28770 GOSUB 28300
28780 T=-A
28790 A=R
28800 GOSUB 28300
28810 T=(T+A)*SQR(N-3)
28820 PRINT "r = ";R;" from ";N;" pairs"
28830 PRINT "H0: the correlation in the population is ";R0
28840 IF R0<>0 THEN 28400
28850 GOSUB 28200
28860 IF ABS(R)=1 THEN 28890
28870 PRINT "t = ";T;" on ";N-2;" degrees of freedom"
28880 GO TO 14500
28890 E$="The correlation is perfect, so t has no finite value."
28900 GOSUB 10800
28910 GO TO 14500
29000 REM WHAT R IS
29010 PRINT "Pearson's r is Dxy/SQR(Dxx*Dyy), where Dxx and Dyy are"
29020 PRINT "sums of squares about the means and Dxy is the sum of"
29030 PRINT "products. It runs from -1 to 1, and measures only how well"
29040 PRINT "a straight line fits: a curved relation can give an r of"
29050 PRINT "0."
29060 PRINT
29070 PRINT "The risk is the chance, if H0 is true, of a result at"
29080 PRINT "least as far out as yours. Reject H0 when it is below the"
29090 PRINT "level you chose beforehand. The tests assume pairs drawn"
29100 PRINT "at random from a normal population."
29110 RETURN
