"""The commoner kernels of `runtime.mat`, and the matrix pack.

Each puts its result in its first argument, an intermediate value that is none of the others. Sums
and eliminations keep to the order that `runtime.small_arrays` lays down.
"""

from math import nan

from ....language.numbers import LARGEST
from ....runtime.small_arrays import (
    LARGEST_ORDER,
    MOST_CELLS,
    MOST_PRODUCTS,
    SMALL,
    WORST_CONDITION,
)
from ..layout import SETTINGS, Doubles, Header, Matrix, Words
from ..translator import inline, query, routine
from .arrays import (
    copy_cells,
    fill_cells,
    in_range,
    make_number,
    reshape,
    same_shape,
    size_from,
    store,
)

SUM, MEAN, LEAST, GREATEST = range(4)
VALUES, ORDER, RANKS = range(3)


@inline
def _like(result: Matrix, a: Matrix) -> bool:
    """Take the shape of `a`. One number counts as a list."""
    return reshape(result, max(a.rank, 1), a.rows, a.columns)


@inline
def _is_list(a: Matrix) -> bool:
    return a.rows == 1 or a.columns == 1


@inline
def _scratch(result: Matrix) -> Words:
    """Some words to work in, beyond the cells of a small result."""
    return Words(result.cells + SMALL)


# New arrays. One of the first three gives the shape, and one of the next four gives the cells.


@routine
def list_shape(result: Matrix, length: Matrix) -> bool:
    """The shape of a list."""
    return length.rank == 0 and reshape(result, 1, size_from(length.cells[0]), 1)


@routine
def matrix_shape(result: Matrix, rows: Matrix, columns: Matrix) -> bool:
    """The shape of a matrix."""
    if rows.rank > 0 or columns.rank > 0:
        return False
    return reshape(result, 2, size_from(rows.cells[0]), size_from(columns.cells[0]))


@routine
def shape_of(result: Matrix, array: Matrix) -> bool:
    """The shape that a variable has."""
    return array.rank > 0 and _like(result, array)


@routine
def constant(result: Matrix, value: float) -> bool:
    """ZER and CON."""
    fill_cells(result.cells, result.count, value)
    return True


@routine
def identity(result: Matrix) -> bool:
    """IDN. One size makes it square."""
    if result.rank == 1 and not reshape(result, 2, result.rows, result.rows):
        return False
    constant(result, 0.0)
    for index in range(min(result.rows, result.columns)):
        result.cells[index * result.columns + index] = 1.0
    return True


@routine
def sequence(result: Matrix) -> bool:
    """SEQ."""
    cells = result.cells
    for index in range(result.count):
        cells[index] = float(index + 1)
    return True


@routine
def refill(result: Matrix, a: Matrix) -> bool:
    """SHP."""
    copy_cells(result.cells, a.cells, a.count)
    return a.count == result.count


# Rearranging


@routine
def row_count(result: Matrix, a: Matrix) -> bool:
    """NRO."""
    return make_number(result, float(a.rows))


@routine
def column_count(result: Matrix, a: Matrix) -> bool:
    """NCO."""
    return make_number(result, float(a.columns))


@inline
def _copy_strided(target: Doubles, step: int, source: Doubles, stride: int, count: int) -> None:
    for index in range(count):
        target[index * step] = source[index * stride]


@routine
def transpose(result: Matrix, a: Matrix) -> bool:
    """TRN."""
    reshape(result, 2, a.columns, a.rows)
    for row in range(a.rows):
        _copy_strided(result.cells + row, a.rows, a.cells + row * a.columns, 1, a.columns)
    return True


@inline
def _index(position: float, count: int) -> int:
    return int(position - 0.5) if 0.5 <= position < float(count) + 0.5 else -1


@routine
def take_rows(result: Matrix, a: Matrix, wanted: Matrix) -> bool:
    """ROW."""
    width = a.columns
    if not (_is_list(wanted) and reshape(result, max(a.rank, 1), wanted.count, width)):
        return False
    for place in range(wanted.count):
        row = _index(wanted.cells[place], a.rows)
        if row < 0:
            return False
        _copy_strided(result.cells + place * width, 1, a.cells + row * width, 1, width)
    return True


@routine
def take_columns(result: Matrix, a: Matrix, wanted: Matrix) -> bool:
    """COL."""
    rank = 1 if wanted.rank == 0 else 2
    if not (_is_list(wanted) and reshape(result, rank, a.rows, wanted.count)):
        return False
    for place in range(wanted.count):
        column = _index(wanted.cells[place], a.columns)
        if column < 0:
            return False
        _copy_strided(result.cells + place, wanted.count, a.cells + column, a.columns, a.rows)
    return True


@routine
def select_rows(result: Matrix, a: Matrix, flags: Matrix) -> bool:
    """SEL."""
    width, kept = a.columns, 0
    if not _is_list(flags) or flags.count != a.rows:
        return False
    for row in range(a.rows):
        if abs(flags.cells[row]) >= 0.5:
            _copy_strided(result.cells + kept * width, 1, a.cells + row * width, 1, width)
            kept += 1
    return reshape(result, max(a.rank, 1), kept, width)


