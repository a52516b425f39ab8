"""`tek4051.stats`: the statistics listings, called from Python."""

import base64
import html
import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..devices.display_list import Page
from ..devices.recorder import save_page
from ..host.outputs import check_outputs, write_output
from ..tables import Dialect, Table, read_table, row_ranges
from .analysis import analyse, saved_csv, usage_fault
from .inputs import Prepared, Refused, prepare, wanted_names
from .routines import Routine, routines

_DECIMALS = {None: None, "point": ".", "comma": ",", ".": ".", ",": ","}


class Result:
    """What a routine found. `result["slope"]` is short for `result.values["slope"]`."""

    def __init__(
        self, routine: Routine, prepared: Prepared, table: Table | None, path: str | None
    ) -> None:
        self._routine, self._prepared, self._table, self._path = routine, prepared, table, path
        text: list[str] = []
        analysis = analyse(routine, prepared, table, text.append, by_row=True)
        self.values: dict[str, Any] = analysis.values
        self.warnings: list[str] = analysis.values["warnings"]
        self.report = "".join(text)
        # Fitted values and residuals, for the rows whose indices among the table's are `rows`.
        self.by_row = analysis.by_row
        places = prepared.selection.places() if prepared.selection else np.empty(0)
        self.rows: NDArray[np.intp] = places.astype(np.intp) - 1

    def __getitem__(self, key: str) -> Any:
        return self.values[key]

    @cached_property
    def _page(self) -> Page | None:
        """Drawn when first wanted, since a million points take longer to draw than to fit."""
        if not self._routine.draws:
            return None
        try:
            return analyse(self._routine, self._prepared, self._table, None, picture=True).page
        except Refused:
            return None

    @cached_property
    def picture(self) -> NDArray[np.uint8] | None:
        """The plot as rows, columns, then red, green and blue. None if there is no plot."""
        from ..devices.hard_copy import pixels

        return None if self._page is None else pixels(self._page)

    def screenshot(self, path: str | Path) -> None:
        """Save the plot as PNG, or as SVG if the name ends in `.svg`."""
        if self._page is None:
            raise Refused("these options and data give no picture")
        check_outputs([path], [self._path])
        save_page(self._page, path)

    def save(self, path: str | Path) -> None:
        """Write the rows used, with the columns of `by_row` beside them, as CSV."""
        check_outputs([path], [self._path])
        write_output(path, saved_csv(self._prepared, self._table, self.by_row))

    def __repr__(self) -> str:
        if not self._table:
            return self.report
        warnings = [f"Warning: {warning}" for warning in self._table.warnings]
        return "\n".join([self._table.reading(), *warnings, "", self.report])

    def _repr_html_(self) -> str:
        from ..devices.hard_copy import png

        shown = f"<pre>{html.escape(repr(self))}</pre>"
        if self._page is not None:
            image = base64.b64encode(png(self._page)).decode()
            shown += f'<img alt="The plot" width="700" src="data:image/png;base64,{image}">'
        return shown


def _as_given(value: Any) -> Any:
    """An option as the command line would have it: text, or a list of texts."""
    if isinstance(value, str | bool):
        return value
    if isinstance(value, Iterable):
        return [",".join(map(str, i)) if isinstance(i, list | tuple) else str(i) for i in value]
    return str(value)


def _given(routine: Routine, options: Mapping[str, Any], has_table: bool) -> dict[str, Any]:
    known = {option.name.replace("-", "_"): option for option in routine.options}
    given: dict[str, Any] = {"FILE": True} if has_table else {}
    for name, value in options.items():
        if name not in known:
            raise TypeError(f"{routine.name} has no option {name!r}; it has: {', '.join(known)}")
        option = known[name]
        if value is None or (option.kind == "flag" and not value):
            continue
        given[option.name] = _as_given(value)
        if option.kind == "order" and not isinstance(value, str):
            # One list of words is one order.
            is_flat = all(not isinstance(item, list | tuple) for item in value)
            given[option.name] = ",".join(given[option.name]) if is_flat else given[option.name]
    fault = usage_fault(routine, given, lambda n: "a table" if n == "FILE" else f"{n}=")
    if fault:
        raise TypeError(f"{routine.name}: {fault.replace('-', '_')}")
    return given


def stats(
    routine: str,
    table: str | os.PathLike[str] | Mapping[Any, Any] | Any = None,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
    rows: str | None = None,
    visible_only: bool = False,
    **options: Any,
) -> Result:
    """Run a routine of `tek4051 stats`, whose options are the keywords, with `_` for `-`.

    `table` is a path, a mapping from names to columns, or a DataFrame. Data that cannot be used
    raises `ValueError`, and wrong keywords `TypeError`.
    """
    known = routines()
    if routine not in known:
        raise ValueError(f"no routine {routine!r}; there are: {', '.join(known)}")
    if decimal not in _DECIMALS:
        raise ValueError("decimal is 'point' or 'comma'")
    chosen = known[routine]
    given = _given(chosen, options, table is not None)
    ranges = None if rows is None else row_ranges(rows)
    dialect = Dialect(_DECIMALS[decimal], encoding, sheet, header, ranges, visible_only)
    path, found = None, None
    if isinstance(table, str | os.PathLike):
        path = os.path.abspath(table)
        found = read_table(table, dialect, wanted_names(chosen, given))
    elif isinstance(table, Mapping) or hasattr(table, "columns") and hasattr(table, "items"):
        found = Table("the table", table, dialect)
    elif table is not None:
        raise TypeError("a table is a path, a mapping from names to columns, or a DataFrame")
    return Result(chosen, prepare(chosen, given, found), found, path)
