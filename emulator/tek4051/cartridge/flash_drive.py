"""Folders and zips of the GPIB Flash Drive, mounted read-only."""

from pathlib import Path

from .members import MANIFEST, from_members, opened
from .model import Cartridge, CartridgeError, parse_name


class NoTapeFiles(CartridgeError):
    """Nothing in the folder or zip is named as a Flash Drive file."""


class FlashDrive(Cartridge):
    """One folder of `source`. With none named: the top, the only one, or the one called Root."""

    def __init__(self, source: Path, folder: str | None = None) -> None:
        with opened(source) as members:
            self._folders = sorted({member.folder for member in members if parse_name(member.name)})
            if not self._folders and not any(member.path == MANIFEST for member in members):
                raise NoTapeFiles(
                    f"{source} holds no files named as on a Flash Drive;"
                    " `tek4051 tape import` reads a folder of numbered captures"
                )
            if folder is not None:
                chosen = self._named(folder)
            elif "" in self._folders or len(self._folders) <= 1:
                chosen = min(self._folders, default="")
            else:
                chosen = self._named("root")
            if chosen is None:
                names = ", ".join(self._folders)
                raise CartridgeError(f"name a folder, as in {source}/FOLDER. There are: {names}")
            read = from_members(str(source / chosen), [m for m in members if m.folder == chosen])
        super().__init__(read.name, read.files, protected=True)
        self.notes = read.notes
        self.marked_protected = read.protected
        self._source = source

    def _named(self, name: str) -> str | None:
        wanted = name.strip(" /").lower()
        matches = (f for f in self._folders if wanted in (f.lower(), f.lower().rpartition("/")[2]))
        return next(matches, None)

    def folder(self, name: str) -> Cartridge | None:
        return FlashDrive(self._source, name) if self._named(name) is not None else None
