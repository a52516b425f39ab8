"""All that a program could use of a table, for storing on tape."""

import numpy as np

from .columns import report, row_labels, select
from .layout.roles import ColumnRole, Role
from .messages import TableError, listed
from .selection import Selection
from .table import Table
from .values.cells import folded, is_blank, is_word, quoted
from .values.column import Column, is_malformed
from .values.levels import has_levels, is_quantity
from .vocabulary import CLASSES, INDIVIDUALS, key, mentions

_MARKS = {Role.LABEL: "LABEL", Role.TOTAL: "TOTAL", Role.NOTES: "LABEL"}


def _names_each_row(column: Column) -> bool:
    present = [folded(cell) for cell in column.head() if not is_blank(cell)]
    return 2 * len(set(present)) > len(present)


def _words_among_numbers(column: Column, decimal: str) -> str:
    """Several, as among codes such as 117, c168 and c203. One alone is more likely a typo."""
    is_mixed = column.numbers(decimal).unreadable.any() and not column.holds_words()
    if not is_mixed or has_levels(column, decimal, False):
        return ""
    words = [cell for cell in column.distinct()[1] if is_word(cell)]
    return listed(map(quoted, words)) if sum(not is_malformed(word) for word in words) > 1 else ""


def _has_repeated_levels(column: Column, decimal: str) -> bool:
    """Whether a column that could be no measurement would do as a factor, with no typo in it."""
    _, unreadable, signs = column.numbers(decimal)
    is_factor = (unreadable.any() or signs) and has_levels(column, decimal, True)
    return bool(is_factor and np.bincount(column.distinct()[0]).min() > 1)


def _converts(table: Table, column: Column) -> bool:
    """Whether a column of dates, or of amounts in a unit, can be stored as numbers."""
    if is_quantity(column):
        try:
            return bool(select(table, [column.place], keep_gaps=True))
        except TableError as error:
            table.note(str(error).removeprefix(f"{table.source}, "))
    return False


def whole_table(table: Table) -> Selection:
    """Every column of numbers or of words that repeat, with its gaps."""
    decimal, places, factors, converted = table.body.decimal, list[int](), [], list[int]()
    for column, (role, _) in zip(table.columns, table.roles, strict=True):
        # Sample 22b is a code, and 14a beside 11b has a footnote. Neither is an error here.
        may_be_codes = column.unit or (key(column.name) in INDIVIDUALS and _names_each_row(column))
        if role is Role.DATA and may_be_codes and column.numbers(decimal).unreadable.any():
            role = Role.WORDS
        worded = role is Role.WORDS or (role in _MARKS and column.numbers(decimal).unreadable.any())
        is_note = role is Role.NOTES and (worded or not column.name)
        if role is Role.WORDS and _converts(table, column):
            # Those that also label the rows go last, so that the rest keep the positions that
            # they have in the tables, and the key scripts, of release 1.1.
            (converted if _names_each_row(column) else places).append(column.place)
        elif role is Role.EMPTY or is_note or (worded and _names_each_row(column)):
            report(table, column.place, ColumnRole(role))
        elif all(map(is_blank, column)):
            report(table, column.place, ColumnRole(Role.EMPTY))
        elif len(table.columns) > 2 and (words := _words_among_numbers(column, decimal)):
            said = f"column {column.title} has words among its numbers ({words})"
            table.warn(f"{said}, and is left out; empty those cells to use it")
        else:
            places.append(column.place)
            if role is Role.WORDS or (not column.unit and _has_repeated_levels(column, decimal)):
                factors.append(column.place)
    if not (places := places + converted):
        raise table.error("the table has no column of numbers")
    whole = select(table, places, factors, keep_gaps=True, predictors=places)
    marks = {}
    for position, place in enumerate(places):
        (role, doubt), name = table.roles[place], table.names[place]
        if role is not Role.DATA and position not in whole.words:
            # Doses or years label a table of counts, yet are what a regression would choose.
            is_class = role is Role.LABEL and name and (doubt or mentions(name, CLASSES))
            is_class = role is Role.WORDS or (is_class and key(name) not in INDIVIDUALS)
            marks[position] = "CLASS" if is_class else _MARKS[role]
            said = f"is marked as {role.value}, which a table of counts or ranks skips"
            table.columns[place].note(f"{said} (it {doubt})" if doubt else said)
    if gaps := int(np.isnan(whole.values).sum()):
        table.note(f"{gaps} missing, kept as {'gaps' if gaps > 1 else 'a gap'}")
    labels = row_labels(table, [], np.arange(table.row_count))
    # The dialogues number the rows themselves.
    is_numbering = labels == [str(number) for number in range(1, len(labels) + 1)]
    return whole._replace(labels=[] if is_numbering else labels, marks=marks)
