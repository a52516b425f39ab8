"""Keys, waits and limits, which the recorded dialogues cannot show."""

import numpy as np
import pytest

from support import error_number
from tek4051 import ListingError, Session

KEYED = '1 GO TO 100\n4 PRINT "K"\n5 RETURN\n80 PRINT "TWENTY"\n81 RETURN\n'


def loaded(text, **options):
    session = Session("none", **options)
    session.load(text)
    return session


def test_variables_go_in_and_come_out_as_numpy_arrays():
    with Session("none") as session:
        session["a"], session["N$"] = [[1, 2], [3, 4]], "Zoë"
        assert session.type("DIM B(3)", "B(2)=SUM(A)", "PRINT N$").endswith("Zoe\n")
        np.testing.assert_array_equal(session["B"], [np.nan, 10, np.nan])
        with pytest.raises(KeyError):
            session["Q"]
        with pytest.raises(ValueError):
            session["A"] = [np.inf]


def test_the_picture_is_lit_where_the_beam_went():
    session = loaded("10 MOVE 0,50\n20 DRAW 130,50")
    session.run()
    lit_rows = np.flatnonzero((session.picture()[..., 1] > 200).any(axis=1))
    assert session.strokes == [(0, 390, 1015, 390)]
    assert len(lit_rows) == 1


def test_a_listing_with_a_bad_line_leaves_the_program_in_memory():
    session = loaded("10 PRINT 1")
    with pytest.raises(ListingError, match="listing:2:4"):
        session.load("10 PRINT 2\n20 )")
    assert session.run() == " 1\n"


def test_user_keys_run_their_lines_when_idle():
    session = loaded(KEYED + "100 END")
    assert [session.press_key(key) for key in (1, 2, 20)] == ["K\n", "", "TWENTY\n"]


def test_a_user_key_ends_an_input_as_it_does_on_the_rom():
    session = loaded(KEYED + '100 SET KEY\n110 INPUT A$\n120 PRINT "GOT";A$')
    session.run()
    assert session.press_key(1) == "\nK\nGOT\n"


def test_a_key_that_is_switched_off_waits_for_the_end_of_the_program():
    session = loaded(KEYED + "100 INPUT A$\n110 PRINT A$")
    session.run()
    assert session.press_key(1) == ""
    assert session.type("X") == "X\nX\nK\n"


def test_wait_lasts_until_a_key_or_break():
    session = loaded(KEYED + '100 SET KEY\n110 WAIT\n120 WAIT\n130 PRINT "END"')
    assert (session.run(), session.waiting) == ("", True)
    assert (session.press_key(1), session.waiting) == ("K\n", True)
    assert session.press_break() == "\nPROGRAM INTERRUPTED PRIOR TO LINE 130 \n"


def test_break_aborts_an_input():
    session = loaded("20 INPUT A")
    session.run()
    assert (session.press_break(), session.waiting) == ("\nPROGRAM ABORTED IN LINE 20 \n", False)


def test_step_runs_one_line_from_where_go_to_points():
    session = loaded("10 PRINT 1\n20 PRINT 2\n30 PRINT 3")
    session.type("GO TO 20")
    session.machine.step()
    assert session.transcript.endswith("20\n 2\n")
    session.machine.step()
    assert session.transcript.endswith(" 2\n 3\n")


def test_pointer_gives_the_joystick_in_user_units():
    session = loaded("10 WINDOW 0,13,0,1\n20 POINTER X,Y,K$")
    session.run()
    session.point(26, 75)
    session.type("q")
    assert (session["X"], session["Y"], session["K$"]) == (pytest.approx(2.6), 0.75, "q")


def test_an_absent_device_is_error_69():
    session = Session("none")
    for line in "PRINT @7:1", "INPUT @7:A", "DRAW @1:1,1", "WBYTE @65:1", "RBYTE A", "POLL A,B;1":
        session.type(line)
        assert error_number(session) == 69


