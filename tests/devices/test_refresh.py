"""Option 30. Coordinates are multiples of 4 GDU, which is 125 points."""

import random

import pytest

from support import error_number
from tek4051 import Session
from tek4051.devices import hard_copy, refresh
from tek4051.devices.display_list import Beam, Caption, Stroke

BAR = "MOVE 8,8", "ROPEN 1", "RDRAW 4,0", "RCLOSE"
POST = "MOVE 16,16", "ROPEN 2", "RDRAW 0,4", "RCLOSE"


def ran(*statements, error=None):
    session = Session("none", model=4054, timeout=10)
    session.load("\n".join(f"{n} {text}" for n, text in enumerate(statements, 1)))
    session.run()
    assert (session.error and error_number(session)) == error
    return session


def in_gdu(items):
    return [
        tuple(round(part * 0.032, 1) for part in item) if isinstance(item, Stroke) else item.text
        for item in items
        if not isinstance(item, Beam)
    ]


def shown(session):
    return in_gdu(session.machine.page.refreshed())


def test_an_object_is_shown_not_stored_and_outlasts_the_page():
    session = ran(*BAR, "PAGE", "INIT", "MOVE 0,0", "DRAW 4,4")
    assert (shown(session), in_gdu(session.strokes)) == ([(8, 8, 12, 8)], [(0, 0, 4, 4)])


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        (["STPOINT 1,40,20"], [(40, 20, 44, 20)]),
        (["WINDOW 0,13,0,10", "STPOINT 1,4,2"], [(40, 20, 44, 20)]),
        (["WINDOW 0,13,0,10", "PRINT @32,16:1,4,8"], [(4, 8, 8, 8)]),
        (["STPOINT 1,-2,8"], [(0, 8, 2, 8)]),
        (["STPOINT 1,129,8"], [(129, 8, 131, 8)]),
        (["STPOINT 1,8,1E300"], []),
        (["VISIBILITY 1,0"], []),
        (["VISIBILITY 1,0", "VISIBILITY 1,-0.1"], [(8, 8, 12, 8)]),
        (["PRINT @32,1:1,0"], []),
        (["PRINT @32,1:1"], [(8, 8, 12, 8)]),
        (["RDELETE 1"], []),
        (["RINIT"], []),
        (["PRINT @32,29:"], []),
        (["ROPEN 1", "RDRAW 0,4"], [(12, 8, 12, 12)]),
        (["MOVE 60,60", "RAPPEND 1", "RDRAW 0,4"], [(8, 8, 12, 8), (12, 8, 12, 12)]),
        (["RDELETE 1", "RAPPEND 5", "RDRAW 0,4"], [(12, 8, 12, 12)]),
        (["STPOINT 1,40,20", *POST, "RREPLACE 1,2"], [(40, 20, 40, 24)]),
        ([*POST, "RREPLACE 1,2", "VISIBILITY 2,0"], [(8, 8, 8, 12)]),
        (["VISIBILITY 1,0", *POST, "RREPLACE 1,2"], []),
        (["RREPLACE 3,1", "STPOINT 3,0,0"], [(0, 0, 4, 0)]),
        (["RREPLACE 1,1", "RREPLACE 1,9"], [(8, 8, 12, 8)]),
        (["VIS 0,0", "STP 9,1,1", "BLI 9,1,1", "FIX 9", "RDE 9"], [(8, 8, 12, 8)]),
    ],
)
def test_what_each_statement_does_to_an_object(statements, expected):
    assert shown(ran(*BAR, *statements)) == expected


def test_move_and_draw_anchor_an_end_so_that_the_line_stretches():
    session = ran(*BAR[:3], "DRAW 60,60", "RDRAW 4,0", 'PRINT "A";', "RCLOSE", "STPOINT 1,20,24")
    assert shown(session) == [(20, 24, 24, 24), (24, 24, 60, 60), (60, 60, 64, 60), "A"]
    assert session.machine.page.refreshed()[-1][:2] == (2000, 1875)


def test_text_and_axes_move_with_the_object():
    session = ran(
        *("VIEWPORT 8,16,8,16", "MOVE 65,50", "ROPEN 1", "AXIS 0,0,65,50", 'PRINT "AB";'),
        *("VIEWPORT 0,130,0,100", "STPOINT 1,40,40"),
    )
    arms = {stroke[2:] for stroke in shown(session)[:-1]}
    assert arms == {(44, 40), (36, 40), (40, 44), (40, 36)}
    assert session.machine.page.refreshed()[-1][:3] == (1250, 1250, "AB")


