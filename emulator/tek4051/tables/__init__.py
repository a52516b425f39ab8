"""Files as people save them, turned into the table that a person sees in them."""

import os

from .account import listed
from .cells import as_number, tidied
from .columns import measured_columns, select, square_matrix, whole_table
from .long_form import column_of_counts, cross_table
from .saving import csv_with
from .selection import LARGEST_VALUE, Selection
from .sheet import Dialect, TableError, row_ranges
from .table import Table, read_table

__all__ = [
    "LARGEST_VALUE",
    "TABLE_ENDINGS",
    "Dialect",
    "Selection",
    "Table",
    "TableError",
    "as_number",
    "column_of_counts",
    "cross_table",
    "csv_with",
    "is_table_file",
    "measured_columns",
    "read_table",
    "row_ranges",
    "select",
    "square_matrix",
    "table_for_tape",
    "tidied",
    "whole_table",
]

TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")


def is_table_file(path: str | os.PathLike[str]) -> bool:
    """Whether a file is one for the table reader, to read or to refuse by name."""
    return os.fspath(path).lower().endswith(TABLE_ENDINGS)


def table_for_tape(
    path: str | os.PathLike[str], dialect: Dialect | None = None
) -> tuple[bytes, list[str]]:
    """A file's table as an ASCII data file, and what to tell the user about it."""
    table = read_table(path, dialect)
    selection = whole_table(table)
    rows, columns = selection.values.shape
    stored = f"{rows} rows of {columns} columns: {listed(selection.names)}"
    warnings = [f"warning: {warning}" for warning in table.warnings]
    return selection.tape_text().encode(), [table.reading(), *warnings, stored]
