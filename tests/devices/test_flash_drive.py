"""A mounted Flash Drive, and what any cartridge does at address 5."""

import json
import shutil

import pytest

from support import FIXTURES, error_number
from systems import needs_links
from tek4051 import Session
from tek4051.cartridge.base import Cartridge, TapeFile
from tek4051.cartridge.mounting import mount
from tek4051.cartridge.tape_file import write_tape
from tek4051.devices.gamepad import Gamepad

CASES = json.loads((FIXTURES / "firmware" / "cases-drive.json").read_text())
MENU, SCORES = "1      ASCII   PROG Menu             99", "2      ASCII   LOG  Scores           3"
CARD = {
    f"Root/{MENU}": b'10 PRINT "MENU"\r',
    f"Root/{SCORES}": b" 7\r",
    "Root/3      NEW                           0": b"",
    "Root/4      BINARY  DATA                  5": b"\x40\x02AB\0",
    "Root/6      LAST                          4": b"Last",
    "Root/9      ASCII   DATA Beyond           1": b"9",
    "Games/1      ASCII   DATA Saved            4": b"OLD\r",
}


@pytest.fixture
def folder(tmp_path):
    for name, data in CARD.items():
        (tmp_path / "card" / name).parent.mkdir(exist_ok=True, parents=True)
        (tmp_path / "card" / name).write_bytes(data)
    return tmp_path / "card"


@pytest.fixture
def card(folder, tmp_path):
    return tmp_path / shutil.make_archive(tmp_path / "drive", "zip", folder)


@pytest.fixture
def session(card):
    return Session(card)


def ask(session, secondary, *lines):
    session.type(*lines, 'Z$="?"', f"INPUT @5,{secondary}:Z$")
    assert not session.error
    return session["Z$"]


def everything(folder):
    found = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".json")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


@pytest.mark.parametrize("on_a_card", [False, True])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_any_cartridge_at_address_5(case, on_a_card, tmp_path):
    (tmp_path / "1      NEW   0").touch()
    session = Session("none", tmp_path if on_a_card else None)
    assert session.type(*case["keys"]).splitlines() == case["screen"]


@pytest.mark.parametrize("source", ["drive.zip", "card", "card/Root"])
def test_changes_last_come_out_and_can_be_discarded(tek, card, folder, tmp_path, source):
    before, source = card.read_bytes(), tmp_path / source
    keys = 'FIND @5:2\nPRINT @5:8\nPRINT @5,9:"GAMES"\nFIND @5:1\nPRINT @5:"NEW"\n'
    assert tek("console", "--tape", source, keys=keys).err == ""
    assert card.read_bytes() == before and everything(folder) == CARD
    later = Session(source)
    assert ask(later, 13, "FIND @5:2") == " 8"
    assert ask(later, 13, 'PRINT @5,9:"/games/"', "FIND @5:1") == "NEW"
    assert "file 2" in tek("tape", "list", source).err
    tek("tape", "export", source, tmp_path / "out")
    exported = everything(tmp_path / "out")
    assert exported[SCORES] == b" 8\r"
    assert (b"NEW\r" in exported.values()) == (source.name != "Root")
    assert "Root" in tek("tape", "discard", source).out
    assert ask(Session(source), 13, "FIND @5:2") == " 7"
    assert "no changes" in tek("tape", "discard", source).out


@needs_links
def test_a_folder_has_the_same_changes_however_it_is_reached(folder, tmp_path):
    (tmp_path / "link").symlink_to(folder / "Games")
    Session(tmp_path / "link").type("FIND @5:1", "PRINT @5:1")
    assert ask(Session(folder), 13, 'PRINT @5,9:"Games"', "FIND @5:1") == " 1"
    shutil.copytree(folder, tmp_path / "other")
    assert ask(Session(tmp_path / "other" / "Games"), 13, "FIND @5:1") == "OLD"


