"""What the Open and Save dialogs share: a list of places, a typed name, and a list of files."""

import math
import os
import time
from abc import ABC, abstractmethod
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..cartridge.base import CartridgeError
from ..runtime.errors import BasicError
from .canvas import ALARM, FAINT, GREEN, INK, KEY_CAP, PAPER, SELECTED, Box, Canvas, Pixel
from .panel import TUBE_BOX
from .places import FOLDER, Folder, Place, Row

_LEFT, _WIDTH, _TOP, _ROW_HEIGHT, _ROWS_SHOWN = 296, 756, 166, 27, 20
_FIELD: Box = (_LEFT, 118, _WIDTH, 38)
_LIST: Box = (_LEFT, _TOP, _WIDTH - 22, _ROW_HEIGHT * _ROWS_SHOWN)
_SCROLL_BAR: Box = (_LEFT + _WIDTH - 16, _TOP, 16, _ROW_HEIGHT * _ROWS_SHOWN)
_RECESSED, _SMALL_PRINT = (44, 50, 55), (205, 209, 205)
_MOST_SHORTCUTS = 13
_LONGEST_TYPED, _DOUBLE_CLICK_SECONDS, _DOUBLE_CLICK_PIXELS = 1000, 0.4, 6
_STEPS = {"up": -1, "down": 1, "page_up": -_ROWS_SHOWN, "page_down": _ROWS_SHOWN}


class Shortcut(NamedTuple):
    """An entry in the list of places on the left."""

    label: str
    detail: str
    place: Place


class Button(NamedTuple):
    """Clicking it does what the key named in `shortcut` does."""

    label: str
    shortcut: str
    action: str


def folder_shortcuts() -> list[Shortcut]:
    """The folder that tek4051 was started in, if it is still there, and the home folder."""
    home = Folder(os.path.expanduser("~"))
    shortcuts = [Shortcut("Home", home.title, home)]
    with suppress(OSError):
        if (current := Folder(".")).path != home.path:
            shortcuts.insert(0, Shortcut("Current folder", current.title, current))
    return shortcuts


