import base64
import re

import numpy as np
import pytest

from support import error_number
from tek4051 import BasicError, Device, Reference, Session


def test_online_works_out_its_address():
    session = Session("none")
    session.type("DIM R(2)", 'CALL "ONLINE",2+3,R(2)', "A=7", 'CALL "ONLINE",A,B')
    assert (session["R"][1], session["B"]) == (2, 0)


def test_each_annotation_gets_its_kind_of_value():
    seen = []

    def routine(a: float, b: int, c: str, d: np.ndarray, e, *more: float):
        seen.extend([a, b, c, d.tolist(), e, more])
        d[0] = 9
        return 10

    session = Session("none", packs=[{"Probe": routine}])
    session.load('10 DIM V(2)\n20 V=1\n30 CALL "PROBE",1/4,2.5,"x",V,"y",7,8')
    session.run()
    assert seen == [0.25, 3, "x", [1, 1], "y", (7, 8)]
    assert session["V"].tolist() == [9, 1] and session.error is None


@pytest.mark.parametrize("arguments", ["", ",1", ',"1",R', ",1,2", ",1,R,3", ",V,R", ",1,R$"])
def test_arguments_that_do_not_fit_are_error_12(arguments):
    def double(x: float, result: Reference):
        result.store(2 * x)

    session = Session("none", packs=[{"DOUBLE": double}])
    session.type("DIM V(2)", "V=1", f'CALL "DOUBLE"{arguments}')
    assert error_number(session) == 12


def test_a_routine_raises_a_basic_error():
    def refuse():
        raise BasicError(27, "not today")

    session = Session("none", packs=[{"REFUSE": refuse}])
    session.load('10 CALL "REFUSE"')
    assert "IN LINE 10 - MESSAGE NUMBER 27" in session.run()


def test_a_device_gives_67_for_what_it_cannot_do_and_needs_a_bus_address():
    session = Session("none", devices={9: Device()})
    session.type("PRINT @9:1")
    assert error_number(session) == 67
    with pytest.raises(ValueError, match="1 to 30"):
        Session("none", devices={32: Device()})


def test_a_session_shows_its_tube_and_its_text_in_jupyter(tmp_path):
    session = Session("none")
    session.type('PRINT "<b>"', "DRAW 50,50")
    session.screenshot(tmp_path / "tube.png")
    shown = session._repr_html_()
    image = base64.b64decode(re.search(r'base64,([^"]*)', shown)[1])
    assert image == (tmp_path / "tube.png").read_bytes()
    assert "&lt;b&gt;" in shown and "<b>" not in shown


@pytest.mark.parametrize(
    ("line", "number"),
    [
        ("PRINT @7:1", 67),
        ("INPUT @7:A", 67),
        ("WRITE @7:1", 67),
        ("READ @7:A", 67),
        ("DRAW @7:1,1", 67),
        ('CALL "BSAVE",7', 67),
        ('CALL "BOLD",7', 59),
        ("PRINT #7:1", 62),
    ],
)
def test_what_a_device_does_not_override_is_an_error(line, number):
    session = Session("none", devices={7: Device()})
    session.type("10 REM", line)
    assert error_number(session) == number
