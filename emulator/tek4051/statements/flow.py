"""Jumps, loops, subroutines and traps."""

from collections.abc import Callable

from ..devices.bus import DISK, checked_file_number
from ..language.nodes import LAST_LINE, Number, Statement
from ..runtime.arithmetic import whole
from ..runtime.control import GOSUB, SIZE_TRAP
from ..runtime.errors import BasicError
from ..runtime.state import HALT, TRAPS_SUSPENDED, Wait
from .parts import Handlers, Parts


class Flow:
    """The control statements. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._tube = parts.state, parts.bus, parts.tube

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "goto": self.do_goto,
            "gosub": self.do_gosub,
            "goto_of": self.do_goto_of,
            "gosub_of": self.do_gosub_of,
            "return": self.do_return,
            "for_start": self.do_for_start,
            "for": self.do_for,
            "next": self.do_next,
            "on": self.do_on,
            "off": self.do_off,
            "define": self.do_define,
            "run": self.do_run,
            "stop": self.do_stop,
            "end": self.do_end,
            "wait": self.do_wait,
        }

    def _own_line(self) -> int:
        if self._state.line is None:
            raise BasicError(35)
        return self._state.line

    def do_goto(self, target: int) -> int:
        return self._state.program.require(target)

    def do_gosub(self, target: int) -> int:
        self._state.program.require(target)
        self._state.stack.push((GOSUB, self._state.line or LAST_LINE, 0.0, 0.0))
        return target

    def do_goto_of(self, choice: float, *targets: int) -> int | None:
        index = whole(choice) - 1
        return self.do_goto(targets[index]) if 0 <= index < len(targets) else None

    def do_gosub_of(self, choice: float, *targets: int) -> int | None:
        target = self.do_goto_of(choice, *targets)
        return target and self.do_gosub(target)

    def do_return(self) -> int:
        frame = self._state.stack.pop_call()
        if frame is None:
            return LAST_LINE + 1
        if frame[0] == SIZE_TRAP:
            self._state.traps.setdefault(TRAPS_SUSPENDED[int(frame[3])], int(frame[2]))
        return frame[1] + 1

    def do_for_start(self, name: str, start: float) -> None:
        self._own_line()
        if name in self._state.variables.arrays:
            raise BasicError(19, f"FOR cannot count with the array {name}")
        self._state.variables.numbers[name] = start

    def do_for(self, name: str, limit: float, step: float = 1.0) -> None:
        self._state.stack.push((name, self._own_line(), limit, step))

    def do_next(self, name: str) -> int | None:
        state = self._state
        _, line, limit, step = state.stack.unwind_to_loop(name)
        numbers = state.variables.numbers
        if name not in numbers:
            raise BasicError(19, f"{name} was deleted inside its loop")
        value = numbers[name] = state.arithmetic.clamp(state.arithmetic.add(numbers[name], step))
        if not state.arithmetic.past(value, limit, step):
            return line + 1
        state.stack.frames.pop()
        return None

    def do_on(self, statement: Statement) -> None:
        self._own_line()
        self._state.traps[self._event(statement)] = self._state.program.require(
            statement.targets[0]
        )

    def do_off(self, statement: Statement) -> None:
        if len(statement.words) > 1:
            self._state.traps.pop(self._event(statement), None)
        else:
            self._state.traps.clear()

    def do_define(self, statement: Statement, body: Callable[[float], float]) -> None:
        self._own_line()
        self._state.functions[statement.words[1]] = (statement, body)

    def do_run(self, target: int | None = None) -> int:
        self._state.warned.clear()
        if target is not None:
            return self._state.program.require(target)
        self._state.stack.frames.clear()
        self._state.data_position = (0, 0)
        return 0

    def do_stop(self) -> int:
        state = self._state
        where = "IMMEDIATE LINE"
        if state.line is not None:
            where, state.next_line = f"LINE {state.line}", state.line + 1
        following = state.program.first_from(state.next_line)
        prior = f"PRIOR TO LINE {following} " if following else ""
        self._tube.show(f"\rSTOP IN {where} {prior}\r")
        return HALT

    def do_end(self) -> int:
        self._state.stack.frames.clear()
        self._state.next_line = 0
        self._bus.release()
        return HALT

    def do_wait(self) -> int:
        self._state.wait = Wait("interrupt")
        return HALT

    def _event(self, statement: Statement) -> str:
        match statement.operands:
            case (Number(unit),) if unit:
                return f"EOF {checked_file_number(unit) if DISK in self._bus.devices else unit}"
        return statement.words[1]
