"""What one cell says: a number, however it is spelled; nothing; or a word."""

import re
import unicodedata
from datetime import datetime
from functools import lru_cache

LARGEST_VALUE = 1e300
# The decimal mark of a number that came as a number, which no choice of mark can misread.
TRUE_POINT = "\u2024"
# Stands for a workbook's formula that has no value.
UNCALCULATED = "=(formula)"

_BLANK = re.compile(
    r"|na|n/a|n\.a\.?|-?nan|<na>|nat|\\n|na_(real|integer|character)_|-?1\.#(ind|qnan)"
    # Stata and SAS tell kinds of missing value apart by a letter.
    r"|\.[a-z_]?"
    # Spreadsheets spell their errors in the user's language.
    r"|#[¡¿]?[^\W\d][\w/]{1,14}[!?]|#\w/\w( n/a)?|#n[av]|err:5\d\d"
)
_NO_NUMBER = frozenset(
    "- -- --- – — ? .. ... … : null (null) <null> [null] none missing n.d. n/d nd k.a.".split()
)
_GROUPING = "[ '’\xa0\u202f\u2009]"
_CURRENCY = (
    r"(?:[A-Z]{0,3}\$|[€£¥￥₹₽₩₺₪฿₫₴₦₱¢円元]|kr\.?|zł|Kč|Ft|lei|руб\.?|Rs\.|Fr\.|EUR|USD|GBP|CHF|JPY"
    r"|AUD|CAD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|CNY|BRL|MXN|ZAR|RUB|KRW|HKD|SGD)"
)
_AMOUNT = re.compile(
    rf"(?P<open>\()?(?P<minus>[-+]?)(?P<before>{_CURRENCY}|%)?\s*(?P<inner>\()?"
    rf"(?P<digits>[-+]?[\d.,{TRUE_POINT}](?:[-+\d.,eE{TRUE_POINT}]|{_GROUPING}(?=\d))*?|-)"
    rf"\s*(?P<after>{_CURRENCY}|[%‰％])?(?P<close>\))?"
)
_NEARLY_A_NUMBER = re.compile(
    r"[<>≤≥~≈]=?\s*[-+]?[\d.,]+%?|[-+]?[\d.,]*\d[\d.,]*\s*[*†?]+|(?i:[-+]?inf)"
    # A letter typed for a digit. O1 and I2 are labels, and 1.5.2023 is a date.
    r"|(?=.*\d)(?![OoI]\d+$|\d+\.\d\d?\.\d+$)[\d.,OolI]+"
)
# A unit may have a short second word, as in mm Hg.
_NUMBER_AND_UNIT = re.compile(
    r"(.*?\d)\s*((?:[^\W\d_]|[°℃℉]|/(?!\d))[\w°/^·*.%]{0,15}(?: [A-Za-z]{1,2})?)"
)


def _number_pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    mark = f"[{decimal}{TRUE_POINT}]"
    whole = rf"\d+|[1-9]\d{{0,2}}(?:(?:{re.escape(grouping)}|{_GROUPING})\d{{3}})+"
    if grouping == ",":
        # In India all but the last three digits go in twos.
        whole += r"|[1-9]\d?(?:,\d\d)+,\d{3}"
    return re.compile(rf"[-+]?(?:(?:{whole})(?:{mark}\d*)?|{mark}\d+)(?:[eE][-+]?\d+)?", re.ASCII)


_PATTERNS = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}
_LONGEST_NUMBER = 400
_TO_ASCII = str.maketrans("−–－＋．，０１２３４５６７８９", "---+.,0123456789")


def _trimmed(cell: str) -> str:
    return cell.replace("\u200b", "").replace("\ufeff", "").strip()


def tidied(cell: str) -> str:
    """A cell as a person reads it."""
    if cell.isascii():
        return cell.strip()
    return unicodedata.normalize("NFC", _trimmed(cell)).replace(TRUE_POINT, ".")


def folded(name: str) -> str:
    """A name as it is compared: no case, and single spaces."""
    return " ".join(tidied(name).casefold().split())


