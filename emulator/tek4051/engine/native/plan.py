"""The lines of one region, and the ways between them."""

from collections.abc import Callable, Iterable, Set
from typing import NamedTuple

from ...language.nodes import Expression, Number, Statement, name_of
from ...runtime.control import GOSUB
from ...runtime.state import State
from .analysis import Line, Treatment, analyse, definitions_for, made_arrays
from .data import Data, data_lines
from .layout import KIND_SHIFT

_CALLS = ("gosub", "gosub_of")
_NEVER_GOING_ON = ("goto", "return", "end", "stop", "run")


class Opener(NamedTuple):
    """A FOR or a GOSUB, and the tag of its frames. A limit or a step is None unless constant."""

    tag: int
    kind: str
    line: int
    limit: float | None
    step: float | None


class Plan:
    """All that the code generator needs to know, so that it can work on another thread.

    `known_arrays` are the names that have been seen to hold arrays.
    """

    def __init__(self, state: State, numbers: Set[int], known_arrays: Set[str]) -> None:
        self._state = state
        definitions = definitions_for(state, numbers)
        self.lines = {number: analyse(state, number, definitions) for number in sorted(numbers)}
        called = set().union(*(line.functions for line in self.lines.values()))
        self.definitions = {name: found for name, found in definitions.items() if name in called}
        # The code looks whether these are arrays before it sets them. It takes any other name for
        # a number, and the region is not entered while that is untrue.
        self.possible_arrays = set(known_arrays).union(
            *(made_arrays(line.statement) for line in self.lines.values())
        )
        self.deleted = {
            name_of(target)
            for line in self.lines.values()
            if line.statement.kind == "delete_variables"
            for target in line.statement.operands
        }
        reads = any(
            line.treatment is Treatment.NATIVE
            and line.statement.kind in ("read", "mat_read", "restore")
            for line in self.lines.values()
        )
        self.data = Data(data_lines(state.program) if reads else [])
        self.uses_data = reads
        # A number for GOSUB and for each FOR variable.
        self.kinds = {GOSUB: 1}
        self.openers: list[Opener] = []
        for line in self.lines.values():
            if line.statement.kind == "for" or line.statement.kind in _CALLS:
                self.openers.append(self._opener(line.number, line.statement))
        # The openers whose frames each NEXT and RETURN is likely to meet.
        self.closes: dict[int, list[Opener]] = {}
        self.in_subroutines: set[int] = set()
        self._match_openers()
        self.entries = self._entries()

    def _opener(self, number: int, statement: Statement) -> Opener:
        kind, bounds = GOSUB, list[Expression]([Number(0.0), Number(0.0)])
        if statement.kind == "for":
            kind = name_of(statement.operands[0])
            bounds = [*statement.operands[2:], Number(1.0)][:2]
        tag = self.kinds.setdefault(kind, len(self.kinds) + 1) << KIND_SHIFT | len(self.openers)
        return Opener(tag, kind, number, *(x.value if type(x) is Number else None for x in bounds))

    def _successors(self, line: Line, into_calls: bool = True) -> list[int]:
        """The lines that can come next, but for the way back from a NEXT or a RETURN."""
        kind, numbers = line.statement.kind, list[int]()
        if kind in ("goto", "goto_of", "if", "run") or (into_calls and kind in _CALLS):
            numbers += line.statement.targets
        if line.following and kind not in _NEVER_GOING_ON:
            numbers.append(line.following)
        return [number for number in numbers if number in self.lines]

    def _reachable(
        self, starts: Iterable[int | None], successors: Callable[[Line], list[int]]
    ) -> set[int]:
        found = {number for number in starts if number in self.lines}
        waiting = list(found)
        while waiting:
            fresh = set(successors(self.lines[waiting.pop()])) - found
            found |= fresh
            waiting += fresh
        return found

    def _body(self, opener: Opener) -> set[int]:
        """The lines that can run while this opener's frame is the latest of its kind."""
        first = self.lines[opener.line]
        if opener.kind == GOSUB:
            return self._reachable(first.statement.targets, lambda x: self._successors(x, False))

        def successors(line: Line) -> list[int]:
            reopens = line.statement.kind == "for" and line.statement.operands[0] == counter
            return [] if reopens or _closed_by(line) == opener.kind else self._successors(line)

        counter = first.statement.operands[0]
        return self._reachable([first.following], successors)

    def _match_openers(self) -> None:
        bodies = {opener: self._body(opener) for opener in self.openers}
        self.in_subroutines.update(*(body for by, body in bodies.items() if by.kind == GOSUB))
        for number, line in self.lines.items():
            if kind := _closed_by(line):
                alike = [opener for opener in self.openers if opener.kind == kind]
                self.closes[number] = [one for one in alike if number in bodies[one]] or alike

    def _entries(self) -> list[int]:
        """Where the plain path may come in: the heads of loops, and where native code left off."""
        entries, reached = set[int](), set[int]()
        for number, line in self.lines.items():
            successors = self._successors(line)
            if line.statement.kind == "next":
                heads = (self.lines[opener.line].following for opener in self.closes[number])
                entries.update(head for head in heads if head in self.lines)
            if line.treatment is Treatment.LEAVE:
                entries.update(successors)
            entries.update(target for target in successors if target <= number)
            reached.update(successors)
        # A NEXT or a RETURN outside the region comes back to the line after its opener.
        closed = {opener for openers in self.closes.values() for opener in openers}
        for opener in self.openers:
            line = self.lines[opener.line]
            calls_out = not self.lines.keys() >= set(line.statement.targets)
            if (calls_out or opener not in closed) and line.following in self.lines:
                entries.add(line.following)
        return sorted(entries | (self.lines.keys() - reached))

    def matches_program(self) -> bool:
        """Whether the program still has these lines, whatever else has changed in it."""
        program = self._state.program
        if self.uses_data and self.data.lines != data_lines(program):
            return False
        return all(
            _same(program.lines.get(number), line.statement)
            and program.first_from(number + 1) == line.following
            and (
                line.treatment is Treatment.LEAVE
                or all(target in program.lines for target in line.statement.targets)
            )
            for number, line in self.lines.items()
        )

    def matches_functions(self) -> bool:
        """Whether each function that is called is undefined, or has a definition that is known."""
        in_force = self._state.definitions()
        return all(
            name not in in_force or in_force[name][0] in known
            for name, known in self.definitions.items()
        )


def _same(a: Statement | None, b: Statement) -> bool:
    return a is b or a == b


def _closed_by(line: Line) -> str | None:
    if line.statement.kind == "next":
        return name_of(line.statement.operands[0])
    return GOSUB if line.statement.kind == "return" else None
