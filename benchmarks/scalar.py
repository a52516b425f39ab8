"""The three scalar listings, beside plain Python and three BASICs written in C."""

import re
import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from .measure import TEK4051, fastest, report, run

LISTINGS = Path(__file__).with_name("listings")
NAMES = ("sieve", "escape", "pairs")
_PASSES = 1000
# Far slower, so given fewer passes.
_PASSES_FOR = {"bwbasic": 4}

Runner = Callable[[str, int], str]


def _tek4051(name: str, passes: int) -> str:
    return run([*TEK4051, "run", LISTINGS / f"{name}.bas"], f"{passes}\n")


def _by_hand(name: str, passes: int) -> str:
    return run([sys.executable, LISTINGS / "by_hand.py", name, str(passes)])


def _other_basic(basic: str, folder: Path, name: str, passes: int) -> str:
    """The same lines, with only the spellings that this BASIC lacks changed."""
    text = (LISTINGS / f"{name}.bas").read_text().replace("INPUT N", f"N={passes}")
    path, answer = folder / f"{name}.bas", folder / "answer"
    if basic == "yabasic":
        path.write_text(text.replace(" THEN ", " GOTO ").replace("SGN(", "SIG("))
        return run([basic, path])
    if basic == "bwbasic":
        path.write_text(text)
        return run([basic, path], "quit\n").replace("bwBASIC:", "")
    # Brandy prints in a window of its own.
    saving = f'H%=OPENOUT("{answer}"):BPUT#H%,STR$(\\1):CLOSE#H%'
    path.write_text(re.sub(r"PRINT (\w)", saving, text))
    run([basic, "-quit", path], environment={"SDL_VIDEODRIVER": "dummy"})
    return answer.read_text()


def benchmark(folder: Path) -> None:
    runners: dict[str, Runner] = {"by_hand.py": _by_hand, "tek4051": _tek4051}
    for basic in ("yabasic", "brandy", "bwbasic"):
        if shutil.which(basic):
            runners[basic] = partial(_other_basic, basic, folder)
    ratios: dict[str, list[float]] = {side: [] for side in runners}
    for name in NAMES:
        answers = {side: float(runner(name, 1).split()[-1]) for side, runner in runners.items()}
        if len(set(answers.values())) > 1:
            raise RuntimeError(f"{name}: the answers differ: {answers}")
        counts = [(side, n) for side in runners for n in (1, 1 + _PASSES_FOR.get(side, _PASSES))]
        times = fastest([partial(runners[side], name, n) for side, n in counts], 3)
        per_pass = {
            side: (times[2 * index + 1] - times[2 * index]) / _PASSES_FOR.get(side, _PASSES)
            for index, side in enumerate(runners)
        }
        for side, time in per_pass.items():
            ratios[side].append(time / per_pass["by_hand.py"])
        report(f"{name}, ms a pass", "; ".join(f"{s} {t * 1000:.2f}" for s, t in per_pass.items()))
    means = {side: geometric_mean(found) for side, found in ratios.items() if side != "by_hand.py"}
    figures = "; ".join(f"{side} {mean:.2f}" for side, mean in means.items())
    target = "at most 2" + ", ahead of yabasic" * ("yabasic" in means)
    met = means["tek4051"] <= min(2.0, means.get("yabasic", 2.0))
    report("Geometric mean, times by_hand.py", figures, target, met)
