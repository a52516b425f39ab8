"""Seeded programs, each run on the plain path and as machine code, and the two compared.

`python tests/random_programs.py FIRST COUNT` tries more of them than the test suite does.
"""

import random
import re
import sys
from contextlib import ExitStack
from unittest.mock import patch

from random_statements import SET_UP, RandomStatements
from tek4051 import Session
from tek4051.devices import tube
from tek4051.engine import processor
from tek4051.engine.native import costs, frames, hot, lines, region, variables, workspace

CONSTANTS = "0 1 2 3 -1 0.5 0.1 1.0000000000001 0.9999999999999 1E-70 7 PI 90 1.01 2.5 -3".split()
OPERATORS = [*"+-*+-*+-/^", " MIN ", " MAX ", " AND ", " OR ", "=", "<", "=>"]
RELATIONS = ["=", "<>", "<", ">", "<=", "=>"]
FUNCTIONS = "ABS INT SGN SIN COS TAN ATN - NOT SQR FNA FNB INT SGN".split()
TEXTS = ['""', '"a"', '"A"', '"ab"', '"AB{"', '"b1"', '"12"', '"ab["']
# Each changes something that compiled code may have taken for granted.
LATE_CHANGES = [
    "FUZZ 2",
    "FUZZ 12,1E-64",
    "FUZZ 5,0.6",
    "SET DEGREES",
    "SET GRADS",
    "SET NOCASE",
    "DIM V(9)\nDIM V(12)",
    "DIM V(7+F-INT(F/5)*5)\nF=F+1",
    "DIM M(9,12)",
    "DIM M(12,11)",
    "DELETE V\nDIM V(14)\nV=F",
    "MAT V=V*2",
    "MAT W=RND(12)",
    "DELETE D\nDIM D(2)\nD=3",
    "DELETE D\nD=1",
    "MAT D=CON(3)",
    "D=D+1",
    "D=2",
    "E=1\nPRINT MEMORY;\nDELETE E",
    "PRINT MEMORY;",
    "DIM A$(9)",
    "DELETE B$\nDIM B$(30)\nB$=A$",
    "RESTORE\nREAD B,C",
    "RESTORE 12\nREAD V(I),A,M(2,I)",
    "RESTORE 13\nREAD E,V(E),B$,C",
    "RESTORE\nREAD U",
    "RESTORE 14",
    "READ C",
    "B$=STR(I)",
    "C=SUM(W)",
    "IF SUM(W)>B THEN <ahead>",
    "DEF FNA(X)=X*2-C",
    "FIND @5:1\nAPPEND @5:8010,0",
    "FIND @5:2\nAPPEND @5:8010,0",
    "DELETE 8015",
    "GOSUB 8000",
    "GOSUB 8000",
    "ON SIZE THEN 9000",
    "C=1/(I-3)",
    "B=B*1E200*1E108",
    "R=0\nGOSUB 7000",
    "FOR L=1 TO 3",
]
# Every program has one of these in its outer loop, with a statement that shows its effect.
THEMES = [
    "FUZZ 12-10*(I>1.5 AND I<4)\nH=H*2+(C<C*1.001)+(C>C*1.001)",
    "H=H*2+(I<I+1E-13)-(I+1E-13>I)+(0<1E-70)",
    "DELETE D\nIF I<1.5 OR I>4 THEN <+2>\nDIM D(2)\nD=I\nPRINT D;",
    "B=V(I*(1-2*(I=2)))",
    "M(I-7*(I=2),2)=I",
    "DIM M(12,13-I),V(14-2*I MAX 7)\nM=2\nM(3,2)=I\nH=H+V(9 MIN 4*I)",
    "B=RND(1)/(I-2)",
    "FIND @5:1+(I>1.5 AND I<4)\nAPPEND @5:8010,0\nGOSUB 8000",
    "R=0\nGOSUB 7000",
    "GOSUB 6000",
    "FIND @5:1+(I>1.5 AND I<4)\nAPPEND @5:8010,0\nRESTORE 14\nREAD E,A\nH=H*2+A",
    "IF I>1.5 AND I<6 THEN <+2>\nRESTORE\nREAD E,W(I)\nH=H*2+E",
]
MISTAKES = [
    *("DELETE A", "DELETE I", "DELETE A$", "DELETE W", "DIM V(3,4)", "DIM M(20)", "DELETE 4"),
    *("RETURN", "NEXT I", "J=J+1", "OFF SIZE", "GO TO 6999", "STOP", "DELETE 8000,8010"),
    *("A$=CHR(A*60)", "A$=REP(B$,I,J)", "DIM Z(30000)", "FOR D=1 TO 2", "A=ASC(C$)"),
]
FIXED_LINES = """\
1 DIM V(12),W(12),M(12,12),U(3),A$(40),C$(3)
2 DATA 1,2,3,4
3 DEF FNB(B)=FNA(B/2)-B
4 DEF FNA(X)=X+B
5 V=1
6 W=C
7 M=2
8 ON SIZE THEN 9000
9 A$="aB"
10 B$="Ab"
11 C$="b"
12 DATA -0.5,7,1E300
13 DATA 2,5,"ab",8
14 DATA 9
6000 E=MEMORY
6010 H=H+E+1/(I-2)/1E300
6020 RETURN
7000 R=R+1
7010 IF R>I*6 THEN 7040
7020 GOSUB 7000
7030 A=A+1/(R-9)/1000
7040 R=R-1
7050 RETURN
8000 C=C+1
8010 REM
8020 RETURN
9000 PRINT 9000;MEMORY;
9010 RETURN"""
OVERLAYS = ["8010 B=B-1\n8015 A=I\n8016 DATA 1", "8010 IF I>2 THEN 8020\n8012 B=J\n8016 DATA 2"]
MOST_LINES_RUN, ERRORS_PASSED = 3000, 8


