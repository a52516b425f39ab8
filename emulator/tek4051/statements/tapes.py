"""Statements that work a tape drive. Each is a PRINT to its own secondary address."""

from contextlib import ExitStack

from ..devices import bus as addresses
from ..devices.bus import INTERNAL_DRIVE, Address, Bus
from ..devices.drive import Drive
from ..devices.tube import Tube
from ..language.numbers import format_number
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError


class Tapes:
    def __init__(self, bus: Bus, tube: Tube) -> None:
        self._bus = bus
        self._tube = tube

    def _command(self, address: Address | None, action: int, *numbers: float) -> None:
        device, secondary = self._bus.reach(address, INTERNAL_DRIVE, action)
        device.send(secondary, "".join(f" {format_number(number)}" for number in numbers) + "\r")

    def do_find(self, address: Address | None, number: float) -> None:
        self._command(address, addresses.FIND, number)

    def do_mark(self, address: Address | None, count: float, size: float) -> None:
        self._command(address, addresses.MARK, count, size)

    def do_kill(self, address: Address | None, number: float) -> None:
        self._command(address, addresses.KILL, number)

    def do_close(self, address: Address | None, unit: float = 0.0) -> None:
        if whole(unit):
            raise BasicError(66, "numbered units belong to the 4907 disk, which is not fitted")
        if address:
            self._command(address, addresses.CLOSE)
        else:
            self.close_all()

    def close_all(self) -> None:
        with ExitStack() as closing:
            for number, device in self._bus.devices.items():
                if isinstance(device, Drive):
                    # An external drive keeps its place when a program ends.
                    closing.callback(device.close if number == INTERNAL_DRIVE else device.flush)

    def _drive(self, address: Address | None) -> Drive:
        device, _ = self._bus.reach(address, INTERNAL_DRIVE, addresses.LIST)
        if not isinstance(device, Drive):
            raise BasicError(67)
        return device

    def do_tlist(self, address: Address | None) -> None:
        self._tube.show("".join(f"{header}\r" for header in self._drive(address).headers()))

    def next_kind(self, unit: float) -> float:
        if whole(unit):
            raise BasicError(37)
        return float(self._drive(None).next_kind()[0])
