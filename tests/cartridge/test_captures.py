"""Files copied off real tapes, and binary programs, through the command line."""

import pytest

from tek4051 import Session
from tek4051.cartridge.base import TapeFile
from tek4051.cartridge.captures import read_captures
from tek4051.cartridge.mounting import mount
from tek4051.cartridge.tape_file import write_tape

END = b"10 END\r"
TLIST = (
    b" 1      ASCII   PROGRAM           4608   \r"
    b"\x13 2      ASCII   TEXT /Notes    / \0 768    \r"
    b" 3      ASCII   PROGRAM   SECRET  1024   \r"
    b" 4      BINARY  DATA              2560   \r"
    b" 5      NEW                       2816   \r"
    b" 6      LAST                      768    \r"
)


@pytest.fixture
def captures(tmp_path):
    def make(files):
        (folder := tmp_path / "captures").mkdir()
        for name, data in files.items():
            (folder / name).write_bytes(data)
        return folder

    return make


@pytest.mark.parametrize(
    "names",
    [
        {"FILE1-Menu.bas": 1, "FILE2-Sort-3.bas": 2, "FILE4-1200_Baud.bas": 4, "TLIST 07": None},
        {"1-Menu": 1, "2-File 9 copier": 2, "'3-File 9 part 2": 3, "PLOT50 dump.txt": None},
        {"062-5964 file 01.txt": 1, "062-5964 file 02.txt": 2, "photo 3.png": None},
        {"Demo-01-MENU.txt": 1, "Demo-02-Part 7.txt": 2, "Demo-10.txt": 10, "Demo-00": None},
        {"1-Menu": 1, "prog2": 2, "old 3 copy": 3, "1-Menu again": None},
    ],
)
def test_files_keep_their_numbers_and_a_last_one_follows(captures, names):
    folder = captures({name: f"10 REM {name}\r".encode() for name in names})
    files = read_captures(folder).files
    found = {file.data[7:-1].decode(): number for number, file in files.items() if file.data}
    assert found == {name: number for name, number in names.items() if number}
    assert files[max(found.values()) + 1].kind == "LAST"


@pytest.mark.parametrize("name", ["TLIST 07", "tape-00-TLIST.txt", "headers.txt"])
def test_a_tlist_gives_the_layout(captures, name):
    files = {"File1-Menu": END, "File2": b"x" * 900, "File3": b"\x1d9r", "dump no 27": END}
    cartridge = read_captures(captures(files | {name: TLIST}))
    assert cartridge.files == {
        1: TapeFile("ASCII", "PROG", "Menu", END, 4608),
        2: TapeFile("ASCII", "TEXT", "Notes", b"x" * 900, 1024),
        3: TapeFile("ASCII", "PROG", "", b"\x1d9r", 1024, secret=True),
        4: TapeFile(marked=2560),
        5: TapeFile(marked=2816),
        6: TapeFile("LAST"),
    }
    assert "NEW: file 4" in cartridge.notes[-1]


def test_a_tlist_in_records_makes_a_tape_that_can_be_written_and_read_back(tek, captures, tmp_path):
    program = (
        b"10 DIM A(250),B(250)\r20 A=-555555\r30 KILL 2\r40 FIND 2\r50 PRINT @33,12:A\r60 FIND 2\r"
        b"70 INPUT @33,12:B\r80 KILL 2\r90 FIND 2\r100 WRITE B\r110 FIND 2\r120 READ @33,15:A\r"
        b"130 PRINT A(250)\r"
    )
    tlist = b" 1      ASCII   PROGRAM  5\r 2      BINARY  DATA   24\r 3      LAST    3\r"
    hexadecimal = b"20080401800000000000" * 3 + b"\rFF202020"
    folder = captures({"1-Test": program, "2-Hex": hexadecimal, "TLIST": tlist})
    tek("tape", "import", folder, tmp_path / "a.tape")
    file = mount(tmp_path / "a.tape").files[2]
    assert (file.kind, file.marked, file.data[:2]) == ("BINARY", 6144, b"\x20\x08")
    assert tek("run", "--tape", tmp_path / "a.tape").out == " -555555\n"


HEADER = b" 18     ASCII   PROG /TEXTED   / \0 20     \r\x13\r"


