"""The user's files as the window meets them: dropped, offered as cartridges, or kept from loss."""

import time
from pathlib import Path

from ..cartridge.base import Cartridge, CartridgeError
from ..cartridge.bundled import bundled_names
from ..cartridge.captures import read_captures
from ..cartridge.flash_drive import FlashDrive, NoTapeFiles
from ..cartridge.listing import (
    ListingError,
    is_binary_program,
    listing_lines,
    looks_like_listing,
    read_listing,
)
from ..cartridge.mounting import default_data_tape, mount
from ..devices.copies import save_picture
from ..devices.display_list import Page
from ..host.atomic import replace_file
from ..host.folders import data_folder
from ..models import MODELS
from ..tables import TABLE_ENDINGS
from ..tape_put import file_for_tape, put
from .worker import Worker


def _fresh_name(folder: Path, stem: str, ending: str) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    stamp = time.strftime("%Y%m%d-%H%M%S")
    names = (folder / f"{stem}-{stamp}-{count:02}{ending}" for count in range(1, 10_000))
    return next(name for name in names if not name.exists())


def kind_of(path: Path) -> str:
    """Whether a dropped file is a "tape", a "table" or a "listing"."""
    ending = path.suffix.lower()
    if path.is_dir() or ending in (".tape", ".zip"):
        return "tape"
    if ending in TABLE_ENDINGS:
        return "table"
    with open(path, "rb") as file:
        head = file.read(4000)
    if ending == ".bas" or is_binary_program(head):
        return "listing"
    return "listing" if looks_like_listing([line for _, line in listing_lines(head)]) else "table"


class Shelf:
    """Apart from the two that only look, these methods run on the machine's thread."""

    def __init__(self, worker: Worker, copies: str | None) -> None:
        self._worker = worker
        self._machine = worker.machine
        self._unsaved = Path(data_folder(), "unsaved")
        self._copies = Path(copies or Path(data_folder(), "copies"))
        self._seen: dict[str, Cartridge] = {}
        # The data tape and the table that it offers, while a Flash Drive has their address.
        held = self._machine.external_drive.cartridge
        self._lent = isinstance(held, FlashDrive) and held is self._machine.internal_drive.cartridge
        self._set_aside: Cartridge | None = None
        self._offered = 0

    def cartridges(self) -> list[Cartridge]:
        """Those in the drives, the bundled ones, those met before, and the `.tape` files here."""
        drives = self._machine.internal_drive, self._machine.external_drive
        found = {c.name: c for drive in drives if (c := drive.cartridge)}
        for name in [*bundled_names(), *map(str, sorted(Path().glob("*.tape"))[:8])]:
            try:
                if name not in found and (cartridge := mount(name)):
                    found[name] = cartridge
            except CartridgeError as error:
                self._worker.explain(str(error))
        self._seen |= found
        return list((found | self._seen).values())

    def latest_unsaved(self) -> Path | None:
        return max(self._unsaved.glob("program-*.bas"), default=None)

    def keep_program(self) -> Path | None:
        """Write the program out if it has lines that were typed and never saved."""
        if not self._machine.unsaved:
            return None
        path = _fresh_name(self._unsaved, "program", ".bas")
        replace_file(path, self._machine.listing().encode("latin-1"))
        self._machine.note_saved()
        self._worker.tell(f"Your unsaved program was kept as {path}. Ctrl+Z brings it back.")
        return path

    def restore_program(self) -> None:
        if path := self.latest_unsaved():
            self.load_listing(path)
        else:
            self._worker.tell("No unsaved program has been kept.")

    def load_listing(self, path: Path) -> None:
        mended: list[str] = []
        _, lines, rejections = read_listing(path, self._machine.model, mended.append)
        if not lines and not rejections:
            raise CartridgeError(f"{path} holds no program")
        if lines:
            self.keep_program()
            self._machine.restore_tube()
            self._machine.load(lines)
            self._machine.show("\f")
        if rejections:
            raise ListingError(path.name, rejections)
        if not self._machine.error:
            advice = f"Loaded {path.name}. Type RUN to start it, or LIST to read it."
            self._worker.tell(" ".join([advice, *mended]))

    def _data_tape(self) -> Cartridge | None:
        """The one in the data drive, unless the Flash Drive in the other has taken its place."""
        if not self._lent:
            return self._machine.external_drive.cartridge
        self._set_aside = self._set_aside or mount(default_data_tape(), may_be_new=True)
        return self._set_aside

    def next_model(self) -> None:
        names = list(MODELS)
        name = names[(names.index(self._machine.model.name) + 1) % len(names)]
        kept = " Ctrl+Z brings back your program." if self.keep_program() else ""
        self._machine.become(MODELS[name])
        self._worker.tell(f"This is now a {name}. AUTO LOAD (Ctrl+A) starts the tape.{kept}")

    def insert(self, cartridge: Cartridge) -> None:
        data_drive = self._machine.external_drive
        if isinstance(cartridge, FlashDrive):
            if not self._lent:
                self._set_aside, self._offered = data_drive.cartridge, data_drive.offered
            data_drive.insert(cartridge)
        elif self._lent:
            data_drive.insert(self._data_tape())
            data_drive.offered = self._offered
        self._lent = isinstance(cartridge, FlashDrive)
        self._machine.internal_drive.insert(cartridge)
        self._worker.tell(
            f"{cartridge.name} is in the drive. AUTO LOAD (Ctrl+A) runs its first file."
        )

    def insert_dropped(self, path: Path) -> None:
        try:
            cartridge = mount(path)
        except NoTapeFiles:
            cartridge = read_captures(path, self._machine.model)
            cartridge.protected = True
        if cartridge:
            self.insert(cartridge)

    def run_file(self, number: int) -> None:
        self.keep_program()
        if self._lent:
            # The last program may have left the card in another folder.
            self._machine.external_drive.insert(self._machine.internal_drive.cartridge)
        self._machine.restore_tube()
        self._machine.show("\f")
        self._machine.auto_load(number)

    def store_table(self, path: Path) -> None:
        cartridge = self._data_tape()
        if cartridge is None:
            raise CartridgeError("There is no cartridge in the data drive.")
        file, notes = file_for_tape(str(path), "table")
        number = put(cartridge, file)
        self._offered = number
        if not self._lent:
            self._machine.external_drive.offered = number
        offer = "The next program offers it: press RETURN where it asks for the data."
        stored = f"{path.name} is file {number} of the data tape. {offer}"
        self._worker.tell("\n".join([stored, *notes[::-1]]))

    def save_copy(self, page: Page) -> None:
        path = _fresh_name(self._copies, "copy", ".png")
        save_picture(page, path)
        self._worker.tell(f"The copy is {path}")
