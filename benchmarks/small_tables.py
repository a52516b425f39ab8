"""Each `stats` routine on a small table, beside merely starting a Python script for the job."""

import json
import sys
from functools import partial
from pathlib import Path

from .measure import TEK4051, Command, compare, fastest, report, run

_FIXTURES = Path(__file__).parents[1] / "tests" / "fixtures" / "statistics"


def benchmark(folder: Path) -> None:
    commands: dict[str, Command] = {
        "plot": ["plot", _FIXTURES / "data" / "lead-age.csv", "--x", "age", "--y", "lead"]
    }
    for case in json.loads((_FIXTURES / "cases.json").read_text()):
        words = [_FIXTURES / word if word.startswith("data/") else word for word in case["args"]]
        commands.setdefault(case["args"][0], words)
    imports = partial(run, [sys.executable, "-c", "import pandas, scipy.stats"])
    runs = [partial(run, [*TEK4051, "stats", *words]) for words in commands.values()]
    reference, *times = fastest([imports, *runs], 5)
    ranked = sorted(zip(times, commands, strict=True))
    for place, (time, name) in ("fastest", ranked[0]), ("slowest", ranked[-1]):
        work = f"The {place} of {len(ranked)} routines on a small table, `{name}`"
        compare(work, time, reference, "importing pandas and SciPy", 1)

    (power,) = fastest([partial(run, [*TEK4051, "stats", "power"])], 3)
    report("`stats power`", f"{power:.3f} s", "under 2 s", power < 2)
