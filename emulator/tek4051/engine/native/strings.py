"""Strings in native code: a byte to a character, in a buffer that never moves while it runs."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...runtime.variables import DEFAULT_STRING_LENGTH
from . import costs
from .ir import Fields, Validity, Value, Writer
from .layout import NEW_TEXT
from .library import decimal, text

_RELATIONS = {"=": "eq", "<>": "ne", "<": "slt", ">": "sgt", "<=": "sle", "=>": "sge"}
_CHARACTERS_PER_FUEL = 8


class Span(NamedTuple):
    """Some characters: the address of the first, and how many there are."""

    start: str
    length: str | int


def contents(out: Writer, string: Fields) -> Span:
    """The characters of a variable. Faults if it is unset."""
    count = string["count"]
    out.require(out.integer("icmp sge", count, 0))
    return Span(string["characters"], count)


def _charge(out: Writer, characters: str | int, is_saving: str = "false") -> None:
    """Spend fuel on so many characters.

    Python shares a string without copying it, and searches it as fast as we do unless it must
    fold the case. So as a rule this work is a loss, and its fuel must not count as a saving.
    """
    if isinstance(characters, int):
        return
    after, long = out.label(), out.label()
    out.branch(out.integer("icmp slt", characters, costs.CHARACTERS), after, long, likely=True)
    out.begin(long)
    out.spend(fuel := out.integer("udiv", characters, _CHARACTERS_PER_FUEL))
    loss = out.integer("add", fuel, out.integer("udiv", characters, costs.CHARACTERS))
    loss = out.select(is_saving, 0, loss, "i64")
    out.header["losses"] = out.integer("add", out.header["losses"], loss)
    out.go(after)
    out.begin(after)


def to_number(out: Writer, name: str, *operands: Any) -> Value:
    """A number from strings: LEN, ASC, VAL, POS or a comparison."""
    string = operands[0]
    if name in _RELATIONS:
        return _compare(out, name, *operands)
    if name == "VAL":
        _charge(out, string.length, is_saving="true")
        return Value(out.call(decimal.scan_number, out.header["digits"], *string), Validity.STORED)
    if name == "POS":
        result = _position(out, *operands)
    elif name == "ASC":
        out.require(out.integer("icmp sgt", string.length, 0))
        result = out.get(f"zext i8 {out.load('i8', string.start)} to i64")
    else:
        result = string.length
    return Value(out.get(f"sitofp i64 {result} to double"))


def _compare(out: Writer, relation: str, a: Span, b: Span) -> Value:
    ignore_case = out.header["ignore_case"]
    order = out.call(text.compare, *a, *b, ignore_case)
    _charge(out, out.least(a.length, b.length), out.integer("icmp ne", ignore_case, 0))
    return Value(out.integer(f"icmp {_RELATIONS[relation]}", order, 0), Validity.BOOLEAN)


def _position(out: Writer, string: Span, sought: Span, start: Value) -> str:
    first = out.integer("sub", out.most(out.whole(start), 1), 1)
    ignore_case = out.header["ignore_case"]
    found = out.call(text.find, *string, *sought, first, ignore_case)
    out.require(out.integer("icmp sge", found, 0))
    end = out.integer("add", found, sought.length)
    end = out.select(out.integer("icmp eq", found, 0), string.length, end, "i64")
    _charge(out, out.integer("sub", end, first), out.integer("icmp ne", ignore_case, 0))
    return found


class Assignment:
    """Sets one string. Each method makes all its checks before it writes a character.

    A string that the region may have deleted is given the default DIM if it has none. For any
    other string, that happens only once, and is left to the plain path.
    """

    def __init__(self, out: Writer, target: Fields, may_be_deleted: bool) -> None:
        self._out = out
        self._target = target
        self._may_be_deleted = may_be_deleted

    def of(self, name: str) -> Callable[..., None]:
        """The method that assigns the result of this operator or function."""
        makers: dict[str, Callable[..., None]] = {
            "&": self._join,
            "CHR": self._character,
            "SEG": self._segment,
            "REP": self._replace,
            "STR": self._number,
        }
        return makers[name]

    def require_room(self, count: str | int) -> None:
        """Fault unless the string's DIM and its buffer both allow this length."""
        self._out.require(self._out.integer("icmp sle", count, self._target["capacity"]))

    def _resize(self, count: str | int) -> str:
        out, target = self._out, self._target
        self.require_room(count)
        if self._may_be_deleted:
            with out.when(out.integer("icmp slt", target["limit"], 0)):
                out.call(text.dimension, out.header.address, target.address, DEFAULT_STRING_LENGTH)
        target["count"] = count
        target.set_bits("changed", NEW_TEXT)
        return target["characters"]

    def _move(self, start: str, place: str | int, source: Span) -> None:
        out = self._out
        destination = out.offset(start, place, "i8")
        out.call(text.move, destination, *source)
        # Characters that are already in place are not copied, as in A$=A$&B$.
        is_in_place = out.get(f"icmp eq ptr {destination}, {source.start}")
        if not isinstance(source.length, int):
            _charge(out, out.select(is_in_place, 0, source.length, "i64"))

    def copy(self, source: Span) -> None:
        """Assign a string as it is."""
        self._move(self._resize(source.length), 0, source)

    def _join(self, left: Span, right: Span) -> None:
        start = self._resize(self._out.integer("add", left.length, right.length))
        # The right goes first, for it may be the target itself.
        self._move(start, left.length, right)
        self._move(start, 0, left)

    def _character(self, value: Value) -> None:
        out = self._out
        code = out.whole(value)
        out.require(out.integer("icmp ule", code, 127))
        out.store("i8", out.get(f"trunc i64 {code} to i8"), self._resize(1))

    def _number(self, value: Value) -> None:
        out, digits = self._out, self._out.header["digits"]
        count = out.call(decimal.format_number, digits, out.checked(value))
        out.require(out.integer("icmp sge", count, 0))
        out.call(text.move, self._resize(count), digits, count)

    def _segment(self, string: Span, start: Value, count: Value) -> None:
        out = self._out
        first = out.least(out.integer("sub", out.most(out.whole(start), 1), 1), string.length)
        taken = out.least(out.most(out.whole(count), 0), out.integer("sub", string.length, first))
        self.copy(Span(out.offset(string.start, first, "i8"), taken))

    def _replace(self, new: Span, start: Value, count: Value) -> None:
        out, old = self._out, contents(self._out, self._target)
        first, removed = out.integer("sub", out.whole(start), 1), out.whole(count)
        end = out.integer("add", first, removed)
        kept = out.integer("sub", old.length, end)
        out.require(out.integer("icmp sge", out.least(out.least(first, removed), kept), 0))
        new_end = out.integer("add", first, new.length)
        self._resize(out.integer("add", new_end, kept))
        self._move(old.start, new_end, Span(out.offset(old.start, end, "i8"), kept))
        self._move(old.start, first, new)