@pytest.mark.parametrize(
    ("data", "kept"),
    [
        (b"1,2\r\n3\r\n", b"1,2\r3\r"),
        (b"1,2\n3\n", b"1,2\r3\r"),
        ("1,2\r\n".encode("utf-16"), b"1,2\r"),
        (b"1\r\n2\n3\n", b"1\r2\r3\r"),
        (b"\x01\r\n\x02", b"\x01\r\n\x02"),
        (b"\x01\n\x02", b"\x01\n\x02"),
        (b"\x01\r\n\x02\r", b"\x01\r\n\x02\r"),
        (HEADER + b"1\r" + HEADER, b"1\r"),
        (b"\x13" + b" " * 212 + b" \x01\r" + HEADER, b" \x01\r"),
        (b"1234\r", b"1234\r"),
    ],
)
def test_data_gets_the_tapes_line_ends_and_a_picture_keeps_its_bytes(captures, data, kept):
    cartridge = read_captures(captures({"1": data}))
    assert cartridge.files[1].data == kept
    session = Session(cartridge)
    session.type("FIND 1")
    assert session.machine.internal_drive.characters(99).encode() == kept


@pytest.mark.parametrize(
    ("data", "shown", "note"),
    [
        (b'10 PRINT "A\rB"\r20 END\r', "A\nB\n", "rejoined"),
        (b'10 PRINT "A\n\n\tB";"\n"\n20 END\n', "A\n\n\tB\n\n", "rejoined"),
        (b'10 PRINT "A\r\nB"\n20 END\n', "A\nB\n", "rejoined"),
        (b'30 PRINT "\r10 PRINT ""A"""\r', '\n10 PRINT "A"\n', "rejoined"),
        (HEADER + b"10 PRINT 1\r20 END\r", " 1\n", "header (row 1)"),
        (b"10 PRINT 1\r20 END\r" + HEADER, " 1\n", "header (row 3)"),
        (b"10 PRINT 1\0\r20 REM\0\r30 END\r", " 1\n", "control characters (row 1)"),
        (b"\x13\r10 PRINT 1\r\x0020 END\r\xff", " 1\n", "control characters (rows 1, 3, 4)"),
    ],
)
def test_run_check_put_and_import_mend_alike_and_say_so(tek, captures, tmp_path, data, shown, note):
    folder = captures({"1.bas": data})
    for arguments in (
        ["check", folder / "1.bas"],
        ["tape", "import", folder, tmp_path / "a.tape"],
        ["tape", "put", tmp_path / "b.tape", folder / "1.bas"],
        ["run", folder / "1.bas"],
    ):
        done = tek(*arguments)
        assert done.code == 0 and note in done.err and "1.bas" in done.err
    assert done.out == shown
    for tape in "a.tape", "b.tape":
        assert tek("run", "--tape", tmp_path / tape) == (0, shown, "")


@pytest.mark.parametrize(
    "data",
    [
        b'10 PRINT "A\r20 PRINT B"\r',
        b'10 PRINT "\r20 PRINT "\r',
        b'10 PRINT "A\r20 GO TO 10\rB"\r',
        HEADER + END + HEADER.replace(b"18", b"19") + END,
    ],
)
def test_mending_swallows_no_line_and_merges_no_programs(tek, captures, data):
    assert tek("check", captures({"1": data}) / "1").code == 1


@pytest.fixture
def binary():
    session = Session("none")
    session.type('10 PRINT "A\aB"', *(f"{n} REM {'x' * 60}" for n in range(20, 90, 10)))
    session.type("FIND @5:1", 'CALL "BSAVE",5')
    return session.machine.external_drive.cartridge.files[1].data


def test_a_binary_program_is_taken_wherever_a_listing_is(tek, captures, tmp_path, binary):
    folder = captures({"FILE1.bin": binary})
    assert tek("check", folder / "FILE1.bin") == (0, "", "")
    assert tek("run", folder / "FILE1.bin").out == "A\aB\n"
    tek("tape", "import", folder, tmp_path / "a.tape")
    tek("tape", "put", tmp_path / "b.tape", folder / "FILE1.bin", "--as", "binary")
    for tape in tmp_path / "a.tape", tmp_path / "b.tape":
        assert tek("run", "--tape", tape, "--file", 1) == (0, "A\aB\n", "")
        assert tek("tape", "get", tape, 1).out.startswith('10 PRINT "AG\b_B"\n20 REM x')
        tek("tape", "get", tape, 1, tmp_path / "raw", "--raw", "--replace")
        assert (tmp_path / "raw").read_bytes() == binary


