"""When a key script's next user key is to be pressed in a program that does not stop for it."""

from collections.abc import Callable, Collection

from ..devices.key_script import UserKey
from ..language.nodes import Function, Statement, Variable, name_of
from ..runtime.state import State

_RANDOM = "RND"


def _names_in(statement: Statement) -> set[str]:
    return {node.name for node in statement.nodes() if isinstance(node, Variable | Function)}


class KeyTimer:
    """Is told of every line that runs while user keys are on.

    A program is in a busy wait if it comes back to a line with nothing changed that could ever
    lead it elsewhere. Brent's algorithm finds that cycle: the state is noted after 1, 2, 4, 8...
    lines, and each later visit to the noted line is compared with it.
    """

    def __init__(self, key: UserKey, state: State, transfers: Callable[[], int]) -> None:
        self.key, self._state, self._transfers = key, state, transfers
        self._count = 0
        self._noted_line = 0
        self._noted: dict[str, object] = {}
        self._noted_arrays: list[bytes] = []
        # What has run since the state was noted, and the names that nothing in it depends on.
        self._statements: dict[int, Statement] = {}
        self._dead: Collection[str] | None = None

    def is_due(self, line: int) -> bool:
        """Whether to press the key before this line runs."""
        self._count += 1
        if self.key.after is not None:
            return self._count > self.key.after
        if line == self._noted_line and self._is_as_noted():
            return True
        if self._count.bit_count() == 1:
            self._noted_line, self._noted, self._noted_arrays = line, self._now(), self._arrays()
            self._statements.clear()
        if line not in self._statements:
            self._statements[line], self._dead = self._state.program.lines[line], None
        return False

    def _now(self) -> dict[str, object]:
        state = self._state
        rest = (*state.stack.frames, state.data_position, state.program.version, self._transfers())
        variables = state.variables
        return {**variables.numbers, **variables.strings, _RANDOM: state.random.state, "": rest}

    def _arrays(self) -> list[bytes]:
        return [array.cells.tobytes() for array in self._state.variables.arrays.values()]

    def _is_as_noted(self) -> bool:
        if self._dead is None:
            self._dead = self._dead_names()
        changed = (name for name, value in self._now().items() if self._noted.get(name) != value)
        return all(name in self._dead for name in changed) and self._arrays() == self._noted_arrays

    def _dead_names(self) -> set[str]:
        """Those that only feed themselves, such as a count kept to seed a game."""
        assignments: list[tuple[str, set[str]]] = []
        needed: set[str] = set()
        for statement in self._statements.values():
            if statement.kind == "let" and isinstance(statement.operands[0], Variable):
                assignments.append((name_of(statement.operands[0]), _names_in(statement)))
            else:
                needed |= _names_in(statement)
        for definition, _ in self._state.functions.values():
            needed |= _names_in(definition)
        needed.update(self._state.variables.arrays)
        while (
            more := {n for target, names in assignments if target in needed for n in names} - needed
        ):
            needed |= more
        return {name for _, names in assignments for name in names} - needed
