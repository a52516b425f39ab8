"""The dot-matrix font.

Each line of `font.txt` is a character and its rows from the top: seven above the baseline and
up to two below.
"""

from functools import cache
from pathlib import Path

DOT_PITCH = 2

_EUROPEAN = {"#": "£", "$": "¤", "@": "§"}
ALTERNATE_FONTS = {
    number: str.maketrans(changes)
    for number, changes in {
        1: _EUROPEAN | dict(zip("[\\]{|}", "äöåÄÖÅ", strict=True)),
        2: _EUROPEAN | dict(zip("[\\]{|}", "äöüÄÖÜ", strict=True)),
        3: _EUROPEAN,
        4: _EUROPEAN | dict(zip("[\\]", "¡Ñ¿", strict=True)),
        5: dict(zip("#@{|}", "█§←↙→", strict=True)),
    }.items()
}


@cache
def _rows() -> dict[str, list[str]]:
    lines = Path(__file__).with_name("font.txt").read_text(encoding="utf-8").splitlines()
    rows = {line[0]: line[2:].split() for line in lines}
    return rows | {" ": [], "\x7f": rows["↓"]}


@cache
def dots_of(character: str) -> tuple[tuple[int, int], ...]:
    """The bottom left corner of each dot, in points from that of the character's cell."""
    return tuple(
        (DOT_PITCH * column, DOT_PITCH * (7 - row))
        for row, marks in enumerate(_rows().get(character, _rows()["?"]))
        for column, mark in enumerate(marks)
        if mark == "#"
    )
