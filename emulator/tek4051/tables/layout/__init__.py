"""From a sheet to a header, rows of data and the roles of the columns, by the table of rules."""

from collections import ChainMap, defaultdict
from collections.abc import Iterable
from itertools import islice

import numpy as np

from ..formats.frame import Frame
from ..formats.sheet import Dialect, Sheet
from ..grid import MOST_CELLS, SAMPLE_ROWS, filled_width, padded
from ..messages import Messages, TableError, listed, rows_named
from ..values.cells import folded, is_word, quoted, readings, tidied
from .body import Body
from .first_rows import FirstRows, numeric_columns
from .header import headings
from .notes import Rows
from .roles import ColumnRole, Columns, Role
from .rules import HEADER, LEFT_OUT, Rule, apply_rules, first_match
from .summaries import Summaries

_NO_DATA = "the table has a header but no rows of data"
_AS_DATA = "data; --header makes it the header"


def find_body(sheet: Sheet, dialect: Dialect, wanted: Iterable[str], messages: Messages) -> Body:
    """The table's rows of data. The headings `wanted` help to find the header."""
    if isinstance(sheet, Frame):
        body = Body(sheet, 1, sheet.names, messages)
        body.header = 0, sheet.names
        body.numeric = numeric_columns([cells for _, cells in sheet.sample()], body.core)
    else:
        body = _read_body(_first_rows(sheet, dialect, wanted, messages), dialect, messages)
    if dialect.decimal:
        body.decimal = dialect.decimal
    if dialect.rows:
        numbers = body.grid.row_numbers
        chosen = np.any([(a <= numbers) & (numbers <= b) for a, b in dialect.rows], axis=0)
        body.grid.drop(np.flatnonzero(~chosen))
    else:
        _drop_notes(body, messages)
    if not len(body.grid):
        raise TableError(_NO_DATA)
    _check_widths(body, messages)
    if not dialect.rows:
        _drop_summaries(body, messages)
    if not len(body.grid):
        raise TableError("every row is a summary of others; --rows chooses the rows to use")
    return body


def find_roles(body: Body) -> list[ColumnRole]:
    """What each column is to a program that takes the whole table."""
    columns = Columns(body)
    for matches in apply_rules("columns", columns, columns.data):
        for column, rule in matches.items():
            columns.found[column] = ColumnRole(
                Role(rule.outcome), rule.message if rule.doubt else ""
            )
        columns.data = [c for c in columns.data if columns.found[c].role is Role.DATA]
    return columns.found


def _first_rows(
    sheet: Sheet, dialect: Dialect, wanted: Iterable[str], messages: Messages
) -> FirstRows:
    ranges = dialect.rows or [(1, MOST_CELLS)]
    first = min(start for start, _ in ranges)
    rows = [row for row in sheet.sample(first - 100) if row[0] < first] if first > 1 else []
    start = len(rows)
    rows += [row for row in sheet.sample(first) if any(a <= row[0] <= b for a, b in ranges)]
    if len(rows) == start:
        raise TableError("--rows selects no data" if dialect.rows else "the table is empty")
    top = FirstRows(sheet, rows, set(map(folded, wanted)) - {""})
    is_possible = sheet.delimiter and dialect.header is not False
    index, rule = first_match("short header", top, range(len(rows) - 1)[:6] if is_possible else ())
    if rule:
        rows[index] = rows[index][0], ["", *rows[index][1]]
        top = FirstRows(sheet, rows, top.wanted | top.positions)
        messages.say(rule.message, rule.doubt, "if the last heading is missing instead, add it")
    if dialect.rows and top.data is not None:
        # Rows of data that the user has left out may lie between the header and the first.
        while start and top.is_data(start - 1) and top.follows_on(start):
            start -= 1
        top.data = start
    return top


def _find_header(top: FirstRows, is_stated: bool, messages: Messages) -> int | None:
    index, rule = first_match("header", top, range(len(top.rows)))
    if not rule:
        _, rule = first_match("header of numbers", top, [index := top.first])
    is_header = is_stated or (rule and rule.outcome == HEADER)
    if rule and rule.doubt and not is_stated:
        taken = "the header; --no-header makes it data" if is_header else _AS_DATA
        row = f"row {top.row_numbers[index]} ({', '.join(top.filled(index))[:40]})"
        messages.warn(f"{row} {rule.message}, and is taken as {taken}")
    elif not is_header:
        messages.note(f"no header found, so row {top.row_numbers[index]} is {_AS_DATA}")
    return index if is_header else None


def _skip_subheadings(
    top: FirstRows, start: int, names: list[str], messages: Messages
) -> tuple[int, set[int]]:
    """Pass over units, or more of the header, to the first row of data. Gives that row, and the
    columns that were named on the way."""
    named = set()
    for index in range(start, len(top.rows) - 1)[:3]:
        if not (rule := first_match("under the header", top, [index])[1]):
            break
        if rule.outcome == LEFT_OUT:
            _report_rows(messages, rule, {top.row_numbers[index]: "".join(top.filled(index)[:1])})
        for column in top.core if rule.outcome == HEADER else ():
            if name := tidied(top.cells[index][column]):
                names[column : column + 1] = [name]
                named.add(column)
        start += 1
    return start, named


