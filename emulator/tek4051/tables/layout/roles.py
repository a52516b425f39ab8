"""The tests of the rules for what a column is to a program that takes the whole table."""

import math
import re
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...runtime.ordering import mean_ranks
from ...runtime.variables import Cells
from ..values.cells import folded, is_word, readings
from ..values.column import is_malformed
from ..vocabulary import (
    ANSWERS,
    CLASSES,
    INDIVIDUALS,
    QUANTITIES,
    is_a_level,
    key,
    mentions,
    names_an_identifier,
    statistic_named,
)
from .body import Body
from .patterns import (
    PROOF,
    SUGGESTIVE,
    Verdict,
    are_counts,
    are_years,
    counts_up,
    in_series,
    is_ordered,
    is_progression,
    odds,
    rises,
    verdict,
)

_ROWS_COMPARED = 40
# A total is looked for over all the other columns, and over this many neighbours at most.
_LONGEST_RUN = 12
# In a wider table, a column in the middle is not compared with the others.
_MOST_SEARCHED = 20


class Role(Enum):
    """What a column is. The value is what the user is told."""

    DATA = "data"
    EMPTY = "nothing"
    WORDS = "labels"
    LABEL = "labels of the rows"
    TOTAL = "totals"
    NOTES = "notes beside the table"


class ColumnRole(NamedTuple):
    """The role that the rules gave a column."""

    role: Role = Role.DATA
    # Why it might be otherwise.
    doubt: str = ""


class Columns:
    """The roles found so far. `data` is the columns that no rule has ruled out."""

    def __init__(self, body: Body) -> None:
        self.body, self.names, self.data = body, body.names, list(range(len(body.names)))
        self.found = [ColumnRole()] * len(body.names)

    def values(self, column: int) -> list[float]:
        """A column's first values, with NaN for whatever is no number."""
        return [float(value) for value in self.body.sampled([column])[:, 0]]

    def others(self, column: int) -> list[int]:
        """The other columns of data, but for any with the names of statistics."""
        rest = [other for other in self.data if other != column]
        plain = [other for other in rest if not statistic_named(self.names[other])]
        return plain if len(plain) > 1 else rest

    def other_values(self, column: int) -> Cells:
        """The first rows of the `others`, with 0 for a gap."""
        return np.nan_to_num(self.body.sampled(self.others(column)))

    def is_distinct(self, column: int) -> bool:
        """Whether a column's first values are all present and all different."""
        values = self.values(column)
        return len({value for value in values if not math.isnan(value)}) == len(values)

    def is_end(self, column: int) -> bool:
        """Whether a column is the first or the last of the data."""
        return column in (self.data[0], self.data[-1])

    def has_labels(self, column: int) -> bool:
        """Whether an earlier column names the rows. The numbering that pandas adds does not."""
        before = (c for c in range(column) if self.found[c].role in (Role.WORDS, Role.LABEL))
        return not all(counts_up(self.values(c)) for c in before)

    def is_first(self, column: int) -> bool:
        """Whether a column stands before two or more others, and is not headed as one of them."""
        if column != self.data[0] or len(others := self.others(column)) < 2:
            return False
        name, headings = self.names[column], [self.names[other] for other in others]
        return not is_a_level(name, headings) and (name.isupper() or not in_series(name, headings))

    def summed(self, column: int, *statistics: str) -> tuple[list[int], float]:
        """The columns of which one is such a statistic in every row, and the odds."""
        others, named = self.others(column), bool(statistic_named(self.names[column]))
        before, after = [c for c in others if c < column], [c for c in others if c > column]
        rest = [other for other in self.data if other != column]
        runs = [others, rest, others[1:], rest[1:]]
        runs += (run for n in range(_LONGEST_RUN, 1, -1) for run in (before[-n:], after[:n]))
        for parts in (list(run) for run in dict.fromkeys(map(tuple, runs)) if len(run) > 1):
            rows = self.body.sampled([column, *parts])[:_ROWS_COMPARED]
            for statistic in statistics:
                found, rough = {}, named and statistic == "sum"
                for index in np.flatnonzero(~np.isnan(rows[:, 0])).tolist():
                    values, place = np.sort(rows[index, 1:]), self.body.place(index, column)
                    # A row that repeats another adds nothing to the odds.
                    found[*values] = odds(rows[index, 0], place, values, statistic, rough)
                    if not all(found.values()):
                        break
                if found and all(found.values()):
                    return parts, math.prod(found.values())
        return [], 0


