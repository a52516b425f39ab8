"""The tests of the rules for rows that sum up other rows: totals, means and the like."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...runtime.variables import Cells
from ..grid import SAMPLE_ROWS, Indices
from ..values.cells import is_word, tidied
from ..vocabulary import MAY_NAME_A_TOTAL, Name, names_an_identifier, statistic_named
from .body import Body
from .patterns import PROOF, SUGGESTIVE, Verdict, are_counts, in_series, odds

# Beyond this many rows with the names of statistics, the names are levels.
_MOST_NAMED = 5000
# So many of the last named rows are compared with the whole table, and not only with their group.
_MOST_CLOSING = 20
# How far a mistake in the adding may leave a total from the true sum, as a share of it.
_TOLERANCE = 0.1


class _Label(NamedTuple):
    text: str
    name: Name
    column: int
    # All the rows that have it.
    rows: list[int]

    @property
    def is_certain(self) -> bool:
        return self.name.sure and self.name.whole

    @property
    def is_spelt_out(self) -> bool:
        """Such as All or Median. Max, SD and M are as likely to be a name or a code."""
        return len(self.text) > (2 if self.name.statistic == "sum" else 3)


def _named_rows(body: Body) -> dict[int, _Label]:
    """The rows whose labels may name a statistic. An empty first cell may stand for "Total"."""
    found: dict[int, _Label] = {}
    for column in sorted({body.core[0], *set(body.core[:4]) - set(body.numeric)}):
        rows = defaultdict(list)
        for first, cells in body.grid.cells(column, bare_too=False):
            distinct = set(cells)
            if len(body.grid) > _MOST_NAMED and len(distinct) > SAMPLE_ROWS:
                distinct = {*filter(MAY_NAME_A_TOTAL.search, distinct), *cells[-_MOST_CLOSING:]}
            named = {cell for cell in distinct if statistic_named(cell) or not cell.strip()}
            for index, cell in enumerate(cells if named else (), first):
                if cell in named:
                    rows[tidied(cell)].append(index)
        for text, indices in rows.items():
            name = statistic_named(text) or Name("sum", False)
            # A label that follows itself is a level, as is m in m, f, m.
            is_a_level = (np.diff(indices) <= (1 if name.sure else 2)).any()
            if not is_a_level and len(indices) <= _MOST_NAMED and (text or column == body.core[0]):
                labels = dict.fromkeys(indices, _Label(text, name, column, indices))
                found.update(labels if name.sure else {i: labels[i] for i in labels.keys() - found})
    return dict(sorted(found.items())[-_MOST_NAMED:])


class Summaries:
    """The rows that may be summaries, and what their numbers say."""

    def __init__(self, body: Body) -> None:
        self.body, self.grid, self.last = body, body.grid, len(body.grid) - 1
        first, heading = body.core[0], body.names[body.core[0]]
        # Row numbers run on through the summaries.
        is_numbering = body.header and (not heading or names_an_identifier(heading))
        self.measured = [c for c in body.numeric if c != first or not is_numbering]
        self.measured += [c for c in body.core[1:] if body.columns[c].unit]
        self.labels = _named_rows(body) if self.measured else {}
        self._named, self.agreement = np.array(list(self.labels), np.intp), cache(self._agreement)
        self.joint_odds, self.values = cache(self._joint_odds), cache(body.values)
        with_formulas = np.flatnonzero(np.isin(self.grid.row_numbers, [*body.sheet.summing_rows]))
        last_rows = range(len(body.grid))[-3 if self.last < _MOST_NAMED else -1 :]
        self.ends = {0, *last_rows} if self.measured else set()
        self.inspected = sorted({*self.labels, *with_formulas.tolist(), *self.ends})

    def is_ordinary(self, index: int, column: int) -> bool:
        """Whether a row's label recurs in its column, or is one code among like codes."""
        label = tidied(self.grid.cell(index, column))
        others = [tidied(c) for i, c in enumerate(self.body.columns[column].head()) if i != index]
        return is_word(label) and (label in others or in_series(label, others))

    def is_closing(self, index: int) -> bool:
        """Whether only rows with the names of statistics follow a named row."""
        return len(self._named) - int(self._named.searchsorted(index)) == len(self.grid) - index

    def run(self, index: int, step: int = -1) -> Indices:
        """The unnamed rows next above a named row and its named neighbours, or next below."""
        while index in self.labels:
            index += step
        bounds, place = np.r_[-1, self._named, len(self.grid)], self._named.searchsorted(index)
        return np.arange(bounds[place] + 1, bounds[place + 1])

    def odds(self, index: int, group: Indices, statistic: str, named: bool) -> Iterator[float]:
        """The odds against chance for each number in a row, or 0 where it does not agree."""
        for column in self.measured:
            values = self.values(column)
            if not np.isnan(written := float(values[index])):
                # A mean rounded to 31 may be written 31.0.
                place = max(self.body.place(index, column), named and written % 1 == 0)
                yield odds(written, place, values[group], statistic, named and statistic == "sum")

    def _groups(self, index: int, statistic: str) -> Iterator[Indices]:
        """The sets of rows that a named row may sum up."""
        yield (above := self.run(index))
        if statistic == "sum" or not len(above):
            yield self.run(index, 1)
        is_near_an_end = index in self._named[-_MOST_CLOSING:] or index == self._named[0]
        if is_near_an_end and (statistic == "sum" or self.is_closing(index)):
            yield np.delete(np.arange(len(self.grid)), self._named)
            # A row called Max or SD may be a case, even the last before the summaries.
            sure = [i for i, label in self.labels.items() if label.is_certain]
            top = int(above.max(initial=-1)) + 1
            for end in sorted({top, top + 1, index}):
                yield np.setdiff1d(np.arange(min(end, index)), sure)

    def _agreement(self, index: int) -> float:
        """The odds against a case agreeing so well with the statistic that a row is called."""
        best, (text, (statistic, sure, whole), _, _) = 0.0, self.labels[index]
        for group in self._groups(index, statistic):
            by_cell = list(self.odds(index, group, statistic, bool(text)))
            if by_cell and all(by_cell) and (len(group) > 1 or sure):
                return math.prod(by_cell)
            if not (text and whole):
                continue
            if statistic == "sum":
                # "All" and "Total" also head means, but a case is often near the mean.
                means = self.odds(index, group, "mean", True)
                either = math.prod(a or b for a, b in zip(by_cell, means, strict=True))
                is_believed = either >= PROOF["sum"] or (not sure and self.is_closing(index))
                best = max(best, either if is_believed else 0)
            # A row of totals may have rates in its other cells.
            partial = math.prod(filter(None, by_cell))
            needed = SUGGESTIVE if 2 * by_cell.count(0) <= len(by_cell) else PROOF["sum"]
            if (sure or statistic == "sum") and partial >= needed:
                best = max(best, partial)
        return best

    def _joint_odds(self, text: str, column: int) -> float:
        """The same for all the rows that have a label. One that does not agree makes it 0."""
        rows = [i for i, row in self.labels.items() if (row.text, row.column) == (text, column)]
        return math.prod(map(self.agreement, rows)) if all(map(self.agreement, rows)) else 0

    def sizes(self, index: int, group: Indices) -> tuple[bool, Cells]:
        """Whether a row is as large as any of a group, and its numbers as shares of their sums."""
        values = np.array([v[np.r_[index, group]] for v in map(self.values, self.measured)])
        row, rest = np.split(values[~np.isnan(values[:, 0])], [1], axis=1)
        with np.errstate(all="ignore"):
            shares = np.nan_to_num(row[:, 0] / np.nansum(rest, axis=1), nan=1)
        return bool(len(group) > 1 and len(row) and not ((row >= 0) & (row < rest)).any()), shares

    def strength(self, index: int, group: Indices) -> float:
        """How near to proof, at 1, it is that a row is the sum or the mean of a group."""
        for statistic, needed in PROOF.items() if len(group) > 1 else ():
            if all(self.odds(index, group, statistic, False)):
                return math.prod(self.odds(index, group, statistic, False)) / needed
        return 0


