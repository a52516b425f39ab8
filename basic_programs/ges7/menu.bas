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
310 IF POS(A$," ",1)=0 THEN 340
320 A$=REP("",POS(A$," ",1),1)
330 GO TO 310
340 FOR N=0 TO 13
350 B$=STR(N)
360 B$=REP("",1,1)
370 IF A$=B$ THEN 410
380 NEXT N
390 PRINT "Please type a number from 0 to 13, then RETURN."
400 GO TO 290
410 IF N=0 THEN 440
420 FIND N+13*(N=1)
430 OLD
440 PAGE
450 DELETE ALL
460 DATA "Ranks"
470 DATA "Contingency coefficient"
480 DATA "Spearman's rank correlation"
490 DATA "Kendall's rank correlation"
500 DATA "Kendall's partial rank correlation"
510 DATA "Kendall's coefficient of concordance"
520 DATA "Armitage's test for a trend in rates"
530 DATA "Pearson's r: is it zero?"
540 DATA "Pearson's r: is it a given value?"
550 DATA "Pearson's r: is it the same in two samples?"
560 DATA "Linear regression"
570 DATA "Two regression slopes: are they the same?"
580 DATA "X-Y data plot"
