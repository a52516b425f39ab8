100 REM GES7 PROGRAM 3: SPEARMAN'S RANK CORRELATION
110 REM PURPOSE: the association of two variables that can be put in
120 REM order.
130 REM METHOD: Rs is Pearson's r of the mean ranks, which is the
140 REM report's formula corrected for ties. Critical values, for untied
150 REM ranks: to N=16 by counting all orders, subset by subset; to N=30
160 REM by an Edgeworth series on the exact moments (David, Kendall and
170 REM Stuart); then by Student's t.
180 REM INPUTS: X(N,2).
190 REM OUTPUTS: R is Rs; S the sum of squared differences; C5 and C1
200 REM the one-tailed critical values at 5% and 1%; the risks P1 and
210 REM P2.
220 REM VARIABLES: those above, C,C0,C2-C4,F,F0-F3,I1-I4,L,Q,W,Y, and
230 REM the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="SPEARMAN'S RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,0
2000 REM INTRODUCTION
2010 PRINT "Spearman's Rs measures the association between two"
2020 PRINT "variables, each of which can at least be put in order,"
2030 PRINT "observed on the same N cases."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Each variable is ranked. If the two agreed perfectly, every"
3020 PRINT "case would have the same rank in both, so Rs is built on"
3030 PRINT "the squared differences between ranks. It runs from -1"
3040 PRINT "(opposite orders) to 1 (the same order)."
3050 PRINT
3060 PRINT "  H0: the two variables are not associated."
3070 PRINT
3080 PRINT "From 4 to 30 cases, Rs is held against critical values."
3090 PRINT "Above 30 the risk comes from Student's t. Below 4 there is"
3100 PRINT "no test."
3110 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 K0=2
4030 M$="First|Second|"
4040 K$="case"
4050 E1=23
4060 E2=0
4070 E9=0
4080 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 DELETE C1,C5,P1,P2
5020 A=2
5030 GOSUB 15100
5040 GOSUB 14900
5050 MAT Y=X
5060 MAT X=RNK(Y)
5070 MAT Q=COL(X,1)-COL(X,2)
5080 MAT S=DOT(Q,Q)
5090 MAT U=JOI(Y,X,Q,MUL(Q,Q))
5100 GOSUB 28100
5110 MAT X=Y
5120 U$=N$&"Rank 1|Rank 2|d|d squared|"
5130 R$=""
5140 U1=8
5150 GOSUB 13700
5160 GOSUB 11200
5170 PRINT "Sum of squared differences = ";S
5180 PRINT "Spearman's Rs = ";R
5190 IF N=>4 THEN 5220
5200 PRINT "With fewer than 4 cases Rs cannot be tested."
5210 RETURN
5220 GOSUB 11200
5230 PRINT "H0: the two variables are not associated."
5240 IF N>16 THEN 5260
5250 GOSUB 5820
5260 L=0.01
5270 GOSUB 5440
5280 IF C>1 THEN 5300
5290 C1=C
5300 L=0.05
5310 GOSUB 5440
5320 C5=C
5330 GOSUB 28200
5340 IF N>30 THEN 14500
5350 P2=2*P1
5360 L$="By Student's t, a rough guide here, the one-sided risk is "
5370 A=P1
5380 GOSUB 14600
5390 MAT A=NRO(UNQ(COL(X,1))) MIN NRO(UNQ(COL(X,2)))
5400 IF A=N THEN 5640
5410 E$="There are ties, and the critical values are those of "
5420 E$=E$&"untied ranks."
5430 GO TO 10800
5440 REM The critical value C at level L, and the verdicts
5450 IF N>30 THEN 5560
5460 IF N>16 THEN 5490
5470 MAT C0=2*SUM(F<=L)-2
5480 GO TO 5540
5490 C0=2*INT(N*N*N/40)
5500 C0=C0+2
5510 GOSUB 6130
5520 IF F0<=L THEN 5500
5530 C0=C0-2
5540 C=1-6*C0/(N*N*N-N)
5550 GO TO 5610
5560 D0=2
5570 D1=N-2
5580 P=L
5590 GOSUB 21500
5600 C=D/SQR(N-2+D*D)
5610 GOSUB 11200
5620 IF C<=1 THEN 5650
5630 PRINT "No Rs reaches the ";100*L;"% level with ";N;" cases."
5640 RETURN
5650 PRINT USING 5660:100*L,C
5660 IMAGE "Critical value at ",D,"%, one tail: ",D.4D
5670 A=R=>C-1.0E-12
5680 L$="   positive tail: "
5690 GOSUB 5770
5700 A=R<=1.0E-12-C
5710 L$="   negative tail: "
5720 GOSUB 5770
5730 A=ABS(R)=>C-1.0E-12
5740 B$=STR(200*L)
5750 L$="   both tails, at"&B$
5760 L$=L$&"%: "
5770 B$="H0 cannot be rejected"
5780 IF A=0 THEN 5800
5790 B$="H0 is rejected"
5800 L$=L$&B$
5810 GO TO 11100
5820 REM F(W) is the chance that the sum of squares is at most 2W-2.
5830 REM Half that sum is the total, over the first 1,2,... ranks of an
5840 REM order, of their excess over 1,2,...; so only the set matters.
5850 REM Set M+1 holds the ranks that are bits of M: I1 of them, summing
5860 REM to I2.
5870 W=INT(N*N*N/20)+2
5880 MAT I1=ZER(1)
5890 MAT I2=ZER(1)
5900 FOR C2=1 TO N
5910 MAT I1=STK(I1,I1+1)
5920 MAT I2=STK(I2,I2+C2)
5930 NEXT C2
5940 MAT F=IDN(1,W)
5950 FOR C2=1 TO N
5960 MAT F=STK(ZER(1,W),F/C2)
5970 MAT I3=1+MUL(CUM(I1=C2-1),I1=C2-1)
5980 MAT I4=SEL(SEQ(NRO(I1))-1,I1=C2)
5990 MAT C4=NRO(I4)
6000 MAT Q=ZER(C4,W)
6010 FOR C3=0 TO N-1
6020 MAT F1=INT(I4/2^C3)-2*INT(I4/2^C3/2)
6030 MAT Q=Q+ROW(F,ROW(I3,I4-2^C3*F1+1))
6040 NEXT C3
6050 MAT F1=SEL(I2,I1=C2)-C2*(C2+1)/2
6060 MAT F1=CON(C4)*TRN(SEQ(W))-F1*CON(1,W) MAX 0
6070 MAT F1=F1+((SEQ(C4)-1)*(W+1)+1)*CON(1,W)
6080 MAT Q=SHP(JOI(ZER(C4),Q),C4*(W+1))
6090 MAT F=SHP(ROW(Q,SHP(F1,C4*W)),C4,W)
6100 NEXT C2
6110 MAT F=CUM(SHP(F,W))
6120 RETURN
6130 REM F0 is the chance that the sum of squares is at most C0
6140 RESTORE 6400
6150 FOR C2=1 TO 3
6160 READ C3,C4
6170 F3=0
6180 FOR A=0 TO C3
6190 READ F0
6200 F3=F3*N+F0
6210 NEXT A
6220 F3=3*F3/C4/(N*(N+1))^(2*C2-1)/(N-1)^C2
6230 V(C2)=F3
6240 NEXT C2
6250 F1=V(1)-3
6260 F2=V(2)-15*V(1)+30
6270 F3=V(3)-28*V(2)-35*V(1)*V(1)+420*V(1)-630
6280 D=(1-6*(C0+1)/(N*N*N-N))*SQR(N-1)
6290 GOSUB 20200
6300 V(1)=D
6310 V(2)=D*D-1
6320 FOR C2=3 TO 11
6330 V(C2)=D*V(C2-1)-(C2-1)*V(C2-2)
6340 NEXT C2
6350 F0=F1/24*V(3)+F2/720*V(5)+(F1*F1/1152+F3/40320)*V(7)
6360 F0=F0+F1*F2/17280*V(9)+F1*F1*F1/82944*V(11)
6370 F0=P+F0*EXP(-D*D/2)/SQR(2*PI)
6380 RETURN
6390 REM The 4th, 6th and 8th moments: degree, divisor, coefficients
6400 DATA 3,25,25,-38,-35,72
6410 DATA 8,245,1225,-4361,-178,23818,-22783,-50081,54280,44160,-28800
6420 DATA 13,875,30625,-218050,451718,1090534,-6275976,2142858
6430 DATA 30402746,-27330110,-79689881,71871632,110888256
6440 DATA -74721024,-51867648,40642560
9999 REM OVERLAYS GO HERE
