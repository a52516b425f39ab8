"""Storing: when it fails, when it is interrupted, in a crowd, and in a burst."""

import errno
import os
import shutil
import signal
import stat
import sys
import threading
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from support import DATA, error_number
from systems import needs_links, needs_modes
from tek4051 import BasicError, CartridgeError, Session
from tek4051.cartridge import members, tape_file
from tek4051.cartridge.base import TapeFile
from tek4051.cartridge.mounting import mount
from tek4051.cartridge.tape_file import TapeCartridge, write_tape
from tek4051.host import folders
from tek4051.host.reading import read_limited
from tek4051.tape_put import put


def text(data):
    return TapeFile("ASCII", "DATA", "", data)


def contents(path):
    return {number: file.data for number, file in mount(path).files.items()}


@pytest.fixture
def tape(tmp_path):
    (tmp_path / "shelf").mkdir()
    write_tape(tmp_path / "shelf" / "a.tape", {1: text(b"OLD\r")})
    return tmp_path / "shelf" / "a.tape"


@pytest.fixture
def disk(monkeypatch):
    """Full while `disk.full` is set."""
    sync = os.fsync

    def failing(descriptor):
        if failing.full:
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(descriptor)

    failing.full = True
    monkeypatch.setattr(os, "fsync", failing)
    return failing


@pytest.mark.parametrize("close", ["CLOSE @5:", "CLOSE"])
def test_what_could_not_be_stored_is_kept_until_it_can(tape, disk, close):
    session = Session("none", tape)
    session.type("FIND @5:1", 'PRINT @5:"NEW"', 'PRINT @5:"MORE"', close)
    assert error_number(session) == 54
    session.type("FIND @5:2", "FIND @5:1", "INPUT @5:A$")
    assert not session.error and session["A$"] == "NEW" and contents(tape) == {1: b"OLD\r"}
    disk.full = False
    session.type(close)
    assert not session.error and contents(tape) == {1: b"NEW\rMORE\r"}


def test_a_kept_file_outlasts_its_cartridges_removal(tape, disk):
    session = Session("none", tape)
    session.type("FIND @5:1", "PRINT @5:1", "FIND @5:2", "PRINT @5:2")
    session.insert("ges7", external=True)
    disk.full = False
    session.close()
    assert contents(tape) == {1: b" 1\r", 2: b" 2\r"}


def test_the_exit_says_what_was_never_stored(tek, tape, disk):
    done = tek("console", "--data-tape", tape, keys="FIND @5:1\nPRINT @5:5\nFIND @5:2\n")
    assert done.code == 1 and "file 1 was never stored" in done.err and "no room" in done.err


def test_what_was_never_stored_is_copied_elsewhere(tape, tmp_path):
    session = Session("none", tape)
    session.type("FIND @5:1")
    tape.chmod(0o444)
    session.type("PRINT @5:5")
    with pytest.raises(BasicError, match="never stored.*write-protected.*A copy is in"):
        session.close()
    (copy,) = (tmp_path / "data" / "tek4051" / "unsaved").iterdir()
    assert contents(copy) == {1: b" 5\r"} and contents(tape) == {1: b"OLD\r"}


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_waits_for_the_store_that_it_meets(tape, monkeypatch, number):
    sync, stored = os.fsync, []
    monkeypatch.setattr(os, "fsync", lambda file: (signal.raise_signal(number), sync(file)))
    monkeypatch.setattr("tek4051.host.atomic._sync_folder", lambda folder: None)
    previous = signal.signal(number, lambda *_: stored.append(contents(tape)))
    try:
        Session("none", tape).type("FIND @5:1", 'PRINT @5:"NEW"')
    finally:
        signal.signal(number, previous)
    assert stored == [{1: b"NEW\r"}]


