"""The regression programs at the keyboard."""

import numpy as np
import pytest

from support import results
from tek4051 import Session

WORDED = "y,size,colour\n" + "".join(
    f"{10 + 5 * (i % 3 == 1) + 0.1 * i + (i * 7 % 5) / 10:.1f},{i * 5 % 7},{colour}\n"
    for i, colour in enumerate(["red", "green", "blue"] * 5)
)


class User:
    """Answers questions, and turns pages unasked."""

    def __init__(self, program, data_tape=None):
        self.session = Session("multivariate", data_tape, timeout=60)
        self.session.machine.operator.page_full = lambda: pytest.fail(self.session.transcript)
        self.session.run(program + 1)
        self.say("n", "")

    def say(self, *answers):
        printed = ""
        for answer in answers:
            printed += self.session.type(answer)
            while printed.endswith(("Press RETURN to go on. ", "Q to skip them: ")):
                printed += self.session.type("")
            assert self.session.error is None, printed
        return printed

    def example(self, number="3"):
        return self.say("", number, "n", "n")


@pytest.fixture
def worded(tek, tmp_path):
    (tmp_path / "t.csv").write_text(WORDED)
    assert tek("tape", "put", tmp_path / "t.tape", tmp_path / "t.csv").code == 0

    def start(program):
        user = User(program, tmp_path / "t.tape")
        user.say("", "2", "1", "n", "n")
        return user

    return start


def least_squares():
    rows = [line.split(",") for line in WORDED.splitlines()[1:]]
    design = np.array([[1, float(size), c == "green", c == "blue"] for _, size, c in rows])
    y = np.array([float(row[0]) for row in rows])
    coefficients = np.linalg.lstsq(design, y, rcond=None)[0]
    return coefficients, y - design @ coefficients


def test_words_become_indicators_and_can_be_predicted_from(worded):
    user, (expected, _) = worded(1), least_squares()
    assert "holds words" in user.say("colour")
    assert "chosen twice" in user.say("y", "y,colour")
    assert "reference level is colour=red" in user.say("size,colour")
    assert user.session["C1"] == pytest.approx(expected[1:])
    user.say("y", "4", "blue")
    assert user.session["Y1"] == pytest.approx(expected @ [1, 4, 0, 1])


def test_more_gives_another_level_and_the_residuals(worded):
    user, (_, residuals) = worded(1), least_squares()
    user.say("y", "2-3", "n", "n", "n")
    assert "90% low" in user.say("m", "3", "0.9", "n", "n", "n")
    assert f"{residuals[0]:.5f}"[:-1] in user.say("m", "1")
    assert "Saved in file 2" in user.say("m", "2", "2")
    user.say("y", "", "", "2", "2", "n", "n")
    assert user.session["X"][:, -1] == pytest.approx(residuals)
    assert "colour=green" in user.say("y", "colour")


def test_more_gives_factors_influence_and_plots(worded):
    user = worded(1)
    user.say("y", "size,colour", "n", "n", "n")
    assert "from that list" in user.say("m", "4", "y")
    report = user.say("size")
    assert "reference level is size=0" in report and report.endswith("(Y/N) ")
    user.say("n", "n", "n")
    assert "Cook's D y" in user.say("m", "5")
    assert "Normal quantile" in user.say("m", "7", "")
    leverage = user.session["W2"].copy()
    user.say("m", "6", "2", "y", "", "", "2", "2", "n", "n")
    assert user.session["X"][:, -2] == pytest.approx(leverage)
    assert leverage.sum() == pytest.approx(1 + 6 + 2)


def test_the_plane_of_two_predictors():
    user = User(1)
    user.example()
    user.say("", "", "n", "n", "n")
    assert "on the plane" in user.say("m", "8", "")


def test_partition_takes_several_responses():
    user = User(3)
    user.example()
    assert "Y: abundance, height." in user.say("1,2", "", "")


def test_selection_and_partition_take_words(worded):
    assert "Added       colour" in worded(4).say("y", "size,colour", "", "")
    assert "W: colour." in worded(3).say("y", "size", "colour")


def test_from_a_matrix_to_the_raw_equation():
    user = User(1)
    user.example("4")
    assert "answer M" in user.say("y", "", "", "")
    user.say("m", "4", "20", "4", "70", "10", "30", "8")
    slopes = user.session["B"] * 4 / [10, 8]
    assert user.session["C1"] == pytest.approx(slopes)
    assert user.session["C"] == pytest.approx(20 - slopes @ [70, 30])
    user.say("y", "80,30")
    assert user.session["Y1"] == pytest.approx(20 + 10 * slopes[0])


def test_selection_among_powers():
    user = User(5)
    user.example()
    user.say("4", "n")
    assert "Dropped     (age-35)^" in user.say("m", "4", "2", "", "35")
    expected = results("polynomial", user.session["X"], Q=4, F2=3, C6=35)
    assert user.session["C1"].tolist() == expected["coefficients"]


def test_metrics_and_the_level_of_the_rank():
    user = User(10)
    user.example("4")
    assert "(the rank): 2" in user.say("y", "", "", "", "n")
    assert "419.88" in user.say("m", "4")
    assert "positive definite" in user.say("m", "1", "2", "1,0,1")
    user.say("3", "2,0,0", "0,2,0", "0,0,2", "1", "n")
    assert user.session["R4"] == pytest.approx(user.session["L"][7])
    assert "(the rank): 3" in user.say("m", "2", "0.3")


@pytest.mark.parametrize(
    ("program", "before", "wrong", "question", "right"),
    [
        (5, [], "0", "Degree", "3"),
        (5, [], "12", "Degree", "3"),
        (4, ["", "", ""], "5", "Level of significance", "0.1"),
        (6, ["", "", "1"], "9", "Components to keep", "3"),
        (6, ["", "", "2"], "-1", "Ridge constant", "0"),
    ],
)
def test_a_wrong_last_answer_asks_only_that_question_again(program, before, wrong, question, right):
    user = User(program)
    user.example()
    assert user.say(*before, wrong).splitlines()[-1].startswith(question)
    assert "R squared" in user.say(right)


def test_too_few_cases_for_the_power_study_asks_only_for_more():
    user = User(11)
    assert "at least 7" in user.say("5", "", "", "", "", "20", "")
    assert "20 samples of 9 cases, with 2 Y and 3 X" in user.say("9")


def test_a_mistyped_correlation_matrix_is_not_fitted_as_cases():
    user = User(1)
    user.say("3", "1", "3", "a", "b", "c", "1,.5,.3", ".4,1,.2", ".3,.2,1", "n")
    assert "correlation matrix?" in user.say("n")
    assert "not symmetric" in user.say("y", "0", "a", "b,c")
