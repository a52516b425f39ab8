"""Turns the routines in `library`, which are written in a small part of Python, into LLVM's.

Python never runs them. They are read from their source, and may use only these:

- `int` (64 bits), `float`, `bool`, and the pointers and records of `layout`. A variable keeps its
  first type, an `int` becomes a `float` only by `float()`, and a condition must be a `bool`.
- Assignment, `if`, `while`, `for` over a rising `range`, `break`, `continue` and `return`.
- Arithmetic, comparisons, `in` a tuple, `and`, `or`, `not`, and `a if condition else b`.
- Calls of other routines, of `abs` for a float, and of `min`, `max`, `int` and `float`. Calling a
  pointer's type converts another pointer to it.
- The module's constants: numbers, and tuples of floats, which can be indexed.
"""

import ast
import builtins
import inspect
import sys
from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple, ParamSpec, TypeVar, get_type_hints

from .ir import Fields, Routine, Writer, llvm_type, number
from .layout import Bytes, Doubles, Pointer, Record, Words

_Parameters = ParamSpec("_Parameters")
_Result = TypeVar("_Result")

# Each operator's instruction for integers, and for floats.
_INSTRUCTIONS: dict[type, tuple[str, ...]] = {
    ast.Add: ("add", "fadd"),
    ast.Sub: ("sub", "fsub"),
    ast.Mult: ("mul", "fmul"),
    ast.Div: ("", "fdiv"),
    # Unlike Python's, these two round towards zero.
    ast.FloorDiv: ("sdiv", ""),
    ast.Mod: ("srem", ""),
    ast.BitAnd: ("and", ""),
    ast.BitOr: ("or", ""),
    ast.BitXor: ("xor", ""),
    ast.RShift: ("ashr", ""),
    ast.Eq: ("icmp eq", "fcmp oeq"),
    ast.NotEq: ("icmp ne", "fcmp une"),
    ast.Lt: ("icmp slt", "fcmp olt"),
    ast.LtE: ("icmp sle", "fcmp ole"),
    ast.Gt: ("icmp sgt", "fcmp ogt"),
    ast.GtE: ("icmp sge", "fcmp oge"),
}
# What each pointer leads to, in memory and once it is loaded.
_ITEMS: dict[type, tuple[str, type]] = {
    Doubles: ("double", float),
    Words: ("i64", int),
    Bytes: ("i8", int),
}
_CONVERSIONS = {(float, int): "fptosi", (int, float): "sitofp", (bool, int): "zext"}


def routine(
    function: Callable[_Parameters, _Result], inline: bool = False, only_reads: bool = False
) -> Routine[_Parameters, _Result]:
    """Declare a routine. It is compiled once in each process, when it is first needed."""
    *parameters, returns = get_type_hints(function).values()
    name = f"tek4051.{function.__module__.rpartition('.')[2]}.{function.__name__}"
    write = partial(_translate, function, parameters)
    return Routine(name, parameters, returns, write, inline, only_reads)


def inline(function: Callable[_Parameters, _Result]) -> Routine[_Parameters, _Result]:
    """Declare a routine that is so short that it is copied into its callers."""
    return routine(function, inline=True)


def query(function: Callable[_Parameters, _Result]) -> Routine[_Parameters, _Result]:
    """Declare a routine that changes no memory."""
    return routine(function, only_reads=True)


@cache
def _definitions(module: str) -> dict[str, ast.FunctionDef]:
    tree = ast.parse(inspect.getsource(sys.modules[module]))
    return {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}


def _translate(function: Callable[..., object], parameters: list[type]) -> Writer:
    definition = _definitions(function.__module__)[function.__name__]
    translator = _Translator(vars(builtins) | function.__globals__)
    for place, (argument, kind) in enumerate(zip(definition.args.args, parameters, strict=True)):
        translator.assign(ast.Name(argument.arg), _Typed(f"%{place}", kind))
    translator.block(definition.body)
    translator.out.do("ret void" if function.__annotations__["return"] is None else "unreachable")
    return translator.out


class _Typed(NamedTuple):
    code: str
    type: type


def _unsupported(node: ast.AST) -> TypeError:
    return TypeError(f"a routine cannot contain `{ast.unparse(node)}`")


