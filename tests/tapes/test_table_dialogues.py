"""Tables from the data tape, as the dialogues take them."""

import numpy as np
import pytest
from scipy import stats

from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.tape_put import put

GAP = 1e301
KENDALL, SPEARMAN, CONTINGENCY, REGRESSION = 4, 3, 2, 11
MULTIPLE, POLYNOMIAL, ETA = 1, 5, 7
LEVELS = [[2, 1.2], [3, 2.1], [1, 3.1], [2, 0.5], [3, 1.9], [1, 2.9], [3, 3.0]]
# The first release coded words by their spelling.
BY_SPELLING = "|level=1=high|level=2=low|level=3=medium|"
WIDE = np.random.default_rng(5).integers(1, 50, (9, 6)).tolist()
WIDE_NAMES = "y|blood pressure|a-b|2019|x1|x2|"


def started(program, tape="ges7", names=None, rows=None, words="|"):
    cartridge = Cartridge("mine")
    if names:
        records = [f"TABLE {len(rows)} {len(rows[0])}", names, words]
        records += [" ".join(map(str, row)) for row in rows]
        put(cartridge, TapeFile("ASCII", "DATA", "mine", "\r".join([*records, ""]).encode()))
    session = Session(tape, cartridge, timeout=60)
    session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
    session.run(1)
    session.type(str(program))
    return session


def from_tape(*arguments):
    session = started(*arguments)
    session.type("n", "", "", "2", "1")
    return session


def words_of(text):
    return " ".join(text.split())


@pytest.mark.parametrize("order", ["low,medium,high", "2 3 1", "LOW, med, 1"])
def test_words_are_ranked_in_the_order_that_the_user_gives(order):
    session = from_tape(SPEARMAN, "ges7", "level|score|", LEVELS, BY_SPELLING)
    assert "1=high 2=low 3=medium" in words_of(session.type("1"))
    assert "each word" in session.type("", "low,low,high")
    assert "level, from 1 up: low, medium, high" in session.type(order, "2", "n", "n")
    ranks = [{2: 1, 3: 2, 1: 3}[row[0]] for row in LEVELS]
    assert session["R"] == pytest.approx(stats.spearmanr(ranks, [r[1] for r in LEVELS])[0])


def test_an_order_is_saved_with_the_table():
    session = from_tape(KENDALL, "ges7", "level|score|", LEVELS, BY_SPELLING)
    session.type("1", "2,3,1", "2", "n", "y", "2")
    first = session["X"]
    session.run(KENDALL)
    assert "lowest first" not in session.type("n", "", "", "2", "2", "1", "2", "n", "n")
    assert session["X"].tolist() == first.tolist()


def test_words_are_refused_where_numbers_are_needed():
    rows = [[*row, n] for n, row in enumerate(LEVELS)]
    session = started(REGRESSION, "ges7", "level|score|age|", rows, BY_SPELLING)
    assert "X, the predictor: [2]" in session.type("", "", "", "", "", "2", "1")
    assert "level holds words" in session.type("level")
    session.type("age", "score")
    assert session["N$"] == "age|score|"


def test_a_gap_costs_a_row_only_where_its_column_is_used():
    rows = [[1, 2, 5], [2, 1, GAP], [3, 5, 1], [4, 4, GAP], [5, 7, 2]]
    session = from_tape(KENDALL, "ges7", "a|b|c|", rows)
    assert "missing" not in session.type("a", "b", "n", "n")
    assert session["N"] == 5
    session = from_tape(KENDALL, "ges7", "a|b|c|", rows)
    session.type("a", "c", "n")
    assert "missing value: 2 rows (rows 2, 4)" in session.type("n")
    assert session["X9"].tolist() == [1, 3, 5]


@pytest.mark.parametrize("words", ["|", "|column 1=0=LABEL|"], ids=["unmarked", "marked"])
def test_row_numbers_from_r_are_not_offered(words):
    rows = [[1, 2, 5], [2, 1, 3], [4, 5, 1], [7, 4, 4]]
    session = from_tape(KENDALL, "ges7", "column 1|y|x|", rows, words)
    session.type("", "")
    assert session["N$"] == "y|x|"


def test_a_zero_in_a_marked_column_is_shown_as_a_number():
    rows = [[0, 1.5, 4], [10, 2.5, 3], [20, 4.5, 9]]
    session = from_tape(MULTIPLE, "multivariate", "dose|y|x|", rows, "|dose=0=CLASS|")
    assert "1 0 1.5 4 2 10" in words_of(session.transcript)


def test_a_column_called_all_that_is_no_total_is_counted():
    counts = [[20, 9, 14], [11, 18, 25]]
    session = started(CONTINGENCY, "ges7", "none|some|all|", counts)
    session.type("n", "", "T", "", "2", "1", "n", "n")
    assert session["C1"] == pytest.approx(stats.chi2_contingency(counts)[0])


