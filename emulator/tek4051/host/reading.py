"""Reading a file without trusting its size."""

import errno
import io
from pathlib import Path
from typing import IO

LARGEST_TEXT = 16 << 20
_CHUNK_BYTES = 1 << 18


def read_limited(path: str | Path, limit: int = LARGEST_TEXT) -> bytes:
    """The whole of a file or a pipe. Raises OSError if it holds more than `limit` bytes."""
    with open(path, "rb") as file:
        return read_stream(file, str(path), limit)


def read_stream(file: IO[bytes] | io.BufferedIOBase, name: str, limit: int) -> bytes:
    """The rest of an open stream. Raises OSError, with `name`, if that is over `limit` bytes."""
    data = io.BytesIO()
    # `read(limit)` would allocate the whole limit, however small the file.
    while chunk := file.read(_CHUNK_BYTES):
        data.write(chunk)
        if data.tell() > limit:
            raise OSError(errno.EFBIG, f"larger than the limit of {limit >> 20} MB", name)
    return data.getvalue()
