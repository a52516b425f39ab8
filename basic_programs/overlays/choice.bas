9999 REM OVERLAY: A MENU'S QUESTION
38000 REM PURPOSE: ends a menu and asks for a program; 0 leaves for
38010 REM BASIC.
38020 REM METHOD: the answer is matched as text, so no answer is an
38030 REM error.
38040 REM INPUTS: M the number of programs.
38050 REM OUTPUTS: N the one chosen.
38060 REM VARIABLES: A$ the answer, B$ a number as text.
38100 PRINT
38110 PRINT "     0   Leave the menu, for BASIC"
38120 PRINT
38130 PRINT "Which program? ";
38140 INPUT A$
38150 IF POS(A$," ",1)=0 THEN 38180
38160 A$=REP("",POS(A$," ",1),1)
38170 GO TO 38150
38180 FOR N=0 TO M
38190 B$=STR(N)
38200 B$=REP("",1,1)
38210 IF A$=B$ THEN 38250
38220 NEXT N
38230 PRINT "Please type a number from 0 to ";M;", then RETURN."
38240 GO TO 38130
38250 IF N=0 THEN 38270
38260 RETURN
38270 PAGE
38280 DELETE ALL
