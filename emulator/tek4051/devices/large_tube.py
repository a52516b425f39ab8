"""The 4054's tube: four times as fine, with sizes of character, dashes and refresh objects."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from . import bus
from .dashes import Dashes
from .display_list import Beam, Caption, Cell, Item, Label, Page, Stroke
from .operator import Operator
from .refresh import (
    CROSSHAIR,
    FINENESS,
    LAST_OBJECT,
    RIGHT,
    TOP,
    Mark,
    RefreshMemory,
    RefreshObject,
    on_tube,
)
from .tube import Tube, to_points

# Each statement is also `PRINT @32,secondary:`.
SECONDARIES = {
    "rreplace": 0,
    "visibility": 1,
    "rclose": 2,
    "ropen": 3,
    "rappend": 4,
    "fix": 5,
    "cursor": 6,
    "rdelete": 7,
    "blink": 8,
    "stpoint": 16,
    "charsize": bus.SIZE,
    "font": bus.FONT,
    "rinit": 29,
    "brightness": 30,
    "dash": 31,
}
_CELLS = Cell(31, 48, 132), Cell(34, 53, 119), Cell(51, 82, 79), Cell(56, 88, 72)
# How far off the tube an object can reach or be put, in GDU.
_REACH = 1000.0


def _far_points(x: float, y: float) -> tuple[int, int]:
    x, y = (to_points(max(-_REACH, min(gdu, _REACH)), FINENESS) for gdu in (x, y))
    return x, y


def _object_number(number: float, to_define: bool = False) -> int:
    least, most = (CROSSHAIR + 1, LAST_OBJECT - 1) if to_define else (CROSSHAIR, LAST_OBJECT)
    if not least <= number <= most or abs(number - whole(number)) > 1e-6:
        raise BasicError(88, f"an object's number is a whole number from {least} to {most}")
    return whole(number)


class LargeTube(Tube):
    """The 4054's tube. While a refresh object is open, what is drawn goes into that object."""

    """The 4054's tube. While an object is open, what is drawn goes into that object."""

    fineness = FINENESS
    _seconds_a_character, _seconds_a_point = 0.001, 6e-7

    def __init__(self, operator: Operator) -> None:
        self.memory = RefreshMemory()
        # True while POINTER waits.
        self.pointing: Callable[[], bool] = bool
        self._beam, self._dashes = Beam(), Dashes()
        self._open: RefreshObject | None = None
        # Whether the beam's place moves with the open object, and whether its next one will.
        self._rides = self._keeps_riding = False
        super().__init__(operator)
        self.cell = _CELLS[-1]
        # What each does, and how many numbers it takes.
        commands: dict[str, tuple[Callable[..., None], int]] = {
            "charsize": (self._set_size, 1),
            "dash": (self._set_dashes, 1),
            "brightness": (self._set_brightness, 1),
            "ropen": (self._open_new, 1),
            "rappend": (self._open_again, 1),
            "rclose": (self.close_object, 0),
            "rreplace": (self._replace, 2),
            "rdelete": (self._delete, 1),
            "rinit": (self._forget_objects, 0),
            "visibility": (self._set_visibility, 2),
            "stpoint": (self._place, 3),
            "blink": (self._blink, 3),
            "fix": (self._fix, 1),
            "cursor": (self._set_cursor, 1),
        }
        self._commands = {SECONDARIES[name]: entry for name, entry in commands.items()}

    def _fresh_page(self) -> Page:
        page = Page([self._beam] if self._beam != Beam() else [], FINENESS)
        page.refreshed = lambda: list(on_tube(self.memory.frame(None, self.held_at)))
        return page

    def obey(self, secondary: int, *numbers: float) -> None:
        """Carry out a display command. One with too few numbers is ignored."""
        if secondary not in self._commands:
            super().obey(secondary, *numbers)
            return
        action, count = self._commands[secondary]
        if len(numbers) >= count:
            action(*numbers[:count])

    def _set_size(self, size: float) -> None:
        self.cell = _CELLS[(whole(size) - 1) % len(_CELLS)]

    def _set_dashes(self, mask: float) -> None:
        self._dashes = Dashes(whole(mask) % 256)

    def _set_brightness(self, code: float) -> None:
        beam = Beam(bright=bool(whole(code) & 2), focused=bool(whole(code) & 1))
        if beam != self._beam:
            self._beam = beam
            super()._store(beam)
            if self._open:
                self.memory.add(self._open, Mark(beam, True, True, 0))

    def lettered(self, x: int, y: int, text: str) -> Item:
        """Text in the present font and size."""
        return Caption(x, y, self._in_font(text), self.cell)

    def _in_own_points(self, items: Sequence[Stroke | Label]) -> Sequence[Item]:
        return [
            Stroke(*(part * FINENESS for part in item))
            if isinstance(item, Stroke)
            else Caption(item.x * FINENESS, item.y * FINENESS, item.text, _CELLS[-1])
            for item in items
        ]

    def room_for_strokes(self) -> int:
        """None can be added in bulk while they are dashed, or go into an object."""
        return 0 if self._open or self._dashes.mask else super().room_for_strokes()

    def _store(self, item: Item) -> None:
        if self._open:
            end_rides = self._keeps_riding if isinstance(item, Stroke) else True
            mark = Mark(item, self._rides, self._rides and end_rides, self._dashes.mask)
            self.memory.add(self._open, mark)
            return
        for piece in self._dashes.cut(item) if isinstance(item, Stroke) else [item]:
            super()._store(piece)

    def _go(self, drawing: bool, x: int, y: int) -> None:
        super()._go(drawing, x, y)
        self._rides &= self._keeps_riding

    def _page_full(self) -> None:
        if self._open:
            self.y = self.home_y
        else:
            super()._page_full()

    @property
    def defining(self) -> bool:
        """Whether a refresh object is open."""
        """Whether a refresh object is open."""
        return self._open is not None

    @contextmanager
    def relative(self) -> Iterator[None]:
        """What is drawn meanwhile moves with the object, where MOVE and DRAW would anchor it."""
        self._keeps_riding = True
        try:
            yield
        finally:
            self._keeps_riding = False

    def step(self, drawing: bool, start: tuple[float, float], end: tuple[float, float]) -> None:
        """A relative move or draw in the open object. It is kept whole, even off the tube."""
        (x0, y0), (x1, y1) = _far_points(*start), _far_points(*end)
        reach = math.floor(32 * _REACH)
        x, y = (max(-reach, min(at, reach)) for at in (self.x + x1 - x0, self.y + y1 - y0))
        with self.relative():
            self._go(drawing, x, y)

    def _open_new(self, number: float) -> None:
        self.close_object()
        self._resume(self.memory.create(_object_number(number, True), (self.x, self.y)))

    def _open_again(self, number: float) -> None:
        self.close_object()
        if found := self.memory.objects.get(_object_number(number, True)):
            self._resume(found)
        else:
            self._open_new(number)

    def _resume(self, target: RefreshObject) -> None:
        self.memory.add(target, Mark(self._beam, True, True, 0))
        self._open, (self.x, self.y, self._rides) = target, target.end

    def close_object(self) -> None:
        """End the refresh object that is being defined, if there is one."""
        if closed := self._open:
            self._open, closed.end = None, (self.x, self.y, self._rides)
            self._return_to_tube()
            self._notify(closed)

    def _return_to_tube(self) -> None:
        """Only within an object can the beam leave it."""
        self.x, self.y = max(0, min(self.x, RIGHT)), max(0, min(self.y, TOP))

    def show(self, text: str) -> None:
        """The machine's own text, which first brings the beam back onto the tube."""
        self._return_to_tube()
        super().show(text)

    def _notify(self, changed: RefreshObject) -> None:
        if changed.visible:
            self._operator.moving()

    def _found(self, number: float) -> RefreshObject | None:
        """Programs hide and delete objects that they never made, so that is no error."""
        return self.memory.objects.get(_object_number(number))

    def _delete(self, number: float) -> None:
        if self._found(number) is self._open:
            self.close_object()
        self.memory.delete(_object_number(number))

    def _replace(self, number: float, other: float) -> None:
        if self._found(number) is self._open:
            self.close_object()
        self.memory.replace(_object_number(number, True), _object_number(other))

    def initialise(self) -> None:
        """INIT turns dashes off."""
        self._dashes = Dashes()

    def restore(self) -> None:
        """Delete the refresh objects, and draw and write as at power-on."""
        super().restore()
        self._forget_objects()
        self.cell, self._beam = _CELLS[-1], Beam()
        self._store_message(self._beam)

    def _forget_objects(self) -> None:
        self.close_object()
        self.memory.clear()
        self._dashes = Dashes()

    def _set_visibility(self, number: float, visible: float) -> None:
        if found := self._found(number):
            found.visible = visible != 0
            self._notify(found)

    def _place(self, number: float, x: float, y: float) -> None:
        if found := self._found(number):
            found.position = _far_points(x, y)
            self._notify(found)

    def _blink(self, number: float, on: float, off: float) -> None:
        if found := self._found(number):
            found.start_blinking(self._operator.clock(), on, off)
            self._notify(found)

    def _fix(self, number: float) -> None:
        if found := self._found(number):
            try:
                for item in on_tube([found.placed()]):
                    super()._store(item)
            finally:
                self._store_message(self._beam)

    def _set_cursor(self, number: float) -> None:
        self.memory.cursor = _object_number(number)

    @property
    def held_at(self) -> tuple[int, int] | None:
        """Where the cursor is, while POINTER waits."""
        return _far_points(*self.pointer) if self.pointing() else None

    def drop_cursor(self) -> None:
        """The cursor's object stays where POINTER left it."""
        if found := self.memory.objects.get(self.memory.cursor):
            found.position = _far_points(*self.pointer)
