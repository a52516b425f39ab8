100 REM G.E.S. 7, PROGRAM 3: SPEARMAN'S RANK CORRELATION
110 REM PURPOSE: the correlation Rs of two sets of ranks, and its test.
120 REM METHOD: exact, or Student's t; a table of critical values.
130 REM INPUTS: X(N,2). OUTPUTS: Rs as R0, and p-values P1 and P2.
140 REM VARIABLES: the ranks R and Q; S, their sum of products.
200 INIT
210 H$="SPEARMAN'S RANK CORRELATION"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Urinary kallikrein and plasma renin activity","5","1"
320 DATA "40,0.7","114,3.5","88,3.7","47,3.5","26,3.3","N","N"
400 REM THE CRITICAL SUMS OF d SQUARED at 5% and 1%, from N=4 on
410 DATA 0,-1,2,0,6,2,16,6,30,14,48,26,72,42,102,64,142,92,188,128
420 DATA 244,170,310,222,388,284,478,354,580,436,694,530,824,636
430 DATA 970,756,1132,890,1310,1040,1508,1206,1724,1388,1958,1588
440 DATA 2214,1806,2492,2044,2794,2304,3118,2584
1000 REM INTRODUCTION
1010 PRINT "Spearman's Rs measures the association of two variables,"
1020 PRINT "taken on the same cases, whose values can be put in order."
1030 RETURN
2000 REM EXPLANATION
2010 PRINT "Each variable is ranked, and Rs is the correlation of the"
2020 PRINT "ranks: 1 if they agree, and -1 if they are opposite. H0 is"
2030 PRINT "that the variables are not associated in the population."
2040 GOSUB 16900
2050 RETURN
3000 REM QUESTIONS: the number of pairs, then the pairs
3010 K=2
3020 K1=24
3030 K2=0
3040 K$="pair"
3050 M$="XY"
3060 GOSUB 11000
3070 GOSUB 11100
3080 RETURN
4000 REM RESULTS: rank, list, correlate and test
4010 J1=1
4020 J2=2
4030 GOSUB 14400
4040 GOSUB 15000
4050 GOSUB A OF 4500
4060 S=-N*(N+1)*(N+1)/4
4070 S2=0
4080 FOR I=1 TO N
4090 S=S+R(I)*Q(I)
4100 S2=S2+(R(I)-Q(I))*(R(I)-Q(I))
4110 NEXT I
4120 R0=12*S/SQR((N*N*N-N-T3-6*T2)*(N*N*N-N-T5-6*T4))
4130 PRINT "Spearman's Rs = ";R0;"   N = ";N
4140 PRINT "Sum of d squared = ";S2
4150 PRINT
4160 IF N>3 THEN 4190
4170 PRINT "With fewer than 4 cases Rs cannot be tested."
4180 RETURN
4190 PRINT "H0: the two variables are not associated."
4200 REM Up to 360 orders can be tried in two minutes
4210 F3=N<=12 AND (F1 MAX F2)>1/361
4220 GOSUB 1+F3 OF 4600,4700
4230 GOSUB 16100
4240 IF N>30 THEN 4350
4250 RESTORE 410
4260 FOR I=4 TO N
4270 READ C5,C1
4280 NEXT I
4290 C5=1-6*C5/(N*N*N-N)
4300 C1=1-6*C1/(N*N*N-N)
4310 FOR L=1 TO 5 STEP 4
4320 C=C1*(L=1)+C5*(L=5)
4330 GOSUB 4800
4340 NEXT L
4350 RETURN
4500 REM LIST THE RANKS, AND THEIR DIFFERENCES d
4510 PRINT USING 4515:"Pair X","Y","Rank X Rank Y      d  d squared"
4515 IMAGE 23A,17A,FA
4520 FOR I=1 TO N
4530 A$=STR(X(I,1))
4540 B$=STR(X(I,2))
4550 PRINT USING 4560:I,A$,B$,R(I),Q(I),R(I)-Q(I),(R(I)-Q(I))^2
4560 IMAGE 4D,2(18A),4D.D,2(5D.D),8D.2D,S
4570 GOSUB 10950
4580 NEXT I
4585 GOSUB 10800
4590 GOSUB 10840
4595 RETURN
4600 REM P1 BY STUDENT'S t, but not below the chance of one order
4610 PRINT "Exact p-values would take too long. These are by Student's"
4620 PRINT "t, as in the report."
4630 GOSUB 16500
4640 P1=P1 MAX F1 MAX F2
4650 RETURN
4700 REM P1 FROM EVERY ORDER OF THE RANKS
4710 GOSUB 14700
4720 GOSUB 14800
4730 RETURN
4800 REM THE VERDICT AT L%: by an exact p-value, or by the value C
4810 PRINT
4820 IF C<=1 THEN 4850
4830 PRINT "No Rs reaches the 1% level with 4 cases."
4840 RETURN
4850 PRINT USING "FA,D,FA,D.4D":"Critical Rs at ",L,"%, if untied: ",C
4860 B$="H0 cannot be rejected"
4870 IF F3 AND P1>L/100 OR (F3=0 AND ABS(R0)<C) THEN 4890
4880 B$="H0 is rejected"
4890 PRINT B$;" at ";L;"% one-sided, or at ";2*L;"% two-sided."
4900 RETURN
5000 REM A IS WHAT S WOULD BE FOR THIS ORDER OF R
5010 W=R*Q
5020 A=SUM(W)-N*(N+1)*(N+1)/4
5030 RETURN
