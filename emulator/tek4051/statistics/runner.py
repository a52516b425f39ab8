"""Runs one routine's listing with its variables already filled."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from numpy.typing import ArrayLike

from ..session import Session
from ..tables import Selection
from .inputs import Refused, plain_variables
from .results import bar_list, read_results
from .routines import MARKING_KINDS, Routine

__all__ = ["Outcome", "Refused", "run_routine"]

# The line at which every listing takes data that is already in memory.
ENTRY_LINE = 1000
_REPORT, _RESULTS_ONLY = 1, 2


class Outcome(NamedTuple):
    """A listing's results by JSON key, and its warnings."""

    results: dict[str, Any]
    warnings: list[str]


def run_routine(
    session: Session,
    routine: Routine,
    table: Selection | None,
    variables: Mapping[str, ArrayLike],
    quiet: bool = False,
    picture: bool = False,
    positions: Mapping[str, range] | None = None,
) -> Outcome:
    """Load and run the listing. Options that `variables` leaves out take their defaults."""
    session.machine.command(f"FIND {routine.file}", "OLD")
    # The data go straight into memory: a binary tape file would round them to 48 bits.
    if table:
        session["X"], session["N$"], session["V$"] = (
            table.values,
            table.name_list(),
            table.word_list(),
        )
        session["N"], session["K"] = table.values.shape
        session["X9"] = table.places()
    defaults = plain_variables(routine, {}, table is not None)
    if routine.saving:
        defaults[routine.saving] = False
    if table:
        for option in routine.options:
            if option.kind == "scores" and option.into:
                defaults[option.into] = table.places()
            elif option.kind in MARKING_KINDS and option.into:
                defaults[option.into] = [False] * len(table.names)
    for name, value in {**defaults, **variables}.items():
        session[name] = value
    session["B0"], session["B1"] = _RESULTS_ONLY if quiet else _REPORT, picture
    session.machine.command(f"RUN {ENTRY_LINE}")
    if session.error:
        raise Refused(f"{routine.name} stopped: {session.error}")
    if session["E0"]:
        raise Refused(session["E$"])
    results = read_results(session, routine, table, positions or {})
    return Outcome(results, list(dict.fromkeys(bar_list(session, "W$"))))
