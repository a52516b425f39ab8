import pytest

from tek4051.tables import (
    Dialect,
    Table,
    TableError,
    cross_table,
    measured_columns,
    select,
    square_matrix,
    whole_table,
)


def table(text, *wanted, **dialect):
    return Table(
        "t", text if isinstance(text, bytes) else text.encode(), Dialect(**dialect), wanted
    )


@pytest.mark.parametrize(
    ("text", "names", "rows"),
    [
        (
            "g,Men,,Women,\n,n,mean,n,mean\na,4,2.5,7,1.5\nb,9,1,3,8\n",
            "|Men n|Men mean|Women n|Women mean",
            2,
        ),
        (",,hand,,Total\n,,left,right,\nsex,f,12,30,42\n,m,21,17,38\n", "||left|right|Total", 2),
        ("am,0,1\nvs,u,v\ncyl,,\n4,3,9\n6,7,1\n", "cyl|u|v", 2),
        (
            "       Rural Male Urban Male\n"
            "50-54        11.7       15.4\n55-59        18.1       24.3\n",
            "|Rural Male|Urban Male",
            2,
        ),
        (
            "name     in use   spare\nAnn Lee  4        17\nBob      12       3\n",
            "name|in use|spare",
            2,
        ),
        ("  gear  3  4\ncyl\n4      14  6\n6       7 15\n", "cyl|3|4", 2),
        ('"x"\n"1" 58\n"2" 61\n', "|x", 2),
        (",0\n0,5.5\n1,7.5\n", "|0", 2),
        ("x,y\nkg,m\n1,2\n3,7\n", "x|y", 2),
        ("Run A,May\nx,y\n1,2\n3,7\n", "x|y", 2),
        ("Survey\nsex,smokes\nm,yes\nf,no\n\nSource: made up\n", "sex|smokes", 2),
        ("ctl,8.3\n10,13.1\n20,14.5\nctl,9.3\n10,14.4\n20,14.8\n10,1\n20,2\n", "|", 8),
        ("x,y,note\n1,2\n3,7\n4,1,late\n", "x|y|note", 3),
    ],
)
def test_the_names_and_where_the_data_begin(text, names, rows):
    found = table(text)
    assert ("|".join(found.names), found.row_count) == (names, rows)


def test_the_user_says_whether_there_is_a_header():
    assert table("5,3\n1,2\n3,7\n", header=True).names == ["5", "3"]
    assert not table("5,3\n1,2\n3,7\n", header=True).notes
    assert len(table("dose,1,2\n10,4,5\n20,7,1\n", header=False).grid) == 3
    assert "--no-header" in table("m,yes\nf,no\nm,no\nf,yes\n").warnings[0]
    with pytest.raises(TableError, match="with no header, they are 1 to 2"):
        table("5,3\n1,2\n").column("x")


def test_another_column_settles_the_decimal_mark():
    for text, first in [
        ('x,y\n"1,200",7.1\n"3,400",4\n', 1200),
        ("x\ty\n1.200\t7,1\n3.400\t4\n", 1200),
    ]:
        assert select(table(text), [0]).values[0, 0] == first


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,1,,\nb,0.2,1,\nc,0.5,0.7,1\n",
        "a,b,c\n1,0.2,0.5\n,1,0.7\n,,1\n",
        ",a,b,c\n7,1,0.2,0.5\n8,0.2,1,0.7\n9,0.5,0.7,1\n",
        "id,a,b,c\n1,1,0.2,0.5\n2,0.2,1,0.7\n3,0.5,0.7,1\n",
    ],
)
def test_a_matrix_or_a_triangle_of_one(text):
    found = table(text, "a", "c")
    matrix = square_matrix(found, [found.column("c"), found.column("a")])
    assert (matrix.names, matrix.values.tolist()) == (["c", "a"], [[1, 0.5], [0.5, 1]])
    assert len(measured_columns(found)) == 3


@pytest.mark.parametrize(
    ("text", "action", "message"),
    [
        ("a,b\n1,.2\n.2,1\n.3,.4\n", lambda t: square_matrix(t, [0]), "3 rows and 2 columns"),
        ("g,a,b\nu,1,.2\nv,.2,1\n", lambda t: square_matrix(t, [0]), "column g: this holds labels"),
        ("a,b\n1,\n,1\n", lambda t: square_matrix(t, [0]), "row 2, column b: the matrix has a gap"),
        (
            "a,b\n1,NA\n2,NA\n",
            lambda t: select(t, [0, 1]),
            "column b: every row has a value missing",
        ),
        ("a,b\nu,v\nw,x\n", measured_columns, "no column of numbers"),
        ("a,b\nu,v\nw,x\n", whole_table, "no column of numbers"),
    ],
)
def test_what_a_table_cannot_give(text, action, message):
    with pytest.raises(TableError, match=message):
        action(table(text))


@pytest.mark.parametrize(
    ("data", "dialect", "message"),
    [
        (b"x\n1\0\n2\n", {}, "not a text table"),
        (b"x\n1\n", {"encoding": "cp0"}, "cannot be read as cp0"),
        (b"x\n1\n", {"rows": [(5, 9)]}, "--rows selects no data"),
        (b"x\n" + b"1" * 200_000, {}, "row 2: field larger"),
    ],
    ids=range(4),
)
def test_what_is_no_table(data, dialect, message):
    with pytest.raises(TableError, match=message):
        table(data, **dialect)


def test_columns_that_hold_nothing_to_store():
    found = table("x,gone,y,,n,mean\n1,NA,2,,3,2.5\n3,NA,7,,,\n4,,1,,,\n")
    assert [found.title(column) for column in measured_columns(found)] == ["x", "gone", "y"]
    assert whole_table(found).names == ["x", "y", "n", "mean"]
    assert "left out column mean (notes beside the table)" in found.reading()


def test_only_a_row_to_each_cell_is_laid_out():
    cells = "a,b,n\nu,p,1\nu,q,5\nv,p,7\n"
    found = cross_table(table(cells))
    assert (found.values.tolist(), found.names, found.labels) == (
        [[1, 5], [7, 0]],
        ["p", "q"],
        ["u", "v"],
    )
    for other in (
        cells + "u,p,2\n",
        cells + ",q,2\n",
        cells.replace(",n", ",z"),
        "a,b,n\nu,1,4\nv,2,9\nw,1,3\n",
    ):
        assert cross_table(table(other)) is None


def test_subtotals_are_found_among_thousands_of_names():
    lines = [f"case{n},{n % 7}\n" for n in range(5100)]
    lines.insert(3000, f"Subtotal,{sum(n % 7 for n in range(3000))}\n")
    found = table("".join(["who,x\n", *lines]))
    assert found.row_count == 5100 and "row 3002" in found.reading()
