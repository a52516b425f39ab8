100 REM MULTIVARIATE PROGRAM 4: STEPWISE SELECTION
110 REM PURPOSE: picks predictors one at a time, after D. Borcard
120 REM (2006).
130 REM METHOD: a variable enters if its partial F is the largest and
140 REM significant, and leaves if its partial F is the smallest and
150 REM not.
160 REM INPUTS: X(N,K), Y first, or a matrix (see the moments overlay);
170 REM F1 is 1 forward, 2 backward, 3 both; L the level.
180 REM OUTPUTS: L1 the columns kept, in order of entry (0 for none); R2
190 REM and their equation.
200 REM VARIABLES: those above, L2(K) the step at which each entered,
210 REM C7,Q,Q1-Q6, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="STEPWISE SELECTION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,19,0
2000 REM INTRODUCTION
2010 PRINT "With too many explanatory variables, this program keeps a"
2020 PRINT "few that explain nearly as much. It shows each step."
2030 RETURN
3000 REM EXPLANATION
3010 PRINT "Forward starts with nothing, and adds the variable with the"
3020 PRINT "highest partial correlation while that is significant."
3030 PRINT "Backward starts with all, and drops the weakest while it is"
3040 PRINT "not. Both goes forward, but after each entry looks for one"
3050 PRINT "to drop."
3060 PRINT
3070 PRINT "None is sure to find the best set. With collinear variables"
3080 PRINT "the choice is unstable, and the risks shown are too small,"
3090 PRINT "as the variables were picked for them."
3100 RETURN
4000 REM QUESTIONS
4010 E1=23
4020 E9=0
4030 P$=""
4040 I$="3,4,5,6"
4050 GOSUB 31900
4060 GOSUB 32300
4070 GOSUB 32400
4080 Q$="Forward (1), backward (2) or both (3)?"
4090 F$="3"
4100 A3=1
4110 A4=3
4120 GOSUB 12200
4130 F1=A
4140 Q$="Level of significance:"
4150 F$="0.05"
4160 GOSUB 12300
4170 L=A
4180 RETURN
5000 REM CALCULATION AND REPORT
5010 E$="The level must lie between 0 and 1, as 0.05 does."
5020 IF L<=0 OR L=>1 THEN 10700
5030 GOSUB 30200
5040 E$="The tests need the number of cases behind the matrix."
5050 IF N=0 THEN 10700
5060 J=1
5070 MAT L2=(SEQ(K)>1)*(F1=2)
5080 Q6=1
5090 IF F1<>2 THEN 5120
5100 MAT I=SEQ(K-1)+1
5110 GOSUB 31200
5120 FOR Q=1 TO 10*K
5130 Q1=1
5140 IF F1=1 THEN 5180
5150 GOSUB 5410
5160 IF Q2 THEN 5210
5170 IF F1=2 THEN 5220
5180 Q1=0
5190 GOSUB 5410
5200 IF Q2=0 THEN 5220
5210 NEXT Q
5220 GOSUB 11200
5230 MAT L1=ZER(1)
5240 R2=0
5250 DELETE B,C,C1
5260 IF SUM(L2) THEN 5290
5270 PRINT "No variable is kept."
5280 RETURN
5290 MAT I=SEL(ORD(L2),SRT(L2)>0)
5300 MAT L1=I
5310 GOSUB 31200
5320 PRINT "Kept, with R squared = ";R2
5330 GO TO 31700
5340 REM J2 for the variables that L2 has in
5350 J2=1
5360 J5=0
5370 I1=0
5380 IF SUM(L2)=0 THEN 5870
5390 MAT I=SEL(SEQ(K),L2>0)
5400 GO TO 31100
5410 REM Drop (Q1=1) or add the best variable Q2; Q2=0 if none moves
5420 GOSUB 5340
5430 Q3=J2
5440 Q4=2
5450 Q2=0
5460 D2=N-I1-2+Q1
5470 IF D2<1 OR (Q1=0 AND Q3=0) THEN 5870
5480 FOR Q5=2 TO K
5490 C7=L2(Q5)
5500 IF (C7>0)<>Q1 THEN 5570
5510 L2(Q5)=1-Q1
5520 GOSUB 5340
5530 L2(Q5)=C7
5540 IF J5 OR J2=>Q4 THEN 5570
5550 Q4=J2
5560 Q2=Q5
5570 NEXT Q5
5580 IF Q2=0 THEN 5870
5590 I4=Q3 MAX Q4
5600 I5=Q3 MIN Q4
5610 A=1
5620 GOSUB 31500
5630 P=P MAX (I4=0)
5640 C7=Q2
5650 Q2=Q2*((P>L)=Q1)
5660 IF Q2=0 AND Q1 AND F1=3 THEN 5870
5670 E$="Not added: Kept:      Added:     Dropped:   "
5680 E$=SEG(E$,1+11*Q1+22*(Q2>0),11)
5690 A=C7
5700 GOSUB 13200
5710 L$=E$&"  F = "
5720 A=D
5730 IF I5=0 THEN 5760
5740 GOSUB 13500
5750 GO TO 5770
5760 L$=E$&"  exact fit"
5770 L$=L$&", risk "
5780 A=P
5790 GOSUB 13500
5800 IF Q2=0 THEN 10900
5810 Q6=Q6+1
5820 L2(Q2)=Q6*(1-Q1)
5830 L$=L$&", R2 "
5840 A=1-Q4
5850 GOSUB 13500
5860 GOSUB 10900
5870 RETURN
9999 REM OVERLAYS GO HERE
