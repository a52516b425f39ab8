"""What the file dialogs can list: the computer's folders, recent files, and cartridges."""

import os
import re
import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from ..cartridge.base import Cartridge, TapeFile
from ..cartridge.bundled import BundledCartridge
from ..cartridge.flash_drive import FlashDrive
from ..devices.disk import Disk
from ..opening import is_table
from ..tables import is_table_file
from .recent import recent_files

FOLDER = "folder"
_KINDS = {".bas": "program", ".tape": "cartridge", ".zip": "zip"}
_DIGITS = re.compile(r"\d+")


class Row(NamedTuple):
    """One line of a list. `key` tells its place which one it is, where the name does not."""

    name: str
    kind: str
    detail: str = ""
    key: str = ""
    # Shown faint, because it is unlikely to be anything that can be opened.
    faint: bool = False


class FileOnTape(NamedTuple):
    """A file of a cartridge, as it was when it was chosen."""

    cartridge: Cartridge
    number: int
    file: TapeFile


class ProgramOnDisk(NamedTuple):
    """A program of the 4907 disk, by the name that OLD takes."""

    identifier: str


Choice = Path | FileOnTape | ProgramOnDisk


class Place(ABC):
    """A list of rows, each of which leads to another place or to a file."""

    title: str
    when_empty = "There is nothing here."

    @abstractmethod
    def rows(self) -> list[Row]:
        """Read the list afresh. Raises `OSError`, `CartridgeError` or `BasicError`."""

    @abstractmethod
    def target(self, row: Row) -> "Place | Choice":
        """What a row leads to."""

    def parent(self) -> "tuple[Place, str] | None":
        """The place above this one, and the name of this one's row there."""
        return None

    def notes(self) -> Sequence[str]:
        """What the user should know about the rows that were last read."""
        return ()


def _file_row(name: str) -> Row:
    kind = "table" if is_table_file(name) else _KINDS.get(os.path.splitext(name)[1].lower(), "")
    return Row(name, kind, faint=not kind)


def _natural_order(row: Row) -> tuple[bool, str]:
    """Folders come first, and "file 2" comes before "file 10"."""
    return row.kind != FOLDER, _DIGITS.sub(lambda digits: digits[0].zfill(9), row.name.casefold())


class Folder(Place):
    """A folder on the computer."""

    when_empty = "This folder is empty."

    def __init__(self, path: str | Path) -> None:
        self.path = Path(os.path.abspath(path))
        self.title = str(self.path)

    def rows(self) -> list[Row]:
        rows = []
        with os.scandir(self.path) as entries:
            for entry in entries:
                try:
                    if entry.is_dir():
                        rows.append(Row(entry.name, FOLDER))
                    elif entry.is_file():
                        rows.append(_file_row(entry.name))
                except OSError:
                    # One link that cannot be followed must not hide the rest of the folder.
                    continue
        return sorted(rows, key=_natural_order)

    def target(self, row: Row) -> Place | Path:
        return Folder(self.path / row.name) if row.kind == FOLDER else self.path / row.name

    def parent(self) -> tuple[Place, str] | None:
        if self.path.parent != self.path:
            return Folder(self.path.parent), self.path.name
        return (Drives(), self.path.anchor) if drive_names() else None


def drive_names() -> list[str]:
    """The drives of Windows, such as C:\\. Other systems have none."""
    present = 0
    if sys.platform == "win32":
        import ctypes

        # This asks nothing of the drives themselves, so one that is disconnected causes no wait.
        present = ctypes.windll.kernel32.GetLogicalDrives()
    return [f"{letter}:\\" for bit, letter in enumerate(ascii_uppercase) if present >> bit & 1]


class Drives(Place):
    """The top of the folders on Windows."""

    title = "Drives"

    def rows(self) -> list[Row]:
        return [Row(name, FOLDER) for name in drive_names()]

    def target(self, row: Row) -> Place:
        return Folder(row.name)


class RecentFiles(Place):
    """The files that were opened or saved lately."""

    title = "Recent files"
    when_empty = "The files that you open or save will be listed here."

    def rows(self) -> list[Row]:
        return [
            _file_row(path.name)._replace(detail=str(path.parent), key=str(path), faint=False)
            for path in recent_files()
        ]

    def target(self, row: Row) -> Path:
        return Path(row.key)


class DiskPrograms(Place):
    """The programs on the 4907 disk."""

    when_empty = 'No program has been saved on the disk yet. SAVE "MINE" puts one here.'

    def __init__(self, disk: Disk) -> None:
        self._disk = disk
        self.title = f"The disk: {disk.folder}"

    def rows(self) -> list[Row]:
        return [Row(name, "program", f"{size:,} bytes") for name, size in self._disk.programs()]

    def target(self, row: Row) -> ProgramOnDisk:
        return ProgramOnDisk(row.name)


def cartridge_name(cartridge: Cartridge) -> str:
    """A short name. That of a Flash Drive includes the folder."""
    if isinstance(cartridge, FlashDrive) and cartridge.place:
        return f"{Path(os.path.abspath(cartridge.card.source)).name}/{cartridge.label}"
    return Path(cartridge.name).name or cartridge.name


class Tape(Place):
    """The files of a cartridge, or of one folder of a Flash Drive."""

    when_empty = "This tape holds no files."

    def __init__(self, cartridge: Cartridge) -> None:
        self.cartridge = cartridge
        self.title = cartridge.name

    def rows(self) -> list[Row]:
        self.cartridge.reload()
        return [
            self._row(number, file)
            for number, file in self.cartridge.files.items()
            if file.in_use and not self._is_overlay(file)
        ]

    def _is_overlay(self, file: TapeFile) -> bool:
        """Overlays are parts of the statistics programs, and cannot run by themselves."""
        is_ours = isinstance(self.cartridge, BundledCartridge) or b"OVERLAY" in file.data[:20]
        return is_ours and file.description.startswith("Overlay ")

    def _row(self, number: int, file: TapeFile) -> Row:
        kind = "program" if file.usage == "PROG" else "table" if is_table(file) else "data"
        size = f"{len(file.data):,} bytes"
        return Row(f"{number}   {file.description}", kind, size, str(number), kind == "data")

    def target(self, row: Row) -> FileOnTape:
        number = int(row.key)
        return FileOnTape(self.cartridge, number, self.cartridge.files.get(number, TapeFile()))

    def parent(self) -> tuple[Place, str] | None:
        if isinstance(self.cartridge, FlashDrive) and len(self.cartridge.card.folders) > 1:
            return FlashDriveFolders(self.cartridge), self.cartridge.place or self.cartridge.label
        return None

    def notes(self) -> Sequence[str]:
        return self.cartridge.notes


class FlashDriveFolders(Place):
    """All the folders of a Flash Drive."""

    def __init__(self, drive: FlashDrive) -> None:
        self._card = drive.card
        self.title = str(drive.card.source)

    def rows(self) -> list[Row]:
        card = self._card
        details = {card.named("root"): "the main menu is its file 1"}
        rows = (Row(f or card.label(f), FOLDER, details.get(f, ""), f) for f in card.folders)
        return sorted(rows, key=_natural_order)

    def target(self, row: Row) -> Place:
        return Tape(FlashDrive(self._card, row.key or None))
