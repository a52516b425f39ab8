100 REM G.E.S. 7, PROGRAM 2: THE CONTINGENCY COEFFICIENT
110 REM PURPOSE: the association of two classifications.
120 REM METHOD: C is SQR(chi-square/(N+chi-square)).
130 REM INPUTS: the chi-square C1, the cases N, and the degrees of
140 REM freedom C2, which are 0 if not known.
150 REM OUTPUTS: C and its p-value P. VARIABLES: those above.
200 INIT
210 H$="CONTINGENCY COEFFICIENT"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Head lice in the schools of Rome, by kind of school"
320 DATA "3.421","1988","N","Y","3","2"
1000 REM INTRODUCTION
1010 PRINT "The contingency coefficient C measures the association of"
1020 PRINT "two classifications, whose categories need have no order."
1030 PRINT "It is found from the chi-square of their table of counts."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "C is 0 when there is no association. It never reaches 1,"
2020 PRINT "and its highest value depends on the size of the table, so"
2030 PRINT "compare it only between tables of one size."
2040 PRINT
2050 PRINT "H0 is that the classifications are not associated in the"
2060 PRINT "population. The test is that of the chi-square, so it needs"
2070 PRINT "the degrees of freedom, and expected counts of about 5 or"
2080 PRINT "more."
2090 GOSUB 16900
2100 RETURN
3000 REM QUESTIONS
3010 Q$="Chi-square of the sample ="
3020 GOSUB 10400
3030 IF A=>0 THEN 3060
3040 PRINT "A chi-square cannot be negative."
3050 GO TO 3020
3060 C1=A
3070 Q$="Number of cases, N ="
3080 A3=2
3090 A4=1.0E+9
3100 GOSUB 10300
3110 N=A
3120 C2=0
3130 Q$="Do you know the degrees of freedom?"
3140 GOSUB 10100
3150 IF A=0 THEN 3220
3160 Q$="Degrees of freedom ="
3170 A3=1
3180 A4=1000000
3190 GOSUB 10300
3200 C2=A
3210 RETURN
3220 Q$="Do you know how many rows and columns the table has?"
3230 GOSUB 10100
3240 IF A=0 THEN 3320
3250 Q$="Rows ="
3260 A4=1000
3270 GOSUB 10300
3280 C2=A-1
3290 Q$="Columns ="
3300 GOSUB 10300
3310 C2=C2*(A-1)
3320 RETURN
4000 REM RESULTS
4010 C=SQR(C1/(N+C1))
4020 PRINT "Contingency coefficient C = ";C;"   N = ";N
4030 PRINT
4040 IF C2 THEN 4070
4050 PRINT "Without the degrees of freedom there is no p-value."
4060 RETURN
4070 PRINT "H0: the classifications are not associated."
4080 D=C1
4090 D1=C2
4100 GOSUB 16200
4110 RETURN
