100 REM GES7 PROGRAM 6: KENDALL'S COEFFICIENT OF CONCORDANCE
110 REM PURPOSE: how far several rankings of the same objects agree.
120 REM METHOD: W is S, the spread of the objects' rank sums, over the
130 REM most it could be with these ties. The risk is exact for a small
140 REM table, from every order of every row; otherwise it is
150 REM chi-square's. The verdicts go by the risk. To 7 objects, the
160 REM report's critical values of S come from Kendall's F
170 REM approximation with a correction for continuity.
180 REM INPUTS: X(N,K): each of N rows ranks K objects.
190 REM OUTPUTS: W, S, the risk P1 and F4=1 if it is exact; chi-square C
200 REM and its own risk P3; C5 and C1 the critical S at 5% and 1%.
210 REM VARIABLES: those above, P4 the least risk possible,
220 REM C2-C4,F,F1-F3,I1-I3,L,M,Q,R,S1,S2,Y, and the overlays'.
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
3090 PRINT "With up to 7 objects and few rankings the risk is exact,"
3100 PRINT "ties or no ties. Otherwise it comes from chi-square."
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
4150 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 DELETE C1,C5
5020 E$="Too few: this needs at least 2 rankings (rows) of 3 "
5030 E$=E$&"objects (columns)."
5040 IF N<2 OR K<3 THEN 10700
5050 MAT R=RNK(TRN(X))-(K+1)/2
5060 MAT Q=SUM(R,2)
5070 MAT S=DOT(Q,Q)
5080 MAT C2=N*DOT(R,R)
5090 E$="Every row is constant, so nothing is ranked."
5100 IF C2=0 THEN 10700
5110 W=S/C2
5120 C=N*(K-1)*W
5130 D=C
5140 D1=K-1
5150 GOSUB 20400
5160 P3=P
5170 P1=P
5180 P4=0
5190 F4=0
5200 MAT M=SUM(TOP(R,1)>0)
5210 IF K>7 OR M>20 THEN 5230
5220 GOSUB 5750
5230 PRINT "Rankings = ";N;"   Objects = ";K
5240 MAT U=Q+N*(K+1)/2
5250 U$="Sum of ranks|"
5260 R$=N$
5270 U1=10
5280 GOSUB 13700
5290 GOSUB 11200
5300 PRINT "Kendall's W = ";W
5310 PRINT "Its numerator S = ";S
5320 PRINT "Chi-square = ";C;" on ";K-1;" degrees of freedom"
5330 GOSUB 11200
5340 PRINT "H0: the rankings are unrelated."
5350 L$="Risk (alpha) in rejecting H0 when it is true: "
5360 A=P1
5370 GOSUB 14600
5380 L$="   (approximate, by chi-square)"
5390 IF F4=0 THEN 5410
5400 L$="   (exact, from every order of each ranking)"
5410 GOSUB 11100
5420 IF K>7 THEN 5500
5430 GOSUB 11200
5440 L=0.05
5450 GOSUB 5530
5460 C5=S1
5470 L=0.01
5480 GOSUB 5530
5490 C1=S1
5500 IF F4 OR M>4 THEN 6170
5510 E$="With so few rankings, chi-square overstates a small risk."
5520 GO TO 10800
5530 REM The critical value S1 at level L, and the verdict
5540 D0=4
5550 D1=K-1-2/N
5560 D2=(N-1)*D1
5570 P=L
5580 GOSUB 21500
5590 S1=D/(N-1+D)*(N*N*(K*K*K-K)/12+2)+1
5600 GOSUB 11300
5610 C3=P1<=L*1.000000001
5620 B$="H0 cannot be rejected"
5630 IF C3=0 THEN 5650
5640 B$="H0 is rejected"
5650 IF C3=(S=>S1) THEN 5700
5660 PRINT USING "FA,D,FA,FA":"At ",100*L,"%, by the risk: ",B$
5670 PRINT USING 5680:S1
5680 IMAGE 3X,"(the report's critical S, ",FD.D,", is approximate)"
5690 GO TO 5720
5700 PRINT USING 5710:100*L,S1,B$
5710 IMAGE "Critical S at ",D,"% = ",FD.D,": ",FA
5720 IF P4<=L*1.000000001 THEN 6170
5730 E$="So few rankings cannot reach that level, however they agree."
5740 GO TO 10800
5750 REM THE EXACT RISK P1, unless the table is too large. Y has a row
5760 REM of whole numbers for each ranking that is not constant, untied
5770 REM ones first. F lists the sets of sums that the rankings so far
5780 REM can give, each sorted, and F1 their chances.
5790 MAT Y=SEL(TRN(2*R+K-1),TOP(R,1)>0)
5800 MAT Y=ROW(Y,ORD(-SUM(MUL(Y,Y),2)))
5810 MAT S2=DOT(SUM(Y,1),SUM(Y,1))
5820 MAT F=ROW(Y,1)
5830 MAT F1=CON(1)
5840 C4=0
5850 F2=1
5860 FOR C3=1 TO M
5870 MAT J=SHP(ROW(Y,C3),K)
5880 GOSUB 6180
5890 F2=F2/I2
5900 IF C3=1 OR C3=M THEN 5990
5910 MAT I1=NRO(F)*I2
5920 C4=C4+I1
5930 IF C4>800000 THEN 6170
5940 MAT F3=INT((SEQ(I1)-0.5)/I2)+1
5950 MAT I=TRN(SRT(TRN(ROW(F,F3)+ROW(I,SEQ(I1)-(F3-1)*I2))))
5960 GOSUB 6240
5970 MAT F1=GSM(ROW(F1,ROW(F3,I3)),J)/I2
5980 MAT F=I
5990 NEXT C3
6000 REM The last ranking needs only the squares of the sums
6010 MAT I1=NRO(F)
6020 IF I1*I2>1.2E+7 THEN 6170
6030 P1=1
6040 IF M=1 THEN 6130
6050 P1=0
6060 MAT I=TRN(JOI(2*I,CON(I2)))
6070 MAT F=JOI(F,SUM(MUL(F,F),2)+DOT(J9,J9)-S2+1)
6080 FOR C3=0 TO I1-1 STEP 200
6090 MAT F3=C3+SEQ(I1-C3 MIN 200)
6100 MAT J=AVG(ROW(F,F3)*I MIN 1 MAX 0,2)
6110 MAT P1=P1+DOT(J,ROW(F1,F3)) MIN 1
6120 NEXT C3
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
6260 MAT J=I*STK(256^(SEQ(K-1)-1),0)
6270 MAT I3=ORD(J)
6280 MAT J=ROW(J,I3)
6290 MAT I=ROW(I,ROW(I3,CUM(GSM(1,J))))
6300 RETURN
9999 REM OVERLAYS GO HERE
