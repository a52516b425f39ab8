"""A column of words as the codes of a factor's levels."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from os.path import commonprefix

import numpy as np

from ...runtime.variables import Cells
from ..grid import SAMPLE_ROWS
from ..messages import listed
from .cells import UNCALCULATED, folded, is_blank, is_missing_number, is_word, quoted, readings
from .column import Column, is_malformed
from .dates import holds_dates
from .numbers import uncalculated

_AS_MISSING = "is taken as missing; rename it if it is a level"
_MOST_LEVELS = 10_000
# Numbers are levels, not measurements, only if so few differ: in a predictor, and in a factor.
_FEW_LEVELS, _MANY_LEVELS = 12, 48
# Marks for a missing value that are also words, names or symbols.
_ALSO_WORDS = ("null", "ND", "Nd", "Na", "Nan", "Nat")
_BAND = re.compile(r"[\d.,]+ ?(-|–|to) ?[\d.,]+|[<>≤≥]=? ?[\d.,]+|[\d.,]+ ?\+")
# The words among which NA may be North America or Namibia.
_CODE = re.compile(r"(?!TRUE|FALSE|YES|NO$|(FE)?MALE)[A-Z&/]{2,6}")
_REGION = re.compile(r"(emea|apac|apj|latam|eu|europe|asia|africa)\b", re.IGNORECASE)


def _is_none(word: str) -> bool:
    return folded(word) == "none"


def is_quantity(column: Column) -> bool:
    """Whether a column has dates or amounts in a unit, too varied to be a factor's levels."""
    if not (column.unit or holds_dates(column)):
        return False
    distinct = len(column.distinct()[1])
    return distinct > _MANY_LEVELS or 2 * distinct > len(column.grid)


def has_levels(column: Column, decimal: str, is_factor: bool) -> bool:
    """Whether a column that may hold words does. A stray word among measurements is an error."""
    if column.holds_words():
        return is_factor or not is_quantity(column)
    values, unreadable, signs = column.numbers(decimal)
    # $5, €5 and 5 are three levels.
    if is_factor and any(np.nan_to_num(values[~signed]).any() for signed in signs.values()):
        return True
    # Reading a whole column as words is slow, so look at its gaps first.
    gaps = np.flatnonzero(np.isnan(values))[:SAMPLE_ROWS].tolist()
    if not (unreadable.any() or any(_is_none(column.cell(index)) for index in gaps)):
        return False
    known = values[~np.isnan(values)]
    distinct = len(np.unique(known))
    if 2 * distinct > len(known) and not (is_factor and distinct <= _FEW_LEVELS):
        return False
    codes, cells = column.distinct()
    counts = dict(zip(cells, np.bincount(codes).tolist(), strict=True))
    words = [cell for cell in cells if is_word(cell) or _is_none(cell)]
    if not words or UNCALCULATED in words:
        return False
    if is_factor:
        return distinct <= _MANY_LEVELS or any(map(_BAND.fullmatch, words))
    are_meant = all(counts[w] > 1 and (_BAND.fullmatch(w) or not is_malformed(w)) for w in words)
    return distinct <= _FEW_LEVELS and are_meant


def _sharing_a_key(words: Iterable[str], keys: Iterable[Hashable]) -> str:
    """A list of the words that share a key."""
    groups = defaultdict(list)
    for word, key in zip(words, keys, strict=True):
        groups[key].append(quoted(word))
    return listed(" and ".join(group) for group in groups.values() if len(group) > 1)


def _is_a_typo_of(word: str, other: str) -> bool:
    """Whether one letter is added, lost, changed, or swapped with the next."""
    start = len(commonprefix([word, other]))
    end = len(commonprefix([word[start:][::-1], other[start:][::-1]]))
    typed, theirs = word[start : len(word) - end], other[start : len(other) - end]
    is_typo = max(len(typed), len(theirs)) == 1 or (len(typed) == 2 and typed == theirs[::-1])
    # Codes, and labels such as "plot 12", "type B" and "stage II", are meant to differ so.
    stem = re.search(r"[^\W\d_]*$", other[:start])
    rest = re.match(r"[^\W\d_]*", other[start:])
    is_in_a_word = stem and rest and len(stem[0] + rest[0]) > 3
    return bool(is_typo and is_in_a_word and not re.search(r"\d", typed + theirs))


def _may_be_a_mistyped_number(word: str) -> bool:
    return is_word(word) and (len(word) < 3 or not word.isalpha())


