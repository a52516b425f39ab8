9999 REM OVERLAY: EVERY ORDER
46000 REM PURPOSE: what the tests of ranks share: all the orders of a
46010 REM short list; the chance of one order, which no p-value can be
46020 REM below; and the summary of a rank correlation.
46030 REM METHOD: each value in turn is put last, and every row is then
46040 REM turned through all its places. Ties that are T values long
46050 REM make one order T! times as likely.
46060 REM INPUTS: J, a list of 2 to 8 values; or X(N,2) and its P1.
46070 REM OUTPUTS: I; or P1, P6 and R1.
46090 REM VARIABLES: I,J,J0-J3,P1,P5,P6,R1.
46100 REM I holds every order of the list J, one to a row
46110 MAT I=CON(1,1)*ROW(J,1)
46120 MAT J3=NRO(J)
46130 FOR J1=2 TO J3
46140 MAT J0=JOI(I,CON(NRO(I))*ROW(J,J1))
46150 MAT I=J0
46160 FOR J2=2 TO J1
46170 MAT J0=COL(J0,STK(J1,SEQ(J1-1)))
46180 MAT I=STK(I,J0)
46190 NEXT J2
46200 NEXT J1
46210 RETURN
46300 REM RAISE the approximate one-sided P1 of X(N,2) to the chance of
46310 REM one order, if it is less; P6=1 if so. P5 is how many cases
46320 REM share the commonest value of each column.
46330 MAT P5=ZER(2)
46340 FOR J1=1 TO 2
46350 MAT J=SRT(COL(X,J1))
46360 REM A long column that is not mostly one value can raise nothing
46370 IF N>10000 AND J(N/4)<J(N*0.75) THEN 46460
46380 MAT J0=GSM(1,J)
46390 MAT P5(J1)=TOP(J0)
46400 REM J becomes each case's place among its equals
46410 MAT J=SEQ(N)-ROW(CUM(J0)-J0,GRP(J))
46420 MAT J2=SUM(LOG(J/SEQ(N)))
46430 IF J2<-690 THEN 46460
46440 P6=P6 OR EXP(J2)>P1
46450 P1=P1 MAX EXP(J2)
46460 NEXT J1
46470 RETURN
46500 REM WARN if P5 says that ties spoil an approximate p-value: fewer
46510 REM than 2 cases are expected to have neither commonest value
46520 IF (N-P5(1))*(N-P5(2))/N=>2 THEN 46570
46530 L$="Of the # cases, # have the same value of @, so the "
46540 L$=L$&"approximate p-value is unreliable."
46550 MAT U=STK(N,TOP(P5),1+(P5(2)>P5(1)))
46560 GOSUB 13950
46570 RETURN
46600 REM PRINT the coefficient R after L$, with its interval R1 of
46610 REM level L. P7 is the variance of Fisher's z, or 0 if there is
46620 REM none.
46640 B$=L$
46650 A=L
46660 D1=0
46670 GOSUB 21900
46680 MAT U=R
46690 REM A perfect correlation would have an interval of no width
46700 IF P7=0 OR ABS(R)=1 THEN 46750
46710 A=D*SQR(P7)
46720 GOSUB 28400
46730 L$=L$&", #% interval # to #"
46740 MAT U=STK(R,100*L,R1)
46750 GOSUB 13900
46760 RETURN
46800 REM PRINT the two-sided P2 and its method: exact if F4=1, the
46810 REM chance of one order if P6=1, and otherwise as E$ says
46820 P2=2*P1 MIN 1
46830 IF F4=0 THEN 46850
46840 E$="exact"
46850 IF P6=0 THEN 46890
46860 E$="the least that these ties allow"
46870 IF P5(1)>1 OR P5(2)>1 THEN 46890
46880 E$="the least possible with so few cases"
46890 L$="Two-sided p-value & ("&E$
46900 L$=L$&")"
46910 MAT U=P2
46920 GOSUB 13900
46925 RETURN
