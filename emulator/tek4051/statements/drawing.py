"""The graphic statements."""

from collections.abc import Generator, Iterable, Iterator

from ..devices import bus as addresses
from ..devices.bus import TUBE, Address, Bus, Delimiters
from ..devices.operator import Operator
from ..devices.tube import Tube
from ..runtime.errors import BasicError
from ..runtime.graphics import Pen, Point
from ..runtime.state import HALT, State, Wait
from ..runtime.variables import Cells, Place, all_set

Coordinate = float | Cells


def _points(x: Coordinate, y: Coordinate) -> Iterable[Point]:
    if isinstance(x, float) and isinstance(y, float):
        return [(x, y)]
    if isinstance(x, float) or isinstance(y, float):
        raise BasicError(27, "X and Y must both be numbers or both be arrays")
    return zip(all_set(x).ravel().tolist(), all_set(y).ravel().tolist(), strict=False)


class Drawing:
    def __init__(self, state: State, bus: Bus, tube: Tube, operator: Operator) -> None:
        self._state = state
        self._graphics = state.graphics
        self._bus = bus
        self._tube = tube
        self._operator = operator
        self.do_window = state.graphics.window
        self.do_viewport = state.graphics.viewport
        self.do_scale = state.graphics.scale

    def _pen(self, address: Address | None, action: int) -> Pen:
        """A secondary address, if one is written, stands in for the statement's own action."""
        device, secondary = self._bus.reach(address, TUBE, action)

        def pen(drawing: bool, x: float, y: float) -> None:
            wanted = addresses.DRAW if drawing else addresses.MOVE
            device.point(secondary if wanted == action else wanted, x, y)

        return pen

    def do_move(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        pen = self._pen(address, addresses.MOVE)
        for point in _points(x, y):
            self._graphics.move(pen, self._graphics.to_gdu(*point))

    def do_draw(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        pen = self._pen(address, addresses.DRAW)
        for point in _points(x, y):
            self._graphics.draw(pen, self._graphics.to_gdu(*point))

    def do_rmove(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        pen = self._pen(address, addresses.MOVE)
        for step in _points(x, y):
            self._graphics.move(pen, self._graphics.displaced(*step))

    def do_rdraw(self, address: Address | None, x: Coordinate, y: Coordinate) -> None:
        pen = self._pen(address, addresses.DRAW)
        for step in _points(x, y):
            self._graphics.draw(pen, self._graphics.displaced(*step))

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
        points = addresses.pairs_in(device.receive(secondary, Delimiters()))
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
