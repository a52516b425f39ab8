"""The `.tape` file: a cartridge that can be written, and shared between processes."""

import atexit
import hashlib
import io
import os
import time
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..host.atomic import locked, replace_file
from ..host.folders import data_folder
from ..host.reading import read_limited
from ..host.signals import signals_held
from .base import (
    LARGEST_CARTRIDGE,
    Cartridge,
    CartridgeError,
    Changes,
    Conflict,
    TapeFile,
    changed,
)
from .journal import Journal
from .members import MANIFEST, from_members, opened, to_members

# A cartridge of more files than this spends one part in `_SPACING` of a burst being rewritten.
_FEW_FILES, _SPACING = 32, 8
_ROOM_FOR_NAMES = 8 << 20


def _size(files: dict[int, TapeFile]) -> int:
    return sum(len(file.data) for file in files.values())


def write_tape(path: Path, files: dict[int, TapeFile], protected: bool = False) -> bytes:
    """Gives the digest of what it wrote."""
    if _size(files) > LARGEST_CARTRIDGE - _ROOM_FOR_NAMES:
        raise CartridgeError(f"{path} would unpack to more than {LARGEST_CARTRIDGE >> 20} MB")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in to_members(files, protected).items():
            # With no date inside, the same cartridge is always the same bytes.
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED, 1)
    content = buffer.getvalue()
    replace_file(path, content)
    return hashlib.sha256(content).digest()


def is_tape_file(path: Path) -> bool:
    """Whether a zip is a cartridge of our own making, whatever its name."""
    with suppress(zipfile.BadZipFile, OSError, ValueError, RuntimeError):
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
        undated = all(member.date_time == zipfile.ZipInfo().date_time for member in members)
        return undated and [member.filename for member in members[:1]] == [MANIFEST]
    return False


def create_tape(path: Path, files: dict[int, TapeFile], protected: bool = False) -> None:
    if not path.parent.is_dir():
        raise CartridgeError(f"there is no folder {path.parent}")
    with locked(path):
        if os.path.lexists(path):
            raise CartridgeError(f"{path} already exists; it is left as it is")
        write_tape(path, files, protected)


def rescue(files: dict[int, TapeFile]) -> Path | None:
    """Put files that their cartridge would not take on a new one, wherever there is room."""
    import tempfile

    folders = [Path(data_folder(), "unsaved")]
    with suppress(OSError):
        folders.append(Path(tempfile.gettempdir()))
    for folder in folders:
        with suppress(OSError, CartridgeError):
            folder.mkdir(parents=True, exist_ok=True)
            path = folder / f"unstored-{os.urandom(4).hex()}.tape"
            write_tape(path, files)
            return path
    return None