@pytest.mark.parametrize("words", ["|", "|Total=0=TOTAL|"], ids=["unmarked", "marked"])
def test_a_column_of_totals_is_not_counted(words):
    session = started(CONTINGENCY, "ges7", "mild|severe|Total|", [[20, 9, 29], [11, 18, 29]], words)
    assert "Total holds" in session.type("n", "", "T", "", "2", "1")
    session.type("n", "n")
    assert session["P1"] == pytest.approx(0.0178, abs=5e-5)


def test_a_column_of_classes_is_offered_as_x_but_not_counted():
    table = "dose|dead|alive|", [[1, 20, 9], [2, 11, 18], [4, 5, 20]], "|dose=0=CLASS|"
    session = from_tape(KENDALL, "ges7", *table)
    session.type("", "")
    assert session["N$"] == "dose|dead|"
    session = started(CONTINGENCY, "ges7", *table)
    assert "dose holds labels, and" in session.type("n", "", "T", "", "2", "1")
    assert session["N$"] == "dead|alive|"


def test_a_missing_count_is_named_and_can_be_filled():
    session = started(CONTINGENCY, "ges7", "mild|severe|", [[20, 9], [11, GAP]])
    assert "Row 2 has no count under severe" in session.type("n", "", "T", "", "2", "1", "n")
    session.type("1", "y", "2", "11,18", "n", "n")
    assert session["P1"] == pytest.approx(0.0178, abs=5e-5)


@pytest.mark.parametrize(
    ("answer", "chosen"),
    [
        ("2-4", [2, 3, 4]),
        ("6-5, 2", [6, 5, 2]),
        ("Blood Pressure,x2", [2, 6]),
        ("a-b 2019", [3, 4]),
        ("a-b - x1", [3, 4, 5]),
        ("blood+6", [2, 6]),
    ],
)
def test_columns_by_name_and_range(answer, chosen):
    session = from_tape(MULTIPLE, "multivariate", WIDE_NAMES, WIDE)
    session.type("n", "n", "y")
    assert "y is chosen twice" in session.type("1-3")
    for wrong in "x", "7", "2-", "weight":
        assert "from 1 to 6" in session.type(wrong)
    session.type(answer)
    assert session["E"].tolist() == [1, *chosen]


def test_a_name_typed_at_a_full_page_is_not_lost():
    session = from_tape(MULTIPLE, "multivariate", WIDE_NAMES, (WIDE * 3)[:21])
    assert session.type("n", "n").endswith("go on. ")
    session.type("x2", "x1")
    assert session["N$"] == "x2|x1|"


def test_words_are_typed_at_the_keyboard():
    session = started(ETA, "multivariate")
    session.type("n", "", "", "1", "2", "crop", "dose*", "1,none", "2,10", "4,none", "7,10")
    assert '"x" is not a number' in session.type("x,typo")
    report = words_of(session.type("z", "n", "n", "crop", "dose", "n"))
    assert "none 2 2.5 10 2 4.5" in report
    assert "typo" not in session["V$"]


def test_a_dropped_table_is_offered():
    session = started(KENDALL, "ges7", "a|b|", [[1, 2], [2, 1], [3, 5]])
    session.machine.external_drive.offered = 1
    assert 'your table "mine", file 1' in session.type("n", "", "")
    session.type("", "", "")
    assert session["X"].tolist() == [[1, 2], [2, 1], [3, 5]]


def test_return_takes_no_table_unless_one_was_dropped():
    session = started(KENDALL, "ges7", "a|b|", [[1, 2], [2, 1], [3, 5]])
    assert session.type("n", "", "", "").count("Data from") == 2


def test_a_wrong_last_answer_is_all_that_is_asked_again():
    session = started(POLYNOMIAL, "multivariate")
    assert "Keep these data" not in session.type("n", "", "", "3", "n", "n", "0", "15")
    session.type("3")
    assert (session["Q"], session.error) == (3, None)


def test_after_a_refusal_the_brackets_hold_what_was_typed_but_the_refused_value():
    session = started(9)
    assert session.type("n", "", "0.5", "2", "0.3").endswith("[0.5] ")
    assert session.type("").endswith("n = ")
    assert session.type("20").endswith("[0.3] ")


def test_z_is_mentioned_only_if_the_number_of_cases_is_not_known():
    assert "Type Z" in started(SPEARMAN).type("n", "", "", "1")
    assert "Type Z" not in started(SPEARMAN).type("n", "", "5", "1")


def test_z_at_the_second_value_of_a_pair_says_so():
    session = started(REGRESSION)
    assert "left out" in session.type("", "", "", "", "", "1", "1", "2", "3", "z")
    assert session["N"] == 1


def test_return_at_a_question_leaves_the_results_on_the_tube():
    session = started(REGRESSION)
    session.type("", "", "", "", "", "3", "n", "n", "1")
    while session.transcript.endswith("go on. "):
        session.type("")
    assert "\f" not in session.type(*[""] * 30)


def test_an_answer_typed_at_a_full_page_is_kept_for_its_question():
    session = started(1)
    session.type("n", "", "70", "1", *map(str, range(70)), "n", "n")
    assert session.type("n").endswith("Which program? ")
