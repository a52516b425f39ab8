100 REM GES7 PROGRAM 5: KENDALL'S PARTIAL RANK CORRELATION
110 REM PURPOSE: the association of X and Y with a third variable Z held
120 REM fixed.
130 REM METHOD: (Txy-Txz*Tyz)/SQR((1-Txz^2)*(1-Tyz^2)), from three taus.
140 REM INPUTS: X(N,3), with Z last.
150 REM OUTPUTS: T the partial tau; T1, T2, T3 are Txy, Txz, Tyz.
160 REM VARIABLES: those above, and the overlays'.
900 INIT
910 B0=0
1000 REM TEK4051 STATS ENTERS HERE, WITH THE DATA IN MEMORY
1010 H$="KENDALL'S PARTIAL RANK CORRELATION (G.E.S. 7)"
1020 B2=0
1030 FIND 15
1040 APPEND 9999,0
1050 GO TO 10200
1060 DATA 16,19,0
2000 REM INTRODUCTION
2010 PRINT "This coefficient measures the association between X and Y"
2020 PRINT "when a third variable Z, which may drive both, is held"
2030 PRINT "fixed. All three must be at least ordinal."
2040 RETURN
3000 REM EXPLANATION
3010 PRINT "Two variables can move together only because each follows a"
3020 PRINT "third. The partial tau starts from Kendall's tau for each"
3030 PRINT "of the three pairs, and keeps the part of the link between"
3040 PRINT "X and Y that Z does not account for."
3050 PRINT
3060 PRINT "The report gives no test, as the sampling distribution of"
3070 PRINT "the coefficient was not known."
3080 RETURN
4000 REM QUESTIONS
4010 GOSUB 12000
4020 IF B6<>1 THEN 4080
4030 PRINT
4040 PRINT "The example: urinary kallikrein (uk) and plasma renin"
4050 PRINT "activity (pra) at five times, with urinary sodium (una)"
4060 PRINT "held fixed."
4070 GO TO 4090
4080 IF B6 THEN 4090
4085 PRINT "Give Z, the variable held fixed, last."
4090 K0=3
4100 REM Words may be ranked, in an order that the user gives
4110 K1=1
4120 M$="X|Y|Z|the first variable|the second|the one held fixed|"
4130 K$="case"
4140 REM Example: file 24, kallikrein, PRA and sodium
4150 E1=24
4160 E2=0
4170 E9=0
4180 GOSUB 16200
4190 RETURN
5000 REM CALCULATION AND REPORT
5005 REM Refuse fewer than 3 cases, or a constant column
5010 A=3
5020 GOSUB 15100
5030 GOSUB 14900
5035 REM Tau between each two of the columns
5040 J1=1
5050 J2=2
5060 GOSUB 27100
5070 T1=J4
5080 J2=3
5090 GOSUB 27100
5100 T2=J4
5110 J1=2
5120 GOSUB 27100
5130 T3=J4
5140 E$="Z puts the cases in just the same order as X or Y, or the "
5150 E$=E$&"reverse, so nothing is left when it is held fixed."
5160 IF 1-(ABS(T2) MAX ABS(T3))<1.0E-15 THEN 10700
5170 T=(T1-T2*T3)/SQR((1-T2*T2)*(1-T3*T3))
5180 L$="Kendall's partial rank correlation of @ and @, with @ held "
5190 L$=L$&"fixed, # cases"
5200 MAT U=STK(1,2,3,N)
5210 GOSUB 13900
5220 L$="Partial tau = #, where the simple tau is #"
5230 MAT U=STK(T,T1)
5240 GOSUB 13900
5250 PRINT "The 1982 report gives no test for this coefficient."
5260 GOSUB 14250
5270 GOSUB 14850
5280 PRINT "Txy = ";T1
5290 PRINT "Txz = ";T2
5300 PRINT "Tyz = ";T3
5310 PRINT
5320 PRINT "Partial tau, Txy.z = ";T
5330 RETURN
9999 REM OVERLAYS GO HERE
