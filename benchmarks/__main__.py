"""`python -m benchmarks [PART...]` prints the figures, and exits 1 if a target is missed."""

import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from .measure import misses

PARTS = (
    "scalar",
    "idioms",
    "statements",
    "matrices",
    "loading",
    "growth",
    "whole_process",
    "small_tables",
    "large_tables",
    "window",
    "pacing",
    "accuracy",
)


def _run(part: str) -> bool:
    """Run one part here, and say whether it met its targets."""
    with tempfile.TemporaryDirectory() as folder:
        import_module(f".{part}", "benchmarks").benchmark(Path(folder))
    return not misses


if len(parts := sys.argv[1:] or PARTS) == 1:
    sys.exit(not _run(parts[0]))
# Each part gets a new process, so that what one leaves in memory cannot slow the next.
codes = [subprocess.call([sys.executable, "-m", "benchmarks", part]) for part in parts]
sys.exit(any(codes))
