"""`tek4051 stats` beside a script that does the same with pandas, SciPy and statsmodels."""

import json
import math
import sys
from functools import partial
from pathlib import Path

import numpy as np

from .measure import TEK4051, compare, fastest, report, run

_READ = "import sys, pandas; d = pandas.read_csv(sys.argv[1]); "
_SCIPY = _READ + "from scipy import stats; "
_PAIR = ["--x", "c0", "--y", "c1"]


def _names(first: int, last: int) -> str:
    return ",".join(f"c{n}" for n in range(first, last))


# Routine: its options, the script, and the result that both print.
_PAIRED = {
    "spearman": (_PAIR, _SCIPY + "print(stats.spearmanr(d.c0, d.c1).statistic)", "rs"),
    "kendall": (_PAIR, _SCIPY + "print(stats.kendalltau(d.c0, d.c1).statistic)", "tau"),
    "regression": (_PAIR, _SCIPY + "print(stats.linregress(d.c0, d.c1).slope)", "slope"),
}
_WIDE = {
    "multiple": (
        ["--y", "c0", "--x", _names(1, 20)],
        _READ + "import statsmodels.api as sm; "
        "print(sm.OLS(d.c0, sm.add_constant(d.iloc[:, 1:])).fit().rsquared)",
        "r2",
    ),
    "association": (
        ["--y", _names(0, 10), "--x", _names(10, 20)],
        _READ + "from statsmodels.multivariate.cancorr import CanCorr; "
        "c = CanCorr(d.iloc[:, :10], d.iloc[:, 10:]); c.corr_test(); print(c.cancorr[0])",
        "canonical",
    ),
}


def random_table(folder: Path, rows: int, columns: int) -> Path:
    """Write a seeded CSV of weakly correlated normal columns, named c0, c1 and so on."""
    random = np.random.default_rng(rows)
    values = random.normal(size=(rows, columns)) + 0.1 * random.normal(size=(rows, 1))
    path = folder / f"{rows}x{columns}.csv"
    np.savetxt(path, values, "%.4f", ",", header=_names(0, columns), comments="")
    return path


def benchmark(folder: Path) -> None:
    """Print a row of the table for each target."""
    pairs, wide, million = (
        random_table(folder, *size) for size in [(10**5, 2), (10**5, 20), (10**6, 2)]
    )
    for name, (options, script, key) in (_PAIRED | _WIDE).items():
        table = wide if name in _WIDE else pairs
        command = [*TEK4051, "stats", name, *options]
        ours = partial(run, [*command, table])
        theirs = partial(run, [sys.executable, "-c", script, table])
        found = np.ravel(json.loads(run([*command, table, "--json"]))[key])[0]
        if not math.isclose(found, float(theirs()), rel_tol=1e-8):
            raise RuntimeError(f"{name}: the answers differ")
        mine, other = fastest([ours, theirs], 3)
        compare(f"{name}, 100,000 rows" + " by 20" * (name in _WIDE), mine, other, "script", 1)
        if name in _PAIRED:
            (large,) = fastest([partial(run, [*command, million])], 2)
            figures = f"{large:.3f} s; {large / mine:.1f} times as long"
            report(f"{name}, a million rows", figures, "at most 12 (n log n)", large <= 12 * mine)
