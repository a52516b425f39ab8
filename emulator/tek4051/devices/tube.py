"""The storage tube: one beam for text and strokes, and a page that is only erased whole."""

import math
import re

from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from . import bus
from .display_list import (
    CELL_HEIGHT,
    CELL_WIDTH,
    GDU_PER_POINT,
    HEIGHT,
    HOME_Y,
    WIDTH,
    Label,
    Page,
    Stroke,
)
from .font import ALTERNATE_FONTS
from .operator import Operator

MOST_STORED = 2_000_000
_RIGHT_MARGIN, _TAB_STOP, _BOTTOM_Y = 72 * CELL_WIDTH, 18 * CELL_WIDTH, 20
_RUNS = re.compile(r"[^\0-\x1f]{1,72}|.", re.DOTALL)
_WAIT, _GO_HOME, _ERASE, _COPY_AND_ERASE = range(4)
# The real tube's times, in seconds.
_PER_CHARACTER, _PER_POINT, _PER_ERASE, _PER_FLASH = 0.0033, 1.2e-5, 0.7, 0.1


def to_points(gdu: float) -> int:
    """The firmware's conversion: 8 points per GDU, less 3 in every 128."""
    eighths = whole(gdu * 8)
    blocks, rest = divmod(eighths, 128)
    return eighths - 3 * blocks - (rest >= 16) - (rest >= 64) - (rest >= 96)


class Tube(bus.Device):
    def __init__(self, operator: Operator) -> None:
        self._operator = operator
        self.page: Page = []
        self.x, self.y = 0, HOME_Y
        # A character shown for a moment without being stored, and how many have been.
        self.flashed: tuple[int, Label | None] = (0, None)
        # Where the joystick holds the pointer, in GDU.
        self.pointer = (65.0, 50.0)
        self._font = 0
        self._when_full = _WAIT

    def send(self, secondary: int, text: str) -> None:
        if secondary in (bus.PRINT, bus.LIST):
            self.show(text)
        elif secondary in (bus.DRAW, bus.MOVE):
            for x, y in bus.pairs_in(text):
                self.point(secondary, x, y)
        elif secondary in (bus.PAGE, bus.HOME):
            self.show("\f" if secondary == bus.PAGE else "\x1e")
        elif secondary == bus.GIN:
            self.flashed = (self.flashed[0] + 1, Label(self.x, self.y, text.strip("\r")[:1]))
            self._operator.spend(_PER_FLASH)
        elif secondary in (bus.FONT, bus.PAGE_FULL) and (numbers := bus.numbers_in(text)):
            if secondary == bus.FONT:
                self._font = whole(numbers[0])
            else:
                self._when_full = whole(numbers[0]) % 4

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        if secondary == bus.GIN:
            return f"{self.x * GDU_PER_POINT:.3f},{self.y * GDU_PER_POINT:.3f}"
        if secondary == bus.OLD:
            raise BasicError(59, "the tube holds no program")
        return "130,100"

    def point(self, secondary: int, x: float, y: float) -> None:
        if secondary not in (bus.DRAW, bus.MOVE):
            return
        new_x, new_y = to_points(x), to_points(y)
        # The firmware ignores a point that is off the tube.
        if 0 <= new_x < WIDTH and 0 <= new_y < HEIGHT:
            if secondary == bus.DRAW:
                self._store(Stroke(self.x, self.y, new_x, new_y))
                self._operator.spend(math.hypot(new_x - self.x, new_y - self.y) * _PER_POINT)
            self.x, self.y = new_x, new_y

    def _store(self, item: Stroke | Label) -> None:
        if len(self.page) >= MOST_STORED:
            self.erase()
            raise BasicError(39, f"a page stores at most {MOST_STORED} strokes")
        self.page.append(item)

    def erase(self) -> None:
        erased, self.page = self.page, []
        self.x, self.y = 0, HOME_Y
        self._operator.erased(erased)
        self._operator.spend(_PER_ERASE)

    def show(self, text: str) -> None:
        for run in _RUNS.findall(text):
            if run >= " ":
                self._characters(run)
            else:
                self._operator.show(run)
                self._control(run)

    def _characters(self, text: str) -> None:
        while text:
            if self.x >= _RIGHT_MARGIN:
                self._new_line()
            room = -((self.x - _RIGHT_MARGIN) // CELL_WIDTH)
            run, text = text[:room], text[room:]
            self._operator.show(run)
            if run.strip():
                self._store(
                    Label(self.x, self.y, run.translate(ALTERNATE_FONTS.get(self._font, {})))
                )
            self.x += CELL_WIDTH * len(run)
            self._operator.spend(_PER_CHARACTER * len(run))

    def _control(self, character: str) -> None:
        match character:
            case "\r" | "\x1f":
                self._new_line()
            case "\n":
                self._line_feed()
            case "\b":
                self.x = self.x - CELL_WIDTH if self.x >= CELL_WIDTH else _RIGHT_MARGIN - CELL_WIDTH
            case "\t":
                self.x += _TAB_STOP - self.x % _TAB_STOP
                if self.x >= _RIGHT_MARGIN:
                    self._new_line()
            case "\v":
                self.y = self.y + CELL_HEIGHT if self.y + CELL_HEIGHT < HEIGHT else _BOTTOM_Y
            case "\f":
                self.erase()
            case "\x1e":
                self.x, self.y = 0, HOME_Y
            case "\a":
                self._operator.bell()

    def _new_line(self) -> None:
        self.x = 0
        self._line_feed()

    def _line_feed(self) -> None:
        if self.y >= CELL_HEIGHT:
            self.y -= CELL_HEIGHT
        elif self._when_full == _GO_HOME:
            self.x, self.y = 0, HOME_Y
        else:
            if self._when_full == _WAIT:
                self._operator.page_full()
            elif self._when_full == _COPY_AND_ERASE:
                self._operator.copy(self.page)
            self.show("\f")
