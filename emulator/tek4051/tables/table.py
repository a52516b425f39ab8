"""A table: the named columns and the rows of data that a person sees in a file."""

import os
import re
import sys
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from ..host.reading import read_limited
from ..host.text import to_ascii
from ..runtime.variables import Cells
from .account import Account, counted, rows_named
from .cells import UNCALCULATED, folded, is_nearly_a_number, readings, tidied
from .delimited import TextSheet
from .first_rows import numeric_columns
from .frame import Frame
from .grid import Grid, Numbers
from .header import Layout, find_layout
from .remarks import check_shapes, drop_remarks
from .row_evidence import Rows
from .sheet import COMPOUND_FILE, LARGEST_TABLE, SAMPLE_ROWS, ZIP, Dialect, Sheet, TableError
from .summaries import Margins, drop_summaries

_SPELLINGS: tuple[Callable[[str], str], ...] = (tidied, folded, lambda text: folded(to_ascii(text)))


def read_table(
    path: str | os.PathLike[str], dialect: Dialect | None = None, wanted: Iterable[str] = ()
) -> "Table":
    """Read a file, or standard input for "-". The names `wanted` help to spot the header."""
    if path != "-":
        return Table(str(path), read_limited(str(path), LARGEST_TABLE), dialect, wanted)
    if sys.stdin is None:
        raise TableError("standard input is closed")
    data = sys.stdin.buffer.read(LARGEST_TABLE + 1)
    if len(data) > LARGEST_TABLE:
        raise TableError(f"standard input is larger than the limit of {LARGEST_TABLE >> 20} MB")
    return Table("standard input", data, dialect, wanted)


def _open(data: Any, dialect: Dialect, wanted: list[str]) -> Sheet:
    if not isinstance(data, bytes):
        return Frame(data)
    if not data.startswith((ZIP, COMPOUND_FILE)):
        return TextSheet(data, dialect)
    from .workbook import Workbook

    return Workbook(data, dialect, wanted)


def _layout(sheet: Sheet, dialect: Dialect, wanted: list[str], account: Account) -> Layout:
    if not isinstance(sheet, Frame):
        return find_layout(sheet, dialect, wanted, account)
    core = list(range(len(sheet.names)))
    numeric = numeric_columns([cells for _, cells in sheet.sample()], core)
    return Layout(1, (0, sheet.names), sheet.names, core, numeric)