def test_what_lies_off_the_tube_is_kept_and_comes_into_view():
    lines = "DIM X(2),Y(2)", "X=-16", "Y=0", "MOVE 8,8", "ROPEN 1", "RDRAW X,Y", 'PRINT "ABC";'
    assert shown(ran(*lines)) == [(8, 8, 0, 8)]
    assert shown(ran(*lines, "STPOINT 1,40,8")) == [(40, 8, 24, 8), (24, 8, 8, 8), "ABC"]
    assert shown(ran(*lines, "STPOINT 1,31,8"))[-1] == "BC"
    assert shown(ran(*lines, "STPOINT 1,161,8"))[-1] == "AB"


def test_fix_stores_an_object_where_it_is_even_unseen():
    session = ran(*BAR, "STPOINT 1,20,20", "FIX 1", "VISIBILITY 1,0", "STPOINT 1,-2,4", "FIX 1")
    assert (in_gdu(session.strokes), shown(session)) == ([(20, 20, 24, 20), (0, 4, 2, 4)], [])


def test_an_object_keeps_its_own_dashes_and_brightness():
    session = ran(
        *("DASH 240", "MOVE 0,0", "ROPEN 1", "BRIGHTNESS 3", "RDRAW 4,0", "RCLOSE"),
        *("DASH 255", "BRIGHTNESS 1", "PAGE", "FIX 1", "RINIT", "MOVE 0,4", "DRAW 4,4"),
    )
    assert session.machine.page[1:] == [Beam(True), (0, 0, 88, 0), Beam(), (0, 125, 125, 125)]


def test_blinking():
    def lit(session):
        return [bool(session.machine.refreshed(now)) for now in (0.01, 0.49, 0.51, 0.69, 0.71)]

    blinking = ran(*BAR, "BLINK 1,0.5,0.2")
    assert lit(blinking) == [True, True, False, False, True]
    assert shown(blinking) == [(8, 8, 12, 8)]
    assert lit(ran(*BAR, "BLINK 1,0.5,0.2", "BLINK 1,0,0")) == [True] * 5
    assert lit(ran(*BAR, "BLINK 1,0,1")) == [True, False, False, False, False]
    assert lit(ran(*BAR, "BLINK 1,0.5,0.2", "VISIBILITY 1,0")) == [False] * 5


def test_the_cursor_follows_the_joystick_and_stays_where_pointer_leaves_it():
    session = ran(*BAR, "VISIBILITY 1,0", "CURSOR 1", "POINTER X,Y,Z$", "FIX 1")
    session.point(40, 60)
    assert shown(session) == [(40, 60, 44, 60)]
    session.type("")
    assert (session["X"], session["Y"], session["Z$"]) == (40, 60, "")
    assert (in_gdu(session.strokes), shown(session)) == ([(40, 60, 44, 60)], [])


@pytest.mark.parametrize(("last", "error"), [("END", None), ("STOP", None), ("A=B", 36)])
def test_the_end_of_the_program_closes_the_object(last, error):
    session = ran("MOVE 8,80", "ROPEN 1", "RDRAW 4,0", last, error=error)
    session.type("MOVE 0,0", "DRAW 4,4")
    assert (shown(session), in_gdu(session.strokes)[-1][2:]) == ([(8, 80, 12, 80)], (4, 4))


@pytest.mark.parametrize("statement", ["RDELETE 1", "RREPLACE 1,2", "RINIT"])
def test_deleting_the_open_object_closes_it(statement):
    assert in_gdu(ran(*POST, *BAR[:2], statement, "RDRAW 4,0").strokes) == [(8, 8, 12, 8)]


def test_text_in_an_object_never_turns_the_page():
    assert "\f" not in ran("MOVE 0,0", "ROPEN 1", 'PRINT "A"').transcript


@pytest.mark.parametrize(
    "statement", ["ROPEN 0", "ROPEN 1.5", "RAPPEND 65535", "FIX -1", "CURSOR 65536", "RRE 0,1"]
)
def test_an_illegal_number(statement):
    assert "SYSTEM ERROR IN LINE 1 - MESSAGE NUMBER 88" in ran(statement, error=88).transcript


