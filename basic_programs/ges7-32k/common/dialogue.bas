8900 REM PURPOSE: the plan of every program, its questions and pages.
8910 REM METHOD: a program sets its title H$ and goes to 9000. It has
8920 REM subroutines at 1000 (introduction), 2000 (explanation), 3000
8930 REM (questions) and 4000 (results). Its DATA lines hold the
8940 REM answers that run the report's example.
8950 REM INPUTS: H$. OUTPUTS: T$, the user's heading.
8960 REM VARIABLES: A,A1-A9, A$-C$ and V for answers; Q$ a question;
8970 REM E$ the cause of a refusal; E=1 in the example; B9=1 once a
8980 REM table is complete; U the address of this tape, and U1 that
8990 REM of the data tape; E9.
9000 REM THE PLAN OF EVERY PROGRAM
9010 GOSUB 9500
9020 GOSUB 1000
9030 PRINT
9040 Q$="Do you want to know more?"
9050 GOSUB 10100
9060 IF A=0 THEN 9100
9070 PRINT
9080 GOSUB 2000
9090 GOSUB 10800
9100 REM EACH RUN: its NEXT also drops what a refusal left unfinished
9110 FOR E9=1 TO 2 STEP 0
9120 ON SIZE THEN 10680
9130 IF B9 THEN 9190
9140 T$=""
9150 GOSUB 10840
9160 Q$="Heading for the results (or RETURN):"
9170 GOSUB 10000
9180 T$=A$
9190 GOSUB 3000
9200 GOSUB 10900
9210 GOSUB 4000
9220 IF E THEN 9290
9230 GOSUB 10950
9240 Q$="Do you want to run it again?"
9250 GOSUB 10100
9260 IF A=0 THEN 9300
9270 B9=0
9280 NEXT E9
9290 GOSUB 10800
9300 IF U=0 THEN 9450
9310 IF U1<>U OR U=5 THEN 9340
9320 PRINT "Please put the program tape back in."
9330 GOSUB 10800
9340 E=0
9350 F=1
9400 REM LOAD FILE F: OLD clears every variable but leaves the beam, so
9402 REM the beam's place passes U and E on. No line of text lies at a
9404 REM height of 50.5, which marks the message.
9410 PRINT "Loading. ";
9420 PRINT @32,21:U+50*E,50.5
9430 FIND @U:F
9440 OLD @U:
9450 END
9500 REM SET UP: U is 0 unless line 9420 has left its message
9510 INPUT @32,24:U,A
9520 U=INT(U+0.5)*(ABS(A-50.5)<0.2)
9530 E=U>50
9540 U=U-50*E
9550 FUZZ 13,0
9555 REM B$ is made now, so that every run finds the same room
9560 DIM B$(72),C$(1),K$(7),M$(16),V(10)
9570 V=0
9580 T$=""
9590 B9=0
9600 U1=0
9610 GOSUB 10840
9620 RETURN
9700 REM FIND THIS TAPE: ask where it is, unless U says so already
9710 IF U THEN 9830
9720 PRINT "Where is this tape?"
9730 Q$="In the internal drive (1), or on a Flash Drive (2)?"
9740 A4=2
9750 GOSUB 10200
9760 U=33-28*(A=2)
9770 IF U=33 THEN 9830
9780 FIND @5:1
9790 INPUT @5,19:A$
9800 IF POS(A$,"PROG",1) THEN 9830
9810 PRINT "This tape is not at address 5."
9820 GO TO 9730
9830 RETURN
10000 REM ASK Q$ FOR A$: then leave room for six more lines
10010 PRINT Q$;" ";
10030 IF E THEN 10060
10040 INPUT A$
10050 GO TO 10075
10060 READ A$
10070 PRINT A$
10075 INPUT @32,24:A8,A9
10080 GOSUB A9<22 OF 10900
10090 RETURN
10100 REM YES OR NO: ask Q$. A is 1 for yes and 0 for no.
10110 Q$=Q$&" (Y/N) [N]"
10120 GOSUB 10000
10130 C$=SEG(A$,1,1)
10140 A=C$="Y"
10150 IF A OR C$="N" OR C$="" THEN 10180
10160 PRINT "Please answer Y or N."
10170 GO TO 10120
10180 RETURN
10200 REM CHOOSE 1 TO A4: ask Q$ for A. RETURN takes 1.
10210 Q$=Q$&" [1]"
10220 A3=1
10230 GOSUB 10000
10240 A=1
10250 IF A$="" THEN 10280
10260 GOSUB 10350
10270 IF A2=0 THEN 10230
10280 RETURN
10300 REM ASK FOR A WHOLE A: the question is Q$, and the range A3 to A4
10310 GOSUB 10000
10320 GOSUB 10350
10330 IF A2=0 THEN 10310
10340 RETURN
10350 REM CHECK IT: A2=1 if A$ is such a number
10355 GOSUB 10500
10360 A2=A1=1 AND A=INT(A) AND A=>A3 AND A<=A4
10370 IF A2 THEN 10390
10380 PRINT "Please type a whole number from ";A3;" to ";A4;"."
10390 RETURN
10400 REM ASK FOR A NUMBER A: the question is Q$
10410 A5=1
10420 GOSUB 10000
10430 GOSUB 10460
10440 IF A1<>1 THEN 10420
10450 RETURN
10460 REM CHECK FOR A5 NUMBERS: A1 says how many A$ has
10462 GOSUB 10500
10464 IF A1=A5 THEN 10468
10466 PRINT "Please type ";A5;" number(s), such as -12.5."
10468 RETURN
10470 REM VAL alone would take 1O for 1, and stop at a word. The state
10474 REM A6 is 1 between numbers, 2 after a sign, 3 after a bare point,
10478 REM 4 after E and 5 after its sign. A number may end in 6 (whole),
10482 REM 7 (fraction), 8 or 9 (exponent). Each group of the table gives
10486 REM the next state for a digit, a point, a sign and an E.
10500 REM SPLIT A$ INTO V: A1 numbers, the first in A; or A1=0
10505 A1=0
10510 A6=1
10515 A7=1
10520 FOR A8=1 TO LEN(A$)+1
10525 C$=SEG(A$,A8,1)
10530 A=POS("0123456789.+-E",C$,1)*LEN(C$)
10535 IF A=0 THEN 10570
10540 A=5*A6-4+(A>10)+(A>11)+(A>13)
10545 C$=SEG("6320 6300 7000 8050 8000 6704 7004 9000 0000",A,1)
10550 A6=VAL(C$)
10555 IF A6 THEN 10610
10560 A1=0
10565 RETURN
10570 IF POS(" ,",C$,1)=0 OR A8>72 THEN 10560
10575 IF A6=1 THEN 10605
10580 IF A6<6 OR A1=10 THEN 10560
10585 A1=A1+1
10590 B$=SEG(A$,A7,A8-A7)
10595 V(A1)=VAL(B$)
10600 A6=1
10605 A7=A8+1
10610 NEXT A8
10615 A=V(1)
10620 RETURN
10680 E$="These numbers are too large or too small to work with."
10700 REM REFUSE: the cause is in E$. A complete table is not lost.
10710 GOSUB 10950
10720 PRINT E$
10730 IF B9=0 THEN 9230
10740 Q$="Do you want to correct the data?"
10750 GOSUB 10100
10760 GO TO 1+A OF 9230,9280
10800 REM WAIT: for RETURN
10810 PRINT USING "/,FA,S":"Press RETURN to go on. "
10820 INPUT C$
10830 RETURN
10840 REM ERASE: and head the page
10850 PAGE
10870 PRINT USING "2(FA,/),71""-""":H$,T$
10890 RETURN
10900 REM NEW PAGE: the example waits first, as nothing was typed
10910 GOSUB E OF 10800
10930 GOSUB 10840
10940 RETURN
10950 REM END A LINE: and turn the page if it is nearly full
10955 PRINT
10960 INPUT @32,24:A8,A9
10965 IF A9>14 THEN 10980
10970 GOSUB 10800
10975 GOSUB 10840
10980 RETURN
