"""What every source of a table has in common: numbered rows of text cells."""

import re
import warnings
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple

from ..grid import MOST_CELLS, SAMPLE_ROWS, Block, Row
from ..messages import TableError

# In bytes, both of a file and of what it unpacks to.
LARGEST_TABLE = 512 << 20
ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BLOCK_CELLS = 50_000


class DamagedFile(Exception):
    """A file breaks the rules of its format."""


@contextmanager
def library_errors() -> Iterator[None]:
    """Wraps only calls to a library that decodes a file, so that our own faults are not blamed on
    the file. The libraries let through whatever their parsers raise, and Rust's panics."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (MemoryError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        raise DamagedFile(getattr(error, "strerror", None) or str(error)) from None


class Dialect(NamedTuple):
    """What the user says about a file. Whatever is None is worked out from the file."""

    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    header: bool | None = None
    # The rows that are data, as first and last numbers. No other evidence then counts.
    rows: Sequence[tuple[int, int]] | None = None
    visible_only: bool = False


def row_ranges(text: str) -> list[tuple[int, int]]:
    """Such as 2-8,10,12- for rows 2 to 8, row 10, and those from 12 on."""
    ranges = []
    for part in str(text).split(","):
        found = re.fullmatch(r"\s*([0-9]{1,9})(?:(-)([0-9]{0,9}))?\s*", part)
        if not found or (found[3] and int(found[3]) < int(found[1])):
            raise TableError(f"{part!r} is not a range of rows such as 2-20 or 2-")
        ranges.append((int(found[1]), int(found[3] or MOST_CELLS if found[2] else found[1])))
    return ranges


class Sheet:
    """The rows of a source, and what it says about them. Rows count from 1, columns from 0."""

    # Empty where cells cannot slip into the wrong column, as in a workbook.
    delimiter = ""
    # How it was read, for the user.
    form = ""
    is_aligned = False
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()
    # Rows whose formulas sum up the cells above them.
    summing_rows: Collection[int] = ()
    # Columns of fractions that a workbook shows as percentages.
    percent_columns: Collection[int] = ()
    # A doubt about the reading. It can arise as late as the last block.
    warning = ""

    def rows(self) -> Iterator[Row]:
        """The rows that are not blank."""
        raise NotImplementedError

    def is_quoted(self, row: int) -> bool:
        """Whether a row's first cell is marked as text."""
        return False

    def blocks(self, first: int, width: int) -> Iterator[Block]:
        """The rows from the one numbered `first`, cut or padded to a width."""
        rows = (row for row in self.rows() if row[0] >= first)
        while some := list(islice(rows, _BLOCK_CELLS // width + 1)):
            yield Block(some, width)

    def sample(self, first: int = 1) -> list[Row]:
        """The first rows that are not blank, from the one numbered `first`."""
        return list(islice((row for row in self.rows() if row[0] >= first), SAMPLE_ROWS))
