"""Counts how often lines run on the plain path, and chooses which to compile, and when.

Lines are compiled once they have lost about as much time as compiling them would take, so that no
program takes much over twice as long as it would with perfect foresight. A loop whose trip count
is known does not wait for that. All times are in the unit of `costs`.
"""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Set
from typing import TYPE_CHECKING

from ...runtime.state import State
from . import costs
from .forecast import Forecast

if TYPE_CHECKING:
    from .region import Region

# A line that has run fewer times than this is left out.
_FEWEST_RUNS = 2
MOST_LINES = 2000
# A line that was compiled before has run about this many times more than its count shows.
_NATIVE_RUNS_PER_COUNT = 10


class Profile:
    """What has run, and what compiling it would save."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._forecast = Forecast(state)
        # How often each line has run on the plain path since it was last compiled, and before.
        self._runs: Counter[int] = Counter()
        self._earlier_runs: Counter[int] = Counter()
        self.known_arrays: set[str] = set()
        # The time saved by one native run of each line: at best, and as the analysis finds.
        self._best_savings: dict[int, int] = {}
        self._savings: dict[int, int] = {}
        self._program_version = -1

    def choose(self, recent: Mapping[int, int], regions: list[Region]) -> set[int]:
        """The lines to compile now, if any, given how often each ran since the last review."""
        self._update(recent)
        setup = costs.REGION + (0 if "llvmlite.binding" in sys.modules else costs.IMPORT)
        # A short run is spared even importing the analysis.
        if not regions and not self._repays(recent, recent, self._best_saving, 0, setup):
            return set()

        active = [r for r in regions if not r.plan.lines.keys().isdisjoint(recent) and r.is_valid()]
        compiled = {line for region in active for line in region.plan.lines}
        fresh = self._hottest(n for n in recent.keys() - compiled if self._runs[n] >= _FEWEST_RUNS)
        lines, merged = _merge(fresh, active)
        if not fresh and len(merged) < 2:
            return set()
        # Joining regions saves the crossings that were made to get from one to the next.
        crossings = sum(region.departures * region.entry_cost for region in merged)
        if not self._repays(fresh, recent, self._saving, crossings, setup + self._cost(lines)):
            return set()
        lines = self._with_open_loops(lines, compiled)
        self._forecast.distrust_open_loops()
        return lines & self._state.program.lines.keys()

    def weights(self, lines: Set[int]) -> dict[int, int]:
        """About how often each of these lines has run, on either path."""
        return {n: _NATIVE_RUNS_PER_COUNT * self._earlier_runs[n] + self._runs[n] for n in lines}

    def note_compiled(self, lines: Iterable[int]) -> None:
        """Start the counts of these lines again."""
        for line in lines:
            self._earlier_runs[line] += self._runs.pop(line, 0)

    def _update(self, recent: Mapping[int, int]) -> None:
        state = self._state
        self._runs.update(recent)
        self._forecast.update()
        self.known_arrays.update(state.variables.arrays)
        if self._program_version != state.program.version:
            self._program_version, self._best_savings, self._savings = state.program.version, {}, {}

    def _repays(
        self,
        lines: Iterable[int],
        recent: Mapping[int, int],
        saving: Callable[[int], int],
        other_losses: int,
        cost: float,
    ) -> bool:
        """Where a loop's end is in sight, that decides. Otherwise the past is the best guide."""
        savings = {line: saving(line) for line in lines}
        lost_so_far = other_losses + sum(self._runs[n] * each for n, each in savings.items())
        lost_per_review = sum(recent[n] * each for n, each in savings.items())
        if lost_per_review * self._forecast.fewest_reviews >= 2 * cost:
            return True
        ends_soon = lost_per_review * self._forecast.most_reviews < cost
        return lost_so_far >= (3 * cost if ends_soon else cost)

    def _hottest(self, lines: Iterable[int]) -> set[int]:
        """Few enough to be optimised, unless the rest would then cost more than that gains."""
        ranked = sorted(lines, key=lambda line: (-self._runs[line], line))
        runs = [self._runs[line] for line in ranked]
        is_spread = sum(runs[costs.MOST_OPTIMISED :]) * costs.UNOPTIMISED_OPERATIONS > sum(runs)
        return set(ranked[: MOST_LINES if is_spread else costs.MOST_OPTIMISED])

    def _with_open_loops(self, lines: set[int], compiled: set[int]) -> set[int]:
        """Add the rest of the enclosing loops. A few cold lines cost less now than later."""
        if len(lines) <= costs.MOST_OPTIMISED:
            most, excluded = min(2 * len(lines) + 10, costs.MOST_OPTIMISED), set[int]()
        else:
            # Optimised inner loops keep their own code.
            most, excluded = min(2 * len(lines) + 10, MOST_LINES), compiled - lines
        for loop in self._forecast.open_loops():
            if len(wider := lines.union(loop) - excluded) <= most:
                lines = wider
        return lines

    def _cost(self, lines: set[int]) -> float:
        """The time that compiling these lines would take, beyond what any region does."""
        program, variables = self._state.program, self._state.variables
        share = 1 if len(lines) <= costs.MOST_OPTIMISED else costs.UNOPTIMISED_SHARE
        statements = (program.lines[line] for line in lines)
        operations = {
            name for each in statements for name in costs.array_operations(each, variables)
        }
        return share * costs.LINE * len(lines) + costs.ARRAY_OPERATION * len(operations)

    def _best_saving(self, number: int) -> int:
        """The saving if the line turns out to be native."""
        if number not in self._best_savings:
            statement = self._state.program.lines[number]
            self._best_savings[number] = costs.native_saving(statement, self._state)
        return self._best_savings[number]

    def _saving(self, number: int) -> int:
        """The saving, which is negative for a line that would have to go back to Python."""
        from .analysis import Treatment, analyse, definitions_for

        if number not in self._savings:
            state = self._state
            line = analyse(state, number, definitions_for(state, ()))
            strings = sum(name[-1] == "$" for name in line.variables)
            call = costs.CALL + costs.copying(len(line.variables) - strings, 0, strings)
            # `line.work` also counts the bodies of the functions that it calls.
            inlined = line.work - costs.scalar_work(line.statement, line.statement.nodes())
            native = self._best_saving(number) + max(inlined, 0)
            if costs.is_too_large(line.statement, state.variables):
                native = -call
            self._savings[number] = {
                Treatment.NATIVE: native,
                Treatment.HANDLER: line.work - costs.HANDLER,
                Treatment.CALL: -call,
                Treatment.LEAVE: -costs.ENTRY,
            }[line.treatment]
        return self._savings[number]


def _merge(fresh: set[int], regions: list[Region]) -> tuple[set[int], list[Region]]:
    """The fresh lines with those of as many regions as there is room for, and those regions."""
    lines, merged, most_lines = fresh, [], MOST_LINES
    for region in sorted(regions, key=lambda region: (-_most_lines(region), -region.departures)):
        wider, limit = lines.union(region.plan.lines), min(most_lines, _most_lines(region))
        if len(wider) <= limit:
            lines, most_lines = wider, limit
            merged.append(region)
    return lines, merged


def _most_lines(region: Region) -> int:
    """How far a region may grow. One that works long at each visit needs to stay optimised."""
    crossings = region.departures * region.entry_cost
    needs_optimisers = region.total_saving >= crossings * costs.UNOPTIMISED_OPERATIONS
    return costs.MOST_OPTIMISED if region.optimised and needs_optimisers else MOST_LINES
