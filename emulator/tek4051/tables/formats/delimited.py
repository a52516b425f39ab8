"""A text file as rows of cells."""

import csv
import re
import warnings
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice, tee

import numpy as np

from ...host.text import decode
from ...runtime.variables import Cells
from ..grid import MOST_COLUMNS, SAMPLE_ROWS, Block, Row
from ..messages import TableError
from ..values.cells import LARGEST_VALUE, readings
from .aligned import LARGEST_PRINTOUT, tabbed, without_rules
from .sheet import Dialect, Sheet

_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
# R's write.table puts a backslash before a quotation mark in a cell.
_ESCAPED_QUOTES = re.compile(r'(?<![^\s,;])"(?:[^"\n]*\\")+(?!")[^"\n]*"(?![^\s,;])')
_QUOTED_CELL = re.compile(r'(?<![^\s,;|])"(?:[^"]|"")*+"(?![^\s,;|])')
_BLOCK_CHARACTERS = 1 << 16


class _Lines:
    """A text's lines, many at a time or one by one, without a copy of the whole."""

    def __init__(self, text: str) -> None:
        self._text, self._at, self.number = text, 0, 1

    def take(self, size: int) -> tuple[int, int]:
        """The span of the next lines, of at least that many characters."""
        start = self._at
        self._at = self._text.find("\n", start + size) + 1 or len(self._text)
        self.number += self._text.count("\n", start, self._at)
        return start, self._at

    def __iter__(self) -> Iterator[str]:
        while self:
            yield self._text[slice(*self.take(0))]

    def __bool__(self) -> bool:
        return self._at < len(self._text)


class _BareBlock(Block):
    """Lines of nothing but numbers, whose text is split only if someone asks for it."""

    def __init__(self, sheet: "TextSheet", span: tuple[int, int], first: int, values: Cells):
        self.row_numbers = np.arange(first, first + len(values))
        self.irregular = {}
        self._sheet, self._span, self._values = sheet, span, values

    @cached_property
    def _split(self) -> Block:
        return Block(list(self._sheet.rows_of(self._span, 1, _Lines(""))), self._values.shape[1])

    def text(self, column: int) -> str:
        text, delimiter = self._sheet.text[slice(*self._span)], self._sheet.delimiter
        if '"' in text or delimiter == " " or self._values.shape[1] > 8:
            return self._split.text(column)
        cells = text.removesuffix("\n").replace("\n", delimiter).split(delimiter)
        return "\n".join(cells[column :: self._values.shape[1]])

    def numbers(self, column: int, decimal: str = ".") -> Cells | None:
        return self._values[:, column] if decimal == "." else None


