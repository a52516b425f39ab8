"""GPIB Enhancement (R14): WAIT, hexadecimal numbers and the SRQ switches."""

import re

from ..runtime.arguments import Argument, Reference
from ..runtime.arithmetic import whole
from ..runtime.errors import BasicError
from ..runtime.state import HALT, Wait
from ..statements.parts import Parts
from .backpack import Jump, Pack

_OUT_OF_RANGE, _MOST, _DIGITS = 96, 0xFFFF, 4
# The firmware takes the six signs that follow 9 in ASCII for digits too.
_AS_LETTERS = str.maketrans(":;<=>?", "ABCDEF")


def _from_and_to(form: str, source: Argument, result: Reference, from_string: bool) -> None:
    kinds = [(a.separator, a.is_string, a.cells is None) for a in (source, result)]
    if kinds != [(",", from_string, True), (",", not from_string, True)] or source.value == "":
        raise BasicError(12, f"the call is CALL {form}")


def from_hex(text: Argument, result: Reference) -> None:
    """HEXDEC: up to four hexadecimal digits to a number."""
    _from_and_to('"HEXDEC",H$,N', text, result, from_string=True)
    digits = str(text.value).translate(_AS_LETTERS)
    if not re.fullmatch("0*[0-9A-F]{1,4}", digits):
        raise BasicError(_OUT_OF_RANGE, "HEXDEC takes up to four digits, 0 to 9 and capital A to F")
    result.store(int(digits, 16))


def to_hex(number: Argument, result: Reference) -> None:
    """DECHEX: a number to hexadecimal digits."""
    _from_and_to('"DECHEX",N,H$', number, result, from_string=False)
    value, width = float(number.value), min(result.capacity, _DIGITS)
    word = whole(abs(value))
    if word > (_MOST // 2 if value < 0 else _MOST):
        raise BasicError(_OUT_OF_RANGE, f"DECHEX takes a number up to {_MOST}")
    if value < 0:
        # The firmware's two's complement borrows from the high byte just when it should not.
        high, low = divmod(word, 256)
        word = (-high - (not low)) % 256 * 256 + -low % 256
    result.store(f"{word:0{width}X}")


def routines(parts: Parts) -> Pack:
    """The pack's routines, by the names that CALL takes."""
    state = parts.state

    def wait(*arguments: Argument) -> Jump | None:
        if not arguments:
            state.wait = Wait("interrupt")
            return Jump(HALT)
        last = arguments[-1]
        if last.is_string or last.cells is not None or float(last.value) < 0:
            raise BasicError(12, 'CALL "WAIT" takes a number of seconds')
        parts.operator.pause(float(last.value))
        return None

    def switch(*_: Argument) -> None:
        """No device here asks for service, so as on such a bus there is nothing to switch."""

    return {"WAIT": wait, "HEXDEC": from_hex, "DECHEX": to_hex, "SRQON": switch, "SRQOFF": switch}
