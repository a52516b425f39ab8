100 REM GES7 PROGRAM 3: SPEARMAN'S RANK CORRELATION
110 REM PURPOSE: the association of two variables that can be put in
120 REM order.
130 REM METHOD: Rs is Pearson's r of the mean ranks, which is the
140 REM report's formula corrected for ties. The risk is exact to N=16,
150 REM by counting orders subset by subset, or with ties to N=8, by
160 REM trying every order; otherwise it is Student's t's, but no less
170 REM than the chance of one order. Critical values, for untied ranks:
180 REM exact to N=16; to N=30 by an Edgeworth series on the exact
190 REM moments (David, Kendall and Stuart); then by Student's t.
200 REM INPUTS: X(N,2).
210 REM OUTPUTS: R is Rs; S the sum of squared differences; C5 and C1
220 REM the one-tailed critical values at 5% and 1%; the risks P1 and
230 REM P2; F4=1 if they are exact.
240 REM VARIABLES: those above, F5=1 for ties,
250 REM C,C0,C2-C4,F,F0-F3,I1-I7,L,M,Q,S1,W,Y, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="SPEARMAN'S RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,20,32,0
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
3080 PRINT "The risk is exact up to 16 cases, or 8 if there are ties,"
3090 PRINT "and otherwise comes from Student's t. From 4 to 30 cases"
3100 PRINT "the critical values are given too. Below 4 there is no"
3110 PRINT "test."
3120 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4070
4030 PRINT
4040 PRINT "The example: one subject's urinary kallikrein (uk) and"
4050 PRINT "plasma renin activity (pra), before furosemide and at four"
4060 PRINT "times after it."
4070 K0=2
4080 REM Words may be ranked, in an order that the user gives
4090 K1=1
4100 M$="First|Second|"
4110 K$="case"
4120 REM Example: file 23, kallikrein and PRA
4130 E1=23
4140 E2=0
4150 E9=0
4160 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 DELETE C1,C5,F1,F2,F4,P1,P2
5020 A=2
5030 GOSUB 15100
5040 GOSUB 14900
5050 MAT Y=RNK(X)
5060 MAT Q=COL(Y,1)-COL(Y,2)
5070 MAT S=DOT(Q,Q)
5080 MAT I=COL(Y,1)-(N+1)/2
5090 MAT J=COL(Y,2)-(N+1)/2
5100 GOSUB 28100
5110 MAT U=JOI(X,Y,Q,MUL(Q,Q))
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
5220 PRINT "H0: the two variables are not associated."
5230 MAT F5=N<=30 AND DOT(Y,Y)<N*(N+1)*(2*N+1)/3-0.1
5240 F4=N<=16-8*F5
5250 IF N>16 THEN 5270
5260 GOSUB 6020
5270 GOSUB 1+F4*(1+F5) OF 5460,5480,5500
5280 GOSUB 14500
5290 L$="   (approximate, by Student's t)"
5300 IF F4=0 THEN 5320
5310 L$="   (exact, from every order of these ranks)"
5320 GOSUB 11100
5330 L=0.01
5340 GOSUB 5570
5350 IF C>1 THEN 5370
5360 C1=C
5370 L=0.05
5380 GOSUB 5570
5390 C5=C
5400 IF F4 THEN 5420
5410 GOSUB 46500
5420 IF F5=0 THEN 5490
5430 E$="There are ties. The critical values are those of untied "
5440 E$=E$&"ranks, so the verdicts go by the risk."
5450 GO TO 10800
5460 GOSUB 28200
5470 GO TO 46300
5480 P1=F(S1+1)
5490 RETURN
5500 GOSUB 46100
5510 MAT Q=I*(COL(Y,1)-(N+1)/2)
5520 MAT C0=DOT(COL(Y,1)-(N+1)/2,J)
5530 MAT P1=AVG(Q>C0-0.1)*(C0=>0)+AVG(Q<C0+0.1)*(C0<0)
5540 IF C0<>0 THEN 5490
5550 MAT P1=P1 MIN AVG(Q<0.1)
5560 RETURN
5570 REM The critical value C at level L, and to N=30 the verdicts
5580 IF N>30 THEN 5720
5590 IF N>16 THEN 5620
5600 MAT C0=2*SUM(F<=L)-2
5610 GO TO 5670
5620 C0=2*INT(N*N*N/40)
5630 C0=C0+2
5640 GOSUB 6570
5650 IF F0<=L THEN 5630
5660 C0=C0-2
5670 C=1-6*C0/(N*N*N-N)
5680 GOSUB 11200
5690 IF C<=1 THEN 5780
5700 PRINT "No Rs reaches the ";100*L;"% level with ";N;" cases."
5710 RETURN
5720 D0=2
5730 D1=N-2
5740 P=L
5750 GOSUB 21500
5760 C=D/SQR(N-2+D*D)
5770 GOSUB 11200
5780 PRINT USING 5790:100*L,C
5790 IMAGE "Critical value at ",D,"%, one tail: ",D.4D
5800 REM C3 is 0 to keep H0 and 2 to reject it; 1 if the critical value
5810 REM and the risk, both approximate, disagree
5820 C3=2*(P1<=L*1.000000001)
5830 IF F4 OR F5 OR N>30 THEN 5850
5840 C3=C3/2+(ABS(R)=>C-1.0E-12)
5850 A=C3*(R>0)
5860 L$="   positive tail: "
5870 GOSUB 5950
5880 A=C3*(R<0)
5890 L$="   negative tail: "
5900 GOSUB 5950
5910 A=C3
5920 B$=STR(200*L)
5930 L$="   both tails, at"&B$
5940 L$=L$&"%: "
5950 B$="H0 cannot be rejected"
5960 IF A=0 THEN 6000
5970 B$="too near the critical value to say"
5980 IF A=1 THEN 6000
5990 B$="H0 is rejected"
6000 L$=L$&B$
6010 GO TO 11100
6020 REM F(W) is the chance that the sum of squares of untied ranks is
6030 REM at most 2W-2; S1 is half the sum observed, seen from its nearer
6040 REM end. Half that sum is the total, over the first 1,2,... ranks
6050 REM of an order, of their excess over 1,2,...; so only the set
6060 REM matters.
6070 S1=(S MIN (N*N*N-N)/3-S)/2*(F5=0)
6080 W=INT(N*N*N/20)+2 MAX S1+1
6090 REM Set number M+1 holds the ranks that are bits of M: I1 of them,
6100 REM summing to I2. I5 is its highest bit, and I6 its mirror image.
6110 MAT I1=ZER(1)
6120 MAT I2=I1
6130 MAT I5=I1
6140 MAT I6=I1
6150 FOR C2=1 TO N
6160 MAT I1=STK(I1,I1+1)
6170 MAT I2=STK(I2,I2+C2)
6180 MAT I5=STK(I5,0*I5+2^(C2-1))
6190 MAT I6=STK(I6,I6+2^(N-C2))
6200 NEXT C2
6210 REM A row of F counts the orders of one set of C2 ranks by their
6220 REM total. I4 lists the sets, and I3 gives each its row.
6230 MAT F=CON(1,1)
6240 MAT I3=CON(1)
6250 FOR C2=1 TO N-INT(N/2)
6260 MAT I4=SEL(SEQ(2^N),I1=C2)
6270 MAT F1=I4
6280 MAT Q=0
6290 FOR C3=1 TO C2
6300 MAT I7=ROW(I5,F1)
6310 MAT F1=F1-I7
6320 MAT Q=Q+ROW(F,ROW(I3,I4-I7))
6330 NEXT C3
6340 MAT I3=CUM(I1=C2)
6350 IF C2>N/2 THEN 6450
6360 REM Move each row to the right by its set's excess
6370 C0=C2*(N-C2)
6380 MAT C4=NRO(Q)
6390 MAT M=NCO(Q)+C0
6400 MAT F1=(SEQ(C4)-1)*M+C0+C2*(C2+1)/2-ROW(I2,I4)
6410 MAT F1=JOI(F1,CON(C4))*TRN(JOI(CON(M MIN W),SEQ(M MIN W)))
6420 MAT F=SHP(JOI(ZER(C4,C0),Q),C4*M)
6430 MAT F=SHP(ROW(F,SHP(F1,C4*(M MIN W))),C4,M MIN W)
6440 MAT F2=2^N-ROW(I6,I4)
6450 NEXT C2
6460 REM The second half of an order is the first half of its mirror
6470 REM image
6480 MAT F=TRN(F)*ROW(Q,ROW(I3,F2))
6490 MAT C3=NRO(F)
6500 MAT C4=NCO(F)
6510 MAT F1=SEQ(C3)*CON(1,C4)+CON(C3)*TRN(SEQ(C4))
6520 MAT F=CUM(GSM(SHP(F,C3*C4),SHP(F1,C3*C4)))
6530 FOR C2=2 TO N
6540 MAT F=F/C2
6550 NEXT C2
6560 RETURN
6570 REM F0 is the chance that the sum of squares is at most C0
6580 RESTORE 6840
6590 FOR C2=1 TO 3
6600 READ C3,C4
6610 F3=0
6620 FOR A=0 TO C3
6630 READ F0
6640 F3=F3*N+F0
6650 NEXT A
6660 F3=3*F3/C4/(N*(N+1))^(2*C2-1)/(N-1)^C2
6670 V(C2)=F3
6680 NEXT C2
6690 F1=V(1)-3
6700 F2=V(2)-15*V(1)+30
6710 F3=V(3)-28*V(2)-35*V(1)*V(1)+420*V(1)-630
6720 D=(1-6*(C0+1)/(N*N*N-N))*SQR(N-1)
6730 GOSUB 20200
6740 V(1)=D
6750 V(2)=D*D-1
6760 FOR C2=3 TO 11
6770 V(C2)=D*V(C2-1)-(C2-1)*V(C2-2)
6780 NEXT C2
6790 F0=F1/24*V(3)+F2/720*V(5)+(F1*F1/1152+F3/40320)*V(7)
6800 F0=F0+F1*F2/17280*V(9)+F1*F1*F1/82944*V(11)
6810 F0=P+F0*EXP(-D*D/2)/SQR(2*PI)
6820 RETURN
6830 REM The 4th, 6th and 8th moments: degree, divisor, coefficients
6840 DATA 3,25,25,-38,-35,72
6850 DATA 8,245,1225,-4361,-178,23818,-22783,-50081,54280,44160,-28900
6860 DATA 13,875,30625,-218050,451718,1090534,-6275976,2142858
6870 DATA 30402746,-27330110,-79689881,71871632,110888256
6880 DATA -74721024,-51867648,40642560
9999 REM OVERLAYS GO HERE
