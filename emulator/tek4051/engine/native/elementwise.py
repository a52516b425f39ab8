"""A routine for each operator and function, which applies its scalar form to whole arrays."""

from collections.abc import Callable
from functools import cache, partial

from ...language.nodes import RELATIONS
from .costs import TRANSCENDENTAL
from .functions import FUNCTIONS, mat_power
from .ir import Fields, Routine, Validity, Value, Writer
from .layout import Header, Matrix
from .library import arrays

_BRANCHING = TRANSCENDENTAL | RELATIONS | {"RND"}


class _BranchFreeWriter(Writer):
    """Notes a failed check and goes on, so that LLVM can work on several elements at once."""

    def __init__(self, memory: str) -> None:
        super().__init__(memory)
        self.failures = self.local("i64")
        self.store("i64", 0, self.failures)

    def require(self, condition: str) -> None:
        failed = self.select(condition, 0, 1, "i64")
        so_far = self.load("i64", self.failures)
        self.store("i64", self.integer("or", so_far, failed), self.failures)


@cache
def elementwise(name: str, arity: int, in_mat: bool) -> Routine[..., bool]:
    """The routine `(header, result, a, b, most)`, which fails for more than `most` elements.

    A function of one operand is given it as both `a` and `b`.
    """
    if in_mat and name != "^":
        return elementwise(name, arity, False)
    form = mat_power if in_mat else FUNCTIONS[name, arity]
    symbol = f"tek4051.each.{name.encode().hex()}.{arity}.{int(in_mat)}"
    write = partial(_write, form, arity, Writer if name in _BRANCHING else _BranchFreeWriter)
    return Routine(symbol, [Header, Matrix, Matrix, Matrix, int], bool, write)


def _write(form: Callable[..., Value], arity: int, kind: type[Writer]) -> Writer:
    out = kind("%0")
    out.fault, loop, done = out.label(), out.label(), out.label()
    out.unless(out.call(arrays.broadcast, "%1", "%2", "%3", "%4"), out.fault)
    count = Fields(out, Matrix, "%1")["count"]
    result, *sources = (Fields(out, Matrix, f"%{n}")["cells"] for n in range(1, 2 + arity))
    counter = out.local("i64")
    out.store("i64", 0, counter)
    out.go(loop)

    out.begin(loop)
    index = out.load("i64", counter)
    operands = [Value(out.load("double", out.offset(x, index)), Validity.STORED) for x in sources]
    out.store("double", out.checked(form(out, *operands)), out.offset(result, index))
    out.store("i64", following := out.integer("add nsw", index, 1), counter)
    out.branch(out.integer("icmp slt", following, count), loop, done)

    out.begin(done)
    if isinstance(out, _BranchFreeWriter):
        out.unless(out.integer("icmp eq", out.load("i64", out.failures), 0), out.fault)
    out.do("ret i1 true")
    out.begin(out.fault)
    out.do("ret i1 false")
    return out
