"""Whatever covers the tube: the help page and the Open and Save dialogs, and what they lead to."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from pathlib import Path

from ..cartridge.base import Cartridge, CartridgeError
from ..cartridge.bundled import BundledCartridge, bundled_names
from ..cartridge.flash_drive import FlashDrive
from ..opening import FileContent, read_file
from .controls import Controls
from .display import Display
from .file_dialog import FileDialog, Shortcut, folder_shortcuts
from .help_page import HelpPage
from .open_dialog import OpenDialog
from .places import (
    Choice,
    DiskPrograms,
    FlashDriveFolders,
    Folder,
    Place,
    ProgramOnDisk,
    RecentFiles,
    Tape,
)
from .recent import remember
from .save_dialog import Document, SaveDialog
from .user_files import UserFiles
from .worker import Worker, describe


def _top_of(cartridge: Cartridge) -> Place:
    if isinstance(cartridge, FlashDrive) and len(cartridge.card.folders) > 1:
        return FlashDriveFolders(cartridge)
    return Tape(cartridge)


class Dialogs:
    """`shown` is what covers the tube now, if anything does."""

    def __init__(
        self, worker: Worker, files: UserFiles, controls: Controls, display: Display
    ) -> None:
        self._worker, self._machine = worker, worker.machine
        self._files, self._controls, self._display = files, controls, display
        self.shown: FileDialog | HelpPage | None = None
        # The cartridges that have been in the drive, by the title of their list.
        self._cartridges: dict[str, Cartridge] = {}
        self._last_place: Place | None = None
        self._last_folder: Folder | None = None
        # The file that is being read, and then whether the machine has still to take it.
        self._reading: tuple[Path, Future[FileContent]] | None = None
        self._handing_over = False

    def close(self) -> None:
        """Uncover the tube, and note where the user was for the next time."""
        dialog, self.shown = self.shown, None
        if isinstance(dialog, OpenDialog):
            self._last_place = dialog.place
        if isinstance(dialog, FileDialog) and isinstance(dialog.place, Folder):
            self._last_folder = dialog.place

    def toggle_help(self) -> None:
        """F12."""
        was_shown = isinstance(self.shown, HelpPage)
        self.close()
        self.shown = None if was_shown else HelpPage(self._machine)

    def toggle_open(self) -> None:
        """Ctrl+O. It starts where it was left, or else on the user's own cartridge or folder."""
        was_shown = isinstance(self.shown, OpenDialog)
        self.close()
        if was_shown:
            return
        in_drive = self._machine.internal_drive.cartridge
        shortcuts = self._shortcuts(in_drive)
        start = shortcuts[0].place
        if in_drive and not isinstance(in_drive, BundledCartridge):
            start = _top_of(in_drive)
        self.shown = OpenDialog(shortcuts, self._last_place or start, self._choose)

    def _shortcuts(self, in_drive: Cartridge | None) -> list[Shortcut]:
        shortcuts = [
            *folder_shortcuts(),
            Shortcut("Recent files", "opened or saved lately", RecentFiles()),
        ]
        if disk := self._machine.disk:
            shortcuts.append(Shortcut("Saved programs", "on the 4907 disk", DiskPrograms(disk)))
        try:
            if data_tape := self._files.opener.data_tape:
                shortcuts.append(Shortcut("Data tape", "your tables, at @5", _top_of(data_tape)))
        except CartridgeError as error:
            self._worker.explain(str(error))
        for name in bundled_names():
            tape = in_drive if in_drive and in_drive.name == name else BundledCartridge(name)
            detail = "statistics, in the drive" if tape is in_drive else "statistics"
            shortcuts.append(Shortcut(f"Tape {name}", detail, Tape(tape)))
        self._note_cartridge(in_drive)
        for title, cartridge in reversed(self._cartridges.items()):
            detail = "in the drive" if cartridge is in_drive else "opened before"
            shortcuts.append(Shortcut(Path(title).name or title, detail, _top_of(cartridge)))
        return shortcuts

    def _note_cartridge(self, cartridge: Cartridge | None) -> None:
        if cartridge and not isinstance(cartridge, BundledCartridge):
            title = _top_of(cartridge).title
            self._cartridges.pop(title, None)
            self._cartridges[title] = cartridge

    def _choose(self, choice: Choice) -> None:
        if isinstance(choice, Path):
            self.open_path(choice)
            return
        self.close()
        if isinstance(choice, ProgramOnDisk):
            self._controls.stop_and(partial(self._files.load_from_disk, choice.identifier))
            return
        cartridge, number, file = choice
        if file.usage == "PROG":
            self._controls.stop_and(partial(self._files.opener.run_file, number, cartridge))
        else:
            self._hand_over(FileContent(f'The table "{file.description}"', file, []))

    @property
    def is_opening(self) -> bool:
        """Whether a file is on its way to the machine. Keys pressed meanwhile should wait."""
        return self._reading is not None or self._handing_over

    def open_path(self, path: Path) -> None:
        """Start to open a file. It is read on a thread, since a large table takes seconds."""
        if path.exists() and not (path.is_file() or path.is_dir()):
            self.refuse(f"{path} is not an ordinary file")
            return
        future: Future[FileContent] = Future()

        def read() -> None:
            try:
                future.set_result(read_file(path, self._machine.model))
            except Exception as error:
                future.set_exception(error)

        self._reading = path, future
        threading.Thread(target=read, daemon=True).start()

    @property
    def file_being_read(self) -> Path | None:
        """The file that `open_path` has not finished reading, if there is one."""
        return self._reading[0] if self._reading else None

    def cancel_opening(self) -> None:
        """Forget the file that is being read."""
        self._reading, self._handing_over = None, False

    def update(self) -> bool:
        """Carry on with what was started, and say whether what is shown may have changed."""
        self._handing_over &= self._worker.busy
        if self.shown and not self.shown.is_open:
            self.close()
            return True
        if not (self._reading and self._reading[1].done()):
            return False
        (path, future), self._reading = self._reading, None
        if error := future.exception():
            self.refuse(describe(error))
            return True
        file, was_chosen = future.result(), isinstance(self.shown, OpenDialog)
        self.close()
        self.note_opened(path, file)
        self._hand_over(file)
        if was_chosen and isinstance(file.content, Cartridge):
            # The next step is to choose one of its files.
            self.shown = OpenDialog(
                self._shortcuts(file.content), _top_of(file.content), self._choose
            )
        return True

    def note_opened(self, path: Path, file: FileContent) -> None:
        """Remember a file, for the dialogs to offer again."""
        remember(path)
        if isinstance(file.content, Cartridge):
            self._note_cartridge(file.content)
            self._last_place = _top_of(file.content)

    def _hand_over(self, file: FileContent) -> None:
        self._controls.stop_and(partial(self._files.open, file))
        self._handing_over = True

    def refuse(self, reason: str) -> None:
        """Say why something was not done: in the dialog, if one is open."""
        if isinstance(self.shown, FileDialog):
            self.shown.message = reason
        else:
            self._worker.clear_messages()
            self._worker.explain(reason)

    def show_save_program(self) -> None:
        """Ctrl+Shift+S: write the program to a `.bas` file."""
        machine = self._machine
        self.close()
        if self._worker.busy and not self._worker.page_is_full:
            self.refuse("The program is running. Press Esc to stop it, and then save it.")
        elif not (numbers := machine.line_numbers):
            self.refuse("There is no program to save. Type one, in numbered lines.")
        elif machine.line_text(numbers[0]) is None:
            self.refuse("A SECRET program cannot be saved.")
        else:
            listing = machine.listing().encode("latin-1")
            document = Document("Save the program", "program.bas", listing, is_program=True)
            self._show_save(document, self._program_saved)

    def _program_saved(self, path: Path) -> None:
        self._machine.note_saved()
        remember(path)
        self._worker.tell(f"The program was saved as {path}. Ctrl+O opens it again.")

    def show_save_text(self) -> None:
        """Ctrl+Shift+T: write the current results to a text file."""
        self.close()
        if text := self._results():
            document = Document("Save the results", "results.txt", text.encode(), is_program=False)
            self._show_save(document, lambda path: self._text_saved(text, f"saved as {path}"))

    def copy_text(self) -> None:
        """Ctrl+Shift+C: put the current results on the clipboard."""
        self.close()
        if not (text := self._results()):
            return
        if self._display.set_clipboard(text):
            self._text_saved(text, "copied to the clipboard")
        else:
            self.refuse("The clipboard cannot be reached. Ctrl+Shift+T saves the text to a file.")

    def _results(self) -> str:
        if not (text := self._worker.report.text(self._machine.page)):
            self.refuse("There is no text to save yet. Ctrl+S saves the screen as a picture.")
        return text

    def _text_saved(self, text: str, how: str) -> None:
        worker, count = self._worker, text.count("\n")
        unfinished = (worker.busy or self._machine.waiting) and not worker.report.on_menu
        lines = "1 line" if count == 1 else f"{count} lines"
        worker.clear_messages()
        worker.tell(f"The results{' so far' if unfinished else ''}, {lines}, were {how}.")

    def _show_save(self, document: Document, saved: Callable[[Path], None]) -> None:
        shortcuts = folder_shortcuts()
        self._worker.clear_messages()
        self.shown = SaveDialog(shortcuts, self._last_folder or shortcuts[0].place, document, saved)