@routine
def join(result: Matrix, a: Matrix, b: Matrix) -> bool:
    """JOI of two arrays."""
    width = a.columns + b.columns
    if a.rows != b.rows or not reshape(result, 2, a.rows, width):
        return False
    for row in range(a.rows):
        start = result.cells + row * width
        _copy_strided(start, 1, a.cells + row * a.columns, 1, a.columns)
        _copy_strided(start + a.columns, 1, b.cells + row * b.columns, 1, b.columns)
    return True


@routine
def stack(result: Matrix, a: Matrix, b: Matrix) -> bool:
    """STK of two arrays."""
    rank = max(max(a.rank, b.rank), 1)
    if a.columns != b.columns or not reshape(result, rank, a.rows + b.rows, a.columns):
        return False
    copy_cells(result.cells, a.cells, a.count)
    copy_cells(result.cells + a.count, b.cells, b.count)
    return True


@routine
def diagonal(result: Matrix, a: Matrix) -> bool:
    """DIA."""
    if a.rank == 2:
        reshape(result, 1, min(a.rows, a.columns), 1)
        _copy_strided(result.cells, 1, a.cells, a.columns + 1, result.count)
        return True
    if not reshape(result, 2, a.count, a.count):
        return False
    constant(result, 0.0)
    _copy_strided(result.cells, a.count + 1, a.cells, 1, a.count)
    return True


# Sums and products


@inline
def _sum(cells: Doubles, stride: int, count: int) -> float:
    total = cells[0]
    for index in range(1, count):
        total += cells[index * stride]
    return total


@query
def stock_sum(array: Matrix) -> float:
    """The stock SUM of a variable. It may be out of range."""
    if array.rank == 0 or array.count > MOST_CELLS:
        return nan
    return _sum(array.cells, 1, array.count)


@query
def _reduce(cells: Doubles, stride: int, count: int, kind: int) -> float:
    if kind in (SUM, MEAN):
        total = _sum(cells, stride, count)
        return total if kind == SUM else total / float(count)
    best = cells[0]
    for index in range(1, count):
        cell = cells[index * stride]
        best = min(best, cell) if kind == LEAST else max(best, cell)
    return best + 0.0


@routine
def reduce_all(result: Matrix, a: Matrix, kind: int) -> bool:
    """SUM, AVG, LOW or TOP of a whole array."""
    return a.count <= SMALL and make_number(result, _reduce(a.cells, 1, a.count, kind))


@routine
def reduce_along(result: Matrix, a: Matrix, along: Matrix, kind: int) -> bool:
    """The same of each column, or of each row."""
    if a.count > SMALL or along.rank > 0:
        return False
    if along.cells[0] == 1.0:
        reshape(result, 1, a.columns, 1)
        for column in range(a.columns):
            result.cells[column] = _reduce(a.cells + column, a.columns, a.rows, kind)
    elif along.cells[0] == 2.0:
        reshape(result, 1, a.rows, 1)
        for row in range(a.rows):
            result.cells[row] = _reduce(a.cells + row * a.columns, 1, a.columns, kind)
    else:
        return False
    return in_range(result.cells, result.count)


@routine
def trace(result: Matrix, a: Matrix) -> bool:
    """TRC."""
    return a.rows == a.columns and make_number(result, _sum(a.cells, a.rows + 1, a.rows))


@routine
def running_sums(result: Matrix, a: Matrix) -> bool:
    """CUM."""
    _like(result, a)
    cells, width = result.cells, a.columns
    copy_cells(cells, a.cells, a.count)
    for index in range(width, a.count):
        cells[index] += cells[index - width]
    return in_range(cells, a.count)


@inline
def _dot(a: Doubles, b: Doubles, stride: int, count: int) -> float:
    total = a[0] * b[0]
    for index in range(1, count):
        total += a[index] * b[index * stride]
    return total


@routine
def dot(result: Matrix, a: Matrix, b: Matrix) -> bool:
    """DOT."""
    if a.count > SMALL or not same_shape(a, b):
        return False
    return make_number(result, _dot(a.cells, b.cells, 1, a.count))


@routine
def product(result: Matrix, a: Matrix, b: Matrix, longest: int) -> bool:
    """The matrix product of two arrays. An element that is unset makes its result NaN."""
    inner, width = a.columns, b.columns
    if a.rank == 0 or b.rank == 0 or inner != b.rows:
        return False
    if inner > longest or a.rows * b.count > MOST_PRODUCTS:
        return False
    reshape(result, b.rank, a.rows, width)
    cells, left, right, wrong = result.cells, a.cells, b.cells, 0
    for row in range(a.rows):
        for column in range(width):
            total = _dot(left + row * inner, right + column, width, inner)
            cells[row * width + column] = total
            wrong |= int(not abs(total) <= LARGEST)
    return wrong == 0


