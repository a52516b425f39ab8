"""Each program of ges7-32k agrees with `stats` to nine digits, in 32K and 48 bits.

`SMALL_SEEDS=50 pytest` tries more samples.
"""

import json
import os
import re

import numpy as np
import pytest

from small_machine import AGAIN, Program, table
from support import results

SEEDS = range(int(os.environ.get("SMALL_SEEDS", "1")))
pytestmark = pytest.mark.parametrize("seed", SEEDS)


def nine_digits(expected):
    # The absolute part is for a figure that is zero but for rounding.
    return pytest.approx(expected, rel=1e-9, abs=1e-12 if np.all(np.abs(expected) < 1e-12) else 0)


def sample(seed, rows, tied):
    """Correlated columns, rounded to a short scale where `tied` says so."""
    random = np.random.default_rng([seed, rows])
    while True:
        values = random.normal(size=(rows, len(tied))) + random.normal(size=(rows, 1)) * 0.7
        values[:, -1] *= random.choice([-1, 1])
        values = np.where(tied, values.round() / 10 + 0.7, (values * 30 + 100).round(4))
        if np.ptp(values, axis=0).all():
            return values


def printed(label, shown):
    return float(re.search(re.escape(label) + r" *(-?[\d.]+(?:E[-+]\d+)?)", shown)[1])


def p_values(shown):
    return [printed("observed:", shown), printed("Two-sided p-value:", shown)]


@pytest.fixture
def stats(tek):
    return lambda *arguments: json.loads(tek("stats", *arguments, "--json").out)


def ranked(number, values):
    """Program 3 or 4 on a table, and its results page."""
    program = Program(number, table(values))
    shown = program.answer("") + program.read()
    return program, shown if shown.endswith(AGAIN) else program.answer("N")


def test_ranks(seed):
    values = sample(seed, 250, [True])
    program = Program(1, table(values))
    program.answer("")
    program.read(columns=())
    expected = results("ranks", values)
    assert list(program["R"]) == list(expected["ranks"])
    assert values[program["O"].astype(int) - 1, 0].tolist() == sorted(values[:, 0])


def test_contingency(seed, stats):
    random = np.random.default_rng(seed)
    chi2, (n, df) = round(random.uniform(0, 60), 3), random.integers([20, 1], [2000, 40]).tolist()
    shown = Program(2).answer(chi2, n, "Y", df)
    expected = stats("contingency", "--chi2", chi2, "--n", n, "--df", df)
    found = printed("C =", shown), printed("p-value:", shown)
    assert found == nine_digits((expected["c"], expected["p"]))


@pytest.mark.parametrize(
    ("rows", "tied"),
    [(5, [False, False]), (6, [True, False]), (6, [True, True]), (40, [False, False])]
    + [(250, [True, True])],
)
def test_spearman(seed, rows, tied):
    values = sample(seed, rows, tied)
    _, shown = ranked(3, values)
    expected = results("spearman", values)
    assert ("are exact" in shown) == (rows <= 6) == expected["exact"]
    found = [printed("Rs =", shown), printed("squared =", shown), *p_values(shown)]
    keys = "rs", "sum_d2", "p_one_sided", "p_two_sided"
    assert found == nine_digits([expected[key] for key in keys])


def test_spearman_s_critical_values(seed):
    rows = 7 + (17 + seed) % 24
    values = sample(seed, rows, [False, False])
    program, shown = ranked(3, values)
    expected = results("spearman", values)
    critical = [expected["critical_05"], expected["critical_01"]]
    assert [program["C5"], program["C1"]] == nine_digits(critical)
    assert shown.count("H0 is rejected") == sum(abs(expected["rs"]) >= c - 1e-12 for c in critical)


@pytest.mark.parametrize(
    ("rows", "tied"),
    [(9, [False, False]), (20, [False, False]), (12, [True, False]), (11, [False, True])]
    + [(5, [True, True]), (60, [False, False]), (250, [True, True])],
)
def test_kendall(seed, rows, tied):
    values = sample(seed, rows, tied)
    _, shown = ranked(4, values)
    expected = results("kendall", values)
    assert ("are exact" in shown) == (rows <= 20)
    found = [printed("tau =", shown), printed(" S =", shown), *p_values(shown)]
    keys = "tau", "s", "p_one_sided", "p_two_sided"
    assert found == nine_digits([expected[key] for key in keys])


