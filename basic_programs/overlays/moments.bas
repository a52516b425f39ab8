9999 REM OVERLAY: MOMENTS AND FITS
30000 REM PURPOSE: reduces the data to a small square matrix, and fits
30010 REM regressions from it.
30020 REM METHOD: the columns are centred and scaled to length 1, and R
30030 REM is the triangle of their QR factorisation. R'R is the
30040 REM correlation matrix, yet the normal equations are never formed.
30050 REM From a covariance or correlation matrix, R is a square root of
30060 REM it.
30070 REM INPUTS: X(N,K); or M0=1, X a matrix and N1 its cases (0 if not
30080 REM known). For a fit, I lists the predictors and J is the
30090 REM response.
30100 REM OUTPUTS: R; W the scaled columns; M means (if M2); S standard
30110 REM deviations (if M3); M1 the length below which a column counts
30120 REM as collinear. A fit gives B standardized coefficients, R2,
30130 REM J2=1-R2, J3 variance inflation, C1 coefficients and C the
30140 REM intercept.
30150 REM VARIABLES: those above, I1-I5,J1,J4-J6 and I$,J$,P$.
30200 REM REDUCE X to R, M and S, or refuse it
30210 IF M0 THEN 30450
30220 REM Refuse too few cases, or a constant column
30230 A=3
30240 GOSUB 15100
30250 GOSUB 14900
30260 MAT M=AVG(X,1)
30270 MAT W=X-CON(N)*TRN(M)
30280 MAT S=SQR(SUM(MUL(W,W),1))
30290 REM Far from zero a mean is too coarse, so centre twice
30300 MAT A=TOP(ABS(M)/S)*SQR(N)
30310 IF A<1000 THEN 30360
30320 MAT J4=AVG(W,1)
30330 MAT M=M+J4
30340 MAT W=W-CON(N)*TRN(J4)
30350 MAT S=SQR(SUM(MUL(W,W),1))
30360 MAT W=W*DIA(1/S)
30370 MAT S=S/SQR(N-1)
30380 MAT R=QRR(W)
30390 M1=1.0E-9
30400 M2=1
30410 M3=1
30420 IF N=>K THEN 30440
30430 MAT R=STK(R,ZER(K-N,K))
30440 RETURN
30450 REM The same from a matrix
30460 N=N1
30470 A=3
30480 GOSUB 30750
30490 MAT S=DIA(X)
30500 MAT A=LOW(S)
30510 E$="Each variance on the matrix's diagonal must be above zero."
30520 IF A<=0 THEN 10700
30530 MAT M3=TOP(ABS(S-1))>0
30540 MAT S=SQR(S)
30550 MAT R=X/(S*TRN(S))
30560 MAT A=TOP(ABS(R-TRN(R)))
30570 E$="The matrix is not symmetric."
30580 IF A>1.0E-6 THEN 10700
30590 MAT A=TOP(ABS(R))
30600 E$="The matrix holds a correlation beyond 1."
30610 IF A>1.000000001 THEN 10700
30620 MAT R=(R+TRN(R))/2
30630 MAT A=LOW(EIG(R))
30640 E$="No data can have these correlations: the matrix has a "
30650 E$=E$&"negative eigenvalue."
30660 IF A<-1.0E-12 THEN 10700
30670 MAT R=DIA(SQR(EIG(R) MAX 0))*TRN(EVC(R))
30680 M1=1.0E-6
30690 M2=0
30700 RETURN
30750 REM REFUSE if the number of cases is known and below A
30760 IF N THEN 15100
30770 RETURN
30800 REM REFUSE, naming them, if the columns I are collinear
30810 GOSUB 30860
30820 IF J5=0 THEN 30850
30830 E$=E$&" so leave one of them out."
30840 GO TO 10700
30850 RETURN
30860 REM J5=1 if the columns I are collinear; E$ then starts to say so
30870 MAT J1=QRR(COL(R,I))
30880 MAT I1=NRO(I)
30890 MAT I2=SUM(CUM(DIA(J1)<M1)=0)+1
30900 J5=I2<=I1
30910 IF J5=0 THEN 31040
30920 MAT J4=LSQ(COL(J1,SEQ(I2-1)),COL(J1,I2))
30930 E$="Collinear columns: "
30940 A=I(I2)
30950 GOSUB 13200
30960 E$=E$&" can be worked out from"
30970 FOR I3=1 TO I2-1
30980 IF ABS(J4(I3))<1.0E-5 OR LEN(E$)>1500 THEN 31030
30990 E$=E$&" "
31000 A=I(I3)
31010 GOSUB 13200
31020 E$=E$&","
31030 NEXT I3
31040 RETURN
31100 REM R2 and J2 of J on the I1 columns I; J5=1 if they are
31110 REM collinear. J1 is their triangle, and J4 what each adds to the
31120 REM fit.
31130 MAT I1=NRO(I)
31140 MAT J1=QRR(COL(R,STK(I,J)))
31150 MAT J4=ROW(COL(J1,I1+1),SEQ(I1))
31160 MAT R2=DOT(J4,J4) MIN 1
31170 J2=J1(I1+1,I1+1)
31180 J2=J2*J2*(J2>1.0E-14+1.0E-7*M0)
31190 MAT J1=ROW(COL(J1,SEQ(I1)),SEQ(I1))
31200 MAT J5=LOW(DIA(J1))<M1
31210 RETURN
31250 REM THE REGRESSION of J on I; J6 is the inverse of its triangle
31260 REM Refuse too few cases or collinear columns, then get R2
31270 MAT A=NRO(I)+2
31280 GOSUB 30750
31290 GOSUB 30800
31300 GOSUB 31100
31310 MAT B=LSQ(J1,J4)
31320 MAT J6=INV(J1)
31330 MAT J3=SUM(MUL(J6,J6),2)
31340 REM C1 and C from B, as far as they can be known
31350 DELETE C,C1
31360 IF M3=0 THEN 31400
31370 MAT C1=B*S(J)/ROW(S,I)
31380 IF M2=0 THEN 31400
31390 MAT C=M(J)-DOT(C1,ROW(M,I))
31400 RETURN
31450 REM A is R2 adjusted for I1 predictors
31460 A=1-J2*(N-1)/(N-I1-1)
31470 RETURN
31500 REM THE PARTIAL F, D, and its p-value P, as A more terms bring
31510 REM 1-R2 from I4 down to I5, leaving D2 degrees of freedom
31520 D1=A
31530 D=1.0E+301
31540 P=0
31550 IF I5=0 THEN 31580
31560 D=(I4-I5 MAX 0)/D1/(I5/D2)
31570 GOSUB 20800
31580 RETURN
31600 REM R$ lists the names of the columns I
31610 MAT I3=NRO(I)
31620 R$=""
31630 FOR I2=1 TO I3
31640 A=I(I2)
31650 GOSUB 13000
31660 R$=R$&B$
31670 R$=R$&"|"
31680 NEXT I2
31690 RETURN
31800 REM PRINT the title L$ and the table U, on one page
31810 PRINT
31820 MAT A8=((NRO(U)+6)*2.816 MIN 80-30*SGN(B6))+5.7
31830 GOSUB 11320
31840 GOSUB 10900
31850 GOSUB 13700
31860 RETURN
31900 REM ASK for a table of cases or a matrix, and list its columns. P$
31910 REM is the number of cases behind the matrix example.
31920 GOSUB 12000
31930 K0=0
31940 M$=""
31950 K$="case"
31960 E2=0
31970 K1=0
31980 GOSUB 16200
31990 L0=0.95
32000 M0=0
32010 N1=0
32020 MAT F0=0
32030 IF E3<>3 OR T$<>"" THEN 32050
32040 T$="Made-up example data"
32050 IF N<>K OR K<2 THEN 32190
32060 MAT A=TOP(ABS(X-TRN(X)))<=TOP(ABS(X))*1.0E-6
32070 MAT A=A OR (K>2 AND LOW(DIA(X)=1) AND TOP(ABS(X))=1)
32080 IF A=0 THEN 32190
32090 Q$="Is this a covariance or correlation matrix?"
32100 GOSUB 11690
32110 GOSUB 12100
32120 M0=A
32130 IF M0=0 THEN 32190
32140 Q$="Number of cases behind it (0 if not known):"
32150 F$=SEG(P$,1,9*(E3=4))
32160 GOSUB 11690
32170 GOSUB 12300
32180 N1=A
32190 GOSUB 18600
32200 RETURN
32250 REM OFFER I$ for the example, or J$ for the matrix example
32260 F$=""
32270 IF E3<3 THEN 32310
32280 F$=I$
32290 IF E3=3 THEN 32310
32300 F$=J$
32310 RETURN
32350 REM ASK for the one response
32360 Q$="Column to explain, Y:"
32370 F$="1"
32380 GOSUB 18800
32390 RETURN
32400 REM ASK for the predictors, then take the columns chosen
32410 Q$="Explanatory columns, X:"
32420 GOSUB 32600
32500 REM TAKE the columns chosen
32510 GOSUB 19100
32520 IF M0=0 THEN 32570
32530 MAT X=ROW(COL(X0,E),E)
32540 MAT A=TOP(X)
32550 E$="A value is missing from the matrix."
32560 IF A>1.0E+300 THEN 10700
32570 RETURN
32600 REM ASK Q$ for predictors, which may hold words; A is how many
32610 K1=2
32620 GOSUB 32250
32630 GOSUB 18900
32640 K1=0
32650 RETURN
