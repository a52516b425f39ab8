"""The cells under the header, as text, held by column in blocks of rows."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ..runtime.variables import Cells
from .messages import TableError

MOST_COLUMNS = 2000
MOST_CELLS = 50_000_000
TOO_LARGE = f"the table has over {MOST_CELLS} cells or {MOST_COLUMNS} columns"
# The kind of a column, the delimiter and the like are judged by this many rows.
SAMPLE_ROWS = 200

Indices = NDArray[np.intp]
# A row's number in the file, and its cells.
Row = tuple[int, list[str]]


def filled_width(cells: list[str]) -> int:
    """How many cells a row has, leaving out the empty ones at its end."""
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1].strip()), 0)


def padded(cells: list[str], width: int) -> list[str]:
    """The cells, cut or filled out with empty ones to a width."""
    return cells if len(cells) == width else (cells + [""] * width)[:width]


def one_to_a_line(cells: Sequence[str]) -> str:
    """The cells joined by line breaks. A break inside a cell becomes a space."""
    text = "\n".join(cells)
    if text.count("\n") < len(cells):
        return text
    return "\n".join(cell.replace("\n", " ") for cell in cells)


class Block:
    """Some consecutive rows. A column is one string, which takes a tenth of the room of a list."""

    def __init__(self, rows: list[Row], width: int) -> None:
        self.row_numbers = np.array([number for number, _ in rows], np.int64)
        # Rows with more or fewer cells than the table has columns.
        self.irregular = {number: cells for number, cells in rows if len(cells) != width}
        columns = zip(*(padded(cells, width) for _, cells in rows), strict=True)
        self._columns = list(map(one_to_a_line, columns))

    def text(self, column: int) -> str:
        """The column's cells, one to a line."""
        return self._columns[column]

    def numbers(self, column: int, decimal: str = ".") -> Cells | None:
        """The column, if it is already known to hold bare numbers."""
        return None


class Grid:
    """An index counts the rows that are left. A row's number is its place in the file."""

    def __init__(self, blocks: Iterable[Block], width: int) -> None:
        self.width = width
        self.blocks: list[Block] = []
        starts = [0]
        for block in blocks:
            self.blocks.append(block)
            starts.append(starts[-1] + len(block.row_numbers))
            if starts[-1] * width > MOST_CELLS:
                raise TableError(TOO_LARGE)
        self._starts = np.array(starts)
        # The rows that are left, by their places among the rows of all the blocks.
        self.kept: Indices = np.arange(starts[-1])
        self.row_numbers = np.concatenate([[], *(b.row_numbers for b in self.blocks)]).astype(int)
        self.irregular = {n: cells for b in self.blocks for n, cells in b.irregular.items()}
        self._split: dict[tuple[int, int], list[str]] = {}

    def __len__(self) -> int:
        return len(self.kept)

    def number(self, index: int) -> int:
        """A row's number in the file."""
        return int(self.row_numbers[index])

    def drop(self, indices: Collection[int] | Indices) -> None:
        """Leave rows out, which renumbers the indices of the later ones."""
        if len(indices):
            gone = np.fromiter(indices, np.intp)
            self.kept = np.delete(self.kept, gone)
            self.row_numbers = np.delete(self.row_numbers, gone)

    def cell(self, index: int, column: int) -> str:
        """One cell's text."""
        place = self.kept[index]
        block = int(self._starts.searchsorted(place, "right")) - 1
        if (block, column) not in self._split:
            if len(self._split) > 4 * self.width:
                self._split.clear()
            self._split[block, column] = self.blocks[block].text(column).split("\n")
        return self._split[block, column][int(place - self._starts[block])]

    def cells(
        self, column: int, having: str = "", bare_too: bool = True
    ) -> Iterator[tuple[int, list[str]]]:
        """A column in pieces, each with the index of its first cell. To save time, pieces are
        skipped if the pattern `having` is not in them, or if they are bare numbers."""
        bounds = self.kept.searchsorted(self._starts)
        for i, block in enumerate(self.blocks):
            kept = self.kept[bounds[i] : bounds[i + 1]] - self._starts[i]
            is_wanted = len(kept) and (bare_too or block.numbers(column) is None)
            if is_wanted and re.search(having, text := block.text(column)):
                cells = text.split("\n")
                yield int(bounds[i]), cells if len(cells) == len(kept) else [cells[n] for n in kept]
