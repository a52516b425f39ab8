"""What must hold of any data."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from support import results

SEEDS = range(2)
CASES = {"M0": 0, "N1": 0}


def linked(seed, columns, rows=40):
    random = np.random.default_rng(seed)
    mixing = np.eye(columns) + 0.25 * random.normal(size=(columns, columns))
    return random.normal(size=(rows, columns)) @ mixing * 10 ** random.uniform(-1, 1, columns)


def association(values, responses):
    return results("association", values, Q1=responses, F4=1, **CASES)


def multiple(values):
    return results("multiple", values, F1=0, F2=0, F3=0, **CASES)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("responses", [2, 3, 5])
def test_the_order_of_the_measures(seed, responses):
    found = association(linked(seed, 7), responses)
    rv, squares = dict(enumerate(found["rv"], 1)), np.square(found["canonical"])
    assert all(0 <= value <= 1 for value in rv.values())
    for chain in (
        [rv[1], squares.min(), rv[3], rv[6], rv[4], rv[7], squares.max(), rv[2]],
        [rv[8], rv[9]],
        [rv[5] / responses**0.5, rv[9], rv[5] * responses**0.5],
    ):
        assert np.diff(chain).min() >= -1e-12


@pytest.mark.parametrize("seed", SEEDS)
def test_canonical_correlations_do_not_depend_on_which_set_comes_first(seed):
    values = linked(seed, 7)
    wide, narrow = association(values, 5), association(values[:, ::-1], 2)
    bases = [np.linalg.qr(part - part.mean(axis=0))[0] for part in np.hsplit(values, [5])]
    expected = np.linalg.svd(bases[0].T @ bases[1], compute_uv=False)
    assert wide["canonical"] == pytest.approx(expected)
    assert narrow["canonical"] == pytest.approx(expected)
    assert wide["wilks_p"] == pytest.approx(narrow["wilks_p"])


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("rows", [7, 15, 90])
def test_the_rv5_test_is_f_for_one_response(seed, rows):
    values = linked(seed, 4, rows)
    assert association(values, 1)["p_rv5"] == pytest.approx(multiple(values)["p"], rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_multiple_regression(seed):
    values = linked(seed, 6)
    found = multiple(values)
    design = np.column_stack([np.ones(len(values)), values[:, 1:]])
    expected = np.linalg.lstsq(design, values[:, 0], rcond=None)[0]
    assert [found["intercept"], *found["coefficients"]] == pytest.approx(expected, rel=1e-9)
    assert sum(found["contributions"]) == pytest.approx(found["r2"])
    for options in ({"Q": 5, "F1": 0}, {"L": 1e-14, "F1": 1}):
        unshrunk = results("components", values, **options, **CASES)
        assert unshrunk["coefficients"] == pytest.approx(expected[1:], rel=1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_covariance_matrix_gives_what_its_cases_give(seed):
    values = linked(seed, 4)
    found = results("multiple", np.cov(values.T), F1=0, F2=0, F3=0, M0=1, N1=len(values))
    for key in ("coefficients", "standard_errors", "partial_p", "vif", "p"):
        assert found[key] == pytest.approx(multiple(values)[key], rel=1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_fractions_sum_to_one(seed):
    values = linked(seed, 6)
    found = results("partition", values, Q4=1, Q1=2, **CASES)
    assert sum(found[part] for part in "abcd") == pytest.approx(1)
    assert found["a"] + found["b"] == pytest.approx(multiple(values[:, :3])["adjusted_r2"])


def eta(values, counted=False):
    columns = values.shape[1]
    return results("eta", values, Q1=columns - 1 - counted, Q2=counted, F0=np.zeros(columns))


@pytest.mark.parametrize("seed", SEEDS)
def test_eta_never_falls_as_factors_are_added(seed):
    random = np.random.default_rng(seed)
    values = random.integers(0, 3, (300, 5)).astype(float)
    values[:, 0] += values[:, 1] * values[:, 3]
    found = [eta(values[:, :columns]) for columns in range(2, 6)]
    assert np.diff([each["eta"] for each in found]).min() >= 0
    groups = [values[values[:, 1] == level, 0] for level in range(3)]
    assert (found[0]["f"], found[0]["p"]) == pytest.approx(tuple(stats.f_oneway(*groups)))
    frequencies = eta(np.column_stack(np.unique(values, axis=0, return_counts=True)), True)
    for key in ("eta", "f", "df2"):
        assert frequencies[key] == pytest.approx(found[-1][key])


def power(tek, *options):
    return np.array(json.loads(tek("stats", "power", *options, "--json").out)["power"])


def test_the_three_tests_hold_their_level_and_gain_power(tek):
    samples = 300
    shares = power(tek, "--n", 100, "--samples", samples)
    assert shares[0] == pytest.approx(0.05, abs=3 * np.sqrt(0.05 * 0.95 / samples))
    assert shares[-1].min() > 0.9


def test_the_seed_decides_the_study(tek):
    first, again, other = (power(tek, "--samples", 20, "--seed", seed) for seed in (7, 7, 8))
    assert (first == again).all()
    assert (first != other).any()


@pytest.mark.parametrize(
    ("routine", "options", "result"),
    [
        ("multiple", "--y a --x b,c", "R squared"),
        ("partial-correlation", "--x a,b,c", "Partial r"),
        ("partition", "--y a --x b --w c", "[a]"),
        ("stepwise", "--y a --x b,c --alpha 0.9", "Kept"),
        ("polynomial", "--y a --x b --degree 2", "R squared"),
        ("components", "--y a --x b,c --keep 1", "R squared"),
        ("eta", "--y a --x b --cut b", "Eta"),
        ("eta-stepwise", "--y a --x b,c --cut b,c", "Kept"),
        ("multivariate", "--y a,b --x c", "R squared"),
        ("association", "--y a --x b,c", "RV5"),
    ],
)
def test_a_report_opens_with_its_result(run, routine, options, result):
    frame = pd.DataFrame(linked(0, 3).round(3), columns=list("abc"))
    report = run(routine, frame, options, False)
    summary = report[: report.index(". . . .")]
    assert all(words in summary for words in ("N = 40", result, "p-value"))
    assert summary.count("\n") < 13
    assert not re.search(r"[Rr]isk|blend|\.0*[1-9]\d{6}", report)
