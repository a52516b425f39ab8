"""The `.tape` file: a cartridge that can be written, and shared between processes.

A store normally rewrites the whole zip. In a burst of stores to a large cartridge, each file is
appended to a journal instead, and a checkpoint later merges the journal into the zip.
"""

import atexit
import hashlib
import io
import os
import sys
import time
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from enum import Enum, auto
from pathlib import Path

from ..host.atomic import locked, remove_temporary_files, replace_file, retry_while_in_use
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
from .notices import Notice, Notifier, file_numbers

# A cartridge of more files than this spends one part in `_SPACING` of a burst being rewritten.
_FEW_FILES, _SPACING = 32, 8
_ROOM_FOR_NAMES = 8 << 20


def _size(files: dict[int, TapeFile]) -> int:
    return sum(len(file.data) for file in files.values())


def write_tape(path: Path, files: dict[int, TapeFile], protected: bool = False) -> bytes:
    """Write a whole cartridge, and return the digest of its bytes."""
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
    """Write a new cartridge. Refuses to replace anything."""
    if not path.parent.is_dir():
        raise CartridgeError(f"there is no folder {path.parent}")
    with locked(path):
        if os.path.lexists(path):
            raise CartridgeError(f"{path} already exists; it is left as it is")
        remove_temporary_files(path)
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


class JournalState(Enum):
    """How the journal beside a cartridge relates to the zip. It may also be damaged."""

    ABSENT = auto()
    # It adds to this very zip, so its files are part of the cartridge.
    APPLIED = auto()
    # The zip has all of its files: a crash came between a checkpoint and its removal.
    MERGED = auto()
    # It adds to a zip that has since been replaced. Its files are not part of the cartridge.
    ORPHANED = auto()


