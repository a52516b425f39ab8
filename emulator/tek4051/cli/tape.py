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
from ..cartridge.flash_drive import FlashDrive, NoTapeFiles
from ..cartridge.listing import binary_listing, parse_listing, split_lines, tape_lines
from ..cartridge.members import to_members
from ..cartridge.mounting import default_data_tape, find_card, mount
from ..cartridge.notices import Notifier
from ..cartridge.tape_file import TapeCartridge, create_tape
from ..host.atomic import replace_file
from ..host.outputs import LISTING, OutputRefused, check_outputs, write_output
from ..host.text import for_terminal
from ..language.binary_program import DamagedProgram, listing_of
from ..language.lister import visible
from ..models import Model, model_named
from ..tables import TableError
from ..tape_put import file_for_tape, put
from . import tape_changes
from .model_option import add_model_option
from .outcome import DONE, Refusal, complain, remark, say
from .table_options import add_table_options, dialect_of

_TAPE = "a .tape file, a Flash Drive folder or zip, a bundled name, or `data` for your data tape"


def main(arguments: list[str]) -> int:
    """Run one of the `tape` commands, and return its exit status."""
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
    add = command(
        tape_changes.discard, "discard", "forget what was written to a Flash Drive"
    ).add_argument
    add(
        "tape", metavar="DRIVE", help="its folder or zip, or one folder in it, even if it has moved"
    )
    add("--file", type=int, metavar="N", help="only the change to this file")
    command(tape_changes.show_all, "changes", "list what was written to every Flash Drive")
    text = "carry a Flash Drive's changes over to its new path"
    add = command(tape_changes.carry, "carry", text).add_argument
    add("old", metavar="OLD", help="where its folder or zip was")
    add("new", metavar="NEW", help="where it is now")
    options = parser.parse_args(arguments)
    options.action(options, Notifier(remark))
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


def _mounted(name: str, notifier: Notifier, may_be_new: bool = False) -> Cartridge:
    if not may_be_new and (left := tape_changes.left_behind(name)):
        return tape_changes.open_one(name, left, notifier)
    cartridge = mount(_path(name), may_be_new or name == "data")
    if cartridge is None:
        raise Refusal("name a tape")
    cartridge.reload()
    remark(*cartridge.notes)
    notifier.report(cartridge)
    return cartridge


def _create(
    notifier: Notifier, path: Path, files: dict[int, TapeFile], protected: bool = False
) -> None:
    create_tape(path, files, protected)
    # An earlier cartridge of this name may have left its journal.
    notifier.report(TapeCartridge(path))


def _new(options: argparse.Namespace, notifier: Notifier) -> None:
    if not 0 <= options.files < HIGHEST_FILE or not 0 < options.size <= LARGEST_FILE:
        raise Refusal(f"give up to {HIGHEST_FILE - 1} files, of up to {LARGEST_FILE >> 20} MB")
    marked = TapeFile(marked=whole_records(options.size))
    files = dict.fromkeys(range(1, options.files + 1), marked)
    _create(notifier, Path(options.tape), files | {options.files + 1: TapeFile("LAST")})


def _list(options: argparse.Namespace, notifier: Notifier) -> None:
    if left := tape_changes.left_behind(options.tape):
        parts = tape_changes.open_all(options.tape, left, notifier)
    else:
        parts = {"": _mounted(options.tape, notifier)}
    for folder, cartridge in parts.items():
        if folder:
            say(f"{folder}:")
        for number, file in cartridge.files.items():
            print(file.header(number) + ("  SECRET" if file.secret else ""))


def _put(options: argparse.Namespace, notifier: Notifier) -> None:
    cartridge = _mounted(options.tape, notifier, may_be_new=True)
    try:
        file, notes = file_for_tape(
            options.source, options.kind, dialect_of(options), model_named(options.model)
        )
    except TableError as error:
        raise Refusal(error) from None
    remark(*notes)
    number = put(cartridge, file, options.file, options.replace)
    notifier.report(cartridge)
    say(f"{options.source} is file {number} of {cartridge.name}")
    if isinstance(cartridge, FlashDrive):
        remark("it is kept with the Flash Drive's changes; `tek4051 tape export` writes them out")


