"""The native form of each operator and function in `runtime.arithmetic`, by name and arity.

Each gives the plain path's result, bit for bit, or faults. None gives an error or a substitute.
"""

import math
from collections.abc import Callable
from functools import partial

from ...runtime.arithmetic import LARGEST_EXPONENT, MOST_TURNS, RANDOM_STATES, Generator
from .ir import FABS, FLOOR, SQRT, Routine, Validity, Value, Writer, number
from .library import external, scalars

# What a call on the C library takes, in native operations.
LIBRARY_FUEL = 60
# Knuth's generator stirs the system's entropy, so that RND(-1) need not ask for more.
_STIRRING_MULTIPLIER, _STIRRING_INCREMENT = 6364136223846793005, 1442695040888963407

_OfNumbers = Routine[..., float]


def _arithmetic(operation: str, out: Writer, a: Value, b: Value) -> Value:
    # Only as a divisor could an infinity give a finite result.
    b = out.bounded(b) if operation == "fdiv" else b
    return Value(out.real(operation, out.unchecked(a), out.unchecked(b)), Validity.UNCHECKED)


def _signed(negative: bool, out: Writer, a: Value) -> Value:
    code = out.get(f"fneg double {out.unchecked(a)}") if negative else out.unchecked(a)
    return Value(code, Validity.CHECKED if a.validity is Validity.BOOLEAN else a.validity)


def _library(out: Writer, routine: _OfNumbers, *arguments: str) -> str:
    out.spend(LIBRARY_FUEL)
    return out.call(routine, *arguments)


def _power(out: Writer, base: Value, exponent: Value) -> Value:
    result = _library(out, scalars.power, out.checked(base), out.checked(exponent))
    return Value(result, Validity.STORED)


def mat_power(out: Writer, base: Value, exponent: Value) -> Value:
    """MAT's `^`, for which a square is one multiplication."""
    result, is_square = out.local("double"), out.real("fcmp oeq", exponent.code, "2.0")
    out.store("double", out.real("fmul", base.code, base.code), result)
    with out.when(out.logic("xor", is_square, "true")):
        out.store("double", _power(out, base, exponent).code, result)
    return Value(out.load("double", result), Validity.UNCHECKED)


def _extreme(relation: str, out: Writer, first: Value, second: Value) -> Value:
    a, b = out.checked(first), out.checked(second)
    return Value(out.select(out.real(f"fcmp {relation}", b, a), b, a))


def _logic(operation: str, out: Writer, a: Value, b: Value) -> Value:
    return Value(out.logic(operation, out.truth(a), out.truth(b)), Validity.BOOLEAN)


def _not(out: Writer, a: Value) -> Value:
    return Value(out.logic("xor", out.truth(a), "true"), Validity.BOOLEAN)


def fuzzy_relation(out: Writer, relation: str, first: Value, second: Value) -> str:
    """Whether `<`, `>` or `<>` holds. Only numbers that are nearly equal need the whole of FUZZ."""
    a, b = out.bounded(first).code, out.bounded(second).code
    tolerance, near_zero = out.header["tolerance"], out.header["near_zero"]
    # Either operand gives a safe margin. A constant's can be worked out before a loop.
    scale = out.magnitude(b if a.startswith("%") else a)
    margin = out.real("fmul", scale, out.real("fadd", tolerance, tolerance))
    margin = out.real("fadd", margin, near_zero)
    gap = out.real("fsub", *((b, a) if relation == "<" else (a, b)))
    gap = out.magnitude(gap) if relation == "<>" else gap
    far, near, done = out.block, out.label(), out.label()
    out.branch(out.real("fcmp ogt", gap, margin), done, near)
    out.begin(near)
    doubtful = out.label()
    out.branch(out.real("fcmp ole", gap, "0.0"), done, doubtful, likely=True)
    out.begin(doubtful)
    out.require(out.real("fcmp ord", a, b))
    differ = out.call(scalars.differ, a, b, tolerance, near_zero)
    doubtful = out.block
    out.go(done)
    out.begin(done)
    return out.get(f"phi i1 [true, %{far}], [false, %{near}], [{differ}, %{doubtful}]")


def _relation(relation: str, holds: bool, out: Writer, a: Value, b: Value) -> Value:
    result = Value(fuzzy_relation(out, relation, a, b), Validity.BOOLEAN)
    return result if holds else _not(out, result)


def _keeping_nan(intrinsic: _OfNumbers, out: Writer, a: Value) -> Value:
    a = out.bounded(a)
    return Value(out.call(intrinsic, a.code), a.validity)


