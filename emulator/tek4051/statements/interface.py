"""WBYTE, RBYTE and POLL: the bare interface bus."""

from collections.abc import Iterator
from itertools import chain

from ..devices import byte_bus
from ..devices.bus import KEYBOARD
from ..runtime.arguments import Argument, Reference
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from ..runtime.variables import Place, all_set
from .parts import Handlers, Parts

_REQUESTS_SERVICE = 64


def _numbers(argument: Argument) -> list[float]:
    value = argument.value
    assert not isinstance(value, str)
    return [value] if isinstance(value, float) else all_set(value).ravel().tolist()


def _byte(number: float) -> tuple[int, bool]:
    """A minus sign asks for EOI, and so does a ninth bit."""
    size = whole(abs(number))
    if size > 511:
        raise BasicError(13, "WBYTE takes numbers from -255 to 255")
    return size & 0xFF, number < 0 or size > 255


def _address(argument: Argument, highest: int) -> int:
    value = argument.value
    if not isinstance(value, float) or not 0 <= whole(value) <= highest:
        raise BasicError(66)
    return whole(value)


class Interface:
    """The bus statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._lines = byte_bus.ByteBus(parts.bus)

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "wbyte": self.do_wbyte,
            "rbyte": self.do_rbyte,
            "poll": self.do_poll,
        }

    def do_wbyte(self, *arguments: Argument) -> None:
        attention = False
        try:
            for argument in arguments:
                attention = argument.separator in ("@", "%") or (
                    attention and argument.separator != ":"
                )
                if attention and argument.cells is not None:
                    raise BasicError(27, "an address is one number, not an array")
                for byte, last in map(_byte, _numbers(argument)):
                    if attention:
                        self._lines.command(byte)
                    else:
                        self._lines.write(byte, last)
        finally:
            self._lines.pause()

    def do_rbyte(self, *targets: Iterator[Place]) -> None:
        for place in chain(*targets):
            byte, last = self._lines.read()
            # There is no minus zero.
            place.store(float(-(byte or 256) if last else byte))

    def do_poll(self, which: Reference, status: Reference, *addresses: Argument) -> None:
        which.store(0)
        status.store(0)
        self._lines.command(byte_bus.UNLISTEN)
        self._lines.command(byte_bus.POLL_ENABLE)
        try:
            place = 0
            for argument in addresses:
                if argument.separator != ";":
                    _address(argument, 32)
                    continue
                place += 1
                self._lines.command(byte_bus.TALK + _address(argument, KEYBOARD - 1))
                byte, _ = self._lines.read()
                if byte & _REQUESTS_SERVICE:
                    which.store(place)
                    status.store(byte)
                    return
        finally:
            self._lines.command(byte_bus.UNTALK)
            self._lines.command(byte_bus.POLL_DISABLE)
