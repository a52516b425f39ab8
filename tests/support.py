import sys
from pathlib import Path

from tek4051 import Session
from tek4051.statistics.routines import routines
from tek4051.statistics.runner import run_routine
from tek4051.tables import Selection

ROOT = Path(__file__).parents[1]
FIXTURES = ROOT / "tests" / "fixtures"
DATA = FIXTURES / "statistics" / "data"
COMMAND = [sys.executable, "-m", "tek4051"]


def error_number(session):
    return getattr(session.error, "number", None)


def results(name, values, **variables):
    """A routine's results for a matrix, with the listing's own input variables."""
    routine = routines()[name]
    table = None
    if values is not None:
        table = Selection(values, [f"c{n}" for n in range(values.shape[1])], {}, 0)
    return run_routine(Session(routine.tape), routine, table, variables, quiet=True).results
