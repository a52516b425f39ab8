"""User units to graphic display units (GDU): window, viewport, clipping and axes."""

import math
from collections.abc import Callable, Iterator

from .errors import BasicError

WIDTH, HEIGHT = 130.0, 100.0
_MOST_TICKS = 100_000
# Points this close to the viewport's edge count as on it.
_SLACK = 1e-9

Point = tuple[float, float]
# Sends a point to a device: draws to it when the flag is true, else moves.
Pen = Callable[[bool, float, float], None]


class Graphics:
    """Keeps the graphic point, which text does not move and clipping does not stop."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self.point: Point = (0.0, 0.0)
        self._window = self._viewport = (0.0, WIDTH, 0.0, HEIGHT)
        self.rotation = (0.0, 1.0)

    def window(self, left: float, right: float, bottom: float, top: float) -> None:
        if right < left or top < bottom:
            raise BasicError(27, "WINDOW takes left, right, bottom, top, each pair rising")
        self._window = (left, right, bottom, top)

    def viewport(self, left: float, right: float, bottom: float, top: float) -> None:
        self._viewport = (left, right, bottom, top)

    def scale(self, x_units: float, y_units: float) -> None:
        if x_units <= 0 or y_units <= 0:
            raise BasicError(27, "SCALE needs factors above zero")
        left, right, bottom, top = self._viewport
        x, y = self.point
        self._window = (
            (left - x) * x_units,
            (right - x) * x_units,
            (bottom - y) * y_units,
            (top - y) * y_units,
        )

    def to_gdu(self, x: float, y: float) -> Point:
        return _mapped(x, y, self._window, self._viewport)

    def to_user(self, x: float, y: float) -> Point:
        return _mapped(x, y, self._viewport, self._window)

    def displaced(self, dx: float, dy: float) -> Point:
        """The graphic point after a relative step, turned by ROTATE."""
        sine, cosine = self.rotation
        left, _, bottom, _ = self._window
        x, y = self.to_gdu(left + dx * cosine - dy * sine, bottom + dx * sine + dy * cosine)
        return self.point[0] + x - self._viewport[0], self.point[1] + y - self._viewport[2]

    def move(self, pen: Pen, point: Point) -> None:
        self.point = point
        pen(False, *point)

    def draw(self, pen: Pen, end: Point) -> None:
        start, self.point = self.point, end
        left, right, bottom, top = self._viewport
        enters, leaves = 0.0, 1.0
        for origin, stop, low, high in (
            (start[0], end[0], left, right),
            (start[1], end[1], bottom, top),
        ):
            if max(origin, stop) < low - _SLACK or min(origin, stop) > high + _SLACK or high < low:
                return
            if not low - _SLACK <= origin <= high + _SLACK:
                enters = max(enters, _fraction(origin, stop, low, high, origin))
            if not low - _SLACK <= stop <= high + _SLACK:
                leaves = min(leaves, _fraction(origin, stop, low, high, stop))
        if enters <= leaves:
            if enters > 0:
                pen(False, *self._along(start, end, enters))
            pen(True, *(end if leaves == 1 else self._along(start, end, leaves)))

    def _along(self, start: Point, end: Point, fraction: float) -> Point:
        left, right, bottom, top = self._viewport
        x, y = (a + (b - a) * fraction for a, b in zip(start, end, strict=True))
        return min(max(x, left), right), min(max(y, bottom), top)

    def axes(self, pen: Pen, intervals: Point = (0.0, 0.0), crossing: Point | None = None) -> None:
        window, viewport = self._window, self._viewport
        if crossing is None:
            crossing = (
                0.0 if window[0] <= 0 <= window[1] else window[0],
                0.0 if window[2] <= 0 <= window[3] else window[2],
            )
        origin = self.to_gdu(*crossing)
        for axis in (0, 1):
            low, high = viewport[2 * axis : 2 * axis + 2]
            span = window[2 * axis + 1] - window[2 * axis]
            spacing = abs(intervals[axis]) * (high - low) / span if span else 0.0
            length = (viewport[3 - 2 * axis] - viewport[2 - 2 * axis]) / 100
            for end, direction in (high, 1), (low, -1):
                self.move(pen, origin)
                ticks = _ticks(origin[axis], spacing * direction, low, high)
                path = [(at, side * length) for at in ticks for side in (0, 1, -1, 0)]
                for along, across in [*path, (end, 0.0)]:
                    across += origin[1 - axis]
                    self.draw(pen, (across, along) if axis else (along, across))
        self.move(pen, origin)


def _fraction(origin: float, stop: float, low: float, high: float, outside: float) -> float:
    return ((low if outside < low else high) - origin) / (stop - origin)


def _mapped(x: float, y: float, source: tuple[float, ...], target: tuple[float, ...]) -> Point:
    return _stretched(x, *source[:2], *target[:2]), _stretched(y, *source[2:], *target[2:])


def _stretched(value: float, low: float, high: float, new_low: float, new_high: float) -> float:
    if high == low:
        return new_low if value == low else math.copysign(1e100, value - low)
    result = new_low + (value - low) / (high - low) * (new_high - new_low)
    return max(-1e100, min(1e100, result))


def _ticks(origin: float, step: float, low: float, high: float) -> Iterator[float]:
    if not step or not math.isfinite(step):
        return
    if (high - low) / abs(step) > _MOST_TICKS:
        raise BasicError(27, f"AXIS would draw more than {_MOST_TICKS} ticks")
    first, last = sorted(((low - origin) / step, (high - origin) / step))
    for count in range(max(1, math.ceil(first - _SLACK)), math.floor(last + _SLACK) + 1):
        yield origin + count * step
