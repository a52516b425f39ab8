"""The tests of the rules that tell titles, the header, units and data apart."""

from ..grid import filled_width, padded
from ..values.cells import folded, readings, tidied
from ..vocabulary import CLASSES, INDIVIDUALS, is_unit, key, without_footnote
from .first_rows import FirstRows
from .patterns import (
    Verdict,
    are_counts,
    are_years,
    in_series,
    is_ordered,
    is_progression,
    rises,
    verdict,
)


def row_names(top: FirstRows, index: int) -> Verdict:
    """A header one cell shorter than the rows, since R writes no heading over its row names."""
    (number, cells), below = top.rows[index], [row for _, row in top.rows[index + 1 :] if row[1:]]
    wider = [row for row in below if len(row) == len(cells) + 1 and row[-1].strip()]
    if 2 * len(wider) <= len(below) or len(top.rows[index + 1][1]) != len(cells) + 1:
        return False
    if top.sheet.is_quoted(number):
        return True
    names, numbers = [tidied(row[0]) for row in wider], sum(bool(readings(c)) for c in cells)
    is_header = not numbers or (numbers == len(cells) and top.sheet.delimiter in " \t")
    is_header &= (len(cells) > 1 or folded(cells[0]) in top.wanted) and any(map(readings, below[0]))
    is_plain = not any(map(readings, names)) or names == [str(n + 1) for n in range(len(names))]
    # Unquoted decimal commas also make a row too wide.
    may_be_split = top.sheet.delimiter == "," and not any("." in row[-1] for row in wider)
    is_likely = is_plain or (len(set(names)) == len(names) and not may_be_split)
    return verdict(is_header and is_likely, is_plain or top.sheet.delimiter == " ")


def names_asked_for(top: FirstRows, index: int) -> Verdict:
    """The row with most of the headings that the user named, above the data or over a table."""

    def score(row: int) -> tuple[int, bool, int]:
        cells = top.rows[row][1]
        is_above = row < (5 if top.data is None else top.data)
        if row == top.data:
            # A heading over words may recur under itself, but not one over numbers.
            cells = [top.cells[row][column] for column in top.numeric]
        elif not is_above:
            begins_a_table = not top.follows_on(row) or not top.is_full(row - 1)
            cells = cells if begins_a_table and top.heads_the_numbers(row) else []
        found = top.wanted & {folded(name) for c in cells for name in (c, without_footnote(c))}
        return len(found), is_above, row if is_above and top.data else -row

    return top.wanted and score(index)[0] and index == max(range(len(top.rows)), key=score)


def header_after_metadata(top: FirstRows, index: int) -> Verdict:
    """A header that follows a few lines such as "Year,2023", which look like data."""
    if top.data is None or not top.data < index < len(top.rows) - 2:
        return False
    if (
        not top.heads_the_numbers(index)
        or top.is_malformed_data(index)
        or not top.is_data(index + 1)
    ):
        return False
    is_wider = all(len(top.filled(row)) < len(top.filled(index)) for row in range(index))
    has_own = any(top.heads_the_numbers(row) and top.is_full(row) for row in range(index))
    return is_wider or (not top.follows_on(index) and not has_own and len(top.rows) > 2 * index + 1)


def words_over_data(top: FirstRows, index: int) -> Verdict:
    """The last row of words above the numbers, units aside; the first, if there are no numbers.
    It is in doubt if the words could be readings such as <1, or all recur in their columns."""

    def says_more(row: int) -> bool:
        cells, above = top.filled(row), top.filled(row - 1)
        repeats = len(set(cells)) < len(cells) and len(set(above)) == len(above) >= len(cells)
        return repeats or 2 * sum(map(is_unit, cells)) > len(cells) or top.is_malformed_data(row)

    above = range(min(len(top.rows), 5) if top.data is None else top.data)
    if index not in above or not (worded := list(filter(top.heads_the_numbers, above))):
        return False
    while len(worded) > 1 and (top.data is None or says_more(worded[-1])):
        worded.pop()
    # A short row of words may only name the variable whose numbered levels follow.
    is_over_levels = not top.is_full(index) and top.first != top.data and top.numbers(top.first)
    recurs = not top.numeric and all(top.cells[index][c] in top.below(index, c) for c in top.core)
    is_like_data = recurs or top.is_malformed_data(index)
    return verdict(index == worded[-1] and not is_over_levels, not is_like_data)


def years_across(top: FirstRows, index: int) -> Verdict:
    """Years, perhaps with footnote marks, over other numbers. Sure if several follow a word."""
    years = [n for cell in top.filled(index) for n in readings(without_footnote(cell)).values()]
    later = top.numbers(index + 1) if index + 1 < len(top.rows) else []
    has_corner = not readings(top.corner(index))
    is_found = years and are_years(years) and not are_years(later)
    is_found = is_found and (has_corner or is_ordered(top.numbers(index)))
    return verdict(is_found, has_corner and len(set(years)) > 1)


def words_and_numbers(top: FirstRows, index: int) -> Verdict:
    """Words over some columns of numbers. Sure if the numbers rise, as in cyl, 3, 4, 5."""
    are_levels = len(top.numbers(index)) > 1 and rises(top.numbers(index))
    is_found = top.words(index) and index != top.data
    return verdict(is_found and (are_levels or not top.is_malformed_data(index)), are_levels)