def _read_body(top: FirstRows, dialect: Dialect, messages: Messages) -> Body:
    header = None if dialect.header is False else _find_header(top, bool(dialect.header), messages)
    label_columns: set[int] = set()
    if header is None:
        start = top.first
        names = [""] * max(
            filled_width(cells[: top.extent[-1] + 1]) for _, cells in top.rows[start:]
        )
    else:
        names, start = headings(top, header), header + 1
        if not dialect.rows:
            start, label_columns = _skip_subheadings(top, start, names, messages)
        if not top.sheet.delimiter or len(top.rows[header][1]) >= top.width:
            names += [""] * (top.width - len(names))
    if start >= len(top.rows) or not names:
        raise TableError(_NO_DATA)
    if not dialect.rows and (titles := top.row_numbers[: start if header is None else header]):
        messages.note(f"left out {rows_named(titles)} (above the table)")
    body = Body(top.sheet, top.row_numbers[start], names, messages)
    body.header = None if header is None else top.rows[header]
    body.label_columns = label_columns
    body.core = [column for column in top.extent if column < len(names)] or body.core
    rows = [padded(cells, len(names)) for _, cells in top.rows[start:]]
    body.numeric = [column for column in top.numeric if column in body.core]
    body.numeric += numeric_columns(rows, [column for column in body.core if column >= top.width])
    return body


def _report_rows(messages: Messages, rule: Rule, rows: dict[int, str]) -> None:
    """Say what became of some rows, which are given by number with their labels."""
    labels = listed(map(quoted, islice(filter(None, dict.fromkeys(rows.values())), 3)))
    cause = f"{labels}: {rule.message}" if labels else rule.message
    said = f"{rule.outcome} {rows_named(sorted(rows))} ({cause})"
    messages.say(said, rule.doubt, "--rows chooses the rows to use")


def _drop_and_report(body: Body, matches: dict[int, Rule], messages: Messages) -> None:
    """Rules that have the same message share one."""
    rules = {rule.message: rule for rule in matches.values()}
    rows: dict[str, dict[int, str]] = defaultdict(dict)
    for index, rule in sorted(matches.items()):
        rows[rule.message][body.grid.number(index)] = body.label(index)
    for message, labels in rows.items():
        _report_rows(messages, rules[message], labels)
    body.grid.drop([index for index, rule in matches.items() if rule.outcome == LEFT_OUT])


def _drop_notes(body: Body, messages: Messages) -> None:
    grid, rows = body.grid, Rows(body)
    end, rule = first_match("end", rows, rows.after_gaps[:SAMPLE_ROWS])
    if rule:
        _report_rows(
            messages, rule, dict.fromkeys(grid.row_numbers[end:].tolist(), body.label(end))
        )
        grid.drop(np.arange(end, len(grid)))
        rows = Rows(body)
    _drop_and_report(body, dict(ChainMap(*apply_rules("notes", rows, rows.inspected))), messages)


def _drop_summaries(body: Body, messages: Messages) -> None:
    rows, found = Summaries(body), dict[int, Rule]()
    for matches in apply_rules("summaries", rows, rows.inspected):
        found |= matches
        for index in (index for index, rule in matches.items() if rule.outcome == LEFT_OUT):
            body.summary_rows[index] = body.label(index)
            body.summary_columns |= {c for c in body.core[:2] if is_word(body.grid.cell(index, c))}
    _drop_and_report(body, found, messages)


def _check_widths(body: Body, messages: Messages) -> None:
    """Cells beyond the last column are notes, unless the row may have slipped sideways."""
    grid, delimiter, noted = body.grid, body.sheet.delimiter, []
    # A spreadsheet pads every row that it saves to the same width.
    width = len(body.header[1]) if body.header else 0
    is_padded = width > grid.width and len(grid.irregular) >= len(grid)
    is_padded = is_padded and all(len(cells) >= width for cells in grid.irregular.values())
    kept = set(grid.row_numbers.tolist()) if grid.irregular else set()
    for number, cells in grid.irregular.items():
        extra, last = cells[grid.width : filled_width(cells)], grid.width - 1
        if number not in kept or not (extra or delimiter == " "):
            continue
        is_comment = extra and last in body.numeric and is_word(extra[0]) and readings(cells[last])
        if not (extra and (not delimiter or is_padded or not extra[0].strip() or is_comment)):
            hint = " (a decimal comma needs quotes)" if delimiter == "," else ""
            raise TableError(f"row {number} has {filled_width(cells)} cells, not {last + 1}{hint}")
        noted.append(number)
    if noted:
        messages.note(f"left out the notes beside {rows_named(noted)}")
