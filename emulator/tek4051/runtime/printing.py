"""PRINT without a format: zones, separators and whole arrays."""

from collections.abc import Callable, Iterable

from ..language.numbers import format_number
from .errors import unset
from .variables import Cells, Value

_ZONE, _WIDTH = 18, 72


class Printer:
    """Writes text and counts columns. The count starts afresh with each statement."""

    def __init__(self, write: Callable[[str], None], short: bool = False) -> None:
        self.short = short
        self._write = write
        self.column = 0

    def put(self, text: str) -> None:
        """Write text. Control characters take no column."""
        self._write(text)
        if not text.isprintable():
            if "\r" in text:
                self.column, text = 0, text.rpartition("\r")[2]
            self.column += sum(character >= " " for character in text)
        else:
            self.column += len(text)

    def next_zone(self) -> None:
        """Move to the next print zone, as a comma does."""
        padding = -self.column % _ZONE
        self.put("\r" if self.column + padding >= _WIDTH else " " * padding)

    def put_array(self, cells: Cells, compact: bool, lead: str) -> None:
        """Write an array row by row, with `lead` before each number."""
        self.put("\r\r")
        for row in cells.reshape(-1, cells.shape[-1]):
            for index, value in enumerate(row.tolist()):
                if value != value:
                    raise unset("an element of the array")
                if index and not compact:
                    self.next_zone()
                self.put(lead + format_number(value, self.short))
            self.put("\r\r")


def print_items(
    write: Callable[[str], None], items: Iterable[tuple[Value, str]], short: bool = False
) -> None:
    """Print values, each with the separator that follows it ('' for none)."""
    printer = Printer(write, short)
    previous: Value | None = None
    before = ""
    for value, after in items:
        joined = before == ";" and isinstance(previous, str | float)
        lead = "" if joined and isinstance(previous, str) else " "
        if not isinstance(value, str | float):
            printer.put_array(value, joined or after == ";", " " if after == ";" else lead)
        else:
            if before == ",":
                printer.next_zone()
            printer.put(value if isinstance(value, str) else lead + format_number(value, short))
        previous, before = value, after
    if before != ";" or not isinstance(previous, str | float):
        printer.put("\r")
