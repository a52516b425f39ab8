1 GO TO 200
3 REM USER KEYS 1 TO 9. A key ends the INPUT that is waiting for it.
4 B4=1
5 RETURN
8 B4=2
9 RETURN
12 B4=3
13 RETURN
16 B4=4
17 RETURN
20 B4=5
21 RETURN
24 B4=6
25 RETURN
28 B4=7
29 RETURN
32 B4=8
33 RETURN
36 B4=9
37 RETURN
100 REM G.E.S. 7, PROGRAM 13: X-Y DATA PLOT
110 REM PURPOSE: a plot of pairs, edited and dressed with the user keys.
120 REM METHOD: round scales; the line is that of least squares.
130 REM INPUTS: X(N,2). OUTPUTS: the picture; slope B and intercept C.
140 REM VARIABLES: B4 the key; C1 the symbol, and S$ its outline; C2=1
150 REM joins the points; C3=1 shows the line.
200 INIT
210 H$="X-Y DATA PLOT"
220 GO TO 9000
300 REM THE ANSWERS FOR THE EXAMPLE, which has the data of program 11
310 DATA "Y","Blood lead by age, in men not exposed","13","1"
320 DATA "2.5,11.03","7.5,15.87","12.5,15.87","17.5,17.22","22.5,19.05"
330 DATA "27.5,18.73","32.5,19.92","37.5,21.19","42.5,20.95"
340 DATA "47.5,23.73","52.5,23.3","57.5,22.06","67.5,23.49","N","N"
400 REM THE SYMBOLS: cross, square, triangle, diamond, star and none.
410 REM Each two digits are a corner, across and up; 55 is the centre.
420 DATA "5159551595","2282882822","12925912","5195591551"
430 DATA "5159551595552288552882","none"
1000 REM INTRODUCTION
1010 PRINT "This program plots pairs of values on automatic scales. The"
1020 PRINT "user keys then edit the data, change the symbol, join the"
1030 PRINT "points, and show or hide the least-squares line."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "At the plot, press a user key or type its number."
2020 PRINT "1  Change, add or delete a pair"
2030 PRINT "2  List the data"
2040 PRINT "3  Take the next symbol"
2050 PRINT "4  Join the points, or stop joining them"
2060 PRINT "5  Hide the line, or show it"
2070 PRINT "6  Give the axes their captions"
2080 PRINT "7  Save the data on tape"
2090 PRINT "8  Draw on the plotter"
2100 PRINT "9  End"
2110 RETURN
3000 REM QUESTIONS: the number of pairs, then the pairs
3010 K=2
3020 K1=0
3030 K2=0
3040 K$="pair"
3050 M$="XY"
3060 X$="X"
3070 Y$="Y"
3080 S$=""
3090 GOSUB 11000
3100 GOSUB 11100
3110 RETURN
4000 REM RESULTS: draw the plot, obey a key, and draw it again
4010 C1=1
4020 C2=0
4030 C3=1
4040 G3=1
4050 U2=32
4060 GOSUB 5000
4070 PRINT @32,21:0,9
4080 IF E THEN 4270
4090 PRINT @32,21:0,93.5
4100 PRINT "1=Edit 2=List 3=Symbol 4=Join 5=Line 6=Captions 7=Save ";
4110 PRINT "8=Plotter 9=End";
4120 PRINT @32,21:0,6
4130 PRINT "Key: ";
4140 B4=0
4150 SET KEY
4160 INPUT A$
4170 SET NOKEY
4180 GOSUB 10840
4190 B4=B4 MAX POS("123456789",A$,1)*(LEN(A$)=1)
4200 GOSUB B4+1 OF 4300,4340,4400,4500,4600,4700,18900,13000,4800
4210 IF B4<9 THEN 4050
4270 RETURN
4300 REM ANY OTHER ANSWER: explain the keys, and wait
4310 GOSUB 2000
4320 GOSUB 10800
4330 RETURN
4340 REM KEY 1: correct the data, or delete a pair
4345 Q$="Change or add pairs (1), or delete one (2)?"
4350 A4=2
4355 GOSUB 10200
4360 GOSUB A OF 11700,4900
4365 RETURN
4400 REM KEY 2: list the data, and wait
4410 GOSUB 11900
4420 GOSUB 10800
4430 RETURN
4500 REM KEY 3: the next symbol
4510 C1=1+C1*(C1<6)
4520 RETURN
4600 REM KEY 4: join the points, or stop
4610 C2=1-C2
4620 RETURN
4700 REM KEY 5: hide the line, or show it
4710 C3=1-C3
4720 RETURN
4800 REM KEY 8: draw on the plotter, if there is one
4810 GOSUB 18250
4820 GOSUB 1+(U2=1) OF 10800,5000
4830 RETURN
4900 REM DELETE A PAIR, but not the only one
4910 Q$="Which pair (0 for none)?"
4915 A3=0
4920 A4=N*(N>1)
4925 GOSUB 10300
4930 IF A=0 THEN 4980
4940 FOR I=A TO N
4950 X(I,1)=X(I+1 MIN N,1)
4955 X(I,2)=X(I+1 MIN N,2)
4960 NEXT I
4970 N=N-1
4980 RETURN
5000 REM DRAW THE PLOT ON DEVICE U2
5010 RESTORE 420
5020 FOR I=1 TO C1
5040 READ S$
5050 NEXT I
5060 REM Scale both axes; then draw them and the points
5070 GOSUB 18000
5080 FOR J=1 TO 2
5090 GOSUB 18100
5100 NEXT J
5110 GOSUB 18300
5120 IF C2=0 THEN 5170
5130 MOVE @U2:X(1,1),X(1,2)
5140 FOR I=1 TO N
5150 DRAW @U2:X(I,1),X(I,2)
5160 NEXT I
5170 IF C3=0 OR L0(1)=H0(1) THEN 5260
5180 REM Fit the line, name it and draw it
5190 GOSUB 19000
5200 PRINT @U2,21:24,90
5210 PRINT @U2:"Intercept = ";C;"  Slope = ";B;
5220 G1=C
5230 G2=B
5240 G=1
5250 GOSUB 18700
5260 RETURN
6000 REM MARK POINT I WITH THE SYMBOL S$
6010 IF S$="none" THEN 6120
6020 FOR J=1 TO LEN(S$) STEP 2
6030 B$=SEG(S$,J,2)
6040 A=INT(VAL(B$)/10)
6050 G1=X(I,1)+(A-5)*(H1(1)-L1(1))/450
6060 G2=X(I,2)+(VAL(B$)-10*A-5)*(H1(2)-L1(2))/300
6070 IF J>1 THEN 6100
6080 MOVE @U2:G1,G2
6090 GO TO 6110
6100 DRAW @U2:G1,G2
6110 NEXT J
6120 RETURN
