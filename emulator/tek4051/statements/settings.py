"""Statements that set up the machine."""

from ..devices.disk import reset_disk
from ..language.nodes import Statement, name_of
from ..runtime.arithmetic import FULL_TURNS
from .parts import Handlers, Parts


class Settings:
    """INIT, SET, FUZZ and DELETE. Each `do_` method obeys the statement of its name."""

    def __init__(self, parts: Parts) -> None:
        self._state, self._bus, self._tube = parts.state, parts.bus, parts.tube

    def handlers(self) -> Handlers:
        """The methods, by kind of statement."""
        return {
            "init": self.do_init,
            "set": self.do_set,
            "fuzz": self.do_fuzz,
            "delete_variables": self.do_delete_variables,
        }

    def do_init(self) -> None:
        self._state.initialise()
        self._tube.initialise()
        self._bus.release()
        reset_disk(self._bus)

    def do_set(self, statement: Statement) -> None:
        state, mode = self._state, statement.words[1]
        if mode in FULL_TURNS:
            state.modes.turn = FULL_TURNS[mode]
        elif mode in ("CASE", "NOCASE"):
            state.modes.ignore_case = mode == "CASE"
        elif mode in ("KEY", "NOKEY"):
            state.keys_enabled = mode == "KEY"
        else:
            state.tracing = mode == "TRACE"
        state.attention = True

    def do_fuzz(self, digits: float, near_zero: float | None = None) -> None:
        self._state.modes.fuzz(digits, near_zero)

    def do_delete_variables(self, statement: Statement) -> None:
        for variable in statement.operands:
            self._state.variables.delete(name_of(variable))
