"""Estimates of time, all in one unit: an operation of the plain path, which takes about 50 ns.

They are counts and not clock readings, so that a program compiles the same lines in every run.
`benchmarks/statements.py` shows whether they are still near enough.
"""

from collections.abc import Iterable

from ...language.nodes import (
    RELATIONS,
    Element,
    Expression,
    Function,
    Operation,
    Statement,
    Variable,
    name_of,
)
from ...language.statements import STATEMENTS, Takes
from ...runtime.small_arrays import LARGEST_ORDER, MOST_CELLS, MOST_PRODUCTS, SMALL
from ...runtime.state import State
from ...runtime.variables import Cells, Variables

# Compiling: importing llvmlite, then each region, and each of its lines.
IMPORT, REGION, LINE = 1_000_000, 170_000, 24_000
# Each different operation on whole arrays adds this, for the routines that it calls.
ARRAY_OPERATION = 200_000
# LLVM's optimisers take time as the square of a region's size, so a region of more lines than this
# goes without them. It compiles four times as fast, and runs a third as fast.
MOST_OPTIMISED, UNOPTIMISED_SHARE = 200, 0.25
# So many native operations lose one of the plain path's by going without the optimisers.
UNOPTIMISED_OPERATIONS = 100

# Crossing between native code and Python, before any variables are copied: into a region and out
# again, out to a statement's plain code and back, and out to its handler and back.
ENTRY, CALL, HANDLER = 120, 16, 10
# Copying one variable across, and passing on changes of shape, settings, functions or strokes.
NUMBER, ARRAY, STRING, DIRTY = 2, 5, 16, 60
# Copying anything else across, such as the state of RND, and copying in the window and the beam.
TRANSFER, PEN = 4, 25
# How many characters can be copied or compared in the time of one operation.
CHARACTERS = 256

# What the plain path spends on these, beyond the nodes of their expressions.
WHOLE_ARRAY, STROKE = 70, 20
_BY_ARRAY_OPERATION = {"let": 12, "dim": 0, "SUM": 45, "INV": 300, "DET": 300, "SOL": 300}
# These call the C library.
TRANSCENDENTAL = frozenset("^ EXP LOG LGT SIN COS TAN ATN ASN ACS".split())
# The plain path applies these to an array one element at a time, as it does READ, at these costs.
_PER_ELEMENT_FUNCTIONS = TRANSCENDENTAL | {"SQR", "RND"}
_ELEMENT_FUNCTION, _ELEMENT_READ = 4, 20
# How many characters it can fold to one case in an operation, and how far POS is taken to search.
_FOLDED_CHARACTERS, _LONGEST_SEARCH = 32, 8192
# In MAT, these are native only up to `SMALL` elements.
_MAT_SMALL_ONLY = TRANSCENDENTAL | frozenset("SUM AVG LOW TOP DOT SRT ORD RNK".split())
_BY_KIND = {"dim": 35, "read": 35, "let_string": 2, "set": 10, "for": 8, "delete_variables": 10}
_BY_FUNCTION = {"STR": 12, "VAL": 15, "POS": 15}


def copying(numbers: int, arrays: int, strings: int) -> int:
    """The cost of copying so many variables across."""
    return NUMBER * numbers + ARRAY * arrays + STRING * strings


def scalar_work(statement: Statement, nodes: Iterable[Expression]) -> int:
    """What the plain path spends on a statement with these nodes, if it meets no whole array."""
    if STATEMENTS[statement.kind].takes is Takes.NOTHING:
        return 2
    calls = (_BY_FUNCTION.get(node.name, 1) if type(node) is Function else 1 for node in nodes)
    return 2 + _BY_KIND.get(statement.kind, 0) + sum(calls)


def array_operations(statement: Statement, variables: Variables) -> list[str]:
    """The operations on whole arrays that a statement would do, as the variables now stand."""
    kind, nodes = statement.kind, list(statement.nodes())
    operations = [node.name for node in nodes if isinstance(node, Operation | Function)]
    if kind in ("mat_let", "mat_read", "let_matrix"):
        return [*operations, kind]
    if kind == "delete_variables" or not _arrays_named(statement, variables):
        return []
    fills = kind == "let" and name_of(statement.operands[0]) in variables.arrays
    return [*operations[:1], kind] if fills or "SUM" not in operations else ["SUM"]


def _arrays_named(statement: Statement, variables: Variables) -> list[Cells]:
    """The arrays that a statement takes whole."""
    kinds = Variable | Element if statement.kind == "dim" else Variable
    names = (node.name for node in statement.nodes() if isinstance(node, kinds))
    return [variables.arrays[name].cells for name in names if name in variables.arrays]


def native_saving(statement: Statement, state: State) -> int:
    """What a statement would save each time that it ran as native code."""
    kind, operations = statement.kind, array_operations(statement, state.variables)
    sizes = [cells.size for cells in _arrays_named(statement, state.variables)]
    saving = scalar_work(statement, statement.nodes()) + _string_saving(statement, state)
    saving += sum(_BY_ARRAY_OPERATION.get(name, WHOLE_ARRAY) for name in operations)
    if kind == "let" and not _PER_ELEMENT_FUNCTIONS.isdisjoint(operations):
        saving += _ELEMENT_FUNCTION * max(sizes)
    elif kind in ("read", "mat_read") and not statement.address:
        saving += _ELEMENT_READ * sum(sizes)
    elif kind in ("move", "draw", "rmove", "rdraw") and not statement.address:
        saving += STROKE * min(sizes, default=1)
    return saving


def _string_saving(statement: Statement, state: State) -> int:
    """The part of the saving that depends on how long the strings now are."""

    def length(node: Expression) -> int:
        return len(state.variables.strings.get(node.name, "")) if isinstance(node, Variable) else 0

    # Python shares a string where native code copies it.
    saving = -(length(statement.operands[1]) // CHARACTERS) if statement.kind == "let_string" else 0
    # To ignore case, Python makes folded copies. Native code folds only where strings differ.
    for node in statement.nodes() if state.modes.ignore_case else ():
        if isinstance(node, Operation) and node.name in RELATIONS:
            saving += sum(map(length, node.operands)) // _FOLDED_CHARACTERS
        elif isinstance(node, Function) and node.name == "POS":
            saving += min(length(node.operands[0]), _LONGEST_SEARCH) // _FOLDED_CHARACTERS
    return saving


def is_too_large(statement: Statement, variables: Variables) -> bool:
    """Whether a statement names an array that native code may leave to NumPy."""
    operations = set(array_operations(statement, variables))
    arrays = _arrays_named(statement, variables)
    if "MPY" in operations and len(arrays) == 3:
        _, left, right = arrays
        return len(left) * right.size > MOST_PRODUCTS
    # The target is one of the arrays, so with more than two, `*` may be a matrix product.
    has_sums = operations & _MAT_SMALL_ONLY or ("*" in operations and len(arrays) > 2)
    if operations & {"INV", "DET", "SOL"}:
        most = LARGEST_ORDER * (LARGEST_ORDER + 1)
    else:
        most = SMALL if statement.kind == "mat_let" and has_sums else MOST_CELLS
    return any(cells.size > most for cells in arrays)
