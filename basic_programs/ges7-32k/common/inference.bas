15900 REM PURPOSE: p-values, quantiles, and the tests of a correlation.
15910 REM METHOD: the tails come from the distributions at line 20000.
15920 REM A quantile starts from a close guess, since each tail takes a
15930 REM 4051 several seconds.
15940 REM INPUTS: as each subroutine says. OUTPUTS: the same.
15950 REM VARIABLES: D,D1,I,L,N,P,P1,P2,R0,T.
16000 REM P AS TEXT: in B$
16010 B$=STR(P)
16020 IF P=>1.0E-300 THEN 16040
16030 B$=" below 1E-300"
16040 RETURN
16100 REM PRINT THE P-VALUES: the one-sided P1 and the two-sided P2
16110 P=P1
16120 GOSUB 16000
16130 PRINT "One-sided p-value, on the side observed:";B$
16140 P2=2*P1 MIN 1
16150 P=P2
16160 GOSUB 16000
16170 PRINT "Two-sided p-value:                      ";B$
16180 RETURN
16200 REM CHI-SQUARE TEST: print D on D1 degrees, and its p-value P
16210 PRINT "Chi-square = ";D;"   Degrees of freedom = ";D1
16220 GOSUB 20400
16230 GOSUB 16000
16240 PRINT "p-value:";B$
16250 RETURN
16300 REM NORMAL TEST: print the deviate T. P1 is its tail.
16310 PRINT "Normal deviate z = ";T
16320 D=ABS(T)
16330 GOSUB 20200
16340 P1=P
16350 RETURN
16400 REM t TEST: print T on D1 degrees. P1 is its tail.
16410 PRINT "t = ";T;"   Degrees of freedom = ";D1
16420 D=ABS(T)
16430 GOSUB 20300
16440 P1=P
16450 RETURN
16500 REM t TEST OF R0: a correlation of N pairs
16510 P1=0
16520 IF ABS(R0)<1 THEN 16550
16530 PRINT "The correlation is perfect, so t has no finite value."
16540 RETURN
16550 T=R0*SQR((N-2)/(1-R0)/(1+R0))
16560 D1=N-2
16570 GOSUB 16400
16580 RETURN
16600 REM ASK FOR A CORRELATION A: the question is Q$. T is Fisher's z.
16610 GOSUB 10400
16620 IF ABS(A)<1 THEN 16650
16630 PRINT "Please type a number above -1 and below 1."
16640 GO TO 16610
16650 T=LOG((1+A)/(1-A))/2
16660 RETURN
16700 REM ASK HOW MANY PAIRS: A, from A3 up
16710 Q$="Number of pairs, n ="
16720 A4=1000000
16730 GOSUB 10300
16740 RETURN
16800 REM QUANTILE: improve the guess D until its tail is L, by Newton's
16802 REM method on logarithms. The program's line 8000 finds a tail.
16810 FOR I=1 TO 20
16820 GOSUB 8000
16830 A=LOG(P/L)*P/Z0
16840 D=D*EXP(A)
16850 IF ABS(A)<1.0E-5 THEN 16870
16860 NEXT I
16870 RETURN
16900 REM EXPLAIN A P-VALUE
16910 PRINT
16920 PRINT "The p-value is the chance, if H0 is true, of a result at"
16930 PRINT "least as far out as yours. Reject H0 when it is below the"
16940 PRINT "level that you chose beforehand, such as 0.05."
16950 RETURN
17000 REM EXPLAIN PEARSON'S r
17010 PRINT "Pearson's r is Dxy/SQR(Dxx*Dyy). Dxx and Dyy are sums of"
17020 PRINT "squares about the means, and Dxy is the sum of products."
17030 PRINT "It runs from -1 to 1, and tells only how well a straight"
17040 PRINT "line fits: a curved relation can give an r of 0. The test"
17050 PRINT "assumes pairs drawn at random from a normal population."
17060 GOSUB 16900
17070 RETURN
