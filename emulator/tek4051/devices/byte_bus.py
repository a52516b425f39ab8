"""The interface bus a byte at a time: who has been told to listen, and who to talk."""

from collections import deque

from ..runtime.errors import BasicError
from .bus import INPUT, KEYBOARD, PRINT, WRITE, Bus, Device

LISTEN, UNLISTEN, TALK, UNTALK, SECONDARY = 32, 63, 64, 95, 96
POLL_ENABLE, POLL_DISABLE = 24, 25
# Commands below this are for the listeners, and the rest for every device.
_FIRST_UNIVERSAL = 16
_LONGEST_MESSAGE = 16 << 20


class ByteBus:
    """The state behind WBYTE, RBYTE and POLL."""

    def __init__(self, bus: Bus) -> None:
        self._bus = bus
        self._polling = False
        self._unaddress()

    def _unaddress(self) -> None:
        # By address, the secondary address that each was given.
        self._listeners: dict[int, int] = {}
        self._talker: tuple[int, int] | None = None
        self._latest_primary = UNLISTEN
        self._outgoing = bytearray()
        self._incoming: deque[tuple[int, bool]] = deque()
        self._transfers = self._bus.transfers

    def _catch_up(self) -> None:
        # PRINT, INPUT and the like end by sending UNTALK and UNLISTEN.
        if self._transfers != self._bus.transfers:
            self._deliver()
            self._unaddress()

    def _present(self) -> dict[int, Device]:
        return {n: device for n, device in self._bus.devices.items() if n < KEYBOARD}

    def _listening(self) -> list[tuple[Device, int]]:
        present = self._present()
        return [(present[n], action) for n, action in self._listeners.items() if n in present]

    def command(self, byte: int) -> None:
        """A byte sent with ATN: an address, or an order."""
        self._catch_up()
        self._deliver()
        byte &= 0x7F
        if byte >= SECONDARY:
            self._qualify(byte - SECONDARY)
            return
        self._latest_primary = byte
        if byte >= TALK:
            self._talker = None if byte == UNTALK else (byte - TALK, INPUT)
            self._incoming.clear()
        elif byte == UNLISTEN:
            self._listeners.clear()
        elif byte >= LISTEN:
            self._listeners[byte - LISTEN] = PRINT
        elif byte in (POLL_ENABLE, POLL_DISABLE):
            self._polling = byte == POLL_ENABLE
        elif byte >= _FIRST_UNIVERSAL:
            for device in self._present().values():
                device.obey(byte)
        else:
            for device, _ in self._listening():
                device.obey(byte)

    def _qualify(self, secondary: int) -> None:
        if TALK <= self._latest_primary < UNTALK:
            self._talker = self._latest_primary - TALK, secondary
        elif LISTEN <= self._latest_primary < UNLISTEN:
            self._listeners[self._latest_primary - LISTEN] = secondary

    def write(self, byte: int, last: bool) -> None:
        """`last` is EOI, which ends a message."""
        self._catch_up()
        if not self._listening():
            raise BasicError(69, "no device that is there has been told to listen")
        self._outgoing.append(byte)
        if last or len(self._outgoing) >= _LONGEST_MESSAGE:
            self._deliver()

    def pause(self) -> None:
        """The statement is over. Data can be handed on in pieces; a command must come whole."""
        if all(secondary in (PRINT, WRITE) for _, secondary in self._listening()):
            self._deliver()

    def _deliver(self) -> None:
        data, self._outgoing = bytes(self._outgoing), bytearray()
        for device, secondary in self._listening() if data else ():
            device.listen(secondary, data)

    def read(self) -> tuple[int, bool]:
        """The talker's next byte, and whether it came with EOI."""
        self._catch_up()
        if self._talker is None:
            raise BasicError(69, "no device has been told to talk")
        address, secondary = self._talker
        if (device := self._present().get(address)) is None:
            raise BasicError(69, f"there is no device at address {address}")
        if self._polling:
            return device.status_byte() & 0xFF, False
        if not self._incoming:
            data, ends = device.talk(secondary)
            if not data:
                raise BasicError(69, f"the device at address {address} sent nothing")
            self._incoming += ((byte, ends and n == len(data)) for n, byte in enumerate(data, 1))
        return self._incoming.popleft()