def formulas(rows: Summaries, index: int) -> Verdict:
    """A workbook's row of formulas over the cells above, whatever it is called."""
    return rows.grid.number(index) in rows.body.sheet.summing_rows


def named_statistic(rows: Summaries, index: int) -> Verdict:
    """A label that can only be a statistic, such as Total or Mean, with numbers that agree."""
    if not (label := rows.labels.get(index)) or not label.is_certain:
        return False
    # A label that recurs and does not always agree may be a level, and agree by chance.
    return rows.joint_odds(label.text, label.column) > 1 or rows.agreement(index) >= PROOF["sum"]


def ambiguous_name(rows: Summaries, index: int) -> Verdict:
    """A label that may be a case's, such as All, SD or North total, or no label. Every row that
    has it must agree, and by more than chance would allow, but for a full word at the end."""
    label = rows.labels.get(index)
    if not label or not (against := rows.joint_odds(label.text, label.column)):
        return False
    statistic, _, whole = label.name
    needed = PROOF.get(statistic, PROOF["mean"])
    is_closing = rows.is_closing(index)
    if whole and (statistic == "sum" or is_closing) and not rows.is_ordinary(index, label.column):
        needed = 1 if is_closing and label.is_spelt_out else SUGGESTIVE
    return against >= needed


def list_of_statistics(rows: Summaries, index: int) -> Verdict:
    """Neighbours that each agree with a name of their own, as Min and Max do, and are not codes."""

    def agrees(row: int) -> bool:
        label = rows.labels.get(row)
        return bool(label and label.text and label.name.whole and rows.agreement(row))

    label = rows.labels.get(index)
    if not label or not rows.joint_odds(label.text, label.column):
        return False
    is_listed = agrees(index) and (agrees(index - 1) or agrees(index + 1))
    return is_listed and not in_series(label.text, rows.body.columns[label.column].head())


