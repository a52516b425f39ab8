import pytest

from tek4051.cartridge.listing import listing_lines, parse_listing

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
