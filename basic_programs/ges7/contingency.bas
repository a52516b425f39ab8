100 REM GES7 PROGRAM 2: CONTINGENCY COEFFICIENT
110 REM PURPOSE: the association between two sets of categories.
130 REM METHOD: C=SQR(chi-square/(N+chi-square)), tested by its
140 REM chi-square with no correction for continuity. Fisher's p-value
150 REM is the chance of the tables that are no more likely than this
160 REM one; it is given for 2 by 2, and for a larger table with small
170 REM expected counts if the count is small. The interval of the odds
180 REM ratio is Woolf's, with 0.5 added to each cell if one is 0.
190 REM INPUTS: F0=1 and a table of counts X(N,K), or if F2=1 cases
200 REM X(N,2) with a category in each column, and if F4=1 their counts
210 REM in a third; or C1 chi-square, N1 cases and, if F1=1, C2 degrees
220 REM of freedom. L is the level of the interval.
230 REM OUTPUTS: C, C1, N1, and with C2 the p-value P1. For a table, W
240 REM observed and Q expected counts, I$ its rows and J$ its columns,
250 REM C5 Cramer's V, P4 Fisher's p-value, and for 2 by 2 the odds
260 REM ratio C6 and its interval C7.
270 REM VARIABLES: those above, C3 rows, C4 columns, F3,I,T1-T6,Y, and
280 REM the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="CONTINGENCY COEFFICIENT (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, groups, margins
1070 DATA 16,17,33,40,0
2000 REM INTRODUCTION
2005 L=0.95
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
4012 IF B6=2 THEN 4830
4020 IF A0=0 THEN 4040
4030 IF F0 THEN 4590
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
4615 K9=0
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
4720 M$="Rows|Columns|a column of categories|another|"
4730 K$="case"
4740 REM Example: file 36, made-up cases
4750 E1=36
4760 IF F4=0 THEN 16200
4770 K0=3
4780 MAT K1=STK(2,2,0)
4790 M$="Rows|Columns|Frequency|a column of categories|another|"
4795 M$=M$&"the counts|"
4800 REM Example: file 37, head lice, a row to each cell
4810 E1=37
4820 GOSUB 16200
4825 RETURN
4830 REM On the user's table, ask how it is laid out
4840 GOSUB 17500
4850 PRINT
4860 PRINT "  1  It is a table of counts"
4870 PRINT "  2  It has a row to each case, with two categories"
4880 PRINT "  3  It has two categories and a column of frequencies"
4890 Q$="How is your table laid out?"
4900 A3=1
4910 A4=3
4920 GOSUB 12200
4930 F0=1
4940 F2=A>1
4950 F4=A=3
4960 GO TO 4590
5000 REM CALCULATION AND REPORT
5010 DELETE C5,C6,C7,P4
5020 REM Check the figures given, or work them out from the table
5030 GOSUB 1+F0 OF 5260,6400
5040 C=SQR(C1/(N1+C1))
5050 IF F1=0 THEN 5100
5060 D=C1
5070 D1=C2
5080 GOSUB 20400
5090 P1=P
5100 GOSUB 7400
5110 IF F0=0 THEN 5160
5120 REM Warn of one column taken twice, and of small expected counts
5130 GOSUB F2 OF 14850
5140 MAT A=LOW(Q)
5150 GOSUB 14800
5160 PRINT "Chi-square = ";C1;" from ";N1;" cases"
5170 PRINT "Contingency coefficient C = ";C
5180 IF F1=0 THEN 5240
5190 PRINT "H0: in the population the two sets are unrelated."
5200 PRINT "Degrees of freedom = ";C2
5210 L$="p-value: "
5220 A=P1
5230 GOSUB 14600
5240 GOSUB F0 AND B0<2 OF 8100
5250 RETURN
5260 REM REFUSE impossible figures. Q0 is the answer at fault.
5270 Q0=1
5280 E$="Chi-square cannot be negative."
5290 IF C1<0 THEN 10700
5300 Q0=2
5310 E$="The number of cases must be a whole number, 2 or more."
5320 IF N1<2 OR N1<>INT(N1) THEN 10700
5330 IF F1=0 THEN 5400
5340 Q0=3
5350 E$="The degrees of freedom must be a whole number, 1 or more."
5360 IF C2<1 OR C2<>INT(C2) OR C2>1.0E+12 THEN 10700
5370 Q0=1
5380 E$="No table of that size and so few cases has this chi-square."
5390 IF C1>N1*SQR(C2)*1.000000001 THEN 10700
5400 RETURN
5600 REM W counts the cases of X by their two categories
5610 E$="Give either two columns of cases or columns of counts."
5620 IF K<>2+F4 THEN 10700
5630 MAT W=CON(N)
5640 IF F4=0 THEN 5680
5650 MAT W=COL(X,3)
5660 MAT U=W
5670 GOSUB 14700
5675 REM Group the cases by each of the two columns
5680 J1=1
5690 GOSUB 47100
5700 I$=R$
5710 C3=M
5720 MAT Y=J
5730 J1=2
5740 GOSUB 47100
5750 J$=R$
5760 C4=M
5765 REM Add up each cell's cases, with a zero for every cell
5770 MAT W=GSM(STK(ZER(C3*C4),W),STK(SEQ(C3*C4),(Y-1)*C4+J))
5780 MAT W=SHP(W,C3,C4)
5790 RETURN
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
6070 MAT Y=SUM(X,2)-2*COL(X,K)
6073 MAT Y=K>2 AND TOP(ABS(Y))=0
6076 MAT F3=SUM(X,1)-2*TRN(ROW(X,N))
6080 MAT F3=N>2 AND TOP(ABS(F3))=0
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
6310 GOSUB 10800
6315 RETURN
6320 E$=E$&". It is counted; leave it out if it is a total."
6330 GOSUB 10800
6335 RETURN
6340 RETURN
6400 REM THE FIGURES of the table W, made from counts or from cases
6410 DELETE I$,J$
6420 DIM I$(100000),J$(LEN(N$)+100000)
6430 GOSUB 1+F2 OF 5870,5600
6440 IF C3<2 OR C4<2 THEN 6640
6450 MAT R2=SUM(W,2)
6460 MAT R3=SUM(W,1)
6470 MAT A=LOW(R2) MIN LOW(R3)
6480 E$="A whole row or column of the table is zero. Leave it out."
6490 IF A=0 THEN 10700
6500 MAT N1=SUM(W)
6510 MAT Q=R2*TRN(R3)/N1
6520 MAT C1=DOT(W-Q,(W-Q)/Q)
6530 C2=(C3-1)*(C4-1)
6540 C5=SQR(C1/N1/((C3 MIN C4)-1))
6550 F1=1
6560 REM Only a 2 by 2 table has an interval, whose level M can set
6570 K9=C2=1
6580 REM Fisher's test; F3=1 if it was made
6590 F3=0
6600 MAT A=LOW(Q)<5 AND N1<=1000 AND C2<=200
6610 GOSUB (C2=1)+2*(C2>1 AND A) OF 6800,6990
6620 GOSUB C2 OF 7190
6630 RETURN
6640 REM REFUSE a table of one row or one column
6650 E$="The table needs at least two rows and two columns."
6660 IF C4>1 OR B0=0 THEN 10700
6670 L$=E$&" If each row is one cell, name the two columns of "
6680 L$=L$&"categories "
6690 L$=L$&"with --x and --y, and add --weight @."
6700 MAT U=1
6710 GOSUB 14000
6720 E$=L$
6730 GO TO 10700
6800 REM FISHER'S P4 for 2 by 2. The first cell is followed from T1 to
6810 REM T2, beyond which the chances are below 1E-300.
6820 T3=40*SQR(Q(1,1) MIN Q(1,2) MIN Q(2,1) MIN Q(2,2))+400
6830 T1=INT(Q(1,1)-T3) MAX R2(1)-R3(2) MAX 0
6840 T2=INT(Q(1,1)+T3) MIN R2(1) MIN R3(1)
6850 IF T2-T1>2000000 OR N1>1.0E+14 THEN 6980
6860 F3=1
6870 P4=0
6880 IF W(1,1)<T1 OR W(1,1)>T2 THEN 6980
6890 REM T5 is the ratio of each chance to the one before, and then the
6900 REM logarithm of each chance over the greatest
6910 MAT T4=T1+SEQ(T2-T1)
6920 MAT T5=MUL(R2(1)-T4+1,R3(1)-T4+1)/MUL(T4,R3(2)-R2(1)+T4)
6930 MAT T5=CUM(LOG(STK(1,T5)))
6940 MAT T5=T5-TOP(T5)
6950 MAT T6=EXP(T5 MAX -700)
6960 MAT P4=DOT(T6,T5<=T5(W(1,1)-T1+1)+1.0E-7)/SUM(T6) MIN 1
6970 P4=P4*(P4>1.0E-297)
6980 RETURN
6990 REM FISHER'S P4 for a larger table, with its shorter side as the
7000 REM columns. The less likely a table, the higher its score.
7010 IF C4<=C3 THEN 7040
7020 MAT R2=R3
7030 MAT R3=SUM(W,2)
7040 MAT T5=CUM(LOG(STK(1,SEQ(N1))))
7050 MAT T5=ROW(T5,SHP(W,C3*C4)+1)
7060 REM Each cell's score is rounded, so equal tables may differ by 1
7070 REM for each cell
7080 MAT R5=SUM(INT(T5*1.0E+7+0.5))-C3*C4 MAX 0
7090 R4=2
7100 R6=2000000
7130 GOSUB 27500
7140 F3=R7
7160 IF F3=0 THEN 7180
7170 P4=P
7180 RETURN
7190 REM THE ODDS RATIO C6, above 1E300 if infinite, and its interval C7
7200 C6=1.0E+301
7210 IF W(1,2)*W(2,1)=0 THEN 7230
7220 C6=W(1,1)/W(1,2)*W(2,2)/W(2,1)
7230 MAT T5=W+0.5*(LOW(W)=0)
7240 A=L
7250 D1=0
7260 GOSUB 21900
7270 MAT T6=D*SQR(SUM(1/T5))*STK(-1,1)
7280 MAT C7=T5(1,1)/T5(1,2)*T5(2,2)/T5(2,1)*EXP(T6)
7290 RETURN
7400 REM PRINT the summary
7410 L$="Association of two sets of categories, # cases"
7420 MAT U=N1
7430 IF F0=0 THEN 7490
7440 L$="Association in a table of # rows and # columns, # cases"
7450 MAT U=STK(C3,C4,N1)
7460 IF F2=0 THEN 7490
7470 L$="Association of @ (rows) and @ (columns), # cases"
7480 MAT U=STK(1,2,N1)
7490 GOSUB 13900
7500 L$="Contingency coefficient C = #"
7510 MAT U=C
7520 IF F0=0 THEN 7550
7530 L$=L$&", Cramer's V = #"
7540 MAT U=STK(C,C5)
7550 GOSUB 13900
7560 L$="Without the degrees of freedom, C cannot be tested."
7570 IF F1=0 THEN 7620
7580 L$="Chi-square = # on # d.f., p-value &"
7590 MAT U=STK(C1,C2,P1)
7600 IF F0=0 OR C2>1 THEN 7620
7610 L$=L$&" (no Yates correction)"
7620 GOSUB 13900
7630 IF F0=0 THEN 14250
7640 IF F3=0 THEN 7680
7650 L$="Fisher's exact test: two-sided p-value &"
7660 MAT U=P4
7670 GOSUB 13900
7680 GOSUB C2 OF 7700
7690 GOSUB 14250
7695 RETURN
7700 REM PRINT the odds ratio, and what it compares
7710 L$="Odds ratio #, #% interval # to #"
7720 MAT U=STK(C6,100*L,C7)
7730 IF C6<1.0E+300 THEN 7760
7740 L$="Odds ratio infinite, #% interval # to #"
7750 MAT U=STK(100*L,C7)
7760 MAT A=LOW(W)
7770 IF A THEN 7790
7780 L$=L$&" (0.5 added to cells)"
7790 GOSUB 13900
7800 S$=J$
7810 A=1
7820 GOSUB 13100
7830 L$="   the odds of column "&B$
7840 L$=L$&", in row "
7850 S$=I$
7860 GOSUB 13100
7870 L$=L$&B$
7880 L$=L$&" over those in row "
7890 A=2
7900 GOSUB 13100
7910 L$=L$&B$
7920 GOSUB 10900
7930 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
8100 REM PRINT the observed and expected counts
8110 GOSUB 11200
8120 PRINT "Observed counts"
8130 MAT U=JOI(W,SUM(W,2))
8140 U$=J$&"Total|"
8150 R$=I$
8160 IF R$="" THEN 8190
8170 MAT U=STK(U,TRN(SUM(U,1)))
8180 R$=R$&"Total|"
8190 U1=12
8200 GOSUB 13700
8210 GOSUB 11200
8220 PRINT "Expected counts"
8230 MAT U=Q
8240 U$=J$
8250 R$=I$
8260 U1=5
8270 GOSUB 13700
8280 RETURN
9999 REM OVERLAYS GO HERE
