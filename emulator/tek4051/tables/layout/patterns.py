"""Regularities that labels and summaries have, and measurements lack.

The statistics here only decide which cells are data. No result comes from them.
"""

import math
import re
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ...runtime.variables import Cells

# Odds against a match by chance: enough to mention it, or to believe an ambiguous label; and
# enough for proof with no help from a label. A case comes near a mean more often than a sum.
SUGGESTIVE = 50
PROOF = {"sum": 1e3, "mean": 1e4}

# A rule's test gives something true or false, or DOUBT if what it found deserves a warning.
Verdict = object
DOUBT = object()

_STATISTICS: dict[str, Callable[[Cells], Sequence[float]]] = {
    "sum": lambda values: [values.sum()],
    "mean": lambda values: [values.mean()],
    "sd": lambda values: [values.std(ddof=1), values.std()],
    "se": lambda values: [values.std(ddof=1) / math.sqrt(len(values))],
    "variance": lambda values: [values.var(ddof=1), values.var()],
    "median": lambda values: [np.median(values)],
    "min": lambda values: [values.min()],
    "max": lambda values: [values.max()],
    "count": lambda values: [len(values)],
    "quartile": lambda values: list(np.quantile(values, [0.25, 0.75])),
    "geometric mean": lambda values: [np.exp(np.log(values).mean())],
    "cv": lambda values: [scale * values.std(ddof=1) / values.mean() for scale in (1, 100)],
    "range": lambda values: [np.ptp(values)],
    "iqr": lambda values: [np.ptp(np.quantile(values, [0.25, 0.75]))],
}


def verdict(found: object, sure: object) -> Verdict:
    """False if nothing was found, True if it is sure, and otherwise DOUBT."""
    return (True if sure else DOUBT) if found else False


def _last_place_used(values: Cells) -> float:
    places = (n for n in range(-6, 12) if np.allclose(values, values.round(n), 1e-14, 0))
    return 10.0 ** -next(places, 12)


def odds(written: float, place: float, values: Cells, statistic: str, rough: bool = False) -> float:
    """0 if a number is not that statistic of the values, to its last `place`. Otherwise the odds,
    roughly, against a case coming as near. `rough` allows for values rounded after the sum."""
    values = values[~np.isnan(values)]
    if len(values) < (1 if statistic in PROOF else 2):
        return 0
    with np.errstate(all="ignore"):
        error = min(abs(written - float(exact)) for exact in _STATISTICS[statistic](values))
        error -= 1e-12 * abs(written)
        if not error <= 0.5001 * place + (math.sqrt(len(values)) / 10 if rough else 0):
            return 0
        step = _last_place_used(np.append(values[:200], written))
    if error > 0.5001 * place + (math.sqrt(len(values)) * step if step < 1 else 0):
        return 0
    # A number that a case has is no surprise, though one case may well lie at the mean.
    if (values == written).sum() > (1 if statistic == "mean" else 0):
        return 1
    span = abs(written) * len(values) if statistic == "sum" else float(np.ptp(values))
    return max(1, span / max(place, step, 2 * error))


def are_counts(values: Cells | Sequence[float]) -> bool:
    """Whether no value is negative or has a fraction."""
    return not ((np.floor(values) < values) | np.less(values, 0)).any()


def rises(numbers: Sequence[float]) -> bool:
    """Whether each number is greater than the one before."""
    return all(a < b for a, b in pairwise(numbers))


def is_ordered(numbers: Sequence[float]) -> bool:
    """Whether two or more numbers strictly rise or strictly fall."""
    return len(numbers) > 1 and (rises(numbers) or rises(numbers[::-1]))


def counts_up(numbers: Sequence[float]) -> bool:
    """Whether two or more numbers go up by one each time."""
    return len(numbers) > 1 and all(b - a == 1 for a, b in pairwise(numbers))


def is_progression(numbers: Sequence[float]) -> bool:
    """Equal steps, or equal ratios after any first zero, as doses have."""
    steps = [b - a for a, b in pairwise(numbers)]
    ratios = [b / a for a, b in pairwise(numbers) if a > 0]
    runs = (run for run in (steps, ratios) if len(run) >= max(2, len(numbers) - 2))
    return is_ordered(numbers) and any(np.allclose(run, run[0], 1e-9, 0) for run in runs)


def are_years(numbers: Sequence[float]) -> bool:
    """Whether all the numbers are whole, and from 1800 to 2100."""
    return all(1800 <= number <= 2100 and number % 1 == 0 for number in numbers)


def in_series(label: str, others: Sequence[str]) -> bool:
    """Whether a label is one more of a kind: p6 after p5, C after A and B, or SD after SC."""

    def shape(text: str) -> str:
        text = re.sub(r"^[A-Z]{2,4}$", lambda code: "@" * len(code[0]), text.strip())
        text = re.sub(r"(?<![^\W_])[A-Z]$", "@", re.sub(r"\d+", "0", text))
        return re.sub(r"(?<![^\W_])[a-z]$", "a", text)

    wanted = shape(label)
    return bool(wanted) and 2 * sum(shape(other) == wanted for other in others) >= max(
        len(others), 1
    )
