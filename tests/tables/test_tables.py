import io
import json
import random

import openpyxl
import pytest

from tek4051.tables import Dialect, Table, TableError, measured_columns, select, whole_table

CLEAN = [[1.5, 1200.0], [2.5, -3.0], [4.0, 0.25]]
TEXT = "age,lead\n1.5,1200\n2.5,-3\n4,0.25\n"


def read(data, *names, **dialect):
    table = Table("t", data.encode() if isinstance(data, str) else data, Dialect(**dialect), names)
    columns = [table.column(name) for name in names] or measured_columns(table)
    return select(table, columns).values.tolist(), " / ".join(table.notes)


def workbook(*sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        TEXT,
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be")),
        TEXT.replace("\n", "\r") + "\x1a",
        TEXT.replace(",", "\t").upper(),
        TEXT.replace(",", "   "),
        "Âge;Lead\r\n1,5;1.200\r\n2,5;-3\r\n4;0,25\r\n".encode("cp1252"),
        "sep=;\nage;lead\n1,5;1 200\n2,5;−3\n4;,25\n",
        '"age","lead"\n"1.5","1,200"\n"2.5","-3"\n"4","2.5E-1"\n',
        "Lead survey, 1982\n\n" + TEXT.replace("\n", "\n\n"),
        "Table 3,,\n,,\nage,lead,\n1.5,1200,\n,,\n2.5,-3,\n4,0.25,\n",
        'name,age,lead\n"Roe, J",1.5,1200\nDoe,2.5,-3\nPoe,4,0.25\nTotal,8,1197.25\n',
        ",age,lead\n0,1.5,1200\n1,2.5,-3\n2,4,0.25\n",
        '"age" "lead"\n"1" 1.5 1200\n"2" 2.5 -3\n"3" 4 0.25\n',
        workbook([["About this file"]], [["Title"], [], ["age", "lead"], *CLEAN]),
    ],
    ids=lambda data: repr(data)[:30],
)
def test_files_as_people_save_them_give_the_clean_result(data):
    assert read(data, "age", "lead")[0] == read(data)[0] == CLEAN


def test_with_no_header_columns_go_by_position():
    values, notes = read(TEXT.partition("\n")[2], "1", "2")
    assert values == CLEAN and "no header" in notes


def test_one_column_with_decimal_commas_is_not_two():
    assert read("x\n1,5\n2,25\n", "x")[0] == [[1.5], [2.25]]


def test_years_over_a_table_of_counts_are_its_header():
    assert read("school,1990,1991\na,1,2\nb,3,4\n")[0] == [[1, 2], [3, 4]]


def test_rows_with_a_gap_in_a_chosen_column_are_left_out_and_counted():
    values, notes = read("x,y,z\n1,NA,0\n2,3,\n,4,0\n5,6,0\n", "x", "y")
    assert values == [[2, 3], [5, 6]]
    assert notes == "left out 2 rows of 4 with missing values (rows 2, 4)"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("x,y\n1O,2\n3,4\n5,6\n", "row 2, column x: '1O' is not a number"),
        ("x,y\n1,2\n3,4\ninf,6\n", "row 4, column x: 'inf' is not a number"),
        ("x,y\n1,2\n1e999,6\n", "row 3, column x: '1e999' is too large"),
        ("x,y\n1,2\nx,y\n3,4\n", "row 3, column x"),
        ("x;y\n1.234;2\n2.500;3\n", "row 2, column x: '1.234' may be thousands or decimals"),
        ("x;y\n1,5;2\n2.5;3\n", "row 3, column x: '2.5' does not use the decimal mark"),
        ("x,y\n1,5,2\n3,4\n6,7\n", "row 2 has 3 cells, not 2"),
        ('x,y\n1,2\n"3,4\n5,6\n', "row 3: a quotation mark is not closed"),
        ("x,x\n1,2\n", "2 columns are headed 'x'"),
        ("a,b\n1,2\n", "no column 'x'; the columns are: a, b"),
        ("x,y\n", "no rows of data"),
        ("", "empty"),
        (b"PK\x03\x04junk", "not a readable xlsx"),
    ],
)
def test_what_cannot_be_read_is_named(data, message):
    with pytest.raises(TableError, match=message):
        read(data, "x")


def test_an_option_settles_a_doubt():
    data = "x;y\n1.234;2\n2.500;3\n"
    assert read(data, "x", decimal=".")[0] == [[1.234], [2.5]]
    assert read(data, "x", decimal=",")[0] == [[1234], [2500]]
    assert read("č,y\n1,2\n".encode("cp1250"), "č", encoding="cp1250")[0] == [[1]]


def test_words_are_coded_as_written_and_a_stray_one_is_named():
    table = Table("t", ("y,soil\n" + "1,Loam\n2,clay\n3,loam \n4,CLAY\n" * 3 + "5,laom\n").encode())
    selection = whole_table(table)
    assert selection.words == {1: ["Loam", "clay", "loam", "CLAY", "laom"]}
    assert selection.values[:4, 1].tolist() == [1, 2, 3, 4]
    assert "row 14, column soil: 'laom'" in " ".join(table.notes)


def test_a_table_can_come_on_standard_input_at_full_precision(tek):
    for name in [], ["-"]:
        done = tek(
            "stats", "ranks", *name, "--x", "v", "--json", keys="v\n0.10000000000000002\n0.1\n"
        )
        assert json.loads(done.out)["sorted"] == [0.1, 0.10000000000000002]


def test_mangled_tables_are_read_or_refused():
    choose, refused = random.Random(1), 0
    samples = [TEXT.encode(), b'T\nk;a;b\n"u";1,5;2\nv;;4\nw;5;6\n', workbook([["a", "b"], *CLEAN])]
    for index in range(1200):
        data = bytearray(samples[2 if index % 20 == 0 else index % 2])
        for _ in range(choose.randint(1, 5)):
            at = choose.randrange(len(data) + 1)
            data[at : at + choose.choice([0, 1, 1, 9])] = choose.choice(
                b'",;\t\n\r .e-1a\0\xff#='
            ).to_bytes()
        try:
            table = Table(
                "t", bytes(data), Dialect(header=choose.choice([None, None, True, False]))
            )
            select(table, measured_columns(table))
            whole_table(table).tape_text().encode("ascii")
        except TableError:
            refused += 1
    assert 120 < refused < 1160
