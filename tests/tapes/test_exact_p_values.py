"""The exact p-values against every order or table, and the verdicts against the p-values."""

import json
import math
import re
from collections import Counter
from itertools import combinations, permutations, product

import numpy as np
import pytest
from scipy import stats

from support import results


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=0)


def scores(routine, x, orders):
    """The numerator of Rs, or Kendall's S, between centred ranks x and each row of orders."""
    if routine == "spearman":
        return orders @ x
    return sum(
        np.sign(x[i] - x[j]) * np.sign(orders[:, i] - orders[:, j])
        for i, j in combinations(range(len(x)), 2)
    )


def distinct_orders(values):
    """Each different order of a list with ties. They are all equally likely."""
    orders = np.full((1, len(values)), np.nan)
    for value, count in Counter(values).items():
        free = np.nonzero(np.isnan(orders))[1].reshape(len(orders), -1)
        places = free[:, list(combinations(range(free.shape[1]), count))]
        orders = np.repeat(orders, places.shape[1], axis=0)
        np.put_along_axis(orders, places.reshape(-1, count), value, axis=1)
    return orders


def by_every_order(routine, values):
    x, y = (stats.rankdata(values, axis=0) - (len(values) + 1) / 2).T
    (observed,), possible = scores(routine, x, y[None]), scores(routine, x, distinct_orders(y))
    sides = [np.sign(observed)] if observed else [1, -1]
    return min((side * possible >= side * observed).mean() for side in sides)


def concordance_by_every_order(values):
    ranks = stats.rankdata(values, axis=1)
    sums = ranks[:1]
    for row in ranks[1:]:
        orders = np.array(sorted(set(permutations(row))))
        sums = (sums[:, None] + orders).reshape(-1, len(row))
    return ((sums**2).sum(axis=1) >= (ranks.sum(axis=0) ** 2).sum()).mean()


@pytest.mark.parametrize("routine", ["spearman", "kendall"])
@pytest.mark.parametrize(
    ("size", "levels"),
    [(4, 99), (7, 999), (6, 2), (8, (3, 99)), (9, (99, 4)), (12, (5, 3)), (13, (999, 3)), (15, 2)],
)
def test_a_rank_correlation_against_every_order(routine, size, levels):
    values = np.random.default_rng(size).integers(0, levels, (size, 2)).astype(float)
    found, expected = results(routine, values), by_every_order(routine, values)
    assert (found["p_one_sided"], found["p_two_sided"]) == close((expected, min(1, 2 * expected)))
    assert found["exact"]


@pytest.mark.parametrize("routine", ["spearman", "kendall"])
@pytest.mark.parametrize("sign", [1, -1])
def test_no_correlation_takes_the_smaller_tail(routine, sign):
    values = np.array([[1, 2, 2, 0, 2, 2, 2], [2, 2, 1, 1, 1, 2, 1]]).T * [sign, 1.0]
    found = results(routine, values)
    assert found.get("rs", found.get("tau")) == 0
    assert found["p_one_sided"] == close(by_every_order(routine, values))


def test_twelve_cases_with_a_single_tie_are_still_counted():
    values = np.column_stack([[0, 0, *range(2, 12)], [3, 9, 6, 0, 11, 5, 7, 1, 10, 4, 8, 8]]) * 1.0
    assert [results(routine, values)["exact"] for routine in ("spearman", "kendall")] == [1, 1]


def test_a_count_that_is_too_large_gives_way_to_the_approximation():
    values = np.random.default_rng(0).normal(size=(16, 2))
    values[1, 0] = values[0, 0]
    found = results("kendall", values)
    assert (found["exact"], found["p_two_sided"]) == (0, close(stats.kendalltau(*values.T).pvalue))


def fisher_by_every_table(counts):
    rows, columns = counts.sum(axis=1), counts.sum(axis=0)
    free = np.array(list(product(*(range(c + 1) for _ in rows[1:] for c in columns[1:]))))
    tables = np.zeros((len(free), *counts.shape))
    tables[:, 1:, 1:] = free.reshape(len(free), len(rows) - 1, -1)
    tables[:, 1:, 0] = rows[1:] - tables[:, 1:].sum(axis=2)
    tables[:, 0] = columns - tables.sum(axis=1)
    law = stats.random_table(rows, columns)
    chances = law.pmf(tables[(tables >= 0).all(axis=(1, 2))].astype(int))
    return chances[chances <= law.pmf(counts) * (1 + 1e-7)].sum()


