"""What the reader tells the user about a file."""

from collections.abc import Iterable, Sequence
from itertools import islice

_MOST_LISTED = 8


class TableError(ValueError):
    """A table cannot be read. The message names the place and the cause."""


class Messages:
    """The notes and warnings about one table, each said once."""

    def __init__(self, source: str) -> None:
        self.source = source
        # All that was left out or assumed, the warnings included.
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def note(self, text: str) -> None:
        """Add to the line that says how the file was read."""
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        """Add a warning, which is also kept among the notes."""
        if text not in self.warnings:
            self.note(text)
            self.warnings.append(text)

    def say(self, text: str, is_doubt: bool, advice: str) -> None:
        """A note, or for a doubt a warning that also says how to settle it."""
        return self.warn(f"{text}; {advice}") if is_doubt else self.note(text)

    def error(self, cause: str, row: int | None = None, column: str = "") -> TableError:
        """An error that names the file, and the row and the column if they are given."""
        place = [self.source, f"row {row}" if row else "", f"column {column}" if column else ""]
        return TableError(f"{', '.join(filter(None, place))}: {cause}")


def counted(count: int, thing: str) -> str:
    """Such as "1 row" or "3 rows"."""
    return f"1 {thing}" if count == 1 else f"{count} {thing}s"


def listed(items: Iterable[object]) -> str:
    """The first few items, with commas between them."""
    texts = [str(item) for item in islice(items, _MOST_LISTED + 1)]
    return ", ".join([*texts[:-1], "..."] if len(texts) > _MOST_LISTED else texts)


def rows_named(rows: Sequence[int]) -> str:
    """Such as "row 4", "rows 4, 9" or "rows 4-9"."""
    if len(rows) > 2 and rows[-1] - rows[0] == len(rows) - 1:
        return f"rows {rows[0]}-{rows[-1]}"
    return f"rows {listed(rows)}" if len(rows) > 1 else f"row {rows[0]}"
