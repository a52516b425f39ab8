"""The routines that the bundled tapes declare."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..cartridge.bundled import bundled_names, declaration

ONE_COLUMN_KINDS = ("column", "factor")
COLUMN_KINDS = (*ONE_COLUMN_KINDS, "columns", "counts", "factors", "predictors")
# These single out some of the columns that other options chose.
MARKING_KINDS = ("marks", "codes")


class Option(NamedTuple):
    """One command-line option. docs/routines.md describes the fields."""

    name: str
    kind: str
    help: str
    into: str | None = None
    given: str | None = None
    default: Any = None
    choices: tuple[str, ...] = ()
    needs: str | None = None
    of: str | None = None


class Routine(NamedTuple):
    """A listing, with the options and results that its tape declares for it."""

    name: str
    tape: str
    file: int
    help: str
    options: list[Option]
    # Each way of calling the routine, as the options it requires. "FILE" is the table.
    forms: list[list[str]]
    # Result key to variable, with the prefixes that results.py knows.
    results: dict[str, str]
    draws: bool = False
    # The variable that is set to 1 when there is a table, and otherwise to 0.
    table_given: str | None = None
    # The columns that --save adds, heading to variable, and a variable that asks for them.
    saves: Mapping[str, str] = {}
    saving: str | None = None


def routines() -> dict[str, Routine]:
    """Every routine of the bundled tapes, by name."""
    found = {}
    for tape in bundled_names():
        shared = declaration(tape).get("options", {})
        for name, entry in declaration(tape).get("routines", {}).items():
            fields = {key: value for key, value in entry.items() if key != "shared"}
            declared = fields.get("options", {}) | {
                key: shared[key] for key in entry.get("shared", [])
            }
            fields["options"] = [Option(key, **option) for key, option in declared.items()]
            found[name] = Routine(name, tape, **fields)
    return found
