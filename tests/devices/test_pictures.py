import string
from xml.etree import ElementTree

import numpy as np
import pygame
import pytest

from support import error_number
from tek4051 import Session
from tek4051.devices import hard_copy, tube
from tek4051.devices.display_list import Label, Page, Stroke
from tek4051.devices.font import ALTERNATE_FONTS, dots_of

SVG = "{http://www.w3.org/2000/svg}"


def test_every_character_has_a_shape_of_its_own():
    extra = {glyph for table in ALTERNATE_FONTS.values() for glyph in table.values()}
    characters = set(string.printable[:95]) | extra
    assert len({dots_of(character) for character in characters}) == len(characters)


def test_an_alternate_font_changes_the_tube_but_not_the_transcript():
    session = Session("none")
    session.load('10 PRINT @32,18:2\n20 PRINT "[#"')
    assert session.run() == "[#\n"
    assert session.machine.tube.page[0].text == "ä£"


@pytest.mark.parametrize(
    ("mode", "erasures", "copied"), [(0, 1, 0), (1, 0, 0), (2, 1, 0), (3, 1, 1)]
)
def test_page_full_modes(mode, erasures, copied):
    session, made = Session("none"), []
    session.machine.operator.copy = made.append
    session.load(f"10 PRINT @32,26:{mode}\n20 FOR I=1 TO 36\n30 PRINT I\n40 NEXT I")
    assert (session.run().count("\f"), len(made)) == (erasures, copied)
    assert session.machine.tube.page[-1] == (0, 767, " 36")


def test_a_page_stores_only_so_many_strokes(monkeypatch):
    monkeypatch.setattr(tube, "MOST_STORED", 500)
    session = Session("none")
    session.type("10 DRAW 1,1", "20 GO TO 10", "RUN")
    assert error_number(session) == 39


def test_png_holds_the_picture(tmp_path):
    session = Session("none")
    session.type("DRAW 130,100")
    session.screenshot(tmp_path / "a.png")
    loaded = pygame.surfarray.array3d(pygame.image.load(tmp_path / "a.png")).swapaxes(0, 1)
    assert (loaded == session.picture()).all()


def test_text_stays_text_in_svg_and_in_the_transcript(tmp_path):
    session = Session("none", plotter=True)
    session.load('10 A$="</text><script>&\x1b[2J"\n20 PRINT A$\n30 PRINT @1:A$')
    assert session.run() == "</text><script>&[2J\n"
    for text in (
        hard_copy.svg(session.machine.tube.page),
        hard_copy.sheet_svg(session.machine.plotter.sheet),
    ):
        root = ElementTree.fromstring(text)
        assert {node.tag for node in root} == {SVG + "rect", SVG + "path", SVG + "text"}
        assert root.find(SVG + "text").text == "</text><script>&"


def test_the_plotter_draws_in_gdu_with_sized_and_turned_text(tek, tmp_path):
    lines = "WINDOW 0,10,0,10\nMOVE @1:0,0\nDRAW @1:5,5\nPRINT @1,17:3,9\n"
    lines += 'PRINT @1,25:90\nPRINT @1:"UP";\nGIN @1:X,Y\nPRINT X;Y\n'
    done = tek("console", "--plotter", tmp_path / "sheet.svg", keys=lines)
    root = ElementTree.parse(tmp_path / "sheet.svg").getroot()
    assert root.find(SVG + "path").get("d") == "M0 100L65 50"
    assert root.find(SVG + "text").get("transform") == "translate(65 50) rotate(-90) scale(0.3 0.5)"
    assert done.out.endswith(" 5 5.6\n")


def lit_points(page):
    """In tube points."""
    picture = hard_copy.pixels(page)[::-1]
    places = np.argwhere((picture == hard_copy.PHOSPHOR).all(2)) - hard_copy.MARGIN
    return {(x, y) for y, x in places.tolist()}


def test_strokes_and_dots_light_their_own_points():
    page = Page([Stroke(9, 5, 6, 5), Stroke(20, 30, 21, 33), Stroke(50, 60, 50, 60)])
    line, slant = {(6, 5), (7, 5), (8, 5), (9, 5)}, {(20, 30), (20, 31), (21, 32), (21, 33)}
    assert lit_points(page) == line | slant | {(50, 60), (51, 60), (50, 61), (51, 61)}
    glass, glow, lit = hard_copy.pixels(page)[::-1][hard_copy.MARGIN + 3 :, hard_copy.MARGIN + 7][
        :3, 1
    ]
    assert hard_copy.GLASS[1] == glass < glow < lit / 2


def test_characters_stand_in_their_cells_in_png_and_svg():
    page = Page([Label(100, 200, " -")])
    assert lit_points(page) == {(x, y) for x in range(114, 124) for y in (208, 209)}
    text = ElementTree.fromstring(hard_copy.svg(page)).find(SVG + "text")
    assert (text.get("transform"), text.get("x")) == ("translate(100 586)", "0 14")


def test_each_font_has_its_own_letters():
    session = Session("none")
    session.load('10 FOR F=0 TO 5\n20 PRINT @32,18:F\n30 PRINT "#]{"\n40 NEXT F')
    session.run()
    texts = [label.text for label in session.machine.page]
    assert texts == ["#]{", "£åÄ", "£üÄ", "£]{", "£¿{", "█]←"]
