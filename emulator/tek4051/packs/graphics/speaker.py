"""SOUNDS and MUSIC, as the seconds from each flip of the speaker to the next."""

import re
from collections.abc import Iterator
from itertools import repeat

_TICK = 38.4e-6
_LOWEST_A, _HIGHEST_OCTAVE = 27.5, 7
_BETWEEN_NOTES = 0.002
# An octave begins at A, as on a piano.
_SEMITONES = dict(zip("ABCDEFG", (0, 2, 3, 5, 7, 8, 10), strict=True))
_ACCIDENTALS = {"#": 1, "b": -1, "": 0}
_WORD = re.compile(
    r"T(?P<tempo>\d)|(?P<note>[A-GR])(?P<accidental>[#b]?)(?P<digits>\d*)(?P<dot>\.?)", re.ASCII
)


def noise(text: str) -> Iterator[float]:
    """SOUNDS: each character's code is one delay."""
    return ((ord(character) + 1) * _TICK for character in text)


def notes(text: str) -> Iterator[tuple[float, float]]:
    """Hertz and seconds; a rest has no pitch. Octave, length and tempo hold until changed."""
    tempo = octave = length = 4
    for word in _WORD.finditer(text):
        if word["tempo"]:
            tempo = int(word["tempo"])
            continue
        digits, resting = word["digits"], word["note"] == "R"
        if digits and not resting:
            if int(digits[0]) > _HIGHEST_OCTAVE:
                continue
            octave, digits = int(digits[0]), digits[1:]
        if digits and not int(digits[:2]):
            continue
        length = int(digits[:2] or length)
        beats = 4 / length * (1.5 if word["dot"] and len(digits) <= 2 else 1)
        semitones = _SEMITONES.get(word["note"], 0) + _ACCIDENTALS[word["accidental"]]
        hertz = 0.0 if resting else _LOWEST_A * 2 ** (octave + semitones / 12)
        yield hertz, beats * 60 / (80 + 10 * tempo)


def tune(text: str) -> Iterator[float]:
    """MUSIC: a square wave for each note."""
    for hertz, seconds in notes(text):
        if hertz:
            yield from repeat(0.5 / hertz, round(2 * hertz * seconds))
        yield _BETWEEN_NOTES if hertz else seconds
