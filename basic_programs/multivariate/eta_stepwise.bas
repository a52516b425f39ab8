100 REM MULTIVARIATE PROGRAM 8: STEPWISE BY THE CORRELATION RATIO
110 REM PURPOSE: picks factors without assuming straight lines, after L.
120 REM V. de Carolis (1992).
130 REM METHOD: factors are tried in falling order of their own eta. The
140 REM improvement index is the share of the unexplained variance that
150 REM a factor explains. Selection stops at the first index of 0.5 or
160 REM less or, by the F rule, at the first partial F that is not
170 REM significant. The paper's F of the whole model is printed too.
180 REM INPUTS: see the cells overlay; F1 is 1 for the index, 2 for F; L
190 REM the level for F.
200 REM OUTPUTS: L1 the columns kept (0 for none); L2 the indices; L3
210 REM eta squared; L4 each factor's own; L5 the partial risks.
220 REM VARIABLES: those above, Q,Q3-Q6, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="STEPWISE SELECTION BY THE CORRELATION RATIO"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,22,0
2000 REM INTRODUCTION
2010 PRINT "This program chooses the factors that explain Y, without"
2020 PRINT "assuming that their effects are straight lines."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "The factors are tried in order of their own eta. Each new"
3020 PRINT "one explains some share of what was still unexplained: its"
3030 PRINT "improvement index. It is kept if that is above 0.5."
3040 PRINT
3050 PRINT "The other rule uses F. The F of the whole model stays"
3060 PRINT "significant once any good factor is in, so the choice is"
3070 PRINT "made by the partial F of the new factor."
3080 RETURN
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
5040 GOSUB 36200
5050 MAT L4=ZER(Q1)
5060 R$=""
5070 FOR Q=1 TO Q1
5080 MAT I=STK(Q+1)
5090 GOSUB 36600
5100 L4(Q)=R2
5110 A=Q+1
5120 GOSUB 13000
5130 R$=R$&B$
5140 R$=R$&"|"
5150 E$=B$&" has a level for every case. Cut it into classes."
5160 IF J1=N1 THEN 10700
5170 NEXT Q
5180 MAT U=L4
5190 U$="Own eta squared|"
5200 U1=6
5210 GOSUB 13700
5220 MAT Q3=ORD(-L4)+1
5230 MAT L1=ZER(1)
5240 L3=0
5250 Q4=1
5260 Q5=1
5270 FOR Q=1 TO Q1
5280 MAT I=ROW(Q3,SEQ(Q))
5290 GOSUB 36600
5300 GOSUB 11200
5310 E$=""
5320 A=Q3(Q)
5330 GOSUB 13200
5340 IF J1<N1 THEN 5380
5350 E$=E$&" would leave a single case in each cell. Stopped."
5360 GOSUB 10800
5370 GO TO 5850
5380 L$=E$&": eta squared "
5390 A=R2
5400 GOSUB 13500
5410 Q6=(Q4-J2)/Q4 MAX 0
5420 IF Q=1 THEN 5500
5430 L$=L$&", improvement index "
5440 A=Q6
5450 GOSUB 13500
5460 IF Q=2 THEN 5490
5470 MAT L2=STK(L2,Q6)
5480 GO TO 5500
5490 MAT L2=STK(Q6)
5500 GOSUB 10900
5510 P=J1=Q5
5520 IF J2=0 THEN 5710
5530 L$="   whole model: F = "
5540 A=F
5550 GOSUB 13500
5560 L$=L$&", risk "
5570 A=P1
5580 GOSUB 14600
5590 P=1
5600 IF J1=Q5 THEN 5710
5610 D1=J1-Q5
5620 D2=N1-J1
5630 D=Q6*Q4/D1/(J2/D2)
5640 GOSUB 20800
5650 L$="   this factor: F = "
5660 A=D
5670 GOSUB 13500
5680 L$=L$&", risk "
5690 A=P
5700 GOSUB 14600
5710 IF Q=1 THEN 5740
5720 MAT L5=STK(L5,P)
5730 GO TO 5750
5740 MAT L5=STK(P)
5750 IF (F1=1 AND Q>1 AND Q6<=0.5) OR (F1=2 AND P>L) THEN 5840
5760 PRINT "   kept"
5770 MAT L1=I
5780 L3=R2
5790 Q4=J2
5800 Q5=J1
5810 IF J2=0 THEN 5850
5820 NEXT Q
5830 GO TO 5850
5840 PRINT "   not kept"
5850 GOSUB 11200
5860 PRINT "Eta squared of the factors kept = ";L3
5870 RETURN
9999 REM OVERLAYS GO HERE