def _warn_of_typos(column: Column, codes: Cells, words: list[str]) -> None:
    keys = [folded(unicodedata.normalize("NFKC", word)).rstrip(".") for word in words]
    if alike := _sharing_a_key(words, keys):
        column.warn(f"{alike} differ only in case or form, and are separate levels")
    are_numbers = 2 * sum(bool(readings(word)) for word in words) >= len(words) > 0
    if are_numbers:
        column.note(f"has numbers and words, all taken as levels ({listed(words)})")
    counts = np.bincount(np.nan_to_num(codes).astype(int))[1:]
    frequent = np.flatnonzero(counts > 1)[:SAMPLE_ROWS]
    for code in np.flatnonzero(counts == 1)[:SAMPLE_ROWS]:
        said, index = f"{quoted(words[code])} occurs only once", int(np.argmax(codes == code + 1))
        if like := [words[n] for n in frequent if _is_a_typo_of(keys[code], keys[n])]:
            column.warn(f"{said}; is it {quoted(like[0])} misspelt?", index)
        elif are_numbers and _may_be_a_mistyped_number(words[code]) and np.median(counts) > 2:
            column.warn(f"{said}, among numbers, and is taken as a level", index)


def _without_gaps(column: Column, cells: list[str]) -> list[str]:
    """A dash or a question mark stands for a missing value, unless it is needed as a level."""
    written = [cell for cell in cells if not is_blank(cell)]
    if not column.holds_words():
        return [cell for cell in written if not is_missing_number(cell) or _is_none(cell)]
    marks = [
        c for c in written if is_missing_number(c) and c not in _ALSO_WORDS and not _is_none(c)
    ]
    if len(written) - len(marks) < 2 or any(word.startswith("+") for word in written):
        marks = []
    are_codes = 2 * sum(bool(_CODE.fullmatch(word)) for word in written) >= len(written)
    if are_codes or any(map(_REGION.match, written)):
        marks += [cell for cell in cells if cell in ("NA", "na")]
    if marks:
        column.warn(f"{listed(map(quoted, marks))} {_AS_MISSING}")
    if "null" in written and len(written) > 2:
        column.warn("'null' is taken as a level; if it means missing, empty those cells")
    return [word for word in written if word not in marks]


def warn_of_merged_levels(column: Column, values: Cells) -> None:
    """In a factor whose levels are numbers, 1.1 and 1.10 are one level."""
    if len(values) > _MOST_LEVELS:
        return
    codes, cells = column.distinct()
    if words := listed(quoted(cell) for cell in cells if cell in _ALSO_WORDS):
        column.warn(f"{words} {_AS_MISSING}")
    if alike := _sharing_a_key(cells, values[np.unique(codes, return_index=True)[1]]):
        said = f"{alike} are one number, and so one level"
        column.warn(f"{said}; if they differ, put a letter before each")


def coded(column: Column) -> tuple[Cells, list[str]]:
    """Codes from 1, in order of first appearance, and the words as they are written."""
    indices, cells = column.distinct()
    if UNCALCULATED in cells:
        raise uncalculated(column, int(np.argmax(indices == cells.index(UNCALCULATED))))
    words = _without_gaps(column, cells)
    if len(words) > _MOST_LEVELS:
        raise column.error(f"over {_MOST_LEVELS} different words")
    code_of = {word: float(code) for code, word in enumerate(words, 1)}
    codes = np.array([code_of.get(cell, np.nan) for cell in cells])[indices]
    _warn_of_typos(column, codes, words)
    return codes, words


def in_order(column: Column, orders: Sequence[Sequence[str]]) -> Cells | None:
    """Each word's place in whichever of the user's lists has them all."""
    indices, cells = column.distinct()
    for order in orders:
        for spelled in str, folded:
            places = {spelled(word): float(place) for place, word in enumerate(order, 1)}
            found = [places.get(spelled(cell), np.nan) for cell in cells]
            unlisted = [c for c, place in zip(cells, found, strict=True) if np.isnan(place)]
            if len(unlisted) < len(cells) and all(map(is_missing_number, unlisted)):
                return np.array(found)[indices]
    return None


def among_rows_used(codes: Cells, words: list[str]) -> tuple[Cells, list[str]]:
    """Coded afresh, since rows that were left out may have had a level, or had it first."""
    used, first = np.unique(codes.astype(int), return_index=True)
    used = used[np.argsort(first)]
    new = np.zeros(len(words) + 1)
    new[used] = np.arange(1, len(used) + 1)
    return new[codes.astype(np.intp)], [words[code - 1] for code in used]
