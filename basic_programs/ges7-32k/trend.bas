100 REM G.E.S. 7, PROGRAM 7: ARMITAGE'S TEST FOR A TREND IN RATES
110 REM PURPOSE: whether a rate rises or falls along ordered groups.
120 REM METHOD: a weighted line through the rates, on scores 1 to N.
130 REM INPUTS: X(N,2), the positive and negative cases of each group.
140 REM OUTPUTS: the slope B; the chi-squares C1 for the trend and C2
150 REM for its straightness, and their p-values P1 and P2.
160 REM VARIABLES: W the sizes of the groups, N3 of them not empty and
170 REM W1 the least; S0 all cases; R0 their rate; S1 their mean score;
180 REM S2 the scores' sum of squares.
200 INIT
210 H$="ARMITAGE'S TEST FOR A TREND IN RATES"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","High blood lead, by score for drinking","5","1"
320 DATA "2,71","1,39","11,87","8,17","6,28","N","N"
1000 REM INTRODUCTION
1010 PRINT "This test asks whether a rate rises or falls along groups"
1020 PRINT "that have a natural order. Give the groups in that order,"
1030 PRINT "with the numbers of positive and negative cases in each."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "The groups are scored 1, 2, 3 and so on, and a line is"
2020 PRINT "fitted to their rates. The chi-square of the table then"
2030 PRINT "splits in two. One part tests the slope of the line, and"
2040 PRINT "the rest tests whether the rates stray from it."
2050 GOSUB 16900
2060 RETURN
3000 REM QUESTIONS: the number of groups, then their counts
3010 K=2
3020 K1=8
3030 K2=0
3040 K$="group"
3050 M$="positivenegative"
3060 GOSUB 11000
3070 GOSUB 11100
3080 RETURN
4000 REM RESULTS
4010 DIM W(N)
4020 R0=0
4030 S1=0
4040 N3=0
4050 W1=1.0E+10
4060 E$="Counts must be whole numbers from 0 to 1E9."
4070 FOR I=1 TO N
4080 FOR J=1 TO 2
4090 IF X(I,J)<>INT(ABS(X(I,J))) OR X(I,J)>1.0E+9 THEN 10700
4100 NEXT J
4110 W(I)=X(I,1)+X(I,2)
4120 IF W(I)=0 THEN 4170
4130 N3=N3+1
4140 W1=W1 MIN W(I)
4150 R0=R0+X(I,1)
4160 S1=S1+I*W(I)
4170 NEXT I
4180 E$="A trend needs at least two groups with cases in them."
4190 IF N3<2 THEN 10700
4200 S0=SUM(W)
4210 E$="All cases are positive, or all negative, so no rate varies."
4220 IF R0=0 OR R0=S0 THEN 10700
4230 R0=R0/S0
4240 S1=S1/S0
4250 PRINT " Score"," Positive"," Negative"," Per cent"
4260 S2=0
4270 B=0
4280 FOR I=1 TO N
4290 PRINT I,X(I,1),X(I,2),INT(1000*X(I,1)/(W(I) MAX 1)+0.5)/10;
4300 GOSUB 10950
4310 S2=S2+W(I)*(I-S1)*(I-S1)
4320 B=B+(I-S1)*(X(I,1)-W(I)*R0)
4330 NEXT I
4340 B=B/S2
4350 GOSUB 10800
4360 GOSUB 10840
4370 PRINT "Change in the rate from one group to the next = ";B
4380 PRINT
4390 PRINT "H0: there is no trend in the rates."
4400 C1=B*B*S2/R0/(1-R0)
4410 D=C1
4420 D1=1
4430 GOSUB 16200
4440 P1=P
4450 GOSUB N3>2 OF 4600
4460 IF W1*(R0 MIN 1-R0)=>5 THEN 4490
4470 PRINT
4480 PRINT "An expected count is below 5, so the p-values are rough."
4490 RETURN
4600 REM TEST WHETHER THE RATES STRAY FROM THE LINE
4610 C2=0
4620 FOR I=1 TO N
4630 A=X(I,1)/(W(I) MAX 1)-R0-B*(I-S1)
4640 C2=C2+W(I)*A*A/R0/(1-R0)
4650 NEXT I
4660 PRINT
4670 PRINT "H0: the trend is a straight line."
4680 D=C2
4690 D1=N3-2
4700 GOSUB 16200
4710 P2=P
4720 RETURN
