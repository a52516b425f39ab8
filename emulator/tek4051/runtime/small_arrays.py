"""Sums, products and inverses of small arrays, with every rounding in a stated order.

NumPy adds pairwise, and BLAS and LAPACK fuse and reorder as suits the processor, so machine code
could not give the same bits as they do. Up to the sizes below, these definitions hold in their
place, on the plain path too. `engine/native/library/matrices.py` follows them step by step.
"""

from typing import Any

from ..language.numbers import LARGEST
from .cells import Cells, np

# Machine code leaves any larger array to NumPy. Up to this size the stock SUM and MPY add in
# order, as the ROM does.
MOST_CELLS = 1 << 14
# The limit for MAT's sums and functions. It is lower because a long sum keeps more digits when it
# is added pairwise, and the statistics rely on that.
SMALL = 256
# The most multiplications in a small product, and the most rows of a small matrix to invert.
MOST_PRODUCTS, LARGEST_ORDER = 1 << 13, 8
# A matrix whose condition number may be higher than this is left to LAPACK.
WORST_CONDITION = 1e12


def sum_in_order(cells: Cells, axis: int | None = None) -> Any:
    """The sum from the first element to the last, of the whole array or along one axis."""
    if axis is None:
        return np.add.accumulate(cells.ravel())[-1]
    return np.add.accumulate(cells, axis).take(-1, axis)


def product(left: Cells, right: Cells) -> Cells:
    """A matrix times a matrix or a list, with each sum taken in order."""
    result: Cells = sum_in_order((left if right.ndim == 1 else left[:, :, None]) * right, 1)
    return result


def eliminate(matrix: Cells) -> tuple[Cells, float] | None:
    """Gauss-Jordan elimination in place, with partial pivoting.

    The square part of the result is the inverse, and any further columns are the solutions for
    those right-hand sides. The determinant comes with it. Gives None unless the matrix is small
    and well conditioned.
    """
    order = len(matrix)
    if order > LARGEST_ORDER or matrix.size > SMALL:
        return None
    rows: list[list[float]] = matrix.tolist()
    determinant, pivot_rows = 1.0, []
    for k in range(order):
        sizes = [abs(row[k]) for row in rows[k:]]
        best = k + sizes.index(max(sizes))
        pivot_rows.append(best)
        rows[k], rows[best] = rows[best], rows[k]
        pivot = rows[k][k]
        if pivot == 0:
            return None
        determinant *= pivot if best == k else -pivot
        # Column k is about to become a column of the identity, so it holds the inverse's instead.
        rows[k][k] = 1.0
        pivot_row = rows[k] = [x / pivot for x in rows[k]]
        for i, row in enumerate(rows):
            if i != k:
                factor, row[k] = row[k], 0.0
                rows[i] = [x - factor * y for x, y in zip(row, pivot_row, strict=True)]
    # Exchanging rows of a matrix exchanges columns of its inverse.
    for k, best in reversed(list(enumerate(pivot_rows))):
        for row in rows:
            row[k], row[best] = row[best], row[k]
    result = np.array(rows)
    condition = np.abs(matrix[:, :order]).max() * np.abs(result[:, :order]).max() * order
    if condition < WORST_CONDITION and abs(determinant) <= LARGEST:
        return result, determinant
    return None
