"""Compiled lines meet faults, changes and interruptions, and are compiled only when that pays."""

import gc
import signal
import subprocess
import sys
import threading
import weakref

import pytest

from random_programs import snapshot
from tek4051 import Session
from tek4051.engine.native import jit, profile, region

SUM = "10 S=0\n20 FOR I=1 TO {}\n30 S=S+I\n40 NEXT I"
LONG_STRING = 'DIM A$(9000),B$(9000)|A$="x"|FOR I=1 TO 13|A$=A$&A$|NEXT I'


def numbered(text):
    """Statements parted by bars become lines 10, 20, 30..."""
    return "\n".join(f"{10 * n} {line.strip()}" for n, line in enumerate(text.split("|"), 1))


def ran(text, **options):
    session = Session("none", timeout=10, **options)
    session.load(text)
    session.run()
    return session


def compilations(session):
    return session.machine.processor.hot.compilations


# In each, something happens once the loop has been compiled. Then comes what it must print.
LATE_EVENTS = {
    "an unset element": (
        "DIM A(900)|FOR I=1 TO 800|A(I)=I|NEXT I|FOR I=1 TO 900|S=A(I)|NEXT I",
        "UNDEFINED VARIABLE IN LINE 60",
    ),
    "a negative subscript": (
        "DIM A(5)|FOR I=1 TO 900|A(1-3*(I=800))=I|NEXT I",
        "IN LINE 30 - MESSAGE NUMBER 10",
    ),
    "a column past the last": (
        "DIM A(5,5)|FOR I=1 TO 900|A(1,5+(I=800)/2)=I|NEXT I",
        "IN LINE 30 - MESSAGE NUMBER 10",
    ),
    "overflow": ("X=1|X=X*2|GO TO 20", "SIZE ERROR IN LINE 20 - MESSAGE NUMBER 1"),
    "ON SIZE, which must not draw on RND twice": (
        "ON SIZE THEN 70|K=0|FOR I=1 TO 900|X=RND(1)/(I-INT(I/100)*100)|NEXT I|GO TO 90"
        "|K=K+1|RETURN|PRINT K",
        "9",
    ),
    "a fuzzy less-than": (
        "S=0|FOR I=1 TO 900|S=S+(I<I*(1+1E-13))+(I<I+1)|NEXT I|PRINT S",
        "900",
    ),
    "FUZZ, under which the loop also runs on to 907": (
        "S=0|FOR I=1 TO 900|IF I<800 THEN 50|FUZZ 2|S=S+(1=1.001)|NEXT I|PRINT S",
        "108",
    ),
    "a number that becomes an array": (
        "FOR I=1 TO 900|A=I|IF I<>800 THEN 60|DELETE A|DIM A(2)|NEXT I|PRINT SUM(A)",
        "1800",
    ),
    "a fault inside two GOSUBs": (
        "FOR I=1 TO 900|GOSUB 40|NEXT I|GOSUB 60|RETURN|X=LOG(800-I)|RETURN",
        "IN LINE 60 - MESSAGE NUMBER 23",
    ),
    "MEMORY inside a GOSUB": (
        "M=0|FOR I=1 TO 900|X=I*I+I/2-1|X=X*X+X/2-1|N=MEMORY|GOSUB 100|NEXT I|PRINT N-M|END"
        "|M=MEMORY|X=X*2+X/2-I|RETURN",
        "6",
    ),
    "a smaller DIM": (
        "DIM A(9)|FOR I=1 TO 900|A(9)=I*2+I/2|IF I<800 THEN 60|DIM A(8)|NEXT I",
        "IN LINE 30 - MESSAGE NUMBER 10",
    ),
    "a string that outgrows its buffer, then its DIM": (
        'DIM A$(5000)|A$=""|A$=A$&"abc"|GO TO 30',
        "IN LINE 30 - MESSAGE NUMBER 21",
    ),
    "a new DEF": (
        "DEF FNA(X)=1|S=0|FOR I=1 TO 900|S=S+FNA(I)|IF I<>800 THEN 70|DEF FNA(X)=2|NEXT I|PRINT S",
        "1000",
    ),
    "a line that is deleted": (
        "S=0|FOR I=1 TO 900|S=S+1|IF I<>800 THEN 60|DELETE 30|NEXT I|PRINT S",
        "800",
    ),
    "recursion deeper than native code sees": (
        "D=0|GOSUB 50|PRINT D|END|D=D+1|IF D=5000 THEN 80|GOSUB 50|D=D+1|RETURN",
        "10000",
    ),
    "the end of the DATA": (
        "DATA 1,2,3|FOR I=1 TO 900|IF I>800 THEN 50|RESTORE|READ A,B|NEXT I",
        "IN LINE 50 - MESSAGE NUMBER 34",
    ),
    "a string among the DATA, read in turn and then out of turn": (
        'DATA 1,"X",2|FOR I=1 TO 900|RESTORE|READ A|IF I=800 THEN 70|READ A$|READ B|NEXT I',
        "IN LINE 70 - MESSAGE NUMBER 63",
    ),
    "DATA that is deleted": (
        "DATA 1|DATA 2|S=0|FOR I=1 TO 900|RESTORE|READ A|S=S+A|IF I<>800 THEN 100|DELETE 10"
        "|NEXT I|PRINT S",
        "1000",
    ),
    "recursion without end": ("GOSUB 10", "MEMORY IS FULL"),
}


