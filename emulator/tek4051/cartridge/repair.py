"""Undoing what copying a listing off a real tape does to it."""

import re
from collections.abc import Callable

Rows = list[tuple[int, str]]

# Flow control and padding from a serial line, and the FF that ends a file on tape.
_NOISE = "".join(map(chr, [*range(7), *range(0x0E, 0x1A)])) + "\xff"
_HEADER = re.compile(r" *(\d{1,3}) {2,}(?:ASCII|BINARY|NEW|LAST)(?: .*)?", re.DOTALL)
LINE_NUMBER = re.compile(r"[ \t]*(\d{1,5})[ \t]*[A-Za-z]")
_MOST_PIECES = 40


def repair(rows: Rows, accepts: Callable[[str], bool]) -> tuple[Rows, list[str]]:
    """The rows, blank ones included, as they stood on the tape; and what had to be done.

    `accepts` says whether a text is a line of BASIC.
    """
    repaired: Rows = []
    joined, headers, noisy = [], [], []
    own_number, index = None, 0
    while index < len(rows):
        row, text = rows[index]
        index += 1
        clean = text.lstrip(_NOISE)
        # At the end of a line, they may belong to a remark or to a string left open.
        if (bare := clean.rstrip(_NOISE)) != clean and not accepts(clean) and accepts(bare):
            clean = bare
        if clean != text and text.strip(" \t\0\x1a"):
            noisy.append(row)
        text = clean
        # The header of another file means a whole tape, which is no one program.
        if (header := _HEADER.fullmatch(text)) and own_number in (None, header[1]):
            own_number = header[1]
            headers.append(row)
            continue
        if pieces := _rest_of_string(text, rows[index : index + _MOST_PIECES], accepts):
            text = "\n".join([text, *pieces])
            index += len(pieces)
            joined.append(row)
        repaired.append((row, text))
    done = [
        ("rejoined strings split at control-J", joined),
        ("left out the tape's header", headers),
        ("left out stray control characters", noisy),
    ]
    return repaired, [f"{what} ({_where(found)})" for what, found in done if found]


def _where(rows: list[int]) -> str:
    shown = ", ".join(map(str, rows[:5])) + (f" and {len(rows) - 5} more" if rows[5:] else "")
    return f"row {shown}" if len(rows) == 1 else f"rows {shown}"


def _rest_of_string(line: str, following: Rows, accepts: Callable[[str], bool]) -> list[str]:
    """The rows that finish a line whose control-Js became line ends. None, if it is not that."""
    numbered = LINE_NUMBER.match(line)
    if not numbered or line.count('"') % 2 == 0 or accepts(line):
        return []
    pieces: list[str] = []
    for _, piece in following:
        later = (number := LINE_NUMBER.match(piece)) and int(number[1]) > int(numbered[1])
        # A later line of the program must not vanish into a string that was merely left open.
        if later and any(map(accepts, (piece, piece + '"', piece.replace('"', "", 1)))):
            break
        pieces.append(piece)
        if accepts("\n".join([line, *pieces])):
            return pieces
    return []