def test_a_program_reads_nothing_from_an_absent_talker_and_the_user_is_told_once(tek, tmp_path):
    path = tmp_path / "tablet.bas"
    path.write_text(
        '10 A$="X"\n20 B$="Y"\n30 FOR T=1 TO 3\n40 INPUT @8:A$,B$,T\n50 NEXT T\n'
        "60 PRINT LEN(A$);LEN(B$);T"
    )
    done = tek("run", path)
    assert (done.code, done.out.split()) == (0, ["0", "1", "4"])
    assert done.err.count("Line 40 read nothing: no device at 8") == 1


def free_memory(session):
    return int(session.type("PRINT MEMORY").split()[-1])


@pytest.mark.parametrize(
    ("lines", "spent"),
    [
        ("10 A=1", 30),
        ("10 A=1|10", 13),
        ("10 A=1|DELETE ALL", 0),
        ("A=1|DELETE A", 13),
        ('A=1|B$="X"|INIT', 26),
        ('10 A$="X"|RUN', 108),
        ("10 DIM A(10),B(2,3),C$(9)", 77),
        ("10 DIM A(10),B(2,3),C$(9)|RUN|DIM A(3)", 229),
        ("10 DEF FNA(X)=X+1.5", 29),
        ('10 PRINT @32,21:-70000,65535;"AB"|20 REM WORDS', 53),
        ("10 GO TO X(2,J) OF 10,20|20 IF A<>SIN(B) THEN 10", 105),
        ("10 FOR I=1 TO 9 STEP 2|20 WBYTE @95,63:1|30 IMAGE 3D", 74),
    ],
)
@pytest.mark.parametrize("memory", [None, 32768])
def test_memory_is_spent_as_was_recorded_on_the_rom(lines, spent, memory):
    session = Session("none", memory=memory)
    session.type(*lines.split("|"))
    assert session.machine.model.free_memory - free_memory(session) == spent


def test_32k_is_the_real_limit_and_the_default_is_not():
    small, large = Session("none", memory=32768), Session("none")
    assert free_memory(small) == free_memory(large) == small.machine.model.free_memory
    for session in small, large:
        session.type("DIM A(3700)", "DIM B(200)")
    assert (error_number(small), error_number(large)) == (39, None)


@pytest.mark.parametrize(
    "text",
    [
        "10 GOSUB 10",
        "10 FOR I=1 TO 2\n20 GO TO 10",
        "10 DIM A(1E9)",
        "10 MAT A=CON(1E6,1E6)",
        "10 DIM A$(1E12)",
    ],
)
def test_runaway_programs_meet_error_39(text):
    session = loaded(text, timeout=60)
    session.run()
    assert error_number(session) == 39


def test_long_lines_load_list_and_run():
    text = f'10 PRI "{"x" * 300}"'
    session = loaded(text)
    assert text in session.type("LIST")
    assert session.run() == "x" * 300 + "\n"


def test_a_gosub_returns_to_its_line_after_append_renumbers_it():
    session = Session("none")
    session.type("10 A=1", "20 A=2", "30 A=3", "FIND @5:1", "SAVE @5:")
    session.load(
        "5 GO TO 110\n100 REM\n110 GOSUB 140\n120 PRINT 7\n130 END\n"
        "140 FIND @5:1\n150 APPEND @5:100\n160 RETURN"
    )
    assert session.run() == " 7\n"


def test_a_trap_follows_its_line_through_renumber():
    session = Session("none")
    session.load("1 ON SIZE THEN 5\n2 STOP\n3 A=1/0\n4 END\n5 T=7\n6 RETURN")
    session.type("RUN", "RENUMBER 100,10,1", "RUN 120")
    assert not session.error and session["T"] == 7


def test_a_sum_that_overflows_keeps_its_sign():
    session = Session("none")
    session.load("1 ON SIZE THEN 6\n2 DIM A(3)\n3 A=-8E307\n4 S=SUM(A)\n5 END\n6 RETURN")
    session.run()
    assert session["S"] < -8.9e307


def test_mat_input_fills_an_array_of_the_size_that_it_has():
    session = Session("none")
    session.type("DIM A(2,2)", "MAT INPUT A", "1,2,3,4")
    assert session["A"].tolist() == [[1, 2], [3, 4]]
