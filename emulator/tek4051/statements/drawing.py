"""The graphic statements."""

from collections.abc import Generator, Iterable, Iterator

from ..devices import bus as addresses
from ..devices.bus import TUBE, Address, Delimiters
from ..runtime.errors import BasicError
from ..runtime.graphics import Pen, Point
from ..runtime.state import HALT, Wait
from ..runtime.variables import Cells, Place, all_set
from .parts import Handlers, Parts

Coordinate = float | Cells


def _points(x: Coordinate, y: Coordinate) -> Iterable[Point]:
    if isinstance(x, float) and isinstance(y, float):
        return [(x, y)]
    # The ROM finds an unset element before it finds that an array is paired with a number.
    lists = [all_set(each).ravel().tolist() for each in (x, y) if not isinstance(each, float)]
    if len(lists) == 1:
        raise BasicError(27, "X and Y must both be numbers or both be arrays")
    return zip(*lists, strict=False)


class Drawing:
    """The graphic statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._tube, self._operator = parts
        self._graphics = parts.state.graphics
        # For the statements with no address, which are nearly all of them.
        self._on_tube = parts.tube.pen

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "move": self.do_move,
            "draw": self.do_draw,
            "rmove": self.do_rmove,
            "rdraw": self.do_rdraw,
            "axis": self.do_axis,
            "rotate": self.do_rotate,
            "gin": self.do_gin,
            "pointer": self.do_pointer,
            "page": self.do_page,
            "home": self.do_home,
            "copy": self.do_copy,
            "window": self._graphics.window,
            "viewport": self._graphics.viewport,
            "scale": self._graphics.scale,
        }

    def _pen(self, address: Address | None, action: int) -> Pen:
        """A secondary address, if one is written, stands in for the statement's own action."""
        device, secondary = self._bus.reach(address, TUBE, action)

        def pen(drawing: bool, x: float, y: float) -> None:
            wanted = addresses.DRAW if drawing else addresses.MOVE
            device.point(secondary if wanted == action else wanted, x, y)

        return pen

    def do_move(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        if address is None and type(x) is float and type(y) is float:
            self._graphics.move(self._on_tube, x, y)
            return
        points, pen = _points(x, y), self._pen(address, addresses.MOVE)
        for point in points:
            self._graphics.move(pen, *point)

    def do_draw(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        if address is None and type(x) is float and type(y) is float:
            self._graphics.draw(self._on_tube, x, y)
            return
        points, pen = _points(x, y), self._pen(address, addresses.DRAW)
        for point in points:
            self._graphics.draw(pen, *point)

    def do_rmove(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        steps = _points(x, y)
        pen = self._pen(address, addresses.MOVE) if address else self._on_tube
        for step in steps:
            self._graphics.move(pen, *self._graphics.displaced(*step))

    def do_rdraw(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        steps = _points(x, y)
        pen = self._pen(address, addresses.DRAW) if address else self._on_tube
        for step in steps:
            self._graphics.draw(pen, *self._graphics.displaced(*step))

    def do_axis(self, address: Address | None, *values: float) -> None:
        pairs = zip(values[::2], values[1::2], strict=True)
        self._graphics.axes(self._pen(address, addresses.DRAW), *pairs)

    def do_rotate(self, angle: float) -> None:
        self._graphics.rotation = self._state.arithmetic.sine_and_cosine(angle)

    def _report(self, point: Point, *targets: Iterator[Place]) -> None:
        for target, value in zip(targets, self._graphics.to_user(*point), strict=True):
            next(target).store(value)

    def do_gin(self, address: Address | None, x: Iterator[Place], y: Iterator[Place]) -> None:
        device, secondary = self._bus.reach(address, TUBE, addresses.GIN)
        text = device.receive(secondary, Delimiters())
        points = addresses.pairs_in(text, self._state.model.short_numbers)
        if not points:
            raise BasicError(67, "the device sent no point")
        self._report(points[0], x, y)

    def do_pointer(self, x: Iterator[Place], y: Iterator[Place], key: Iterator[Place]) -> int:
        def pointing() -> Generator[None, str, None]:
            next(key).store((yield))
            self._report(self._tube.pointer, x, y)

        waiting = pointing()
        next(waiting)
        self._state.wait = Wait("key", waiting)
        return HALT

    def do_page(self, address: Address | None) -> None:
        device, secondary = self._bus.reach(address, TUBE, addresses.PAGE)
        device.send(secondary, "\r")

    def do_home(self, address: Address | None) -> None:
        device, secondary = self._bus.reach(address, TUBE, addresses.HOME)
        device.send(secondary, "\r")

    def do_copy(self) -> None:
        self._operator.copy(self._tube.page)
