"""The array forms of the stock operators and functions, which `arithmetic` defines.

NumPy's own powers, logarithms and circular functions may differ from the C library's in the last
bit. Small arrays use the C library's, so that they agree with the scalar and the native forms.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ..language.numbers import LARGEST
from .arithmetic import LARGEST_EXPONENT, MOST_TURNS, Modes
from .errors import BasicError
from .small_arrays import MOST_CELLS, SMALL

_LAST_BIT = 2.0**-53
_QUARTER_SINES = np.array([0.0, 1.0, 0.0, -1.0])


def _refuse(wrong: Any, number: int) -> None:
    if np.count_nonzero(wrong):
        raise BasicError(number)


def _guarded(function: Callable[[Any], Any], wrong: Callable[[Any], Any], number: int) -> Any:
    def guarded(value: Any) -> Any:
        _refuse(wrong(value), number)
        return function(value)

    return guarded


def _quotient(a: Any, b: Any) -> Any:
    _refuse(b == 0, 2)
    return a / b


def _power(base: Any, exponent: Any) -> Any:
    is_natural = isinstance(exponent, float) and exponent >= 1 and exponent.is_integer()
    if not is_natural:
        _refuse((base < 0) & (exponent % 1 != 0), 22)
        _refuse((base == 0) & (exponent == 0), 3)
    if is_natural and exponent == 2:
        result = np.multiply(base, base)
    elif _are_small(base, exponent):
        result = _each(_one_power, *np.broadcast_arrays(base, exponent))
    elif is_natural:
        result = np.power(base, exponent)
    else:
        result = np.where(base == 0, 0.0, np.power(base, exponent))
    _refuse(np.abs(result) > LARGEST, 3)
    return result


def _one_power(base: float, exponent: float) -> float:
    if exponent == 2:
        return base * base
    try:
        return math.pow(base, exponent) if base else 0.0
    except OverflowError:
        return math.inf


def _are_small(*values: Any, most: int = SMALL) -> bool:
    return all(isinstance(value, float) or value.size <= most for value in values)


def _each(function: Callable[..., float], *values: Any) -> Any:
    """A scalar function of each element, for arrays of one shape."""
    arrays = [np.asarray(value) for value in values]
    results = map(function, *(cells.ravel().tolist() for cells in arrays))
    return np.fromiter(results, float, arrays[0].size).reshape(arrays[0].shape)


def _by_size(vectorised: np.ufunc, scalar: Callable[[float], float]) -> Callable[[Any], Any]:
    return lambda value: _each(scalar, value) if _are_small(value) else vectorised(value)


def _minimum(a: Any, b: Any) -> Any:
    # Whether NumPy picks 0 or -0 from the two depends on the processor.
    return np.where(b < a, b, a) if _are_small(a, b, most=MOST_CELLS) else np.minimum(a, b)


def _maximum(a: Any, b: Any) -> Any:
    return np.where(b > a, b, a) if _are_small(a, b, most=MOST_CELLS) else np.maximum(a, b)


def _root(value: Any) -> Any:
    # The stock root of -0 is 0.
    return np.sqrt(np.abs(value) if _are_small(value, most=MOST_CELLS) else value)


def _true(value: Any) -> Any:
    return np.abs(value) >= 0.5


class Elementwise:
    """The operators and functions by name. Each takes numbers and arrays alike."""

    def __init__(self, modes: Modes) -> None:
        self._modes = modes
        close = self._close
        self.binary: dict[str, Callable[[Any, Any], Any]] = {
            "+": np.add,
            "-": np.subtract,
            "*": np.multiply,
            "/": _quotient,
            "^": _power,
            "MIN": _minimum,
            "MAX": _maximum,
            "AND": lambda a, b: _true(a) & _true(b),
            "OR": lambda a, b: _true(a) | _true(b),
            "=": close,
            "<>": lambda a, b: ~close(a, b),
            "<": lambda a, b: (a < b) & ~close(a, b),
            ">": lambda a, b: (a > b) & ~close(a, b),
            "<=": lambda a, b: (a < b) | close(a, b),
            "=>": lambda a, b: (a > b) | close(a, b),
        }
        self.unary: dict[str, Callable[[Any], Any]] = {
            "+": np.positive,
            "-": np.negative,
            "NOT": lambda a: ~_true(a),
            "ABS": np.abs,
            "INT": np.floor,
            "SGN": np.sign,
            "SQR": _guarded(_root, lambda a: a < 0, 6),
            "EXP": _guarded(_by_size(np.exp, math.exp), lambda a: a >= LARGEST_EXPONENT, 4),
            "LOG": _guarded(_by_size(np.log, math.log), lambda a: a <= 0, 23),
            "LGT": _guarded(_by_size(np.log10, math.log10), lambda a: a <= 0, 23),
            "SIN": lambda a: self._circular(np.sin, math.sin, 0, a),
            "COS": lambda a: self._circular(np.cos, math.cos, 1, a),
            "TAN": self._tangent,
            "ATN": self._arc(np.arctan, math.atan),
            "ASN": _guarded(self._arc(np.arcsin, math.asin), lambda a: np.abs(a) > 1, 24),
            "ACS": _guarded(self._arc(np.arccos, math.acos), lambda a: np.abs(a) > 1, 24),
        }

    def _circular(
        self, vectorised: np.ufunc, scalar: Callable[[float], float], lead: int, angle: Any
    ) -> Any:
        """The sine, or the cosine, which leads it by one quarter of a turn."""
        turn = self._modes.turn
        _refuse(np.abs(angle) > turn * MOST_TURNS, 5)
        if turn == math.tau:
            return _by_size(vectorised, scalar)(angle)
        quarters, beyond = np.divmod(angle, turn / 4)
        on_an_axis = _QUARTER_SINES[(quarters.astype(np.intp) + lead) % 4]
        between = _each(scalar, np.fmod(angle, turn) * math.tau / turn)
        return np.where(beyond == 0, on_an_axis, between)

    def _tangent(self, angle: Any) -> Any:
        sine, cosine = self.unary["SIN"](angle), self.unary["COS"](angle)
        return np.where(cosine == 0, -LARGEST, sine / cosine)

    def _arc(self, vectorised: np.ufunc, scalar: Callable[[float], float]) -> Callable[[Any], Any]:
        in_radians = _by_size(vectorised, scalar)

        def arc(value: Any) -> Any:
            turn = self._modes.turn
            return in_radians(value) if turn == math.tau else _each(scalar, value) / math.tau * turn

        return arc

    def _close(self, a: Any, b: Any) -> Any:
        modes = self._modes
        if modes.tolerance <= _LAST_BIT and not modes.near_zero:
            return np.equal(a, b)
        gap = np.abs(a - b)
        scale = np.frexp(np.maximum(np.abs(a), np.abs(b)))[1]
        near = gap < np.ldexp(modes.tolerance, scale - 1)
        return np.where((a == 0) | (b == 0), gap <= modes.near_zero, near | (gap == 0))
