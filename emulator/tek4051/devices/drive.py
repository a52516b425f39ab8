"""A tape drive. What is written stays in the drive until the file is closed or flushed."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..cartridge import binary
from ..cartridge.base import (
    HIGHEST_FILE,
    LARGEST_FILE,
    SHORTEST_FILE,
    Cartridge,
    CartridgeError,
    Changes,
    TapeFile,
    whole_records,
)
from ..cartridge.notices import Notifier
from ..host.text import to_ascii
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from . import bus
from .open_file import EMPTY, OpenFile
from .write_queue import WriteQueue

_READ_AS_BYTES = (bus.PRINT, bus.INPUT, bus.READ, bus.OLD, bus.BINARY_PROGRAM)


@contextmanager
def as_error(number: int) -> Iterator[None]:
    """Turn a failure of the cartridge into the BASIC error of this number."""
    try:
        yield
    except CartridgeError as error:
        raise BasicError(number, str(error)) from None


class Drive(bus.Device):
    """The internal drive writes only in marked files. The external one makes files as needed.

    `notifier` hears what each cartridge has to say about its journal or its stored changes.
    """

    keeps_programs = True
    streams = (bus.INPUT, bus.PRINT)

    def __init__(self, needs_marking: bool = True, notifier: Notifier | None = None) -> None:
        self._notifier = notifier
        self._needs_marking = needs_marking
        self.cartridge: Cartridge | None = None
        # Counts every use, for the I/O lamp.
        self.operations = 0
        self._writes = WriteQueue()
        self._current: OpenFile | None = None
        # Where MARK would start. None until FIND has said.
        self._place: int | None = None
        self._secret_next = self._headers_readable = self._header_due = False

    def insert(self, cartridge: Cartridge | None) -> None:
        """Put a cartridge in, or with None take it out."""
        self._close_file()
        if self.cartridge:
            self.cartridge.checkpoint()
        self._report_notices()
        self.cartridge, self._place, self.offered = cartridge, None, 0
        self._report_notices()

    def _report_notices(self) -> None:
        if self.cartridge and self._notifier:
            self._notifier.report(self.cartridge)

    def _loaded(self) -> Cartridge:
        self.operations += 1
        if self.cartridge is None:
            raise BasicError(57)
        return self.cartridge

    def _reloaded(self) -> Cartridge:
        cartridge = self._loaded()
        self._close_file()
        with as_error(53):
            cartridge.reload()
        self._report_notices()
        return cartridge

    def _writable(self) -> Cartridge:
        if self._loaded().protected:
            raise BasicError(56)
        return self._loaded()

    def _change(self, changes: Changes, seen: Changes) -> None:
        with as_error(54):
            self._writable().change(changes, seen)
        self._writes.drop(self._loaded(), changes)
        self._report_notices()

    def _queue_written_file(self) -> None:
        current = self._current
        if current and current.written:
            file = current.contents()
            self._writes.add(self._loaded(), current.number, file, current.stored)
            current.file, current.stored, current.written = file, file, False

    def _close_file(self, insist: bool = False) -> None:
        self._queue_written_file()
        self._current, self._header_due = None, False
        self._store(insist)

    def _store(self, insist: bool = False) -> None:
        self._writes.store(insist)
        self._report_notices()

    def flush(self) -> None:
        self._queue_written_file()
        try:
            self._writes.store()
        finally:
            if self.cartridge:
                self.cartridge.checkpoint_if_due()
            self._report_notices()

    def release(self) -> None:
        self._close_file(insist=True)

    def close(self) -> None:
        self._queue_written_file()
        self._current = None
        try:
            self._writes.store_or_rescue()
        finally:
            if self.cartridge:
                self.cartridge.checkpoint()
            self._report_notices()

    def readiness(self) -> int:
        return 0 if self.cartridge is None else 1 if self.cartridge.protected else 2

    def keep_next_secret(self) -> None:
        self._secret_next = True

    def find(self, number: int) -> None:
        """Open a file. 0 is the start of the tape."""
        cartridge = self._reloaded()
        if number:
            stored = self._writes.latest(cartridge, number)
            blank = not self._needs_marking or (number == 1 and not cartridge.files)
            if not 1 <= number <= HIGHEST_FILE or not (stored or blank):
                raise BasicError(52, f"the tape has no file {number}")
            unwritten = TapeFile("LAST" if self._needs_marking else "NEW")
            self._current = OpenFile(number, stored, unwritten)
            self._header_due = self._headers_readable
        self._place = number

    def mark(self, count: int, size: int) -> None:
        """Lay out NEW files and a LAST one from the place found, erasing all that follows."""
        files = self._reloaded().files
        first = self._place or 1
        if count < 0 or first + count > HIGHEST_FILE or not 0 <= size <= LARGEST_FILE:
            raise BasicError(13, "MARK takes a number of files and their size in bytes")
        self._writable()
        if self._place is None and any(file.in_use for file in files.values()):
            self._mark_without_find()
            return
        dropped = [number for number in files if number >= first]
        self._lay_out(first, count, max(whole_records(size), SHORTEST_FILE), dropped)

    def _mark_without_find(self) -> None:
        raise BasicError(55, "MARK would erase the whole tape; FIND says where it is to start")

    def _lay_out(self, first: int, count: int, size: int, dropped: list[int]) -> None:
        changes: dict[int, TapeFile | None] = dict.fromkeys(dropped)
        changes |= dict.fromkeys(range(first, first + count), TapeFile(marked=size))
        self._change(changes | {first + count: TapeFile("LAST")}, self._loaded().files)
        self._place = first + count

    def kill(self, number: int) -> None:
        """Make a file NEW again. It keeps its room."""
        cartridge = self._reloaded()
        file = self._writes.latest(cartridge, number)
        if file is None or file.kind == "LAST":
            raise BasicError(52, f"the tape has no file {number}")
        self._change({number: TapeFile(marked=file.marked)}, cartridge.files)

    def headers(self) -> list[str]:
        return [file.header(number) for number, file in self._reloaded().files.items()]

    def _open(self) -> OpenFile:
        self._loaded()
        if self._current is None:
            raise BasicError(55, "no tape file is open; FIND one first")
        return self._current

    def next_kind(self) -> tuple[int, int]:
        return self._current.next_kind() if self._current else (EMPTY, 0)

    def _put(self, kind: str, usage: str, data: bytes) -> None:
        current = self._open()
        self._writable()
        if self._header_due:
            raise BasicError(55, "file headers cannot be rewritten")
        if current.file.kind == "LAST" and self._needs_marking:
            raise BasicError(55, "this is the LAST file; MARK makes room for new ones")
        marked = current.file.marked if self._needs_marking else 0
        current.put(kind, usage, data, marked or LARGEST_FILE)

    def _save(self, kind: str, program: bytes) -> None:
        current = self._open()
        current.position = 0
        self._put(kind, "PROG", program)
        current.file = current.file._replace(secret=self._secret_next)
        self._secret_next = False
        self._close_file()

    def send(self, secondary: int, text: str) -> None:
        if secondary in (bus.PRINT, bus.LIST):
            self._put("ASCII", "DATA", text.encode("latin-1", "replace"))
        elif secondary == bus.SAVE:
            self._save("ASCII", text.encode("latin-1", "replace"))
        elif secondary == bus.CLOSE:
            self._close_file(insist=True)
        elif secondary == bus.SECRET:
            self._secret_next = True
        elif secondary == bus.FOLDER:
            self._enter_folder(text.strip())
        else:
            self._command(secondary, [whole(number) for number in bus.numbers_in(text)])

    def _enter_folder(self, name: str) -> None:
        with as_error(53):
            folder = self._loaded().folder(name)
        if folder is None:
            raise BasicError(52, f"the mounted tape has no folder {name!r}")
        self.insert(folder)

    def _command(self, secondary: int, numbers: list[int]) -> None:
        self._loaded()
        match secondary, numbers:
            case bus.FIND, [number, *_]:
                self.find(number)
            case bus.KILL, [number, *_]:
                self.kill(number)
            case bus.MARK, [count, size, *_]:
                self.mark(count, size)
            case bus.STATE, _:
                self._headers_readable = bool(numbers[2:] and numbers[2])
            case _:
                raise BasicError(67)

    def write(self, item: float | str) -> None:
        if isinstance(item, str) and len(item) > binary.LONGEST_STRING:
            raise BasicError(
                62, f"a binary string holds {binary.LONGEST_STRING} characters at most"
            )
        self._put("BINARY", "DATA", binary.encode(item))

    def save_binary_program(self, data: bytes) -> None:
        self._save("BINARY", data)

    def listen(self, secondary: int, data: bytes) -> None:
        if secondary == bus.WRITE:
            self._put("BINARY", "DATA", data)
        elif secondary == bus.BINARY_PROGRAM:
            self.save_binary_program(data)
        else:
            super().listen(secondary, data)

    def holds_binary_program(self) -> bool:
        """Whether the open file is one for BOLD rather than OLD."""
        return self._current is not None and self._current.holds == ("BINARY", "PROG")

    def program(self) -> tuple[str, str, bool]:
        current = self._open()
        if current.stored is None and not current.written:
            raise BasicError(59, f"{self._loaded().name} has no file {current.number}")
        if current.file.kind != "ASCII":
            cause = 'CALL "BOLD" loads it' if self.holds_binary_program() else "no program"
            raise BasicError(59, f"file {current.number} is {current.file.kind}: {cause}")
        name, data, secret = self._rest_of(current)
        return name, data.decode("latin-1").partition("\xff")[0], secret

    def binary_program(self) -> tuple[str, bytes, bool]:
        current = self._open()
        if not self.holds_binary_program():
            raise BasicError(55, f"file {current.number} is not a binary program")
        return self._rest_of(current)

    def _rest_of(self, current: OpenFile) -> tuple[str, bytes, bool]:
        self._close_file()
        return f"{self._loaded().name} file {current.number}", current.ahead(), current.file.secret

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        if secondary == bus.TYPE:
            return "{},{}".format(*self.next_kind())
        if secondary in (bus.STATE, bus.ERROR):
            return "0"
        if secondary == bus.FOLDER:
            return to_ascii(self._loaded().name.replace("\\", "/").rpartition("/")[2])
        if secondary == bus.LIST:
            return self._file_name()
        current = self._open()
        if secondary not in self.streams:
            raise BasicError(67)
        if self._header_due:
            self._header_due = False
            return current.tape_header()
        return current.record(delimiters)

    def _file_name(self) -> str:
        current = self._open()
        # Past the highest file a Flash Drive program expects to meet a LAST one.
        ended = current.number > max(self._loaded().files, default=0)
        shown = current.stored or (TapeFile("LAST") if ended else None)
        return shown.header(current.number) if shown else ""

    def read(self) -> float | str:
        return self._open().item()

    def characters(self, most: int) -> str:
        current = self._open()
        current.expect("ASCII")
        return current.take(len(current.ahead(most).partition(b"\xff")[0])).decode("latin-1")

    def talk(self, secondary: int) -> tuple[bytes, bool]:
        if secondary not in _READ_AS_BYTES:
            return super().talk(secondary)
        self._loaded()
        byte = self._current.take(1) if self._current else b""
        return (byte, False) if byte else bus.NOTHING
