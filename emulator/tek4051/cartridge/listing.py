"""BASIC listings in every spelling they are saved in."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..host.file_kinds import first_lines, format_name, share_of_basic
from ..host.file_kinds import is_binary_program as is_binary_program
from ..host.reading import read_limited
from ..host.text import CURLY_QUOTES, decode, to_ascii
from ..language.nodes import Statement
from ..language.parser import BasicSyntaxError, parse_line
from ..models import TEK_4051, Model
from .base import parse_name
from .repair import LINE_NUMBER, Rows, repair

_SPELLED_CONTROL = re.compile(r"([@-_])\x08_|~([@-_])~")
# Below this, a file is refused whole. It is low because a capture can be mostly noise.
_LEAST_SHARE_OF_BASIC = 0.1
_FEW_LINES = 5


class Rejection(NamedTuple):
    """A line that the 4051 refuses. `row` counts the lines of the file."""

    row: int
    column: int
    cause: str
    text: str

    def describe(self, source: str) -> str:
        """As `file:row:column: cause`."""
        return f"{source}:{self.row}:{self.column}: {self.cause}"


class ListingError(Exception):
    """A listing has lines that the 4051 rejects."""

    def __init__(self, source: str, rejections: list[Rejection]) -> None:
        # The lines of a later model have one cure, so the first stands for them all.
        repeats = [each for each in rejections if "--model" in each.cause][1:]
        left_out = set(repeats)
        lines = [each.describe(source) for each in rejections if each not in left_out]
        if repeats:
            lines.append(f"{source}: {len(repeats)} more of its lines need that model")
        super().__init__("\n".join(lines))
        self.rejections = rejections


class Listing(NamedTuple):
    """A program as it was read: its good lines, and the others."""

    source: str
    lines: list[tuple[int, Statement]]
    rejections: list[Rejection]

    @property
    def error(self) -> ListingError | None:
        """The error to raise, if any line was rejected."""
        return ListingError(self.source, self.rejections) if self.rejections else None

    def whole(self) -> list[tuple[int, Statement]]:
        """The lines, if none was rejected."""
        if error := self.error:
            raise error
        return self.lines


# Hears what was repaired in a listing.
Tell = Callable[[str], object]


def ignore(note: str) -> None:
    """A `Tell` for callers that want no notes."""
    pass


def read_listing(path: str | Path, model: Model = TEK_4051, tell: Tell = ignore) -> Listing:
    """Read a listing or a binary program. Any other file gets one rejection, which says so."""
    data, named = read_limited(path), parse_name(Path(path).name)
    if named and (named.file.kind, named.file.usage) == ("BINARY", "PROG"):
        return binary_listing(data, str(path), model)
    if cause := _why_no_listing(data, Path(path)):
        return Listing(str(path), [], [Rejection(1, 1, cause, "")])
    return listing_from(data, str(path), model, tell)


def _why_no_listing(data: bytes, path: Path) -> str | None:
    if kind := format_name(data):
        is_tape = kind == "a cartridge" or path.suffix.lower() == ".zip"
        advice = "; give it to --tape, or to `tek4051 tape list`" if is_tape else ""
        return f"this is {kind}, not a BASIC listing{advice}"
    lines = first_lines(data)
    if not lines or is_binary_program(data) or share_of_basic(lines) >= _LEAST_SHARE_OF_BASIC:
        return None
    # Every keyword of a program can be misspelt, if it is very short. Its name may vouch for it.
    may_be_misspelt = len(lines) <= _FEW_LINES or path.suffix.lower() == ".bas"
    if may_be_misspelt and any(map(LINE_NUMBER.match, lines)):
        return None
    return "this is not a BASIC listing, whose lines each start with a number and a statement"


def listing_from(
    data: bytes | str, source: str, model: Model = TEK_4051, tell: Tell = ignore
) -> Listing:
    """Parse a listing or a binary program that is in memory. `source` names it in messages."""
    if isinstance(data, bytes) and is_binary_program(data):
        return binary_listing(data, source, model)
    rows = listing_lines(data, model, lambda note: tell(f"{source}: {note}"))
    return Listing(source, *parse_listing(rows, model))


def binary_listing(data: bytes, source: str, model: Model = TEK_4051) -> Listing:
    """Parse a binary program. A damaged one gets a single rejection."""
    from ..language.binary_program import DamagedProgram, listing_of

    try:
        return Listing(source, *parse_listing(enumerate(listing_of(data, exact=True), 1), model))
    except DamagedProgram as error:
        return Listing(source, [], [Rejection(1, 1, f"a damaged binary program: {error}", "")])


def split_lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, with its row."""
    return _not_blank(_rows(text))


