"""A sheet's first rows: which columns the table takes up, and what each row looks like."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from itertools import groupby

from ..formats.sheet import Sheet
from ..grid import Row, filled_width, padded
from ..values.cells import (
    UNCALCULATED,
    folded,
    is_missing_number,
    is_nearly_a_number,
    readings,
    sign_of,
    tidied,
)
from ..vocabulary import statistic_named


def numeric_columns(rows: list[list[str]], columns: Iterable[int]) -> list[int]:
    """The columns that mostly hold numbers, judged by the later rows of data."""
    data = [cells for cells in rows if any(map(readings, cells)) or UNCALCULATED in cells]
    data = [cells for cells in data if not statistic_named(cells[0])] or data
    later = data[len(data) // 2 :] if 3 * len(data) > len(rows) else rows[len(rows) // 2 :]

    def is_numeric(column: int) -> bool:
        present = [cells[column] for cells in later if not is_missing_number(cells[column])]
        numbers = sum(bool(readings(cell)) or cell == UNCALCULATED for cell in present)
        return 2 * numbers >= len(present) > 0

    return list(filter(is_numeric, columns))


def _table_columns(rows: list[Row], wanted: set[str]) -> list[int]:
    """Empty columns part a sheet. The table is the part with the headings wanted or the most
    numbers, with any part that runs beside its numbers and has no row labels of its own."""
    counts = Counter(c for _, cells in rows for c, cell in enumerate(cells) if cell.strip())
    parts = [list(p) for used, p in groupby(range(max(counts) + 1), counts.__contains__) if used]
    if len(parts) == 1:
        return parts[0]
    cut = [[cells[part[0] : part[-1] + 1] for _, cells in rows] for part in parts]
    found = [wanted & {folded(cell) for cells in part_rows for cell in cells} for part_rows in cut]
    numbers = [
        [sum(bool(readings(cell)) for cell in cells) for cells in part_rows] for part_rows in cut
    ]
    main = max(range(len(parts)), key=lambda part: (len(found[part]), sum(numbers[part])))
    data = [index for index, count in enumerate(numbers[main]) if count]

    def belongs(part: int) -> bool:
        beside = [cut[part][index] for index in data if "".join(cut[part][index]).strip()]
        elsewhere = sum(map(bool, numbers[part])) - sum(bool(numbers[part][i]) for i in data)
        if part < main:
            return 3 * len(beside) >= 2 * len(data) and elsewhere < 4
        has_labels = 2 * sum(bool(readings(cells[0])) for cells in beside) < len(beside)
        return 10 * len(beside) >= 9 * (len(data) + elsewhere) and not has_labels

    kept = (n for n in range(len(parts)) if n == main or found[n] - found[main] or belongs(n))
    return [column for part in kept for column in parts[part]]


class FirstRows:
    """The first rows that are not blank. An index counts these rows."""

    def __init__(self, sheet: Sheet, rows: list[Row], wanted: set[str]) -> None:
        # A number that the user asks for may be a column's position, and not its heading.
        self.positions = wanted & set(map(str, range(1, max(len(cells) for _, cells in rows) + 1)))
        self.sheet, self.rows, self.wanted = sheet, rows, wanted - self.positions
        self.row_numbers = [number for number, _ in rows]
        self.extent = _table_columns(rows, self.wanted)
        cut = [cells[: self.extent[-1] + 1] for _, cells in rows]
        with_numbers = [cells for cells in cut if any(map(readings, cells))]
        widths = Counter(map(filled_width, with_numbers if len(with_numbers) > 1 else cut))
        # How many cells the rows of data usually fill, and the table's columns among those.
        self.width = max(widths, key=lambda width: (width > 0, widths[width], width))
        self.core = [column for column in self.extent if column < self.width] or self.extent
        self.cells = [padded(cells, self.core[-1] + 1) for cells in cut]
        self.numeric = numeric_columns(self.cells, self.core)
        self.numbers, self.words = cache(self._numbers), cache(self._words)
        self.data = next(filter(self.is_data, range(len(rows))), None)

    @property
    def first(self) -> int:
        """The last full row above the first row of `data`, or else that row itself."""
        return max(filter(self.is_full, range(self.data or 0)), default=self.data or 0)

    def _is_number(self, index: int, column: int) -> bool:
        cell = self.cells[index][column]
        if not readings(cell):
            return cell == UNCALCULATED
        # 5% over a column of bare numbers is its heading.
        below = (row[column] for row in self.cells[index + 1 : index + 6] if readings(row[column]))
        return sign_of(cell) != "%" or set(map(sign_of, below)) != {""}

    def _numbers(self, index: int) -> list[float]:
        """What a row has in the columns that hold numbers."""
        cells = (self.cells[index][c] for c in self.numeric if self._is_number(index, c))
        return [max(readings(cell).values(), default=0) for cell in cells]

    def _words(self, index: int) -> list[int]:
        """The columns of numbers in which a row has something else."""
        cells = self.cells[index] if index < len(self.cells) else []
        present = (c for c in self.numeric if cells and not is_missing_number(cells[c]))
        return [column for column in present if not self._is_number(index, column)]

    def filled(self, index: int) -> list[str]:
        """A row's cells that are not empty."""
        return [cell for column in self.core if (cell := tidied(self.cells[index][column]))]

    def corner(self, index: int) -> str:
        """A row's first cell in the table."""
        return tidied(self.cells[index][self.core[0]])

    def below(self, index: int, column: int | None = None) -> list[str]:
        """The cells under a row in a column, by default the first."""
        column = self.core[0] if column is None else column
        return [tidied(cells[column]) for cells in self.cells[index + 1 :]]

    def follows_on(self, index: int) -> bool:
        """Whether no blank row comes between a row and the one before."""
        return index > 0 and self.row_numbers[index] == self.row_numbers[index - 1] + 1

    def is_full(self, index: int) -> bool:
        """Whether a row is as wide as the table, which a title or a comment is not."""
        cells = self.rows[index][1]
        if cells[0].lstrip().startswith("#") and len(cells) != self.core[-1] + 1:
            return False
        least = max(len(self.core) - 1, min(len(self.core), 1 + bool(self.corner(index))))
        return len(self.filled(index)) >= least

    def is_data(self, index: int) -> bool:
        """A number in a title does not make it data."""
        if not self.numbers(index):
            return False
        if not self.words(index):
            return self.is_full(index) or not self.words(index + 1)
        is_repeated = self.cells[index] in self.cells[index + 1 :] and not self.follows_on(index)
        return self.recurs(index) and not is_repeated

    def recurs(self, index: int) -> bool:
        """Whether a row's words are levels, which later rows have too."""
        found = [tidied(self.cells[index][c]) in self.below(index, c) for c in self.words(index)]
        return bool(found) and all(found)

    def is_malformed_data(self, index: int) -> bool:
        """Such as a row of readings that are all below a limit."""
        words = [self.cells[index][column] for column in self.words(index)]
        return bool(words) and all(map(is_nearly_a_number, words))

    def heads_the_numbers(self, index: int) -> bool:
        """Whether a row of words names the columns of numbers, perhaps with the row above."""
        if not self.numeric or self.numbers(index) or not self.words(index):
            return not self.numeric and (self.is_full(index) or len(self.filled(index)) > 3)
        unnamed = [c for c in self.numeric if not self.cells[index][c].strip() and c > self.core[0]]
        shares = self.follows_on(index) and len(self.words(index)) > 1
        if shares and all(self.cells[index - 1][column].strip() for column in unnamed):
            return True
        return (not unnamed and len(self.filled(index)) > 1) or self.is_full(index)
