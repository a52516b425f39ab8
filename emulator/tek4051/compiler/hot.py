"""Counts jumps back, compiles the loops that run hot, and runs them."""

import math
from collections import defaultdict
from typing import Any

from ..runtime.control import GOSUB
from ..runtime.state import State
from .inline import LARGEST_COUNTER
from .lines import LineCompiler
from .loops import Leave, LoopCompiler
from .structure import Folder, For, Item, Repeat

# Compiling a loop takes about as long as this many rounds of it.
ROUNDS_BEFORE_COMPILING = 150
_ROUNDS_AFTER_FAULT = 20
_ROUNDS_BETWEEN_POLLS = 1 << 14
_LONGEST_LOOP = 500


class _NotCounted(Exception):
    """A FOR loop's values turned out not to be the whole numbers that were hoped for."""


class _Compiled:
    def __init__(self, state: State, compiler: LoopCompiler, folder: Folder, end: int) -> None:
        self.run = compiler.compile(end)
        self.sites = compiler.sites
        self.assigned = [(name, f"value_{name}") for name in compiler.assigned]
        self._numbers, self._arrays = compiler.assigned, compiler.filled
        self.fuzz = (state.modes.tolerance, state.modes.near_zero)
        self.version = state.program.version
        self._sources = folder.sources
        self._targets = {
            target
            for lines in folder.sources
            for _, statement in lines
            for target in statement.targets
            if target in state.program.lines
        }

    def still_fits(self, state: State) -> bool:
        program = state.program
        if self.version != program.version:
            if any(program.between(lines[0][0], lines[-1][0]) != lines for lines in self._sources):
                return False
            if not self._targets <= program.lines.keys():
                return False
            self.version = program.version
        fuzz = (state.modes.tolerance, state.modes.near_zero)
        arrays = state.variables.arrays.keys()
        return self.fuzz == fuzz and arrays.isdisjoint(self._numbers) and self._arrays <= arrays


class HotLoops:
    def __init__(self, state: State, lines: LineCompiler) -> None:
        self._state = state
        self._lines = lines
        self._rounds: defaultdict[tuple[int, int], float] = defaultdict(float)
        self._compiled: dict[tuple[int, int], _Compiled] = {}
        self._uncounted: set[int] = set()
        self.compilations = 0

    def jumped_back(self, source: int, target: int) -> int:
        """Note a jump back, run the loop if it is hot, and return the line to go on from."""
        key = (source, target)
        self._rounds[key] += 1
        if self._rounds[key] <= ROUNDS_BEFORE_COMPILING:
            return target
        loop = self._compiled.get(key)
        if loop is None:
            loop = self._compile(source, target)
        elif not loop.still_fits(self._state):
            del self._compiled[key]
            loop = None
        if loop is None:
            self._rounds[key] = 0
            return target
        return self._run(loop, key)

    def _compile(self, source: int, target: int) -> _Compiled | None:
        state = self._state
        is_for = state.program.lines[source].kind == "next"
        lines = state.program.between(target - is_for, source)
        if len(lines) > _LONGEST_LOOP:
            return None
        folder = Folder(state.program)
        items: list[Item] = folder.fold(lines)
        if is_for and len(items) == 1 and isinstance(items[0], Repeat):
            items = items[0].body
        root = items[0]
        if len(items) > 1 or root.line != target - is_for:
            return None
        if not isinstance(root, For if is_for else Repeat):
            return None
        compiler = LoopCompiler(state, self._lines, root, lambda line: line not in self._uncounted)
        compiler.names.provide(span=self._span, view=self._view)
        try:
            loop = self._compiled[source, target] = _Compiled(state, compiler, folder, source + 1)
        except (SyntaxError, RecursionError):
            # Python allows only twenty nested blocks.
            return None
        self.compilations += 1
        return loop

    def _run(self, loop: _Compiled, key: tuple[int, int]) -> int:
        error, values = loop.run()
        numbers = self._state.variables.numbers
        site = loop.sites[error.__traceback__.tb_lineno if error and error.__traceback__ else 0]
        failed_inside = site.delegated is not None and not isinstance(error, Leave)
        for name in site.counters:
            values[f"value_{name}"] = values[f"index_{name}"] + 1.0
        for name, held_as in loop.assigned:
            value = values[held_as]
            if value is not None and not (failed_inside and name in (site.delegated or ())):
                numbers[name] = value
        if error is None:
            return key[0] + 1
        self._state.stack.frames += [(GOSUB, line, 0.0, 0.0) for line in site.calls]
        if failed_inside:
            raise error
        if isinstance(error, Leave):
            line: int = error.args[0]
            return line
        if isinstance(error, _NotCounted):
            self._uncounted.add(error.args[0])
            del self._compiled[key]
        else:
            self._rounds[key] = ROUNDS_BEFORE_COMPILING - _ROUNDS_AFTER_FAULT
        return site.line

    def _view(self, name: str, rank: int) -> Any:
        array = self._state.variables.arrays.get(name)
        return array.view if array and array.cells.ndim == rank else None

    def _span(
        self, start: float, limit: float, step: float, least: float, line: int
    ) -> tuple[range, bool]:
        """The next rounds of a FOR loop as indices, and whether more follow them."""
        if start % 1.0 or step % 1.0 or not step:
            raise _NotCounted(line)
        if not abs(start) + abs(limit) + abs(step) < LARGEST_COUNTER:
            raise _NotCounted(line)
        modes = self._state.modes
        if modes.tolerance > 1e-11 or modes.near_zero >= 0.5:
            raise _NotCounted(line)
        if limit % 1.0:
            nearest = float(round(limit))
            if not self._state.arithmetic.close(nearest, limit):
                nearest = math.floor(limit) if step > 0 else math.ceil(limit)
            limit = nearest
        count = max((limit - start) // step, 0.0) + 1.0
        if start < least or start + (count - 1.0) * step < least:
            raise _NotCounted(line)
        more = count > _ROUNDS_BETWEEN_POLLS
        stop = start + (_ROUNDS_BETWEEN_POLLS if more else count) * step
        return range(int(start) - 1, int(stop) - 1, int(step)), more
