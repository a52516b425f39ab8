"""How long the real machine takes over a statement.

The weights are fitted to the three benchmark listings on the ROM emulator.
"""

from functools import lru_cache

from .language.nodes import Element, Function, Number, Operation, Statement, Text

_PER_STATEMENT = {"rem": 0.0006, "data": 0.0006, "image": 0.0006, "next": 0.0036, "for": 0.006}
_PER_STATEMENT |= dict.fromkeys(("move", "draw", "rmove", "rdraw"), 0.022)
_OTHER_STATEMENT, _PER_OPERAND, _PER_SUBSCRIPT = 0.0012, 0.0004, 0.0022
_PER_OPERATION = {"*": 0.0042, "/": 0.007, "^": 0.12, "SQR": 0.035, "RND": 0.006}
_PER_OPERATION |= dict.fromkeys(("SIN COS TAN ATN ASN ACS EXP LOG LGT").split(), 0.1)
_OTHER_OPERATION = 0.0012


@lru_cache(maxsize=1 << 14)
def seconds_for(statement: Statement) -> float:
    seconds = _PER_STATEMENT.get(statement.kind, _OTHER_STATEMENT)
    if statement.kind == "data":
        return seconds
    for node in statement.nodes():
        if isinstance(node, Operation | Function):
            seconds += _PER_OPERATION.get(node.name, _OTHER_OPERATION)
        elif isinstance(node, Element):
            seconds += _PER_SUBSCRIPT * len(node.operands)
        elif not isinstance(node, Number | Text):
            seconds += _PER_OPERAND
    return seconds
