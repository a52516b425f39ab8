"""A plotter like the 4662: a sheet of 150 by 100 GDU, with text at any size and angle."""

import math
from typing import NamedTuple

from ..runtime.errors import BasicError
from . import bus
from .tube import MOST_STORED

SHEET_WIDTH, SHEET_HEIGHT = 150.0, 100.0
_FIRST_CELL = (1.792, 2.816)
_RESET, _DIGITISE, _STATUS = 7, 27, 32


class PenStroke(NamedTuple):
    """A straight line on the sheet, in GDU."""

    x0: float
    y0: float
    x1: float
    y1: float


class Lettering(NamedTuple):
    """Text on the sheet, with the size of its characters and its angle."""

    x: float
    y: float
    text: str
    cell: tuple[float, float]
    degrees: float


class Plotter(bus.Digitiser):
    """The plotter, which keeps all that it draws in `sheet`."""

    def __init__(self) -> None:
        self.sheet: list[PenStroke | Lettering] = []
        self._cell, self._degrees = _FIRST_CELL, 0.0
        self._home()
        # The pen's place when it was moved by hand, and where to. GIN reports the second.
        self._moved_by_hand = self._pen, self._pen

    def _home(self) -> None:
        self._pen = self._margin = (0.0, SHEET_HEIGHT - self._cell[1])

    def move_by_hand(self, x: float, y: float) -> None:
        """It leaves the drawing as it would have been: only GIN sees this."""
        self._moved_by_hand = self._pen, (min(x, SHEET_WIDTH), min(y, SHEET_HEIGHT))

    def digitises(self, secondary: int) -> bool:
        return secondary == _DIGITISE

    def digitise(self, x: float, y: float, button: int) -> str:
        self._pen = self._margin = x, y = min(x, SHEET_WIDTH), min(y, SHEET_HEIGHT)
        return f"{x:.3f},{y:.3f},{min(button, 1)}"

    def _store(self, item: PenStroke | Lettering) -> None:
        if len(self.sheet) >= MOST_STORED:
            raise BasicError(39, f"the plotter's sheet stores at most {MOST_STORED} strokes")
        self.sheet.append(item)

    def point(self, secondary: int, x: float, y: float) -> None:
        if secondary == bus.DRAW:
            self._store(PenStroke(*self._pen, x, y))
        self._pen = self._margin = (x, y)

    def send(self, secondary: int, text: str) -> None:
        if secondary in (bus.PRINT, bus.LIST):
            self._letter(text)
        elif secondary in (bus.DRAW, bus.MOVE):
            for x, y in bus.pairs_in(text):
                self.point(secondary, x, y)
        elif secondary in (bus.PAGE, bus.HOME):
            self._home()
        elif secondary == _RESET:
            self._cell, self._degrees = _FIRST_CELL, 0.0
        elif secondary == bus.SIZE and (sizes := bus.pairs_in(text)):
            width, height = (max(-1e4, min(size, 1e4)) for size in sizes[0])
            self._cell = (width, height)
        elif secondary == bus.ROTATION and (angles := bus.numbers_in(text)):
            self._degrees = angles[0] % 360

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        if secondary in (bus.GIN, _DIGITISE):
            before, after = self._moved_by_hand
            x, y = after if self._pen is before else self._pen
            return f"{x!r},{y!r},0"
        return "0" if secondary in (bus.STATE, _STATUS) else f"{SHEET_WIDTH},{SHEET_HEIGHT}"

    def _stepped(
        self, point: tuple[float, float], cells: float, lines: float
    ) -> tuple[float, float]:
        along, up = cells * self._cell[0], lines * self._cell[1]
        sine, cosine = math.sin(math.radians(self._degrees)), math.cos(math.radians(self._degrees))
        return point[0] + along * cosine - up * sine, point[1] + along * sine + up * cosine

    def _letter(self, text: str) -> None:
        run = ""
        for character in text + "\0":
            if character >= " ":
                run += character
                continue
            if run.strip():
                self._store(Lettering(*self._pen, run, self._cell, self._degrees))
            self._pen, run = self._stepped(self._pen, len(run), 0), ""
            if character in "\r\x1f":
                self._pen = self._margin = self._stepped(self._margin, 0, -1)
            elif character in "\f\x1e":
                self._home()
            elif step := {"\b": (-1, 0), "\t": (1, 0), "\n": (0, -1), "\v": (0, 1)}.get(character):
                self._pen = self._stepped(self._pen, *step)
                self._margin = self._stepped(self._margin, 0, step[1])
