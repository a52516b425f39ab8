"""`partition` and `association` on a made-up survey of more species than sites."""

from itertools import permutations

import numpy as np
import pandas as pd
import pytest
from scipy import stats


@pytest.fixture(scope="module")
def survey():
    # RandomState never changes its stream, and R's values below were recorded on these numbers.
    random = np.random.RandomState(1)
    sites = pd.DataFrame(random.normal(size=(20, 3)).round(2), columns=["wet", "east", "north"])
    sites["soil"] = np.arange(20) % 3
    slopes = random.normal(size=(4, 30)) / 3
    counts = random.poisson(np.exp(1 + sites.to_numpy() @ slopes))
    return pd.DataFrame(counts, columns=[f"s{n}" for n in range(30)]).join(sites)


def rv(y, x):
    first, second = (part @ part.T for part in (y - y.mean(axis=0), x - x.mean(axis=0)))
    return np.vdot(first, second) / np.linalg.norm(first) / np.linalg.norm(second)


def test_the_partition_is_that_of_vegan(run, survey):
    """From varpart(Y, ~ wet + factor(soil), ~ east + north), and anova of each partial rda."""
    found = run("partition", survey, "--y 1-30 --x wet,soil --w east,north --factor soil")
    fractions = [0.2699774308368, -0.0418700272892, 0.2035574843835, 0.5683351120689]
    assert [found[part] for part in "abcd"] == pytest.approx(fractions, rel=1e-10)
    assert found["fits"] == pytest.approx([0.3499851819348, 0.2499308826633, 0.5812267595282])
    assert found["f"] == pytest.approx([3.69185, 3.86532], rel=1e-5)


def test_redundancy_needs_no_inverse_of_syy(run, survey):
    found = run("association", survey, "--y 1-30 --x east,north")
    values = survey.to_numpy()
    assert [place for place, value in enumerate(found["rv"], 1) if value] == [5, 8, 9]
    # These two are vegan's, as above.
    rv5 = 0.2499308826633
    assert (found["rv"][4], found["rv5_adjusted"]) == pytest.approx((rv5, 0.1616874570943))
    assert found["rv"][7] == pytest.approx(rv(values[:, :30], values[:, 31:33]))
    assert found["statistic_rv5"] == pytest.approx(rv5 / (1 - rv5))
    assert found["statistic_rv8"] == pytest.approx(20 * found["rv"][7])
    assert "canonical" not in found and "only RV5, RV8 and RV9" in found["warnings"][0]


def test_the_rv_coefficient_needs_no_inverse_at_all(run, survey):
    found = run("association", survey[:5], "--y 1-6 --x 7-14")
    y, x = survey.to_numpy()[:5, :6], survey.to_numpy()[:5, 6:14]
    assert found["rv"] == [None] * 7 + [pytest.approx(rv(y, x)), None]
    shuffled = [rv(y, x[list(order)]) for order in permutations(range(5))]
    assert found["rv8_by_chance"] == pytest.approx(np.mean(shuffled))


def test_copies_of_one_response_have_its_f_test(run, survey):
    frame = survey.assign(y=survey.east + survey.wet / 50)
    frame["twice"] = 2 * frame.y
    found = run("association", frame, "--y y,twice --x east")
    expected = stats.linregress(frame.east, frame.y).pvalue
    assert expected < 1e-20 and found["p_rv5"] == pytest.approx(expected, rel=1e-6, abs=0)
    assert "twice can be worked out from y" in found["warnings"][0]
    one, two = (run("partition", frame, f"--y {y} --x east --w soil") for y in ("y", "y,twice"))
    for key in "p_a", "p_c", "fits_p":
        assert two[key] == pytest.approx(one[key], rel=1e-5, abs=0)


def test_a_great_many_weights_give_the_chi_square_that_they_approach(run):
    """With uncorrelated columns of one variance, N*RV8*sqrt(pq) is chi-square on pq degrees."""
    noise = np.random.default_rng(0).normal(size=(2, 120, 50))
    y, x = (np.linalg.qr(part - part.mean(axis=0))[0] for part in noise)
    found = run("association", pd.DataFrame(np.c_[y, x]).add_prefix("c"), "--y 1-50 --x 51-100")
    assert found["p_rv8"] == pytest.approx(stats.chi2.sf(120 * 50 * rv(y, x), 2500), abs=1e-7)
