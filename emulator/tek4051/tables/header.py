"""Tells the titles, the header and the data apart among a table's first rows."""

from collections.abc import Iterable
from itertools import pairwise

from .cells import folded, is_missing_number, readings
from .sheet import Row


class _Rows:
    def __init__(self, rows: list[Row], width: int) -> None:
        self.cells = [cells + [""] * (width - len(cells)) for _, cells in rows]
        self._widths = [len(cells) for _, cells in rows]
        self._width = width
        later = self.cells[len(rows) // 2 :]
        self.numeric = [
            column
            for column in range(width)
            if (
                present := [
                    cells[column] for cells in later if not is_missing_number(cells[column])
                ]
            )
            and 2 * sum(bool(readings(cell)) for cell in present) >= len(present)
        ]

    def _present(self, index: int) -> list[str]:
        cells = self.cells[index] if index < len(self.cells) else []
        return [cells[c] for c in self.numeric if cells and not is_missing_number(cells[c])]

    def numbers(self, index: int) -> list[float]:
        """What a row has in the columns that hold numbers."""
        return [max(found.values()) for cell in self._present(index) if (found := readings(cell))]

    def words(self, index: int) -> int:
        return len(self._present(index)) - len(self.numbers(index))

    def is_full(self, index: int) -> bool:
        cells = self.cells[index]
        is_comment = cells[0].lstrip().startswith("#") and self._widths[index] != self._width
        filled = sum(bool(cell.strip()) for cell in cells)
        return filled >= max(self._width - 1, min(self._width, 2)) and not is_comment

    def is_data(self, index: int) -> bool:
        """A number in a title does not make it data."""
        clean = bool(self.numbers(index)) and not self.words(index)
        return clean and (self.is_full(index) or not self.words(index + 1))

    def has_numbered_headings(self, index: int) -> bool:
        """Whether a row is a blank corner, or a label, and then years or 1, 2, 3."""
        numbers = self.numbers(index)
        years = (
            all(1900 <= n <= 2100 for n in numbers) and min(self.numbers(index + 1) or [0]) < 1800
        )
        counting = len(numbers) > 2 and all(b - a == 1 for a, b in pairwise(numbers))
        corner = not self.cells[index][0].strip()
        return 0 not in self.numeric and (corner or (len(numbers) > 1 and (years or counting)))


def find_header(
    rows: list[Row], width: int, wanted: Iterable[str], stated: bool | None, notes: list[str]
) -> tuple[int, Row | None]:
    """The index of the first row of data, and the header. `stated` is whether there is one."""
    table, names = _Rows(rows, width), set(map(folded, wanted))
    data = next((i for i in range(len(rows)) if table.is_data(i)), None)
    above = range(min(len(rows), 5) if data is None else data)
    named = [i for i in above if any(folded(c) in names and not readings(c) for c in rows[i][1])]
    full = [i for i in above if table.is_full(i)]
    worded = [i for i in full if not table.numbers(i) and (table.words(i) or not table.numeric)]
    start = data or 0
    if stated is False:
        return (full or [start])[-1], None
    if named or worded:
        header = (named or worded)[0 if data is None else -1]
    elif full or stated or (data is not None and table.has_numbered_headings(data)):
        header = (full or [start])[-1]
        if not stated:
            notes.append(
                f"row {rows[header][0]} is taken as the header; --no-header says it is not"
            )
    else:
        notes.append(f"no header found, so row {rows[start][0]} is data; --header says it is not")
        return start, None
    start = header + 1
    if len(table.numeric) > 1 and start in worded and table.words(start) > 1:
        notes.append(f"row {rows[start][0]} holds words, such as units, and is left out")
        start += 1
    return start, rows[header]
