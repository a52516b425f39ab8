"""Dialogues recorded from the ROMs."""

import json
import re

import numpy as np
import pytest

from support import FIXTURES
from tek4051 import BasicError, Session

FOLDER = FIXTURES / "firmware"
CASES = [
    case
    for name in ("cases.json", "more_cases.json", "cases-rules.json", "cases-disk.json")
    for case in json.loads((FOLDER / name).read_text())
]
LONG_NUMBER = re.compile(r"\d+\.\d{8,}")


def shown(transcript):
    text = re.sub(r".*SYNTAX ERROR.*\n.*", "SYNTAX ERROR", transcript)
    return [re.sub("[\0-\x1f]", "", line).rstrip() for line in text.rstrip("\n\f").split("\n")]


def without_last_digit(lines):
    """The 4051 keeps 48 bits, so its last printed digit may differ."""
    return [LONG_NUMBER.sub(lambda m: f"{float(m[0]):.10g}", line) for line in lines]


def distance_to_ink(strokes, others):
    """How far the strokes stray from the other strokes, at most."""
    strokes, others = np.array(strokes, float), np.array(others, float)
    along = np.linspace(0, 1, 40)[:, None, None]
    points = (strokes[:, :2] + along * (strokes[:, 2:] - strokes[:, :2])).reshape(-1, 1, 2)
    start, span = others[:, :2], others[:, 2:] - others[:, :2]
    share = ((points - start) * span).sum(-1) / np.maximum((span**2).sum(-1), 1e-9)
    nearest = start + share.clip(0, 1)[..., None] * span
    return np.linalg.norm(points - nearest, axis=-1).min(axis=1).max()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_tube_shows_what_the_real_one_did(case):
    options = dict([case["options"]]) if "options" in case else {}
    # Only the cases with --disk were recorded with the File Manager ROM fitted.
    disk = None if "--disk" in options else "none"
    session = Session("none", arithmetic=options.get("--arithmetic"), disk=disk, timeout=20)
    session.play(*case["keys"])
    assert without_last_digit(shown(session.transcript)) == without_last_digit(case["screen"])
    assert bool(session.strokes) == bool(case.get("vectors"))
    if session.strokes:
        assert distance_to_ink(session.strokes, case["vectors"]) <= 2
        assert distance_to_ink(case["vectors"], session.strokes) <= 2


def test_every_error_that_can_arise_has_the_firmwares_words():
    messages = json.loads((FOLDER / "messages.json").read_text())
    for number in [*range(1, 40), *range(48, 88)]:
        assert BasicError(number, "cause").message.startswith(messages[str(number)])
