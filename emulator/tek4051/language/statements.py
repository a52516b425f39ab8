"""The table of statements: a row for each kind that the grammar names."""

from enum import Enum, auto
from typing import NamedTuple


class Takes(Enum):
    """What a statement's handler is given. Line numbers always come as they are written."""

    NOTHING = auto()  # The statement is never obeyed.
    NUMBERS = auto()  # One number for each operand.
    VALUES = auto()  # A number, a string or a whole array for each.
    PLACES = auto()  # Somewhere to put values.
    MAT_PLACES = auto()
    ARGUMENTS = auto()  # Values that may also be places, as a ROM pack takes them.
    ITEMS = auto()  # Values, each with the separator after it.
    IMAGE_AND_ITEMS = auto()
    MAT_ITEMS = auto()
    SYNTAX = auto()  # The statement itself, with nothing worked out.
    OWN_CODE = auto()  # The compilers write it out themselves.


class Row(NamedTuple):
    """How one kind of statement is compiled, and what time it takes."""

    takes: Takes = Takes.NUMBERS
    # Whether the handler is first given the `@device,secondary:` address, or None.
    addressed: bool = False
    # The real 4051's time, less that of the operands.
    milliseconds: float = 1.4
    # The error for an operand that is a variable never set or a whole array, if it is the same.
    error_for_unset: int | None = None


_ON_DEVICE = Row(addressed=True)
_BEAM = Row(Takes.VALUES, addressed=True, milliseconds=27)
# Tektronix's motor demonstration sets 120 objects blinking in turn, and closes its cycle at this.
_ON_OBJECT = Row(milliseconds=18)

STATEMENTS = {
    "rem": Row(Takes.NOTHING, milliseconds=0.3),
    "image": Row(Takes.NOTHING, milliseconds=0.3),
    "data": Row(Takes.NOTHING, milliseconds=0.3),
    "let": Row(Takes.OWN_CODE),
    "let_string": Row(Takes.OWN_CODE),
    "let_matrix": Row(Takes.OWN_CODE),
    "dim": Row(Takes.OWN_CODE),
    "delete_variables": Row(Takes.SYNTAX),
    "define": Row(Takes.OWN_CODE),
    "restore": Row(),
    "set": Row(Takes.SYNTAX),
    "fuzz": Row(error_for_unset=27),
    "init": Row(),
    "call": Row(Takes.ARGUMENTS),
    # Control
    "goto": Row(),
    "goto_of": Row(error_for_unset=19),
    "gosub": Row(milliseconds=0.7),
    "gosub_of": Row(error_for_unset=19),
    "return": Row(milliseconds=0.7),
    "if": Row(Takes.OWN_CODE, milliseconds=3.2),
    "for": Row(Takes.OWN_CODE, milliseconds=8),
    "next": Row(Takes.OWN_CODE, milliseconds=4.6),
    "on": Row(Takes.SYNTAX),
    "off": Row(Takes.SYNTAX),
    "run": Row(),
    "stop": Row(),
    "end": Row(),
    "wait": Row(),
    # The program itself
    "list": _ON_DEVICE,
    "delete_lines": Row(),
    "delete_all": Row(),
    "renumber": Row(error_for_unset=17),
    "save": _ON_DEVICE,
    "old": _ON_DEVICE,
    "append": _ON_DEVICE,
    "secret": _ON_DEVICE,
    # Input and output
    "print": Row(Takes.ITEMS, addressed=True, milliseconds=6),
    "print_using": Row(Takes.IMAGE_AND_ITEMS, addressed=True),
    "input": Row(Takes.PLACES, addressed=True),
    "read": Row(Takes.PLACES, addressed=True),
    "write": Row(Takes.VALUES, addressed=True),
    "find": _ON_DEVICE,
    "mark": _ON_DEVICE,
    "kill": _ON_DEVICE,
    "close": _ON_DEVICE,
    "tlist": _ON_DEVICE,
    # Graphics
    "move": _BEAM,
    "draw": _BEAM,
    "rmove": _BEAM,
    "rdraw": _BEAM,
    "axis": _ON_DEVICE,
    "gin": Row(Takes.PLACES, addressed=True),
    "pointer": Row(Takes.PLACES),
    "window": Row(error_for_unset=27),
    "viewport": Row(error_for_unset=27),
    "scale": Row(error_for_unset=27),
    "rotate": Row(error_for_unset=36),
    "page": _ON_DEVICE,
    "home": _ON_DEVICE,
    "copy": Row(),
    # The 4054 and its Option 30
    **dict.fromkeys(("charsize", "font", "dash", "brightness"), Row()),
    **dict.fromkeys(("ropen", "rappend", "rclose", "rreplace", "rdelete", "rinit"), _ON_OBJECT),
    **dict.fromkeys(("visibility", "stpoint", "blink", "fix", "cursor"), _ON_OBJECT),
    # The bare interface bus
    "wbyte": Row(Takes.ARGUMENTS),
    "rbyte": Row(Takes.PLACES),
    "poll": Row(Takes.ARGUMENTS),
    # The 4907 disk unit
    "open": Row(Takes.ARGUMENTS),
    "directory": _ON_DEVICE,
    **dict.fromkeys(("create", "assign", "unit", "copy_file", "kill_file"), Row()),
    **dict.fromkeys(("old_file", "save_file", "append_file"), Row()),
    # The MAT extension
    "mat_let": Row(Takes.OWN_CODE),
    "mat_read": Row(Takes.MAT_PLACES, addressed=True),
    "mat_input": Row(Takes.MAT_PLACES, addressed=True),
    "mat_print": Row(Takes.MAT_ITEMS, addressed=True),
}
