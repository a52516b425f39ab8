"""Columns that are already in memory: a mapping, or a pandas DataFrame."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...runtime.variables import Cells
from ..grid import MOST_COLUMNS, SAMPLE_ROWS, Block, Row, one_to_a_line
from ..messages import TableError
from ..values.cells import LARGEST_VALUE, cell_text
from .sheet import Sheet

_BLOCK_ROWS = 10_000
_Array = np.ndarray[tuple[int, ...], np.dtype[Any]]


def _texts(column: _Array) -> list[str]:
    items = column.astype(str) if column.dtype.kind in "Mm" else column
    return [cell_text(v.item() if isinstance(v, np.generic) else v) for v in items.tolist()]


class _FrameBlock(Block):
    def __init__(self, columns: list[_Array], first: int) -> None:
        self.row_numbers = np.arange(first, first + len(columns[0]))
        self.irregular = {}
        self._arrays = columns

    def text(self, column: int) -> str:
        return one_to_a_line(_texts(self._arrays[column]))

    def numbers(self, column: int, decimal: str = ".") -> Cells | None:
        if self._arrays[column].dtype.kind not in "iuf":
            return None
        values = self._arrays[column].astype(float)
        return None if (np.abs(values) > LARGEST_VALUE).any() else values


def _array(name: str, values: Any) -> _Array:
    if np.ma.isMaskedArray(values):
        values = values.tolist()
    if not hasattr(values, "__array__"):
        if isinstance(values, str | bytes | dict | set) or not hasattr(values, "__iter__"):
            raise TableError(f"column {name} is not a sequence of values")
        values = list(values)
        is_numbers = all(type(value) is float for value in values)
        values = np.array(values, float if is_numbers else object)
    array: _Array = np.asarray(values)
    if array.ndim != 1:
        raise TableError(f"column {name} is not a sequence of values")
    return array


class Frame(Sheet):
    """Row 0 is the names, so the rows of data count from 1."""

    form = "in memory"

    def __init__(self, source: Any) -> None:
        named = [(_heading(name), values) for name, values in source.items()]
        index = getattr(source, "index", None)
        labels: Sequence[tuple[str, Any]] = []
        if index is not None and hasattr(index, "get_level_values"):
            levels = [index.get_level_values(level) for level in range(index.nlevels)]
            is_row_numbers = index.names == [None] and index.dtype.kind in "iu"
            labels = [] if is_row_numbers else [(_heading(level.name), level) for level in levels]
        # The index labels the rows, and has no position among the columns.
        self.index_columns = len(labels)
        self.names = [name for name, _ in (*labels, *named)]
        self._columns = [_array(name, values) for name, values in (*labels, *named)]
        if not named or len(self.names) > MOST_COLUMNS:
            raise TableError(f"a table has 1 to {MOST_COLUMNS} columns")
        for name, column in zip(self.names, self._columns, strict=True):
            if len(column) != len(self._columns[0]):
                lengths = f"{len(column)} values, and {self.names[0]} has {len(self._columns[0])}"
                raise TableError(f"column {name} has {lengths}")

    def sample(self, first: int = 1) -> list[Row]:
        columns = (_texts(column[:SAMPLE_ROWS]) for column in self._columns)
        return list(enumerate(map(list, zip(*columns, strict=True)), 1))

    def blocks(self, first: int, width: int) -> Iterator[Block]:
        for start in range(0, len(self._columns[0]), _BLOCK_ROWS):
            yield _FrameBlock([c[start : start + _BLOCK_ROWS] for c in self._columns], start + 1)


def _heading(name: object) -> str:
    parts = name if isinstance(name, tuple) else (name,)
    return " ".join(str(part) for part in parts if part is not None).strip()
