"""The limits of names, numbers and sizes, and drives with nothing in them."""

import os

import pytest

from support import error_number
from systems import needs_posix
from tek4051 import CartridgeError, Session
from tek4051.cartridge import binary, members, tape_file
from tek4051.cartridge.base import Cartridge, TapeFile, parse_name
from tek4051.cartridge.listing import listing_lines, looks_like_listing
from tek4051.cartridge.mounting import mount
from tek4051.cartridge.tape_file import write_tape
from tek4051.tape_put import put

TEXT = TapeFile("ASCII", "DATA", "", b"1\r")


def folder_of(tmp_path, files):
    (folder := tmp_path / "card").mkdir()
    for name, data in files.items():
        (folder / name).write_bytes(data)
    return folder


def test_online_and_offered():
    session = Session("ges7")
    session.machine.external_drive.offered = 3
    session.type('CALL "ONLINE",33,A', 'CALL "ONLINE",5,B', 'CALL "OFFERED",5,C')
    session.insert(None, external=True)
    session.type('CALL "ONLINE",5,D', 'CALL "OFFERED",5,E', 'CALL "OFFERED",9,F')
    assert [session[name] for name in "ABCDEF"] == [1, 2, 3, 0, 0, 0]


@pytest.mark.parametrize(
    "line",
    [
        "FIND @5:1",
        "PRINT @5:1",
        "INPUT @5:A",
        "INPUT @5,19:A$",
        "INPUT @5,10:A$",
        "PRINT @5,0:0",
        "OLD @5:",
        "WBYTE @69:\nRBYTE A",
    ],
)
def test_an_empty_drive_asks_for_a_cartridge(line):
    session = Session("none")
    session.insert(None, external=True)
    session.type(line)
    assert error_number(session) == 57


@pytest.mark.parametrize(
    ("lines", "number"),
    [
        ("FIND @5:9999", None),
        ("FIND @5:10000", 52),
        ("FIND @5:-1", 52),
        ("FIND @5:9998\nMARK @5:1,0", None),
        ("FIND @5:9998\nMARK @5:2,0", 13),
        ("MARK -1,1", 13),
        ("MARK 1,-1", 13),
        ("MARK 1,2^28", None),
        ("MARK 1,2^28+1", 13),
        ("FIND 1\nMARK 1,1", None),
        ("FIND 2", 52),
        ("KILL 1", 52),
        ("MARK 1,1\nKILL 2", 52),
        ("MARK 1,1\nFIND 1\nOLD", 59),
        ("MARK 1,1\nFIND 1\nINPUT @33,20:A", 67),
        ("PRINT @33,20:1", 67),
        ('PRINT @5,9:"Games"', 52),
        ('MARK 1,1\nFIND 1\nPRINT @33:1\nFIND 1\nCALL "BOLD"', 55),
        ("MARK 1,1\nPRINT @33,0:0,0,1\nFIND 1\nPRINT @33:1", 55),
        ("MARK 1,1\nPRINT @33,0:1,1,0\nFIND 1\nPRINT @33:1", None),
        ("MARK 1,1\nFIND 1\nPRINT @33:1\nEND\nPRINT @33:1", 55),
        ("FIND @5:1\nPRINT @5:1\nEND\nPRINT @5:1", None),
    ],
)
def test_the_edges_of_the_tape_statements(lines, number):
    session = Session(Cartridge("blank"))
    *before, last = lines.split("\n")
    assert "MESSAGE" not in session.type(*before)
    session.type(last)
    assert error_number(session) == number


@pytest.mark.parametrize(("length", "number"), [(767, None), (768, 48)])
def test_a_file_takes_exactly_what_was_marked(length, number):
    session = Session(Cartridge("blank"))
    session["A$"] = "x" * length
    session.type("MARK 1,1", "FIND 1", "PRINT @33:A$")
    assert error_number(session) == number


@pytest.mark.parametrize(("length", "number"), [(8191, None), (8192, 62)])
def test_the_longest_binary_string(length, number):
    session = Session("none")
    session["A$"] = "x" * length
    session.type("FIND @5:1", "WRITE @5:A$")
    assert error_number(session) == number