def _are_rankings(rows: Cells) -> bool:
    """Whether each row holds its own mean ranks, and some row is not all ties."""
    if rows.shape[1] < 3 or not np.ptp(rows, axis=1).any():
        return False
    return all(np.array_equal(row, mean_ranks(row)) for row in rows)


def empty(columns: Columns, column: int) -> Verdict:
    """A column with nothing under its heading."""
    cells = columns.body.columns[column]
    return not cells.is_bare and not any(map(str.strip, cells))


def beside_the_table(columns: Columns, column: int) -> Verdict:
    """Beyond a blank column, or a few cells with no heading. In doubt if it looks like data."""
    body, cells = columns.body, columns.body.columns[column]
    if column in body.core and (cells.name or column == body.core[0] or not body.header):
        return False
    is_sparse = 2 * sum(bool(cell.strip()) for cell in cells.head()) <= len(cells.head())
    is_a_note = is_sparse or not is_word(cells.name) or cells.holds_words()
    return verdict(column not in body.core or is_sparse, is_a_note)


def words(columns: Columns, column: int) -> Verdict:
    """Cells such as 12 s are numbers if another column has that unit. Doses of 10 mg are not."""
    cells = columns.body.columns[column]
    is_shared = cells.unit and sum(other.unit == cells.unit for other in columns.body.columns) > 1
    return cells.holds_words() and not is_shared


def no_heading(columns: Columns, column: int) -> Verdict:
    """The first column of numbers, where the others have headings; or one named under them."""
    is_unnamed = column == columns.data[0] and not columns.names[column] and any(columns.names)
    return is_unnamed or column in columns.body.label_columns


def matrix_or_rankings(columns: Columns, column: int) -> Verdict:
    """Correlations and ranks add up, or count up, by their nature."""
    is_square = len(columns.body.numeric) - len(columns.body.grid) in (0, 1)
    is_ranked = columns.is_end(column) and _are_rankings(columns.body.sampled(columns.data))
    return is_ranked or (is_square and column in columns.body.matrix_columns())


def identifiers(columns: Columns, column: int) -> Verdict:
    """Such as "patient ID". But index is also a finger, and No. an answer, so those must count."""
    name, is_first = columns.names[column], column == columns.data[0]
    is_identifier, is_end = names_an_identifier(name), columns.is_end(column)
    is_short = is_first and re.fullmatch(r"(?i:no\.?|n[.°º]|s/?n)|X|\.\.\.1", name)
    is_possible = is_end and len(columns.data) > 2 and (is_short or key(name) in INDIVIDUALS)
    if not (is_identifier or is_possible):
        return False
    values = columns.values(column)
    if is_short:
        return (
            counts_up(values)
            and values[0] in (0, 1)
            and ANSWERS.isdisjoint(map(key, columns.names))
        )
    is_plain = mentions(name, INDIVIDUALS) and (is_first or columns.is_distinct(column))
    is_plain |= is_end and rises(values) and len(values) > 2
    is_beyond = min(values) > 10 * columns.other_values(column).max(initial=0)
    is_numbering = counts_up(values) and (len(values) > 2 or not columns.has_labels(column))
    return is_numbering or (is_identifier and (is_plain or is_beyond))


