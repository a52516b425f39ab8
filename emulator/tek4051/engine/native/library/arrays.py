"""Array variables and intermediate values: their shapes, and copying between them."""

from math import nan

from ....language.numbers import LARGEST
from ....runtime.small_arrays import MOST_CELLS
from ..layout import SHAPES, WORD, Bytes, Doubles, Header, Matrix
from ..translator import inline, query, routine
from .external import memmove

# Two sizes up to this can be multiplied without overflow.
_LARGEST_SIZE = 2.0**30


@inline
def copy_cells(target: Doubles, source: Doubles, count: int) -> None:
    """Copy numbers. The two runs may overlap."""
    memmove(Bytes(target), Bytes(source), WORD * count)


@routine
def fill_cells(cells: Doubles, count: int, value: float) -> None:
    """Give every cell one value."""
    for index in range(count):
        cells[index] = value


@query
def in_range(cells: Doubles, count: int) -> bool:
    """Whether every cell is set, and holds a number that the machine can."""
    # With no early return, LLVM can test several cells at once.
    wrong = 0
    for index in range(count):
        wrong |= int(not abs(cells[index]) <= LARGEST)
    return wrong == 0


@query
def is_usable(value: Matrix) -> bool:
    """Whether a value is all set, and small enough for native code."""
    return value.count <= MOST_CELLS and in_range(value.cells, value.count)


@inline
def size_from(value: float) -> int:
    """A number as a size, or 0 if it is none."""
    return int(value + 0.5) if 0.5 <= value <= _LARGEST_SIZE else 0


@inline
def same_shape(a: Matrix, b: Matrix) -> bool:
    """Whether two arrays match. A list matches a single column."""
    return a.rows == b.rows and a.columns == b.columns


# Intermediate values


@inline
def reshape(result: Matrix, rank: int, rows: int, columns: int) -> bool:
    """Give an intermediate value its shape, if it has room."""
    result.rank, result.rows, result.columns, result.count = rank, rows, columns, rows * columns
    return 0 < rows * columns <= MOST_CELLS


@routine
def make_number(result: Matrix, value: float) -> bool:
    """Make an intermediate value one number, and say whether that is in range."""
    reshape(result, 0, 1, 1)
    result.cells[0] = value
    return abs(value) <= LARGEST


@inline
def broadcast(result: Matrix, a: Matrix, b: Matrix, most: int) -> bool:
    """Prepare for an elementwise operation. A number is repeated to match an array."""
    model = a if a.rank > 0 else b
    if model.count > most or (a.rank > 0 and b.rank > 0 and not same_shape(a, b)):
        return False
    reshape(result, model.rank, model.rows, model.columns)
    other = b if a.rank > 0 else a
    if other.rank == 0:
        cells, value = other.cells, other.cells[0]
        for index in range(result.count):
            cells[index] = value
    return True


# Variables


@routine
def store(array: Matrix, value: Matrix) -> bool:
    """A stock assignment to a whole array, which keeps its shape."""
    if array.rank == 0 or array.count > MOST_CELLS:
        return False
    if value.rank == 0:
        fill_cells(array.cells, array.count, value.cells[0])
    elif same_shape(array, value):
        copy_cells(array.cells, value.cells, array.count)
    else:
        return False
    return True


@routine
def _set_shape(header: Header, array: Matrix, rank: int, rows: int, columns: int) -> None:
    reshape(array, rank, rows, columns)
    array.last_index = float(rows) if rank == 1 else 0.0
    array.last_row = float(rows) if rank == 2 else 0.0
    array.last_column = float(columns) if rank == 2 else 0.0
    array.changed = 1
    header.dirty |= SHAPES


@routine
def delete(header: Header, array: Matrix) -> None:
    """DELETE of a numeric variable, apart from any one number that it holds."""
    _set_shape(header, array, 0, 0, 0)
    array.size = 0


@query
def can_dimension(array: Matrix, number: float, rows: int, columns: int) -> bool:
    """Whether `dimension` may go ahead, for a variable that holds this number or NaN."""
    most = array.size if array.rank > 0 else MOST_CELLS
    return number != number and 0 < rows * columns <= most


@routine
def dimension(header: Header, array: Matrix, rank: int, rows: int, columns: int) -> None:
    """DIM of an array. One that exists keeps its cells."""
    if array.rank == 0:
        array.cells, array.size = array.spare, rows * columns
        fill_cells(array.cells, array.size, nan)
    if rank != array.rank or rows != array.rows or columns != array.columns:
        _set_shape(header, array, rank, rows, columns)


@routine
def replace(header: Header, array: Matrix, value: Matrix) -> float:
    """A MAT assignment. Returns the one number that the variable is now to hold, or NaN."""
    if value.rank == 0:
        if array.rank > 0:
            delete(header, array)
        return value.cells[0]
    if value.count > array.size:
        array.cells, array.size = array.spare, value.count
    copy_cells(array.cells, value.cells, value.count)
    if value.rank != array.rank or not same_shape(array, value):
        _set_shape(header, array, value.rank, value.rows, value.columns)
    return nan
