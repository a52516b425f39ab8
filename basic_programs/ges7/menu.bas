100 REM TAPE GES7: THE MENU
110 REM PURPOSE: loads the programs of F. Chiarotti and F. Taggi, report
120 REM ISTISAN 1982/27, under the report's own numbers.
130 REM METHOD: program N is file N, except that program 1 is file 14.
140 REM INPUTS: a number from the keyboard. OUTPUTS: none.
150 REM VARIABLES: A$, M, N the program, and the overlay's.
160 INIT
170 PAGE
172 FIND 28
174 APPEND 9999,0
176 GOSUB 38500
180 PRINT "              G.E.S. 7: CORRELATION AND REGRESSION"
190 PRINT "   after F. Chiarotti and F. Taggi, ISTISAN report 1982/27"
200 PRINT
210 RESTORE
220 FOR N=1 TO 13
230 READ A$
240 PRINT USING "6D,3X,FA":N,A$
250 NEXT N
280 M=13
281 PRINT USING "/,6D,3X,FA,/":0,"Leave the menu, for BASIC"
284 PRINT "Multiple regression and more are on the tape multivariate"
286 PRINT "(Ctrl+O in the window, or tek4051 --tape multivariate)."
288 N=11
290 GOSUB 38100
300 FIND N+13*(N=1)
310 GO TO 38400
320 DATA "Ranks"
330 DATA "Contingency coefficient"
340 DATA "Spearman's rank correlation"
350 DATA "Kendall's rank correlation"
360 DATA "Kendall's partial rank correlation"
370 DATA "Kendall's coefficient of concordance"
380 DATA "Armitage's test for a trend in rates"
390 DATA "Pearson's r: is it zero?"
400 DATA "Pearson's r: is it a given value?"
410 DATA "Pearson's r: is it the same in two samples?"
420 DATA "Linear regression"
430 DATA "Two regression slopes: are they the same?"
440 DATA "X-Y data plot"
9999 REM THE OVERLAY GOES HERE
