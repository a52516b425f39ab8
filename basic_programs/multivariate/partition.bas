100 REM MULTIVARIATE PROGRAM 3: VARIATION PARTITIONING
110 REM PURPOSE: shares the variation of Y between two groups of
120 REM predictors, X and W, after D. Borcard (2006).
130 REM METHOD: adjusted R squared on X, on W and on both; the
140 REM fractions follow by subtraction. With several Y, R squared is
150 REM the redundancy RV5, in which each Y counts by its variance, and
160 REM the tests are after A. Lazraq and R. Cleroux (1988).
170 REM INPUTS: X(N,K): Q4 columns of Y, Q1 of X, then those of W; or a
180 REM matrix (see the moments overlay). F0 marks codes.
190 REM OUTPUTS: L1-L4 the adjusted fractions a-d; L(4) the same
200 REM unadjusted; P3,P4 the p-values of a and c, and L8(2) their F;
210 REM L7(2) their partial R squared. For the fits on X, W and both:
220 REM L5(3) R squared, L6(3) that adjusted, L9(3) the p-values.
230 REM VARIABLES: those above; C3 the 1-R2 and C4 the terms of each
240 REM fit; C5 the weights of the Y; T1(4) the fractions drawn; T2 the
250 REM eigenvalues for the tests; C6-C9,Q,Q2,Q3,T,W6, and the
260 REM overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="VARIATION PARTITIONING"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, moments, Imhof, terms, more
1070 DATA 16,17,-18,19,21,14,133,0
2000 REM INTRODUCTION
2010 PRINT "This program splits the variation of Y in four: [a]"
2020 PRINT "explained by one group of variables alone, [c] by a second"
2030 PRINT "group alone, [b] by either, and [d] by neither."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Three regressions give [a]+[b], [b]+[c] and [a]+[b]+[c]."
3020 PRINT "Each R squared is adjusted for its number of variables, and"
3030 PRINT "the fractions follow by subtraction."
3040 PRINT
3050 PRINT "[b] is not a variance and cannot be tested. It is negative"
3060 PRINT "when the two groups mask each other, and explain more"
3070 PRINT "together than the sum of what they explain apart."
3080 PRINT
3090 PRINT "Y may be several columns, such as the species of a survey."
3100 PRINT "Each counts by its variance, as in redundancy analysis."
3110 RETURN
4000 REM QUESTIONS
4010 REM Examples: file 23 the plants, 25 the Bidonia matrix
4020 E1=23
4030 E9=25
4040 P$="0"
4050 I$="3,4"
4060 J$="2"
4070 GOSUB 31900
4080 REM The first column of measurements is offered
4090 GOSUB 42370
4100 MAT A=SUM(ROW(ORD(INT(X6)),1))
4110 F$=STR(A)
4120 F$=REP("",1,1)
4130 Q$="Column or columns to explain, Y:"
4140 GOSUB 18900
4150 Q4=A
4160 Q$="First group, X:"
4170 GOSUB 32600
4180 Q1=A
4190 I$="5,6"
4200 J$="3"
4210 Q$="Second group, W:"
4220 GOSUB 32600
4230 GOSUB 32500
4240 K9=1
4250 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE L1,L2,L3,L4,L6,L8,L9,P3,P4
5020 REM Make the terms, and reduce them to R
5030 GOSUB 50200
5040 GOSUB 30200
5050 MAT C5=ROW(S,SEQ(Q4))
5060 MAT C5=DIA(C5/TOP(C5))
5070 MAT L5=ZER(3)
5080 MAT C3=L5
5090 MAT C4=L5
5100 MAT T2=SVD(COL(R,SEQ(Q4))*C5)^2
5110 REM The fit on both groups comes first, as it may be refused
5120 FOR Q=3 TO 1 STEP -1
5130 GOSUB 5400
5140 NEXT Q
5150 REM T takes the three fits to the fractions, less 1 for [d]
5160 MAT T=STK(JOI(0,-1,1),JOI(1,1,-1),JOI(-1,0,1),JOI(0,0,-1))
5170 MAT L=T*L5+(SEQ(4)=4)
5180 MAT T1=L
5190 MAT L7=ROW(C3,STK(2,1))
5200 MAT L7=(L7-C3(3) MAX 0)/(L7 MAX 1.0E-200)+1.0E+301*(L7=0)
5210 MAT C6=CON(5,2)*1.0E+301
5220 IF N=0 THEN 5300
5230 MAT L6=1-C3*(N-1)/(N-C4-1)
5240 MAT T1=T*L6+(SEQ(4)=4)
5250 L1=T1(1)
5260 L2=T1(2)
5270 L3=T1(3)
5280 L4=T1(4)
5290 GOSUB C3(3)>0 OF 5650
5300 GOSUB 6100
5310 Q$="Do you want the bar drawn?"
5320 GOSUB 26200
5330 GOSUB A OF 6600
5340 RETURN
5400 REM Fit Q is on X (1), W (2) or both (3)
5410 MAT I=SEQ(K-Q4)+Q4
5420 MAT I=SEL(I,Q=3 OR (ROW(M6,I)<=Q4+Q1)=(Q=1))
5430 REM Refuse too few cases, or collinear terms
5440 MAT A=NRO(I)+2
5450 GOSUB 30750
5460 GOSUB 30800
5470 C4(Q)=I1
5480 REM J4 is what the fit explains of the Y, and J1 what it leaves
5490 MAT J1=QRR(COL(R,STK(I,SEQ(Q4))))
5500 MAT J1=COL(J1,SEQ(Q4)+I1)*C5
5510 MAT J4=ROW(J1,SEQ(I1))
5520 MAT J1=ROW(J1,SEQ(Q4)+I1)
5530 MAT L5(Q)=DOT(J4,J4)/DOT(C5,C5) MIN 1
5540 MAT J2=DOT(J1,J1)/DOT(C5,C5)
5550 C3(Q)=J2*(SQR(J2)>1.0E-14+1.0E-7*M0)
5560 MAT T2=JOI(SVD(J1)^2,T2)
5570 RETURN
5650 REM A row of C6 is F and its p-value: for each fit against no
5660 REM model, and then for [a] and [c] against the other group. Column
5670 REM Q2 of T2 has the eigenvalues of what the smaller model leaves.
5680 MAT C7=STK(C3,1)
5690 MAT T=STK(C4,0)
5700 FOR Q=1 TO 5
5710 Q2=4-2*(Q=4)-3*(Q=5)
5720 Q3=Q MIN 3
5730 I4=C7(Q2)
5740 I5=C7(Q3)
5750 A=T(Q3)-T(Q2)
5760 D2=N-1-T(Q3)
5770 GOSUB 31500
5780 C6(Q,1)=D
5790 IF Q4=1 THEN 5820
5800 MAT W6=COL(T2,Q2)
5810 GOSUB 5890
5820 C6(Q,2)=P
5830 NEXT Q
5840 MAT L9=ROW(COL(C6,2),SEQ(3))
5850 MAT L8=STK(C6(4,1),C6(5,1))
5860 P3=C6(4,2)
5870 P4=C6(5,2)
5880 RETURN
5890 REM P for several Y. A sample's eigenvalues are too unequal, so
5900 REM they make too few independent Y: C8. The degrees of freedom are
5910 REM raised to the unbiased count C9, after Huynh and Feldt.
5920 MAT C8=SUM(W6)^2/DOT(W6,W6)
5930 C9=((D1+D2+1)*C8-2)/(D1+D2-C8 MAX 1.0E-9) MIN Q4
5940 A=D*D1/D2
5950 D1=D1*C9/C8
5960 D2=D2*C9/C8
5970 GOSUB 35850
5980 RETURN
6100 REM Print the fractions as the summary, and then the three fits
6110 FOR Q=1 TO 3
6120 GOSUB 6500
6130 GOSUB 51300
6140 NEXT Q
6150 IF N=0 THEN 6200
6160 L$="N = #. X and W together explain # of the variation, "
6170 L$=L$&"adjusted."
6180 MAT U=STK(N,L6(3))
6190 GOSUB 13900
6200 MAT U=JOI(L,T1)
6210 MAT T=CON(1,2)*1.0E+301
6220 MAT U=JOI(U,STK(ROW(C6,4),T,ROW(C6,5),T))
6230 R$="[a] X alone|[b] shared|[c] W alone|[d] neither|"
6240 GOSUB 6440
6250 GOSUB 14250
6260 MAT U=L5
6270 IF N=0 THEN 6290
6280 MAT U=JOI(L5,L6,ROW(C6,SEQ(3)))
6290 R$="[a+b] X|[b+c] W|[a+b+c] both|"
6300 GOSUB 6440
6310 GOSUB 11200
6320 L$="Partial r squared of X, [a]/([a]+[d]) = #"
6330 MAT U=STK(L7(1))
6340 GOSUB 13900
6350 L$="Partial r squared of W, [c]/([c]+[d]) = #"
6360 MAT U=STK(L7(2))
6370 GOSUB 13900
6380 IF Q4=1 OR N=0 THEN 6430
6390 L$="Each of the # Y counts by its variance. F is a "
6400 L$=L$&"pseudo-F, and its p-value assumes normal data."
6410 MAT U=STK(Q4)
6420 GOSUB 13900
6430 RETURN
6440 REM Print U; without N, only its first column is known
6450 MAT U=COL(U,SEQ(1+3*(N>0)))
6460 U$="Unadjusted|Adjusted|F|p-value|"
6470 MAT U1=5*CON(NCO(U))
6480 GOSUB 13700
6490 RETURN
6500 REM L$, Y5 and Y6 for naming Y, X or W, as Q is 1, 2 or 3
6510 L$=SEG("Y: X: W: ",3*Q-2,3)
6520 Y5=1+Q4*(Q>1)+Q1*(Q=3)
6530 Y6=Q4+Q1*(Q=2)+(N2-Q4)*(Q=3)
6540 RETURN
6600 REM The picture, under the names of the three sets
6610 GOSUB 23200
6620 FOR Q=1 TO 3
6630 GOSUB 6500
6640 A5=70
6650 GOSUB 51360
6660 G$=L$
6670 O1=2
6680 O2=96.3-3*Q
6690 O3=0
6700 GOSUB 23600
6710 NEXT Q
6720 G1=26
6730 G3=22
6740 G4=84
6750 MAT G=STK(0,CUM(T1))
6760 H4=0
6770 H5=62
6780 H6=-1
6790 MAT H1=INT(10*LOW(G))/10
6800 MAT H2=-INT(1.0E-9-10*TOP(G))/10
6810 X$="Share of the variation of Y"
6820 IF N=0 THEN 6840
6830 X$=X$&", adjusted"
6840 GOSUB 24300
6850 REM The bar, with what each group explains above it
6860 MAT T=G
6870 Q3=42
6880 Q2=0
6890 Q=1
6900 G$="Y"
6910 GOSUB 7170
6920 FOR Q=2 TO 4
6930 MOVE @G0:T(Q) MAX 0 MIN 1,40
6940 DRAW @G0:T(Q) MAX 0 MIN 1,44
6950 NEXT Q
6960 Q3=56
6970 Q=T(3)
6980 G$="X: [a]+[b]"
6990 GOSUB 7170
7000 Q3=49
7010 Q2=T(2)
7020 Q=T(4)
7030 G$="W: [b]+[c]"
7040 GOSUB 7170
7050 FOR C8=1 TO 4
7060 Q3=39-8*C8
7070 Q2=T(C8)
7080 Q=T(C8+1)
7090 L$=SEG("[a] [b] [c] [d] ",4*C8-3,4)
7100 A=INT(T1(C8)*1000+0.5)/1000
7110 GOSUB 13500
7120 G$=L$
7130 GOSUB 7170
7140 NEXT C8
7150 GOSUB 26400
7160 RETURN
7170 REM From Q2 to Q at height Q3, named G$; hollow if negative
7180 MAT G=STK(Q2,Q,Q,Q2,Q2)
7190 MAT H=Q3+STK(-2,-2,2,2,-2)
7200 GOSUB 25500
7210 IF Q<Q2 OR Q3=42 THEN 7260
7220 FOR A=-1.5 TO 1.6 STEP 0.5
7230 MOVE @G0:Q2,Q3+A
7240 DRAW @G0:Q,Q3+A
7250 NEXT A
7260 O1=24
7270 O2=G3+Q3-1
7280 O3=1
7290 GOSUB 23600
7300 RETURN
8000 REM MORE
8010 R$="Take columns of codes as factors|"
8020 GOSUB 58500
8030 Y5=Q4+1
8040 GO TO A OF 59410
8050 RETURN
9999 REM OVERLAYS GO HERE
