"""Arithmetic on the 4051's own 48-bit numbers.

The four operations, whole powers and SQR are the firmware's to the bit. The other functions
reduce their argument as it does, which decides the results that programs lean on, such as
SIN(PI) and LGT(1000). What is left is worked out by series of our own.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

from ..language import short_numbers
from ..language.numbers import LARGEST
from ..language.short_numbers import BITS, Short, cut
from .arithmetic import Arithmetic
from .cells import np
from .errors import BasicError

_MOST_EIGHTHS = 1 << 19
_COSINE_OF_ZERO = 1 - 2.0**-47
_ATANH_SERIES = [cut(2 / odd) for odd in range(17, 0, -2)]


def _rounded(value: float) -> float:
    return cut(value * (1 + 2.0 ** -(BITS + 1) / math.frexp(value)[0]))


# By the size of a turn: eighths of a turn to the unit, and the reverse.
_EIGHTHS = {
    math.tau: (cut(4 / math.pi), cut(math.pi / 4)),
    360.0: (_rounded(1 / 45), 45.0),
    400.0: (_rounded(1 / 50), 50.0),
}


@cache
def _fitted(function: Callable[[float], float], degree: int) -> list[float]:
    """Every other coefficient, highest first, of a sine or cosine over an eighth of a turn."""
    series = np.polynomial.Chebyshev.interpolate(
        lambda eighths: np.array([function(x * math.pi / 4) for x in eighths]), degree + 2
    )
    powers: Any = series.cutdeg(degree).convert(kind=np.polynomial.Polynomial).coef
    return [cut(float(coefficient)) for coefficient in powers[::-2]]


def _in_squares(coefficients: list[float], x: Short) -> Short:
    square, total = x * x, Short(coefficients[0])
    for coefficient in coefficients[1:]:
        total = total * square + coefficient
    return total


def _in_eighth(eighths: float, turned: int) -> tuple[int, Short]:
    """The eighth of a turn that an angle lies in, and how far it is from the nearest axis."""
    whole, part = divmod(abs(eighths), 1.0)
    eighth = int(whole) + turned
    return eighth % 8, 1 - Short(part) if eighth % 2 else Short(part)


def _sine(eighth: int, x: Short) -> float:
    if eighth % 4 in (1, 2):
        size = _in_squares([*_fitted(math.cos, 12)[:-1], _COSINE_OF_ZERO], x)
    else:
        size = x * _in_squares(_fitted(math.sin, 11), x)
    return float(-size if eighth >= 4 else size) + 0.0


def _seven_bit_root(square: int) -> int:
    """Long division with a remainder of one byte, which can overflow and cost the last bit."""
    root = remainder = 0
    for shift in range(12, -1, -2):
        remainder = (remainder << 2 | square >> shift & 3) & 0xFF
        fits = remainder > 4 * root
        remainder, root = remainder - fits * (4 * root + 1), 2 * root + fits
    return root


class ShortArithmetic(Arithmetic):
    """The operations of `Arithmetic`, on numbers with a 48-bit mantissa."""

    pi = cut(math.pi)
    uses_doubles = False

    def add(self, a: float, b: float) -> float:
        """The firmware's sum."""
        return self.clamp(short_numbers.add(a, b))

    def subtract(self, a: float, b: float) -> float:
        """The firmware's difference."""
        return self.clamp(short_numbers.add(a, -b))

    def multiply(self, a: float, b: float) -> float:
        """The firmware's product."""
        return self.clamp(short_numbers.multiply(a, b))

    def divide(self, a: float, b: float) -> float:
        """The firmware's quotient."""
        return self.clamp(short_numbers.divide(a, b)) if b else self._substitute(2, a + 0.0)

    def close(self, a: float, b: float) -> bool:
        """Equal as far as FUZZ looks, judged by the firmware's difference."""
        if a == 0 or b == 0:
            return super().close(a, b)
        exponent = math.frexp(max(abs(a), abs(b)))[1]
        return abs(short_numbers.add(a, -b)) < math.ldexp(self.modes.tolerance, exponent - 1)

    def power(self, base: float, exponent: float) -> float:
        """`^`, by repeated squaring for a whole power below 256, and otherwise by logarithms."""
        if base == 0 or exponent == 0:
            return super().power(base, exponent)
        if exponent % 1 == 0 and abs(exponent) < 256:
            result = self._whole_power(base, int(abs(exponent)))
            return self.divide(1.0, result) if exponent < 0 else result
        if base < 0:
            raise BasicError(22)
        return self._exponential(float(Short(self.logarithm(base)) * exponent), error=3)

    def _whole_power(self, base: float, exponent: int) -> float:
        factors = []
        while exponent > 1:
            factors += [base] * (exponent % 2)
            base, exponent = self.multiply(base, base), exponent // 2
        for factor in reversed(factors):
            base = self.multiply(base, factor)
        return base

    def root(self, value: float) -> float:
        """SQR, by Newton's method."""
        if value < 0:
            self.on_size(6)
        if value == 0:
            return 0.0
        # A first guess, and three of Newton's steps.
        fraction, exponent = math.frexp(abs(value))
        bits = int(fraction * (1 << BITS))
        leading = 2 * _seven_bit_root(bits >> BITS - 14 + exponent % 2) + 1
        guess = Short(math.ldexp(leading << 40 | bits % (1 << 32), (exponent + 1) // 2 - BITS))
        for _ in range(3):
            guess = Short(float(guess + Short(abs(value)) / guess) / 2)
        return float(guess)

    def exponential(self, value: float) -> float:
        """EXP, as a power of two."""
        return self._exponential(value, error=4)

    def _exponential(self, value: float, error: int) -> float:
        doublings = float(Short(value) * cut(1 / math.log(2)))
        if abs(doublings) >= 1023:
            self.on_size(error)
            return LARGEST if value > 0 else 0.0
        sixteenths, part = divmod(abs(doublings) * 16, 1.0)
        near_one = Short(cut(2 ** (math.copysign(part, value) / 16)))
        step = math.ldexp(cut(2 ** (sixteenths % 16 / 16)), int(sixteenths // 16))
        return float(near_one * step if value > 0 else near_one / step)

    def logarithm(self, value: float) -> float:
        """LOG, from the binary exponent and a series for the mantissa."""
        fraction, exponent = math.frexp(value)
        if fraction < math.sqrt(0.5):
            fraction, exponent = 2 * fraction, exponent - 1
        ratio = (Short(fraction) - 1) / (Short(fraction) + 1)
        series = ratio * _in_squares(_ATANH_SERIES, ratio)
        return float(series + Short(exponent) * cut(math.log(2)))

    def common_logarithm(self, value: float) -> float:
        """LGT, as a multiple of LOG."""
        return float(Short(self.logarithm(value)) * cut(1 / math.log(10)))

    def _eighths(self, angle: float) -> float | None:
        eighths = float(Short(angle) * _EIGHTHS[self.modes.turn][0])
        if abs(eighths) >= _MOST_EIGHTHS:
            self.on_size(5)
            return None
        return eighths

    def sine_and_cosine(self, angle: float) -> tuple[float, float]:
        """SIN and COS, with the angle reduced to an eighth of a turn."""
        eighths = self._eighths(angle)
        if eighths is None:
            return 0.0, 0.0
        return _sine(*_in_eighth(eighths, 4 * (angle < 0))), _sine(*_in_eighth(eighths, 2))

    def tangent(self, angle: float) -> float:
        """TAN, with the angle reduced in the same way."""
        eighths = self._eighths(angle)
        if eighths is None:
            return 0.0
        eighth, x = _in_eighth(eighths, 0)
        size = math.tan(float(x) * math.pi / 4)
        if eighth % 4 in (1, 2):
            size = min(1 / size, LARGEST) if size else LARGEST
        return cut(-size if (eighth % 4 >= 2) != (angle < 0) else size) + 0.0

    def _eighths_of_slope(self, slope: float) -> Short:
        size = abs(slope)
        part = Short(cut(math.atan(1 / size if size >= 1 else size) * 4 / math.pi))
        eighths = 2 - part if size >= 1 else part
        return -eighths if slope < 0 else eighths

    def _eighths_of_sine(self, sine: float) -> Short:
        return self._eighths_of_slope(Short(sine) / self.root(float(1 - Short(sine) * sine)))

    def arc_tangent(self, value: float) -> float:
        """ATN, worked out in eighths of a turn."""
        return float(self._eighths_of_slope(value) * _EIGHTHS[self.modes.turn][1])

    def arc_sine(self, value: float) -> float:
        """ASN, by way of ATN."""
        return float(self._eighths_of_sine(value) * _EIGHTHS[self.modes.turn][1])

    def arc_cosine(self, value: float) -> float:
        """ACS, as a right angle less ASN."""
        return float((2 - self._eighths_of_sine(value)) * _EIGHTHS[self.modes.turn][1])
