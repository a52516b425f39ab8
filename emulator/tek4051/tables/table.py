"""A table: the named columns and the rows of data that a person sees in a file."""

import os
import re
import sys
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import numpy as np

from ..host.reading import read_limited, read_stream
from ..host.text import to_ascii
from .formats import open_sheet
from .formats.frame import Frame
from .formats.sheet import LARGEST_TABLE, Dialect
from .layout import find_body, find_roles
from .layout.roles import ColumnRole
from .messages import Messages, TableError, counted, rows_named
from .values.cells import folded, readings, tidied
from .vocabulary import without_footnote

# A heading is looked for as it is written, and then more and more loosely.
_SPELLINGS: tuple[Callable[[str], str], ...] = (tidied, folded, lambda text: folded(to_ascii(text)))


def read_table(
    path: str | os.PathLike[str], dialect: Dialect | None = None, wanted: Iterable[str] = ()
) -> "Table":
    """Read a file, or standard input for "-". The names `wanted` help to spot the header."""
    if path != "-":
        return Table(str(path), read_limited(str(path), LARGEST_TABLE), dialect, wanted)
    if sys.stdin is None:
        raise TableError("standard input is closed")
    data = read_stream(sys.stdin.buffer, "standard input", LARGEST_TABLE)
    return Table("standard input", data, dialect, wanted)


class Table:
    """`data` is a file's bytes, or a mapping of columns such as a DataFrame."""

    def __init__(
        self, source: str, data: Any, dialect: Dialect | None = None, wanted: Iterable[str] = ()
    ) -> None:
        self.source, self.dialect, wanted = source, dialect or Dialect(), list(wanted)
        self._messages = messages = Messages(source)
        self.notes, self.warnings = messages.notes, messages.warnings
        self.note, self.warn = messages.note, messages.warn
        try:
            self.sheet = open_sheet(data, self.dialect, wanted)
            self.body = find_body(self.sheet, self.dialect, wanted, messages)
        except TableError as error:
            raise self.error(str(error)) from None
        self.names, self.columns, self.grid = self.body.names, self.body.columns, self.body.grid
        self.has_header, self.row_count = bool(self.body.header), len(self.grid)
        if self.sheet.warning:
            self.warn(self.sheet.warning)
        if hidden := sorted(self.sheet.hidden_rows):
            used = self.grid.row_numbers[np.isin(self.grid.row_numbers, hidden)].tolist()
            if self.dialect.visible_only:
                self.note(f"left out {rows_named(hidden)} (hidden)")
            elif used:
                said = f"the sheet hides or filters out {rows_named(used)}"
                self.warn(f"{said}; hidden rows are used unless you give --visible-only")

    @cached_property
    def roles(self) -> list[ColumnRole]:
        """What each column is to a program that takes the whole table."""
        return find_roles(self.body)

    @property
    def is_matrix(self) -> bool:
        """Whether this looks like a covariance or correlation matrix, or a triangle of one."""
        return bool(self.body.matrix_columns())

    def reading(self) -> str:
        """One line on how the file was read and what was left out, without the warnings."""
        size = f"{counted(self.row_count, 'row')} of {counted(len(self.body.core), 'column')}"
        row = self.body.header and self.body.header[0]
        header = f", names in row {row}" if row else ""
        notes = [note for note in self.notes if note not in self.warnings]
        return "; ".join([f"{self.source}: {size} {self.sheet.form}{header}", *notes])

    def error(self, cause: str, row: int | None = None, column: int | None = None) -> TableError:
        """An error that names the file, and the row and the column if they are given."""
        return self._messages.error(cause, row, "" if column is None else self.title(column))

    def title(self, column: int) -> str:
        """A column's heading, or its position if it has none."""
        return self.columns[column].title

    def _matching(self, name: str) -> list[int]:
        for spelled in _SPELLINGS:
            key = spelled(name)
            if found := [i for i, text in enumerate(self.names) if text and spelled(text) == key]:
                # A note beside the table may repeat a heading.
                return [column for column in found if column in self.body.core] or found
        position = int(name) if re.fullmatch(r"\s*[0-9]{1,9}\s*", name) else 0
        skipped = self.sheet.index_columns if isinstance(self.sheet, Frame) else 0
        if 1 <= position <= len(self.names) - skipped:
            return [position + skipped - 1]
        number, plain = readings(name).get("."), map(without_footnote, self.names)
        return [i for i, text in enumerate(plain) if number in readings(text).values()]

    def has_column(self, name: str) -> bool:
        """Whether any column has this heading or position."""
        return bool(self._matching(name))

    def column(self, name: str) -> int:
        """The column with this heading or, failing that, at this position."""
        found = self._matching(name)
        if len(found) > 1:
            raise self.error(f"{len(found)} columns are headed {name!r}; give a position")
        if found == [0] and self.has_header and not self.names[0] and any(self.names):
            said = "column 1 has no heading, and may hold row names"
            self.warn(f"{said}; the one headed {self.title(1)} is column 2")
        if found:
            return found[0]
        if not self.has_header:
            raise self.error(f"no column {name!r}: with no header, they are 1 to {len(self.names)}")
        titles = ", ".join(column.title for column in self.columns)
        raise self.error(f"no column {name!r}; the columns are: {titles}")
