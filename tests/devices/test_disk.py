"""The 4907 disk, as programs and people use it."""

import errno
import os
import shutil
import sys

import pytest

from support import FIXTURES, error_number
from systems import needs_links
from tek4051 import Session
from tek4051.devices.disk import volume


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "disk"


@pytest.fixture
def session(folder):
    with Session("none", disk=folder, timeout=20) as session:
        session.type("DIM S$(300)")
        yield session


def do(session, *lines):
    """What the lines print, none of which may fail."""
    printed = ""
    for line in lines:
        printed += session.type(line).removeprefix(f"{line}\n")
        assert not session.error, (line, session.error)
    return printed


def files_in(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


def test_a_program_is_saved_listed_and_loaded_again_with_no_options(tek, tmp_path):
    saved = tek("console", keys='10 PRINT "HI"\nSAVE "mine.bas"\n')
    (path,) = tmp_path.rglob("MINE.BAS")
    assert path.read_text() == '10 PRINT "HI"\n' and str(path) in saved.err
    loaded = tek("console", keys='DIRECTORY\nOLD "MINE.BAS"\nRUN\n').out.splitlines()
    assert loaded == ["DIRECTORY", "SCRATCHLIB/MINE.BAS", 'OLD "MINE.BAS"', "RUN", "HI"]
    assert "NUMBER 37" in tek("console", "--disk", "none", keys="DIRECTORY\n").out
    assert tek("console", "--disk", path).code == 2


def test_a_session_with_no_folder_has_a_blank_disk_that_goes_with_it():
    with Session("none") as session:
        do(session, "10 END", 'SAVE "A"', 'OLD "A"')
        folder = session.machine.disk.folder
    assert not folder.exists()
    assert do(Session("none"), "DIRECTORY") == ""


def test_part_of_a_program_is_saved_and_appended(session):
    do(session, "10 A=1", "20 A=2", "30 A=3", 'SAVE "P","A";20,30', "DELETE 20,30", "50 REM")
    assert do(session, 'APPEND "P","A";50,5', "LIST").split("\n")[:3] == [
        "10 A=1",
        "50 A=2",
        "55 A=3",
    ]


def test_save_replaces_neither_data_nor_a_program_with_nothing(session, folder):
    do(session, 'CREATE "D";1,0', 'OPEN "D";1,"F",S$', "WRITE #1:5", "CLOSE", "10 END", 'SAVE "P"')
    before = [(folder / "SCRATCHLIB" / name).read_bytes() for name in "DP"]
    for lines, number in (['SAVE "D"'], 62), (["DELETE ALL", 'SAVE "P"'], 59):
        session.type(*lines)
        assert error_number(session) == number
    assert [(folder / "SCRATCHLIB" / name).read_bytes() for name in "DP"] == before


def test_a_secret_program_stays_secret(session):
    do(session, "10 A=1", "SECRET", 'SAVE "P"', 'OLD "P"', "RUN")
    for line in "LIST", 'OPEN "P";1,"R",S$':
        session.type(line)
        assert error_number(session) == 38


def test_an_ascii_file_is_plain_text_that_an_editor_can_change(session, folder):
    do(session, 'CREATE "T.CSV","A";1,0', 'OPEN "T.CSV";1,"F",S$', 'PRINT #1:"A";', "PRINT #1:1;2")
    do(session, "CLOSE 1", 'OPEN "T.CSV";1,"U",S$', 'PRINT #1:"B"', "END")
    path = folder / "SCRATCHLIB" / "T.CSV"
    assert path.read_text() == "A 1 2\nB\n"
    path.rename(path.with_name("t.csv")).write_bytes("\ufeffcafé\r\n7,8".encode())
    do(session, 'OPEN "T.CSV";1,"R",S$', "INPUT #1:A$,A,B")
    assert (session["A$"], session["A"], session["B"]) == ("cafe", 7, 8)


def test_control_j_survives_in_a_saved_program(session):
    session.load('10 A$="X~J~Y"\n20 END')
    do(session, 'SAVE "P"', 'OLD "P"', "RUN")
    assert session["A$"] == "X\nY"


def test_binary_items_come_back_with_their_types_and_on_eof_returns_after_the_read(session):
    session.load(
        """100 DIM V(2)
        110 V=1/3
        130 OPEN "B";2,"F",S$
        140 PRINT TYP(2);
        150 WRITE #2:V,"TEXT"
        160 CALL "REWIND",2
        170 ON EOF (2) THEN 300
        180 PRINT TYP(2);
        190 READ #2:A,B
        200 PRINT TYP(2);
        210 READ #2:A$,C
        220 PRINT TYP(2)
        230 OFF EOF (2)
        240 READ #2:C
        300 PRINT " EOF";
        310 RETURN"""
    )
    assert session.run().split("\n")[::2] == [
        " 0 3 4 EOF 1",
        "EOF ON UNIT 2 IN LINE 240 - MESSAGE NUMBER 48 ",
    ]
    assert (session["B"], session["A$"]) == (1 / 3, "TEXT")


@pytest.mark.parametrize(("access", "left"), [("F", "1\n"), ("R", "1\n2\n")])
def test_full_access_ends_the_file_at_the_pointer(session, folder, access, left):
    folder.mkdir()
    (folder / "T").write_text("1\n2\n")
    do(session, f'OPEN "@T";1,"{access}",S$', "INPUT #1:A", "CLOSE 1")
    assert (folder / "T").read_text() == left


def test_switching_off_in_mid_read_cuts_nothing(folder):
    folder.mkdir()
    (folder / "T").write_text("1\n2\n")
    with Session("none", disk=folder) as session:
        do(session, 'OPEN "@T";1,"F",S$', "INPUT #1:A")
    assert (folder / "T").read_text() == "1\n2\n"


@pytest.mark.parametrize(("kind", "put", "get"), [("B", "WRITE", "READ"), ("A", "PRINT", "INPUT")])
def test_records_are_written_in_any_order_and_hold_their_length(session, kind, put, get):
    do(session, f'CREATE "R","{kind}";2,10', 'OPEN "R";1,"F",S$')
    do(session, f'{put} #1,4:"FOUR"', f'{put} #1,1:"ONE"', f'{put} #1,4:"FIVE"', "CLOSE")
    do(session, 'OPEN "R";1,"F",S$')
    for line, number in (f'{put} #1,1:"TEN LETTER"', 62), (f"{get} #1,2:A$", 48):
        session.type(line)
        assert error_number(session) == number
    do(session, f"{get} #1,4:A$", f"{get} #1,1:B$")
    assert (session["A$"], session["B$"]) == ("FIVE", "ONE")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("PRINT #1:1", "is binary"),
        ("WRITE #1:1", "read only"),
        ("READ #1,1:A", "sequential"),
        ('CREATE "B";1,0', "already"),
        ('CREATE "C";1E9,1E9', "at most"),
        ('OPEN "C";2,"R",S$', "no file"),
        ('OLD "B"', "no program"),
        ('ASSIGN "B";"U"', "is open"),
        ('CALL "DISMOUNT",0', "is open"),
        ('CREATE "B/C";1,0', "cannot be a library"),
        ('CALL "FORMAT",1,"V",1,1,"O","",1,1,1,1,1', "DRES"),
    ],
)
def test_a_misuse_is_explained(session, line, words):
    do(session, 'CREATE "B";1,0', 'OPEN "B";1,"R",S$')
    session.type(line)
    assert words in str(session.error)