class TapeCartridge(Cartridge):
    """A file that does not exist yet is a blank cartridge, created at its first write."""

    def __init__(self, path: Path) -> None:
        super().__init__(str(path))
        self.path = path
        self._journal = Journal(path)
        # The zip as it was last read or written, and what `_status` gave then.
        self._zipped = Cartridge(self.name)
        self._zipped_size = 0
        self._digest = b""
        self._last_status: tuple[int, ...] | None = None
        self._holds_lock = False
        # Only a writer checkpoints, so that merely reading never merges a journal that is unwanted.
        self._owes_checkpoint = False
        self._rewrite_due = 0.0
        self._appends_since_idle = 0
        self._subjects_noticed: set[tuple[Path, str, str]] = set()
        self._leftovers_noticed: set[bool] = set()
        self.reload()

    @property
    def _journal_state(self) -> JournalState:
        journal = self._journal
        if not journal.base_digest:
            return JournalState.ABSENT
        if journal.base_digest == self._digest:
            return JournalState.APPLIED
        merged = journal.files.items() <= self._zipped.files.items()
        return JournalState.MERGED if merged else JournalState.ORPHANED

    # Reading

    def _status(self) -> tuple[int, ...] | None:
        try:
            status = retry_while_in_use(self.path.stat)
        except (FileNotFoundError, NotADirectoryError):
            return None
        return status.st_ino, status.st_mtime_ns, status.st_size, status.st_mode

    def reload(self) -> None:
        self._reload(reread_zip=False)

    def _reload(self, reread_zip: bool) -> None:
        differs = reread_zip
        try:
            while True:
                status = self._status()
                if status is not None and (reread_zip or status != self._last_status):
                    self._read_zip()
                    differs = True
                self._last_status = status
                differs |= self._journal.reload()
                # Readers take no lock, so a checkpoint may have come between the two readings.
                if self._status() == status:
                    break
        except OSError as error:
            raise CartridgeError(f"{self.path} cannot be read: {error.strerror}") from None
        finally:
            if differs:
                self._combine()
        if differs:
            self._notice_journal()

    def _read_zip(self) -> None:
        if not self.path.is_file():
            raise CartridgeError(f"{self.path}: no such tape or folder")
        content = retry_while_in_use(lambda: read_limited(self.path, LARGEST_CARTRIDGE))
        digest = hashlib.sha256(content).digest()
        if digest == self._digest:
            return
        with opened(self.path, content) as members:
            if not any(member.path == MANIFEST for member in members):
                raise CartridgeError(f"{self.path} is damaged or is not a cartridge: no {MANIFEST}")
            read = from_members(self.name, [member for member in members if not member.folder])
        read.notes += [f"{m.path!r} is not a tape file" for m in members if m.folder]
        self._zipped, self._zipped_size, self._digest = read, _size(read.files), digest

    def _combine(self) -> None:
        zipped, applied = self._zipped, self._journal_state is JournalState.APPLIED
        self.files = changed(zipped.files, self._journal.files if applied else {})
        self.notes = list(zipped.notes)
        read_only = self._last_status is not None and not self._last_status[-1] & 0o222
        # Writing would drop the members that the notes say were left out.
        self.protected = zipped.protected or bool(zipped.notes) or read_only

    # Telling the user

    def _notice(self, topic: str, text: str = "") -> None:
        subject = self._journal.path, self._journal.serial, topic
        if subject not in self._subjects_noticed:
            self._subjects_noticed.add(subject)
            self._notices.append(Notice(subject, text))

    def _notice_journal(self) -> None:
        journal, state = self._journal, self._journal_state
        if journal.damaged:
            lost = f"some files of {self.path} may have gone back to older contents"
            self._notice(
                "damaged",
                f"{journal.path} is damaged, so {lost}: check them, or restore a backup. The next"
                f" write keeps the journal as {self._damaged_copy.name}.",
            )
        if state is JournalState.ORPHANED:
            self._notice(
                "orphaned",
                f"{journal.path} belongs to another state of {self.path} and was not applied. The"
                f" next write moves its {file_numbers(journal.files)} to the conflict tape"
                f" {self._orphans_tape.name}; delete whichever you do not want.",
            )
        elif not (state is JournalState.ABSENT or journal.damaged or self._owes_checkpoint):
            self._notice_leftover(applied=state is JournalState.APPLIED and bool(journal.files))

    def _notice_leftover(self, applied: bool) -> None:
        # A process that is still writing starts one journal after another. Only the first is news.
        if applied in self._leftovers_noticed:
            return
        self._leftovers_noticed.add(applied)
        journal = self._journal
        if applied:
            self._notice(
                "applied",
                f"{journal.path}, left by another run, was applied to {self.path}"
                f" ({file_numbers(journal.files)}). Keep the two together until the next write"
                " merges them. To do without it, delete it before then, or restore a backup after.",
            )
        else:
            self._notice(
                "empty",
                f"{journal.path}, left by another run, adds nothing to {self.path}."
                " The next write removes it.",
            )

    @property
    def _damaged_copy(self) -> Path:
        journal = self._journal
        return journal.path.with_name(f"{journal.path.name}-damaged-{journal.serial[:6]}")

    @property
    def _orphans_tape(self) -> Path:
        return _conflict_tape(self.path, self._journal.serial[:6])

    # Writing

    @contextmanager
    def write_lock(self) -> Iterator[None]:
        if self._holds_lock:
            yield
            return
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with ExitStack() as held:
                held.enter_context(locked(self.path))
                held.enter_context(signals_held())
                self._holds_lock = True
                held.callback(setattr, self, "_holds_lock", False)
                # A file's times and size can repeat, so they do not prove that the zip is the
                # same. An unchanged journal does, because any rewriting would have removed it.
                journal_changed = self._journal.reload()
                self._reload(journal_changed or self._journal_state is not JournalState.APPLIED)
                yield
        except OSError as error:
            whole = self._journal_state is not JournalState.APPLIED
            outcome = "was not written and is as it was" if whole else "was not written"
            raise CartridgeError(f"{self.path} {outcome}: {error.strerror or error}") from None

    def change(self, changes: Changes, seen: Changes) -> None:
        with self.write_lock():
            if self.protected:
                raise CartridgeError(f"{self.path} is write-protected")
            check_unchanged(self, changes, seen, self.path)
            self._set_aside_bad_journal()
            files = changed(self.files, changes)
            match list(changes.items()):
                case [(number, TapeFile() as file)] if self._may_append(file):
                    self._append(number, file)
                case _:
                    if changes.keys() & self._journal.files.keys():
                        # Merge first. Otherwise a crash before the journal's removal would leave
                        # it at odds with the zip, and it would be taken for an orphan.
                        with suppress(OSError, CartridgeError):
                            self._rewrite(self.files)
                    self._rewrite(files)
            self.files = files

    def _set_aside_bad_journal(self) -> None:
        """Keep what a damaged or an orphaned journal holds, where its notice said it would go."""
        journal, state = self._journal, self._journal_state
        if journal.damaged:
            replace_file(self._damaged_copy, journal.path.read_bytes(), like=journal.path)
        if state is JournalState.ORPHANED:
            tape = self._orphans_tape
            if tape.exists() and TapeCartridge(tape).files != journal.files:
                tape = _conflict_tape(self.path)
                self._notice("moved", f"The files of {journal.path} were put in {tape} instead.")
            write_tape(tape, dict(sorted(journal.files.items())))
        if state is not JournalState.APPLIED:
            journal.remove()

    def _may_append(self, file: TapeFile) -> bool:
        """Whether to add to the journal, and leave the rewriting for later."""
        size = self._zipped_size + self._journal.size + len(file.data)
        return (
            len(self.files) > _FEW_FILES
            and time.monotonic() < self._rewrite_due
            and self._last_status is not None
            and not self._journal.damaged
            and size < LARGEST_CARTRIDGE - _ROOM_FOR_NAMES
        )

    def _append(self, number: int, file: TapeFile) -> None:
        if not self._owes_checkpoint:
            self._owes_checkpoint = True
            atexit.register(self._checkpoint_at_exit)
        self._journal.append(self._digest, number, file)
        self._appends_since_idle += 1
        # Its own journal is no news to the writer.
        self._notice("applied")

    def _rewrite(self, files: dict[int, TapeFile]) -> None:
        start = time.monotonic()
        # First, because they may be what fills the disk.
        remove_temporary_files(self.path, self._journal.path)
        self._digest = write_tape(self.path, files)
        self._zipped, self._zipped_size = Cartridge(self.name, files), _size(files)
        self._last_status = self._status()
        self._journal.remove()
        self._checkpoint_done()
        self._rewrite_due = start + (time.monotonic() - start) * _SPACING

    # Checkpoints

    def checkpoint_if_due(self) -> None:
        # One store between idle moments is a script typing its files, and more will follow.
        if self._appends_since_idle > 1 or time.monotonic() >= self._rewrite_due:
            self.checkpoint()
        self._appends_since_idle = 0

    def checkpoint(self) -> None:
        if not self._owes_checkpoint:
            return
        if not self._journal.path.exists():
            self._checkpoint_done()
            return
        try:
            with self.write_lock():
                if not (self._journal.files or self._journal.damaged):
                    self._journal.remove()
                elif self._journal_state is JournalState.APPLIED:
                    if self.protected or not self.path.exists():
                        raise CartridgeError(f"{self.path} is write-protected or has gone")
                    self._set_aside_bad_journal()
                    self._rewrite(self.files)
                self._checkpoint_done()
        except CartridgeError as error:
            # This is no error for the program, because the files are safe where they are.
            if self._journal.files:
                self._notice(
                    "left behind",
                    f"{self._journal.path} holds files that could not be merged into the cartridge"
                    f" ({error}). Keep the two together until the next write merges them.",
                )

    def _checkpoint_done(self) -> None:
        if self._owes_checkpoint:
            self._owes_checkpoint = False
            atexit.unregister(self._checkpoint_at_exit)

    def _checkpoint_at_exit(self) -> None:
        """For a Session that was never closed, whose recorder nobody will read again."""
        self.checkpoint()
        Notifier(lambda text: print(text, file=sys.stderr)).report(self)


def check_unchanged(cartridge: Cartridge, changes: Changes, seen: Changes, beside: Path) -> None:
    """If another process got to one of the files first, set this version aside and say so."""
    for number, file in changes.items():
        if cartridge.files.get(number) not in (seen.get(number), file):
            aside = _conflict_tape(beside)
            write_tape(aside, changed(cartridge.files, changes))
            raise Conflict(
                f"another process changed file {number} of {cartridge.name} meanwhile;"
                f" this version was put in {aside}"
            )


def _conflict_tape(beside: Path, tag: str = "") -> Path:
    return beside.with_name(f"{beside.stem}-conflict-{tag or os.urandom(3).hex()}.tape")
