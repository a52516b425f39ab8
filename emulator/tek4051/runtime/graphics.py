"""User units to graphic display units (GDU): window, viewport, clipping and axes."""

from collections.abc import Callable, Iterator

from ..language.short_numbers import Short
from .errors import BasicError

WIDTH, HEIGHT = 130.0, 100.0
_MOST_TICKS = 100_000
# The graphic point is kept within FARTHEST user units, and the beam's target within _FAR GDU.
FARTHEST, _FAR = 1e307, 1e100
# Takes the place of a divisor of zero.
TINY = 1e-300
# Doubles can round past an edge that the 4051's numbers, always cut, stop short of. In GDU.
_SLACK = 1e-9

Point = tuple[float, float]
# Sends a point in GDU to a device: draws to it when the flag is true, else moves.
Pen = Callable[[bool, float, float], None]


class Scale:
    """One direction of the window and the viewport, and the graphic point's place along it."""

    __slots__ = ("at", "corner", "high", "least", "low", "most", "per_gdu", "size", "slack")

    def __init__(self, zero: float, size: float, slack: float) -> None:
        self.at = self.corner = zero
        self.size, self.slack = size, slack
        self.frame(zero, size, zero + 1.0)

    def frame(self, low: float, high: float, per_gdu: float) -> None:
        """Set the window's edges, and the user units in one GDU."""
        self.low, self.high, self.per_gdu = low, high, per_gdu or type(low)(TINY)
        margin = self.slack * abs(per_gdu)
        self.least, self.most = float(low) - margin, float(high) + margin

    def mapping(self) -> tuple[float, ...]:
        """All that native code needs to clip a line and turn it into GDU."""
        return self.at, self.low, self.high, self.least, self.most, self.per_gdu, self.corner

    def refit(self, low: float, high: float) -> None:
        """The point keeps its distance from the viewport's corner, wherever that now is."""
        offset = _clamped((self.at - self.low) / self.per_gdu)
        self.frame(low, high, _clamped((high - low) / (self.size or TINY), 1e300))
        self.at = _clamped(self.per_gdu * offset + low, FARTHEST)

    def scale(self, per_gdu: float) -> None:
        """SCALE along this axis: the graphic point becomes the origin."""
        low = _clamped(-((self.at - self.low) / self.per_gdu) * per_gdu, FARTHEST)
        self.frame(low, _clamped(low + self.size * per_gdu, FARTHEST), per_gdu)
        self.at = type(low)(0)

    def to_gdu(self, value: float) -> float:
        """Convert a coordinate from user units to GDU."""
        gdu = (value - self.low) / self.per_gdu + self.corner
        return float(gdu if -_FAR <= gdu <= _FAR else _clamped(gdu))

    def to_user(self, gdu: float) -> float:
        """Convert a coordinate from GDU to user units."""
        return _clamped((gdu - self.corner) * self.per_gdu + self.low, FARTHEST)

    def edge_passed(self, value: float) -> float | None:
        """The edge of the window that a coordinate lies beyond, if any."""
        return self.low if value < self.least else self.high if value > self.most else None

    def excludes(self, a: float, b: float) -> bool:
        """Whether two coordinates both lie beyond the same edge."""
        return max(a, b) < self.least or min(a, b) > self.most

    def ticks(self, origin: float, step: float) -> Iterator[float]:
        """The places of the ticks from the origin to the window's edge, in the step's direction."""
        if not step:
            return
        if (self.high - self.low) / abs(step) > _MOST_TICKS:
            raise BasicError(27, f"AXIS would draw more than {_MOST_TICKS} ticks")
        near = self.low if step > 0 else self.high
        if (near - origin) / step > _MOST_TICKS:
            # The ticks on the way to the window would not be seen.
            origin = near - (near - origin) % step - step
        for _ in range(2 * _MOST_TICKS + 2):
            origin = origin + step
            if origin > self.most if step > 0 else origin < self.least:
                return
            yield origin


def _clamped(value: float, limit: float = _FAR) -> float:
    return value if -limit <= value <= limit else type(value)(-limit if value < 0 else limit)


