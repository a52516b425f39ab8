100 REM MULTIVARIATE PROGRAM 4: STEPWISE SELECTION
110 REM PURPOSE: picks predictors one at a time, after D. Borcard
120 REM (2006).
130 REM METHOD: see the selection overlay.
140 REM INPUTS: X(N,K), Y first, or a matrix (see the moments overlay);
150 REM F0 marks codes; F1 is 1 forward, 2 backward, 3 both; L the
160 REM level of the tests, L0 that of the intervals. F4 picks the
170 REM picture.
180 REM OUTPUTS: L1 the columns kept, in order of entry (0 for none);
190 REM R2, B and those of the coefficients and diagnostics overlays
200 REM for their model.
210 REM VARIABLES: the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="STEPWISE SELECTION"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 REM Entry, tails, plotting, moments, coefficients, terms,
1070 REM selection, more, diagnostics
1080 DATA 16,17,-18,19,13,14,32,133,35,0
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
3080 PRINT "the choice is unstable. The p-values shown are too small,"
3090 PRINT "as the variables were picked for them."
3100 PRINT
3110 PRINT "The indicators of a column of words come and go together."
3120 PRINT "For categories coded as numbers, answer M at the end."
3130 PRINT "To select among the powers of one X, use program 5."
3140 RETURN
4000 REM QUESTIONS
4010 REM Example: file 23, the plants
4020 E1=23
4030 E9=0
4040 P$=""
4050 I$="3,4,5,6"
4060 GOSUB 31900
4070 GOSUB 32350
4080 GOSUB 32400
4090 K9=1
4100 GOSUB 57600
4110 RETURN
5000 REM CALCULATION AND REPORT
5010 REM Make the terms, reduce them to R, and select among them
5020 GOSUB 50200
5030 GOSUB 30200
5040 GOSUB 55250
5050 GOSUB 51510
5060 GOSUB 57100
5070 IF L1(1) THEN 5150
5080 L$="N = #. No variable is kept."
5090 MAT U=STK(N)
5100 GOSUB 13900
5110 GOSUB 14250
5120 GOSUB 63200
5130 GOSUB 57270
5140 GO TO 5250
5150 REM Fit the columns kept; then the summary, the steps and the table
5160 GOSUB 52200
5170 GOSUB 63200
5180 GOSUB 52900
5190 GOSUB 57540
5200 GOSUB 53220
5205 GOSUB 63630
5210 GOSUB 57270
5220 GOSUB 53300
5230 GOSUB 63340
5250 IF B0=0 OR M0 THEN 5280
5260 G0=32
5270 GOSUB B1*F4 OF 63840,63990
5280 RETURN
8000 REM MORE
8010 R$="Another level for the intervals|"
8020 R$=R$&"Take columns of codes as factors|"
8030 R$=R$&"List the influence of each case|"
8040 R$=R$&"Save the residuals with that influence|"
8050 R$=R$&"Draw a normal plot of the residuals|"
8060 GOSUB 58650
8070 Y5=2
8080 GO TO A OF 58700,58900,59320,59410,58790,58960,64060
8090 RETURN
9999 REM OVERLAYS GO HERE
