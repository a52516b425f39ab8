"""Tape ges7-32k at the keyboard: its examples beside the ROM's, its data tapes, wrong answers."""

import json
import os
import random
import re

import pytest

from small_machine import AGAIN, WAIT, Program, table
from support import FIXTURES
from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.cartridge.bundled import with_subroutines
from tek4051.language.token_writer import write_statement
from tek4051.runtime.program import size_in_bytes

# What the original ROMs showed and drew, run from the exported folder at address 5.
RECORDED = json.loads((FIXTURES / "ges7-32k-on-the-rom.json").read_text())
PAIRS = [(1, 2.5), (2, 1e-7 / 3), (3, -7), (5, 11)]
_ROOM = re.compile(r"(?<=room for )\d+")


@pytest.fixture
def card(tek, tmp_path):
    done = tek("tape", "export", "ges7-32k", folder := tmp_path / "ges7-32k")
    assert done.code == 0 and "warning" not in done.out + done.err
    return folder


@pytest.mark.parametrize("number", range(1, 14))
def test_an_example_shows_and_draws_what_it_did_on_the_rom(number):
    recorded = RECORDED[f"E{number}"]
    session = Session("none", "ges7-32k", memory=32768, arithmetic="4051", timeout=60)
    session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
    shown, expected = session.type(*recorded["keys"]), "\n".join(recorded["screen"])
    assert _ROOM.sub("", shown) == _ROOM.sub("", expected)
    assert [list(stroke) for stroke in session.strokes] == recorded["strokes"]
    # MEMORY leaves out the few bytes of an unfinished statement.
    for ours, real in zip(_ROOM.findall(shown), _ROOM.findall(expected), strict=True):
        assert int(ours) == pytest.approx(int(real), rel=0.01)


def test_the_programs_are_stock_basic_and_take_the_bytes_that_they_do_on_the_rom():
    for number, free in RECORDED["memory after OLD"].items():
        session = Session("ges7-32k", memory=32768)
        session.type(f"FIND {number}", "OLD")
        assert session.type("PRINT MEMORY").split()[-1] == str(free)
        for statement in session.machine.state.program.lines.values():
            assert statement.kind != "call" and not statement.kind.startswith("mat")
            assert size_in_bytes(statement) == 10 + len(write_statement(statement))


def test_a_program_is_joined_with_the_lines_that_it_reaches_and_their_headings():
    subroutines = (
        '100 REM ONE: more words\n110 REM aside\n120 PRINT "GO TO 200"\n130 IF A THEN 150\n'
        "140 RETURN\n150 GOSUB A OF 140,300\n160 GO TO 140\n200 RETURN\n300 RETURN\n"
    )
    assert with_subroutines("10 REM OWN: kept\n20 GOSUB 100\n", subroutines) == (
        '10 REM OWN: kept\n20 GOSUB 100\n100 REM ONE\n120 PRINT "GO TO 200"\n130 IF A THEN 150\n'
        "140 RETURN\n150 GOSUB A OF 140,300\n160 GO TO 140\n300 RETURN\n"
    )


def test_a_flash_drive_serves_the_programs_and_keeps_the_data(card):
    session = Session("none", card, memory=32768)
    session.type("FIND @5:1", "OLD @5:", "RUN", "1", "2", "N", "", "2", "", "7", "4", "N", "Y", "")
    listed = session.type("?")
    assert "15     NEW" in listed and "Menu" not in listed
    assert "Not saved" in session.type("1") and "Not saved" in session.type("", "25")
    assert "saved." in session.type("", "15")
    shown = session.type("", "Y", "", "", "2", "", "15", "N", "N")
    assert re.search(r" 7 +2 +4 +1\n", shown)
    assert session.type("N").endswith("Which program? ")


def test_ges7_reads_what_is_saved():
    program = Program(3)
    program.answer(4, 1, *(f"{x},{y}" for x, y in PAIRS), "N", "Y", 1, 3)
    session = Session("ges7", program.data_tape)
    session.run(3)
    session.type("N", "", "", "2", "3")
    assert session["X"].tolist() == [pytest.approx(pair, rel=1e-11, abs=0) for pair in PAIRS]


