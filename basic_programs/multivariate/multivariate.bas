100 REM MULTIVARIATE PROGRAM 9: MULTIVARIATE REGRESSION
110 REM PURPOSE: explains several Y by the same X, as in section 2.1 of
120 REM A. Lazraq and R. Cleroux (1988).
130 REM METHOD: least squares by QR, one Y at a time.
140 REM INPUTS: X(N,K), the first Q1 columns being Y; or a matrix (see
150 REM the moments overlay). F0 marks codes; L0 the level; F9=1 to
160 REM keep the figures of each case.
170 REM OUTPUTS: with a row to each term and a column to each Y: L1
180 REM coefficients, L2 standardized ones, and R5-R9 of the
190 REM coefficients overlay. For each Y: L3 its intercept, with S6-S9;
200 REM L4 its R squared, L5 that adjusted, L6 F and L7 its p-value; a
210 REM column of Y3, Y4, W1 and W3.
220 REM VARIABLES: those above; T gathers the tables, and T1-T4 the
230 REM figures of each case.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="MULTIVARIATE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, moments, coefficients, terms, more, diagnostics
1070 DATA 16,17,19,13,14,133,35,0
2000 REM INTRODUCTION
2010 PRINT "This program explains several variables Y by the same set"
2020 PRINT "of variables X, and gives each Y's equation and R squared."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "The model is Y = XB + E, with a column of B for each Y."
3020 PRINT "Least squares gives each column just as a multiple"
3030 PRINT "regression of that Y would. Program 10 measures and tests"
3040 PRINT "the link between the two sets as wholes."
3050 RETURN
4000 REM QUESTIONS
4010 Y$="Columns to explain, Y:"
4020 GOSUB 51800
4030 K9=1
4040 F9=1
4050 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE L1,L3,L5,L6,L7
5020 REM Make the terms, and reduce them to R
5030 GOSUB 50200
5040 GOSUB 30200
5050 MAT I=SEQ(K-Q1)+Q1
5060 GOSUB 5500
5070 MAT L2=ZER(K-Q1,Q1)
5080 FOR J=1 TO Q1
5090 REM The regression, its residuals if wanted, and its estimates
5100 GOSUB 31250
5110 GOSUB F9 OF 52800
5120 GOSUB 52240
5130 PRINT
5140 A8=(K-Q1+10)*2.816 MIN 80
5150 GOSUB 11320
5160 GOSUB 51510
5170 GOSUB 53300
5180 GOSUB 6000
5190 IF J2>0 THEN 5230
5200 L$="The fit of @ is exact, so it has no tests."
5210 MAT U=STK(J)
5220 GOSUB 13950
5230 NEXT J
5240 MAT R1=6*SEQ(Q1)-5
5250 GOSUB 53900
5260 IF M3=0 THEN 5350
5270 MAT L1=COL(ROW(S0,SEQ(I1)+M2),R1)
5280 IF M2=0 THEN 5350
5290 MAT T=SHP(ROW(S0,1),Q1,6)
5300 MAT L3=COL(T,1)
5310 MAT S6=COL(T,2)
5320 MAT S7=COL(T,3)
5330 MAT S8=COL(T,4)
5340 MAT S9=COL(T,STK(5,6))
5350 RETURN
5500 REM The summary: R squared and the test of each Y
5510 REM Refuse too few cases, or collinear X
5520 A=K-Q1+2
5530 GOSUB 30750
5540 GOSUB 30800
5550 MAT L4=ZER(Q1)
5560 MAT T=ZER(1,4)
5570 FOR J=1 TO Q1
5580 GOSUB 31100
5590 L4(J)=R2
5600 IF N=0 THEN 5680
5610 I4=J2+R2
5620 I5=J2
5630 A=I1
5640 D2=N-I1-1
5650 GOSUB 31500
5660 GOSUB 31450
5670 MAT T=STK(T,JOI(A,D,P+1.0E+301*(J2=0),S(J)*SQR(J2*(N-1)/D2)))
5680 NEXT J
5690 MAT U=L4
5700 U$="R squared|"
5710 IF N=0 THEN 5810
5720 L$="N = #. Each F is on # and # degrees of freedom."
5730 MAT U=STK(N,D1,D2)
5740 GOSUB 13900
5750 MAT T=ROW(T,SEQ(Q1)+1)
5760 MAT L5=COL(T,1)
5770 MAT L6=COL(T,2)
5780 MAT L7=COL(T,3)
5790 MAT U=JOI(L4,COL(T,SEQ(3+M3)))
5800 U$=U$&"Adjusted|F|p-value|Residual SD|"
5810 R$=N$
5820 MAT U1=5*CON(NCO(U))
5830 GOSUB 13700
5840 GOSUB 11300
5850 GOSUB 14250
5860 RETURN
6000 REM Put this Y's results beside those of the ones before
6010 MAT L2=L2+B*TRN(SEQ(Q1)=J)
6020 L4(J)=R2
6030 IF J=1 THEN 6050
6040 MAT S0=JOI(T,S0)
6050 MAT T=S0
6060 IF M0 OR F9=0 THEN 6170
6070 GOSUB 63200
6080 IF J=1 THEN 6130
6090 MAT Y3=JOI(T1,Y3)
6100 MAT Y4=JOI(T2,Y4)
6110 MAT W1=JOI(T3,W1)
6120 MAT W3=JOI(T4,W3)
6130 MAT T1=Y3
6140 MAT T2=Y4
6150 MAT T3=W1
6160 MAT T4=W3
6170 RETURN
8000 REM MORE
8010 R$="Another level for the intervals|"
8020 R$=R$&"Take columns of codes as factors|"
8030 R$=R$&"List the influence of each case|"
8040 R$=R$&"Save the residuals with that influence|"
8050 GOSUB 58650
8060 Y5=Q1+1
8070 GO TO A OF 58700,58900,59320,59410,58790,58960
8080 RETURN
9999 REM OVERLAYS GO HERE
