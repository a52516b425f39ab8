100 REM GES7 PROGRAM 3: SPEARMAN'S RANK CORRELATION
110 REM PURPOSE: the association of two variables that can be put in
120 REM order.
130 REM METHOD: Rs is Pearson's r of the mean ranks, which is the
140 REM report's formula corrected for ties. The p-value is exact to
150 REM N=16, by counting orders set by set; with ties, above N=12 only
160 REM if the count is small. Otherwise it is Student's t's, but no
170 REM less than the chance of one order. The interval is by Fisher's
180 REM z, with Bonett and Wright's variance (1+Rs^2/2)/(N-3). Critical
190 REM values, for untied ranks: counted to N=16; to N=30 by an
200 REM Edgeworth series on the exact moments (David, Kendall and
210 REM Stuart); then by Student's t.
220 REM INPUTS: X(N,2); L the level of the interval.
230 REM OUTPUTS: R is Rs, R1 its interval; S the sum of squared
240 REM differences; C5 and C1 the one-tailed critical values at 5% and
250 REM 1%; the p-values P1 and P2; F4=1 if they are exact.
260 REM VARIABLES: those above, F5=1 for ties, Y the ranks, L1 a level,
270 REM C,C0,C2-C4,F,F0-F3,I1-I9,M,Q,T0,W,W1,W2, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="SPEARMAN'S RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, r, orders
1070 DATA 16,17,20,32,0
2000 REM INTRODUCTION
2005 L=0.95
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
3080 PRINT "The p-value is exact up to 16 cases, or 12 to 16 if there"
3090 PRINT "are ties, and otherwise comes from Student's t. Critical"
3100 PRINT "values are given too. Below 4 cases there is no test."
3110 RETURN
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
4142 REM The last question takes M, for the subroutine at 8000
4144 K9=1
4150 E9=0
4160 GOSUB 16200
4170 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE C1,C5,F4,P1,P2
5020 REM Refuse fewer than 2 cases, or a constant column
5030 A=2
5040 GOSUB 15100
5050 GOSUB 14900
5060 MAT Y=RNK(X)
5070 MAT Q=COL(Y,1)-COL(Y,2)
5080 MAT S=DOT(Q,Q)
5090 MAT I=COL(Y,1)-(N+1)/2
5100 MAT J=COL(Y,2)-(N+1)/2
5110 REM Rs is r between these
5120 GOSUB 28100
5130 L$="Spearman's rank correlation of @ and @, # cases"
5140 MAT U=STK(1,2,N)
5150 GOSUB 13900
5160 P7=(1+R*R/2)/(N-3 MAX 1)*(N>3)
5170 L$="Rs = #"
5180 GOSUB 46600
5190 REM The test and the report's page, then the ranks
5200 GOSUB 1+(N<4) OF 5400,5290
5210 IF B0=2 THEN 5280
5220 MAT Q=COL(Y,1)-COL(Y,2)
5230 MAT U=JOI(X,Y,Q,MUL(Q,Q))
5240 U$=N$&"Rank 1|Rank 2|d|d squared|"
5250 R$=""
5260 U1=8
5270 GOSUB 13700
5280 RETURN
5290 REM END the summary, with too few cases for a test
5300 PRINT "With fewer than 4 cases Rs cannot be tested."
5303 GOSUB 5310
5306 RETURN
5310 REM END the summary, and print Rs in full
5320 GOSUB 14250
5330 GOSUB 14850
5340 PRINT "Sum of squared differences = ";S
5350 PRINT "Spearman's Rs = ";R
5360 RETURN
5400 REM TEST Rs. Ties make the sum of the squared ranks smaller.
5410 MAT F5=N<=30 AND DOT(Y,Y)<N*(N+1)*(2*N+1)/3-0.1
5420 F4=0
5430 P6=0
5440 IF N>16 THEN 5460
5442 REM Count the untied orders, and then any tied ones
5444 GOSUB 6430
5446 GOSUB F5 OF 6500
5450 IF F4 THEN 5490
5460 REM Student's t, but no less than the chance of one order
5470 GOSUB 28200
5480 GOSUB 46300
5490 E$="approximate, by Student's t"
5500 GOSUB 46800
5510 GOSUB 5310
5520 PRINT "H0: the two variables are not associated."
5530 GOSUB 14500
5540 REM The critical value and the verdicts, at 5% and at 1%
5550 L1=0.05
5560 GOSUB 5800
5570 C5=C
5580 L1=0.01
5590 GOSUB 5800
5600 IF C>1 THEN 5620
5610 C1=C
5620 GOSUB NOT(F4) OF 46500
5630 IF F5=0 THEN 5670
5640 L$="The critical values are those of untied ranks. There are "
5650 L$=L$&"ties, so the verdicts go by the p-value."
5660 GOSUB 10900
5670 RETURN
5800 REM PRINT the critical value C at level L1, and the verdicts
5810 GOSUB 1+(N>16)+(N>30) OF 6200,6290,6360
5820 GOSUB 11200
5830 IF C<=1 THEN 5860
5840 PRINT "No untied Rs reaches ";100*L1;"% with ";N;" cases."
5850 RETURN
5860 PRINT USING 5870:100*L1,C
5870 IMAGE "Critical value at ",D,"%, one tail: ",D.4D
5880 REM C3 is 0 to keep H0 and 2 to reject it; 1 if the critical value
5890 REM and the p-value, both approximate, disagree
5900 C3=2*(P1<=L1*1.000000001)
5910 IF F4 OR F5 OR N>30 THEN 5930
5920 C3=C3/2+(ABS(R)=>C-1.0E-12)
5930 A=C3*(R>0)
5940 L$="   positive tail: "
5950 GOSUB 6030
5960 A=C3*(R<0)
5970 L$="   negative tail: "
5980 GOSUB 6030
5990 A=2*(P2<=L1*1.000000001)
6000 B$=STR(100*L1)
6010 L$="   both tails, at"&B$
6020 L$=L$&"%: "
6023 GOSUB 6030
6026 RETURN
6030 REM PRINT L$ and the verdict A
6040 B$="H0 cannot be rejected"
6050 IF A=0 THEN 6090
6060 B$="too near the critical value to say"
6070 IF A=1 THEN 6090
6080 B$="H0 is rejected"
6090 L$=L$&B$
6100 GOSUB 11100
6110 RETURN
6200 REM C from the count of untied orders
6260 MAT C0=2*SUM(T0<=L1)-2
6270 C=1-6*C0/(N*N*N-N)
6280 RETURN
6290 REM C from the first even sum of squares whose tail is above L1
6300 FOR C0=2*INT(N*N*N/40) TO N*N*N/6 STEP 2
6310 GOSUB 8500
6320 IF F0>L1 THEN 6340
6330 NEXT C0
6340 C=1-6*(C0-2)/(N*N*N-N)
6350 RETURN
6360 REM C from the quantile of Student's t
6370 D0=2
6380 D1=N-2
6390 P=L1
6400 GOSUB 21500
6410 C=D/SQR(N-2+D*D)
6420 RETURN
6430 REM T0 is F, as below, for untied ranks, whose loss is half the sum
6435 REM of squared differences. It goes as far as the 5% point; or,
6440 REM with no ties, as far as the data, whose P1 it then gives.
6445 C0=(S MIN (N*N*N-N)/3-S)/2*(F5=0)+1
6450 W=INT(N*N*N/20)+2 MAX C0
6455 MAT W1=SEQ(N)
6460 MAT W2=W1
6465 GOSUB 6800
6470 MAT T0=F
6475 P1=F(C0)
6480 F4=F5=0
6485 RETURN
6500 REM THE EXACT P1 with ties, and F4=1, unless the count is too big.
6510 REM W1 and W2 are the ranks as whole numbers, and W2 is the
6520 REM variable whose ties leave fewer different sets.
6530 MAT Q=2*Y-CON(N)*TRN(2*LOW(Y,1))
6535 REM Halve a column's doubled ranks if they are all even
6537 MAT I1=LOW(Q/2=INT(Q/2),1)
6540 MAT Q=Q*DIA(1/(1+I1))
6543 REM I1 and I2 are the logarithms of the numbers of sets
6546 MAT I1=GSM(1,COL(Q,1))
6550 MAT I1=SUM(LOG(I1+1))
6555 MAT I2=GSM(1,COL(Q,2))
6560 MAT I2=SUM(LOG(I2+1))
6570 MAT W1=COL(Q,1+(I1<I2))
6580 MAT W2=COL(Q,2-(I1<I2))
6590 MAT I9=EXP(I1 MIN I2)*NRO(UNQ(W2))
6600 P1=1
6610 REM Negating W2 changes the sign of Rs. If Rs is 0, the smaller
6620 REM tail is taken.
6630 FOR C=1 TO -1 STEP -2
6640 IF C*R<-1.0E-9 THEN 6700
6650 MAT W=DOT(SRT(W1),SRT(W2))-DOT(W1,W2)+1
6660 F4=I9*W<=1.5E+8
6670 IF F4=0 THEN 6720
6680 GOSUB 6800
6690 P1=P1 MIN F(W)
6700 MAT W2=-W2
6710 NEXT C
6720 RETURN
6800 REM F(L+1) is the chance of a loss of at most L, for L below W. The
6810 REM loss of an order is how far the sum of W1*W2 falls short of its
6820 REM greatest. With W1 rising, it is the total over each step in W1
6830 REM of that step times the excess of the W2 so far over the least
6840 REM they could add up to. So only the set of W2 so far matters.
6850 REM List the sets: I1 is the size of each and I2 its sum. One more
6860 REM of the Jth value, I5(J), adds I6(J) to a set's number.
6870 MAT I5=UNQ(W2)
6880 MAT I7=GSM(1,W2)
6890 MAT I6=I7
6900 MAT I8=NRO(I5)
6910 MAT I1=ZER(1)
6920 MAT I2=I1
6930 FOR C2=1 TO I8
6940 MAT I6(C2)=NRO(I1)
6950 MAT F1=I1
6960 MAT F2=I2
6970 FOR C3=1 TO I7(C2)
6980 MAT I1=STK(I1,F1+C3)
6990 MAT I2=STK(I2,F2+C3*I5(C2))
7000 NEXT C3
7010 NEXT C2
7020 REM Count the first half of the cases, into F3
7030 MAT F0=SRT(W1)
7040 MAT I5=ROW(F0,SEQ(N-1)+1)-ROW(F0,SEQ(N-1))
7050 MAT F0=ROW(I5,SEQ(INT(N/2)))
7060 GOSUB 7350
7070 MAT F3=F
7080 REM Count the second half, from the other end. The step between the
7090 REM halves has been counted already.
7095 MAT F0=N-SEQ(N-INT(N/2)-1)
7100 MAT F0=STK(ROW(I5,F0),0)
7110 MAT I2=-I2
7120 GOSUB 7350
7130 REM Join each set to its complement; these stand in reverse order
7140 MAT F=ROW(F,NRO(F)+1-SEQ(NRO(F)))
7150 MAT F=TRN(F3)*F
7160 REM Add up the counts whose two losses have the same total
7170 MAT C3=NRO(F)
7180 MAT C4=NCO(F)
7190 MAT F1=SEQ(C3)*CON(1,C4)+CON(C3)*TRN(SEQ(C4))
7200 MAT F=GSM(SHP(F,C3*C4),SHP(F1,C3*C4))
7210 MAT F=CUM(STK(F,ZER(W)))
7220 REM Divide by the number of different orders of W2
7230 MAT F1=CUM(LOG(SEQ(N)))
7240 MAT F=ROW(F,SEQ(W))/EXP(F1(N)-SUM(ROW(F1,I7)))
7250 RETURN
7350 REM F counts the orders of as many cases as F0 lists steps. It has
7360 REM a row to each set of that size, and a column to each loss.
7370 MAT F=CON(1,1)
7380 MAT M=NRO(F0)
7390 FOR C2=1 TO M
7400 REM I4 lists the sets. I3 gives each smaller set its row of F, and
7410 REM any other number, even a negative one, a new first row of
7420 REM zeros.
7430 MAT I4=SEL(SEQ(NRO(I1)),I1=C2)
7440 MAT I3=I1=C2-1
7450 MAT I3=STK(0*I3,MUL(CUM(I3),I3))+1
7452 REM F2 has a column to each set: the rows of F that it can come
7456 REM from, by taking one value away. Sorting puts the few real ones
7460 REM last.
7464 MAT F2=CON(I8)*TRN(I4)-I6*CON(1,NRO(I4))+NRO(I1)
7468 MAT F2=ROW(I3,SHP(F2,I8*NRO(I4)))
7470 MAT F2=SHP(F2,I8,NRO(I4))
7472 MAT F2=TRN(SRT(F2))
7476 MAT F1=STK(ZER(1,NCO(F)),F)
7480 MAT F=ROW(F1,COL(F2,I8))
7482 IF C2=1 THEN 7520
7484 FOR C3=I8-C2+1 MAX 1 TO I8-1
7488 MAT F=F+ROW(F1,COL(F2,C3))
7492 NEXT C3
7520 MAT F1=ROW(I2,I4)
7530 MAT F1=(F1-LOW(F1))*F0(C2) MIN W
7540 GOSUB 7570
7550 NEXT C2
7560 RETURN
7570 REM Move each row of F to the right by F1, keeping at most W
7580 REM columns. F is laid out as one list, with zeros between its
7590 REM rows.
7600 MAT A1=TOP(F1)
7610 IF A1=0 THEN 7710
7620 MAT A2=NRO(F)
7630 MAT A3=NCO(F)+A1
7640 A4=A3 MIN W
7650 MAT F=SHP(JOI(ZER(A2,A1),F),A2*A3)
7660 MAT F=STK(F,ZER(A1))
7670 REM Row I is read from the places after F1(I) in that list
7680 MAT F1=(SEQ(A2)-1)*A3+A1-F1
7690 MAT F1=JOI(F1,CON(A2))*TRN(JOI(CON(A4),SEQ(A4)))
7700 MAT F=SHP(ROW(F,SHP(F1,A2*A4)),A2,A4)
7710 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
8500 REM F0 is the chance that the sum of squares is at most C0, by an
8510 REM Edgeworth series
8520 RESTORE 8800
8530 DELETE F0,F1,F2,F3
8540 FOR C2=1 TO 3
8550 READ C3,C4
8560 F3=0
8570 FOR A=0 TO C3
8580 READ F0
8590 F3=F3*N+F0
8600 NEXT A
8610 V(C2)=3*F3/C4/(N*(N+1))^(2*C2-1)/(N-1)^C2
8620 NEXT C2
8630 REM The 4th, 6th and 8th cumulants
8640 F1=V(1)-3
8650 F2=V(2)-15*V(1)+30
8660 F3=V(3)-28*V(2)-35*V(1)*V(1)+420*V(1)-630
8670 D=(1-6*(C0+1)/(N*N*N-N))*SQR(N-1)
8680 GOSUB 20200
8690 REM Hermite's polynomials at D
8700 V(1)=D
8710 V(2)=D*D-1
8720 FOR C2=3 TO 11
8730 V(C2)=D*V(C2-1)-(C2-1)*V(C2-2)
8740 NEXT C2
8750 F0=F1/24*V(3)+F2/720*V(5)+(F1*F1/1152+F3/40320)*V(7)
8760 F0=F0+F1*F2/17280*V(9)+F1*F1*F1/82944*V(11)
8770 F0=P+F0*EXP(-D*D/2)/SQR(2*PI)
8780 RETURN
8790 REM The 4th, 6th and 8th moments: degree, divisor, coefficients
8800 DATA 3,25,25,-38,-35,72
8810 DATA 8,245,1225,-4361,-178,23818,-22783,-50081,54280,44160,-28900
8820 DATA 13,875,30625,-218050,451718,1090534,-6275976,2142858
8830 DATA 30402746,-27330110,-79689881,71871632,110888256
8840 DATA -74721024,-51867648,40642560
9999 REM OVERLAYS GO HERE