@pytest.mark.parametrize("event", LATE_EVENTS)
def test_a_compiled_loop_meets(eager, event):
    text, printed = LATE_EVENTS[event]
    native, plain = ran(numbered(text)), ran(numbered(text), optimise=False)
    assert compilations(native) and not compilations(plain)
    assert snapshot(native) == snapshot(plain)
    assert printed in native.transcript


def test_a_frame_outlives_the_line_that_made_it(eager):
    session = ran(numbered("S=0|FOR I=1 TO 2000|S=S+1|IF I<>500 THEN 60|STOP|NEXT I"))
    session.type("20 FOR I=1 TO 9000 STEP 2", "RUN 60")
    assert (session["S"], compilations(session)) == (2000, 2)


def test_rnd_of_minus_one_is_unforeseeable_in_native_code_too(eager):
    text = numbered("DIM A(4000)|FOR I=1 TO 4000|A(I)=RND(-1)|NEXT I")
    first, second = ran(text)["A"], ran(text)["A"]
    assert len({*first, *second}) == 8000
    assert abs(first.mean() - 0.5) < 0.05 and 0 < first.min() < first.max() < 1


def calls_doubling(depth):
    """No jump goes back, yet it takes 2^depth steps."""
    levels = (f"GOSUB {30 * n + 40}|GOSUB {30 * n + 40}|RETURN|" for n in range(depth))
    return "".join(levels) + "RETURN"


@pytest.mark.parametrize(
    "endless",
    ["GO TO 10", "FOR I=1 TO 1E12|NEXT I", calls_doubling(40)],
    ids=["goto", "for", "gosub"],
)
def test_break_stops_native_code(eager, monkeypatch, endless):
    session, run = Session("none"), region.Region.run

    def run_and_break(self, line):
        threading.Timer(0.02, session.machine.signal_break).start()
        monkeypatch.setattr(region.Region, "run", run)
        return run(self, line)

    monkeypatch.setattr(region.Region, "run", run_and_break)
    session.load(numbered(endless))
    assert "PROGRAM INTERRUPTED PRIOR TO LINE" in session.run()


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs an interval timer")
def test_a_signal_is_handled_and_finds_the_variables_up_to_date(eager):
    session = Session("none")
    session.load(numbered("I=0|I=I+1|IF I<N THEN 20"))
    session.type("N=1000", "RUN", "N=1E15")
    previous = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
    try:
        with pytest.raises(KeyboardInterrupt):
            session.run()
    finally:
        signal.signal(signal.SIGVTALRM, previous)
    assert session["I"] > 1000 and session.machine.line in (20, 30)


def test_a_user_key_enters_a_hot_loop_and_returns_to_it(eager):
    session = Session("none", timeout=5)
    session.load(
        "1 GO TO 100\n4 K=I\n5 RETURN\n100 SET KEY\n105 K=0\n110 FOR I=1 TO 5000\n"
        '120 IF I<>3000 THEN 140\n130 PRINT "\a";\n140 NEXT I'
    )
    session.machine.operator.bell = lambda: session.machine.signal_key(1)
    session.run()
    assert (session["K"], session["I"], compilations(session)) == (3000, 5001, 1)


