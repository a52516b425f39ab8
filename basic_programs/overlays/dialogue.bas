9999 REM OVERLAY: THE DIALOGUE
10000 REM PURPOSE: the frame of every program: pages, numbers, warnings
10010 REM and refusals.
10020 REM METHOD: a program appends this file and goes to 10200. Its
10030 REM first DATA line lists the other overlays it needs, then 0: 100
10040 REM more if only a dialogue needs one, and negative if only a
10050 REM dialogue or a picture does. Each overlay has a line 9999 for
10060 REM the next APPEND to replace. The program supplies subroutines
10070 REM at 2000 (introduction), 3000 (explanation), 4000 (questions),
10080 REM 5000 (calculation and report) and, if it sets K9=1, 8000
10090 REM (more).
10100 REM INPUTS: H$ heading. B0 is 0 for a dialogue, 1 for a report on
10105 REM data already in memory, 2 for the results alone. B0=-1 runs
10110 REM straight through on the example, and -2 on the user's table;
10115 REM then B6 is 1 or 2, and B0 becomes 0. B1=1 asks a report for
10120 REM its picture. B2=1 skips the opening questions.
10125 REM OUTPUTS: E0=1 and the cause in E$ after a refusal; warnings in
10130 REM W$. A0>0 tells 4000 that it is asking again.
10135 REM VARIABLES: A,A0-A9,B6-B9,K9,U,U0-U9,V,X1,X2 and A$-F$,L$,
10140 REM Q$-U$,W$. A list in a string has a bar after each item.
10200 REM LOAD THE OVERLAYS and run the program
10202 CALL "ROOM",A
10204 IF A<4400000 THEN 10600
10210 DIM A$(4000),B$(4000),C$(4000),E$(4000),F$(4000),G$(4000)
10220 DIM I$(4000),J$(4000),L$(4000),M$(4000),P$(4000),Q$(4000)
10230 DIM X$(4000),Y$(4000),T$(300),D$(1000000),S$(1000000)
10240 DIM R$(100000),U$(100000),W$(100000),Z$(100000),V(2000)
10250 V=0
10260 FUZZ 20,0
10270 B6=-B0 MAX 0
10280 B0=B0 MAX 0
10290 E0=0
10300 K1=0
10310 K9=0
10320 U0=0
10330 F$=""
10340 T$=""
10350 W$=""
10360 RESTORE
10370 REM File 29 is names, 31 questions, 16 entry and 30 columns
10380 A=29
10390 FIND A
10400 APPEND 9999,0
10410 A=30*(A=16)+31*(A=29 AND B0=0)
10420 IF A THEN 10390
10430 READ A
10440 IF B0=0 THEN 10460
10450 IF A=16 OR A>100 OR (A<0 AND B1=0) THEN 10430
10460 A=ABS(A)-100*(A>100)
10470 IF A THEN 10390
10480 ON SIZE THEN 10530
10490 IF B0=0 THEN 38600
10500 GOSUB 11500
10510 GOSUB 5000
10520 END
10530 ON SIZE THEN 10530
10540 E$="These numbers are too large or too small to work with. "
10550 E$=E$&"Change their units."
10560 GO TO 10700
10600 PRINT "This program needs about 5 MB of memory. On a smaller"
10610 PRINT "machine, use the tape ges7-32k: tek4051 --tape ges7-32k"
10620 END
10700 REM REFUSE the data, with the cause in E$. GO TO here.
10710 A0=1
10720 E0=1
10730 IF B0=0 THEN 38900
10740 END
10800 REM WARN with the sentence in E$
10810 IF LEN(W$)>95000 THEN 10840
10820 W$=W$&E$
10830 W$=W$&"|"
10840 L$="Warning: "&E$
10900 REM PRINT L$, broken between words
10910 A1=LEN(L$)
10920 IF A1<=72 THEN 11100
10930 FOR A1=72 TO 2 STEP -1
10940 C$=SEG(L$,A1,1)
10950 IF C$=" " THEN 10980
10960 NEXT A1
10970 A1=72
10980 D$=SEG(L$,A1+1,4000)
10990 L$=SEG(L$,1,A1)
11000 GOSUB 11100
11010 L$=D$
11020 GO TO 10900
11100 REM PRINT the line in L$ and empty it
11110 GOSUB 11300
11120 PRINT L$
11130 L$=""
11140 RETURN
11200 REM A BLANK LINE, with room for a few more after it
11210 PRINT
11220 A8=20
11230 GO TO 11320
11300 REM TURN THE PAGE when it is nearly full
11310 A8=14
11320 REM TURN THE PAGE if the beam is below A8 GDU
11330 INPUT @32,24:A7,A9
11340 IF A9>A8 OR B0 THEN 11580
11400 REM WAIT FOR RETURN, then start a page
11410 IF B0 THEN 11500
11420 GOSUB 39700
11500 REM START A PAGE
11510 IF B0 THEN 11530
11520 GOSUB 39800
11530 PRINT H$
11540 IF T$="" THEN 11560
11550 PRINT T$
11560 PRINT USING "71""-""":
11570 INPUT @32,24:A7,B7
11580 RETURN
11600 REM WAIT FOR RETURN
11610 IF B0=0 THEN 39600
11620 RETURN
11660 REM IN THE EXAMPLE, the list A$ answers the next questions
11670 IF B6=1 THEN 39900
11680 RETURN
13000 REM B$ is the name of column A
13010 S$=N$
13100 REM B$ is item A of the list S$
13110 A1=0
13120 FOR A2=1 TO A
13130 A6=A1+1
13140 A1=POS(S$,"|",A6)
13150 NEXT A2
13160 B$=SEG(S$,A6,A1-A6)
13170 RETURN
13200 REM ADD the name of column A to the sentence E$
13210 GOSUB 13000
13220 IF LEN(E$)+LEN(B$)>3700 THEN 13240
13230 E$=E$&B$
13240 RETURN
13300 REM B$ is A to A4 digits, or fewer to fit A3 characters. A rounded
13310 REM number keeps its last zeros: 14.0002 is 14.00.
13320 A1=A4 MAX INT(LGT(ABS(A) MAX 1)+1)*(ABS(A)<1.0E+7)
13330 A2=A
13340 IF ABS(A)<1.0E-280 THEN 13370
13350 A2=10^(INT(LGT(ABS(A)))-A1+1)
13360 A2=SGN(A)*INT(ABS(A)/A2+0.5)*A2
13370 B$=STR(A2)
13380 B$=REP("",1,1)
13390 IF ABS(A2-A)<=ABS(A)*1.0E-11 THEN 13410
13400 GOSUB 14300
13410 A1=A1-1
13420 IF LEN(B$)>A3 AND A1>0 THEN 13330
13430 RETURN
13500 REM ADD A, to six digits, to the line L$
13510 A3=13
13520 A4=6
13530 GOSUB 13300
13540 L$=L$&B$
13550 RETURN
13600 REM ADD B$ to L$, at the right of a field A3+1 wide
13610 B$=SEG(B$,1,A3)
13620 D$=SEG("                                ",1,A3+1-LEN(B$))
13630 L$=L$&D$
13640 L$=L$&B$
13650 RETURN
13700 REM PRINT the matrix U to U1 digits (a number, or a list with one
13710 REM to each column). U$ lists the headings, and R$ the row names
13720 REM (empty for numbers). Above 1E300 is a gap.
13730 U9=60
13800 REM PRINT U as 13700 does; a report shows the first U9 rows
13810 IF B0<2 THEN 41000
13820 RETURN
13900 REM PRINT the sentence L$, filled in as by 14000
13910 GOSUB 14000
13920 GO TO 10900
13950 REM WARN with the sentence L$, filled in as by 14000
13960 GOSUB 14000
13970 E$=L$
13980 GO TO 10800
14000 REM FILL IN the marks of L$ from the list U, in order: # is a
14010 REM number to five digits, & a p-value, and @ a column's name
14020 U6=0
14030 U7=0
14040 U7=U7+1
14050 IF U7>LEN(L$) THEN 14210
14060 C$=SEG(L$,U7,1)
14070 IF POS("#&@",C$,1)=0 THEN 14040
14080 U6=U6+1
14090 MAT A=SUM(ROW(U,U6))
14100 GOSUB 1+(C$="@") OF 14140,13000
14110 L$=REP(B$,U7,1)
14120 U7=U7+LEN(B$)-1
14130 GO TO 14040
14140 B$="below 1.0E-300"
14150 IF C$="&" AND A<1.0E-300 THEN 14210
14160 B$="-"
14170 IF A>1.0E+300 THEN 14210
14180 A3=20
14190 A4=5+5*(A=INT(A) AND ABS(A)<1.0E+10)
14200 GO TO 13300
14210 RETURN
14250 REM END THE SUMMARY that opens a report
14260 PRINT USING "35("". ""),"".""":
14270 RETURN
14300 REM Add zeros to B$, the text of A2, until it shows A1 digits.
14310 REM They go in at A6, and A7 digits are there already.
14320 A6=POS(B$,"E",1)
14330 A7=A6-2-(A2<0)
14340 IF A6 THEN 14410
14350 A6=LEN(B$)+1
14360 A7=LEN(B$)-(A2<0)-SGN(POS(B$,".",1))
14370 A7=A7+(INT(LGT(ABS(A2))+1.0E-11) MIN 0)
14380 IF A7=>A1 OR POS(B$,".",1) THEN 14410
14390 B$=B$&"."
14400 A6=A6+1
14410 IF A7=>A1 THEN 14450
14420 B$=REP("0",A6,0)
14430 A7=A7+1
14440 GO TO 14410
14450 RETURN
14500 REM PRINT the one-sided p-value P1, and make the two-sided P2
14510 P2=2*P1 MIN 1
14520 GOSUB 11200
14540 L$="One-sided p-value, on the side observed: "
14550 A=P1
14560 GOSUB 14600
14570 L$="Two-sided p-value: "
14580 A=P2
14600 REM PRINT L$ with the probability A after it
14610 B$="below 1.0E-300"
14620 IF A<1.0E-300 THEN 14650
14630 GOSUB 13500
14640 GO TO 10900
14650 L$=L$&B$
14660 GO TO 10900
14700 REM REFUSE unless every element of U is a count
14710 MAT A=LOW(U)
14720 E$="A count cannot be negative."
14730 IF A<0 THEN 10700
14740 MAT A=TOP(U-INT(U))
14750 E$="Counts must be whole numbers, not rates or percentages."
14760 IF A>0 THEN 10700
14770 RETURN
14800 REM WARN if A, the least expected count, is small
14810 E$="Some expected counts are below 5, so the p-value of "
14820 E$=E$&"chi-square is unreliable."
14830 IF A<5 THEN 10800
14840 RETURN
14850 REM WARN if columns 1 and 2 of X are the same column
14854 A=2
14858 GOSUB 13000
14862 C$=SEG(N$,1,A6-2)
14866 E$="Both variables are the same column, so they must agree."
14870 SET NOCASE
14874 A=B$=C$
14878 SET CASE
14882 IF A THEN 10800
14886 RETURN
14900 REM REFUSE if a column of X is constant
14910 MAT U=TOP(X,1)-LOW(X,1)
14920 FOR A=1 TO K
14930 IF U(A)=0 THEN 15000
14940 NEXT A
14950 RETURN
15000 REM REFUSE column A as constant
15010 E$="Column "
15020 GOSUB 13200
15030 E$=E$&" is constant: every case has the same value."
15040 GO TO 10700
15100 REM REFUSE if there are fewer than A cases
15110 IF N=>A AND N=INT(N) THEN 15220
15120 E$="The number of cases must be a whole number."
15130 IF N<>INT(N) THEN 10700
15140 E$="Too few cases: this needs at least"
15150 B$=STR(A)
15160 E$=E$&B$
15170 E$=E$&", and has"
15180 B$=STR(N)
15190 E$=E$&B$
15200 E$=E$&"."
15210 GO TO 10700
15220 RETURN
15300 REM REFUSE one answer, for the cause E$; 4000 gets A0=2
15305 A0=2
15310 GO TO 10720
15320 REM REFUSE one answer, for the cause E$; 4000 gets A0=3
15325 A0=3
15330 GO TO 10720
15340 REM REFUSE one answer, for the cause E$; 4000 gets A0=4
15345 A0=4
15350 GO TO 10720
15360 REM REFUSE one answer, for the cause E$; 4000 gets A0=5
15370 A0=5
15380 GO TO 10720
26200 REM A=1 if the picture named in Q$ is wanted, with G0 set
26205 G0=32
26210 A=1
26215 IF B6 THEN 26230
26220 IF B0=0 THEN 26250
26225 A=B1
26230 RETURN
