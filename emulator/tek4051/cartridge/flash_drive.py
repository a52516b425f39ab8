"""Folders and zips of the GPIB Flash Drive. What is written to one is kept in the data folder."""

import hashlib
import os
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from ..host.atomic import locked
from ..host.folders import data_folder
from .base import (
    Cartridge,
    CartridgeError,
    Changes,
    TapeFile,
    changed,
    parse_name,
    safe_description,
)
from .journal import Journal
from .members import MANIFEST, from_members, opened
from .tape_file import TapeCartridge, check_unchanged

# Among the changes, a file that has gone. No NEW file is otherwise SECRET.
_REMOVED = TapeFile("NEW", "", "removed", secret=True)


class NoTapeFiles(CartridgeError):
    """Nothing in the folder or zip is named as a Flash Drive file."""


class Card:
    """The folders of a zip or a folder that hold tape files. The top one is called ""."""

    def __init__(self, source: Path) -> None:
        self.source = source
        with opened(source) as members:
            self.folders = sorted({member.folder for member in members if parse_name(member.name)})
            if not self.folders and not any(member.path == MANIFEST for member in members):
                raise NoTapeFiles(
                    f"{source} holds no files named as on a Flash Drive;"
                    " `tek4051 tape import` reads a folder of numbered captures"
                )
        self.folders = self.folders or [""]

    def label(self, folder: str) -> str:
        """The name that a program knows a folder by."""
        top = self.source.resolve()
        return folder.rpartition("/")[2] or (top.name if top.is_dir() else top.stem)

    def named(self, name: str) -> str | None:
        wanted = name.strip(" /").lower()
        spellings = ((f, (f.lower(), self.label(f).lower())) for f in self.folders)
        return next((folder for folder, names in spellings if wanted in names), None)

    def choose(self, name: str | None) -> str:
        """The folder of that name. With none: the top, the only one, or the one called Root."""
        if name is None and ("" in self.folders or len(self.folders) == 1):
            return self.folders[0]
        if (folder := self.named("root" if name is None else name)) is None:
            names = ", ".join(self.folders)
            raise CartridgeError(f"name a folder, as in {self.source}/FOLDER. There are: {names}")
        return folder

    def changes_path(self, folder: str) -> Path:
        """The same however the folder was reached: by a link, from its card, or on its own."""
        place = os.fsencode(self.source.resolve() / folder)
        name = f"{safe_description(self.label(folder))}-{hashlib.sha256(place).hexdigest()[:16]}"
        return Path(data_folder(), "flash-drives", f"{name}.tape")

    def discard_changes(self, folder: str) -> bool:
        """Says whether there were any."""
        path = self.changes_path(folder)
        if not path.exists():
            return False
        with locked(path):
            Journal(path).path.unlink(missing_ok=True)
            path.unlink(missing_ok=True)
        return True


class FlashDrive(Cartridge):
    """One folder of a card, as it is with its changes."""

    def __init__(self, source: Path | Card, folder: str | None = None) -> None:
        self.card = source if isinstance(source, Card) else Card(source)
        self.place = self.card.choose(folder)
        self.label = self.card.label(self.place)
        with opened(self.card.source) as members:
            members = [member for member in members if member.folder == self.place]
            read = from_members(str(self.card.source / self.place), members)
        super().__init__(read.name, read.files)
        self.notes = read.notes
        self.marked_protected = read.protected
        self._shipped, self._shipped_names = read.files, read.names
        self._changes = TapeCartridge(self.card.changes_path(self.place))
        self._merge()

    @property
    def changed_numbers(self) -> list[int]:
        return [n for n in self._changes.files if self.files.get(n) != self._shipped.get(n)]

    def file_name(self, number: int) -> str:
        """As it stands on the card, if it has its fields where programs look for them."""
        file = self.files[number]
        name, header = self._shipped_names.get(number, ""), file.header(number)
        return name if file == self._shipped.get(number) and name[:20] == header[:20] else header

    def _merge(self) -> None:
        changes = self._changes.files.items()
        self.files = changed(self._shipped, {n: None if f == _REMOVED else f for n, f in changes})
        self.protected = self._changes.protected

    def reload(self) -> None:
        self._changes.reload()
        self._merge()

    def write_lock(self) -> AbstractContextManager[None]:
        return self._changes.write_lock()

    def change(self, changes: Changes, seen: Changes) -> None:
        with self.write_lock():
            self._merge()
            check_unchanged(self, changes, seen, self._changes.path)
            differences = {
                number: None if file == self._shipped.get(number) else file or _REMOVED
                for number, file in changes.items()
            }
            self._changes.change(differences, self._changes.files)
            self._merge()

    def checkpoint_if_due(self) -> None:
        self._changes.checkpoint_if_due()

    def checkpoint(self) -> None:
        self._changes.checkpoint()

    def folder(self, name: str) -> Cartridge | None:
        if name.strip(" /") and self.card.named(name) is not None:
            return FlashDrive(self.card, name)
        if "" not in self.card.folders:
            return None
        if neighbour := self._neighbour(name.strip(" /").lower()):
            return neighbour
        return FlashDrive(self.card) if name.strip(" /").lower() == "root" else None

    def _neighbour(self, name: str) -> Cartridge | None:
        """A folder mounted on its own may be one of an unzipped card's."""
        top = self.card.source.resolve()
        with suppress(OSError, NoTapeFiles):
            for path in sorted(top.parent.iterdir()) if top.is_dir() else ():
                if path.name.lower() == name and path.is_dir() and not path.is_symlink():
                    card = Card(path)
                    return FlashDrive(card) if "" in card.folders else None
        return None