def percentages(columns: Columns, column: int) -> Verdict:
    """Beside counts: % signs, or a count's share of its row or column to every digit written."""
    body, values = columns.body, np.array(columns.values(column)[:_ROWS_COMPARED])
    is_signed = "%" in body.columns[column].numbers(body.decimal).signs
    is_named = re.search(
        r"%|percent|pct|share|prop(ortion|(?![a-z]))", columns.names[column], re.IGNORECASE
    )
    if not (is_signed or is_named or (values % 1).any()) or len(columns.data) > _MOST_SEARCHED:
        return False
    plain = (c for c in columns.data if not body.columns[c].numbers(body.decimal).signs)
    counts = body.sampled([c for c in plain if c != column and are_counts(columns.values(c))])
    if counts.shape[1] < 2 or is_signed:
        return counts.shape[1] > 1
    # 50 among 48.3 and 16.1 is written to tenths too.
    place = min(body.place(index, column) for index in range(len(values)))
    against = math.prod(max(1, value / place) for value in set(values.tolist()))
    with np.errstate(all="ignore"):
        wholes = counts.sum(axis=1, keepdims=True), counts.max(axis=1, keepdims=True), counts.sum(0)
        shares = [(scale * counts / whole)[: len(values)] for whole in wholes for scale in (1, 100)]
    agrees = any((abs(s - values[:, None]) <= 0.5001 * place).all(axis=0).any() for s in shares)
    return agrees and against >= (1 if is_named else PROOF["mean"])


def outside_the_total(columns: Columns, column: int) -> Verdict:
    """One of the first columns, if nothing labels the rows and the last total leaves it out."""
    heading = columns.names[last := columns.data[-1]]
    is_total = statistic_named(heading) or heading in columns.body.summary_rows.values()
    if not is_total or column not in columns.data[:3] or columns.has_labels(column):
        return False
    parts, against = columns.summed(last, "sum")
    return against >= SUGGESTIVE and column < parts[0] and parts[0] in columns.data[:4]


def named_totals(columns: Columns, column: int) -> Verdict:
    """A heading that names a statistic, over numbers that agree. In doubt if it is a plain
    "Total" that does not, but could be one, as the class in none, partial, total could not."""
    if not (name := statistic_named(columns.names[column])):
        return False
    statistic, is_plain = name.statistic.replace("count", "sum"), name.sure and name.whole
    is_margin = name.whole and name.statistic == "sum" and column == columns.data[-1]
    is_proved = columns.summed(column, statistic)[1] >= (1 if is_plain or is_margin else SUGGESTIVE)
    if is_proved or name.statistic != "sum":
        return is_proved
    if columns.summed(column, "mean")[1] >= PROOF["sum"]:
        return True
    values, rest = columns.body.sampled([column]), columns.other_values(column)
    is_a_class = are_counts(rest) and (values[:, 0] < 0.9 * rest.sum(axis=1)).all()
    return verdict(is_plain and rest.size and not (values < rest).any() and not is_a_class, False)


def beside_rankings(columns: Columns, column: int) -> Verdict:
    """The first or the last column, if without it each row is a ranking."""
    return columns.is_end(column) and _are_rankings(columns.other_values(column))


def before_numbered_headings(columns: Columns, column: int) -> Verdict:
    """Sorted columns headed by words, before those headed by levels, as in cyl, 3, 4, 5."""
    if column not in columns.data[:3] or is_a_level(columns.names[column], []):
        return False
    levels = [c for c in columns.data if readings(columns.names[c])]
    before = [c for c in columns.data if levels and c < levels[0]]
    labels = list(map(tuple, columns.body.sampled(before).tolist()))
    return len(levels) > 1 and column in before and labels == sorted(set(labels))


def labels_with_words(columns: Columns, column: int) -> Verdict:
    """The first column, if it rises with words in it, as none, 10, 20 and 1, 2, 3+ do, or if a
    row such as Total had its name there."""
    if column != columns.data[0] or len(columns.data) < 3 or columns.has_labels(column):
        return False
    found = [c for c in columns.body.columns[column].head() if is_word(c) or folded(c) == "none"]
    if not found:
        return column in columns.body.summary_columns and columns.is_distinct(column)
    has_typos = any(is_malformed(cell) and cell.strip()[0] not in "<>≤≥" for cell in found)
    is_rising = rises([number for number in columns.values(column) if not math.isnan(number)])
    return verdict(is_rising and not has_typos, mentions(columns.names[column], CLASSES))


