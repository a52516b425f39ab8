"""Reading a file without trusting its size."""

import errno
import io
from pathlib import Path

LARGEST_TEXT = 16 << 20
_CHUNK_BYTES = 1 << 18


def read_limited(path: str | Path, limit: int = LARGEST_TEXT) -> bytes:
    """The whole of a file or a pipe. Raises OSError if it holds more than `limit` bytes."""
    data = io.BytesIO()
    with open(path, "rb") as file:
        # `read(limit)` would allocate the whole limit, however small the file.
        while chunk := file.read(_CHUNK_BYTES):
            data.write(chunk)
            if data.tell() > limit:
                raise OSError(errno.EFBIG, f"larger than the limit of {limit >> 20} MB", str(path))
    return data.getvalue()
