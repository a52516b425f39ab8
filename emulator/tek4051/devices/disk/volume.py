"""The folder that stands for the disk in one drive. Nothing outside it is ever reached."""

import os
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ...host.atomic import locked, remove_temporary_files, replace_file, retry_while_in_use
from ...host.reading import read_limited
from ...host.text import to_ascii
from ...runtime.errors import BasicError
from .files import DiskFile, decode_file
from .names import DISK_ERROR, FILE, LIBRARY, MOST_LEVELS, Name, Pattern

LARGEST_FILE = 64 << 20
# Its hyphen keeps it, like the folders of other units, from being a name on the disk.
_LABEL = "volume-label.txt"
# Windows takes these for devices, with any extension. They are stored with `_` after them.
_DEVICE = r"^(CON|PRN|AUX|NUL|COM\d|LPT\d)"


def _host_name(level: str) -> str:
    return re.sub(_DEVICE + r"(?=\.|$)", r"\1_", level)


def _disk_name(entry: str) -> str:
    return re.sub(_DEVICE + r"_(?=\.|$)", r"\1", entry.upper()) if entry.isascii() else ""


def _is_link(path: Path) -> bool:
    """A Windows junction is not a symbolic link, but it too resolves to another place."""
    return path.is_symlink() or path.resolve().parent != path.parent.resolve()


@contextmanager
def _as_disk_error(action: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BasicError(DISK_ERROR, f"{action}: {error.strerror or error}") from None


class Volume:
    """`top` is the folder that the user named, and `folder` this unit's, which may be the same."""

    def __init__(self, top: Path, folder: Path) -> None:
        self._top, self.folder = top, folder

    def _entries(self, folder: Path) -> dict[str, Path]:
        """What a folder holds, by its names on the disk. Case is ignored on every system."""
        if folder != self._top and _is_link(folder):
            raise BasicError(DISK_ERROR, f"{folder} is a link, which the disk does not follow")
        with _as_disk_error(f"{folder} cannot be read"):
            names = sorted(os.listdir(folder), reverse=True) if folder.exists() else []
        return {level: folder / each for each in names if FILE.fullmatch(level := _disk_name(each))}

    def path_of(self, name: Name) -> Path:
        """Where a file is, or would be."""
        path = self.folder
        for level in name:
            if path.is_file():
                raise BasicError(DISK_ERROR, f"{path} is a file, so it cannot be a library")
            path = self._entries(path).get(level) or path / _host_name(level)
        if _is_link(path) or path.exists() and not path.is_file():
            what = "a link, which the disk does not follow" if _is_link(path) else "not a file"
            raise BasicError(DISK_ERROR, f"{path} is {what}")
        return path

    def matches(self, pattern: Pattern) -> list[Name]:
        """The files whose names fit a pattern, in order."""
        return sorted(self._walk(self.folder, (), pattern))

    def _walk(self, folder: Path, above: Name, pattern: Pattern) -> Iterator[Name]:
        for level, path in self._entries(folder).items():
            name = (*above, level)
            if not pattern.admits(len(above), level) or _is_link(path):
                continue
            if path.is_file() and len(name) >= len(pattern.levels):
                yield name
            elif path.is_dir() and LIBRARY.fullmatch(level) and len(name) < MOST_LEVELS:
                yield from self._walk(path, name, pattern)

    def holds(self, name: Name) -> bool:
        """Whether there is a file or library of this name."""
        return self.path_of(name).exists()

    def altered(self, name: Name) -> float:
        """When a file was last written, as a time stamp."""
        path = self.path_of(name)
        with _as_disk_error(f"{path} cannot be read"):
            return path.stat().st_mtime

    def read(self, name: Name) -> DiskFile:
        """A file's contents. A missing or damaged file is a BASIC error."""
        path = self.path_of(name)
        if not path.exists():
            raise BasicError(
                DISK_ERROR, f'the disk has no file @{"/".join(name)}; DIRECTORY 0,"@#" lists them'
            )
        try:
            with _as_disk_error(f"{path} cannot be read"):
                return decode_file(read_limited(path, LARGEST_FILE))
        except ValueError as error:
            raise BasicError(DISK_ERROR, f"{path} cannot be read: {error}") from None

    def write(self, name: Name, file: DiskFile) -> None:
        """Replace a file in one step, creating its libraries if need be."""
        path, data = self.path_of(name), file.encode()
        with _as_disk_error(f"{path} was not written, and is as it was"):
            if len(data) > LARGEST_FILE:
                raise OSError(f"a file holds at most {LARGEST_FILE >> 20} MB")
            if path.exists() and not path.stat().st_mode & 0o222:
                raise OSError("it is read-only")
            path.parent.mkdir(parents=True, exist_ok=True)
            with locked(path):
                # A process that was killed while writing this file leaves one behind.
                remove_temporary_files(path)
                replace_file(path, data)

    def delete(self, name: Name) -> None:
        """Delete a file, and any libraries that this leaves empty."""
        path = self.path_of(name)
        with _as_disk_error(f"{path} was not deleted"):
            if not path.stat().st_mode & 0o222:
                raise OSError("it is read-only")
            retry_while_in_use(path.unlink)
        self._remove_empty_libraries(path)

    def rename(self, old: Name, new: Name) -> None:
        """Move a file, and delete any libraries that this leaves empty."""
        source, target = self.path_of(old), self.path_of(new)
        with _as_disk_error(f"{source} was not renamed"):
            target.parent.mkdir(parents=True, exist_ok=True)
            retry_while_in_use(lambda: source.rename(target))
        self._remove_empty_libraries(source)

    def _remove_empty_libraries(self, path: Path) -> None:
        with suppress(OSError):
            while (path := path.parent) != self.folder:
                path.rmdir()

    def label(self) -> tuple[str, str, float]:
        """The volume's name, its owner, and when it was formatted."""
        path = self.folder / _LABEL
        if (
            path.is_file()
            and not _is_link(path)
            and self.folder.resolve().is_relative_to(self._top.resolve())
        ):
            with _as_disk_error(f"{path} cannot be read"):
                text = to_ascii(read_limited(path).decode(errors="replace"))
                name, owner, *_ = *text.splitlines(), "", ""
                return name, owner, path.stat().st_mtime
        return "DISK", "", time.time()

    def format(self, name: str, owner: str) -> Path | None:
        """Empty the disk. What it held is moved to the folder returned, and is not destroyed."""
        entries = list(self._entries(self.folder).values())
        folders = (self.folder / f"before-format-{number}" for number in count(1))
        kept = next(path for path in folders if not os.path.lexists(path))
        with _as_disk_error(f"{self.folder} was not formatted"):
            (kept if entries else self.folder).mkdir(parents=True, exist_ok=True)
            for path in entries:
                path.rename(kept / path.name)
            (self.folder / _LABEL).unlink(missing_ok=True)
            replace_file(self.folder / _LABEL, f"{name}\n{owner}\n".encode())
        return kept if entries else None
