"""Each function has a scalar form, an array form and a native form. The scalar one is the rule."""

import math
import random
import re
from itertools import product

import numpy as np
import pytest

from tek4051 import Session
from tek4051.engine.native.functions import FUNCTIONS
from tek4051.language.numbers import LARGEST
from tek4051.runtime.elementwise import Elementwise

SIZES = [0.0, 5e-324, 1e-310, 1.1e-310, 1e-64, 2e-64, 0.3, 0.5, 1 - 2e-13, 1 - 2**-53, 1.0]
SIZES += [1 + 1e-12, 1 + 2**-39, 1.01, 2.5, 3.0, 90.0, 256.0, 300.0, 709.0, 710.0, 5e5, LARGEST]
NUMBERS = [sign * size for size in SIZES for sign in (1, -1)]
TEXTS = ["", "a", "A", "{", "[", "ab", "aB", "abAB\xe1", "b", "\xc1"]
PLACES = [-1e300, -1.0, 0.0, 0.5, 1.0, 1.5, 2.49, 3.0, 5.0, 6.0, 127.49, 127.5, 1e19]
MODES = [
    ("SET RADIANS", "FUZZ 12,1E-64", "SET CASE"),
    ("SET DEGREES", "FUZZ 1,0.5", "SET NOCASE"),
    ("SET GRADS", "FUZZ 30,0", "SET CASE"),
]
SPELLED = {0: "R={}", 1: "R={}(A)", 2: "R=A {} B"}
ON_STRINGS = [f"R=A$ {relation} B$" for relation in ("=", "<>", "<", ">", "<=", "=>")]
ON_STRINGS += ["R=LEN(A$)", "R=ASC(A$)", "R=POS(A$,B$,A)", "A$=CHR(A)", "A$=B$"]
ON_STRINGS += [f"A$={a}$&{b}$" for a in "AB" for b in "AB"]
ON_STRINGS += [f"A$={name}({text}$,A,B)" for name in ("SEG", "REP") for text in "AB"]
ON_NUMBERS = {SPELLED[count].format(name): (name, count) for name, count in FUNCTIONS}
# It needs an INV, so it is among the tests of arrays.
del ON_NUMBERS["R=DET"]
CONVERSIONS = "R=VAL(B$)", "A$=STR(A)"


@pytest.fixture(scope="module")
def compiled(compile_each):
    return compile_each([*ON_NUMBERS, *ON_STRINGS, *CONVERSIONS])


def both_forms(compiled, text, values):
    variables = compiled.state.variables

    def prepare():
        variables.numbers.clear()
        for name, value in values.items():
            (variables.strings if "$" in name else variables.numbers)[name] = value

    return compiled.both_forms(text, prepare, lambda: compiled.session[text.split("=")[0]])


def dimension(compiled, length):
    compiled.session.type("DELETE A$,B$", f"DIM A$({length}),B$({length})")


def test_the_three_forms_have_the_same_functions():
    state = Session("none").machine.state
    for form in state.arithmetic, Elementwise(state.modes):
        names = {(name, 1) for name in form.unary} | {(name, 2) for name in form.binary}
        assert names == FUNCTIONS.keys() - {("PI", 0), ("DET", 0), ("RND", 1)}


@pytest.mark.parametrize("modes", MODES, ids=lambda modes: modes[0])
def test_the_three_forms_give_the_same_numbers(compiled, modes):
    compiled.session.type(*modes)
    arrays = Elementwise(compiled.state.modes)
    for text, (name, count) in ON_NUMBERS.items():
        if count == 2 and modes != MODES[0] and name not in ("=", "<", "=>"):
            continue
        cases = [case for case in product(NUMBERS, repeat=count) if name != "RND" or case[0] > -1]
        good = {}
        for case in cases:
            scalar, native = both_forms(compiled, text, dict(zip("AB", case, strict=False)))
            assert repr(native) == repr(scalar), (text, case)
            if scalar is not None:
                good[case] = scalar
        assert good
        if form := (arrays.binary if count == 2 else arrays.unary).get(name):
            with np.errstate(all="ignore"):
                found = form(*np.array(list(good)).T)
            np.testing.assert_allclose(found, list(good.values()), 1e-14, math.ulp(0), err_msg=text)


