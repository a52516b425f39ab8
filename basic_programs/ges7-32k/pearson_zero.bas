100 REM G.E.S. 7, PROGRAM 8: IS PEARSON'S r ZERO?
110 REM PURPOSE: tests a correlation against zero.
120 REM METHOD: Student's t, and the report's z for large samples.
130 REM INPUTS: the correlation R0, of N pairs.
140 REM OUTPUTS: t as T1, and its p-values P3 and P2; z as T, and its
150 REM two-sided p-value P. VARIABLES: those above.
200 INIT
210 H$="PEARSON'S r: IS IT ZERO?"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Blood lead and age, in men not exposed","0.925","13"
1000 REM INTRODUCTION
1010 PRINT "This program tests whether the correlation r of a sample"
1020 PRINT "could come from a population whose correlation is 0."
1030 RETURN
2000 REM EXPLANATION
2010 GOSUB 17000
2020 RETURN
3000 REM QUESTIONS: r, then the number of pairs
3010 Q$="Correlation in the sample, r ="
3020 GOSUB 10400
3030 IF ABS(A)<=1 THEN 3060
3040 PRINT "Please type a number from -1 to 1."
3050 GO TO 3020
3060 R0=A
3070 A3=3
3080 GOSUB 16700
3090 N=A
3100 RETURN
4000 REM RESULTS: t and its p-values, then z
4010 PRINT "r = ";R0;"   n = ";N
4020 PRINT
4030 PRINT "H0: the correlation in the population is 0."
4040 T=0
4050 GOSUB 16500
4060 GOSUB 16100
4070 T1=T
4080 P3=P1
4090 PRINT
4100 PRINT "For large samples only, z = r*SQR(n-1) will also do."
4110 T=R0*SQR(N-1)
4120 GOSUB 16300
4130 P=2*P1
4140 GOSUB 16000
4150 PRINT "Its two-sided p-value:";B$
4160 RETURN
