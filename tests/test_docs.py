import json
import re

import pytest

from support import ROOT
from tek4051 import Session

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def lines(text):
    return [line.rstrip() for line in text.splitlines() if line.strip()]


@pytest.mark.parametrize("name", ["basic.md", "mat.md", "disk.md"])
def test_the_basic_examples_print_what_they_say(name):
    page = (ROOT / "docs" / name).read_text()
    examples = re.findall(r"```basic\n(.*?)```\s+```text\n(.*?)```", page, re.DOTALL)
    assert len(examples) == page.count("```basic") > 0
    for listing, printed in examples:
        session = Session("none")
        session.load(listing)
        assert lines(session.run()) == lines(printed)


def test_the_tutorial_draws_a_square_and_then_saves_and_loads_a_star(tek, tmp_path):
    steps = re.findall(r"```keyboard\n(.*?)```", (ROOT / "docs" / "tutorial.md").read_text(), re.S)
    done = tek("console", "--tape", "none", "--vectors", tmp_path / "v.json", keys="".join(steps))
    assert " 42" in done.out and "SCRATCHLIB/STAR" in done.out and "ERROR" not in done.out
    strokes = json.loads((tmp_path / "v.json").read_text())
    square, star, star_again = strokes[:4], strokes[4:40], strokes[40:]
    assert star == star_again and len(star) == 36
    assert square[0][:2] == pytest.approx(square[-1][2:], abs=1)


def python_examples(name):
    return re.findall(r"```python\n(.*?)```", (ROOT / "docs" / name).read_text(), re.DOTALL)


def test_the_python_example():
    (example,) = python_examples("ci.md")
    names = {}
    exec(example, names)
    assert "12" in names["machine"].transcript


def test_the_examples_of_a_pack_and_a_device():
    pack, device = python_examples("extending.md")
    for example, variable, value in (pack, "H", 5), (device, "V", 15):
        names = {}
        exec(example, names)
        assert names["machine"][variable] == value


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub("```.*?```|`.*?`", "", page.read_text(encoding="utf-8"), flags=re.S)
    for name, heading in re.findall(r'(?:\]\(|src=")(?!https:)([\w./-]*)#?([\w-]*)', text):
        target = page.parent / name if name else page
        assert target.exists(), name
        if heading:
            headings = re.findall("^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            anchors = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
            assert heading in anchors, f"{name}#{heading}"
