9999 REM OVERLAY: ALL TABLES WITH GIVEN MARGINS
27400 REM PURPOSE: the exact p-values of Kendall's S with ties and of
27405 REM Fisher's test. Each is the tail of a score that is added up
27410 REM cell by cell, over all tables with the observed margins.
27415 REM METHOD: the cells are filled in turn. A state is what is left
27420 REM of each column's total. A path is a state with a score so far
27425 REM and a chance; paths that agree in state and score are merged.
27430 REM INPUTS: R2 the totals of the rows and R3 of the columns; R4=1
27435 REM for Kendall's score, 2 for Fisher's; R5 a whole number; R6 the
27440 REM most paths to follow.
27445 REM OUTPUTS: R7=1 if the count was finished; then P0 is the chance
27450 REM of a score below R5, and P that of the rest.
27455 REM VARIABLES: S1 the states, a row each; S2-S4 each path's state,
27460 REM score and chance; S5,S6 row and column; W1-W7,Y0-Y9.
27500 REM COUNT the tables, unless that takes more than R6 paths
27503 R7=0
27506 REM A state's code is S1*Y0, and Y1(T+1) is LOG(T!)
27509 MAT Y0=LOG(R3+1)
27512 MAT A=SUM(Y0)
27515 IF A>27 THEN 27584
27518 MAT Y0=INT(EXP(CUM(Y0)-Y0)+0.5)
27521 MAT Y1=CUM(LOG(STK(1,SEQ(SUM(R2)))))
27524 MAT S1=TRN(R3)
27527 MAT S2=CON(1)
27530 MAT S3=ZER(1)
27533 MAT S4=CON(1)
27536 MAT Y2=NRO(R2)
27539 MAT Y3=NRO(R3)
27542 Y4=0
27545 FOR S5=1 TO Y2
27548 FOR S6=1 TO Y3
27551 REM List the moves, then make them
27554 GOSUB 27620
27557 MAT Y4=Y4+SUM(ROW(W7,S2))
27560 MAT A=NRO(W5)*(R5+1)
27563 IF Y4>R6 OR A>1.0E+15 THEN 27584
27566 GOSUB 27760
27569 NEXT S6
27572 NEXT S5
27575 MAT P0=DOT(S4,S3<R5) MIN 1
27578 MAT P=DOT(S4,S3=R5) MIN 1
27581 R7=1
27584 RETURN
27620 REM The moves at cell S5,S6. A state has W7 of them. Each starts
27623 REM from state W5, puts W6 cases in the cell, has the chance Y5
27626 REM and scores Y6.
27629 REM W1, W2 and W3 cases are left before, in and after this column,
27632 REM and the row still needs W4 of them
27635 MAT W1=S1*(SEQ(Y3)<S6)
27638 MAT W2=COL(S1,S6)
27641 MAT W3=S1*(SEQ(Y3)>S6)
27644 MAT W4=W1+W2+W3-DOT(R2,SEQ(Y2)>S5)
27647 MAT W6=W4-W3 MAX 0
27650 MAT W7=(W2 MIN W4)-W6+1
27653 MAT Y7=W7
27656 GOSUB 27860
27659 MAT W5=Y8
27662 MAT W6=ROW(W6,W5)+Y9-1
27665 MAT W1=ROW(W1,W5)
27668 MAT W2=ROW(W2,W5)
27671 MAT W3=ROW(W3,W5)
27674 MAT W4=ROW(W4,W5)
27677 REM The hypergeometric chance, from three binomial coefficients
27680 MAT Y5=ROW(Y1,W2+1)-ROW(Y1,W6+1)-ROW(Y1,W2-W6+1)
27683 MAT Y5=Y5+ROW(Y1,W3+1)-ROW(Y1,W4-W6+1)-ROW(Y1,W3-W4+W6+1)
27686 MAT Y5=Y5-ROW(Y1,W2+W3+1)+ROW(Y1,W4+1)+ROW(Y1,W2+W3-W4+1)
27689 MAT Y5=EXP(Y5 MAX -700)
27692 IF R4=2 THEN 27707
27695 REM Against each case of a later row, a case scores 2 if the pair
27698 REM is discordant and 1 if it is tied
27701 MAT Y6=MUL(W6,2*W1+W2-W6)
27704 RETURN
27707 REM The score is LOG(T!) for T cases, in units of 1E-7
27710 MAT Y6=INT(ROW(Y1,W6+1)*1.0E+7+0.5)
27713 RETURN
27760 REM Take each path through every move of its state, and merge
27763 REM The moves lead to the new states S1, which W2 numbers
27766 MAT S1=ROW(S1,W5)-W6*TRN(SEQ(Y3)=S6)
27769 MAT W2=GRP(S1*Y0)
27772 MAT W1=CUM(GSM(1,W2))
27775 MAT S1=ROW(S1,ROW(ORD(W2),W1))
27778 REM New path number I is old path Y8(I) with the move W3(I)
27781 MAT Y7=ROW(W7,S2)
27784 GOSUB 27860
27787 MAT W3=ROW(CUM(W7)-W7,S2)
27790 MAT W3=ROW(W3,Y8)+Y9
27793 MAT S3=ROW(S3,Y8)+ROW(Y6,W3) MIN R5
27796 MAT S4=MUL(ROW(S4,Y8),ROW(Y5,W3))
27799 REM W4 holds a path's state and score in one number
27802 MAT W4=ROW(W2,W3)*(R5+1)+S3
27805 MAT S4=GSM(S4,W4)
27808 MAT W4=UNQ(W4)
27811 MAT S2=INT((W4+0.5)/(R5+1))
27814 MAT S3=W4-S2*(R5+1)
27817 RETURN
27860 REM Y8 lists each number I as many times as Y7(I) says, and Y9
27863 REM counts those times from 1
27866 MAT A=TOP(Y7)
27869 MAT Y9=SEQ(NRO(Y7)*A)
27872 MAT Y8=INT((Y9-0.5)/A)+1
27875 MAT Y9=Y9-(Y8-1)*A
27878 MAT Y7=Y9<=ROW(Y7,Y8)
27881 MAT Y8=SEL(Y8,Y7)
27884 MAT Y9=SEL(Y9,Y7)
27887 RETURN