def test_one_folder_is_exported_or_discarded_alone_and_all_make_a_card(tek, card, tmp_path):
    Session(card).type("KILL @5:2", 'PRINT @5,9:"Games"', "KILL @5:1")
    tek("tape", "export", card / "Root", tmp_path / "root")
    assert not (tmp_path / "root" / "Games").exists()
    tek("tape", "discard", card / "Games")
    tek("tape", "export", card, tmp_path / "all", "--all")
    assert mount(tmp_path / "all").files[2].kind == "NEW"
    assert mount(tmp_path / "all" / "Games").files[1].data == b"OLD\r"
    assert tek("tape", "discard", FIXTURES / "tapes" / "format-1.tape").code == 1


def test_nothing_is_exported_into_the_card(tek, folder):
    assert tek("tape", "export", folder, folder / "out").code == 1
    assert not (folder / "out").exists()


def test_a_file_that_was_not_written_follows_the_users_folder(folder):
    Session(folder).type("FIND @5:2", "PRINT @5:8")
    (folder / "Root" / MENU).write_text('10 PRINT "EDITED"\r')
    assert Session(folder).run(1) == "EDITED\n"


def test_two_writers_of_one_file_both_keep_their_work(card, tmp_path):
    first, second = Session(card), Session(card)
    second.type("FIND @5:2")
    first.type("FIND @5:2", "PRINT @5:1")
    second.type("PRINT @5:2")
    assert error_number(second) == 54
    (aside,) = (tmp_path / "data").rglob("*conflict*")
    assert (mount(card).files[2].data, mount(aside).files[2].data) == (b" 1\r", b" 2\r")


def test_mark_drops_files_up_to_the_last_and_puts_the_size_in_the_name(session, card):
    session.type("FIND @5:2", "MARK @5:1,500")
    assert ask(session, 19, "FIND @5:2").split() == ["2", "NEW", "500"]
    kinds = {number: file.kind for number, file in mount(card).files.items()}
    assert kinds == {1: "ASCII", 2: "NEW", 3: "LAST", 9: "ASCII"}
    session.type("FIND @5:3", "MARK @5:999,1")
    assert max(mount(card).files) == 249


@pytest.mark.parametrize("before", ["", "FIND @5:0", "FIND @5:5", "FIND @5:1\nCLOSE @5:"])
def test_mark_needs_an_open_file(session, card, before):
    files = mount(card).files
    assert ask(session, 30, before, "MARK @5:1,500") == "4" and mount(card).files == files


@pytest.mark.parametrize(
    ("lines", "error"),
    [
        ("FIND @5:1", "0"),
        ("FIND @5:5", "2"),
        ("FIND @5:-1", "2"),
        ("KILL @5:5", "2"),
        ("FIND @5:3\nINPUT @5:A$", "2"),
        ('PRINT @5,9:"Nowhere"', "3"),
        ('FIND @5:1\nPRINT @5,19:"junk"', "4"),
        ("FIND @5:2\nOLD @5:", "6"),
        ('FIND @5:1\nCALL "BOLD",5', "6"),
        ('10 REM\nFIND @5:1\nCALL "BSAVE",5', "6"),
    ],
)
def test_the_drive_remembers_its_last_error(session, lines, error):
    assert ask(session, 30, lines) == error


@pytest.mark.parametrize(
    "lines",
    [
        "FIND @5:1\nPRINT @5:1",
        "FIND @5:1\nWRITE @5:1",
        "FIND @5:2\nSAVE @5:",
        "FIND @5:2\nWRITE @5:1",
        "FIND @5:2\nLIST @5:",
        'FIND @5:4\nCALL "BSAVE",5',
        "FIND @5:4\nPRINT @5:1",
        "FIND @5:6\nPRINT @5:1",
        "KILL @5:6",
        "PRINT @5:1",
        "SAVE @5:",
        f'PRINT @5,19:"{SCORES}"',
        f'FIND @5:1\nPRINT @5,19:"{SCORES}"',
    ],
)
def test_a_write_of_the_wrong_sort_is_ignored(session, card, lines):
    files = mount(card).files
    assert "MESSAGE" not in session.type("10 REM", lines)
    assert mount(card).files == files and session.machine.unsaved


