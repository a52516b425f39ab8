"""The 4051's own numbers: a 48-bit fraction, cut toward zero. A double holds one exactly.

A result too large for a double is infinite, and one below the smallest is 0.
"""

import math
from functools import cache

BITS = 48
SMALLEST = 2.0**-1024
_LARGEST = 2.0**1023 * (1 - 2.0**-BITS)
_LARGE_POWERS = (256, 128, 64, 32, 16, 8)
# A literal's later digits are dropped once ten times its value might not fit.
_MOST_GATHERED = 21 << 40
# Added in the last place before printing, so that what falls just short of 0.3 prints as 0.3.
_PRINTING_NUDGE = 40
_DIGITS_FOUND = 15


def _parts(value: float) -> tuple[int, int]:
    """The signed 48-bit fraction as a whole number, and the power of two that scales it."""
    fraction, exponent = math.frexp(value)
    return int(fraction * (1 << BITS)), exponent - BITS


def _joined(bits: int, exponent: int) -> float:
    surplus = max(abs(bits).bit_length() - BITS, 0)
    try:
        size = math.ldexp(abs(bits) >> surplus, exponent + surplus)
    except OverflowError:
        size = math.inf
    return 0.0 if size < SMALLEST else -size if bits < 0 else size


def cut(value: float) -> float:
    """A double, cut toward zero to 48 bits."""
    return _joined(*_parts(value)) if math.isfinite(value) else value


def add(a: float, b: float) -> float:
    """The smaller is first cut to the last place of the larger."""
    if abs(a) < abs(b):
        a, b = b, a
    (large, exponent), (small, small_exponent) = _parts(a), _parts(b)
    aligned = abs(small) >> exponent - small_exponent if small else 0
    return _joined(large + (aligned if small > 0 else -aligned), exponent)


def multiply(a: float, b: float) -> float:
    """The top 48 bits of the product of the fractions, before it is normalised."""
    (x, x_exponent), (y, y_exponent) = _parts(a), _parts(b)
    bits = abs(x * y) >> BITS
    return _joined(bits if x * y > 0 else -bits, x_exponent + y_exponent + BITS)


def divide(a: float, b: float) -> float:
    """The quotient of the fractions to 47 places. `b` is not 0."""
    (x, x_exponent), (y, y_exponent) = _parts(a), _parts(b)
    bits = (abs(x) << BITS - 1) // abs(y)
    return _joined(bits if x * y > 0 else -bits, x_exponent - y_exponent - BITS + 1)


@cache
def power_of_ten(power: int) -> float:
    """Ten to a whole power, as a 48-bit number."""
    numerator, denominator = (10**power, 1) if power >= 0 else (1, 10**-power)
    return _joined((numerator << 1000) // denominator, -1000)


def from_decimal(digits: str, power: str) -> float:
    """The digits as a whole number, scaled by 10^256, 10^128 ... 10^8, and then by the rest."""
    units, _, decimals = digits.lstrip("+-").partition(".")
    whole, scale = 0, len(units) + int(max(min(float(power), 1e4), -1e4))
    for digit in units + decimals:
        if whole < _MOST_GATHERED:
            whole, scale = 10 * whole + int(digit), scale - 1
    value, left = float(whole), abs(scale)
    if whole and left >= 2 * _LARGE_POWERS[0]:
        value, left = math.inf if scale > 0 else 0.0, 0
    for step in (*(step for step in _LARGE_POWERS if left & step), left % 8):
        if step and math.isfinite(value):
            value = (multiply if scale > 0 else divide)(value, power_of_ten(step))
    return -value if digits[0] == "-" else value


def to_decimal(value: float) -> tuple[str, int]:
    """The digits that the firmware rounds a printed number from, and the power of the first."""
    size, power = cut(abs(value)), -1
    if not size:
        return "0" * _DIGITS_FOUND, 0
    if size >= 1:
        for step in _LARGE_POWERS:
            if size > power_of_ten(step):
                size, power = multiply(size, power_of_ten(-step)), power + step
        step = next((step for step in range(8, 1, -1) if size > power_of_ten(step - 1)), 1)
        size, power = multiply(size, power_of_ten(-step)), power + step
    else:
        for step in (*_LARGE_POWERS, *range(7, 0, -1)):
            if size <= power_of_ten(-step):
                size, power = multiply(size, power_of_ten(step)), power - step
                if step < 8:
                    break
    scaled = 10 * int(size * (1 << BITS)) + _PRINTING_NUDGE
    if scaled >> BITS == 10:
        return "1".ljust(_DIGITS_FOUND, "0"), power + 1
    return str(scaled * 10 ** (_DIGITS_FOUND - 1) >> BITS).zfill(_DIGITS_FOUND), power


class Short(float):
    """A number whose four operations are the 4051's, so that a formula can be written plainly.

    Dividing by zero, like an overflow, gives the largest number.
    """

    def __add__(self, other: float) -> "Short":
        return _held(add(float(self), float(other)))

    def __sub__(self, other: float) -> "Short":
        return _held(add(float(self), -float(other)))

    def __rsub__(self, other: float) -> "Short":
        return Short(other) - self

    def __mul__(self, other: float) -> "Short":
        return _held(multiply(float(self), float(other)))

    def __truediv__(self, other: float) -> "Short":
        return _held(divide(float(self), float(other)) if other else math.copysign(math.inf, self))

    def __rtruediv__(self, other: float) -> "Short":
        return Short(other) / self

    def __neg__(self) -> "Short":
        return Short(-float(self))

    __radd__, __rmul__ = __add__, __mul__


def _held(value: float) -> Short:
    return Short(max(-_LARGEST, min(value, _LARGEST)))
