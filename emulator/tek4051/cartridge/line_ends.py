"""ASCII data that has been through a PC, whose lines end in LF where a 4051's end in CR."""

import re

# A picture's strings hold CR and LF as coordinates, among controls that no text has.
_PICTURE = re.compile(rb"[\0-\6\x0e-\x12\x14-\x19]")


def is_picture(data: bytes) -> bool:
    """Whether the data is packed coordinates, whose CR and LF bytes must not be changed."""
    return bool(_PICTURE.search(data.rstrip(b"\0")))


def is_from_a_pc(data: bytes) -> bool:
    """Whether the lines end in LF or in CR LF."""
    return b"\n" in data and data.count(b"\r") == data.count(b"\r\n") and not is_picture(data)


def with_returns(data: bytes) -> bytes:
    """The data with a CR at the end of each line."""
    return data.replace(b"\r\n", b"\r") if b"\r" in data else data.replace(b"\n", b"\r")
