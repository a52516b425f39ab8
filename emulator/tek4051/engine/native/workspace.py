"""The memory that a region's code works in, and the copying of the machine's state to and from it.

To *load* is to copy from Python's objects into the workspace, and to *store* is to copy back.
"""

import os
import struct
from array import array
from collections.abc import Set
from math import isnan, nan

from ...devices.tube import Tube
from ...runtime.state import State
from ..links import Links
from . import costs
from . import layout as at
from .frames import Frames
from .layout import WORD, Bytes, Doubles, Header, Layout, UserFunction, Words
from .library.decimal import BUFFER_SIZE
from .plan import Plan
from .variables import VariableCopies

# How many strokes native code queues before Python puts them on the page.
QUEUE_LENGTH = 4096

_STROKE = struct.Struct("4q")
# The first fields of a `Pen`, up to its `fineness`.
_PEN = struct.Struct("16d4qdq")


def _address(buffer: "array[int] | array[float]") -> int:
    return buffer.buffer_info()[0]


class Workspace:
    """`assigned` are the variables that the code can set."""

    def __init__(
        self, state: State, tube: Tube, links: Links, plan: Plan, layout: Layout, assigned: Set[str]
    ) -> None:
        self._state = state
        self._tube = tube
        self._links = links
        self._plan = plan
        self.draws = layout.draws
        self._block = block = array("q", bytes(WORD * layout.words))
        self.address = _address(block)
        self.doubles = memoryview(block).cast("B").cast("d")
        self.header = header = Header.from_buffer(block)
        self.variables = VariableCopies(state.variables, layout, assigned, block)
        self.frames = Frames(state, plan, header)
        self._functions = {
            name: UserFunction.from_buffer(block, WORD * slot)
            for name, slot in layout.functions.items()
        }
        # What the addresses in the workspace point into must outlast them.
        self._texts = [array("B", text.encode("latin-1") + b" ") for text in layout.texts]
        self._digits = array("B", bytes(BUFFER_SIZE))
        self._queue = array("B", bytes(_STROKE.size * QUEUE_LENGTH if layout.draws else 0))
        for slot, text in zip(layout.texts.values(), self._texts, strict=True):
            block[slot] = _address(text)
        header.digits = Bytes(_address(self._digits))
        header.pen.queue = Words(_address(self._queue))
        header.data_numbers = Doubles(_address(plan.data.numbers))
        header.data_starts = Words(_address(plan.data.starts))
        header.data_text = Bytes(_address(plan.data.text))
        header.first_seed = state.random.first_seed
        header.entropy = int.from_bytes(os.urandom(WORD), signed=True)

    def load(self) -> None:
        """Copy in all that the code uses."""
        self.variables.load(self.variables.everything)
        self.load_settings()
        self.load_random()
        self.load_data_position()
        self.load_pen()
        self.frames.load()
        if self._functions:
            self._load_functions()

    def store(self) -> None:
        """Copy back all that the code can have changed."""
        if self.header.dirty:
            self.store_dirty()
        self.variables.store(self.variables.everything)
        self.store_random()
        self.store_data_position()
        self.frames.store()
        self.variables.release()

    def store_dirty(self) -> None:
        """Copy back what the code has marked as changed. Any statement may depend on it."""
        header = self.header
        dirty, header.dirty = header.dirty, 0
        header.losses += costs.DIRTY
        if dirty & at.SETTINGS:
            self._store_settings()
        if dirty & at.SHAPES:
            self.variables.store_shapes()
        if dirty & at.FUNCTIONS:
            self._store_functions()
        if dirty & at.STROKES:
            self._store_strokes()

    def load_settings(self) -> None:
        """Copy in FUZZ, the unit of angles, CASE and DET."""
        header, modes = self.header, self._state.modes
        header.tolerance, header.near_zero = modes.tolerance, modes.near_zero
        header.turn, header.ignore_case = modes.turn, modes.ignore_case
        determinant = self._state.whole_arrays.determinant
        header.determinant = nan if determinant is None else determinant

    def _store_settings(self) -> None:
        header, modes = self.header, self._state.modes
        modes.tolerance, modes.near_zero = header.tolerance, header.near_zero
        modes.turn, modes.ignore_case = header.turn, bool(header.ignore_case)
        if not isnan(header.determinant):
            self._state.whole_arrays.determinant = header.determinant

    def load_random(self) -> None:
        """Copy in the state of RND."""
        self.header.random = self._state.random.state

    def store_random(self) -> None:
        """Copy back the state of RND."""
        self._state.random.state = self.header.random

    def load_data_position(self) -> None:
        """Copy in where READ has come to."""
        self.header.items_read = self._plan.data.items_before(self._state.data_position)
        self.header.last_move = at.UNMOVED

    def store_data_position(self) -> None:
        """Copy back where READ has come to."""
        move = self.header.last_move
        if move == at.MOVED_BY_READ:
            self._state.data_position = self._plan.data.position_after(self.header.items_read)
        elif move != at.UNMOVED:
            self._state.data_position = move, 0

    def _load_functions(self) -> None:
        in_force = self._state.definitions()
        for name, function in self._functions.items():
            known = self._plan.definitions.get(name)
            function.chosen = known.index(in_force[name][0]) if known and name in in_force else -1

    def _store_functions(self) -> None:
        for function in self._functions.values():
            if line := function.defined_at:
                function.defined_at = 0
                self._links.of(line).plain()

    def load_pen(self) -> None:
        """Copy in the window, the graphic point and the beam. The queue must be empty."""
        if not self.draws:
            return
        graphics, tube = self._state.graphics, self._tube
        room = min(tube.room_for_strokes(), QUEUE_LENGTH)
        if not room:
            self.header.pen.room = 0
            return
        axes = (*graphics.across.mapping(), *graphics.up.mapping())
        beam_and_queue = tube.x, tube.y, room, 0, 0.0, tube.fineness
        _PEN.pack_into(self.header.pen, 0, *axes, *graphics.rotation, *beam_and_queue)

    def _store_strokes(self) -> None:
        graphics, pen = self._state.graphics, self.header.pen
        graphics.across.at, graphics.up.at = pen.across.at, pen.up.at
        strokes = _STROKE.iter_unpack(memoryview(self._queue)[: _STROKE.size * pen.count])
        length, pen.count, pen.length = pen.length, 0, 0.0
        self._tube.add_strokes(strokes, length, pen.beam_x, pen.beam_y)
        pen.room = min(self._tube.room_for_strokes(), QUEUE_LENGTH)
