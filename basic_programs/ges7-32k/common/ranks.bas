13900 REM PURPOSE: ranks, Kendall's S, and exact p-values for both.
13910 REM METHOD: Shell's sort. S counts, for each case in the order of
13920 REM one ranking, the earlier cases below and above it in the
13930 REM other. An exact p-value tries every order of one ranking.
13940 REM INPUTS: X(N,K) and the columns J1 and J2; or the list R.
13950 REM OUTPUTS: as each subroutine says.
13960 REM VARIABLES: the arrays O,Q,R,W; F1,F2,G,I,I1-I3,J,N3,S,T,T2-T5.
14000 REM RANK R IN PLACE: its first N3 values. O is the order that
14002 REM sorts them. T2 and T3 sum t(t-1)/2 and t(t-1)(t-2) over each t
14004 REM tied values. F1 is the chance of one order of them.
14010 FOR I=1 TO N3
14020 O(I)=I
14030 NEXT I
14040 G=N3
14050 G=INT(G/3)+1
14060 FOR I=G+1 MIN N3 TO N3
14070 I1=I
14080 I2=O(I)
14090 IF I1<=G THEN 14140
14100 IF R(O(I1-G))<=R(I2) THEN 14140
14110 O(I1)=O(I1-G)
14120 I1=I1-G
14130 GO TO 14090
14140 O(I1)=I2
14150 NEXT I
14160 IF G>1 THEN 14050
14170 T2=0
14180 T3=0
14190 F1=1
14200 I1=1
14210 FOR I=1 TO N3
14220 G=I-I1+1
14230 F1=F1*G/I
14240 IF I<N3 AND R(O(I+1 MIN N3))=R(O(I)) THEN 14310
14250 FOR I2=I1 TO I
14260 R(O(I2))=(I1+I)/2
14270 NEXT I2
14280 T2=T2+G*(G-1)/2
14290 T3=T3+G*(G-1)*(G-2)
14300 I1=I+1
14310 NEXT I
14320 RETURN
14350 REM RANK COLUMN J: of X, into R
14360 N3=N
14365 FOR I=1 TO N
14370 R(I)=X(I,J)
14375 NEXT I
14380 GOSUB 14000
14390 RETURN
14400 REM RANK TWO COLUMNS: J2 into Q, with T4, T5 and F2 for its ties;
14402 REM then J1 into R
14410 E$="This needs two or more cases, and each variable must vary."
14415 IF N<2 THEN 10700
14420 DIM O(N),Q(N),R(N)
14425 J=J2
14430 GOSUB 14350
14435 Q=R
14440 T4=T2
14445 T5=T3
14450 F2=F1
14455 J=J1
14460 GOSUB 14350
14470 IF (T2 MAX T4)=N*(N-1)/2 THEN 10700
14475 RETURN
14500 REM KENDALL'S S AND TAU T: from those ranks. R is reused to count
14502 REM the cases so far by their rank Q, and a smaller DIM lets SUM
14504 REM add the lower ones.
14515 R=0
14520 S=0
14525 I1=1
14530 FOR I=1 TO N
14535 G=INT(Q(O(I)))
14540 DIM R(G)
14545 S=S+2*SUM(R)-R(G)-(I1-1)
14550 DIM R(N)
14555 REM Cases that tie in J1 are counted only after the last of them
14560 IF I<N AND X(O(I+1 MIN N),J1)=X(O(I),J1) THEN 14590
14565 FOR I2=I1 TO I
14570 G=INT(Q(O(I2)))
14575 R(G)=R(G)+1
14580 NEXT I2
14585 I1=I+1
14590 NEXT I
14595 T=S/SQR((N*(N-1)/2-T2)*(N*(N-1)/2-T4))
14600 RETURN
14700 REM RANK AGAIN: so that R is the ranking with the fewer orders
14710 J1=1+(F1<F2)
14720 J2=3-J1
14740 GOSUB 14400
14750 RETURN
14800 REM TRY EVERY ORDER OF R: P1 is the share for which the statistic
14802 REM A of line 5000 is as far out as S, on the same side of zero
14805 DIM W(N)
14810 FOR I=1 TO N
14815 W(I)=R(O(I))
14820 NEXT I
14825 R=W
14830 P1=0
14835 P2=0
14840 GOSUB 5000
14845 P1=P1+F1*(A=>S)
14850 P2=P2+F1*(A<=S)
14855 REM The next order, as in a dictionary: raise the last rank that
14857 REM can be raised, and turn round those after it
14860 I=N
14865 I=I-1
14870 IF I=0 THEN 14940
14875 IF R(I)=>R(I+1) THEN 14865
14880 J=N+1
14885 J=J-1
14890 IF R(J)<=R(I) THEN 14885
14895 GOSUB 14960
14900 J=N+1
14905 I=I+1
14910 J=J-1
14915 IF I=>J THEN 14840
14920 GOSUB 14960
14925 GO TO 14905
14940 P1=P1+(S<0) MIN P2+(S>0) MIN 1
14945 PRINT "These p-values are exact."
14950 RETURN
14960 REM EXCHANGE: R(I) and R(J)
14965 A=R(I)
14970 R(I)=R(J)
14975 R(J)=A
14980 RETURN
15000 REM LIST OR NOT: A=1 if the ranks fit one page, or are wanted
15010 A=1
15020 IF N<=25 THEN 15050
15030 Q$="Do you want the ranks listed?"
15040 GOSUB 10100
15050 RETURN
