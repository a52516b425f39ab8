"""Finds the header and the data among a file's rows."""

import io
import re
import sys
import warnings
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ..cartridge.listing import read_limited
from ..cartridge.text import to_ascii
from ..runtime.variables import Cells
from .cells import is_missing_number, readings, tidied
from .sheet import (
    LARGEST_TABLE,
    MOST_CELLS,
    Dialect,
    Row,
    TableError,
    TextSheet,
    Workbook,
    filled_width,
    open_sheet,
    sample,
)

TOTAL = re.compile(
    r"(grand |row |column )?(totals?|totale|totaux|sum|summe|somme):?", re.IGNORECASE
)


def folded(name: str) -> str:
    """A name as it is compared: no case, and single spaces."""
    return " ".join(tidied(name).casefold().split())


def read_table(path: str, dialect: Dialect | None = None, wanted: Iterable[str] = ()) -> "Table":
    """Read a file, or standard input for "-". The names `wanted` help to spot the header."""
    if path != "-":
        return Table(path, read_limited(path, LARGEST_TABLE), dialect, wanted)
    data = sys.stdin.buffer.read(LARGEST_TABLE + 1)
    if len(data) > LARGEST_TABLE:
        raise TableError(f"standard input is larger than the limit of {LARGEST_TABLE >> 20} MB")
    return Table("standard input", data, dialect, wanted)


