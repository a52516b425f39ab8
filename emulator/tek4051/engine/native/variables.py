"""Copies variables between Python and a region's workspace. Arrays' cells stay where they are."""

import ctypes
import struct
from array import array
from collections.abc import Set
from math import nan
from typing import NamedTuple

from ...runtime.cells import Cells, np
from ...runtime.small_arrays import MOST_CELLS
from ...runtime.variables import Array, Variables
from . import costs
from .layout import (
    NEW_DIMENSION,
    UNREADABLE,
    UNSET,
    WORD,
    Bytes,
    Doubles,
    Header,
    Layout,
    Matrix,
    String,
)

# A string's buffer holds twice what the string does, or this. Native code faults if a string
# outgrows it, and it is then made larger.
SHORTEST_BUFFER = 1024

# The fields of a `Matrix`, up to its `changed`.
_SHAPE = struct.Struct("Q5q3dq")
_NO_ARRAY = bytes(_SHAPE.size)


class Selection(NamedTuple):
    """Some of a workspace's variables. A number or an array comes with its first word."""

    numbers: list[tuple[str, int]]
    arrays: list[tuple[str, int]]
    strings: list[tuple[str, String]]
    # Those of the numbers that native code sets.
    assigned: list[tuple[str, int]]

    @property
    def cost(self) -> int:
        """The time that it takes to copy them across."""
        return costs.copying(len(self.numbers), len(self.arrays), len(self.strings))


def _address(buffer: bytearray | memoryview) -> int:
    return ctypes.addressof(ctypes.c_char.from_buffer(buffer))


def _described(found: Array) -> bytes:
    """The start of an array's record."""
    if found.description is None:
        cells = found.cells
        rows, columns = (*cells.shape, 1)[:2]
        bounds = (rows, 0, 0) if cells.ndim == 1 else (0, rows, columns)
        sizes = cells.ndim, rows, columns, cells.size, found.storage.size
        found.description = _SHAPE.pack(_address(found.view), *sizes, *bounds, False)
    return found.description


class VariableCopies:
    """The variables of one workspace, which is the memory in `block`."""

    def __init__(
        self, variables: Variables, layout: Layout, assigned: Set[str], block: "array[int]"
    ) -> None:
        self._variables = variables
        self._layout = layout
        self._assigned = assigned
        self._header = Header.from_buffer(block)
        self._bytes = memoryview(block).cast("B")
        self._doubles = self._bytes.cast("d")
        self._matrices = {n: Matrix.from_buffer(block, WORD * i) for n, i in layout.arrays.items()}
        self._strings = {n: String.from_buffer(block, WORD * i) for n, i in layout.strings.items()}
        # What the addresses in the workspace point into must outlast them.
        self._arrays: dict[str, Array | None] = {}
        self._buffers = {name: bytearray() for name in layout.strings}
        # The system gives these blocks real memory only where they are written.
        self._spares = {name: np.empty(MOST_CELLS) for name in layout.allocated}
        self._temporaries = [np.empty(MOST_CELLS) for _ in layout.temporaries]
        for name, cells in self._spares.items():
            self._matrices[name].spare = Doubles(_address(cells.data))
        for slot, cells in zip(layout.temporaries, self._temporaries, strict=True):
            Matrix.from_buffer(block, WORD * slot).cells = Doubles(_address(cells.data))
        # The Python string that each buffer was last known to hold.
        self._copied: dict[str, str | None] = {}
        self.everything = self.select({*layout.numbers, *layout.arrays, *layout.strings})

    def select(self, names: Set[str]) -> Selection:
        """Those of these variables that the code uses."""
        numbers = [pair for pair in self._layout.numbers.items() if pair[0] in names]
        return Selection(
            numbers,
            [pair for pair in self._layout.arrays.items() if pair[0] in names],
            [pair for pair in self._strings.items() if pair[0] in names],
            [pair for pair in numbers if pair[0] in self._assigned],
        )

    def release(self) -> None:
        """Let go of the arrays, so that a DELETE on the plain path frees them."""
        self._arrays.clear()

    def load(self, selection: Selection) -> None:
        """Copy variables into the workspace."""
        doubles, number = self._doubles, self._variables.numbers.get
        for name, slot in selection.numbers:
            doubles[slot] = number(name, nan)
        for name, slot in selection.arrays:
            self._load_array(name, slot)
        for name, string in selection.strings:
            self._load_string(name, string)

    def _load_array(self, name: str, slot: int) -> None:
        found = self._arrays[name] = self._variables.arrays.get(name)
        start = WORD * slot
        self._bytes[start : start + _SHAPE.size] = _described(found) if found else _NO_ARRAY

    def _load_string(self, name: str, string: String) -> None:
        variables, buffer = self._variables, self._buffers[name]
        text, limit = variables.strings.get(name), variables.capacities.get(name, -1)
        length = len(text or "")
        wanted = max(SHORTEST_BUFFER, 2 * length)
        if len(buffer) < min(wanted, max(limit, length, 1)):
            buffer = self._buffers[name] = bytearray(2 * wanted)
            string.characters, string.buffer_size = Bytes(_address(buffer)), len(buffer)
            self._copied[name] = None
        if text is None:
            string.count = UNSET
        elif text is not self._copied[name] or string.changed:
            self._header.losses += length // costs.CHARACTERS
            try:
                buffer[:length], string.count = text.encode("latin-1"), length
            except UnicodeEncodeError:
                string.count = UNREADABLE
        self._copied[name], string.changed = text, 0
        string.limit, string.first_limit = limit, variables.first_capacities.get(name, -1)
        string.capacity = min(limit, len(buffer))

    def store(self, selection: Selection) -> None:
        """Copy numbers and strings back. Any change of shape must have been stored already."""
        doubles, numbers = self._doubles, self._variables.numbers
        for name, slot in selection.assigned:
            value = doubles[slot]
            if value == value:
                numbers[name] = value
        for name, string in selection.strings:
            if string.changed:
                self._store_text(name, string)

    def _store_text(self, name: str, string: String) -> None:
        text = None
        if string.count >= 0:
            self._header.losses += string.count // costs.CHARACTERS
            text = self._buffers[name][: string.count].decode("latin-1")
            self._variables.strings[name] = text
        self._copied[name], string.changed = text, 0

    def store_shapes(self) -> None:
        """Pass on what DIM, DELETE and MAT have done to any variable."""
        variables = self._variables
        for name, matrix in self._matrices.items():
            if matrix.changed:
                variables.delete(name)
                if matrix.rank:
                    shape = (matrix.rows, matrix.columns)[: matrix.rank]
                    variables.arrays[name] = Array(self._storage(name, matrix), shape)
                self._load_array(name, self._layout.arrays[name])
        for name, string in self._strings.items():
            if string.changed & NEW_DIMENSION:
                variables.delete(name)
                if string.limit >= 0:
                    variables.capacities[name] = string.limit
                    variables.first_capacities[name] = string.first_limit
                self._store_text(name, string)

    def _storage(self, name: str, matrix: Matrix) -> Cells:
        if matrix.cells == matrix.spare:
            # Python gets a copy, so that the spare storage can be used again.
            return self._spares[name][: matrix.size].copy()
        before = self._arrays[name]
        assert before
        return before.storage
