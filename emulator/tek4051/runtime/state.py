"""Everything a running program can change, apart from the devices."""

from collections.abc import Callable, Generator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..language.nodes import Statement
from ..models import Model
from . import arithmetic
from .control import SIZE_TRAP, ControlStack
from .errors import BasicError
from .graphics import Graphics
from .program import NumberedLine, Program, size_in_bytes
from .short_arithmetic import ShortArithmetic
from .small_arrays import MOST_CELLS
from .variables import Variables
from .whole_arrays import WholeArrays

if TYPE_CHECKING:
    from .mat import Mat

DEFAULT_MEMORY = 2 << 30
# With the default memory, less than this is never refused, so native code need not ask for it.
_ALWAYS_GRANTED = 16 * MOST_CELLS

# What a statement returns in place of a line number to stop the processor.
HALT = -1
# A trap's frame names its event by its place here.
TRAPS_SUSPENDED = ("SIZE", "FULL", "SRQ", "EOI")


class Wait(NamedTuple):
    """A statement paused for the keyboard. `wants` is "line", "key" or "interrupt"."""

    wants: str
    rest: Generator[None, str, None] | None = None
    # Whether the key is the button of a plotter or a tablet, which is waiting for a point.
    digitising: bool = False


class State:
    """The program, its variables and its settings. `memory` is the limit in bytes, if any."""

    def __init__(self, model: Model, memory: int | None = None) -> None:
        self.model = model
        self._firmware_bytes = model.memory - model.free_memory
        self._memory = memory
        self.program = Program()
        self.variables = Variables(self.reserve)
        self.stack = ControlStack(self.reserve)
        self.modes = arithmetic.Modes()
        kind = ShortArithmetic if model.short_numbers else arithmetic.Arithmetic
        self.arithmetic = kind(self.modes, self.flag_size_error)
        self.random = arithmetic.Generator(model.first_seed)
        self.whole_arrays = WholeArrays(self.variables, self.arithmetic)
        self.graphics = Graphics(model.short_numbers)
        self.functions: dict[str, tuple[Statement, Callable[[float], float]]] = {}
        self.traps: dict[str, int] = {}
        self.data_position = (0, 0)
        # The line being obeyed, or None for an immediate statement.
        self.line: int | None = None
        # Where STEP goes on from.
        self.next_line = 0
        self.wait: Wait | None = None
        self.size_error = 0
        # An event that ON waits for, which has come and is not yet taken.
        self.event: str | None = None
        # The lines that have been warned about in this run.
        self.warned: set[int] = set()
        # Set from any thread to make the processor look up before the next line.
        self.attention = False
        # True while a compiled region runs, or a statement that it has called.
        self.in_native_code = False
        self.tracing = False
        self.keys_enabled = False
        self._functions_checked = -1

    @cached_property
    def mat(self) -> "Mat":
        """The evaluator of MAT expressions."""
        # Imported late, since it needs NumPy.
        from .mat import Mat

        return Mat(self.variables, self.arithmetic, self.random)

    def initialise(self) -> None:
        """What INIT does."""
        self.variables.clear()
        self.modes.reset()
        self.graphics.reset()
        self.functions.clear()
        self.traps.clear()
        self.event = None
        self.random.restart()
        self.whole_arrays.determinant = None
        self.data_position = (0, 0)
        self.tracing = self.keys_enabled = False

    def load(self, lines: list[NumberedLine]) -> None:
        """Start afresh with another program, as OLD does."""
        size = sum(size_in_bytes(statement) for _, statement in lines) if self._memory else 0
        if size + self._firmware_bytes > (self._memory or DEFAULT_MEMORY):
            raise BasicError(39, f"the program needs about {size} bytes")
        self.program.secret = self.program.edited = False
        self.initialise()
        self.program.forget_names()
        self.variables.former_names.clear()
        self.program.replace(lines)
        self.stack.frames.clear()
        self.warned.clear()
        self.next_line = 0

    def follow(self, moves: dict[int, int]) -> None:
        """Keep pointing at the same lines after they are renumbered."""
        if not moves:
            return
        self.stack.follow(moves)
        self.traps = {event: moves.get(line, line) for event, line in self.traps.items()}
        line, index = self.data_position
        self.data_position = (moves.get(line, line), index)
        self.line = self.line and moves.get(self.line, self.line)

    def flag_size_error(self, number: int) -> None:
        """Note a size error. The statement goes on, and the first is raised when it ends."""
        self.size_error = self.size_error or number
        self.attention = True

    def signal(self, event: str) -> bool:
        """Whether a running program takes this event. It does so when its statement is done."""
        if self.line is None or event not in self.traps:
            return False
        self.event, self.attention = event, True
        return True

    def enter_event(self, position: int) -> int:
        """Call the line that ON names. As with SIZE, the trap is off until its RETURN."""
        event, self.event = self.event, None
        if event not in self.traps:
            return position
        handler = self.traps.pop(event)
        self.stack.push((SIZE_TRAP, position - 1, handler, TRAPS_SUSPENDED.index(event)))
        return self.program.require(handler)

    def definitions(self) -> dict[str, tuple[Statement, Callable[[float], float]]]:
        """The DEF FNs in force. Each lasts as long as its own line."""
        if self.functions and self._functions_checked != self.program.version:
            self._functions_checked = self.program.version
            present = {id(statement) for statement in self.program.lines.values()}
            self.functions = {k: f for k, f in self.functions.items() if id(f[0]) in present}
        return self.functions

    def user_function(self, name: str, argument: float) -> float:
        """Call FNA, FNB and so on."""
        definition = self.definitions().get(name)
        if definition is None:
            raise BasicError(11, f"{name} is used before its DEF has run")
        return definition[1](argument)

    @property
    def memory_is_limited(self) -> bool:
        """Whether `--memory` was given, so that every allocation must be counted."""
        return self._memory is not None

    def _used(self) -> int:
        stack = self.stack.size_in_bytes()
        variables = self.variables.size_in_bytes(self.program.names)
        return self._firmware_bytes + self.program.size + variables + stack

    def reserve(self, size: int) -> None:
        """Raise error 39 unless this many bytes are free."""
        if self._memory is not None:
            free = self._memory - self._used()
        elif size >= _ALWAYS_GRANTED:
            # Counting lines is slow, and only arrays and strings can fill the default memory.
            free = DEFAULT_MEMORY - self.variables.size_in_bytes(frozenset())
        else:
            return
        if size > free:
            raise BasicError(39, f"this needs {size} bytes and {max(free, 0)} are free")

    def free_memory(self) -> float:
        """Old programs size their arrays by MEMORY, so they see the real size while they fit."""
        used, real = self._used(), self.model.memory
        total = self._memory or (real if used < real else DEFAULT_MEMORY)
        return float(max(total - used, 0))
