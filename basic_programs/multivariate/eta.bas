100 REM MULTIVARIATE PROGRAM 7: THE MULTIPLE CORRELATION RATIO
110 REM PURPOSE: how much of Y the cells of several factors explain,
120 REM and
130 REM the surface through the cell means, after L. V. de Carolis
140 REM (1992).
150 REM METHOD: see the cells and surface overlays. A Y of few values
160 REM is
170 REM also tested for full independence, by chi-square. The picture
180 REM of
190 REM two factors is her figure: the observed points, the regression
200 REM points and the surface.
210 REM INPUTS: see the cells overlay.
220 REM OUTPUTS: R eta, R3 its square; F1, L1, L2, P2 its test; M the
230 REM general mean; L3 means, L4 counts, L5 the levels of each cell;
240 REM S1-S3 variances; C1 the surface's coefficients, L6 their
250 REM powers. For a Y of few values S4: S5 their joint frequencies, a
260 REM row to each cell, S6 the marginal ones and S7 the conditional
270 REM shares; C5, C6, P3 the chi-square test.
280 REM VARIABLES: those above, C,C9,L, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="THE MULTIPLE CORRELATION RATIO"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, cells, surface, perspective
1070 DATA 16,17,-18,22,34,-36,0
2000 REM INTRODUCTION
2010 PRINT "The correlation ratio, eta, measures how far the mean of Y"
2020 PRINT "depends on one or more factors, whatever the shape of that"
2030 PRINT "dependence. The levels of a factor may be numbers or words."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Cases that share the levels of every factor form a cell."
3020 PRINT "Eta squared is the variance of the cell means as a share of"
3030 PRINT "the variance of Y: 0 if all the means are equal, 1 if Y"
3040 PRINT "never varies within a cell. F tests it."
3050 PRINT
3060 PRINT "Each cell needs several cases, so a measured variable is"
3070 PRINT "best cut into three classes. For numeric factors the"
3080 PRINT "program gives the parabola or paraboloid through the means."
3090 RETURN
4000 REM QUESTIONS
4010 I$="2,3"
4020 GOSUB 37200
4030 RETURN
5000 REM CALCULATION AND REPORT
5010 REM Prepare the rows, and find eta squared on every factor
5020 GOSUB 36200
5030 MAT I=SEQ(Q1)+1
5040 GOSUB 36900
5050 E$="Every cell holds a single case, so eta is 1 whatever "
5060 E$=E$&"the data. Cut measured factors into classes."
5070 IF J1=N1 THEN 10700
5080 R=SQR(R2)
5090 R3=R2
5100 L1=J1-1
5110 L2=N1-J1
5120 S1=S/N1
5130 S2=R2*S1
5140 S3=J2*S1
5150 GOSUB 60200
5160 MAT L3=J3
5170 MAT L4=J4
5180 MAT L5=L8
5190 REM The summary, the means, the frequencies and the surface
5200 GOSUB 5500
5210 GOSUB 11200
5220 GOSUB 60800
5230 GOSUB 5700
5240 GOSUB 5900
5250 GOSUB 62100
5260 Q$="Do you want the means drawn?"
5270 GOSUB 26200
5280 IF A=0 THEN 5400
5290 IF Q1<3 THEN 5370
5300 E$="Only the first two factors are drawn; the means are "
5310 E$=E$&"over the rest."
5320 GOSUB 10800
5330 MAT I=SEQ(2)+1
5340 GOSUB 36900
5350 GOSUB 60200
5360 GOSUB 61600
5370 GOSUB Q1 MIN 2 OF 6700,7450
5380 GOSUB 8450
5390 GOSUB 26400
5400 RETURN
5500 REM The summary, with the test F1 and P2
5510 DELETE F1,P2
5520 L$="Y is @. N = #, in # cells."
5530 MAT U=STK(1,N1,J1)
5540 GOSUB 13900
5550 L$="Eta = #, eta squared = #"
5560 MAT U=STK(R,R2)
5570 GOSUB 13900
5580 IF J2=0 THEN 5640
5590 F1=F
5600 P2=P1
5610 L$="F = # on # and # degrees of freedom, p-value &"
5620 MAT U=STK(F,L1,L2,P2)
5630 GOSUB 13900
5640 GOSUB 14250
5650 E$="Y is constant within every cell, so F has no finite value."
5660 GOSUB J2=0 OF 10800
5670 E$="The cells average under 3 cases, which inflates eta."
5680 GOSUB N1<3*J1 OF 10800
5690 RETURN
5700 REM Print the general mean, to the digits of the others, and the
5710 REM variances
5720 IF B0=2 THEN 5870
5730 GOSUB 11200
5740 A=M-L7
5750 A3=20
5760 A4=S0
5770 GOSUB 13300
5780 L$="General mean = "&B$
5790 IF L7=0 THEN 5830
5800 B$=STR(L7)
5810 L$=L$&" +"
5820 L$=L$&B$
5830 GOSUB 10900
5840 L$="Variance = #: # between the cells, # within"
5850 MAT U=STK(S1,S2,S3)
5860 GOSUB 13900
5870 RETURN
5900 REM The frequencies of a Y that has Q values, if they are few. C is
5910 REM the value of each row.
5920 DELETE C5,C6,P3,S4,S5,S6,S7
5930 MAT C=GRP(Y)
5940 MAT Q=TOP(C)
5950 IF Q>12 OR N1<2*Q THEN 6160
5960 MAT S4=UNQ(Y)
5970 MAT S6=GSM(W,C)
5980 REM Every pair of a cell and a value is added, with a count of 0
5990 MAT S5=GSM(STK(W,ZER(J1*Q)),STK((J-1)*Q+C,SEQ(J1*Q)))
6000 MAT S5=SHP(S5,J1,Q)
6010 MAT S7=S5/(J4*CON(1,Q))
6020 GOSUB J1<=60 AND B0<2 OF 6170
6030 IF Q>10 OR N1<5*Q*J1 THEN 6160
6040 MAT C5=N1*(SUM(SUM(MUL(S5,S7),1)/S6)-1) MAX 0
6050 C6=(Q-1)*(J1-1)
6060 D=C5
6070 D1=C6
6080 GOSUB 20400
6090 P3=P
6100 GOSUB 11200
6110 L$="Test that these distributions of Y are all the same:"
6120 GOSUB 10900
6130 L$="Chi-square = # on # degrees of freedom, p-value &"
6140 MAT U=STK(C5,C6,P3)
6150 GOSUB 13900
6160 RETURN
6170 REM Print the counts and the percentages
6180 U$=""
6190 FOR I3=1 TO Q
6200 A=S4(I3)
6210 A3=15
6220 A4=10
6230 GOSUB 13300
6240 U$=U$&B$
6250 U$=U$&"|"
6260 NEXT I3
6270 U$=U$&"Total|"
6280 R$=""
6290 I5=24
6300 FOR I3=1 TO J1
6310 FOR I1=1 TO Q9 MIN 20
6320 GOSUB 60400
6330 R$=R$&B$
6340 B$=SEG(", |",1+2*(I1=Q9 MIN 20),2)
6350 R$=R$&B$
6360 NEXT I1
6370 NEXT I3
6380 R$=R$&"All cells|"
6390 GOSUB 11200
6400 L$="Joint and marginal frequencies: a column to each "
6410 L$=L$&"value of @"
6420 MAT U=STK(1)
6430 GOSUB 13900
6440 MAT U=STK(JOI(S5,J4),JOI(TRN(S6),N1))
6450 MAT U1=10*CON(Q+1)
6460 U9=61
6470 GOSUB 13800
6480 GOSUB 11200
6490 L$="Conditional frequencies: the same, as percentages of "
6500 L$=L$&"each row"
6510 GOSUB 10900
6520 MAT U=100*STK(S7,TRN(S6)/N1)
6530 MAT U=JOI(U,100*CON(J1+1))
6540 MAT U1=4*CON(Q+1)
6550 U9=61
6560 GOSUB 13800
6570 RETURN
6700 REM THE PICTURE of one factor
6710 GOSUB 23200
6720 G3=28
6730 A=2
6740 GOSUB 13000
6750 X$=B$
6760 A=1
6770 GOSUB 13000
6780 Y$=B$
6790 MAT G=COL(I0,2)
6800 MAT H=Y
6810 IF Q3 THEN 6880
6820 MAT G=COL(W0,2)
6830 X$=""
6840 G6=0
6850 H1=0.5
6860 H2=J1+0.5
6870 H3=INT(J1/100)+1
6880 GOSUB 25000
6890 G5=2
6900 O3=1.2-0.6*(J1>30)
6910 FOR Q=1 TO J1 MIN 400
6920 O1=G1+(L9(Q,1)-H1)/(H2-H1)*(G2-G1)
6930 O2=G3+(J3(Q)-H4)/(H5-H4)*(G4-G3)
6940 GOSUB 25300
6950 NEXT Q
6960 IF Q3=0 THEN 7100
6970 MAT C=(SEQ(61)-31)/30
6980 MAT G=T1(1)+T2(1)*C
6990 MAT H=C3(1)+C3(2)*C+C3(3)*MUL(C,C)
7000 GOSUB 25500
7010 IF F0(2)=0 THEN 7090
7020 REM Dashes part the classes
7030 FOR Q=2 TO J1
7040 FOR Q5=0 TO 19
7050 MOVE @G0:(I8(Q-1,3)+I8(Q,2))/2,H4+(H5-H4)*Q5/20
7060 RDRAW @G0:0,(H5-H4)/50
7070 NEXT Q5
7080 NEXT Q
7090 RETURN
7100 REM The words take up to three rows in turn, and every Q4th is
7110 REM shown
7120 I1=1
7130 Q4=INT((J1+35)/36)
7140 I5=60
7150 C9=0
7160 FOR I3=1 TO J1 STEP Q4
7170 GOSUB 60400
7180 C9=C9 MAX LEN(B$)
7190 NEXT I3
7200 C8=(G2-G1)/J1*Q4/1.8
7210 Q5=-INT(-((C9 MIN 8)+1)/C8) MAX 1+(C9>C8-1) MIN 3
7220 I5=INT(C8*Q5-1 MIN ((Q5+0.5)*C8+0.5)/1.5)
7230 FOR I3=1 TO J1 STEP Q4
7240 GOSUB 60400
7250 G$=B$
7260 O1=G1+(I3-H1)/(H2-H1)*(G2-G1)
7270 Q=(I3-1)/Q4
7280 O2=G3-3.8-2.9*(Q-Q5*INT(Q/Q5))
7290 O3=0.5
7300 GOSUB 23600
7310 NEXT I3
7320 A=2
7330 GOSUB 13000
7340 G$=B$
7350 O1=(G1+G2)/2
7360 O2=G3-4.5-2.9*Q5
7370 GOSUB 23600
7380 RETURN
7450 REM THE PICTURE of two factors. The height runs from H4 to H5; the
7460 REM mesh H is 13 by 13.
7470 GOSUB 23200
7480 MAT H=J3
7490 IF Q3=0 THEN 7530
7500 MAT C=(SEQ(13)-7)/6
7510 MAT C=JOI(CON(13),C,MUL(C,C))
7520 MAT H=C*TRN(SHP(C3,3,3))*TRN(C)
7530 MAT O4=LOW(H) MIN LOW(Y)
7540 MAT O5=TOP(H) MAX TOP(Y)
7550 GOSUB 34100
7560 FOR I1=1 TO 2
7570 REM Q6 is a cell of each level
7580 MAT Q6=COL(L9,I1)
7590 MAT Q6=ROW(ORD(Q6),CUM(GSM(1,Q6)))
7600 MAT Q5=NRO(Q6)
7610 W8=0
7620 FOR Q=1 TO Q5 STEP INT((Q5+49)/50)
7630 I3=Q6(Q)
7640 I5=16
7650 GOSUB 60400
7660 G$=B$
7670 A=T(I3,I1)
7680 GOSUB 34490
7690 NEXT Q
7700 REM A name keeps its end, the unit, unless the two then read alike
7710 A=4-I1
7720 GOSUB 8400
7730 G$=B$
7740 A=I1+1
7750 GOSUB 8400
7760 IF B$<>G$ THEN 7780
7770 GOSUB 40400
7780 G$=B$
7790 GOSUB 34650
7800 NEXT I1
7810 REM Each mean stands on a stalk
7820 G5=2
7830 FOR Q=1 TO J1 MIN 400
7840 W4=T(Q,1)
7850 W5=T(Q,2)
7860 W6=H4
7870 W7=21
7880 GOSUB 34710
7890 W6=J3(Q)
7900 W7=20
7910 GOSUB 34710
7920 O3=0.9
7930 GOSUB 25300
7940 NEXT Q
7950 REM Observed points that fall together are drawn once
7960 MAT Q6=UNQ(J*1000+INT((Y-H4)/(H5-H4)*200+0.5))
7970 MAT Q5=NRO(Q6)
7980 G5=5
7990 O3=0.6-0.2*(Q5>200)
8000 FOR Q=1 TO Q5 STEP INT((Q5+4999)/5000)
8010 I3=INT(Q6(Q)/1000)
8020 W4=T(I3,1)
8030 W5=T(I3,2)
8040 W6=H4+(H5-H4)*(Q6(Q)-1000*I3)/200
8050 W7=21
8060 GOSUB 34710
8070 GOSUB 25300
8080 NEXT Q
8090 REM The surface as a mesh; without one, the means are joined
8100 FOR I1=1 TO 2
8110 IF Q3=0 THEN 8220
8120 FOR Q=1 TO 13 STEP 2
8130 FOR Q5=1 TO 13
8140 W4=((I1=1)*Q+(I1=2)*Q5-7)/6
8150 W5=((I1=1)*Q5+(I1=2)*Q-7)/6
8160 W6=H(6*W4+7,6*W5+7)
8170 W7=20+(Q5=1)
8180 GOSUB 34710
8190 NEXT Q5
8200 NEXT Q
8210 GO TO 8320
8220 MAT Q6=ORD(COL(L9,I1))
8230 Q5=2
8240 FOR Q=1 TO J1 MIN 400
8250 W4=T(Q6(Q),1)
8260 W5=T(Q6(Q),2)
8270 W6=J3(Q6(Q))
8280 W7=20+(T(Q6(Q),I1)<>Q5)
8290 Q5=T(Q6(Q),I1)
8300 GOSUB 34710
8310 NEXT Q
8320 NEXT I1
8330 IF Q1=2 THEN 8390
8340 G$="The first two factors only; the means are over the rest"
8350 O1=65
8360 O2=94.3
8370 O3=0.5
8380 GOSUB 23600
8390 RETURN
8400 REM B$ is the name of column A, cut to fit under an axis
8410 GOSUB 13000
8420 A3=33
8430 GOSUB 40800
8440 RETURN
8450 REM THE KEY
8460 FOR Q=1 TO 2
8470 G5=Q+4*(Q=1 AND Q9=2)
8480 O1=26*Q-6
8490 O2=12.3
8500 O3=0.4*Q+0.3
8510 GOSUB 25300
8520 G$=SEG("observed cell mean",9*Q-8,9)
8530 O1=O1+2.5
8540 O2=11.3
8550 O3=0
8560 GOSUB 23600
8570 NEXT Q
8580 IF Q3=0 THEN 8630
8590 G$="regression function"
8600 G7=1
8610 O1=72
8620 GOSUB 25800
8630 RETURN
9999 REM OVERLAYS GO HERE
