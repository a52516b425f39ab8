"""Writes LLVM's assembly language. Only numbers and our own words go into it."""

import struct
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from functools import cached_property
from typing import Generic, NamedTuple, ParamSpec, TypeVar

from ...language.numbers import LARGEST
from .layout import Header, Pointer, Record

_Parameters = ParamSpec("_Parameters")
_Result = TypeVar("_Result", covariant=True)

_SCALAR_TYPES = {int: "i64", float: "double", bool: "i1", type(None): "void"}
_LIKELY = ', !prof !{!"branch_weights", i32 2000, i32 1}'


class Validity(Enum):
    """How far a value has been checked. Sums carry a fault along, so one check serves for many."""

    CHECKED = auto()
    # As stored: within range, or NaN if it was never set.
    STORED = auto()
    # It may also have passed the largest number.
    UNCHECKED = auto()
    # One bit, standing for 1 or 0.
    BOOLEAN = auto()


class Value(NamedTuple):
    """One BASIC number: a register or a constant."""

    code: str
    validity: Validity = Validity.CHECKED


def number(value: float) -> str:
    """A constant, written exactly."""
    return f"0x{struct.pack('>d', value).hex()}"


def llvm_type(kind: type) -> str:
    """LLVM's name for one of the types that routines use. Records are passed by address."""
    return "ptr" if issubclass(kind, Pointer | Record) else _SCALAR_TYPES[kind]


class Routine(Generic[_Parameters, _Result]):
    """A function that generated code can call.

    `write` gives its body, in which the parameters are `%0`, `%1` and so on. Without it, the
    function is LLVM's or the C library's. No routine keeps a pointer that it is given.
    """

    def __init__(
        self,
        name: str,
        parameters: Sequence[type],
        returns: type,
        write: Callable[[], "Writer"] | None = None,
        inline: bool = False,
        only_reads: bool = False,
    ) -> None:
        self.name, self.parameters, self.returns = name, parameters, returns
        self.inline, self._write, self._only_reads = inline, write, only_reads

    def __call__(self, *args: _Parameters.args, **kwargs: _Parameters.kwargs) -> _Result:
        """Lets mypy check the calls between routines."""
        raise TypeError(f"{self.name} can be called only from generated code")

    @cached_property
    def body(self) -> "Writer | None":
        """Its instructions, which are written when first needed."""
        return self._write() if self._write else None

    @property
    def signature(self) -> str:
        """Its type and name, with attributes that let its callers keep values in registers."""
        types = [llvm_type(kind) for kind in self.parameters]
        listed = ", ".join("ptr nocapture" if kind == "ptr" else kind for kind in types)
        effects = "none" if "ptr" not in types else "read" if self._only_reads else "readwrite"
        head = f"{llvm_type(self.returns)} @{self.name}({listed})"
        return f"{head} nounwind willreturn memory({effects})"


FABS = Routine[[float], float]("llvm.fabs.f64", [float], float)
FLOOR = Routine[[float], float]("llvm.floor.f64", [float], float)
SQRT = Routine[[float], float]("llvm.sqrt.f64", [float], float)