@pytest.mark.parametrize("done", [False, True])
def test_a_store_that_was_cut_short_is_made_once_on_closing(tape, monkeypatch, done):
    session, change = Session("none", tape), TapeCartridge.change

    def cut_short(*arguments):
        if done:
            change(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(TapeCartridge, "change", cut_short)
        session.type("FIND @5:1", 'PRINT @5:"NEW"')
    session.close()
    assert contents(tape) == {1: b"NEW\r"} and os.listdir(tape.parent) == ["a.tape"]


def test_six_puts_at_once_take_six_numbers(tape):
    cartridges, start = [mount(tape) for _ in range(6)], threading.Barrier(6)

    def one(index):
        start.wait()
        put(cartridges[index], text(b"%d" % index))

    threads = [threading.Thread(target=one, args=(index,)) for index in range(6)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(contents(tape).values()) == [b"0", b"1", b"2", b"3", b"4", b"5", b"OLD\r"]
    assert os.listdir(tape.parent) == ["a.tape"]


@needs_links
@needs_modes
def test_a_tape_is_written_through_its_link_and_keeps_its_mode(tape, tmp_path):
    tape.chmod(0o600)
    (tmp_path / "link.tape").symlink_to(tape)
    Session("none", tmp_path / "link.tape").type("FIND @5:1", "PRINT @5:1")
    assert (tmp_path / "link.tape").is_symlink() and contents(tape) == {1: b" 1\r"}
    assert stat.S_IMODE(tape.stat().st_mode) == 0o600


@pytest.mark.parametrize("how", ["mode", "manifest", "stranger"])
def test_a_tape_that_must_not_be_written_is_protected(tape, how):
    if how == "mode":
        tape.chmod(0o444)
    elif how == "manifest":
        write_tape(tape, {1: text(b"OLD\r")}, protected=True)
    else:
        with zipfile.ZipFile(tape, "a") as archive:
            archive.writestr("notes/mine.txt", "mine")
    before, session = tape.read_bytes(), Session("none", tape)
    session.type("FIND @5:1", "PRINT @5:1")
    assert error_number(session) == 56 and tape.read_bytes() == before


def test_the_size_limits(tape, tmp_path, monkeypatch):
    write_tape(tape, {1: text(b"x" * 600), 2: text(b"x" * 600)})
    for limit, cause in ("LARGEST_FILE", "too large"), ("LARGEST_CARTRIDGE", "unpacks to more"):
        with monkeypatch.context() as patch, pytest.raises(CartridgeError, match=cause):
            patch.setattr(members, limit, 599 if limit == "LARGEST_FILE" else 1200)
            mount(tape)
    with monkeypatch.context() as patch, pytest.raises(CartridgeError, match="more than 2 files"):
        patch.setattr(members, "_MOST_MEMBERS", 2)
        mount(tape)
    session = Session("none", tape)
    monkeypatch.setattr(tape_file, "_ROOM_FOR_NAMES", tape_file.LARGEST_CARTRIDGE - 1203)
    session.type("FIND @5:3", "PRINT @5:1")
    assert not session.error
    session.type("PRINT @5:1")
    assert error_number(session) == 54 and contents(tape)[3] == b" 1\r"
    (tmp_path / "long").write_bytes(b"12345")
    assert read_limited(tmp_path / "long", 5) == b"12345"
    with pytest.raises(OSError, match="larger than the limit"):
        read_limited(tmp_path / "long", 4)


def test_reading_a_small_tape_takes_little_memory(tape):
    tracemalloc.start()
    try:
        assert contents(tape) == {1: b"OLD\r"}
        assert tracemalloc.get_traced_memory()[1] < 2 << 20
    finally:
        tracemalloc.stop()


def test_a_data_tape_may_be_called_zip(tek, tmp_path):
    for number in 1, 2:
        tek("console", "--data-tape", tmp_path / "new.zip", keys=f"FIND @5:{number}\nPRINT @5:7\n")
    assert len(zipfile.ZipFile(tmp_path / "new.zip").namelist()) == 3


def test_data_is_the_data_tape_beside_a_folder_of_that_name(tek, tmp_path, monkeypatch):
    (tmp_path / "work" / "data").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "work")
    shutil.copy(DATA / "lice.csv", "data")
    assert tek("tape", "put", "data", "data/lice.csv").code == 0
    assert "lice" in tek("tape", "list", tmp_path / "data" / "tek4051" / "data.tape").out


def test_a_name_outside_latin_1_can_be_read_and_written(tmp_path):
    session = Session("none", tmp_path / "Łódź 日.tape")
    session.type("INPUT @5,9:A$", "FIND @5:1", "PRINT @5:A$")
    assert contents(tmp_path / "Łódź 日.tape") == {1: b"Lodz ?.tape\r"}


@pytest.mark.parametrize(
    ("system", "data", "cache"),
    [
        ("unix.Unix", ".local/share", ".cache"),
        ("macos.MacOS", "Library/Application Support", "Library/Caches"),
        ("windows.Windows", "CSIDL_LOCAL_APPDATA", "CSIDL_LOCAL_APPDATA"),
    ],
)
def test_the_users_folders_are_where_they_have_always_been(monkeypatch, system, data, cache):
    import pydoc

    for variable in "HOME", "USERPROFILE":
        monkeypatch.setenv(variable, "/me")
    monkeypatch.setattr("platformdirs.windows.get_win_folder", lambda name: f"/me/{name}")
    monkeypatch.setattr("platformdirs.PlatformDirs", pydoc.locate(f"platformdirs.{system}"))
    for variable in "XDG_DATA_HOME", "XDG_CACHE_HOME":
        monkeypatch.setenv(variable, "/chosen")
    assert folders.data_folder() == folders.cache_folder() == os.path.join("/chosen", "tek4051")
    for variable in "XDG_DATA_HOME", "XDG_CACHE_HOME":
        monkeypatch.delenv(variable)
    assert Path(folders.data_folder()) == Path(f"/me/{data}/tek4051")
    assert Path(folders.cache_folder()) == Path(f"/me/{cache}/tek4051")


MANY = dict.fromkeys(range(1, 41), text(b"OLD\r"))


@pytest.fixture
def burst(tape, monkeypatch):
    """A cartridge of many files that has just been rewritten, and is not due to be again."""
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    tape.chmod(0o600)
    cartridge = mount(tape)
    cartridge.change(MANY, cartridge.files)
    yield cartridge
    cartridge.checkpoint()


def store(cartridge, number, data):
    cartridge.change({number: text(data)}, cartridge.files)


def test_a_burst_is_rewritten_once_and_the_tape_is_whole_when_the_program_ends(burst, monkeypatch):
    rewrites = []
    monkeypatch.setattr(
        tape_file, "write_tape", lambda *given: rewrites.append(1) or write_tape(*given)
    )
    session = Session("none", burst)
    session.load("10 FOR I=41 TO 99\n20 FIND @5:I\n30 PRINT @5:I\n40 CLOSE\n50 NEXT I")
    session.run()
    assert len(rewrites) == 1 and os.listdir(burst.path.parent) == ["a.tape"]
    assert contents(burst.path)[99] == b" 99\r" and len(contents(burst.path)) == 99


def test_typed_files_wait_in_the_journal_where_others_see_them_until_closing(burst):
    session, reader = Session("none", burst), mount(burst.path)
    session.type("10 REM", "SECRET", "FIND @5:50", "SAVE @5:", "FIND @5:45", "PRINT @5:1")
    journal = burst.path.with_name("a.tape.journal")
    assert journal.stat().st_mode == burst.path.stat().st_mode
    reader.reload()
    assert list(reader.files.items()) == list(burst.files.items()) and reader.files[50].secret
    store(reader, 60, b"THEIRS")
    session.close()
    assert not journal.exists() and list(contents(burst.path))[-3:] == [45, 50, 60]


def test_a_small_tape_never_has_a_journal(tape, monkeypatch):
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    Session("none", tape).type("FIND @5:2", "PRINT @5:1", "FIND @5:3", "PRINT @5:1")
    assert os.listdir(tape.parent) == ["a.tape"]


def test_a_crash_at_any_step_of_a_burst_loses_no_file_that_was_stored(burst, tmp_path):
    states, done = {}, []

    def crash(frame, event, argument):
        if event == "c_return" and frame.f_code.co_filename.endswith(("journal.py", "atomic.py")):
            kept = (path for path in burst.path.parent.iterdir() if path.name[0] != ".")
            states[frozenset((path.name, path.read_bytes()) for path in kept)] = len(done)

    sys.setprofile(crash)
    try:
        for number in 41, 42:
            store(burst, number, b"NEW\r")
            done.append(number)
        burst.checkpoint()
    finally:
        sys.setprofile(None)
    assert len(states) > 4
    for index, (state, stored) in enumerate(states.items()):
        (folder := tmp_path / str(index)).mkdir()
        for name, data in state:
            (folder / name).write_bytes(data)
        survivor = mount(folder / "a.tape")
        assert len(survivor.files) - 40 in (stored, stored + 1)
        assert all("left by another run" in notice.text for notice in survivor.take_notices())
        store(survivor, 1, b"LATER")
        assert os.listdir(folder) == ["a.tape"]


def test_a_record_cut_short_is_passed_over_and_written_over(burst):
    journal = burst.path.with_name("a.tape.journal")
    store(burst, 41, b"WHOLE")
    whole = journal.read_bytes()
    store(burst, 42, b"TORN")
    both = journal.read_bytes()
    for damaged in both[:-1], both[: len(whole) + 3], both[:-1] + b"?", whole + bytes(99):
        journal.write_bytes(damaged)
        assert list(contents(burst.path))[-1] == 41
    journal.write_bytes(whole)
    burst._journal._reset()
    with open(journal, "ab") as stream:
        stream.write(b"\xff" * 500)
    store(burst, 43, b"NEXT")
    assert list(contents(burst.path))[-2:] == [41, 43]


def test_a_full_disk_leaves_the_journal_as_it_was(burst, disk):
    disk.full = False
    store(burst, 41, b"KEPT")
    disk.full = True
    with pytest.raises(CartridgeError, match="was not written: No space"):
        store(burst, 42, b"LOST")
    burst.checkpoint()
    assert list(contents(burst.path))[-1] == 41
    disk.full = False


def test_a_journal_is_not_added_to_a_tape_that_replaced_its_own(burst):
    store(burst, 41, b"ORPHAN")
    write_tape(burst.path, {1: text(b"OTHER")})
    other = mount(burst.path)
    assert list(other.files) == [1] and "another state" in other.take_notices()[0].text
    store(other, 2, b"MORE")
    (aside,) = burst.path.parent.glob("*conflict*")
    assert contents(aside) == {41: b"ORPHAN"} and list(contents(burst.path)) == [1, 2]


def test_a_strangers_journal_is_refused_and_left_alone(tape):
    tape.with_name("a.tape.journal").write_text("Dear diary, " * 9)
    with pytest.raises(CartridgeError, match="a.tape.journal"):
        mount(tape)
