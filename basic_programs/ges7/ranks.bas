100 REM GES7 PROGRAM 1: RANKS
110 REM PURPOSE: sorts a list and ranks it.
120 REM METHOD: equal values share the mean of the places they fill.
130 REM INPUTS: X(N,1).
140 REM OUTPUTS: R ranks, S sorted values, S1 their ranks.
150 REM VARIABLES: those above, M the number of different values, and
160 REM the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="RANKS (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,0
2000 REM INTRODUCTION
2010 PRINT "This program puts your values in rising order and gives"
2020 PRINT "each its rank. It prints four lists: the values as you gave"
2030 PRINT "them, their ranks, the sorted values, and their ranks."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "The rank of a value is its place in the sorted list: 1 for"
3020 PRINT "the smallest, N for the largest. Most distribution-free"
3030 PRINT "statistics start from ranks."
3040 PRINT
3050 PRINT "Equal values share a rank, the mean of the places they"
3060 PRINT "fill. Two values tied for third and fourth place both get"
3070 PRINT "3.5."
3080 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4060
4030 PRINT
4040 PRINT "The example: ten values from the report, some of them"
4050 PRINT "equal."
4060 K0=1
4070 REM Words may be ranked, in an order that the user gives
4080 K1=1
4090 M$="Value|"
4100 K$="value"
4110 REM Example: file 21, values with ties
4120 E1=21
4130 E2=0
4140 E9=0
4150 GOSUB 16200
4160 RETURN
5000 REM CALCULATION AND REPORT
5010 MAT S=COL(X,1)
5020 MAT R=RNK(S)
5030 MAT S1=SRT(R)
5040 MAT S=SRT(S)
5050 IF B0=2 THEN 5230
5060 MAT M=NRO(UNQ(S))
5070 L$="Ranks of @: # values, all different"
5080 IF M=N THEN 5110
5090 L$="Ranks of @: # values, # different. Equal ones share the "
5100 L$=L$&"mean of their ranks."
5110 MAT U=STK(1,N,M)
5120 GOSUB 13900
5130 GOSUB 14250
5140 MAT U=JOI(X,R,S,S1)
5150 U$="Value|Rank|Sorted|Rank|"
5160 R$=""
5170 U1=10
5180 REM A report stops at 1000 rows, which is more than anyone reads
5190 U9=1000
5200 GOSUB 13800
5210 IF N<=1000 OR B0=0 THEN 5230
5220 PRINT "--save FILE.csv and --json give every rank."
5230 RETURN
9999 REM OVERLAYS GO HERE
