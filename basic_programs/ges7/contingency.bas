100 REM GES7 PROGRAM 2: CONTINGENCY COEFFICIENT
110 REM PURPOSE: the association between two sets of categories.
120 REM METHOD: C=SQR(chi-square/(N+chi-square)), tested by its
130 REM chi-square.
140 REM INPUTS: F0=1 and a table of counts X(N,K), or if F2=1 cases
150 REM X(N,2) with a category in each column, and if F4=1 their counts
160 REM in a third; or C1 chi-square, N1 cases and, if F1=1, C2 degrees
170 REM of freedom.
180 REM OUTPUTS: C, C1, N1, and with C2 the risk P1. For a table, W
190 REM observed and Q expected counts, I$ its rows and J$ its columns.
200 REM VARIABLES: those above, C3 rows, C4 columns, F3,I,Y, and the
210 REM overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="CONTINGENCY COEFFICIENT (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,33,0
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
3110 PRINT
3120 PRINT "Give chi-square; or T, for a table of counts; or C, for a"
3130 PRINT "list of cases with two categories each, to be counted; or"
3140 PRINT "F, for such a list with a third column of frequencies."
3150 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 4590
4035 IF B6=2 THEN 4080
4040 IF B6<>1 THEN 4110
4050 PRINT
4060 PRINT "The example: children with head lice and without, in three"
4070 PRINT "kinds of school in Rome."
4080 F0=1
4090 F2=0
4100 GO TO 4590
4110 PRINT "RETURN takes what is in brackets: at first, the example."
4120 PRINT "Or answer T for a table of counts, C for cases with two"
4130 PRINT "categories each, or F for such cases with their"
4140 PRINT "frequencies."
4150 Q$="Chi-square (or T, C or F) ="
4160 F$="3.421"
4170 GOSUB 39300
4180 GOSUB 39400
4190 F4=A$="F"
4200 F2=A$="C" OR F4
4210 F0=A$="T" OR F2
4220 IF F0 THEN 4560
4230 A5=1
4240 GOSUB 12500
4250 IF A2 THEN 4180
4260 GOSUB 39500
4270 C1=V(1)
4280 Q$="Number of cases, N ="
4290 F$="1988"
4300 GOSUB 12300
4310 N1=A
4320 Q$="Do you know the degrees of freedom?"
4330 GOSUB 12100
4340 F1=A
4350 IF F1=0 THEN 4410
4360 Q$="Degrees of freedom ="
4370 F$="2"
4380 GOSUB 12300
4390 C2=A
4400 RETURN
4410 Q$="Do you know how many rows and columns the table has?"
4420 GOSUB 12100
4430 F1=A
4440 IF F1=0 THEN 4550
4450 A3=2
4460 A4=1000000
4470 Q$="Rows ="
4480 F$="3"
4490 GOSUB 12200
4500 C2=A-1
4510 Q$="Columns ="
4520 F$="2"
4530 GOSUB 12200
4540 C2=C2*(A-1)
4550 RETURN
4560 F$=""
4570 GOSUB 39500
4580 A0=0
4590 REM Every column of counts, with no gaps
4600 K0=-2
4610 MAT K1=0
4620 M$=""
4630 K$="row"
4640 REM Example: file 22, head lice by school
4650 E1=22
4660 E2=0
4670 E9=0
4680 IF F2=0 THEN 16200
4690 K0=2
4700 REM The categories may be words
4710 MAT K1=2
4720 M$="Rows|Columns|"
4730 K$="case"
4740 REM Example: file 36, made-up cases
4750 E1=36
4760 IF F4=0 THEN 16200
4770 K0=3
4780 MAT K1=STK(2,2,0)
4790 M$=M$&"Frequency|"
4800 REM Example: file 37, head lice, a row to each cell
4810 E1=37
4820 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 IF F0=0 THEN 5340
5020 DELETE I$,J$
5030 DIM I$(100000),J$(LEN(N$)+100000)
5040 GOSUB 1+F2 OF 5870,5600
5050 E$="The table needs at least two rows and two columns."
5060 IF C3<2 OR C4<2 THEN 10700
5070 MAT A=LOW(SUM(W,1)) MIN LOW(SUM(W,2))
5080 E$="A whole row or column of the table is zero. Leave it out."
5090 IF A=0 THEN 10700
5100 MAT N1=SUM(W)
5110 MAT Q=SUM(W,2)*TRN(SUM(W,1))/N1
5120 MAT C1=DOT(W-Q,(W-Q)/Q)
5130 C2=(C3-1)*(C4-1)
5140 F1=1
5150 IF B0=2 THEN 5320
5160 PRINT "Observed counts"
5170 MAT U=JOI(W,SUM(W,2))
5180 U$=J$&"Total|"
5190 R$=I$
5200 IF R$="" THEN 5230
5210 MAT U=STK(U,TRN(SUM(U,1)))
5220 R$=R$&"Total|"
5230 U1=12
5240 GOSUB 13700
5250 GOSUB 11200
5260 PRINT "Expected counts"
5270 MAT U=Q
5280 U$=J$
5290 R$=I$
5300 U1=6
5310 GOSUB 13700
5320 MAT A=LOW(Q)
5330 GOSUB 14800
5340 E$="Chi-square cannot be negative."
5350 IF C1<0 THEN 10700
5360 E$="The number of cases must be a whole number, 2 or more."
5370 IF N1<2 OR N1<>INT(N1) THEN 10700
5380 IF F1=0 THEN 5430
5390 E$="The degrees of freedom must be a whole number, 1 or more."
5400 IF C2<1 OR C2<>INT(C2) OR C2>1.0E+12 THEN 10700
5410 E$="No table of that size and so few cases has this chi-square."
5420 IF C1>N1*SQR(C2)*1.000000001 THEN 10700
5430 C=SQR(C1/(N1+C1))
5440 GOSUB 11200
5450 PRINT "Chi-square = ";C1;" from ";N1;" cases"
5460 PRINT "Contingency coefficient C = ";C
5470 PRINT
5480 IF F1 THEN 5510
5490 PRINT "Without the degrees of freedom, C cannot be tested."
5500 RETURN
5510 D=C1
5520 D1=C2
5530 GOSUB 20400
5540 P1=P
5550 PRINT "H0: in the population the two sets are unrelated."
5560 PRINT "Degrees of freedom = ";C2
5570 L$="Risk (alpha) in rejecting H0 when it is true: "
5580 A=P1
5590 GO TO 14600
5600 REM W counts the cases of X by their two categories
5610 E$="Give either two columns of cases or columns of counts."
5620 IF K<>2+F4 THEN 10700
5630 MAT W=CON(N)
5640 IF F4=0 THEN 5680
5650 MAT W=COL(X,3)
5660 MAT U=W
5670 GOSUB 14700
5680 J1=1
5690 GOSUB 47100
5700 I$=R$
5710 C3=M
5720 MAT Y=J
5730 J1=2
5740 GOSUB 47100
5750 J$=R$
5760 C4=M
5770 MAT W=GSM(STK(ZER(C3*C4),W),STK(SEQ(C3*C4),(Y-1)*C4+J))
5780 MAT W=SHP(W,C3,C4)
5790 E$="Rows are "
5800 A=1
5810 GOSUB 13200
5820 E$=E$&", and columns are "
5830 A=2
5840 GOSUB 13200
5850 L$=E$&"."
5860 GO TO 10900
5870 REM W is X. Rows with no labels are numbered, if they are few.
5880 MAT U=X
5890 GOSUB 14700
5900 MAT W=X
5910 C3=N
5920 C4=K
5930 J$=N$
5940 GOSUB 40300
5950 I$=R$
5960 IF I$<>"" OR N>500 THEN 6030
5970 FOR I=1 TO N
5980 B$=STR(I)
5990 B$=REP("",1,1)
6000 I$=I$&B$
6010 I$=I$&"|"
6020 NEXT I
6030 REM A table from a file has lost its margins, but a typed one may
6040 REM end in them. Two sums can agree by chance, so they get only a
6050 REM warning.
6060 IF B0 OR N<2 OR K<2 THEN 6340
6070 MAT Y=K>2 AND TOP(ABS(SUM(X,2)-2*COL(X,K)))=0
6080 MAT F3=N>2 AND TOP(ABS(SUM(X,1)-2*TRN(ROW(X,N))))=0
6090 IF Y=0 THEN 6190
6100 E$="The last column is the sum of the others"
6110 IF N=2 THEN 6320
6120 C4=K-1
6130 MAT W=COL(W,SEQ(C4))
6140 S$=J$
6150 A=C4
6160 GOSUB 13100
6170 J$=SEG(J$,1,A1)
6180 GOSUB 6290
6190 IF F3=0 THEN 6340
6200 E$="The last row is the sum of the others"
6210 IF K=2 THEN 6320
6220 C3=N-1
6230 MAT W=ROW(W,SEQ(C3))
6240 IF I$="" THEN 6290
6250 S$=I$
6260 A=C3
6270 GOSUB 13100
6280 I$=SEG(I$,1,A1)
6290 E$=E$&", so it is left out as a total. If it is a category, put "
6300 E$=E$&"it first."
6310 GO TO 10800
6320 E$=E$&". It is counted; leave it out if it is a total."
6330 GO TO 10800
6340 RETURN
9999 REM OVERLAYS GO HERE
