"""Each kind of statement in a loop, with the native compiler on and off.

A longer run comes first, so that the cost of compiling, which is paid once, is not counted.
"""

from functools import partial
from pathlib import Path

import numpy as np

from tek4051 import Session
from tek4051.session import Recorder

from .measure import fastest, processor_seconds, report

# The length of a timed run with the compiler off, and how many times as long the first run is.
_SECONDS, _WARM_UP = 0.03, 10
_TURNS, _MOST_RETRIES = 3, 8
_CLOSE_RATIO, _MOST_RATIO, _SHOWN = 1.05, 1.1, 3
# Their sizes lie on both sides of the limits of native code.
_ARRAYS = {"P": 3, "D": 300, "U": 16_000, "V": 16_000, "Y": 40_000, "Z": 40_000}
_STRINGS = {"L$": 4000, "Y$": 300_000}
_SET_UP = """\
1 DIM B(3,3),H(12,12),L(40,40),M$(4100),Z$(300100)
2 MAT A=IDN(3)+1
3 MAT G=IDN(12)+1
4 MAT K=IDN(40)+1
5 DEF FNA(X)=X*X
6 DATA 1,2,3,"TEXT"
7 X=1.5
8 A$="1.5E3"
9 ON SIZE THEN 910
10 IMAGE 4D.2D"""
# Bars part the statements of one loop.
STATEMENTS = (
    *("REM", "X=I/2", "P(2)=I", "X=FNA(I)", "X=RND(1)", "X=SIN(X)", "X=I^1.5", "X=MEMORY"),
    *("IF I<0 THEN 900", "GO TO I OF 800", "GOSUB 910", "FOR J=1 TO 1|NEXT J", "X=I/0"),
    *("B=0", "B=A", "B=A+A", "B=SIN(A)", "X=SUM(A)", "B=A MPY A", "B=TRN(A)", "B=INV(A)|X=DET"),
    *("V=U", "V=U+U", "V=U/X", "V=U>1", "X=SUM(U)", "Z=0", "Z=Y+Y", "X=SUM(Y)"),
    *("H=INV(G)", "L=K MPY K", 'CALL "IDN",B', "MAT B=A*A+A", "MAT B=INV(A)", "MAT X=DET(G)"),
    *("MAT X=SUM(D)", "MAT E=EXP(D)", "MAT E=SRT(D)", "MAT V=U*2", "MAT W=ROW(U,1)"),
    *("MAT W=EIG(A)", "MAT W=RND(3)", "MAT W=SUM(CON(300))", "MAT W=ZER(20000)"),
    *("DIM B(3,3)", "DELETE W|DIM W(9)", "DELETE W|DIM W(20000)", "DELETE W$|DIM W$(9)"),
    *("RESTORE|READ X", "RESTORE|READ P,B$", "RESTORE|MAT READ W(3)", "RESTORE|READ @34:X"),
    *("B$=A$&A$", "B$=SEG(L$,9,9)", "M$=L$", "M$=L$|M$=REP(A$,9,1)", "Z$=Y$", "Z$=Y$&A$"),
    *('X=POS(L$,"!",1)', 'SET NOCASE|X=POS(Y$,"!",1)', "X=L$=L$", "SET NOCASE|X=Y$=Y$"),
    *("X=VAL(A$)", "B$=STR(I/7)", "B$=STR(I*1E-305)", "B$=CHR(65)", "Z$=Y$|PRINT LEN(Z$);"),
    *("DEF FNB(X)=X|X=FNB(1)", "SET DEGREES", "SET NOKEY", "FUZZ 9", "ON SIZE THEN 910"),
    *("PRINT I;", "PRINT USING 10:X", "X=I/2|PRINT X;", "B$=STR(I)|PRINT B$", "MAT PRINT P;"),
    *("MOVE X,9", "PAGE|DRAW X,9", "PAGE|RDRAW P,P", "MOVE @32:X,9", "MOVE X,9|PRINT A$;"),
    *("WINDOW 0,I,0,9", "ROTATE X", "PAGE|AXIS", "GIN X,W", "HOME", "INPUT @32:X,W"),
)


def _session(statements: str, optimise: bool) -> Session:
    recorder = Recorder(write=len, keep_strokes=False)
    session = Session("none", optimise=optimise, recorder=recorder, timeout=60)
    body = (f"{110 + n} {text}" for n, text in enumerate(statements.split("|")))
    ending = "800 NEXT I", "900 END", "910 RETURN"
    session.load("\n".join([_SET_UP, "100 FOR I=1 TO N", *body, *ending]))
    for name, size in _ARRAYS.items():
        session[name] = np.linspace(0.5, 2, size)
    for name, length in _STRINGS.items():
        session[name] = "Some text " * (length // 10)
    return session


def _run(session: Session, rounds: int) -> None:
    session["N"] = rounds
    session.run()
    if session.error:
        raise session.error


def _ratio(statements: str) -> float:
    """The time with the compiler on, over that with it off."""
    with _session(statements, True) as on, _session(statements, False) as off:
        _run(off, rounds := 1)
        while (taken := processor_seconds(partial(_run, off, rounds))) < _SECONDS / 4:
            rounds *= 4
        rounds = max(int(rounds * _SECONDS / taken), 1)
        _run(on, _WARM_UP * rounds)
        runs = [partial(_run, session, rounds) for session in (on, off)]
        best = fastest(runs, _TURNS, processor_seconds)
        # Noise only adds time, so a close result gets more turns for each side to reach its best.
        for _ in range(_MOST_RETRIES):
            if best[0] > _CLOSE_RATIO * best[1]:
                best = list(map(min, best, fastest(runs, _TURNS, processor_seconds)))
    return best[0] / best[1]


def benchmark(_folder: Path) -> None:
    """Time every loop, and report those that gain least."""
    ratios = {statements: _ratio(statements) for statements in STATEMENTS}
    for statements in sorted(ratios, key=ratios.__getitem__, reverse=True)[:_SHOWN]:
        work, ratio = f"`{statements.replace('|', '`, `')}`", ratios[statements]
        figures = f"{ratio:.2f} of its time with the compiler off"
        report(work, figures, f"at most {_MOST_RATIO}", ratio <= _MOST_RATIO)
    faster = sum(ratio <= 0.5 for ratio in ratios.values())
    report(f"The other {len(ratios) - _SHOWN} loops", f"lower ratios; {faster} take half or less")
