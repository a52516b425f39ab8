"""The code of each line that has been reached, and how often it runs."""

from ..language.nodes import Statement
from ..runtime.state import State
from .plain.lines import Code, LineCompiler


class Link:
    """`code` is `plain`, unless native code starts at this line."""

    __slots__ = ("code", "line", "plain", "runs", "statement")

    def __init__(self, line: int, statement: Statement, plain: Code) -> None:
        self.line = line
        self.statement = statement
        self.code = self.plain = plain
        self.runs = 0


class Links:
    """The link of each line that has been reached."""

    def __init__(self, state: State, compiler: LineCompiler) -> None:
        self._state = state
        self._program = state.program
        self._compiler = compiler
        self._by_line: dict[int, Link] = {}
        # By the number that was jumped to, which need not be a line's own.
        self.by_position: dict[int, Link] = {}
        self.version = state.program.version

    def __len__(self) -> int:
        return len(self._by_line)

    def refresh(self) -> None:
        """Drop the links of lines that have changed."""
        lines = self._program.lines
        self._by_line = {
            line: link for line, link in self._by_line.items() if lines.get(line) is link.statement
        }
        self.by_position.clear()
        # A function goes with its line at once, whichever path would next have looked for it.
        self._state.definitions()
        self.version = self._program.version

    def of(self, line: int) -> Link:
        """The link of a line. Its plain code is compiled when this is first asked."""
        link, statement = self._by_line.get(line), self._program.lines[line]
        if link is None or link.statement is not statement:
            link = self._by_line[line] = Link(line, statement, self._compiler.code(statement))
        return link

    def first_from(self, position: int) -> Link | None:
        """The link of the first line at or after a number, if there is one."""
        line = self._program.first_from(position)
        if line is None:
            return None
        link = self.by_position[position] = self.of(line)
        return link

    def take_counts(self) -> dict[int, int]:
        """How often each line of the program has run since this was last asked."""
        if self.version != self._program.version:
            self.refresh()
        ran = {line: link.runs for line, link in self._by_line.items() if link.runs}
        for line in ran:
            self._by_line[line].runs = 0
        return ran

    def restore(self) -> None:
        """Put every line back on the plain path."""
        for link in self._by_line.values():
            link.code = link.plain
