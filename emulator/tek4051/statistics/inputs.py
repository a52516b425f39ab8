"""From a routine's options to its table and its variables."""

import re
from collections.abc import Mapping
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..runtime.variables import Cells
from ..tables import (
    Selection,
    Table,
    as_number,
    column_of_counts,
    cross_table,
    measured_columns,
    select,
    square_matrix,
    tidied,
)
from .routines import COLUMN_KINDS, MARKING_KINDS, ONE_COLUMN_KINDS, Option, Routine

# Options that may be given several times, or as a list.
LIST_KINDS = ("columns", "counts", "factors", "predictors", "marks", "codes", "order")
_RESPONSE = "y"
_SCORES_OF_CLASSES = 2


class Refused(ValueError):
    """The data or the options are impossible. The message is a sentence that says why."""


class Prepared(NamedTuple):
    """What a listing is given."""

    selection: Selection | None
    variables: dict[str, ArrayLike]
    # For each option that names columns, their positions in the selection.
    positions: dict[str, range]


def _texts(value: Any) -> list[str]:
    return [str(item) for item in (value if isinstance(value, list) else [value])]


def wanted_names(routine: Routine, given: Mapping[str, Any]) -> list[str]:
    """Every text that may name a column. The reader uses them to find the header."""
    options = [o for o in routine.options if o.kind in COLUMN_KINDS and o.name in given]
    texts = [text for option in options for text in _texts(given[option.name])]
    return [name for text in texts for name in (text, *text.split(","))]


def _column_range(table: Table, text: str) -> list[int]:
    """One column, or those from one to another: 2-6, or age-lead."""
    if not table.has_column(text):
        for dash in re.finditer("[-–:]", text):
            ends = text[: dash.start()], text[dash.end() :]
            if all(map(table.has_column, ends)) or all(end.strip().isdecimal() for end in ends):
                first, last = map(table.column, ends)
                if first > last:
                    raise Refused(f"the range of columns {text} runs backwards")
                return list(range(first, last + 1))
    return [table.column(text)]


def _columns(table: Table, option: Option, value: Any) -> list[int]:
    found = []
    for text in _texts(value):
        parts = [text] if table.has_column(text) else text.split(",")
        if option.kind in ONE_COLUMN_KINDS and not all(map(table.has_column, parts)):
            found.append(table.column(text))
        else:
            found += (column for part in parts for column in _column_range(table, part))
    if option.kind in ONE_COLUMN_KINDS and len(found) > 1:
        raise Refused(f"--{option.name} takes one column, not {len(found)}")
    return found


def _numbers(option: Option, text: str) -> list[float]:
    numbers = []
    for word in [text] if option.kind == "number" else text.split(","):
        number = as_number(word.replace(",", "?"), ".")
        if number is None or abs(number) > 1e300:
            raise Refused(f"--{option.name}: {word!r} is not a number")
        numbers.append(number)
    return numbers


def plain_variables(
    routine: Routine, given: Mapping[str, Any], has_table: bool
) -> dict[str, ArrayLike]:
    """The variables that need no table: numbers, choices, flags, and which options were given."""
    variables: dict[str, ArrayLike] = {}
    if routine.table_given:
        variables[routine.table_given] = has_table
    for option in routine.options:
        text = given.get(option.name, option.default)
        value: ArrayLike | None = None
        if option.kind == "flag":
            value = bool(text)
        elif option.kind in COLUMN_KINDS:
            value = 0
        elif option.kind == "choice":
            if text not in option.choices:
                raise Refused(f"--{option.name} is one of {', '.join(option.choices)}")
            value = list(option.choices).index(text) + 1
        elif option.kind in ("number", "numbers") and text is not None:
            numbers = _numbers(option, ",".join(_texts(text)))
            value = numbers if option.kind == "numbers" else numbers[0]
        if option.into and value is not None:
            variables[option.into] = value
        if option.given:
            variables[option.given] = option.name in given
    return variables


def _check_overlaps(routine: Routine, table: Table, chosen: Mapping[str, list[int]]) -> None:
    """Refuse a column that would explain itself, or stand in two groups of predictors."""
    for option in routine.options:
        if option.name != _RESPONSE and option.kind in LIST_KINDS:
            for column in set(chosen.get(_RESPONSE, ())) & set(chosen.get(option.name, ())):
                name = table.title(column)
                raise Refused(f"{name} is on both sides, in --{_RESPONSE} and in --{option.name}")
    groups = [option.name for option in routine.options if option.kind == "predictors"]
    for first, second in combinations(groups, 2):
        for column in set(chosen.get(first, ())) & set(chosen.get(second, ())):
            raise Refused(f"{table.title(column)} is in both groups, --{first} and --{second}")


def _marked(table: Table, option: Option, value: Any, among: list[int]) -> list[int]:
    """The columns that an option singles out from those that other options chose."""
    marked = _columns(table, option, value)
    for column in set(marked) - set(among):
        role = "a predictor" if option.kind == "codes" else "in use"
        raise Refused(f"--{option.name} names {table.title(column)}, which is not {role}")
    return marked


