9999 REM OVERLAY: KENDALL'S TAU
27000 REM PURPOSE: Kendall's S and tau between two columns, allowing for
27010 REM ties.
27020 REM METHOD: with the cases sorted on the first column and then the
27030 REM second, the discordant pairs are the inversions of the second.
27040 REM The concordant ones are what remains after the ties.
27050 REM INPUTS: X(N,K); J1,J2 the two columns.
27060 REM OUTPUTS: J3 is S and J4 is tau.
27070 REM VARIABLES: I,J,J0-J9.
27100 MAT I=GRP(COL(X,J1))
27110 MAT J=GRP(COL(X,J2))
27120 J5=N*(N-1)/2
27130 MAT J0=I
27140 GOSUB 27250
27150 J6=J9
27160 MAT J0=J
27170 GOSUB 27250
27180 J7=J9
27190 MAT J0=I*(N+1)+J
27200 GOSUB 27250
27210 MAT J8=IVC(ROW(J,ORD(J0)))
27220 J3=J5-J6-J7+J9-2*J8
27230 J4=J3/SQR((J5-J6)*(J5-J7))
27240 RETURN
27250 REM J9 is the number of pairs tied in J0
27260 MAT J9=GSM(1,J0)
27270 MAT J9=DOT(J9,J9-1)/2
27280 RETURN
