"""The storage tube: one beam for text and strokes, and a page that is only erased whole."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from itertools import repeat

from ..language.numbers import LARGEST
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
    Cell,
    Item,
    Label,
    Page,
    Stroke,
)
from .font import ALTERNATE_FONTS
from .operator import Operator

MOST_STORED = 2_000_000
# A page that takes no more from the program still takes this many of the machine's own messages.
_ROOM_FOR_MESSAGES = 10_000
_TAB_COLUMNS = 18
_RUNS = re.compile(r"[^\0-\x1f]{1,72}|.", re.DOTALL)
_WAIT, _GO_HOME, _ERASE, _COPY_AND_ERASE = range(4)
_SECONDS_TO_ERASE, _SECONDS_OF_FLASH = 0.7, 0.1
# Twice as fast as calling the class, which counts on a page of strokes.
_new_tuple = tuple.__new__


def to_points(gdu: float, fineness: int = 1) -> int:
    """The firmware's conversion: 32 quarter points per GDU, less 3 in every 128."""
    if not -1e9 <= gdu <= 1e9:
        if gdu * 32 > LARGEST:
            # The firmware reads a product that has overflowed as zero.
            return 0
        gdu = math.copysign(1e9, gdu)
    quarters = math.floor(gdu * 128.0 + 0.5) >> 2
    return (quarters - (quarters >> 6) - (quarters >> 7)) * fineness >> 2


