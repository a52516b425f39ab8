"""Where native code finds things: the records of its workspace, and a stack of frames.

Each record is declared once, here. Python reaches its fields through ctypes, and generated code
through their offsets. Every field is one word of eight bytes, or another record.
"""

import ctypes
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

WORD = 8

_Item = TypeVar("_Item")


class Pointer(int, Generic[_Item]):
    """An address. Only the routines in `library` can follow one."""

    if TYPE_CHECKING:

        def __getitem__(self, index: int) -> _Item: ...
        def __setitem__(self, index: int, value: _Item) -> None: ...
        def __add__(self, items: int) -> Self: ...


class Doubles(Pointer[float]):
    """The address of a run of numbers."""


class Words(Pointer[int]):
    """The address of a run of 64-bit integers."""


class Bytes(Pointer[int]):
    """The address of a run of characters."""


class Record(ctypes.Structure):
    """A structure whose fields are declared by annotations."""


_Kind = TypeVar("_Kind", bound=type[Record])


def _c_type(annotation: type) -> Any:
    if issubclass(annotation, Record):
        return annotation
    if issubclass(annotation, Pointer):
        return ctypes.c_uint64
    return ctypes.c_double if annotation is float else ctypes.c_int64


def _record(kind: _Kind) -> _Kind:
    kind._fields_ = [(name, _c_type(field)) for name, field in kind.__annotations__.items()]
    return kind


@_record
class Point(Record):
    """A place in the user's units."""

    x: float
    y: float


@_record
class Axis(Record):
    """One direction of the window and the viewport, as `runtime.graphics.Scale` has it."""

    at: float
    low: float
    high: float
    least: float
    most: float
    per_gdu: float
    corner: float


@_record
class Pen(Record):
    """The graphic point, the beam, and the strokes that the tube has yet to be given."""

    across: Axis
    up: Axis
    sine: float
    cosine: float
    beam_x: int
    beam_y: int
    # How many strokes the queue may hold. It is 0 if the tube must be given each one singly.
    room: int
    count: int
    # The length of the queued strokes, in tube points.
    length: float
    fineness: int
    # Four words for each stroke.
    queue: Words
    # The ends of a line while it is being clipped.
    start: Point
    end: Point


# The bits of `Header.dirty`. They mark what seldom changes, so that Python need not look at it all.
SETTINGS, SHAPES, FUNCTIONS, STROKES = 1, 2, 4, 8
# `Header.last_move` is one of these, or else the line number of a RESTORE.
UNMOVED, MOVED_BY_READ = -2, -1


@_record
class Header(Record):
    """What every workspace starts with."""

    # The line to start at.
    entry: int
    # The operations left before the next pause.
    fuel: int
    # Operations to set against the fuel spent, in judging whether native code saves time.
    losses: int
    dirty: int
    # The offset of the top frame, and of the highest that there may be, in bytes.
    depth: int
    most_depth: int
    # RND's state, and what that becomes if the present statement does not fault.
    random: int
    next_random: int
    first_seed: int
    entropy: int
    tolerance: float
    near_zero: float
    turn: float
    ignore_case: int
    # NaN until INV has run.
    determinant: float
    # See `data.Data`.
    data_numbers: Doubles
    data_starts: Words
    data_text: Bytes
    items_read: int
    last_move: int
    # Room for the digits of one number.
    digits: Bytes
    pen: Pen


@_record
class Matrix(Record):
    """An array, or an intermediate value of an array expression."""

    cells: Doubles
    # 1 for a list and 2 for a matrix. With 0, a variable is no array, and a value is one number.
    rank: int
    # A list is one column, and a number is one row of one column.
    rows: int
    columns: int
    count: int
    # The remaining fields serve variables only. This is the size of the first DIM.
    size: int
    # The highest subscripts. Those that the array does not have are 0, so that none is within them.
    last_index: float
    last_row: float
    last_column: float
    # Whether native code has changed its shape, made it or deleted it.
    changed: int
    # Storage for an array that native code makes.
    spare: Doubles


# `String.count` for a string with no value, and for one with a character that is not a byte.
UNSET, UNREADABLE = -1, -2
# The bits of `String.changed`.
NEW_TEXT, NEW_DIMENSION = 1, 2


@_record
class String(Record):
    """A string variable, a byte to a character."""

    characters: Bytes
    count: int
    # How long native code may make it: the lesser of its DIM and `buffer_size`.
    capacity: int
    # The length in its latest DIM and in its first, or -1 if it has had none.
    limit: int
    first_limit: int
    buffer_size: int
    changed: int


@_record
class UserFunction(Record):
    """Which definition of a function is in force."""

    # Its place in the plan's list of this function's definitions, or -1.
    chosen: int
    # The line of a DEF that Python has yet to hear of, or 0.
    defined_at: int


# The words of a frame. Frame 0 has the tag 0, and marks the end of what native code may unwind.
TAG, LIMIT, STEP = range(3)
FRAME_WORDS = 3
# A tag's low bits number the line that pushes it. The rest tell GOSUB and each FOR variable apart.
KIND_SHIFT = 16


def words_in(record: type[Record]) -> int:
    """The size of a record, in words."""
    return ctypes.sizeof(record) // WORD


class Layout:
    """Gives each thing its first word in the workspace when it is first asked for."""

    def __init__(self) -> None:
        self.words = words_in(Header)
        self.numbers: dict[str, int] = {}
        self.arrays: dict[str, int] = {}
        self.strings: dict[str, int] = {}
        self.texts: dict[str, int] = {}
        self.functions: dict[str, int] = {}
        self.temporaries: list[int] = []
        # The arrays that need spare storage.
        self.allocated: set[str] = set()
        self.draws = False

    def reserve(self, words: int) -> int:
        """Add some words, and return the first."""
        self.words += words
        return self.words - words

    def _find(self, table: dict[str, int], name: str, words: int) -> int:
        if name not in table:
            table[name] = self.reserve(words)
        return table[name]

    def number(self, name: str) -> int:
        """A numeric variable. NaN is there while the name does not hold one number."""
        return self._find(self.numbers, name, 1)

    def array(self, name: str) -> int:
        """The `Matrix` of a variable."""
        return self._find(self.arrays, name, words_in(Matrix))

    def string(self, name: str) -> int:
        """The `String` of a variable."""
        return self._find(self.strings, name, words_in(String))

    def text(self, constant: str) -> int:
        """The address of a string constant's characters."""
        return self._find(self.texts, constant, 1)

    def function(self, name: str) -> int:
        """The `UserFunction` of FNA, FNB and so on."""
        return self._find(self.functions, name, words_in(UserFunction))

    def temporary(self, index: int) -> int:
        """A `Matrix` with cells of its own. Every statement uses the same ones."""
        while index >= len(self.temporaries):
            self.temporaries.append(self.reserve(words_in(Matrix)))
        return self.temporaries[index]
