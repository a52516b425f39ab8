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
310 IF POS(A$," ",1)=0 THEN 340
320 A$=REP("",POS(A$," ",1),1)
330 GO TO 310
340 FOR N=0 TO 11
350 B$=STR(N)
360 B$=REP("",1,1)
370 IF A$=B$ THEN 410
380 NEXT N
390 PRINT "Please type a number from 0 to 11, then RETURN."
400 GO TO 290
410 IF N=0 THEN 440
420 FIND N+1
430 OLD
440 PAGE
450 DELETE ALL
460 DATA "After D. Borcard (2006)"
470 DATA "Multiple regression"
480 DATA "Partial correlations"
490 DATA "Variation partitioning"
500 DATA "Stepwise selection"
510 DATA "Polynomial regression"
520 DATA "Principal-component and ridge regression"
530 DATA "After L. V. de Carolis (1992)"
540 DATA "The multiple correlation ratio"
550 DATA "Stepwise selection by the correlation ratio"
560 DATA "After A. Lazraq and R. Cleroux (1988)"
570 DATA "Multivariate regression"
580 DATA "Association between two sets of variables"
590 DATA "The power of three tests of independence"
