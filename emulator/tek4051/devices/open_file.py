"""The tape file that a drive has open, and the place in it."""

from ..cartridge import binary
from ..cartridge.base import RECORD_BYTES, TapeFile
from ..cartridge.line_ends import is_from_a_pc, with_returns
from ..runtime.errors import END_OF_FILE, BasicError
from .bus import Delimiters

EMPTY, ASCII = 0, 2
_END_MARK = 0xFF


class OpenFile:
    """`stored` is what the cartridge holds under this number, if anything."""

    def __init__(self, number: int, stored: TapeFile | None, blank: TapeFile) -> None:
        self.number, self.stored = number, stored
        self.file = stored or blank
        data = b"" if self.is_empty else self.file.data
        if self.file.kind == "ASCII" and is_from_a_pc(data):
            data = with_returns(data)
        self._data = bytearray(data)
        self.position = 0
        self.written = False

    @property
    def is_empty(self) -> bool:
        """Whether it is a NEW or a LAST file."""
        return self.file.kind in ("NEW", "LAST")

    @property
    def holds(self) -> tuple[str, str]:
        """Its kind and its use, such as ("ASCII", "PROG")."""
        return self.file.kind, self.file.usage

    def contents(self) -> TapeFile:
        """The file as it would be stored now."""
        return self.file._replace(data=bytes(self._data))

    def put(self, kind: str, usage: str, data: bytes, room: int) -> None:
        """Write here, and end the file."""
        if self.position and self.file.kind != kind:
            raise BasicError(55, f"{kind} data cannot follow {self.file.kind} data in one file")
        if self.position + len(data) > room:
            raise BasicError(END_OF_FILE, f"file {self.number} has room for {room} bytes only")
        if not self.position:
            self.file = self.file._replace(kind=kind, usage=usage, secret=False)
        self.written = True
        self._data[self.position :] = data
        self.position = len(self._data)

    def expect(self, kind: str) -> None:
        """Raise error 55 unless the file is of this kind."""
        if self.file.kind != kind:
            cause = f"file {self.number} is {self.file.kind}, and this reads {kind} data"
            raise BasicError(55, cause)

    def next_kind(self) -> tuple[int, int]:
        """What TYP gives here, and the length of a binary item."""
        if self.is_empty:
            return EMPTY, 0
        if self.file.kind == "BINARY":
            return binary.kind_at(self._data, self.position)
        ended = self.position >= len(self._data) or self._data[self.position] == _END_MARK
        return binary.END if ended else ASCII, 0

    def ahead(self, most: int | None = None) -> bytes:
        """The next bytes, without moving on."""
        return bytes(self._data[self.position : None if most is None else self.position + most])

    def take(self, count: int) -> bytes:
        """The next bytes, moving past them."""
        taken = self.ahead(count)
        self.position += len(taken)
        return taken

    def record(self, delimiters: Delimiters) -> str:
        """Read the next ASCII record."""
        self.expect("ASCII")
        start = self.position
        end = self._data.find(ord(delimiters.record), start)
        end = len(self._data) if end < 0 else end
        text, stop, _ = self._data[start:end].decode("latin-1").partition(delimiters.file)
        if start >= len(self._data) or (stop and not text):
            raise BasicError(END_OF_FILE)
        self.position = start + len(text) if stop else min(end + 1, len(self._data))
        return text.replace(delimiters.ignored, "")

    def item(self) -> float | str:
        """Read the next binary item."""
        self.expect("BINARY")
        decoded = binary.decode(self._data, self.position)
        if decoded is None:
            raise BasicError(END_OF_FILE)
        if decoded[1] > len(self._data):
            self._data.append(0)
        self.position = decoded[1]
        return decoded[0]

    def tape_header(self) -> str:
        """The header as it is recorded on a real cartridge, with its length in records."""
        file = self.file
        usage = "PROGRAM" if file.usage == "PROG" else file.usage
        records = -(-max(file.marked, len(file.data)) // RECORD_BYTES)
        secret = "SECRET" if file.secret else ""
        return f" {self.number:<7}{file.kind:<8}{usage:<10}{secret:<8}{records:<8}"
