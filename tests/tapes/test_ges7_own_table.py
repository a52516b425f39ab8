"""T and a number, at either menu, runs a program on the user's table."""

import re

import numpy as np
import pytest
from scipy import stats

from promises.results import TABLES
from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.tape_put import file_for_tape, put

MENU = "Which program? "
NUMBERS = np.genfromtxt(TABLES / "numbers.csv", delimiter=",", names=True)
# For each program: its table, and all that it may ask for.
ANSWERS = {
    "ges7 1": "numbers crop",
    "ges7 2": "counts 1 ill-well",
    "ges7 3": "numbers crop dose",
    "ges7 4": "numbers crop dose",
    "ges7 5": "numbers crop dose water",
    "ges7 6": "ratings 1-5 1",
    "ges7 7": "counts 1 ill well",
    "ges7 8": "numbers dose crop",
    "ges7 9": "numbers dose crop 0.5",
    "ges7 10": "numbers dose crop side",
    "ges7 11": "numbers dose crop",
    "ges7 12": "numbers dose crop side",
    "ges7 13": "numbers dose crop",
    "multivariate 1": "numbers crop dose,water",
    "multivariate 2": "numbers crop,dose,water",
    "multivariate 3": "numbers crop dose water",
    "multivariate 4": "numbers crop dose,water,shade",
    "multivariate 5": "numbers crop dose 2",
    "multivariate 6": "numbers crop dose,water,shade 2",
    "multivariate 7": "numbers crop soil,side n",
    "multivariate 8": "numbers crop soil,side n",
    "multivariate 9": "numbers crop,weeds dose,water",
    "multivariate 10": "numbers crop,weeds dose,water",
    "multivariate 11": "numbers 15 2 2 4 1 20 1",
}


def at_the_menu(*tables, tape="ges7", opened=1):
    cartridge = Cartridge("mine")
    for table in tables:
        put(cartridge, file_for_tape(str(TABLES / f"{table}.csv"))[0])
    session = Session(tape, cartridge, timeout=120)
    session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
    session.machine.external_drive.offered = opened
    session.run(1)
    return session


def turn_pages(session):
    while session.transcript.endswith("Press RETURN to go on. "):
        session.type("")


@pytest.mark.parametrize("name", ANSWERS)
def test_a_program_asks_only_for_what_it_needs(name):
    (tape, program), (table, *answers) = name.split(), ANSWERS[name].split()
    session = at_the_menu(table, tape=tape)
    assert f'your table "{table}"' in session.transcript
    session.type(f"t{program}", *answers)
    turn_pages(session)
    assert re.search(r"again\? .*\[N\] $", session.transcript), session.transcript[-1500:]
    assert not re.search("Please|The example|[Rr]isk", session.transcript)
    assert (session["E0"], session.error) == (0, None)
    assert session.type("").endswith(MENU)


def test_two_names_give_the_regression_and_its_plot_on_one_page():
    session = at_the_menu("numbers")
    assert session.type("t11").endswith("Column for X, the predictor: [1] ")
    page = session.type("dose", "crop").rpartition("\f")[2]
    assert f"Slope {stats.linregress(NUMBERS['dose'], NUMBERS['crop']).slope:.4f}," in page
    assert len(session.strokes) > len(NUMBERS)
    turn_pages(session)
    assert "Standardized residual" in session.type("m", "8", "")


@pytest.mark.parametrize(("program", "result"), [(2, "chi-square"), (7, "trend")])
def test_a_table_of_cases_is_counted(program, result):
    session = at_the_menu("words")
    order = ["low,medium,high"] * (result == "trend")
    report = session.type(f"t{program}", "2", "grade", *order, "side")
    assert "24 cases" in report and result in report


def test_with_no_table_opened_it_lists_them_and_asks():
    session = at_the_menu("counts", "numbers", opened=0)
    listed = session.type("t8")
    assert "File 1, counts, 4 rows: ill, well\nFile 2, numbers, 24 rows: crop," in listed
    assert "does not hold a whole table" in session.type("9")
    assert "of dose and crop, 24 pairs" in session.type("2", "dose", "crop")


def test_with_no_table_at_all_it_says_how_to_open_one():
    session = at_the_menu(opened=0)
    assert "Open a table first" in session.type("t11")
    assert session.type("").endswith(MENU)


def test_a_refusal_offers_other_columns_or_another_table():
    session = at_the_menu("numbers", "counts")
    assert "whole numbers" in session.type("t7", "1", "crop", "dose")
    assert "File 2, counts" in session.type("2")
    assert "374 cases" in session.type("2", "1", "ill", "well")


def test_a_question_mark_lists_the_tables_for_reading_and_for_saving():
    session = at_the_menu("counts", opened=0)
    put(session.machine.external_drive.cartridge, TapeFile("ASCII", "DATA", "notes", b"text\r"))
    listed = session.type("4", "n", "", "", "2", "?")
    assert "File 1, counts" in listed and "notes" not in listed
    assert "File 3 is the first that is free" in session.type("1", "", "", "n", "y", "?")


@pytest.mark.parametrize(
    ("program", "typed", "offered"),
    [
        (8, ["12", "20"], ["r = ", "[20] "]),
        (9, ["0.5", "20", "7"], ["[0.5] ", "[20] ", "R0 = "]),
        (10, ["0.5,0.2", "9,3"], ["[0.5,0.2] ", "n2 = "]),
        (2, ["4", "20.5", "y", "1"], ["[4] ", "N = "]),
        (12, [*[""] * 7, "-1", "", ""], [*["] "] * 7, "Dxx = "]),
    ],
)
def test_a_refused_value_is_not_offered_again(program, typed, offered):
    session = at_the_menu(opened=0)
    session.type(str(program), "n", "", *typed)
    for ending, answer in zip(offered, typed, strict=False):
        assert session.transcript.endswith(ending)
        session.type(answer)


@pytest.mark.parametrize(("tape", "files"), [("ges7", 14), ("multivariate", 12)])
def test_too_little_memory_gets_a_sentence(tape, files):
    for file in range(1, files + 1):
        session = Session(tape, memory=32 * 1024)
        assert "use the tape ges7-32k" in session.run(file)
        assert (session.error, session.waiting) == (None, False)