class Table:
    def __init__(
        self, source: str, data: bytes, dialect: Dialect | None = None, wanted: Iterable[str] = ()
    ) -> None:
        self.source = source
        self.dialect = dialect or Dialect()
        try:
            self._sheet = open_sheet(data, self.dialect)
            rows, width = sample(self._sheet)
            if self._is_one_column_with_decimal_commas(rows):
                self._sheet.delimiter = ";"
                rows, width = sample(self._sheet)
        except TableError as error:
            raise self.error(str(error)) from None
        self.notes = list(self._sheet.notes) if isinstance(self._sheet, Workbook) else []
        self.delimiter = self._sheet.delimiter
        start, header = self._find_start(rows, width, {folded(name) for name in wanted})
        self.sample = rows[start:]
        if not self.sample:
            raise self.error("the table has a header but no rows of data")
        self.has_header = header is not None
        names = [tidied(cell) for cell in header[1][: filled_width(header[1])]] if header else []
        if header and len(header[1]) == width - 1 and self._has_row_names():
            # R leaves out the heading of its column of row names.
            names.insert(0, "")
        widest = width if header else max(filled_width(cells) for _, cells in self.sample)
        padded = header and len(header[1]) >= width
        self.names = names + [""] * (widest - len(names)) * bool(padded or not header)
        for number, cells in rows[:start]:
            if header and number > header[0] or (not header and any(map(readings, cells))):
                self.notes.append(f"row {number} is not data, and is left out")
        if not header and self.dialect.header is None:
            self.notes.append(f"no header found: the data start at row {self.sample[0][0]}")

    def error(self, cause: str, row: int | None = None, column: int | None = None) -> TableError:
        place = f", row {row}" if row else ""
        place += f", column {self.title(column)}" if column is not None else ""
        return TableError(f"{self.source}{place}: {cause}")

    def title(self, column: int) -> str:
        return self.names[column] or str(column + 1)

    def _is_one_column_with_decimal_commas(self, rows: list[Row]) -> bool:
        if self._sheet.delimiter != "," or self.dialect.decimal == ".":
            return False
        data = [bool(re.fullmatch(r"\s*[-+]?\d+(,\d+)?\s*", ",".join(cells))) for _, cells in rows]
        start = data.index(True) if True in data else 0
        headed = start > 0 and len(rows[start - 1][1]) == 1
        return all(data[start:]) and (headed or self.dialect.decimal == ",")

    def _has_row_names(self) -> bool:
        firsts = [cells[0].strip() for _, cells in self.sample]
        counting = firsts == [str(n) for n in range(1, len(firsts) + 1)]
        return counting or not any(map(readings, firsts))

    def _find_start(self, rows: list[Row], width: int, wanted: set[str]) -> tuple[int, Row | None]:
        """The index of the first row of data, and the header."""
        later = [cells for _, cells in rows[len(rows) // 2 :]]
        numeric = [
            column
            for column in range(width)
            if 2 * sum(bool(readings(c[column])) for c in later if column < len(c))
            > sum(not is_missing_number(c[column]) for c in later if column < len(c))
        ]

        def counts(cells: list[str]) -> tuple[int, int]:
            """How many of a row's cells in the numeric columns are numbers, and how many words."""
            present = [
                cells[c] for c in numeric if c < len(cells) and not is_missing_number(cells[c])
            ]
            numbers = sum(bool(readings(cell)) for cell in present)
            return numbers, len(present) - numbers

        def is_full(cells: list[str]) -> bool:
            filled = sum(bool(cell.strip()) for cell in cells)
            is_comment = cells[0].lstrip().startswith("#") and len(cells) != width
            return filled >= max(width - 1, min(width, 2)) and not is_comment

        first = next((i for i, (_, cells) in enumerate(rows) if counts(cells)[0]), None)
        named = [
            index
            for index, (_, cells) in enumerate(rows[: None if first is None else first + 1])
            if any(not readings(cell) and folded(cell) in wanted for cell in cells)
        ]
        first = 1 if first is None else first
        full = [index for index, (_, cells) in enumerate(rows[:first]) if is_full(cells)]
        if self.dialect.header is False:
            return first if not full else full[-1], None
        if named or full:
            index = named[-1] if named else full[-1]
            return max(first, index + 1), rows[index]
        numbers, words = counts(rows[first][1]) if first < len(rows) else (0, 0)
        has_corner = 0 not in numeric and not rows[min(first, len(rows) - 1)][1][0].strip()
        if first < len(rows) and (self.dialect.header or has_corner or (numbers and words)):
            if not self.dialect.header:
                self.notes.append(
                    f"row {rows[first][0]} is taken as the header; --no-header says not"
                )
            return first + 1, rows[first]
        return first, None

    def column(self, name: str) -> int:
        """The column with this heading or, failing that, at this position."""
        for spelled in (tidied, folded, lambda text: folded(to_ascii(text))):
            found = [i for i, own in enumerate(self.names) if own and spelled(own) == spelled(name)]
            if len(found) > 1:
                raise self.error(f"{len(found)} columns are headed {name!r}; give a position")
            if found:
                return found[0]
        if re.fullmatch(r"\d{1,9}", name.strip(), re.ASCII) and 1 <= int(name) <= len(self.names):
            return int(name) - 1
        if not self.has_header:
            raise self.error(f"no column {name!r}: with no header, they are 1 to {len(self.names)}")
        titles = ", ".join(self.title(column) for column in range(len(self.names)))
        raise self.error(f"no column {name!r}; the columns are: {titles}")

    @cached_property
    def plain_numbers(self) -> Cells | None:
        """The whole table at once, if it holds nothing but numbers with decimal points."""
        sheet, first = self._sheet, self.sample[0][0]
        if (
            not isinstance(sheet, TextSheet)
            or self.delimiter in "; "
            or self.dialect.decimal == ","
        ):
            return None
        if sheet.text.count(self.delimiter) + sheet.text.count("\n") > MOST_CELLS:
            raise self.error(f"the table has more than {MOST_CELLS} cells")
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                text = io.StringIO(sheet.text)
                values = np.loadtxt(
                    text, delimiter=self.delimiter, skiprows=first - 1, comments=None, ndmin=2
                )
        except (ValueError, TypeError):
            return None
        fits = values.shape[1] == len(self.names) and np.abs(values).max(initial=0) < 1e300
        return values if fits and len(values) else None

    @cached_property
    def body(self) -> list[Row]:
        """The rows of data, each with a cell for every column."""
        width, first, body = len(self.names), self.sample[0][0], []
        try:
            for number, cells in self._sheet.rows():
                if number < first:
                    continue
                if len(cells) != width:
                    short = self.delimiter == " " and len(cells) < width
                    if short or filled_width(cells) > width:
                        hint = " (a decimal comma needs quotes)" * (self.delimiter == ",")
                        found = filled_width(cells)
                        raise TableError(f"row {number} has {found} cells, not {width}{hint}")
                    cells = (cells + [""] * width)[:width]
                body.append((number, cells))
                if len(body) * width > MOST_CELLS:
                    raise TableError(f"the table has more than {MOST_CELLS} cells")
        except TableError as error:
            raise self.error(str(error)) from None
        if len(body) > 1 and TOTAL.fullmatch(body[-1][1][0].strip()):
            self.notes.append(f"row {body.pop()[0]} holds totals, and is left out")
        return body
