"""MOVE and DRAW on the tube, as `runtime.graphics` and `Tube.pen` do them, into a queue."""

from ....devices.display_list import HEIGHT, WIDTH
from ....runtime.graphics import FARTHEST, TINY
from ..ir import SQRT
from ..layout import STROKES, Axis, Header, Matrix, Pen, Point
from ..translator import inline, routine
from .arrays import is_usable

# The bits that tell the four statements apart.
DRAWS, IS_RELATIVE = 1, 2


@inline
def _to_points(gdu: float, fineness: int) -> int:
    quarters = int(gdu * 128.0 + 0.5) >> 2
    return (quarters - (quarters >> 6) - (quarters >> 7)) * fineness >> 2


@inline
def _to_gdu(axis: Axis, value: float) -> float:
    return (value - axis.low) / axis.per_gdu + axis.corner


@routine
def _send(pen: Pen, drawing: bool, user_x: float, user_y: float) -> None:
    """Take the beam to a point, unless that is off the tube."""
    gdu_x, gdu_y = _to_gdu(pen.across, user_x), _to_gdu(pen.up, user_y)
    if not (-1e-9 < gdu_x < 1e9 and -1e-9 < gdu_y < 1e9):
        return
    x, y = _to_points(gdu_x, pen.fineness), _to_points(gdu_y, pen.fineness)
    if x >= WIDTH * pen.fineness or y >= HEIGHT * pen.fineness:
        return
    if drawing:
        stroke = pen.queue + 4 * pen.count
        stroke[0], stroke[1], stroke[2], stroke[3] = pen.beam_x, pen.beam_y, x, y
        dx, dy = float(x - pen.beam_x), float(y - pen.beam_y)
        pen.count, pen.length = pen.count + 1, pen.length + SQRT(dx * dx + dy * dy)
    pen.beam_x, pen.beam_y = x, y


@inline
def _contains(pen: Pen, point: Point) -> bool:
    return pen.across.least <= point.x <= pen.across.most and pen.up.least <= point.y <= pen.up.most


@inline
def _excludes(axis: Axis, a: float, b: float) -> bool:
    return max(a, b) < axis.least or min(a, b) > axis.most


@inline
def _crossing(edge: float, a: float, b: float, other_a: float, other_b: float) -> float:
    """The second coordinate of a line, where its first is `edge`."""
    span = a - other_a
    return (a - edge) / (TINY if span == 0.0 else span) * (other_b - b) + b


@routine
def _clip(pen: Pen, point: Point, other: Point) -> bool:
    """Bring a point along its line to the window, and say whether it got there."""
    for _ in range(2):
        x, y = point.x, point.y
        if x < pen.across.least or x > pen.across.most:
            point.x = pen.across.low if x < pen.across.least else pen.across.high
            point.y = _crossing(point.x, x, y, other.x, other.y)
        elif y < pen.up.least or y > pen.up.most:
            point.y = pen.up.low if y < pen.up.least else pen.up.high
            point.x = _crossing(point.y, y, x, other.y, other.x)
    return _contains(pen, point)


@inline
def _clamped(value: float) -> float:
    if abs(value) <= FARTHEST:
        return value
    return -FARTHEST if value < 0.0 else FARTHEST


@routine
def plot(header: Header, kind: int, x: float, y: float) -> bool:
    """MOVE, DRAW, RMOVE or RDRAW with two numbers."""
    pen = header.pen
    if pen.count >= pen.room:
        return False
    header.dirty |= STROKES
    start, end = pen.start, pen.end
    start.x, start.y = pen.across.at, pen.up.at
    if kind & IS_RELATIVE != 0:
        end.x = _clamped(x * pen.cosine - y * pen.sine + start.x)
        end.y = _clamped(x * pen.sine + y * pen.cosine + start.y)
    else:
        end.x, end.y = x, y
    pen.across.at, pen.up.at = end.x, end.y
    drawing = kind & DRAWS != 0
    if drawing and not (_contains(pen, start) and _contains(pen, end)):
        if _excludes(pen.across, start.x, end.x) or _excludes(pen.up, start.y, end.y):
            return True
        starts_inside = _contains(pen, start)
        if not (_clip(pen, end, start) and _clip(pen, start, end)):
            return True
        if not starts_inside:
            _send(pen, False, start.x, start.y)
    _send(pen, drawing, end.x, end.y)
    return True


@routine
def plot_arrays(header: Header, kind: int, xs: Matrix, ys: Matrix) -> bool:
    """The same with two whole arrays."""
    count = min(xs.count, ys.count)
    if xs.rank == 0 or ys.rank == 0 or header.pen.count + count > header.pen.room:
        return False
    if not (is_usable(xs) and is_usable(ys)):
        return False
    for index in range(count):
        plot(header, kind, xs.cells[index], ys.cells[index])
    return True
