"""How long the real 4051 takes over a statement.

The weights, in milliseconds, are fitted to single statements timed on the ROM emulator.
"""

from functools import lru_cache

from ..language.nodes import Element, Function, Operation, Statement, Variable
from ..language.statements import STATEMENTS

_PER_OPERATION = {"*": 5.2, "/": 9, "^": 108, "SQR": 31, "RND": 8, "EXP": 38}
_PER_OPERATION |= {"SIN": 47, "COS": 47, "TAN": 100, "LOG": 65, "LGT": 70}
_PER_OPERATION |= dict.fromkeys(("ATN", "ASN", "ACS"), 90)
_OTHER_OPERATION, _PER_VARIABLE, _PER_SUBSCRIPT = 1.4, 0.5, 3.4


@lru_cache(maxsize=1 << 14)
def seconds_for(statement: Statement) -> float:
    """The real machine's time for one run of a statement."""
    milliseconds = STATEMENTS[statement.kind].milliseconds
    for node in statement.nodes():
        if isinstance(node, Operation | Function):
            milliseconds += _PER_OPERATION.get(node.name, _OTHER_OPERATION)
        elif isinstance(node, Element):
            milliseconds += _PER_SUBSCRIPT * len(node.operands)
        elif isinstance(node, Variable):
            milliseconds += _PER_VARIABLE
    return milliseconds / 1000
