"""The routines that the bundled tapes declare."""

from typing import Any, NamedTuple

from ..cartridge.bundled import bundled_names, declaration

COLUMN_KINDS = ("column", "columns", "factors")


class Option(NamedTuple):
    """One command-line option. docs/architecture.md describes the fields."""

    name: str
    kind: str
    help: str
    into: str | None = None
    given: str | None = None
    default: Any = None
    size: int | None = None
    choices: tuple[str, ...] = ()
    needs: str | None = None


class Routine(NamedTuple):
    name: str
    tape: str
    file: int
    help: str
    options: list[Option]
    # Each way of calling the routine, as the options it requires. "FILE" is the table.
    forms: list[list[str]]
    # Result key to variable. "names:V" gives the names of the columns that V lists.
    results: dict[str, str]
    draws: bool = False
    # The variable that is set to 1 when there is a table, and otherwise to 0.
    table_given: str | None = None


def routines() -> dict[str, Routine]:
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
