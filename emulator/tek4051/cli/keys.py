"""Key scripts: lines to type, and lines that work a key."""

import re
from collections.abc import Iterator

from ..host.reading import read_limited
from ..host.text import decode
from ..machine import Machine

_LINE_END = re.compile("\r\n?|\n")
_SPECIAL = re.compile(
    r"<(?:KEY ([1-9]|1\d|20)|(BREAK)|(PAGE)|POINT (\d+\.?\d*), ?(\d+\.?\d*))>", re.ASCII
)


def script_lines(text: str) -> list[str]:
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def from_file(path: str) -> Iterator[str]:
    return iter(script_lines(decode(read_limited(path))))


def is_special(line: str) -> bool:
    return bool(_SPECIAL.fullmatch(line.strip().upper()))


def press(machine: Machine, line: str) -> None:
    """Type a line, or work the key that a line such as <KEY 3> names."""
    special = _SPECIAL.fullmatch(line.strip().upper())
    if not special:
        machine.enter(line)
    elif special[1]:
        machine.press_key(int(special[1]))
    elif special[2]:
        machine.press_break()
    elif special[3]:
        machine.show("\f")
    else:
        machine.pointer = (min(float(special[4]), 130.0), min(float(special[5]), 100.0))
