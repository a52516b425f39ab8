"""The lines of an overlay that other listings call."""

import re
from itertools import combinations

from support import ROOT


def lines_of(path):
    return {int(n): text for n, text in re.findall(r"^(\d+) (.*)", path.read_text(), re.MULTILINE)}


def targets(text):
    found = re.search(r"(?:GO TO|GOSUB|THEN|OF) ([\d,]+)$", re.sub(r'^REM.*|".*"', "", text))
    return [int(number) for number in found[1].split(",")] if found else []


FOLDERS = [ROOT / "basic_programs" / name for name in ("ges7", "multivariate", "overlays")]
LISTINGS = {path: lines_of(path) for folder in FOLDERS for path in folder.glob("*.bas")}
OVERLAYS = {path.stem: lines for path, lines in LISTINGS.items() if path.parent.name == "overlays"}
SHARED = {number: text for lines in OVERLAYS.values() for number, text in lines.items()}


def test_every_entry_says_what_it_does():
    entries = {
        number
        for lines in LISTINGS.values()
        for text in lines.values()
        for number in targets(text)
        if number not in lines and number in SHARED
    }
    assert entries and [n for n in entries if not SHARED[n].startswith("REM ")] == []


def test_the_lines_that_the_manual_names_are_entries():
    named = re.findall(r"\b[1-6]\d{4}\b", (ROOT / "docs" / "overlays.md").read_text())
    assert named and [n for n in named if not SHARED.get(int(n), "").startswith("REM ")] == []


def test_no_two_overlays_share_a_line():
    for first, second in combinations(OVERLAYS, 2):
        assert OVERLAYS[first].keys() & OVERLAYS[second].keys() == {9999}, (first, second)