def heading_of_labels(columns: Columns, column: int) -> Verdict:
    """The only heading such as dose, year or sample, over numbers that could be labels. Sure if
    they are regular, and come first, and nothing else labels the rows."""
    name, is_first = columns.names[column], columns.is_first(column)
    if not (is_first or column == columns.data[-1]) or len(others := columns.others(column)) < 2:
        return False
    values, is_alone = columns.values(column), is_first and not columns.has_labels(column)
    if key(name) in INDIVIDUALS or names_an_identifier(name):
        is_likely = names_an_identifier(name) or columns.is_distinct(column)
        return verdict(is_alone and is_likely, False)
    if not mentions(name, CLASSES) or any(mentions(columns.names[c], CLASSES) for c in others):
        return False
    is_regular = are_years(values) and (is_first or columns.is_distinct(column))
    is_regular |= is_progression(values) or (is_first and counts_up(values))
    # A few counts are often in order, and school may be one of home, school and work.
    is_likely = is_alone and is_ordered(values) and (mentions(name, QUANTITIES) or len(values) > 3)
    return verdict(is_regular or is_likely, is_regular and is_alone)


def regular_steps(columns: Columns, column: int) -> Verdict:
    """A first column under any heading that runs as labels do, where the others do not."""
    if not columns.is_first(column) or not columns.is_distinct(column):
        return False
    totals = (c for c, (role, _) in enumerate(columns.found) if role is Role.TOTAL)
    if any(column in columns.summed(total, "sum")[0] for total in totals):
        return False
    values, rest = columns.values(column), columns.other_values(column)
    if counts_up(values) and len(values) > 4:
        # Where judges are the columns, one may rank in the order of the rows.
        return not _are_rankings(rest.T)
    are_codes = sorted(values) in ([0, 1], [1, 2]) and rest.mean() > 5
    are_steps = is_progression(values) and not any(is_progression(list(c)) for c in rest.T)
    are_steps &= not max(values) <= rest.max() <= 10 and (
        len(values) > 3 or not any(n % 5 for n in values)
    )
    is_found = (
        are_codes or are_steps or (are_years(values) and not are_years(rest.ravel().tolist()))
    )
    return is_found and any(columns.names) and not columns.has_labels(column)


def last_column_adds_up(columns: Columns, column: int) -> Verdict:
    """The last column, under no known name, unless it is headed like the rest."""
    if column != columns.data[-1]:
        return False
    name, others = columns.names[column], columns.others(column)
    found = ((columns.summed(column, statistic), needed) for statistic, needed in PROOF.items())
    is_proved = any(parts == others and against >= needed for (parts, against), needed in found)
    is_ordinary = in_series(name, [columns.names[other] for other in others])
    return is_proved and (not is_ordinary or name in columns.body.summary_rows.values())


def may_be_totals(columns: Columns, column: int) -> Verdict:
    """A column that adds up beyond chance, or has a heading such as Mean, or n over the greatest
    numbers."""
    name, is_end = statistic_named(columns.names[column]), columns.is_end(column)
    if name and len(columns.data) > 1:
        is_greatest = (columns.body.sampled([column]) >= columns.other_values(column)).all()
        if (name.sure and name.whole) or (name.statistic in ("sum", "count") and is_greatest):
            return True
    share = SUGGESTIVE / PROOF["sum"] if is_end else 1
    statistics = PROOF if is_end or len(columns.data) <= _MOST_SEARCHED else ()
    return any(columns.summed(column, s)[1] >= share * PROOF[s] for s in statistics)


def may_be_labels(columns: Columns, column: int) -> Verdict:
    """Labels in no order, under an unfamiliar heading, look just like counts."""
    name, is_first = columns.names[column], columns.is_first(column)
    if names_an_identifier(name) or not (is_first or columns.data[2:][-1:] == [column]):
        return names_an_identifier(name)
    values, greatest, body = (
        columns.values(column),
        columns.other_values(column).max(),
        columns.body,
    )
    is_data = max(values) <= greatest <= 10 or (key(name) in ANSWERS and not rises(values))
    is_alone = name and body.numeric == body.core and is_first and column == body.core[0]
    is_odd = min(values) > 10 * greatest > 0 or (counts_up(values) and len(values) > 3 - is_first)
    is_likely = is_odd or (is_alone and not is_data)
    could_be = columns.is_distinct(column) and (are_counts(values) or rises(values))
    is_repeated_case = key(name) in INDIVIDUALS and not columns.is_distinct(column)
    return (is_first and (mentions(name, CLASSES) or is_repeated_case)) or (could_be and is_likely)
