"""The tests of the rules for rows that are not the table's: notes, and what follows it."""

import numpy as np

from ..grid import SAMPLE_ROWS, filled_width
from ..values.cells import UNCALCULATED, is_nearly_a_number, is_word, readings, sign_of
from ..vocabulary import BESIDE_COUNTS, NOTE_OPENING, key, statistic_named
from .body import Body
from .patterns import Verdict


class Rows:
    """What the rows look like. Notes are looked for among the first and the last rows."""

    def __init__(self, body: Body) -> None:
        self.body, self.grid, size = body, body.grid, len(body.grid)
        after_gaps = (np.flatnonzero(np.diff(self.grid.row_numbers) > 1) + 1).tolist()
        # A blank row means nothing in a file that has one after every row.
        self.after_gaps: list[int] = after_gaps if 2 * len(after_gaps) <= size + 1 else []
        ends = sorted({*range(size)[:SAMPLE_ROWS], *range(size)[-SAMPLE_ROWS:]})
        self.inspected = [] if all(body.columns[c].is_bare for c in body.core) else ends
        cases = filter(self.is_case, reversed(self.inspected))
        self.last_case = next((i for i in cases if not statistic_named(self.filled(i)[0])), -1)

    def filled(self, index: int) -> list[str]:
        """A row's cells that are not empty."""
        return [cell for c in self.body.core if (cell := self.grid.cell(index, c)).strip()]

    def measurements(self, index: int) -> list[str]:
        """A row's cells in the columns that hold numbers."""
        return [self.grid.cell(index, column) for column in self.body.numeric]

    def has_numbers(self, index: int) -> bool:
        """Whether a row has a number, even a malformed one, in a column of numbers."""
        cells = [] if self.is_split_note(index) else self.measurements(index)
        return any(readings(c) or is_nearly_a_number(c) or c == UNCALCULATED for c in cells)

    def overlong(self, index: int) -> list[str]:
        """The cells of a row that is too wide for the table, or may be."""
        cells = self.grid.irregular.get(self.grid.number(index), [])
        delimiter = self.body.sheet.delimiter
        is_too_wide = delimiter == " " or (delimiter and filled_width(cells) > self.grid.width)
        return cells if is_too_wide else []

    def has_words(self, index: int) -> bool:
        """Whether a row has words where the table has numbers, or beyond its last column."""
        return any(map(is_word, [*self.measurements(index), *self.overlong(index)]))

    def is_case(self, index: int) -> bool:
        """Whether a row has numbers, and nothing else, where the table has numbers."""
        cells = self.measurements(index)
        is_full = not cells and len(self.filled(index)) == len(self.body.core)
        is_note = self.has_words(index) or self.is_split_note(index)
        return (is_full or any(map(readings, cells))) and not is_note

    def is_split_note(self, index: int) -> bool:
        """Such as "Source: a report, 2021", whose year has fallen into a column of numbers."""
        labels = (self.grid.cell(row, self.body.core[0])[:100] for row in (0, index))
        if [bool(NOTE_OPENING.match(label)) for label in labels] != [False, True]:
            return False
        cells = self.grid.irregular.get(self.grid.number(index))
        is_short = self.body.sheet.delimiter and cells and len(cells) < self.grid.width
        return bool(is_short or (index in self.after_gaps and len(self.filled(index)) < 3))


def second_table(rows: Rows, start: int) -> Verdict:
    """A header after a blank row, perhaps under a title, with numbers under it."""
    for index in range(start, min(start + 3, len(rows.grid) - 1)) if rows.body.numeric else ():
        cells = list(filter(str.strip, rows.overlong(index) or rows.filled(index)))
        if rows.has_numbers(index):
            break
        if len(cells) > 1 and all(map(is_word, cells)):
            return any(map(readings, rows.filled(index + 1)))
    return False


def results_below(rows: Rows, start: int) -> Verdict:
    """A few closing rows such as "slope, 0.16", none of which could be used as a case."""
    rest, first = range(start, len(rows.grid)), rows.body.columns[rows.body.core[0]]
    if len(rest) > 30 or any(map(rows.is_case, rest)) or not any(map(rows.has_numbers, rest)):
        return False
    labels = [first.cell(index) for index in rest]
    are_new = len(set(labels) - set(first.head(start))) == len(labels)
    are_known = all(map(statistic_named, labels)) or any(map(is_nearly_a_number, labels))
    return are_new and not are_known


def nothing_in_the_table(rows: Rows, index: int) -> Verdict:
    """A row whose only cells lie outside the table's columns."""
    return not rows.filled(index)


def _text(rows: Rows, index: int) -> str:
    """The text of a row that is unlike a case, even one whose numbers are all missing."""
    filled, is_regular = rows.filled(index), rows.grid.number(index) not in rows.grid.irregular
    if not filled or rows.is_case(index) or readings(filled[0]) or not any(map(is_word, filled)):
        return ""
    # A note fills one cell, or a few where the delimiter has split it.
    is_split = rows.has_words(index) or not (is_regular or rows.body.numeric)
    is_split |= rows.is_split_note(index)
    is_alone = filled == [rows.grid.cell(index, rows.body.core[0])]
    is_text = is_alone or (is_split and (len(filled) <= 3 or not is_regular))
    return " ".join(filled).strip() if is_text else ""


def marked_note(rows: Rows, index: int) -> Verdict:
    """Text that opens as a footnote, a source, a comment or a ruled line does."""
    text = _text(rows, index)
    is_placed = index > rows.last_case or text.startswith("#") or not rows.has_numbers(index)
    return is_placed and bool(NOTE_OPENING.match(text[:100]))


def closing_remark(rows: Rows, index: int) -> Verdict:
    """Text after the last case: a sentence, or words after a blank row."""
    if index <= rows.last_case or not (text := _text(rows, index)):
        return False
    is_prose = len(text.split()) > max(2, len(rows.filled(index))) or index in rows.after_gaps
    # The delimiter may have split a sentence into words.
    split = rows.overlong(index)
    is_sentence = 3 * sum(map(is_word, split)) > 2 * len(split) > 4
    return is_sentence or (is_prose and not rows.has_numbers(index))


def heading_of_a_group(rows: Rows, index: int) -> Verdict:
    """A word alone in its row, in a column of numbers."""
    is_alone = len(rows.filled(index)) == 1 < len(rows.body.core)
    return is_alone and rows.has_words(index) and not rows.has_numbers(index)


def beside_counts(rows: Rows, index: int) -> Verdict:
    """Percentages or expected counts, as SPSS and its like put them under each row of counts."""
    if not index or len(rows.grid) > SAMPLE_ROWS or len(rows.body.numeric) < 2:
        return False
    signs = [sign_of(cell) for cell in rows.measurements(index) if readings(cell)]
    labels = ((column, column.cell(index)) for column in rows.body.columns[: rows.body.numeric[0]])
    is_named = any(
        BESIDE_COUNTS.match(key(c)) and column.head().count(c) > 1 for column, c in labels
    )
    is_found = is_named or (len(signs) > 1 and set(signs) == {"%"})
    return is_found and all(cell.strip().isdecimal() for cell in rows.measurements(0))
