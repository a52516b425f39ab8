"""Expressions and variables in native code."""

from collections.abc import Iterable

from ...language.nodes import (
    Element,
    Expression,
    Function,
    Number,
    Operation,
    Text,
    Variable,
    is_string,
    name_of,
)
from . import costs, strings
from .analysis import Definitions
from .functions import FUNCTIONS
from .ir import Fields, Validity, Value, Writer, number
from .layout import Layout, Matrix, String, UserFunction
from .library import matrices


class Expressions:
    """Works values out without changing anything, so that after a fault the statement can rerun.

    Every variable is stored in the workspace as it is set, so leaving costs nothing. Those in
    `in_registers` are also kept where LLVM can put them in registers.
    """

    def __init__(
        self, out: Writer, layout: Layout, definitions: Definitions, in_registers: Iterable[str]
    ) -> None:
        self._out = out
        self._layout = layout
        self._definitions = definitions
        self._copies: dict[str, str] = {}
        # The variable of a FOR, which has its first value while the limit is worked out.
        self.counter: dict[str, Value] = {}
        self._parameter: dict[str, Value] = {}
        for name in in_registers:
            self._copies[name] = out.local("double")
            value = out.load("double", out.slot(layout.number(name)))
            out.store("double", value, self._copies[name])

    def variable(self, name: str) -> Value:
        """The one number that a name holds."""
        if known := self._parameter.get(name) or self.counter.get(name):
            return known
        address = self._copies.get(name) or self._out.slot(self._layout.number(name))
        return Value(self._out.load("double", address), Validity.STORED)

    def assign(self, name: str, value: str) -> None:
        """Give a name one number."""
        self._out.store("double", value, self._out.slot(self._layout.number(name)))
        if name in self._copies:
            self._out.store("double", value, self._copies[name])

    def array(self, name: str) -> Fields:
        """The record of the array that a name may hold."""
        return self._out.record(Matrix, self._layout.array(name))

    def is_array(self, name: str) -> str:
        """A bit that tells whether the name holds an array."""
        return self._out.integer("icmp ne", self.array(name)["rank"], 0)

    def string(self, name: str) -> Fields:
        """The record of a string variable."""
        return self._out.record(String, self._layout.string(name))

    def locate(self, node: Element) -> str:
        """The address of an element. Faults unless the array has it."""
        out, array = self._out, self.array(node.name)
        subscripts = [out.unchecked(self.value(operand)) for operand in node.operands]
        if len(subscripts) == 1:
            index = self._index(subscripts[0], array.address_of("last_index"))
        else:
            row = self._index(subscripts[0], array.address_of("last_row"))
            column = self._index(subscripts[1], array.address_of("last_column"))
            index = out.integer("add", out.integer("mul", row, array["columns"]), column)
        return out.offset(array["cells"], index)

    def _index(self, subscript: str, last: str) -> str:
        out = self._out
        lowered = out.real("fsub", subscript, "0.5")
        # Taken as unsigned integers, negative numbers and NaN lie above every size.
        bits = out.get(f"bitcast double {lowered} to i64")
        out.require(out.integer("icmp ult", bits, out.load("i64", last)))
        return out.get(f"fptosi double {lowered} to i64")

    def checked(self, node: Expression) -> str:
        """The value of an expression. Faults unless it is set and in range."""
        return self._out.checked(self.value(node))

    def value(self, node: Expression) -> Value:
        """The value of an expression, which may still carry a fault."""
        out = self._out
        match node:
            case Number(value):
                return Value(number(value))
            case Variable(name):
                return self.variable(name)
            case Element():
                return Value(out.load("double", self.locate(node)), Validity.STORED)
            case Function("SUM", (Variable(name),)):
                return self._sum(name)
        assert isinstance(node, Operation | Function)
        if any(map(is_string, node.operands)):
            return strings.to_number(out, node.name, *map(self.operand, node.operands))
        operands = [self.value(operand) for operand in node.operands]
        if node.name in self._definitions:
            return self._user_function(node.name, *operands)
        return FUNCTIONS[node.name, len(operands)](out, *operands)

    def _sum(self, name: str) -> Value:
        out, array = self._out, self.array(name)
        if name in self._parameter:
            out.require("false")
        total = out.checked(Value(out.call(matrices.stock_sum, array.address), Validity.UNCHECKED))
        out.spend(out.integer("add", array["count"], costs.WHOLE_ARRAY))
        return Value(total)

    def _user_function(self, name: str, argument: Value) -> Value:
        """Every definition that the function may have is written out, and one is chosen."""
        out, outer, given = self._out, self._parameter, Value(self._out.checked(argument))
        labels, after = [out.label() for _ in self._definitions[name]], out.label()
        chosen = out.record(UserFunction, self._layout.function(name))["chosen"]
        out.switch(chosen, dict(enumerate(labels)), out.fault, rarely_otherwise=True)
        results = []
        for label, definition in zip(labels, self._definitions[name], strict=True):
            out.begin(label)
            parameter, body = definition.operands
            self._parameter = {name_of(parameter): given}
            results.append(f"[{out.bounded(self.value(body)).code}, %{out.block}]")
            out.go(after)
        self._parameter = outer
        out.begin(after)
        return Value(out.get(f"phi double {', '.join(results)}"), Validity.STORED)

    def operand(self, node: Expression) -> Value | strings.Span:
        """A number or a string."""
        if isinstance(node, Text):
            start = self._out.load("ptr", self._out.slot(self._layout.text(node.value)))
            return strings.Span(start, len(node.value))
        if is_string(node):
            return strings.contents(self._out, self.string(name_of(node)))
        return self.value(node)
