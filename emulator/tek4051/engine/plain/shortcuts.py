"""The commonest operations, with the usual case written out to spare a call or two.

Any other case goes to the runtime, which defines them all.
"""

from math import floor, nan

from ...language.numbers import LARGEST
from ...runtime.arithmetic import Arithmetic
from ...runtime.state import State
from ...runtime.variables import Variables
from .closures import Fetch, call_on

_LEAST = -LARGEST


def operation(arithmetic: Arithmetic, name: str, left: Fetch, right: Fetch, last: bool) -> Fetch:
    """A sum, difference, product or quotient. The `last` of a chain is held to the range."""
    exact = arithmetic.binary[name]

    def unusual(a: float, b: float) -> float:
        return arithmetic.clamp(exact(a, b)) if last else exact(a, b)

    def add() -> float:
        a, b = left(), right()
        result: float = a + b
        return result if _LEAST <= result <= LARGEST else unusual(a, b)

    def subtract() -> float:
        a, b = left(), right()
        result: float = a - b
        return result if _LEAST <= result <= LARGEST else unusual(a, b)

    def multiply() -> float:
        a, b = left(), right()
        result: float = a * b
        return result if _LEAST <= result <= LARGEST else unusual(a, b)

    def divide() -> float:
        a, b = left(), right()
        result: float = a / b if b else 2 * LARGEST
        return result if _LEAST <= result <= LARGEST else unusual(a, b)

    return add if name == "+" else subtract if name == "-" else multiply if name == "*" else divide


# What each relation gives for a first operand that is less, equal and greater.
_OUTCOMES = {
    "=": (0.0, 1.0, 0.0),
    "<>": (1.0, 0.0, 1.0),
    "<": (1.0, 0.0, 0.0),
    ">": (0.0, 0.0, 1.0),
    "<=": (1.0, 1.0, 0.0),
    "=>": (0.0, 1.0, 1.0),
}


def relation(arithmetic: Arithmetic, name: str, left: Fetch, right: Fetch) -> Fetch:
    """A comparison, which looks at FUZZ only when the two numbers are close."""
    exact, modes = arithmetic.binary[name], arithmetic.modes
    less, equal, greater = _OUTCOMES[name]

    def compare() -> float:
        a, b = left(), right()
        if a == b:
            return equal
        # Numbers that FUZZ takes for equal are never so far apart as this.
        margin = (b if b > 0.0 else -b) * 2.0 * modes.tolerance + modes.near_zero
        return less if b - a > margin else greater if a - b > margin else exact(a, b)

    return compare


def element(variables: Variables, name: str, row: Fetch, column: Fetch | None = None) -> Fetch:
    """Reading an element of a list, or of a matrix if there is a `column`."""
    arrays, exact = variables.arrays, variables.element

    def of_list() -> float:
        i, array = row(), arrays.get(name)
        if array and 0.5 <= i < array.list_end:
            value: float = array.view[floor(i - 0.5)]
            if value == value:
                return value
        return exact(name, i)

    def of_matrix() -> float:
        assert column
        i, j, array = row(), column(), arrays.get(name)
        if array and 0.5 <= i < array.row_end and 0.5 <= j < array.column_end:
            value: float = array.view[floor(i - 0.5), floor(j - 0.5)]
            if value == value:
                return value
        return exact(name, i, j)

    return of_matrix if column else of_list


def set_element(variables: Variables, name: str, value: Fetch, *subscripts: Fetch) -> Fetch:
    """Assigning to an element. As in the firmware, the value is worked out first."""
    if len(subscripts) > 1:
        return call_on(name, variables.set_element, value, *subscripts)
    arrays, row = variables.arrays, subscripts[0]

    def in_list() -> None:
        number, i, array = value(), row(), arrays.get(name)
        if array and 0.5 <= i < array.list_end:
            array.view[floor(i - 0.5)] = number
        else:
            variables.set_element(name, number, i)

    return in_list


def next_round(state: State, name: str, exact: Fetch) -> Fetch:
    """A NEXT whose loop is the latest thing opened, and has not reached its limit."""
    frames, numbers = state.stack.frames, state.variables.numbers

    def count() -> object:
        if frames:
            kind, line, limit, step = frames[-1]
            if kind == name:
                value = numbers.get(name, nan) + step
                if value >= limit if step < 0.0 else value <= limit:
                    numbers[name] = value
                    return line + 1
        return exact()

    return count
