9999 REM OVERLAY: MORE ABOUT A MODEL
58400 REM PURPOSE: what a model offers when its last question is
58410 REM answered M.
58420 REM METHOD: the program shows a numbered list, and calls the
58430 REM subroutine of the item chosen. Each leaves A=1 if the report
58440 REM is to be made again.
58450 REM INPUTS: Y3 and Y4, with a column to each response; the
58460 REM diagnostics overlay's W1-W3; the terms overlay's Y9 and I$.
58470 REM OUTPUTS: a table on the tube or the data tape; L0; F0.
58480 REM VARIABLES: Y5-Y7.
58500 REM OFFER the items of the list R$. A is the one chosen, or 0. X
58510 REM holds the columns again, as they were chosen.
58520 GOSUB 51200
58530 GOSUB 11500
58540 A4=0
58550 A4=A4+1
58560 B$=SEG(R$,1,POS(R$,"|",1)-1)
58570 R$=REP("",1,LEN(B$)+1)
58580 PRINT "  ";A4;"  ";B$
58590 IF R$<>"" THEN 58550
58600 Q$="Which (0 for none)?"
58610 F$="0"
58620 A3=0
58630 GOSUB 12200
58640 RETURN
58650 REM OFFER the residuals as items 1 and 2, and then those of R$
58660 R$="Save them on the data tape, beside the data|"&R$
58670 R$="List the fitted values and residuals|"&R$
58680 GOSUB 58500
58690 RETURN
58700 REM LIST the fitted values and residuals
58710 IF M0 THEN 59280
58720 MAT Y6=NCO(Y3)
58730 MAT U=JOI(COL(X,SEQ(Y6)),Y3,Y4)
58740 A=Y6
58750 GOSUB 13000
58760 U$=SEG(N$,1,A1)
58770 GOSUB 59050
58780 GO TO 58840
58790 REM LIST the standardized residuals, leverage and Cook's distance
58800 IF M0 THEN 59280
58810 MAT U=JOI(W1,W2,W3)
58820 U$=""
58830 GOSUB 59110
58840 GOSUB 11500
58850 GOSUB 40300
58860 U1=5
58870 GOSUB 13700
58880 A=0
58890 RETURN
58900 REM SAVE the data with the fitted values and residuals
58910 IF M0 THEN 59280
58920 MAT U=JOI(X,Y3,Y4)
58930 U$=N$
58940 GOSUB 59050
58950 GO TO 59020
58960 REM SAVE those with the measures of influence too
58970 IF M0 THEN 59280
58980 MAT U=JOI(X,Y3,Y4,W1,W2,W3)
58990 U$=N$
59000 GOSUB 59050
59010 GOSUB 59110
59020 GOSUB 19500
59030 A=0
59040 RETURN
59050 REM Add the headings of Y3 and Y4 to U$
59060 L$="Fitted "
59070 GOSUB 59180
59080 L$="Residual "
59090 GOSUB 59180
59100 RETURN
59110 REM Add the headings of W1, W2 and W3 to U$
59120 L$="Std. res. "
59130 GOSUB 59180
59140 U$=U$&"Leverage|"
59150 L$="Cook's D "
59160 GOSUB 59180
59170 RETURN
59180 REM Add L$ to U$ with the name of each response
59190 MAT Y6=NCO(Y3)
59200 FOR Y7=1 TO Y6
59210 A=Y7
59220 GOSUB 13000
59230 U$=U$&L$
59240 U$=U$&B$
59250 U$=U$&"|"
59260 NEXT Y7
59270 RETURN
59280 REM SAY that there are no cases to work from
59290 PRINT "This needs the cases, and a matrix holds none."
59300 A=0
59310 RETURN
59320 REM ASK for the level L0
59330 Q$="Level of the intervals:"
59340 F$="0.95"
59350 A3=0
59360 A4=1
59370 GOSUB 39100
59380 L0=A
59390 A=1
59400 RETURN
59410 REM ASK which predictors, from column Y5 on, hold codes: F0. They
59420 REM go by their names or numbers in the whole table.
59430 IF M0 THEN 59280
59440 L$="Predictors:"
59450 FOR Y7=Y5 TO K
59460 IF LEN(L$)>1000 THEN 59540
59470 B$=STR(E(Y7))
59480 L$=L$&B$
59490 L$=L$&"="
59500 A=Y7
59510 GOSUB 13000
59520 L$=L$&B$
59530 NEXT Y7
59540 GOSUB 10900
59550 Q$="Which of them hold codes (0 for none)?"
59560 F$="0"
59570 GOSUB 39400
59580 MAT F0=ZER(K)
59590 IF A$="0" THEN 59740
59600 S$=O$
59610 MAT V8=NCO(X0)
59620 V5=0
59630 GOSUB 44700
59640 IF A2 THEN 59710
59650 REM Y6 has a row to each column in use, and a column to each
59660 REM answer
59670 MAT Y6=E*CON(1,A1)=CON(K)*TRN(ROW(V,SEQ(A1)))
59680 MAT F0=TOP(Y6,2) AND SEQ(K)=>Y5
59690 MAT A=LOW(TRN(Y6)*F0)
59700 IF A THEN 59740
59710 D$="Please give names or numbers from that list."
59720 GOSUB 12900
59730 GO TO 59550
59740 GOSUB 39500
59750 F$=""
59760 A=1
59770 RETURN
