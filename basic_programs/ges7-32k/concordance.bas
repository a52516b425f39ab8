100 REM G.E.S. 7, PROGRAM 6: KENDALL'S COEFFICIENT OF CONCORDANCE
110 REM PURPOSE: how well N rankings of K objects agree.
120 REM METHOD: chi-square; to 7 objects also the critical S, through F.
130 REM INPUTS: X(N,K). OUTPUTS: W as W0, and its numerator S.
140 REM VARIABLES: Q the sums of ranks; C2 the denominator.
200 INIT
210 H$="KENDALL'S COEFFICIENT OF CONCORDANCE"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Urinary kallikrein at five times","8","5","1"
320 DATA "40,114,88,47,26","22,106,40,10,6","14,154,124,31,18"
330 DATA "14,80,40,10,10","40,170,170,60,10","18,66,28,14,8"
340 DATA "7,33,26,8,12","22,160,52,60,14","N","N"
1000 REM INTRODUCTION
1010 PRINT "Kendall's W measures how well several rankings of the same"
1020 PRINT "objects agree. Each row of the data is one ranking, such as"
1030 PRINT "the marks of one judge, and each column is an object."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "The ranks of each object are added up. The more the"
2020 PRINT "rankings agree, the more these sums differ. S measures that"
2030 PRINT "spread, and W is S on a scale from 0 to 1."
2050 GOSUB 16900
2060 RETURN
3000 REM QUESTIONS
3010 K1=0
3020 K2=0
3030 K$="ranking"
3040 M$=""
3050 GOSUB 11000
3060 IF B9 THEN 3120
3070 Q$="Number of objects:"
3080 A3=3
3090 A4=400
3100 GOSUB 10300
3110 K=A
3120 GOSUB 11100
3130 RETURN
4000 REM RESULTS: rank each row, and add up
4010 E$="Concordance needs at least two rankings."
4020 IF N<2 THEN 10700
4030 DIM O(K),Q(K),R(K)
4040 Q=0
4050 C2=0
4060 N3=K
4070 FOR N4=1 TO N
4080 FOR J=1 TO K
4090 R(J)=X(N4,J)
4100 NEXT J
4110 GOSUB 14000
4120 Q=Q+R
4130 C2=C2+K*K*K-K-T3-6*T2
4140 NEXT N4
4150 E$="The values in each row are all equal, so nothing is ranked."
4160 IF C2=0 THEN 10700
4170 S=N*(K+1)/2
4180 R=Q-S
4190 R=R*R
4200 S=SUM(R)
4210 W0=12*S/(N*C2)
4220 PRINT "Kendall's W = ";W0;"   Its numerator S = ";S
4230 PRINT "Rankings = ";N;"   Objects = ";K
4240 PRINT
4250 PRINT "H0: the rankings are unrelated."
4260 PRINT "The test is the report's, and approximate."
4280 D=N*(K-1)*W0
4300 D1=K-1
4310 GOSUB 16200
4330 IF K>7 THEN 4440
4340 PRINT
4350 PRINT "With so few objects, go by the critical values of S:"
4360 L=0.05
4370 Z=1.645
4380 GOSUB 4500
4390 S5=S1
4400 L=0.01
4410 Z=2.326
4420 GOSUB 4500
4440 RETURN
4500 REM THE CRITICAL S1 AT LEVEL L, whose normal deviate is Z
4520 D1=K-1-2/N
4530 D2=(N-1)*D1
4540 REM Fisher's approximation to F is the first guess
4550 D=EXP(Z*SQR(2/D1+2/D2)-(1/D1-1/D2)*(Z*Z+2)/3)
4560 GOSUB 16800
4570 S1=D/(N-1+D)*(N*N*(K*K*K-K)/12+2)+1
4580 B$="H0 cannot be rejected."
4590 IF S<S1 THEN 4610
4600 B$="H0 is rejected."
4610 PRINT USING "FA,D,FA,FD.D,3X,FA":"At ",100*L,"%: ",S1,B$
4620 RETURN
8000 REM THE TAIL FOR THE QUANTILE: that of F
8010 GOSUB 20800
8020 RETURN
