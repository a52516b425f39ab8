"""What the window does with files, and what it then tells the user."""

import time
from pathlib import Path

from ..cartridge.base import Cartridge, TapeFile
from ..cartridge.listing import Listing
from ..devices.display_list import Page
from ..devices.hard_copy import save_picture
from ..hints import how_to_save
from ..host.atomic import replace_file
from ..host.folders import data_folder
from ..models import MODELS
from ..opening import FileContent, Opener, read_file
from .worker import Worker

_MOST_NOTES = 6


def _unused_name(folder: Path, stem: str, ending: str) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    stamp = time.strftime("%Y%m%d-%H%M%S")
    names = (folder / f"{stem}-{stamp}-{count:02}{ending}" for count in range(1, 10_000))
    return next(name for name in names if not name.exists())


class UserFiles:
    """Apart from `latest_unsaved` and `save_copy`, these methods run on the machine's thread."""

    def __init__(self, worker: Worker, copies: str | None = None) -> None:
        self._worker = worker
        self._machine = worker.machine
        self._unsaved = Path(data_folder(), "unsaved")
        self._copies = Path(copies or Path(data_folder(), "copies"))
        self.opener = Opener(worker.machine, self._before_replacing)

    def _before_replacing(self) -> None:
        self.keep_program()
        self._worker.report.end()

    def latest_unsaved(self) -> Path | None:
        """The file that `keep_program` wrote last, in this session or an earlier one."""
        return max(self._unsaved.glob("program-*.bas"), default=None)

    def keep_program(self) -> Path | None:
        """Write the program out if it has lines that were typed and never saved."""
        if not self._machine.unsaved:
            return None
        path = self.keep_listing(self._machine.listing())
        self._machine.note_saved()
        return path

    def keep_listing(self, listing: str) -> Path:
        """Write a program to the folder of unsaved ones."""
        path = _unused_name(self._unsaved, "program", ".bas")
        replace_file(path, listing.encode("latin-1"))
        self._worker.tell("Your unsaved program was kept. Ctrl+Z brings it back.")
        return path

    def restore_program(self) -> None:
        """Load the program that was last kept."""
        if path := self.latest_unsaved():
            self.open(read_file(path, self._machine.model))
        else:
            self._worker.tell("No unsaved program has been kept.")

    def start(self, file: FileContent | None) -> None:
        """Begin the session, with the file that the command line names if there is one."""
        machine = self._machine
        for drive in machine.internal_drive, machine.external_drive:
            self.show_notes(drive.cartridge.notes if drive.cartridge else [])
        if file and isinstance(file.content, TapeFile):
            self.open(file, show_menu=False)
        elif file:
            # It is about to be run, so there is no need to say how.
            self.opener.open(file)
            self.show_notes(file.notes)
        self.opener.start(file)

    def open(self, file: FileContent, show_menu: bool = True) -> None:
        """Give a file to the machine, and say what the user can do next."""
        done = self.opener.open(file, show_menu)
        if isinstance(file.content, Listing):
            self._say_loaded(done)
        elif isinstance(file.content, Cartridge):
            self._worker.tell(f"{done} Ctrl+A runs its first file, and Ctrl+O lists them all.")
        else:
            self._worker.tell(f"{done} {self._how_to_use_the_table()}")
        self.show_notes(file.notes)

    def load_from_disk(self, identifier: str) -> None:
        """Load a program of the 4907 disk."""
        self.opener.load_from_disk(identifier)
        self._say_loaded(f"Loaded {identifier}.")

    def _say_loaded(self, done: str) -> None:
        if not self._machine.error:
            self._worker.tell(f"{done} Type RUN to start it, or LIST to read it.")

    def _how_to_use_the_table(self) -> str:
        tape = self._machine.internal_drive.cartridge
        if not (tape and self.opener.has_statistics_tape):
            return "To analyse it, press Ctrl+O and run the menu of the tape ges7."
        # Its programs use only a stock 4051's BASIC, so they cannot learn which table is offered.
        if tape.name == "ges7-32k":
            return "Give that number when a program asks for its data file."
        if self.opener.may_show_menu:
            return "To run a program on it, type T and the program's number."
        return (
            "Where a program asks for its data, press Return to take it."
            " Or press Ctrl+A for the menu, and type T and a program's number."
        )

    def show_notes(self, notes: list[str]) -> None:
        """Show what a reader had to say about a file."""
        if len(notes) > _MOST_NOTES:
            notes = [*notes[:_MOST_NOTES], f"There are {len(notes) - _MOST_NOTES} more notes."]
        self._worker.tell("\n".join(notes))

    def next_model(self) -> None:
        """Switch to the next of the 4051, 4052 and 4054."""
        names = list(MODELS)
        name = names[(names.index(self._machine.model.name) + 1) % len(names)]
        self._before_replacing()
        self._machine.become(MODELS[name])
        self._worker.tell(f"This is now a {name}. AUTO LOAD (Ctrl+A) starts the tape.")

    def save_copy(self, page: Page) -> None:
        """MAKE COPY: save a page as a picture."""
        path = _unused_name(self._copies, "copy", ".png")
        save_picture(page, path)
        self._worker.tell(f"The picture is {path}")
        # Ctrl+S is where most people look for saving.
        if self._machine.unsaved:
            self._worker.tell(how_to_save(self._machine))
