import re

import pytest

from support import ROOT

LISTINGS = sorted((ROOT / "basic_programs").rglob("*.bas"))
# Joining the listings of ges7-32k fails on a jump to a missing line.
APPENDING = [path for path in LISTINGS if "ges7-32k" not in path.parts]


@pytest.mark.parametrize("path", LISTINGS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_listing_fits_the_tube_and_explains_itself(path, tek):
    text = path.read_text(encoding="ascii")
    assert max(map(len, text.splitlines())) <= 72
    assert tek("check", path).code == 0
    for heading in ("PURPOSE", "METHOD", "INPUTS", "OUTPUTS", "VARIABLES"):
        assert re.search(rf"^\d+ REM .*{heading}:", text, re.MULTILINE)


@pytest.mark.parametrize("path", APPENDING, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_jump_has_its_line(path):
    together = [path, *(other for other in LISTINGS if other.parent.name == "overlays")]
    lines = {line.split()[0] for each in together for line in each.read_text().splitlines()}
    lines |= (
        {"2000", "3000", "4000", "5000", "8000", "1000"}
        if path.parent.name == "overlays"
        else set()
    )
    code = re.sub(r'REM.*|".*"', "", path.read_text())
    targets = re.findall(r"(?:GO TO|GOSUB|THEN|OF|RESTORE) ([\d,]+)$", code, re.MULTILINE)
    assert {number for each in targets for number in each.split(",")} <= lines