@pytest.mark.parametrize("case", ["SET CASE", "SET NOCASE"])
def test_native_strings_are_the_plain_ones(compiled, case):
    compiled.session.type(case)
    dimension(compiled, 7)
    for text in ON_STRINGS:
        cutting = "SEG" in text or "REP" in text
        texts = ["", "ab", "abAB\xe1"] if cutting else TEXTS
        places = PLACES if "A)" in text or cutting else [1.0]
        for values in product(texts, texts, places, places if cutting else [1.0]):
            given = dict(zip(("A$", "B$", "A", "B"), values, strict=True))
            plain, native = both_forms(compiled, text, given)
            assert native == plain, (text, given)


@pytest.mark.parametrize("case", ["SET CASE", "SET NOCASE"])
def test_long_strings_are_searched_and_compared_natively(compiled, case):
    compiled.session.type(case)
    chance = random.Random(1)
    for length in [*range(1, 140), 5000]:
        text = "".join(chance.choices("aAbB{[!\x01\xe1\xc1", k=length))
        place = chance.randrange(length)
        part = text[place : place + chance.choice([1, 2, 5, 40])]
        altered = text[:place] + chance.choice("aA[") + text[place + 1 :]
        cases = [("R=POS(A$,B$,A)", each) for each in (part, part.swapcase(), part + "b", "z")]
        cases += [(f"R=A$ {sign} B$", each) for sign in "<=" for each in (altered, text.lower())]
        for statement, other in cases:
            given = {"A$": text, "B$": other, "A": float(chance.randint(1, place + 2))}
            plain, native = both_forms(compiled, statement, given)
            assert native == plain, (statement, given)


def test_a_long_search_finds_a_match_at_every_place(compiled):
    dimension(compiled, 2000)
    compiled.session.type("SET CASE")
    for place in range(1100):
        given = {"A$": "." * place + "xyz" + "." * (place % 2 * 300), "B$": "XYZ", "A": 1.0}
        assert both_forms(compiled, "R=POS(A$,B$,A)", given) == [place + 1] * 2


def test_a_search_among_near_misses_is_left_to_python(compiled):
    given = {"A$": "a" * 9000, "B$": "a" * 300 + "ba", "A": 1.0}
    assert both_forms(compiled, "R=POS(A$,B$,A)", given) == [0, None]


def test_native_val_finds_the_same_number(compiled):
    chance, letters = random.Random(1), "0123456789" * 3 + "..+- ,/EeEx"
    texts = ["".join(chance.choices(letters, k=n % 26)) for n in range(3000)]
    texts += [f"{chance.random():.{n % 19}f}E{n % 640 - 320}" for n in range(1300)]
    texts += ["-0", "-.0", ".", "9007199254740993", "0.000000000000001", "1 E2", "1e 2", "1E-"]
    for text in texts:
        plain, native = both_forms(compiled, "R=VAL(B$)", {"B$": text})
        is_too_long = native is None and re.search(r"[Ee][-+ ]?\d{6}", text)
        assert repr(native) == repr(plain) or is_too_long, text


def test_native_str_spells_the_same_digits(compiled):
    chance = random.Random(1)
    edges = [10.0**n * (1 + step) for n in range(-9, 16) for step in (0, -1e-16, -4e-13, -6e-11)]
    ties = [chance.randrange(10**12, 10**13) // 10 * 10 + 5 for _ in range(60)]
    ties = [float(f"{tie}e{power}") for tie in ties for power in (-22, -13, -8, -1, 0, 2)]
    halves = [odd / 2**n for odd in (1, 3, 12345) for n in range(30)]
    others = [chance.uniform(-1, 1) * 10.0 ** chance.randint(-290, 307) for _ in range(1500)]
    for room, numbers in (72, [*edges, *ties, *halves, *others, 0.0, -0.0, LARGEST]), (7, edges):
        dimension(compiled, room)
        found = [both_forms(compiled, "A$=STR(A)", {"A$": "", "A": x}) for x in numbers]
        # A number that is far from 1 and very near a tie is left to Python.
        differing = [(plain, native) for plain, native in found if native != plain]
        assert [native for _, native in differing] == [None] * len(differing)
        assert len(differing) <= 8, differing
