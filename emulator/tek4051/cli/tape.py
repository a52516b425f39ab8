"""`tek4051 tape`: making cartridges, and moving files on and off them."""

import argparse
import os
import sys
from contextlib import suppress
from pathlib import Path

from ..cartridge.base import (
    HIGHEST_FILE,
    LARGEST_FILE,
    Cartridge,
    CartridgeError,
    TapeFile,
    whole_records,
)
from ..cartridge.captures import read_captures
from ..cartridge.card_limits import card_warnings
from ..cartridge.flash_drive import Card, FlashDrive, NoTapeFiles
from ..cartridge.listing import binary_listing, parse_listing, split_lines, tape_lines
from ..cartridge.members import to_members
from ..cartridge.mounting import default_data_tape, find_card, mount
from ..cartridge.tape_file import create_tape
from ..host.atomic import replace_file
from ..host.outputs import LISTING, OutputRefused, check_outputs, write_output
from ..host.text import for_terminal
from ..language.binary_program import DamagedProgram, listing_of
from ..language.lister import visible
from ..models import Model, model_named
from ..tables import TableError
from ..tape_put import file_for_tape, put
from .model_option import add_model_option
from .outcome import DONE, Refusal, complain
from .table_options import add_table_options, dialect_of

_TAPE = "a .tape file, a Flash Drive folder or zip, a bundled name, or `data` for your data tape"


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser("tek4051 tape", description="Work with cartridges.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(action: object, name: str, text: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=text, description=text)
        added.set_defaults(action=action)
        add_model_option(added)
        return added

    add = command(_new, "new", "make a blank cartridge").add_argument
    add("tape", metavar="TAPE")
    add("--files", type=int, default=0, metavar="N", help="mark N files, as MARK would")
    add("--size", type=int, default=32768, metavar="BYTES", help="of each (default: 32768)")
    command(_list, "list", "show the files").add_argument("tape", metavar="TAPE", help=_TAPE)
    putting = command(_put, "put", "store a program, a table or other data")
    add = putting.add_argument
    add("tape", metavar="TAPE", help="a .tape file, made if need be, or `data` for your data tape")
    add("source", metavar="FILE")
    add("--file", type=int, metavar="N", help="the file's number (default: the first free one)")
    add("--as", dest="kind", choices=["table", "listing", "text", "binary"], help="what FILE is")
    add("--replace", action="store_true", help="overwrite a file that is in use")
    add_table_options(putting)
    add = command(_get, "get", "copy one file off the tape").add_argument
    add("tape", metavar="TAPE", help=_TAPE)
    add("file", type=int, metavar="N")
    add("output", nargs="?", metavar="FILE", help="default: standard output")
    add("--raw", action="store_true", help="the bytes as they are on the tape, not as text")
    add("--replace", action="store_true", help="overwrite FILE even if it is a listing")
    add = command(_import, "import", "make a cartridge from a folder or a zip").add_argument
    add(
        "source",
        metavar="FOLDER",
        help="Flash Drive files, or captures with numbers in their names",
    )
    add("tape", metavar="TAPE")
    add("--protect", action="store_true", help="write-protect the new cartridge")
    add = command(_export, "export", "write a cartridge as a Flash Drive folder").add_argument
    add("tape", metavar="TAPE", help=_TAPE)
    add("folder", metavar="FOLDER", help="new or empty")
    add("--all", action="store_true", help="every folder of a Flash Drive, laid out as its card")
    add = command(_discard, "discard", "forget what was written to a Flash Drive").add_argument
    add("tape", metavar="DRIVE", help="its folder or zip, or one folder in it")
    options = parser.parse_args(arguments)
    options.action(options)
    return DONE


def _path(name: str) -> str | Path:
    """`data` is the data tape, unless there is a cartridge here of that name."""
    if name != "data":
        return name
    if os.path.isfile(name):
        with open(name, "rb") as file:
            if file.read(2) == b"PK":
                return name
    with suppress(CartridgeError):
        if os.path.isdir(name) and FlashDrive(Path(name)).files:
            return name
    return default_data_tape()


def _mounted(name: str, may_be_new: bool = False) -> Cartridge:
    cartridge = mount(_path(name), may_be_new or name == "data")
    if cartridge is None:
        raise Refusal("name a tape")
    cartridge.reload()
    _tell(cartridge.notes)
    return cartridge


def _tell(notes: list[str]) -> None:
    for note in notes:
        complain(f"tek4051: {note}")


def _say(text: str) -> None:
    print(for_terminal(text))


def _new(options: argparse.Namespace) -> None:
    if not 0 <= options.files < HIGHEST_FILE or not 0 < options.size <= LARGEST_FILE:
        raise Refusal(f"give up to {HIGHEST_FILE - 1} files, of up to {LARGEST_FILE >> 20} MB")
    marked = TapeFile(marked=whole_records(options.size))
    files = dict.fromkeys(range(1, options.files + 1), marked)
    create_tape(Path(options.tape), files | {options.files + 1: TapeFile("LAST")})


def _list(options: argparse.Namespace) -> None:
    cartridge = _mounted(options.tape)
    for number, file in cartridge.files.items():
        print(file.header(number) + "  SECRET" * file.secret)
    if isinstance(cartridge, FlashDrive) and (numbers := cartridge.changed_numbers):
        _tell([f"changed since it was first mounted: file {', '.join(map(str, numbers))}"])


def _put(options: argparse.Namespace) -> None:
    cartridge = _mounted(options.tape, may_be_new=True)
    try:
        file, notes = file_for_tape(
            options.source, options.kind, dialect_of(options), model_named(options.model)
        )
    except TableError as error:
        raise Refusal(error) from None
    _tell(notes)
    number = put(cartridge, file, options.file, options.replace)
    _say(f"{options.source} is file {number} of {cartridge.name}")
    if isinstance(cartridge, FlashDrive):
        _tell(["it is kept with the Flash Drive's changes; `tek4051 tape export` writes them out"])


def _as_text(file: TapeFile) -> bytes:
    if file.usage != "PROG":
        is_text = file.kind == "ASCII" and b"\n" not in file.data
        return file.data.replace(b"\r", b"\n") if is_text else file.data
    if file.kind == "BINARY":
        lines = listing_of(file.data)
    else:
        lines = [line for _, line in split_lines(file.data.decode("latin-1").partition("\xff")[0])]
    return "".join(f"{visible(line)}\n" for line in lines).encode("latin-1")


def _get(options: argparse.Namespace) -> None:
    try:
        check_outputs([options.output], [_path(options.tape)], listings=options.replace)
    except OutputRefused as error:
        if error.what == LISTING:
            raise Refusal(f"{options.output}: {LISTING}; --replace overwrites it") from None
        raise
    file = _mounted(options.tape).files.get(options.file)
    if file is None or not file.in_use:
        raise Refusal(f"{options.tape} has nothing in file {options.file}")
    if file.secret:
        raise Refusal(f"file {options.file} is SECRET")
    try:
        data = file.data if options.raw else _as_text(file)
    except DamagedProgram as error:
        raise Refusal(
            f"{options.tape} file {options.file} is a damaged binary program: {error}."
            " --raw gives its bytes"
        ) from None
    if options.output:
        write_output(options.output, data, listings=options.replace)
    elif sys.stdout.isatty():
        print(for_terminal(data.decode("latin-1").replace("\b_", "_")), end="")
    else:
        sys.stdout.buffer.write(data)


def _import(options: argparse.Namespace) -> None:
    model = model_named(options.model)
    try:
        # Here a folder called `data` is that folder.
        is_folder = options.source == "data" and os.path.isdir("data")
        source = _mounted("./data" if is_folder else options.source)
    except NoTapeFiles:
        source = read_captures(Path(options.source), model)
        _tell(source.notes)
    for number, file in source.files.items():
        if file.usage == "PROG" and file.in_use and not file.secret:
            source.files[number] = _checked(f"file {number}", file, model)
    protected = options.protect or (isinstance(source, FlashDrive) and source.marked_protected)
    create_tape(Path(options.tape), source.files, protected)
    _say(f"{options.tape} holds {len(source.files)} files")


def _checked(name: str, program: TapeFile, model: Model) -> TapeFile:
    """Mend what capturing did to a program, and name the lines that would still be rejected."""
    if program.kind == "BINARY":
        rejections = binary_listing(program.data, "", model).rejections
    else:
        notes: list[str] = []
        rows = tape_lines(program.data.decode("latin-1").partition("\xff")[0], model, notes.append)
        _tell([f"{name}: {note}" for note in notes])
        if notes:
            data = "".join(f"{line}\r" for _, line in rows).encode("latin-1")
            program, rows = program._replace(data=data), list(split_lines(data.decode("latin-1")))
        rejections = parse_listing(rows, model)[1]
    for rejection in rejections:
        complain(rejection.describe(name))
    return program


def _export(options: argparse.Namespace) -> None:
    cartridge, folder = _mounted(options.tape), Path(options.folder)
    parts = {folder: cartridge}
    if isinstance(cartridge, FlashDrive):
        parts = _folders_to_export(cartridge, folder, options)
    if folder.exists() and any(folder.iterdir()):
        raise Refusal(f"{folder} is not empty; it is left as it is")
    for place, part in parts.items():
        place.mkdir(parents=True, exist_ok=True)
        protected = part.marked_protected if isinstance(part, FlashDrive) else part.protected
        for name, data in to_members(part.files, protected).items():
            replace_file(place / name, data)
        for warning in card_warnings(place.resolve().name, part.files):
            _tell([f"warning: {place} on a real Flash Drive: {warning}"])


def _folders_to_export(
    drive: FlashDrive, folder: Path, options: argparse.Namespace
) -> dict[Path, Cartridge]:
    """The folder that is mounted and, within it, any other of the card's that has changed."""
    card = drive.card
    if card.source.is_dir() and folder.resolve().is_relative_to(card.source.resolve()):
        raise Refusal(f"{folder} is inside the Flash Drive, which is never changed")
    if options.all:
        return {folder / place: FlashDrive(card, place) for place in card.folders}
    parts: dict[Path, Cartridge] = {folder: drive}
    for place in card.folders if find_card(Path(options.tape)) == (card.source, None) else ():
        if place != drive.place and card.changes_path(place).exists():
            parts[folder / card.label(place)] = FlashDrive(card, place)
            _tell([f"{place} has changed too, and goes in {folder / card.label(place)}"])
    if len(card.folders) > len(parts):
        _tell([f"this is the folder {drive.label}; --all exports the whole card"])
    return parts


def _discard(options: argparse.Namespace) -> None:
    place = find_card(Path(options.tape))
    if place is None:
        raise Refusal(f"{options.tape} is not a Flash Drive's folder or zip")
    card = Card(place[0])
    folders = card.folders if place[1] is None else [card.choose(place[1])]
    if discarded := [card.label(folder) for folder in folders if card.discard_changes(folder)]:
        _say(f"{options.tape} is as it came: the changes to {', '.join(discarded)} are gone")
    else:
        _say(f"{options.tape} has no changes")
