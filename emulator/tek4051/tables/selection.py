"""Chosen columns as numbers, and the form in which the listings hold them."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..host.text import to_ascii
from ..runtime.variables import Cells

GAP_ON_TAPE = 1e301
MOST_LABELS = 1000
_LONGEST_NAME = 40
_SCALES = [
    scale.split(",")
    for scale in (
        "none,control,very low,low,medium,med,mid,middle,moderate,high,very high",
        "none,absent,mild,moderate,severe,very severe",
        "small,medium,large",
        "very poor,poor,fair,average,good,very good,excellent",
        "never,rarely,seldom,sometimes,often,usually,always",
        "strongly disagree,disagree,neutral,agree,strongly agree",
    )
]


class Selection(NamedTuple):
    """Some columns of a table as a matrix, with their names and their levels."""

    values: Cells
    names: list[str]
    # For each column of words, by position here, the words that codes 1, 2, ... stand for.
    words: dict[int, list[str]]
    left_out: int
    # Each row's index among the table's rows of data. None if all are here.
    kept: np.ndarray[tuple[int, ...], np.dtype[np.intp]] | None = None
    labels: Sequence[str] = ()
    # Columns that a program taking the whole table must skip: LABEL, CLASS or TOTAL.
    marks: Mapping[int, str] = {}

    def places(self) -> Cells:
        """Where each row stands among the table's rows, from 1, counting those left out."""
        kept = np.arange(len(self.values)) if self.kept is None else self.kept
        return (kept + 1).astype(np.float64)

    def name_list(self) -> str:
        """The names as the listings hold them, with a bar after each."""
        return "".join(f"{name}|" for name in _shown(self.names, str.casefold))

    def word_list(self) -> str:
        """The words that codes stand for, the marks on columns, and the labels of the rows."""
        names = _shown(self.names, str.casefold)
        entries: list[str] = []
        for column, words in self.words.items():
            shown = _shown(words)
            entries += (f"{names[column]}={i + 1}={shown[i]}" for i in _natural_order(words))
        entries += (f"{names[column]}=0={mark}" for column, mark in self.marks.items())
        if self.labels:
            labelled = zip(self.places(), _shown(self.labels), strict=True)
            entries += (f"={place:.0f}={label}" for place, label in labelled)
        return "|" + "".join(f"{entry}|" for entry in dict.fromkeys(entries))

    def spellings(self) -> dict[str, str]:
        """From what a listing calls a column, a level or a row back to what the file does."""
        names = _shown(self.names, str.casefold)
        found = dict(zip(_shown(self.labels), self.labels, strict=True))
        for column, words in self.words.items():
            for shown, word in zip(_shown(words), words, strict=True):
                found[shown] = word
                found[f"{names[column]}={shown}"] = f"{self.names[column]}={word}"
        return found | dict(zip(names, self.names, strict=True))

    def tape_text(self) -> str:
        """The table as the listings' tape entry reads it."""
        gaps = int(np.isnan(self.values).sum())
        # The count makes a reader that knows nothing of gaps refuse the file.
        size = "TABLE {} {}".format(*self.values.shape) + (f" {gaps}" if gaps else "")
        values = np.nan_to_num(self.values, nan=GAP_ON_TAPE)
        rows = (" ".join(map(repr, row)) for row in values.tolist())
        return "\r".join((size, self.name_list(), self.word_list(), *rows, ""))


def _shown(texts: Sequence[str], compared: Callable[[str], str] = str) -> list[str]:
    """Texts that the tube can show, short, and different wherever the originals are."""
    shown: dict[str, str] = {}
    taken: set[str] = set()
    for number, text in enumerate(texts, 1):
        if text in shown:
            continue
        plain = " ".join(re.sub(r"[^ -~]|[|]", " ", to_ascii(text)).split())
        # POS takes a backslash for a bar.
        plain = plain.replace("\\", "/")
        # What looks like a key of the word list would be found in its place.
        plain = re.sub(r"=(?=\d+=)", ":", plain)
        if len(plain) > _LONGEST_NAME:
            plain = _shortened(plain)
        # Another script turns to question marks.
        needs_number = not plain or "??" in plain
        while needs_number or compared(plain) in taken:
            plain, needs_number = f"#{number} {plain}"[:_LONGEST_NAME].strip(), False
        shown[text] = plain
        taken.add(compared(plain))
    return [shown[text] for text in texts]


def _shortened(name: str) -> str:
    """Whole words from both ends: names tend to differ at the end, where the unit also stands."""
    ending = re.search(r"(?<=[ _])[^ _].{5,17}$|(?<= )\(.{1,3}\)$", name)
    tail = ending[0] if ending else name[-14:]
    room = _LONGEST_NAME - 1 - len(tail)
    beginning = re.match(rf".{{{room - 9},{room}}}(?=[ _])", name)
    return f"{beginning[0] if beginning else name[:room]}~{tail}"


def _natural_order(words: list[str]) -> list[int]:
    """Along a known scale, or by the numbers in them, with words such as "none" first."""
    for scale in _SCALES:
        if all(word.casefold() in scale for word in words):
            return sorted(range(len(words)), key=lambda index: scale.index(words[index].casefold()))
    parts = [re.split(r"((?:^-)?\d{1,18}(?:[.,]\d{1,18})?)", word) for word in words]
    if 2 * sum(len(split) > 1 for split in parts) < len(words):
        return list(range(len(words)))

    def key(index: int) -> tuple[object, ...]:
        split = parts[index]
        if len(split) == 1:
            return (0,)
        stem = split[0].strip("<>=≤≥ ")
        side = -split[0].startswith(("<", "≤")) + split[0].startswith((">", "≥"))
        return 1, stem.casefold(), float(split[1].replace(",", ".")), side

    return sorted(range(len(words)), key=key)
