100 REM G.E.S. 7, PROGRAM 10: IS PEARSON'S r THE SAME IN TWO SAMPLES?
110 REM PURPOSE: compares the correlations of two separate samples.
120 REM METHOD: Fisher's z, whose variance is 1/(N-3).
130 REM INPUTS: the correlations R(2), of N(2) pairs.
140 REM OUTPUTS: the normal deviate T, and its p-values P1 and P2.
150 REM VARIABLES: Y(2), Fisher's z of each; I the sample.
200 INIT
210 H$="PEARSON'S r: IS IT THE SAME IN TWO SAMPLES?"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Blood lead and age, in men and in women not exposed"
320 DATA "0.925","0.915","13","15"
1000 REM INTRODUCTION
1010 PRINT "This program tests whether two separate samples could come"
1020 PRINT "from populations with the same correlation."
1030 RETURN
2000 REM EXPLANATION
2010 GOSUB 17000
2020 RETURN
3000 REM QUESTIONS: both correlations, then both numbers of pairs
3010 DIM N(2),R(2),Y(2)
3020 FOR I=1 TO 2
3030 PRINT "Sample ";I;". ";
3040 Q$="Correlation, r ="
3050 GOSUB 16600
3060 R(I)=A
3070 Y(I)=T
3080 NEXT I
3090 FOR I=1 TO 2
3100 PRINT "Sample ";I;". ";
3110 A3=4
3120 GOSUB 16700
3130 N(I)=A
3140 NEXT I
3150 RETURN
4000 REM RESULTS: the normal deviate and its p-values
4010 PRINT "r1 = ";R(1);"   n1 = ";N(1)
4020 PRINT "r2 = ";R(2);"   n2 = ";N(2)
4030 PRINT
4040 PRINT "H0: the two populations have the same correlation."
4050 T=(Y(1)-Y(2))/SQR(1/(N(1)-3)+1/(N(2)-3))
4060 GOSUB 16300
4070 GOSUB 16100
4080 RETURN
