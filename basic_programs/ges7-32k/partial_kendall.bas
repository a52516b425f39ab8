100 REM G.E.S. 7, PROGRAM 5: KENDALL'S PARTIAL RANK CORRELATION
110 REM PURPOSE: the tau of X and Y when Z is held fixed.
120 REM METHOD: from the three ordinary taus.
130 REM INPUTS: X(N,3). OUTPUTS: the partial tau T; C1, C2 and C3, the
140 REM taus of X and Y, X and Z, and Y and Z. VARIABLES: those above.
200 INIT
210 H$="KENDALL'S PARTIAL RANK CORRELATION"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","X kallikrein, Y renin activity, Z urinary sodium","5","1"
320 DATA "40,0.7,0.2","114,3.5,0.33","88,3.7,2.07","47,3.5,1.4"
330 DATA "26,3.3,0.53","N","N"
1000 REM INTRODUCTION
1010 PRINT "The partial tau measures the association of X and Y while a"
1020 PRINT "third variable Z, which may affect both, is held fixed. The"
1030 PRINT "values of each variable must have an order."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "It is (Txy-Txz*Tyz)/SQR((1-Txz^2)*(1-Tyz^2)), where each T"
2020 PRINT "is Kendall's tau for two of the variables. If it is much"
2030 PRINT "nearer to 0 than Txy, then Z may explain their association."
2040 RETURN
3000 REM QUESTIONS: the number of cases, then the cases
3010 K=3
3020 K1=24
3030 K2=0
3040 K$="case"
3050 M$="XYZ"
3060 PRINT "The variable to be held fixed comes last, as Z."
3070 GOSUB 11000
3080 GOSUB 11100
3090 RETURN
4000 REM RESULTS
4010 J1=1
4020 J2=2
4030 GOSUB 4300
4040 C1=T
4050 J2=3
4060 GOSUB 4300
4070 C2=T
4080 J1=2
4090 GOSUB 4300
4100 C3=T
4110 E$="Z has the ranks of X or Y, or their reverse: nothing is left."
4120 IF ABS(C2)=>1 OR ABS(C3)=>1 THEN 10700
4130 T=(C1-C2*C3)/SQR((1-C2*C2)*(1-C3*C3))
4140 PRINT "Partial tau of X and Y, with Z fixed = ";T;"   N = ";N
4150 PRINT
4160 PRINT "Tau of X and Y = ";C1
4170 PRINT "Tau of X and Z = ";C2
4180 PRINT "Tau of Y and Z = ";C3
4190 PRINT
4200 PRINT "There is no test, since the sampling distribution of the"
4210 PRINT "partial tau is not known."
4220 RETURN
4300 REM T IS THE TAU OF COLUMNS J1 AND J2: rank them, and count
4310 GOSUB 14400
4320 GOSUB 14500
4330 RETURN
