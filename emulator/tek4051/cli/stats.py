"""`tek4051 stats`: a routine's listing, run on the user's table."""

import argparse
import json
import re
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from ..devices.recorder import save_page
from ..host.outputs import check_outputs, write_output
from ..statistics.analysis import analyse, saved_csv, usage_fault
from ..statistics.inputs import Refused, prepare, wanted_names
from ..statistics.routines import Routine, routines
from ..tables import TableError, read_table
from .files import picture_name
from .outcome import DONE, Refusal, complain
from .table_options import add_table_options, dialect_of

_METAVARS = dict.fromkeys(["numbers", "case"], "A,B,...") | {
    "column": "COLUMN",
    "factor": "COLUMN",
    "number": "NUMBER",
    "scores": "COLUMN|A,B,...",
    "order": "WORD,...",
}


class _Output:
    """Standard output and error. When their reader goes away, any files are still written."""

    def __init__(self, files_to_write: bool) -> None:
        self._carry_on = files_to_write
        self._failure: OSError | None = None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if not self._carry_on:
                raise
            self._failure = error

    def write(self, text: str) -> None:
        with self._writing():
            print(text, end="", flush=text.endswith("."))

    def tell(self, text: str) -> None:
        with self._writing():
            complain(f"tek4051: {text}")

    def finish(self) -> None:
        if self._failure:
            raise self._failure


def _takes_table(routine: Routine) -> bool:
    return any("FILE" in form for form in routine.forms)


def _csv_name(name: str) -> str:
    if name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")):
        raise argparse.ArgumentTypeError("this writes CSV, so end the name in .csv")
    return name


def _add_routine(parser: argparse.ArgumentParser, routine: Routine) -> None:
    if _takes_table(routine):
        parser.add_argument(
            "FILE", nargs="?", help="CSV, TSV, xlsx, xls or ods; - for standard input"
        )
    for option in routine.options:
        settings: dict[str, Any] = {"metavar": _METAVARS.get(option.kind, "COLUMN,...")}
        if option.kind == "flag":
            settings = {"action": "store_true", "default": None}
        elif option.kind == "choice":
            settings = {"choices": option.choices}
        elif option.kind != "number":
            settings["action"] = "append"
        default = "" if option.default is None else f" (default: {option.default})"
        text = (option.help + default).replace("%", "%%")
        parser.add_argument(f"--{option.name}", dest=option.name, help=text, **settings)
    parser.add_argument("--json", action="store_true", help="print the results at full precision")
    if routine.draws:
        parser.add_argument("--screenshot", type=picture_name, help="save the plot, .png or .svg")
    if routine.saves:
        saved = f"write the rows used, with these columns added: {', '.join(routine.saves)}"
        parser.add_argument("--save", metavar="FILE.csv", type=_csv_name, help=saved)
    if _takes_table(routine):
        add_table_options(parser)


def _check_form(parser: argparse.ArgumentParser, routine: Routine, given: dict[str, Any]) -> None:
    """Allow one form's options, and take the table from standard input if it is piped in."""

    def fault(names: Collection[str]) -> str:
        return usage_fault(routine, names, lambda name: name if name == "FILE" else f"--{name}")

    piped = sys.stdin is not None and not sys.stdin.isatty()
    if fault(given).startswith("give") and piped and not fault([*given, "FILE"]).startswith("give"):
        given["FILE"] = "-"
    if fault(given):
        parser.error(fault(given))


def _with_negatives_joined(arguments: list[str]) -> list[str]:
    """argparse would take a value such as -0.4,0.7 for an option."""
    joined: list[str] = []
    for word in arguments:
        if re.match(r"-[\d.]", word) and joined and re.fullmatch(r"--[\w-]+", joined[-1]):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def main(arguments: list[str]) -> int:
    """Run the command, and give its exit code."""
    known = routines()
    parser = argparse.ArgumentParser("tek4051 stats", description="Run a statistics listing.")
    commands = parser.add_subparsers(dest="routine", required=True, metavar="ROUTINE")
    for name, routine in known.items():
        _add_routine(
            commands.add_parser(name, help=routine.help, description=routine.help), routine
        )
    options = parser.parse_args(_with_negatives_joined(arguments))
    routine = known[options.routine]
    given = {name: value for name, value in vars(options).items() if value is not None}
    _check_form(commands.choices[routine.name], routine, given)
    try:
        _report(routine, given, options)
    except (TableError, Refused) as error:
        raise Refusal(error) from None
    except MemoryError:
        raise Refusal("there is not enough memory for this table") from None
    return DONE


def _report(routine: Routine, given: dict[str, Any], options: argparse.Namespace) -> None:
    path, picture, save = given.get("FILE"), given.get("screenshot"), given.get("save")
    check_outputs([picture, save], [path if path != "-" else None])
    output = _Output(bool(picture or save))
    table = (
        read_table(path, dialect_of(options), wanted_names(routine, given))
        if path is not None
        else None
    )
    try:
        prepared = prepare(routine, given, table)
    finally:
        # How the file was read may be why it cannot be used.
        if table:
            output.tell(table.reading())
            for warning in table.warnings:
                output.tell(f"warning: {warning}")
    report = None if options.json else output.write
    analysis = analyse(routine, prepared, table, report, bool(picture), bool(save))
    if picture and analysis.page is None:
        raise Refused("these options and data give no picture")
    if save:
        write_output(save, saved_csv(prepared, table, analysis.by_row))
    if picture and analysis.page is not None:
        save_page(analysis.page, picture)
    if options.json:
        for warning in analysis.method_warnings:
            output.tell(f"warning: {warning}")
        output.write(json.dumps(analysis.values) + "\n")
    output.finish()
