100 REM MULTIVARIATE PROGRAM 9: MULTIVARIATE REGRESSION
110 REM PURPOSE: explains several Y by the same X, as in section 2.1 of
120 REM A. Lazraq and R. Cleroux (1988).
130 REM METHOD: least squares by QR, one Y at a time.
140 REM INPUTS: X(N,K), the first Q1 columns being Y; or a matrix (see
150 REM the moments overlay).
160 REM OUTPUTS: L1 coefficients and L2 standardized ones, a row to each
170 REM X; L3 intercepts; L4 each Y's R squared.
180 REM VARIABLES: those above, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="MULTIVARIATE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,19,0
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
4010 E1=23
4020 E9=27
4030 P$="181"
4040 I$="1,2"
4050 J$="1,2,3"
4060 GOSUB 31900
4070 Q$="Columns to explain, Y:"
4080 GOSUB 32200
4090 GOSUB 18900
4100 Q1=A
4110 I$="3,4,5,6"
4120 J$="4,5,6,7"
4130 GOSUB 32400
4140 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE L1,L3
5020 GOSUB 30200
5030 MAT I=SEQ(K-Q1)+Q1
5040 MAT L4=ZER(Q1)
5050 MAT L2=ZER(K-Q1,Q1)
5060 FOR J=1 TO Q1
5070 GOSUB 31200
5080 MAT L2=L2+B*TRN(SEQ(Q1)=J)
5090 L4(J)=R2
5100 NEXT J
5110 GOSUB 31600
5120 U$=N$
5130 U1=8
5140 MAT U=L2
5150 IF M3=0 THEN 5230
5160 MAT L1=DIA(1/ROW(S,I))*L2*DIA(ROW(S,SEQ(Q1)))
5170 MAT U=L1
5180 IF M2=0 THEN 5240
5190 MAT L3=ROW(M,SEQ(Q1))-TRN(L1)*ROW(M,I)
5200 MAT U=STK(U,TRN(L3))
5210 R$=R$&"Intercept|"
5220 GO TO 5240
5230 PRINT "Standardized"
5240 PRINT "Coefficients, a column to each Y"
5250 MAT U=STK(U,TRN(L4))
5260 R$=R$&"R squared|"
5270 GO TO 13700
9999 REM OVERLAYS GO HERE
