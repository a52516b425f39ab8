"""Lines to type, as they arrive on standard input."""

import codecs
import io
import os
import re
import sys
import threading
import time
from collections.abc import Iterator

from ..host.reading import LARGEST_TEXT
from ..host.text import decode
from .keys import script_lines
from .outcome import Refusal

_CHUNK_BYTES = 1 << 16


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
        chunk = _read(descriptor)
        if first and (
            chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or 0 in chunk[:2]
        ):
            # UTF-16, as PowerShell writes it, cannot be split into lines until it is decoded.
            whole = bytearray(chunk)
            while len(whole) < LARGEST_TEXT and (chunk := _read(descriptor)):
                whole += chunk
            yield from script_lines(decode(bytes(whole)))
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


def _read(descriptor: int) -> bytes:
    """Wait for some bytes, in a way that a timeout or Ctrl-C can interrupt."""
    if sys.platform != "win32":
        return os.read(descriptor, _CHUNK_BYTES)
    # On Windows no signal interrupts a read, and a pending read blocks every other use of its
    # pipe. So a pipe is polled, and anything else is read on a thread.
    while _is_empty_pipe(descriptor):
        time.sleep(0.005)
    outcome: list[bytes | OSError] = []

    def read() -> None:
        try:
            outcome.append(os.read(descriptor, _CHUNK_BYTES))
        except OSError as error:
            outcome.append(error)

    reader = threading.Thread(target=read, daemon=True)
    reader.start()
    while reader.is_alive():
        reader.join(0.05)
    if isinstance(outcome[0], OSError):
        raise outcome[0]
    return outcome[0]


def _is_empty_pipe(descriptor: int) -> bool:
    """Whether this is a Windows pipe that is still open and has nothing to read."""
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        handle, waiting = ctypes.c_void_p(msvcrt.get_osfhandle(descriptor)), ctypes.c_ulong()
        peek = ctypes.windll.kernel32.PeekNamedPipe
        return bool(peek(handle, None, 0, None, ctypes.byref(waiting), None)) and not waiting.value
    return False
