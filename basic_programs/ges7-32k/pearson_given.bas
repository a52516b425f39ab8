100 REM G.E.S. 7, PROGRAM 9: IS PEARSON'S r A GIVEN VALUE?
110 REM PURPOSE: tests a correlation against a given value.
120 REM METHOD: Fisher's z, whose variance is 1/(N-3).
130 REM INPUTS: the correlation R1, of N pairs; the given value R0.
140 REM OUTPUTS: the normal deviate T, and its p-values P1 and P2.
150 REM VARIABLES: T1 and T0, Fisher's z of R1 and of R0.
200 INIT
210 H$="PEARSON'S r: IS IT A GIVEN VALUE?"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Blood lead and age, in men not exposed","0.925","13","0.9"
1000 REM INTRODUCTION
1010 PRINT "This program tests whether the correlation r of a sample"
1020 PRINT "could come from a population with a given correlation."
1030 RETURN
2000 REM EXPLANATION
2010 GOSUB 17000
2020 RETURN
3000 REM QUESTIONS: r, the number of pairs, and the value under H0
3010 Q$="Correlation in the sample, r ="
3020 GOSUB 16600
3030 R1=A
3040 T1=T
3050 A3=4
3060 GOSUB 16700
3070 N=A
3080 Q$="Correlation expected in the population ="
3090 GOSUB 16600
3100 R0=A
3110 T0=T
3120 RETURN
4000 REM RESULTS: the normal deviate and its p-values
4010 PRINT "r = ";R1;"   n = ";N
4020 PRINT
4030 PRINT "H0: the correlation in the population is ";R0;"."
4040 IF R0=0 THEN 4080
4050 T=(T1-T0)*SQR(N-3)
4060 GOSUB 16300
4070 GO TO 4110
4080 REM Against zero, Student's t is exact
4090 R0=R1
4100 GOSUB 16500
4110 GOSUB 16100
4120 RETURN
