"""`tek4051 FILE` with no display, and the hints that the terminal shares with the window."""

import re
import shutil

import pytest

from support import DATA, FIXTURES
from tek4051.cartridge.mounting import default_data_tape, mount


@pytest.fixture(autouse=True)
def no_display(monkeypatch):
    monkeypatch.setattr("tek4051.cli.window._has_display", lambda: False)


@pytest.mark.parametrize("name", ["p.bas", "p.txt", "p"])
def test_a_listing_is_run_whatever_its_name(tek, tmp_path, name):
    (tmp_path / name).write_text("10 PRINT 6*7\n")
    assert tek(tmp_path / name)[:2] == (0, " 42\n")


def test_a_listing_with_a_bad_line_is_not_run(tek, tmp_path):
    (tmp_path / "p.txt").write_text("10 PRINT 6*7\n20 PRINT )\n")
    done = tek(tmp_path / "p.txt")
    assert (done.code, done.out, done.err.count("\n")) == (1, "", 1) and "p.txt:2:" in done.err


def test_a_table_is_stored_once_and_offered_at_the_menu(tek):
    tek(DATA / "lead-age.csv")
    tek(DATA / "lice.csv")
    done = tek(DATA / "lead-age.csv", keys='0\nCALL "OFFERED",5,N\nPRINT 100+N\n')
    assert "Linear regression" in done.out and done.out.endswith(" 101\n")
    assert "lead-age.csv is file 1 of the data tape" in done.err
    assert list(mount(default_data_tape()).files) == [1, 2]


def test_a_flash_drive_or_one_of_its_folders_is_started(tek, card, tmp_path):
    zipped = shutil.make_archive(tmp_path / "drive", "zip", card)
    assert "CARD" in tek(zipped).out
    assert "YOUR GUESS" in tek(f"{zipped}/Games").out
    shutil.move(card / "Root", card / "Other")
    assert "YOUR GUESS" in tek(card).out


def test_a_cartridge_is_known_under_any_name(tek, tmp_path):
    shutil.copy(FIXTURES / "tapes" / "format-1.tape", tmp_path / "backup.old")
    listed = tek(tmp_path / "backup.old", keys="<BREAK>\nTLIST\n").out
    assert listed == tek("--tape", tmp_path / "backup.old", keys="<BREAK>\nTLIST\n").out
    assert "ASCII" in listed


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("photo.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256))),
        ("letter.txt", b"Dear Ann,\nThe tapes have come.\n"),
        ("empty.csv", b""),
        ("empty.bas", b""),
        ("broken.zip", b"PK\3\4"),
        ("missing.csv", None),
        ("missing.tape", None),
    ],
)
def test_anything_else_gets_one_line(tek, tmp_path, name, content):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    done = tek(tmp_path / name)
    assert (done.code, done.out, done.err.count("\n")) == (1, "", 1) and name in done.err


def words_to_type(message):
    return re.findall(r'(?:SAVE|OLD) "\w+"|FIND @5:\d+|(?:SAVE|OLD) @5:', message)


@pytest.mark.parametrize(
    ("attempt", "name"),
    [
        ("SAVE", "MINE2"),
        ("FIND 1\nSAVE", "MINE2"),
        ("FIND 99", "MINE2"),
        ("SAVE @5:", "MINE2"),
        ('SAVE "my prog.bas"', "MYPROG"),
        ("save hello", "HELLO"),
    ],
)
def test_a_failed_save_gives_words_that_work_and_replace_nothing(tek, attempt, name):
    tek("console", keys='10 PRINT "FIRST"\nSAVE "MINE"\nFIND @5:1\nSAVE @5:\n')
    words = words_to_type(tek("console", keys=f"10 A=1\n{attempt}\n").err.splitlines()[-1])
    assert words == [f'SAVE "{name}"', "FIND @5:2", "SAVE @5:"]
    assert "ERROR" not in tek("console", keys="\n".join(["10 A=1", *words, ""])).out


@pytest.mark.parametrize("attempt", ["OLD", 'LOAD "two"', "OLD TWO", 'OLD "ONE1"'])
def test_a_failed_old_names_a_program_that_is_there(tek, attempt):
    assert "no saved program" in tek("console", keys=f"{attempt}\n").err
    tek("console", keys='10 END\nSAVE "ONE"\nSAVE "TWO"\nFIND @5:3\nSAVE @5:\n')
    name = "TWO" if "TWO" in attempt.upper() else "ONE"
    words = words_to_type(tek("console", keys=f"{attempt}\n").err)
    assert words == [f'OLD "{name}"', "FIND @5:3", "OLD @5:"]


def test_with_no_disk_the_hint_is_for_the_data_tape(tek):
    done = tek("console", "--disk", "none", keys='10 END\nSAVE "MINE"\n')
    assert words_to_type(done.err.splitlines()[-1]) == ["FIND @5:1", "SAVE @5:"]


def test_basic_typed_at_the_menu_is_told_how_to_leave_it(tek):
    assert tek(keys='OLD "MINE"\n10 PRINT 1\n99\n').err.count("Type 0 to leave") == 2
