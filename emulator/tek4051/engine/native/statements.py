"""The native form of each statement that always goes on to the next line.

Each makes all its checks before it changes anything, so that after a fault the plain path can obey
the statement from its start.
"""

from collections.abc import Callable
from functools import partial
from math import nan

from ...language.nodes import Element, Expression, Function, Operation, Variable, is_string, name_of
from ...runtime.arithmetic import FULL_TURNS
from ...runtime.variables import DEFAULT_STRING_LENGTH
from . import layout
from .analysis import Line
from .arrays import ArrayStatement
from .expressions import Expressions
from .ir import Validity, Value, Writer, number
from .layout import Layout, UserFunction
from .library import arrays, scalars, text
from .plan import Plan
from .strings import Assignment, Span

# Writes the part of a statement that changes something.
_Change = Callable[[], object]


class SimpleStatement:
    """Writes one such line."""

    def __init__(
        self, out: Writer, layout: Layout, plan: Plan, values: Expressions, line: Line
    ) -> None:
        self._out = out
        self._layout = layout
        self._plan = plan
        self._values = values
        self._line = line
        self._arrays = ArrayStatement(out, layout, values)

    def write(self) -> None:
        """Write the statement. REM, DATA and IMAGE come to nothing."""
        statement = self._line.statement
        if writer := _WRITERS.get(statement.kind):
            writer(self, *statement.operands)
        self._arrays.finish()

    def _let(self, target: Expression, source: Expression) -> None:
        out, values, name = self._out, self._values, name_of(target)
        if isinstance(target, Element):
            value = values.checked(source)
            out.store("double", value, values.locate(target))
        elif name in self._plan.possible_arrays:
            is_array = values.is_array(name)
            with out.when(is_array):
                whole = ArrayStatement(out, self._layout, values)
                whole.assign(name, source)
                whole.finish()
            with out.when(out.logic("xor", is_array, "true")):
                values.assign(name, values.checked(source))
        else:
            values.assign(name, values.checked(source))

    def _assignment(self, name: str) -> Assignment:
        return Assignment(self._out, self._values.string(name), name in self._plan.deleted)

    def _let_string(self, target: Expression, source: Expression) -> None:
        assignment = self._assignment(name_of(target))
        if isinstance(source, Operation | Function):
            assignment.of(source.name)(*map(self._values.operand, source.operands))
        else:
            string = self._values.operand(source)
            assert isinstance(string, Span)
            assignment.copy(string)

    def _let_matrix(self, target: Expression, source: Operation | Function) -> None:
        self._arrays.matrix_pack(name_of(target), source.name, *map(name_of, source.operands))

    def _mat_let(self, target: Expression, source: Expression) -> None:
        self._arrays.mat_assign(target, source)

    def _dim(self, *targets: Element) -> None:
        for change in [self._check_dimension(target) for target in targets]:
            change()

    def _check_dimension(self, target: Element) -> _Change:
        out, values, name = self._out, self._values, target.name
        sizes = [out.call(arrays.size_from, values.checked(size)) for size in target.operands]
        if name[-1] == "$":
            string = values.string(name).address
            out.require(out.call(text.can_dimension, string, *sizes))
            return partial(out.call, text.dimension, out.header.address, string, *sizes)
        self._layout.allocated.add(name)
        array, shape = values.array(name).address, [*sizes, "1"][:2]
        out.require(out.call(arrays.can_dimension, array, values.variable(name).code, *shape))

        def change() -> None:
            out.call(arrays.dimension, out.header.address, array, len(sizes), *shape)
            out.spend(out.integer("mul", *shape))

        return change

    def _delete(self, *targets: Variable) -> None:
        out, values = self._out, self._values
        for target in targets:
            if is_string(target):
                out.call(text.delete, out.header.address, values.string(target.name).address)
            else:
                out.call(arrays.delete, out.header.address, values.array(target.name).address)
                values.assign(target.name, number(nan))

    def _define(self, *_: Expression) -> None:
        statement, name = self._line.statement, self._line.statement.words[1]
        function = self._out.record(UserFunction, self._layout.function(name))
        if name in self._plan.definitions:
            function["chosen"] = self._plan.definitions[name].index(statement)
        function["defined_at"] = self._line.number
        self._out.header.set_bits("dirty", layout.FUNCTIONS)

    def _set(self) -> None:
        header, mode = self._out.header, self._line.statement.words[1]
        if mode in FULL_TURNS:
            header["turn"] = number(FULL_TURNS[mode])
        else:
            header["ignore_case"] = int(mode == "CASE")
        header.set_bits("dirty", layout.SETTINGS)

    def _fuzz(self, digits: Expression, near_zero: Expression | None = None) -> None:
        out, count = self._out, self._out.whole(self._values.value(digits))
        margin = self._values.checked(near_zero) if near_zero else out.header["near_zero"]
        out.require(out.call(scalars.set_fuzz, out.header.address, count, margin))

    # DATA

    def _restore(self) -> None:
        (line,) = self._line.statement.targets or (0,)
        self._out.header["items_read"] = self._plan.data.items_before((line, 0))
        self._out.header["last_move"] = line

    def _read(self, *targets: Expression) -> None:
        """Each target's checks give how many items it takes, and the change to make afterwards."""
        out, changes = self._out, []
        position = out.header["items_read"]
        for target in targets:
            count, change = self._reader(target)(target, position)
            position = out.integer("add", position, count)
            changes.append(change)
        for change in changes:
            change()
        out.header["items_read"], out.header["last_move"] = position, layout.MOVED_BY_READ

    def _reader(self, target: Expression) -> Callable[[Expression, str], tuple[str | int, _Change]]:
        if self._line.statement.kind == "mat_read":
            return self._read_reshaped
        if is_string(target):
            return self._read_string
        if isinstance(target, Variable) and target.name in self._plan.possible_arrays:
            return self._read_array
        return self._read_number

    def _items(self, position: str, count: str | int) -> str:
        """The address of the next items' numbers. Faults if there are too few."""
        out = self._out
        end = out.integer("add", position, count)
        out.require(out.integer("icmp sle", end, len(self._plan.data.numbers)))
        return out.offset(out.header["data_numbers"], position)

    def _read_number(self, target: Expression, position: str) -> tuple[int, _Change]:
        out = self._out
        item = out.checked(Value(out.load("double", self._items(position, 1)), Validity.UNCHECKED))
        if isinstance(target, Element):
            return 1, partial(out.store, "double", item, self._values.locate(target))
        return 1, partial(self._values.assign, name_of(target), item)

    def _read_array(self, target: Expression, position: str) -> tuple[str, _Change]:
        """A name that may hold an array or one number."""
        out, values, name = self._out, self._values, name_of(target)
        array, is_array = values.array(name), values.is_array(name)
        count = out.select(is_array, array["count"], 1, "i64")
        items = self._items(position, count)
        out.require(out.call(arrays.in_range, items, count))

        def change() -> None:
            with out.when(is_array):
                out.call(arrays.copy_cells, array["cells"], items, count)
                out.spend(count)
            values.assign(name, out.select(is_array, number(nan), out.load("double", items)))

        return count, change

    def _read_reshaped(self, target: Expression, position: str) -> tuple[str, _Change]:
        out, value = self._out, self._arrays.shaped_for_reading(target)
        count = value["count"]
        items = self._items(position, count)
        out.require(out.call(arrays.in_range, items, count))
        out.call(arrays.copy_cells, value["cells"], items, count)
        return count, partial(self._arrays.replace, name_of(target), value)

    def _read_string(self, target: Expression, position: str) -> tuple[int, _Change]:
        out, string = self._out, self._values.string(name_of(target))
        marker = out.load("double", self._items(position, 1))
        out.require(out.real("fcmp uno", marker, marker))
        starts = out.offset(out.header["data_starts"], position)
        start, end = out.load("i64", starts), out.load("i64", out.offset(starts, 1))
        # READ cuts a string to its DIM.
        has_dim = out.integer("icmp sge", string["limit"], 0)
        limit = out.select(has_dim, string["limit"], DEFAULT_STRING_LENGTH, "i64")
        length = out.least(out.integer("sub", end, start), limit)
        assignment = self._assignment(name_of(target))
        assignment.require_room(length)
        item = Span(out.offset(out.header["data_text"], start, "i8"), length)
        return 1, partial(assignment.copy, item)


_WRITERS: dict[str, Callable[..., None]] = {
    "let": SimpleStatement._let,
    "let_string": SimpleStatement._let_string,
    "let_matrix": SimpleStatement._let_matrix,
    "mat_let": SimpleStatement._mat_let,
    "dim": SimpleStatement._dim,
    "delete_variables": SimpleStatement._delete,
    "define": SimpleStatement._define,
    "set": SimpleStatement._set,
    "fuzz": SimpleStatement._fuzz,
    "restore": SimpleStatement._restore,
    "read": SimpleStatement._read,
    "mat_read": SimpleStatement._read,
}