class Writer:
    """The body of one function. A check that fails goes to the block named by `fault`."""

    def __init__(self, memory: str = "%memory") -> None:
        self._locals: list[str] = []
        self._text: list[str] = []
        self._count = 0
        self.routines: set[Routine[..., object]] = set()
        # The definitions of the constant tables that it reads.
        self.tables: set[str] = set()
        self.block, self.fault = "start", ""
        self._memory = memory
        self.header = Fields(self, Header, memory)
        self.fuel = self.local("i64")

    @property
    def text(self) -> str:
        """The whole body, with its braces."""
        return "\n".join(["{", "start:", *self._locals, *self._text, "}"])

    def do(self, instruction: str) -> None:
        """Write an instruction that has no result."""
        self._text.append("  " + instruction)

    def get(self, instruction: str) -> str:
        """Write an instruction, and return the register that holds its result."""
        self._count += 1
        self._text.append(f"  %v{self._count} = {instruction}")
        return f"%v{self._count}"

    def local(self, kind: str) -> str:
        """The address of a variable on the stack, which LLVM can move into a register."""
        self._count += 1
        self._locals.append(f"  %v{self._count} = alloca {kind}")
        return f"%v{self._count}"

    # Control flow

    def label(self) -> str:
        """The name for a new block."""
        self._count += 1
        return f"b{self._count}"

    def begin(self, label: str) -> None:
        """Start a block. The one before it must have ended in a jump."""
        self.block = label
        self._text.append(f"{label}:")

    def go(self, label: str) -> None:
        """End the block with a jump."""
        self.do(f"br label %{label}")

    def branch(self, condition: str, yes: str, no: str, likely: bool = False) -> None:
        """End the block with a choice of two others."""
        self.do(f"br i1 {condition}, label %{yes}, label %{no}{_LIKELY if likely else ''}")

    def unless(self, condition: str, otherwise: str, likely: bool = True) -> None:
        """Go on from here while the condition holds."""
        onward = self.label()
        self.branch(condition, onward, otherwise, likely)
        self.begin(onward)

    def require(self, condition: str) -> None:
        """Fault unless the condition holds."""
        self.unless(condition, self.fault)

    def switch(
        self, value: str, cases: dict[int, str], otherwise: str, rarely_otherwise: bool = False
    ) -> None:
        """End the block with a jump that an integer chooses."""
        arms = " ".join(f"i64 {key}, label %{label}" for key, label in cases.items())
        weights = ", ".join(["i32 1", *("i32 2000" for _ in cases)])
        hint = f', !prof !{{!"branch_weights", {weights}}}' if rarely_otherwise else ""
        self.do(f"switch i64 {value}, label %{otherwise} [{arms}]{hint}")

    @contextmanager
    def when(self, condition: str) -> Iterator[None]:
        """What is written meanwhile runs only if the condition holds."""
        after = self.label()
        self.unless(condition, after, likely=False)
        yield
        self.go(after)
        self.begin(after)

    def call(self, routine: Routine[..., object], *arguments: str | int) -> str:
        """Call a routine, and return its result's register, if it has one."""
        self.routines.add(routine)
        pairs = zip(routine.parameters, arguments, strict=True)
        listed = ", ".join(f"{llvm_type(kind)} {argument}" for kind, argument in pairs)
        instruction = f"call {llvm_type(routine.returns)} @{routine.name}({listed})"
        if routine.returns is type(None):
            self.do(instruction)
            return ""
        return self.get(instruction)

    # Arithmetic

    def real(self, operation: str, a: str, b: str) -> str:
        """An operation on two doubles."""
        return self.get(f"{operation} double {a}, {b}")

    def integer(self, operation: str, a: str | int, b: str | int) -> str:
        """An operation on two 64-bit integers."""
        return self.get(f"{operation} i64 {a}, {b}")

    def logic(self, operation: str, a: str, b: str) -> str:
        """An operation on two bits."""
        return self.get(f"{operation} i1 {a}, {b}")

    def select(self, condition: str, a: str | int, b: str | int, kind: str = "double") -> str:
        """`a` if the condition holds, and otherwise `b`."""
        return self.get(f"select i1 {condition}, {kind} {a}, {kind} {b}")

    def least(self, a: str | int, b: str | int) -> str:
        """The smaller of two integers."""
        return self.select(self.integer("icmp slt", a, b), a, b, "i64")

    def most(self, a: str | int, b: str | int) -> str:
        """The larger of two integers."""
        return self.select(self.integer("icmp sgt", a, b), a, b, "i64")

    def magnitude(self, value: str) -> str:
        """The absolute value of a double."""
        return self.call(FABS, value)

    # Memory

    def load(self, kind: str, address: str) -> str:
        """Read a value from memory."""
        return self.get(f"load {kind}, ptr {address}")

    def store(self, kind: str, value: str | int, address: str) -> None:
        """Write a value to memory."""
        self.do(f"store {kind} {value}, ptr {address}")

    def offset(self, address: str, count: str | int, kind: str = "i64") -> str:
        """The address that is `count` items further on."""
        return self.get(f"getelementptr inbounds {kind}, ptr {address}, i64 {count}")

    def slot(self, index: int) -> str:
        """The address of one word of the workspace."""
        return self.offset(self._memory, index)

    def record(self, kind: type[Record], index: int) -> "Fields":
        """The record that starts at this word of the workspace."""
        return Fields(self, kind, self.slot(index))

    def spend(self, fuel: str | int) -> None:
        """Bring the next pause nearer by this many operations."""
        self.store("i64", self.integer("sub", self.load("i64", self.fuel), fuel), self.fuel)

    # BASIC's numbers

    def unchecked(self, value: Value) -> str:
        """A value as a double, with whatever fault it carries."""
        if value.validity is Validity.BOOLEAN:
            return self.select(value.code, "1.0", "0.0")
        return value.code

    def bounded(self, value: Value) -> Value:
        """Within range, or NaN."""
        return value if value.validity is Validity.STORED else Value(self.checked(value))

    def checked(self, value: Value) -> str:
        """A value as a double. Faults if it is unset or out of range."""
        if value.validity is Validity.STORED:
            self.require(self.real("fcmp ord", value.code, value.code))
        elif value.validity is Validity.UNCHECKED:
            self.require(self.real("fcmp ole", self.magnitude(value.code), number(LARGEST)))
        return self.unchecked(value)

    def truth(self, value: Value) -> str:
        """A value as one bit, as IF takes it."""
        if value.validity is Validity.BOOLEAN:
            return value.code
        return self.real("fcmp oge", self.magnitude(self.checked(value)), "0.5")

    def whole(self, value: Value) -> str:
        """The nearest whole number. Beyond 2^40, all are alike to a string or a list of lines."""
        rounded = self.call(FLOOR, self.real("fadd", self.checked(value), "0.5"))
        for relation, bound in ("olt", number(2.0**40)), ("ogt", number(-(2.0**40))):
            rounded = self.select(self.real(f"fcmp {relation}", rounded, bound), rounded, bound)
        return self.get(f"fptosi double {rounded} to i64")


class Fields:
    """A record at an address. Reading or setting a field by name writes the load or the store."""

    def __init__(self, out: Writer, record: type[Record], address: str) -> None:
        self._out, self._record, self.address = out, record, address

    def address_of(self, name: str) -> str:
        """Where a field is."""
        return self._out.offset(self.address, getattr(self._record, name).offset, "i8")

    def __getitem__(self, name: str) -> str:
        return self._out.load(llvm_type(self._record.__annotations__[name]), self.address_of(name))

    def __setitem__(self, name: str, value: str | int) -> None:
        kind = llvm_type(self._record.__annotations__[name])
        self._out.store(kind, value, self.address_of(name))

    def set_bits(self, name: str, bits: int) -> None:
        """Set some bits of a field, and leave the others."""
        self[name] = self._out.integer("or", self[name], bits)
