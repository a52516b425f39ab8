"""What tape ges7 offers at the keyboard beyond the report's own questions."""

import pytest

from tek4051 import Session

# No explanation, and no title.
OPENING = ("n", "")
# The number of rows is not known; they are the example's; none is changed or saved.
EXAMPLE = ("", "3", "n", "n")


def typed(program, *keys, session=None):
    """All that is printed, on one line. A full page is turned before the next key."""
    session = session or Session(timeout=60)
    session.machine.operator.page_full = lambda: pytest.fail(session.transcript[-2500:])
    session.run(1)
    for key in (str(program), *keys):
        session.type(key)
        while session.transcript.endswith("Press RETURN to go on. "):
            session.type("")
        assert session.error is None
    return " ".join(session.transcript.split())


def test_contingency_counts_cases():
    text = typed(2, *OPENING, "c", "", "3", "treatment", "outcome", "n", "n")
    assert "better no better Total drug 12 4 16 placebo 5 9 14 Total 17 13 30" in text


def test_contingency_adds_up_frequencies():
    assert "p-value: 0.180778" in typed(2, *OPENING, "f", "", "3", "", "", "", "n", "n")


def test_contingency_leaves_out_typed_margins():
    rows = "20,9,29", "11,18,29", "31,27,58"
    text = typed(2, *OPENING, "t", "3", "1", "3", "", "", "", *rows, "n", "n")
    assert "last column is the sum" in text
    assert "last row is the sum" in text
    assert "p-value: 0.0178" in text


def test_contingency_only_doubts_two_sums():
    text = typed(2, *OPENING, "t", "2", "1", "3", "", "", "", "20,9,29", "11,18,29", "n", "n")
    assert "It is counted" in text
    assert "Degrees of freedom = 2" in text


def test_trend_takes_scores():
    text = typed(7, *OPENING, *EXAMPLE, "m", "", "", "", "4", "40")
    assert "Score of 0.8-1.0: [5]" in text
    assert text.count("Chi-square = 14.1749871491") == 1
    assert "0.8-1.0 40 6 28" in text


def test_pearson_takes_pairs_and_a_level():
    text = typed(8, *OPENING, "t", *EXAMPLE, "m", "0.8")
    assert "r = 0.92466, 80% interval 0.83818 to" in text


@pytest.mark.parametrize(("program", "p_value"), [(8, "0.00200034"), (10, "0.0496876")])
def test_the_explanations_work_the_reports_examples(program, p_value):
    assert f"observed: {p_value}" in typed(program, "y")


@pytest.mark.parametrize(("program", "result"), [(10, "north 9 0.97"), (12, "t = 4.14127667335")])
def test_groups_come_from_a_table(program, result):
    assert result in typed(program, *OPENING, "t", "", "3", "", "", "", "n", "n")


REGRESSION = ("", "", "", "", "", "3", "n", "n", "")


def test_regression_has_more():
    more = "m", "3", "0.9", "1", "40", "2", "14", "0.2", "4", "5", "7", "0"
    session = Session(timeout=60)
    text = typed(11, *REGRESSION, "0", "n", *more, session=session)
    assert "90% interval for one new Y: 17.87" in text
    assert "Test b=b0 t = -1.4436" in text
    assert "2.5 11.03 14.263 -3.2330 -2.568 0.2664 1.197" in text
    assert "Saved in file 7" in text


def test_regression_draws_its_band_and_names_its_axes():
    captions = "", "", "years", "Blood lead", ""
    text = typed(11, *captions, *REGRESSION[5:], "3", "", "n", "n", "n", "n", "y")
    for words in "age (years)", "Blood lead", "95% for the mean", "95% for one Y":
        assert words in text


def test_return_under_the_results_does_not_erase_them():
    session = Session(timeout=60)
    typed(11, "A title", *REGRESSION[1:], session=session)
    assert "Slope b" in session.transcript.split("\f")[-1]
    assert "\f" not in session.type("", "", "", "", "")
    assert "Plot the points" in session.transcript.splitlines()[-1]


def test_spearman_after_an_exact_p_value_takes_a_larger_sample():
    rows = [f"{n},{n * 7 % 19}" for n in range(18)]
    session = Session(timeout=60)
    session.run(3)
    session.type(*OPENING, *EXAMPLE, "y", "", "18", "1", *rows, "n", "n", "", "")
    assert session.error is None
    assert session["C5"] == pytest.approx(0.401, abs=0.001)
