"""Random statements on whole arrays, long strings and strokes, for `random_programs.py`.

Most are right, so that the program goes on. Some meet an unset element, a wrong shape or overflow.
"""

# G1 to G3 are 3 by 3, P3 is a column, the other Ps are lists, and G4 is 3 by 4. MAT gives T1
# and T2 any shape. O1 is too long for MAT's native sums, and O2 for any native statement.
SET_UP = """\
20 DIM G1(3,3),G2(3,3),G3(3,3),G4(3,4),P1(3),P2(3),P3(3,1),P4(3),O1(257),O2(16385)
21 DIM L$(2500),M$(2500)
22 RESTORE 40
23 READ G1,G4,P1,N$
24 MAT G2=G1*C+IDN(3)
25 MAT G3=TRN(G1)*0
26 P2=P1*B
27 P3=A
28 MAT O1=SEQ(257)/7
29 O2=0.1
30 MAT T1=G1
31 T2=2
32 L$=N$&N$
33 L$=L$&L$
34 M$=L$&"Needle 12.5e-1"
35 RESTORE
40 DATA 2,0.1,-1,0.3,0,4,1,7,0.7
41 DATA 1,2,3,4,0.5,-1,2,0,3,3,0.1,9
42 DATA 0.3,-2,5,"the Beam writes {on} the tube, and the TUBE keeps [it] for an hour"
43 DATA "",3,"x",1E308,-0,2
44 DATA "a string that is longer than the seventy-two characters of the default DIM"
45 DATA 1,2,3,4,5,6,7,8,10"""
NAMED = {(3, 3): ["G1", "G2", "G3"], (3, 1): ["P1", "P2", "P3"], (3, 4): ["G4"]}
ODD_ARRAYS = ["U", "T1", "T2", "G4", "P1", "Q", "D", "O1", "O2", "V"]
BINARY = [*"+-*+-*+-/^=<>", " MIN ", " MAX ", " AND ", " OR ", "<=", "=>", "<>"]
UNARY = "- + NOT ABS INT SGN SIN COS TAN ATN SQR EXP".split()
RISKY_UNARY = "LOG LGT ASN ACS".split()
SHAPE_CHANGES = [
    "DELETE T1\nDIM T1(I+1,2)\nT1=I",
    "DELETE T1,T2\nDIM T1(2),T2(I+1)\nT1(2)=I\nT2=1\nH=H+SUM(T2)",
    "DELETE T2\nT2=I",
    "DELETE T2\nDIM T2(3,3)\nT2=G1\nPRINT T2(2,2);MEMORY;",
    "MAT T1=CON(4,3)*I\nDIM T1(2,2)\nT1=T1*2\nDIM T1(12)\nH=H+SUM(T1)",
    "MAT T1=SEQ(8)\nMAT T1=STK(I,2)\nDIM T1(7)\nH=H+T1(5)",
    "MAT T2=STK(T2,T2)\nMAT T2=SUM(T2)/3",
    "MAT T1=I\nT1=T1+1\nMAT T1=T1*P1\nT1=T1+1",
    "DIM G3(9)\nG3(I MAX 1 MIN 9)=I\nDIM G3(3,3)",
    "DIM P2(3,1)",
    "DIM P2(3)",
    "DELETE T1\nDIM T1(16384+(I>2))\nT1=I\nT1=T1*T1\nH=H+SUM(T1)\nMAT T1=P1",
    "DELETE T1\nDIM T1(2),T2(T1(1))",
    "DELETE T1\nDIM T1(2),G3(3,3+(I=4))",
    "DELETE T1,T2\nDIM T1(1,257),T2(1)\nT1=I/3\nT2=T1 MPY O1\nH=H+T2(1)",
    "O2=O2*1.5\nH=H+SUM(O2)",
    "MAT T2=SUM(O1)+TOP(SIN(O1))+DOT(O1,O1)",
    "O1=SIN(O1)\nH=H+SUM(O1)",
    "DELETE G3\nDIM G3(3,3)\nIF I=5 THEN <+2>\nG3=G1",
    "G2=G2*1E150",
    "DELETE C$\nDIM C$(3+I)\nC$=SEG(L$,I,3)\nDIM C$(2)\nDIM C$(3)",
    "DELETE N$\nN$=SEG(L$,1,I)",
    "DELETE N$\nN$=SEG(L$,1,69+I)\nPRINT MEMORY;\nDIM N$(70+I)",
    "DELETE N$,B$\nRESTORE 42\nREAD P2,N$,B$\nB$=CHR(I*40)\nH=H+LEN(N$)",
    "DELETE N$\nRESTORE 44\nREAD N$,G3\nH=H+LEN(N$)",
    "DELETE N$\nN$=STR(1/(I-2))",
    "DELETE N$\nDIM N$(9)\nPRINT MEMORY;\nN$=SEG(L$,I,9)\nDIM N$(I+1)",
]
READS = [
    "RESTORE 40\nREAD G3,A",
    "RESTORE 41\nREAD P3,G2,P2,N$,C$,B",
    "RESTORE 42\nREAD P2,C$\nREAD N$,T2",
    "RESTORE 41\nREAD T1",
    "RESTORE 43\nREAD N$,V(I MAX 1),A$",
    "RESTORE 40\nMAT READ T1(2,I MAX 1),G3,T2(2)",
    "RESTORE 41\nMAT READ T2(3),T2(2,2)",
    "RESTORE 40\nREAD G3,G3,P3",
]
STRINGS = [
    'H=H+POS(M$,"needle",I)+POS(L$,"TUBE",I*40)+POS(M$,C$,I*31)',
    "H=H+POS(M$,L$,I-1)+(L$<M$)+2*(M$=>L$)+4*(L$=M$)",
    "M$=L$\nM$=REP(C$,I*30 MAX 1,2)\nH=H*2+(M$<L$)-(M$>L$)",
    'L$=SEG(L$,2,1100)\nL$=L$&L$\nM$=L$&"7"\nH=H+POS(L$,"hour",900)',
    "M$=SEG(L$,I,2000)\nPRINT LEN(M$);",
    "N$=STR(H*1E-9^I)\nB=VAL(N$)\nPRINT N$;",
    "N$=STR(A/7)\nN$=N$&B$\nH=H+VAL(N$)",
    'H=H+VAL("1.5E3")+VAL("x-.25e 1")',
    'M$=SEG(L$,1,200)\nM$=M$&M$\nM$=M$&M$\nM$=M$&"#7"\nH=H+POS(M$,"#7",I*7)+POS(M$,"#",I)',
    "SET CASE",
]
SETTINGS = [
    "DEF FNA(X)=X+SUM(P1)",
    "DEF FNA(X)=RND(1)-X\nH=H+FNB(I)\nDEF FNA(C)=C*I",
    "DEF FNA(X)=X/(I-2)\nPRINT FNA(1);",
    "DEF FNC(X)=X+MEMORY",
    "DEF FNC(X)=FNA(X)+1\nH=H+FNC(2)",
    "SET RADIANS",
    "SET DEGREES\nROTATE I*30",
    "FUZZ I*3,I/100",
]
PICTURES = ["WINDOW -4,6,-5,5", "VIEWPORT 10,140,-5,90", "SCALE 0.1,0.07", "PAGE", "AXIS", "HOME"]
ON_THE_4054 = ["DASH 5", "DASH 0", "ROPEN 1", "RCLOSE"]


