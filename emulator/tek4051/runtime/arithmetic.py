"""Scalar arithmetic with the 4051's substitute values, fuzzy comparison and angle units."""

import math
import os
from collections.abc import Callable

from ..language.numbers import LARGEST
from .errors import BasicError

FULL_TURNS = {"RADIANS": math.tau, "DEGREES": 360.0, "GRADS": 400.0}
MOST_TURNS = 65536
LARGEST_EXPONENT = math.log(LARGEST)
RANDOM_STATES = 2**48


def whole(value: float) -> int:
    """The nearest whole number, as subscripts, counts and addresses are rounded."""
    return math.floor(value + 0.5)


class Modes:
    """The settings that INIT restores."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        """Restore radians, SET CASE and the default FUZZ."""
        self.turn = math.tau
        self.ignore_case = True
        self.fuzz(12.0, 1e-64)

    def fuzz(self, digits: float, near_zero: float | None = None) -> None:
        """Set how many digits comparisons look at, and how near to zero counts as zero."""
        if whole(digits) < 1 or (near_zero or 0) < 0:
            raise BasicError(16, "FUZZ needs at least one digit and no negative margin")
        # The firmware compares binary digits.
        self.tolerance = 0.5 ** int(min(whole(digits), 30) * math.log2(10))
        if near_zero is not None:
            self.near_zero = near_zero


class Generator:
    """The firmware's multiplicative congruential generator."""

    multiplier = 5**17

    def __init__(self, first_seed: int) -> None:
        self.first_seed = self.state = first_seed

    def restart(self) -> None:
        """Go back to the first seed."""
        self.state = self.first_seed

    def next(self, argument: float) -> float:
        """RND. 0 restarts the sequence, -1 to 0 seeds it, and -1 or less seeds it at random."""
        if argument == 0:
            self.restart()
        elif argument <= -1:
            self.state = int.from_bytes(os.urandom(6)) | 1
        elif argument < 0:
            self.state = int(-argument * RANDOM_STATES) | 1
        self.state = self.state * self.multiplier % RANDOM_STATES
        return self.state / RANDOM_STATES