def test_an_ignored_write_is_explained_once_a_run(tek, card, tmp_path):
    keys = "10 FIND @5:1\n20 PRINT @5:1\n30 PRINT @5:2\n40 END\nRUN\nRUN\n"
    assert tek("console", "--tape", card, keys=keys).err.count("file 1 is ASCII PROG") == 2


def test_writes_of_the_right_sort_are_taken(session, card):
    session.type("10 REM", "FIND @5:1", "SAVE @5:")
    assert ask(session, 19).startswith(MENU[:-2]) and not session.machine.unsaved
    session.type("FIND @5:4", "WRITE @5:1", "FIND @5:3", 'CALL "BSAVE",5', "KILL @5:9")
    session.type("FIND @5:5", "PRINT @5:1")
    sorts = [f"{file.kind} {file.usage}" for file in mount(card).files.values()]
    assert sorts == "ASCII PROG,ASCII LOG,BINARY PROG,BINARY DATA,ASCII DATA,LAST ,NEW ".split(",")


@pytest.mark.parametrize("find", ["", "FIND @5:3", "FIND @5:5"])
def test_reading_nothing(session, find):
    assert ask(session, 13, find) == "" and ask(session, 10) == ""
    session.type("A=5", "INPUT @5:A")
    assert session["A"] == 5 and not session.error
    session.type("READ @5:A")
    assert error_number(session) == 63
    session.type("OLD @5:")
    assert error_number(session) == 59


def test_types_names_and_folders(session):
    types = [ask(session, 6, f"FIND @5:{number}") for number in range(1, 6)]
    assert types == ["0,0", "2,0", "0,0", "4,2", "0,0"]
    assert [ask(session, 19, f"FIND @5:{n}") for n in (1, 5, 250)] == [MENU, "", ""]
    assert ask(session, 19, "FIND @5:251").split()[1] == "LAST"
    assert ask(session, 9) == ask(session, 9, 'PRINT @5,9:"Nowhere"') == "/Root/"
    assert ask(session, 9, 'PRINT @5,9:"GAMES"') == "/Games/" and ask(session, 0) == "0"
    session.type('PRINT @5,9:"root"', "FIND @5:2", "OLD @5:")
    assert error_number(session) == 59


def test_a_name_shows_what_has_just_been_written(session):
    session.load('10 FIND @5:3\n20 PRINT @5:"AB"\n30 INPUT @5,19:A$')
    session.run()
    assert session["A$"].split() == ["3", "ASCII", "DATA", "3"]


@needs_links
def test_a_neighbour_is_reached_only_by_its_name(folder, tmp_path):
    (folder / "Linked").symlink_to(folder / "Root")
    (folder / "Empty").mkdir()
    session = Session(folder / "Games")
    for name in "..", "../Root/..", "Linked", "Empty", str(folder / "Root"):
        session["N$"] = name
        assert ask(session, 9, "PRINT @5,9:N$") == "/Games/"


def test_renaming_can_make_a_program_of_data_and_move_it(session, card):
    session.type("FIND @5:3", 'PRINT @5:"10 PRINT 5"', 'PRINT @5,19:"7      ASCII   PROG Mine 1"')
    files = mount(card).files
    assert 3 not in files and files[7] == TapeFile("ASCII", "PROG", "Mine", b"10 PRINT 5\r")
    assert Session(card).run(7) == " 5\n"


def test_copy_reads_any_file_in_pieces(session):
    session.type("FIND @5:3", "WBYTE @37,111:65,128,66,13,67", "FIND @5:3")
    assert [ask(session, 10) for _ in range(4)] == ["A\x80", "B", "C", ""]
    session.type("FIND @5:3", "WBYTE @69,106:", "DIM A(6)", "RBYTE A")
    assert session["A"].tolist() == [65, -128, 66, -13, -67, -255]