class TapeCartridge(Cartridge):
    """A file that does not exist yet is a blank cartridge, created at its first write."""

    def __init__(self, path: Path) -> None:
        super().__init__(str(path))
        self.path = path
        self._journal = Journal(path)
        # The zip as it was last read or written.
        self._zipped = Cartridge(self.name)
        self._zipped_size = 0
        self._digest = b""
        self._stamp: tuple[int, ...] | None = None
        self._reserved = False
        self._rewrite_due = 0.0
        self._stores_since_rest = 0
        self.reload()

    def _status(self) -> tuple[int, ...] | None:
        try:
            status = self.path.stat()
        except (FileNotFoundError, NotADirectoryError):
            return None
        return status.st_ino, status.st_mtime_ns, status.st_size, status.st_mode

    def reload(self) -> None:
        try:
            while True:
                stamp = self._status()
                rewritten = stamp is not None and stamp != self._stamp
                if rewritten:
                    self._read_zip()
                self._stamp = stamp
                if self._journal.reload() or rewritten:
                    self._assemble()
                # Another process may have folded the journal in between the two readings.
                if self._status() == stamp:
                    return
        except OSError as error:
            raise CartridgeError(f"{self.path} cannot be read: {error.strerror}") from None

    def _read_zip(self) -> None:
        if not self.path.is_file():
            raise CartridgeError(f"{self.path}: no such tape or folder")
        content = read_limited(self.path, LARGEST_CARTRIDGE)
        digest = hashlib.sha256(content).digest()
        if digest == self._digest:
            return
        with opened(self.path, content) as members:
            if not any(member.path == MANIFEST for member in members):
                raise CartridgeError(f"{self.path} is damaged or is not a cartridge: no {MANIFEST}")
            read = from_members(self.name, [member for member in members if not member.folder])
        read.notes += [f"{m.path!r} is not a tape file" for m in members if m.folder]
        self._zipped, self._zipped_size, self._digest = read, _size(read.files), digest

    def _assemble(self) -> None:
        zipped, journal = self._zipped, self._journal
        self.files = changed(
            zipped.files, journal.files if journal.base_digest == self._digest else {}
        )
        self.notes = list(zipped.notes)
        if self._orphans():
            self.notes.append(
                f"{journal.path} belongs to another state of the cartridge;"
                " the next write makes a conflict tape of it"
            )
        # Writing would drop the members that were left out.
        read_only = self._stamp is not None and not self._stamp[-1] & 0o222
        self.protected = zipped.protected or bool(zipped.notes) or read_only

    def _orphans(self) -> dict[int, TapeFile]:
        """What a crash left in the journal, if the cartridge has been replaced since."""
        files = {} if self._journal.base_digest == self._digest else self._journal.files
        return {number: file for number, file in files.items() if self.files.get(number) != file}

    @contextmanager
    def write_lock(self) -> Iterator[None]:
        if self._reserved:
            yield
            return
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with ExitStack() as held:
                held.enter_context(locked(self.path))
                held.enter_context(signals_held())
                self._reserved = True
                held.callback(setattr, self, "_reserved", False)
                # Times and sizes can repeat, but any rewriting would have removed the journal.
                if self._journal.reload() or self._journal.base_digest != self._digest:
                    self._stamp = None
                self.reload()
                yield
        except OSError as error:
            cause = error.strerror or error
            raise CartridgeError(f"{self.path} was not written and is as it was: {cause}") from None

    def change(self, changes: Changes, seen: Changes) -> None:
        with self.write_lock():
            if self.protected:
                raise CartridgeError(f"{self.path} is write-protected")
            check_unchanged(self, changes, seen, self.path)
            if orphans := self._orphans():
                _set_aside(self.path, orphans)
            if self._journal.base_digest != self._digest:
                self._journal.remove()
            files = changed(self.files, changes)
            match list(changes.items()):
                case [(number, TapeFile() as file)] if self._may_wait(file):
                    self._journal.add(self._digest, number, file)
                    self._stores_since_rest += 1
                    atexit.unregister(self.checkpoint)
                    atexit.register(self.checkpoint)
                case _:
                    self._rewrite(files)
            self.files = files

    def _may_wait(self, file: TapeFile) -> bool:
        """Whether to add to the journal, and leave the rewriting for later."""
        size = self._zipped_size + self._journal.size + len(file.data)
        return (
            len(self.files) > _FEW_FILES
            and time.monotonic() < self._rewrite_due
            and self._stamp is not None
            and size < LARGEST_CARTRIDGE - _ROOM_FOR_NAMES
        )

    def _rewrite(self, files: dict[int, TapeFile]) -> None:
        start = time.monotonic()
        self._digest = write_tape(self.path, files)
        self._zipped, self._zipped_size = Cartridge(self.name, files), _size(files)
        self._stamp = self._status()
        self._journal.remove()
        atexit.unregister(self.checkpoint)
        self._rewrite_due = start + (time.monotonic() - start) * _SPACING

    def checkpoint_if_due(self) -> None:
        # One store between rests is a script typing its files, and more will follow.
        if self._stores_since_rest > 1 or time.monotonic() >= self._rewrite_due:
            self.checkpoint()
        self._stores_since_rest = 0

    def checkpoint(self) -> None:
        if not self._journal.base_digest or self._journal.base_digest != self._digest:
            return
        # If this fails, the files are still safe where they are.
        with suppress(CartridgeError):
            if self.path.exists() and not self.protected:
                with self.write_lock():
                    if self._journal.base_digest == self._digest and not self.protected:
                        self._rewrite(self.files)


def check_unchanged(cartridge: Cartridge, changes: Changes, seen: Changes, beside: Path) -> None:
    """If another process got to one of the files first, set this version aside and say so."""
    for number, file in changes.items():
        if cartridge.files.get(number) not in (seen.get(number), file):
            aside = _set_aside(beside, changed(cartridge.files, changes))
            raise Conflict(
                f"another process changed file {number} of {cartridge.name} meanwhile;"
                f" this version was put in {aside}"
            )


def _set_aside(beside: Path, files: dict[int, TapeFile]) -> Path:
    path = beside.with_name(f"{beside.stem}-conflict-{os.urandom(3).hex()}.tape")
    write_tape(path, files)
    return path