class Graphics:
    """Keeps the graphic point, which text does not move and clipping does not stop.

    Like the firmware, it holds that point and clips in the user's units.
    """

    def __init__(self, short_numbers: bool = False) -> None:
        self._number: type[float] = Short if short_numbers else float
        self._slack = 0.0 if short_numbers else _SLACK
        self.reset()

    def reset(self) -> None:
        """Restore the default window, viewport and rotation."""
        zero = self._number(0)
        self.across, self.up = (Scale(zero, zero + size, self._slack) for size in (WIDTH, HEIGHT))
        self.rotation = (0.0, 1.0)

    @property
    def point(self) -> Point:
        """The graphic point in GDU."""
        return self.to_gdu(self.across.at, self.up.at)

    def window(self, left: float, right: float, bottom: float, top: float) -> None:
        """WINDOW: the user's coordinates of the viewport's edges."""
        if right < left or top < bottom:
            raise BasicError(27, "WINDOW takes left, right, bottom, top, each pair rising")
        self.across.refit(self._number(left), self._number(right))
        self.up.refit(self._number(bottom), self._number(top))

    def viewport(self, left: float, right: float, bottom: float, top: float) -> None:
        """VIEWPORT: the part of the tube to draw in, in GDU."""
        for scale, near, far in (self.across, left, right), (self.up, bottom, top):
            scale.corner, scale.size = self._number(near), self._number(far) - near
            scale.refit(scale.low, scale.high)

    def scale(self, x_units: float, y_units: float) -> None:
        """SCALE: the user units in one GDU, with the origin at the graphic point."""
        if x_units <= 0 or y_units <= 0:
            raise BasicError(27, "SCALE needs factors above zero")
        self.across.scale(self._number(x_units))
        self.up.scale(self._number(y_units))

    def to_gdu(self, x: float, y: float) -> Point:
        """Convert a point from user units to GDU."""
        return self.across.to_gdu(x), self.up.to_gdu(y)

    def to_user(self, x: float, y: float) -> Point:
        """Convert a point from GDU to user units."""
        return float(self.across.to_user(x)), float(self.up.to_user(y))

    def displaced(self, dx: float, dy: float) -> Point:
        """The graphic point after a relative step, turned by ROTATE."""
        (sine, cosine), dx, dy = self.rotation, self._number(dx), self._number(dy)
        return (
            _clamped(dx * cosine - dy * sine + self.across.at, FARTHEST),
            _clamped(dx * sine + dy * cosine + self.up.at, FARTHEST),
        )

    def move(self, pen: Pen, x: float, y: float) -> None:
        """MOVE, which is never clipped."""
        self.across.at, self.up.at = self._number(x), self._number(y)
        pen(False, self.across.to_gdu(x), self.up.to_gdu(y))

    def draw(self, pen: Pen, x: float, y: float) -> None:
        """From a point in the window, the line starts wherever the beam happens to be."""
        across, up = self.across, self.up
        from_x, from_y = across.at, up.at
        across.at, up.at = (x, y) if self._number is float else (Short(x), Short(y))
        # `_contains` for both, written out because nearly every stroke comes this way.
        if not (
            across.least <= x <= across.most
            and up.least <= y <= up.most
            and across.least <= from_x <= across.most
            and up.least <= from_y <= up.most
        ):
            start, end = (from_x, from_y), (across.at, up.at)
            if across.excludes(start[0], x) or up.excludes(start[1], y):
                return
            last = self._clipped(end, start)
            first = last and self._clipped(start, last)
            if not (first and last):
                return
            if first is not start:
                pen(False, *self.to_gdu(*first))
            x, y = last
        pen(True, across.to_gdu(x), up.to_gdu(y))

    def _contains(self, point: Point) -> bool:
        across, up = self.across, self.up
        return across.least <= point[0] <= across.most and up.least <= point[1] <= up.most

    def _clipped(self, point: Point, other: Point) -> Point | None:
        """A point brought along its line to the window, or None if the line misses that."""
        for _ in range(2):
            x, y = point
            if (edge := self.across.edge_passed(x)) is not None:
                point = edge, (x - edge) / (x - other[0] or TINY) * (other[1] - y) + y
            elif (edge := self.up.edge_passed(y)) is not None:
                point = (y - edge) / (y - other[1] or TINY) * (other[0] - x) + x, edge
        return point if self._contains(point) else None

    def axes(self, pen: Pen, intervals: Point = (0.0, 0.0), crossing: Point | None = None) -> None:
        """AXIS: draw both axes with their ticks, and leave the point where they cross."""
        scales = self.across, self.up
        given = crossing or (0.0 if s.low <= 0 <= s.high else s.low for s in scales)
        origin = [self._number(value) for value in given]

        def lifted(drawing: bool, x: float, y: float) -> None:
            pen(False, x, y)

        for axis, (scale, other) in enumerate((scales, scales[::-1])):
            level, length = origin[1 - axis], (other.high - other.low) * 0.01
            step = self._number(abs(intervals[axis]))
            for end, ticks in (
                (scale.high, scale.ticks(origin[axis], step)),
                (scale.low, scale.ticks(origin[axis], -step)),
            ):
                self.draw(lifted, *origin)
                sides = level, level + length, level - length, level
                for along, across in [
                    *((at, side) for at in ticks for side in sides),
                    (end, level),
                ]:
                    self.draw(pen, *((across, along) if axis else (along, across)))
        self.draw(lifted, *origin)