def quoted(cell: str) -> str:
    """The start of a cell in quotation marks, for a message."""
    return repr(tidied(cell)[:40])


def cell_text(value: object) -> str:
    """The cell for a value that was not text."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0").replace(".", TRUE_POINT)
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value)


def is_blank(cell: str) -> bool:
    """Whether a cell is missing even among words, where "none" or "-" may be meant."""
    text = tidied(cell)
    return bool(_BLANK.fullmatch(text.lower())) and text not in ("Na", "Nan", "Nat")


def is_missing_number(cell: str) -> bool:
    """Whether a cell stands for a missing value in a column of numbers."""
    text = tidied(cell).lower()
    return text in _NO_NUMBER or bool(_BLANK.fullmatch(text))


def is_nearly_a_number(cell: str) -> bool:
    """Such as <0.5, 12* or 1O: a measurement gone wrong, and no heading or label."""
    return bool(_NEARLY_A_NUMBER.fullmatch(tidied(cell)[:_LONGEST_NUMBER]))


def as_number(cell: str, decimal: str) -> float | None:
    """The value of a cell that holds a number and nothing else."""
    text = cell.strip() if cell.isascii() else _trimmed(cell).translate(_TO_ASCII)
    if not _PATTERNS[decimal].fullmatch(text):
        return None
    digits = re.sub(rf"[^-+\deE{decimal}{TRUE_POINT}]", "", text)
    return float(digits.replace(",", ".").replace(TRUE_POINT, "."))


def as_amount(cell: str, decimal: str) -> tuple[float, str] | None:
    """A number, and the percent or currency sign that it bears, if any."""
    number = as_number(cell, decimal)
    if number is not None:
        return number, ""
    found = len(cell) < _LONGEST_NUMBER and _AMOUNT.fullmatch(_trimmed(cell).replace("−", "-"))
    if not found or bool(found["before"]) == bool(found["after"]):
        return None
    # Accountants put a loss in brackets, and write a dash for nothing.
    brackets = bool(found["open"]) + bool(found["inner"])
    number = 0.0 if found["digits"] == "-" else as_number(found["digits"], decimal)
    if number is None or brackets != bool(found["close"]):
        return None
    is_negative = brackets or found["minus"] == "-"
    return -number if is_negative else number, found["before"] or found["after"]


@lru_cache(maxsize=16384)
def readings(cell: str) -> dict[str, float]:
    """The number that a cell holds under each decimal mark that fits it."""
    found = {mark: amount for mark in ".," if (amount := as_amount(cell, mark))}
    # Dollars and pounds are written with a decimal point, so $1,200 is not in doubt.
    if len(found) == 2 and found["."][1] in ("$", "£") and found["."] != found[","]:
        del found[","]
    return {mark: number for mark, (number, _) in found.items()}


def split_unit(cell: str) -> tuple[str, str]:
    """The number and the unit of a cell such as 61 kg. Any other cell has no unit."""
    found = _NUMBER_AND_UNIT.fullmatch(tidied(cell)[:_LONGEST_NUMBER])
    if not found or readings(cell) or not readings(found[1]):
        return cell, ""
    return found[1], found[2]


def sign_of(cell: str) -> str:
    """The percent or currency sign of a number."""
    amount = as_amount(cell, ".") or as_amount(cell, ",")
    return amount[1] if amount else ""


def is_word(cell: str) -> bool:
    """Whether a cell is neither a number nor a missing value."""
    return not is_missing_number(cell) and not readings(cell)


def last_place(cell: str, decimal: str) -> float:
    """What one unit of a number's last written digit is worth."""
    decimals = re.search(rf"[{decimal}{TRUE_POINT}](\d+)", cell)
    exponent = re.search(r"\d[eE]([-+]?\d{1,3})", cell)
    power = (int(exponent[1]) if exponent else 0) - (len(decimals[1]) if decimals else 0)
    return 10.0 ** max(-300, min(power, 300))
