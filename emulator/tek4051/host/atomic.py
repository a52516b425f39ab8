"""Replacing a file so that a crash or a full disk leaves the old one or the new one."""

import errno
import os
import re
import stat
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

_Result = TypeVar("_Result")

_LOCK_SECONDS, _IN_USE_SECONDS = 120, 3
_NO_LINKS = getattr(os, "O_NOFOLLOW", 0)
# Windows will not replace or remove a file that any process has open.
_OPEN_FILES_ARE_PINNED = sys.platform == "win32"


def replace_file(
    path: str | Path, data: bytes, like: Path | None = None, *, durable: bool = True
) -> None:
    """Write a temporary file and rename it over `path`, or over the file that it links to.

    The file keeps its mode, or takes that of `like`. Unless `durable` is false, it is on the disk
    when this returns.
    """
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise OSError(errno.EINVAL, "this is not an ordinary file", str(path))
    temporary = target.with_name(f"{_hidden_name(target)}.{os.urandom(4).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            with suppress(FileNotFoundError):
                os.chmod(temporary, stat.S_IMODE((like or target).stat().st_mode))
            file.write(data)
            file.flush()
            if durable:
                sync_to_disk(file.fileno())
        retry_while_in_use(lambda: os.replace(temporary, target))
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            temporary.unlink()
    if durable:
        _sync_folder(target.parent)


def _hidden_name(path: Path) -> str:
    # Cut short, to leave room for an ending within the system's limit on names.
    return f".{path.name[:50]}"


def remove_temporary_files(*paths: Path) -> None:
    """Remove what `replace_file` left of these files when its process was killed.

    The paths are in one folder. Hold their lock, or a write that is under way will fail.
    """
    targets = [Path(os.path.realpath(path)) for path in paths]
    names = "|".join(re.escape(_hidden_name(target)) for target in targets)
    temporary = re.compile(rf"(?:{names})\.[0-9a-f]{{8}}\.tmp")
    with suppress(OSError):
        for name in filter(temporary.fullmatch, os.listdir(targets[0].parent)):
            targets[0].with_name(name).unlink()


def retry_while_in_use(action: Callable[[], _Result]) -> _Result:
    """On Windows, wait briefly for a reader, a writer or a virus scanner to let go of a file."""
    deadline = time.monotonic() + _IN_USE_SECONDS
    while True:
        try:
            return action()
        except PermissionError:
            if not _OPEN_FILES_ARE_PINNED or time.monotonic() > deadline:
                raise
            time.sleep(0.01)


def sync_to_disk(descriptor: int) -> None:
    """Return when what was written to a file would survive a power cut."""
    os.fsync(descriptor)
    if sys.platform == "darwin":
        import fcntl

        # There, fsync stops at the drive's cache. Network file systems cannot go further.
        try:
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
        except OSError as error:
            if error.errno not in (errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOTTY, errno.EINVAL):
                raise


def _sync_folder(folder: Path) -> None:
    # Not every system can.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            sync_to_disk(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other tek4051 processes from changing a file. The lock dies with its process."""
    from filelock import FileLock, Timeout

    path = Path(os.path.realpath(path))
    name = path.with_name(f"{_hidden_name(path)}.lock")
    while True:
        with ExitStack() as held:
            if _OPEN_FILES_ARE_PINNED:
                # This runs last, and fails harmlessly if another process is waiting.
                held.callback(_remove_lock_file, name)
            # Its holder removes the lock file, so one that was waited for may be the wrong one.
            flags = os.O_RDONLY | os.O_CREAT | _NO_LINKS
            awaited = retry_while_in_use(partial(os.open, name, flags, 0o666))
            held.callback(os.close, awaited)
            lock = FileLock(name, _LOCK_SECONDS, 0o666)
            try:
                held.enter_context(lock.acquire(poll_interval=0.005))
            except Timeout:
                raise OSError(errno.EBUSY, "another process keeps it locked", str(path)) from None
            if not name.exists() or not os.path.samestat(os.fstat(awaited), name.stat()):
                continue
            if not _OPEN_FILES_ARE_PINNED:
                # This runs first: once the lock is released, the file may be another's.
                held.callback(_remove_lock_file, name)
            yield
            return


def _remove_lock_file(name: Path) -> None:
    with suppress(OSError):
        name.unlink()
