import pytest

from support import error_number
from tek4051 import Session


def printed(*lines, **options):
    session = Session("none", **options)
    return [session.type(line) for line in lines][-1].split("\n")[1].strip()


def test_doubles_are_the_default():
    assert printed("PRINT INT(2.9*10)") == "29"
    assert printed("PRINT INT(2.9*10)", arithmetic="double") == "29"
    assert printed("PRINT INT(2.9*10)", arithmetic="4051") == "28"


def test_an_unknown_arithmetic_is_refused():
    with pytest.raises(ValueError, match="'double' or '4051'"):
        Session("none", arithmetic="single")


def test_a_hot_loop_stays_in_48_bits():
    session = Session("none", arithmetic="4051")
    session.load("10 S=0\n20 FOR I=1 TO 60000\n30 S=S+0.1\n40 NEXT I")
    session.run()
    assert 5999.999999 < session["S"] < 5999.9999999


@pytest.mark.parametrize(
    "lines",
    [
        ["INPUT X", "2.9"],
        ['X=VAL("2.9")'],
        ["1 DATA 2.9", "READ X"],
        ["FIND @5:1", "PRINT @5:2.9", "FIND @5:1", "INPUT @5:X"],
        ["1 X=2.9", "FIND @5:1", "SAVE @5:", "FIND @5:1", "OLD @5:", "RUN"],
    ],
)
def test_a_number_is_cut_however_it_comes_in(lines):
    assert printed(*lines, "PRINT INT(X*10)", arithmetic="4051") == "28"


def test_an_overflow_within_an_expression_is_an_error():
    session = Session("none", arithmetic="4051")
    session.type("X=8E307+8E307-8E307")
    assert error_number(session) == 1
    assert session["X"] == pytest.approx(9.884656743e306)


def test_authentic_sets_arithmetic_memory_and_speed_and_a_named_option_outweighs_it(
    tek, monkeypatch
):
    slept = []
    monkeypatch.setattr("time.sleep", slept.append)
    keys = "10 PRINT INT(2.9*10)\n20 DIM A(5000)\nRUN\n"
    done = tek("console", "--tape", "none", "--authentic", keys=keys)
    assert " 28\n" in done.out and "NUMBER 39" in done.out and slept
    slept.clear()
    others = "--arithmetic", "double", "--memory", "1m", "--speed", "fast"
    done = tek("console", "--tape", "none", "--authentic", *others, keys=keys)
    assert " 29\n" in done.out and "NUMBER 39" not in done.out and not slept


def test_gin_reads_the_beam_s_place_as_a_literal_is_read():
    # The digits are the ROM's.
    lines = "1 WINDOW -1,77,0,50", "2 VIEWPORT 7,123,24,78", "3 PRINT @32,21:20,17", "4 GIN X,Y"
    last_bits = "PRINT X-INT(X*2^20)/2^20;Y-INT(Y*2^20)/2^20"
    assert printed(*lines, "RUN", last_bits, arithmetic="4051") == "8.471243973E-8 7.276181009E-7"


EXAMPLES = [*(("ges7", n) for n in range(1, 14)), *(("multivariate", n) for n in range(1, 12))]


@pytest.mark.parametrize(("tape", "program"), EXAMPLES)
def test_every_example_runs_in_48_bits(tape, program):
    session = Session(tape, arithmetic="4051", timeout=60)
    menu = session.run(1).rpartition("\n")[2]
    shown = session.type(f"E{program}")
    while not shown.endswith(menu):
        assert session.error is None and not session["E0"], shown
        shown = session.type("")