def _as_text(file: TapeFile) -> bytes:
    if file.usage != "PROG":
        is_text = file.kind == "ASCII" and b"\n" not in file.data
        return file.data.replace(b"\r", b"\n") if is_text else file.data
    if file.kind == "BINARY":
        lines = listing_of(file.data)
    else:
        lines = [line for _, line in split_lines(file.data.decode("latin-1").partition("\xff")[0])]
    return "".join(f"{visible(line)}\n" for line in lines).encode("latin-1")


def _get(options: argparse.Namespace, notifier: Notifier) -> None:
    try:
        check_outputs([options.output], [_path(options.tape)], listings=options.replace)
    except OutputRefused as error:
        if error.what == LISTING:
            raise Refusal(f"{options.output}: {LISTING}; --replace overwrites it") from None
        raise
    file = _mounted(options.tape, notifier).files.get(options.file)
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


def _import(options: argparse.Namespace, notifier: Notifier) -> None:
    model = model_named(options.model)
    try:
        # Here a folder called `data` is that folder.
        is_folder = options.source == "data" and os.path.isdir("data")
        source = _mounted("./data" if is_folder else options.source, notifier)
    except NoTapeFiles:
        source = read_captures(Path(options.source), model)
        remark(*source.notes)
    for number, file in source.files.items():
        if file.usage == "PROG" and file.in_use and not file.secret:
            source.files[number] = _checked(f"file {number}", file, model)
    protected = options.protect or (isinstance(source, FlashDrive) and source.marked_protected)
    _create(notifier, Path(options.tape), source.files, protected)
    say(f"{options.tape} holds {len(source.files)} files")


def _checked(name: str, program: TapeFile, model: Model) -> TapeFile:
    """Repair what capturing did to a program, and name the lines that would still be rejected."""
    if program.kind == "BINARY":
        rejections = binary_listing(program.data, "", model).rejections
    else:
        notes: list[str] = []
        rows = tape_lines(program.data.decode("latin-1").partition("\xff")[0], model, notes.append)
        remark(*(f"{name}: {note}" for note in notes))
        if notes:
            data = "".join(f"{line}\r" for _, line in rows).encode("latin-1")
            program, rows = program._replace(data=data), list(split_lines(data.decode("latin-1")))
        rejections = parse_listing(rows, model)[1]
    for rejection in rejections:
        complain(rejection.describe(name))
    return program


def _export(options: argparse.Namespace, notifier: Notifier) -> None:
    folder = Path(options.folder)
    if left := tape_changes.left_behind(options.tape):
        changes = tape_changes.open_all(options.tape, left, notifier)
        parts = {folder / name: cartridge for name, cartridge in changes.items()}
    elif isinstance(cartridge := _mounted(options.tape, notifier), FlashDrive):
        parts = _folders_to_export(cartridge, folder, options)
    else:
        parts = {folder: cartridge}
    if folder.exists() and any(folder.iterdir()):
        raise Refusal(f"{folder} is not empty; it is left as it is")
    for place, part in parts.items():
        notifier.report(part)
        place.mkdir(parents=True, exist_ok=True)
        protected = part.marked_protected if isinstance(part, FlashDrive) else part.protected
        for name, data in to_members(part.files, protected).items():
            replace_file(place / name, data)
        for warning in card_warnings(place.resolve().name, part.files):
            remark(f"warning: {place} on a real Flash Drive: {warning}")


def _folders_to_export(
    drive: FlashDrive, folder: Path, options: argparse.Namespace
) -> dict[Path, Cartridge]:
    """The folder that is mounted and, within it, any other of the card's that has changed."""
    card = drive.card
    if card.source.is_dir() and folder.resolve().is_relative_to(card.source.resolve()):
        raise Refusal(f"{folder} is inside the Flash Drive, which is never changed")
    if options.all:
        return {
            folder / place: drive if place == drive.place else FlashDrive(card, place)
            for place in card.folders
        }
    parts: dict[Path, Cartridge] = {folder: drive}
    for place in card.folders if find_card(Path(options.tape)) == (card.source, None) else ():
        if place != drive.place and card.stored_changes(place).tape.exists():
            parts[folder / card.label(place)] = FlashDrive(card, place)
            remark(f"{place} has changed too, and goes in {folder / card.label(place)}")
    if len(card.folders) > len(parts):
        remark(f"this is the folder {drive.label}; --all exports the whole card")
    return parts
