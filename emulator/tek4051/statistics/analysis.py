"""One run of a routine, from its options to its results: what `stats` does, by either name."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple

from ..devices.display_list import Page
from ..devices.recorder import Recorder
from ..runtime.variables import Cells
from ..session import Session
from ..tables import Table, csv_with
from .inputs import Prepared, Refused
from .results import read_saved
from .routines import Routine
from .runner import run_routine


class _Report(Recorder):
    """Passes on the listing's text, without page breaks or the lettering of its plot."""

    def __init__(self, write: Callable[[str], object] | None) -> None:
        super().__init__(self._pass_on)
        self._reader = write
        self._turning = False

    def _pass_on(self, text: str) -> None:
        if self._reader:
            self._reader(text.replace("\f", ""))

    def page_full(self) -> None:
        """Note that the next erasure only turns the page."""
        self._turning = True

    def erased(self, page: Page) -> None:
        """Stop passing text on if a plot begins. A report erases the tube only to draw."""
        self._reader = self._reader if self._turning else None
        self._turning = False


class Analysis(NamedTuple):
    """All that one run gives."""

    # As --json prints them.
    values: dict[str, Any]
    # The listing's own, which its report shows too.
    method_warnings: list[str]
    # Fitted values and the like, by heading, with one for each row used.
    by_row: dict[str, Cells]
    page: Page | None


def usage_fault(routine: Routine, given: Collection[str], spell: Callable[[str], str]) -> str:
    """What is wrong with this set of options, if anything. "FILE" is the table."""
    in_forms = {name for form in routine.forms for name in form}
    if not any(set(form) == in_forms & set(given) for form in routine.forms):
        forms = (" ".join(map(spell, form)) for form in routine.forms)
        return f"give {', or else '.join(forms)}"
    for option in routine.options:
        if option.name in given and option.needs and option.needs not in given:
            return f"{spell(option.name)} goes with {spell(option.needs)}"
    return ""


def analyse(
    routine: Routine,
    prepared: Prepared,
    table: Table | None,
    report: Callable[[str], object] | None,
    picture: bool = False,
    by_row: bool = False,
) -> Analysis:
    """Run a routine on a machine of its own. `report` gets the text; None asks for no report."""
    selection, variables, positions = prepared
    if routine.saving:
        variables = {**variables, routine.saving: by_row}
    with Session(routine.tape, "none", recorder=_Report(report)) as session:
        results, warnings = run_routine(
            session, routine, selection, variables, report is None, picture, positions
        )
        saved = read_saved(session, routine, selection) if by_row and selection else {}
        page = session.machine.page if picture and session.strokes else None
    if table and selection:
        results |= {"rows_left_out": selection.left_out, "reading": table.reading()}
    results["warnings"] = [*(table.warnings if table else ()), *warnings]
    return Analysis(results, warnings, saved, page)


def saved_csv(prepared: Prepared, table: Table | None, by_row: Mapping[str, Cells]) -> bytes:
    """The file that `--save` writes: the rows used, with the listing's columns beside them."""
    if not (table and prepared.selection and by_row):
        raise Refused("these options and data give no fitted values to save")
    return csv_with(table, prepared.selection, by_row)
