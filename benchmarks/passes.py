"""The time of one pass of a listing, here and in brandy, a BBC BASIC written in C.

Each listing reads its number of passes, and prints one number. We subtract the processor time of
a run from that of one with four times the passes, so neither start-up nor compiling counts.
"""

import re
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path

from tek4051 import Session

from .measure import fastest, processor_seconds, run

LISTINGS = Path(__file__).with_name("listings")
HAS_BRANDY = shutil.which("brandy") is not None
FEW_PASSES, _LEAST_DIFFERENCE = 300, 0.1

# Runs a listing for so many passes, and returns what it printed.
Runner = Callable[[int], str]


def in_tek4051(listing: Path) -> Runner:
    """Load a listing into a session, and run it for long enough to be compiled."""
    session = Session("none", timeout=60)
    session.load(listing)

    def runner(passes: int) -> str:
        session.type("RUN")
        return session.type(str(passes))

    runner(10 * FEW_PASSES)
    return runner


def in_brandy(folder: Path, text: str, passes: int) -> str:
    """Run a BBC BASIC program. brandy prints in a window, so its answer goes to a file."""
    program, answer = folder / "twin", folder / "answer"
    to_file = rf'@%=&1001100:H%=OPENOUT("{answer.as_posix()}"):BPUT#H%,STR$(\1):CLOSE#H%:END'
    program.write_text(re.sub(r"PRINT (\w)", to_file, text).replace("INPUT N", f"N={passes}"))
    answer.unlink(missing_ok=True)
    run(["brandy", "-quit", program], environment={"SDL_VIDEODRIVER": "dummy"})
    return answer.read_text()


def _enough_passes(runner: Runner) -> int:
    passes, short = FEW_PASSES, processor_seconds(partial(runner, FEW_PASSES))
    while (long := processor_seconds(partial(runner, 4 * passes))) - short < _LEAST_DIFFERENCE:
        passes, short = 4 * passes, long
    return passes


def seconds_a_pass(name: str, runners: dict[str, Runner]) -> dict[str, float]:
    """Time each runner, in turns. They must all give the same answer."""
    passes = {side: _enough_passes(runner) for side, runner in runners.items()}
    answers = {side: float(runner(passes[side]).split()[-1]) for side, runner in runners.items()}
    if len(set(answers.values())) > 1:
        raise RuntimeError(f"{name}: the answers differ: {answers}")
    runs = [partial(runners[side], times * passes[side]) for side in runners for times in (4, 1)]
    best = iter(fastest(runs, 3, processor_seconds))
    return {side: (next(best) - next(best)) / (3 * passes[side]) for side in runners}
