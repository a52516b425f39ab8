"""What can be laid over the tube: the help, and the choice of cartridges."""

from ..cartridge.base import Cartridge
from .canvas import FAINT, INK, Box, Canvas
from .keys import ALL_KEYS
from .panel import TUBE_BOX

_PAPER, _CHOSEN = (24, 28, 31), (52, 110, 84)
_ROW, _FILES_SHOWN, _CARTRIDGES_SHOWN = 26, 26, 12

_ADVICE = [
    "The screen stores what is drawn. It cannot scroll or rub out: when it is full, press PAGE.",
    "A blinking ? means that a program wants an answer. A blinking block means BASIC is ready.",
    "Try PRINT 2+2, or type 10 DRAW 130*RND(1),100*RND(1) and then RUN.",
    "Drop a program, a tape, a Flash Drive folder or a table (CSV, xlsx) on this window.",
    "The mouse is the joystick. Ctrl+G, H, I, J, K, L, 6 and 7 type control characters.",
]


def draw_help(canvas: Canvas) -> None:
    canvas.fill(TUBE_BOX, _PAPER)
    canvas.write("Keys", 50, 56, 38)
    rows = [("F1 to F10", "user keys; with Shift, 11 to 20")]
    rows += [(k.shortcut, f"{k.label}: {k.meaning}" if k.label else k.meaning) for k in ALL_KEYS]
    half = (len(rows) + 1) // 2
    for index, (shortcut, meaning) in enumerate(rows):
        x, y = 50 + 490 * (index // half), 110 + 34 * (index % half)
        canvas.write(shortcut, x, y, 23, (120, 255, 150))
        canvas.write(meaning, x + 96, y, 22)
    for index, line in enumerate(_ADVICE):
        canvas.write(line, 50, 600 + 34 * index, 24)
    canvas.write("Any key closes this page.", 50, 800, 22, FAINT)


class TapeChooser:
    def __init__(self, cartridges: list[Cartridge], places: dict[str, str]) -> None:
        self._cartridges = cartridges[:_CARTRIDGES_SHOWN]
        self._places = places
        self._index = self._row = 0
        self._numbers: list[int] = []
        self.choose(0)

    @property
    def cartridge(self) -> Cartridge:
        return self._cartridges[self._index]

    @property
    def program(self) -> int | None:
        """The number of the marked file, if it is a program."""
        file = self.cartridge.files.get(self._numbers[self._row]) if self._numbers else None
        return self._numbers[self._row] if file and file.usage == "PROG" else None

    def choose(self, step: int) -> None:
        self._index, self._row = (self._index + step) % len(self._cartridges), 0
        self._numbers = []
        self.cartridge.reload()
        self._numbers = list(self.cartridge.files)

    def move(self, rows: int) -> None:
        self._row = max(0, min(self._row + rows, len(self._numbers) - 1))

    def _cartridge_boxes(self) -> list[Box]:
        return [(40, 90 + 56 * index, 330, 50) for index in range(len(self._cartridges))]

    def _file_boxes(self) -> dict[int, Box]:
        first = self._row - self._row % _FILES_SHOWN
        rows = range(first, min(first + _FILES_SHOWN, len(self._numbers)))
        return {row: (400, 90 + _ROW * (row - first), 650, _ROW) for row in rows}

    def click(self, canvas: Canvas, pixel: tuple[float, float]) -> bool:
        """Mark what was clicked. True if that was a file."""
        for index, box in enumerate(self._cartridge_boxes()):
            if canvas.rect(box).collidepoint(pixel):
                self.choose(index - self._index)
        for row, box in self._file_boxes().items():
            if canvas.rect(box).collidepoint(pixel):
                self._row = row
                return True
        return False

    def draw(self, canvas: Canvas) -> None:
        canvas.fill(TUBE_BOX, _PAPER)
        canvas.write("Cartridges", 44, 56, 38)
        canvas.write(f"Files: {len(self._numbers)}", 404, 56, 38)
        for cartridge, box in zip(self._cartridges, self._cartridge_boxes(), strict=True):
            canvas.fill(box, _CHOSEN if cartridge is self.cartridge else (44, 50, 55))
            canvas.write(
                cartridge.name.replace("\\", "/").rpartition("/")[2][:28], 52, box[1] + 16, 26
            )
            facts = [self._places.get(cartridge.name, ""), "write-protected" * cartridge.protected]
            canvas.write(", ".join(filter(None, facts)), 52, box[1] + 37, 19, (190, 194, 190))
        for row, box in self._file_boxes().items():
            if file := self.cartridge.files.get(self._numbers[row]):
                if row == self._row:
                    canvas.fill(box, _CHOSEN)
                size = f"{len(file.data) or file.marked} bytes"
                cells = (
                    str(self._numbers[row]),
                    f"{file.kind} {file.usage}",
                    file.description[:30],
                    size,
                )
                for x, cell in zip((410, 460, 610, 920), cells, strict=True):
                    canvas.write(cell, x, box[1] + 14, 23, INK if file.usage == "PROG" else FAINT)
        advice = "Left, Right: cartridge.  Up, Down: file.  Return or a click runs the file."
        canvas.write(f"{advice}  Esc closes.", 44, 806, 22, FAINT)
