100 REM MULTIVARIATE PROGRAM 8: STEPWISE BY THE CORRELATION RATIO
110 REM PURPOSE: picks factors without assuming straight lines, after
120 REM L.
130 REM V. de Carolis (1992).
140 REM METHOD: the first two factors are tried in falling order of
150 REM their own eta, the rest in that of their eta paired with the
160 REM first. The improvement index is the share of the unexplained
170 REM variance that a factor explains. Selection stops at the first
180 REM index of 0.5 or less or, by the F rule, at the first partial F
190 REM that is not significant. The paper's F of the whole model is
200 REM printed too.
210 REM INPUTS: see the cells overlay; F1 is 1 for the index, 2 for F;
220 REM L
230 REM the level for F.
240 REM OUTPUTS: L1 the columns kept (0 for none); L2 the indices; L3
250 REM eta squared; L4 each factor's own; L5 the partial p-values. For
260 REM those kept, S4 the cells' means and S5 their counts, and the
270 REM surface overlay's results.
280 REM VARIABLES: those above; S1 the steps, S2 each factor's eta
290 REM squared paired with the best; S3,S6-S9, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="STEPWISE SELECTION BY THE CORRELATION RATIO"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, cells, surface
1070 DATA 16,17,22,34,0
2000 REM INTRODUCTION
2010 PRINT "This program chooses the factors that explain Y, without"
2020 PRINT "assuming that their effects are straight lines."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "The first two factors are tried in order of their own eta,"
3020 PRINT "the rest in order of their eta paired with the first. Each"
3030 PRINT "explains some share of what was still unexplained: its"
3040 PRINT "improvement index. It is kept if that is above 0.5."
3050 PRINT
3060 PRINT "The other rule uses F. The F of the whole model stays"
3070 PRINT "significant once any good factor is in, so the choice is"
3080 PRINT "made by the partial F of the new factor."
3090 RETURN
4000 REM QUESTIONS
4010 I$="2,3,4"
4020 GOSUB 37200
4030 Q$="Choose by the index (1) or by F (2)?"
4040 F$="1"
4050 A3=1
4060 A4=2
4070 GOSUB 12200
4080 F1=A
4090 L=0.05
4100 RETURN
5000 REM CALCULATION AND REPORT
5010 DELETE L2,L5
5020 E$="The level must lie between 0 and 1, as 0.05 does."
5030 IF L<=0 OR L=>1 THEN 10700
5040 REM Prepare the rows, order the factors, and try them in turn
5050 GOSUB 36200
5060 GOSUB 5400
5070 GOSUB 5700
5080 GOSUB 6300
5090 GOSUB 6680
5100 IF L1(1)=0 THEN 5280
5110 REM The means and the regression function of the factors kept
5120 MAT I=L1
5130 GOSUB 36900
5140 GOSUB 60200
5150 MAT S4=J3
5160 MAT S5=J4
5170 PRINT
5180 A8=(J1+9)*2.816 MIN 80
5190 GOSUB 11320
5200 GOSUB 60800
5210 GOSUB 62100
5220 IF Q3 THEN 5280
5230 GOSUB 11200
5240 L$="These means are the regression function. It has an "
5250 L$=L$&"equation only for up to four factors, all of them "
5260 L$=L$&"numbers."
5270 GOSUB 10900
5280 RETURN
5400 REM S6 lists the factors in the order in which they are tried
5410 MAT L4=ZER(Q1)
5420 FOR Q=1 TO Q1
5430 MAT I=STK(Q+1)
5440 GOSUB 36900
5450 L4(Q)=R2
5460 A=Q+1
5470 GOSUB 13000
5480 E$=B$&" has a level for every case. Cut it into classes."
5490 IF J1=N1 THEN 10700
5500 NEXT Q
5510 MAT S6=ORD(-L4)+1
5520 REM The first factor has no pair; above 1E300 prints as a dash
5530 MAT S2=CON(Q1)*1.0E+301
5540 IF Q1<3 THEN 5630
5550 FOR Q=2 TO Q1
5560 MAT I=STK(S6(1),S6(Q))
5570 GOSUB 36900
5580 S2(S6(Q)-1)=R2
5590 NEXT Q
5600 REM The first two keep their places
5610 MAT U=ROW(S2,S6-1)+2*(SEQ(Q1)<3)
5620 MAT S6=ROW(S6,ORD(-U))
5630 RETURN
5700 REM Try the factors, and keep L1. Each of the S3 rows of S1 is a
5710 REM step: eta squared, the index, the whole model's F and p-value,
5720 REM and the factor's own. Those kept leave the share S7
5730 REM unexplained, in S8 cells.
5740 MAT L1=ZER(1)
5750 MAT S1=ZER(1,6)
5760 L3=0
5770 S3=0
5780 S7=1
5790 S8=1
5800 FOR Q=1 TO Q1
5810 MAT I=ROW(S6,SEQ(Q))
5820 GOSUB 36900
5830 IF J1=N1 THEN 5920
5840 GOSUB 5970
5850 IF (F1=1 AND Q>1 AND S9<=0.5) OR (F1=2 AND P>L) THEN 5920
5860 MAT L1=I
5870 L3=R2
5880 S7=J2
5890 S8=J1
5900 IF J2=0 THEN 5920
5910 NEXT Q
5920 MAT S1=ROW(S1,SEQ(S3)+1)
5930 MAT L5=COL(S1,6)
5940 IF S3=1 THEN 5960
5950 MAT L2=ROW(COL(S1,2),SEQ(S3-1)+1)
5960 RETURN
5970 REM Add step Q to S1, with its index S9 and partial p-value P
5980 S3=Q
5990 S9=(S7-J2)/S7 MAX 0
6000 MAT U=JOI(R2,S9+1.0E+301*(Q=1),1.0E+301,1.0E+301)
6010 D=1.0E+301
6020 P=J1=S8
6030 IF J2=0 THEN 6110
6040 U(1,3)=F
6050 U(1,4)=P1
6060 IF J1=S8 THEN 6110
6070 D1=J1-S8
6080 D2=N1-J1
6090 D=S9*S7/D1/(J2/D2)
6100 GOSUB 20800
6110 MAT S1=STK(S1,JOI(U,D,P))
6120 RETURN
6300 REM The summary; Q factors were kept
6310 L$="Y is @. N = #."
6320 MAT U=STK(1,N1)
6330 GOSUB 13900
6340 MAT Q=NRO(L1)*(L1(1)>0)
6350 IF Q THEN 6400
6360 L$="Kept none of # factors."
6370 MAT U=STK(Q1)
6380 GOSUB 13900
6390 GO TO 6610
6400 L$="Kept # of #: "
6410 MAT U=STK(Q,Q1)
6420 GOSUB 14000
6430 FOR I1=1 TO Q MIN 20
6440 A=L1(I1)
6450 GOSUB 13000
6460 L$=L$&B$
6470 B$=SEG(", ",1,2*(I1<Q))
6480 L$=L$&B$
6490 NEXT I1
6500 GOSUB 10900
6510 L$="Eta squared of the factors kept = #"
6520 MAT U=STK(L3)
6530 GOSUB 13900
6540 IF S7=0 THEN 6610
6550 L$="F = # on # and # degrees of freedom, p-value &"
6560 MAT U=STK(S1(Q,3),S8-1,N1-S8,S1(Q,4))
6570 GOSUB 13900
6580 L$="They were picked for their fit, so this p-value is "
6590 L$=L$&"too small."
6600 GOSUB 10900
6610 GOSUB 14250
6620 IF S3>Q OR Q=Q1 OR S7=0 THEN 6670
6630 L$="@ would leave a single case in each cell, so "
6640 L$=L$&"selection stopped."
6650 MAT U=STK(S6(Q+1))
6660 GOSUB 13950
6670 RETURN
6680 REM Print each factor's eta squared, and the steps
6690 GOSUB 11200
6700 L$="Eta squared of each factor"
6710 GOSUB 10900
6720 A=1
6730 GOSUB 13000
6740 R$=SEG(N$,A1+1,LEN(N$))
6750 MAT U=COL(JOI(L4,S2),SEQ(1+(Q1>2)))
6760 U$="Alone|With the best|"
6770 U1=5
6780 GOSUB 13700
6790 R$=""
6800 FOR I1=1 TO S3
6810 A=S6(I1)
6820 GOSUB 13000
6830 R$=R$&B$
6840 R$=R$&"|"
6850 NEXT I1
6860 GOSUB 11200
6870 L$="The steps, with the F of the whole model and the "
6880 L$=L$&"partial F"
6890 GOSUB 10900
6900 MAT U=S1
6910 U$="Eta sq.|Index|Whole F|p-value|Part. F|p-value|"
6920 MAT U1=4*CON(6)
6930 GOSUB 13700
6940 IF S3=Q THEN 7000
6950 L$="@ is not kept: its improvement index is not above 0.5."
6960 IF F1=1 THEN 6980
6970 L$="@ is not kept: the p-value of its partial F is above #."
6980 MAT U=STK(S6(S3),L)
6990 GOSUB 13900
7000 RETURN
9999 REM OVERLAYS GO HERE
