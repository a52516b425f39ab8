100 REM GES7 PROGRAM 6: KENDALL'S COEFFICIENT OF CONCORDANCE
110 REM PURPOSE: how far several rankings of the same objects agree.
130 REM METHOD: W is S, the spread of the objects' rank sums, over the
140 REM most it could be with these ties. The p-value is exact for a
150 REM small table, from every order of every ranking; otherwise it is
160 REM chi-square's. The verdicts go by the p-value. To 7 objects, the
170 REM report's critical values of S come from Kendall's F
180 REM approximation with a correction for continuity.
190 REM INPUTS: X(N,K). F5=1 if each row is a judge, 2 if each column
200 REM is; F6=1 if the user has said which.
210 REM OUTPUTS: N1 judges and N2 objects; W, S, the p-value P1 and F4=1
220 REM if it is exact; chi-square C and its own p-value P3; C5 and C1
230 REM the critical S at 5% and 1%.
240 REM VARIABLES: those above, R the centred ranks with a column to
250 REM each judge, P4 the least p-value possible,
260 REM C2-C4,F,F1-F3,I1-I3,L,M,Q,S1,S2,W1,W2,Y, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="KENDALL'S COEFFICIENT OF CONCORDANCE (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,32,0
2000 REM INTRODUCTION
2010 PRINT "Kendall's W measures the agreement among several rankings"
2020 PRINT "of the same objects. Each row of your table is one ranking,"
2030 PRINT "and each column one object. Scores will do: they are ranked"
2040 PRINT "for you."
2050 RETURN
3000 REM EXPLANATION
3010 PRINT "Add up the ranks that each object gets. If the rankings"
3020 PRINT "agree, these sums lie far apart; if not, they are much"
3030 PRINT "alike. W is their spread S as a share of the largest"
3040 PRINT "possible, from 0 to 1."
3050 PRINT
3060 PRINT "  H0: the rankings are unrelated."
3070 PRINT "  H1: they agree."
3080 PRINT
3090 PRINT "With up to 7 objects and few rankings the p-value is exact,"
3100 PRINT "ties or no ties. Otherwise it comes from chi-square."
3105 PRINT "If each column is a ranking, answer M after the results."
3110 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4070
4030 PRINT
4040 PRINT "The example: urinary kallikrein in eight subjects, before"
4050 PRINT "furosemide and 15 to 120 minutes after it. Do the subjects"
4060 PRINT "rank the five times alike?"
4070 REM Every column but those of labels and totals
4080 K0=-1
4090 M$=""
4100 K$="ranking"
4110 REM Example: file 25, kallikrein at five times
4120 E1=25
4130 E2=0
4140 E9=0
4150 REM The last question takes M, for the subroutine at 8000
4160 K9=1
4170 F5=1
4180 F6=0
4190 GOSUB 16200
4200 GOSUB B6=2 OF 8000
4210 RETURN
5000 REM CALCULATION AND REPORT
5005 DELETE C1,C5
5010 N1=N*(F5=1)+K*(F5=2)
5015 N2=N+K-N1
5020 IF N1<2 OR N2<3 THEN 5210
5025 REM W and its chi-square, with the judges where F5 says
5030 A=F5
5035 GOSUB 5235
5040 E$="Every ranking is constant, so nothing is ranked."
5045 IF C2=0 THEN 10700
5050 P3=P
5055 P1=P
5060 P4=0
5065 F4=0
5070 REM The exact p-value, for M rankings that are not constant
5075 MAT M=SUM(TOP(R,1)>0)
5080 GOSUB N2<=7 AND M<=20 OF 5750
5085 GOSUB 5350
5090 PRINT "Kendall's W = ";W
5095 PRINT "Its numerator S = ";S
5100 PRINT "Chi-square = ";C;" on ";N2-1;" degrees of freedom"
5105 PRINT "H0: the rankings are unrelated."
5110 L$="p-value: "
5115 A=P1
5120 GOSUB 14600
5125 IF N2>7 THEN 5170
5130 REM The critical values and the verdicts
5135 GOSUB 11200
5140 L=0.05
5145 GOSUB 5600
5150 C5=S1
5155 L=0.01
5160 GOSUB 5600
5165 C1=S1
5170 IF B0=2 THEN 5205
5175 R$=N$
5180 GOSUB F5=2 OF 40300
5185 MAT U=Q+N1*(N2+1)/2
5190 U$="Sum of ranks|"
5195 U1=10
5200 GOSUB 13700
5205 RETURN
5210 REM REFUSE a table that is too small
5215 E$="Too few: this needs at least 2 rankings of 3 objects."
5220 IF N2<2 OR N1<3 OR F6 OR B0=0 THEN 10700
5225 E$=E$&" If each column is a ranking, give --judges columns."
5230 GO TO 10700
5235 REM W, C and its p-value P, with judges in rows (A=1) or columns
5240 REM (2). C2=0 if nothing is ranked.
5245 MAT R=X
5250 IF A=2 THEN 5260
5255 MAT R=TRN(X)
5260 MAT R=RNK(R)-(NRO(R)+1)/2
5265 MAT Q=SUM(R,2)
5270 MAT S=DOT(Q,Q)
5275 MAT C2=NCO(R)*DOT(R,R)
5280 W=S/(C2+(C2=0))
5285 MAT D1=NRO(R)-1
5290 MAT C=NCO(R)*D1*W
5295 D=C
5300 GOSUB 20400
5310 RETURN
5350 REM PRINT the summary, and any warnings
5355 L$="Agreement of # judges (the rows) on # objects (the columns)"
5360 IF F5=1 THEN 5370
5365 L$="Agreement of # judges (the columns) on # objects (the rows)"
5370 MAT U=STK(N1,N2)
5375 GOSUB 13900
5380 L$="W = #, p-value & (approximate, by chi-square)"
5385 IF F4=0 THEN 5395
5390 L$="W = #, p-value & (exact)"
5395 MAT U=STK(W,P1)
5400 GOSUB 13900
5405 GOSUB 14250
5410 GOSUB F6=0 AND N>2 OF 5435
5415 IF F4 OR M>4 THEN 5430
5420 E$="With so few rankings, chi-square overstates a small p-value."
5425 GOSUB 10800
5430 RETURN
5435 REM WARN if the judges seem to be in the columns: if the rows are
5440 REM no rankings, and the columns either are or agree better
5445 MAT A=LOW(R+(K+1)/2=TRN(X))
5450 IF A THEN 5535
5455 W1=W
5460 A=2
5465 GOSUB 5235
5470 MAT A=LOW(R+(N+1)/2=X) OR (W>W1 AND P<0.1)
5475 IF A=0 THEN 5520
5480 L$="The judges may be in the columns, which would give W = #. "
5485 L$=L$&"If so, "
5490 B$="give --judges columns."
5495 IF B0 THEN 5505
5500 B$="answer M."
5505 L$=L$&B$
5510 MAT U=W
5515 GOSUB 13950
5520 REM Back to the rows
5525 A=1
5530 GOSUB 5235
5535 RETURN
5600 REM PRINT the critical value S1 at level L, and the verdict
5605 D0=4
5610 D1=N2-1-2/N1
5615 D2=(N1-1)*D1
5620 P=L
5625 GOSUB 21500
5630 S1=D/(N1-1+D)*(N1*N1*(N2*N2*N2-N2)/12+2)+1
5635 GOSUB 11300
5640 C3=P1<=L*1.000000001
5645 B$="H0 cannot be rejected"
5650 IF C3=0 THEN 5660
5655 B$="H0 is rejected"
5660 IF C3=(S=>S1) THEN 5685
5665 PRINT USING "FA,D,FA,FA":"At ",100*L,"%, by the p-value: ",B$
5670 PRINT USING 5675:S1
5675 IMAGE 3X,"(the report's critical S, ",FD.D,", is approximate)"
5680 GO TO 5695
5685 PRINT USING 5690:100*L,S1,B$
5690 IMAGE "Critical S at ",D,"% = ",FD.D,": ",FA
5695 IF P4<=L*1.000000001 THEN 5710
5700 E$="So few rankings cannot reach that level, however they agree."
5705 GOSUB 10800
5710 RETURN
5750 REM THE EXACT P1, unless the table is too large. Y has a row
5760 REM of whole numbers for each ranking that is not constant, untied
5770 REM ones first. F lists the sets of sums that the rankings so far
5780 REM can give, each sorted, and F1 their chances.
5790 MAT Y=SEL(TRN(2*R+N2-1),TOP(R,1)>0)
5795 MAT F=SUM(MUL(Y,Y),2)
5800 MAT Y=ROW(Y,ORD(-F))
5810 MAT S2=DOT(SUM(Y,1),SUM(Y,1))
5820 MAT F=ROW(Y,1)
5830 MAT F1=CON(1)
5840 C4=0
5850 F2=1
5860 FOR C3=1 TO M
5865 REM The I2 orders of this ranking; F2 is the chance of one each
5870 MAT J=SHP(ROW(Y,C3),N2)
5880 GOSUB 6180
5890 F2=F2/I2
5900 IF C3=1 OR C3=M THEN 5990
5910 MAT I1=NRO(F)*I2
5920 C4=C4+I1
5930 IF C4>800000 THEN 6170
5935 REM Add every order to every set F3, sort the sums, and merge
5940 MAT F3=INT((SEQ(I1)-0.5)/I2)+1
5950 MAT I=ROW(I,SEQ(I1)-(F3-1)*I2)
5953 MAT I=ROW(F,F3)+I
5956 MAT I=TRN(SRT(TRN(I)))
5960 GOSUB 6240
5970 MAT F3=ROW(F3,I3)
5975 MAT F1=GSM(ROW(F1,F3),J)/I2
5980 MAT F=I
5990 NEXT C3
6000 REM The last ranking needs only the squares of the sums
6010 MAT I1=NRO(F)
6020 IF I1*I2>1.2E+7 THEN 6170
6030 P1=1
6040 IF M=1 THEN 6130
6050 P1=0
6055 REM F*I is 1 or more where the squares reach the observed S2
6060 MAT I=TRN(JOI(2*I,CON(I2)))
6070 MAT F=JOI(F,SUM(MUL(F,F),2)+DOT(J9,J9)-S2+1)
6080 FOR C3=0 TO I1-1 STEP 200
6090 MAT F3=C3+SEQ(I1-C3 MIN 200)
6100 MAT J=AVG(ROW(F,F3)*I MIN 1 MAX 0,2)
6110 MAT P1=P1+DOT(J,ROW(F1,F3)) MIN 1
6120 NEXT C3
6125 REM Perfect agreement has the least p-value
6130 MAT J=SUM(SRT(TRN(Y)),2)
6140 GOSUB 6180
6150 P4=F2*I2
6160 F4=1
6170 RETURN
6180 REM I holds the I2 different orders of the list J, kept as J9
6190 MAT J9=J
6200 GOSUB 46100
6210 GOSUB 6240
6220 MAT I2=NRO(I)
6230 RETURN
6240 REM Keep one of each row of I. Rows have one total and values below
6250 REM 256, which makes a key J; I3 is the order that sorts it.
6260 MAT J=I*STK(256^(SEQ(N2-1)-1),0)
6270 MAT I3=ORD(J)
6280 MAT J=ROW(J,I3)
6290 MAT W2=CUM(GSM(1,J))
6295 MAT I=ROW(I,ROW(I3,W2))
6300 RETURN
8000 REM MORE: where the judges are; A=1, to report again
8010 Q$="Is each judge a row (1) or a column (2)?"
8020 F$="1"
8030 A3=1
8040 A4=2
8050 GOSUB 11690
8060 GOSUB 12200
8070 F5=A
8080 F6=1
8090 A=1
8100 RETURN
9999 REM OVERLAYS GO HERE
