"""Values that are slow to compute, kept in the user's cache folder.

An entry starts with a checksum of its key and its contents. One that is damaged or out of date
is therefore just missing, and the caller computes and stores it again.
"""

import hashlib
from contextlib import suppress
from pathlib import Path

from .atomic import remove_temporary_files, replace_file
from .folders import cache_folder
from .reading import read_limited


def _first_line(key: str, contents: bytes) -> bytes:
    checksum = hashlib.sha256(ascii(key).encode() + contents).hexdigest()
    return f"# {checksum}".encode()


def read_cached(name: str, key: str) -> bytes | None:
    """What was stored under this name and key, if it is still exactly that."""
    try:
        first_line, _, contents = read_limited(Path(cache_folder(), name)).partition(b"\n")
    except OSError:
        return None
    return contents if first_line == _first_line(key, contents) else None


def write_cached(name: str, key: str, contents: bytes) -> None:
    """Store an entry if that is possible. `key` describes everything that it was computed from."""
    path = Path(cache_folder(), name)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        # No lock is needed: at worst another process fails to store the same entry.
        remove_temporary_files(path)
        replace_file(path, _first_line(key, contents) + b"\n" + contents, durable=False)
