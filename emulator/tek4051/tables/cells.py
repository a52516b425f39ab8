"""What one cell says: a number, however it is spelled; nothing; or a word."""

import re
import unicodedata

_BLANK = frozenset({"", "na", "n/a", "n.a.", "#n/a", "nan", "<na>"})
_NO_NUMBER = _BLANK | {".", "-", "--", "–", "—", "?", "null", "none", "missing", "n.d.", "nd"}
_GROUPING = "[ '’\xa0\u202f\u2009]"


def _number_pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    mark = re.escape(decimal)
    units = rf"\d+|[1-9]\d{{0,2}}(?:(?:{re.escape(grouping)}|{_GROUPING})\d{{3}})+"
    return re.compile(rf"[-+]?(?:(?:{units})(?:{mark}\d*)?|{mark}\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_PATTERNS = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}


def tidied(cell: str) -> str:
    return cell.replace("\u200b", "").replace("\ufeff", "").strip()


def folded(name: str) -> str:
    """A name as it is compared: no case, and single spaces."""
    return " ".join(unicodedata.normalize("NFC", tidied(name)).casefold().split())


def is_blank(cell: str) -> bool:
    return tidied(cell).lower() in _BLANK


def is_missing_number(cell: str) -> bool:
    return tidied(cell).lower() in _NO_NUMBER


def as_number(cell: str, decimal: str) -> float | None:
    text = tidied(cell).replace("−", "-").replace("–", "-")
    if not _PATTERNS[decimal].fullmatch(text):
        return None
    return float(re.sub(rf"[^-+\deE{decimal}]", "", text).replace(",", "."))


def readings(cell: str) -> dict[str, float]:
    """The number that a cell holds under each decimal mark that fits it."""
    return {mark: number for mark in ".," if (number := as_number(cell, mark)) is not None}
