100 REM MULTIVARIATE PROGRAM 2: PARTIAL CORRELATIONS
110 REM PURPOSE: the correlation of each pair with all the other
120 REM variables held fixed, after D. Borcard (2006).
130 REM METHOD: from the inverse of the correlation matrix; each is
140 REM tested by F on 1 and N-K degrees of freedom.
150 REM Its interval is by Fisher's z.
160 REM INPUTS: X(N,K), or a matrix (see the moments overlay); L0 the
170 REM level of the intervals.
180 REM OUTPUTS: C2 correlations, C3 partial ones, F their tests, C4
190 REM the p-values, C5 and C6 the ends of the intervals.
200 REM VARIABLES: those above, C7,Q,Q1,Q2,T, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="PARTIAL CORRELATIONS"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, moments
1070 DATA 16,17,19,0
2000 REM INTRODUCTION
2010 PRINT "A partial correlation is the link between two variables"
2020 PRINT "when all the others are held fixed. It shows what a simple"
2030 PRINT "correlation hides, or only seems to show."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Take from each of two variables whatever the others can"
3020 PRINT "explain, and correlate what is left. The square of the"
3030 PRINT "result is the share of the one's unexplained variation that"
3040 PRINT "the other accounts for."
3050 PRINT
3060 PRINT "Each is tested by F, on 1 and N-K degrees of freedom for N"
3070 PRINT "cases of K variables."
3080 RETURN
4000 REM QUESTIONS
4010 REM Examples: file 23 the plants, 25 the Bidonia matrix
4020 E1=23
4030 E9=25
4040 P$="0"
4050 I$="1,3,4"
4060 J$="1,2,3"
4070 GOSUB 31900
4080 Q$="Columns to correlate:"
4090 GOSUB 32250
4100 GOSUB 18900
4110 GOSUB 32500
4120 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE F,C4,C5,C6
5020 E$="Too few columns: this needs at least 2."
5030 IF K<2 THEN 10700
5040 REM Reduce the columns to R; refuse too few cases, or collinearity
5050 GOSUB 30200
5060 A=K+1
5070 GOSUB 30750
5080 MAT I=SEQ(K)
5090 GOSUB 30800
5100 MAT C2=TRN(R)*R
5110 MAT C2=MUL(C2,1-IDN(K))+IDN(K)
5120 MAT C3=INV(J1)*TRN(INV(J1))
5130 MAT C3=-C3/SQR(DIA(C3)*TRN(DIA(C3)))
5140 MAT C3=MUL(C3,1-IDN(K))+IDN(K) MIN 1 MAX -1
5150 REM T is above zero below the diagonal
5160 MAT T=SEQ(K)*CON(1,K)-CON(K)*TRN(SEQ(K))
5170 GOSUB N>0 OF 5500
5180 GOSUB N>K+1 OF 5700
5190 GOSUB 5900
5200 U$=N$
5210 R$=N$
5220 U1=4
5230 L$="Correlations"
5240 MAT U=C2
5250 GOSUB 31800
5260 L$="Partial correlations"
5270 MAT U=C3
5280 GOSUB 31800
5290 IF N=0 THEN 5360
5300 L$="F on 1 and # d.f. above the diagonal, and its p-value "
5310 L$=L$&"below"
5320 MAT U=STK(N-K)
5330 GOSUB 14000
5340 MAT U=MUL(F,T<0)+MUL(C4,T>0)+IDN(K)*1.0E+301
5350 GOSUB 31800
5360 RETURN
5500 REM F and its p-value C4 for each pair
5510 MAT F=MUL(C3,C3)
5520 MAT F=MUL(F/(1-F MAX 1.0E-16),1-IDN(K))*(N-K)
5530 MAT C4=CON(K,K)
5540 FOR Q1=2 TO K
5550 FOR Q2=1 TO Q1-1
5560 D=F(Q1,Q2)
5570 D1=1
5580 D2=N-K
5590 GOSUB 20800
5600 C4(Q1,Q2)=P
5610 C4(Q2,Q1)=P
5620 NEXT Q2
5630 NEXT Q1
5640 RETURN
5700 REM The intervals C5 to C6. Adding to z is done by the sum rule for
5710 REM tanh; Q is the tanh of the half-width.
5720 A=L0
5730 D1=0
5740 GOSUB 21900
5750 Q=1-2/(EXP(2*D/SQR(N-K-1))+1)
5760 MAT C5=(C3-Q)/(1-Q*C3)
5770 MAT C6=(C3+Q)/(1+Q*C3)
5780 RETURN
5900 REM The summary: the Q strongest pairs, whose places C7 lists
5910 Q=K*(K-1)/2 MIN 6
5920 IF N=0 THEN 5960
5930 L$="N = #"
5940 MAT U=STK(N)
5950 GOSUB 13900
5960 L$="Each pair, with the other variables held fixed"
5970 IF K<5 THEN 5990
5980 L$="The strongest pairs, with the other variables held fixed"
5990 GOSUB 10900
6000 MAT C7=SHP(2*(T=>0)-ABS(C3),K*K)
6010 MAT C7=ROW(ORD(C7),SEQ(Q))
6020 R$=""
6030 FOR Q1=1 TO Q
6040 Q2=INT((C7(Q1)-1)/K)
6050 L$="@, @|"
6060 MAT U=STK(Q2+1,C7(Q1)-K*Q2)
6070 GOSUB 14000
6080 R$=R$&L$
6090 NEXT Q1
6100 MAT U=ROW(SHP(C3,K*K),C7)
6110 U$="Partial r|"
6120 IF N<=K+1 THEN 6190
6130 L$="#% low|#% high|"
6140 MAT U=STK(100*L0,100*L0)
6150 GOSUB 14000
6160 U$=U$&L$
6170 MAT U=JOI(SHP(C3,K*K),SHP(C5,K*K),SHP(C6,K*K))
6180 MAT U=ROW(U,C7)
6190 IF N=0 THEN 6220
6200 MAT U=JOI(U,ROW(SHP(C4,K*K),C7))
6210 U$=U$&"p-value|"
6220 MAT U1=4*CON(NCO(U))
6230 GOSUB 13700
6240 GOSUB 14250
6250 RETURN
9999 REM OVERLAYS GO HERE
