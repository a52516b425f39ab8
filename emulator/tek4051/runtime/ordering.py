"""Array operations built on sorting."""

import numpy as np

from .variables import Cells


def mean_ranks(values: Cells) -> Cells:
    """The ranks of a list, from 1. Tied values share the mean of their ranks."""
    order = np.argsort(values)
    ordered = values[order]
    edges = np.flatnonzero(np.concatenate(([True], ordered[1:] != ordered[:-1], [True])))
    ordered[:] = np.repeat((edges[:-1] + edges[1:] + 1) / 2, np.diff(edges))
    ranks = np.empty(len(values))
    ranks[order] = ordered
    return ranks


def column_ranks(values: Cells) -> Cells:
    """The mean ranks within each column, for many short columns at once."""
    rows = np.ascontiguousarray(values.T)
    order = np.argsort(rows, axis=1)
    ordered = np.take_along_axis(rows, order, axis=1)
    begins = np.ones(rows.shape, bool)
    begins[:, 1:] = ordered[:, 1:] != ordered[:, :-1]
    edges = np.flatnonzero(begins)
    sizes = np.diff(edges, append=rows.size)
    means = np.repeat(edges % len(values) + (sizes + 1) / 2, sizes)
    np.put_along_axis(ordered, order, means.reshape(rows.shape), axis=1)
    return np.ascontiguousarray(ordered.T)


def groups(values: Cells) -> "np.ndarray[tuple[int, ...], np.dtype[np.intp]]":
    """For each value, how many distinct values are smaller."""
    return np.unique(values, return_inverse=True)[1]


def inversions(values: Cells) -> float:
    """How many pairs have the larger value first, in n log n.

    Splits the values on one bit of their rank at a time, highest first. A pair is counted at
    the bit where its ranks first differ. Each split keeps the order, so values that agree
    on the higher bits stay together.
    """
    ranks = groups(values)
    total = 0
    for bit in reversed(range(int(ranks.max()).bit_length())):
        high = (ranks >> bit & 1).astype(bool)
        highs_before = np.cumsum(high) - high
        prefix = ranks >> (bit + 1)
        starts = np.flatnonzero(np.concatenate(([True], prefix[1:] != prefix[:-1])))
        lows = np.add.reduceat(~high, starts, dtype=np.int64)
        total += int(highs_before[~high].sum()) - int(lows @ highs_before[starts])
        ranks = np.concatenate((ranks[~high], ranks[high]))
    return float(total)
