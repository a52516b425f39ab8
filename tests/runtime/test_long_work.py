"""Shortcuts that keep long strings and programs cheap, and limits that keep work finite."""

import random

import pytest

from support import error_number
from tek4051 import Session
from tek4051.devices.recorder import Recorder
from tek4051.runtime.arithmetic import Modes
from tek4051.runtime.strings import position


def test_pos_finds_a_match_at_any_distance_in_either_case():
    modes, chance = Modes(), random.Random(1)
    for distance in range(700):
        sought = "aB" * chance.randint(1, 40) + "c"
        start = chance.randint(1, distance + 1)
        text = "x" * distance + sought.swapcase() + "x" * chance.randint(0, 2)
        assert position(modes, text, sought, start) == distance + 1
        assert position(modes, text, sought, distance + 2) == 0


def test_memory_follows_every_edit_of_the_program():
    edited = Session("none", memory=32768)
    edited.type("10 A=1", '20 PRINT "LONG TEXT"', "30 REM", "40 END", "M=MEMORY")
    edited.type("20 PRINT", "30", "DELETE 40", "5 B=2", "RENUMBER 100,10,1", "7 STOP", "M=MEMORY")
    loaded = Session("none", memory=32768)
    loaded.load(edited.machine.listing())
    loaded.type("M=0", "M=MEMORY")
    assert edited["M"] == loaded["M"] < 30646


def test_each_line_that_reads_an_absent_device_is_named_once_in_each_run():
    recorder = Recorder()
    session = Session("none", recorder=recorder)
    session.load("10 FOR I=1 TO 3\n20 INPUT @8:A$\n30 INPUT @9:A$\n40 NEXT I")
    session.run()
    session.run()
    assert [text[:7] for text in recorder.explanations] == ["Line 20", "Line 30"] * 2


@pytest.mark.parametrize("arithmetic", ["double", "4051"])
def test_axis_refuses_too_many_ticks_and_skips_those_far_outside(arithmetic):
    session = Session("none", arithmetic=arithmetic, timeout=20)
    session.type("AXIS 0.001,0")
    assert error_number(session) == 27
    before = len(session.strokes)
    session.type("AXIS 10,0,-1E9,50")
    ticks = {stroke.x0 for stroke in session.strokes[before:] if stroke.y0 != stroke.y1}
    assert session.error is None and len(ticks) == 14


def test_memory_counts_each_kind_of_frame_as_the_rom_does():
    session = Session("none")
    session.load(
        "5 A=MEMORY\n10 GOSUB 30\n20 E=MEMORY\n25 END\n30 B=MEMORY\n40 FOR I=1 TO 1\n50 C=MEMORY\n"
        "60 ON SIZE THEN 90\n70 I=1/0\n80 RETURN\n90 D=MEMORY\n95 RETURN"
    )
    session.run()
    assert [session["A"] - session[name] for name in "BCDE"] == [6, 32, 53, 0]
