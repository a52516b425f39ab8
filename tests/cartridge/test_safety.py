"""A cartridge is always as it was or as it became."""

import errno
import os
import random
import subprocess
import sys
import zipfile

import pytest

from support import COMMAND, FIXTURES, error_number
from systems import needs_links
from tek4051 import CartridgeError, Session
from tek4051.cartridge.mounting import mount


def write(session, number, text):
    session.type(f"FIND @5:{number}", f'PRINT @5:"{text}"', "CLOSE @5:")


@pytest.fixture
def tape(tmp_path):
    write(Session("none", tmp_path / "a.tape"), 1, "OLD")
    return tmp_path / "a.tape"


def test_the_data_tape_is_created_at_its_first_write(tek, tmp_path):
    tek("console", keys="FIND @5:1\n")
    assert not (tmp_path / "data").exists()
    tek("console", keys="FIND @5:1\nPRINT @5:7\n")
    assert mount(tmp_path / "data" / "tek4051" / "data.tape").files[1].data == b" 7\r"


DYING = """
import os, sys
from tek4051 import Session
session, calls = Session("none", sys.argv[1]), 0
session.type("FIND @5:1")
def die(frame, event, argument):
    global calls
    if event == "c_call" and frame.f_code.co_name == "replace_file":
        calls += 1
        if calls == int(sys.argv[2]):
            os._exit(9)
sys.setprofile(die)
session.type('PRINT @5:"NEW"')
"""


def test_dying_at_each_step_of_a_write(tape):
    seen = []
    for step in range(1, 30):
        code = subprocess.run([sys.executable, "-c", DYING, tape, str(step)]).returncode
        seen.append(mount(tape).files[1].data)
        if code == 0:
            break
        assert code == 9
    assert code == 0 and len(seen) > 4
    assert set(seen) == {b"OLD\r", b"NEW\r"} and seen == sorted(seen, reverse=True)


def test_a_full_disk_is_a_tape_error_and_changes_nothing(tape, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before, session = tape.read_bytes(), Session("none", tape)
    monkeypatch.setattr(os, "fsync", full)
    session.type("FIND @5:1", 'PRINT @5:"NEW"')
    assert error_number(session) == 54 and "No space" in str(session.error)
    assert tape.read_bytes() == before
    assert [path.name for path in tape.parent.iterdir()] == ["a.tape"]


def test_processes_writing_different_files_keep_them_all(tape, tmp_path):
    listing = tmp_path / "w.bas"
    listing.write_text("10 INPUT A\n20 FOR I=A TO A+24\n30 FIND @5:I\n40 PRINT @5:I\n50 NEXT I\n")
    command = [*COMMAND, "run", listing, "--data-tape", tape]
    writers = [
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
        for _ in range(3)
    ]
    for index, writer in enumerate(writers):
        writer.stdin.write(b"%d\n" % (2 + 25 * index))
        writer.stdin.close()
    assert [writer.wait() for writer in writers] == [0, 0, 0]
    assert list(mount(tape).files) == list(range(1, 77))


def test_two_writers_of_one_file_both_keep_their_work(tape):
    first, second = Session("none", tape), Session("none", tape)
    second.type("FIND @5:1")
    write(first, 1, "FIRST")
    second.type('PRINT @5:"SECOND"')
    assert error_number(second) == 54
    (aside,) = tape.parent.glob("*conflict*")
    assert (mount(tape).files[1].data, mount(aside).files[1].data) == (b"FIRST\r", b"SECOND\r")


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)


GOOD = '{"format": 1, "write_protected": false, "files": {}}'


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        (None, "damaged"),
        ({"cartridge.json": '{"format": 2}'}, "newer"),
        ({"cartridge.json": "{"}, "damaged"),
        ({"1 NEW": ""}, "no cartridge.json"),
        ({"cartridge.json": GOOD.replace("{}", '{"3": {}}')}, "file 3 is missing"),
        ({"cartridge.json": GOOD, "../1 ASCII DATA 1": "x"}, "outside"),
        ({"cartridge.json": GOOD, "/tmp/1 ASCII DATA 1": "x"}, "outside"),
        ({"cartridge.json": " " * (5 << 20)}, "too large"),
    ],
)
def test_a_bad_cartridge_is_refused_by_name_and_left_alone(tek, tape, tmp_path, members, cause):
    if members:
        zipped(tape, members)
    else:
        tape.write_bytes(tape.read_bytes()[:-30])
    before = tape.read_bytes()
    for arguments in ["console", "--data-tape", tape], ["tape", "export", tape, tmp_path / "out"]:
        done = tek(*arguments, keys="FIND @5:1\nPRINT @5:1\n")
        assert done.code == 1 and "a.tape" in done.err and cause in done.err
    assert tape.read_bytes() == before and not (tmp_path / "out").exists()


@needs_links
def test_a_link_out_of_a_folder_is_not_followed(tmp_path):
    (folder := tmp_path / "drive").mkdir()
    (tmp_path / "private").write_text("private")
    (folder / "1 ASCII DATA 1").write_text("1")
    (folder / "2 ASCII DATA 7").symlink_to(tmp_path / "private")
    assert list(mount(folder).files) == [1]


def test_mangled_cartridges_open_or_are_refused(tmp_path):
    choose, good = random.Random(1), (FIXTURES / "tapes" / "format-1.tape").read_bytes()
    refused = 0
    for _ in range(600):
        data = bytearray(good)
        for _ in range(choose.randint(1, 3)):
            data[choose.randrange(len(data))] = choose.randrange(256)
        (tmp_path / "a.tape").write_bytes(data)
        try:
            Session(tmp_path / "a.tape").type("TLIST", "FIND 3", "READ @33:A,A$", "FIND 1", "OLD")
        except CartridgeError:
            refused += 1
    assert 100 < refused < 600
