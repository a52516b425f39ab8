"""From a file's bytes, or columns in memory, to numbered rows of text cells."""

import io
import re
from collections.abc import Iterable
from importlib import import_module
from typing import Any

from ...host.reading import read_stream
from ..messages import TableError
from .delimited import TextSheet
from .frame import Frame
from .sheet import COMPOUND_FILE, LARGEST_TABLE, ZIP, DamagedFile, Dialect, Sheet, library_errors

_COMPRESSED = {"gzip": rb"\x1f\x8b\x08", "bz2": rb"BZh\d(1AY&SY|\x17rE8P)", "lzma": rb"\xfd7zXZ\0"}
# Files that are not read: how each begins, what it is, and how to get a CSV file from it.
_UNSUPPORTED = {
    rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01\0": ("a Stata", "export delimited using data.csv"),
    rb"(?s)\$FL[23]@\(#\)|.{0,500}SPSSPORT": ("an SPSS", "File > Export > CSV Data"),
    rb"\0{12}\xc2\xea\x81|HEADER RECORD\*{7}LIB": ("a SAS", "PROC EXPORT with DBMS=CSV"),
    rb"RD[XA][23]\n|X\n\0\0\0": ("an R", 'write.csv(data, "data.csv")'),
    rb"PAR1\x15": ("a Parquet", 'pandas.read_parquet(path).to_csv("data.csv")'),
}


def is_compressed_or_unsupported(start: bytes) -> bool:
    """Whether a file begins as a compressed file or a statistics package's own does."""
    return any(re.match(pattern, start) for pattern in (*_COMPRESSED.values(), *_UNSUPPORTED))


def _unpacked(data: bytes) -> bytes:
    for name, start in _COMPRESSED.items():
        if re.match(start, data):
            # Imported late, since some builds of Python lack bz2 or lzma.
            try:
                with library_errors(), import_module(name).open(io.BytesIO(data)) as stream:
                    return read_stream(stream, name, LARGEST_TABLE)
            except DamagedFile as error:
                raise TableError(f"cannot be unpacked: {error}") from None
    return data


def open_sheet(data: Any, dialect: Dialect, wanted: Iterable[str]) -> Sheet:
    """The sheet in some data. The format is told by the contents, never by the file's name."""
    if not isinstance(data, bytes):
        return Frame(data)
    data = _unpacked(data)
    for start, (kind, way) in _UNSUPPORTED.items():
        if re.match(start, data):
            raise TableError(f"this is {kind} file, which cannot be read; export a CSV with: {way}")
    if not data.startswith((ZIP, COMPOUND_FILE)):
        return TextSheet(data, dialect, wanted)
    # Imported late, to keep zipfile and the XML parser out of the start-up time.
    from .workbook import Workbook

    return Workbook(data, dialect, wanted)
