"""Runs a region's machine code, and obeys for it the statements that are Python's."""

from collections.abc import Callable
from functools import partial

from ...devices.tube import Tube
from ...language.statements import STATEMENTS
from ...runtime.state import State
from ...statements.parts import Handlers
from ..links import Links
from ..plain.lines import Code
from . import costs
from .analysis import READERS, Line
from .jit import MachineCode
from .lines import Exit, ExitReason, RegionWriter
from .plan import Plan
from .workspace import Workspace

# In operations. Python sees BREAK, keys and signals when the fuel runs out, within milliseconds.
FIRST_FUEL, LATER_FUEL = 1 << 19, 1 << 23
# Each time that calls to Python have cost this much, the region is left unless it has saved more.
CALLS_BETWEEN_CHECKS = 4000

# These touch no device, so they cannot move the beam or change the window.
_INTERNAL = frozenset(
    "let let_string let_matrix mat_let dim delete_variables fuzz if goto_of restore on off".split()
)


class Region:
    """Some compiled lines, with the workspace that their code runs in."""

    def __init__(
        self,
        state: State,
        handlers: Handlers,
        tube: Tube,
        links: Links,
        plan: Plan,
        written: RegionWriter,
        code: MachineCode,
    ) -> None:
        self._state = state
        self._handlers = handlers
        self._links = links
        self.plan = plan
        self._code = code
        self.optimised = code.optimised
        self._exits = written.exits
        self._starts = written.starts
        self._workspace = Workspace(state, tube, links, plan, written.layout, written.assigned)
        # The code sets these without looking whether they are arrays.
        self._assumed_numbers = written.assigned - plan.possible_arrays
        self._program_version, self._matches_program = -1, False
        # For each exit that calls Python: what to call, and what that costs.
        self._calls = [self._caller(exit) for exit in written.exits]
        self.entry_cost = costs.ENTRY + self._workspace.variables.everything.cost
        # The operations saved by the latest run and by all runs, less those lost within them.
        self.saving = self.total_saving = 0
        # How many runs ended by going on to a line outside the region.
        self.departures = 0

    def is_valid(self) -> bool:
        """Whether all that the code takes for granted is true at present."""
        state, plan = self._state, self.plan
        if self._program_version != state.program.version:
            self._matches_program = plan.matches_program()
            self._program_version = state.program.version
        return (
            self._matches_program
            and self._assumed_numbers.isdisjoint(state.variables.arrays)
            and (not plan.definitions or plan.matches_functions())
        )

    def run(self, line: int) -> int | None:
        """Obey lines from this one on, and answer as the last one's plain code would."""
        state, workspace = self._state, self._workspace
        workspace.load()
        try:
            state.in_native_code = True
            exit, target = self._run_code(line)
        finally:
            state.in_native_code = False
            workspace.store()
        state.line = exit.line
        self.total_saving += self.saving
        # A NEXT or a RETURN faults when its frame was opened outside the region.
        self.departures += exit.reason is ExitReason.LEAVE or (
            exit.reason is ExitReason.FAULT and exit.line in self.plan.closes
        )
        return self._links.of(exit.line).plain() if exit.reason is ExitReason.FAULT else target

    def _run_code(self, line: int) -> tuple[Exit, int | None]:
        """Go back into the code after each call or pause, for as long as that saves time."""
        state, workspace, exits, calls = self._state, self._workspace, self._exits, self._calls
        header, memory, frames = workspace.header, workspace.address, workspace.frames.address
        code = holding_gil = self._code.holding_gil
        header.entry, header.fuel = line, FIRST_FUEL
        self._fuel_counted, self.saving, call_costs = FIRST_FUEL, 0, 0
        while True:
            index = code(memory, frames)
            exit = exits[index]
            state.line = exit.line
            if header.dirty:
                workspace.store_dirty()
            if python := calls[index]:
                call, cost = python
                target, code = call(), holding_gil
                call_costs += cost
                if target is not None:
                    if target not in self._starts:
                        break
                    header.entry = target
            else:
                target, code = exit.target, self._code.releasing_gil
                if exit.reason is not ExitReason.PAUSE:
                    break
            if state.attention:
                break
            if not python or call_costs > CALLS_BETWEEN_CHECKS:
                saved, call_costs = self._count_saving(call_costs), 0
                if saved < 0:
                    break
                header.fuel = self._fuel_counted = LATER_FUEL
        self._count_saving(call_costs)
        return exit, target

    def _count_saving(self, call_costs: int) -> int:
        """Add to `saving` what has been saved since this was last called, and return that."""
        header = self._workspace.header
        saved = self._fuel_counted - header.fuel - header.losses - call_costs
        self._fuel_counted, header.losses = header.fuel, 0
        self.saving += saved
        return saved

    def _caller(self, exit: Exit) -> tuple[Code, int] | None:
        line = self.plan.lines[exit.line]
        if exit.reason is ExitReason.HANDLER:
            call, cost = self._handler(line, exit.operands), costs.HANDLER
        elif exit.reason is ExitReason.CALL:
            call, cost = self._plain(line)
        else:
            return None
        if self._workspace.draws and line.statement.kind not in _INTERNAL:
            call, cost = partial(self._then_load_pen, call), cost + costs.PEN
        if line.following not in self.plan.lines:
            call = partial(_then_leave, call, line.number + 1)
        return call, cost

    def _then_load_pen(self, call: Code) -> int | None:
        target = call()
        self._workspace.load_pen()
        return target

    def _handler(self, line: Line, first: int) -> Code:
        """Call a statement's handler with the operands that start at this word."""
        statement, doubles = line.statement, self._workspace.doubles
        handler: Callable[..., int | None] = self._handlers[statement.kind]
        middle = first + (len(statement.address.operands) if statement.address else 0)
        operands = doubles[middle : middle + len(statement.operands)].tolist
        if statement.address:
            address = partial(self._handlers["address"], statement.address.sign)
            numbers = doubles[first:middle].tolist
            return lambda: handler(address(*numbers()), *operands())
        if STATEMENTS[statement.kind].addressed:
            handler = partial(handler, None)
        return lambda: handler(*operands())

    def _plain(self, line: Line) -> tuple[Code, int]:
        """Call a statement's plain code, with only what it uses copied out and in again."""
        workspace, kind = self._workspace, line.statement.kind
        variables, code = workspace.variables, self._links.of(line.number).plain
        selection = variables.select(line.variables)
        before: list[Callable[[], None]] = []
        after: list[Callable[[], None]] = []
        if selection.assigned or selection.strings:
            before.append(partial(variables.store, selection))
        if kind not in READERS:
            after.append(partial(variables.load, selection))
        if line.functions & {"RND", "NRM"}:
            before.append(workspace.store_random)
            after.append(workspace.load_random)
        if kind in ("read", "mat_read", "restore"):
            before.append(workspace.store_data_position)
            after.append(workspace.load_data_position)
        if kind in ("fuzz", "let_matrix"):
            after.append(workspace.load_settings)
        # The frames are part of the memory in use. A statement that sets a variable may need more.
        may_reserve = self._state.memory_is_limited and (kind not in READERS or kind == "mat_print")
        if may_reserve or "MEMORY" in line.functions:
            before.append(workspace.frames.store)

        def call() -> int | None:
            for store in before:
                store()
            try:
                return code()
            finally:
                for load in after:
                    load()

        return call, costs.CALL + selection.cost + costs.TRANSFER * (len(before) + len(after))


def _then_leave(call: Code, following: int) -> int:
    target = call()
    return following if target is None else target
