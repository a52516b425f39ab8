"""The sheet of a workbook that holds the table."""

import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import Any, NamedTuple

from ..grid import MOST_CELLS, MOST_COLUMNS, SAMPLE_ROWS, TOO_LARGE, Row, padded
from ..messages import TableError, listed
from ..values.cells import UNCALCULATED, cell_text, folded, readings
from ..vocabulary import FRONT_MATTER, key, statistic_named
from .markup import Markup, column_number, ods_markup, xlsx_markup
from .sheet import COMPOUND_FILE, LARGEST_TABLE, DamagedFile, Dialect, Sheet, library_errors

_PERCENT = re.compile(r'[^"\\]*%')
# The dollar signs of $B$2, and what OpenDocument adds to make B2:B9 into [.B2:.B9].
_REFERENCE_MARKS = r"\$|\[\.|(?<=:)\.|(?<=\d)\]"
# Such as SUM(B2:B9), or SUBTOTAL(109,Sales[Price]) in the row of totals of an Excel table.
_SUMMARY_FORMULA = re.compile(
    r"\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|STDEV|VAR|MIN|MAX|COUNT)[A-Z.]*\((?:\d+[,;] ?)?"
    r"([A-Z]{1,3})\d+:\1(\d{1,9})\)|^SUBTOTAL\(10\d,\w*\[[^@#]"
)


class _Tab(NamedTuple):
    title: str
    visible: bool
    values: Callable[[], Iterable[Sequence[object]]]
    markup: Callable[[], Markup]


def _xlsx_tabs(data: bytes, archive: zipfile.ZipFile) -> list[_Tab]:
    import openpyxl

    def markup(sheet: Any) -> Markup:
        found = xlsx_markup(archive, sheet.title)
        # Some programs write styles that openpyxl cannot look up. The values are still good.
        with suppress(DamagedFile), library_errors():
            for cell in chain.from_iterable(sheet.iter_rows(max_row=SAMPLE_ROWS)):
                if isinstance(cell.value, int | float) and _PERCENT.match(cell.number_format):
                    found.percent_columns.add(cell.column - 1)
        return found

    with library_errors():
        book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    tabs = []
    for sheet in book.worksheets:
        # Some programs state a size that leaves rows out.
        sheet.reset_dimensions()
        values, visible = partial(sheet.iter_rows, values_only=True), sheet.sheet_state == "visible"
        tabs.append(_Tab(sheet.title, visible, values, partial(markup, sheet)))
    return tabs


def _calamine_tabs(data: bytes, markups: dict[str, Markup]) -> list[_Tab]:
    try:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum
    except ImportError as error:
        cause = f"reading it needs python-calamine, which did not load ({error})"
        raise TableError(f"{cause}; save the workbook as xlsx or CSV") from None

    def values(title: str) -> Iterable[Sequence[object]]:
        return book.get_sheet_by_name(title).to_python(skip_empty_area=False)

    def markup(title: str) -> Markup:
        with library_errors():
            sheet = book.get_sheet_by_name(title)
        merged = sheet.merged_cell_ranges or []
        return Markup(merged=[(a, top + 1, end + 1) for (top, a), (end, b) in merged if a == b])

    with library_errors():
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    tabs = []
    for sheet in (sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet):
        read = partial(markups.__getitem__ if sheet.name in markups else markup, sheet.name)
        visible = sheet.visible == SheetVisibleEnum.Visible
        tabs.append(_Tab(sheet.name, visible, partial(values, sheet.name), read))
    return tabs


def _tabs(data: bytes) -> list[_Tab]:
    if data.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise TableError("this workbook has a password; save a copy without one")
        return _calamine_tabs(data, {})
    with library_errors():
        archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile unpacks no more of a part than its stated size.
    if sum(info.file_size for info in archive.infolist()) > LARGEST_TABLE:
        raise TableError(f"the workbook unpacks to more than {LARGEST_TABLE >> 20} MB")
    if "content.xml" in archive.namelist():
        return _calamine_tabs(data, ods_markup(archive))
    if "[Content_Types].xml" not in archive.namelist():
        raise TableError("this is a zip archive, not a workbook; unpack it first")
    return _xlsx_tabs(data, archive)


def _rows(tab: _Tab) -> Iterator[Row]:
    def decoded() -> Iterator[Sequence[object]]:
        with library_errors():
            yield from tab.values()

    count = 0
    for number, values in enumerate(decoded(), 1):
        count += len(values) + 1
        if count > MOST_CELLS or any(value not in (None, "") for value in values[MOST_COLUMNS:]):
            raise TableError(TOO_LARGE)
        cells = [cell_text(value) for value in values[:MOST_COLUMNS]]
        if "".join(cells).strip():
            yield number, cells


