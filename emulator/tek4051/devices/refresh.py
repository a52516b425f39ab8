"""Option 30's memory: numbered objects that are drawn again and again, and never stored."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..runtime.errors import BasicError
from .dashes import Dashes
from .display_list import HEIGHT, WIDTH, Beam, Caption, Item, Stroke

FINENESS = 4
CROSSHAIR, PROMPT, FULL_PAGE, ALPHA_CURSOR, LAST_OBJECT = 0, 65532, 65533, 65534, 65535
MEMORY = 32 << 10
# The real board's coding is not known, so a program is stopped only well beyond its size.
_MOST_BYTES = 4 * MEMORY
_BYTES_AN_OBJECT, _BYTES_A_MARK, _SYSTEM_BYTES = 12, 4, 128
_SECONDS_A_REFRESH = 1 / 37.5
RIGHT, TOP = WIDTH * FINENESS - 1, HEIGHT * FINENESS - 1


class Mark(NamedTuple):
    """An item of an object. An end that rides moves with the object; the others are anchored."""

    item: Item
    start_rides: bool
    end_rides: bool
    dash: int


class PositionedObject(NamedTuple):
    """`shape` stays the same tuple while an object only moves, so its picture can be kept."""

    shape: tuple[Item, ...]
    dx: int
    dy: int


class RefreshObject:
    """One numbered object: its strokes and text, its position, and whether it shows."""

    def __init__(self, start: tuple[int, int]) -> None:
        self.marks: list[Mark] = []
        self.size = _BYTES_AN_OBJECT
        # Its starting point as it was drawn and as it is now.
        self.origin = self.position = start
        # Where its drawing ended, and whether that place rides.
        self.end = (*start, True)
        self.rigid = self.visible = True
        # When the blinking began, and the seconds on and off.
        self.blink: tuple[float, float, float] | None = None
        self._shaped: tuple[tuple[int, int, int], tuple[Item, ...]] = ((0, 0, 0), ())

    def start_blinking(self, now: float, on: float, off: float) -> None:
        """Blink with these times in seconds. An `off` of 0 stops the blinking."""
        times = (max(on, _SECONDS_A_REFRESH), max(off, _SECONDS_A_REFRESH))
        self.blink = (now, *times) if off > 0 else None

    def is_lit(self, now: float | None) -> bool:
        """With no time given, as in a photograph, a blinking object is caught lit."""
        if not (blink := self.blink) or now is None:
            return self.visible
        began, on, off = blink
        return self.visible and (now - began) % (on + off) < on

    def placed(self, position: tuple[int, int] | None = None) -> PositionedObject:
        """The object as it is to be drawn, at its own position or at `position`."""
        x, y = position or self.position
        dx, dy = x - self.origin[0], y - self.origin[1]
        # The machine's thread may be adding marks meanwhile.
        count, rigid = len(self.marks), self.rigid
        key, shaped = (count, 0, 0) if rigid else (count, dx, dy), self._shaped
        if key != shaped[0]:
            shaped = self._shaped = key, tuple(_shape(self.marks[:count], *key[1:]))
        return PositionedObject(shaped[1], dx, dy) if rigid else PositionedObject(shaped[1], 0, 0)


def _shape(marks: list[Mark], dx: int, dy: int) -> Iterator[Item]:
    dashes = Dashes()
    for item, first, last, mask in marks:
        if isinstance(item, Beam):
            yield item
        elif isinstance(item, Stroke):
            dashes = dashes if mask == dashes.mask else Dashes(mask)
            x0, y0, x1, y1 = item
            yield from dashes.cut(
                Stroke(x0 + dx * first, y0 + dy * first, x1 + dx * last, y1 + dy * last)
            )
        else:
            yield item._replace(x=item.x + dx * first, y=item.y + dy * first)


def on_tube(objects: Iterable[PositionedObject]) -> Iterator[Item]:
    """The objects' items where they are, less what is beyond the edges."""
    for shape, dx, dy in objects:
        for item in shape:
            if isinstance(item, Stroke):
                yield from _clipped(item.x0 + dx, item.y0 + dy, item.x1 + dx, item.y1 + dy)
            elif isinstance(item, Caption):
                x, y, width = item.x + dx, item.y + dy, item.cell.width
                first, last = max(-(x // width), 0), max((RIGHT - x) // width + 1, 0)
                if 0 <= y <= TOP and (text := item.text[first:last]):
                    yield Caption(x + first * width, y, text, item.cell)
            else:
                yield item


def _clipped(x0: int, y0: int, x1: int, y1: int) -> list[Stroke]:
    enters, leaves = 0.0, 1.0
    for start, end, edge in (x0, x1, RIGHT), (y0, y1, TOP):
        if max(start, end) < 0 or min(start, end) > edge:
            return []
        if start != end:
            low, high = sorted((-start / (end - start), (edge - start) / (end - start)))
            enters, leaves = max(enters, low), min(leaves, high)
    ends = (round(a + (b - a) * t) for t in (enters, leaves) for a, b in ((x0, x1), (y0, y1)))
    return [Stroke(*ends)] if enters <= leaves else []


class RefreshMemory:
    """All the refresh objects, and the bytes that they take."""

    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        """Delete every object."""
        self.objects: dict[int, RefreshObject] = {}
        # The object that POINTER shows.
        self.cursor = CROSSHAIR
        self._bytes = _SYSTEM_BYTES

    @property
    def used(self) -> int:
        """The bytes in use, as RSPACE gives them."""
        return min(self._bytes, MEMORY)

    @property
    def has_visible(self) -> bool:
        """Whether any object of the program's own is on show."""
        return any(found.visible and n < PROMPT for n, found in self.objects.copy().items())

    def _reserve(self, size: int) -> None:
        if self._bytes + size > _MOST_BYTES:
            raise BasicError(39, "the refresh objects fill Option 30's memory: RDELETE some")
        self._bytes += size

    def create(self, number: int, start: tuple[int, int]) -> RefreshObject:
        """Start an empty object, in place of any that has this number."""
        self.delete(number)
        self._reserve(_BYTES_AN_OBJECT)
        made = self.objects[number] = RefreshObject(start)
        return made

    def add(self, target: RefreshObject, mark: Mark) -> None:
        """Add a stroke or text to an object, if the memory has room."""
        size = _BYTES_A_MARK + len(getattr(mark.item, "text", ""))
        self._reserve(size)
        target.size += size
        target.rigid &= mark.start_rides and mark.end_rides
        target.marks.append(mark)

    def delete(self, number: int) -> None:
        """Delete an object, if it exists."""
        if gone := self.objects.pop(number, None):
            self._bytes -= gone.size

    def replace(self, number: int, other: int) -> None:
        """The other object takes this one's number, place, visibility and blinking."""
        if number == other or not (new := self.objects.pop(other, None)):
            return
        if old := self.objects.get(number):
            new.position, new.visible, new.blink = old.position, old.visible, old.blink
            self._bytes -= old.size
        self.objects[number] = new

    def frame(
        self, now: float | None, pointer: tuple[int, int] | None = None
    ) -> list[PositionedObject]:
        """What is on show. During POINTER, the cursor's object is at `pointer`."""
        held = self.cursor if pointer else None
        return [
            found.placed(pointer if number == held else None)
            for number, found in self.objects.copy().items()
            if number == held or (number < PROMPT and found.is_lit(now))
        ]
