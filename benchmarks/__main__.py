"""`python -m benchmarks [PART...]` prints a table, and exits 1 if a target is missed."""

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

print("| Work | Measured | Target |\n|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    for part in sys.argv[1:] or PARTS:
        import_module(f".{part}", "benchmarks").benchmark(Path(folder))
sys.exit(1 if misses else 0)
