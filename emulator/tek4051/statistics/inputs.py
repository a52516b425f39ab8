"""From a routine's options to its table and its variables."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import ArrayLike

from ..tables import Selection, Table, measured_columns, select, square_matrix
from ..tables.cells import as_number
from .routines import COLUMN_KINDS, Option, Routine
from .runner import Refused


def wanted_names(routine: Routine, given: Mapping[str, Any]) -> list[str]:
    texts = [given[o.name] for o in routine.options if o.kind in COLUMN_KINDS and o.name in given]
    return [name for text in texts for name in (text, *text.split(","))]


def _columns(table: Table, option: Option, text: str) -> list[int]:
    whole = option.kind == "column" or text in table.names
    return [table.column(name) for name in ([text] if whole else text.split(","))]


def _numbers(option: Option, text: str) -> list[float]:
    numbers = []
    for word in text.split(",") if option.kind == "numbers" else [text]:
        number = as_number(word.replace(",", "?"), ".")
        if number is None or abs(number) > 1e300:
            raise Refused(f"--{option.name}: {word!r} is not a number")
        numbers.append(number)
    if option.size and len(numbers) != option.size:
        raise Refused(f"--{option.name} takes {option.size} numbers, with a comma between them")
    return numbers


def prepare(
    routine: Routine, given: Mapping[str, Any], table: Table | None
) -> tuple[Selection | None, dict[str, ArrayLike]]:
    """Columns enter the table in the order in which their options are declared."""
    variables: dict[str, ArrayLike] = {}
    columns: list[int] = []
    factors: list[int] = []
    if routine.table_given:
        variables[routine.table_given] = table is not None
    for option in routine.options:
        text = given.get(option.name, option.default)
        value: ArrayLike | None = None
        if option.kind == "flag":
            value = bool(text)
        elif option.kind in COLUMN_KINDS:
            chosen = _columns(table, option, text) if table and text is not None else []
            columns += chosen
            factors += chosen * (option.kind == "factors")
            value = len(chosen)
        elif option.kind == "marks" and table:
            marked = _columns(table, option, text) if text is not None else []
            if not set(marked) <= set(columns):
                raise Refused(f"--{option.name} names a column that is not in use")
            value = [column in marked for column in columns]
        elif option.kind == "choice":
            value = list(option.choices).index(text) + 1
        elif text is not None:
            numbers = _numbers(option, str(text))
            value = numbers if option.kind == "numbers" else numbers[0]
        if option.into and value is not None:
            variables[option.into] = value
        if option.given:
            variables[option.given] = option.name in given
    if table is None:
        return None, variables
    columns = columns or measured_columns(table)
    selection = (
        square_matrix(table, columns) if given.get("matrix") else select(table, columns, factors)
    )
    return selection, variables
