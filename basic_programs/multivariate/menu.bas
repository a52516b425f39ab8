100 REM TAPE MULTIVARIATE: THE MENU
110 REM PURPOSE: loads the programs after D. Borcard (2006), L. V. de
120 REM Carolis (1992), and A. Lazraq and R. Cleroux (1988).
130 REM METHOD: program N is file N+1.
140 REM INPUTS: a number from the keyboard. OUTPUTS: none.
150 REM VARIABLES: A$ the answer, B$ a number as text, N the program.
160 INIT
170 PAGE
180 PRINT "              MULTIVARIATE CORRELATION AND REGRESSION"
190 FOR N=1 TO 11
200 IF N<>1 AND N<>7 AND N<>9 THEN 230
210 READ A$
220 PRINT USING "/,2X,FA":A$
230 READ A$
240 PRINT USING "6D,3X,FA":N,A$
250 NEXT N
260 PRINT
270 PRINT "     0   Leave the menu, for BASIC"
280 PRINT
290 PRINT "Which program? ";
300 INPUT A$
310 FOR N=0 TO 11
320 B$=STR(N)
330 B$=REP("",1,1)
340 IF A$=B$ THEN 380
350 NEXT N
360 PRINT "Please type a number from 0 to 11, then RETURN."
370 GO TO 290
380 IF N=0 THEN 410
390 FIND N+1
400 OLD
410 PAGE
420 DELETE ALL
430 DATA "After D. Borcard (2006)"
440 DATA "Multiple regression"
450 DATA "Partial correlations"
460 DATA "Variation partitioning"
470 DATA "Stepwise selection"
480 DATA "Polynomial regression"
490 DATA "Principal-component and ridge regression"
500 DATA "After L. V. de Carolis (1992)"
510 DATA "The multiple correlation ratio"
520 DATA "Stepwise selection by the correlation ratio"
530 DATA "After A. Lazraq and R. Cleroux (1988)"
540 DATA "Multivariate regression"
550 DATA "Association between two sets of variables"
560 DATA "The power of three tests of independence"
