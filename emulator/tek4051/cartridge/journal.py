"""Files stored beside a `.tape` while they come too fast to write the whole cartridge for each.

A journal starts with the digest of the cartridge that it adds to, and a random serial number. Each
record is one tape file, with a length and a checksum.

A record that stops short at the end was being written at a crash. Its file was never reported as
stored, so it is ignored. Any other bad record is damage: the intact records around it are read,
and the journal is marked as `damaged`.
"""

import json
import os
import struct
import zlib
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, cast

from ..host.atomic import replace_file, retry_while_in_use, sync_to_disk
from .base import LARGEST_CARTRIDGE, CartridgeError, TapeFile, parse_name

_MAGIC = b"tek4051 journal 1\n"
_DIGEST_BYTES, _SERIAL_BYTES = 32, 8
_HEAD_BYTES = len(_MAGIC) + _DIGEST_BYTES + _SERIAL_BYTES
_FRAME = struct.Struct(">II")
# A record opens with a JSON list whose first item is the file's name.
_RECORD_START = b'["'


class Journal:
    """The journal of one cartridge, as it was when last read. There may be none on the disk."""

    def __init__(self, tape: Path) -> None:
        self._tape = Path(os.path.realpath(tape))
        self.path = self._tape.with_name(f"{self._tape.name}.journal")
        self._reset()

    def _reset(self, head: bytes = b"") -> None:
        self.files: dict[int, TapeFile] = {}
        self.damaged = False
        self._head = head
        # Where the last intact record ends.
        self.size = len(head)

    @property
    def base_digest(self) -> bytes:
        """The digest of the cartridge that it adds to. Empty if there is no journal."""
        return self._head[len(_MAGIC) : -_SERIAL_BYTES]

    @property
    def serial(self) -> str:
        """Tells this journal from an earlier or a later one of the same cartridge."""
        return self._head[-_SERIAL_BYTES:].hex()

    def reload(self) -> bool:
        """Read what was added since the last look, and say whether anything changed."""
        before = self._head, self.size, self.damaged
        if not os.path.isfile(self.path):
            self._reset()
        else:
            with suppress(FileNotFoundError), self._open("rb") as stream:
                self._read(stream)
        return (self._head, self.size, self.damaged) != before

    def _open(self, mode: str) -> BinaryIO:
        return retry_while_in_use(lambda: cast(BinaryIO, open(self.path, mode)))  # noqa: SIM115

    def _read(self, stream: BinaryIO) -> None:
        head, length = stream.read(_HEAD_BYTES), os.fstat(stream.fileno()).st_size
        if not head.startswith(_MAGIC) or len(head) < _HEAD_BYTES or length > 2 * LARGEST_CARTRIDGE:
            raise CartridgeError(
                f"{self.path} is damaged, or is not a journal that this tek4051 reads;"
                " move it elsewhere to use the cartridge without it"
            )
        if head != self._head or length < self.size or self.damaged:
            self._reset(head)
        start = stream.seek(self.size)
        data, position = stream.read(), 0
        while position < len(data):
            if record := _intact_record(data, position):
                self._apply(record)
                position += _FRAME.size + len(record)
                self.size = start + position
            else:
                following = _next_intact_record(data, position)
                self.damaged |= following < len(data) or not _is_cut_short(data[position:])
                position = following

    def _apply(self, record: bytes) -> None:
        facts, _, data = record.partition(b"\n")
        with suppress(ValueError, TypeError, RecursionError):
            match json.loads(facts):
                case [str(name), int(marked), bool(secret)] if named := parse_name(name):
                    file = named.file._replace(data=data, marked=marked, secret=secret)
                    self.files[named.number] = file
                    return
        self.damaged = True

    def append(self, digest: bytes, number: int, file: TapeFile) -> None:
        """Add a file, which is on the disk when this returns. Lock and `reload` first."""
        if not self._head:
            head = _MAGIC + digest + os.urandom(_SERIAL_BYTES)
            replace_file(self.path, head, like=self._tape)
            self._reset(head)
        facts = json.dumps([file.header(number), file.marked, file.secret])
        record = facts.encode() + b"\n" + file.data
        try:
            with self._open("r+b") as stream:
                stream.truncate(self.size)
                stream.seek(self.size)
                stream.write(_FRAME.pack(len(record), zlib.crc32(record)) + record)
                stream.flush()
                sync_to_disk(stream.fileno())
        except OSError:
            os.truncate(self.path, self.size)
            raise
        self.files[number] = file
        self.size += _FRAME.size + len(record)

    def remove(self) -> None:
        """Delete the journal, if there is one."""
        if self._head:
            retry_while_in_use(lambda: self.path.unlink(missing_ok=True))
        self._reset()


def _intact_record(data: bytes, position: int) -> bytes | None:
    start = position + _FRAME.size
    if start > len(data):
        return None
    length, checksum = _FRAME.unpack_from(data, position)
    if start + length > len(data):
        return None
    record = data[start : start + length]
    return record if zlib.crc32(record) == checksum else None


def _next_intact_record(data: bytes, position: int) -> int:
    """Search by content, because a bad record's length cannot be trusted. Else, the end."""
    start = position + _FRAME.size
    while (start := data.find(_RECORD_START, start + 1)) >= 0:
        if _intact_record(data, start - _FRAME.size):
            return start - _FRAME.size
    return len(data)


def _is_cut_short(tail: bytes) -> bool:
    """Whether the last bytes are the start of a record, or the zeros that a power cut leaves."""
    if len(tail) < _FRAME.size or not any(tail):
        return True
    length, checksum = _FRAME.unpack_from(tail)
    record = tail[_FRAME.size :]
    # If the checksum agrees, the record is whole and its length is what was damaged.
    return bool(len(record) < length and zlib.crc32(record) != checksum)
