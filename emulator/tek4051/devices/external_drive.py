"""The drive at address 5. With a Flash Drive's folder in it, it behaves as that drive does.

A Flash Drive cannot stop a program. It notes an error of its own, and carries on.
"""

import re
from collections.abc import Callable

from ..cartridge.base import (
    HIGHEST_FILE,
    HIGHEST_ON_A_CARD,
    LARGEST_FILE,
    RECORD_BYTES,
    TapeFile,
    parse_name,
)
from ..cartridge.flash_drive import FlashDrive
from ..cartridge.notices import Notifier
from ..host.text import to_ascii
from ..runtime.errors import BasicError
from . import bus
from .drive import Drive, as_error
from .gamepad import Gamepad
from .open_file import ASCII, EMPTY

# What INPUT @5,30 gives.
_NO_SUCH_FILE, _NO_SUCH_FOLDER, _ILLEGAL_ACCESS, _READ_ERROR = 2, 3, 4, 6
# What a 4924 gives there, and in answer to POLL, at the end of a file.
_END_OF_FILE, _REQUESTING_AT_END = 12, 65
_COPIED = re.compile(rb"[^\r\x80]*[\r\x80]?")


class ExternalDrive(Drive):
    """`explain` hears why a statement was ignored."""

    def __init__(
        self,
        explain: Callable[[str], object],
        address: int = bus.EXTERNAL_DRIVE,
        notifier: Notifier | None = None,
    ) -> None:
        super().__init__(needs_marking=False, notifier=notifier or Notifier(explain))
        # Any thread may replace it.
        self.gamepad = Gamepad()
        self.gamepad_reads = 0
        self._explain, self._explained = explain, ""
        self._address, self._error = address, 0
        self._requesting = self._at_end = False

    @property
    def _card(self) -> FlashDrive | None:
        return self.cartridge if isinstance(self.cartridge, FlashDrive) else None

    def report_end_of_file(self) -> None:
        """Ask for service, as a 4924 does, until it is polled and its error is read."""
        self._requesting = self._at_end = True

    def status_byte(self) -> int:
        requesting, self._requesting = self._requesting, False
        return _REQUESTING_AT_END if requesting else 0

    def _decline(self, why: str, error: int = 0) -> None:
        self._error = error or self._error
        # A program may try again and again.
        if why != self._explained:
            self._explain(f"The drive at {self._address} did nothing: {why}")
        self._explained = why

    def _close_file(self, insist: bool = False) -> None:
        self._place = None if self._current else self._place
        super()._close_file(insist)

    def release(self) -> None:
        # It keeps its place when a program ends.
        self._explained = ""
        self._queue_written_file()
        self._store(insist=True)

    def find(self, number: int) -> None:
        if self._card and not 1 <= number <= HIGHEST_FILE:
            self._reloaded()
        else:
            super().find(number)
        if self._card and not (self._current and self._current.stored):
            self._error = _NO_SUCH_FILE

    def mark(self, count: int, size: int) -> None:
        self._queue_written_file()
        found = self._current
        first = found.number if found else self._place
        files = self._reloaded().files
        if not self._card:
            self._place = first
            super().mark(count, size)
        elif files and not (found and found.stored):
            self._mark_without_find()
        else:
            first = found.number if found and files else 1
            last = next((n for n in files if files[n].kind == "LAST"), 0)
            count = max(0, min(count, HIGHEST_ON_A_CARD - 1 - first))
            dropped = [number for number in files if first <= number <= last]
            self._lay_out(first, count, max(0, min(size, LARGEST_FILE)), dropped)

    def _mark_without_find(self) -> None:
        self._decline("MARK needs a FIND just before it, to say where it starts", _ILLEGAL_ACCESS)

    def kill(self, number: int) -> None:
        if not self._card:
            super().kill(number)
        elif (file := self._writes.latest(self._reloaded(), number)) is None:
            self._error = _NO_SUCH_FILE
        elif file.kind != "LAST":
            self._change({number: TapeFile()}, self._loaded().files)

    def _enter_folder(self, name: str) -> None:
        if not (card := self._card):
            super()._enter_folder(name)
        elif name:
            with as_error(53):
                folder = card.folder(name.replace("\\", "/"))
            self.insert(folder or card)
            if folder is None:
                self._decline(f"it has no folder {name!r}, and stays in this one", _NO_SUCH_FOLDER)

    def _takes(self, kind: str, usage: str) -> bool:
        """A Flash Drive writes in a NEW file, or over one of the same sort."""
        self._loaded()
        if self._current is None:
            self._decline("no file is open for writing; FIND one first")
            return False
        file = self._current.file
        if file.kind == "NEW" or (file.kind, file.usage == "PROG") == (kind, usage == "PROG"):
            return True
        holds = " ".join(self._current.holds).strip()
        error = _READ_ERROR if (kind, usage) == ("BINARY", "PROG") else 0
        self._decline(f"file {self._current.number} is {holds}, not NEW or {kind} {usage}", error)
        return False

    def _put(self, kind: str, usage: str, data: bytes) -> None:
        if not self._card:
            super()._put(kind, usage, data)
        elif self._takes(kind, usage):
            current = self._open()
            super()._put(kind, usage if current.is_empty else current.file.usage, data)

    def _save(self, kind: str, program: bytes) -> None:
        self.keeps_programs = not self._card or self._takes(kind, "PROG")
        if self.keeps_programs:
            number = self._open().number
            super()._save(kind, program)
            if self._card:
                # It leaves the file open, for a program to name it.
                self.find(number)

    def send(self, secondary: int, text: str) -> None:
        # LIST shares its secondary address with renaming, and ends with an empty line.
        is_listing = text.replace("\r\n", "\r")[-2:] in ("\r", "\r\r")
        if secondary == bus.LIST and (self._card or not is_listing or not text.strip()):
            self._rename(text.rstrip("\r\n"))
        else:
            super().send(secondary, text)

    def _rename(self, name: str) -> None:
        cartridge = self._writable()
        self._queue_written_file()
        self._store(insist=True)
        current, named = self._current, parse_name(name.strip())
        if current is None or current.stored is None:
            self._decline("no file is open to be renamed; FIND one first", _ILLEGAL_ACCESS)
        elif named is None:
            self._decline(f"{name[:46]!r} is not a file's name", _ILLEGAL_ACCESS)
        elif named.number != current.number and named.number in cartridge.files:
            self._decline(f"there is a file {named.number} already", _ILLEGAL_ACCESS)
        else:
            old = current.stored
            secret = old.secret and named.file.in_use
            file = named.file._replace(data=old.data, marked=old.marked, secret=secret)
            self._change({current.number: None, named.number: file}, {current.number: old})
            current.number, current.file, current.stored = named.number, file, file

    def _holds(self, kind: str, program: bool | None = None) -> bool:
        self._loaded()
        found, usage = self._current.holds if self._current else ("", "")
        return found == kind and program in (None, usage == "PROG")

    def program(self) -> tuple[str, str, bool]:
        if self._card and not self._holds("ASCII", program=True):
            self._error = _READ_ERROR
            if self._current is None:
                raise BasicError(59, "no file is open; FIND one first")
            if self._current.file.kind == "ASCII":
                raise BasicError(59, f"file {self._current.number} is data, not a program")
        return super().program()

    def binary_program(self) -> tuple[str, bytes, bool]:
        if self._card and not self.holds_binary_program():
            self._error = _READ_ERROR
        return super().binary_program()

    def next_kind(self) -> tuple[int, int]:
        if self._card and not self._holds("BINARY", program=False):
            return ASCII if self._holds("ASCII", program=False) else EMPTY, 0
        return super().next_kind()

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        if secondary == bus.GAMEPAD:
            self.gamepad_reads += 1
            return self.gamepad.reading()
        if secondary == bus.ERROR and self._at_end:
            self._requesting = self._at_end = False
            return str(_END_OF_FILE)
        if secondary == bus.COPY:
            text = self._copied().decode("latin-1").partition(delimiters.file)[0]
            return text.removesuffix(delimiters.record)
        if card := self._card:
            if secondary == bus.ERROR:
                return str(self._error)
            if secondary == bus.FOLDER:
                return f"/{to_ascii(card.label)}/"
            if secondary in self.streams and not self._holds("ASCII"):
                self._error = _NO_SUCH_FILE
                raise bus.NothingSent
        return super().receive(secondary, delimiters)

    def _file_name(self) -> str:
        self._loaded()
        current, card = self._current, self._card
        if current is None:
            return ""
        if not card:
            return super()._file_name()
        if current.written or current.stored not in (None, card.files.get(current.number)):
            return current.contents().header(current.number)
        if current.stored:
            return to_ascii(card.file_name(current.number))
        # A directory program would never end in a folder with no LAST file.
        past_all = current.number > max(HIGHEST_ON_A_CARD, *card.files, 0)
        return TapeFile("LAST").header(current.number) if past_all else ""

    def read(self) -> float | str:
        if self._card and not self._holds("BINARY", program=False):
            raise BasicError(63, f"READ needs binary data, and {self._what_is_open(self._card)}")
        return super().read()

    def _what_is_open(self, card: FlashDrive) -> str:
        if (current := self._current) is None:
            return "no file is open; FIND one first"
        if current.stored is None and not current.written:
            return f"the folder {card.label} has no file {current.number}"
        return f"file {current.number} is {' '.join(current.holds).strip()}"

    def _copied(self) -> bytes:
        """The next bytes of any kind of file: a record's worth, or up to a CR or an 80."""
        self._loaded()
        if self._current and (piece := _COPIED.match(self._current.ahead(RECORD_BYTES))):
            return self._current.take(piece.end())
        return b""

    def talk(self, secondary: int) -> tuple[bytes, bool]:
        if secondary != bus.COPY:
            return super().talk(secondary)
        return (piece, True) if (piece := self._copied()) else bus.NOTHING