NAMES = ["A/B/CAT", "A/CAT", "A/CAT.DAT", "A/COT", "AB/CAT", "SCRATCHLIB/X", "SYSLIB/Y"]


@pytest.mark.parametrize(
    ("pattern", "places"),
    [
        ("@#", range(7)),
        ("@", range(7)),
        ("#", [5]),
        ("$*", [6]),
        ("@A#", range(4)),
        ("@a/*", [1, 2, 3]),
        ("@A/C?T", [1, 3]),
        ("@A/CAT.*", [1, 2]),
        ("@*/CAT", [1, 4]),
        ("@A:WORD/CAT:PASS.DAT", [2]),
        ("@A", []),
    ],
)
def test_patterns(session, pattern, places):
    do(session, *(f'CREATE "@{name}";1,0' for name in NAMES))
    assert do(session, f'DIRECTORY 0,"{pattern}"').split() == [NAMES[n] for n in places]


def test_a_group_is_opened_a_file_at_a_time_and_kill_spares_the_open_one(session, folder):
    do(session, *(f'CREATE "@{name}";1,0' for name in NAMES), 'OPEN "@A/*","G";3,"R",S$')
    assert session["S$"][188:] == "A/CAT\r"
    do(session, 'KILL "@A/CAT*"', 'CALL "NEXT",3,S$')
    assert session["S$"][188:] == "A/COT\r"
    do(session, 'CALL "NEXT",3,S$', 'KILL "@A/B#"')
    assert session["S$"] == "" and not (folder / "A" / "B").exists()
    assert files_in(folder / "A") == ["CAT", "COT"]


