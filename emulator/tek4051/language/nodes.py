"""The syntax tree. Nodes are immutable and hashable, so compiled code is cached by statement."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

LAST_LINE = 65535
RELATIONS = frozenset({"=", "<>", "<", ">", "<=", "=>"})


@dataclass(frozen=True)
class Number:
    """A numeric literal."""

    value: float


@dataclass(frozen=True)
class Text:
    """A string literal."""

    value: str


@dataclass(frozen=True)
class Variable:
    """A number, a string or a whole array, by name."""

    name: str


@dataclass(frozen=True)
class Element:
    """One element of an array. The operands are its subscripts."""

    name: str
    operands: tuple[Expression, ...]


@dataclass(frozen=True)
class Operation:
    """An operator, with one operand or two."""

    name: str
    operands: tuple[Expression, ...]


@dataclass(frozen=True)
class Negation(Operation):
    """The 4054's `NOT(...)`, which binds as tightly as a function."""


@dataclass(frozen=True)
class Function:
    """A call of a built-in function, or of one defined by DEF."""

    name: str
    operands: tuple[Expression, ...]


Expression = Number | Text | Variable | Element | Operation | Function


@dataclass(frozen=True)
class LineNumber:
    """A line that a statement refers to, which RENUMBER must change."""

    value: int


@dataclass(frozen=True)
class Address:
    """`@device,secondary:`. The sign `%` picks the alternate delimiters and `#` a disk file."""

    sign: str
    operands: tuple[Expression, ...]


# A plain string is a keyword in full, a punctuation mark, or the text of a REM or IMAGE.
Part = Expression | LineNumber | Address | str


@dataclass(frozen=True)
class Statement:
    """One statement: the name of its grammar rule, and its parts in written order."""

    kind: str
    parts: tuple[Part, ...]

    @cached_property
    def operands(self) -> tuple[Expression, ...]:
        """The statement's expressions, in order."""
        return tuple(p for p in self.parts if not isinstance(p, str | LineNumber | Address))

    @cached_property
    def targets(self) -> tuple[int, ...]:
        """The line numbers that it refers to."""
        return tuple(p.value for p in self.parts if isinstance(p, LineNumber))

    @cached_property
    def words(self) -> tuple[str, ...]:
        """Its keywords, separators and plain text."""
        return tuple(p for p in self.parts if isinstance(p, str))

    @cached_property
    def address(self) -> Address | None:
        """Its I/O address, if it has one."""
        return next((p for p in self.parts if isinstance(p, Address)), None)

    def retargeted(self, moves: Mapping[int, int]) -> Statement:
        """This statement with the line numbers it mentions moved."""
        if not any(target in moves for target in self.targets):
            return self
        parts = (
            LineNumber(moves.get(p.value, p.value)) if isinstance(p, LineNumber) else p
            for p in self.parts
        )
        return replace(self, parts=tuple(parts))

    def nodes(self) -> Iterator[Expression]:
        """Every expression node in the statement, its address included."""
        for operand in (self.address.operands if self.address else ()) + self.operands:
            yield from walk(operand)


def walk(node: Expression) -> Iterator[Expression]:
    """An expression and all the expressions within it."""
    yield node
    for operand in getattr(node, "operands", ()):
        yield from walk(operand)


def is_string(node: Expression) -> bool:
    """Whether an expression is a string literal or a string variable."""
    return isinstance(node, Text) or (isinstance(node, Variable) and node.name[-1] == "$")


def name_of(node: Expression) -> str:
    """The name of a node that the grammar guarantees to be a variable or an element."""
    assert isinstance(node, Variable | Element)
    return node.name
