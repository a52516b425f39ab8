"""A printer on the RS-232 interface, which is address 41 or 51 according to its slot."""

import re

from ..runtime.errors import BasicError
from . import bus

_SET_MODEM_LINE = 11
_MOST_CHARACTERS = 64 << 20


class Printer(bus.Device):
    """The printer, which keeps all that it is sent."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._length = 0

    @property
    def text(self) -> str:
        """All that was printed, with newlines. Of the controls, only BS, tab and FF are kept."""
        text = re.sub("\r\n?|\x1f", "\n", "".join(self._pieces))
        return re.sub("[\0-\a\v\x0e-\x1f\x7f]", "", text)

    def send(self, secondary: int, text: str) -> None:
        if secondary == _SET_MODEM_LINE:
            return
        if secondary not in (bus.PRINT, bus.LIST, bus.SAVE, bus.PAGE):
            raise BasicError(67)
        if self._length + len(text) > _MOST_CHARACTERS:
            raise BasicError(39, f"the printer takes at most {_MOST_CHARACTERS >> 20} MB")
        self._length += len(text)
        seven_bits = "".join(chr(ord(character) & 0x7F) for character in text)
        self._pieces.append("\f" if secondary == bus.PAGE else seven_bits)

    def receive(self, secondary: int, delimiters: bus.Delimiters) -> str:
        raise bus.NothingSent
