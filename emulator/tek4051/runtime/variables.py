"""Numbers, strings and arrays by name."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Set
from typing import Any, NamedTuple

from ..language.numbers import LARGEST
from .arithmetic import whole
from .cells import Cells as Cells
from .cells import np
from .errors import BasicError, unset

Value = float | str | Cells

DEFAULT_STRING_LENGTH = 72
# What the firmware spends, in bytes. Each name has an entry from its first mention until OLD or
# DELETE ALL. A number is kept in that entry; an array or a string has a block of its own.
_NAME_BYTES, _BLOCK_BYTES, _CELL_BYTES = 13, 5, 8


class Array:
    """A shape laid over storage, which keeps the size of the first DIM. NaN marks unset cells."""

    __slots__ = ("cells", "column_end", "description", "list_end", "row_end", "storage", "view")

    def __init__(self, storage: Cells, shape: tuple[int, ...]) -> None:
        self.storage = storage
        self.cells: Cells = storage[: math.prod(shape)].reshape(shape)
        self.view: Any = self.cells.data
        # Each subscript must be less than its end. The ends that it does not have let none by.
        ends = [size + 0.5 for size in shape]
        self.list_end, self.row_end, self.column_end = (
            (*ends, 0.0, 0.0) if len(ends) == 1 else (0.0, *ends)
        )
        # Its address and sizes, once native code has needed them.
        self.description: bytes | None = None


class _Numbers(dict[str, float]):
    def __init__(self, arrays: dict[str, Array]) -> None:
        self._arrays = arrays

    def __missing__(self, name: str) -> float:
        if name in self._arrays:
            all_set(self._arrays[name].cells)
            raise BasicError(27, f"{name} is an array, where one number is needed")
        raise unset(name)


class _Strings(dict[str, str]):
    def __missing__(self, name: str) -> str:
        raise unset(name)


class Place(NamedTuple):
    """Somewhere to put one value that READ, INPUT or GIN brings."""

    is_string: bool
    store: Callable[[Any], None]


class Variables:
    """Every variable. `reserve` raises error 39 unless so many bytes are free."""

    def __init__(self, reserve: Callable[[int], None]) -> None:
        self._reserve = reserve
        self.arrays: dict[str, Array] = {}
        self.numbers: dict[str, float] = _Numbers(self.arrays)
        self.strings: dict[str, str] = _Strings()
        self.capacities: dict[str, int] = {}
        self.first_capacities: dict[str, int] = {}
        # Names that have lost their values, and still have their entries.
        self.former_names: set[str] = set()

    def _tables(self) -> tuple[dict[str, Any], ...]:
        return self.arrays, self.numbers, self.strings, self.capacities, self.first_capacities

    def clear(self) -> None:
        """Unset them all, as INIT does."""
        for table in self._tables():
            self.former_names.update(table)
            table.clear()

    def delete(self, name: str) -> None:
        """Unset one, and forget its DIM."""
        self.former_names.add(name)
        for table in self._tables():
            table.pop(name, None)

    def size_in_bytes(self, mentioned: Set[str]) -> int:
        """The bytes in use, given the names that the program has mentioned."""
        return (
            _NAME_BYTES * len(self.former_names.union(mentioned, *self._tables()))
            + sum(_BLOCK_BYTES + _CELL_BYTES * a.storage.size for a in self.arrays.values())
            + sum(_BLOCK_BYTES + length for length in self.first_capacities.values())
        )

    def dimension(self, name: str, *sizes: float) -> None:
        """DIM. An array that exists keeps its cells, and cannot outgrow its first size."""
        shape = tuple(whole(size) for size in sizes)
        if min(shape) < 1:
            raise BasicError(9, f"each size of {name} must be at least 1")
        if name in self.numbers:
            raise BasicError(9, f"{name} already holds one number; DELETE {name} first")
        count = math.prod(shape)
        array = self.arrays.get(name)
        if count > (array.storage.size if array else self.first_capacities.get(name, count)):
            raise BasicError(9, f"{name} cannot outgrow its first size; DELETE {name} first")
        if name[-1] == "$":
            if name not in self.capacities:
                self._reserve(_BLOCK_BYTES + count)
                self.first_capacities[name] = count
            self.capacities[name] = count
            if name in self.strings:
                self.strings[name] = self.strings[name][:count]
        elif array:
            self.arrays[name] = Array(array.storage, shape)
        else:
            self.reserve_cells(count)
            self.arrays[name] = Array(np.full(count, np.nan), shape)

    def reserve_cells(self, count: int) -> None:
        """Raise error 39 unless there is room for a new array of this size."""
        self._reserve(_BLOCK_BYTES + _CELL_BYTES * count)

    def replace(self, name: str, value: float | Cells) -> None:
        """Make a name hold this value, whatever its shape was. The array is not copied."""
        if isinstance(value, float):
            self.arrays.pop(name, None)
            self.numbers[name] = value
            return
        before = self.arrays.get(name)
        if before and before.storage.size > value.size:
            # A later DIM may still use the whole of the first size.
            before.storage[: value.size] = value.ravel()
            self.arrays[name] = Array(before.storage, value.shape)
            return
        if not before or before.storage.size < value.size:
            self.reserve_cells(value.size - (before.storage.size if before else 0))
        self.numbers.pop(name, None)
        self.arrays[name] = Array(value.ravel(), value.shape)

    def capacity(self, name: str) -> int:
        """A string's DIM. One that has none is now given the default."""
        if name not in self.capacities:
            self.dimension(name, DEFAULT_STRING_LENGTH)
        return self.capacities[name]

    def set_string(self, name: str, text: str) -> None:
        """Assign to a string, or raise error 21 if its DIM is too short."""
        if len(text) > self.capacity(name):
            raise BasicError(21, f"{name} holds {self.capacity(name)} characters; DIM it larger")
        self.strings[name] = text

    def value(self, name: str) -> float | Cells:
        """The number or the array that a name holds. The array may have unset elements."""
        array = self.arrays.get(name)
        return array.cells if array else self.numbers[name]

    def argument(self, name: str, error: int) -> float:
        """A variable standing alone where the firmware gives that place's own error, not 36."""
        value = self.numbers.get(name)
        if value is None:
            raise BasicError(error, f"{name} must be one number that has been given a value")
        return value

    def _locate(self, name: str, row: float, column: float | None) -> tuple[Any, Any]:
        array = self.arrays.get(name)
        if array is None:
            raise BasicError(10, f"{name} is not an array; DIM it first")
        if column is None:
            if 0.5 <= row < array.list_end:
                return array.view, int(row - 0.5)
        elif 0.5 <= row < array.row_end and 0.5 <= column < array.column_end:
            return array.view, (int(row - 0.5), int(column - 0.5))
        sizes = ",".join(map(str, array.cells.shape))
        raise BasicError(10, f"{_element_name(name, row, column)} is outside {name}({sizes})")

    def element(self, name: str, row: float, column: float | None = None) -> float:
        """One element. Raises error 10 if there is no such element, or 36 if it is unset."""
        view, index = self._locate(name, row, column)
        value: float = view[index]
        if value != value:
            raise unset(_element_name(name, row, column))
        return value

    def deferred_element(
        self, name: str, row: float, column: float | None = None
    ) -> Callable[[], float]:
        """An element that is located now, but need not be set until it is fetched."""
        self._locate(name, row, column)
        return lambda: self.element(name, row, column)

    def set_element(self, name: str, value: float, row: float, column: float | None = None) -> None:
        """Assign to one element, or raise error 10 if there is no such element."""
        view, index = self._locate(name, row, column)
        view[index] = value

    def places(self, name: str, *subscripts: float) -> Iterator[Place]:
        """The places behind one target: many for a whole array, in row order."""
        if name[-1] == "$":
            limit = self.capacity(name)
            return iter([Place(True, lambda text: self.set_string(name, text[:limit]))])
        if subscripts:
            view, index = self._locate(name, subscripts[0], (*subscripts, None)[1])
            return iter([_place(view, index)])
        if array := self.arrays.get(name):
            return (_place(array.storage.data, index) for index in range(array.cells.size))
        return iter([_place(self.numbers, name)])


def _place(holder: Any, key: Any) -> Place:
    return Place(False, lambda value: holder.__setitem__(key, value))


def _element_name(name: str, row: float, column: float | None) -> str:
    return f"{name}({row:.12g})" if column is None else f"{name}({row:.12g},{column:.12g})"


def _squares_are_finite(cells: Cells) -> bool:
    """A quick test for small arrays, where a reduction costs more than the work it checks."""
    return cells.size <= 8192 and math.isfinite(np.vdot(cells, cells))


def in_range(cells: Cells) -> bool:
    """Whether every element is a number that the machine can hold."""
    return _squares_are_finite(cells) or bool(cells.max() <= LARGEST and cells.min() >= -LARGEST)


def all_set(cells: Cells) -> Cells:
    """Return the array, or raise error 36 if it has an element that was never set."""
    if not _squares_are_finite(cells) and math.isnan(cells.min()):
        raise unset("an element of the array")
    return cells