def test_what_ges7_saves_is_read():
    program = Program(3)
    session = Session("ges7", program.data_tape)
    session.run(3)
    session.type("N", "", "4", "1", *(f"{x},{y}" for x, y in PAIRS), "N", "Y", "1")
    program.answer("", 2, 1, 1, 1, 2)
    assert program["X"][:4].tolist() == [pytest.approx(pair, rel=1e-11, abs=0) for pair in PAIRS]


def test_a_table_from_tape_put_is_read_by_its_columns_and_without_its_gaps(tek, tmp_path):
    (tmp_path / "a.csv").write_text("dose,soil,crop\n1,clay,5.5\n2,clay,\n4,loam,7\n8,loam,6.1\n")
    tek("tape", "new", tape := tmp_path / "a.tape")
    assert tek("tape", "put", tape, tmp_path / "a.csv", "--file", 1).code == 0
    program = Program(11)
    program.session.insert(tape, external=True)
    shown = program.answer("", "", 2, 1, "?", 1, 3, 1, "N", "N")
    assert " 3 crop\n" in shown and "read as codes" in shown and "for gaps: 1." in shown
    assert program["X"][:3].tolist() == [pytest.approx(row) for row in ([5.5, 1], [7, 4], [6.1, 8])]


def test_the_internal_drive_keeps_data_too():
    files = {1: TapeFile(marked=20), 2: TapeFile(marked=768), 3: TapeFile("LAST")}
    program = Program(1)
    program.session.insert(Cartridge("data", files))
    assert "LAST" in program.answer(2, 1, 7, 4, "N", "Y", 2, "?")
    assert program.answer(9, 2, 1).count("Not saved") == 2
    program.answer(2, 2, "Y", "", "")
    assert "no table" in program.answer(2, 2, 9)
    assert "Rows read: 2" in program.answer(2, 2, 2)
    assert program.session.type("N", "N", "N").endswith(f"back in.\n\n{WAIT}")


def test_the_data_outlast_an_error_of_the_tape():
    program = Program(1)
    program.answer(2, 1, 7, 4, "N", "Y", 2)
    assert "MESSAGE NUMBER 56" in program.session.type("15")
    assert re.search(r" 7 +2 +4 +1\n", program.answer("RUN 9100", 0, "N"))


def test_a_file_that_is_no_whole_table_is_refused():
    files = b"", b"words\r", b"TABLE\r", table(PAIRS)[:-12], table([[1]]), b"TABLE 1 9999\ra|\r|\r"
    program = Program(3, *files)
    program.answer("")
    for number in range(1, len(files) + 2):
        shown = program.answer(2, 1, number)
        shown += program.answer(1, 2) if shown.endswith("for X: ") else ""
        assert "no table" in shown


def test_more_than_memory_holds_is_refused_in_a_sentence():
    rows = table([(n, n % 7) for n in range(300)])
    program = Program(3, rows, rows.replace(b"300 2", b"300 2 1").replace(b"6.0", b"1e+301", 1))
    assert re.search(r"room for only 2[5-9]\d pairs", program.answer(300))
    # The table's size is enough to refuse it, unless rows with gaps may be left out.
    assert "room for only" in program.answer("Y", "", "", 2, 1, 1)
    assert "room for only" in program.answer("Y", "", "", 2, 1, 2, 1, 2)
    program = Program(6)
    assert program.answer("", 400).endswith(f"room for only 0 rankings.\n\n{AGAIN}")
    shown = program.answer("Y", "", "", 340, 1, *[1] * 340)
    assert "room for 1 rankings" in shown and "Memory is full" in shown


def test_a_regression_has_the_same_room_from_a_wide_table_and_in_a_second_run():
    program = Program(11, table([pair * 10 for pair in PAIRS]))
    program.answer("", "")
    room = program["M"]
    program.read()
    assert program["M"] == room >= 500
    program.answer(3, "N", "Y", "", "", "")
    assert program["M"] == room


def test_the_menu_asks_again_if_the_tape_is_not_at_address_5():
    session = Session("ges7-32k", memory=32768)
    session.run(1)
    assert "not at address 5" in session.type("3", "2")
    assert "SPEARMAN" in session.type("1")


