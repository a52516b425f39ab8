"""Where a key script comes from: a file, or standard input."""

import re
import sys

from ..devices.key_script import KeyScript
from ..host.reading import read_limited
from ..host.text import decode

_LINE_END = re.compile("\r\n?|\n")
# Long enough for a line that is already in a pipe to be read, even on a busy computer.
_PATIENCE = 0.25


def script_lines(text: str) -> list[str]:
    """Split a key script into lines, whichever line ends it has."""
    lines = _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def from_file(path: str) -> KeyScript:
    """The key script in a text file."""
    return KeyScript(script_lines(decode(read_limited(path))))


def from_standard_input() -> KeyScript:
    """A key script whose lines are read as they arrive."""
    from .standard_input import typed_lines

    return KeyScript(typed_lines(), 0 if sys.stdin.isatty() else _PATIENCE)
