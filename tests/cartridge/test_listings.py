import io
import re
import zipfile

import pytest

from support import DATA, FIXTURES, ROOT
from tek4051.cartridge.listing import listing_lines, parse_listing
from tek4051.host.file_kinds import share_of_basic

CLEAN = '10 PRINT "A\nB\x07"\r20 END'


def program(data):
    lines, rejections = parse_listing(listing_lines(data))
    assert not rejections
    return lines


@pytest.mark.parametrize(
    "data",
    [
        b'10 PRINT "A\nB\x07"\r\n20 END\r\n',
        b'\r10 PRINT "A\nB\x07"\r\r20 END\r\r',
        b'10 PRINT "AJ\x08_BG\x08_"\n20 END\n',
        b'10 PRINT "A~J~B~G~"\n\n20 END\n\x1a',
        b'20 END\n10\tPRINT "A~J~B~G~"',
        b'5 REM\r\n10 PRINT "A\nB\x07"\n20 END\r\n5\r\n',
        "\ufeff10 PRINT “A~J~B~G~”\r\n20\xa0END".encode(),
        "10 PRINT “A~J~B~G~”\r\n20 END".encode("cp1252"),
        *(CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    ],
)
def test_every_spelling_is_the_same_program(data):
    assert program(data) == program(CLEAN)


def test_accents_and_inner_curly_quotes_become_what_the_tube_has():
    assert program('10 PRINT "Größe “é” – 5µ"'.encode()) == program('10 PRINT "Grosse ""e"" - 5u"')


def test_check_names_file_line_and_column(tek, tmp_path):
    (tmp_path / "good.bas").write_text("10 END\n")
    (bad := tmp_path / "bad.bas").write_text('10 END\n\n30 PRINT "A\n40 A=1:B=2\nHELLO\n')
    done = tek("check", tmp_path / "good.bas", bad)
    assert done.code == 1
    assert [line.split(": ")[0] for line in done.out.splitlines()] == [
        f"{bad}:{at}" for at in ("3:10", "4:7", "5:2")
    ]
    assert tek("check", tmp_path / "good.bas") == (0, "", "")


def zipped_listing():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("Root/1 ASCII PROG", "10 END\n" * 50)
    return buffer.getvalue()


OTHER_FILES = {
    "card.zip": (zipped_listing(), "a zip file.*--tape"),
    "mine": ((FIXTURES / "tapes" / "format-1.tape").read_bytes(), "a cartridge.*--tape"),
    "plot.bas": (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "a picture"),
    "mine.csv": ((DATA / "lice.csv").read_bytes(), "not a BASIC listing"),
    "rows.txt": (b"".join(b"%d Anna 3\n" % row for row in range(1, 9)), "not a BASIC listing"),
    "noise": (bytes(range(256)) * 9, "not a BASIC listing"),
}


@pytest.mark.parametrize("name", OTHER_FILES)
def test_a_file_that_is_no_listing_is_refused_in_one_line(tek, tmp_path, name):
    data, cause = OTHER_FILES[name]
    (tmp_path / name).write_bytes(data)
    for command in "check", "run":
        done = tek(command, tmp_path / name)
        assert done.code == 1 and re.fullmatch(f".*{name}:1:1: .*{cause}.*\n", done.out + done.err)


@pytest.mark.parametrize(
    ("name", "line", "count"),
    [("a.txt", "PRINT A:GOTO 5", 40), ("a.txt", "PRNT 1", 2), ("a.bas", "PRNT 1", 40)],
)
def test_a_listing_of_bad_lines_is_still_reported_line_by_line(tek, tmp_path, name, line, count):
    (tmp_path / name).write_text("".join(f"{n + 1} {line}\n" for n in range(count)))
    assert len(tek("check", tmp_path / name).out.splitlines()) == count


def test_every_statement_of_the_grammar_is_recognised_without_the_parser():
    grammar = "".join(path.read_text() for path in ROOT.glob("emulator/*/language/*.lark"))
    starts = re.findall(r"^(?:%extend )?\?statement:.*?(?=^[^ \n]|\Z)", grammar, re.S | re.M)
    words = set(re.findall(r"(?:^ +\||statement:) ([A-Z_]+)", "".join(starts), re.M))
    assert len(words) > 70
    assert [word for word in words if not share_of_basic([f"10 {word.replace('_', ' ')}"])] == []


def test_check_expands_a_pattern_that_the_shell_left_alone(tek, tmp_path):
    (folder := tmp_path / "[old]").mkdir()
    for name in "a.bas", "b.bas", "c.txt":
        (folder / name).write_text("10 PRINT (\n")
    named = [line.rsplit(":", 3)[0] for line in tek("check", folder / "*.bas").out.splitlines()]
    assert named == [str(folder / "a.bas"), str(folder / "b.bas")]
    assert tek("check", folder / "*.x") == (1, "", f"tek4051: {folder / '*.x'}: no file matches\n")
