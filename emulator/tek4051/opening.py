"""Opening a file of any kind: dropped on the window, chosen in it, or named on the command line.

It takes two steps. `read_file` finds out what the file is and reads it, without touching the
machine, so a file that cannot be used disturbs nothing. `Opener.open` then gives it to the machine.
"""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .cartridge.base import Cartridge, CartridgeError, TapeFile, parse_name
from .cartridge.bundled import BundledCartridge
from .cartridge.captures import read_captures
from .cartridge.flash_drive import Card, FlashDrive, NoTapeFiles
from .cartridge.listing import Listing, read_listing
from .cartridge.mounting import default_data_tape, find_card, mount
from .cartridge.tape_file import TapeCartridge, is_tape_file
from .host.file_kinds import first_lines, format_name, is_binary_program, share_of_basic
from .host.text import decode
from .machine import Machine
from .models import Model

_BYTES_SAMPLED = 1 << 16


class CannotOpen(Exception):
    """The file is nothing that tek4051 can use. The message is one line, and names the file."""


class FileContent(NamedTuple):
    """What a file held: a program, a cartridge, or a table in the form that it has on tape."""

    name: str
    content: Listing | Cartridge | TapeFile
    # What the reader repaired, guessed or left out.
    notes: list[str]


def read_file(path: Path, model: Model) -> FileContent:
    """Read a listing, a binary program, a cartridge, a Flash Drive or a table.

    Raises `CannotOpen`, `CartridgeError` or `OSError` for anything else.
    """
    # A program that is piped in can be read only once, so it is not sampled.
    if path.suffix.lower() == ".bas" or (path.exists() and not (path.is_file() or path.is_dir())):
        return _read_program(path, model)
    if path.suffix.lower() == ".tape" or find_card(path) or is_tape_file(path):
        cartridge = _read_cartridge(path, model)
        return FileContent(path.name, cartridge, list(cartridge.notes))
    with open(path, "rb") as file:
        sample = file.read(_BYTES_SAMPLED)
    if _is_program(path, sample):
        return _read_program(path, model)
    return _read_table(path, sample)


def _is_program(path: Path, sample: bytes) -> bool:
    named = parse_name(path.name)
    if is_binary_program(sample) or (named and named.file.usage == "PROG"):
        return True
    return share_of_basic(first_lines(sample)) > 0.5


def _read_program(path: Path, model: Model) -> FileContent:
    notes: list[str] = []
    listing = read_listing(path, model, notes.append)
    if not listing.lines and not listing.rejections:
        raise CannotOpen(f"{path} holds no program")
    return FileContent(path.name, listing, notes)


def _read_cartridge(path: Path, model: Model) -> Cartridge:
    if not (place := find_card(path)):
        if not path.exists():
            raise CannotOpen(f"{path}: there is no such tape")
        return TapeCartridge(path)
    source, folder = place
    try:
        card = Card(source)
    except NoTapeFiles:
        cartridge = read_captures(source, model)
        # There is nowhere to store what a program would write to a folder of captures.
        cartridge.protected = True
        return cartridge
    if folder is None and card.named("root") is None:
        folder = card.folders[0] or None
    return FlashDrive(card, folder)


def _read_table(path: Path, sample: bytes) -> FileContent:
    # The table reader needs NumPy, which is slow to import.
    from .tables import TableError, is_table_file
    from .tape_put import file_for_tape

    named_as_table = is_table_file(path)
    if not named_as_table and (format_name(sample) or "\0" in decode(sample)):
        raise CannotOpen(f"{path} is not a BASIC program, a cartridge, a Flash Drive or a table")
    try:
        file, notes = file_for_tape(str(path), "table")
    except TableError as error:
        if named_as_table:
            raise CannotOpen(str(error)) from None
        cause = str(error).removeprefix(f"{path}: ")
        raise CannotOpen(
            f"{path} is not a BASIC program, and cannot be read as a table: {cause}"
        ) from None
    return FileContent(path.name, file, [note.replace(str(path), path.name) for note in notes])


def is_table(file: TapeFile) -> bool:
    """Whether a tape file is a table that the statistics programs can read."""
    return (file.kind, file.usage) == ("ASCII", "DATA") and file.data.startswith(b"TABLE ")


@cache
def _first_lines_of_menu(tape: str) -> dict[int, str]:
    """Enough lines to tell the menu from the tape's other programs."""
    cartridge = BundledCartridge(tape)
    cartridge.reload()
    lines = cartridge.files[1].data.decode().split("\r")[:3]
    return {int(line.split()[0]): line for line in lines}


def menu_is_loaded(machine: Machine) -> bool:
    """Whether the program in memory is the menu of the bundled tape in the drive, unedited."""
    tape = machine.internal_drive.cartridge
    if machine.unsaved or not isinstance(tape, BundledCartridge):
        return False
    lines = _first_lines_of_menu(tape.name)
    return all(machine.line_text(number) == line for number, line in lines.items())


