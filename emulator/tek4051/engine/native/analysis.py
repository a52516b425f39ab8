"""How native code treats each statement, and what the statement depends on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from enum import Enum, auto
from typing import NamedTuple

from ...language.nodes import (
    RELATIONS,
    Element,
    Expression,
    Function,
    Number,
    Operation,
    Statement,
    Text,
    Variable,
    is_string,
    name_of,
    walk,
)
from ...language.statements import STATEMENTS, Takes
from ...runtime.arithmetic import FULL_TURNS
from ...runtime.state import State
from . import costs

# The DEF statements that each function may stand for.
Definitions = Mapping[str, Sequence[Statement]]


class Treatment(Enum):
    """How a line is obeyed when native code comes to it."""

    NATIVE = auto()
    # Native code works out the operands, and the statement's handler is called with them.
    HANDLER = auto()
    # The plain code is called, with only the variables that the statement names.
    CALL = auto()
    # Native code ends here: the statement may touch the program, the stack or any variable.
    LEAVE = auto()


STROKES = frozenset("move draw rmove rdraw".split())
PLOTTING = STROKES | frozenset(
    "axis window viewport scale rotate page home charsize font dash brightness ropen rappend "
    "rclose rreplace rdelete rinit visibility stpoint blink fix cursor".split()
)
# These change no variable, and read only those that they name.
READERS = PLOTTING | frozenset(
    "if goto_of print print_using mat_print write find restore on off copy".split()
)
# These may change the settings, and the variables that they name.
WRITERS = frozenset(
    "let let_string let_matrix mat_let dim delete_variables read mat_read input mat_input gin "
    "fuzz".split()
)
_CONTROL = frozenset("goto goto_of gosub gosub_of return for next if".split())
# Under `--memory` these must know how much is free, which only the plain path counts.
_ALLOCATING = frozenset("dim delete_variables mat_let mat_read".split())

# The operators and functions of numbers that have a native form, by their counts of operands.
_OPERATORS = {
    1: frozenset("+ - NOT ABS INT SGN SQR EXP LOG LGT SIN COS TAN ATN ASN ACS".split()),
    2: frozenset("+ - * / ^ MIN MAX AND OR".split()) | RELATIONS,
}
# What each takes: $ for a string and # for a number.
_ON_STRINGS = {"LEN": "$", "ASC": "$", "VAL": "$", "POS": "$$#"} | dict.fromkeys(RELATIONS, "$$")
_MAKING_STRINGS = {"&": "$$", "CHR": "#", "STR": "#", "SEG": "$##", "REP": "$##"}
# The MAT kernels that have a native form, and the counts of arguments that it takes.
KERNELS: dict[str, Sequence[int]] = {
    **dict.fromkeys(["PI"], (0,)),
    **dict.fromkeys("ZER CON IDN".split(), (0, 1, 2)),
    **dict.fromkeys("SEQ NRO NCO TRN DIA CUM SRT ORD RNK INV DET TRC".split(), (1,)),
    **dict.fromkeys("SUM AVG LOW TOP".split(), (1, 2)),
    **dict.fromkeys("MUL DOT ROW COL SEL SOL".split(), (2,)),
    **dict.fromkeys(["SHP"], (2, 3)),
    **dict.fromkeys("JOI STK".split(), range(2, 100)),
}
# Functions that call each other twice over could otherwise be written out without end.
_MOST_NODES = 300


class Line(NamedTuple):
    """A line of the program, and what has been found out about it."""

    number: int
    statement: Statement
    treatment: Treatment
    following: int | None
    # What the plain path spends on it, apart from whole arrays.
    work: int
    # The variables and the functions that it names, through its DEF FNs too.
    variables: frozenset[str]
    functions: frozenset[str]


class _CannotInline(Exception):
    """A function is undefined, calls itself, or is too long to write out."""


def definitions_for(state: State, lines: Iterable[int]) -> Definitions:
    """The definitions in force, and those that these lines would put in their place."""
    statements = [definition for definition, _ in state.definitions().values()]
    statements += (state.program.lines[line] for line in sorted(lines))
    found: dict[str, list[Statement]] = {}
    for definition in dict.fromkeys(each for each in statements if each.kind == "define"):
        found.setdefault(definition.words[1], []).append(definition)
    return found


def analyse(state: State, number: int, definitions: Definitions) -> Line:
    """Decide how native code would treat a line."""
    statement = state.program.lines[number]
    nodes: list[Expression] = []
    if STATEMENTS[statement.kind].takes is Takes.NOTHING or statement.kind == "define":
        treatment = Treatment.NATIVE
    else:
        try:
            nodes = _inlined_nodes(statement, definitions)
            treatment = _treatment(state, statement, nodes, definitions)
        except _CannotInline:
            treatment = Treatment.LEAVE
    if treatment is Treatment.LEAVE:
        nodes = []
    return Line(
        number,
        statement,
        treatment,
        state.program.first_from(number + 1),
        costs.scalar_work(statement, nodes),
        frozenset(node.name for node in nodes if isinstance(node, Variable | Element)),
        frozenset(node.name for node in nodes if isinstance(node, Function)),
    )


def _inlined_nodes(statement: Statement, definitions: Definitions) -> list[Expression]:
    """The nodes of a statement, and of every definition of the functions that it calls."""

    def through(nodes: Iterable[Expression], inside: Set[str]) -> Iterator[Expression]:
        for node in nodes:
            yield node
            if isinstance(node, Function) and node.name.startswith("FN"):
                if node.name in inside or node.name not in definitions:
                    raise _CannotInline
                for definition in definitions[node.name]:
                    yield from through(walk(definition.operands[1]), inside | {node.name})

    found, most = [], _MOST_NODES + sum(1 for _ in statement.nodes())
    for node in through(statement.nodes(), frozenset()):
        found.append(node)
        if len(found) > most:
            raise _CannotInline
    return found


def _treatment(
    state: State, statement: Statement, nodes: list[Expression], definitions: Definitions
) -> Treatment:
    kind = statement.kind
    if any(target not in state.program.lines for target in statement.targets):
        return Treatment.LEAVE
    called = {node.name for node in nodes if isinstance(node, Function)}
    bodies = (each.operands[1] for name in called for each in definitions.get(name, ()))
    texts = (node.value for node in nodes if isinstance(node, Text))
    if all(map(_is_number, bodies)) and all(max(text, default="") <= "\xff" for text in texts):
        if not statement.address and _has_native_form(state, statement):
            return Treatment.NATIVE
        # A bad address stops the statement before its operands have drawn on RND.
        draws_early = statement.address is not None and "RND" in called
        if kind in PLOTTING and not draws_early and _takes_only_numbers(state, statement):
            return Treatment.HANDLER
    return Treatment.CALL if kind in READERS or kind in WRITERS else Treatment.LEAVE


def _takes_only_numbers(state: State, statement: Statement) -> bool:
    operands = (statement.address.operands if statement.address else ()) + statement.operands
    names = {node.name for node in operands if isinstance(node, Variable)}
    return all(map(_is_number, operands)) and names.isdisjoint(state.variables.arrays)


def _has_native_form(state: State, statement: Statement) -> bool:
    kind, operands = statement.kind, statement.operands
    if kind in _ALLOCATING and state.memory_is_limited:
        return False
    match kind:
        case "let_string":
            return is_string(operands[1]) or _has_signature(operands[1], _MAKING_STRINGS)
        case "let_matrix":
            target, source = operands
            assert isinstance(source, Operation | Function)
            return source.name != "MPY" or name_of(target) not in map(name_of, source.operands)
        case "mat_let":
            return all(map(_is_array_expression, operands))
        case "read" | "mat_read":
            return all(is_string(target) or _is_number(target) for target in operands)
        case "restore":
            return all(state.program.lines[line].kind == "data" for line in statement.targets)
        case "dim":
            return all(map(_is_number, operands)) and _sizes_are_independent(operands)
        case "set":
            return statement.words[1] in (*FULL_TURNS, "CASE", "NOCASE")
        case "delete_variables":
            return True
    is_simple = kind in _CONTROL or kind in STROKES or kind in ("let", "fuzz")
    return is_simple and all(map(_is_number, operands))


def _sizes_are_independent(arrays: Sequence[Expression]) -> bool:
    """Native code works out every size of a DIM first, so none may depend on an earlier part."""
    names = [name_of(array) for array in arrays]
    later = [node for array in arrays[1:] for node in list(walk(array))[1:]]
    return len(set(names)) == len(names) and not any(
        node.name in names or node.name.startswith("FN")
        for node in later
        if not isinstance(node, Number | Text)
    )


def is_elementwise(node: Expression) -> bool:
    """Whether this operation of a stock statement also works on whole arrays."""
    if not isinstance(node, Operation | Function) or any(map(is_string, node.operands)):
        return False
    return node.name == "RND" or node.name in _OPERATORS.get(len(node.operands), ())


def _is_number(node: Expression) -> bool:
    """Whether this is one number that native code can work out."""
    if isinstance(node, Number | Text | Variable):
        return not is_string(node)
    if isinstance(node, Element) or node.name.startswith("FN") or is_elementwise(node):
        return all(map(_is_number, node.operands))
    if node.name == "SUM":
        return isinstance(node.operands[0], Variable)
    return node.name in ("PI", "DET") or _has_signature(node, _ON_STRINGS)


def _is_array_expression(node: Expression) -> bool:
    """Whether this is a MAT expression that native code can work out."""
    if not isinstance(node, Operation | Function):
        return _is_number(node)
    count = len(node.operands)
    is_known = node.name in _OPERATORS.get(count, ()) or count in KERNELS.get(node.name, ())
    return is_known and all(map(_is_array_expression, node.operands))


def _has_signature(node: Expression, signatures: dict[str, str]) -> bool:
    if not isinstance(node, Operation | Function) or node.name not in signatures:
        return False
    given = ("$" if is_string(x) else "#" if _is_number(x) else "?" for x in node.operands)
    return "".join(given) == signatures[node.name]


def assigned(statement: Statement) -> list[str]:
    """The variables that a native statement may give one number or a string."""
    targets: Sequence[Expression] = ()
    if statement.kind in ("read", "delete_variables"):
        targets = statement.operands
    elif statement.kind in ("let", "let_string", "mat_let", "for", "next"):
        targets = statement.operands[:1]
    return [target.name for target in targets if isinstance(target, Variable)]


def made_arrays(statement: Statement) -> list[str]:
    """The names that a statement may turn into arrays."""
    targets: Sequence[Expression] = ()
    if statement.kind in ("dim", "mat_read", "mat_input"):
        targets = statement.operands
    elif statement.kind == "mat_let":
        targets = statement.operands[:1]
    return [name for name in map(name_of, targets) if name[-1] != "$"]
