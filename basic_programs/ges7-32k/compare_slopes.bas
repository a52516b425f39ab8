100 REM G.E.S. 7, PROGRAM 12: ARE TWO REGRESSION SLOPES THE SAME?
110 REM PURPOSE: compares the slopes of two separate samples.
120 REM METHOD: Student's t, on the pooled variance about the two lines.
130 REM INPUTS: for each sample I, its N(I) pairs, its slope B(I), and
140 REM its sums Dxx, Dyy and Dxy as Q1(I), Q2(I) and Q3(I).
150 REM OUTPUTS: T on D1 degrees of freedom, and its p-values P1 and P2.
160 REM VARIABLES: R(I), the sum of squares about each line.
200 INIT
210 H$="TWO REGRESSION SLOPES: ARE THEY THE SAME?"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Blood lead and age, in men and in women not exposed"
320 DATA "13","0.17","4873.08","163.94","826.47"
330 DATA "15","0.08","7373.33","57.26","594.79"
1000 REM INTRODUCTION
1010 PRINT "This program tests whether two separate samples could come"
1020 PRINT "from populations with the same regression slope. Program 11"
1030 PRINT "prints the figures that it needs for each sample."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "The difference of the slopes is divided by its standard"
2020 PRINT "error. The test assumes that the points of both populations"
2030 PRINT "scatter equally about their lines."
2040 GOSUB 16900
2050 RETURN
3000 REM QUESTIONS, for one sample after the other
3010 DIM B(2),N(2),Q1(2),Q2(2),Q3(2),R(2)
3020 FOR I=1 TO 2
3030 PRINT USING "/,FA,D":"Regression ",I
3040 A3=3
3050 GOSUB 16700
3060 N(I)=A
3070 Q$="Slope, b ="
3080 GOSUB 10400
3090 B(I)=A
3100 Q$="Sum of squares of X about its mean, Dxx ="
3110 GOSUB 3300
3120 Q1(I)=A
3130 Q$="Sum of squares of Y about its mean, Dyy ="
3140 GOSUB 3300
3150 Q2(I)=A
3160 Q$="Sum of products about the means, Dxy ="
3170 GOSUB 10400
3180 Q3(I)=A
3190 R(I)=Q2(I)-A/Q1(I)*A
3200 R(I)=R(I)*(ABS(R(I))>Q2(I)*1.0E-13)
3210 IF R(I)=>0 THEN 3240
3220 PRINT "That is too large for Dxx and Dyy. Please give them again."
3230 GO TO 3100
3240 NEXT I
3250 RETURN
3300 REM ASK Q$ FOR A NUMBER A ABOVE ZERO
3310 GOSUB 10400
3320 IF A>0 THEN 3350
3330 PRINT "Please type a number above 0."
3340 GO TO 3310
3350 RETURN
4000 REM RESULTS: t and its p-values
4010 E$="Both samples lie exactly on their lines, so there is no test."
4020 IF SUM(R)=0 THEN 10700
4030 PRINT "b1 = ";B(1);"   b2 = ";B(2)
4040 PRINT
4050 PRINT "H0: the two populations have the same slope."
4060 D1=SUM(N)-4
4070 T=(B(1)-B(2))/SQR(SUM(R)/D1*(1/Q1(1)+1/Q1(2)))
4080 GOSUB 16400
4090 GOSUB 16100
4100 FOR I=1 TO 2
4110 IF ABS(B(I)-Q3(I)/Q1(I))<=0.05*SQR(Q2(I)/Q1(I)) THEN 4130
4120 PRINT "Slope ";I;" is far from its Dxy/Dxx. Please check them."
4130 NEXT I
4140 RETURN
