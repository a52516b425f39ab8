"""The files that a user asks for, which must never take the place of their work."""

import errno
import os
import re
import stat
import sys
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from .atomic import replace_file
from .file_kinds import JOURNAL, first_lines, format_name, is_binary_program, share_of_basic

Name = str | Path
LISTING = "this is a BASIC listing"

_TAPE_FILE = re.compile(r"\d{1,4} +(ASCII|BINARY|NEW|LAST)\b.*|cartridge\.json")


class OutputRefused(OSError):
    """`filename` is the output, and `strerror` says what it would have replaced."""

    def __init__(self, path: Name, what: str) -> None:
        super().__init__(errno.EEXIST, f"{what}; name another file for the output", str(path))
        self.what = what


def check_outputs(
    outputs: Iterable[Name | None], inputs: Iterable[Name | None] = (), *, listings: bool = False
) -> None:
    """Refuse an output that is an input, another output, a cartridge, a listing or read-only.

    Call it before the work starts. Standard input counts as an input. With `listings`, the user
    has agreed to lose a listing.
    """
    taken: list[tuple[Name | int, str]] = [(0, "this is the run's standard input")]
    taken += [(name, "this is one of the run's inputs") for name in inputs if name]
    for path in filter(None, outputs):
        if os.path.isdir(path):
            raise OutputRefused(path, "this is a folder")
        if _is_stream(path):
            continue
        clashes = (what for other, what in taken if _same_file(path, other))
        if what := next(clashes, None) or _why_worth_keeping(path, listings):
            raise OutputRefused(path, what)
        taken.append((path, "this is named for two outputs"))


def write_output(path: Name, data: bytes, *, listings: bool = False) -> None:
    """Write a file that `check_outputs` allows. A stream, such as /dev/stdout, is added to."""
    check_outputs([path], listings=listings)
    if not _is_stream(path):
        replace_file(path, data)
        return
    descriptor = _descriptor(path)
    if descriptor in (1, 2):
        (sys.stdout if descriptor == 1 else sys.stderr).flush()
    with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
        stream.write(data)


def _is_stream(path: Name) -> bool:
    return _descriptor(path) is not None or (os.path.exists(path) and not os.path.isfile(path))


def _descriptor(path: Name) -> int | None:
    """The open output that a path means. Opening it again would empty what it is redirected to."""
    if named := re.fullmatch(r"/(?:dev|proc/self)/fd/([1-9]\d{0,3})", os.path.abspath(path)):
        return int(named[1])
    if _why_worth_keeping(path, False) and not os.path.abspath(path).startswith("/dev/"):
        return None
    return next((number for number in (1, 2) if _same_file(path, number)), None)


def _same_file(path: Name, other: Name | int) -> bool:
    with suppress(OSError):
        first, second = os.stat(path), os.stat(other)
        # Windows gives inode 0 to every pipe and device, and to the files of some network drives.
        if first.st_ino and second.st_ino:
            return os.path.samestat(first, second)
    # Names are all that there is for a data tape too, until its first write.
    return not isinstance(other, int) and _real_name(path) == _real_name(other)


def _real_name(path: Name) -> str:
    return os.path.normcase(os.path.realpath(path))


def _why_worth_keeping(path: Name, listings: bool) -> str | None:
    target = Path(os.path.realpath(path))
    if _is_journal(target):
        return f"this is {JOURNAL}"
    if not os.path.isfile(path):
        return None
    if not os.stat(path).st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
        return "this file is read-only"
    if _TAPE_FILE.fullmatch(target.name):
        return "this is a file of a Flash Drive"
    if _is_cartridge(target):
        return "this is a cartridge"
    return LISTING if not listings and _is_listing(target) else None


def _head(path: Path) -> bytes:
    # Opening a pipe would wait for its writer.
    if os.path.isfile(path):
        with suppress(OSError), open(path, "rb") as file:
            return file.read(8192)
    return b""


def _is_journal(path: Path) -> bool:
    """By its contents, or by its name: any other file of that name would block the cartridge."""
    if path.suffix.lower() == ".journal":
        tape = path.with_suffix("")
        if tape.suffix.lower() == ".tape" or _is_cartridge(tape):
            return True
    return format_name(_head(path)) == JOURNAL


def _is_cartridge(path: Path) -> bool:
    head = _head(path)
    if head and path.suffix.lower() in (".tape", ".zip"):
        return True
    if not head.startswith(b"PK"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return any(_TAPE_FILE.fullmatch(n.rpartition("/")[2]) for n in archive.namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        # Damaged, perhaps, and all the more in need of being left alone.
        return b"cartridge.json" in head


def _is_listing(path: Path) -> bool:
    head = _head(path)
    if (head and path.suffix.lower() == ".bas") or is_binary_program(head):
        return True
    # In doubt, the file is kept.
    return share_of_basic(first_lines(head)) > 1 / 3
