"""Seeded random data, with ties, through the listings and through SciPy."""

from itertools import permutations

import numpy as np
import pytest
from scipy import stats

from support import results

SIZES = [5, 11, 31, 400, 5000]


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-300)


def tied(size, columns=2):
    random = np.random.default_rng(size)
    return np.round(random.normal(size=(size, 1)) + 3 * random.normal(size=(size, columns)))


@pytest.mark.parametrize("size", SIZES)
def test_ranks(size):
    values = tied(size, 1)
    assert results("ranks", values)["ranks"] == stats.rankdata(values).tolist()


@pytest.mark.parametrize("size", [17, *SIZES[2:]])
def test_spearman(size):
    values = tied(size)
    found, expected = results("spearman", values), stats.spearmanr(values)
    assert (found["rs"], found["p_two_sided"]) == close(tuple(expected))


@pytest.mark.parametrize("size", SIZES)
def test_kendall_with_ties(size):
    values = tied(size)
    assert results("kendall", values)["tau"] == close(stats.kendalltau(*values.T).statistic)


@pytest.mark.parametrize("size", [2, 3, 6, 10, 11, 33, 50, 51, 200])
def test_kendall_p_value_without_ties(size):
    values = np.random.default_rng(size).normal(size=(size, 2))
    expected = stats.kendalltau(*values.T, method="exact" if size <= 50 else "asymptotic")
    assert results("kendall", values)["p_two_sided"] == close(expected.pvalue)


@pytest.mark.parametrize("size", SIZES)
def test_pearson_and_regression(size):
    values = tied(size)
    line = stats.linregress(*values.T)
    found = results("regression", values, F1=0, F2=0, F3=0)
    keys = "slope", "intercept", "r", "p_slope", "slope_se", "intercept_se"
    assert [found[key] for key in keys] == close([*line, line.intercept_stderr])
    assert results("pearson", values, F0=1, R0=0)["p_two_sided"] == close(line.pvalue)


def test_regression_far_from_the_origin():
    values = tied(50)
    slopes = [results("regression", v, F1=0, F2=0, F3=0)["slope"] for v in (values, values + 1e9)]
    assert slopes[1] == close(slopes[0])


@pytest.mark.parametrize("shape", [(3, 4), (8, 9), (40, 15)])
def test_concordance_is_friedmans_statistic(shape):
    values = tied(*shape)
    found = results("concordance", values)
    assert (found["chi2"], found["p_chi2"]) == close(tuple(stats.friedmanchisquare(*values.T)))
    assert found["exact"] or found["p"] == found["p_chi2"]


@pytest.mark.parametrize("shape", [(2, 2), (3, 5), (12, 7)])
def test_contingency_and_trend(shape):
    counts = np.random.default_rng(1).integers(1, 60, shape).astype(float)
    expected = stats.chi2_contingency(counts, correction=False)
    found = results("contingency", counts, F0=1)
    assert (found["chi2"], found["p"], found["df"]) == close(tuple(expected)[:3])
    trend = results("trend", counts[:, :2])
    whole = stats.chi2_contingency(counts[:, :2], correction=False).statistic
    assert trend["chi2_trend"] + trend.get("chi2_linearity", 0) == close(whole)


def spearman_levels(size):
    found = results("spearman", np.random.default_rng(0).normal(size=(size, 2)))
    return found.get("critical_05"), found.get("critical_01")


@pytest.mark.parametrize("size", range(4, 10))
def test_spearman_critical_values_against_every_order(size):
    squares = ((np.array(list(permutations(range(size)))) - np.arange(size)) ** 2).sum(axis=1)
    sums, counts = np.unique(squares, return_counts=True)
    for level, found in zip((0.05, 0.01), spearman_levels(size), strict=True):
        rare = sums[np.cumsum(counts) / len(squares) <= level]
        assert found == (close(1 - 6 * rare[-1] / (size**3 - size)) if len(rare) else None)


@pytest.mark.parametrize("size", [16, 17, 30])
def test_spearman_critical_values_hold_their_level(size):
    draws, ranks = 200_000, np.arange(size, dtype=np.int16)
    orders = np.random.default_rng(size).permuted(np.tile(ranks, (draws, 1)), axis=1)
    rs = 1 - 6 * ((orders - ranks) ** 2).sum(axis=1) / (size**3 - size)
    step = 12 / (size**3 - size)
    for level, critical in zip((0.05, 0.01), spearman_levels(size), strict=True):
        error = 4 * np.sqrt(level / draws)
        assert (rs > critical - step / 2).mean() < level + error
        assert (rs > critical - 1.5 * step).mean() > level - error
