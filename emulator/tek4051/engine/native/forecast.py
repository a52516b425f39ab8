"""What the open FOR loops tell of the work to come."""

from typing import NamedTuple

from ...language.nodes import name_of
from ...runtime.control import GOSUB, SIZE_TRAP, Frame
from ...runtime.state import State

_FRAMES_WATCHED, _LONGEST_LOOP = 16, 5000


class Loop(NamedTuple):
    """The lines from a FOR to its NEXT."""

    lines: list[int]
    # Whether nothing in it jumps out, so that it will run to its limit.
    closed: bool


class Forecast:
    """Watches how fast each loop's variable moves from one review to the next."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._reviews = 0
        # For each open loop: its very frame, its variable and the review, when first seen.
        self._first_seen: dict[Frame, tuple[Frame, float, int]] = {}
        self._loops: dict[Frame, Loop] = {}
        self._distrusted: set[Frame] = set()
        # How many more reviews there will be for sure, and how many at most as far as is known.
        self.fewest_reviews, self.most_reviews = 0.0, float("inf")

    def update(self) -> None:
        """Call this at each review."""
        self._reviews += 1
        numbers = self._state.variables.numbers
        seen: dict[Frame, tuple[Frame, float, int]] = {}
        self.fewest_reviews, self.most_reviews = 0.0, float("inf")
        for frame in self._state.stack.frames[:_FRAMES_WATCHED]:
            name, _, limit, step = frame
            if name in (GOSUB, SIZE_TRAP) or name not in numbers or frame in seen:
                continue
            value = numbers[name]
            same, first, since = self._first_seen.get(frame, (frame, value, self._reviews))
            # An equal frame may be of the same loop begun again.
            if same is not frame or (value - first) * step < 0:
                first, since = value, self._reviews
            if value != first:
                reviews_per_unit = (self._reviews - since) / (value - first)
                # Only the outermost loop says anything about when the work will end.
                if not seen:
                    self.most_reviews = (limit + step - value) * reviews_per_unit
                if frame not in self._distrusted and self._loop(frame).closed:
                    remaining = (limit - value) * reviews_per_unit
                    self.fewest_reviews = max(self.fewest_reviews, remaining)
            seen[frame] = frame, first, since
        self._first_seen = seen
        self._loops = {frame: loop for frame, loop in self._loops.items() if frame in seen}

    def distrust_open_loops(self) -> None:
        """A loop's trip count justifies only one compilation, in case its lines keep changing."""
        self._distrusted = set(self._first_seen)

    def open_loops(self) -> list[list[int]]:
        """The lines of each, from the innermost out."""
        return [self._loop(frame).lines for frame in reversed(self._first_seen)]

    def _loop(self, frame: Frame) -> Loop:
        if frame not in self._loops:
            self._loops[frame] = self._trace(frame[0], frame[1])
        return self._loops[frame]

    def _trace(self, name: str, start: int) -> Loop:
        program, lines, targets = self._state.program, list[int](), set[int]()
        line = program.first_from(start)
        while line is not None and len(lines) < _LONGEST_LOOP:
            statement = program.lines[line]
            lines.append(line)
            if statement.kind in ("if", "goto", "goto_of"):
                targets.update(statement.targets)
            elif statement.kind in ("return", "end", "stop", "run"):
                targets.add(0)
            elif statement.kind == "next" and name_of(statement.operands[0]) == name:
                return Loop(lines, targets <= set(lines))
            line = program.first_from(line + 1)
        return Loop([], False)