class Arithmetic:
    """Operations that call `on_size` with an error number, then give a substitute value.

    Sums, products and quotients may pass the 4051's largest number on the way to a
    result; `clamp` holds that result to it.
    """

    pi = math.pi
    # Whether NumPy's sums and products are this machine's.
    uses_doubles = True

    def __init__(self, modes: Modes, on_size: Callable[[int], None]) -> None:
        self.modes = modes
        self.on_size = on_size
        self.binary: dict[str, Callable[[float, float], float]] = {
            "+": self.add,
            "-": self.subtract,
            "*": self.multiply,
            "/": self.divide,
            "^": self.power,
            "MIN": min,
            "MAX": max,
            "AND": lambda a, b: float(abs(a) >= 0.5 and abs(b) >= 0.5),
            "OR": lambda a, b: float(abs(a) >= 0.5 or abs(b) >= 0.5),
            "=": lambda a, b: float(self.close(a, b)),
            "<>": lambda a, b: float(not self.close(a, b)),
            "<": lambda a, b: float(a < b and not self.close(a, b)),
            ">": lambda a, b: float(a > b and not self.close(a, b)),
            "<=": lambda a, b: float(a < b or self.close(a, b)),
            "=>": lambda a, b: float(a > b or self.close(a, b)),
        }
        self.unary: dict[str, Callable[[float], float]] = {
            "+": float,
            "-": lambda x: -x,
            "NOT": lambda x: float(abs(x) < 0.5),
            "ABS": abs,
            "INT": lambda x: x // 1.0,
            "SGN": lambda x: float((x > 0) - (x < 0)),
            "SQR": self.root,
            "EXP": self.exponential,
            "LOG": lambda x: self.logarithm(_positive(x)),
            "LGT": lambda x: self.common_logarithm(_positive(x)),
            "SIN": lambda x: self.sine_and_cosine(x)[0],
            "COS": lambda x: self.sine_and_cosine(x)[1],
            "TAN": self.tangent,
            "ATN": self.arc_tangent,
            "ASN": lambda x: self.arc_sine(_within_one(x)),
            "ACS": lambda x: self.arc_cosine(_within_one(x)),
        }

    def _substitute(self, number: int, sign: float) -> float:
        self.on_size(number)
        return math.copysign(LARGEST, sign)

    def clamp(self, value: float) -> float:
        """Hold a result to the machine's range, with size error 1 if it was outside."""
        return value if -LARGEST <= value <= LARGEST else self._substitute(1, value)

    def add(self, a: float, b: float) -> float:
        """The sum. Here and below, `x - x == 0` is a quick test that x is finite."""
        result = a + b
        return result if result - result == 0 else self._substitute(1, result)

    def subtract(self, a: float, b: float) -> float:
        """The difference."""
        result = a - b
        return result if result - result == 0 else self._substitute(1, result)

    def multiply(self, a: float, b: float) -> float:
        """The product."""
        result = a * b
        return result if result - result == 0 else self._substitute(1, result)

    def divide(self, a: float, b: float) -> float:
        """The quotient. Dividing by zero is size error 2."""
        if b == 0:
            return self._substitute(2, a + 0.0)
        result = a / b
        return result if result - result == 0 else self._substitute(1, result)

    def power(self, base: float, exponent: float) -> float:
        """`^`. Overflow, underflow and 0^0 are size error 3."""
        if base == 0:
            if exponent == 0:
                self.on_size(3)
            return 0.0
        if base < 0 and (exponent % 1 or abs(exponent) > 255):
            raise BasicError(22)
        try:
            result = math.pow(base, exponent)
        except OverflowError:
            result = -math.inf if base < 0 and exponent % 2 else math.inf
        if result == 0:
            self.on_size(3)
        return result if abs(result) <= LARGEST else self._substitute(3, result)

    def root(self, value: float) -> float:
        """SQR. A negative number gives size error 6 and the root of its magnitude."""
        if value < 0:
            self.on_size(6)
        return math.sqrt(abs(value))

    def exponential(self, value: float) -> float:
        """EXP. Overflow is size error 4."""
        return math.exp(value) if value < LARGEST_EXPONENT else self._substitute(4, 1.0)

    def sine_and_cosine(self, angle: float) -> tuple[float, float]:
        """SIN and COS, in the present unit. In degrees and grads, right angles are exact."""
        turn = self.modes.turn
        if abs(angle) > turn * MOST_TURNS:
            self.on_size(5)
            return 0.0, 0.0
        if turn != math.tau:
            quarters, beyond = divmod(angle, turn / 4)
            if beyond == 0:
                return ((0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0))[int(quarters) % 4]
            angle = math.fmod(angle, turn) * math.tau / turn
        return math.sin(angle), math.cos(angle)

    def tangent(self, angle: float) -> float:
        """TAN. At a right angle it gives minus the largest number, with no error."""
        sine, cosine = self.sine_and_cosine(angle)
        return sine / cosine if cosine else -LARGEST * abs(sine)

    def logarithm(self, value: float) -> float:
        """LOG of a positive number."""
        return math.log(value)

    def common_logarithm(self, value: float) -> float:
        """LGT of a positive number."""
        return math.log10(value)

    def arc_tangent(self, value: float) -> float:
        """ATN, in the present unit of angles."""
        return self._in_units(math.atan(value))

    def arc_sine(self, value: float) -> float:
        """ASN of a number from -1 to 1."""
        return self._in_units(math.asin(value))

    def arc_cosine(self, value: float) -> float:
        """ACS of a number from -1 to 1."""
        return self._in_units(math.acos(value))

    def _in_units(self, radians: float) -> float:
        return radians if self.modes.turn == math.tau else radians / math.tau * self.modes.turn

    def close(self, a: float, b: float) -> bool:
        """Equal, as far as FUZZ looks."""
        if a == b:
            return True
        if a == 0 or b == 0:
            return abs(a - b) <= self.modes.near_zero
        exponent = math.frexp(max(abs(a), abs(b)))[1]
        return abs(a - b) < math.ldexp(self.modes.tolerance, exponent - 1)

    def past(self, value: float, limit: float, step: float) -> bool:
        """Whether a FOR loop's variable has gone beyond its limit."""
        return (value < limit if step < 0 else value > limit) and not self.close(value, limit)


def _positive(value: float) -> float:
    if value <= 0:
        raise BasicError(23)
    return value


def _within_one(value: float) -> float:
    if abs(value) > 1:
        raise BasicError(24)
    return value
