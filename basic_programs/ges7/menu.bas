100 REM TAPE GES7: THE MENU
110 REM PURPOSE: loads the programs of F. Chiarotti and F. Taggi, report
120 REM ISTISAN 1982/27, under the report's own numbers.
130 REM METHOD: program N is file N, except that program 1 is file 14.
140 REM INPUTS: a number from the keyboard. OUTPUTS: none.
150 REM VARIABLES: A$ the answer, N the program.
160 INIT
170 PAGE
180 PRINT "              G.E.S. 7: CORRELATION AND REGRESSION"
190 PRINT "   after F. Chiarotti and F. Taggi, ISTISAN report 1982/27"
200 PRINT
210 RESTORE
220 FOR N=1 TO 13
230 READ A$
240 PRINT USING "6D,3X,FA":N,A$
250 NEXT N
260 PRINT
270 PRINT "     0   Leave the menu, for BASIC"
280 PRINT
290 PRINT "Which program? ";
300 INPUT A$
310 FOR N=0 TO 13
320 B$=STR(N)
330 B$=REP("",1,1)
340 IF A$=B$ THEN 380
350 NEXT N
360 PRINT "Please type a number from 0 to 13, then RETURN."
370 GO TO 290
380 IF N=0 THEN 410
390 FIND N+13*(N=1)
400 OLD
410 PAGE
420 DELETE ALL
430 DATA "Ranks"
440 DATA "Contingency coefficient"
450 DATA "Spearman's rank correlation"
460 DATA "Kendall's rank correlation"
470 DATA "Kendall's partial rank correlation"
480 DATA "Kendall's coefficient of concordance"
490 DATA "Armitage's test for a trend in rates"
500 DATA "Pearson's r: is it zero?"
510 DATA "Pearson's r: is it a given value?"
520 DATA "Pearson's r: is it the same in two samples?"
530 DATA "Linear regression"
540 DATA "Two regression slopes: are they the same?"
550 DATA "X-Y data plot"
