"""Statements that set up the machine, and those for equipment that is not fitted."""

from collections.abc import Callable

from ..devices.bus import Bus
from ..devices.drive import Drive
from ..language.nodes import Number, Statement, Text, Variable, is_string, name_of
from ..runtime.arithmetic import FULL_TURNS, whole
from ..runtime.errors import BasicError
from ..runtime.state import State


class Settings:
    def __init__(self, state: State, bus: Bus, close_files: Callable[[], None]) -> None:
        self._state = state
        self._bus = bus
        self._close_files = close_files

    def do_init(self) -> None:
        self._state.initialise()
        self._close_files()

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

    def do_call(self, statement: Statement) -> None:
        variables = self._state.variables
        routine, *arguments = statement.operands
        name = routine.value if isinstance(routine, Text) else variables.strings[name_of(routine)]
        match name.strip().upper(), arguments:
            case "IDN", [Variable(array)] if array in variables.arrays:
                cells = variables.arrays[array].cells
                if cells.ndim != 2:
                    raise BasicError(12, "IDN needs a matrix")
                cells[...] = 0
                cells[range(min(cells.shape)), range(min(cells.shape))] = 1
            case "ONLINE", [Number(address), Variable() as result] if not is_string(result):
                variables.replace(result.name, self._readiness(whole(address)))
            case "IDN" | "ONLINE", _:
                raise BasicError(12, 'the forms are CALL "IDN",A and CALL "ONLINE",5,R')
            case _:
                raise BasicError(32, f"no ROM pack here has a routine called {name!r}")

    def _readiness(self, address: int) -> float:
        """0 for no device or no cartridge, 1 if it can only be read, 2 if it takes output."""
        device = self._bus.devices.get(address)
        if isinstance(device, Drive):
            return 0.0 if device.cartridge is None else 1.0 if device.cartridge.protected else 2.0
        return 2.0 if device else 0.0

    def do_bus(self, statement: Statement) -> None:
        raise BasicError(69, f"no device answers {statement.words[0]}")

    def do_disk(self, statement: Statement) -> None:
        raise BasicError(37)
