"""Files stored beside a `.tape` while they come too fast to write the whole cartridge for each.

A journal starts with the digest of the cartridge that it adds to. Each record is one tape file,
with a length and a checksum, so that one cut short by a crash is known and passed over.
"""

import json
import os
import struct
import zlib
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from ..host.atomic import replace_file
from .base import LARGEST_CARTRIDGE, CartridgeError, TapeFile, parse_name

_MAGIC = b"tek4051 journal 1\n"
_DIGEST_BYTES, _SERIAL_BYTES = 32, 8
_HEAD_BYTES = len(_MAGIC) + _DIGEST_BYTES + _SERIAL_BYTES
_FRAME = struct.Struct(">II")


class Journal:
    def __init__(self, tape: Path) -> None:
        self._tape = Path(os.path.realpath(tape))
        self.path = self._tape.with_name(f"{self._tape.name}.journal")
        self._forget()

    def _forget(self, head: bytes = b"") -> None:
        self.files: dict[int, TapeFile] = {}
        self._head, self.size = head, len(head)

    @property
    def base_digest(self) -> bytes:
        """The digest of its cartridge. Empty if there is no journal."""
        return self._head[len(_MAGIC) : -_SERIAL_BYTES]

    def reload(self) -> bool:
        """Read what was added since the last look. Says whether anything changed."""
        before = self._head, self.size
        if not os.path.isfile(self.path):
            self._forget()
        else:
            with suppress(FileNotFoundError), open(self.path, "rb") as stream:
                self._read(stream)
        return (self._head, self.size) != before

    def _read(self, stream: BinaryIO) -> None:
        head = stream.read(_HEAD_BYTES)
        if not head.startswith(_MAGIC) or len(head) < _HEAD_BYTES:
            raise CartridgeError(f"{self.path} is not a journal that this tek4051 reads")
        if head != self._head:
            self._forget(head)
        stream.seek(self.size)
        while len(frame := stream.read(_FRAME.size)) == _FRAME.size:
            length, checksum = _FRAME.unpack(frame)
            record = stream.read(length) if self.size + length < 2 * LARGEST_CARTRIDGE else b""
            if not record or zlib.crc32(record) != checksum:
                return
            self._take(record)
            self.size = stream.tell()

    def _take(self, record: bytes) -> None:
        facts, _, data = record.partition(b"\n")
        with suppress(ValueError, TypeError, RecursionError):
            match json.loads(facts):
                case [str(name), int(marked), bool(secret)] if named := parse_name(name):
                    file = named.file._replace(data=data, marked=marked, secret=secret)
                    self.files[named.number] = file
                    return
        raise CartridgeError(f"{self.path} is damaged")

    def add(self, digest: bytes, number: int, file: TapeFile) -> None:
        """With the cartridge locked and the journal caught up. On the disk when it returns."""
        if not self._head:
            head = _MAGIC + digest + os.urandom(_SERIAL_BYTES)
            replace_file(self.path, head, like=self._tape)
            self._forget(head)
        facts = json.dumps([file.header(number), file.marked, file.secret])
        record = facts.encode() + b"\n" + file.data
        try:
            with open(self.path, "r+b") as stream:
                stream.truncate(self.size)
                stream.seek(self.size)
                stream.write(_FRAME.pack(len(record), zlib.crc32(record)) + record)
                stream.flush()
                os.fsync(stream.fileno())
        except OSError:
            os.truncate(self.path, self.size)
            raise
        self.files[number] = file
        self.size += _FRAME.size + len(record)

    def remove(self) -> None:
        if self._head:
            self.path.unlink(missing_ok=True)
        self._forget()