def test_secret_is_for_one_save_and_kill_keeps_the_room():
    session = Session(cartridge := Cartridge("blank"))
    session.type("MARK 4,1000", "10 REM", "SECRET @33:", "FIND 1", "SAVE", "FIND 2", "SAVE")
    session.type("SECRET", "FIND 3", "SAVE", "FIND 3", "PRINT @33:1", "FIND 4", "SAVE", "KILL 4")
    assert [file.secret for file in cartridge.files.values()] == [True] + [False] * 4
    assert cartridge.files[4] == TapeFile(marked=1024)


def test_writing_goes_on_after_a_string_that_lacks_its_spare_byte():
    cartridge = Cartridge("t", {1: TapeFile("BINARY", "DATA", "", b"\x40\x01A")})
    Session("none", cartridge).type("FIND @5:1", "READ @5:A$", 'WRITE @5:"B"')
    assert cartridge.files[1].data == b"\x40\x01A\0\x40\x01B\0"


@pytest.mark.parametrize(
    ("data", "verdict"),
    [
        (b"\x40\x01A\0", True),
        (b"\x40\x01A\0\r\nxy", True),
        (b"\x40\x01A\0xyz", False),
        (b"\x40\x01A\0\xff    ", True),
        (b"\x40\x02A", False),
        (b"\x20\x07" + bytes(7), False),
        (b"", False),
    ],
)
def test_what_counts_as_binary_data(data, verdict):
    assert binary.looks_binary(data) == verdict


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("10 END\nhello", False), ("10 END\n20 END\nhello", True), ("1 Ann\n2 Bob\n3 END", False)],
)
def test_what_counts_as_a_listing(text, verdict):
    assert looks_like_listing([line for _, line in listing_lines(text)]) == verdict


def test_names():
    assert parse_name("0 ASCII DATA 1") is None and parse_name("1 ASCIIX") is None
    assert parse_name("1      ASCII   PROG A:B 7  222 - Copy (2)") == (
        1,
        TapeFile("ASCII", "PROG", "A_B 7"),
        222,
    )


def test_of_two_files_with_one_number_the_one_whose_size_is_true_is_taken(tmp_path):
    files = {"1 ASCII DATA  2": b"a", "1 ASCII DATA  3": b"bbb", "1 ASCII DATA  4": b"c"}
    files |= {"2 ASCII DATA 1": b"d", "2 LAST  1": b"e", "notes": b"", ".hidden": b""}
    cartridge = mount(folder_of(tmp_path, files))
    assert [file.data for file in cartridge.files.values()] == [b"bbb", b"d"]
    assert len(cartridge.notes) == 4


def test_a_card_of_several_folders_needs_a_root_or_a_name(tmp_path):
    for name in "A", "B":
        (tmp_path / name).mkdir()
        (tmp_path / name / "1 NEW").touch()
    with pytest.raises(CartridgeError, match="There are: A, B"):
        mount(tmp_path)


def test_files_of_just_the_largest_size_are_read(tmp_path, monkeypatch):
    monkeypatch.setattr(members, "LARGEST_FILE", 3)
    monkeypatch.setattr(members, "LARGEST_CARTRIDGE", 3)
    monkeypatch.setattr(members, "_MOST_MEMBERS", 1)
    assert mount(folder_of(tmp_path, {"1 ASCII DATA 3": b"abc"})).files[1].data == b"abc"


