"""On data where H0 is true, each significance test rejects no more often than its level.

By default this runs only the tests whose p-values no other program can confirm. Set
LEVEL_SAMPLES to a thousand or more to run them all; `pytest -s` prints the rates.
"""

import os

import numpy as np
import pytest
from scipy import stats

from tek4051 import Session
from tek4051.statistics.results import read_results
from tek4051.statistics.routines import routines
from tek4051.statistics.runner import run_routine
from tek4051.tables import Selection

SAMPLES = int(os.environ.get("LEVEL_SAMPLES", "40"))
LEVELS = (0.05, 0.2)
# Most of these p-values are approximations on tied data, so a rate may be a quarter too high.
LEEWAY = 1.25


def cases(rows, columns):
    """Unrelated columns: normal, or ratings on a scale of 2 or 3 points."""

    def draw(random, tied):
        if tied:
            return random.integers(0, 2 + np.arange(columns) // 2 % 2, (rows, columns))
        return random.normal(size=(rows, columns))

    return draw


def rankings(rows, columns):
    return lambda random, tied: random.integers(0, 3 if tied else 10**9, (rows, columns))


def two_groups(random, tied):
    return np.column_stack([cases(40, 2)(random, tied), np.arange(40) < 15])


def correlated(random, tied):
    """The correlation is 0.5: the columns share one of their two equal parts."""
    parts = random.integers(0, 4, (30, 3)) if tied else random.normal(size=(30, 3))
    return parts[:, :1] + parts[:, 1:]


def counts(random, tied):
    """The counterpart of ties is small counts, many of them equal."""
    sizes = np.array([2, 3, 2, 4]) * (8 if tied else 100)
    positive = random.binomial(sizes, 0.4)
    return np.column_stack([positive, sizes - positive])


SIDES = ["p_two_sided"]
# Routine, its data, its variables, and the p-values that are tested.
TESTS = {
    "spearman-exact": ("spearman", cases(6, 2), {}, SIDES),
    "spearman": ("spearman", cases(40, 2), {}, SIDES),
    "kendall-exact": ("kendall", cases(7, 2), {}, SIDES),
    "kendall": ("kendall", cases(50, 2), {}, SIDES),
    "concordance-exact": ("concordance", rankings(3, 4), {}, ["p"]),
    "concordance": ("concordance", rankings(8, 8), {}, ["p"]),
    "contingency": ("contingency", counts, {}, ["p"]),
    "trend": ("trend", counts, {}, ["p_trend", "p_linearity"]),
    "pearson": ("pearson", cases(25, 2), {}, [*SIDES, "p_large_sample"]),
    "pearson-given": ("pearson", correlated, {"R0": 0.5}, SIDES),
    "compare-correlations": ("compare-correlations", two_groups, {}, SIDES),
    "compare-slopes": ("compare-slopes", two_groups, {}, SIDES),
    "regression": ("regression", cases(25, 2), {}, ["p_slope"]),
    "multiple": ("multiple", cases(30, 3), {}, ["p", "partial_p"]),
    "polynomial": ("polynomial", lambda *a: cases(30, 3)(*a)[:, 1:], {"Q": 2}, ["sequential_p"]),
    "partial-correlation": ("partial-correlation", cases(30, 3), {}, ["partial_p"]),
    "partition": ("partition", cases(30, 3), {"Q4": 1, "Q1": 1}, ["p_a", "p_c"]),
    "partition-several": ("partition", cases(30, 6), {"Q4": 4, "Q1": 1}, ["p_a", "p_c"]),
    "multivariate": ("multivariate", cases(30, 3), {"Q1": 1}, ["coefficient_p"]),
    "association": ("association", cases(50, 4), {"Q1": 2}, ["wilks_p", "p_rv5", "p_rv8"]),
}
WITHOUT_REFERENCE = ["trend", "pearson-given", "partition-several", "association"]
# Fewer samples where they are slow, and more where ties matter most.
SHARES = {
    "spearman-exact": 0.5,
    "concordance-exact": 0.5,
    "association": 0.5,
    "partition-several": 0.25,
    "kendall": 4,
}


def calculation(name, values, variables):
    """Loads the listing once. The function returned runs only its calculation, on other data."""
    routine = routines()[name]
    session = Session(routine.tape, optimise=False)
    table = Selection(values, [f"c{n}" for n in range(values.shape[1])], {}, 0)
    run_routine(session, routine, table, variables, quiet=True)
    session.type("1 GOSUB 5000", "2 END")

    def calculate(values):
        for variable, value in {"X": values, "K": values.shape[1], "E0": 0, **variables}.items():
            session[variable] = value
        session.run()
        assert session.error is None
        return None if session["E0"] else read_results(session, routine, None, {})

    return calculate


@pytest.mark.parametrize("test", TESTS if "LEVEL_SAMPLES" in os.environ else WITHOUT_REFERENCE)
def test_it_holds_its_level(test):
    name, draw, variables, keys = TESTS[test]
    random = np.random.default_rng(1)
    calculate = calculation(name, draw(random, False).astype(float), variables)
    samples = int(SAMPLES * SHARES.get(test, 1))
    for tied in False, True:
        found = list(filter(None, (calculate(draw(random, tied)) for _ in range(samples))))
        assert len(found) > 0.7 * samples
        for key in keys:
            # Of a list, the first; of a matrix, the first off the diagonal.
            p_values = np.array([np.ravel(one[key])[int(np.ndim(one[key]) == 2)] for one in found])
            assert p_values.min() < 0.5, f"{key} never comes near rejecting"
            for level in LEVELS:
                rejected = (p_values <= level).sum()
                print(f"{test}, {key}, {tied=}, at {level}: {rejected / len(p_values):.3f}")
                assert rejected <= stats.binom.isf(0.005, len(p_values), LEEWAY * level), key
