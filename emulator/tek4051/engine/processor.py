"""Runs the program line by line, and looks up between lines for traps, keys and BREAK."""

from collections import deque
from collections.abc import Callable
from itertools import repeat

from ..devices.disk.channel import EndOfDiskFile
from ..devices.key_script import KeyScript
from ..devices.operator import Operator
from ..devices.tube import Tube
from ..language.nodes import LAST_LINE
from ..runtime.control import GOSUB, SIZE_TRAP
from ..runtime.errors import END_OF_FILE, LAST_SIZE_ERROR, BasicError
from ..runtime.state import HALT, State
from ..statements.parts import Handlers
from .key_timing import KeyTimer
from .links import Links
from .native.hot import HotLines
from .pace import seconds_for
from .plain.lines import LineCompiler

LINES_BETWEEN_REVIEWS = 4000


class Processor:
    """The run loop. It counts the lines that it runs, for the native compiler to review."""

    def __init__(self, state: State, handlers: Handlers, tube: Tube, operator: Operator) -> None:
        self._state = state
        self._end = handlers["end"]
        self._tube = tube
        self._operator = operator
        self.lines = LineCompiler(state, handlers)
        self._links = Links(state, self.lines)
        self.hot = HotLines(state, handlers, tube, self._links)
        # It outlasts a run, so that a program which often waits for input is reviewed too.
        self._until_review = repeat(None, LINES_BETWEEN_REVIEWS)
        # Whether each line is being watched, for a trace, the real pace or a key script.
        self._line_by_line = False
        self.optimise = True
        # Whether to tell the operator how long the real machine takes over each line.
        self.paced = False
        self.break_presses = 0
        self.user_keys: deque[int] = deque()
        self._key_timer: KeyTimer | None = None
        # How often the drives have been used. A loop that reads a file is not a busy wait.
        self.drive_operations: Callable[[], int] = int

    @property
    def optimise(self) -> bool:
        """Whether hot lines become machine code, which knows only the arithmetic of doubles."""
        return self._optimise

    @optimise.setter
    def optimise(self, wanted: bool) -> None:
        self._optimise = wanted and self._state.arithmetic.uses_doubles
        if not self._optimise:
            self.hot.discard()

    def close(self) -> None:
        """Free the generated code."""
        self.hot.discard()

    def run(self, start: int, single_step: bool = False) -> None:
        """Run from the first line at or after `start`, until the program ends, stops or waits."""
        state = self._state
        state.attention = True
        while start != HALT:
            try:
                start = self._step(start) if single_step else self._run(start)
            except BasicError as error:
                start = self.trapped(error)
            if single_step and start != HALT:
                state.next_line, start = start, HALT

    def _run(self, position: int) -> int:
        state, program, links = self._state, self._state.program, self._links
        linked = links.by_position.get
        while True:
            for _ in self._until_review:
                if state.attention and (position := self._handle_interrupts(position)) == HALT:
                    return HALT
                if links.version != program.version:
                    links.refresh()
                link = linked(position) or links.first_from(position)
                if link is None:
                    return self._finish()
                state.line = link.line
                link.runs += 1
                target = link.code()
                if target is None:
                    # Not the link's line: native code may have gone on, or RENUMBER moved it.
                    position = state.line + 1
                elif target == HALT:
                    return HALT
                else:
                    position = target
            # A review takes longer in a larger program, so there it comes more rarely.
            self._until_review = repeat(None, LINES_BETWEEN_REVIEWS * (1 + len(links) // 400))
            if self._optimise and not self._line_by_line:
                self.hot.review()

    def _step(self, position: int) -> int:
        link = self._links.first_from(position)
        if link is None:
            return self._finish()
        self._state.line = link.line
        self._watch(link.line)
        target = link.plain()
        self.raise_size_error()
        return self._state.line + 1 if target is None else target

    def _finish(self) -> int:
        self._end()
        return HALT

    def raise_size_error(self) -> None:
        """Raise the size error that the last statement flagged, if it flagged one."""
        number, self._state.size_error = self._state.size_error, 0
        if number:
            raise BasicError(number)

    def trapped(self, error: BasicError, position: int | None = None) -> int:
        """The line that ON names for this error. With none, the error is raised again."""
        state = self._state
        state.size_error = 0
        if state.line is not None:
            resume = state.line if position is None else position - 1
            event = f"EOF {error.file_number}" if isinstance(error, EndOfDiskFile) else "EOF"
            if error.number == END_OF_FILE and event in state.traps:
                state.stack.push((GOSUB, resume, 0.0, 0.0))
                return state.program.require(state.traps[event])
            if error.number <= LAST_SIZE_ERROR and "SIZE" in state.traps:
                # The trap is off until its RETURN, which finds it again in the frame.
                handler = state.traps.pop("SIZE")
                state.stack.push((SIZE_TRAP, resume, handler, 0.0))
                return state.program.require(handler)
        raise error

    def _handle_interrupts(self, position: int) -> int:
        """Deal with whatever set `attention`, and return where to go on, or HALT."""
        state = self._state
        state.attention = False
        if state.size_error:
            position = self.trapped(BasicError(state.size_error), position)
        if state.event:
            position = state.enter_event(position)
        if state.keys_enabled and self._operator.script:
            self._follow_script(self._operator.script, position)
        if self.user_keys and state.keys_enabled:
            position = self.enter_key(self.user_keys.popleft(), position)
        line = state.program.first_from(position)
        if self.break_presses and line is not None:
            aborted, self.break_presses = self.break_presses > 1, 0
            state.next_line = position
            self.user_keys.clear()
            if aborted:
                self.abort(state.line or line)
            else:
                self._tube.show(f"\rPROGRAM INTERRUPTED PRIOR TO LINE {line} \r")
            return HALT
        if line is not None:
            self._watch(line)
        if state.tracing or self.paced or (self.user_keys and state.keys_enabled):
            state.attention = True
        self._line_by_line = state.attention
        return position

    def _follow_script(self, script: KeyScript, position: int) -> None:
        """If the script's next step is a user key, go line by line until it is time to press it.

        That keeps to the plain path, so the key comes at the same line in every run.
        """
        state = self._state
        key = script.next_key(on_arrival=lambda: setattr(state, "attention", True))
        line = state.program.first_from(position)
        if key is None or line is None:
            return
        state.attention = True
        if self._key_timer is None or self._key_timer.key is not key:
            self._key_timer = KeyTimer(key, state, self.drive_operations)
        if self._key_timer.is_due(line):
            next(script)
            self.user_keys.append(key.number)

    def _watch(self, line: int) -> None:
        if self._state.tracing:
            self._tube.show(f"# {line}\r")
        if self.paced:
            self._operator.spend(
                seconds_for(self._state.program.lines[line]) / self._state.model.speed
            )

    def enter_key(self, key: int, position: int = LAST_LINE + 1) -> int:
        """User key n is GOSUB 4*n. It does nothing if there is no such line."""
        if 4 * key not in self._state.program.lines:
            return position
        self._state.stack.push((GOSUB, position - 1, 0.0, 0.0))
        return 4 * key

    def abort(self, line: int | None) -> None:
        """End the run, as a second BREAK does, so that it cannot be continued."""
        self.user_keys.clear()
        self._state.stack.frames.clear()
        self._state.wait, self._state.next_line = None, 0
        self._tube.show(f"\rPROGRAM ABORTED IN {f'LINE {line}' if line else 'IMMEDIATE LINE'} \r")
