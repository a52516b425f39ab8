"""Files as people save them, turned into the table that a person sees in them."""

import os
import re
from contextlib import suppress

from .columns import measured_columns, select, square_matrix
from .formats import is_compressed_or_unsupported
from .formats.sheet import Dialect, row_ranges
from .long_form import column_of_counts, cross_table
from .messages import TableError, listed
from .saving import csv_with
from .selection import Selection
from .table import Table, read_table
from .values.cells import LARGEST_VALUE, as_number, tidied
from .whole import whole_table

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
_UNSUPPORTED_ENDINGS = r"\.(dta|z?sav|por|sas7bdat|xpt|rds|rda|rdata|parquet)$"


def is_table_file(path: str | os.PathLike[str]) -> bool:
    """Whether a file is one for the table reader, to read or to refuse by name."""
    name = re.sub(r"\.(gz|bz2|xz)$", "", os.fspath(path).lower())
    if re.search(_UNSUPPORTED_ENDINGS, name) and os.path.isfile(path):
        # A program's own data may have such an ending too, so look inside.
        with suppress(OSError), open(path, "rb") as file:
            return is_compressed_or_unsupported(file.read(1000))
    return name.endswith(TABLE_ENDINGS)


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
