"""The program's DATA as one list, for READ and RESTORE in native code."""

from array import array
from bisect import bisect_left
from math import inf, nan

from ...language.nodes import Number, Text
from ...runtime.program import NumberedLine, Program

# A DATA line's number, and how many of its items have been read.
Position = tuple[int, int]


def data_lines(program: Program) -> list[NumberedLine]:
    """The DATA statements, in order."""
    return [line for line in program.between() if line[1].kind == "data"]


class Data:
    """Item i is `numbers[i]`, or if that is NaN, the text from `starts[i]` to `starts[i+1]`.

    A string with a character that is not a byte is infinity, so that any READ of it faults.
    """

    def __init__(self, lines: list[NumberedLine]) -> None:
        self.lines = lines
        self.numbers, self.starts, self.text = array("d"), array("q", [0]), array("B")
        for item in (item for _, statement in lines for item in statement.operands):
            if isinstance(item, Number):
                self.numbers.append(item.value)
            elif isinstance(item, Text) and max(item.value, default="") <= "\xff":
                self.numbers.append(nan)
                self.text.frombytes(item.value.encode("latin-1"))
            else:
                self.numbers.append(inf)
            self.starts.append(len(self.text))
        self._positions = [(n, index) for n, line in lines for index in range(len(line.operands))]

    def items_before(self, position: Position) -> int:
        """How many items READ has passed at a position."""
        return bisect_left(self._positions, position)

    def position_after(self, items: int) -> Position:
        """Where READ stands once it has taken so many items."""
        line, index = self._positions[items - 1]
        return line, index + 1
