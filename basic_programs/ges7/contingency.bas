100 REM GES7 PROGRAM 2: CONTINGENCY COEFFICIENT
110 REM PURPOSE: the association between two sets of categories.
120 REM METHOD: C=SQR(chi-square/(N+chi-square)), tested by its
130 REM chi-square.
140 REM INPUTS: F0=1 and a table of counts X(N,K); or C1 chi-square, N1
150 REM cases and, if F1=1, C2 degrees of freedom.
160 REM OUTPUTS: C, C1, N1, and with C2 the risk P1.
170 REM VARIABLES: those above, Q expected counts, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="CONTINGENCY COEFFICIENT (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,0
2000 REM INTRODUCTION
2010 PRINT "The contingency coefficient C measures how closely two sets"
2020 PRINT "of categories go together. It needs no order among the"
2030 PRINT "categories, only the chi-square of their table of counts."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "C is SQR(chi-square/(N+chi-square)). Shuffling rows or"
3020 PRINT "columns does not change it. It never reaches 1, and its"
3030 PRINT "ceiling depends on the size of the table, so compare only"
3040 PRINT "tables of one size."
3050 PRINT
3060 PRINT "  H0: in the population the two sets are unrelated."
3070 PRINT "  H1: they are related."
3080 PRINT
3090 PRINT "The test is the chi-square test, so it needs the degrees of"
3100 PRINT "freedom, and expected counts that are not too small."
3110 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 4440
4040 PRINT "RETURN takes the report's example, in brackets."
4050 Q$="Chi-square (or T to give the table itself) ="
4060 F$="3.421"
4070 GOSUB 11700
4080 F0=A$="T"
4090 IF F0 THEN 4420
4100 A5=1
4110 GOSUB 12500
4120 IF A2 THEN 4040
4130 C1=V(1)
4140 Q$="Number of cases, N ="
4150 F$="1988"
4160 GOSUB 12300
4170 N1=A
4180 Q$="Do you know the degrees of freedom?"
4190 GOSUB 12100
4200 F1=A
4210 IF F1=0 THEN 4270
4220 Q$="Degrees of freedom ="
4230 F$="2"
4240 GOSUB 12300
4250 C2=A
4260 RETURN
4270 Q$="Do you know how many rows and columns the table has?"
4280 GOSUB 12100
4290 F1=A
4300 IF F1=0 THEN 4410
4310 A3=2
4320 A4=1000000
4330 Q$="Rows ="
4340 F$="3"
4350 GOSUB 12200
4360 C2=A-1
4370 Q$="Columns ="
4380 F$="2"
4390 GOSUB 12200
4400 C2=C2*(A-1)
4410 RETURN
4420 F$=""
4430 A0=0
4440 K0=0
4450 M$=""
4460 K$="row"
4470 E1=22
4480 E2=0
4490 E9=0
4500 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 IF F0=0 THEN 5220
5020 E$="The table needs at least two rows and two columns."
5030 IF N<2 OR K<2 THEN 10700
5040 MAT U=X
5050 GOSUB 14700
5060 MAT A=LOW(SUM(X,1)) MIN LOW(SUM(X,2))
5070 E$="A whole row or column of the table is zero. Leave it out."
5080 IF A=0 THEN 10700
5090 MAT N1=SUM(X)
5100 MAT Q=SUM(X,2)*TRN(SUM(X,1))/N1
5110 MAT C1=DOT(X-Q,(X-Q)/Q)
5120 C2=(N-1)*(K-1)
5130 F1=1
5140 PRINT "Expected counts"
5150 MAT U=Q
5160 U$=N$
5170 R$=""
5180 U1=6
5190 GOSUB 13700
5200 MAT A=LOW(Q)
5210 GOSUB 14800
5220 E$="Chi-square cannot be negative."
5230 IF C1<0 THEN 10700
5240 E$="The number of cases must be a whole number, 2 or more."
5250 IF N1<2 OR N1<>INT(N1) THEN 10700
5260 IF F1=0 THEN 5310
5270 E$="The degrees of freedom must be a whole number, 1 or more."
5280 IF C2<1 OR C2<>INT(C2) OR C2>1.0E+12 THEN 10700
5290 E$="No table of that size and so few cases has this chi-square."
5300 IF C1>N1*SQR(C2)*1.000000001 THEN 10700
5310 C=SQR(C1/(N1+C1))
5320 GOSUB 11200
5330 PRINT "Chi-square = ";C1;" from ";N1;" cases"
5340 PRINT "Contingency coefficient C = ";C
5350 PRINT
5360 IF F1 THEN 5390
5370 PRINT "Without the degrees of freedom, C cannot be tested."
5380 RETURN
5390 D=C1
5400 D1=C2
5410 GOSUB 20400
5420 P1=P
5430 PRINT "H0: in the population the two sets are unrelated."
5440 PRINT "Degrees of freedom = ";C2
5450 L$="Risk (alpha) in rejecting H0 when it is true: "
5460 A=P1
5470 GO TO 14600
9999 REM OVERLAYS GO HERE
