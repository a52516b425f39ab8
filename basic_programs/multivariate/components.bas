100 REM MULTIVARIATE PROGRAM 6: REGRESSION DESPITE COLLINEARITY
110 REM PURPOSE: the two remedies that D. Borcard (2006) names:
120 REM regression on principal components, and ridge
130 REM (pseudo-orthogonal) regression.
140 REM METHOD: singular values of the standardized X. Components keeps
150 REM the first Q directions whole; ridge shrinks each by D^2/(D^2+L).
160 REM INPUTS: X(N,K), Y first, or a matrix (see the moments overlay);
170 REM Q components, or F1=1 and the ridge constant L.
180 REM OUTPUTS: C, C1 and B the equation; R2; L1 the eigenvalues, L2
190 REM the loadings.
200 REM VARIABLES: those above, L3-L5, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="PRINCIPAL-COMPONENT AND RIDGE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,19,0
2000 REM INTRODUCTION
2010 PRINT "When the explanatory variables are strongly correlated,"
2020 PRINT "their coefficients are unstable. These two methods give up"
2030 PRINT "a little of the fit for steadier ones."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Principal components are uncorrelated blends of the"
3020 PRINT "standardized variables, in falling order of variance. Y is"
3030 PRINT "regressed on the first few, and the result is turned back"
3040 PRINT "into an equation in the original variables. Keeping all of"
3050 PRINT "them gives ordinary least squares."
3060 PRINT
3070 PRINT "Ridge regression adds a small constant, such as 0.1, to the"
3080 PRINT "diagonal of the correlation matrix. Zero gives ordinary"
3090 PRINT "least squares."
3100 RETURN
4000 REM QUESTIONS
4010 E1=23
4020 E9=25
4030 P$="0"
4040 I$="3,4,5,6"
4050 J$="2,3"
4060 GOSUB 31900
4070 GOSUB 32300
4080 GOSUB 32400
4090 Q$="Principal components (1) or ridge (2)?"
4100 F$="1"
4110 A3=1
4120 A4=2
4130 GOSUB 12200
4140 F1=A=2
4150 Q$="Components to keep:"
4160 F$="2"
4170 IF F1=0 THEN 4200
4180 Q$="Ridge constant:"
4190 F$="0.1"
4200 GOSUB 12300
4210 Q=A
4220 L=A
4230 RETURN
5000 REM CALCULATION AND REPORT
5010 GOSUB 30200
5020 J=1
5030 MAT I=SEQ(K-1)+1
5040 MAT L3=SVD(COL(R,I))
5050 MAT L1=MUL(L3,L3)
5060 MAT L2=SVV(COL(R,I))
5070 MAT L4=TRN(SVU(COL(R,I)))*COL(R,1)
5080 IF F1 THEN 5170
5090 E$="Keep from 1 component to as many as there are X."
5100 IF Q<1 OR Q>K-1 OR Q<>INT(Q) THEN 10700
5110 A=Q+2
5120 GOSUB 30700
5130 E$="The X are collinear, and have fewer components than that."
5140 IF L3(Q)<M1 THEN 10700
5150 MAT L5=SEQ(K-1)<=Q
5160 GO TO 5200
5170 E$="The ridge constant must be above zero."
5180 IF L<=0 THEN 10700
5190 MAT L5=L1/(L1+L)
5200 MAT B=L2*(MUL(L5,L4)/(L3 MAX 1.0E-30))
5210 MAT R2=DOT(MUL(L5,2-L5),MUL(L4,L4))
5220 GOSUB 31300
5230 PRINT "Components of the standardized X"
5240 MAT U=JOI(L1,CUM(L1)/(K-1),MUL(MUL(L4,L4),L3>M1),L5)
5250 U$="Variance|Share so far|R2 with Y|Part kept|"
5260 R$=""
5270 U1=5
5280 GOSUB 13700
5290 GOSUB 11200
5300 PRINT "R squared = ";R2
5310 GO TO 31700
9999 REM OVERLAYS GO HERE
