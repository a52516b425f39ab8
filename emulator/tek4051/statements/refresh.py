"""The 4054's statements, and the stock ones that act otherwise while an object is open."""

from collections.abc import Generator, Iterator
from contextlib import suppress
from functools import partial

from ..devices.bus import TUBE, Address
from ..devices.large_tube import SECONDARIES, LargeTube
from ..devices.refresh import MEMORY
from ..runtime.cells import np
from ..runtime.errors import BasicError
from ..runtime.state import State, Wait
from ..runtime.variables import Cells, Place, all_set
from .parts import Handlers, Parts


def refresh_handlers(parts: Parts, stock: Handlers) -> Handlers:
    """The handlers of the 4054's statements. On another model each is error 37."""
    if isinstance(parts.tube, LargeTube):
        return Refresh(parts.state, parts.tube, stock).handlers()

    def refuse(*_: float) -> None:
        raise BasicError(37, "this line was read for the 4054: use --model 4054")

    return dict.fromkeys([*SECONDARIES, "RMEMORY", "RSPACE"], refuse)


class Refresh:
    """The 4054's statements, which fall back on the `stock` ones when no object is open."""

    def __init__(self, state: State, tube: LargeTube, stock: Handlers) -> None:
        self._state, self._tube, self._stock = state, tube, stock.copy()
        tube.pointing = lambda: bool((wait := state.wait) and wait.wants == "key")

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        tube = self._tube
        return {kind: partial(tube.obey, secondary) for kind, secondary in SECONDARIES.items()} | {
            "stpoint": self.do_stpoint,
            "rmove": partial(self._step, "rmove"),
            "rdraw": partial(self._step, "rdraw"),
            "axis": self.do_axis,
            "pointer": self.do_pointer,
            "RMEMORY": lambda: float(MEMORY - tube.memory.used),
            "RSPACE": lambda: float(tube.memory.used),
        }

    def do_stpoint(self, number: float, x: float, y: float) -> None:
        self._tube.obey(SECONDARIES["stpoint"], number, *self._state.graphics.to_gdu(x, y))

    def _step(self, kind: str, address: Address | None, x: float | Cells, y: float | Cells) -> None:
        to_tube = address is None or address.device == TUBE
        if not (self._tube.defining and to_tube and type(x) is type(y)):
            self._stock[kind](address, x, y)
            return
        graphics = self._state.graphics
        steps = (all_set(np.atleast_1d(part)).ravel().tolist() for part in (x, y))

        def pen(_: bool, *end: float) -> None:
            self._tube.step(kind == "rdraw", start, (end[0], end[1]))

        for dx, dy in zip(*steps, strict=False):
            start = graphics.point
            # Moving, the pen is told the end unclipped.
            graphics.move(pen, *graphics.displaced(dx, dy))

    def do_axis(self, address: Address | None, *values: float) -> None:
        with self._tube.relative():
            self._stock["axis"](address, *values)

    def do_pointer(self, *targets: Iterator[Place]) -> int:
        halt: int = self._stock["pointer"](*targets)
        stock = self._state.wait and self._state.wait.rest

        def pointing() -> Generator[None, str, None]:
            key = yield
            self._tube.drop_cursor()
            # Tektronix's demonstrations know RETURN by the empty string.
            with suppress(StopIteration):
                assert stock
                stock.send(key.replace("\r", ""))

        waiting = pointing()
        next(waiting)
        self._state.wait = Wait("key", waiting)
        return halt
