"""Stock and MAT expressions as calls on the runtime."""

from collections.abc import Callable, Mapping
from functools import partial

from ...language.nodes import (
    RELATIONS,
    Element,
    Expression,
    Function,
    Number,
    Operation,
    Text,
    Variable,
    is_string,
    walk,
)
from ...runtime import strings
from ...runtime.errors import UNSET, BasicError
from ...runtime.state import State
from ...runtime.variables import Variables
from . import shortcuts
from .closures import Fetch, call, call_on, constant

# A chain of these may pass the largest number on the way to its result.
_CHAINED = frozenset("+-*/")
# With no sizes given, these take the shape of the array that they are assigned to.
_FILLS = frozenset({"ZER", "CON", "IDN", "RND", "NRM"})


def _element_or(error: int, variables: Variables, name: str, *subscripts: float) -> float:
    try:
        return variables.element(name, *subscripts)
    except BasicError as fault:
        raise BasicError(error if fault.number == UNSET else fault.number, fault.cause) from None


def _has_element(node: Expression) -> bool:
    return any(isinstance(part, Element) for part in walk(node))


def _unset_after(left: Fetch, right: Fetch) -> Fetch:
    """The firmware finds that an operand is unset only when the operator comes to take it."""

    def fetch() -> object:
        try:
            return left()
        except BasicError as fault:
            if fault.number == UNSET:
                try:
                    right()
                except BasicError as outranking:
                    if outranking.number != UNSET:
                        raise outranking from None
            raise

    return fetch


class Expressions:
    """`parameter` names the argument of the DEF FN being compiled, if any."""

    def __init__(
        self,
        state: State,
        functions: Mapping[str, Callable[..., float]],
        parameter: str | None = None,
    ) -> None:
        self._state = state
        self._functions = functions
        self._parameter = parameter
        # One place is enough, for a function that comes to call itself can never return.
        self._argument = [0.0]

    def function(self, body: Expression) -> Callable[[float], float]:
        """The body of a DEF FN, as a function of its parameter."""
        argument, result = self._argument, self.scalar(body)

        def apply(value: float) -> float:
            argument[0] = value
            found: float = result()
            return found

        return apply

    def scalar(self, node: Expression) -> Fetch:
        """One number within the machine's range, or one string."""
        if isinstance(node, Operation) and node.name in _CHAINED:
            return self._arithmetic(node, last=True)
        return self._term(node)

    def value(self, node: Expression) -> Fetch:
        """The same, except that a name standing alone may be a whole array."""
        if isinstance(node, Variable) and not is_string(node) and node.name != self._parameter:
            return partial(self._state.variables.value, node.name)
        return self.scalar(node)

    def argument(self, node: Expression, error: int) -> Fetch:
        """One number. If it is a variable or an element that is unset, that raises `error`."""
        if isinstance(node, Variable) and node.name != self._parameter:
            return partial(self._state.variables.argument, node.name, error)
        if isinstance(node, Element):
            subscripts = self.subscripts(node)
            element = partial(_element_or, error, self._state.variables, node.name)
            return call(element, *subscripts)
        return self.scalar(node)

    def subscripts(self, node: Expression, error: int = 10) -> list[Fetch]:
        """The subscripts of an element. A plain variable has none."""
        return [self.argument(operand, error) for operand in getattr(node, "operands", ())]

    def elementwise(self, node: Expression) -> Callable[..., float] | None:
        """The scalar function behind an operation that also works on whole arrays."""
        if not isinstance(node, Operation | Function) or any(map(is_string, node.operands)):
            return None
        if node.name == "RND":
            return self._state.random.next
        arithmetic = self._state.arithmetic
        return (arithmetic.binary if len(node.operands) == 2 else arithmetic.unary).get(node.name)

    def _unclamped(self, node: Expression) -> Fetch:
        if isinstance(node, Operation) and node.name in _CHAINED:
            return self._arithmetic(node, last=False)
        return self._term(node)

    def _arithmetic(self, node: Operation, last: bool) -> Fetch:
        """Only the last result of a chain of these, and each divisor, is held to the range."""
        arithmetic, operands = self._state.arithmetic, [self._unclamped(node.operands[0])]
        operands += map(self.scalar if node.name == "/" else self._unclamped, node.operands[1:])
        operands = self._in_order(node, operands)
        if len(operands) == 2 and arithmetic.uses_doubles:
            return shortcuts.operation(arithmetic, node.name, operands[0], operands[1], last)
        code = call(self._function(node), *operands)
        return call(arithmetic.clamp, code) if last else code

    def _in_order(self, node: Operation | Function, operands: list[Fetch]) -> list[Fetch]:
        """Make a bad subscript on the right outrank an unset operand on the left."""
        match node:
            case Operation(_, (Variable() | Element(), right)) if _has_element(right):
                return [_unset_after(*operands), operands[1]]
        return operands

    def _term(self, node: Expression) -> Fetch:
        state = self._state
        match node:
            case Number(value) | Text(value):
                return constant(value)
            case Variable(name):
                if name == self._parameter:
                    return partial(self._argument.__getitem__, 0)
                table = state.variables.strings if is_string(node) else state.variables.numbers
                return partial(table.__getitem__, name)
            case Element(name):
                return shortcuts.element(state.variables, name, *self.subscripts(node))
            case Function("SUM", (operand,)):
                return call(state.whole_arrays.total, self.value(operand))
            case Function("PI"):
                return constant(state.arithmetic.pi)
        operands = self._in_order(node, [self.scalar(operand) for operand in node.operands])
        if node.name in RELATIONS and state.arithmetic.uses_doubles and self.elementwise(node):
            return shortcuts.relation(state.arithmetic, node.name, *operands)
        return call(self._function(node), *operands)

    def _function(self, node: Operation | Function) -> Callable[..., float | str]:
        state = self._state
        if node.name.startswith("FN"):
            return partial(state.user_function, node.name)
        if node.name == "POS":
            return partial(strings.position, state.modes)
        if node.name in ("VAL", "STR"):
            convert = strings.to_number if node.name == "VAL" else strings.from_number
            return partial(convert, state.model.short_numbers)
        known = (
            self.elementwise(node)
            or self._functions.get(node.name)
            or strings.FUNCTIONS.get(node.name)
        )
        return known or partial(strings.compare, state.modes, node.name)

    def mat(self, node: Expression, target: str | None = None) -> Fetch:
        """A MAT expression. A bare ZER, CON or the like takes the shape of `target`."""
        mat = self._state.mat
        match node:
            case Variable(name):
                return partial(mat.read, name)
            case Function(name, ()) if name in _FILLS and target:
                return partial(mat.fill_like, name, target)
            case Operation(name, operands) | Function(name, operands):
                binary = isinstance(node, Operation) and len(operands) == 2
                arguments = (self.mat(operand, target) for operand in operands)
                return call_on(name, mat.operate if binary else mat.call, *arguments)
        return self.scalar(node)
