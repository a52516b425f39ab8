"""The rows under the header, as the rules for rows and columns see them."""

from functools import cached_property

import numpy as np

from ...runtime.variables import Cells
from ..formats.sheet import Sheet
from ..grid import SAMPLE_ROWS, Grid, Row
from ..messages import Messages
from ..values.cells import UNCALCULATED, is_word, last_place, readings, tidied
from ..values.column import Column
from ..vocabulary import statistic_named


class Body:
    """The grid, with its columns and what is known of them."""

    def __init__(self, sheet: Sheet, first_row: int, names: list[str], messages: Messages) -> None:
        self.sheet, self.names = sheet, names
        self.grid = Grid(sheet.blocks(first_row, len(names)), len(names))
        self.columns = [Column(self.grid, c, name, messages) for c, name in enumerate(names)]
        # Columns in memory have their header in row 0.
        self.header: Row | None = None
        # The table's own columns, and those of them that mostly hold numbers.
        self.core: list[int] = list(range(len(names)))
        self.numeric: list[int] = []
        # The columns that are named under the header, as pandas and R name their row labels.
        self.label_columns: set[int] = set()
        # The label of each summary row, by the index that it had, and the columns of those labels.
        self.summary_rows: dict[int, str] = {}
        self.summary_columns: set[int] = set()
        self.usual_decimal = "," if sheet.delimiter == ";" else "."

    @cached_property
    def decimal(self) -> str:
        """The decimal mark that the first rows show, for judging what is data."""
        columns = [c for c in self.columns if not c.is_bare and (c.place in self.numeric or c.unit)]
        found = (readings(c.without_unit(cell)) for c in columns for cell in c.head())
        marks = (mark for by_mark in found if len(by_mark) == 1 for mark in by_mark)
        return next(marks, self.usual_decimal if columns else ".")

    def values(self, column: int) -> Cells:
        """A column with NaN for whatever is no number."""
        return self.columns[column].numbers(self.decimal).values

    def sampled(self, columns: list[int]) -> Cells:
        """The first rows of some columns, with NaN for whatever is no number."""
        values = [self.values(column)[:SAMPLE_ROWS] for column in columns]
        return np.array(values).T.reshape(min(len(self.grid), SAMPLE_ROWS), len(columns))

    def label(self, index: int) -> str:
        """What a row is called: its first word, or one that names a statistic."""
        cells = (tidied(self.grid.cell(index, column)) for column in self.core[:4])
        words = [cell for cell in cells if is_word(cell) and cell != UNCALCULATED]
        names = ((word, statistic_named(word)) for word in words)
        return max(names, key=lambda pair: 1 + pair[1].sure if pair[1] else 0, default=[""])[0]

    def place(self, index: int, column: int) -> float:
        """What one unit of a cell's last written digit is worth."""
        return last_place(self.grid.cell(index, column), self.decimal)

    def matrix_columns(self) -> list[int]:
        """The columns of a covariance or correlation matrix, or of a triangle, if this is one."""
        size, columns = len(self.grid), self.numeric
        columns = columns[1:] if len(columns) == size + 1 and not self.names[0] else columns
        if not 2 <= len(columns) == size <= SAMPLE_ROWS:
            return []
        values = self.sampled(columns)
        values = np.where(np.isnan(values), values.T, values)
        diagonal = np.diag(values)
        if not (diagonal > 0).all() or not np.allclose(values, values.T, 1e-3, 0):
            return []
        bounded = (np.abs(values) <= 1.001 * np.outer(diagonal**0.5, diagonal**0.5)).all()
        return columns if bounded and (size > 2 or (diagonal == 1).all()) else []