@needs_posix("named pipes in the file system")
def test_a_pipe_is_not_a_tape(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(CartridgeError, match="no such tape"):
        mount(tmp_path / "pipe", may_be_new=True)


def test_a_new_tape_needs_its_folder(tek, tmp_path):
    assert "no folder" in tek("tape", "new", tmp_path / "nowhere" / "a.tape").err


def test_put_fills_a_marked_file_and_moves_the_last_one():
    cartridge = Cartridge("t", {2: TapeFile("LAST"), 1: TapeFile(marked=256)})
    assert [put(cartridge, TEXT._replace(data=b"x" * 257)), put(cartridge, TEXT)] == [1, 2]
    sorts = [(file.kind, file.marked) for file in cartridge.files.values()]
    assert sorts == [("ASCII", 512), ("ASCII", 0), ("LAST", 0)]


@pytest.mark.parametrize("leaving", ["close", "eject", "end"])
def test_a_flash_drives_journal_is_folded_in_too(tmp_path, monkeypatch, leaving):
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    session = Session("none", folder_of(tmp_path, {"1 NEW": b""}))
    session.type("FIND @5:1", "MARK @5:40,1", "FIND @5:1", "PRINT @5:1")
    assert list(tmp_path.rglob("*.journal"))
    if leaving == "close":
        session.close()
    elif leaving == "eject":
        session.insert(None, external=True)
    else:
        session.type("10 KILL @5:1", "20 KILL @5:2", "30 KILL @5:3", "RUN")
    assert not list(tmp_path.rglob("*.journal"))


def test_a_burst_goes_on_safely_after_its_tape_was_replaced(tmp_path, monkeypatch):
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    cartridge = mount(tmp_path / "a.tape", may_be_new=True)
    cartridge.change(dict.fromkeys(range(1, 41), TEXT), {})
    cartridge.change({41: TEXT}, {})
    write_tape(cartridge.path, dict.fromkeys(range(1, 40), TEXT))
    cartridge.change({42: TEXT}, {})
    assert list(mount(cartridge.path).files)[-2:] == [39, 42]
    cartridge.checkpoint()


@pytest.mark.parametrize("data", [b"A\r\nB\r\n", b"A\nB\n"])
def test_a_flash_drives_file_from_a_pc_reads_as_records(tmp_path, data):
    session = Session(folder_of(tmp_path, {"1 ASCII DATA": data}))
    session.type("FIND @5:1", "INPUT @5:A$,B$")
    assert (session["A$"], session["B$"]) == ("A", "B")


def test_the_internal_drive_changes_folder_too(tmp_path):
    for name in "Root", "Games":
        (tmp_path / name).mkdir()
        (tmp_path / name / "1 ASCII PROG").write_text(f'1 PRINT "{name}"')
    session = Session(tmp_path)
    session.type('PRINT @33,9:"Games"')
    assert session.run(1) == "Games\n"


def test_a_tape_damaged_while_mounted_is_an_error_and_one_removed_is_made_again(tmp_path):
    write_tape(tape := tmp_path / "a.tape", {1: TEXT})
    session = Session("none", tape)
    tape.write_text("no zip")
    session.type("FIND @5:1")
    assert error_number(session) == 53
    tape.unlink()
    session.type("FIND @5:2", "PRINT @5:2")
    assert list(mount(tape).files) == [1, 2]


def test_a_file_is_not_renamed_until_it_has_been_stored(tmp_path, monkeypatch):
    def refuse(*_):
        raise CartridgeError("full")

    session = Session("none", cartridge := Cartridge("t", {1: TEXT}))
    with monkeypatch.context() as patch:
        patch.setattr(cartridge, "change", refuse)
        session.type("FIND @5:1", "PRINT @5:2", 'PRINT @5,19:"2 ASCII DATA"')
    assert error_number(session) == 54 and "kept" in str(session.error)


def test_status_is_given_as_text_and_as_bytes():
    session = Session("none", Cartridge("t", {1: TEXT}))
    session.type("FIND @5:1", "INPUT @5,6:A$", "WBYTE @69,102:", "RBYTE A")
    session.type("FIND @5:2", "INPUT @5,6:B$")
    assert (session["A$"], session["A"], session["B$"]) == ("2,0", ord("2"), "0,0")


def test_a_journal_that_nobody_closed_is_folded_in_at_exit(tmp_path, monkeypatch):
    at_exit = []
    monkeypatch.setattr(tape_file, "_SPACING", 1e9)
    monkeypatch.setattr("atexit.register", at_exit.append)
    cartridge = mount(tmp_path / "a.tape", may_be_new=True)
    cartridge.change(dict.fromkeys(range(1, 41), TEXT), {})
    cartridge.change({41: TEXT}, {})
    at_exit[-1]()
    assert os.listdir(tmp_path) == ["a.tape"] and 41 in mount(cartridge.path).files


def test_files_stay_in_order_however_they_come():
    cartridge = Cartridge("t", {1: TEXT, 3: TEXT})
    cartridge.change({2: TEXT}, {})
    assert list(cartridge.files) == [1, 2, 3]


def test_an_unreadable_tlist_is_named(tek, tmp_path):
    folder = folder_of(tmp_path, {"1": b"10 END\r", "TLIST": b"?"})
    assert "'TLIST' is not a TLIST" in tek("tape", "import", folder, tmp_path / "a.tape").err
