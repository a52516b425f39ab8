"""No text, however mangled, gets past the machine as a Python exception."""

import json
import random

import pytest

from support import FIXTURES, ROOT
from tek4051 import BasicSyntaxError, Session
from tek4051.language.lister import list_line
from tek4051.language.parser import parse_line

CASES = json.loads((FIXTURES / "firmware" / "cases.json").read_text())
OWN = [
    line
    for path in sorted(ROOT.glob("basic_programs/*/*.bas"))
    for line in path.read_text().splitlines()
]
LINES = [key for case in CASES for key in case["keys"]] + [
    line.partition(" ")[2] for line in OWN[::7]
]
PIECES = [
    *'()",;:@#%$+-*/^=<>&.\x00\x1b\n é٣',
    "1E308",
    "-1E308",
    "0",
    "-1",
    "1E9",
    "0.5",
    "A",
    "A$",
    "V",
    "M",
    "@5:",
    "@33:",
    "@1:",
]
PREPARED = "DIM V(3),M(2,2)", "V=1", "M=2", "A=3", "N=2", 'A$="AB"', "FIND @5:1"


def mangled(choose):
    text = choose.choice(LINES)
    for _ in range(choose.randint(0, 3)):
        at = choose.randint(0, len(text))
        other = choose.choice(LINES)[choose.randint(0, 12) :][:8]
        piece = choose.choice([choose.choice(PIECES), choose.choice(PIECES), other, ""])
        text = text[:at] + piece + text[at + choose.randint(0, 2) :]
    return text


def type_mangled_lines(seed, count):
    choose = random.Random(seed)
    session = Session("none", plotter=True, memory=1 << 20, timeout=0.1)
    for index in range(count):
        line = mangled(choose)
        try:
            if index % 20 == 0:
                session.press_break()
                session.type("DELETE ALL", *PREPARED)
            session.type(line, *["1 " + line, "RUN 1"] * (index % 2))
        except TimeoutError:
            continue
    return session


def test_mangled_lines_give_only_basic_errors():
    transcript = type_mangled_lines(seed=1, count=2500).transcript
    assert transcript.count("SYNTAX ERROR") > 500
    assert transcript.count("MESSAGE NUMBER") > 500


def test_whatever_parses_lists_as_the_same_statement():
    choose, parsed = random.Random(2), 0
    for _ in range(3000):
        try:
            number, statement = parse_line("10 " + mangled(choose).lstrip("0123456789 "))
        except BasicSyntaxError:
            continue
        if number and statement:
            parsed += 1
            listed = list_line(number, statement)
            assert list_line(*parse_line(listed)) == listed
    assert parsed > 800


def test_random_formats_give_only_format_errors():
    choose, session, numbers = random.Random(3), Session("none"), set()
    for _ in range(3000):
        session["F$"] = "".join(
            choose.choices('DDDAEFXTSLP/(),,.+-$C" 1239', k=choose.randint(0, 9))
        )
        items = choose.choices(
            ["1", "-1E300", "1E-300", "0", '"AB"', "99.995"], k=choose.randint(0, 2)
        )
        session.type("PRINT USING F$:" + ",".join(items))
        numbers.add(session.error.number if session.error else None)
    assert None in numbers and numbers - {None} <= set(range(70, 88))


@pytest.mark.parametrize(
    "line",
    [
        "A=" + "(" * 1900 + "-1" + ")" * 1900 + "+" * 150 + "B",
        "A=" + "1+" * 500 + "1",
        "A=" + "9" * 5000,
    ],
)
def test_huge_lines_are_refused_by_name(line):
    with pytest.raises(BasicSyntaxError, match="at most"):
        parse_line(line)


@pytest.mark.parametrize(
    ("line", "cause", "column"),
    [
        ("A=" + "+".join("1" * 120), "chains at most 100 terms", 1),
        ("65536 REM", "line number is a whole number up to 65535", 1),
        ("65536 PRINT 1", "line number", 1),
        ("10 GO TO 65536", "line number", 10),
    ],
)
def test_a_rejection_names_its_real_cause(line, cause, column):
    with pytest.raises(BasicSyntaxError, match=cause) as rejection:
        parse_line(line)
    assert rejection.value.column == column
