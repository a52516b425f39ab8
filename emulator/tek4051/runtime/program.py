"""The stored program: numbered statements, and the edits that renumber them."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ..language.nodes import LAST_LINE, Element, Number, Statement, Text, Variable, name_of
from .errors import BasicError

NumberedLine = tuple[int, Statement]

_LINE_BYTES = 10
# Any other keyword or mark is one token of one byte.
_WORD_BYTES = dict.fromkeys(",()@:", 0) | {"GO TO": 2}


class Program:
    """The lines in memory. `version` changes with every edit, so that compiled code can tell."""

    def __init__(self) -> None:
        self.lines: dict[int, Statement] = {}
        self._numbers: list[int] = []
        self.secret = False
        # Whether lines were typed since the program was last loaded or saved.
        self.edited = False
        self.version = 0
        self._size: int | None = None
        self._names: set[str] = set()
        # The statements whose names are not gathered yet, by identity: hashing them is slow.
        self._unread: dict[int, Statement] = {}

    def store(self, number: int, statement: Statement) -> None:
        """Add a line, or replace the one of that number."""
        if number in self.lines:
            self._count(self.lines[number], -1)
        else:
            insort(self._numbers, number)
        self._count(statement, 1)
        self.lines[number] = self._unread[id(statement)] = statement
        self.version += 1

    def delete(self, first: int, last: int) -> None:
        """Remove the lines from `first` to `last`, both included."""
        span = slice(bisect_left(self._numbers, first), bisect_right(self._numbers, last))
        for number in self._numbers[span]:
            self._count(self.lines.pop(number), -1)
        del self._numbers[span]
        self.version += 1

    def replace(self, lines: Iterable[NumberedLine]) -> None:
        """Put these lines in place of all the others."""
        replacement = dict(lines)
        self._unread.update((id(statement), statement) for statement in replacement.values())
        self.lines.clear()
        self.lines.update(replacement)
        self._numbers = sorted(replacement)
        self._size = None
        self.version += 1

    @property
    def size(self) -> int:
        """In bytes. Counted when first asked for, and then kept up as lines come and go."""
        if self._size is None:
            self._size = sum(map(size_in_bytes, self.lines.values()))
        return self._size

    @property
    def names(self) -> set[str]:
        """The variables that any line has mentioned. The firmware keeps them when the line goes."""
        self._names.update(*map(_names_in, self._unread.values()))
        self._unread.clear()
        return self._names

    def forget_names(self) -> None:
        """Empty the table of names, as OLD and DELETE ALL do."""
        self._names.clear()
        self._unread.clear()

    def _count(self, statement: Statement, sign: int) -> None:
        if self._size is not None:
            self._size += sign * size_in_bytes(statement)

    def first_from(self, number: int) -> int | None:
        """The first line numbered `number` or more, if there is one."""
        index = bisect_left(self._numbers, number)
        return self._numbers[index] if index < len(self._numbers) else None

    def between(self, first: int = 0, last: int = LAST_LINE) -> list[NumberedLine]:
        """The lines from `first` to `last`, in order."""
        span = self._numbers[bisect_left(self._numbers, first) : bisect_right(self._numbers, last)]
        return [(number, self.lines[number]) for number in span]

    def require(self, number: int) -> int:
        """Return the number, or raise error 51 if there is no such line."""
        if number not in self.lines:
            raise BasicError(51, f"there is no line {number}")
        return number

    def renumber(self, start: int, step: int, first: int) -> dict[int, int]:
        """Renumber from line `first` on, and return where each line went."""
        index = bisect_left(self._numbers, first)
        moves = _spaced(self._numbers[index:], start, step)
        kept = self._numbers[index - 1] if index else 0
        if not 1 <= start <= LAST_LINE:
            raise BasicError(17, f"line numbers are from 1 to {LAST_LINE}")
        if step < 1 or (moves and (start <= kept or max(moves.values()) > LAST_LINE)):
            raise BasicError(17, "the new numbers would collide with other lines or pass 65535")
        self.replace(_moved(self.between(), moves))
        return moves

    def append(self, target: int, step: int | None, overlay: list[NumberedLine]) -> dict[int, int]:
        """Put an overlay in place of line `target`, and return where existing lines went.

        With a step, the overlay and all that follows are renumbered; a step of 0 renumbers
        nothing. With none, an overlay that starts at `target` keeps its numbers, and the lines
        that follow move only if it runs into them.
        """
        spacing = 10 if step is None else step
        if spacing and (step or overlay[0][0] != target):
            overlay = _moved(overlay, _spaced([number for number, _ in overlay], target, spacing))
        following = self._numbers[bisect_right(self._numbers, target) :]
        moves: dict[int, int] = {}
        if spacing and following and (step or following[0] <= overlay[-1][0]):
            moves = _spaced(following, overlay[-1][0] + spacing, spacing)
        if spacing < 0 or max([overlay[-1][0], *moves.values()]) > LAST_LINE:
            raise BasicError(15, "the appended lines would not fit between 1 and 65535")
        self.delete(target, target)
        if moves:
            self.replace(_moved(self.between(), moves))
        for number, statement in overlay:
            self.store(number, statement)
        return moves


def _spaced(numbers: list[int], start: int, step: int) -> dict[int, int]:
    return {number: start + index * step for index, number in enumerate(numbers)}


def _moved(lines: list[NumberedLine], moves: Mapping[int, int]) -> list[NumberedLine]:
    return [(moves.get(number, number), statement.retargeted(moves)) for number, statement in lines]


@lru_cache(maxsize=1 << 16)
def size_in_bytes(statement: Statement) -> int:
    """What the firmware spends on a line once it is turned into tokens, its names apart."""
    if statement.kind in ("rem", "image"):
        return _LINE_BYTES + 1 + sum(map(len, statement.words[1:]))
    size = _LINE_BYTES + 3 * len(statement.targets) + (statement.address is not None)
    size += sum(_WORD_BYTES.get(word, 1) for word in statement.words)
    if statement.kind == "wbyte":
        size += statement.words.count(":")
    for node in statement.nodes():
        match node:
            case Variable():
                size += 3
            case Number(value):
                size += 3 if value.is_integer() and 0 <= value <= 0xFFFF else 9
            case Text(text):
                size += 3 + len(text)
            case Element():
                size += 5
            case _:
                size += 1
    return size


@lru_cache(maxsize=1 << 16)
def _names_in(statement: Statement) -> frozenset[str]:
    names = {node.name for node in statement.nodes() if isinstance(node, Variable | Element)}
    if statement.kind == "define":
        # A function's parameter is no variable.
        names.discard(name_of(statement.operands[0]))
    return frozenset(names)
