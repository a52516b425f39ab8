"""The Open dialog: files on the computer, on cartridges and on Flash Drives."""

import os
from collections.abc import Callable

from ..opening import is_table
from .file_dialog import Button, FileDialog, Shortcut
from .places import Choice, FileOnTape, Folder, Place


class OpenDialog(FileDialog):
    """`choose` is given what the user chose, and closes the dialog if that can be opened."""

    title = "Open"
    prompt = "Type part of a name, or a path"
    when_nothing_matches = "No name here matches."

    def __init__(
        self, shortcuts: list[Shortcut], place: Place, choose: Callable[[Choice], None]
    ) -> None:
        super().__init__(shortcuts, place)
        self._choose = choose

    def buttons(self) -> list[Button]:
        buttons = [Button("Open", "Return", "enter"), Button("Cancel", "Esc", "break")]
        if self.listed.parent():
            buttons.insert(0, Button("Parent folder", "Backspace", "parent"))
        if isinstance(self.listed, Folder):
            buttons.insert(0, Button("Use folder as a tape", "Ctrl+Return", "open_folder"))
        return buttons

    def act(self, action: str, argument: str = "") -> None:
        super().act(action, argument)
        if action == "open_folder" and isinstance(self.listed, Folder):
            self._choose(self.listed.path)

    def accept(self) -> None:
        target: Place | Choice
        if self.marked is not None:
            target = self.listed.target(self.rows[self.marked])
        elif self.text:
            # A path that no list shows may still lead somewhere, such as into a zip.
            path = self.typed_path
            target = Folder(path) if os.path.isdir(path) else path
        else:
            return
        if isinstance(target, Place):
            self.go_to(target)
        elif isinstance(target, FileOnTape) and not (
            target.file.usage == "PROG" or is_table(target.file)
        ):
            self.message = f"File {target.number} is data for a program. It cannot be run."
        else:
            self._choose(target)