def test_the_systems_own_objects_are_not_shown_with_the_others():
    assert shown(ran("MOVE 8,8", "ROPEN 65532", "RDRAW 4,0", "ROPEN 65531", "RDRAW 0,4")) == [
        (12, 8, 12, 12)
    ]


def test_memory_is_counted_and_given_back():
    session = ran(
        *("A=RMEMORY", *BAR, "B=RMEMORY", "RAPPEND 1", 'PRINT "WORDS";', "C=RMEMORY", "S=RSPACE"),
        *(*POST, "RREPLACE 1,2", "D=RMEMORY", *BAR, "RDELETE 1", "E=RMEMORY"),
    )
    a, b, c, d, e, s = (session[name] for name in "ABCDES")
    assert (a - b, b - c, d, e, c + s) == (20, 13, b, a, 32768)


def test_an_object_cannot_grow_for_ever(monkeypatch):
    monkeypatch.setattr(refresh, "_MOST_BYTES", 33000)
    session = ran("ROPEN 1", "RDRAW 0,0", "GO TO 2", error=39)
    assert session.type("PRINT RMEMORY;RSPACE").endswith(" 0 32768\n")


def test_a_copy_holds_the_objects_as_they_were_and_an_erased_page_none():
    session = ran(*BAR, "DRAW 4,4")
    page = session.machine.page
    copy = page.copy()
    session.type("STPOINT 1,0,0", "PAGE")
    assert (in_gdu(copy.refreshed()), page.refreshed()) == ([(8, 8, 12, 8)], [])


def test_any_statements_leave_a_picture_that_is_on_the_tube():
    chance = random.Random(30)
    forms = (
        "ROPEN n;RAPPEND n;RCLOSE;RREPLACE n,n;RDELETE n;STPOINT n,x,x;FIX n;CURSOR n;BLINK n,x,x;"
        'DASH x;CHARSIZE x;BRIGHTNESS x;MOVE x,x;DRAW x,x;RMOVE x,x;RDRAW x,x;PRINT "ab\t\v\b",1;'
        "RDRAW x,x;PRINT 1;HOME;PAGE;AXIS;VISIBILITY n,x;STOP"
    ).split(";")
    numbers = {"n": "1 2 3".split(), "x": "0 1 -9 50 99.9 130 -300 1E9 -8E307".split()}
    for _ in range(40):
        lines = [
            "".join(chance.choice(numbers.get(c, c)) for c in chance.choice(forms))
            for _ in range(40)
        ]
        page = ran(*lines).machine.page
        for item in page + page.refreshed():
            corners = item if isinstance(item, Stroke) else item[:2] * isinstance(item, Caption)
            assert all(0 <= at < edge for at, edge in zip(corners, (4096, 3152) * 2, strict=False))
        assert hard_copy.svg(page).endswith("</svg>\n")


def test_text_before_an_anchor_still_moves():
    session = ran(*BAR[:2], 'PRINT "A";', "DRAW 60,60", "STPOINT 1,20,24")
    assert session.machine.page.refreshed()[1][:3] == (625, 750, "A")


def test_a_line_typed_into_an_open_object_is_stored_on_the_tube():
    session = ran(*BAR[:2], "RMOVE -20,200", "INPUT A$")
    session.type("X")
    assert session.machine.page[0][:3] == (0, 3151, "X")


@pytest.mark.parametrize(
    ("statement", "times"),
    [("ROPEN 3", 1), ("STPOINT 1,0,0", 1), ("BLINK 1,1,1", 1), ("VIS 1,1", 1), ("VIS 1,0", 0)],
)
def test_the_operator_hears_of_what_can_be_seen_to_move(statement, times):
    session, heard = ran(*BAR), []
    session.machine.operator.moving = lambda: heard.append(statement)
    session.type(statement)
    assert len(heard) == times


def test_the_tube_can_be_restored():
    machine = ran(*BAR, "FONT 2", "CHARSIZE 1", "BRIGHTNESS 3", "DASH 255").machine
    machine.restore_tube()
    machine.command("PAGE", 'PRINT "[";', "DRAW 0,0")
    assert machine.page == ran('PRINT "[";', "DRAW 0,0").machine.page
    assert machine.refreshed() == []
