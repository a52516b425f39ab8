"""Keeps a session's compiled regions, and sends the processor into them where that saves time."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...devices.tube import Tube
from ...runtime.state import State
from ...statements.parts import Handlers
from ..links import Link, Links
from . import costs
from .profile import Profile

if TYPE_CHECKING:
    from .job import Job
    from .region import Region

MOST_REGIONS = 64
# How many operations an entry point may lose before it is disabled.
CREDIT = 3000
# The most reviews for which it then stays disabled.
_LONGEST_BACK_OFF = 256


class _EntryPoint:
    """A line at which the processor goes into a region.

    One that loses time is disabled, with exponential back-off. So a loop is no slower for having
    been compiled, whatever it comes to do later.
    """

    def __init__(self, state: State, region: Region) -> None:
        self._state = state
        self.region = region
        self._credit = CREDIT
        self._back_off = self._reviews_to_wait = 0

    def enable(self, link: Link) -> None:
        """Take the line over from its plain code, unless the back-off has yet to pass."""
        self._reviews_to_wait -= 1
        if self._reviews_to_wait <= 0:
            link.code = partial(self._enter, link)

    def _enter(self, link: Link) -> int | None:
        state, region = self._state, self.region
        # A device that native code has called might itself run the machine.
        if state.attention or state.in_native_code:
            return link.plain()
        if not region.is_valid():
            link.code = link.plain
            return link.plain()
        target = region.run(link.line)
        self._credit = min(self._credit + region.saving - region.entry_cost, CREDIT)
        if self._credit < 0:
            self._reviews_to_wait = self._back_off = min(2 * self._back_off + 1, _LONGEST_BACK_OFF)
            link.code, self._credit = link.plain, CREDIT // 4
        return target


class HotLines:
    """The native compiler, as the processor sees it."""

    def __init__(self, state: State, handlers: Handlers, tube: Tube, links: Links) -> None:
        self._state = state
        self._handlers = handlers
        self._tube = tube
        self._links = links
        self._profile = Profile(state)
        # The latest comes first.
        self._regions: list[Region] = []
        self._entry_points: dict[int, list[_EntryPoint]] = {}
        self._job: Job | None = None
        # The reason that there can be no native code on this computer, once that is known.
        self.failure: Exception | None = None
        self.compilations = 0

    def discard(self) -> None:
        """Free all the regions' code."""
        self._job = None
        self._install([])

    def review(self) -> None:
        """Look at the lines that have run since the last review, and compile any that are due."""
        if self.failure:
            return
        recent = self._links.take_counts()
        if not self._job and (lines := self._profile.choose(recent, self._regions)):
            self._job = self._start(lines)
        if self._job and self._job.wait():
            job, self._job = self._job, None
            self._finish(job)
        for line in recent.keys() & self._entry_points.keys():
            link = self._links.of(line)
            if link.code is link.plain:
                valid = (each for each in self._entry_points[line] if each.region.is_valid())
                if entry_point := next(valid, None):
                    entry_point.enable(link)

    def _start(self, lines: set[int]) -> Job:
        # Imported late, so that a program that compiles nothing starts without them.
        from .job import Job
        from .plan import Plan

        program, profile = self._state.program, self._profile
        optimised = len(lines) <= costs.MOST_OPTIMISED
        # A loop's FOR may have run only once, but its NEXT must know the frame.
        numbers = sorted(program.lines)
        pairs = zip(numbers, numbers[1:], strict=False)
        loops = {a for a, b in pairs if b in lines and program.lines[a].kind == "for"}
        plan = Plan(self._state, lines | loops, profile.known_arrays)
        return Job(self._state, plan, profile.weights(lines), optimised)

    def _finish(self, job: Job) -> None:
        from .region import Region

        plan, self.failure = job.plan, job.error
        # The program may have been edited during a BREAK.
        if not job.compiled or not plan.matches_program():
            return
        region = Region(self._state, self._handlers, self._tube, self._links, plan, *job.compiled)
        self.compilations += 1
        self._profile.note_compiled(plan.lines.keys())
        # One that the new region covers is dropped, unless it is for other overlays or functions.
        others = (
            other
            for other in self._regions
            if not (other.plan.lines.keys() <= plan.lines.keys() and other.is_valid())
        )
        self._install([region, *others][:MOST_REGIONS])

    def _install(self, regions: list[Region]) -> None:
        self._links.restore()
        self._regions, self._entry_points = regions, {}
        for region in regions:
            for line in region.plan.entries:
                self._entry_points.setdefault(line, []).append(_EntryPoint(self._state, region))