class Tube(bus.Device):
    """The 4051's and the 4052's."""

    fineness = 1
    _seconds_a_character, _seconds_a_point = 0.0033, 1.2e-5

    def __init__(self, operator: Operator) -> None:
        self._operator = operator
        self.page = self._fresh_page()
        self.cell = Cell(CELL_WIDTH, CELL_HEIGHT, 72)
        self.home_y = (HOME_Y + 1) * self.fineness - 1
        self.x, self.y = 0, self.home_y
        # A character shown for a moment without being stored, and how many have been.
        self.flashed: tuple[int, Item | None] = (0, None)
        # Where the joystick holds the pointer, in GDU.
        self.pointer = (65.0, 50.0)
        # Tells the program that the page is full, if it has asked to be told.
        self.full_is_trapped: Callable[[], bool] = bool
        self._font = 0
        self._when_full = _WAIT

    def _fresh_page(self) -> Page:
        return Page((), self.fineness)

    def send(self, secondary: int, text: str) -> None:
        """Take text from the bus. The secondary address says what to do with it."""
        if secondary in (bus.PRINT, bus.LIST):
            self._write(text, self._store)
        elif secondary in (bus.DRAW, bus.MOVE):
            for x, y in bus.pairs_in(text):
                self.point(secondary, x, y)
        elif secondary in (bus.PAGE, bus.HOME):
            self.show("\f" if secondary == bus.PAGE else "\x1e")
        elif secondary == bus.GIN:
            character = self.lettered(self.x, self.y, text.strip("\r")[:1])
            self.flashed = (self.flashed[0] + 1, character)
            self._operator.spend(_SECONDS_OF_FLASH)
        else:
            self.obey(secondary, *bus.numbers_in(text))

    def obey(self, secondary: int, *numbers: float) -> None:
        """Change the setting that a secondary address stands for, if there is one."""
        if secondary == bus.FONT and numbers:
            self._font = whole(numbers[0])
        elif secondary == bus.PAGE_FULL and numbers:
            self._when_full = whole(numbers[0]) % 4

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        """Answer INPUT: the beam's place for GIN, and otherwise the tube's size in GDU."""
        if secondary == bus.GIN:
            unit = GDU_PER_POINT / self.fineness
            return f"{self.x * unit:.3f},{self.y * unit:.3f}"
        if secondary == bus.OLD:
            raise BasicError(59, "the tube holds no program")
        return "130,100"

    def point(self, secondary: int, x: float, y: float) -> None:
        """Draw or move to a point in GDU, as the secondary address says."""
        if secondary in (bus.DRAW, bus.MOVE):
            self.pen(secondary == bus.DRAW, x, y)

    def pen(self, drawing: bool, x: float, y: float) -> None:
        """Draw or move to a point in GDU. The firmware ignores one that is off the tube."""
        if x > -1e-9 and y > -1e-9:
            fineness = self.fineness
            new_x, new_y = to_points(x, fineness), to_points(y, fineness)
            if new_x < WIDTH * fineness and new_y < HEIGHT * fineness:
                self._go(drawing, new_x, new_y)

    def _go(self, drawing: bool, x: int, y: int) -> None:
        if drawing:
            self._store(_new_tuple(Stroke, (self.x, self.y, x, y)))
            self._operator.spend(math.hypot(x - self.x, y - self.y) * self._seconds_a_point)
        self.x, self.y = x, y

    def room_for_strokes(self) -> int:
        """How many strokes `add_strokes` can take. With 0, each must be drawn through `pen`."""
        return max(MOST_STORED - len(self.page), 0)

    def add_strokes(self, ends: Iterable[tuple[int, ...]], length: float, x: int, y: int) -> None:
        """Store strokes that are in the tube's points and so long in all, and move the beam."""
        self.page.extend(map(_new_tuple, repeat(Stroke), ends))
        self._go(False, x, y)
        self._operator.spend(length * self._seconds_a_point)

    def _store(self, item: Item) -> None:
        if len(self.page) >= MOST_STORED:
            # From the foot of the page, the error's message would turn it.
            self.x, self.y = 0, self.home_y
            raise BasicError(39, f"a page stores at most {MOST_STORED} strokes")
        self.page.append(item)

    def _store_message(self, item: Item) -> None:
        if len(self.page) < MOST_STORED + _ROOM_FOR_MESSAGES:
            self.page.append(item)

    @property
    def beam_points(self) -> tuple[int, int]:
        """The beam in the 4051's points, which ROM packs use on every model."""
        return self.x // self.fineness, self.y // self.fineness

    def store(self, items: Sequence[Stroke | Label]) -> None:
        """Store items that are in the 4051's points. The beam stays where it is."""
        for item in self._in_own_points(items):
            self._store(item)

    def write_through(self, items: Sequence[Stroke | Label], seconds: float) -> None:
        """Show such items for a time, without storing them."""
        self._operator.glimpse(self._in_own_points(items), seconds)

    def _in_own_points(self, items: Sequence[Stroke | Label]) -> Sequence[Item]:
        return items

    def lettered(self, x: int, y: int, text: str) -> Item:
        """Text in the present font and size."""
        return Label(x, y, self._in_font(text))

    def _in_font(self, text: str) -> str:
        return text.translate(ALTERNATE_FONTS.get(self._font, {}))

    def erase(self) -> None:
        """Start a new page, with the beam at home."""
        erased, self.page = self.page, self._fresh_page()
        erased.refreshed = list
        self.x, self.y = 0, self.home_y
        self._operator.erased(erased)
        self._operator.spend(_SECONDS_TO_ERASE)

    def close_object(self) -> None:
        """End the refresh object that is being defined, on a tube that has them."""

    def initialise(self) -> None:
        """What INIT does to the tube."""

    def restore(self) -> None:
        """Delete such objects, and draw and write as at power-on."""
        self._font = 0

    def show(self, text: str) -> None:
        """The machine's own text: what is typed, and its messages."""
        self._write(text, self._store_message)

    def _write(self, text: str, keep: Callable[[Item], None]) -> None:
        for run in _RUNS.findall(text):
            if run >= " ":
                self._characters(run, keep)
            else:
                self._operator.show(run)
                self._control(run)

    def _characters(self, text: str, keep: Callable[[Item], None]) -> None:
        width, _, columns = self.cell
        while text:
            if self.x >= width * columns:
                self._new_line()
            room = columns - self.x // width
            run, text = text[:room], text[room:]
            self._operator.show(run)
            if run.strip():
                keep(self.lettered(self.x, self.y, run))
            self.x += width * len(run)
            self._operator.spend(self._seconds_a_character * len(run))

    def _control(self, character: str) -> None:
        width, height, columns = self.cell
        match character:
            case "\r" | "\x1f":
                self._new_line()
            case "\n":
                self._line_feed()
            case "\b":
                self.x = self.x - width if self.x >= width else width * (columns - 1)
            case "\t":
                self.x += _TAB_COLUMNS * width - self.x % (_TAB_COLUMNS * width)
                if self.x >= width * columns:
                    self._new_line()
            case "\v":
                fits = self.y + height < HEIGHT * self.fineness
                self.y = self.y + height if fits else self.home_y % height + 1
            case "\f":
                self.erase()
            case "\x1e":
                self.x, self.y = 0, self.home_y
            case "\a":
                self._operator.bell()

    def _new_line(self) -> None:
        self.x = 0
        self._line_feed()

    def _line_feed(self) -> None:
        if self.y >= self.cell.height:
            self.y -= self.cell.height
        else:
            self._page_full()

    def _page_full(self) -> None:
        if self._when_full == _GO_HOME:
            self.x, self.y = 0, self.home_y
            return
        if self._when_full == _WAIT:
            if self.full_is_trapped():
                return
            self._operator.page_full()
        elif self._when_full == _COPY_AND_ERASE:
            self._operator.copy(self.page)
        self.show("\f")
