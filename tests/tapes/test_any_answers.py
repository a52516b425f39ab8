"""Whatever is typed, a bundled program asks again or refuses in words. It never breaks."""

import random
import re

import pytest

from tek4051 import Session

PROGRAMS = [("ges7", n) for n in range(2, 15)] + [("multivariate", n) for n in range(2, 12)]
NUMBERS = ["0", "1", "1", "2", "2", "3", "3", "4", "5", "7", "0.5", "-1", "12.5", "40"]
ODD = [
    "",
    "Z",
    "word",
    "1E300",
    "1E-300",
    "2,5",
    "1.2.3",
    "|",
    '"',
    "-",
    "T",
    "?",
    "1E400",
    "9" * 20,
]


def answer(choose, prompt):
    if choose.random() < 0.07:
        return choose.choice(ODD)
    if "again" in prompt and "(Y/N)" in prompt:
        return "y"
    if "(Y/N)" in prompt:
        return choose.choice("ynnN" if "change" in prompt or "save" in prompt else "ysnN")
    if "menu (3)" in prompt:
        return choose.choice("12")
    if "example (3)" in prompt:
        return choose.choice("112334")
    if "RETURN" in prompt or ("[" in prompt and choose.random() < 0.7):
        return ""
    if re.search(r"\w \d+(:|  Y =)", prompt) and choose.random() < 0.15:
        return "z"
    return ",".join(choose.choices(NUMBERS, k=choose.choice([1, 1, 1, 2, 2, 3, 4])))


def converse(tape, file, seed, turns):
    choose = random.Random(seed)
    session = Session(tape, plotter=bool(seed % 2), timeout=60)
    full = []
    session.machine.operator.page_full = lambda: full.append(len(session.transcript))
    printed = session.run(file)
    for _ in range(turns):
        printed = session.type(answer(choose, re.split("[\n\f]", printed)[-1]))
        assert session.waiting and not session.error, f"seed {seed}\n{session.transcript[-1500:]}"
        assert not full, f"a page overflowed, seed {seed}\n{session.transcript[: full[0]][-1500:]}"
        if printed.endswith("Which program? "):
            printed = session.run(file)


@pytest.mark.parametrize(("tape", "file"), PROGRAMS)
def test_random_answers_never_reach_a_basic_error_or_a_full_page(tape, file):
    converse(tape, file, seed=file, turns=150)
