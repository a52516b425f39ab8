"""The one stack that FOR and GOSUB share."""

from collections.abc import Callable, Mapping

from .errors import BasicError

DEEPEST_STACK = 250_000
_BETWEEN_CHECKS = 32
GOSUB, SIZE_TRAP = "GOSUB", "ON SIZE"
# What the firmware spends on each kind of frame, in bytes.
_FOR_BYTES, _CALL_BYTES = 26, {GOSUB: 6, SIZE_TRAP: 21}

# The loop's variable (or GOSUB, or SIZE_TRAP), the line to go on after, the limit and the step.
Frame = tuple[str, int, float, float]


class ControlStack:
    """The open loops and subroutines. `reserve` raises error 39 if memory is short."""

    def __init__(self, reserve: Callable[[int], None]) -> None:
        self._reserve = reserve
        self.frames: list[Frame] = []
        # Each frame when the stack was last measured, with the bytes up to and including it.
        self._measured: list[tuple[Frame, int]] = []

    def size_in_bytes(self) -> int:
        """The memory that the frames take. Only those pushed since the last call are counted."""
        frames, measured = self.frames, self._measured
        del measured[len(frames) :]
        # If the very same frame is still in its place, so are all those below it.
        while measured and measured[-1][0] is not frames[len(measured) - 1]:
            measured.pop()
        size = measured[-1][1] if measured else 0
        for frame in frames[len(measured) :]:
            size += _CALL_BYTES.get(frame[0], _FOR_BYTES)
            measured.append((frame, size))
        return size

    def push(self, frame: Frame) -> None:
        """Open a loop or a subroutine. Counting memory is slow, so few pushes check it."""
        if len(self.frames) % _BETWEEN_CHECKS == _BETWEEN_CHECKS - 1:
            if len(self.frames) >= DEEPEST_STACK:
                raise BasicError(39, f"over {DEEPEST_STACK} GOSUBs and FOR loops are unfinished")
            self._reserve(_CALL_BYTES.get(frame[0], _FOR_BYTES))
        self.frames.append(frame)

    def free_depths(self, memory_is_limited: bool) -> tuple[int, int]:
        """The depths, around the present one, between which no push can fail."""
        if not memory_is_limited:
            return 0, DEEPEST_STACK
        lowest = len(self.frames) - len(self.frames) % _BETWEEN_CHECKS
        return lowest, lowest + _BETWEEN_CHECKS - 1

    def unwind_to_loop(self, variable: str) -> Frame:
        """Drop everything opened since the latest FOR on this variable, GOSUBs included."""
        frames = self.frames
        for depth in range(len(frames) - 1, -1, -1):
            if frames[depth][0] == variable:
                del frames[depth + 1 :]
                return frames[depth]
        raise BasicError(19, f"NEXT {variable} has no FOR")

    def pop_call(self) -> Frame | None:
        """Drop the latest GOSUB and the loops opened since."""
        while self.frames:
            frame = self.frames.pop()
            if frame[0] in (GOSUB, SIZE_TRAP):
                return frame
        return None

    def follow(self, moves: Mapping[int, int]) -> None:
        """Keep pointing at the same lines after they are renumbered."""
        self.frames[:] = [
            (kind, moves.get(n, n), limit, step) for kind, n, limit, step in self.frames
        ]
