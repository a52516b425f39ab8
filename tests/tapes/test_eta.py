import json
import re
from fractions import Fraction

import numpy as np
import pytest
from scipy import stats

from tek4051 import Session
from tek4051.statistics.routines import routines
from tek4051.statistics.runner import run_routine
from tek4051.tables import Selection


def run(tek, tmp_path, routine, header, rows, *options):
    path = tmp_path / "table.csv"
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]))
    done = tek("stats", routine, path, *options)
    assert done.code == 0, done.err
    return json.loads(done.out) if "--json" in options else done.out


@pytest.fixture(scope="module")
def f_test():
    session, routine = Session("multivariate"), routines()["eta"]

    def results(values):
        width = values.shape[1]
        table = Selection(values, [f"c{n}" for n in range(width)], {}, 0)
        variables, positions = {"Q1": width - 1, "F0": np.zeros(width)}, {"x": range(1, width)}
        return run_routine(session, routine, table, variables, True, positions=positions).results

    return results


@pytest.mark.parametrize("offset", [1e6, 3e11, -1e14])
def test_an_offset_costs_no_digits(f_test, offset):
    groups = np.repeat([1, 2, 3], 200)
    y = offset + np.random.default_rng(1).normal(groups / 5)
    exact = np.array([float(Fraction(value) - Fraction(offset)) for value in y])
    expected = stats.f_oneway(*exact.reshape(3, -1)).statistic
    assert f_test(np.column_stack([y, groups]))["f"] == pytest.approx(expected, rel=1e-12)


def test_f_is_that_of_the_occupied_cells(f_test):
    random = np.random.default_rng(2)
    y, factors = random.integers(1, 6, 30), random.choice(3, (30, 2), p=[0.6, 0.3, 0.1])
    cells = factors @ [3, 1]
    assert len(set(cells)) < 9
    expected = stats.f_oneway(*(y[cells == cell] for cell in set(cells)))
    found = f_test(np.column_stack([y, factors]).astype(float))
    assert (found["f"], found["p"]) == pytest.approx(tuple(expected))


def test_levels_are_words_in_their_natural_order(tek, tmp_path):
    levels = ["10", "none", "2", "1"] * 3
    rows = [(level, n * n % 7) for n, level in enumerate(levels)]
    found = run(tek, tmp_path, "eta", "x,y", rows, "--x", "x", "--y", "y", "--json")
    assert found["cells"] == [["none"], ["1"], ["2"], ["10"]]
    means = [np.mean([y for x, y in rows if [x] == cell]) for cell in found["cells"]]
    assert found["means"] == pytest.approx(means)


def test_the_frequencies_of_a_rating(tek, tmp_path):
    rows = np.random.default_rng(4).integers([0, 0, 1], [3, 4, 6], (60, 3))
    rows = rows[(rows[:, 0] > 0) | (rows[:, 1] > 0)]
    options = "eta", "y,x,n", rows, "--y", "y", "--x", "x", "--weight", "n"
    found = run(tek, tmp_path, *options, "--json")
    y, x = np.repeat(rows[:, :2], rows[:, 2], axis=0).T
    joint = stats.contingency.crosstab(x, y).count
    assert (found["y_values"], found["joint"]) == ([0, 1, 2], joint.tolist())
    assert found["marginal"] == joint.sum(axis=0).tolist()
    np.testing.assert_allclose(found["conditional"], joint / joint.sum(axis=1, keepdims=True))
    assert found["mean"] == pytest.approx(y.mean())
    assert found["independence_chi2"] == pytest.approx(stats.chi2_contingency(joint).statistic)
    margin = " ".join(map(str, ["All cells", *joint.sum(axis=0), len(y)]))
    assert margin in " ".join(run(tek, tmp_path, *options).split())


def test_a_cut_shows_its_limits(tek, tmp_path):
    rows = [(x, x * x % 11) for x in range(1, 13)]
    options = "eta", "x,y", rows, "--x", "x", "--y", "y", "--cut", "x"
    assert "5 to 8" in run(tek, tmp_path, *options)
    limits = run(tek, tmp_path, *options, "--json")["class_limits"]
    assert limits == [[1, 1, 4, 2.5], [1, 5, 8, 6.5], [1, 9, 12, 10.5]]


def test_a_straight_line_of_means_has_no_square_term(tek):
    table = "y,x\n" + "".join(f"{0.7 * x + side},{x}\n" for x in (4, 6, 9) for side in (-0.3, 0.3))
    found = json.loads(tek("stats", "eta", "--y", "y", "--x", "x", "--json", keys=table).out)
    assert found["surface"][1:] == [pytest.approx(0.7), 0]


def test_a_picture_says_that_a_third_factor_is_not_drawn(tek, tmp_path):
    rows = np.random.default_rng(3).integers(0, 3, (90, 4))
    options = "--y", "y", "--x", "a,b,c", "--screenshot", tmp_path / "picture.svg"
    assert "first two factors" in run(tek, tmp_path, "eta", "y,a,b,c", rows, *options)


def test_later_factors_go_by_their_eta_with_the_first(tek, tmp_path):
    # The echo is the better factor alone, yet adds nothing to the first.
    grid = [(a, b, c) for a in range(3) for b in range(3) for c in range(3) for _ in range(2)]
    rows = [
        (9 * a + 4 * b + c * c / 2 + (-1) ** n / 10, a, b, c, int(a == 1))
        for n, (a, b, c) in enumerate(grid)
    ]
    rows = [(y + 2 * echo, a, b, c, echo) for y, a, b, c, echo in rows]
    options = "--y", "y", "--x", "a,b,c,echo", "--json"
    found = run(tek, tmp_path, "eta-stepwise", "y,a,b,c,echo", rows, *options)
    assert found["own_eta2"][1] > found["own_eta2"][3] > found["own_eta2"][2]
    assert found["selected"] == ["a", "b", "c"]
    terms = dict(zip(map(tuple, found["surface_powers"]), found["surface"], strict=True))
    assert [terms[0, 1, 0], terms[0, 0, 2], terms[2, 0, 0]] == pytest.approx([4, 0.5, -2])


@pytest.mark.parametrize(
    ("names", "shown"),
    [
        (["Rainfall of the growing season (mm)", "Nitrogen given before sowing (kg/ha)"], "kg/ha)"),
        (
            [
                "Answer to question 17 of the long survey",
                "Answer to question 28 of the long survey",
            ],
            "28",
        ),
    ],
)
def test_the_surface_s_long_names_keep_their_units_and_differ(tek, tmp_path, names, shown):
    rows, picture = np.random.default_rng(3).integers(0, 3, (90, 3)), tmp_path / "picture.svg"
    options = "--y", "1", "--x", "2,3", "--screenshot", picture
    run(tek, tmp_path, "eta", ",".join(["y", *names]), rows, *options)
    assert any(shown in text for text in re.findall(r">([^<>]*~[^<>]*)<", picture.read_text()))
