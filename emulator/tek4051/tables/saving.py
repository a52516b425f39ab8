"""The rows that were used, with more columns beside them, as a CSV file."""

import csv
import io
import math
import re
from collections.abc import Mapping

from ..runtime.variables import Cells
from .selection import Selection
from .table import Table
from .values.cells import readings, tidied

# A spreadsheet runs a cell that begins so, and may split cells at a mark other than ours.
_FORMULA_START = re.compile(r"""(^|[;,\t\r\n])(?=[\s"]*[-+=@＝＋－＠])""")


def _as_text(cell: str) -> str:
    return _FORMULA_START.sub(r"\1'", cell)


def _copied(cell: str, decimal: str) -> str:
    """A cell as it was written, unless a spreadsheet would take it for a formula."""
    text = tidied(cell)
    if readings(cell):
        return text if text == cell.strip() or decimal == "." else text.replace(".", decimal)
    return _as_text(text)


def csv_with(table: Table, selection: Selection, added: Mapping[str, Cells]) -> bytes:
    """The file's own decimal mark is kept, so the spreadsheet that wrote it can open this."""
    decimal = table.body.decimal
    used = (selection.places().astype(int) - 1).tolist()
    headings = [_as_text(table.names[column]) for column in table.body.core]
    columns = []
    for column in table.body.core:
        cells = list(table.columns[column])
        is_bare = table.columns[column].is_bare and table.sheet.delimiter
        columns.append([cells[i] if is_bare else _copied(cells[i], decimal) for i in used])
    for name, values in added.items():
        while name in headings:
            name += "_new"
        headings.append(_as_text(name))
        numbers = ("" if math.isnan(value) else repr(value) for value in values.tolist())
        columns.append([number.replace(".", decimal) for number in numbers])
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal == "," else ",", lineterminator="\n")
    writer.writerow(headings)
    writer.writerows(zip(*columns, strict=True))
    text = stream.getvalue()
    # Without the mark, Excel takes UTF-8 for a code page.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")
