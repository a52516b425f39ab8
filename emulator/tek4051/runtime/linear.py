"""Linear algebra that refuses wrong shapes and singular matrices with 4051 errors."""

import sys

from . import small_arrays
from .cells import np
from .errors import BasicError
from .variables import Cells

_EPSILON = sys.float_info.epsilon
# At this condition number not one digit of an inverse can be trusted.
_SINGULAR_CONDITION = 0.25 / _EPSILON


def as_matrix(cells: Cells) -> Cells:
    """A list counts as one column."""
    return cells.reshape(len(cells), -1)


def square(cells: Cells) -> Cells:
    """The array as a matrix, or error 8 unless it is square."""
    matrix = as_matrix(cells)
    if matrix.shape[0] != matrix.shape[1]:
        raise BasicError(8, "the matrix must be square")
    return matrix


def symmetric(cells: Cells) -> Cells:
    """The array as a matrix, or error 8 unless it is symmetric to nine digits."""
    matrix = square(cells)
    if np.abs(matrix - matrix.T).max() > 1e-9 * _largest(matrix):
        raise BasicError(8, "the matrix must be symmetric")
    return matrix


def _largest(cells: Cells) -> float:
    return float(max(cells.max(), -cells.min()))


def product(left: Cells, right: Cells, longest: int = small_arrays.SMALL) -> Cells:
    """The matrix product, which is a list if `right` is one.

    In a small product, sums of up to `longest` terms are taken in order.
    """
    matrix = as_matrix(left)
    if matrix.shape[1] != len(right):
        raise BasicError(8, f"{matrix.shape[1]} columns cannot multiply {len(right)} rows")
    if len(right) <= longest and len(matrix) * right.size <= small_arrays.MOST_PRODUCTS:
        return small_arrays.product(matrix, right)
    return matrix @ right


def determinant(cells: Cells) -> float:
    """The determinant of a square matrix."""
    matrix = square(cells)
    eliminated = small_arrays.eliminate(matrix)
    return eliminated[1] if eliminated else float(np.linalg.det(matrix))


def inverse(cells: Cells) -> Cells:
    """The inverse, or error 31 if the matrix is singular to working precision."""
    matrix = square(cells)
    if eliminated := small_arrays.eliminate(matrix):
        return eliminated[0]
    try:
        result: Cells = np.linalg.inv(matrix).astype(np.float64, copy=False)
    except np.linalg.LinAlgError:
        raise BasicError(31) from None
    if not _largest(matrix) * _largest(result) * len(matrix) < _SINGULAR_CONDITION:
        # Unlike the cheap test above, this one is blind to the scaling of rows and columns.
        growth = np.einsum("ij,ji->i", np.abs(matrix), np.abs(result)).sum()
        if not growth < _SINGULAR_CONDITION:
            raise BasicError(31)
    return result


def _same_rows(matrix: Cells, right: Cells) -> None:
    if len(matrix) != len(right):
        raise BasicError(8, f"{len(matrix)} equations cannot have {len(right)} right-hand sides")


def solve(cells: Cells, right: Cells) -> Cells:
    """X with AX=B, in the shape of B."""
    matrix = square(cells)
    _same_rows(matrix, right)
    if len(matrix) <= small_arrays.LARGEST_ORDER and (
        eliminated := small_arrays.eliminate(np.column_stack([matrix, right]))
    ):
        return eliminated[0][:, len(matrix) :].reshape(right.shape)
    # An arbitrary extra column blows up when the matrix is close to singular.
    probe = np.cos(np.arange(len(matrix)) ** 2.0)
    try:
        both = np.linalg.solve(matrix, np.column_stack([right, probe])).astype(np.float64)
    except np.linalg.LinAlgError:
        raise BasicError(31) from None
    if not _largest(matrix) * _largest(both[:, -1]) < 1e9:
        inverse(matrix)
    return both[:, :-1].reshape(right.shape)


def triangle(cells: Cells) -> Cells:
    """The R of a QR factorisation, with no negative on its diagonal."""
    factor: Cells = np.asarray(np.linalg.qr(as_matrix(cells), mode="r"))
    factor *= np.where(np.diagonal(factor) < 0, -1.0, 1.0)[:, None]
    return factor


def overdetermined(cells: Cells, right: Cells) -> Cells:
    """The array as a matrix, or error 8 unless its shape suits least squares."""
    matrix = as_matrix(cells)
    _same_rows(matrix, right)
    if matrix.shape[0] < matrix.shape[1]:
        raise BasicError(8, "least squares needs at least as many rows as columns")
    return matrix


def refuse_dependent_columns(upper: Cells, rows: int) -> None:
    """`upper` is the triangle of a matrix with that many rows."""
    lengths = np.sqrt(np.einsum("ij,ij->j", upper, upper))
    if (np.abs(np.diagonal(upper)) <= lengths * _EPSILON * 8 * rows**0.5).any():
        raise BasicError(31, "a column is a combination of the columns before it")


def least_squares(cells: Cells, right: Cells) -> Cells:
    """The X that minimises |AX-B|. A QR of A beside B gives Q'B without forming Q."""
    matrix = overdetermined(cells, right)
    rows, unknowns = matrix.shape
    factor = np.asarray(np.linalg.qr(np.column_stack([matrix, right]), mode="r"))[:unknowns]
    upper = factor[:, :unknowns]
    refuse_dependent_columns(upper, rows)
    solution = np.linalg.solve(upper, factor[:, unknowns:]).astype(np.float64, copy=False)
    return solution.reshape(unknowns, *right.shape[1:])


def cholesky(cells: Cells) -> Cells:
    """The upper triangle U of A=U'U."""
    try:
        return np.linalg.cholesky(symmetric(cells)).T.astype(np.float64)
    except np.linalg.LinAlgError:
        raise BasicError(31, "the matrix is not positive definite") from None


def _signs(vectors: Cells) -> Cells:
    """LAPACK builds differ in the signs they pick, so make each largest entry positive."""
    largest = vectors[np.abs(vectors).argmax(axis=0), np.arange(vectors.shape[1])]
    return np.where(largest < 0, -1.0, 1.0)


def eigenvectors(cells: Cells) -> Cells:
    """A symmetric matrix's eigenvectors in columns, by falling eigenvalue."""
    vectors: Cells = np.linalg.eigh(symmetric(cells))[1][:, ::-1]
    return vectors * _signs(vectors)


def singular_vectors(cells: Cells) -> tuple[Cells, Cells]:
    """The left and the right singular vectors, in columns."""
    left, _, right = np.linalg.svd(as_matrix(cells), full_matrices=False)
    signs = _signs(right.T)
    return left * signs, right.T * signs
