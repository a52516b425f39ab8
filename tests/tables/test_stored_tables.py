"""The form of a table on tape. The two cartridges hold the same three tables, in each version."""

import shutil

import pytest

from support import FIXTURES
from tek4051 import Session
from tek4051.tables import TableError, table_for_tape

GAPS = """name,dose,soil,crop,note
Ann,1,loam,12.5,3
Bob,2,clay,14,NA
Cyd,3,,15.5,1
Dee,4,clay,19,2
Eve,5,loam,18.5,7
Flo,6,loam,22,4
"""


def records(tmp_path, text):
    (tmp_path / "t.csv").write_text(text)
    data, notes = table_for_tape(tmp_path / "t.csv")
    return data.decode().split("\r"), notes


def test_a_plain_table_keeps_the_first_form(tmp_path):
    found, notes = records(tmp_path, "x,y\n1,2.5\n3,4\n")
    assert found == ["TABLE 2 2", "x|y|", "|", "1.0 2.5", "3.0 4.0", ""]
    assert notes[-1] == "2 rows of 2 columns: x, y"


def test_gaps_words_and_labels(tmp_path):
    found, notes = records(tmp_path, GAPS)
    assert found[:2] == ["TABLE 6 4 2", "dose|soil|crop|note|"]
    assert found[2].startswith("|soil=1=loam|soil=2=clay|dose=0=CLASS|=1=Ann|=2=Bob|")
    assert found[4:6] == ["2.0 2.0 14.0 1e+301", "3.0 1e+301 15.5 1.0"]
    assert "left out column name" in notes[0] and "2 missing" in notes[0]


def test_row_numbers_and_totals_keep_their_places_and_are_marked(tmp_path):
    text = '"","a","b","none","Total",,\n"1",20,9,,29,,hello\n"2",11,18,,29\n"Sum",31,27,,58\n'
    found, _ = records(tmp_path, text)
    assert found[:3] == [
        "TABLE 2 4",
        "column 1|a|b|Total|",
        "|column 1=0=LABEL|Total=0=TOTAL|",
    ]


def test_a_column_of_mixed_codes_is_left_out_but_a_slip_is_refused(tmp_path):
    text = "x,y,station\n1,2,117\n2,5,c168\n4,4,1083\n7,1,c203\n8,3,95\n"
    found, notes = records(tmp_path, text)
    assert found[1] == "x|y|" and "station has words among its numbers ('c168'" in notes[1]
    with pytest.raises(TableError, match="row 3, column station: 'c168' is not a number"):
        records(tmp_path, text.replace("c203", "203"))


def test_a_control_among_many_doses_is_a_level(tmp_path):
    rows = "".join(f"{dose},{n}.5\n" for n, dose in enumerate(["ctrl", *range(1, 15)] * 2))
    assert records(tmp_path, "dose,y\n" + rows)[0][2].startswith("|dose=1=ctrl|dose=2=1|")


def test_a_doubt_reaches_whoever_stores_the_table(tmp_path):
    notes = records(tmp_path, "g,y\nAa,1\naa,2\nAa,4\naa,9\n")[1]
    assert notes[1].startswith("warning: column g: 'Aa' and 'aa'")


@pytest.mark.parametrize(("version", "rows"), [(1, 4), (2, 6)])
def test_each_version_opens(tmp_path, version, rows):
    tape = shutil.copy(FIXTURES / "tables" / f"tables-{version}.tape", tmp_path)
    with Session("ges7", tape, timeout=60) as session:
        session.run(3)
        session.type("n", "", "", "2", "2", "1", "3", "n", "n")
        assert session["X"][[0, -1]].tolist() == [[1, 12.5], [6, 22]]
        assert len(session["X"]) == rows
        assert session["R"] == pytest.approx(0.8 if version == 1 else 33 / 35)


@pytest.mark.parametrize(
    "text",
    [
        "x,sample,y\n1.5,22b,4\n2.5,23,9\n0.5,24,2\n",
        "x,men,women,y\n1.5,17a,14a,4\n2.5,12a,11b,9\n0.5,19a,15a,2\n",
    ],
)
def test_codes_and_footnote_letters_do_not_keep_a_table_off_the_tape(tmp_path, text):
    (path := tmp_path / "t.csv").write_text(text)
    names = table_for_tape(path)[0].split(b"\r")[1].split(b"|")
    assert {b"x", b"y"} <= set(names) and not {b"sample", b"women"} & set(names)
