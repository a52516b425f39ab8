9999 REM OVERLAY: GROUPS OF CASES
47000 REM PURPOSE: sorts cases into the levels of a column, and sums
47010 REM pairs group by group.
47020 REM METHOD: numbers are put in rising order, and words in the
47030 REM order in which V$ lists them. Sums are taken about means that
47040 REM are corrected once, so a large offset costs no digits.
47050 REM INPUTS: X(N,K), N$ and V$.
47060 REM OUTPUTS: the M levels, listed in R$; the sums S,Q1,Q2,Q3.
47070 REM VARIABLES: I,I1-I4,J,J0-J3,L5,M,M1,M2,Q1-Q3,S.
47100 REM THE LEVELS of column J1: M of them, with the values L5 and the
47110 REM names R$. J is each case's level, from 1.
47120 MAT L5=UNQ(COL(X,J1))
47130 MAT J=GRP(COL(X,J1))
47140 MAT M=NRO(L5)
47150 IF M>1 AND M<=500 THEN 47230
47160 A=J1
47170 IF M=1 THEN 15000
47180 E$="Column "
47190 GOSUB 13200
47200 E$=E$&" has over 500 different values: it is not a set of "
47210 E$=E$&"categories."
47220 GO TO 10700
47230 A=J1
47240 GOSUB 40100
47250 J3=A
47260 IF J3=0 THEN 47350
47270 A=J1
47280 GOSUB 40700
47290 MAT J0=ZER(M)
47300 FOR J2=1 TO M
47310 MAT J0(J2)=DOT(X3=L5(J2),SEQ(NRO(X3)))
47320 NEXT J2
47330 MAT L5=ROW(L5,ORD(J0))
47340 MAT J=ROW(ORD(ORD(J0)),J)
47350 R$=""
47360 FOR J2=1 TO M
47370 A=J1
47380 A4=L5(J2)
47390 GOSUB 40200
47400 IF J3 THEN 47500
47410 A=L5(J2)
47420 B$=STR(A)
47430 IF A<1.0E+7 OR A=>1.0E+13 OR A<>INT(A) THEN 47490
47440 REM A date or a code keeps its digits, which STR would scale
47450 B$=STR(INT(A/1000000))
47460 C$=STR(A-INT(A/1000000)*1000000+1000000)
47470 C$=SEG(C$,3,6)
47480 B$=B$&C$
47490 B$=REP("",1,1)
47500 R$=R$&B$
47510 R$=R$&"|"
47520 NEXT J2
47530 RETURN
47600 REM SUMS for each level of column 3, which must have I3 pairs: S
47610 REM pairs, means M1 and M2, Q1 Dxx, Q2 Dyy, Q3 Dxy. I1 and I2 are
47620 REM the deviations of X and Y from their group's means.
47630 J1=3
47635 REM Sort the cases into their groups, and refuse a small one
47640 GOSUB 47100
47650 MAT S=GSM(1,J)
47660 FOR I4=1 TO M
47670 IF S(I4)=>I3 THEN 47720
47680 B$=STR(I3)
47690 E$="Too few cases: each group needs at least"&B$
47700 E$=E$&", unlike "
47710 GO TO 48100
47720 NEXT I4
47730 MAT M1=GSM(COL(X,1),J)/S
47740 MAT I1=COL(X,1)-ROW(M1,J)
47750 MAT I1=I1-ROW(GSM(I1,J)/S,J)
47760 MAT M2=GSM(COL(X,2),J)/S
47770 MAT I2=COL(X,2)-ROW(M2,J)
47780 MAT I2=I2-ROW(GSM(I2,J)/S,J)
47790 MAT Q1=GSM(MUL(I1,I1),J)
47800 MAT Q2=GSM(MUL(I2,I2),J)
47810 MAT Q3=GSM(MUL(I1,I2),J)
47815 REM Refuse a group in which X is constant
47820 FOR I4=1 TO M
47830 A=1
47840 IF Q1(I4)=0 THEN 48000
47850 NEXT I4
47860 RETURN
48000 REM REFUSE column A as constant in group I4
48010 E$="Column "
48020 GOSUB 13200
48030 E$=E$&" is constant in "
48100 REM REFUSE with the sentence E$, ended by the name of group I4
48110 E$=E$&"the group "
48120 S$=R$
48130 A=I4
48140 GOSUB 13100
48150 E$=E$&B$
48160 E$=E$&"."
48170 GO TO 10700
48200 REM ASK for a table of X, Y and a group
48210 K0=3
48220 REM The group may be a word
48230 MAT K1=STK(0,0,2)
48240 M$="X|Y|Group|the predictor|the response|the samples' names|"
48250 K$="case"
48260 REM Example: file 35, made-up towns
48270 E1=35
48280 E2=0
48290 E9=0
48300 GOSUB 16200
48305 RETURN
48310 REM PRINT the difference C4 of two groups, and its interval C5
48315 L$="): #, #% interval # to #"
48320 MAT U=STK(C4,100*L,C5)
48325 GOSUB 14000
48330 S$=R$
48335 IF R$<>"" THEN 48345
48340 S$="first|second|"
48345 A=2
48350 GOSUB 13100
48355 L$=REP(B$,1,0)
48360 A=1
48365 GOSUB 13100
48370 B$="Difference ("&B$
48375 B$=B$&" less "
48380 L$=REP(B$,1,0)
48385 GOSUB 10900
48390 RETURN
