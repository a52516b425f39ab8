"""From what the user names to a cartridge."""

import os
from pathlib import Path

from ..host.folders import data_folder
from .base import Cartridge, CartridgeError
from .bundled import BundledCartridge, bundled_names
from .flash_drive import FlashDrive
from .journal import Journal
from .tape_file import TapeCartridge, is_tape_file


def default_data_tape() -> Path:
    """The cartridge at address 5, unless the user names another."""
    return Path(data_folder(), "data.tape")


def companion(internal: Cartridge | None) -> Cartridge | None:
    """A Flash Drive is at address 5 as well, where its programs look for their files."""
    return internal if isinstance(internal, FlashDrive) else None


def mount(source: str | Path, may_be_new: bool = False) -> Cartridge | None:
    """A bundled name, "none", a `.tape` file, or a Flash Drive folder, zip or `zip/folder`."""
    if source == "none":
        return None
    if source in bundled_names():
        return BundledCartridge(str(source))
    path = Path(source)
    if place := find_card(path):
        return FlashDrive(*place)
    if may_be_new or os.path.isfile(path):
        return TapeCartridge(path)
    if (journal := Journal(path).path).is_file():
        raise CartridgeError(
            f"{source}: no such tape, but its journal {journal} was left behind."
            " If the cartridge was moved or renamed, do the same to the journal"
        )
    names = ", ".join(bundled_names())
    raise CartridgeError(f"{source}: no such tape or folder. The bundled tapes are {names}")


def find_card(path: Path) -> tuple[Path, str | None] | None:
    """The Flash Drive's folder or zip that a path leads into, and the folder it names there."""
    if os.path.isdir(path):
        return path, None
    if os.path.isfile(path):
        is_card = path.suffix.lower() == ".zip" and not is_tape_file(path)
        return (path, None) if is_card else None
    inside = (parent for parent in path.parents if os.path.isfile(parent))
    return next(((parent, path.relative_to(parent).as_posix()) for parent in inside), None)
