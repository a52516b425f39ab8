"""Listings in the 4051's idioms, such as whole arrays, DATA and long strings, beside brandy.

Each has a twin that does the same work in BBC BASIC, with whole-array statements where it can.
"""

from functools import partial
from pathlib import Path
from statistics import geometric_mean

from .measure import report
from .passes import HAS_BRANDY, LISTINGS, Runner, in_brandy, in_tek4051, seconds_a_pass

# These have a target of their own, so that adding an easy listing cannot hide a loss among them.
_CORE = ("concord", "keywords", "ledger", "markov", "particles", "turtle")


def _report_ratios(work: str, ratios: list[float]) -> None:
    mean, worst = geometric_mean(ratios), max(ratios)
    figures = f"geometric mean {mean:.2f}; slowest {worst:.2f}"
    report(f"{work}, times brandy", figures, "at most 0.5 and 2", mean <= 0.5 and worst <= 2)


def benchmark(folder: Path) -> None:
    """Time a pass of each listing, and report the ratios."""
    ratios: dict[str, float] = {}
    for listing in sorted((LISTINGS / "idioms").glob("*.bas")):
        runners: dict[str, Runner] = {"tek4051": in_tek4051(listing)}
        if HAS_BRANDY:
            runners["brandy"] = partial(in_brandy, folder, listing.with_suffix(".bbc").read_text())
        times = seconds_a_pass(listing.stem, runners)
        figures = "; ".join(f"{side} {time * 1e6:,.1f}" for side, time in times.items())
        if HAS_BRANDY:
            ratios[listing.stem] = times["tek4051"] / times["brandy"]
            figures += f"; ratio {ratios[listing.stem]:.2f}"
        report(f"{listing.stem}, microseconds a pass", figures)
    if ratios:
        _report_ratios(", ".join(_CORE), [ratios[name] for name in _CORE])
        _report_ratios(f"All {len(ratios)} listings", list(ratios.values()))
