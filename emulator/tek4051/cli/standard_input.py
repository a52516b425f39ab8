"""Lines to type, as they arrive on standard input."""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterator

from ..host.reading import LARGEST_TEXT
from ..host.text import decode
from .keys import script_lines
from .outcome import Refusal


def typed_lines() -> Iterator[str]:
    """Never reads ahead of need, so that a program at the other end can hold a dialogue."""
    try:
        descriptor = sys.stdin.fileno()
    except (AttributeError, io.UnsupportedOperation):
        yield from script_lines(sys.stdin.read()) if sys.stdin else []
        return
    pending, after_return, first = b"", False, True
    while True:
        sys.stdout.flush()
        chunk = os.read(descriptor, 1 << 16)
        if first and (
            chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or 0 in chunk[:2]
        ):
            yield from script_lines(decode(chunk + sys.stdin.buffer.read(LARGEST_TEXT)))
            return
        pending += chunk.removeprefix(b"\n") if after_return else chunk
        first, after_return = False, chunk.endswith(b"\r")
        *lines, pending = re.split(b"\r\n?|\n", pending)
        yield from (decode(line) for line in lines if line != b"\x1a")
        if not chunk:
            yield from script_lines(decode(pending))
            return
        if len(pending) > LARGEST_TEXT:
            raise Refusal(f"a line of input is longer than {LARGEST_TEXT >> 20} MB")
