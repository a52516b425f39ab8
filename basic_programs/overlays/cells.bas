9999 REM OVERLAY: CELLS AND THE CORRELATION RATIO
36000 REM PURPOSE: the multiple correlation ratio of L. V. de Carolis
36010 REM (1992).
36020 REM METHOD: cases with the same levels of every factor form a
36030 REM cell. Eta squared is the variance of the cell means over the
36040 REM whole variance. Degrees of freedom count occupied cells. Y is
36050 REM centred twice, so a large offset costs no digits.
36060 REM INPUTS: X(N,K): the response, Q1 factors and, if Q2=1, counts.
36070 REM F0(K) marks factors to cut in three. I lists the factors in
36080 REM use.
36090 REM OUTPUTS: Y, W and N1: response, counts and their total. J the
36100 REM cell of each row, J1 cells, J3 their means and J4 their
36110 REM counts. R2 eta squared, J2=1-R2, F with its p-value P1.
36120 REM VARIABLES: those above, I0-I9,J5-J7,M,S,W0.
36200 REM PREPARE the rows that count: I0 as given, I6 with factors cut,
36210 REM W0 with words in natural order too. I7 is Y less its mean M.
36220 REM I8 has a row to each class: factor, least, greatest and mean.
36230 DELETE I8
36240 MAT W=CON(N)
36250 MAT I0=X
36260 IF Q2=0 THEN 36340
36270 REM Refuse what is no count, and drop the rows that count for none
36280 MAT U=COL(X,K)
36290 GOSUB 14700
36300 E$="Every count is zero."
36310 IF SUM(U)=0 THEN 10700
36320 MAT I0=SEL(X,U>0)
36330 MAT W=COL(I0,K)
36340 N1=SUM(W)
36350 E$="Too few cases: this needs at least 3."
36360 IF N1<3 THEN 10700
36370 MAT I6=I0
36380 MAT W0=I0
36390 I4=0
36400 FOR I1=1 TO Q1+1
36410 MAT J=COL(I0,I1)
36420 MAT A=TOP(J)>LOW(J)
36430 IF A THEN 36460
36440 A=I1
36450 GO TO 15000
36460 A=I1
36470 GOSUB 40100
36480 IF I1=1 OR A+F0(I1)=0 THEN 36630
36490 E$="Only a column of numbers can be cut into classes."
36500 IF A AND F0(I1) THEN 10700
36510 MAT J7=SEQ(K)+(K+1-I1)*(SEQ(K)=I1)
36520 IF A THEN 36570
36530 REM Cut the factor in three, and put it in its column J7
36540 GOSUB 36720
36550 MAT I6=COL(JOI(I6,J),J7)
36560 GO TO 36620
36570 A=I1
36580 GOSUB 40700
36590 REM Words take their natural order, and unnamed codes come last
36600 MAT J5=ROW(ORD(X3),J MAX 1 MIN A1)
36610 MAT J=GRP(J5+(J-A1 MAX 0))
36620 MAT W0=COL(JOI(W0,J),J7)
36630 NEXT I1
36640 MAT Y=COL(I0,1)
36650 MAT M=DOT(W,Y)/N1
36660 MAT I7=Y-M
36670 MAT A=DOT(W,I7)/N1
36680 MAT I7=I7-A
36690 M=M+A
36700 MAT S=DOT(W,MUL(I7,I7))
36710 RETURN
36720 REM Classes of nearly equal counts, each standing at its mean
36730 MAT J4=GSM(W,J)
36740 MAT J5=INT(3*(CUM(J4)-J4/2)/N1)
36750 MAT J5=GRP(ROW(J5,GRP(J)))
36760 MAT J3=GSM(MUL(W,J),J5)/GSM(W,J5)
36770 MAT I2=NRO(J3)
36780 FOR I3=1 TO I2
36790 MAT U=JOI(I1-1,LOW(SEL(J,J5=I3)),TOP(SEL(J,J5=I3)),J3(I3))
36800 IF I4=0 THEN 36820
36810 MAT U=STK(I8,U)
36820 MAT I8=U
36830 I4=1
36840 NEXT I3
36850 MAT J=ROW(J3,J5)
36860 RETURN
36900 REM ETA SQUARED on the factors I; J6 is each cell's mean less M
36910 MAT J=ZER(NRO(Y))
36920 MAT I2=NRO(I)
36930 FOR I1=1 TO I2
36940 MAT J=GRP(J*(NRO(Y)+1)+GRP(COL(W0,I(I1))))
36950 NEXT I1
36960 MAT J4=GSM(W,J)
36970 MAT J6=GSM(MUL(W,I7),J)/J4
36980 MAT J1=NRO(J4)
36990 MAT R2=DOT(J4,MUL(J6,J6))/S MIN 1
37000 MAT J2=DOT(W,(I7-ROW(J6,J))^2)/S
37010 J2=J2*(J2>1.0E-26)
37020 MAT J3=J6+M
37030 DELETE F,P1
37040 IF J2=0 THEN 37110
37050 D1=J1-1
37060 D2=N1-J1
37070 F=R2/D1/(J2/D2)
37080 D=F
37090 GOSUB 20800
37100 P1=P
37110 RETURN
37200 REM ASK for the response, the factors, the counts and the cuts. I$
37210 REM is the example's factors.
37220 GOSUB 12000
37230 K0=0
37240 M$=""
37250 K$="row"
37260 REM File 24 is the made-up crop
37270 E1=24
37280 E2=0
37290 E9=0
37300 GOSUB 16200
37310 IF E3<>3 OR T$<>"" THEN 37330
37320 T$="Made-up example data"
37330 GOSUB 18600
37340 K1=0
37350 Q$="Column to explain, Y:"
37360 F$="1"
37370 GOSUB 18800
37380 K1=2
37390 Q$="Factors:"
37400 F$=SEG(I$,1,72*(E3=3))
37410 GOSUB 18900
37420 Q1=A
37430 K1=0
37440 Q$="Is there a column of counts (a frequency table)?"
37450 GOSUB 11690
37460 GOSUB 12100
37470 Q2=A
37480 IF Q2=0 THEN 37510
37490 Q$="Column of counts:"
37500 GOSUB 18800
37510 GOSUB 19100
37520 MAT F0=ZER(K)
37530 FOR I1=2 TO Q1+1
37540 MAT I2=NRO(UNQ(COL(X,I1)))
37550 A=I1
37560 GOSUB 40100
37570 IF A OR I2<=5 THEN 37660
37580 A=I1
37590 A3=36
37600 GOSUB 40400
37610 Q$="Cut "&B$
37620 Q$=Q$&" into three classes?"
37630 GOSUB 11690
37640 GOSUB 12100
37650 F0(I1)=A
37660 NEXT I1
37670 RETURN
