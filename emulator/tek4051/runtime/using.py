"""PRINT USING. The format is obeyed as it is read, so an error follows what came before it."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from ..language.numbers import SIGNIFICANT_DIGITS, decimal_digits, shortened
from .errors import BasicError, unset
from .printing import Printer
from .variables import Value

_LARGEST_COUNT, _DEEPEST_GROUP, _MOST_FIELDS = 255, 4, 2_000_000
_FIELD = re.compile(
    r"(?P<marks>[-+$C ]*)(?P<free>F?) *(?P<count>\d*) *"
    r'(?P<letter>"[^"]*"|D(?: *\.(?:(?P<decimals>\d*|F)D)?)?|.|$)',
    re.IGNORECASE | re.DOTALL | re.ASCII,
)


def print_using(
    write: Callable[[str], None], image: str, items: Iterable[Value], short: bool = False
) -> None:
    """Print values in a format. An array gives its elements row by row."""
    if not image.strip():
        raise BasicError(71)
    _Formatter(Printer(write, short), image, _one_by_one(items)).run()


def _one_by_one(items: Iterable[Value]) -> Iterator[float | str]:
    for item in items:
        for value in [item] if isinstance(item, str | float) else item.ravel().tolist():
            if value != value:
                raise unset("an element of the array")
            yield value


def _count(digits: str) -> int:
    if not 1 <= int(digits[:9] or 1) <= _LARGEST_COUNT:
        raise BasicError(74)
    return int(digits[:9] or 1)


class _Number(NamedTuple):
    value: float
    digits: str
    exponent: int


class _Formatter:
    def __init__(self, printer: Printer, image: str, values: Iterator[float | str]) -> None:
        self.printer = printer
        self.image = image.rstrip(" ")
        self.values = values
        self.position = 0
        self.groups: list[list[int]] = []
        self.ending = "\r"

    def run(self) -> None:
        for _ in range(_MOST_FIELDS):
            if self.position >= len(self.image):
                break
            field = _FIELD.match(self.image, self.position)
            assert field
            self.position = field.end()
            self._obey(field)
        else:
            raise BasicError(74, f"the format repeats to more than {_MOST_FIELDS} fields")
        if self.groups:
            raise BasicError(76)
        if next(self.values, None) is not None:
            raise BasicError(72)
        self.printer.put(self.ending)

    def _obey(self, field: re.Match[str]) -> None:
        marks = field["marks"].replace(" ", "").upper()
        letter, free = field["letter"][:1].upper(), bool(field["free"])
        count = _count(field["count"])
        if field["count"] and (letter.isdigit() or not letter):
            raise BasicError(74)
        if not letter and free:
            raise BasicError(72)
        allowed = {"D": r"\$?[-+]?C?", "E": r"\+?"}.get(letter, "")
        if not re.fullmatch(allowed, marks) or (letter and letter in "+-$CF"):
            raise BasicError(77)
        if free and (field["count"] or letter not in "ADE"):
            raise BasicError(77)
        if letter == "A":
            text = self._take(str)
            self.printer.put(text if free else _fitted(text.ljust(count), count))
        elif letter == "D":
            decimals = field["decimals"]
            if decimals is None:
                places: int | None = 0
            else:
                places = None if decimals.upper() == "F" else _count(decimals)
            width = None if free else count
            self.printer.put(_fixed(self._number(), marks, width, "." in field["letter"], places))
        elif letter == "E":
            if count > 11:
                raise BasicError(74)
            self.printer.put(_scientific(self._number(), marks, None if free else count))
        else:
            self._lay_out(field["letter"], count, bool(field["count"]))

    def _take(self, kind: type) -> Any:
        value = next(self.values, None)
        if value is None:
            raise BasicError(75)
        if not isinstance(value, kind):
            raise BasicError(81)
        return value

    def _number(self) -> _Number:
        value = self._take(float)
        return _Number(value, *decimal_digits(value, self.printer.short))

    def _lay_out(self, word: str, count: int, counted: bool) -> None:
        match word.upper():
            case "X" | "/" | "L" | "P" as letter:
                self.printer.put({"X": " ", "/": "\r", "L": "\n", "P": "\f"}[letter] * count)
            case "T":
                if count - 1 < self.printer.column:
                    raise BasicError(82)
                self.printer.put(" " * (count - 1 - self.printer.column))
            case "S":
                if counted or self.position < len(self.image):
                    raise BasicError(77 if counted else 78)
                self.ending = ""
            case "(":
                if len(self.groups) == _DEEPEST_GROUP:
                    raise BasicError(76)
                self.groups.append([self.position, count])
            case ")":
                self._close_group()
            case ",":
                if counted:
                    raise BasicError(79)
            case '"':
                self.printer.put(self.image[self.position :])
                raise BasicError(70)
            case _ if word[0] == '"':
                self.printer.put(word[1:-1] * count)
            case _:
                raise BasicError(80 if word == "." else 73)

    def _close_group(self) -> None:
        if not self.groups:
            raise BasicError(76)
        self.groups[-1][1] -= 1
        if self.groups[-1][1]:
            self.position = self.groups[-1][0]
        else:
            self.groups.pop()


def _fitted(text: str, width: int) -> str:
    if len(text) > width:
        raise BasicError(87)
    return text.rjust(width)


def _fixed(number: _Number, marks: str, width: int | None, point: bool, places: int | None) -> str:
    """A D field. A width or a count of places is None where the format has F for it."""
    value, digits, exponent = number
    if places is None or exponent + 1 + places >= SIGNIFICANT_DIGITS:
        digits, exponent = shortened(digits, exponent, SIGNIFICANT_DIGITS)
    if places is None:
        places = max(len(digits.rstrip("0")) - 1 - exponent, 0)
    kept = exponent + 1 + places
    if kept > 0:
        scaled = (int(digits.ljust(kept + 1, "0")[: kept + 1]) + 5) // 10
    else:
        # With no digit in the field, the firmware takes 0.5 up but 0.05 down.
        scaled = int(kept == 0 and (digits > "500000000000" or (digits[0] == "5" and not places)))
    units, fraction = divmod(scaled, 10**places)
    signed = "+" in marks or "-" in marks
    sign = " " if signed else ""
    if scaled and (value < 0 or "+" in marks):
        sign = "-" if value < 0 else "+"
    currency = "$" if "$" in marks else ""
    text = currency + sign + (f"{units:,}" if "C" in marks else str(units))
    if width is not None:
        text = _fitted(text, width + signed + len(currency))
    return text + ("." if point else "") + (str(fraction).zfill(places) if places else "")


def _scientific(number: _Number, marks: str, places: int | None) -> str:
    """An E field."""
    value, digits, exponent = number
    digits, exponent = shortened(digits, exponent, 10 if places is None else places + 1)
    fraction = digits[1:] if places else digits[1:].rstrip("0") or "0"
    sign = "-" if value < 0 else "+" if marks and value else " "
    return f"{sign}{digits[0]}.{fraction}E{exponent:+04d}"
