"""Statements that work a tape drive. Each is a PRINT to its own secondary address."""

from ..devices import bus as addresses
from ..devices.bus import INTERNAL_DRIVE, Address, Device
from ..devices.disk import fitted_disk
from ..language.numbers import format_number
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from .parts import Handlers, Parts


class Tapes:
    """The tape statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._bus, self._tube = parts.bus, parts.tube

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "find": self.do_find,
            "mark": self.do_mark,
            "kill": self.do_kill,
            "close": self.do_close,
            "tlist": self.do_tlist,
            "TYP": self.next_kind,
        }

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
            if addresses.DISK not in self._bus.devices:
                raise BasicError(66, "numbered files belong to the 4907 disk, which is not fitted")
            fitted_disk(self._bus).close_file(addresses.checked_file_number(unit))
        elif address:
            self._command(address, addresses.CLOSE)
        else:
            self._bus.release()

    def _drive(self, address: Address | None) -> Device:
        return self._bus.reach(address, INTERNAL_DRIVE, addresses.LIST)[0]

    def do_tlist(self, address: Address | None) -> None:
        self._tube.show("".join(f"{header}\r" for header in self._drive(address).headers()))

    def next_kind(self, unit: float) -> float:
        """TYP: the kind of the next item on the internal tape (0) or in a disk file."""
        if whole(unit):
            channel = fitted_disk(self._bus).channels.get(whole(unit))
            return float(channel.next_kind()[0] if channel else 0)
        return float(self._drive(None).next_kind()[0])