def test_the_gamepad(session):
    assert ask(session, 31) == "0,0,1,1,1,1"
    session.machine.external_drive.gamepad = Gamepad(-2, 0.5, (False, True, False, False))
    assert ask(session, 31) == "-320,160,1,0,1,1"
    assert session.machine.external_drive.gamepad_reads == 2


def test_a_tape_at_5_keeps_its_own_ways():
    session = Session("none")
    session.type("MARK @5:2,500", "10 REM", "FIND @5:1", "LIST @5:", "FIND @5:2", "SAVE @5:")
    session.type("FIND @5:2", "PRINT @5:1", 'PRINT @5,19:"junk"')
    files = session.machine.external_drive.cartridge.files
    assert [file.data for file in files.values()] == [b"10 REM\r\r", b" 1\r", b""]
    assert files[1].marked == 768 and ask(session, 30) == "0"
    assert ask(session, 19, "FIND @5:4").split()[1] == "LAST"
    session.type("FIND @5:3", "INPUT @5:A$")
    assert error_number(session) == 55
    for find, left in ("FIND @5:2", [1, 2]), ("FIND @5:0", [1]):
        session.type(find, "MARK @5:0,500")
        assert list(session.machine.external_drive.cartridge.files) == left


def test_the_internal_drive_will_not_mark_a_used_tape_with_no_find():
    session = Session(Cartridge("used", {1: TapeFile("ASCII", "DATA", "", b"1\r\xff2\r")}))
    session.type("MARK 1,500")
    assert error_number(session) == 55
    session.type("FIND 1", "A=TYP(0)", "INPUT @33,12:B", "C=TYP(0)")
    assert [session[name] for name in "ABC"] == [2, 1, 1]


@pytest.mark.parametrize(
    ("number", "file", "word"),
    [
        (1, TapeFile("ASCII", "PROG", "", b"1 REM" + b"x" * 67 + b"\r"), None),
        (250, TapeFile("BINARY", "DATA", "SkeetShoot", b"x" * 99), None),
        (1, TapeFile("ASCII", "PROG", "", b"1 REM" + b"x" * 68 + b"\r"), "72"),
        (251, TapeFile(), "250"),
        (1, TapeFile("ASCII", "PROG", "SkeetShoot", b"1 END\r"), "sixth"),
        (1, TapeFile("ASCII", "PROG", "", b"1 END\r", secret=True), "SECRET"),
        (1, TapeFile("ASCII", "DATA", "x" * 30, b"1\r"), "45"),
        (1, TapeFile("ASCII", "DATA", "", b"1\n"), "CR"),
        (1, TapeFile("BINARY", "", "", b"1"), "neither"),
        (2, TapeFile(), "LAST"),
    ],
)
def test_export_warns_of_what_a_real_drive_could_not_serve(tek, tmp_path, number, file, word):
    write_tape(tmp_path / "a.tape", {2: TapeFile("LAST"), number: file})
    done = tek("tape", "export", tmp_path / "a.tape", tmp_path / "TenLetters")
    warnings = [line.partition("Flash Drive: ")[2] for line in done.err.splitlines()]
    assert done.code == 0 and [word in warning for warning in warnings] == [True] * bool(word)
    assert "10 char" in tek("tape", "export", tmp_path / "a.tape", tmp_path / "ElevenChars").err


@pytest.mark.parametrize(
    ("number", "cause"), [(5, "the folder Root has no file 5"), (2, "file 2 is ASCII LOG")]
)
def test_a_read_that_fails_says_what_was_found(session, number, cause):
    session.type(f"FIND @5:{number}", "READ @5:A")
    assert (error_number(session), cause in str(session.error)) == (63, True)


@needs_links
def test_a_folder_mounted_alone_does_not_reach_a_neighbour_that_is_a_link(folder, tmp_path):
    (folder / "Linked").symlink_to(shutil.copytree(folder / "Games", tmp_path / "elsewhere"))
    session = Session(folder / "Root")
    assert ask(session, 9, 'PRINT @5,9:"Linked"') == "/Root/"
    assert ask(session, 9, 'PRINT @5,9:"Games"') == "/Games/"
