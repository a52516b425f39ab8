"""A column as numbers where numbers are needed, or the reason why it has none."""

from collections.abc import Sequence
from itertools import islice

import numpy as np

from ...runtime.variables import Cells
from ..grid import SAMPLE_ROWS
from ..messages import TableError
from .cells import (
    UNCALCULATED,
    as_amount,
    folded,
    is_missing_number,
    quoted,
    readings,
    sign_of,
    split_unit,
    tidied,
)
from .column import Column
from .dates import days, holds_dates

_PERCENT_SIGNS = ("%", "‰", "％")
_SAY_WHICH = "say which with --decimal point or comma"
# As R, and spreadsheets in several languages, write them.
_TRUTH_VALUES = (
    "false/true f/t falsch/wahr faux/vrai falso/verdadero falso/vero falso/verdadeiro "
    "onwaar/waar falskt/sant fałsz/prawda ложь/истина"
).split()


def decimal_mark(used: Sequence[Column], table: Sequence[Column], usual: str, csv: bool) -> str:
    """The mark of the first number that only one mark fits, in the columns used if they have one.

    1,200 fits both. If nothing settles it, the `usual` mark is assumed where that makes it a
    decimal. In a `csv` file money takes it in any case, having no third decimal.
    """
    doubt, firsts = None, []
    for column in used:
        for index, cell, found in column.marked_numbers():
            if len(found) == 1:
                firsts.append((index, min(found)))
                break
            doubt = doubt or (index, column, tidied(cell))
    if firsts or not doubt:
        return min(firsts)[1] if firsts else ""
    for column in table:
        for _, _, found in islice(column.marked_numbers(), SAMPLE_ROWS):
            if len(found) == 1:
                return next(iter(found))
    index, column, cell = doubt
    if usual not in cell and not (csv and sign_of(cell) not in ("", *_PERCENT_SIGNS)):
        raise column.error(f"{cell!r} may be thousands or decimals; {_SAY_WHICH}", index)
    return usual


def warn_of_thousands(column: Column, decimal: str) -> None:
    """2.125 among decimal commas is read as 2125, but may have been typed with the wrong mark."""
    grouping = "," if decimal == "." else "."
    if not any(column.grid.cells(column.place, f"[{grouping}]", bare_too=False)):
        return
    doubtful, has_decimals = [], False
    for index, cell, found in column.marked_numbers():
        if grouping in cell and (len(found) == 1 or sign_of(cell) not in ("", *_PERCENT_SIGNS)):
            # 1.234,5 or an amount of money shows that this column does group its thousands.
            return
        if grouping in cell:
            doubtful.append(index)
        has_decimals |= decimal in cell
    values = np.abs(column.numbers(decimal).values)
    others = np.delete(values, doubtful)
    others = others[~np.isnan(others)]
    # Programs write 2.125 in any country, but 2,125 beside decimal points comes from a person.
    is_odd = has_decimals or (others.max() < 100 if len(others) else grouping == ".")
    if doubtful and is_odd:
        cell, value = quoted(column.cell(doubtful[0])), values[doubtful[0]]
        said = f"{cell} is read as {value:.0f}, since other numbers have the decimal mark"
        advice = f"if it is a decimal, write it with {decimal!r}; --decimal confirms the mark"
        column.warn(f"{said} {decimal!r}; {advice}", doubtful[0])


def uncalculated(column: Column, index: int) -> TableError:
    """The error for a formula that has no stored value."""
    cause = "this formula was never calculated; open the workbook in a spreadsheet and save it"
    return column.error(cause, index)


def _unreadable(column: Column, index: int, decimal: str, hint: str) -> TableError:
    cell = column.without_unit(column.cell(index))
    if cell == UNCALCULATED:
        return uncalculated(column, index)
    cause = f"is not a number{hint}"
    if as_amount(cell, decimal):
        cause = "is too large"
    elif readings(cell):
        cause = f"does not use the decimal mark {decimal!r} of the other rows"
    elif column.unit and split_unit(cell)[1]:
        cause = f"is not in {column.unit}, the unit of the other rows"
    return column.error(f"{quoted(column.cell(index))} {cause}", index)


def _truth_values(column: Column) -> Cells | None:
    """1 for TRUE and 0 for FALSE, if the column has nothing else."""
    codes, cells = column.distinct()
    words = [folded(cell) for cell in cells]
    present = {word for word in words if not is_missing_number(word)}
    for false, true in (pair.split("/") for pair in _TRUTH_VALUES):
        # F alone may be a sex.
        if present <= {false, true} and present != {"f"}:
            column.note(f"is read as 1 for {true.upper()} and 0 for {false.upper()}")
            return np.array([{false: 0, true: 1}.get(word, np.nan) for word in words], float)[codes]
    return None


def as_numbers(column: Column, decimal: str, hint: str = "") -> Cells:
    """The column with NaN for its gaps. `hint` ends the message if a cell is not a number."""
    if holds_dates(column):
        return days(column)
    values, unreadable, signs = column.numbers(decimal)
    if unreadable.any():
        if (truths := _truth_values(column)) is not None:
            return truths
        raise _unreadable(column, int(unreadable.argmax()), decimal, hint)
    gaps = np.flatnonzero(np.isnan(values))[:SAMPLE_ROWS].tolist()
    if any(tidied(column.cell(index)) == "none" for index in gaps):
        column.warn("'none' is taken as missing; if it means zero, write 0")
    for sign, signed in signs.items():
        # $5 beside 5 is safe. 5% beside 0.05 may be the same, and $5 beside €5 is not.
        others = ~signed & (np.nan_to_num(values) != 0)
        if others.any() and (len(signs) > 1 or sign in (*_PERCENT_SIGNS, column.unit)):
            index = int((others if others.sum() <= signed.sum() else signed).argmax())
            cause = f"{quoted(column.cell(index))} is unlike the rest of the column"
            raise column.error(f"{cause}: only some have {sign}", index)
        what = f"unit, {sign}" if sign == column.unit else f"{sign} signs"
        column.note(f"is read without its {what}")
    return values
