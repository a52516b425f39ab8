"""The MAT extension: general array operations, done by NumPy."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from . import extended, linear, ordering
from .arithmetic import Arithmetic, Generator, whole
from .elementwise import Elementwise
from .errors import BasicError
from .linear import as_matrix
from .small_arrays import SMALL, sum_in_order
from .variables import Cells, Place, Variables, all_set, in_range

Operand = float | Cells
_ANY_NUMBER = 99
_LARGE = 1 << 16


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


def _sum(cells: Cells, axis: int | None) -> Any:
    return sum_in_order(cells, axis) if cells.size <= SMALL else np.add.reduce(cells, axis)


def _mean(cells: Cells, axis: int | None) -> Any:
    return _sum(cells, axis) / (cells.size if axis is None else cells.shape[axis])


def _extreme(choose: np.ufunc, cells: Cells, axis: int | None) -> Any:
    # Whether NumPy picks 0 or -0 from the two depends on the processor. Adding 0 makes it 0.
    return choose.reduce(cells, axis) + 0.0


def _dot(a: Cells, b: Cells) -> Any:
    pair = _paired(a, b)
    return sum_in_order(np.multiply(*pair)) if a.size <= SMALL else np.vdot(*pair)


def _sorted(cells: Cells) -> Cells:
    # Only a stable sort leaves 0 and -0 in a known order.
    return np.sort(cells, axis=0, kind="stable" if cells.size <= SMALL else None)


def _reduction(reduce: Callable[..., Any]) -> Callable[..., Any]:
    def reduced(value: Operand, along: Operand | None = None) -> Any:
        if along is None:
            return reduce(_cells(value), None)
        if not isinstance(along, float) or along not in (1, 2):
            raise BasicError(21, "give 1 for a result per column, or 2 for one per row")
        return reduce(as_matrix(_cells(value)), int(along) - 1)

    return reduced


def _ranks(value: Operand) -> Cells:
    cells = _cells(value)
    if cells.ndim == 1:
        return ordering.mean_ranks(cells)
    if len(cells) < cells.shape[1]:
        return ordering.column_ranks(cells)
    return np.column_stack([ordering.mean_ranks(np.ascontiguousarray(c)) for c in cells.T])


def _grouped_sums(value: Operand, keys: Operand) -> Any:
    members = ordering.groups(_list(keys))
    weights = np.full(len(members), value) if isinstance(value, float) else _list(value)
    if len(weights) != len(members):
        raise BasicError(8, "GSM needs one key for each value")
    return np.bincount(members, weights)


def _on_array(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values: function(*map(_cells, values))


# Name: (fewest arguments, most arguments, function).
_KERNELS: dict[str, tuple[int, int, Callable[..., Any]]] = {
    "PI": (0, 0, lambda: math.pi),
    "MUL": (2, 2, lambda a, b: np.multiply(*_paired(a, b))),
    "DOT": (2, 2, _on_array(_dot)),
    "ROW": (2, 2, _on_array(lambda a, wanted: a.take(_indices(wanted, len(a)), axis=0))),
    "COL": (2, 2, _column),
    "SEL": (2, 2, _selected),
    "JOI": (1, _ANY_NUMBER, lambda *values: _joined(1, values)),
    "STK": (1, _ANY_NUMBER, lambda *values: _joined(0, values)),
    "SHP": (2, 3, _reshaped),
    "NRO": (1, 1, _on_array(len)),
    "NCO": (1, 1, _on_array(lambda a: as_matrix(a).shape[1])),
    "SUM": (1, 2, _reduction(_sum)),
    "AVG": (1, 2, _reduction(_mean)),
    "LOW": (1, 2, _reduction(partial(_extreme, np.minimum))),
    "TOP": (1, 2, _reduction(partial(_extreme, np.maximum))),
    "CUM": (1, 1, _on_array(lambda a: np.cumsum(a, axis=0))),
    "SRT": (1, 1, _on_array(_sorted)),
    "ORD": (1, 1, _on_array(lambda a: np.argsort(a, axis=0, kind="stable") + 1)),
    "RNK": (1, 1, _ranks),
    "UNQ": (1, 1, _on_array(np.unique)),
    "GRP": (1, 1, lambda a: ordering.groups(_list(a)) + 1),
    "GSM": (2, 2, _grouped_sums),
    "IVC": (1, 1, lambda a: ordering.inversions(_list(a))),
    "DIA": (1, 1, _on_array(np.diag)),
    "TRN": (1, 1, _on_array(lambda a: as_matrix(a).T)),
    "INV": (1, 1, _on_array(linear.inverse)),
    "DET": (1, 1, _on_array(linear.determinant)),
    "TRC": (1, 1, _on_array(lambda a: _sum(np.diagonal(linear.square(a)), None))),
    "SOL": (2, 2, _on_array(linear.solve)),
    "LSQ": (2, 2, _on_array(linear.least_squares)),
    "LSR": (2, 2, _on_array(extended.least_squares)),
    "RSD": (3, 3, _on_array(extended.residuals)),
    "QRR": (1, 1, _on_array(linear.triangle)),
    "CHO": (1, 1, _on_array(linear.cholesky)),
    "EIG": (1, 1, _on_array(lambda a: np.linalg.eigvalsh(linear.symmetric(a))[::-1])),
    "EVC": (1, 1, _on_array(linear.eigenvectors)),
    "SVD": (1, 1, _on_array(lambda a: np.linalg.svd(as_matrix(a), compute_uv=False))),
    "SVU": (1, 1, _on_array(lambda a: linear.singular_vectors(a)[0])),
    "SVV": (1, 1, _on_array(lambda a: linear.singular_vectors(a)[1])),
}


def _product_cells(a: Cells, b: Cells) -> int:
    cells = len(a) * (b.size // len(b))
    return cells if cells > max(a.size, b.size) else 0


def _joined_cells(*values: Operand) -> int:
    """An array may take the place of its largest part, as in MAT A=STK(A,B)."""
    sizes = [_cells(value).size for value in values]
    return sum(sizes) - max(sizes)


def _picked_cells(across: int, value: Operand, wanted: Operand) -> int:
    return 0 if isinstance(wanted, float) else wanted.size * as_matrix(_cells(value)).shape[across]


# The room needed by each kernel whose result can outgrow its arguments. The fills take their own.
_NEW_CELLS: dict[str, Callable[..., int]] = {
    "JOI": _joined_cells,
    "STK": _joined_cells,
    "ROW": partial(_picked_cells, 1),
    "COL": partial(_picked_cells, 0),
    "DIA": lambda value: len(value) ** 2 if np.ndim(value) == 1 else 0,
}


class Mat:
    """Evaluates one operation at a time. Each result is checked before the next uses it."""

    def __init__(self, variables: Variables, arithmetic: Arithmetic, random: Generator) -> None:
        self._variables = variables
        self._random = random
        elementwise = Elementwise(arithmetic.modes)
        self._operators = elementwise.binary
        # Large results that wait for the rest of their expression. They count as memory in use.
        self._waiting: WeakValueDictionary[int, Cells] = WeakValueDictionary()
        self._kernels = _KERNELS | {
            **{name: (1, 1, function) for name, function in elementwise.unary.items()},
            "ZER": (1, 2, lambda *sizes: np.zeros(self._room(sizes))),
            "CON": (1, 2, lambda *sizes: np.ones(self._room(sizes))),
            "IDN": (1, 2, self._identity),
            "SEQ": (1, 1, lambda size: np.arange(1.0, self._room((size,))[0] + 1)),
            "RND": (1, 2, lambda *sizes: self._stream().random(self._room(sizes))),
            "NRM": (1, 2, lambda *sizes: self._stream().standard_normal(self._room(sizes))),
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

    def read(self, name: str) -> Operand:
        """A variable as an operand. Raises error 36 if any of it is unset."""
        value = self._variables.value(name)
        return value if isinstance(value, float) else all_set(value)

    def fill_like(self, kernel: str, name: str) -> Operand:
        """ZER, CON and their kin with no sizes take the target's."""
        if name not in self._variables.arrays:
            raise BasicError(9, f"give {kernel} its sizes, or DIM {name} first")
        return self.call(kernel, *map(float, self._variables.arrays[name].cells.shape))

    def operate(self, operator: str, a: Operand, b: Operand) -> Operand:
        """Apply a binary operator. Between two arrays, `*` is the matrix product."""
        if operator == "*" and not isinstance(a, float) and not isinstance(b, float):
            return self._evaluate(_product_cells, linear.product, (a, b))
        return self._evaluate(None, self._operators[operator], _paired(a, b))

    def call(self, kernel: str, *arguments: Operand) -> Operand:
        """Apply a kernel or a unary operator."""
        fewest, most, function = self._kernels[kernel]
        if not fewest <= len(arguments) <= most:
            count = str(fewest) if fewest == most else f"{fewest} to {most}"
            raise BasicError(21, f"{kernel} takes {count} arguments")
        return self._evaluate(_NEW_CELLS.get(kernel), function, arguments)

    def _evaluate(
        self,
        new_cells: Callable[..., int] | None,
        function: Callable[..., Any],
        arguments: tuple[Operand, ...],
    ) -> Operand:
        try:
            needed = new_cells(*arguments) if new_cells else 0
            if self._waiting:
                own = set(map(id, arguments))
                needed += sum(cells.size for key, cells in self._waiting.items() if key not in own)
            if needed:
                self._variables.reserve_cells(needed)
            result = _checked(function, *arguments)
        except BasicError:
            self._waiting.clear()
            raise
        if not isinstance(result, float) and result.size >= _LARGE and result.flags.owndata:
            self._waiting[id(result)] = result
        return result

    def assign(self, name: str, value: Operand) -> None:
        """Give a variable a result. A view is copied, since it may share another's cells."""
        if self._waiting:
            self._waiting.clear()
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
        """The one number in a result, or error 8 if it has more."""
        if _cells(value).size > 1:
            raise BasicError(8, "an element holds one number")
        return float(_cells(value).flat[0])


def _checked(function: Callable[..., Any], *arguments: Operand) -> Operand:
    try:
        with np.errstate(all="ignore"):
            result = np.asarray(function(*arguments), dtype=np.float64)
    except np.linalg.LinAlgError:
        raise BasicError(31, "the factorisation did not converge") from None
    if not in_range(result):
        raise BasicError(1)
    return result if result.ndim else float(result)