class _Translator:
    """Writes one routine. A mismatch of types is left for LLVM's parser to report."""

    def __init__(self, names: dict[str, Any]) -> None:
        self.out = Writer()
        self._globals = names
        self._variables: dict[str, _Typed] = {}
        # For each open loop, where `continue` and `break` go.
        self._loops: list[tuple[str, str]] = []

    def block(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        out = self.out
        match node:
            case ast.Expr(ast.Constant(str())):
                pass
            case ast.Expr(call):
                self._value(call)
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(sources)):
                for target, value in zip(targets, list(map(self._value, sources)), strict=True):
                    self.assign(target, value)
            case ast.Assign([target], source):
                self.assign(target, self._value(source))
            case ast.AugAssign(target, operator, source):
                self.assign(target, self._value(ast.BinOp(target, operator, source)))
            case ast.If(test, body, otherwise):
                self._either(test, partial(self.block, body), partial(self.block, otherwise))
            case ast.While(test, body, []):
                self._loop(lambda: self._value(test).code, body, lambda: None)
            case ast.For(counter, ast.Call(ast.Name("range"), bounds), body, []):
                self._for(counter, [self._value(bound).code for bound in bounds], body)
            case ast.Continue() | ast.Break():
                out.go(self._loops[-1][isinstance(node, ast.Break)])
                out.begin(out.label())
            case ast.Return(result):
                value = self._value(result) if result else _Typed("", type(None))
                out.do(f"ret {llvm_type(value.type)} {value.code}")
                out.begin(out.label())
            case _:
                raise _unsupported(node)

    def _either(self, test: ast.expr, *arms: Callable[[], None]) -> None:
        out = self.out
        yes, no, after = out.label(), out.label(), out.label()
        out.branch(self._value(test).code, yes, no)
        for label, write in zip((yes, no), arms, strict=True):
            out.begin(label)
            write()
            out.go(after)
        out.begin(after)

    def _loop(
        self, test: Callable[[], str], body: list[ast.stmt], advance: Callable[[], None]
    ) -> None:
        out = self.out
        head, tail, after = out.label(), out.label(), out.label()
        out.go(head)
        out.begin(head)
        out.unless(test(), after, likely=False)
        self._loops.append((tail, after))
        self.block(body)
        self._loops.pop()
        out.go(tail)
        out.begin(tail)
        advance()
        out.go(head)
        out.begin(after)

    def _for(self, counter: ast.expr, bounds: list[str], body: list[ast.stmt]) -> None:
        first, end = bounds if len(bounds) == 2 else ("0", *bounds)

        def advance() -> None:
            following = self.out.integer("add nsw", self._value(counter).code, 1)
            self.assign(counter, _Typed(following, int))

        self.assign(counter, _Typed(first, int))
        self._loop(
            lambda: self.out.integer("icmp slt", self._value(counter).code, end), body, advance
        )

    def assign(self, target: ast.expr, value: _Typed) -> None:
        out, kind = self.out, llvm_type(value.type)
        match target:
            case ast.Name(name):
                if name not in self._variables:
                    self._variables[name] = _Typed(out.local(kind), value.type)
                if self._variables[name].type is not value.type:
                    raise _unsupported(target)
                out.store(kind, value.code, self._variables[name].code)
            case ast.Attribute(owner, name):
                record = self._value(owner)
                Fields(out, record.type, record.code)[name] = value.code
            case ast.Subscript(pointer, index):
                place = self._value(ast.BinOp(pointer, ast.Add(), index))
                stored = _ITEMS[place.type][0]
                code = out.get(f"trunc i64 {value.code} to i8") if stored == "i8" else value.code
                out.store(stored, code, place.code)
            case _:
                raise _unsupported(target)

    def _value(self, node: ast.expr) -> _Typed:
        out = self.out
        match node:
            case ast.Constant(constant):
                return self._constant(constant)
            case ast.Name(name) if name in self._variables:
                address, kind = self._variables[name]
                return _Typed(out.load(llvm_type(kind), address), kind)
            case ast.Name(name):
                return self._constant(self._globals[name], name)
            case ast.Attribute(owner, name):
                record = self._value(owner)
                fields = Fields(out, record.type, record.code)
                kind = record.type.__annotations__[name]
                is_nested = issubclass(kind, Record)
                return _Typed(fields.address_of(name) if is_nested else fields[name], kind)
            case ast.Subscript(pointer, index):
                return self._item(self._value(ast.BinOp(pointer, ast.Add(), index)))
            case ast.BinOp(left, operator, right):
                return self._operation(type(operator), self._value(left), self._value(right))
            case ast.UnaryOp(ast.Not(), operand):
                return _Typed(out.logic("xor", self._value(operand).code, "true"), bool)
            case ast.UnaryOp(ast.USub(), operand):
                code, kind = self._value(operand)
                negated = f"fneg double {code}" if kind is float else f"sub i64 0, {code}"
                return _Typed(out.get(negated), kind)
            case ast.Compare(left, [ast.In()], [ast.Tuple(choices)]):
                equalities: list[ast.expr] = [ast.Compare(left, [ast.Eq()], [x]) for x in choices]
                return self._value(ast.BoolOp(ast.Or(), equalities))
            case ast.Compare(left, [operator], [right]):
                code, _ = self._operation(type(operator), self._value(left), self._value(right))
                return _Typed(code, bool)
            case ast.Compare(left, [lower, upper], [middle, right]):
                tests = ast.Compare(left, [lower], [middle]), ast.Compare(middle, [upper], [right])
                return self._value(ast.BoolOp(ast.And(), list(tests)))
            case ast.BoolOp(operator, [first, *others]):
                rest = ast.BoolOp(operator, others) if len(others) > 1 else others[0]
                if isinstance(operator, ast.And):
                    return self._value(ast.IfExp(first, rest, ast.Constant(False)))
                return self._value(ast.IfExp(first, ast.Constant(True), rest))
            case ast.IfExp(test, yes, no):
                result = ast.Name(f" {out.label()}")
                arms = (partial(self._statement, ast.Assign([result], arm)) for arm in (yes, no))
                self._either(test, *arms)
                return self._value(result)
            case ast.Call(ast.Name(name), arguments, []):
                return self._call(self._globals[name], *map(self._value, arguments))
        raise _unsupported(node)

    def _constant(self, value: Any, name: str = "") -> _Typed:
        if isinstance(value, tuple):
            items = ", ".join(f"double {number(item)}" for item in value)
            self.out.tables.add(f"@{name} = private constant [{len(value)} x double] [{items}]")
            return _Typed(f"@{name}", Doubles)
        return _Typed(number(value) if type(value) is float else str(value).lower(), type(value))

    def _item(self, place: _Typed) -> _Typed:
        stored, kind = _ITEMS[place.type]
        # Words may be read from among characters, at any address.
        code = self.out.get(f"load {stored}, ptr {place.code}, align 1")
        return _Typed(self.out.get(f"zext i8 {code} to i64") if stored == "i8" else code, kind)

    def _operation(self, operator: type, a: _Typed, b: _Typed) -> _Typed:
        if issubclass(a.type, Pointer) and operator is ast.Add:
            return _Typed(self.out.offset(a.code, b.code, _ITEMS[a.type][0]), a.type)
        instruction = _INSTRUCTIONS[operator][a.type is float]
        return _Typed(self.out.get(f"{instruction} {llvm_type(a.type)} {a.code}, {b.code}"), a.type)

    def _call(self, function: Any, *arguments: _Typed) -> _Typed:
        out, first = self.out, arguments[0]
        if isinstance(function, Routine):
            return _Typed(out.call(function, *(code for code, _ in arguments)), function.returns)
        if function is abs:
            return _Typed(out.magnitude(first.code), float)
        if function in (min, max):
            second = arguments[1]
            beats, _ = self._operation(ast.Lt if function is min else ast.Gt, second, first)
            chosen = out.select(beats, second.code, first.code, llvm_type(first.type))
            return _Typed(chosen, first.type)
        if issubclass(function, Pointer):
            return _Typed(first.code, function)
        conversion = _CONVERSIONS[first.type, function]
        source, wanted = llvm_type(first.type), llvm_type(function)
        return _Typed(out.get(f"{conversion} {source} {first.code} to {wanted}"), function)
