"""The time and memory that `tek4051 stats` takes on a long table and on a wide one."""

import sys
from functools import partial
from pathlib import Path

from .measure import TEK4051, fastest, report, run
from .whole_process import random_table

# Runs a command, and prints the peak of its resident memory: in kB, or on macOS in bytes.
_PEAK = (
    "import resource, subprocess, sys; "
    "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def _within(work: str, arguments: list[str | Path], most: float) -> None:
    (taken,) = fastest([partial(run, [*TEK4051, "stats", *arguments])], 3)
    report(work, f"{taken:.3f} s", f"under {most:g} s", taken < most)


def benchmark(folder: Path) -> None:
    """Print a row of the table for each target."""
    long, wide = random_table(folder, 10**5, 2), random_table(folder, 1000, 200)
    _within("ranks, 100,000 rows", ["ranks", long, "--x", "c0"], 2)
    _within("ranks, 100,000 rows, as JSON", ["ranks", long, "--x", "c0", "--json"], 2)
    # Forward selection is given a level at which nearly every column enters.
    for method, level in ("forward", "0.99"), ("backward", "0.05"):
        options = ["--y", "1", "--x", "2-200", "--method", method, "--alpha", level]
        _within(f"stepwise {method}, 1,000 rows by 200", ["stepwise", wide, *options], 3)
    work = "association, 1,000 rows by 200"
    if sys.platform == "win32":
        report(work, "memory is not measured on Windows")
    else:
        command = [*TEK4051, "stats", "association", str(wide), "--y", "1-100", "--x", "101-200"]
        peak = int(run([sys.executable, "-c", _PEAK, *command]))
        megabytes = peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        report(work, f"{megabytes:.0f} MB", "under 300 MB", megabytes < 300)