def _check_rows_are_cases(
    routine: Routine, table: Table, columns: list[int], has_factors: bool
) -> None:
    offered = {option.name for option in routine.options}
    if table.is_matrix and table.row_count > 2:
        seems = "this looks like a correlation or covariance matrix"
        if "matrix" in offered:
            raise table.error(f"{seems}; give --matrix, with --n for the number of cases")
        if "columns" not in offered:
            table.warn(f"{seems}, but its rows are taken as cases; this has no --matrix")
    if has_factors and (counts := column_of_counts(table, columns)) is not None:
        name = table.names[counts]
        advice = f"; --weight {name} uses them" if "weight" in offered else ""
        table.warn(f"column {name} looks like counts, but each row is one case{advice}")


def _is_list(table: Table, value: Any) -> bool:
    text = ",".join(_texts(value))
    return "," in text and not table.has_column(text)


def _scores(table: Table, selection: Selection, option: Option, value: Any) -> ArrayLike:
    """A number for each row in use: its place, a column's value, or one of a list."""
    if value is None:
        return selection.places()
    text = ",".join(_texts(value))
    rows = len(selection.values) + selection.left_out
    if not _is_list(table, value):
        column = table.column(text)
        scores = select(table, [column], keep_gaps=True).values[:, 0]
    else:
        scores = np.array(_numbers(option, text))
        if len(scores) != rows:
            raise Refused(f"--{option.name} has {len(scores)} numbers for {rows} rows")
    used: Cells = scores[selection.places().astype(int) - 1]
    if np.isnan(used).any():
        raise Refused(f"--{option.name}: {text} has a value missing")
    return used


def _case(selection: Selection, positions: range, option: Option, value: Any) -> list[float]:
    """A value for each of some columns, with words turned into their codes."""
    cells = [tidied(cell) for text in _texts(value) for cell in text.split(",")]
    if len(cells) != len(positions):
        raise Refused(f"--{option.name} takes one value for each column of --{option.of}")
    case = []
    for cell, position in zip(cells, positions, strict=True):
        words = selection.words.get(position)
        if words and cell not in words:
            levels = f"{selection.names[position]}: {', '.join(words[:20])}"
            raise Refused(f"--{option.name}: {cell!r} is not a level of {levels}")
        case += [words.index(cell) + 1.0] if words else _numbers(option, cell)
    return case


def prepare(routine: Routine, given: Mapping[str, Any], table: Table | None) -> Prepared:
    """Choose the rows and columns, and turn every option into its variables.

    Columns enter the table in the order in which their options are declared.
    """
    variables = plain_variables(routine, given, table is not None)
    if table is None:
        return Prepared(None, variables, {})
    kinds = {option.name: option.kind for option in routine.options}
    chosen = {
        option.name: _columns(table, option, given[option.name])
        for option in routine.options
        if option.kind in COLUMN_KINDS and option.name in given
    }
    _check_overlaps(routine, table, chosen)

    def of_kind(*wanted: str) -> list[int]:
        return [column for name in chosen if kinds[name] in wanted for column in chosen[name]]

    of_counts = "counts" in kinds.values() and all(kinds[name] == "counts" for name in chosen)
    if of_counts and not chosen and (crossed := cross_table(table)):
        return Prepared(crossed, variables, {})
    columns = of_kind(*COLUMN_KINDS) or measured_columns(table)
    factors = of_kind("factor", "factors")
    if not of_counts and not given.get("matrix"):
        _check_rows_are_cases(routine, table, columns, bool(factors))
    for option in routine.options:
        if option.kind in MARKING_KINDS and option.into:
            among = of_kind("predictors") if option.kind == "codes" else columns
            marked = _marked(table, option, given.get(option.name, []), among)
            variables[option.into] = [column in marked for column in columns]
            if option.kind == "codes":
                factors += marked
    order_options = [name for name in kinds if kinds[name] == "order"]
    orders = [text for name in order_options for text in _texts(given.get(name, []))]
    if given.get("matrix"):
        selection = square_matrix(table, columns)
    else:
        selection = select(
            table,
            columns,
            factors,
            predictors=of_kind("predictors"),
            orders=[list(map(tidied, o.split(","))) for o in orders] if order_options else None,
            refuse_gaps=of_counts,
        )
    positions, start = {}, 0
    for name, group in chosen.items():
        positions[name], start = range(start, start + len(group)), start + len(group)
    variables |= _table_variables(routine, given, table, selection, positions)
    return Prepared(selection, variables, positions)


def _table_variables(
    routine: Routine,
    given: Mapping[str, Any],
    table: Table,
    selection: Selection,
    positions: Mapping[str, range],
) -> dict[str, ArrayLike]:
    """The variables that depend on the rows and columns chosen."""
    variables: dict[str, ArrayLike] = {}
    for option in routine.options:
        value = given.get(option.name)
        if not option.into:
            continue
        if option.name in positions:
            variables[option.into] = len(positions[option.name])
        elif option.kind == "case" and option.of and value is not None:
            variables[option.into] = _case(selection, positions[option.of], option, value)
        elif option.kind == "scores" and "x" in positions and value and _is_list(table, value):
            # The rows are cases, so the list has a score for each class of x.
            variables[option.into] = _numbers(option, ",".join(_texts(value)))
            if option.given:
                variables[option.given] = _SCORES_OF_CLASSES
        elif option.kind == "scores":
            variables[option.into] = _scores(table, selection, option, value)
    return variables
