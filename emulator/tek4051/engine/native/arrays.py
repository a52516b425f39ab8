"""Whole-array expressions in native code, stock and MAT, as calls on the library.

Each operation puts its result in an intermediate value of its own. The variable changes only
after the last of them, so that a fault at any step leaves it as it was.
"""

import math
from itertools import count

from ...language.nodes import Element, Expression, Function, Operation, Variable, name_of
from ...runtime.small_arrays import MOST_CELLS, SMALL
from . import costs
from .analysis import is_elementwise
from .elementwise import elementwise
from .expressions import Expressions
from .functions import LIBRARY_FUEL
from .ir import Fields, Routine, Writer, number
from .layout import Layout, Matrix
from .library import arrays, matrices

# Each kernel's routine, by name and arity, and any constant that it takes after its operands.
_KERNELS: dict[tuple[str, int], tuple[Routine[..., bool], *tuple[int, ...]]] = {
    ("NRO", 1): (matrices.row_count,),
    ("NCO", 1): (matrices.column_count,),
    ("TRN", 1): (matrices.transpose,),
    ("DIA", 1): (matrices.diagonal,),
    ("ROW", 2): (matrices.take_rows,),
    ("COL", 2): (matrices.take_columns,),
    ("SEL", 2): (matrices.select_rows,),
    ("JOI", 2): (matrices.join,),
    ("STK", 2): (matrices.stack,),
    ("SUM", 1): (matrices.reduce_all, matrices.SUM),
    ("AVG", 1): (matrices.reduce_all, matrices.MEAN),
    ("LOW", 1): (matrices.reduce_all, matrices.LEAST),
    ("TOP", 1): (matrices.reduce_all, matrices.GREATEST),
    ("SUM", 2): (matrices.reduce_along, matrices.SUM),
    ("AVG", 2): (matrices.reduce_along, matrices.MEAN),
    ("LOW", 2): (matrices.reduce_along, matrices.LEAST),
    ("TOP", 2): (matrices.reduce_along, matrices.GREATEST),
    ("CUM", 1): (matrices.running_sums,),
    ("DOT", 2): (matrices.dot,),
    ("TRC", 1): (matrices.trace,),
    ("SRT", 1): (matrices.sort_columns, matrices.VALUES),
    ("ORD", 1): (matrices.sort_columns, matrices.ORDER),
    ("RNK", 1): (matrices.sort_columns, matrices.RANKS),
    ("INV", 1): (matrices.inverse,),
    ("DET", 1): (matrices.determinant,),
    ("SOL", 2): (matrices.solve,),
}
# The fuel for each element. Only its order of size matters: it keeps the pauses near enough.
_LIGHT, _HEAVY = 2, LIBRARY_FUEL
_HEAVY_KERNELS = costs.TRANSCENDENTAL | frozenset("MPY SRT ORD RNK INV DET SOL".split())


