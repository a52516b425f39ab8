"""The scalar listings, beside brandy (a BASIC written in C) and beside the same loops in C."""

import re
import shutil
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from tek4051 import Session

from .measure import TEK4051, Command, fastest, report, run
from .passes import FEW_PASSES, HAS_BRANDY, LISTINGS, Runner, in_brandy, in_tek4051, seconds_a_pass

NAMES = sorted(path.stem for path in LISTINGS.glob("*.bas") if path.stem != "ripple")
IN_C = ("escape", "pairs", "product", "sieve")
_HELD_TO_C = ("escape", "pairs", "sieve")
# What BBC BASIC spells otherwise.
_RESPELLINGS = {
    r"SEG\(": "MID$(",
    r"CHR\(": "CHR$(",
    r"STR\(": '" "+STR$(',
    r"POS\(": "INSTR(",
    "&": "+",
    r"GOSUB (\w) OF": r"ON \1 GOSUB",
    r"(?s)\d+ (DEF FN.*?\n)(.*)": r"\2 9000 \1",
}


def _respelled(listing: Path) -> str:
    text = listing.read_text()
    for ours, theirs in _RESPELLINGS.items():
        text = re.sub(ours, theirs, text)
    return text


def _c(program: Path, name: str, passes: int) -> str:
    return run([program, name, str(passes)])


def _on_plain_path(name: str) -> float:
    session = Session("none", optimise=False)
    session.load(LISTINGS / f"{name}.bas")
    (time,) = fastest([partial(session.type, "RUN", "1")], 5)
    return time


def benchmark(folder: Path) -> None:
    """Time a pass of each listing, and report the ratios."""
    twins, compiler = folder / "twins", shutil.which("cc")
    if compiler:
        run([compiler, "-O2", "-o", twins, LISTINGS / "twins.c"])
    of_brandy, of_c = dict[str, float](), dict[str, float]()
    for name in NAMES:
        listing = LISTINGS / f"{name}.bas"
        runners: dict[str, Runner] = {"tek4051": in_tek4051(listing)}
        if HAS_BRANDY:
            runners["brandy"] = partial(in_brandy, folder, _respelled(listing))
        if compiler and name in IN_C:
            runners["C"] = partial(_c, twins, name)
        times = seconds_a_pass(name, runners) | {"plain path": _on_plain_path(name)}
        figures = "; ".join(f"{side} {time * 1e6:,.1f}" for side, time in times.items())
        command: Command = [*TEK4051, "run", listing]
        long, short = fastest([partial(run, command, f"{n}\n") for n in (FEW_PASSES, 1)], 2)
        figures += f"; {FEW_PASSES} passes in a new process take {long - short:.2f} s more than 1"
        report(f"{name}, microseconds a pass", figures)
        for side, ratios in ("brandy", of_brandy), ("C", of_c):
            if side in times:
                ratios[name] = times["tek4051"] / times[side]
    if of_brandy:
        mean, worst = geometric_mean(of_brandy.values()), max(of_brandy.values())
        report("Geometric mean, times brandy", f"{mean:.3f}", "at most 0.1", mean <= 0.1)
        report("Slowest listing, times brandy", f"{worst:.3f}", "at most 1", worst <= 1)
    if of_c:
        figures = "; ".join(f"{name} {ratio:.2f}" for name, ratio in of_c.items())
        met = all(of_c[name] <= 3 for name in _HELD_TO_C)
        report("Times C at -O2", figures, f"{', '.join(_HELD_TO_C)} at most 3", met)
