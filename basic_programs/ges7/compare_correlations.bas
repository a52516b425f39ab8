100 REM GES7 PROGRAM 10: TWO CORRELATIONS
110 REM PURPOSE: whether two populations, or more, have the same
120 REM correlation.
130 REM METHOD: the difference of Fisher's z, over
140 REM SQR(1/(N1-3)+1/(N2-3)). For more groups, the chi-square of the z
150 REM about their mean, weighted by N-3. The interval for the
160 REM difference of two is Zou's, from the interval of each.
170 REM INPUTS: C(M) the correlations, S(M) the numbers of pairs; or
180 REM with F0=1 the cases X(N,3), holding X, Y and the group. L is the
190 REM level of the intervals.
200 REM OUTPUTS: C3 each one's interval. For two, their difference C4
210 REM and its interval C5, the deviate T and the p-values P1 and P2.
220 REM For any number M, chi-square C1 on C2 degrees of freedom and its
230 REM p-value P3. I$ lists the groups.
240 REM VARIABLES: those above, Q Fisher's z, T0, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="COMPARISON OF CORRELATIONS (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,33,139,0
2000 REM INTRODUCTION
2005 L=0.95
2010 PRINT "This program compares the correlations of two separate"
2020 PRINT "samples, or of the groups in a table of cases."
2030 PRINT
2040 PRINT "  H0: their populations have the same correlation."
2050 PRINT "  H1: the first is lower, higher, or either."
2060 RETURN
3000 REM EXPLANATION
3010 GOSUB 29700
3020 PRINT
3030 PRINT "An example, from the report:"
3040 F0=0
3050 MAT C=STK(0.4,0.7)
3060 MAT S=STK(40,25)
3070 GOSUB 5000
3080 RETURN
4000 REM QUESTIONS
4005 REM The last question takes M, for the subroutine at 8000
4007 K9=1
4010 GOSUB 12000
4012 IF B6<2 THEN 4020
4014 F0=1
4016 GOSUB 48200
4018 RETURN
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 48200
4040 IF B6<>1 THEN 4080
4050 PRINT
4060 PRINT "The example: blood lead and age, in men and in women."
4070 GO TO 4090
4080 PRINT "RETURN takes what is in brackets: at first, the example."
4090 Q$="The two correlations (or T for a table), r1,r2 ="
4100 F$="0.925,0.915"
4110 GOSUB 39300
4120 GOSUB 39400
4130 F0=A$="T"
4140 IF F0 THEN 4260
4150 A5=2
4160 GOSUB 12500
4170 IF A2 THEN 4120
4180 MAT C=STK(V(1),V(2))
4190 GOSUB 39500
4200 Q$="The numbers of pairs, n1,n2 ="
4210 F$="13,15"
4220 A5=2
4230 GOSUB 12400
4240 MAT S=STK(V(1),V(2))
4250 RETURN
4260 F$=""
4270 GOSUB 39500
4280 A0=0
4290 GOSUB 48200
4300 RETURN
5000 REM CALCULATION AND REPORT
5010 GOSUB 1+F0 OF 5600,5680
5020 A=L
5030 D1=0
5040 GOSUB 21900
5050 T0=D
5060 MAT Q=ZER(M)
5070 MAT C3=ZER(M,2)
5080 FOR I4=1 TO M
5090 REM Refuse fewer than 4 pairs; Q0 is the answer being checked
5100 Q0=2*NOT(F0)
5110 N=S(I4)
5120 A=4
5130 GOSUB 15100
5140 REM Fisher's z, and the interval
5150 Q0=NOT(F0)
5160 R=C(I4)
5170 A=R
5180 GOSUB 28300
5190 Q(I4)=A
5200 A=T0/SQR(N-3)
5210 GOSUB 28400
5220 C3(I4,1)=R1(1)
5230 C3(I4,2)=R1(2)
5240 NEXT I4
5250 N=SUM(S)
5260 MAT C1=DOT(S-3,Q)/SUM(S-3)
5270 MAT C1=DOT(S-3,(Q-C1)^2)
5280 C2=M-1
5290 D=C1
5300 D1=C2
5310 GOSUB 20400
5320 P3=P
5330 L$="The correlations of # samples, # pairs in all"
5340 MAT U=STK(M,N)
5350 IF F0=0 THEN 5380
5360 L$="The correlation of @ and @ in # groups of @, # pairs in all"
5370 MAT U=STK(1,2,M,3,N)
5380 GOSUB 13900
5390 REM The rest of the summary, and the test in full
5400 GOSUB 1+(M>2) OF 5900,6070
5410 MAT U=JOI(S,C,C3)
5420 U$="Pairs|r|Interval from|to|"
5430 MAT U1=5*CON(4)
5440 GOSUB 13700
5450 RETURN
5600 REM M is the number of correlations given
5610 MAT M=NRO(C)
5620 MAT A=M>1 AND M=NRO(S)
5630 E$="Give two correlations or more, and the number of pairs of "
5640 E$=E$&"each."
5650 IF A=0 THEN 10700
5660 R$=""
5670 RETURN
5680 REM C and S from the cases, in groups of at least 4
5690 I3=4
5700 GOSUB 47600
5710 DELETE I$
5720 DIM I$(LEN(R$))
5730 I$=R$
5740 MAT C=ZER(M)
5750 FOR I4=1 TO M
5760 A=2
5770 IF Q2(I4)=0 THEN 48000
5780 C(I4)=Q3(I4)/SQR(Q1(I4))/SQR(Q2(I4))
5790 E$="This test cannot take a perfect correlation, as in "
5800 IF 1-ABS(C(I4))<1.0E-15 THEN 48100
5810 NEXT I4
5820 RETURN
5900 REM TEST the difference of two correlations
5910 T=(Q(1)-Q(2))/SQR(1/(S(1)-3)+1/(S(2)-3))
5920 P1=P3/2
5930 C4=C(1)-C(2)
5940 MAT C5=ZER(2)
5950 MAT C5(1)=C4-SQR((C(1)-C3(1,1))^2+(C3(2,2)-C(2))^2)
5960 MAT C5(2)=C4+SQR((C3(1,2)-C(1))^2+(C(2)-C3(2,1))^2)
5970 GOSUB 48310
6000 L$="Two-sided p-value &"
6010 MAT U=P3
6020 GOSUB 13900
6030 GOSUB 14250
6040 PRINT "H0: the two populations have the same correlation."
6050 PRINT "Normal deviate z = ";T
6060 GOSUB 14500
6065 RETURN
6070 REM TEST whether more than two are alike
6080 L$="They run from # to #; the table has their #% intervals"
6090 MAT U=STK(LOW(C),TOP(C),100*L)
6100 GOSUB 13900
6110 L$="Test that they are equal: chi-square = # on # d.f., "
6115 L$=L$&"p-value &"
6120 MAT U=STK(C1,C2,P3)
6130 GOSUB 13900
6140 GOSUB 14250
6150 PRINT "H0: all ";M;" populations have the same correlation."
6160 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
9999 REM OVERLAYS GO HERE
