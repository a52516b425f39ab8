import json
import zipfile

import pytest

from support import DATA, FIXTURES
from tek4051 import Session
from tek4051.cartridge.mounting import mount

VERSION_1 = FIXTURES / "tapes" / "format-1.tape"


def test_a_format_1_cartridge_opens_whole():
    session = Session(VERSION_1)
    assert session.run(1) == "HELLO\n"
    assert session.run(4) == "HIDDEN\n" and "SECRET" in session.type("LIST")
    session.type("FIND 2", "INPUT @33:A,A$", "FIND 3", "READ @33:B,B$")
    assert [session[name] for name in ("A", "A$", "B", "B$")] == [1.5, "TEXT", -2.25, "BYTES"]
    cartridge = mount(VERSION_1)
    assert [file.marked for file in cartridge.files.values()] == [1024] * 5 + [0]
    assert cartridge.protected and cartridge.files[6].kind == "LAST"


@pytest.mark.parametrize("source", [VERSION_1, "multivariate"])
def test_export_then_import_loses_nothing(tek, tmp_path, source):
    assert tek("tape", "export", source, tmp_path / "out").code == 0
    assert tek("tape", "import", tmp_path / "out", tmp_path / "back.tape").code == 0
    original, back = mount(source), mount(tmp_path / "back.tape")
    original.reload()
    assert (back.files, back.protected) == (original.files, original.protected)


def test_members_are_named_as_on_a_flash_drive():
    assert "1      ASCII   PROG                  18" in zipfile.ZipFile(VERSION_1).namelist()


def test_put_list_and_get(tek, tmp_path):
    tape, listing = tmp_path / "a.tape", tmp_path / "hello.bas"
    listing.write_bytes(b'10 PRINT "A\nB"\r\n')
    tek("tape", "new", tape)
    tek("tape", "put", tape, listing)
    tek("tape", "put", tape, DATA / "lead-age.csv")
    listed = [line.split()[:4] for line in tek("tape", "list", tape).out.splitlines()]
    assert listed == [
        ["1", "ASCII", "PROG", "hello"],
        ["2", "ASCII", "DATA", "lead-age"],
        ["3", "LAST", "0"],
    ]
    assert tek("tape", "get", tape, 1).out == '10 PRINT "AJ\b_B"\n'
    assert tek("run", "--tape", tape).out == "A\nB\n"


def test_nothing_is_overwritten_unasked(tek, tmp_path):
    tape = tmp_path / "a.tape"
    tek("tape", "put", tape, DATA / "lice.csv")
    before = tape.read_bytes()
    (tmp_path / "bad.bas").write_text("10 PRINT (\n")
    for arguments in (
        ["new", tape],
        ["put", tape, DATA / "ranks.csv", "--file", 1],
        ["put", tape, tmp_path / "bad.bas"],
        ["import", "ges7", tape],
        ["export", tape, tmp_path],
    ):
        assert tek("tape", *arguments).code == 1
    assert tape.read_bytes() == before


def test_a_table_put_on_the_data_tape_is_ready_for_a_program(tek):
    tek("tape", "put", "data", DATA / "made-up.csv")
    done = tek("run", "--file", 11, keys="\n\n\n\n\n2\n1\n1\n2\nq\nn\nn\n1\n")
    assert "Slope b = -0.413058128615" in done.out


def test_numbered_captures_import_and_split_strings_are_rejoined(tek, tmp_path):
    (folder := tmp_path / "captures").mkdir()
    (folder / "1-Menu.uni").write_bytes(b'10 PRINT "A\rB"\r20 FIND 12\r30 OLD\r')
    (folder / "4050 tape file 12.txt").write_bytes(b'10 PRINT "G\b_"\n20 DASH 1\n30 END\n')
    (folder / "notes.txt").write_text("hello")
    done = tek("tape", "import", folder, tmp_path / "a.tape")
    assert all(word in done.err for word in ("notes.txt", "rejoined", "file 12:2:5"))
    files = mount(tmp_path / "a.tape").files
    assert files[1].data.startswith(b'10 PRINT "A\nB"\r') and b'"\a"' in files[12].data


@pytest.fixture
def flash_zip(tmp_path):
    with zipfile.ZipFile(tmp_path / "drive.zip", "w") as archive:
        archive.writestr(
            "Root/1      ASCII   PROG Menu  99", '1 PRINT @5,9:"games"\r2 FIND @5:7\r3 OLD @5:\r'
        )
        archive.writestr(
            "Games/7 ASCII PROG Wumpus 3", "1 FIND @5:7\r\n2 INPUT @5,19:A$\r\n3 PRINT A$\r\n"
        )
    return tmp_path / "drive.zip"


def test_a_flash_drive_mounts_on_both_drives_and_changes_folder(tek, flash_zip):
    assert "Wumpus" in tek("run", "--tape", flash_zip).out
    assert "Wumpus" in tek("tape", "list", flash_zip / "Games").out


def test_a_flash_drive_is_never_changed_and_has_no_way_out(tek, flash_zip):
    before = flash_zip.read_bytes()
    done = tek("console", "--data-tape", flash_zip, keys='KILL @5:1\nPRINT @5,9:".."\n')
    assert "no folder '..'" in done.err and flash_zip.read_bytes() == before


def test_the_manifest_is_versioned():
    assert json.loads(zipfile.ZipFile(VERSION_1).read("cartridge.json"))["format"] == 1
