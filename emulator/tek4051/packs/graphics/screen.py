"""Showing a figure a number of times: stored, as write-through, or until a key is pressed."""

from collections.abc import Callable, Generator
from typing import NamedTuple

import numpy as np

from ...runtime.arguments import Argument, Reference
from ...runtime.state import HALT, Wait
from ...statements.parts import Parts
from ..backpack import Jump
from .figures import Figure, seconds_for
from .images import Points, on_tube, sixteen_bits, to_points

QUEUE_LENGTH = 28
# How often a figure that follows the joystick is drawn afresh, in seconds.
_GLANCE = 0.02
# With nobody at the keyboard, a program that has watched it for this long is made to wait.
_PATIENCE = 60.0
# Drawing again what is already stored shows nothing new, so it stops at this many strokes.
_MOST_REPEATED = 100_000


class Watch(NamedTuple):
    """A figure to keep on show until a key comes or `times` runs out, and what is then done."""

    times: Argument
    keys: Reference
    # Given the joystick's position, and what has been typed.
    figure: Callable[[Points, str], Figure]
    finish: Callable[[Points], object]
    # For a whole line, ended by RETURN: how many characters it may have.
    room: int | None = None


class Screen:
    """The pack's use of the tube, the joystick and the keyboard."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._tube, self._operator = parts.state, parts.tube, parts.operator
        self._unanswered = 0.0

    @property
    def beam(self) -> Points:
        """The beam's position, in tube points."""
        return np.array(self._tube.beam_points)

    @property
    def joystick(self) -> Points:
        """The joystick's position, in tube points."""
        return on_tube(to_points(self._tube.pointer))

    def show(self, count: float, figure: Figure, again: Figure | None = None) -> None:
        """A negative count stores nothing. `again` is the figure after its first time."""
        times = int(sixteen_bits(count))
        if not times:
            return
        seconds = times * seconds_for(figure, stored=count > 0)
        if count > 0:
            repeats = min(times - 1, _MOST_REPEATED // max(len(figure), 1) + 1)
            self._tube.store(figure + (figure if again is None else again) * repeats)
            self._operator.spend(seconds)
        else:
            self._operator.moving()
            self._tube.write_through(figure, seconds)
            self._operator.pause(seconds)

    def watch(self, watch: Watch) -> Jump | None:
        """Show a figure again and again, until its count runs out or a key answers."""
        operator, count = self._operator, float(watch.times.value)
        times, shown, seconds = int(sixteen_bits(count)), 0, 0.0
        stored: Figure = []
        typed, operator.queued = operator.queued, ""
        while shown < times and not operator.interrupted:
            figure = watch.figure(self.joystick, typed)
            each = seconds_for(figure, stored=count > 0)
            batch = 1 if self._answers(watch, typed) else max(1, int(_GLANCE / each))
            batch = min(batch, times - shown)
            if count < 0 or not figure:
                operator.moving()
                self._tube.write_through(figure, batch * each)
            elif figure != stored:
                self._tube.store(stored := figure)
            shown += batch
            more = operator.typed(0 if self._answers(watch, typed) else batch * each)
            typed = self._with(watch, typed, more or "")
            if self._answers(watch, typed):
                self._unanswered = 0.0
                break
            if more is None:
                seconds, shown = max(times * each, _GLANCE), times
        self._unanswered += seconds
        if self._unanswered < _PATIENCE:
            self._finish(watch, typed, shown)
            return None
        self._unanswered = 0.0
        waiting = self._waiting(watch, typed)
        next(waiting)
        self._state.wait = Wait("key" if watch.room is None else "line", waiting)
        return Jump(HALT)

    @staticmethod
    def _answers(watch: Watch, typed: str) -> bool:
        return bool(typed) if watch.room is None else "\r" in typed

    def _with(self, watch: Watch, typed: str, more: str) -> str:
        line, ending, rest = (typed + more).partition("\r")
        if watch.room is None or len(line) <= watch.room:
            return typed + more
        self._operator.bell()
        return line[: watch.room] + ending + rest

    def _waiting(self, watch: Watch, typed: str) -> Generator[None, str, None]:
        self._finish(watch, self._with(watch, typed, (yield)), 1)

    def _finish(self, watch: Watch, typed: str, shown: int) -> None:
        """RETURN is taken but not given. Keys that find no room stay in the queue."""
        keys = typed.partition("\r")[0][: watch.keys.capacity]
        rest = typed[len(keys) :]
        self._operator.queued = rest.removeprefix("\r") if len(keys) < watch.keys.capacity else rest
        watch.keys.store(keys)
        watch.finish(self.joystick)
        if isinstance(watch.times, Reference):
            watch.times.store(-shown if float(watch.times.value) < 0 else shown)