# Sorting


@inline
def _precedes(cells: Doubles, stride: int, i: int, j: int) -> bool:
    return cells[i * stride] < cells[j * stride] or (
        cells[i * stride] == cells[j * stride] and i < j
    )


@routine
def _sort(order: Words, cells: Doubles, stride: int, count: int) -> None:
    """The indices that sort one column, by Shell's method. Equal values keep their order."""
    for index in range(count):
        order[index] = index
    gap = count
    while gap > 1:
        gap = (gap + 1) // 3
        for index in range(gap, count):
            moving, place = order[index], index
            while place >= gap and _precedes(cells, stride, moving, order[place - gap]):
                order[place] = order[place - gap]
                place -= gap
            order[place] = moving


@routine
def _mean_ranks(ranks: Doubles, order: Words, cells: Doubles, stride: int, count: int) -> None:
    start = 0
    while start < count:
        end = start + 1
        while end < count and cells[order[end] * stride] == cells[order[start] * stride]:
            end += 1
        for place in range(start, end):
            ranks[order[place] * stride] = float(start + end + 1) / 2.0
        start = end


@routine
def sort_columns(result: Matrix, a: Matrix, kind: int) -> bool:
    """SRT, ORD or RNK."""
    if a.count > SMALL:
        return False
    _like(result, a)
    order, width = _scratch(result), a.columns
    for column in range(width):
        cells, found = a.cells + column, result.cells + column
        _sort(order, cells, width, a.rows)
        if kind == RANKS:
            _mean_ranks(found, order, cells, width, a.rows)
            continue
        for row in range(a.rows):
            index = order[row]
            found[row * width] = cells[index * width] if kind == VALUES else float(index + 1)
    return True


# Inverses


@query
def _largest_in_square(a: Matrix) -> float:
    largest = 0.0
    for row in range(a.rows):
        for column in range(a.rows):
            largest = max(largest, abs(a.cells[row * a.columns + column]))
    return largest


@routine
def _exchange(a: Doubles, b: Doubles, stride: int, count: int) -> None:
    for index in range(count):
        place = index * stride
        a[place], b[place] = b[place], a[place]


@routine
def _eliminate(work: Matrix) -> float:
    """`small_arrays.eliminate`, in an intermediate value. Returns the determinant."""
    order, width, cells, pivot_rows = work.rows, work.columns, work.cells, _scratch(work)
    if order > LARGEST_ORDER or work.count > SMALL or width < order:
        return nan
    determinant, largest = 1.0, _largest_in_square(work)
    for k in range(order):
        best, pivot_row = k, cells + k * width
        for i in range(k + 1, order):
            if abs(cells[i * width + k]) > abs(cells[best * width + k]):
                best = i
        pivot_rows[k] = best
        if best != k:
            _exchange(pivot_row, cells + best * width, 1, width)
        pivot = pivot_row[k]
        if pivot == 0.0:
            return nan
        determinant *= pivot if best == k else -pivot
        pivot_row[k] = 1.0
        for j in range(width):
            pivot_row[j] /= pivot
        for i in range(order):
            if i != k:
                row = cells + i * width
                factor, row[k] = row[k], 0.0
                for j in range(width):
                    row[j] -= factor * pivot_row[j]
    for steps_back in range(order):
        k = order - 1 - steps_back
        if pivot_rows[k] != k:
            _exchange(cells + k, cells + pivot_rows[k], width, order)
    condition = largest * _largest_in_square(work) * float(order)
    if in_range(cells, work.count) and condition < WORST_CONDITION and abs(determinant) <= LARGEST:
        return determinant
    return nan


@inline
def _eliminate_copy(result: Matrix, a: Matrix) -> float:
    reshape(result, 2, a.rows, a.columns)
    copy_cells(result.cells, a.cells, a.count)
    return _eliminate(result)


@routine
def inverse(result: Matrix, a: Matrix) -> bool:
    """MAT's INV."""
    return a.rows == a.columns and abs(_eliminate_copy(result, a)) <= LARGEST


@routine
def determinant(result: Matrix, a: Matrix) -> bool:
    """MAT's DET."""
    return a.rows == a.columns and make_number(result, _eliminate_copy(result, a))


@routine
def solve(result: Matrix, a: Matrix, b: Matrix) -> bool:
    """SOL."""
    if a.rows != a.columns or not (join(result, a, b) and abs(_eliminate(result)) <= LARGEST):
        return False
    for row in range(a.rows):
        solutions = result.cells + row * result.columns + a.columns
        copy_cells(result.cells + row * b.columns, solutions, b.columns)
    return _like(result, b)


@routine
def stock_inverse(header: Header, target: Matrix, work: Matrix, a: Matrix) -> bool:
    """The matrix pack's INV, which also solves for any further columns, and sets DET."""
    found = _eliminate_copy(work, a)
    if found != found or not store(target, work):
        return False
    header.determinant = found
    header.dirty |= SETTINGS
    return True
