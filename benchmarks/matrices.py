"""MAT beside the same work done directly in NumPy."""

import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from tek4051 import Session

from .measure import compare, fastest, report

_SIZE = 1500


def _ranks(values: Any) -> Any:
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - (counts - 1) / 2)[inverse]


def _least_squares(a: Any, y: Any) -> Any:
    triangle = np.asarray(np.linalg.qr(np.column_stack([a, y]), mode="r"))
    return np.linalg.solve(triangle[:, :-1], triangle[:, -1])


def _peak(action: Callable[[], object]) -> int:
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def benchmark(_folder: Path) -> None:
    """Compare the time and the peak memory of each operation."""
    random = np.random.default_rng(1)
    a, b = random.normal(size=(2, _SIZE, _SIZE))
    y, v = random.normal(size=_SIZE), random.normal(size=1_000_000).round(5)
    session = Session("none")
    session["A"], session["B"], session["Y"], session["V"] = a, b, y, v
    cases: dict[str, Callable[[], Any]] = {
        "A*B": lambda: a @ b,
        "INV(A)": lambda: np.linalg.inv(a),
        "LSQ(A,Y)": lambda: _least_squares(a, y),
        "RNK(V)": lambda: _ranks(v),
    }
    for text, direct in cases.items():
        ours = partial(session.type, "DELETE C", f"MAT C={text}")
        ours()
        np.testing.assert_allclose(np.asarray(session["C"]), direct(), rtol=1e-6, atol=1e-9)
        mine, theirs = fastest([ours, direct], 7)
        compare(f"MAT C={text}", mine, theirs, "NumPy", 1.1)
        used, needed = _peak(ours), _peak(direct)
        figures = f"{used >> 20} MB; NumPy {needed >> 20} MB; ratio {used / needed:.2f}"
        report("its peak memory", figures, "at most 1.5", used <= 1.5 * needed)
