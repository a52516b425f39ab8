"""The eight bytes that a literal number becomes in a binary program."""

import math

from .numbers import LARGEST, format_number
from .short_numbers import BITS, cut, from_decimal

_EXCESS = 1024


def packed(value: float) -> bytes:
    """What the firmware would make of the shortest digits that give this value."""
    digits, _, power = repr(abs(value)).removesuffix(".0").partition("e")
    # With the 4051's arithmetic it is read that way already, and no longer has few digits.
    read_already = cut(value) == value and len(digits.strip("0.")) > 15
    size = abs(value) if read_already else from_decimal(digits, power or "0")
    fraction, exponent = math.frexp(cut(min(size, LARGEST)))
    word = (value < 0) << 15 | exponent + _EXCESS if fraction else 0
    return word.to_bytes(2) + int(math.ldexp(fraction, BITS)).to_bytes(6)


def unpacked(data: bytes) -> float:
    """The number that these eight bytes stand for."""
    word = int.from_bytes(data[:2])
    size = math.ldexp(int.from_bytes(data[2:]), (word & 0x7FF) - _EXCESS - BITS)
    return -size if word >> 15 else size


def digits_of(value: float) -> str:
    """The number as it was typed: LIST's spelling, or a longer one where that loses digits."""
    for text in format_number(value), *(f"{value:.{count}G}" for count in range(11, 15)):
        if math.isclose(float(text), value, rel_tol=2**-44):
            return text
    return f"{value:.15G}"
