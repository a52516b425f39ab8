"""What earlier releases did, replayed. Only additions and the corrections below may differ."""

import json
import re

import numpy as np
import pytest

from promises import interfaces, results, scripts
from support import FIXTURES

RELEASES = sorted(path.parent for path in FIXTURES.glob("released/*/flags.json"))

# Results that were wrong: the start of the command, the keys, and why they changed.
CORRECTED = [
    ("association numbers.csv", ["p_rv5"], "p-values below 1e-5 were right only to about 3e-11"),
    ("association words.csv", ["p_rv5"], "the same"),
    (
        "kendall numbers.csv --x crop --y dose --rows 2-9",
        ["p_one_sided", "p_two_sided"],
        "with ties they came from the table for untied ranks, whose figure is now p_report",
    ),
]
# These are sentences for people, which may be reworded.
PROSE = ("reading", "warnings")


def recorded(name):
    return [
        pytest.param(key, value, id=f"{release.name} {key}")
        for release in RELEASES
        for key, value in json.loads((release / f"{name}.json").read_text()).items()
    ]


def test_every_flag_is_still_taken_in_the_same_way():
    today = interfaces.flags()
    for command, flags in (case.values for case in recorded("flags")):
        for flag, then in flags.items():
            now = today[command][flag]
            assert now["takes_value"] == then["takes_value"], (command, flag)
            assert now["several"] >= then["several"], (command, flag)
            assert not now["choices"] or set(now["choices"]) >= set(then["choices"]) != set()
        required = {flag for flag, now in today[command].items() if now["required"]}
        assert required <= {flag for flag, then in flags.items() if then["required"]}, command


def test_every_public_name_takes_the_same_arguments():
    today = interfaces.signatures()
    for name, then in (case.values for case in recorded("signatures")):
        assert name in today
        assert (then is None) == (today[name] is None), name
        now = today[name] or []
        assert [p for p in now if p in (then or [])] == (then or []), name
        by_place = [p for p in then or [] if p[1].startswith("POSITIONAL")]
        assert now[: len(by_place)] == by_place, name
        assert all(p[2] is not None for p in now if p not in then), f"{name} needs more"


def assert_same(now, then, place):
    if isinstance(then, list):
        assert isinstance(now, list) and len(now) == len(then), place
        for index, pair in enumerate(zip(now, then, strict=True)):
            assert_same(*pair, f"{place}[{index}]")
    elif isinstance(then, float):
        # A whole number is written without its point, so a float can come out as an int.
        assert now == pytest.approx(then, rel=1e-8, abs=1e-11), place
    else:
        assert (type(now), now) == (type(then), then), place


@pytest.mark.parametrize(("command", "then"), recorded("results"))
def test_json_has_the_same_keys_types_order_and_values(command, then):
    now = results.json_of(command)
    assert [key for key in now if key in then] == list(then)
    corrected = [key for start, keys, _ in CORRECTED if command.startswith(start) for key in keys]
    for key, value in then.items():
        if key in PROSE:
            assert type(now[key]) is type(value)
        elif key in corrected:
            assert isinstance(now[key], int | float) == isinstance(value, int | float)
        else:
            assert_same(now[key], value, key)


@pytest.mark.parametrize(("name", "then"), recorded("scripts"))
def test_a_key_script_meets_the_same_questions_and_gets_the_same_result(name, then, tmp_path):
    tape, program, _ = name.split(maxsplit=2)
    result, transcript = scripts.replay(tape, int(program), then["keys"], tmp_path)
    place = 0
    for question, answer in then["questions"]:
        # A question may gain words, such as a hint.
        words = ".*".join(map(re.escape, re.findall(r"[\w.]+", question)))
        found = re.compile(rf"{words}.* {re.escape(answer)}\n").search(transcript, place)
        assert found, f"{question} {answer}\n{transcript[place:][:2500]}"
        place = found.end()
    assert np.array(result) == pytest.approx(np.array(then["result"]), rel=1e-8)
    # A longer report has more pages to turn, but no more questions.
    assert transcript.endswith((scripts.MENU, "Press RETURN to go on. ")), transcript[-1500:]