def test_copy_and_rename_between_libraries_and_units(session, folder):
    do(session, *(f'CREATE "@{name}";1,0' for name in NAMES[:2]))
    session.type('COPY "@A#",0 TO "@A#",1')
    assert "unit-1" in str(session.error)
    (folder / "unit-1").mkdir()
    do(session, 'COPY "@A#",0 TO "@Z#",1')
    do(session, 'CALL "RENAME",0,"@A/B/CAT","DOG"', 'CALL "USERLIB","Z"', "UNIT 1")
    assert do(session, "DIRECTORY").split() == ["Z/B/CAT", "Z/CAT"]
    assert files_in(folder) == ["A/CAT", "SCRATCHLIB/DOG", "unit-1/Z/B/CAT", "unit-1/Z/CAT"]
    session.type('CALL "RENAME",1,"B/CAT","CAT"')
    assert "already" in str(session.error)


def field(text, start, length):
    return text[start - 1 : start - 1 + length].strip()


def test_the_fields_of_the_status_messages_are_in_their_places(session):
    do(session, 'CALL "DRES",0', 'CALL "FFRMT",0,"LAB",1,1,"ME","",1,1,1,1,1', 'CALL "DREL",0')
    do(session, 'CREATE "R";10,100', 'ASSIGN "R";"UM"', 'OPEN "R";1,"F",S$', "WRITE #1,3:1")
    status = do(session, 'CALL "FILE",0,"R",S$', 'CALL "FILE",0,"R",A$') + session["S$"]
    places = (6, 8), (22, 9), (83, 9), (133, 3), (145, 9), (189, 59)
    expected = ["B U S  M", "1024", "300", "1", "100", "SCRATCHLIB/R"]
    assert [field(status, *place) for place in places] == expected
    assert status[43] == status[104] == status[166] == "-" and session["A$"] == status[:72]
    do(session, 'CALL "SPACE",1,2000,U,A', 'CALL "MOUNT",0,S$')
    assert (session["U"], session["A"], len(session["S$"])) == (300, 2048, 186)
    places = (1, 10), (23, 10), (43, 24), (74, 9), (91, 9), (122, 8), (169, 3)
    expected = ["4907", "LAB", "ME", "628736", "630784", "256", "1"]
    assert [field(session["S$"], *place) for place in places] == expected


def test_the_clock_runs_from_the_time_that_is_set(session):
    do(session, 'CALL "SETTIM","4-jul-78 16:30"', 'CALL "TIME",A$')
    assert session["A$"].startswith("04-JUL-78 16:30:") and len(session["A$"]) == 18


def test_the_units_share_one_disk_until_another_is_formatted(session):
    do(session, 'CREATE "P";1,0', "UNIT 1")
    assert do(session, "DIRECTORY") == "SCRATCHLIB/P\n"
    do(session, 'CALL "DRES",1', 'CALL "FORMAT",1,"V",1,1,"O","",1,1,1,1,1')
    assert [do(session, f"UNIT {n}", "DIRECTORY") for n in (1, 0)] == ["", "SCRATCHLIB/P\n"]


def test_formatting_sets_the_old_files_aside(session, folder):
    do(session, "10 END", 'SAVE "P"', 'CALL "DRES",0', 'CALL "FORMAT",0,"V",1,1,"O","",1,1,1,1,1')
    assert do(session, 'DIRECTORY 0,"@#"') == ""
    assert files_in(folder) == ["before-format-1/SCRATCHLIB/P", "volume-label.txt"]