def test_a_damaged_one_is_refused_by_name(tek, captures, tmp_path, binary):
    damaged = captures({"FILE1.bin": binary[:256]}) / "FILE1.bin"
    (named := tmp_path / "1      BINARY  PROG 9").write_bytes(binary[9:])
    write_tape(tape := tmp_path / "a.tape", {1: TapeFile("BINARY", "PROG", "", binary[:256])})
    for arguments, name, code in (
        (["check", damaged], "FILE1.bin", 1),
        (["check", named], named.name, 1),
        (["run", damaged], "FILE1.bin", 1),
        (["run", "--tape", tape], "a.tape file 1", 1),
        (["tape", "get", tape, 1], "a.tape file 1", 1),
        (["tape", "put", tape, damaged], "FILE1.bin", 1),
        (["tape", "import", damaged.parent, tmp_path / "b.tape"], "file 1", 0),
    ):
        done = tek(*arguments)
        assert done.code == code and name in done.out + done.err
        assert "damaged" in (done.out + done.err).replace(str(tmp_path), "")


def test_check_put_and_import_take_a_model(tek, captures, tmp_path):
    folder = captures({"1.bas": b"10 CHARSIZE 2\r20 DASH 1\r"})
    assert tek("check", folder / "1.bas").code == 1
    assert tek("check", folder / "1.bas", "--model", "4054").code == 0
    assert tek("tape", "put", tmp_path / "a.tape", folder / "1.bas").code == 1
    assert tek("tape", "put", tmp_path / "a.tape", folder / "1.bas", "--model", "4054").code == 0
    assert tek("tape", "import", folder, tmp_path / "b.tape", "--model", "4054").err == ""
    assert mount(tmp_path / "b.tape").files[1].usage == "PROG"


@pytest.mark.parametrize(("prose", "last"), [(4, 9), (5, 2)])
def test_a_tlist_may_have_a_title_but_a_dump_is_not_one(captures, prose, last):
    text = b"words\r" * (prose - 1) + b" 9      LAST      768\r"
    assert max(read_captures(captures({"1": END, "notes": text})).files) == last


ONE = b"20080401800000000000"


@pytest.mark.parametrize(
    "data", [ONE * 3 + ONE[:8], b" 1      BINARY  DATA /Data one / \0 15   \r\r" + ONE * 3]
)
def test_hexadecimal_data_may_have_its_header_and_stop_inside_a_number(captures, data):
    session = Session(read_captures(captures({"1-Data": data})))
    assert session.type("FIND 1", "READ @33:A,B,C", "PRINT A+B+C;TYP(0)").endswith(" 3 1\n")


def test_import_names_the_captures_that_cannot_serve_as_the_tlist_has_them(captures):
    folder = captures({"1-a": END, "3-b": b"\x1d9r\x14A\x17I", "4-c": b"5B5820", "TLIST": TLIST})
    notes = "\n".join(read_captures(folder).notes)
    assert "'3-b': SECRET, and captured in cipher" in notes
    assert "'4-c': BINARY in the TLIST" in notes
    assert "'1-a'" not in notes


def test_a_capture_under_a_flash_drive_name_is_mended_too(tek, captures, tmp_path):
    folder = captures({"1      ASCII   PROG Menu   9": b'10 PRINT "A\rB"\r20 PRINT 2\r'})
    ran = tek("run", "--tape", folder)
    assert (ran.code, ran.out) == (0, "A\nB\n 2\n")
    assert "file 1: rejoined strings" in ran.err
    imported = tek("tape", "import", folder, tmp_path / "a.tape")
    assert imported.err == "tek4051: file 1: rejoined strings split at control-J (row 1)\n"
    assert mount(tmp_path / "a.tape").files[1].data == b'10 PRINT "A\nB"\r20 PRINT 2\r'
