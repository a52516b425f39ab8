"""A file number in use: the file that OPEN gave it, and the pointer in that file."""

from dataclasses import dataclass

from ...cartridge import binary
from ...runtime.errors import END_OF_FILE, BasicError
from .. import bus
from ..open_file import ASCII, EMPTY
from .files import MOST_RECORDS, DiskFile, Item, lines_of, with_attributes
from .names import DISK_ERROR, Name
from .volume import LARGEST_FILE, Volume


class EndOfDiskFile(BasicError):
    """ON EOF (n) takes it, where n is the file number."""

    def __init__(self, number: int) -> None:
        super().__init__(
            END_OF_FILE, f"the end of disk file {number}, or of its record, was reached"
        )
        self.file_number = number

    @property
    def message(self) -> str:
        return super().message.replace("UNIT 0", f"UNIT {self.file_number}")


@dataclass
class OpenFile:
    """A file in memory. File numbers that have it open at the same time share this."""

    volume: Volume
    name: Name
    contents: DiskFile
    changed: bool = False
    # Counted as it is written, so that a runaway program is stopped before memory is.
    bytes_written: int = 0

    def store(self) -> None:
        """Write the file to the disk's folder, if it has changed."""
        if self.changed:
            self.volume.write(self.name, self.contents)
            self.changed, self.bytes_written = False, 0


class Channel(bus.Device):
    """`access` is R to read, F for full access, or U to update from the end."""

    def __init__(self, number: int, file: OpenFile, access: str, rest_of_group: list[Name]) -> None:
        self._number, self.file, self.access = number, file, access
        self.rest_of_group = rest_of_group
        self._contents = file.contents
        self.rewind()
        if access == "U" and not self._contents.record_length:
            self._position = len(self._items)

    def rewind(self) -> None:
        """Go back to the start of the file."""
        self._record = self._position = 0

    def _refusal(self, why: str) -> BasicError:
        return BasicError(DISK_ERROR, f"disk file {self._number}, {self.file.name[-1]}, {why}")

    def seek(self, record: int) -> None:
        """Go to the start of a record of a random file. Records count from 1."""
        if not self._contents.record_length:
            raise self._refusal("is sequential, so it takes no record number")
        if not 1 <= record <= MOST_RECORDS:
            raise self._refusal(f"has records from 1 to {MOST_RECORDS} at most")
        self._record, self._position = record - 1, 0

    @property
    def _items(self) -> list[Item]:
        records = self._contents.records
        return records[self._record] if self._record < len(records) else []

    def _expect(self, is_binary: bool) -> None:
        if is_binary != self._contents.is_binary:
            raise self._refusal(
                "is ASCII: use PRINT and INPUT" if is_binary else "is binary: use WRITE and READ"
            )

    def _take(self) -> Item:
        if self._position >= len(self._items):
            raise EndOfDiskFile(self._number)
        self._position += 1
        return self._items[self._position - 1]

    def _put(self, start: int, items: list[Item]) -> None:
        """These items replace all from `start` on, as they would on a tape."""
        contents = self._contents
        if self.access == "R":
            raise self._refusal('was opened with "R", to be read only')
        if length := contents.record_length:
            # A binary record needs one more byte, which marks its end.
            if contents.size_of(self._items[:start] + items) + contents.is_binary > length:
                raise self._refusal(f"has records of {length} bytes, and this does not fit")
            contents.records += ([] for _ in range(self._record + 1 - len(contents.records)))
        self._items[start:] = items
        self._position, self.file.changed = len(self._items), True
        self.file.bytes_written += contents.size_of(items)
        if self.file.bytes_written > LARGEST_FILE // 4:
            self.file.store()

    def send(self, secondary: int, text: str) -> None:
        self._expect(is_binary=False)
        start = min(self._position, len(self._items))
        if start and not (line := str(self._items[start - 1])).endswith("\r"):
            start, text = start - 1, line + text
        self._put(start, lines_of(text))

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        self._expect(is_binary=False)
        return str(self._take()).removesuffix("\r")

    def write(self, item: float | str) -> None:
        if self.access != "R" and self._contents == DiskFile():
            # OPEN made this file, and could not know its type.
            self._contents.attributes = with_attributes("B")
        self._expect(is_binary=True)
        self._put(self._position, [item])

    def read(self) -> float | str:
        self._expect(is_binary=True)
        return self._take()

    def next_kind(self) -> tuple[int, int]:
        if self._position >= len(self._items):
            return binary.END if any(self._contents.records) else EMPTY, 0
        if not self._contents.is_binary:
            return ASCII, 0
        return binary.STRING if isinstance(self._items[self._position], str) else binary.NUMBER, 0

    def end_here(self) -> None:
        """With full access, a sequential file ends where the pointer is when it is closed."""
        is_cut = self.access == "F" and not self._contents.record_length
        if is_cut and self._position < len(self._items):
            self._put(self._position, [])
