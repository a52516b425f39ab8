"""The definitions for small arrays are as accurate as NumPy's, and refuse the same matrices."""

from fractions import Fraction

import numpy as np
import pytest

from support import error_number
from tek4051 import Session
from tek4051.runtime import small_arrays


@pytest.mark.parametrize("order", range(1, small_arrays.LARGEST_ORDER + 1))
def test_elimination_agrees_with_lapack(order):
    matrix = np.random.default_rng(order).standard_normal((order, order + 2))
    square, right = matrix[:, :order], matrix[:, order:]
    result, determinant = small_arrays.eliminate(matrix)
    expected = np.hstack([np.linalg.inv(square), np.linalg.solve(square, right)])
    assert result == pytest.approx(
        expected, abs=1e-15 * np.linalg.cond(square) * abs(expected).max()
    )
    assert determinant == pytest.approx(np.linalg.det(square), rel=1e-13)


@pytest.mark.parametrize("statement", ["B=INV(A)", "MAT B=INV(A)", "MAT B=SOL(A,A)"])
def test_a_small_singular_matrix_is_refused(statement):
    session = Session("none")
    for matrix in np.arange(9).reshape(3, 3) / 10 + 0.1, np.zeros((2, 2)):
        session["A"] = session["B"] = matrix
        session.type(statement)
        assert error_number(session) == 31


def test_a_long_mat_sum_keeps_its_digits():
    session = Session("none")
    session["A"] = [0.1] * 10_000
    session.type("MAT S=SUM(A)")
    assert session["S"] == pytest.approx(float(10_000 * Fraction(0.1)), rel=1e-15)
