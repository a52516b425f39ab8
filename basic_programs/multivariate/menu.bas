100 REM TAPE MULTIVARIATE: THE MENU
110 REM PURPOSE: loads the programs after D. Borcard (2006), L. V. de
120 REM Carolis (1992), and A. Lazraq and R. Cleroux (1988).
130 REM METHOD: program N is file N+1.
140 REM INPUTS: a number from the keyboard. OUTPUTS: none.
150 REM VARIABLES: A$, M, N the program, and the overlay's.
160 INIT
170 PAGE
172 FIND 28
174 APPEND 9999,0
176 GOSUB 38500
180 PRINT "              MULTIVARIATE CORRELATION AND REGRESSION"
190 FOR N=1 TO 11
200 IF N<>1 AND N<>7 AND N<>9 THEN 230
210 READ A$
220 PRINT USING "/,2X,FA":A$
230 READ A$
240 PRINT USING "6D,3X,FA":N,A$
250 NEXT N
280 M=11
281 PRINT USING "/,6D,3X,FA,/":0,"Leave the menu, for BASIC"
284 PRINT "Ranks, tables of counts and simple regression are on the"
286 PRINT "tape ges7 (Ctrl+O in the window, or tek4051 --tape ges7)."
288 N=1
290 GOSUB 38100
300 FIND N+1
310 GO TO 38400
320 DATA "After D. Borcard (2006)"
330 DATA "Multiple regression"
340 DATA "Partial correlations"
350 DATA "Variation partitioning"
360 DATA "Stepwise selection"
370 DATA "Polynomial regression"
380 DATA "Principal-component and ridge regression"
390 DATA "After L. V. de Carolis (1992)"
400 DATA "The multiple correlation ratio"
410 DATA "Stepwise selection by the correlation ratio"
420 DATA "After A. Lazraq and R. Cleroux (1988)"
430 DATA "Multivariate regression"
440 DATA "Association between two sets of variables"
450 DATA "The power of three tests of independence"
9999 REM THE OVERLAY GOES HERE
