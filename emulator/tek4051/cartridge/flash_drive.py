"""Folders and zips of the GPIB Flash Drive. What is written to one is kept in the data folder."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, suppress
from functools import cached_property
from pathlib import Path

from .base import Cartridge, CartridgeError, Changes, changed, parse_name
from .members import MANIFEST, from_members, opened
from .notices import Notice, file_numbers, tape_command
from .stored_changes import REMOVED, Origin, StoredChanges, all_stored_changes, digests_of
from .tape_file import TapeCartridge, check_unchanged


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
        """The folder with this path or label, in any case."""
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

    def stored_changes(self, folder: str) -> StoredChanges:
        """Where what is written to a folder is kept."""
        return StoredChanges.of_folder(self.source.resolve() / folder, self.label(folder))


class FlashDrive(Cartridge):
    """One folder of a card, with its stored changes applied."""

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
        self._card_files, self._card_names = read.files, read.names
        self._stored = self.card.stored_changes(self.place)
        try:
            self._changes = TapeCartridge(self._stored.tape)
        except CartridgeError as error:
            raise CartridgeError(
                f"the stored changes to {self.name} cannot be used: {error}."
                f" {tape_command('discard', self.name)} deletes them"
            ) from None
        self._reported_changes = False
        self._notices += self._changes_left_behind()
        self._apply_changes()

    @property
    def changed_numbers(self) -> list[int]:
        """The files that are not as they are on the card."""
        return [n for n in self._changes.files if self.files.get(n) != self._card_files.get(n)]

    def file_name(self, number: int) -> str:
        """As it stands on the card, if it has its fields where programs look for them."""
        file = self.files[number]
        name, header = self._card_names.get(number, ""), file.header(number)
        return name if file == self._card_files.get(number) and name[:20] == header[:20] else header

    def _apply_changes(self) -> None:
        changes = {n: None if file == REMOVED else file for n, file in self._changes.files.items()}
        self.files = changed(self._card_files, changes)
        self.protected = self._changes.protected
        if not self._reported_changes and (numbers := self.changed_numbers):
            self._reported_changes = True
            self._notices += self._describe_changes(numbers)

    @cached_property
    def _card_digests(self) -> dict[int, str]:
        return digests_of(self._card_files)

    def _describe_changes(self, numbers: list[int]) -> Iterator[Notice]:
        origin, now = self._stored.origin(), self._card_digests
        hiding = [n for n in numbers if origin and n in now and now[n] != origin.digests.get(n)]
        text = f"{self.name} has your stored changes to {file_numbers(numbers)}"
        if not hiding:
            yield Notice(
                self._stored,
                f"{text}. `tek4051 tape export` writes them out, and"
                f" {tape_command('discard', self.name)} deletes them.",
            )
            return
        # The subject differs, since a newer card is news even after the usual notice.
        yield Notice(self._stored)
        first = str(hiding[0])
        yield Notice(
            (self._stored, *(now[number] for number in hiding)),
            f"{text}, which hide the newer {file_numbers(hiding)} that the card now has."
            f" {tape_command('get', self.name, first, 'FILE')} copies yours out, and"
            f" {tape_command('discard', self.name, '--file', first)} uncovers the card's.",
        )

    def _changes_left_behind(self) -> Iterator[Notice]:
        """Changes belong to a path, so a card that was moved or renamed has lost them."""
        here = self.card.source.resolve()
        for stored in all_stored_changes():
            old = stored.origin()
            if old is None or old.folder != self.place or os.path.exists(old.card):
                continue
            is_this_card = old.card.name == here.name or old.digests == self._card_digests
            if is_this_card and not stored.is_empty():
                yield Notice(
                    (old.card, here),
                    f"{old.card} has gone, and its stored changes do not apply to"
                    f" {self.card.source}. {tape_command('carry', old.card, self.card.source)}"
                    f" brings them over, and {tape_command('discard', old.card)} deletes them.",
                )

    def take_notices(self) -> list[Notice]:
        return super().take_notices() + self._changes.take_notices()

    def reload(self) -> None:
        self._changes.reload()
        self._apply_changes()

    def write_lock(self) -> AbstractContextManager[None]:
        return self._changes.write_lock()

    def change(self, changes: Changes, seen: Changes) -> None:
        with self.write_lock():
            self._apply_changes()
            check_unchanged(self, changes, seen, self._changes.path)
            self._store(changes, self._card_digests)

    def _store(self, changes: Changes, replaced: dict[int, str]) -> None:
        """`replaced` has the digests of the card's files that these changes were made to."""
        differences = {
            number: None if file == self._card_files.get(number) else file or REMOVED
            for number, file in changes.items()
        }
        # Every file of the card is recorded at once, so that most stores find nothing to add.
        old = self._stored.origin()
        sources = dict.fromkeys(self._changes.files, old.digests) if old else {}
        sources |= dict.fromkeys(changes, replaced)
        digests = {
            number: digest
            for number in self._card_digests
            if (digest := sources.get(number, self._card_digests).get(number))
        }
        if (origin := Origin(self.card.source.resolve(), self.place, digests)) != old:
            self._stored.record(origin)
        self._changes.change(differences, self._changes.files)
        if not self._reported_changes:
            # Its own changes are no news to the writer.
            self._reported_changes = True
            self._notices.append(Notice(self._stored))
        self._apply_changes()

    def discard_change(self, number: int) -> bool:
        """Go back to the card's own version of one file, and say whether it had another."""
        if number not in self._changes.files:
            return False
        self.change({number: self._card_files.get(number)}, self.files)
        return True

    def clashes_with(self, changes: Cartridge) -> list[int]:
        """The files that both this folder's changes and another's have, in different versions."""
        own = self._changes.files
        return [number for number, file in changes.files.items() if own.get(number, file) != file]

    def adopt(self, changes: Cartridge, origin: Origin | None) -> None:
        """Take on the changes that were made to the same folder at another path."""
        with self.write_lock():
            files = {n: None if file == REMOVED else file for n, file in changes.files.items()}
            self._store(files, origin.digests if origin else self._card_digests)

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