def _summing_rows(formulas: dict[tuple[int, int], str], rows: dict[int, list[str]]) -> set[int]:
    """Rows with a formula over the cells above it. If numbers are typed beside the formula, it
    only fills a gap in a case."""
    found = set()
    for (row, column), formula in formulas.items():
        span = "(" in formula and _SUMMARY_FORMULA.search(re.sub(_REFERENCE_MARKS, "", formula))
        if span and (not span[1] or column_number(span[1]) == column and int(span[2]) < row):
            numbers = (place for place, cell in enumerate(rows.get(row, [])) if readings(cell))
            found |= {row} if all((row, place) in formulas for place in numbers) else set()
    return found


def _score(tab: _Tab, wanted: set[str]) -> tuple[int, int]:
    """How many of the headings asked for a sheet has, and how much it looks like data, 0 to 5."""
    rows = [cells for _, cells in islice(_rows(tab), SAMPLE_ROWS)]
    # A codebook has the names too, but one to a row.
    found = max((len(wanted & set(map(folded, cells))) for cells in rows), default=0)
    numbers = [sum(bool(readings(cell)) for cell in cells) for cells in rows]
    if sum(count > 0 for count in numbers) < 2:
        return found, bool(rows)
    labels = [cells[0] for cells, count in zip(rows, numbers, strict=True) if count]
    # Means or correlations have the same headings as their cases.
    if all(map(statistic_named, labels)) or (len(wanted) > 1 and wanted <= {*map(folded, labels)}):
        return found, 2
    is_metadata = max(numbers) < 2 and len({cells[0] for cells in rows}) == len(rows) < 12
    return found, 2 + (not is_metadata) + 2 * (key(tab.title) not in FRONT_MATTER)


class Workbook(Sheet):
    """One sheet of an xlsx, xls or ods file."""

    def __init__(self, data: bytes, dialect: Dialect, wanted: Iterable[str]) -> None:
        try:
            tab = self._choose(_tabs(data), dialect.sheet, wanted)
            rows, markup = dict(_rows(tab)), tab.markup()
        except DamagedFile as error:
            is_ods = b"opendocument" in data[:200]
            kind = "xls" if data.startswith(COMPOUND_FILE) else "ods" if is_ods else "xlsx"
            raise TableError(f"this is not a readable {kind} workbook ({error})") from None
        self.form = f"on the sheet {tab.title!r}"
        self.hidden_rows, self.hidden_columns = markup.hidden_rows, markup.hidden_columns
        self.summing_rows = _summing_rows(markup.formulas, rows)
        self.percent_columns = markup.percent_columns
        changes = dict.fromkeys(markup.uncalculated, UNCALCULATED)
        for column, top, bottom in markup.merged:
            label = "".join(rows.get(top, [])[column : column + 1])
            # A label merged over several rows belongs to each. A count would be repeated.
            if label and (column < 2 or not readings(label)):
                span = range(top + 1, min(bottom, top + len(rows)) + 1)
                changes |= {(row, column): label for row in span if row in rows}
        for (row, column), text in changes.items():
            if 0 <= column < MOST_COLUMNS:
                cells = rows.get(row, [])
                rows[row] = padded(cells, max(len(cells), column + 1))
                rows[row][column] = text
        skipped = set(self.hidden_rows if dialect.visible_only else ())
        self._rows = [row for row in sorted(rows.items()) if row[0] not in skipped]

    def _choose(self, tabs: list[_Tab], title: str | None, wanted: Iterable[str]) -> _Tab:
        if not tabs:
            raise TableError("no worksheet was found; if this is Strict Open XML, save it as xlsx")
        if title is not None:
            for tab in tabs:
                if folded(tab.title) == folded(title):
                    return tab
            if re.fullmatch(r"[0-9]{1,4}", title) and 1 <= int(title) <= len(tabs):
                return tabs[int(title) - 1]
            titles = ", ".join(tab.title for tab in tabs)
            raise TableError(f"no sheet {title!r}; the sheets are: {titles}")
        visible = [tab for tab in tabs if tab.visible]
        if not visible:
            raise TableError("every sheet is hidden; --sheet picks one")
        if len(visible) == 1:
            return visible[0]
        # A small number may be a column's position.
        names = {folded(name) for name in wanted if not re.fullmatch(r"\s*\d\d?\s*", name)}
        scores = [_score(tab, names) for tab in visible]
        best, *tied = (t for t, m in zip(visible, scores, strict=True) if m == max(scores))
        if tied and max(scores) > (0, 1):
            others = listed(repr(tab.title) for tab in tied)
            self.warning = f"the sheet {best.title!r} is read, not {others}; --sheet picks another"
        return best

    def rows(self) -> Iterator[Row]:
        return iter(self._rows)
