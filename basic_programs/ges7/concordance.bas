100 REM GES7 PROGRAM 6: KENDALL'S COEFFICIENT OF CONCORDANCE
110 REM PURPOSE: how far several rankings of the same objects agree.
120 REM METHOD: W is S, the spread of the objects' rank sums, over the
130 REM most it could be with these ties. To 7 objects, critical values
140 REM of S by Kendall's F approximation with a correction for
150 REM continuity; above, chi-square.
160 REM INPUTS: X(N,K): each of N rows ranks K objects.
170 REM OUTPUTS: W, S, chi-square C and its risk P1; C5 and C1 the
180 REM critical S at 5% and 1%.
190 REM VARIABLES: those above, C2,L,Q,R,S1, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="KENDALL'S COEFFICIENT OF CONCORDANCE (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,17,0
2000 REM INTRODUCTION
2010 PRINT "Kendall's W measures the agreement among several rankings"
2020 PRINT "of the same objects. Each row of your table is one ranking,"
2030 PRINT "and each column one object. Scores will do: they are ranked"
2040 PRINT "for you."
2050 RETURN
3000 REM EXPLANATION
3010 PRINT "Add up the ranks that each object gets. If the rankings"
3020 PRINT "agree, these sums lie far apart; if not, they are much"
3030 PRINT "alike. W is their spread S as a share of the largest"
3040 PRINT "possible, from 0 to 1."
3050 PRINT
3060 PRINT "  H0: the rankings are unrelated."
3070 PRINT "  H1: they agree."
3080 PRINT
3090 PRINT "Up to 7 objects, S is held against critical values. With"
3100 PRINT "more, the risk comes from chi-square."
3110 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 K0=0
4030 M$=""
4040 K$="ranking"
4050 E1=25
4060 E2=0
4070 E9=0
4080 GO TO 16200
5000 REM CALCULATION AND REPORT
5010 DELETE C1,C5
5020 E$="Too few: this needs at least 2 rankings (rows) of 3 "
5030 E$=E$&"objects (columns)."
5040 IF N<2 OR K<3 THEN 10700
5050 MAT R=RNK(TRN(X))-(K+1)/2
5060 MAT Q=SUM(R,2)
5070 MAT S=DOT(Q,Q)
5080 MAT C2=N*DOT(R,R)
5090 E$="Every row is constant, so nothing is ranked."
5100 IF C2=0 THEN 10700
5110 W=S/C2
5120 C=N*(K-1)*W
5130 D=C
5140 D1=K-1
5150 GOSUB 20400
5160 P1=P
5170 PRINT "Rankings = ";N;"   Objects = ";K
5180 MAT U=Q+N*(K+1)/2
5190 U$="Sum of ranks|"
5200 R$=N$
5210 U1=10
5220 GOSUB 13700
5230 GOSUB 11200
5240 PRINT "Kendall's W = ";W
5250 PRINT "Its numerator S = ";S
5260 PRINT "H0: the rankings are unrelated."
5270 IF K>7 THEN 5340
5280 L=0.05
5290 GOSUB 5410
5300 C5=S1
5310 L=0.01
5320 GOSUB 5410
5330 C1=S1
5340 GOSUB 11200
5350 PRINT "Chi-square = ";C;" on ";K-1;" degrees of freedom"
5360 L$="Risk (alpha) in rejecting H0 when it is true: "
5370 IF K>7 THEN 5390
5380 L$="Its risk, a rough guide with so few objects: "
5390 A=P1
5400 GO TO 14600
5410 D0=4
5420 D1=K-1-2/N
5430 D2=(N-1)*D1
5440 P=L
5450 GOSUB 21500
5460 S1=D/(N-1+D)*(N*N*(K*K*K-K)/12+2)+1
5470 B$="H0 cannot be rejected"
5480 IF S<S1 THEN 5500
5490 B$="H0 is rejected"
5500 GOSUB 11200
5510 PRINT USING 5520:100*L,S1,B$
5520 IMAGE "Critical S at ",D,"% = ",FD.D,": ",FA
5530 IF S1<=C2 THEN 5560
5540 E$="So few rankings cannot reach that level, however they agree."
5550 GOSUB 10800
5560 RETURN
9999 REM OVERLAYS GO HERE
