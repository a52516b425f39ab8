"""A listing's variables, read back as the results that its routine declares."""

from collections.abc import Mapping
from contextlib import suppress
from itertools import chain
from typing import Any

import numpy as np

from ..runtime.variables import Cells
from ..session import Session
from ..tables import LARGEST_VALUE, Selection
from .routines import Routine


def _json_number(number: float) -> float | None:
    """None for a figure that does not exist, and an int for a whole number."""
    if not abs(number) <= LARGEST_VALUE:
        return None
    return int(number) if abs(number) < 1e15 and number % 1 == 0 else number


def bar_list(session: Session, variable: str) -> list[str]:
    """The items of a BASIC string that has a bar after each."""
    return str(session[variable]).split("|")[:-1]


def _respelt(item: str, spellings: Mapping[str, str]) -> str:
    """An item as the file spells it. A level that is a number has only its column's name so."""
    if item in spellings:
        return spellings[item]
    name, equals, level = item.rpartition("=")
    return spellings.get(name, name) + equals + level


def _words(codes: Cells, table: Selection, positions: range) -> list[Any]:
    """A list or matrix of values from those columns, with each code turned back into its word."""

    def spelled(column: Cells, words: list[str]) -> list[Any]:
        cells = column.astype(object)
        # The rest stand as they are, and are most of a long column of measurements.
        special = np.flatnonzero((column % 1 == 0) | np.isnan(column))
        cells[special] = [
            words[int(code) - 1] if 1 <= code <= len(words) else _json_number(code)
            for code in column[special].tolist()
        ]
        return list(cells)

    columns = zip(codes.reshape(-1, len(positions)).T, positions, strict=True)
    rows = zip(*(spelled(column, table.words.get(p, [])) for column, p in columns), strict=True)
    return list(map(list, rows)) if codes.ndim == 2 else list(chain.from_iterable(rows))


def _result(
    session: Session, source: str, table: Selection | None, positions: Mapping[str, range]
) -> Any:
    """Raises `KeyError` if this run has no such result."""
    match source.split(":"):
        case [variable]:
            value = np.asarray(session[variable])
            if not value.ndim:
                return _json_number(float(value))
            # A listing marks a figure that does not exist by one beyond any data.
            absent = ~(np.abs(value) <= LARGEST_VALUE)
            return (np.ma.masked_where(absent, value) if absent.any() else value).tolist()
        case ["list", variable]:
            spellings = table.spellings() if table else {}
            return [_respelt(item, spellings) for item in bar_list(session, variable)]
        case ["names", variable] if table:
            return [table.names[int(c) - 1] for c in np.ravel(session[variable]) if c]
        case ["words", variable, option] if table:
            return _words(np.asarray(session[variable]), table, positions[option])
    raise KeyError(source)


def read_results(
    session: Session, routine: Routine, table: Selection | None, positions: Mapping[str, range]
) -> dict[str, Any]:
    """The results by JSON key, without those whose variables this run did not set."""
    results = {}
    for key, source in routine.results.items():
        with suppress(KeyError):
            results[key] = _result(session, source, table, positions)
    return results


def read_saved(session: Session, routine: Routine, table: Selection) -> dict[str, Cells]:
    """The columns that the listing worked out for each row, by heading."""
    saved = {}
    for heading, variable in routine.saves.items():
        with suppress(KeyError):
            values = np.asarray(session[variable]).reshape(len(table.values), -1)
            values = np.where(np.abs(values) <= LARGEST_VALUE, values, np.nan)
            for name, column in zip(table.names, values.T, strict=False):
                saved[heading if values.shape[1] == 1 else f"{heading}_{name}"] = column
    return saved
