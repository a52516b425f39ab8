"""The distribution overlays against SciPy, and against mpmath where doubles run out."""

import re

import mpmath
import numpy as np
import pytest
from scipy import special, stats

from support import ROOT
from tek4051 import Session

DEGREES = [1, 2, 3, 7.5, 30, 101, 5000, 1e6]
TAILS = [1e-280, 1e-60, 1e-12, 1e-4, 0.03, 0.3, 0.5, 0.8, 0.999]
NORMAL, STUDENT, CHI_SQUARE, FISHER, QUANTILE = 1, 2, 3, 4, 5
HEADINGS = ("NORMAL", "STUDENT", "CHI-SQUARE", "FISHER", "THE VALUE")


class Overlay:
    """An overlay with a main program that calls the subroutine of one of the headings."""

    def __init__(self, name, headings=HEADINGS, **options):
        text = (ROOT / "basic_programs" / "overlays" / f"{name}.bas").read_text()
        entries = [re.search(rf"^(\d+) (REM )?{h}", text, re.MULTILINE)[1] for h in headings]
        self.text = f"1 FUZZ 20,0\n2 GOSUB K OF {','.join(entries)}\n3 END\n{text}"
        self.session = Session(None, timeout=60, **options)
        self.session.load(self.text)

    def call(self, entry, **variables):
        for name, value in {"K": entry, **variables}.items():
            self.session[name] = value
        assert self.session.run() == ""
        return self.session


@pytest.fixture(scope="module")
def overlay():
    return Overlay("distributions")


class Fisher:
    """F through the incomplete beta function. Before 1.17, SciPy's own F has only seven digits
    at a million degrees of freedom."""

    def __init__(self, first, second):
        self.a, self.b = first / 2, second / 2

    def _tails(self, value):
        a, b = self.a, self.b
        x, rest = a * value / (a * value + b), b / (a * value + b)
        if x < rest:
            return special.betainc(a, b, x), special.betaincc(a, b, x)
        return special.betaincc(b, a, rest), special.betainc(b, a, rest)

    def cdf(self, value):
        return self._tails(value)[0]

    def sf(self, value):
        return self._tails(value)[1]


def cases():
    yield NORMAL, 1, 1, stats.norm()
    for first in DEGREES:
        yield STUDENT, first, 1, stats.t(first)
        yield CHI_SQUARE, first, 1, stats.chi2(first)
        for second in (1, 4, 60, 1e6):
            yield FISHER, first, second, Fisher(first, second)


def precise_tail(family, value, first, second):
    """By integrating the density from the value outwards, at 20 digits."""
    with mpmath.workdps(20):
        x, a, b = mpmath.mpf(value), mpmath.mpf(first) / 2, mpmath.mpf(second) / 2
        if family == CHI_SQUARE:
            return float(mpmath.gammainc(a, x / 2, regularized=True))
        if family == STUDENT:
            x, a, b = x * x, mpmath.mpf(0.5), a
        constant = mpmath.loggamma(a + b) - mpmath.loggamma(a) - mpmath.loggamma(b)
        start = mpmath.log(x * a / b)

        def exponent(u):
            return a * u - (a + b) * mpmath.log1p(mpmath.exp(u))

        width = -1 / mpmath.diff(exponent, start)
        area = mpmath.quad(
            lambda v: mpmath.exp(exponent(start + v * width) - exponent(start)), [0, 1, 10, 100]
        )
        tail = area * width * mpmath.exp(constant + exponent(start))
        return float(tail / (2 if family == STUDENT else 1))


@pytest.mark.parametrize(("family", "first", "second", "reference"), list(cases()))
def test_tails_and_quantiles(overlay, family, first, second, reference):
    for tail in TAILS:
        heavy = family in (STUDENT, FISHER) and (first if family == STUDENT else second) <= 2
        if heavy and tail < 1e-100:
            continue
        value = overlay.call(QUANTILE, D0=family, D1=first, D2=second, P=tail)["D"]
        found = overlay.call(family, D=value, D1=first, D2=second)
        far = tail < 1e-20 and family != NORMAL
        expected = precise_tail(family, value, first, second) if far else reference.sf(value)
        assert found["P"] == pytest.approx(expected, rel=1e-9, abs=0)
        assert found["P0"] == pytest.approx(reference.cdf(value), rel=1e-9, abs=0)
        assert expected == pytest.approx(tail, rel=1e-9, abs=0)


@pytest.mark.parametrize("degrees", DEGREES)
def test_the_far_lower_tail(overlay, degrees):
    value = stats.chi2.ppf(1e-30, degrees)
    found = overlay.call(CHI_SQUARE, D=value, D1=degrees)["P0"]
    assert found == pytest.approx(1e-30, rel=1e-9, abs=0)


def test_every_sum_settles_in_the_48_bits_of_a_4051():
    overlay = Overlay("distributions", arithmetic="4051")
    for family, first, second, reference in list(cases())[::4]:
        for tail in 1e-6, 0.3:
            value = overlay.call(QUANTILE, D0=family, D1=first, D2=second, P=tail)["D"]
            assert reference.sf(value) == pytest.approx(tail, rel=1e-8)


def test_a_tail_too_small_for_a_4051_is_zero_and_no_size_error():
    assert Overlay("distributions", arithmetic="4051").call(NORMAL, D=40)["P"] == 0


def test_a_sum_that_does_not_settle_is_refused():
    overlay = Overlay("distributions")
    # A shorter bound stands in for the ten million terms.
    overlay.session.load(overlay.text.replace("TO 1.0E+7", "TO 100") + "10700 END")
    assert "too many degrees" in overlay.call(CHI_SQUARE, D=1e20, D1=1e20)["E$"]


@pytest.fixture(scope="module")
def imhof():
    overlay = Overlay("imhof", [r"MAT F5=TOP\(T3\)"])

    def tail(weights, degrees, value):
        return overlay.call(1, T3=weights, T4=degrees, D=value)["P"]

    return tail


@pytest.mark.parametrize("degrees", [1, 2, 5, 40, 400])
@pytest.mark.parametrize("tail", [1e-9, 0.01, 0.5, 0.99, 0.999999])
def test_imhof_with_one_weight_is_chi_square(imhof, degrees, tail):
    value = 3 * stats.chi2.isf(tail, degrees)
    assert imhof([3], [degrees], value) == pytest.approx(tail, abs=1e-7)


@pytest.mark.parametrize("first", [1, 3, 20])
@pytest.mark.parametrize("second", [1, 2, 10, 31, 175, 100_000])
@pytest.mark.parametrize("tail", [1e-4, 0.05, 0.7, 0.9999])
def test_imhof_with_opposite_weights_is_f(imhof, first, second, tail):
    ratio = stats.f.isf(tail, first, second) * first / second
    assert imhof([1, -ratio], [first, second], 0) == pytest.approx(tail, abs=1e-7)


@pytest.mark.parametrize("seed", range(8))
def test_imhof_with_unequal_weights(imhof, seed):
    """On two degrees of freedom each, the tail is a finite sum of exponentials."""
    random = np.random.default_rng(seed)
    weights = 10 ** -np.cumsum(random.uniform(0.1, 1.2, 5))
    value = 2 * weights.sum() * random.uniform(0.05, 5)
    expected = sum(
        np.exp(-value / 2 / w) * np.prod([w / (w - v) for v in weights if v != w]) for w in weights
    )
    assert imhof(weights, [2] * 5, value) == pytest.approx(expected, abs=1e-7)