def _sign(out: Writer, a: Value) -> Value:
    x = out.checked(a)
    above = out.select(out.real("fcmp ogt", x, "0.0"), "1.0", "0.0")
    below = out.select(out.real("fcmp olt", x, "0.0"), "1.0", "0.0")
    return Value(out.real("fsub", above, below))


def _in_domain(out: Writer, a: Value, relation: str, bound: str) -> str:
    x = out.bounded(a).code
    out.require(out.real(f"fcmp {relation}", x, bound))
    return x


def _root(out: Writer, a: Value) -> Value:
    return Value(out.call(SQRT, out.magnitude(_in_domain(out, a, "oge", "0.0"))))


def _exponential(out: Writer, a: Value) -> Value:
    return Value(_library(out, external.exp, _in_domain(out, a, "olt", number(LARGEST_EXPONENT))))


def _logarithm(routine: _OfNumbers, out: Writer, a: Value) -> Value:
    return Value(_library(out, routine, _in_domain(out, a, "ogt", "0.0")))


def _of_angle(routine: _OfNumbers, out: Writer, a: Value) -> Value:
    angle, turn = out.unchecked(a), out.header["turn"]
    most = out.real("fmul", turn, number(MOST_TURNS))
    out.require(out.real("fcmp ole", out.magnitude(angle), most))
    return Value(_library(out, routine, angle, turn))


def _to_angle(routine: _OfNumbers, out: Writer, a: Value) -> Value:
    x, turn, tau = out.checked(a), out.header["turn"], number(math.tau)
    if routine is not external.atan:
        out.require(out.real("fcmp ole", out.magnitude(x), "1.0"))
    radians = _library(out, routine, x)
    in_units = out.real("fmul", out.real("fdiv", radians, tau), turn)
    return Value(out.select(out.real("fcmp oeq", turn, tau), radians, in_units))


def _random(out: Writer, a: Value) -> Value:
    """RND. It advances `next_random`, which is kept only once the statement cannot fault."""
    header, x = out.header, out.checked(a)
    drawing = out.label()
    out.branch(out.real("fcmp ogt", x, "0.0"), drawing, seeding := out.label(), likely=True)
    out.begin(seeding)
    stirred = out.integer("mul", header["entropy"], _STIRRING_MULTIPLIER)
    header["entropy"] = entropy = out.integer("add", stirred, _STIRRING_INCREMENT)
    header["next_random"] = out.call(scalars.seed, x, header["first_seed"], entropy)
    out.go(drawing)
    out.begin(drawing)
    product = out.integer("mul", header["next_random"], Generator.multiplier)
    header["next_random"] = state = out.integer("and", product, RANDOM_STATES - 1)
    return Value(out.real("fdiv", out.get(f"sitofp i64 {state} to double"), number(RANDOM_STATES)))


FUNCTIONS: dict[tuple[str, int], Callable[..., Value]] = {
    ("+", 2): partial(_arithmetic, "fadd"),
    ("-", 2): partial(_arithmetic, "fsub"),
    ("*", 2): partial(_arithmetic, "fmul"),
    ("/", 2): partial(_arithmetic, "fdiv"),
    ("^", 2): _power,
    ("MIN", 2): partial(_extreme, "olt"),
    ("MAX", 2): partial(_extreme, "ogt"),
    ("AND", 2): partial(_logic, "and"),
    ("OR", 2): partial(_logic, "or"),
    ("=", 2): partial(_relation, "<>", False),
    ("<>", 2): partial(_relation, "<>", True),
    ("<", 2): partial(_relation, "<", True),
    (">", 2): partial(_relation, ">", True),
    ("<=", 2): partial(_relation, ">", False),
    ("=>", 2): partial(_relation, "<", False),
    ("+", 1): partial(_signed, False),
    ("-", 1): partial(_signed, True),
    ("NOT", 1): _not,
    ("ABS", 1): partial(_keeping_nan, FABS),
    ("INT", 1): partial(_keeping_nan, FLOOR),
    ("SGN", 1): _sign,
    ("SQR", 1): _root,
    ("EXP", 1): _exponential,
    ("LOG", 1): partial(_logarithm, external.log),
    ("LGT", 1): partial(_logarithm, external.log10),
    ("SIN", 1): partial(_of_angle, scalars.sine),
    ("COS", 1): partial(_of_angle, scalars.cosine),
    ("TAN", 1): partial(_of_angle, scalars.tangent),
    ("ATN", 1): partial(_to_angle, external.atan),
    ("ASN", 1): partial(_to_angle, external.asin),
    ("ACS", 1): partial(_to_angle, external.acos),
    ("RND", 1): _random,
    ("PI", 0): lambda out: Value(number(math.pi)),
    ("DET", 0): lambda out: Value(out.header["determinant"], Validity.STORED),
}
