"""A binary program as a tape holds it: a chain of lines of tokens, cut into blocks."""

import struct
from collections.abc import Iterable, Iterator

from .lister import list_line
from .nodes import LAST_LINE, Statement
from .token_reader import BadTokens, read_statement
from .token_writer import NoToken, write_statement
from .tokens import END_OF_LINE, LEADING_STATEMENTS, REMARKS, STATEMENTS_OF_4054

_BLOCK_MARK, _FULL_BLOCK, _BLOCK_DATA = 0x40, 0xFD, 254
# A zero, the length from there on, the mark of a line, where the next and the one before lay in
# memory, and its number.
_HEADER = struct.Struct(">BHBHHH")
_LINE_MARK = 0x08
_LEADING = frozenset((REMARKS | LEADING_STATEMENTS).values())
# Where the first line lies in a 4051. Loading lays the lines out afresh.
_FIRST_ADDRESS = 0x060C


class DamagedProgram(ValueError):
    """The bytes are not a whole binary program. The message says what is wrong, and where."""


def looks_like_program(data: bytes) -> bool:
    """Whether the bytes start as a binary program does."""
    return len(data) > 2 + _HEADER.size and (data[0], data[2], data[5]) == (_BLOCK_MARK, 0, 8)


def _unblocked(data: bytes) -> tuple[bytes, bool]:
    """What the blocks hold, and whether the last was marked as such."""
    held = bytearray()
    for start in range(0, len(data) - 1, _BLOCK_DATA + 2):
        mark, count = data[start : start + 2]
        if mark != _BLOCK_MARK:
            break
        held += data[start + 2 : start + 2 + (_BLOCK_DATA if count == _FULL_BLOCK else count)]
        if count != _FULL_BLOCK:
            return bytes(held), True
    return bytes(held), False


def _lines(data: bytes) -> Iterator[tuple[int, bytes]]:
    if not looks_like_program(data):
        raise DamagedProgram("it does not begin as a binary program does")
    held, closed = _unblocked(data)
    position, before, following = 0, 0, -1
    while following:
        place = f"after line {before}" if before else "in its first line"
        if position + _HEADER.size > len(held):
            raise DamagedProgram(f"it breaks off {place}")
        zero, length, mark, following, _, number = _HEADER.unpack_from(held, position)
        line = held[position + _HEADER.size : position + 1 + length]
        position += 1 + length
        if position > len(held):
            raise DamagedProgram(f"it breaks off {place}")
        if zero or mark != _LINE_MARK or number <= before or line[-1:] != bytes([END_OF_LINE]):
            raise DamagedProgram(f"the chain of its lines is broken {place}")
        yield number, line[:-1]
        before = number
    if closed and position < len(held):
        raise DamagedProgram(f"the chain of its lines is broken after line {before}")


def listing_of(data: bytes, exact: bool = False) -> list[str]:
    """The lines as LIST spells them. With `exact`, numbers keep digits that LIST would drop."""
    listing, lines = [], list(_lines(data))
    last_tokens = {line[-1] for _, line in lines if line and line[0] not in _LEADING}
    as_4054 = not exact and not last_tokens.isdisjoint(STATEMENTS_OF_4054.values())
    for number, line in lines:
        try:
            listing.append(list_line(number, read_statement(line, exact, as_4054)))
        except BadTokens as error:
            raise DamagedProgram(f"line {number} {error}") from None
        except RecursionError:
            raise DamagedProgram(f"line {number} nests too deep") from None
    return listing


def _bodies(lines: dict[int, Statement]) -> dict[int, bytes]:
    bodies = {}
    for number, statement in lines.items():
        try:
            bodies[number] = write_statement(statement)
        except NoToken as error:
            raise NoToken(f"line {number} has {error}, which has no token") from None
    if sum(_HEADER.size + len(body) + 1 for body in bodies.values()) % _BLOCK_DATA == _FULL_BLOCK:
        # The firmware takes a last block of this size for a full one, and cannot load its own
        # file. Any other size will do.
        for number, statement in lines.items():
            if (len(wide := write_statement(statement, True)) - len(bodies[number])) % _BLOCK_DATA:
                return bodies | {number: wide}
        spare = max(set(range(1, min(max(lines) + 1, LAST_LINE) + 1)) - set(lines))
        bodies[spare] = bytes([REMARKS["REM"]])
    return bodies


def encode_program(lines: Iterable[tuple[int, Statement]]) -> bytes:
    """Raises `NoToken` for a line that no real machine could hold."""
    bodies = sorted(_bodies(dict(lines)).items())
    held, address, before = bytearray(), _FIRST_ADDRESS, 0
    for number, body in bodies:
        length = _HEADER.size + len(body)
        following = 0 if number == bodies[-1][0] else (address + length) % 0x10000 or 1
        held += _HEADER.pack(0, length, _LINE_MARK, following, before, number) + body
        held.append(END_OF_LINE)
        before, address = address, following
    blocks = (held[start : start + _BLOCK_DATA] for start in range(0, len(held) + 1, _BLOCK_DATA))
    return b"".join(bytes([_BLOCK_MARK, min(len(block), _FULL_BLOCK)]) + block for block in blocks)
