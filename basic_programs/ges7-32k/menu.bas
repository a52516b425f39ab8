100 REM G.E.S. 7 FOR A 32K 4051: THE MENU
110 REM PURPOSE: loads the programs of F. Chiarotti and F. Taggi, report
120 REM ISTISAN 1982/27, under the report's own numbers.
130 REM METHOD: program N is file N, except that program 1 is file 14.
140 REM INPUTS: a number from the keyboard. OUTPUTS: none.
150 REM VARIABLES: F the file; F1=1 for its example.
200 INIT
210 H$="G.E.S. 7: CORRELATION AND REGRESSION, FOR A 32K 4051"
220 GOSUB 9500
230 PRINT "After F. Chiarotti and F. Taggi, report ISTISAN 1982/27"
240 PRINT
250 FOR F=1 TO 13
260 READ A$
270 PRINT USING "6D,3X,FA":F,A$
280 NEXT F
290 PRINT USING "/,6D,3X,FA,/":0,"Leave the menu, for BASIC"
300 PRINT "E and a number, such as E11, runs the report's example."
310 Q$="Which program?"
320 GOSUB 10000
330 F1=POS(A$,"E",1)=1
340 A$=REP("",1,F1)
350 A3=F1
360 A4=13
370 GOSUB 10350
380 IF A2=0 THEN 320
390 IF A=0 THEN 440
400 F=A+13*(A=1)
410 GOSUB 9700
420 E=F1
430 GO TO 9400
440 END
500 DATA "Ranks"
510 DATA "Contingency coefficient"
520 DATA "Spearman's rank correlation"
530 DATA "Kendall's rank correlation"
540 DATA "Kendall's partial rank correlation"
550 DATA "Kendall's coefficient of concordance"
560 DATA "Armitage's test for a trend in rates"
570 DATA "Pearson's r: is it zero?"
580 DATA "Pearson's r: is it a given value?"
590 DATA "Pearson's r: is it the same in two samples?"
600 DATA "Linear regression"
610 DATA "Two regression slopes: are they the same?"
620 DATA "X-Y data plot"
