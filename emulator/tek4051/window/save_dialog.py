"""The Save dialog: it writes a program or a report to a file on the computer."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..host.atomic import replace_file
from ..host.outputs import check_outputs
from .file_dialog import Button, FileDialog, Shortcut
from .places import Folder, Place


class Document(NamedTuple):
    """What is to be saved. `name` is the one suggested, and its ending is the default."""

    title: str
    name: str
    data: bytes
    is_program: bool


class SaveDialog(FileDialog):
    """Return saves under the typed name, unless a row has been marked. `saved` is then told."""

    def __init__(
        self,
        shortcuts: list[Shortcut],
        place: Place,
        document: Document,
        saved: Callable[[Path], None],
    ) -> None:
        super().__init__(shortcuts, place)
        self.title = document.title
        self.prompt = f"Type a name, or press Return for {document.name}"
        self._document, self._saved = document, saved
        # The file that the user is being asked about.
        self._to_replace: Path | None = None

    def go_to(self, place: Place, marking: str = "") -> None:
        super().go_to(place, marking)
        self.marked = self._to_replace = None

    def set_text(self, text: str) -> None:
        super().set_text(text)
        self.marked = None

    def buttons(self) -> list[Button]:
        if self._to_replace:
            return [Button("Replace it", "Y", "replace"), Button("Keep it", "N", "keep")]
        buttons = [Button("Save", "Return", "enter"), Button("Cancel", "Esc", "break")]
        if self.listed.parent():
            buttons.insert(0, Button("Parent folder", "Backspace", "parent"))
        if not self._document.is_program:
            buttons.insert(0, Button("To the clipboard", "Ctrl+Shift+C", "copy_text"))
        return buttons

    def act(self, action: str, argument: str = "") -> None:
        if not (path := self._to_replace):
            super().act(action, argument)
        elif action == "replace" or (action, argument.lower()) == ("type", "y"):
            self._to_replace = None
            self._write(path)
        # Return is no answer, since it is easily pressed twice.
        elif action != "enter":
            self._to_replace, self.message = None, ""

    def accept(self) -> None:
        if self.marked is not None:
            target = self.listed.target(self.rows[self.marked])
        elif self.text and os.path.isdir(self.typed_path):
            target = Folder(self.typed_path)
        elif isinstance(self.listed, Folder):
            suggested = self.listed.path / self._document.name
            target = self.typed_path if self.text.strip() else suggested
            if not target.suffix:
                target = target.with_name(target.name + suggested.suffix)
        else:
            self.message = "Choose a drive and a folder first."
            return
        if isinstance(target, Place):
            self.go_to(target)
        elif isinstance(target, Path):
            self._save(target)

    def _save(self, path: Path) -> None:
        # A cartridge is never replaced, nor is a listing by a report.
        check_outputs([path], listings=self._document.is_program)
        if os.path.lexists(path):
            self._to_replace = path
            self.message = f"{path.name} already exists. Replace it? Press Y or N."
        else:
            self._write(path)

    def _write(self, path: Path) -> None:
        replace_file(path, self._document.data)
        self.is_open = False
        self._saved(path)
