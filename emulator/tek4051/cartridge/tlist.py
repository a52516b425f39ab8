"""A TLIST, as it was captured from the tube: the layout of a real tape."""

import re

from ..host.text import decode, to_ascii
from .base import (
    LARGEST_FILE,
    RECORD_BYTES,
    SHORTEST_FILE,
    TapeFile,
    safe_description,
    whole_records,
)

_ROW = re.compile(r"(\d{1,3}) +(ASCII|BINARY|NEW|LAST)\b *(?:(PROG|DATA|TEXT|LOG)(?:RAM)?\b)?(.*)")
_SIZE = re.compile(r"(?:^| )(\d{1,9})$")


def read_tlist(data: bytes) -> dict[int, TapeFile]:
    """Each file's kind, use, description and marked size. Nothing, if this is not a TLIST."""
    text = re.sub("[\0-\t\v\f\x0e-\x1f\x7f]", " ", to_ascii(decode(data)))
    rows = [row.strip(' "') for row in re.split("[\r\n]", text) if row.strip(' ",;')]
    found = [match for row in rows if (match := _ROW.fullmatch(row)) and int(match[1])]
    # A title and the TLIST command itself may stand above it.
    if len(found) * 2 < len(rows) - 2:
        return {}
    files = {int(row[1]): _entry(row) for row in found}
    # A program that reads the headers sees records where TLIST shows bytes.
    unit = 1 if any(file.marked >= SHORTEST_FILE for file in files.values()) else RECORD_BYTES
    return {
        number: file._replace(marked=min(whole_records(file.marked * unit), LARGEST_FILE))
        for number, file in sorted(files.items())
    }


def _entry(row: re.Match[str]) -> TapeFile:
    size = _SIZE.search(row[4])
    words, secrets = re.subn(r"\bSECRET\b", "", _SIZE.sub("", row[4]))
    description = safe_description(re.sub(r'[/"\'?]', " ", words))
    return TapeFile(
        row[2], row[3] or "", description, b"", int(size[1]) if size else 0, secrets > 0
    )
