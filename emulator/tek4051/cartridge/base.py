"""A cartridge as numbered files, and the names that the GPIB Flash Drive gives them."""

import re
from collections.abc import Mapping
from contextlib import AbstractContextManager, nullcontext
from typing import NamedTuple

from .notices import Notice

RECORD_BYTES = 256
SHORTEST_FILE = 3 * RECORD_BYTES
HIGHEST_FILE = 9999
HIGHEST_ON_A_CARD = 250
LARGEST_FILE = 256 << 20
LARGEST_CARTRIDGE = 512 << 20
DESCRIPTION_WIDTH = 16

_NAME = re.compile(
    r"(\d{1,4}) +(ASCII|BINARY|NEW|LAST)(?: +(PROG|DATA|TEXT|LOG)\b)?((?: .*?)?)"
    r"(?: +(\d+))?(?: - Copy.*)? *",
    re.ASCII,
)


class CartridgeError(Exception):
    """A cartridge cannot be read or written. The message names it and the cause."""


class Conflict(CartridgeError):
    """Another process wrote the same file first. This version has been stored elsewhere."""


def whole_records(size: int) -> int:
    """The bytes that so many take up on a tape."""
    return -(-size // RECORD_BYTES) * RECORD_BYTES


class TapeFile(NamedTuple):
    """One numbered file. `kind` is ASCII, BINARY, NEW or LAST; `usage` is PROG, DATA and so on."""

    kind: str = "NEW"
    usage: str = ""
    description: str = ""
    data: bytes = b""
    # The room given by MARK. Zero for a file that grows as needed.
    marked: int = 0
    secret: bool = False

    @property
    def in_use(self) -> bool:
        """Whether something has been written in it."""
        return self.kind not in ("NEW", "LAST")

    def header(self, number: int) -> str:
        """The file's name on a Flash Drive, and its line in TLIST."""
        size = len(self.data) or self.marked
        return f"{number:<7}{self.kind:<8}{self.usage:<5}{self.description:<16} {size}"


class Named(NamedTuple):
    """What a Flash Drive's name for a file says. `file` has no data."""

    number: int
    file: TapeFile
    stated_size: int | None


def parse_name(name: str) -> Named | None:
    """Read a name such as "1      ASCII   PROG Menu   812". None, if it is not of that form."""
    found = _NAME.fullmatch(name)
    if not found or int(found[1]) < 1:
        return None
    file = TapeFile(found[2], found[3] or "", safe_description(found[4], 64))
    return Named(int(found[1]), file, int(found[5][:12]) if found[5] else None)


def safe_description(text: str, width: int = DESCRIPTION_WIDTH) -> str:
    """Text that can be part of a file name on any system."""
    return re.sub(r'[^ -~]|[<>:"/\\|?*]', "_", text).strip()[:width].strip()


Changes = Mapping[int, TapeFile | None]


class Cartridge:
    """A cartridge held in memory only."""

    def __init__(
        self, name: str, files: Mapping[int, TapeFile] | None = None, protected: bool = False
    ) -> None:
        self.name = name
        self.files: dict[int, TapeFile] = dict(sorted((files or {}).items()))
        self.protected = protected
        # What a reader had to leave out or choose between.
        self.notes: list[str] = []
        # The names that the files were read under.
        self.names: dict[int, str] = {}
        self._notices: list[Notice] = []

    def take_notices(self) -> list[Notice]:
        """What the user has yet to hear about its side files. A drive passes these on."""
        notices, self._notices = self._notices, []
        return notices

    def reload(self) -> None:
        """Catch up with what other processes have written."""

    def change(self, changes: Changes, seen: Changes) -> None:
        """Store or drop (None) files, which the caller last saw as `seen`."""
        self.files = changed(self.files, changes)

    def write_lock(self) -> AbstractContextManager[None]:
        """While this is held, no other process writes to it."""
        return nullcontext()

    def checkpoint_if_due(self) -> None:
        """The machine is idle, which may be a good time to `checkpoint`."""

    def checkpoint(self) -> None:
        """Merge what was written to its journal, so that its file on disk is whole by itself."""

    def folder(self, name: str) -> "Cartridge | None":
        """Another folder of the same Flash Drive."""
        return None


def changed(files: Mapping[int, TapeFile], changes: Changes) -> dict[int, TapeFile]:
    """`files` is in order, and so is the result. Only a file put between others costs a sort."""
    merged, in_order = dict(files), True
    for number, file in changes.items():
        if file is None:
            merged.pop(number, None)
            continue
        in_order &= number in merged or number > next(reversed(merged), 0)
        merged[number] = file
    return merged if in_order else dict(sorted(merged.items()))