class RandomStatements:
    """A part of `RandomProgram`, whose generator and whose scalar expressions it uses."""

    def __init__(self, program):
        self.program, self.choose, self.chance = program, program.choose, program.chance
        self.counters = []

    def statement(self, counters):
        self.counters = counters
        tables = [SHAPE_CHANGES, SHAPE_CHANGES, READS, STRINGS, SETTINGS]
        if self.chance(0.4):
            return self.choose(self.choose(tables))
        return self.choose([self.stock, self.stock, self.pack, self.mat, self.mat, self.stroke])()

    def number(self):
        return self.program.number(self.counters, self.choose([0, 0, 1]))

    def is_mistake(self):
        return self.chance(3 * self.program.risk)

    def array(self, shape):
        return self.choose(ODD_ARRAYS if self.is_mistake() else NAMED[shape])

    def unary(self):
        return self.choose(RISKY_UNARY if self.is_mistake() else UNARY)

    def stock(self):
        shape = self.choose([(3, 3), (3, 1)])
        a, b = (self.array(shape) if self.chance(0.7) else self.number() for _ in range(2))
        binary = f"{a}{self.choose(BINARY)}({b})"
        sources = [a, binary, binary, binary, f"{self.unary()}({a})", "RND(1)"]
        target = self.array(shape)
        if self.chance(0.1):
            return f"P4={self.array((3, 1))} MAX -0.9\nP2=RND(P4)"
        return f"{target}={self.choose(sources)}\nH=H/2+SUM({target})"

    def pack(self):
        a, b, c = self.program.random.sample(NAMED[3, 3], 3)
        if self.is_mistake():
            a, b, c = (self.choose([a, b, c, *ODD_ARRAYS[:6]]) for _ in range(3))
        return self.choose(
            [
                f"{a}={b} MPY {self.choose([b, c])}",
                f"P3={a} MPY P1",
                f"P2={a} MPY P3",
                f"{a}=TRN({self.choose([a, b])})",
                f"{a}=G1\n{a}(2,2)={self.number()}\n{b}=INV({a})\nH=H+DET",
                "G4=INV(G4)\nPRINT DET;",
            ]
        )

    def mat(self):
        shape = self.choose([(3, 3), (3, 3), (3, 1), (3, 1), (3, 4), (1, 3), ()])
        source = self.expression(shape, self.choose([1, 2, 2, 3]))
        if not shape:
            return f"MAT {self.choose(['T2', 'T1', 'A', 'V(2)', 'G2(2,3)'])}={source}"
        return f"MAT {self.choose([*NAMED.get(shape, []), 'T1', 'T2'])}={source}"

    def expression(self, shape, depth):
        """A MAT expression whose value has this shape, which is () for one number."""
        if self.is_mistake():
            shape = self.choose([(3, 3), (3, 1), (1, 3), ()])
        if depth == 0:
            if not shape:
                return self.choose(["A", "I", "2", "0.5", "0", "V(2)", "PI", "P1(RND(1)*3+0.5)"])
            return f"TRN({self.array((3, 1))})" if shape == (1, 3) else self.array(shape)

        def part(*sizes):
            return self.expression(sizes, depth - 1)

        if self.chance(0.35):
            operands = self.choose([(shape, shape), (shape, ()), ((), shape)])
            a, b = (part(*sizes) for sizes in operands)
            operator, function = self.choose(BINARY), self.unary()
            if operator == "^":
                return f"(ABS({a})^{b})" if self.chance(0.5) else f"({part(*shape)}^2)"
            if self.chance(0.3):
                return f"({function}({'ABS' if function == 'SQR' else '+'}({part(*shape)})))"
            return (
                f"MUL({a},{b})" if operator == "*" and self.chance(0.9) else f"({a}{operator}{b})"
            )
        reduction = self.choose(["SUM", "AVG", "LOW", "TOP"])
        by_column = self.choose(["CUM", "SRT", "ORD", "RNK"])
        forms = {
            (): [
                f"{reduction}({part(3, 4)})",
                f"DOT({part(3, 1)},{part(3, 1)})",
                f"{self.choose(['DET', 'TRC', 'NRO', 'NCO'])}({part(3, 3)})",
                f"SUM(SEL({part(3, 3)},STK(1,I>2,A>0)))",
                f"TOP(EIG(IDN(2)*{part()}))",
            ],
            (3, 1): [
                f"({part(3, 3)}*{part(3, 1)})",
                f"{reduction}({part(3, 3)},{self.choose('12')})",
                f"COL({part(3, 4)},I MIN 4 MAX 1)",
                f"DIA({part(3, 4)})",
                f"STK({part()},{part()},{part()})",
                f"SOL(G1,{part(3, 1)})",
                f"ROW({part(3, 1)},ORD({part(3, 1)}))",
                f"{self.choose(['SEQ', 'ZER', 'CON', 'NRM'])}(3)",
            ],
            (3, 3): [
                f"({part(3, 3)}*{part(3, 3)})",
                f"({part(3, 1)}*{part(1, 3)})",
                f"TRN({part(3, 3)})",
                f"INV(G1+IDN(3)*{part()})",
                f"DIA({part(3, 1)})",
                f"COL({part(3, 4)},STK(4,1,1))",
                f"JOI({part(3, 1)},{part(3, 1)},{part(3, 1)})",
            ],
            (3, 4): [f"JOI({part(3, 3)},{part(3, 1)})", f"SOL(G1,{part(3, 4)})", "IDN(3,4)"],
            (1, 3): [f"ROW({part(3, 3)},2.4)", f"SHP({part(3, 1)},1,3)"],
        }[shape]
        if shape:
            forms += [f"{by_column}({part(*shape)})"]
        return self.choose([*forms, "CON"] if self.is_mistake() else forms)

    def stroke(self):
        verb = self.choose(["MOVE", "DRAW", "DRAW", "RMOVE", "RDRAW"])
        if self.chance(0.25):
            return self.choose(PICTURES + ON_THE_4054 if self.program.model == 4054 else PICTURES)
        if self.chance(0.25):
            return f"{verb} {self.array((3, 1))},{self.array(self.choose([(3, 1), (3, 3)]))}"
        return f"{verb} {self.number()}*{self.choose('139')},{self.number()}*9\nDRAW 2,I"
