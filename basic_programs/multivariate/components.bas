100 REM MULTIVARIATE PROGRAM 6: REGRESSION DESPITE COLLINEARITY
110 REM PURPOSE: the two remedies that D. Borcard (2006) names:
120 REM regression on principal components, and ridge
130 REM (pseudo-orthogonal) regression.
140 REM METHOD: singular values of the standardized X. Components keeps
150 REM the first Q directions whole; ridge shrinks each by
160 REM D^2/(D^2+L).
170 REM Components of equal variance have no order, so they are kept or
180 REM dropped together.
190 REM INPUTS: X(N,K), Y first, or a matrix (see the moments overlay);
200 REM F0 marks codes; Q components, or F1=1 and the ridge constant L.
210 REM OUTPUTS: C, C1 and B the equation, of the terms P$; R2; L1 the
220 REM eigenvalues, L2 the loadings; Y3 fitted values, Y4 residuals.
230 REM Q1 the components kept, with their F and its p-value P1.
240 REM VARIABLES: those above; L3 the singular values, L4 each
250 REM component's correlation with Y, L5 the part of it that is kept;
260 REM and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="PRINCIPAL-COMPONENT AND RIDGE REGRESSION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, moments, coefficients, terms, more
1070 DATA 16,17,19,13,14,133,0
2000 REM INTRODUCTION
2010 PRINT "When the explanatory variables are strongly correlated,"
2020 PRINT "their coefficients are unstable. These two methods give up"
2030 PRINT "a little of the fit for steadier ones."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Principal components are uncorrelated combinations of the"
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
4010 REM Examples: file 23 the plants, 25 the Bidonia matrix
4020 IF A0=2 THEN 4180
4030 E1=23
4040 E9=25
4050 P$="0"
4060 I$="3,4,5,6"
4070 J$="2,3"
4080 GOSUB 31900
4090 GOSUB 32350
4100 GOSUB 32400
4110 Q$="Principal components (1) or ridge (2)?"
4120 F$="1"
4130 A3=1
4140 A4=2
4150 GOSUB 12200
4160 F1=A=2
4170 K9=1
4180 Q$="Components to keep:"
4190 F$=SEG("12",K-1 MIN 2,1)
4200 IF F1=0 THEN 4230
4210 Q$="Ridge constant:"
4220 F$="0.1"
4230 GOSUB 11690
4240 GOSUB 12300
4250 Q=A
4260 L=A
4270 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE F,P1,Q1
5020 REM Make the terms, and reduce them to R
5030 GOSUB 50200
5040 GOSUB 30200
5050 J=1
5060 MAT I=SEQ(K-1)+1
5070 MAT L3=SVD(COL(R,I))
5080 MAT L1=MUL(L3,L3)
5090 MAT L2=SVV(COL(R,I))
5100 MAT L4=TRN(SVU(COL(R,I)))*COL(R,1)
5110 REM L5 by the number of components, or by the ridge
5120 GOSUB F1+1 OF 5300,5410
5130 MAT B=L2*(MUL(L5,L4)/(L3 MAX 1.0E-30))
5140 MAT R2=DOT(MUL(L5,2-L5),MUL(L4,L4)) MIN 1
5150 REM The equation in the data's units, and its residuals
5160 GOSUB 31340
5170 GOSUB 52800
5180 GOSUB 5600
5190 GOSUB 6100
5200 L$="Components of the standardized X"
5210 MAT U=JOI(L1,CUM(L1)/(K-1),MUL(MUL(L4,L4),L3>M1),L5)
5220 U$="Eigenvalue|Cumul. share|R2 with Y|Part kept|"
5230 R$=""
5240 U1=5
5250 GOSUB 31800
5260 RETURN
5300 REM Keep Q1 components: the first Q, and any that tie with the last
5310 REM of those
5320 E$="Keep from 1 component to as many as there are X."
5330 IF Q<1 OR Q>K-1 OR Q<>INT(Q) THEN 5480
5340 E$="The X are collinear, and have fewer components than that."
5350 IF L3(Q)<M1 THEN 5480
5360 MAT L5=L3=>L3(Q)*(1-1.0E-6)
5370 Q1=SUM(L5)
5380 E$="Too few cases: there must be two more than the components."
5390 IF N>0 AND N<Q1+2 THEN 5480
5400 RETURN
5410 REM Shrink each component by the ridge constant L
5420 E$="The ridge constant cannot be negative."
5430 IF L<0 THEN 5480
5440 E$="The X are collinear, so the ridge constant must be above zero."
5450 IF L=0 AND L3(K-1)<M1 THEN 5480
5460 MAT L5=L1/(L1+L)
5470 RETURN
5480 REM Refuse the last answer. GO TO here.
5490 IF B0 THEN 10700
5500 GOSUB 51200
5510 GO TO 15300
5600 REM The summary, and any doubt about the components kept
5610 GOSUB 51510
5620 IF F1=0 THEN 5670
5630 L$="Ridge regression, with the constant #"
5640 MAT U=STK(L)
5650 GOSUB 13900
5660 GO TO 5710
5670 L$="Kept # of # components, with #% of the variance of "
5680 L$=L$&"the X"
5690 MAT U=STK(Q1,K-1,100*DOT(L1,L5)/(K-1))
5700 GOSUB 13900
5710 L$=SEG("N = #, R squared = #",1+7*(N=0),20)
5720 MAT U=SEL(STK(N,R2),STK(N,1))
5730 GOSUB 13900
5740 IF F1 OR N=0 OR R2>1-1.0E-12 THEN 5860
5750 REM The components were chosen without Y, so F holds for them
5760 I4=1
5770 I5=1-R2
5780 A=Q1
5790 D2=N-Q1-1
5800 GOSUB 31500
5810 F=D
5820 P1=P
5830 L$="F = # on # and # degrees of freedom, p-value &"
5840 MAT U=STK(F,D1,D2,P1)
5850 GOSUB 13900
5860 GOSUB 14250
5870 IF F1 THEN 6010
5880 IF Q1=Q THEN 5940
5890 L$="The components from # to # have equal variances, so a "
5900 L$=L$&"choice among them would be arbitrary. The first # are "
5910 L$=L$&"kept, not #."
5920 MAT U=STK(Q,Q1,Q1,Q)
5930 GOSUB 13950
5940 IF Q1=K-1 THEN 6010
5950 IF L1(Q1+1)<0.99*L1(Q1) THEN 6010
5960 L$="The components # and # have nearly equal variances, "
5970 L$=L$&"so which is kept is a matter of chance. Keep both, or "
5980 L$=L$&"neither."
5990 MAT U=STK(Q1,Q1+1)
6000 GOSUB 13950
6010 RETURN
6100 REM Print the equation that B, C1 and C hold
6110 GOSUB 31600
6120 P$=R$
6130 MAT U=B
6140 U$="Standardized|"
6150 IF M3=0 THEN 6210
6160 MAT U=JOI(C1,B)
6170 U$="Estimate|Standardized|"
6180 IF M2=0 THEN 6210
6190 MAT U=STK(JOI(C,1.0E+301),U)
6200 R$="Intercept|"&P$
6210 U1=5
6220 GOSUB 13700
6230 GOSUB 51600
6240 RETURN
8000 REM MORE
8010 R$="Take columns of codes as factors|"
8020 GOSUB 58650
8030 Y5=2
8040 GO TO A OF 58700,58900,59410
8050 RETURN
9999 REM OVERLAYS GO HERE