class FileDialog(ABC):
    """Typing narrows the list to the names that match. A typed path lists the folder it leads to.

    `place` is where the user has gone, and `listed` is the same or the folder of a typed path.
    """

    title: str
    # Shown in the empty text field.
    prompt: str
    when_nothing_matches = ""

    def __init__(self, shortcuts: list[Shortcut], place: Place) -> None:
        self.shortcuts = shortcuts[:_MOST_SHORTCUTS]
        self.is_open = True
        self.text = self.message = ""
        self._shortcut = -1
        self._clicked_at, self._clicked = -_DOUBLE_CLICK_SECONDS, (0.0, 0.0)
        self.go_to(place)

    @abstractmethod
    def buttons(self) -> list[Button]:
        """Those along the foot of the dialog."""

    @abstractmethod
    def accept(self) -> None:
        """Return was pressed, or a row was clicked."""

    def go_to(self, place: Place, marking: str = "") -> None:
        """List another place, with the row of that name marked."""
        self.place, self.text, self.message = place, "", ""
        titles = [shortcut.place.title for shortcut in self.shortcuts]
        if place.title in titles:
            self._shortcut = titles.index(place.title)
        self._read(place)
        self._match()
        if names := [index for index, row in enumerate(self.rows) if row.name == marking]:
            self.mark(names[0])

    def _read(self, place: Place) -> None:
        self.listed, self._all_rows, self._unreadable = place, [], ""
        try:
            self._all_rows = place.rows()
        except OSError as error:
            self._unreadable = f"This folder cannot be read: {error.strerror}."
        except (CartridgeError, BasicError, ValueError) as error:
            self._unreadable = str(error)

    def _path_typed(self) -> str:
        # Windows puts quotes around a path that is copied.
        return os.path.expanduser(self.text.strip('"'))

    @property
    def typed_path(self) -> Path:
        """What the typed text names, taken from the folder that the user has gone to."""
        return self._from_here(self._path_typed())

    def _from_here(self, path: str) -> Path:
        folder = self.place.path if isinstance(self.place, Folder) else ""
        return Path(os.path.abspath(os.path.join(folder, path)))

    def set_text(self, text: str) -> None:
        """Replace the typed text, and list what matches it."""
        self.text = "".join(c for c in text if c.isprintable())[:_LONGEST_TYPED]
        typed_folder = os.path.dirname(self._path_typed())
        wanted = Folder(self._from_here(typed_folder)) if typed_folder else self.place
        if wanted.title != self.listed.title:
            self._read(wanted)
        self._match()

    def _match(self) -> None:
        """An exact match comes first, then the names that start so, then those that contain it."""
        typed = os.path.basename(self._path_typed())
        wanted = " ".join(typed.casefold().split())
        rows = [r for r in self._all_rows if wanted.startswith(".") or not r.name.startswith(".")]
        if wanted:
            ranks: tuple[list[Row], ...] = [], [], [], []
            for row in rows:
                name = " ".join(row.name.casefold().split())
                if wanted in name:
                    rank = 0 if row.name == typed else 1 if name == wanted else 2
                    ranks[rank if name.startswith(wanted) else 3].append(row)
            rows = [row for rank in ranks for row in rank]
        self.rows, self._first_shown = rows, 0
        # A path that ends in a separator or a dot names a folder, and not its first file.
        names_a_folder = self.text and typed in ("", ".", "..")
        self.marked: int | None = 0 if rows and not names_a_folder else None

    def mark(self, index: int) -> None:
        """Mark a row, and scroll to it."""
        if self.rows:
            self.marked = index = max(0, min(index, len(self.rows) - 1))
            self._first_shown = max(min(self._first_shown, index), index - _ROWS_SHOWN + 1)

    def scroll(self, rows: int) -> None:
        """Move the list, as the mouse wheel does. The mark stays on a row that is on show."""
        first = max(0, min(self._first_shown + rows, len(self.rows) - _ROWS_SHOWN))
        self._first_shown = first
        if self.marked is not None:
            self.marked = max(first, min(self.marked, first + _ROWS_SHOWN - 1))

    def act(self, action: str, argument: str = "") -> None:
        """Obey a key, by the name that `keys` gives its action."""
        self.message = ""
        if action == "type":
            self.set_text(self.text + argument)
        elif action == "rub_out" and self.text:
            self.set_text(self.text[:-1])
        elif action == "clear":
            self.set_text("")
        elif action in ("rub_out", "parent"):
            if parent := self.listed.parent():
                self.go_to(*parent)
        elif action in _STEPS:
            self.mark(0 if self.marked is None else self.marked + _STEPS[action])
        elif action in ("line_start", "line_end"):
            self.mark(0 if action == "line_start" else len(self.rows))
        elif action in ("tab", "right", "back_tab", "left"):
            step = 1 if action in ("tab", "right") else -1
            self._take_shortcut((self._shortcut + step) % len(self.shortcuts))
        elif action == "break":
            self.is_open = False
        elif action == "enter":
            self.accept()

    def _take_shortcut(self, index: int) -> None:
        self.go_to(self.shortcuts[index].place)
        self._shortcut = index

    def _shortcut_boxes(self) -> list[Box]:
        return [(36, 84 + 52 * index, 240, 47) for index in range(len(self.shortcuts))]

    def _button_boxes(self) -> list[tuple[Button, Box]]:
        buttons = self.buttons()
        left = _LEFT + _WIDTH - 190 * len(buttons) + 8
        return [(button, (left + 190 * i, 780, 182, 44)) for i, button in enumerate(buttons)]

    def _row_boxes(self) -> list[tuple[int, Box]]:
        shown = range(self._first_shown, min(self._first_shown + _ROWS_SHOWN, len(self.rows)))
        return [
            (index, (_LEFT, _TOP + _ROW_HEIGHT * line, _LIST[2], _ROW_HEIGHT))
            for line, index in enumerate(shown)
        ]

    def drag(self, canvas: Canvas, pixel: Pixel) -> None:
        """Scroll the list, if the mouse's button went down on the scroll bar."""
        bar = canvas.rect(_SCROLL_BAR)
        if bar.collidepoint(self._clicked):
            middle = (pixel[1] - bar.top) / bar.height * len(self.rows)
            self.scroll(round(middle - _ROWS_SHOWN / 2) - self._first_shown)

    def click(self, canvas: Canvas, pixel: Pixel) -> str | None:
        """Respond to a click, and give the action of the key that it stands for, if any."""
        now = time.monotonic()
        is_soon = now < self._clicked_at + _DOUBLE_CLICK_SECONDS
        is_double = is_soon and math.dist(pixel, self._clicked) < _DOUBLE_CLICK_PIXELS
        self._clicked_at, self._clicked = now, pixel
        self.drag(canvas, pixel)
        for button, box in self._button_boxes():
            if canvas.rect(box).collidepoint(pixel):
                return button.action
        for index, box in enumerate(self._shortcut_boxes()):
            if canvas.rect(box).collidepoint(pixel):
                self._take_shortcut(index)
        for index, box in self._row_boxes():
            # One click chooses a row. A second would choose whatever the first has brought there.
            if canvas.rect(box).collidepoint(pixel) and not is_double:
                self.mark(index)
                return "enter"
        return None

    def draw(self, canvas: Canvas) -> None:
        """Cover the tube with the dialog."""
        canvas.fill(TUBE_BOX, PAPER)
        canvas.write(self.title, 38, 52, 38)
        for index, (x, y, width, height) in enumerate(self._shortcut_boxes()):
            label, detail, _ = self.shortcuts[index]
            canvas.fill((x, y, width, height), SELECTED if index == self._shortcut else _RECESSED)
            canvas.write(canvas.fitted(label, width - 20, 25), x + 10, y + 15, 25)
            canvas.write(canvas.fitted(detail, width - 20, 19), x + 10, y + 35, 19, _SMALL_PRINT)
        canvas.write("Tab goes to the next place.", 38, 802, 20, FAINT)
        canvas.write(canvas.fitted(self.listed.title, _WIDTH, 26), _LEFT, 98, 26, GREEN)
        self._draw_field(canvas)
        self._draw_rows(canvas)
        message = self.message or "  ".join(self.listed.notes())
        lines = canvas.wrapped(message, _WIDTH, 22)
        if len(lines) > 3:
            lines[2:] = [f"{lines[2]} ..."]
        for index, line in enumerate(lines):
            canvas.write(canvas.fitted(line, _WIDTH, 22), _LEFT, 722 + 20 * index, 22, ALARM)
        for button, (x, y, width, height) in self._button_boxes():
            canvas.fill((x, y, width, height), KEY_CAP)
            canvas.write(button.label, x + width / 2, y + 15, 22, centred=True)
            canvas.write(button.shortcut, x + width / 2, y + 33, 18, _SMALL_PRINT, centred=True)

    def _draw_field(self, canvas: Canvas) -> None:
        x, y, width, height = _FIELD
        canvas.fill(_FIELD, (8, 10, 11))
        text = canvas.fitted(self.text, width - 30, 26)
        canvas.write(text, x + 10, y + height / 2, 26)
        cursor = x + 11 + canvas.width(text, 26)
        canvas.fill((cursor, y + 8, 2, height - 16), GREEN, 0)
        if not text:
            canvas.write(self.prompt, cursor + 8, y + height / 2, 23, FAINT)

    def _draw_rows(self, canvas: Canvas) -> None:
        if not self.rows:
            for index, line in enumerate(canvas.wrapped(self.when_empty(), _WIDTH - 20, 24)[:10]):
                canvas.write(line, _LEFT + 10, _TOP + 24 + 24 * index, 24, FAINT)
        for index, (x, y, width, height) in self._row_boxes():
            row, is_marked, middle = self.rows[index], index == self.marked, y + height / 2
            if is_marked:
                canvas.fill((x, y, width, height), SELECTED)
            colour = INK if is_marked or not row.faint else FAINT
            name = row.name + os.sep if row.kind == FOLDER and row.name[-1] != os.sep else row.name
            room = 340 if row.detail else 610
            canvas.write(canvas.fitted(name, room, 24), x + 10, middle, 24, colour)
            colour = INK if is_marked else FAINT
            canvas.write(canvas.fitted(row.detail, 260, 21), x + 365, middle, 21, colour)
            canvas.write(row.kind, x + 640, middle, 21, colour)
        if len(self.rows) > _ROWS_SHOWN:
            x, y, width, height = _SCROLL_BAR
            length = max(height * _ROWS_SHOWN / len(self.rows), 24)
            offset = (height - length) * self._first_shown / (len(self.rows) - _ROWS_SHOWN)
            canvas.fill(_SCROLL_BAR, _RECESSED)
            canvas.fill((x, y + offset, width, length), FAINT)

    def when_empty(self) -> str:
        """What stands in place of an empty list."""
        if self._unreadable:
            return self._unreadable
        return self.when_nothing_matches if self.text else self.listed.when_empty
