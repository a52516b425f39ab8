"""The 4051's tube, and what it offers to ROM packs."""

import pytest

from support import error_number
from tek4051 import Session
from tek4051.devices import tube
from tek4051.devices.display_list import Label, Stroke


def ran(listing):
    session = Session("none", timeout=10)
    session.load(listing)
    session.run()
    return session


@pytest.mark.parametrize(
    ("point", "stroke"),
    [
        ("130.9,100.5", [(39, 39, 1022, 785)]),
        ("50,100.7", [(39, 39, 390, 786)]),
        ("0,0", [(39, 39, 0, 0)]),
        ("131.1,5", []),
        ("50,100.9", []),
        ("-0.01,20", []),
        ("10,-0.02", []),
        ("10,1E100", []),
        ("10,-8E307", []),
        ("10,8E307", [(39, 39, 78, 0)]),
    ],
)
def test_points_at_and_beyond_the_edges_go_as_on_the_rom(point, stroke):
    assert ran(f"10 MOVE 5,5\n20 PRINT @32,20:{point}").strokes == stroke


def test_drawing_to_the_stand_in_for_an_overflow():
    session = ran("10 ON SIZE THEN 50\n20 Y=1/0\n30 PRINT @32,20:10,Y\n40 END\n50 RETURN")
    assert (session.error, session.strokes) == (None, [(0, 767, 78, 0)])


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("AB\b", (14, 767)),
        ("A\b", (0, 767)),
        ("\b", (994, 767)),
        ("A\t", (252, 767)),
        ("\t\t\t\t", (0, 745)),
        ("A\n", (14, 745)),
        ("A\x1f", (0, 745)),
        ("\n\n\v", (0, 745)),
        ("\v", (0, 20)),
        ("A\n\x1e", (0, 767)),
        ("A\n\f", (0, 767)),
        ("A" * 73, (14, 745)),
        ("\n" * 34, (0, 19)),
    ],
)
def test_where_text_leaves_the_beam(text, place):
    machine = Session("none").machine
    machine.show(text)
    assert machine.beam == place


def test_the_stroke_limit_keeps_the_picture(monkeypatch):
    monkeypatch.setattr(tube, "MOST_STORED", 500)
    session = ran("10 DRAW 1,1\n20 GO TO 10")
    page = session.machine.page
    assert (error_number(session), "\f" in session.transcript) == (39, False)
    assert [type(item) for item in page] == [Stroke] * 500 + [Label]
    assert page[-1].text.startswith("MEMORY IS FULL")
    session.type("PAGE", "DRAW 2,2")
    assert session.error is None


def test_on_full_takes_a_full_page():
    session = ran(
        "10 ON FULL THEN 60\n20 FOR I=1 TO 80\n30 PRINT I\n40 NEXT I\n50 END\n"
        '60 PAGE\n70 PRINT "AFTER";I\n80 RETURN'
    )
    headings = [page.split("\n")[0] for page in session.transcript.split("\f")]
    assert headings == [" 1", "AFTER35", "AFTER69"]


def test_a_flashed_character_is_not_stored():
    machine = ran('10 MOVE 10,10\n20 PRINT @32,24:"XY"').machine
    assert (machine.flashed, machine.page) == ((1, (78, 78, "X")), [])


def test_a_pack_stores_without_moving_the_beam_and_writes_through_without_storing():
    machine, seen = Session("none").machine, []
    machine.operator.glimpse = lambda *glimpse: seen.append(glimpse)
    machine.tube.store([Stroke(1, 2, 3, 4)])
    machine.tube.write_through([Label(5, 6, "A")], 0.1)
    assert (machine.page, seen) == ([(1, 2, 3, 4)], [([(5, 6, "A")], 0.1)])
    assert machine.tube.beam_points == (0, 767)


def test_the_keyboard_queue_is_typed_when_the_machine_rests():
    def queue(text: str):
        session.machine.operator.queued += text.replace("/", "\r")

    session = Session("none", packs=[{"QUEUE": queue}])
    session.load('10 CALL "QUEUE","7/KB=A+1/C="\n20 INPUT A\n30 POINTER X,Y,Z$')
    session.run()
    session.type("B*2")
    assert (session["Z$"], session["C"]) == ("K", 16)


def test_the_strokes_of_an_erased_page_are_still_recorded():
    assert ran("10 DRAW 0,0\n20 PAGE").strokes == [(0, 767, 0, 0)]


@pytest.mark.parametrize(
    ("model", "times"), [(4051, [0.0099, 0.006, 0.1, 0.7]), (4054, [0.003, 0.0012, 0.1, 0.7])]
)
def test_the_tube_takes_its_time(model, times):
    session, spent = Session("none", model=model), []
    session.machine.operator.spend = spent.append
    session.load('10 PRI "ABC";\n20 MOVE 10,10\n30 DRAW 48.4,61.2\n40 PRI @32,24:"A"\n50 PAGE')
    session.run()
    assert spent == pytest.approx(times, rel=0.01)


@pytest.mark.parametrize(
    ("line", "unset", "set"),
    [
        *((f"{word} W,4", 36, 27) for word in ("DRAW", "MOVE", "RDRAW", "DRAW @1:", "RMOVE @1:")),
        ("RMOVE 4,W", 36, 27),
        ("ROTATE W", 36, 36),
    ],
)
def test_an_array_in_place_of_a_number_gets_the_roms_error(line, unset, set):
    session = Session("none")
    for before, number in ("DIM W(2)", unset), ("W=1", set):
        session.type(before, line)
        assert session.error.number == number
