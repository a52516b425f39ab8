"""The 4054's tube: its points, characters, dashes and pictures."""

import string
from xml.etree import ElementTree

import numpy as np
import pytest

from tek4051 import Session
from tek4051.devices import hard_copy
from tek4051.devices.display_list import Beam, Caption, Cell, Label, Stroke
from tek4051.devices.font import ALTERNATE_FONTS, lines_of, paths_of

SVG = "{http://www.w3.org/2000/svg}"
LARGEST = Cell(56, 88, 72)


def ran(*statements):
    session = Session("none", model=4054, timeout=10)
    session.load("\n".join(f"{n} {text}" for n, text in enumerate(statements, 1)))
    session.run()
    assert session.error is None
    return session


def test_it_has_four_times_the_points():
    session = ran("MOVE 0,0", "DRAW 130,100", "MOVE 10,10", "DRAW 10.04,10", "GIN X,Y")
    assert session.strokes == [(0, 0, 4063, 3125), (313, 313, 314, 313)]
    assert (session["X"], session["Y"]) == pytest.approx((10.04, 10), abs=0.032)


@pytest.mark.parametrize("form", ["CHARSIZE ", "PRINT @32,17:"])
@pytest.mark.parametrize(
    ("size", "columns", "lines"),
    [(1, 132, 64), (2, 119, 58), (3, 79, 38), (4, 72, 35), (0, 72, 35)],
)
def test_each_size_has_its_columns_and_lines(form, size, columns, lines):
    machine = ran("CHARSIZE 2", f"{form}{size}").machine
    machine.show("x" * columns * lines)
    rows = {item.y for item in machine.page}
    assert (len(rows), sum(len(item.text) for item in machine.page)) == (lines, columns * lines)
    machine.show("y")
    assert [item[:3] for item in machine.page] == [(0, 3071, "y")]


def test_it_starts_with_the_largest_characters_and_takes_a_font():
    session = ran("FONT 2", 'PRINT "[";', "PRINT @32,18:0", 'PRINT "["')
    assert session.machine.page == [(0, 3071, "ä", LARGEST), (56, 3071, "[", LARGEST)]


def test_every_character_has_strokes_of_its_own_within_its_cell():
    extra = {glyph for table in ALTERNATE_FONTS.values() for glyph in table.values()}
    characters = set(string.printable[:95]) | extra
    assert len({paths_of(character, LARGEST) for character in characters}) == len(characters)
    corners = np.array([c for glyph in characters for p in paths_of(glyph, LARGEST) for c in p])
    assert (*corners.min(0), *corners.max(0)) == pytest.approx((2.3, -6.9, 39.7, 62.5), abs=0.1)


def test_a_caption_is_its_characters_side_by_side():
    one, two = lines_of(Caption(100, 200, "- -", LARGEST))
    assert one == pytest.approx((102.3, 234.7, 139.7, 234.7), abs=0.1)
    assert np.subtract(two, one) == pytest.approx((112, 0, 112, 0))


@pytest.mark.parametrize("form", ["DASH ", "PRINT @32,31:"])
@pytest.mark.parametrize(
    ("mask", "spans"),
    [
        (0, [(0, 250)]),
        (255, []),
        (240, [(0, 88), (176, 250)]),
        (256 + 15, [(88, 176)]),
        (200, [(0, 66), (88, 132), (176, 242)]),
    ],
)
def test_a_dash_mask_is_read_from_its_lowest_bit(form, mask, spans):
    strokes = ran(f"{form}{mask}", "MOVE 0,0", "DRAW 8,0").strokes
    assert strokes == [(start, 0, end, 0) for start, end in spans]


def test_dashes_run_on_round_a_corner_and_leave_text_alone():
    session = ran("DASH 15", "MOVE 4,0", "DRAW 4,0", "DRAW 4,4", "DRAW 4,4", "DRAW 8,4", 'PRI "A";')
    assert session.strokes == [(125, 88, 125, 125), (125, 125, 125, 125), (125, 125, 176, 125)]
    assert session.machine.page[-1] == (250, 125, "A", LARGEST)


def test_brightness_outlasts_the_page():
    session = ran("BRIGHTNESS 2", "PAGE", "DRAW 1,1", "PRINT @32,30:1", "BRIGHTNESS 1")
    assert session.machine.page == [Beam(True, False), (0, 3071, 32, 32), Beam(False, True)]


def test_a_pack_draws_in_the_4051s_points():
    tube = ran("MOVE 10,20").machine.tube
    tube.store([Stroke(1, 2, 3, 4), Label(5, 6, "A")])
    assert (tube.page, tube.beam_points) == ([(4, 8, 12, 16), (20, 24, "A", LARGEST)], (78, 156))


@pytest.fixture(scope="module")
def page():
    return ran(
        *("MOVE 0,0", "DRAW 8,0", "MOVE 0,0.16", "DRAW 8,0.16"),
        *("BRIGHTNESS 2", "MOVE 0,1", "DRAW 8,1", "HOME", 'PRINT "<"'),
        *("BRIGHTNESS 1", "MOVE 0,2", "ROPEN 1", "RDRAW 8,0"),
    ).machine.page


def test_the_png_keeps_lines_apart_that_the_4051_would_join(page):
    picture = hard_copy.pixels(page)
    assert picture.shape == (3280, 4224, 3)
    upwards = picture[::-1, 64 + 100][64 - 3 :]

    def heights(colour):
        return (np.flatnonzero((upwards == colour).all(1)) - 3).tolist()

    assert heights(hard_copy.PHOSPHOR) == [-1, 0, 1, 4, 5, 6]
    assert heights(hard_copy.BRIGHT) == [31, 32, 33, 34]
    assert heights(hard_copy.REFRESH) == [62, 63, 64]
    assert (picture[:200, :200] == hard_copy.BRIGHT).all(2).sum() > 200


def test_the_svg_holds_the_same_and_its_words(page):
    root = ElementTree.fromstring(hard_copy.svg(page))
    assert (root.get("viewBox"), root.get("width")) == ("-64 -64 4224 3280", "1056")
    stored, bright, refreshed = root.findall(SVG + "path")
    assert stored.get("d") == "M0 3152L250 3152M0 3147L250 3147"
    assert (bright.get("stroke"), bright.get("d").count("M")) == (f"rgb{hard_copy.BRIGHT}", 3)
    assert refreshed.get("stroke") == f"rgb{hard_copy.REFRESH}"
    assert [(text.text, text.get("fill")) for text in root.findall(SVG + "text")] == [("<", "none")]


def test_init_makes_lines_solid_again():
    assert ran("DASH 255", "INIT", "MOVE 0,0", "DRAW 130,0").strokes == [(0, 0, 4063, 0)]
