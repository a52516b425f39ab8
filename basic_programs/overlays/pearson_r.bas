9999 REM OVERLAY: PEARSON'S R
28000 REM PURPOSE: a correlation, its t, Fisher's z and an interval.
28010 REM METHOD: t is R*SQR((N-2)/(1-R^2)); z is LOG((1+R)/(1-R))/2.
28020 REM INPUTS: I and J, two columns less their means; or R and N.
28030 REM OUTPUTS: R and its interval R1; the statistic T; the one-sided
28040 REM p-value P1. Needs the distributions overlay.
28050 REM VARIABLES: P1,R,R1,T.
28100 REM R between the deviations I and J
28110 MAT R=DOT(I,J)/SQR(DOT(I,I))/SQR(DOT(J,J)) MIN 1 MAX -1
28120 IF 1-ABS(R)>1.0E-15 THEN 28140
28130 R=SGN(R)
28140 RETURN
28200 REM THE ONE-SIDED P-VALUE P1 of R against zero, by Student's T
28210 P1=0
28220 IF ABS(R)=1 THEN 28280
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
28400 REM THE INTERVAL R1 that reaches A on each side of Fisher's z of
28410 REM R. It uses the addition formula of tanh, which holds at R=1
28420 REM too.
28430 A=EXP(-2*(A MIN 300))
28440 MAT R1=STK(-1,1)*((1-A)/(1+A) MIN 1-1.0E-15)
28450 MAT R1=(R+R1)/(1+R*R1)
28460 RETURN
