"""Putting one of the user's files on a cartridge, as `tek4051 tape put` does."""

from itertools import count
from pathlib import Path

from .cartridge.base import (
    HIGHEST_FILE,
    LARGEST_FILE,
    Cartridge,
    CartridgeError,
    TapeFile,
    safe_description,
    whole_records,
)
from .cartridge.captures import tape_file_from
from .cartridge.listing import is_binary_program, read_listing
from .host.reading import read_limited
from .models import TEK_4051, Model
from .tables import Dialect, is_table_file, table_for_tape


def file_for_tape(
    path: str, kind: str | None = None, dialect: Dialect | None = None, model: Model = TEK_4051
) -> tuple[TapeFile, list[str]]:
    """A file as it will stand on tape, and notes on how it was read.

    `kind` is "table", "listing", "text" or "binary". Without it, the name and the contents tell.
    """
    description = safe_description(Path(path).stem)
    ending = Path(path).suffix.lower()
    if kind == "table" or (kind is None and is_table_file(path)):
        data, notes = table_for_tape(path, dialect)
        return TapeFile("ASCII", "DATA", description, data), notes
    data = read_limited(path, LARGEST_FILE)
    if kind == "binary" and not is_binary_program(data):
        return TapeFile("BINARY", "DATA", description, data), []
    notes = []
    file = tape_file_from(data, description, kind == "text", model, notes.append)
    if file.usage == "PROG" or kind == "listing" or (kind is None and ending == ".bas"):
        read_listing(path, model).whole()
    return file, [f"{path}: {note}" for note in notes]


def first_free_number(cartridge: Cartridge) -> int:
    """The lowest file number that can be written without replacing anything."""
    files = cartridge.files
    return next(n for n in count(1) if n not in files or not files[n].in_use)


def put(
    cartridge: Cartridge, file: TapeFile, number: int | None = None, replace: bool = False
) -> int:
    """Store a file, in the first free place if no number is given, and return its number."""
    cartridge.reload()
    if cartridge.protected:
        raise CartridgeError(f"{cartridge.name} is write-protected")
    with cartridge.write_lock():
        cartridge.reload()
        return _put(cartridge, file, number, replace)


def _put(cartridge: Cartridge, file: TapeFile, number: int | None, replace: bool) -> int:
    files = cartridge.files
    used = {n for n, old in files.items() if old.in_use}
    number = number or first_free_number(cartridge)
    if not 1 <= number < HIGHEST_FILE:
        raise CartridgeError(f"files are numbered 1 to {HIGHEST_FILE - 1}")
    if number in used and not replace:
        raise CartridgeError(
            f"file {number} of {cartridge.name} is in use; --replace overwrites it"
        )
    marked = files[number].marked if number in files else 0
    room = marked and max(marked, whole_records(len(file.data)))
    changes: dict[int, TapeFile | None] = {number: file._replace(marked=room)}
    # The LAST file marks the end of the tape, so it moves to just after a file put at the end.
    ends = [n for n, old in files.items() if old.kind == "LAST" and n <= number]
    if ends and number >= max(files):
        changes = dict.fromkeys(ends) | changes | {number + 1: TapeFile("LAST")}
    cartridge.change(changes, files)
    return number