@pytest.mark.parametrize("tied", [2, 3])
def test_kendall_falls_back_on_the_report_s_table(seed, tied):
    # One more tied pair makes an S that untied ranks cannot give.
    values = sample(seed, 9, [False, False])
    for row in range(0, 2 * tied, 2):
        values[row, row // 2 % 2] = values[row + 1, row // 2 % 2]
    _, shown = ranked(4, values)
    assert "untied ranks, as in the report" in shown
    assert p_values(shown)[1] == nine_digits(results("kendall", values)["p_report"])


def test_partial_kendall(seed):
    values = sample(seed, 250, [True, False, True])
    program = Program(5, table(values))
    shown = program.answer("") + program.read(columns=(1, 2, 3))
    assert printed("fixed =", shown) == nine_digits(results("partial-kendall", values)["tau"])


@pytest.mark.parametrize(("rows", "objects"), [(2, 3), (250, 5), (3, 250)])
def test_concordance(seed, rows, objects):
    values = sample(seed, objects, [True] * rows).T
    program = Program(6, table(values))
    shown = program.answer("", objects) + program.read(columns=())
    expected = results("concordance", values)
    found = printed("W =", shown), printed(" S =", shown), printed("p-value:", shown)
    assert found == nine_digits((expected["w"], expected["s"], expected["p_chi2"]))
    if objects <= 7:
        critical = expected["critical_05"], expected["critical_01"]
        assert (program["S5"], program["S1"]) == nine_digits(critical)


@pytest.mark.parametrize("rows", [4, 250])
def test_trend(seed, rows, stats, tmp_path):
    values = np.random.default_rng(seed).poisson([6, 30], (rows, 2))
    values[1] = 0
    np.savetxt(path := tmp_path / "counts.csv", values, "%d", ",", header="a,b", comments="")
    expected = stats("trend", path, "--positive", "a", "--negative", "b")
    program = Program(7, table(values))
    program.answer("")
    program.read()
    keys = "slope", "chi2_trend", "p_trend", "chi2_linearity", "p_linearity"
    found = [program[name] for name in ("B", "C1", "P1", "C2", "P2")]
    assert found == nine_digits([expected[key] for key in keys])


def test_the_three_tests_of_pearson_s_r(seed, stats):
    random = np.random.default_rng(seed)
    r, other = random.uniform(-0.7, 0.7, 2).round(3).tolist()
    n, m = random.integers(4, 200, 2).tolist()
    for number, answers, command in (
        (8, (r, n), f"pearson --r={r} --n={n}"),
        (9, (r, n, other), f"pearson --r={r} --n={n} --r0={other}"),
        (9, (r, n, 0), f"pearson --r={r} --n={n} --r0=0"),
        (10, (r, other, n, m), f"compare-correlations --r={r},{other} --n={n},{m}"),
    ):
        expected = stats(*command.split())
        found = p_values(Program(number).answer(*answers))
        assert found == nine_digits([expected["p_one_sided"], expected["p_two_sided"]])


@pytest.mark.parametrize("rows", [3, 500])
def test_regression(seed, rows, stats, tmp_path):
    values = sample(seed, rows, [rows > 3, False])
    np.savetxt(path := tmp_path / "pairs.csv", values, "%.17g", ",", header="x,y", comments="")
    expected = stats("regression", path, "--x=x", "--y=y", "--given-y=90", "--replicates=3")
    program = Program(11, table(values))
    shown = program.answer("X", "Y") + program.read()
    # The plot is drawn too, since it needs the most memory.
    shown += program.answer(2, 1, "", "", "", "", "Y", "N", "Y", 2, 3, 90)
    labels = {
        **{"sum_x": "Sx =", "sum_y": "Sy =", "sum_x2": "Sx2 =", "sum_y2": "Sy2 ="},
        **{"sum_xy": "Sxy =", "dxx": "Dxx =", "dyy": "Dyy =", "dxy": "Dxy =", "vxx": "Vxx ="},
        **{"vyy": "Vyy =", "cxy": "Cxy =", "mean_x": "Mean X =", "mean_y": "Mean Y ="},
        **{"slope": "Slope b =", "slope_se": "Sb =", "intercept": "Intercept a ="},
        **{"intercept_se": "Sa =", "se": "Se =", "r": "Correlation r =", "r2": "squared ="},
        **{"regression_variance": "regression =", "error_variance": "error =", "f": "F ="},
        **{"forced_slope": "Forced b =", "x_estimate": "estimated as"},
    }
    for key, label in labels.items():
        assert printed(label, shown) == nine_digits(expected[key]), key
    forced = re.search(r"Forced b = \S+  Sb = (\S+)  Se = (\S+)", shown).groups()
    keys = "forced_slope_se", "forced_se"
    assert list(map(float, forced)) == nine_digits([expected[key] for key in keys])
    tests = re.findall(r"^.*= [01]  +(\S+) +(.+)$", shown, re.MULTILINE)
    names = "intercept", "slope", "slope_is_1", "forced_slope_is_1"
    for name, (t, p) in zip(names, tests, strict=True):
        assert float(t) == nine_digits(expected[f"t_{name}"])
        assert float(p.removeprefix("below")) == pytest.approx(
            max(expected[f"p_{name}"], 1e-300), rel=1e-9, abs=0
        )
    interval = re.search(r"interval: (\S+) to (\S+)", shown).groups()
    assert list(map(float, interval)) == nine_digits(list(expected["x_interval"]))


def test_compare_slopes(seed, stats):
    figures = []
    for rows in 9, 31:
        centred = (values := sample(seed, rows, [False, False])) - values.mean(axis=0)
        (dxx, dxy), (_, dyy) = (centred.T @ centred).round(2).tolist()
        figures.append((rows, round(dxy / dxx, 4), dxx, dyy, dxy))
    options = zip(("n", "b", "dxx", "dyy", "dxy"), *figures, strict=True)
    expected = stats("compare-slopes", *(f"--{name}={a},{b}" for name, a, b in options))
    shown = Program(12).answer(*figures[0], *figures[1])
    keys = "t", "p_one_sided", "p_two_sided"
    assert [printed("\nt =", shown), *p_values(shown)] == nine_digits([expected[k] for k in keys])


def test_plot(seed):
    values = sample(seed, 250, [True, False])
    program = Program(13, table(values))
    shown = program.answer("") + program.read()
    expected = results("plot", values)
    found = printed("Intercept =", shown), printed("Slope =", shown)
    assert found == nine_digits((expected["intercept"], expected["slope"]))
