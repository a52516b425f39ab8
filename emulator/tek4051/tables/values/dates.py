"""A column of dates, counted in days from its earliest."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import numpy as np

from ...host.text import to_ascii
from ...runtime.variables import Cells
from .cells import is_missing_number, quoted, readings, tidied
from .column import Column

# How each month's name begins in English, German, French, Spanish, Italian, Portuguese and Dutch.
_MONTHS = (
    "jan|ene|gen feb|fev mar|mrz|mrt apr|avr|abr may|mai|mag|mei jun|juin|giu jul|juil|lug "
    "aug|aou|ago sep|set oct|okt|ott|out nov dec|dez|dic"
).split()
# Forms for `strptime`, of a date as `_plain` writes it. Only day first is written with points.
_FORMS = (
    "ISO %Y/%m/%d %d/%m/%Y %m/%d/%Y %d/%m/%y %m/%d/%y %Y/%m %m/%Y %d.%m.%Y %d.%m.%y %Y.%m.%d "
    "%d<%m>%Y %d<%m>%y <%m>%d/%Y <%m>%Y %Y<%m>%d"
).split()
_IN_FULL = "write the dates as year-month-day, such as 2024-02-01"


def _plain(cell: str) -> str:
    """With slashes for dashes, and a month's name as its number in angle brackets."""
    text = to_ascii(re.sub("[-年月]", "/", cell).rstrip("日")).lower().replace(" de ", " ")
    text = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\d)(st|nd|rd|th)\b", "", text)
    if name := re.search(r"[/., ]*([a-z]{3,})[/., ]*", text):
        month = next((n for n, stem in enumerate(_MONTHS, 1) if re.match(stem, name[1])), 0)
        text = re.sub(r"(?<=>\d)(\d?),? ", r"\1/", text.replace(name[0], f"<{month}>"))
    return text.replace(". ", ".")


def _moment(cell: str, form: str) -> datetime | None:
    with suppress(ValueError, OverflowError):
        if form != "ISO":
            time = " %H:%M:%S"[: 3 + 3 * cell.count(":")] if ":" in cell else ""
            time = f"{time.replace('H', 'I')} %p" if cell[-3:].upper() in (" AM", " PM") else time
            return datetime.strptime(_plain(cell), form + time)
        moment = datetime.fromisoformat(cell.replace(" UTC", "Z"))
        return moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment
    return None


def _forms(cells: list[str]) -> list[str]:
    """The forms that fit any of the first few cells."""
    some = [c for c in cells[:5] if re.search(r"\d\d", c) and len(c) < 40 and not readings(c)]
    return [form for form in _FORMS if any(_moment(cell, form) for cell in some)]


def holds_dates(column: Column) -> bool:
    """Whether most cells are dates of one form. 2010-11 and 2011-12 are seasons, not months."""
    cells = list(map(tidied, column.sample()))
    if all(re.fullmatch(r"\d{4}.\d\d", c) and int(c[5:]) == int(c[2:4]) + 1 for c in cells):
        return False
    return any(2 * sum(bool(_moment(c, f)) for c in cells) > len(cells) for f in _forms(cells))


def days(column: Column) -> Cells:
    """Days since the earliest date. The order of day and month must be plain from the column."""
    codes, cells = column.distinct()
    present = [cell for cell in cells if not is_missing_number(cell)]
    tried = {form: {c: m for c in present if (m := _moment(c, form))} for form in _forms(present)}
    form, moments = max(tried.items(), key=lambda item: len(item[1]))
    start = datetime.combine(min(moments.values()), datetime.min.time())
    # 23-05-01 and 23-05-14 may be 13 years apart, but more likely 13 days.
    year_first = [m for cell in present if form == "%d/%m/%y" and (m := _moment(cell, "%y/%m/%d"))]
    span = max(moments.values()) - start
    is_year_first = len(year_first) == len(present) and max(year_first) - min(year_first) < span
    for cell in present:
        cause = ""
        if cell not in moments:
            cause = "is not a date like the rest of the column"
        elif any(
            len(other) == len(present) and other[cell] != moments[cell] for other in tried.values()
        ):
            cause = f"is a date whose day and month could be swapped; {_IN_FULL}"
        elif is_year_first:
            cause = f"is a date whose day and year could be swapped; {_IN_FULL}"
        elif "%y" in form and moments[cell].year - start.year > 50:
            cause = f"is a date whose century is in doubt; {_IN_FULL}"
        if cause:
            index = int(np.argmax(codes == cells.index(cell)))
            raise column.error(f"{quoted(cell)} {cause}", index)
    order = {"%d/": " (day first)", "%d.": " (day first)", "%m/": " (month first)"}.get(
        form[:3], ""
    )
    column.note(f"is read as dates{order}, in days since {start.date()}")
    values = [(moments[c] - start) / timedelta(1) if c in moments else np.nan for c in cells]
    return np.array(values)[codes]
