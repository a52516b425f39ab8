"""Tables of counts written with a row to each cell, as R's as.data.frame and pandas' size do."""

from collections.abc import Collection

import numpy as np

from .columns import MISSING_COUNT, select
from .layout.roles import Role
from .selection import Selection
from .table import Table
from .values.cells import is_blank
from .vocabulary import COUNTS, key

_MOST_CELLS = 10_000


def column_of_counts(table: Table, factors: Collection[int]) -> int | None:
    """A column headed Freq or the like, where no two rows agree in all the other columns."""
    if not 3 <= table.row_count <= _MOST_CELLS:
        return None
    last = table.body.core[-1]
    if last in factors or last not in table.body.numeric or key(table.names[last]) not in COUNTS:
        return None
    others = [column for column in table.body.core[:-1] if table.names[column]]
    codes = [table.columns[column].distinct() for column in others]
    repeating = [indices for indices, words in codes if len(words) < len(indices)]
    if not repeating or len(repeating) < len(others):
        return None
    return last if len(set(zip(*repeating, strict=True))) == table.row_count else None


def cross_table(table: Table) -> Selection | None:
    """The counts laid out by two factors, if the file lists them in that way."""
    counts = column_of_counts(table, ())
    factors = [column for column in table.body.core[:-1] if table.names[column]]
    if counts is None or len(factors) != 2 or table.roles[counts].role is not Role.DATA:
        return None
    (rows, labels), (columns, names) = (table.columns[column].distinct() for column in factors)
    if any(map(is_blank, [*labels, *names])):
        return None
    listed = select(table, [counts], keep_gaps=True).values[:, 0]
    for gap in np.flatnonzero(np.isnan(listed)).tolist():
        raise table.error(MISSING_COUNT, table.grid.number(gap), counts)
    values = np.zeros((len(labels), len(names)))
    values[rows, columns] = listed
    first, second = (table.names[column] for column in factors)
    table.note(f"column {table.names[counts]} is laid out by {first} and {second}")
    return Selection(values, names, {}, 0, None, labels)