@pytest.mark.parametrize("shape", [(2, 4), (5, 2), (3, 3)])
def test_fishers_test_against_every_table(shape):
    counts = np.random.default_rng(shape).integers(0, 6, shape) + np.eye(*shape, dtype=int)
    found = results("contingency", counts.astype(float))
    assert found["p_fisher"] == close(fisher_by_every_table(counts))


@pytest.mark.parametrize(
    "counts",
    [[[4, 1], [0, 3]], [[3, 5], [5, 3]], [[2, 900], [40, 700]], [[50200, 49900], [49800, 50300]]],
)
def test_fishers_test_of_two_by_two(counts):
    found = results("contingency", np.array(counts, float))
    assert found["p_fisher"] == close(stats.fisher_exact(counts).pvalue)


@pytest.mark.parametrize("size", [9, 13])
def test_spearman_one_swap_from_a_falling_order(size):
    values = np.column_stack([np.arange(size), -np.arange(size)]).astype(float)
    values[[3, 4], 1] = values[[4, 3], 1]
    assert results("spearman", values)["p_one_sided"] == close(size / math.factorial(size))


@pytest.mark.parametrize("sizes", [[1] * 17, [1] * 40, [3, 3, 4], [5, 7]])
def test_a_perfect_spearman_has_the_chance_of_its_order(sizes):
    column = np.repeat(np.arange(len(sizes), dtype=float), sizes)
    chance = math.prod(map(math.factorial, sizes)) / math.factorial(len(column))
    assert results("spearman", np.column_stack([column, column]))["p_one_sided"] == close(chance)


@pytest.mark.parametrize(
    ("shape", "levels"), [((2, 7), 99), ((3, 5), 99), ((4, 4), 3), ((6, 3), 99), ((9, 3), 2)]
)
def test_concordance_against_every_order(shape, levels):
    values = np.random.default_rng(shape).integers(0, levels, shape).astype(float)
    found = results("concordance", values)
    assert (found["exact"], found["p"]) == (1, close(concordance_by_every_order(values)))


@pytest.mark.parametrize(
    ("table", "p_value", "verdicts"),
    [
        ("1,2,3\n" * 3, "0.0277778", ["is", "cannot be"]),
        ("1,1,2\n" * 7 + "1,1,1\n" * 3, "0.00137174", ["is", "is"]),
    ],
)
def test_concordance_gives_its_verdicts_by_its_p_value(tek, table, p_value, verdicts):
    report = tek("stats", "concordance", keys="a,b,c\n" + table).out
    assert f"p-value: {p_value}" in report
    assert re.findall("H0 (is|cannot be) rejected", report) == verdicts


def test_spearman_gives_its_verdicts_by_its_p_value(tek):
    """Rs passes the 1% critical value of untied ranks, but 1 order in 35 does as well."""
    table = "x,y\n1,1\n1,1\n1,1\n2,2\n2,2\n2,2\n2,2\n"
    report = tek("stats", "spearman", "--x", "x", "--y", "y", keys=table).out
    assert re.findall("positive tail: H0 (is|cannot be)", report) == ["is", "cannot be"]
    assert "both tails, at 5%: H0 cannot be" in report


@pytest.mark.parametrize("size", [17, 60, 3000])
def test_kendall_allows_for_ties_and_keeps_the_reports_p_value(size):
    values = np.random.default_rng(size).integers(0, (2, 4), (size, 2)).astype(float)
    found, expected = results("kendall", values), stats.kendalltau(*values.T)
    deviate = expected.statistic / math.sqrt(2 * (2 * size + 5) / (9 * size * (size - 1)))
    assert found["p_two_sided"] == close(expected.pvalue)
    assert found["p_report"] == close(2 * stats.norm.sf(abs(deviate)))


@pytest.mark.parametrize("routine", ["spearman", "kendall"])
@pytest.mark.parametrize("size", [17, 20_000])
def test_one_odd_case_is_no_proof(tek, routine, size):
    table = "x,y\n1,1\n" + "0,0\n" * (size - 1)
    done = tek("stats", routine, "--x", "x", "--y", "y", "--json", keys=table)
    assert json.loads(done.out)["p_one_sided"] == close(1 / size)
    assert "have the same value of x" in done.err


def test_the_report_says_when_the_chance_of_one_order_replaces_the_tail(tek):
    table = "x,y\n" + "0,0\n" * 14 + "1,1\n" * 3
    report = tek("stats", "spearman", "--x", "x", "--y", "y", keys=table).out
    assert "0.0029412 (the least that these ties allow)" in report
