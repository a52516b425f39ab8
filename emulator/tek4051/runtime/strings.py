"""The string functions."""

import operator
from collections.abc import Callable

from ..language.numbers import format_number, scan_number
from .arithmetic import Modes, whole
from .errors import BasicError

_RELATIONS: dict[str, Callable[[str, str], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    "=>": operator.ge,
}
# The firmware folds case by clearing one bit, which also folds { | } ~ onto [ \ ] ^.
_FOLD = {code: code - 32 for code in range(96, 128)}
_FIRST_CHUNK = 64


def compare(modes: Modes, relation: str, a: str, b: str) -> float:
    """Compare two strings, giving 1 or 0."""
    if modes.ignore_case:
        a, b = a.translate(_FOLD), b.translate(_FOLD)
    return float(_RELATIONS[relation](a, b))


def position(modes: Modes, text: str, sought: str, start: float) -> float:
    """POS: where `sought` first occurs from `start` on, counting from 1, or else 0."""
    first = min(max(whole(start), 1), len(text) + 2) - 1
    if not modes.ignore_case or not sought:
        return text.find(sought, first) + 1.0
    # Folded a chunk at a time, so that the work goes with the distance and not the string.
    sought = sought.translate(_FOLD)
    chunk = _FIRST_CHUNK + len(sought)
    while first < len(text):
        found = text[first : first + chunk + len(sought)].translate(_FOLD).find(sought)
        if found >= 0:
            return first + found + 1.0
        first, chunk = first + chunk, 2 * chunk
    return 0.0


def segment(text: str, start: float, count: float) -> str:
    """SEG: as many of `count` characters from `start` on as there are."""
    first = max(whole(start), 1) - 1
    return text[first : first + max(whole(count), 0)]


def replaced(text: str, capacity: int, new: str, start: float, count: float) -> str:
    """REP: the text with `count` characters from `start` on replaced by `new`."""
    first, removed = whole(start) - 1, whole(count)
    if min(first, removed, len(text) - first - removed) < 0:
        raise BasicError(28)
    if len(text) - removed + len(new) > capacity:
        raise BasicError(28)
    return text[:first] + new + text[first + removed :]


def _character(code: float) -> str:
    if not 0 <= whole(code) <= 127:
        raise BasicError(25, "CHR needs a code from 0 to 127")
    return chr(whole(code))


def _code(text: str) -> float:
    if not text:
        raise BasicError(25, "ASC needs a string that is not empty")
    return float(ord(text[0]))


def to_number(short: bool, text: str) -> float:
    """VAL: the first number in a string."""
    if scanned := scan_number(text, short=short):
        return scanned[0]
    raise BasicError(29)


def from_number(short: bool, value: float) -> str:
    """STR: a number as PRINT shows it, with its leading space."""
    return " " + format_number(value, short)


FUNCTIONS: dict[str, Callable[..., float | str]] = {
    "LEN": lambda text: float(len(text)),
    "ASC": _code,
    "CHR": _character,
    "SEG": segment,
    "&": operator.add,
}
