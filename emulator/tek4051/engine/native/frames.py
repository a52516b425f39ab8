"""The top of the control stack, as native code sees it."""

from array import array

from ...runtime.control import Frame
from ...runtime.state import State
from .layout import FRAME_WORDS, LIMIT, STEP, WORD, Header
from .plan import Plan

# Native code sees the latest frames only. It faults at either end, and is given them afresh.
MOST_LOADED, MOST_FRAMES = 24, 1024


class Frames:
    """Copies frames between the control stack and the words that native code uses for them."""

    def __init__(self, state: State, plan: Plan, header: Header) -> None:
        self._state = state
        self._header = header
        self._tags = array("q", bytes(WORD * FRAME_WORDS * (MOST_FRAMES + 1)))
        self._bounds = memoryview(self._tags).cast("B").cast("d")
        self.address = self._tags.buffer_info()[0]
        self._by_tag = {opener.tag: opener for opener in plan.openers}
        self._by_line = {opener.line: opener for opener in plan.openers}
        # How many frames lie below those that native code sees.
        self._hidden = 0

    def load(self) -> None:
        """Copy in the latest frames, as far down as the region's own lines made them."""
        frames, tags, bounds = self._state.stack.frames, self._tags, self._bounds
        loaded: list[tuple[int, float, float]] = []
        lowest, highest = self._state.stack.free_depths(self._state.memory_is_limited)
        for kind, line, limit, step in reversed(frames[max(lowest, len(frames) - MOST_LOADED) :]):
            opener = self._by_line.get(line)
            # A frame can outlive the line that made it.
            if not opener or opener.kind != kind:
                break
            if not (_matches(opener.limit, limit) and _matches(opener.step, step)):
                break
            loaded.append((opener.tag, limit, step))
        word = 0
        for frame in reversed(loaded):
            word += FRAME_WORDS
            tags[word], bounds[word + LIMIT], bounds[word + STEP] = frame
        self._hidden = len(frames) - len(loaded)
        room = max(0, min(highest - self._hidden, MOST_FRAMES))
        self._header.depth, self._header.most_depth = WORD * word, WORD * FRAME_WORDS * room

    def store(self) -> None:
        """Copy back the frames that are open now. Native code can still go on with its own."""
        frames: list[Frame] = []
        tags, bounds = self._tags, self._bounds
        for word in range(FRAME_WORDS, self._header.depth // WORD + 1, FRAME_WORDS):
            _, kind, line, limit, step = self._by_tag[tags[word]]
            limit = bounds[word + LIMIT] if limit is None else limit
            frames.append((kind, line, limit, bounds[word + STEP] if step is None else step))
        self._state.stack.frames[self._hidden :] = frames


def _matches(constant: float | None, value: float) -> bool:
    """Whether a frame's bound is the constant that the code was written for, 0 and -0 apart."""
    return constant is None or (constant == value and (value != 0 or str(constant) == str(value)))
