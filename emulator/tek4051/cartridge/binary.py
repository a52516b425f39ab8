"""The 4051's binary data items, byte for byte."""

import math

END, NUMBER, STRING = 1, 3, 4
LONGEST_STRING = 0x1FFF

_NUMBER_HEADER = b"\x20\x08"
_FRACTION_BITS, _EXCESS = 48, 1024


def encode(item: float | str) -> bytes:
    """A number or a string as WRITE puts it on tape."""
    if isinstance(item, str):
        return (0x4000 + len(item)).to_bytes(2) + item.encode("latin-1") + b"\0"
    fraction, exponent = math.frexp(abs(item))
    bits: int = round(fraction * 2**_FRACTION_BITS)
    if bits == 2**_FRACTION_BITS:
        bits, exponent = (
            (bits >> 1, exponent + 1) if exponent < _EXCESS - 1 else (bits - 1, exponent)
        )
    if not bits or exponent <= -_EXCESS:
        return _NUMBER_HEADER + bytes(8)
    return _NUMBER_HEADER + ((item < 0) << 15 | exponent + _EXCESS).to_bytes(2) + bits.to_bytes(6)


def kind_at(data: bytes | bytearray, position: int) -> tuple[int, int]:
    """What TYP says of the item here, and its length."""
    header = int.from_bytes(data[position : position + 2].ljust(2, b"\0"))
    length = header & LONGEST_STRING
    kind = {1: NUMBER, 2: STRING}.get(header >> 13, END)
    if position + 2 + length > len(data) or (kind == NUMBER and length != 8):
        kind = END
    return kind, 0 if kind == END else length


def decode(data: bytes | bytearray, position: int) -> tuple[float | str, int] | None:
    """The item here and the position of the next; None at the end of the data."""
    kind, length = kind_at(data, position)
    body = data[position + 2 : position + 2 + length]
    if kind == END:
        return None
    if kind == STRING:
        return body.decode("latin-1"), position + length + 3
    word = int.from_bytes(body[:2])
    size = math.ldexp(int.from_bytes(body[2:]), (word & 0x7FF) - _EXCESS - _FRACTION_BITS)
    return -size if word >> 15 else size, position + 10


def looks_binary(data: bytes) -> bool:
    """Whether the bytes are binary items from end to end, or up to the FF that ends a file."""
    position = 0
    while item := decode(data, position):
        position = item[1]
    rest = data[position:]
    # A capture stops at the end of a tape record, which may be inside a number.
    cut_short = rest.startswith(_NUMBER_HEADER)
    ended = rest.startswith(b"\xff") or not rest.strip(b"\0\xff\r\n")[2:]
    return position > 0 and (ended or cut_short)
