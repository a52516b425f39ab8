"""Tables as statistics packages print them: ruled, and lined up with spaces."""

import re

import numpy as np

from ..values.cells import is_missing_number, readings

LARGEST_PRINTOUT = 1 << 20
_WIDEST_LINE = 2000
_MOST_HEADER_LINES = 3
_RULE = re.compile(r"^[-=+|: ]{4,}$", re.MULTILINE)

Span = tuple[int, int]


def without_rules(text: str) -> str:
    """Ruled lines become blank, so that rows keep their numbers."""
    if len(text) > LARGEST_PRINTOUT or not re.search("---|===|:-", text):
        return text
    return _RULE.sub(lambda line: "" if re.search("---|===|:-", line[0]) else line[0], text)


def _holds_data(line: str) -> bool:
    words = line.split()
    ends_well = len(words) > 1 and (bool(readings(words[-1])) or is_missing_number(words[-1]))
    return ends_well or 2 * sum(bool(readings(word)) for word in words) >= len(words) > 1


def _fields(lines: list[str]) -> list[Span]:
    """The stretches between the gutters that run through all the lines."""
    inked = np.zeros(max(map(len, lines)), bool)
    for line in lines:
        inked[: len(line)] |= np.frombuffer(line.encode("ascii", "replace"), np.uint8) != ord(" ")
    fields: list[Span] = []
    for start, end in (found.span() for found in re.finditer(b"\1+", inked.tobytes())):
        texts = [text for line in lines if (text := line[start:end].strip())]
        # One space that happens to run down through the labels is no gutter.
        is_tail = len(fields) == 1 and start - fields[0][1] == 1 and 2 * len(texts) <= len(lines)
        if is_tail and not all(map(readings, texts)):
            fields[0] = fields[0][0], end
        else:
            fields.append((start, end))
    return fields


def _cells(line: str, fields: list[Span]) -> list[str]:
    """A word goes to the field that it overlaps most. One in a gutter begins the next heading,
    if headings end where their columns do, and otherwise goes to the nearest."""
    cells = [""] * len(fields)
    flush_right = len(line.rstrip()) == fields[-1][1]
    for word in re.finditer(r"\S+", line):
        overlaps = [min(end, word.end()) - max(start, word.start()) for start, end in fields]
        place = overlaps.index(max(overlaps))
        if max(overlaps) <= 0 and flush_right:
            place = next(i for i, (start, _) in enumerate(fields) if start >= word.end())
        cells[place] = f"{cells[place]} {word[0]}".lstrip()
    return cells


def _data_lines(lines: list[str]) -> list[int]:
    """The indices of the longest run of lines that end in numbers."""
    runs: list[list[int]] = [[]]
    for index, line in enumerate(lines):
        if _holds_data(line):
            runs[-1].append(index)
        elif line.strip():
            runs.append([])
    data = max(runs, key=len)
    # A title or a note can end in a number too, and would then spoil the gutters.
    for end in 0, -1, 0, -1:
        rest = [index for index in data if index != data[end]] if len(data) > 2 else data
        if rest != data:
            fields = _fields([lines[index] for index in rest])
            cells = _cells(lines[data[end]], fields)
            if any(" " in cell for cell in cells[-2:]) and len(fields) > 2 or " " in cells[-1]:
                data = rest
    return data


def tabbed(text: str) -> str | None:
    """The same lines with tabs between their cells, or None if the columns do not line up."""
    lines = text.replace('"', " ").split("\n")
    if "\t" in text or "  " not in text or max(map(len, lines)) > _WIDEST_LINE:
        return None
    data = _data_lines(lines)
    if len(data) < 2:
        return None
    fields = _fields([lines[index] for index in data])
    rows = {index: _cells(lines[index], fields) for index in data}
    numbers = r"[-+\d.,]+ [-+\d., ]+"
    if len(fields) < 2 or any(re.fullmatch(numbers, c) for cells in rows.values() for c in cells):
        return None
    above = [index for index in range(data[0]) if lines[index].strip()][-_MOST_HEADER_LINES:]
    for index in above:
        words, cells = lines[index].split(), _cells(lines[index], fields)
        if len(words) == len(fields) and not lines[index].startswith("  "):
            cells = words
        if "  " in lines[index] or all(cells[1:]) and len(words) <= len(fields):
            rows[index] = cells
    headers = [rows[index] for index in above if index in rows]
    is_headed = any(all(cells[len(fields) // 2 :]) for cells in headers)
    # A header of numbers is among the data, under the indented name of its variable.
    is_numbered = above and not readings(rows[data[0]][0]) and lines[above[-1]].startswith("  ")
    if above and not (is_headed or is_numbered):
        return None
    for index in rows.keys() & above[:-1]:
        _drop_variable_name(rows[index])
    for index in range(data[-1] + 1, len(lines)):
        cells = _cells(lines[index], fields)
        if _holds_data(lines[index]) and not any(" " in cell for cell in cells[1:]):
            rows[index] = cells
    return "\n".join("\t".join(rows.get(i, [line.strip()])) for i, line in enumerate(lines))


def _drop_variable_name(headings: list[str]) -> None:
    """R's ftable puts the name of the variable before the first of its levels."""
    filled = [place for place, heading in enumerate(headings) if heading]
    if len(filled) > 1 and filled[0] and all(" " not in headings[place] for place in filled[1:]):
        headings[filled[0]] = headings[filled[0]].split()[-1]
