"""Chosen columns of a table as a matrix of numbers."""

from collections.abc import Collection, Sequence

import numpy as np

from .grid import Indices
from .layout.roles import ColumnRole, Role
from .messages import counted, listed, rows_named
from .selection import MOST_LABELS, Selection
from .table import Table
from .values.cells import is_blank, tidied
from .values.column import Column
from .values.levels import among_rows_used, coded, has_levels, in_order, warn_of_merged_levels
from .values.numbers import as_numbers, decimal_mark, warn_of_thousands

MISSING_COUNT = "a count is missing; write 0 if none"
_CHOOSE = "--columns chooses the columns to use"


def report(table: Table, column: int, found: ColumnRole) -> None:
    """Say why a column is left out of the whole table, or why it is in doubt."""
    title, (role, doubt) = f"column {table.title(column)}", found
    if doubt:
        taken = "used" if role is Role.DATA else f"left out as {role.value}"
        table.warn(f"{title} {doubt}, and is {taken}; {_CHOOSE}")
    elif role is not Role.DATA and (role is not Role.EMPTY or table.names[column]):
        table.note(f"left out {title} ({role.value})")


def measured_columns(table: Table) -> list[int]:
    """All the columns, but for those of labels, row numbers, totals and notes."""
    for column, found in enumerate(table.roles):
        report(table, column, found)
    kept = [column for column, (role, _) in enumerate(table.roles) if role is Role.DATA]
    if not kept:
        raise table.error("the table has no column of numbers")
    if hidden := listed(table.title(c) for c in kept if c in table.sheet.hidden_columns):
        table.warn(f"the sheet hides column {hidden}, which is still used; {_CHOOSE}")
    return kept


def _decimal_mark(table: Table, columns: Collection[int]) -> str:
    body, used = table.body, [table.columns[column] for column in columns]
    is_plain = body.usual_decimal == body.decimal == "." and all(column.is_bare for column in used)
    if table.dialect.decimal or is_plain:
        return body.decimal
    is_csv = table.sheet.delimiter in ",;"
    decimal = decimal_mark(used, table.columns, body.usual_decimal, is_csv) or body.decimal
    for column in used:
        warn_of_thousands(column, decimal)
    return decimal


def row_labels(table: Table, used: Collection[int], rows: Indices) -> list[str]:
    """What some rows are called in the columns before the data, unless those are in use."""
    if table.row_count > MOST_LABELS:
        return []
    before: list[Column] = []
    for column, (role, _) in zip(table.columns, table.roles, strict=True):
        if role is Role.DATA or len(before) == 3:
            break
        if role in (Role.WORDS, Role.LABEL) and column.place not in used:
            before.append(column)
    if len(before) > 1 and not before[0].name and not before[0].holds_words():
        del before[0]
    parts = [list(map(tidied, column)) for column in before]
    if parts and len(set(parts[0])) == len(parts[0]) and all(parts[0]):
        del parts[1:]
    labels = [" ".join(filter(None, cells)) for cells in zip(*parts, strict=True)]
    return [labels[row] or f"row {row + 1}" for row in rows] if labels else []


def select(
    table: Table,
    columns: list[int],
    factors: Collection[int] = (),
    keep_gaps: bool = False,
    *,
    predictors: Collection[int] = (),
    orders: Sequence[Sequence[str]] | None = None,
    refuse_gaps: bool = False,
) -> Selection:
    """Rows with a value missing are left out, unless `keep_gaps` or `refuse_gaps`.

    `factors` and `predictors` may hold words. Any column but a factor may hold those of one of
    the `orders`, which is None where the user has no way to give one.
    """
    names = [table.names[column] or f"column {column + 1}" for column in columns]
    values = np.empty((table.row_count, len(columns)), order="F")
    words: dict[int, list[str]] = {}
    numeric, worded = {}, {*factors, *predictors}
    for position, place in enumerate(columns):
        column = table.columns[place]
        may_be_ranked = place not in factors and not column.is_bare
        if orders and may_be_ranked and (ranked := in_order(column, orders)) is not None:
            values[:, position] = ranked
        elif place in worded and has_levels(column, table.body.decimal, place in factors):
            values[:, position], words[position] = coded(column)
        else:
            numeric[position] = place
    decimal = _decimal_mark(table, numeric.values())
    for position, place in numeric.items():
        column, hint = table.columns[place], ""
        if orders is not None and column.holds_words():
            levels = listed(word for word in column.distinct()[1] if not is_blank(word))
            hint = f"; to rank words, list them all, lowest first, with --order ({levels})"
        values[:, position] = as_numbers(column, decimal, hint)
        if place in table.sheet.percent_columns:
            column.note("is read as fractions, so 5% is 0.05")
        if place in factors:
            warn_of_merged_levels(column, values[:, position])
    whole = Selection(values, names, words, 0)
    return whole if keep_gaps else _complete_rows(table, columns, whole, refuse_gaps)


def _complete_rows(table: Table, columns: list[int], whole: Selection, refuse: bool) -> Selection:
    values, words, missing = whole.values, whole.words, np.isnan(whole.values)
    gaps = np.flatnonzero(missing.any(axis=1))
    numbers = table.grid.row_numbers[gaps].tolist()
    if refuse and numbers:
        # A row with no count at all is a heading or a note.
        for index in gaps[~missing[gaps].all(axis=1)]:
            column = columns[int(missing[index].argmax())]
            raise table.error(MISSING_COUNT, table.grid.number(index), column)
        table.warn(f"left out {rows_named(numbers)}, where every count is missing; write 0 if none")
    if len(gaps) == len(values):
        column = columns[int(missing.sum(axis=0).argmax())]
        raise table.error("every row has a value missing", column=column)
    kept = np.delete(np.arange(len(values)), gaps)
    if numbers:
        said = f"left out {counted(len(gaps), 'row')} of {len(values)} with missing values"
        table.note(f"{said} ({rows_named(numbers)})")
        values = values[kept]
        for position, found in words.items():
            values[:, position], words[position] = among_rows_used(values[:, position], found)
    return Selection(values, whole.names, words, len(gaps), kept, row_labels(table, columns, kept))


def square_matrix(table: Table, columns: list[int]) -> Selection:
    """The chosen rows and columns of a symmetric matrix, which may be given as one triangle."""
    numeric = [c for c in table.body.core if table.roles[c].role is not Role.WORDS]
    measured = numeric if len(numeric) == table.row_count else numeric[1:]
    if len(measured) != table.row_count or (measured != numeric and table.names[numeric[0]]):
        measured = measured_columns(table)
    whole = select(table, measured, keep_gaps=True)
    if len(whole.values) != len(measured):
        shape = f"{len(whole.values)} rows and {len(measured)} columns of numbers"
        raise table.error(f"a matrix must be square; this has {shape}")
    for column in set(columns) - set(measured):
        raise table.error("this holds labels, not part of the matrix", column=column)
    positions = [measured.index(column) for column in columns]
    values = np.where(np.isnan(whole.values), whole.values.T, whole.values)
    for row, position in np.argwhere(np.isnan(values)):
        raise table.error("the matrix has a gap here", table.grid.number(row), measured[position])
    names = [whole.names[position] for position in positions]
    return Selection(values[np.ix_(positions, positions)], names, {}, 0)