def test_trace_and_step_go_line_by_line_through_compiled_lines(eager):
    session = ran(SUM.format(300))
    assert session.type("SET TRACE", "RUN").count("# 30") == 300
    session.type("SET NORMAL", "GO TO 10")
    for _ in range(5):
        session.machine.step()
    assert (session["S"], compilations(session)) == (3, 1)


def test_editing_a_compiled_loop_takes_effect(eager):
    session = ran("10 S=0\n20 FOR I=1 TO 1000\n30 GOSUB 100\n40 NEXT I\n50 END\n100 S=S+1\n110 RET")
    session.type("105 S=S+2", "RUN")
    assert (session["S"], compilations(session)) == (3000, 2)


def test_append_recompiles_nothing_that_it_leaves_alone(eager):
    session = Session("none")
    session.type("10 T=5", "FIND @5:1", "SAVE @5:")
    session.load(SUM.format(1000) + "\n100 REM")
    session.type("RUN", "FIND @5:1", "APPEND @5:100")
    before = session.machine.processor.lines.compilations
    session.run()
    assert (session.machine.processor.lines.compilations, compilations(session)) == (before + 1, 1)
    assert (session["S"], session["T"]) == (500500, 5)


def test_sessions_on_threads_keep_apart(eager):
    counts, found = [10**6 + n for n in range(4)], {}

    def add_up(count):
        session = ran(SUM.format(count))
        found[count] = session["S"], compilations(session)

    threads = [threading.Thread(target=add_up, args=(count,)) for count in counts]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == {count: (count * (count + 1) / 2, 1) for count in counts}


def test_generated_code_goes_with_its_session(eager, monkeypatch):
    released, release = [], jit._release
    monkeypatch.setattr(jit, "_release", lambda owned: released.append(release(owned)))
    closed, dropped = ran(SUM.format(1000)), weakref.ref(ran(SUM.format(1000)).machine.processor)
    gc.collect()
    assert (len(released), dropped()) == (1, None)
    closed.machine.processor.close()
    assert len(released) == 2


@pytest.mark.parametrize(
    "text, compiled",
    [
        ("S=0|FOR I=1 TO 6000|S=S+I|NEXT I", 0),
        ("S=0|FOR I=1 TO 1E9|S=S+I|IF I=5000 THEN 60|NEXT I|END", 0),
        ("DIM A(2)|FOR I=1 TO 1500|RESTORE|READ A|NEXT I|DATA 1,2", 0),
        ("DIM A(2)|FOR I=1 TO 1E5|RESTORE|READ A|NEXT I|DATA 1,2", 1),
        (f"DIM A(90)|FOR I=1 TO 3000|RESTORE|READ A|NEXT I|DATA {'1,' * 89}1", 1),
        (f"{LONG_STRING}|FOR I=1 TO 20000|X=A$<A$|NEXT I", 1),
        (f"{LONG_STRING}|SET NOCASE|FOR I=1 TO 20000|X=A$<A$|NEXT I", 0),
        (f"{LONG_STRING}|FOR I=1 TO 1E5|B$=A$|B$=A$|B$=A$|B$=A$|B$=A$|B$=A$|B$=A$|NEXT I", 0),
        ("FOR I=1 TO 1E6|SET DEGREES|NEXT I", 1),
        ("FOR I=1 TO 40000|OFF SIZE|NEXT I", 0),
        ("K=0|FOR I=1 TO 1997|S=I+I|NEXT I|K=K+1|IF K<12 THEN 20", 0),
        ("S=0|FOR I=1 TO 1E6|S=S+I|NEXT I", 1),
    ],
)
def test_only_what_will_repay_it_is_compiled(llvm, text, compiled):
    assert compilations(ran(numbered(text))) == compiled


def test_a_line_that_always_faults_is_left_to_the_plain_path(eager, monkeypatch):
    visits, run = [], region.Region.run
    monkeypatch.setattr(region.Region, "run", lambda *given: visits.append(0) or run(*given))
    ran(numbered("ON SIZE THEN 60|FOR I=1 TO 5000|X=I/0+I*I+I*I|NEXT I|END|RETURN"))
    assert 0 < len(visits) < 1000