class TextSheet(Sheet):
    """Text split at a delimiter, or lined up in columns."""

    def __init__(self, data: bytes, dialect: Dialect, wanted: Iterable[str]) -> None:
        self.text = _decoded(data, dialect.encoding)
        if declared := re.match(r'"?sep=([^"\n])"?\n', self.text):
            self.text, self.delimiter = "\n" + self.text[declared.end() :], declared[1]
        else:
            self.text = without_rules(self.text)
            self.delimiter = _likeliest_delimiter(self.text)
        if self.text.startswith('"') and '\\"' in self.text:
            self.text = _ESCAPED_QUOTES.sub(lambda cell: cell[0].replace('\\"', '""'), self.text)
        self.form = f"split at {_DELIMITERS.get(self.delimiter, repr(self.delimiter))}"
        if self.delimiter in " |" and len(self.text) < LARGEST_PRINTOUT:
            self._align()
        elif self.delimiter == "," and self._is_one_column(dialect.decimal, set(wanted)):
            self.delimiter, self.form = ";", "with decimal commas"

    def _align(self) -> None:
        """A printed table has cells that are blank or hold spaces, so position must tell."""
        rows = [cells for _, cells in self.sample()]
        if self.delimiter == "|":
            # Stata rules only some of the gutters.
            spaced = any(re.search(r"\d  +[-\d.]", cell) for cells in rows for cell in cells)
            if not spaced and not re.search(r"^ *\d+\. \|", self.text, re.MULTILINE):
                return
            self.text, self.delimiter = self.text.replace("|", " "), " "
        elif len({len(cells) for cells in rows[1:]}) == 1 and len(rows[0]) <= len(rows[1]):
            return
        if text := tabbed(self.text):
            self.text, self.delimiter, self.form = text, "\t", "in aligned columns"
            self.is_aligned = True

    def _is_one_column(self, decimal: str | None, wanted: set[str]) -> bool:
        """Whether the commas are decimal marks, under a single heading."""
        rows = [cells for _, cells in self.sample()]
        data = [bool(re.fullmatch(r"\s*[-+]?\d+(,\d+)?\s*", ",".join(cells))) for cells in rows]
        start = data.index(True) if True in data else 0
        headed = start > 0 and len(rows[start - 1]) == 1 and not wanted >= {*rows[start]}
        split = any(len(cells) > 1 for cells in rows)
        return split and decimal != "." and all(data[start:]) and (headed or decimal == ",")

    def is_quoted(self, row: int) -> bool:
        lines = _Lines(self.text)
        while lines and lines.number < row:
            lines.take(0)
        return next(iter(lines), "").lstrip(" ").startswith('"')

    def rows(self) -> Iterator[Row]:
        lines = _Lines(self.text)
        while lines:
            first = lines.number
            yield from self.rows_of(lines.take(_BLOCK_CHARACTERS), first, lines)

    def rows_of(self, span: tuple[int, int], first: int, rest: _Lines) -> Iterator[Row]:
        """The rows that begin in a span. A quoted cell may run on into the `rest`."""
        in_span = [f"{line}\n" for line in self.text[slice(*span)].removesuffix("\n").split("\n")]
        lines, again = tee(chain(in_span, rest))
        source: Iterator[str] = lines
        if self.delimiter == " ":
            source = (line.strip(" \n") for line in source)
        read = checked = 0
        reader = csv.reader(source, delimiter=self.delimiter, skipinitialspace=True)
        try:
            while read < len(in_span):
                cells = next(reader)
                if len(cells) > MOST_COLUMNS:
                    raise TableError(f"row {first + read} has more than {MOST_COLUMNS} columns")
                if reader.line_num > read + 1:
                    written = list(islice(again, read - checked, reader.line_num - checked))
                    self._check_quotes(written, cells, first + read)
                    checked = reader.line_num
                if "".join(cells).strip() and not cells[0].startswith("```"):
                    yield first + read, cells
                read = reader.line_num
        except csv.Error as error:
            raise TableError(f"row {first + read}: {error}") from None

    def _check_quotes(self, lines: list[str], cells: list[str], row: int) -> None:
        """A cell of several lines may really be the rows that follow a stray quotation mark."""

        def numbers(parts: list[str]) -> set[int]:
            return {place for place, cell in enumerate(parts) if readings(cell[:100].strip('"\n'))}

        def is_a_row(line: str) -> bool:
            parts = line.split(None if self.delimiter == " " else self.delimiter)
            return (
                len(parts) == len(cells)
                and numbers(parts) >= numbers(cells)
                and bool(numbers(parts))
            )

        has_rows, text = all(map(is_a_row, lines)), "".join(lines)
        is_closed = "\n" not in _QUOTED_CELL.sub("", text).rstrip("\n")
        # Two ditto marks close each other.
        if not is_closed or (has_rows and re.search(r'(?<![^\s,;|])"[\s,;|]', lines[0])):
            raise TableError(f"row {row}: a quotation mark is not closed")
        if has_rows and not self.warning:
            said = f"row {row} has a quoted cell whose lines look like rows"
            self.warning = f"{said}; if they are rows, remove the quotation marks"

    def blocks(self, first: int, width: int) -> Iterator[Block]:
        lines = _Lines(self.text)
        while lines and lines.number < first:
            lines.take(0)
        while lines:
            number, span = lines.number, lines.take(_BLOCK_CHARACTERS)
            values = self._bare_numbers(span, width)
            if values is not None:
                yield _BareBlock(self, span, number, values)
            elif rows := list(self.rows_of(span, number, lines)):
                yield Block(rows, width)

    def _bare_numbers(self, span: tuple[int, int], width: int) -> Cells | None:
        """NumPy reads lines of nothing but numbers several times as fast as `csv` splits them."""
        lines = self.text[slice(*span)].removesuffix("\n").split("\n")
        if self.delimiter == " " and any("\t" in line for line in lines):
            return None
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                delimiter = None if self.delimiter == " " else self.delimiter
                values = np.loadtxt(lines, float, None, delimiter, ndmin=2, quotechar='"')
        except (ValueError, TypeError):
            return None
        fits = values.shape == (len(lines), width) and np.abs(values).max() <= LARGEST_VALUE
        return values if fits and lines[-1].count('"') % 2 == 0 else None


def _decoded(data: bytes, encoding: str | None) -> str:
    try:
        text = data.decode(encoding).lstrip("\ufeff") if encoding else decode(data)
    except (LookupError, ValueError) as error:
        raise TableError(f"cannot be read as {encoding}: {error}") from None
    if "\0" in text:
        raise TableError("this is not a text table; save it as CSV or xlsx")
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text[:200], re.IGNORECASE):
        raise TableError("this is a web page or XML; open it in a spreadsheet and save it as xlsx")
    return re.sub("\r*\n|\r", "\n", text) if "\r" in text else text


def _likeliest_delimiter(text: str) -> str:
    """The first delimiter, in order of rarity in ordinary text, that most lines have."""
    lines = _QUOTED_CELL.sub("x", text[:100_000]).split("\n")[:SAMPLE_ROWS]
    bare = [line.strip(" ") for line in lines if line.strip()]
    # Titles and notes can outnumber the rows of a small table, and follow no rule.
    rows = [line for line in bare if _ends_in_a_number(line)]
    voters = rows if len(rows) > 1 and 4 * len(rows) > len(bare) else bare
    if 2 * sum(line.endswith("|") for line in voters) > len(voters):
        return "|"
    found = [mark for mark in _DELIMITERS if 2 * sum(mark in line for line in voters) > len(voters)]
    if found[:1] == [","] and "," not in bare[0]:
        return " " if all(re.search(r"\d +[-+]?\d", line) for line in bare[1:]) else ","
    # Sentences in the cells may have semicolons, but not the same number in every row.
    is_uneven = found and len({line.count(found[0]) for line in bare[1:]}) > 1
    even = [mark for mark in found if mark != " " and len({line.count(mark) for line in bare}) == 1]
    return [*(even if is_uneven else ()), *found, ","][0]


def _ends_in_a_number(line: str) -> bool:
    return bool(readings(re.split(r"[\t;,| ]", line.rstrip("\t;,| "))[-1][:100]))
