"""The MAT extension: general array operations, all done by NumPy."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from ..language.numbers import LARGEST
from . import linear, ordering
from .arithmetic import Arithmetic, Generator, whole
from .errors import BasicError
from .linear import as_matrix
from .variables import Cells, Place, Variables, all_set, plainly_finite

Operand = float | Cells
_ANY_NUMBER = 99
FILLS = frozenset({"ZER", "CON", "IDN", "RND", "NRM"})


def _cells(value: Operand) -> Cells:
    return np.array([value]) if isinstance(value, float) else value


def _list(value: Operand) -> Cells:
    cells = _cells(value)
    if cells.size not in cells.shape:
        raise BasicError(8, "this needs a list, or a single row or column")
    return cells.ravel()


def _paired(a: Operand, b: Operand) -> tuple[Operand, Operand]:
    """Two operands of an elementwise operation. A list matches a single column."""
    if isinstance(a, float) or isinstance(b, float):
        return a, b
    if a.shape == b.shape:
        return a, b
    if as_matrix(a).shape != as_matrix(b).shape:
        raise BasicError(8, f"shapes {_shape(a)} and {_shape(b)} do not match")
    return a, b.reshape(a.shape)


def _shape(cells: Cells) -> str:
    return f"({','.join(map(str, cells.shape))})"


def _sizes(values: tuple[Operand, ...]) -> tuple[int, ...]:
    if not all(isinstance(value, float) and value >= 0.5 for value in values):
        raise BasicError(9, "a size must be one number, at least 1")
    return tuple(whole(float(value)) for value in values)


def _indices(wanted: Operand, count: int) -> Any:
    positions = _list(wanted)
    if positions.min() < 0.5 or positions.max() >= count + 0.5:
        raise BasicError(10, f"a row or column number is outside 1 to {count}")
    return (positions - 0.5).astype(np.intp)


def _column(value: Operand, wanted: Operand) -> Cells:
    matrix = as_matrix(_cells(value))
    chosen: Cells = matrix.take(_indices(wanted, matrix.shape[1]), axis=1)
    return chosen[:, 0] if isinstance(wanted, float) else chosen


def _selected(value: Operand, flags: Operand) -> Cells:
    cells, keep = _cells(value), np.abs(_list(flags)) >= 0.5
    if len(keep) != len(cells) or not keep.any():
        raise BasicError(8, "SEL needs one flag for each row, and at least one of them true")
    return cells[keep]


def _joined(axis: int, values: tuple[Operand, ...]) -> Cells:
    arrays = [_cells(value) for value in values]
    if len({as_matrix(cells).shape[1 - axis] for cells in arrays}) > 1:
        raise BasicError(8, "arrays to join must match along their common edge")
    lists = axis == 0 and all(cells.ndim == 1 for cells in arrays)
    return np.concatenate(arrays if lists else [as_matrix(cells) for cells in arrays], axis)


def _reshaped(value: Operand, *sizes: Operand) -> Cells:
    if math.prod(_sizes(sizes)) != _cells(value).size:
        raise BasicError(8, "SHP must keep the number of elements")
    return _cells(value).reshape(_sizes(sizes))


def _reduction(reduce: Callable[..., Any]) -> Callable[..., Any]:
    def reduced(value: Operand, along: Operand | None = None) -> Any:
        if along is None:
            return reduce(value, axis=None)
        if not isinstance(along, float) or along not in (1, 2):
            raise BasicError(21, "give 1 for a result per column, or 2 for one per row")
        return reduce(as_matrix(_cells(value)), axis=int(along) - 1)

    return reduced


def _ranks(value: Operand) -> Cells:
    cells = _cells(value)
    if cells.ndim == 1:
        return ordering.mean_ranks(cells)
    return np.column_stack([ordering.mean_ranks(np.ascontiguousarray(c)) for c in cells.T])


def _grouped_sums(value: Operand, keys: Operand) -> Any:
    members = ordering.groups(_list(keys))
    weights = np.full(len(members), value) if isinstance(value, float) else _list(value)
    if len(weights) != len(members):
        raise BasicError(8, "GSM needs one key for each value")
    return np.bincount(members, weights)


def _refuse(wrong: Any, number: int) -> None:
    if np.count_nonzero(wrong):
        raise BasicError(number)


def _power(base: Any, exponent: Any) -> Any:
    _refuse((base < 0) & (exponent % 1 != 0), 22)
    _refuse((base == 0) & (exponent <= 0), 3)
    return np.power(base, exponent)


def _guarded(function: Callable[[Any], Any], wrong: Callable[[Any], Any], number: int) -> Any:
    def guarded(value: Operand) -> Any:
        _refuse(wrong(value), number)
        return function(value)

    return guarded


def _on_array(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values: function(*map(_cells, values))


# Name: (fewest arguments, most arguments, function).
_KERNELS: dict[str, tuple[int, int, Callable[..., Any]]] = {
    "PI": (0, 0, lambda: math.pi),
    "+": (1, 1, np.positive),
    "-": (1, 1, np.negative),
    "NOT": (1, 1, lambda a: np.abs(a) < 0.5),
    "ABS": (1, 1, np.abs),
    "SGN": (1, 1, np.sign),
    "INT": (1, 1, np.floor),
    "EXP": (1, 1, np.exp),
    "SQR": (1, 1, _guarded(np.sqrt, lambda a: a < 0, 6)),
    "LOG": (1, 1, _guarded(np.log, lambda a: a <= 0, 23)),
    "LGT": (1, 1, _guarded(np.log10, lambda a: a <= 0, 23)),
    "MUL": (2, 2, lambda a, b: np.multiply(*_paired(a, b))),
    "DOT": (2, 2, _on_array(lambda a, b: np.vdot(*_paired(a, b)))),
    "ROW": (2, 2, _on_array(lambda a, wanted: a.take(_indices(wanted, len(a)), axis=0))),
    "COL": (2, 2, _column),
    "SEL": (2, 2, _selected),
    "JOI": (1, _ANY_NUMBER, lambda *values: _joined(1, values)),
    "STK": (1, _ANY_NUMBER, lambda *values: _joined(0, values)),
    "SHP": (2, 3, _reshaped),
    "NRO": (1, 1, _on_array(len)),
    "NCO": (1, 1, _on_array(lambda a: as_matrix(a).shape[1])),
    "SUM": (1, 2, _reduction(np.add.reduce)),
    "AVG": (1, 2, _reduction(np.mean)),
    "LOW": (1, 2, _reduction(np.minimum.reduce)),
    "TOP": (1, 2, _reduction(np.maximum.reduce)),
    "CUM": (1, 1, _on_array(lambda a: np.cumsum(a, axis=0))),
    "SRT": (1, 1, _on_array(lambda a: np.sort(a, axis=0))),
    "ORD": (1, 1, _on_array(lambda a: np.argsort(a, axis=0, kind="stable") + 1)),
    "RNK": (1, 1, _ranks),
    "UNQ": (1, 1, _on_array(np.unique)),
    "GRP": (1, 1, lambda a: ordering.groups(_list(a)) + 1),
    "GSM": (2, 2, _grouped_sums),
    "IVC": (1, 1, lambda a: ordering.inversions(_list(a))),
    "TRN": (1, 1, _on_array(lambda a: as_matrix(a).T)),
    "INV": (1, 1, _on_array(linear.inverse)),
    "DET": (1, 1, _on_array(lambda a: np.linalg.det(linear.square(a)))),
    "TRC": (1, 1, _on_array(lambda a: np.trace(linear.square(a)))),
    "SOL": (2, 2, _on_array(linear.solve)),
    "LSQ": (2, 2, _on_array(linear.least_squares)),
    "QRR": (1, 1, _on_array(linear.triangle)),
    "CHO": (1, 1, _on_array(linear.cholesky)),
    "EIG": (1, 1, _on_array(lambda a: np.linalg.eigvalsh(linear.symmetric(a))[::-1])),
    "EVC": (1, 1, _on_array(linear.eigenvectors)),
    "SVD": (1, 1, _on_array(lambda a: np.linalg.svd(as_matrix(a), compute_uv=False))),
    "SVU": (1, 1, _on_array(lambda a: linear.singular_vectors(a)[0])),
    "SVV": (1, 1, _on_array(lambda a: linear.singular_vectors(a)[1])),
}


class Mat:
    """Evaluates one operation at a time. Each result is checked before the next uses it."""

    def __init__(self, variables: Variables, arithmetic: Arithmetic, random: Generator) -> None:
        self._variables = variables
        self._modes = modes = arithmetic.modes
        self._random = random
        close = self._close
        self._operators: dict[str, Callable[[Any, Any], Any]] = {
            "+": np.add,
            "-": np.subtract,
            "*": np.multiply,
            "/": lambda a, b: _guarded(lambda b: a / b, lambda b: b == 0, 2)(b),
            "^": _power,
            "MIN": np.minimum,
            "MAX": np.maximum,
            "AND": lambda a, b: (np.abs(a) >= 0.5) & (np.abs(b) >= 0.5),
            "OR": lambda a, b: (np.abs(a) >= 0.5) | (np.abs(b) >= 0.5),
            "=": close,
            "<>": lambda a, b: ~close(a, b),
            "<": lambda a, b: (a < b) & ~close(a, b),
            ">": lambda a, b: (a > b) & ~close(a, b),
            "<=": lambda a, b: (a < b) | close(a, b),
            "=>": lambda a, b: (a > b) | close(a, b),
        }

        def of_angle(function: Any) -> tuple[int, int, Callable[..., Any]]:
            return 1, 1, lambda a: function(a * (math.tau / modes.turn))

        def to_angle(function: Any) -> tuple[int, int, Callable[..., Any]]:
            return 1, 1, lambda a: function(a) * (modes.turn / math.tau)

        self._kernels = _KERNELS | {
            "SIN": of_angle(np.sin),
            "COS": of_angle(np.cos),
            "TAN": of_angle(np.tan),
            "ATN": to_angle(np.arctan),
            "ASN": to_angle(_guarded(np.arcsin, lambda a: np.abs(a) > 1, 24)),
            "ACS": to_angle(_guarded(np.arccos, lambda a: np.abs(a) > 1, 24)),
            "ZER": (1, 2, lambda *sizes: np.zeros(self._room(sizes))),
            "CON": (1, 2, lambda *sizes: np.ones(self._room(sizes))),
            "IDN": (1, 2, self._identity),
            "SEQ": (1, 1, lambda size: np.arange(1.0, self._room((size,))[0] + 1)),
            "RND": (1, 2, lambda *sizes: self._stream().random(self._room(sizes))),
            "NRM": (1, 2, lambda *sizes: self._stream().standard_normal(self._room(sizes))),
            "DIA": (1, 1, self._diagonal),
        }

    def _room(self, sizes: tuple[Operand, ...]) -> tuple[int, ...]:
        shape = _sizes(sizes)
        self._variables.reserve_cells(math.prod(shape))
        return shape

    def _identity(self, rows: Operand, columns: Operand | None = None) -> Cells:
        shape = self._room((rows, rows if columns is None else columns))
        return np.eye(shape[0], shape[1])

    def _stream(self) -> "np.random.Generator":
        self._random.next(1.0)
        return np.random.Generator(np.random.PCG64(self._random.state))

    def _diagonal(self, value: Operand) -> Cells:
        cells = _cells(value)
        if cells.ndim == 1:
            self._variables.reserve_cells(len(cells) ** 2)
        return np.diag(cells)

    def _close(self, a: Any, b: Any) -> Any:
        gap = np.abs(a - b)
        scale = np.frexp(np.maximum(np.abs(a), np.abs(b)))[1]
        near = gap < np.ldexp(self._modes.tolerance, scale - 1)
        return np.where((a == 0) | (b == 0), gap <= self._modes.near_zero, near | (gap == 0))

    def read(self, name: str) -> Operand:
        value = self._variables.value(name)
        return value if isinstance(value, float) else all_set(value)

    def fill_like(self, kernel: str, name: str) -> Operand:
        """ZER, CON and their kin with no sizes take the target's."""
        if name not in self._variables.arrays:
            raise BasicError(9, f"give {kernel} its sizes, or DIM {name} first")
        return self.call(kernel, *map(float, self._variables.arrays[name].cells.shape))

    def operate(self, operator: str, a: Operand, b: Operand) -> Operand:
        if operator == "*" and not isinstance(a, float) and not isinstance(b, float):
            if len(a) * as_matrix(b).shape[1] > max(a.size, b.size):
                self._variables.reserve_cells(len(a) * as_matrix(b).shape[1])
            return _checked(linear.product, a, b)
        return _checked(self._operators[operator], *_paired(a, b))

    def call(self, kernel: str, *arguments: Operand) -> Operand:
        fewest, most, function = self._kernels[kernel]
        if not fewest <= len(arguments) <= most:
            count = str(fewest) if fewest == most else f"{fewest} to {most}"
            raise BasicError(21, f"{kernel} takes {count} arguments")
        if kernel in ("ROW", "COL") and not isinstance(arguments[1], float):
            matrix = as_matrix(_cells(arguments[0]))
            self._variables.reserve_cells(arguments[1].size * matrix.shape[kernel == "ROW"])
        return _checked(function, *arguments)

    def assign(self, name: str, value: Operand) -> None:
        if not isinstance(value, float) and not (value.flags.owndata and value.flags.c_contiguous):
            value = value.copy()
        self._variables.replace(name, value)

    def places(self, name: str, *sizes: float) -> Iterator[Place]:
        """The target of MAT READ or MAT INPUT, which changes only once all its values have come."""
        cells = _cells(self.call("ZER", *sizes) if sizes else self.fill_like("ZER", name))

        def filling() -> Iterator[Place]:
            for index in range(cells.size):
                yield Place(False, partial(cells.flat.__setitem__, index))
            self.assign(name, cells)

        return filling()

    def single(self, value: Operand) -> float:
        if _cells(value).size > 1:
            raise BasicError(8, "an element holds one number")
        return float(_cells(value).flat[0])


def _checked(function: Callable[..., Any], *arguments: Operand) -> Operand:
    try:
        with np.errstate(all="ignore"):
            result = np.asarray(function(*arguments), dtype=np.float64)
    except np.linalg.LinAlgError:
        raise BasicError(31, "the factorisation did not converge") from None
    if not (plainly_finite(result) or (result.max() <= LARGEST and result.min() >= -LARGEST)):
        raise BasicError(1)
    return result if result.ndim else float(result)