class Opener:
    """Gives programs, cartridges and tables to a machine. Use it on the machine's thread.

    `before_replacing` is called just before the program in memory is replaced.
    """

    def __init__(self, machine: Machine, before_replacing: Callable[[], object] = bool) -> None:
        self._machine = machine
        self._before_replacing = before_replacing
        # A Flash Drive takes over address 5 as well. Meanwhile the data tape waits here, with
        # the number of the table that it offers.
        at_5 = machine.external_drive.cartridge
        self._card_at_5 = isinstance(at_5, FlashDrive) and at_5 is machine.internal_drive.cartridge
        self._removed_data_tape: Cartridge | None = None
        self._offered = 0

    def open(self, file: FileContent, show_menu: bool = True) -> str:
        """Load a program, insert a cartridge or offer a table, and say which in a sentence.

        With `show_menu`, a table starts the statistics menu, unless another program is loaded.
        Raises `ListingError` if a program has bad lines. Its other lines are loaded first.
        """
        content = file.content
        if isinstance(content, Listing):
            self._load(content)
            return f"Loaded {file.name}."
        if isinstance(content, Cartridge):
            if menu_is_loaded(self._machine):
                # The menu would go on asking, and then load the files of the wrong tape.
                self._make_way()
                self._machine.load([])
            self.insert(content)
            return f"{file.name} is in the drive."
        number = self._offer(content)
        if show_menu and self.may_show_menu:
            self.run_file(1)
        return f"{file.name} is file {number} of the data tape."

    def start(self, file: FileContent | None) -> None:
        """At start-up, run the program that was opened, or else file 1 of the tape."""
        machine = self._machine
        if file and isinstance(file.content, Listing):
            if not machine.error:
                machine.command("RUN")
        elif machine.internal_drive.cartridge:
            machine.auto_load()

    def _load(self, listing: Listing) -> None:
        if listing.lines:
            self._make_way()
            self._machine.load(listing.lines)
        if error := listing.error:
            raise error

    def _make_way(self) -> None:
        """Prepare for another program: keep the present one if need be, and reset the tube."""
        self._before_replacing()
        self._machine.restore_tube()
        if self._machine.page:
            self._machine.show("\f")

    def insert(self, cartridge: Cartridge) -> None:
        """Put a cartridge in the internal drive. A Flash Drive goes at address 5 as well."""
        external = self._machine.external_drive
        if isinstance(cartridge, FlashDrive):
            if not self._card_at_5:
                self._removed_data_tape, self._offered = external.cartridge, external.offered
            external.insert(cartridge)
        elif self._card_at_5:
            external.insert(self.data_tape)
            external.offered = self._offered
        self._card_at_5 = isinstance(cartridge, FlashDrive)
        self._machine.internal_drive.insert(cartridge)

    @property
    def data_tape(self) -> Cartridge | None:
        """The cartridge at address 5, or the one that a Flash Drive has displaced from there."""
        if not self._card_at_5:
            return self._machine.external_drive.cartridge
        if self._removed_data_tape is None:
            self._removed_data_tape = mount(default_data_tape(), may_be_new=True)
        return self._removed_data_tape

    def _offer(self, table: TapeFile) -> int:
        """Store a table unless the data tape has it already, and make it the one offered."""
        from .tape_put import put

        tape = self.data_tape
        if tape is None:
            raise CartridgeError("there is no data tape to store the table on")
        tape.reload()
        copies = (n for n, file in tape.files.items() if is_table(file) and file.data == table.data)
        self._offered = next(copies, None) or put(tape, table)
        if not self._card_at_5:
            self._machine.external_drive.offered = self._offered
        return self._offered

    @property
    def may_show_menu(self) -> bool:
        """Any program but the menu is left alone, since it may be waiting for this very table."""
        machine = self._machine
        return menu_is_loaded(machine) or (self.has_statistics_tape and not machine.line_numbers)

    @property
    def has_statistics_tape(self) -> bool:
        """Whether one of the bundled tapes is in the internal drive."""
        return isinstance(self._machine.internal_drive.cartridge, BundledCartridge)

    def load_from_disk(self, identifier: str) -> None:
        """Load a program of the 4907 disk, as OLD does."""
        self._make_way()
        self._machine.command(f'OLD "{identifier}"')

    def run_file(self, number: int, cartridge: Cartridge | None = None) -> None:
        """Load and run a file of a cartridge, by default the one in the internal drive."""
        machine = self._machine
        self._make_way()
        if cartridge and cartridge is self.data_tape and not self._card_at_5:
            # The data tape is read where it is, so that the internal drive keeps its cartridge.
            load = 'CALL "BOLD",5' if cartridge.files[number].kind == "BINARY" else "OLD @5:"
            machine.command(f"FIND @5:{number}", load, "RUN")
            return
        if cartridge and cartridge is not machine.internal_drive.cartridge:
            self.insert(cartridge)
        elif self._card_at_5:
            # The last program may have left the Flash Drive in another folder.
            machine.external_drive.insert(machine.internal_drive.cartridge)
        machine.auto_load(number)