class RandomProgram:
    """Nested loops with jumps in every direction, subroutines, and a sprinkling of faults."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.choose = self.random.choice
        self.risk = self.choose([0, 0.005, 0.02])
        self.theme = THEMES[seed % len(THEMES)].split("\n")
        # Two programs in three also have the statements of `random_statements.py`.
        self.extras = RandomStatements(self) if self.chance(2 / 3) else None
        self.model = self.choose([4051, 4051, 4054])
        self.lines = []
        self.loop(0, [])
        self.lines.append("END")
        self.subroutines = []
        for calls in True, False:
            self.subroutines.append(len(self.lines))
            self.block(2, ["I"], calls, most=3)
            self.lines.append("RETURN")
        self.text = self.numbered()

    def chance(self, odds):
        return self.random.random() < odds

    def subscript(self, counters):
        if self.chance(3 * self.risk):
            return self.choose(["I-2", "3-I", "I-J-3", "A", "I+7", "0.49", "12.5", "I*1E19", "Q"])
        return self.choose([*counters * 3, *(f"{c}+0.5" for c in counters), "2", "0.5", "6.49"])

    def place(self, counters):
        one, two = self.subscript(counters), self.subscript(counters)
        return self.choose(["A", "B", "C", f"V({one})", f"M({one},{two})"])

    def string(self):
        return self.choose(["A$", "B$", "C$", self.choose(TEXTS)])

    def number(self, counters, depth=2):
        choose, roll = self.choose, self.random.random()
        if self.chance(self.risk):
            return choose(["Q", "U(2)", "1E300", "8E307", "V", "-8E307", "1E-307", "D", "FNC(1)"])
        if depth == 0 or roll < 0.2:
            return choose([choose(CONSTANTS), choose("ABCIJK"), self.place(counters)])
        left, right = (self.number(counters, depth - 1) for _ in range(2))
        if roll < 0.7:
            operator = choose(OPERATORS)
            if operator == "^" and not self.chance(10 * self.risk):
                return choose([f"({left}^2)", f"(ABS({left})^{right})"])
            return f"({left}{operator}{right})"
        if roll < 0.85:
            return f"({choose(FUNCTIONS)}({left}))"
        return choose(
            [
                f"RND({left} MAX -0.9)",
                "RND(1)",
                f"EXP({left})",
                f"{choose(['LOG', 'LGT'])}({left}{'' if self.risk else ' MAX 0.1'})",
                f"{choose(['ASN', 'ACS'])}(SIN({left}))",
                f"LEN({self.string()})",
                f"POS({self.string()},{self.string()},{left})",
                f"({self.string()}{choose(RELATIONS)}{self.string()})",
            ]
        )

    def condition(self, counters):
        left, right = self.number(counters, 1), self.number(counters, 1)
        if self.chance(0.4):
            right = left + self.choose(["*1.0000000000001", "*0.9999999999999", "*1.001", "+1E-70"])
        return left + self.choose(RELATIONS) + right

    def string_statement(self, counters):
        one, two = self.number(counters, 0), self.number(counters, 0)
        name, text, cut = self.choose(["A$", "B$"]), self.string(), self.choose("012")
        return self.choose(
            [
                f"{name}=SEG({name},1,5)\nC$=SEG({text},{one},2)\n{name}={name}&C$",
                f"{name}=SEG({name},2,4)\n{name}={self.choose([name, 'C$'])}&{name}",
                f"{name}=SEG({text},{one},{two} MIN 8)",
                f"C$=CHR(96+{counters[-1]})\nA=ASC(C$)",
                f'{name}="abcd"\n{name}=REP({self.choose([name, "C$"])},I MIN 3,{cut})',
                f"{name}=STR({one})\nA=VAL({name})+{two}\nIF VAL({name})>1 THEN <ahead>",
                f"C$=STR(INT({one}*9))\nB$=C$&{text}\nV(2)=VAL(B$)",
                f"PRINT {name};",
            ]
        )

    def loop(self, depth, counters):
        name = "I" if self.chance(self.risk) else "IJK"[depth]
        limits = [
            "1 TO 6",
            "1 TO 6.5",
            "6 TO 1 STEP -1",
            "1 TO 2 STEP 0.1",
            "1 TO 4.99999999999999",
        ]
        if depth:
            limits = [*limits[2:], "2 TO 1", f"1 TO {name}+2", "I TO 5", "3 TO I STEP SGN(I-3.3)"]
        self.lines.append(f"FOR {name}={self.choose(limits)}")
        if not depth:
            self.block(1, [name], calls=True, most=3)
            self.lines += self.theme
        self.block(depth + 1, [*counters, name], calls=depth < 2)
        self.lines.append(f"NEXT {name}")

    def block(self, depth, counters, calls, most=4):
        for _ in range(self.random.randint(1, most)):
            roll, number = self.random.random(), self.number(counters)
            if self.chance(3 * self.risk):
                text = self.choose(MISTAKES)
            elif self.extras and self.chance(0.5):
                text = self.extras.statement(counters)
            elif roll < 0.26:
                text = f"{self.place(counters)}={number}"
            elif roll < 0.4:
                text = f"IF {self.condition(counters)} THEN <ahead>\nH=H*3/2+1"
            elif roll < 0.43:
                text = "F=F+1\nIF F<40 AND F/3<>INT(F/3) THEN <back>"
            elif roll < 0.46:
                text = f"GO TO {self.number(counters, 1)} OF <ahead>,<ahead>"
            elif roll < 0.55 and calls:
                text = "GOSUB <last>" if depth > 1 else "GOSUB <first>"
                if self.chance(0.3):
                    text = f"GOSUB {counters[-1]} OF <last>,8000,<last>"
            elif roll < 0.63:
                text = self.string_statement(counters)
            elif roll < 0.7:
                text = self.choose([f"PRINT {number};", f"DRAW {number},I", f"MOVE @32:9,{number}"])
            elif roll < 0.88 or depth > 2:
                text = self.choose(LATE_CHANGES)
                if self.chance(0.4):
                    text = f"IF I<>{self.choose('235')} THEN <+{text.count(chr(10)) + 2}>\n{text}"
            else:
                self.loop(depth, counters)
                continue
            self.lines += text.split("\n")

    def numbered(self):
        def target(hole):
            if hole[1] in ("first", "last"):
                line = self.subroutines[hole[1] == "last"]
            else:
                steps = {"ahead": self.choose([2, 2, 3]), "back": -self.random.randint(1, 3)}
                line = index + (steps.get(hole[1]) or int(hole[1]))
            return str(100 + 10 * min(max(line, 0), len(self.lines) - 1))

        rows = [FIXED_LINES, SET_UP] if self.extras else [FIXED_LINES]
        for index, line in enumerate(self.lines):
            rows.append(f"{100 + 10 * index} " + re.sub(r"<([a-z]+|\+\d)>", target, line))
        return "\n".join(rows)


class Endless(BaseException):
    pass


def snapshot(session):
    """All that a program can have changed. `repr` tells apart any two numbers, and 0 from -0."""
    state = session.machine.state
    variables = state.variables
    lines = {id(statement): line for line, statement in state.program.lines.items()}
    return {
        "transcript": session.transcript,
        "strokes": session.strokes,
        "error": str(session.error),
        "numbers": repr(sorted(variables.numbers.items())),
        "strings": (dict(variables.strings), dict(variables.capacities)),
        "arrays": {n: (a.cells.shape, a.storage.tobytes()) for n, a in variables.arrays.items()},
        "stack": repr(state.stack.frames),
        "rest": (state.random.state, state.line, state.next_line, dict(state.traps)),
        "data": state.data_position,
        "point": repr((state.graphics.point, session.machine.beam)),
        "settings": repr((vars(state.modes), state.whole_arrays.determinant)),
        "functions": {name: lines[id(found[0])] for name, found in state.definitions().items()},
        "memory": (state.free_memory(), dict(variables.first_capacities)),
    }


def outcomes(seed, program, native, reached):
    """Three runs from different starts, each of which goes on past its first few errors.

    Reviews come every few lines, and bound each run. The plain runs fill `reached`, and only those
    lines are compiled.
    """
    rng = random.Random(seed)
    limits = [None, None, None, None, 400_000, 148_000] if program.extras else [None, 200_000, 7900]
    session = Session("none", memory=rng.choice(limits), model=program.model)
    for number, overlay in enumerate(OVERLAYS, 1):
        session.load(overlay)
        session.type(f"FIND @5:{number}", "SAVE @5:")
    session.load(program.text)
    hot_lines, kept = session.machine.processor.hot, rng.choice([1, 1, 1, 0.85])
    known_arrays = hot_lines._profile.known_arrays
    known_arrays.update(rng.choice(["", "DI"]))
    review, lines_run, found = hot_lines.review, 0, []

    def bounded():
        nonlocal lines_run
        lines_run += processor.LINES_BETWEEN_REVIEWS
        # Native code that has gone wrong may never come back, so it is interrupted instead.
        if lines_run > MOST_LINES_RUN and not native:
            raise Endless
        if native:
            review()
        else:
            reached.update(hot_lines._links.take_counts())

    def choose(recent, regions):
        if 0 < (session.machine.line or 0) < 100 or hot_lines.compilations >= 3:
            return set()
        if any(old.is_valid() for old in regions):
            return set()
        known_arrays.update(session.machine.state.variables.arrays)
        share = random.Random(seed)
        wanted = (n for n in session.machine.line_numbers if n in reached or 8000 < n < 9000)
        return {line for line in wanted if line >= 100 and share.random() < kept}

    hot_lines.review, hot_lines._profile.choose = bounded, choose
    session._timeout = 300 if native else None
    for _ in range(3):
        session.type("INIT")
        for name in "ABCDFHIJK":
            session[name] = rng.choice([1, 2, 3, 0.5]) if name > "C" else rng.uniform(-4, 4)
        lines_run = 0
        session.run()
        found.append(snapshot(session))
        for _ in range(ERRORS_PASSED):
            if not session.error or not 100 <= (session.machine.line or 0) < 6000:
                break
            session.type(f"RUN {session.machine.line + 10}")
            found.append(snapshot(session))
        if not native:
            bounded()
    if hot_lines.failure:
        raise hot_lines.failure
    session.close()
    return found, hot_lines.compilations


def compare(seed):
    """How many regions were compiled, or None for a program that runs too long to be tried."""
    program, rng = RandomProgram(seed), random.Random(seed)
    text = program.text
    settings = [
        (processor, "LINES_BETWEEN_REVIEWS", 15),
        (hot, "CREDIT", 10**9),
        (region, "FIRST_FUEL", rng.choice([30, 10_000])),
        (region, "LATER_FUEL", rng.choice([100, 10_000])),
        (region, "CALLS_BETWEEN_CHECKS", rng.choice([50, 10_000])),
        (lines, "FUEL_OVERRUN", rng.choice([5, 10**6])),
        (lines, "MOST_IN_REGISTERS", rng.choice([2, 14])),
        (frames, "MOST_LOADED", rng.choice([1, 3])),
        (frames, "MOST_FRAMES", rng.choice([3, 100, 100])),
        (variables, "SHORTEST_BUFFER", rng.choice([1, 100])),
        (workspace, "QUEUE_LENGTH", rng.choice([2, 7, 100])),
        (tube, "MOST_STORED", rng.choice([30, 10**6, 10**6])),
        (costs, "MOST_OPTIMISED", rng.choice([0, 200, 200])),
    ]
    reached = set()
    with ExitStack() as patches:
        for setting in settings:
            patches.enter_context(patch.object(*setting))
        try:
            expected, _ = outcomes(seed, program, False, reached)
        except Endless:
            return None
        try:
            found, compilations = outcomes(seed, program, True, reached)
        except Exception as error:
            raise AssertionError(f"seed {seed}\n{text}") from error
    for plain, native in zip(expected, found, strict=False):
        wrong = {key: (plain[key], native[key]) for key in plain if plain[key] != native[key]}
        assert not wrong, f"seed {seed}: {str(wrong)[:3000]}\n{text}"
    assert len(found) == len(expected)
    return compilations


if __name__ == "__main__":
    first, wanted = map(int, sys.argv[1:])
    seed, compared, regions = first, 0, 0
    while compared < wanted:
        if compiled := compare(seed):
            compared, regions = compared + 1, regions + compiled
            if compared % 500 == 0:
                print(f"{compared} agree, up to seed {seed}", flush=True)
        seed += 1
    print(f"{compared} programs agree, in {regions} regions, from seeds {first} to {seed - 1}")
