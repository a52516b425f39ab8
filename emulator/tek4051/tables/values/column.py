"""One column of the grid, and the numbers in it."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...runtime.variables import Cells
from ..grid import SAMPLE_ROWS, Block, Grid, Indices
from ..messages import Messages, TableError
from .cells import (
    LARGEST_VALUE,
    TRUE_POINT,
    UNCALCULATED,
    as_amount,
    is_missing_number,
    is_nearly_a_number,
    is_word,
    readings,
    split_unit,
    tidied,
)

_COMMON_GAPS = frozenset(["", "NA", "."])


class Numbers(NamedTuple):
    """A column read with one decimal mark."""

    # NaN for a gap and for a word.
    values: Cells
    # Which cells are neither a number in range nor a gap.
    unreadable: NDArray[np.bool_]
    # Which cells bear each percent or currency sign, or the column's unit.
    signs: dict[str, NDArray[np.bool_]]


def is_malformed(cell: str) -> bool:
    """Whether a cell was meant as a number, and is not one."""
    return cell == UNCALCULATED or (is_nearly_a_number(cell) and not readings(cell))


def _singular(unit: str) -> str:
    """1 day and 2 days have one unit, but m and ms are two."""
    return unit.removesuffix("s") if len(unit) > 2 else unit


def _bare_numbers(text: str, decimal: str) -> Cells | None:
    """The quick way, for bare numbers and the commonest marks for a gap."""
    if re.search(rf"[^-+0-9eE\n{decimal}{TRUE_POINT}]", text.replace("NA", "")):
        return None
    cells = text.replace(",", ".").replace(TRUE_POINT, ".").split("\n")
    with suppress(ValueError):
        values = np.array(["nan" if cell in _COMMON_GAPS else cell for cell in cells], float)
        return None if (np.abs(values) > LARGEST_VALUE).any() else values
    return None


class Column:
    """A column as the grid now has it, without the rows that have been left out."""

    def __init__(self, grid: Grid, place: int, name: str, messages: Messages) -> None:
        self.grid, self.place, self.name, self._messages = grid, place, name, messages
        self.title = name or str(place + 1)
        self.is_bare = all(block.numbers(place) is not None for block in grid.blocks)
        self._numbers: dict[str, Numbers] = {}

    def note(self, text: str) -> None:
        """Say something of this column in the line that tells how the file was read."""
        self._messages.note(f"column {self.title} {text}")

    def warn(self, text: str, index: int | None = None) -> None:
        """Warn about this column, or about its cell in the row with this index."""
        row = "" if index is None else f"row {self.grid.number(index)}, "
        self._messages.warn(f"{row}column {self.title}: {text}")

    def error(self, cause: str, index: int | None = None) -> TableError:
        """An error that names this column, and the row with this index."""
        row = None if index is None else self.grid.number(index)
        return self._messages.error(cause, row, self.title)

    def cell(self, index: int) -> str:
        """One cell's text."""
        return self.grid.cell(index, self.place)

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(cells for _, cells in self.grid.cells(self.place))

    def head(self, count: int = SAMPLE_ROWS) -> list[str]:
        """The first cells."""
        return list(islice(self, count))

    def sample(self) -> list[str]:
        """The first cells that are not gaps. A column known to be bare numbers gives none."""
        return [] if self.is_bare else [c for c in self.head() if not is_missing_number(c)]

    def distinct(self) -> tuple[Indices, list[str]]:
        """Each cell as an index into the distinct cells, which are in order of appearance."""
        found: dict[str, int] = {}
        codes = np.empty(len(self.grid), np.intp)
        for first, cells in self.grid.cells(self.place):
            code_of = {c: found.setdefault(tidied(c), len(found)) for c in dict.fromkeys(cells)}
            codes[first : first + len(cells)] = [code_of[cell] for cell in cells]
        return codes, list(found)

    def holds_words(self) -> bool:
        """Whether most cells are words, and not numbers or typos for numbers."""
        cells = self.sample()
        words = [cell for cell in cells if is_word(cell)]
        # Labels such as 1*, 2* and 3* look like typos, but have no plain number among them.
        if self.place or UNCALCULATED in cells or len(set(words)) < len(cells):
            words = [word for word in words if not is_malformed(word)]
        return 2 * len(words) > len(cells)

    @cached_property
    def unit(self) -> str:
        """The unit that most cells write after their numbers, as in 61 kg."""
        cells = self.sample()
        units = [split_unit(cell)[1] for cell in cells]
        counts = Counter(map(_singular, units))
        return next((unit for unit in units if 2 * counts[_singular(unit)] > len(cells)), "")

    def without_unit(self, cell: str) -> str:
        """A cell without the column's unit, if it has that unit."""
        number, unit = split_unit(cell) if self.unit else (cell, "")
        return number if _singular(unit) == _singular(self.unit) else cell

    def marked_numbers(self) -> Iterator[tuple[int, str, dict[str, float]]]:
        """The numbers that have a point or a comma: index, cell, and value under each mark."""
        for first, cells in self.grid.cells(self.place, having="[.,]"):
            for index, cell in enumerate(cells, first):
                if ("." in cell or "," in cell) and (found := readings(self.without_unit(cell))):
                    yield index, cell, found

    def numbers(self, decimal: str) -> Numbers:
        """The column read with a decimal mark. It is read once, though rows may go later."""
        if decimal not in self._numbers:
            self._numbers[decimal] = self._read(decimal)
        whole, kept = self._numbers[decimal], self.grid.kept
        if len(kept) == len(whole.values):
            return whole
        signs = {sign: left for sign, cells in whole.signs.items() if (left := cells[kept]).any()}
        return Numbers(whole.values[kept], whole.unreadable[kept], signs)

    def _read(self, decimal: str) -> Numbers:
        size, first = sum(len(block.row_numbers) for block in self.grid.blocks), 0
        found = Numbers(np.full(size, np.nan), np.zeros(size, bool), {})
        for block in self.grid.blocks:
            self._read_block(block, decimal, found, first)
            first += len(block.row_numbers)
        return found

    def _read_block(self, block: Block, decimal: str, found: Numbers, first: int) -> None:
        values = block.numbers(self.place, decimal)
        if values is None:
            values = _bare_numbers(text := block.text(self.place), decimal)
        if values is not None:
            found.values[first : first + len(values)] = values
            return
        cells = text.split("\n")
        amounts = {cell: self._amount(cell, decimal) for cell in set(cells)}
        for place, cell in enumerate(cells, first):
            amount = amounts[cell]
            if amount is None or abs(amount[0]) > LARGEST_VALUE:
                found.unreadable[place] = not is_missing_number(cell)
                continue
            found.values[place], sign = amount
            if sign:
                if sign not in found.signs:
                    found.signs[sign] = np.zeros(len(found.values), bool)
                found.signs[sign][place] = True

    def _amount(self, cell: str, decimal: str) -> tuple[float, str] | None:
        number = self.without_unit(cell)
        amount = as_amount(number, decimal)
        return (amount[0], self.unit) if amount and number != cell else amount