def marked_numbers(top: FirstRows, index: int) -> Verdict:
    """Numbers that a package has marked as headings: R by quotation marks, or an empty corner
    over the row labels; pandas by the name of those labels on the next line."""
    if index + 2 > len(top.rows) or not (numbers := top.numbers(index)):
        return False
    quotes, labels = (
        [top.sheet.is_quoted(n) for n in top.row_numbers[index : index + 2]],
        top.below(index),
    )
    if top.corner(index):
        is_over_name = top.sheet.is_aligned and len(top.filled(index + 1)) == 1 < len(numbers)
        return is_over_name or (quotes == [True, False] and top.core[0] in top.numeric)
    are_levels = quotes[0] or is_ordered(numbers) or (numbers == [0] and labels[0] == "0")
    are_labels = all(labels) and len(set(labels)) == len(labels)
    is_full = len(top.filled(index)) == len(top.core) - 1
    return top.core[0] not in top.numeric or (are_levels and are_labels and is_full)


def _first_numbers(top: FirstRows, index: int) -> tuple[list[float], list[float], bool]:
    """A row's numbers, those of the rows below, and whether only the row's are whole."""
    numbers = top.numbers(index)
    rest = [number for row in range(index + 1, len(top.rows)) for number in top.numbers(row)]
    return numbers, rest, are_counts(numbers) and 2 * sum(n % 1 > 0 for n in rest) > len(rest)


def levels_across(top: FirstRows, index: int) -> Verdict:
    """Codes, doses or times, as in plot, 0, 3, 6: in order, and unlike the numbers below.
    Sure if they count 1, 2, 3 after a word."""
    (numbers, rest, are_whole), corner = _first_numbers(top, index), top.corner(index)
    if not rest or not is_ordered(numbers) or corner in top.below(index):
        return False
    are_codes = numbers in (list(range(len(numbers))), list(range(1, len(numbers) + 1)))
    are_ratings = are_counts(rest) and max(rest) <= max(numbers) <= 10
    is_regular = is_progression(numbers) and not (
        are_ratings or is_progression(top.numbers(index + 1))
    )
    if top.core[0] in top.numeric or in_series(corner, top.below(index)):
        # The corner tells nothing. pandas numbers its columns from 0.
        is_pandas = are_codes and not numbers[0] and not are_counts(rest)
        return verdict(is_pandas or (is_regular and (are_whole or len(numbers) > 4)), False)
    first, *labels = top.below(index)
    is_named = key(corner) in CLASSES | INDIVIDUALS or (labels[1:] and in_series(first, labels))
    are_small = are_codes and max(rest) > 3 * numbers[-1] and are_counts(rest)
    is_found = is_regular or is_named or are_small
    return verdict(is_found or (are_whole and len(numbers) > 2), is_regular and are_codes)


def may_be_a_header(top: FirstRows, index: int) -> Verdict:
    """Readings such as <1; or a word, then numbers that are in order, or are the only whole ones,
    or include all the columns asked for."""
    numbers, rest, are_whole = _first_numbers(top, index)
    is_long = len(numbers) > 3 or (
        max(numbers, default=0) > 10 and (len(numbers) > 2 or are_counts(rest))
    )
    is_asked_for = top.positions and top.positions <= set(top.filled(index))
    is_unlike = (
        is_asked_for or (is_long and is_ordered(numbers)) or (are_whole and len(numbers) > 1)
    )
    return (is_unlike and top.core[0] not in top.numeric) or top.is_malformed_data(index)


def names_of_labels(top: FirstRows, index: int) -> Verdict:
    """R's ftable and pandas give the columns of labels their names in a row of their own."""
    corner, filled = top.corner(index), {c for c in top.core if top.cells[index][c].strip()}
    is_name = corner and not (
        is_unit(corner) or readings(corner) or in_series(corner, top.below(index))
    )
    is_placed = top.sheet.is_aligned or (top.follows_on(index - 1) and top.is_full(index - 2))
    is_before = top.numeric and filled.isdisjoint([*top.numeric[1:], top.core[-1]])
    return is_name and is_placed and is_before and not top.numbers(index)


def units(top: FirstRows, index: int) -> Verdict:
    """Words or dashes in the columns of numbers. One word alone, beside a label, may be a typo."""
    if top.numbers(index) or top.is_malformed_data(index) or top.recurs(index):
        return False
    words, filled = [top.cells[index][c].strip() for c in top.words(index)], top.filled(index)
    are_units = len(words) > 1 or words == filled or any(map(is_unit, words))
    return are_units or set(filled) <= set("-–—")


def headings(top: FirstRows, header: int) -> list[str]:
    """The header's cells. One that is empty or repeated is completed from the row above."""
    lower, upper = list(map(tidied, top.rows[header][1])), list(map(tidied, top.cells[header - 1]))
    names, span = padded(lower, max(len(lower), len(upper))).copy(), ""
    if top.follows_on(header) and not top.numbers(header - 1) and any(upper[top.core[0] + 1 :]):
        for column in top.core:
            span = upper[column] or span
            if not names[column] and column != top.core[0]:
                names[column] = upper[column]
            elif names[column] and lower.count(names[column]) > 1:
                names[column] = f"{span} {names[column]}".strip()
    return names[: filled_width(names)]
