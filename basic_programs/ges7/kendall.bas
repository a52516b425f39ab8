100 REM GES7 PROGRAM 4: KENDALL'S RANK CORRELATION
110 REM PURPOSE: the association of two variables that can be put in
120 REM order.
130 REM METHOD: tau-b, which allows for ties. The p-value is exact to
140 REM N=50 without ties, from the number of orders with each count of
150 REM inversions. With ties it is exact to N=12, and to 16 if the
160 REM count is small. Otherwise it comes from a normal deviate whose
170 REM variance allows for ties, but is no less than the chance of one
180 REM order. The interval is by Fisher's z, with Fieller's variance
190 REM 0.437/(N-4) scaled as the ties scale tau's under H0.
200 REM INPUTS: X(N,2); L the level of the interval.
210 REM OUTPUTS: J4 tau, R1 its interval, J3 S; the p-values P1 and P2,
220 REM and F4=1 if they are exact; above N=10 the deviate T; P3 and P4
230 REM the p-values by the report's method, where that is another.
240 REM VARIABLES: C,C1,C2,F,Q,R; F5=1 for ties; T1 and T2 the variance
250 REM of tau with these ties and with none; and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="KENDALL'S RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, distributions, tau, r, orders, margins
1070 DATA 16,17,19,20,32,40,0
2000 REM INTRODUCTION
2005 L=0.95
2010 PRINT "Kendall's tau measures the association between two"
2020 PRINT "variables, each of which can at least be put in order."
2030 PRINT
2040 PRINT "  H0: in the population they are not associated."
2050 PRINT "  H1: they are associated."
2060 RETURN
3000 REM EXPLANATION
3010 PRINT "Take the cases two at a time. A pair scores 1 if both"
3020 PRINT "variables put it in the same order, -1 if they disagree,"
3030 PRINT "and 0 if either is tied. S is the total score, and tau is S"
3040 PRINT "over the most it could be. It runs from -1 to 1."
3050 PRINT
3060 PRINT "The p-value is exact up to 50 cases, or 12 to 16 if there"
3070 PRINT "are ties. Above that it comes from a normal approximation"
3080 PRINT "that allows for ties."
3090 RETURN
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
5010 DELETE P3,P4,T
5020 REM Refuse fewer than 2 cases, or a constant column
5030 A=2
5040 GOSUB 15100
5050 GOSUB 14900
5060 REM S and tau
5070 J1=1
5080 J2=2
5090 GOSUB 27100
5100 R=J4
5110 F5=J6+J7>0
5120 C=N*(N-1)*(N-2) MAX 1
5130 T1=1/J5+(C-I1)*(C-I2)/C/9/(J5-J6)/(J5-J7)*(N>2)
5140 T2=2*(2*N+5)/(9*N*(N-1))
5150 REM The p-value: exact with no ties, or exact with ties, or normal
5160 F4=0
5170 P6=0
5180 GOSUB (N<=50 AND F5=0)+2*(N<=16 AND F5) OF 6000,6300
5190 GOSUB 6700
5200 REM The report's own method
5210 GOSUB 6900
5220 REM The summary, the report's page, and the ranks
5230 GOSUB 5400
5240 GOSUB 5600
5250 IF B0=2 THEN 5270
5260 GOSUB 5800
5270 RETURN
5400 REM PRINT the summary, and any warnings
5410 L$="Kendall's rank correlation of @ and @, # cases"
5420 MAT U=STK(1,2,N)
5430 GOSUB 13900
5440 P7=0.437/(N-4 MAX 1)*T1/T2*(N>4)
5450 L$="tau = #"
5460 GOSUB 46600
5470 E$="by the normal approximation"
5480 GOSUB 46800
5490 GOSUB 14250
5500 GOSUB 14850
5510 IF F4 THEN 5530
5520 GOSUB 46500
5530 RETURN
5600 REM PRINT the results in full
5610 PRINT "S = ";J3
5620 PRINT "Kendall's tau = ";J4
5630 PRINT "H0: in the population the variables are not associated."
5640 IF F4 THEN 5700
5650 PRINT "Normal deviate z = ";T
5660 IF P6=0 THEN 5700
5670 L$="The tail of z is less than the chance of one order of the "
5680 L$=L$&"ranks, so that chance is given instead."
5690 GOSUB 10900
5700 GOSUB 14500
5710 IF F5=0 AND (N<=10 OR N>50) THEN 5770
5720 L$="The 1982 report ignores ties, and gives a two-sided &."
5730 IF F5 THEN 5750
5740 L$="By the 1982 report's normal approximation it is &."
5750 MAT U=P4
5760 GOSUB 13900
5770 RETURN
5800 REM PRINT the cases with their ranks, in the order of the first
5810 MAT Q=RNK(X)
5820 MAT U=JOI(SEQ(N),COL(X,1),COL(Q,1),COL(X,2),COL(Q,2))
5830 MAT Q=ROW(U,ORD(COL(X,1)))
5840 L$="Case|@|Rank|@|Rank|"
5850 MAT U=STK(1,2)
5860 GOSUB 14000
5870 U$=L$
5880 MAT U=Q
5890 R$=""
5900 U1=8
5910 GOSUB 13700
5920 RETURN
6000 REM The exact P1 without ties
6010 GOSUB 6050
6020 P1=P
6030 F4=1
6040 RETURN
6050 REM P is the tail of S among untied orders. An S between two
6060 REM possible values takes the mean of their tails, as the report
6070 REM does.
6080 REM F(C+1) is the chance of C inversions. Each further case adds
6090 REM from 0 to C1-1 of them, which is a difference of running sums.
6100 MAT F=SEQ(J5+2)=1
6110 FOR C1=2 TO N
6120 MAT F=CUM(F)/C1
6130 MAT F=F-ROW(STK(ZER(C1),F),SEQ(J5+2))
6140 NEXT C1
6150 MAT F=CUM(F)
6160 C2=(J5-ABS(J3))/2
6170 P=(F(INT(C2)+1)+F(1-INT(-C2)))/2
6180 RETURN
6300 REM The exact P1 with ties, if the count is small enough. The
6310 REM variable with fewer states makes the columns of the table.
6320 MAT R2=GSM(1,COL(X,1))
6330 MAT R3=GSM(1,COL(X,2))
6340 MAT A=SUM(LOG(R3+1))<=SUM(LOG(R2+1))
6350 IF A THEN 6380
6360 MAT R3=R2
6370 MAT R2=GSM(1,COL(X,2))
6380 REM Beyond 15000 states the count would seldom be finished
6390 MAT A=EXP(SUM(LOG(R3+1)))
6400 IF A>15000 THEN 6550
6410 REM The score is the number of pairs in different rows, less S
6420 MAT R5=J5-DOT(R2,R2-1)/2-ABS(J3)+1
6430 R4=1
6440 R6=5000000
6450 P1=1
6460 REM Reversing the columns changes the sign of S. If S is 0, the
6470 REM smaller tail is taken.
6480 FOR C1=1 TO -1 STEP -2
6490 IF C1*J3<0 THEN 6530
6500 GOSUB 27500
6505 F4=R7
6510 IF F4=0 THEN 6550
6520 P1=P1 MIN P0
6530 MAT R3=ROW(R3,ORD(-SEQ(NRO(R3))))
6540 NEXT C1
6550 RETURN
6700 REM Above N=10 the deviate T; and P1 from it, unless that is exact
6710 IF N<=10 THEN 6780
6720 T=J4/SQR(T1)
6730 IF F4 THEN 6780
6740 D=ABS(T)
6750 GOSUB 20200
6760 P1=P
6770 GOSUB 46300
6780 RETURN
6900 REM P3 and P4, where the report would give another p-value: it uses
6910 REM the untied table to N=10, and the untied variance above
6920 IF F5=0 AND (N<=10 OR N>50) THEN 6970
6930 D=ABS(J4)/SQR(T2)
6940 GOSUB 1+(N>10) OF 6050,20200
6950 P3=P
6960 P4=2*P MIN 1
6970 RETURN
8000 REM MORE: another level
8010 GOSUB 12800
8020 RETURN
9999 REM OVERLAYS GO HERE