class Table:
    """`data` is a file's bytes, or a mapping of columns such as a DataFrame."""

    def __init__(
        self, source: str, data: Any, dialect: Dialect | None = None, wanted: Iterable[str] = ()
    ) -> None:
        self.source = source
        self.dialect = dialect or Dialect()
        self.account = Account()
        self.notes, self.warnings = self.account.notes, self.account.warnings
        self.margins = Margins(set(), set())
        try:
            self._read(data, list(wanted))
        except TableError as error:
            raise self.error(str(error)) from None

    def _read(self, data: Any, wanted: list[str]) -> None:
        self.sheet = _open(data, self.dialect, wanted)
        self.layout = _layout(self.sheet, self.dialect, wanted, self.account)
        if self.sheet.doubt:
            self.account.warn(self.sheet.doubt)
        self.names, self.has_header = self.layout.names, self.layout.header is not None
        self.delimiter, width = self.sheet.delimiter, len(self.names)
        self.grid = Grid(self.sheet.blocks(self.layout.first_row, width), width)
        if self.dialect.rows:
            numbers = self.grid.row_numbers
            chosen = np.any([(a <= numbers) & (numbers <= b) for a, b in self.dialect.rows], axis=0)
            self.grid.drop(np.flatnonzero(~chosen))
        elif len(self.grid):
            drop_remarks(self.grid, self.layout, self.sheet, self.account)
        if not len(self.grid):
            raise TableError("the table has a header but no rows of data")
        check_shapes(self.grid, self.layout, self.sheet, self.account)
        if not self.dialect.rows and not self._is_labelled_matrix():
            rows = Rows(self.grid, self.layout, self.sheet, self.likely_decimal, self.account)
            self.margins = drop_summaries(rows)
        if self.sheet.hidden_rows:
            self._tell_of_hidden_rows(sorted(self.sheet.hidden_rows))

    def _tell_of_hidden_rows(self, hidden: list[int]) -> None:
        numbers = self.grid.row_numbers
        if self.dialect.visible_only:
            self.account.left_out(hidden, "hidden")
        elif used := numbers[np.isin(numbers, hidden)].tolist():
            said = f"the sheet hides or filters out {rows_named(used)}"
            self.account.warn(f"{said}, used all the same; --visible-only leaves such rows out")

    @property
    def row_count(self) -> int:
        """How many rows of data the table has."""
        return len(self.grid)

    def warn(self, text: str) -> None:
        """Add a warning to those that the user is shown."""
        self.account.warn(text)

    def reading(self) -> str:
        """One line on how the file was read and what was left out, without the warnings."""
        size = f"{counted(len(self.grid), 'row')} of {counted(len(self.layout.core), 'column')}"
        header = self.layout.header
        parts = [f"{self.source}: {size} {self.sheet.form}"]
        parts[0] += f", names in row {header[0]}" if header and header[0] else ""
        return "; ".join(parts + [note for note in self.notes if note not in self.warnings])

    def error(self, cause: str, row: int | None = None, column: int | None = None) -> TableError:
        place = f", row {row}" if row else ""
        place += f", column {self.title(column)}" if column is not None else ""
        return TableError(f"{self.source}{place}: {cause}")

    def uncalculated(self, index: int, column: int) -> TableError:
        cause = "this formula was never calculated; open the workbook in a spreadsheet and save it"
        return self.error(cause, self.grid.number(index), column)

    def title(self, column: int) -> str:
        return self.names[column] or str(column + 1)

    def _headed(self, name: str) -> list[int]:
        for spelled in _SPELLINGS:
            key = spelled(name)
            if found := [i for i, own in enumerate(self.names) if own and spelled(own) == key]:
                # A note beside the table may repeat a heading.
                return [column for column in found if column in self.layout.core] or found
        position = int(name) if re.fullmatch(r"\s*[0-9]{1,9}\s*", name) else 0
        skipped = self.sheet.index_columns if isinstance(self.sheet, Frame) else 0
        if 1 <= position <= len(self.names) - skipped:
            return [position + skipped - 1]
        number = readings(name).get(".")
        return [i for i, own in enumerate(self.names) if number in readings(own).values()]

    def has_column(self, name: str) -> bool:
        return bool(self._headed(name))

    def column(self, name: str) -> int:
        """The column with this heading or, failing that, at this position."""
        found = self._headed(name)
        if len(found) > 1:
            raise self.error(f"{len(found)} columns are headed {name!r}; give a position")
        if found == [0] and self.has_header and not self.names[0] and any(self.names):
            said = "column 1 has no heading, and may hold row names"
            self.account.warn(f"{said}; the one headed {self.title(1)} is column 2")
        if found:
            return found[0]
        if not self.has_header:
            raise self.error(f"no column {name!r}: with no header, they are 1 to {len(self.names)}")
        titles = ", ".join(self.title(column) for column in range(len(self.names)))
        raise self.error(f"no column {name!r}; the columns are: {titles}")

    def is_spoilt(self, cell: str) -> bool:
        """Whether a cell was meant as a number, and is not one."""
        return cell == UNCALCULATED or (is_nearly_a_number(cell) and not readings(cell))

    @property
    def usual_decimal(self) -> str:
        return "," if self.delimiter == ";" else "."

    @cached_property
    def likely_decimal(self) -> str:
        """The decimal mark that the first rows show, for judging what is data."""
        if self.dialect.decimal:
            return self.dialect.decimal
        columns = [column for column in self.layout.numeric if not self.grid.is_bare(column)]
        cells = chain.from_iterable(self.grid.head(column, SAMPLE_ROWS) for column in columns)
        marks = (found for cell in cells if len(found := readings(cell)) == 1)
        return next(iter(next(marks, self.usual_decimal if columns else ".")))

    def numbers(self, column: int) -> Numbers:
        return self.grid.numbers(column, self.likely_decimal)

    def sampled(self, columns: list[int]) -> Cells:
        """The first rows of some columns, with NaN for whatever is no number."""
        values = [self.numbers(column).values[:SAMPLE_ROWS] for column in columns]
        return np.array(values).T.reshape(min(len(self.grid), SAMPLE_ROWS), len(columns))

    def _is_labelled_matrix(self) -> bool:
        """A variable of a correlation matrix may be called Total."""
        if not self.is_matrix:
            return False
        values = self.sampled(self._matrix_columns())
        return not np.allclose(values[:-1].sum(axis=0), values[-1])

    def _matrix_columns(self) -> list[int]:
        numeric = self.layout.numeric
        return numeric[1:] if len(numeric) == len(self.grid) + 1 and not self.names[0] else numeric

    @property
    def is_matrix(self) -> bool:
        """Whether this looks like a covariance or correlation matrix, or a triangle of one."""
        columns = self._matrix_columns()
        if not 2 <= len(columns) == len(self.grid) <= SAMPLE_ROWS:
            return False
        values = self.sampled(columns)
        values = np.where(np.isnan(values), values.T, values)
        diagonal = np.diag(values)
        if not (diagonal > 0).all() or not np.allclose(values, values.T, 1e-3, 0):
            return False
        bounded = (np.abs(values) <= 1.001 * np.outer(diagonal**0.5, diagonal**0.5)).all()
        return bool(bounded and (len(columns) > 2 or (diagonal == 1).all()))
