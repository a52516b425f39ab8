100 REM G.E.S. 7, PROGRAM 1: RANKS
110 REM PURPOSE: sorts a list of values and ranks them.
120 REM METHOD: values that tie share the mean of their places.
130 REM INPUTS: X(N,1). OUTPUTS: the ranks R, and the order O.
140 REM VARIABLES: those above, and those of the subroutines.
200 INIT
210 H$="RANKS"
220 GO TO 9000
300 REM THE ANSWERS FOR THE REPORT'S EXAMPLE
310 DATA "Y","Ten values, with ties","10","1"
320 DATA "14","3","27","38","15","21","27","40","15","27","N","N"
1000 REM INTRODUCTION
1010 PRINT "This program sorts your values from the lowest to the"
1020 PRINT "highest and ranks them. It prints the values with their"
1030 PRINT "ranks, first as you gave them and then in order."
1040 RETURN
2000 REM EXPLANATION
2010 PRINT "The rank of a value is its place in the sorted list. Values"
2020 PRINT "that tie share the mean of their places: two that take"
2030 PRINT "places 3 and 4 both have the rank 3.5."
2040 RETURN
3000 REM QUESTIONS: the number of values, then the values
3010 K=1
3020 K1=16
3030 K2=0
3040 K$="value"
3050 M$="X"
3060 GOSUB 11000
3070 GOSUB 11100
3080 RETURN
4000 REM RESULTS: rank the column, and list it both ways
4010 DIM O(N),R(N)
4020 J=1
4030 GOSUB 14350
4040 PRINT " As given"," Rank"," In order"," Rank"
4050 FOR I=1 TO N
4060 PRINT X(I,1),R(I),X(O(I),1),R(O(I));
4070 GOSUB 10950
4080 NEXT I
4090 RETURN