def test_an_overflow_is_refused_each_time():
    program = Program(11, table([(1e300, 1), *PAIRS]))
    program.answer("", "")
    assert "too large" in program.read() and "too large" in program.answer("Y", 0, "N")


@pytest.mark.parametrize(
    ("number", "answers", "cause"),
    [
        (3, [1, 1, "1,2"], "two or more cases"),
        (4, [2, 1, "0.7,2", "0.70,3"], "must vary"),
        (5, [3, 1, "1,2,3", "2,1,4", "3,3,5"], "nothing is left"),
        (6, [2, 3, 1, "1,1,1", "2,2,2"], "nothing is ranked"),
        (7, [2, 1, "1.5,2", "2,2"], "whole numbers"),
        (7, [2, 1, "0,2", "0,3"], "no rate varies"),
        (11, ["", "", 1, 1, 5, 2, 5, 3, 5, "Z"], "must vary"),
    ],
)
def test_degenerate_data_are_refused_and_kept_for_correction(number, answers, cause):
    program = Program(number)
    assert cause in program.answer(*answers, "N", "N")
    assert " 1: " in program.answer("Y", "?")


def test_a_row_can_be_changed_or_added():
    program = Program(3)
    shown = program.answer("", 1, "1,2", "3,4", "Z", "Y", 4, 1, "5,6", 3, "7,8", 0, "N")
    assert "from 0 to 3" in shown
    assert program["X"][: int(program["N"])].tolist() == [[5, 6], [3, 4], [7, 8]]


def test_only_a_number_is_taken_for_one():
    program = Program(1)
    wrong = "", "x", "1O", "3,5", "1.2.3", "1-2", "-", ".", "1E", "E5", "1E100", "--1", "1" * 80
    assert program.answer("", 1, *wrong).count("Please type 1 number") == len(wrong)
    program.answer(" +2. ", "-.5e1", "25E-01", "z")
    assert program["X"][: int(program["N"]), 0].tolist() == [2, -5, 2.5]


def test_the_user_keys_dress_the_plot_and_send_it_to_the_plotter():
    program = Program(13, table(PAIRS), plotter=True)
    program.answer("")
    program.read()
    session, drawn = program.session, []
    # With the line and crosses; no line; squares; joined. The first is drawn already.
    for key in 5, 5, 5, 3, 4:
        before = len(session.strokes)
        assert session.press_key(key).endswith("Key: ")
        drawn.append(len(session.strokes) - before)
    assert drawn[1] - drawn[0] == 40 and drawn[4] - drawn[3] == len(PAIRS)
    assert program.answer(1, 2, 1, 8).endswith("Key: ") and program["N"] == 3
    assert len(session.machine.plotter.sheet) > 20
    assert program.answer(9).endswith(AGAIN)


def test_without_a_plotter_the_tube_is_used():
    program = Program(11, table(PAIRS))
    program.answer("", "")
    program.read()
    assert "No plotter" in program.answer(1, 2, "", "", "", "", "Y")
    assert program.session.strokes


ANSWERS = "Y Y N N N 0 1 1 1 1 2 2 2 3 3 4 5 7 Z ? 0.5 -1 1E99 1E-99 x 1,2 2,2 5,1 1,2,3 3,1,2"


@pytest.mark.parametrize("seed", range(int(os.environ.get("SMALL_SEEDS", "1"))))
@pytest.mark.parametrize("number", [3, 6, 11, 13])
def test_no_answer_gives_a_basic_error_or_fills_the_page(number, seed):
    luck = random.Random(f"{number} {seed}")
    rows = [
        [luck.choice([0, 1, 2, 1e300, -1e-300, 1e9 + 0.01]) for _ in range(3)] for _ in range(4)
    ]
    program = Program(number, table(rows), table([(n, n * n % 7, n % 2) for n in range(30)]))
    shown = ""
    for _ in range(120):
        answer = luck.choice(["", "", *ANSWERS.split()])
        # The menu is not under test, and the internal drive holds a write-protected tape.
        answer = "Y" if shown.endswith(AGAIN) else "1" if "internal" in shown[-30:] else answer
        shown = program.answer(answer)
