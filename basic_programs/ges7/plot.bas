1 REM GES7 PROGRAM 13: X-Y DATA PLOT
2 GO TO 900
4 REM USER KEYS 1 TO 9
5 B4=1
6 GO TO 5310
8 B4=2
9 GO TO 5310
12 B4=3
13 GO TO 5310
16 B4=4
17 GO TO 5310
20 B4=5
21 GO TO 5310
24 B4=6
25 GO TO 5310
28 B4=7
29 GO TO 5310
32 B4=8
33 GO TO 5310
36 B4=9
37 GO TO 5310
100 REM PURPOSE: a plot of pairs, edited and dressed with the user keys.
110 REM METHOD: automatic round scales; the line is that of least
120 REM squares. A key's number can also be typed.
130 REM INPUTS: X(N,2); C1 symbol (0 for none); C2=1 joins the points;
140 REM C3=0 draws the fitted line.
150 REM OUTPUTS: the picture; the slope B and the intercept C.
160 REM VARIABLES: those above, B3, B4 the key, B5 the device, C4=1 if a
170 REM line can be fitted, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="X-Y DATA PLOT (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,18,0
2000 REM INTRODUCTION
2010 PRINT "This program plots pairs of values on automatic scales. The"
2020 PRINT "user keys then edit the data, change the symbol, join the"
2030 PRINT "points and add the least-squares line."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Press a user key (F1 to F9 in the window), or type its"
3020 PRINT "number and RETURN."
3030 PRINT
3040 PRINT "  1  Change, add or delete a pair"
3050 PRINT "  2  List the data"
3060 PRINT "  3  Next symbol: cross, square, triangle, diamond, star,"
3070 PRINT "  none"
3080 PRINT "  4  Join the points, or stop joining them"
3090 PRINT "  5  Show or hide the fitted line"
3100 PRINT "  6  Captions for the axes"
3110 PRINT "  7  Save the data on tape"
3120 PRINT "  8  Draw on the plotter"
3130 PRINT "  9  Finish"
3140 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4060
4030 T$="Blood lead and age"
4040 PRINT
4050 PRINT "The example: blood lead by age, in men not exposed to lead."
4060 K0=2
4070 M$="X|Y|across|up|"
4080 K$="pair"
4090 REM Example: file 27, blood lead and age
4100 E1=27
4110 E2=0
4120 E9=0
4130 C1=1
4140 C2=0
4150 C3=0
4152 REM On the user's table the keys come after M, at the last question
4154 K9=B6=2
4160 GOSUB 16200
4170 RETURN
5000 REM CALCULATION AND REPORT
5010 B5=32
5020 A=1
5030 GOSUB 13000
5040 X$=B$
5050 A=2
5060 GOSUB 13000
5070 Y$=B$
5080 IF B6<>1 THEN 5110
5090 X$="Age (years)"
5100 Y$="Blood lead (ug/dl)"
5105 REM Fit the line, if X varies
5110 GOSUB 5605
5112 IF B0=0 THEN 5156
5116 L$="@ against @, # pairs"
5120 MAT U=STK(2,1,N)
5124 GOSUB 13900
5128 IF C4=0 THEN 5144
5132 L$="Fitted line: slope #, intercept #"
5136 MAT U=STK(B,C)
5140 GOSUB 13900
5144 GOSUB 14850
5148 GOSUB B1 OF 5685
5152 RETURN
5156 REM Warn of one column taken twice, and wait for that to be read
5160 GOSUB 14850
5164 GOSUB W$<>"" AND B6=0 OF 11600
5175 REM Draw, and then obey the keys
5180 GOSUB 5685
5190 IF B6 THEN 26400
5200 IF B5=32 THEN 5230
5210 B5=32
5220 GO TO 5180
5230 PRINT "1 edit  2 list  3 symbol  4 join  5 line  6 captions  ";
5240 PRINT "7 save  8 plotter"
5250 Q$="9 finish.  Press a user key, or type its number:"
5260 A3=1
5270 A4=9
5280 SET KEY
5290 GOSUB 12200
5300 B4=A
5310 SET NOKEY
5320 IF B4=9 THEN 11500
5330 IF B4>2 AND B4<6 THEN 5350
5340 GOSUB 11500
5350 GOSUB B4 OF 18000,5375,5395,5415,5435,5455,5555,5575
5360 GOSUB 5605
5370 GO TO 5180
5375 REM Key 2, list
5380 GOSUB 17900
5390 GOSUB 11600
5392 RETURN
5395 REM Key 3, the next symbol
5400 C1=(C1+1)*(C1<5)
5410 RETURN
5415 REM Key 4, join
5420 C2=NOT(C2)
5430 RETURN
5435 REM Key 5, the line
5440 C3=NOT(C3)
5450 RETURN
5455 REM Key 6, captions
5460 Q$="Caption for the X axis:"
5470 F$=X$
5480 GOSUB 11700
5490 X$=SEG(A$,1,72)
5500 Q$="Caption for the Y axis:"
5510 F$=Y$
5520 GOSUB 11700
5530 Y$=SEG(A$,1,72)
5540 F$=""
5550 RETURN
5555 REM Key 7, save
5560 GOSUB 17600
5570 GOSUB 11600
5572 RETURN
5575 REM Key 8, the plotter
5580 GOSUB 26100
5590 B5=G0
5600 RETURN
5605 REM FIT the line B,C; C4=0 if X is constant
5610 MAT G=COL(X,1)
5620 MAT H=COL(X,2)
5630 GOSUB 26000
5640 C4=O
5650 IF C4=0 THEN 5672
5660 B=O5
5670 C=O4
5672 RETURN
5685 REM DRAW the plot on the device B5
5690 G0=B5
5700 GOSUB 23200
5710 G3=25
5720 G5=C1
5730 GOSUB 25000
5740 IF C2=0 THEN 5760
5750 GOSUB 25500
5760 IF C3 OR C4=0 THEN 6090
5770 O4=C
5780 O5=B
5790 G7=1
5800 GOSUB 25600
5810 REM Far from the origin, a rounded intercept would miss the points,
5820 REM so X is counted from the edge of the frame
5830 B3=0
5840 IF ABS(H1)<(H2-H1)*100 THEN 5900
5850 A=H1
5860 A3=17
5870 A4=10
5880 GOSUB 13300
5890 B3=VAL(B$)
5900 MAT A=AVG(H)+B*AVG(B3-G)
5910 A3=13
5920 A4=6+3*(ABS(H4)>(H5-H4)*100)
5930 GOSUB 13300
5940 L$="Y = "&B$
5950 B$=SEG(" +  - ",1+3*(B<0),3)
5960 L$=L$&B$
5970 A=ABS(B)
5980 GOSUB 13500
5990 G$=L$&" X"
6000 IF B3=0 THEN 6060
6010 B$=SEG(" (X - (X +",1+5*(B3<0),5)
6020 G$=L$&B$
6030 B$=STR(ABS(B3))
6040 G$=G$&B$
6050 G$=G$&")"
6060 O1=61-LEN(G$)*0.9
6070 O2=13.4
6080 GOSUB 25800
6090 GOSUB 23500
6100 IF G0<>32 THEN 6120
6110 PRINT @32,21:0,9.5
6120 RETURN
8000 REM MORE: the plot again, with the keys
8010 A=1
8020 RETURN
9999 REM OVERLAYS GO HERE
