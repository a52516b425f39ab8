"""A journal never changes what the user gets without a word."""

import errno
import os
import shutil

import pytest

from tek4051 import Session
from tek4051.cartridge import tape_file
from tek4051.cartridge.base import TapeFile
from tek4051.cartridge.journal import Journal
from tek4051.cartridge.mounting import mount
from tek4051.cartridge.tape_file import write_tape

OLD, NEW = (TapeFile("ASCII", "DATA", "", data) for data in (b"OLD\r", b"NEW\r"))
FILES = dict.fromkeys(range(1, 41), OLD)
WRITE = "FIND @5:9\nPRINT @5:9\n"


@pytest.fixture
def journal(tmp_path, monkeypatch):
    """What a writer leaves if it is killed after it has stored files 2 to 6 of a.tape."""
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    digest, journal = write_tape(tmp_path / "work" / "a.tape", FILES), Journal("a.tape")
    for number in range(2, 7):
        journal.append(digest, number, NEW)
    (tmp_path / "work" / "a.bas").write_text("10 FIND @5:2\n20 FIND @5:3\n30 INPUT @5:A$\n")
    return journal.path


def new_files(path="a.tape"):
    return [number for number, file in mount(path).files.items() if file == NEW]


def flip_bit(path, at, bit=1):
    data = bytearray(path.read_bytes())
    data[at] ^= bit
    path.write_bytes(data)


def spoil(journal, state):
    if state == "is damaged":
        flip_bit(journal, 70)
    elif state == "was not applied":
        write_tape(journal.with_suffix(""), {1: OLD, 2: OLD, 3: OLD})


@pytest.mark.parametrize("state", ["was applied", "is damaged", "was not applied"])
@pytest.mark.parametrize(
    "command",
    [
        "run a.bas --data-tape a.tape",
        "run a.bas --data-tape a.tape --tape a.tape",
        "console --data-tape a.tape",
        "console --tape a.tape",
        "console --drive 6=a.tape --data-tape a.tape",
        "tape list a.tape",
        "tape get a.tape 3",
        "tape put a.tape a.bas",
        "tape export a.tape out",
        "tape import a.tape b.tape",
    ],
)
def test_every_command_says_it_once_in_one_line(tek, journal, command, state):
    spoil(journal, state)
    done = tek(*command.split(), keys=WRITE)
    (line,) = [line for line in done.err.splitlines() if "real Flash Drive" not in line]
    assert done.code == 0 and "a.tape.journal" in line and state in line


def test_a_session_hears_of_it_and_reading_leaves_the_choice_open(journal):
    backup = journal.with_suffix("").read_bytes()
    with Session("none", "a.tape") as session:
        session.type("FIND @5:2", "INPUT @5:A$")
    (line,) = session.explanations
    assert session["A$"] == "NEW" and "files 2-6" in line and "To do without it, delete it" in line
    journal.unlink()
    assert journal.with_suffix("").read_bytes() == backup


def test_the_next_write_merges_it(tek, journal):
    tek("console", "--data-tape", "a.tape", keys=WRITE)
    assert not journal.exists() and new_files() == [2, 3, 4, 5, 6]
    assert tek("tape", "list", "a.tape").err == ""


def test_a_new_tape_and_a_missing_one_name_the_journal_of_an_earlier_one(tek, journal):
    os.rename("a.tape", "moved.tape")
    assert "a.tape.journal was left behind" in tek("tape", "list", "a.tape").err
    assert "was not applied" in tek("tape", "new", "a.tape").err


def test_an_orphans_files_go_to_the_tape_that_was_named(tek, journal):
    spoil(journal, "was not applied")
    said = tek("console", "--data-tape", "a.tape", keys=WRITE).err
    (aside,) = journal.parent.glob("*conflict*")
    assert aside.name in said and new_files(aside) == [2, 3, 4, 5, 6] and not new_files()


def test_a_damaged_journal_loses_only_the_bad_record_and_is_kept(tek, journal):
    spoil(journal, "is damaged")
    damaged = journal.read_bytes()
    said = tek("console", "--data-tape", "a.tape", keys=WRITE).err
    (kept,) = journal.parent.glob("a.tape.journal*")
    assert kept.name in said and kept.read_bytes() == damaged and new_files() == [3, 4, 5, 6]
    assert tek("tape", "list", "a.tape").err == ""


def test_any_changed_bit_is_damage_but_a_cut_end_is_not(journal):
    whole = journal.read_bytes()
    head = whole.index(b'["') - 8
    record = (len(whole) - head) // 5
    for at in [*range(head, head + record), *range(len(whole) - record, len(whole))]:
        flip_bit(journal, at, 1 << at % 8)
        (read := Journal("a.tape")).reload()
        assert read.damaged and len(read.files) == 4, at
        journal.write_bytes(whole[:at])
        (read := Journal("a.tape")).reload()
        assert not read.damaged and len(read.files) == (at - head) // record, at
        journal.write_bytes(whole)


BURST = "10 FOR I=1 TO 9\n20 FIND @5:I\n30 PRINT @5:I\n40 FIND I\n50 NEXT I\n"


def test_a_writers_own_journal_is_no_news_to_it_even_in_its_other_drive(tek, journal, monkeypatch):
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    journal.unlink()
    journal.with_name("a.bas").write_text(BURST)
    assert tek("run", "a.bas", "--tape", "a.tape", "--data-tape", "a.tape") == (0, "", "")
    assert not journal.exists()


@pytest.mark.parametrize("appends", [3, 99], ids=["in the burst", "at the merge"])
def test_a_full_disk_says_that_the_journal_must_stay(tek, journal, monkeypatch, appends):
    append, room = Journal.append, [appends]

    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    def append_while_there_is_room(*arguments):
        patch.setattr(tape_file, "write_tape", fail)
        room[0] -= 1
        (append if room[0] >= 0 else fail)(*arguments)

    journal.unlink()
    journal.with_name("a.bas").write_text(BURST)
    with monkeypatch.context() as patch:
        patch.setattr(tape_file, "_SPACING", 1e9)
        patch.setattr(Journal, "append", append_while_there_is_room)
        said = tek("run", "a.bas", "--tape", "a.tape", "--data-tape", "a.tape").err
    assert said.count("a.tape.journal") == 1 and "Keep the two together" in said
    assert "as it was" not in said and mount("a.tape").files[4].data == b" 4\r"


def test_a_crash_after_a_rewrite_does_not_leave_an_orphan(journal, monkeypatch):
    remove, states = Journal.remove, []

    def copy_and_remove(self):
        if self.path.exists():
            states.append(shutil.copytree(".", f"../crash-{len(states)}"))
        remove(self)

    monkeypatch.setattr(Journal, "remove", copy_and_remove)
    mount("a.tape").change({2: OLD._replace(data=b"NEWER\r")}, {2: NEW})
    (notice,) = [notice for state in states for notice in mount(f"{state}/a.tape").take_notices()]
    assert "adds nothing" in notice.text


def test_the_next_writer_removes_what_a_killed_one_left(tek, journal):
    others = [".a.tape.notes.tmp", ".b.tape.0123abcd.tmp"]
    for name in [".a.tape.0123abcd.tmp", ".a.tape.journal.0123abcd.tmp", ".a.tape.lock", *others]:
        journal.with_name(name).touch()
    tek("console", "--data-tape", "a.tape", keys=WRITE)
    assert sorted(os.listdir()) == [*others, "a.bas", "a.tape"]