@pytest.mark.parametrize(
    "set_up, statement",
    [
        ("DIM A(2)|A=1", "MAT B=SUM(A)"),
        ('DIM A$(9E5),B$(9E5)|A$="X"', "B$=A$"),
    ],
)
def test_a_loop_that_comes_to_lose_time_goes_back_to_the_plain_path(eager, set_up, statement):
    session = ran(numbered(f"{set_up}|FOR I=1 TO 3000|{statement}|NEXT I"))
    (compiled,) = regions(session)
    session["A"], session["A$"], saved = [1.0] * 300, "X" * 200_000, compiled.total_saving
    visits, run = [], compiled.run
    compiled.run = lambda line: visits.append(session["I"]) or run(line)
    session.type("RUN 30")
    assert session.error is None and compiled.total_saving < saved
    # It was left soon after it was entered, and entered again ever more rarely.
    assert 2 <= len(visits) <= 8 and visits[1] < 1000


@pytest.mark.parametrize("statement", ['A$="X"', "A$=STR(I)", "READ A$"])
def test_a_deleted_string_gets_its_default_dim_without_a_fault(eager, monkeypatch, statement):
    visits, run = [], region.Region.run
    monkeypatch.setattr(region.Region, "run", lambda *given: visits.append(0) or run(*given))
    session = ran(numbered(f'DATA "X"|FOR I=1 TO 5000|RESTORE|DELETE A$|{statement}|NEXT I'))
    assert 0 < len(visits) < 4 and session.machine.state.variables.capacities == {"A$": 72}


def test_strokes_reach_the_page_while_native_code_runs(eager):
    session, lengths = Session("none"), []
    session.machine.operator.spend = lambda _: lengths.append(len(session.machine.page))
    session.load(numbered("FOR I=1 TO 300|DRAW I/3,9|FOR J=1 TO 1E5|NEXT J|NEXT I"))
    session.run()
    assert compilations(session) and lengths[-1] == 300 and 5 < len(lengths) < 100


def test_without_executable_memory_the_plain_path_carries_on(eager, llvm, monkeypatch):
    def refuse():
        raise OSError(13, "cannot allocate executable memory")

    monkeypatch.setattr(llvm, "check_jit_execution", refuse)
    monkeypatch.setattr(jit, "_llvm", jit._llvm.__wrapped__)
    session = ran(SUM.format(1000))
    assert (session["S"], compilations(session)) == (500500, 0)
    assert "executable" in str(session.machine.processor.hot.failure)


def test_a_short_run_does_not_import_llvmlite_and_a_long_one_can_do_without():
    script = f"""
import sys, tek4051
session = tek4051.Session("none")
session.load({SUM.format("N")!r})
session.type("N=9000", "RUN")
print(any("llvmlite" in name or "native.analysis" in name for name in sys.modules))
sys.modules["llvmlite"] = None
session.type("N=4E5", "RUN")
print(session["S"], type(session.machine.processor.hot.failure).__name__)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr) == (["False", "80000200000.0", "Unavailable"], "")


def long_loop(rounds, first_lines):
    return numbered(f"S=0|FOR I=1 TO {rounds}|{first_lines}{'S=S+I|' * 300}NEXT I")


def regions(session):
    return session.machine.processor.hot._regions


def test_a_long_loop_ends_as_one_region(eager):
    session = ran(long_loop(900, ""))
    assert session["S"] == 300 * 900 * 901 / 2
    assert [(len(one.plan.lines) > 300, one.optimised) for one in regions(session)] == [
        (True, False)
    ]


def test_a_loop_too_long_for_one_region_is_native_throughout(eager, monkeypatch):
    monkeypatch.setattr(profile, "MOST_LINES", 200)
    session = ran(long_loop(900, ""))
    assert len(regions(session)) > 1
    assert all(one.total_saving for one in regions(session))


def test_a_busy_inner_loop_keeps_its_optimised_code(eager):
    session = ran(long_loop(100, "FOR J=1 TO 1E5|S=S+1|NEXT J|"))
    assert session["S"] == 300 * 100 * 101 / 2 + 1e7
    assert all(one.optimised for one in regions(session) if 40 in one.plan.lines)
