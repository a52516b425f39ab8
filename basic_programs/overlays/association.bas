9999 REM OVERLAY: MEASURES OF ASSOCIATION
33000 REM PURPOSE: canonical correlations, RV1 to RV9, and the three
33010 REM tests of independence of A. Lazraq and R. Cleroux (1988).
33020 REM METHOD: the canonical correlations are the singular values of
33030 REM the part of Y that X explains, after Y is made orthonormal.
33040 REM The symmetric measures use as many as the smaller set has
33050 REM variables. RV5 and RV9 need no inverse of Syy, and RV8 needs
33060 REM none at all.
33070 REM INPUTS: R, S and N from the moments overlay; the first Q1
33080 REM columns are Y and the next Q2 are X.
33090 REM OUTPUTS: C canonical correlations, Q3 of them; L(9) the
33100 REM measures, with 1.0E+301 for one not found; L1,L2,L3 Wilks's
33110 REM lambda, chi-square and p-value for each rank.
33120 REM VARIABLES: those above, S1,S2,W1-W9.
33150 REM RV8. S1 and S2 scale each set to its units, and W6 and W7 are
33160 REM the eigenvalues of Syy and Sxx.
33170 MAT L=CON(9)*1.0E+301
33180 MAT S1=ROW(S,SEQ(Q1))
33190 MAT S1=DIA(S1/TOP(S1))
33200 MAT S2=ROW(S,SEQ(Q2)+Q1)
33210 MAT S2=DIA(S2/TOP(S2))
33220 MAT W1=COL(R,SEQ(Q1))*S1
33230 MAT W2=COL(R,SEQ(Q2)+Q1)*S2
33240 MAT W6=SVD(W1)^2
33250 MAT W7=SVD(W2)^2
33260 MAT L(8)=SUM((TRN(W1)*W2)^2)/SQR(DOT(W6,W6)*DOT(W7,W7)) MIN 1
33270 RETURN
33280 REM THEN RV5 AND RV9. W2 is the triangle of X, and W3 what X
33290 REM explains of Y; W9 is that in Y's units, and W4 what is left.
33300 MAT W4=QRR(COL(R,STK(SEQ(Q2)+Q1,SEQ(Q1))))
33310 MAT W2=COL(ROW(W4,SEQ(Q2)),SEQ(Q2))
33320 MAT W3=COL(ROW(W4,SEQ(Q2)),SEQ(Q1)+Q2)
33330 MAT W4=COL(ROW(W4,SEQ(Q1)+Q2),SEQ(Q1)+Q2)*S1
33340 MAT W9=W3*S1
33350 MAT L(5)=DOT(W9,W9)/SUM(W6) MIN 1
33360 MAT L(9)=SQR(SUM((TRN(W9)*W9)^2)/DOT(W6,W6)) MIN 1
33370 RETURN
33380 REM THEN THE CANONICAL CORRELATIONS C, and the measures that sum
33390 REM them up. W1 is the triangle of Y, and W8 the logs of 1-C^2.
33400 Q3=Q1 MIN Q2
33410 MAT W1=QRR(COL(R,SEQ(Q1)))
33420 MAT W5=W3*INV(W1)
33430 MAT C=SVD(W5) MIN 1
33440 MAT W8=LOG(MUL(C,C) MAX 1.0E-300)
33450 L(1)=EXP(SUM(W8) MAX -700)*(SUM(W8)>-700)
33460 L(3)=EXP(SUM(W8)/Q3)
33470 MAT W8=LOG(MUL(1-C,1+C) MAX 1.0E-17)
33480 L(2)=1-EXP(SUM(W8) MAX -700)
33490 L(4)=1-EXP(SUM(W8)/Q3)
33500 MAT L(6)=DOT(C,C)/Q3
33510 MAT L(7)=DOT(MUL(C,C),EXP(-W8))/SUM(EXP(-W8))
33520 RETURN
33530 REM WILKS'S TESTS, of the correlations from each pair on
33540 MAT L1=SUM(W8)-CUM(W8)+W8 MIN 0
33550 MAT L2=-(N-1-(Q1+Q2+1)/2)*L1
33560 MAT L1=MUL(EXP(L1 MAX -700),L1>-700)
33570 MAT L3=ZER(Q3)
33580 FOR A=1 TO Q3
33590 D=L2(A)
33600 D1=(Q1-A+1)*(Q2-A+1)
33610 GOSUB 20400
33620 L3(A)=P
33630 NEXT A
33640 RETURN
33650 REM P is the p-value of RV8, from W6, W7 and D=N*TRC(Syx*Sxy)
33660 MAT T3=SHP(W6*TRN(W7),Q1*Q2)
33670 MAT T3=SEL(T3,T3>TOP(T3)*1.0E-20)
33680 MAT T4=CON(NRO(T3))
33690 GOSUB 34950
33700 RETURN
