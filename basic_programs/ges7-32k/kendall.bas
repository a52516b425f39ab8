100 REM G.E.S. 7, PROGRAM 4: KENDALL'S RANK CORRELATION
110 REM PURPOSE: the correlation tau of two sets of ranks, and its test.
120 REM METHOD: exact p-values where they take under two minutes; if
130 REM not, those of untied ranks to N=10, and then the normal curve.
140 REM INPUTS: X(N,2). OUTPUTS: S; tau as T1; the p-values P1 and P2.
150 REM VARIABLES: the ranks R and Q; C, C1, F3, T, W.
200 INIT
210 H$="KENDALL'S RANK CORRELATION"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Urinary kallikrein and plasma renin activity","5","1"
320 DATA "40,0.7","114,3.5","88,3.7","47,3.5","26,3.3","N","N"
1000 REM INTRODUCTION
1010 PRINT "Kendall's tau measures the association of two variables,"
1020 PRINT "taken on the same cases, whose values can be put in order."
1030 RETURN
2000 REM EXPLANATION
2010 PRINT "Take the cases two by two. S gains 1 if both variables put"
2020 PRINT "them in the same order, and loses 1 if in opposite orders."
2030 PRINT "Tau is S on a scale from -1 to 1. H0 is that the variables"
2040 PRINT "are not associated in the population."
2050 GOSUB 16900
2060 RETURN
3000 REM QUESTIONS: the number of pairs, then the pairs
3010 K=2
3020 K1=24
3030 K2=0
3040 K$="pair"
3050 M$="XY"
3060 GOSUB 11000
3070 GOSUB 11100
3080 RETURN
4000 REM RESULTS: rank both columns, list them if wanted, and count S
4010 J1=1
4020 J2=2
4030 GOSUB 14400
4040 GOSUB 15000
4050 GOSUB A OF 4300
4060 GOSUB 14500
4070 T1=T
4080 PRINT "Kendall's tau = ";T1;"   S = ";S;"   N = ";N
4090 PRINT
4100 PRINT "H0: the two variables are not associated."
4110 GOSUB N<=20 OF 14700
4120 F3=N<=20 AND T4=0
4130 IF F3 THEN 4190
4140 IF N*(N-1)/2<2000*F1 THEN 4210
4150 PRINT "Exact p-values would take too long. These are approximate,"
4160 GOSUB 1+(N>10) OF 4500,4400
4170 GO TO 4220
4190 GOSUB 4500
4200 GO TO 4220
4210 GOSUB 14800
4220 GOSUB 16100
4230 RETURN
4300 REM LIST THE RANKS, IN THE ORDER OF X
4310 PRINT USING "25A,7A,20A,FA":"Pair X","Rank","Y","Rank"
4320 FOR I=1 TO N
4330 A$=STR(X(O(I),1))
4340 B$=STR(X(O(I),2))
4350 PRINT USING "4D,2(18A,5D.D,2X),S":O(I),A$,R(O(I)),B$,Q(O(I))
4360 GOSUB 10950
4370 NEXT I
4380 GOSUB 10800
4385 GOSUB 10840
4390 RETURN
4400 REM P1 BY THE NORMAL CURVE, but not below the chance of one order
4410 PRINT "by the normal curve as in the report, allowing for ties."
4420 C=N*(N-1)/2
4430 C1=N*(N-1)*(N-2)
4440 T=S/SQR((C-T2)*(C-T4)/C+(C1-T3)*(C1-T5)/C1/9)
4450 GOSUB 16300
4460 P1=P1 MAX F1 MAX F2
4470 RETURN
4500 REM P1 BY COUNTING: W(I) orders have I-1 inversions. F3=1 allows
4510 REM for the ties of R. Each case J, the Gth of its group of ties,
4520 REM multiplies that series in x by (1-x^J)/(1-x^G).
4530 C1=(N*(N-1)/2-F3*T2-ABS(S))/2
4540 C=INT(C1+1.5)
4550 DELETE W
4560 DIM W(C)
4570 W=0
4580 W(1)=1
4585 P1=1
4590 G=1
4600 FOR J=2 TO N
4610 G=1+G*(F3 AND R(O(J))=R(O(J-1)))
4620 I1=C MIN J*(J-1)/2+1
4630 IF I1<=J THEN 4670
4640 FOR I=I1 TO J+1 STEP -1
4650 W(I)=W(I)-W(I-J)
4660 NEXT I
4670 IF I1<=G THEN 4710
4680 FOR I=G+1 TO I1
4690 W(I)=W(I)+W(I-G)
4700 NEXT I
4710 P1=P1*G/J
4720 NEXT J
4730 REM An S between two possible values takes the mean of their tails
4740 P1=P1*(SUM(W)-W(C)*(C-1-C1))
4750 B$="These p-values are exact."
4760 IF F3 THEN 4780
4770 B$="by those of untied ranks, as in the report."
4780 PRINT B$
4790 RETURN
5000 REM A IS WHAT S WOULD BE FOR THIS ORDER OF R
5010 A=0
5020 FOR I=2 TO N
5030 FOR J=1 TO I-1
5040 A=A+SGN(R(I)-R(J))*SGN(Q(I)-Q(J))
5050 NEXT J
5060 NEXT I
5070 RETURN
