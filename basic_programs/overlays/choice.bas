9999 REM OVERLAY: A MENU'S QUESTION
38000 REM PURPOSE: ends a menu, asks for a program and loads it; 0
38010 REM leaves for BASIC.
38020 REM METHOD: the answer is matched as text, so no answer is an
38030 REM error. OLD would forget a letter before the number, so then
38040 REM the program is appended in the menu's place.
38050 REM INPUTS: M the number of programs, and N one to suggest.
38060 REM OUTPUTS: N the one chosen; B0=-1 for its example, or -2 for
38070 REM the user's table.
38080 REM VARIABLES: A, A$ the answer, B$ a number as text.
38100 REM ASK for a program N, from 1 to M
38105 PRINT "The tape ges7-32k is for a machine with 32K of memory."
38110 PRINT
38115 PRINT "Put E before a number, as in E";N;", to watch its example."
38120 PRINT "Put T before it, as in T";N;", to run it on ";
38125 CALL "OFFERED",5,A
38130 IF A THEN 38145
38135 PRINT "a table of your own."
38140 GO TO 38175
38145 FIND @5:A
38150 INPUT @5,19:A$
38155 A$=SEG(A$,21,16)
38160 A$=A$&"  "
38165 A$=SEG(A$,1,POS(A$,"  ",1)-1)
38170 PRINT "your table """;A$;"""."
38175 PRINT "Which program? ";
38180 INPUT A$
38185 IF POS(A$," ",1)=0 THEN 38200
38190 A$=REP("",POS(A$," ",1),1)
38195 GO TO 38185
38200 B0=-(POS(A$,"E",1)>0)-2*(POS(A$,"T",1)>0 AND POS(A$,"E",1)=0)
38205 IF B0=0 THEN 38220
38210 B$=SEG("ET",-B0,1)
38215 A$=REP("",POS(A$,B$,1),1)
38220 FOR N=B0<0 TO M
38225 B$=STR(N)
38230 B$=REP("",1,1)
38235 IF A$=B$ THEN 38255
38240 NEXT N
38245 PRINT "Please type a number from 0 to ";M;", then RETURN."
38250 GO TO 38175
38255 IF N=0 THEN 38265
38260 RETURN
38265 PAGE
38270 DELETE ALL
38400 REM RUN the program in the open file. GO TO here.
38410 IF B0 THEN 38430
38420 OLD
38430 DELETE A,A$,B$,M,N
38440 DELETE 1,9998
38450 APPEND 9999,0
38460 GO TO 1000
38500 REM END here if memory is too small for this tape
38510 CALL "ROOM",A
38520 IF A<4400000 THEN 38540
38530 RETURN
38540 PRINT "This tape needs about 5 MB of memory. On a smaller"
38550 PRINT "machine, use the tape ges7-32k: tek4051 --tape ges7-32k"
38560 END