@pytest.mark.parametrize(
    "name", ["../OUT", "@../OUT", "/OUT", "A\\..\\OUT", "A//B", "", "A.", "@A/B/C/D/E/F", "MY FILE"]
)
def test_no_name_reaches_outside_the_folder(session, folder, name):
    session["N$"] = name
    session.type("10 END", "SAVE N$")
    assert error_number(session) == 62 and files_in(folder.parent) == []
    do(session, 'CALL "USERLIB",".."')
    for line in 'SAVE "OUT"', 'KILL "#"':
        session.type(line)
        assert error_number(session) == 62


def test_windows_device_names_are_ordinary_files(session, folder):
    do(session, "10 END", 'SAVE "@con/nul.txt"', 'SAVE "@COM1"', 'OLD "@CON/NUL.TXT"')
    assert files_in(folder) == ["COM1_", "CON_/NUL_.TXT"]
    assert do(session, 'DIRECTORY 0,"@#"').split() == ["COM1", "CON/NUL.TXT"]


@needs_links
def test_links_are_not_followed(session, folder, tmp_path):
    outside = tmp_path / "outside"
    outside.mkdir()
    (outside / "P").write_text("10 REM OUTSIDE\n")
    folder.mkdir()
    for name, target in ("LIB", ""), ("unit-1", ""), ("FILE", "P"), ("NEW", "ABSENT"):
        (folder / name).symlink_to(outside / target)
    do(session, "10 END", 'KILL "@#"')
    for line in 'SAVE "@LIB/P"', 'SAVE "@FILE"', 'SAVE "@NEW"', 'OLD "@FILE"', 'CALL "MOUNT",1,S$':
        session.type(line)
        assert "link" in str(session.error), line
    assert files_in(outside) == ["P"] and (outside / "P").read_text() == "10 REM OUTSIDE\n"


def test_a_full_disk_leaves_the_file_as_it_was_and_close_can_be_tried_again(
    session, folder, monkeypatch
):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    do(session, 'CREATE "@T","A";1,0', 'OPEN "@T";1,"F",S$', "PRINT #1:1")
    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", full)
        session.type("PRINT #1:2", "CLOSE 1")
    assert "is as it was: No space" in str(session.error)
    assert files_in(folder) == ["T"] and (folder / "T").read_text() == " 1\n"
    do(session, "CLOSE 1")
    assert (folder / "T").read_text() == " 1\n 2\n"


def test_saving_removes_what_a_killed_writer_left(session, folder):
    folder.mkdir()
    (folder / ".P.0123abcd.tmp").write_text("10 RE")
    do(session, "10 END", 'SAVE "@P"')
    assert files_in(folder) == ["P"]


def test_a_runaway_writer_is_stopped(session, monkeypatch):
    for module in volume, sys.modules["tek4051.devices.disk.channel"]:
        monkeypatch.setattr(module, "LARGEST_FILE", 4000)
    session.load('10 CREATE "T","A";1,0\n20 OPEN "T";1,"F",S$\n30 PRINT #1:1\n40 GO TO 30')
    session.run()
    assert "at most" in str(session.error)
    monkeypatch.undo()


@pytest.mark.parametrize("body", ["[1,\n", "NaN\n", "{}\n", "true\n"])
def test_a_damaged_file_is_named_and_does_not_stop_the_others(session, folder, body):
    do(session, 'CREATE "@B";1,0')
    with open(folder / "B", "a") as file:
        file.write(body)
    session.type('OPEN "@B";1,"F",S$')
    assert str(folder / "B") in str(session.error)
    do(session, 'CREATE "@C";1,0', 'CALL "MOUNT",0,S$')
    assert do(session, 'DIRECTORY 2,"@#"').startswith("B\nATR")


def test_a_disk_of_format_1_opens_whole(folder):
    shutil.copytree(FIXTURES / "disks" / "format-1", folder)
    with Session("none", disk=folder) as session:
        do(session, 'OLD "READER"')
        assert session.run() == "FIXTURE\nTEXT 0.1 TWO THREE PUBLIC DEVICE UNIT\n"
        do(session, 'OLD "HIDDEN"', "RUN")
        assert "SECRET" in session.type("LIST")


def test_the_window_is_offered_the_programs_alone(session):
    do(session, "10 END", 'SAVE "P"', 'SAVE "@LIB/Q"', 'CREATE "D";1,0', 'CREATE "T","A";1,0')
    assert session.machine.disk.programs() == [("@LIB/Q", 8), ("P", 8)]
