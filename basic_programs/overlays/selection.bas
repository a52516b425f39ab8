9999 REM OVERLAY: SELECTION BY PARTIAL F
55000 REM PURPOSE: picks predictors one at a time, after D. Borcard
55010 REM (2006).
55020 REM METHOD: a column enters if its partial F has the least p-value
55030 REM and is significant, and leaves if it has the greatest and is
55040 REM not. The indicators of a factor move together. Two matrices
55050 REM with a column to each term give what every move would gain or
55060 REM lose: T2, what the model leaves of the term, and T3, a root of
55070 REM the inverse of the model's correlations. A step updates the
55080 REM one that it used, by Gram-Schmidt. The other is made anew if
55090 REM it is needed.
55100 REM INPUTS: those of the moments and terms overlays, Y first; F1
55110 REM is 1 forward, 2 backward, 3 both; L the level.
55120 REM OUTPUTS: L1 the columns kept, in order of entry (0 for none),
55130 REM and I their terms; R2, Y3 and Y4 if there are none. L3 has a
55140 REM row to each of the N4 steps: its kind, column, F, degrees,
55150 REM p-value and R2.
55160 REM VARIABLES: L2(N2) the step at which each column entered, L4
55170 REM its number of terms, L5 the 1-R2 after its move, L6=1 if it
55180 REM can move; L7-L9; N5; N6=1 while dropping, N7 the column that
55190 REM moves; N8 and N9 the 1-R2 and the terms before it; T4 the part
55200 REM of Y that goes with T3; T5=1 while T2 is up to date, and T6=1
55210 REM while T3 is; M9,Y5,Y8.
55250 REM SELECT the columns L1 and their terms I
55260 E$="The level must lie between 0 and 1, as 0.05 does."
55270 IF L<=0 OR L=>1 THEN 10700
55280 E$="The tests need the number of cases behind the matrix."
55290 IF N=0 THEN 10700
55300 J=1
55310 MAT L2=(SEQ(N2)>1)*(F1=2)
55320 MAT L4=GSM(1,M6)
55330 MAT L3=ZER(1,6)
55340 N4=0
55350 T5=0
55360 T6=0
55370 IF F1<>2 THEN 55410
55380 REM Backward starts from the whole model, which may be refused
55390 MAT I=SEQ(K-1)+1
55400 GOSUB 31250
55410 FOR N5=1 TO 10*N2
55420 IF F1=1 THEN 55470
55430 N6=1
55440 GOSUB 55710
55450 IF N7 THEN 55500
55460 IF F1=2 THEN 55510
55470 N6=0
55480 GOSUB 55710
55490 IF N7=0 THEN 55510
55500 NEXT N5
55510 IF SUM(L2)=0 THEN 55600
55520 MAT L1=SEL(ORD(L2),SRT(L2)>0)
55530 REM L6 marks the columns that are collinear with those kept
55540 N6=0
55550 GOSUB 56290
55560 MAT L6=L2=0 AND SEQ(N2)>1 AND NOT L6 AND N9+L4<N-1
55570 MAT I=ROW(L2,M6)
55580 MAT I=SEL(ORD(I),SRT(I)>0)
55590 RETURN
55600 MAT L1=ZER(1)
55610 MAT L6=ZER(N2)
55620 R2=0
55630 J2=1
55640 I1=0
55650 P$=""
55660 DELETE B,C,C1,F,P1,R3,R4,R5,R6,R7,R8,R9,S1,S6,S7,S8,S9
55670 IF M0 THEN 55700
55680 MAT Y3=M(1)*CON(N)
55690 MAT Y4=COL(X,1)-Y3
55700 RETURN
55710 REM Drop (N6=1) or add the best column N7; N7=0 if none moves
55720 N7=0
55730 IF N6 AND SUM(L2)=0 THEN 56010
55740 GOSUB 56290
55750 IF SUM(L6)=0 OR (N6=0 AND N8=0) THEN 56010
55760 REM Among columns of one size the best fit wins, so only that one
55770 REM is tested. The first is taken where rounding alone parts them.
55780 MAT L7=UNQ(SEL(L4,L6))
55790 MAT L9=NRO(L7)
55800 Y8=1.0E+300
55810 FOR L8=1 TO L9
55820 MAT R1=L6 AND L4=L7(L8)
55830 MAT R1=R1 AND L5<=LOW(SEL(L5,R1))*(1+1.0E-12)
55840 MAT M9=LOW(SEL(SEQ(N2),R1))
55850 GOSUB 56170
55860 Y5=Y5*(1-2*N6)
55870 IF Y5>Y8 OR (Y5=Y8 AND M9>N7) THEN 55900
55880 Y8=Y5
55890 N7=M9
55900 NEXT L8
55910 M9=N7
55920 GOSUB 56170
55930 N7=N7*((P>L)=N6)
55940 IF N7=0 AND N6 AND F1=3 THEN 56010
55950 N4=N4+1
55960 A=1+N6+2*(N7>0)
55970 MAT L3=STK(L3,JOI(A,M9,D,D1,P,1-L5(M9)+1.0E+301*(N7=0)))
55980 IF N7=0 THEN 56010
55990 L2(N7)=(N4+1)*(1-N6)
56000 GOSUB 56020
56010 RETURN
56020 REM Bring T2 or T3 up to date, now that column N7 has moved
56030 MAT I=SEL(SEQ(K),M6=N7)
56040 N8=L5(N7)
56050 T5=N6=0
56060 REM Dropping a nearly collinear term would cost T3 its digits
56070 MAT T6=N6 AND N8>1.0E-12 AND TOP(ROW(J3,I))<1.0E+6
56080 FOR L8=1 TO L4(N7)
56090 IF N6 THEN 56130
56100 MAT R0=COL(T2,I(L8))
56110 MAT T2=T2-R0*(TRN(R0)*T2/DOT(R0,R0))
56120 GO TO 56150
56130 MAT R0=COL(T3,I(L8))
56140 MAT T3=T3-R0*(TRN(R0)*T3/DOT(R0,R0))
56150 NEXT L8
56160 RETURN
56170 REM D and P of moving column M9; Y5 is about the log of P
56180 I4=N8 MAX L5(M9)
56190 I5=N8 MIN L5(M9)
56200 A=L4(M9)
56210 D2=N-1-N9-A*(1-N6)
56220 GOSUB 31500
56230 P=P MAX (I4=0)
56240 Y5=LOG(P MAX 1.0E-300)
56250 IF P>1.0E-300 THEN 56280
56260 REM Too small to hold: rank it by Chernoff's bound
56270 Y5=Y5+(D1*LOG(D)-(D1+D2)*LOG((D2+D1*D)/(D1+D2)))/2
56280 RETURN
56290 REM N8 and N9 of the model; L5 and L6 for dropping (N6=1) or
56300 REM adding each column
56310 MAT L7=ROW(L2,M6)>0
56320 N9=SUM(L7)
56330 GOSUB 1+N6 OF 56560,56360
56340 MAT L5=MUL(L5,SQR(L5)>1.0E-14+1.0E-7*M0)
56350 RETURN
56360 REM Without a term, R2 loses its B squared over its inflation J3
56370 IF T6 THEN 56430
56380 MAT I=SEL(SEQ(K),L7)
56390 GOSUB 31100
56400 N8=J2
56410 MAT T3=TRN(INV(J1))*ROW(IDN(K),I)
56420 MAT T4=J4
56430 MAT J6=TRN(T3)
56440 MAT B=J6*T4
56450 MAT J3=SUM(MUL(T3,T3),1) MAX 1
56460 MAT L5=N8+GSM(MUL(B,B)/J3,M6)
56470 MAT L6=L2>0
56480 IF K=N2 THEN 56550
56490 FOR M9=2 TO N2
56500 IF L6(M9)=0 OR L4(M9)=1 THEN 56540
56510 MAT R1=M6=M9
56520 GOSUB 54500
56530 L5(M9)=N8+A
56540 NEXT M9
56550 RETURN
56560 REM What the model leaves of Y is J4
56570 IF T5 THEN 56620
56580 REM Factorise with the model's terms first, and keep the rest
56590 MAT I=ORD(NOT L7)
56600 MAT T2=QRR(COL(R,I))
56610 MAT T2=COL(ROW(T2,SEQ(K-N9)+N9),ORD(I))
56620 MAT J4=COL(T2,1)
56630 MAT N8=DOT(J4,J4)
56640 N8=N8*(SQR(N8)>1.0E-14+1.0E-7*M0)
56650 REM Regress J4 on each term alone, with the slopes B
56660 MAT J3=SUM(MUL(T2,T2),1)
56670 MAT B=TRN(T2)*J4/(J3 MAX M1*M1)
56680 MAT R0=J4*CON(1,K)-MUL(T2,CON(NRO(T2))*TRN(B))
56690 MAT L5=GSM(SUM(MUL(R0,R0),1),M6)
56700 MAT L6=L2=0 AND SEQ(N2)>1 AND N9+L4<N-1
56710 MAT L6=L6 AND GSM(J3<M1*M1,M6)=0
56720 IF K=N2 THEN 56810
56730 FOR M9=2 TO N2
56740 IF L6(M9)=0 OR L4(M9)=1 THEN 56800
56750 REM A factor's indicators are fitted together
56760 MAT R0=JOI(COL(T2,SEL(SEQ(K),M6=M9)),J4)
56770 MAT R0=DIA(QRR(R0))
56780 L5(M9)=R0(L4(M9)+1)*R0(L4(M9)+1)
56790 MAT L6(M9)=LOW(ROW(R0,SEQ(L4(M9))))=>M1
56800 NEXT M9
56810 RETURN
57100 REM PRINT which columns were kept
57110 MAT Y8=NRO(L1)*(L1(1)>0)
57120 L$="Kept # of #"
57130 MAT U=STK(Y8,N2-1)
57140 GOSUB 14000
57150 L$=L$&": "
57160 FOR M9=1 TO Y8
57170 IF Y8=0 OR LEN(L$)>130 THEN 57230
57180 A=L1(M9)
57190 GOSUB 51250
57200 L$=L$&B$
57210 L$=L$&", "
57220 NEXT M9
57230 B$=SEG(", ...",1+4*(M9>Y8),5)
57240 L$=REP(B$,LEN(L$)-1,2)
57250 GOSUB 10900
57260 RETURN
57270 REM PRINT the steps, and the columns that could not be tried
57280 IF N4=0 THEN 57450
57290 R$=""
57300 FOR N5=2 TO N4+1
57310 B$="Not added  Not droppedAdded      Dropped    "
57320 L$=SEG(B$,11*L3(N5,1)-10,11)
57330 L$=L$&" "
57340 A=L3(N5,2)
57350 GOSUB 51250
57360 R$=R$&L$
57370 R$=R$&B$
57380 R$=R$&"|"
57390 NEXT N5
57400 MAT U=COL(ROW(L3,SEQ(N4)+1),SEQ(4)+2)
57410 U$="Partial F|Terms|p-value|R squared|"
57420 MAT U1=STK(5,5,4,5)
57430 U9=N4
57440 GOSUB 13800
57450 FOR M9=2 TO N2
57460 IF L6(M9)=0 THEN 57520
57470 A=M9
57480 GOSUB 51250
57490 L$="Not tried: "&B$
57500 L$=L$&", as it is collinear with those kept."
57510 GOSUB 10900
57520 NEXT M9
57530 RETURN
57540 REM CAUTION against the tests of a model that was selected
57550 IF J2=0 THEN 57590
57560 L$="These terms were picked for their fit, so the "
57570 L$=L$&"p-values are too small and the intervals too narrow."
57580 GOSUB 10900
57590 RETURN
57600 REM ASK for the direction F1 and the level L
57610 Q$="Forward (1), backward (2) or both (3)?"
57620 F$="3"
57630 A3=1
57640 A4=3
57650 GOSUB 12200
57660 F1=A
57670 Q$="Level of significance:"
57680 F$="0.05"
57690 A3=0
57700 A4=1
57710 GOSUB 39100
57720 L=A
57730 RETURN