class ArrayStatement:
    """Writes one statement that works on whole arrays. A value is the record of a `Matrix`."""

    def __init__(self, out: Writer, layout: Layout, values: Expressions) -> None:
        self._out = out
        self._layout = layout
        self._values = values
        self._temporaries = count()
        self._fuel: list[str | int] = []

    def finish(self) -> None:
        """Spend the statement's fuel. One that faults spends none, for it has saved no time."""
        for fuel in self._fuel:
            self._out.spend(fuel)

    def temporary(self) -> Fields:
        """An intermediate value that nothing else in the statement uses."""
        return self._out.record(Matrix, self._layout.temporary(next(self._temporaries)))

    def _do(self, routine: Routine[..., bool], *arguments: Fields | str | int) -> None:
        codes = (each.address if isinstance(each, Fields) else each for each in arguments)
        self._out.require(self._out.call(routine, *codes))

    def _charge(self, name: str, *values: Fields) -> None:
        weight = _HEAVY if name in _HEAVY_KERNELS else _LIGHT
        self._fuel.append(costs.WHOLE_ARRAY)
        self._fuel += (self._out.integer("mul", value["count"], weight) for value in values)

    def _number(self, code: str) -> Fields:
        result = self.temporary()
        self._do(arrays.make_number, result, code)
        return result

    def _operand(self, node: Expression) -> Fields:
        """A name, whatever it holds, or else one number. An array may have unset elements."""
        out, values = self._out, self._values
        if not isinstance(node, Variable):
            return self._number(out.unchecked(values.value(node)))
        is_array, single = values.is_array(node.name), self.temporary()
        with out.when(out.logic("xor", is_array, "true")):
            self._do(arrays.make_number, single, values.variable(node.name).code)
        address = out.select(is_array, values.array(node.name).address, single.address, "ptr")
        return Fields(out, Matrix, address)

    def _usable(self, value: Fields) -> Fields:
        self._do(arrays.is_usable, value)
        return value

    def _apply(self, name: str, result: Fields, operands: list[Fields], in_mat: bool) -> None:
        """An elementwise operation. It finds any unset element itself."""
        # Past `SMALL` elements, MAT uses NumPy's functions, whose last bits may differ.
        most = SMALL if in_mat and name in costs.TRANSCENDENTAL else MOST_CELLS
        routine = elementwise(name, len(operands), in_mat)
        self._do(routine, self._out.header, result, operands[0], operands[-1], most)

    # Stock statements

    def assign(self, name: str, source: Expression) -> None:
        """`A=expression`, where A is an array."""
        target = self._values.array(name)
        if is_elementwise(source):
            assert isinstance(source, Operation | Function)
            operands, value = list(map(self._operand, source.operands)), self.temporary()
            self._apply(source.name, value, operands, in_mat=False)
            self._charge(source.name, target)
        else:
            value = self._usable(self._operand(source))
            self._charge("=", target)
        self._do(arrays.store, target, value)

    def matrix_pack(self, name: str, operator: str, *sources: str) -> None:
        """`A=B MPY C`, `A=TRN(B)` or `A=INV(B)`."""
        target, result = self._values.array(name), self.temporary()
        operands = [self._values.array(source) for source in sources]
        self._charge(operator, target, *operands)
        if operator == "MPY":
            self._do(matrices.product, result, *operands, MOST_CELLS)
        else:
            self._out.require(self._values.is_array(sources[0]))
            self._usable(operands[0])
        if operator == "INV":
            self._do(matrices.stock_inverse, self._out.header, target, result, *operands)
            return
        if operator == "TRN":
            self._do(matrices.transpose, result, *operands)
        self._do(arrays.store, target, result)

    # MAT statements

    def mat_assign(self, target: Expression, source: Expression) -> None:
        """`MAT A=expression`, or `MAT A(I)=expression`."""
        out, value = self._out, self._mat(source, name_of(target))
        if isinstance(target, Element):
            out.require(out.integer("icmp eq", value["count"], 1))
            out.store("double", out.load("double", value["cells"]), self._values.locate(target))
        else:
            self.replace(name_of(target), value)

    def replace(self, name: str, value: Fields) -> None:
        """Make a name hold a value, whatever its shape was. This cannot fault."""
        out, array = self._out, self._values.array(name)
        self._layout.allocated.add(name)
        self._charge("=", value)
        single = out.call(arrays.replace, out.header.address, array.address, value.address)
        self._values.assign(name, single)

    def shaped(self, target: str, sizes: list[Fields]) -> Fields:
        """An intermediate value with these sizes, or with none, in the shape of the target."""
        result = self.temporary()
        routine = (matrices.shape_of, matrices.list_shape, matrices.matrix_shape)[len(sizes)]
        self._do(routine, result, *(sizes or [self._values.array(target)]))
        return result

    def shaped_for_reading(self, target: Expression) -> Fields:
        """An intermediate value in the shape that a target of MAT READ is to have."""
        sizes = target.operands if isinstance(target, Element) else ()
        return self.shaped(name_of(target), [self._number(self._values.checked(x)) for x in sizes])

    def _mat(self, node: Expression, target: str, is_checked_later: bool = False) -> Fields:
        if not isinstance(node, Operation | Function):
            value = self._operand(node)
            return value if is_checked_later else self._usable(value)
        name, arity = node.name, len(node.operands)
        if name == "PI":
            return self._number(number(math.pi))
        if name in ("JOI", "STK") and arity > 2:
            first_two = Function(name, node.operands[:2])
            return self._mat(Function(name, (first_two, *node.operands[2:])), target)
        by_element = name == "MUL" or is_elementwise(node)
        operands = [self._mat(operand, target, by_element) for operand in node.operands]
        if name in ("ZER", "CON", "IDN", "SEQ", "SHP"):
            result = self._new_array(name, target, operands)
        elif name == "*":
            result, name = self._multiply(*operands), "MPY"
        elif by_element:
            self._apply("*" if name == "MUL" else name, result := self.temporary(), operands, True)
        else:
            routine, *constants = _KERNELS[name, arity]
            self._do(routine, result := self.temporary(), *operands, *constants)
        self._charge(name, result, *operands[:1])
        return result

    def _new_array(self, name: str, target: str, operands: list[Fields]) -> Fields:
        result = self.shaped(target, operands[1:] if name == "SHP" else operands)
        if name == "SHP":
            self._do(matrices.refill, result, operands[0])
        elif name in ("ZER", "CON"):
            self._do(matrices.constant, result, "1.0" if name == "CON" else "0.0")
        else:
            self._do(matrices.identity if name == "IDN" else matrices.sequence, result)
        return result

    def _multiply(self, a: Fields, b: Fields) -> Fields:
        """The matrix product, unless one of the two is a number."""
        out, result = self._out, self.temporary()
        has_number = out.integer("icmp eq", out.integer("mul", a["rank"], b["rank"]), 0)
        with out.when(has_number):
            self._apply("*", result, [a, b], in_mat=True)
        with out.when(out.logic("xor", has_number, "true")):
            self._do(matrices.product, result, a, b, SMALL)
        return result
