"""The page that F12 shows."""

from ..hints import save_and_load_commands
from ..machine import Machine
from .canvas import FAINT, GREEN, PAPER, Canvas
from .keys import ALL_KEYS
from .panel import TUBE_BOX

_ADVICE = [
    "A blinking ? means that a program wants an answer. A block means that BASIC is ready.",
    "To write a program, leave the menu with 0. Type 10 DRAW 130*RND(1),100*RND(1) and then RUN.",
    "The screen stores what is drawn, and cannot scroll or rub out. When it is full, press PAGE.",
    "The mouse is the joystick. Ctrl+G, H, I, J, K, L, 6 and 7 type control characters.",
]
_FILE_KEYS = [
    ("Ctrl+O", "Opens a table (CSV, xlsx), a program, a tape or a Flash Drive. Or drop it here."),
    ("Ctrl+Shift+S", "Saves the program as a .bas file, in a folder of your choice."),
    ("Ctrl+Shift+T", "Saves the results as a text file. Ctrl+Shift+C copies them."),
]


class HelpPage:
    """It covers the tube until a key is pressed."""

    def __init__(self, machine: Machine) -> None:
        self.is_open = True
        self._saving = [*save_and_load_commands(machine), *_FILE_KEYS]

    def act(self, action: str, argument: str = "") -> None:
        """Any key closes the page."""
        self.is_open = False

    def draw(self, canvas: Canvas) -> None:
        """Cover the tube with the page."""
        canvas.fill(TUBE_BOX, PAPER)
        canvas.write("Getting started", 44, 46, 30)
        canvas.write("Any key closes this page.", 860, 46, 21, FAINT)
        for index, line in enumerate(_ADVICE):
            canvas.write(line, 44, 78 + 25 * index, 23)
        canvas.write("Save and load", 44, 196, 30)
        for index, (words, meaning) in enumerate(self._saving):
            canvas.write(words, 44, 228 + 25 * index, 23, GREEN)
            canvas.write(meaning, 270, 228 + 25 * index, 23)
        canvas.write("Keys", 44, 448, 30)
        described = " ".join(" ".join(row) for row in _FILE_KEYS)
        rows = [("F1 to F10", "user keys; with Shift, 11 to 20")]
        rows += [
            (key.shortcut, f"{key.label}: {key.meaning}" if key.label else key.meaning)
            for key in ALL_KEYS
            if f"{key.shortcut} " not in described
        ]
        half = (len(rows) + 1) // 2
        for index, (shortcut, meaning) in enumerate(rows):
            x, y = 44 + 500 * (index // half), 480 + 27 * (index % half)
            canvas.write(shortcut, x, y, 23, GREEN)
            canvas.write(meaning, x + 96, y, 22)
