"""One statement as one Python function, which returns the line to jump to, or None."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from ...language.nodes import (
    Address,
    Element,
    Expression,
    Function,
    LineNumber,
    Operation,
    Statement,
    Variable,
    name_of,
)
from ...language.statements import STATEMENTS, Takes
from ...runtime import strings
from ...runtime.arguments import Argument, Reference
from ...runtime.errors import BasicError
from ...runtime.state import State
from ...runtime.variables import Cells, Variables, all_set
from ...statements.parts import Handlers
from . import shortcuts
from .closures import Fetch, call, call_on, constant, in_turn
from .expressions import Expressions

Code = Callable[[], int | None]

_MOST_CACHED = 100_000


class LineCompiler:
    """`handlers` carry out the statements, by kind, and the functions that need devices."""

    def __init__(self, state: State, handlers: Handlers) -> None:
        self._state = state
        self._handlers = handlers
        self._cache: dict[Statement, Code] = {}
        self.compilations = 0

    def code(self, statement: Statement) -> Code:
        """The function for a statement. Equal statements share one."""
        if STATEMENTS[statement.kind].takes is Takes.NOTHING:
            return _nothing
        # A DEF FN lasts as long as its own line, so equal lines cannot share code.
        code = None if statement.kind == "define" else self._cache.get(statement)
        if code is None:
            if len(self._cache) >= _MOST_CACHED:
                self._cache.clear()
            self.compilations += 1
            code = self._cache[statement] = _Line(self._state, self._handlers, statement).compile()
        return code


def _nothing() -> None:
    return None


class _Line:
    def __init__(self, state: State, handlers: Handlers, statement: Statement) -> None:
        self.state = state
        self.handlers = handlers
        self.statement = statement
        self.row = STATEMENTS[statement.kind]
        self.expressions = Expressions(state, handlers)

    def compile(self) -> Code:
        write = _WRITERS[
            self.statement.kind if self.row.takes is Takes.OWN_CODE else self.row.takes
        ]
        return write(self, *self.statement.operands)

    def _handled(self, *arguments: Fetch) -> Fetch:
        address = [self._address(self.statement.address)] if self.row.addressed else []
        return call(self.handlers[self.statement.kind], *address, *arguments)

    def _address(self, address: Address | None) -> Fetch:
        if address is None:
            return constant(None)
        operands = map(self.expressions.scalar, address.operands)
        return call(self.handlers["address"], constant(address.sign), *operands)

    def _each(self, compiled: Callable[[Expression], Fetch]) -> Fetch:
        return self._handled(
            *(
                constant(part.value) if isinstance(part, LineNumber) else compiled(part)
                for part in self.statement.parts
                if not isinstance(part, str | Address)
            )
        )

    def _numbers(self, *_: Expression) -> Fetch:
        if error := self.row.error_for_unset:
            return self._each(partial(self.expressions.argument, error=error))
        return self._each(self.expressions.scalar)

    def _values(self, *_: Expression) -> Fetch:
        return self._each(self.expressions.value)

    def _syntax(self, *_: Expression) -> Fetch:
        return self._handled(constant(self.statement))

    def _places(self, *_: Expression) -> Fetch:
        holder = self.state.mat if self.row.takes is Takes.MAT_PLACES else self.state.variables
        subscripts = self.expressions.subscripts
        return self._each(lambda node: call_on(name_of(node), holder.places, *subscripts(node)))

    def _arguments(self, *_: Expression) -> Fetch:
        arguments, parts = [], self.statement.parts
        for before, node in pairwise(parts):
            if isinstance(node, Variable | Element):
                place = partial(Reference, self.state.variables, str(before), node.name)
                arguments.append(call(place, *self.expressions.subscripts(node)))
            elif not isinstance(node, str | Address | LineNumber):
                value = self.expressions.scalar(node)
                arguments.append(call(Argument, constant(before), value))
        return self._handled(*arguments)

    def _assigned(self, source: Expression) -> Fetch:
        if isinstance(source, Variable):
            return call(_one_number, self.expressions.value(source))
        return self.expressions.scalar(source)

    def _let(self, target: Expression, source: Expression) -> Fetch:
        variables, name = self.state.variables, name_of(target)
        value = self._assigned(source)
        if isinstance(target, Element):
            return shortcuts.set_element(
                variables, name, value, *self.expressions.subscripts(target)
            )
        arrays, numbers = variables.arrays, variables.numbers
        fill: Fetch | None = None

        def let() -> None:
            nonlocal fill
            if name in arrays:
                fill = fill or self._fill_array(name, source)
                fill()
            else:
                numbers[name] = value()

        return let

    def _fill_array(self, name: str, source: Expression) -> Fetch:
        arrays = self.state.whole_arrays
        function = self.expressions.elementwise(source)
        if function and isinstance(source, Operation | Function):
            operands = map(self.expressions.value, source.operands)
            return call(partial(arrays.apply, name, source.name, function), *operands)
        return call_on(name, arrays.copy, self.expressions.value(source))

    def _let_string(self, target: Variable, source: Expression) -> Fetch:
        variables, name = self.state.variables, target.name
        if isinstance(source, Function) and source.name == "REP":
            old = partial(variables.strings.get, name, "")
            operands = map(self.expressions.scalar, source.operands)
            text = call(strings.replaced, old, partial(variables.capacity, name), *operands)
        else:
            text = self.expressions.scalar(source)
        if isinstance(source, Function) and source.name == "STR":
            return call(partial(_set_to_number, variables, name), text)
        return call_on(name, variables.set_string, text)

    def _let_matrix(self, target: Variable, source: Operation | Function) -> Fetch:
        words = (target.name, source.name, *map(name_of, source.operands))
        return partial(self.state.whole_arrays.matrix_pack, *words)

    def _dim(self, *arrays: Element) -> Fetch:
        dimension, sizes = self.state.variables.dimension, self.expressions.subscripts
        return in_turn([call_on(array.name, dimension, *sizes(array, 9)) for array in arrays])

    def _define(self, parameter: Variable, body: Expression) -> Fetch:
        function = Expressions(self.state, self.handlers, parameter.name).function(body)
        return self._handled(constant(self.statement), constant(function))

    def _if(self, condition: Expression) -> Fetch:
        value, target = self.expressions.scalar(condition), self.statement.targets[0]
        require = self.state.program.require
        return lambda: None if -0.5 < value() < 0.5 else require(target)

    def _for(self, variable: Variable, start: Expression, *bounds: Expression) -> Fetch:
        # The variable is set before the limit and the step are worked out.
        rest = map(self.expressions.scalar, bounds)
        setting = call_on(variable.name, self.handlers["for_start"], self._assigned(start))
        return in_turn([setting, call_on(variable.name, self.handlers["for"], *rest)])

    def _next(self, variable: Variable) -> Fetch:
        exact = partial(self.handlers["next"], variable.name)
        if not self.state.arithmetic.uses_doubles:
            return exact
        return shortcuts.next_round(self.state, variable.name, exact)

    def _items(self, values: list[Fetch]) -> Fetch:
        separators = [word for word in self.statement.words if word in (",", ";")] + [""]
        pairs = list(zip(values, separators, strict=False))
        return lambda: [(value(), separator) for value, separator in pairs]

    def _printed(self, node: Expression) -> Fetch:
        """The firmware works out expressions first, but fetches variables as it prints them."""
        match node:
            case Variable():
                return constant(self.expressions.value(node))
            case Element(name):
                subscripts = self.expressions.subscripts(node)
                return call_on(name, self.state.variables.deferred_element, *subscripts)
        return self.expressions.scalar(node)

    def _print(self, *items: Expression) -> Fetch:
        return self._handled(self._items([self._printed(item) for item in items]))

    def _print_using(self, *items: Expression) -> Fetch:
        if self.statement.targets:
            image = constant(self.statement.targets[0])
        elif isinstance(items[0], Variable):
            image, items = partial(_image_in, self.state.variables, items[0].name), items[1:]
        else:
            image, items = self.expressions.scalar(items[0]), items[1:]
        return self._handled(image, self._items([self._printed(item) for item in items]))

    def _mat_print(self, *items: Expression) -> Fetch:
        return self._handled(self._items([self.expressions.mat(item) for item in items]))

    def _mat_let(self, target: Expression, source: Expression) -> Fetch:
        mat, name = self.state.mat, name_of(target)
        value = self.expressions.mat(source, name)
        if isinstance(target, Variable):
            return call_on(name, mat.assign, value)
        subscripts = self.expressions.subscripts(target)
        number = call(mat.single, value)
        return call_on(name, self.state.variables.set_element, number, *subscripts)


_WRITERS: dict[Takes | str, Callable[..., Fetch]] = {
    Takes.NUMBERS: _Line._numbers,
    Takes.VALUES: _Line._values,
    Takes.PLACES: _Line._places,
    Takes.MAT_PLACES: _Line._places,
    Takes.ARGUMENTS: _Line._arguments,
    Takes.ITEMS: _Line._print,
    Takes.IMAGE_AND_ITEMS: _Line._print_using,
    Takes.MAT_ITEMS: _Line._mat_print,
    Takes.SYNTAX: _Line._syntax,
    "let": _Line._let,
    "let_string": _Line._let_string,
    "let_matrix": _Line._let_matrix,
    "mat_let": _Line._mat_let,
    "dim": _Line._dim,
    "define": _Line._define,
    "if": _Line._if,
    "for": _Line._for,
    "next": _Line._next,
}


def _one_number(value: float | Cells) -> float:
    if not isinstance(value, float):
        all_set(value)
        raise BasicError(21, "a whole array cannot be put in one number")
    return value


def _set_to_number(variables: Variables, name: str, text: str) -> None:
    """STR writes over the string before it finds that there is no room."""
    if name in variables.strings and len(text) > variables.capacity(name):
        variables.set_string(name, text[: len(variables.strings[name])])
    variables.set_string(name, text)


def _image_in(variables: Variables, name: str) -> str:
    if name not in variables.strings:
        number = 71 if name in variables.capacities else 73
        raise BasicError(number, f"the format {name} has not been given a value")
    return variables.strings[name]