def tape_lines(text: str, model: Model = TEK_4051, tell: Tell = ignore) -> Rows:
    """The lines of a program on tape, repaired where it is a capture under a tape file's name."""
    rows, notes = repair(_rows(text), lambda line: not parse_listing([(1, line)], model)[1])
    for note in notes:
        tell(note)
    return list(_not_blank(rows))


def _not_blank(rows: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    return ((row, line) for row, line in rows if line.strip(" \t\0\x1a"))


def _rows(text: str) -> Rows:
    """Where lines end in CR, a bare LF is control-J, unless it plainly starts the next line."""
    lines: list[str] = []
    for record in re.split("\r\n?" if "\r" in text else "\n", text):
        lines += _split_at_feeds(record.strip("\n")) if "\n" in record else [record]
    return list(enumerate(lines, 1))


def _split_at_feeds(record: str) -> list[str]:
    lines: list[list[str]] = []
    # What has no number is the rest of a string that a capture split.
    quoted = not LINE_NUMBER.match(record) and record.partition("\n")[0].count('"') % 2 == 1
    for piece in record.split("\n"):
        if not lines or (LINE_NUMBER.match(piece) and not quoted):
            lines.append([])
        lines[-1].append(piece)
        quoted ^= piece.count('"') % 2 == 1
    return ["\n".join(pieces).rstrip("\n") for pieces in lines]


def _tidied(line: str) -> str:
    pieces = line.split('"')
    if len(pieces) % 2 and not line.isascii():
        # Inside a string with straight quotes, curly ones are part of the text.
        pieces[1::2] = [re.sub(f"[{CURLY_QUOTES}]", '""', piece) for piece in pieces[1::2]]
    pieces = to_ascii('"'.join(pieces)).split('"')
    pieces[::2] = [piece.replace("\t", " ") for piece in pieces[::2]]
    return _SPELLED_CONTROL.sub(lambda m: chr(ord(m[1] or m[2]) - 64), '"'.join(pieces))


def listing_lines(
    data: bytes | str, model: Model = TEK_4051, tell: Tell = ignore
) -> list[tuple[int, str]]:
    """The rows of a saved or captured listing, with control characters as themselves."""
    text = decode(data) if isinstance(data, bytes) else data
    rows, notes = repair(
        _rows(text), lambda line: not parse_listing([(1, _tidied(line))], model)[1]
    )
    for note in notes:
        tell(note)
    return [(row, _tidied(line)) for row, line in _not_blank(rows)]


def looks_like_listing(lines: list[str], model: Model = TEK_4051) -> bool:
    """Whether the lines are a listing, and at least half of its first ones load on this model."""
    sample = lines[:50]
    if share_of_basic(sample) <= 0.5:
        return False
    return len(parse_listing(enumerate(sample), model)[1]) * 2 <= len(sample)


def parse_listing(
    rows: Iterable[tuple[int, str]], model: Model = TEK_4051
) -> tuple[list[tuple[int, Statement]], list[Rejection]]:
    """The good lines in numerical order, and the others. A later line replaces an earlier one."""
    lines: dict[int, Statement] = {}
    rejections = []
    for row, text in rows:
        try:
            number, statement = parse_line(text, model)
        except BasicSyntaxError as error:
            rejections.append(Rejection(row, error.column, error.cause, text))
            continue
        if not number:
            rejections.append(
                Rejection(row, 1, "a program line starts with its number, from 1", text)
            )
        elif statement:
            lines[number] = statement
        else:
            lines.pop(number, None)
    return sorted(lines.items()), rejections
