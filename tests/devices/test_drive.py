import pytest

from support import error_number
from tek4051 import Session
from tek4051.cartridge import binary
from tek4051.cartridge.base import Cartridge, TapeFile


@pytest.fixture
def session():
    session = Session(Cartridge("blank"))
    session.type("FIND 0", "MARK 3,1000")
    return session


def files(session):
    return session.machine.internal_drive.cartridge.files


def test_mark_makes_new_files_and_a_last_one_and_drops_all_beyond(session):
    session.type("FIND 2", "MARK 1,5000")
    assert session.type("TLIST").split()[1:] == "1 NEW 1024 2 NEW 5120 3 LAST 0".split()


def test_save_old_and_kill(session):
    session.type("10 PRINT 5", "FIND 2", "SAVE", "DELETE ALL", "FIND 2", "OLD")
    assert session.run() == " 5\n"
    session.type("KILL 2", "FIND 2", "OLD")
    assert error_number(session) == 59


def test_typ_follows_the_items_and_on_eof_ends_the_reading(session):
    session.type("FIND 1", 'WRITE 1.5,"AB"', "FIND 2", "PRINT @33:7", "CLOSE")
    session.load(
        "10 ON EOF (0) THEN 100\n20 FIND 1\n30 PRINT TYP(0);\n40 READ @33:A\n45 PRINT TYP(0);\n"
        "50 READ @33:A$\n55 PRINT TYP(0);\n60 READ @33:B\n70 FIND 2\n75 PRINT TYP(0);\n"
        '80 FIND 3\n85 PRINT TYP(0);A;A$\n90 END\n100 PRINT " EOF";\n110 RETURN'
    )
    assert session.run() == " 3 4 1 EOF 2 0 1.5AB\n"


@pytest.mark.parametrize(
    ("lines", "number"),
    [
        (["FIND 9"], 52),
        (["FIND 4", "PRINT @33:1"], 55),
        (["FIND 1", "WRITE 1", "PRINT @33:1"], 55),
        (["FIND 1", "WRITE 1", "FIND 1", "INPUT @33:A"], 55),
        (["FIND 1", "PRINT @33:1", "FIND 1", "INPUT @33:A,B"], 48),
        (["DIM A(200)", "A=1", "FIND 1", "WRITE A"], 48),
        (["CLOSE", "WRITE 1"], 55),
    ],
)
def test_misuse_gives_the_tape_errors(session, lines, number):
    session.type(*lines)
    assert error_number(session) == number


def test_a_program_too_long_for_its_file_leaves_the_old_one(session):
    session.type("10 REM OLD", "FIND 1", "SAVE", f"20 REM {'x' * 2000}", "FIND 1", "SAVE", "CLOSE")
    assert files(session)[1].data == b"10 REM OLD\r\r"


def test_bundled_tapes_cannot_be_written():
    session = Session("ges7")
    for lines in ["FIND 1", "SAVE"], ["KILL 1"], ["MARK 1,100"]:
        session.type(*lines)
        assert error_number(session) == 56


def test_a_secret_program_runs_but_cannot_be_seen(session):
    session.type("10 PRINT 5", "SECRET", "FIND 1", "SAVE", "FIND 1", "OLD")
    assert session.run() == " 5\n"
    for line in "LIST", "SAVE @5:", "20 REM":
        session.type(line)
        assert error_number(session) == 38


def test_old_names_each_bad_line_keeps_the_rest_and_does_not_run():
    text = b'10 PRINT "RAN"\r20 DASH 3\r30 A=(\r40 END\r'
    session = Session(Cartridge("t", {1: TapeFile("ASCII", "PROG", "", text)}))
    assert "RAN" not in session.run(1)
    assert [line.split(": ")[0] for line in str(session.error).split("\n")] == [
        "t file 1:2:5",
        "t file 1:3:7",
    ]
    assert list(session.machine.state.program.lines) == [10, 40]


def test_alternate_delimiters(session):
    session.type("FIND 1", 'PRINT @33:"a b|c"', "FIND 1", "PRINT @37,0:124,255,32", "INPUT %33:A$")
    assert session["A$"] == "ab"


def test_a_header_can_be_read_as_directory_programs_do(session):
    session.type("10 REM", "FIND 1", "SAVE", "PRINT @33,0:0,0,1", "FIND 1", "INPUT @33:A$")
    assert session["A$"].split() == ["1", "ASCII", "PROGRAM", "4"]


@pytest.mark.parametrize(
    ("item", "digits"),
    [
        (1.0, "20080401800000000000"),
        (-1.5, "20088401c00000000000"),
        (0.0, "2008" + "00" * 8),
        ("AB", "4002414200"),
    ],
)
def test_binary_items_are_the_real_machines_bytes(item, digits):
    assert binary.encode(item).hex() == digits
    assert binary.decode(bytes.fromhex(digits), 0) == (item, len(digits) // 2)


@pytest.mark.parametrize("value", [0.1, 1 - 2**-53, 8.988465674311579e307, -1e-307])
def test_binary_numbers_round_to_48_bits(value):
    assert binary.decode(binary.encode(value), 0)[0] == pytest.approx(value, rel=2**-47, abs=0)
