"""Runs one routine's listing with its variables already filled."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..session import Session
from ..tables import Selection
from .routines import Routine

# The line at which every listing takes data that is already in memory.
ENTRY_LINE = 1000
_REPORT, _RESULTS_ONLY = 1, 2


class Refused(Exception):
    """The listing found the data impossible. The message is its own sentence."""


class Outcome(NamedTuple):
    results: dict[str, Any]
    warnings: list[str]


def run_routine(
    session: Session,
    routine: Routine,
    table: Selection | None,
    variables: Mapping[str, ArrayLike],
    quiet: bool = False,
    picture: bool = False,
) -> Outcome:
    session.machine.command(f"FIND {routine.file}", "OLD")
    # The data go straight into memory: a binary tape file would round them to 48 bits.
    if table:
        session["X"], session["N$"], session["V$"] = (
            table.values,
            table.name_list(),
            table.word_list(),
        )
        session["N"], session["K"] = table.values.shape
    for name, value in variables.items():
        session[name] = value
    session["B0"], session["B1"] = _RESULTS_ONLY if quiet else _REPORT, picture
    session.machine.command(f"RUN {ENTRY_LINE}")
    if session.error:
        raise Refused(f"{routine.name} stopped: {session.error}")
    if session["E0"]:
        raise Refused(session["E$"])
    results: dict[str, Any] = {}
    for key, source in routine.results.items():
        try:
            value = np.asarray(session[source.removeprefix("names:")])
        except KeyError:
            continue
        if source.startswith("names:") and table:
            results[key] = [table.names[int(column) - 1] for column in value.ravel() if column]
        elif value.ndim == 0 and abs(value) < 1e15 and value % 1 == 0:
            results[key] = int(value)
        else:
            results[key] = value.tolist()
    return Outcome(results, list(dict.fromkeys(str(session["W$"]).split("|")[:-1])))
