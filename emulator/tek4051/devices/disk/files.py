"""One file of the disk, and the bytes that it is stored as.

A sequential ASCII file is plain text. Any other starts with a line that describes it.
"""

import json
import re
from dataclasses import dataclass, field

from ...host.text import decode, to_ascii
from ...language.numbers import LARGEST
from ...runtime.errors import BasicError
from .names import DISK_ERROR

# A binary value, or a line of an ASCII file with the CR that ends it.
Item = float | str

BLOCK_BYTES = 256
MOST_RECORDS = 65535
PLAIN_TEXT = "ARSN"
# One letter from each set, the default first.
_ATTRIBUTE_SETS = ("BAH", "RU", "SC", "NM")
_MAGIC = b"tek4051 disk file "
_HEADER = re.compile(
    _MAGIC + rb"1: ([BAH][RU][SC][NM]), record (\d{1,9}), allocated (\d{1,12})(, secret)?\r?\n"
)
_LINE = re.compile(r"[^\r]*\r|[^\r]+")


def with_attributes(letters: str, before: str = "BRSN") -> str:
    """Four attribute letters: those given, and otherwise those from before."""
    letters = re.sub("[ ,]", "", letters.upper())
    if unknown := set(letters) - set("".join(_ATTRIBUTE_SETS)):
        known = ", ".join(" or ".join(each) for each in _ATTRIBUTE_SETS)
        raise BasicError(DISK_ERROR, f"{min(unknown)} is not an attribute; they are {known}")
    return "".join(
        next((letter for letter in reversed(letters) if letter in choices), old)
        for choices, old in zip(_ATTRIBUTE_SETS, before, strict=True)
    )


def lines_of(text: str) -> list[Item]:
    """Split a text into the items of an ASCII file."""
    return list(_LINE.findall(text))


@dataclass
class DiskFile:
    """A sequential file has a record length of 0, and all of its items in one record."""

    attributes: str = PLAIN_TEXT
    record_length: int = 0
    allocated: int = 0
    secret: bool = False
    records: list[list[Item]] = field(default_factory=lambda: [[]])

    @property
    def is_binary(self) -> bool:
        """Whether the file holds numbers and strings from WRITE, and not text."""
        return self.attributes[0] == "B"

    @property
    def text(self) -> str:
        """The whole of an ASCII file."""
        return "".join(str(line) for record in self.records for line in record)

    def size_of(self, items: list[Item]) -> int:
        """The bytes that the 4907 spends on these items."""
        if not self.is_binary:
            return sum(len(str(line)) for line in items)
        return sum(4 + len(item) if isinstance(item, str) else 9 for item in items)

    @property
    def used(self) -> int:
        """The bytes that the file's contents would take on a 4907."""
        if not self.record_length:
            return self.size_of(self.records[0])
        last = max((n for n, record in enumerate(self.records, 1) if record), default=0)
        return last * self.record_length

    @property
    def room(self) -> int:
        """The bytes allocated, in whole blocks. A file grows as it needs to."""
        return -(-max(self.allocated, self.used, 1) // BLOCK_BYTES) * BLOCK_BYTES

    def encode(self) -> bytes:
        """The bytes to store in the disk's folder."""
        secret = ", secret" if self.secret else ""
        facts = f"1: {self.attributes}, record {self.record_length}, allocated {self.allocated}"
        header = _MAGIC + f"{facts}{secret}\n".encode()
        if self.record_length or self.is_binary:
            rows = self.records if self.record_length else self.records[0]
            return header + "".join(f"{json.dumps(row)}\n" for row in rows).encode()
        # As in a listing, a bare LF is control-J where lines end in CR LF.
        body = self.text.replace("\r", "\r\n" if "\n" in self.text else "\n").encode("latin-1")
        is_plain = self.attributes == PLAIN_TEXT and not self.secret
        return body if is_plain and not body.startswith(_MAGIC) else header + body


def decode_file(data: bytes) -> DiskFile:
    """Raises `ValueError` if the file is damaged, or is of a later format."""
    if not data.startswith(_MAGIC):
        return DiskFile(records=[lines_of(_host_text(data))])
    if not (header := _HEADER.match(data)):
        raise ValueError("its first line is not one that this tek4051 reads")
    file = DiskFile(header[1].decode(), int(header[2]), int(header[3]), bool(header[4]))
    body = data[header.end() :]
    if file.record_length:
        file.records = [_items(row, file) for row in _json_lines(body)] or [[]]
    elif file.is_binary:
        file.records = [_items(_json_lines(body), file)]
    else:
        file.records = [lines_of(_host_text(body))]
    return file


def _host_text(data: bytes) -> str:
    """Text as the machine wrote it, or as an editor has saved it since."""
    try:
        is_unicode = data.startswith((b"\xff\xfe", b"\xfe\xff")) or not data.decode().isascii()
    except UnicodeDecodeError:
        is_unicode = False
    text = to_ascii(decode(data)) if is_unicode else data.decode("latin-1")
    return text.replace("\r\n", "\r") if "\r" in text else text.replace("\n", "\r")


def _json_lines(body: bytes) -> list[object]:
    rows = []
    for number, line in enumerate(body.rstrip().splitlines(), 2):
        try:
            rows.append(json.loads(line, parse_int=float))
        except (ValueError, RecursionError):
            raise ValueError(f"its line {number} is not JSON") from None
    return rows


def _items(row: object, file: DiskFile) -> list[Item]:
    if not isinstance(row, list):
        raise ValueError("each record must be a list in square brackets")
    for item in row:
        is_number = isinstance(item, float) and abs(item) <= LARGEST and file.is_binary
        if not (is_number or isinstance(item, str) and max(item, default="") <= "\xff"):
            raise ValueError(f"{json.dumps(item)[:30]} is not a value that it can hold")
    return row