def wrong_total(rows: Summaries, index: int) -> Verdict:
    """A total that is not the sum of the rows above, but is no smaller than any and is near their
    sum. One that recurs may be above the sum, and so may a plain "Total" at the end, which may
    also be well below a sum of measurements."""
    label = rows.labels.get(index)
    if not label or label.name[:2] != ("sum", True):
        return False
    is_greatest, shares = rows.sizes(index, rows.run(index))
    # A label that recurs is a level if its first rows are mostly too small for totals.
    sample = label.rows[:_MOST_CLOSING]
    is_greatest &= 2 * sum(rows.sizes(row, rows.run(row))[0] for row in sample) > len(sample)
    is_plain = label.name.whole and rows.is_closing(index)
    if is_plain and not are_counts(rows.body.sampled(rows.measured)):
        return is_greatest
    is_above = (is_plain or len(label.rows) > 1) and (shares >= 1 - _TOLERANCE).any()
    return is_greatest and (is_above or (abs(shares - 1) <= _TOLERANCE).all())


def last_row_adds_up(rows: Summaries, index: int) -> Verdict:
    """The last row, under no known name, unless its label is an ordinary one."""
    is_long_enough = index == rows.last and index + len(rows.measured) > 3
    is_proved = is_long_enough and rows.strength(index, np.arange(index)) >= 1
    return is_proved and not any(rows.is_ordinary(index, c) for c in rows.body.core[:2])


def may_add_up(rows: Summaries, index: int) -> Verdict:
    """A row near either end that equals the sum or the mean of the rest, or of its group."""
    if index not in rows.ends or (index and rows.body.summary_rows):
        return False
    first = rows.values(rows.measured[0])
    sizes = np.flatnonzero(np.isclose(np.cumsum(first[:index][::-1]), first[index], 1e-9, 0)) + 1
    groups = [np.arange(index) if index else np.arange(1, rows.last + 1)]
    groups += [np.arange(index - size, index) for size in sizes[:1]]
    # The usual place of a summary needs less evidence than the others.
    is_suggestive = (
        index == rows.last and rows.strength(index, groups[0]) >= SUGGESTIVE / PROOF["sum"]
    )
    return is_suggestive or any(rows.strength(index, group) >= 1 for group in groups)


def unproved_name(rows: Summaries, index: int) -> Verdict:
    """A label that names a statistic, unless it is plainly a case's or a matrix's variable."""
    if not (label := rows.labels.get(index)) or not label.text or rows.body.matrix_columns():
        return False
    statistic, sure, whole = label.name
    if statistic == "sum" and not whole:
        if sure and rows.agreement(index) > 1:
            return True
        # "Total fat" may be a total if it is most of the sum, and "All Saints" if it reaches it.
        sizes = (rows.sizes(index, rows.run(index, step)) for step in (-1, 1))
        found = (shares for is_greatest, shares in sizes if is_greatest)
        return any((s > 0.5).any() if sure else (s >= 1 - _TOLERANCE).all() for s in found)
    if label.is_certain or rows.joint_odds(label.text, label.column) >= SUGGESTIVE:
        return True
    if rows.agreement(index) and index + 1 in rows.body.summary_rows:
        return True
    # All and Average are worth a word at the end even if they do not agree. M and Max are not.
    is_likely = label.is_spelt_out or rows.agreement(index)
    is_placed = rows.is_closing(index) and not rows.is_ordinary(index, label.column)
    return is_placed and (sure or (whole and is_likely))


def after_a_summary(rows: Summaries, index: int) -> Verdict:
    """One of a few rows under the only summaries of a longer table."""
    found = rows.body.summary_rows
    is_one_block = found and max(found) - min(found) <= len(found)
    return is_one_block and min(found) < index and 0 < rows.last - max(found) < min(4, *found)
