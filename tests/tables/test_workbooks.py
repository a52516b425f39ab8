import gzip
import io
import re
import sys
import zipfile
from datetime import datetime

import openpyxl
import pytest

from support import DATA, FIXTURES
from tek4051.tables import Dialect, Table, TableError, formats, grid, select, whole_table
from tek4051.tables import table as table_module
from tek4051.tables.formats import markup
from tek4051.tables.formats import workbook as workbook_module

ROWS = [["x", "y"], [2, 7.1], [3, 4.2], [5, 8.3]]
SHEET = "xl/worksheets/sheet1.xml"


def book(change=None, **sheets):
    made, stream = openpyxl.Workbook(), io.BytesIO()
    made.remove(made.active)
    for title, rows in (sheets or {"Data": ROWS}).items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(made)
    made.save(stream)
    return stream.getvalue()


def edited(data, part, pattern, replacement):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream, "w", 8) as new:
        for name in old.namelist():
            content = old.read(name)
            if name == part:
                text, count = re.subn(pattern, replacement, content.decode())
                assert count
                content = text.encode()
            new.writestr(name, content)
    return stream.getvalue()


def with_value(data, value):
    return edited(data, SHEET, r"</f><v ?/>|</f><v></v>", f"</f><v>{value}</v>")


def read(data, *names, **dialect):
    names = names or ("x", "y")
    table = Table("t", data, Dialect(**dialect), names)
    return select(table, [table.column(name) for name in names]).values.tolist(), table


def test_a_formula_gives_its_stored_value():
    data = with_value(book(Data=[*ROWS, [6, "=B2+1"]]), 8.1)
    assert read(data)[0] == [*ROWS[1:], [6, 8.1]]


@pytest.mark.parametrize("placeholder", [None, 0])
def test_a_formula_that_was_never_calculated_is_named(placeholder):
    data = book(Data=[["x", "y", "z"], [1, "=A2*2", 5], [2, "=A3*2", 4], [3, "=A4*2", 9]])
    data = data if placeholder is None else with_value(data, placeholder)
    with pytest.raises(TableError, match="row 2, column y: this formula was never calculated"):
        read(data)
    assert read(data, "x", "z")[0] == [[1, 5], [2, 4], [3, 9]]


def test_a_row_of_formulas_over_the_column_is_a_summary_whatever_it_is_called():
    rows = [["who", "x", "y"], ["Ann", 2, 7.1], ["Bob", 3, 4.2], ["Cyd", 5, 8.3]]
    data = book(Data=[*rows, ["Top", "=MAX(B2:B4)", "=MAX(C2:C4)"]])
    for stored in data, with_value(data, 5):
        values, table = read(stored)
        assert values == ROWS[1:] and "row 5" in table.reading()
    running = with_value(book(Data=[["x", "y"], [1, 1], [2, 3], [4, "=SUM(A2:A3)"]]), 9)
    assert len(read(running)[0]) == 3


def test_a_formula_that_fills_a_gap_in_a_case_removes_nothing():
    data = with_value(book(Data=[*ROWS, [6, "=AVERAGE(B2:B4)"], [8, 6.4]]), 6.5)
    assert read(data)[0] == [*ROWS[1:], [6, 6.5], [8, 6.4]]


def test_the_row_of_totals_of_an_excel_table_is_a_summary():
    data = with_value(book(Data=[*ROWS, ["=SUBTOTAL(104,T[x])", "=SUBTOTAL(104,T[y])"]]), 5)
    assert read(data)[0] == ROWS[1:]


RESPELLINGS = {
    "a namespace prefix": [(r"<(/?)(?=\w)", r"<\1x:"), ("xmlns=", "xmlns:x=")],
    "single quotes and spaces": [(r'="([^"]*)"', r" = '\1'")],
    "no addresses": [(r' r="([A-C]?[^5]|5)"', "")],
    "true for 1": [('hidden="1"', 'hidden="true"')],
}


@pytest.mark.parametrize("name", RESPELLINGS)
def test_markup_is_found_however_the_xml_is_written(name):
    def change(made):
        made["Data"].row_dimensions[3].hidden = True
        made["Data"].merge_cells("A4:A5")

    rows = [["g", "x", "y"], ["a", 2, 7], ["b", 3, 4], ["c", 5, 8], [None, 6, 1]]
    data = book(change, Data=[*rows, ["Top", "=MAX(B2:B5)", "=MAX(C2:C5)"]])
    for pattern, replacement in RESPELLINGS[name]:
        data = edited(data, SHEET, pattern, replacement)
    table = Table("t", data, Dialect(visible_only=True))
    assert select(table, [0, 1], [0]).values.tolist() == [[1, 2], [2, 5], [2, 6]]


def test_a_style_that_does_not_exist_spoils_nothing():
    assert read(edited(book(), SHEET, '<c r="A2"', '<c s="99" r="A2"'))[0] == ROWS[1:]


@pytest.mark.parametrize("function", ["cell_text", "xlsx_markup", "_summing_rows"])
def test_a_fault_of_ours_is_not_blamed_on_the_file(monkeypatch, function):
    monkeypatch.setattr(workbook_module, function, lambda *arguments: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        read(book())


def test_a_fault_of_ours_is_not_blamed_on_a_text_file(monkeypatch):
    monkeypatch.setattr(formats.delimited.TextSheet, "_check_quotes", lambda *_: len(5))
    with pytest.raises(TypeError):
        Table("t", b'x,y\n"a\nb",2\n')


def test_a_strict_workbook_is_refused_by_name():
    usual, strict = "schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/doc"
    with pytest.raises(TableError, match="Strict Open XML"):
        read(edited(book(), "xl/workbook.xml", usual, strict))


def test_only_xls_and_ods_need_calamine(monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    assert read(book())[0] == ROWS[1:]
    with pytest.raises(TableError, match="needs python-calamine.*save the workbook as xlsx or CSV"):
        read((DATA / "sheet.ods").read_bytes())


def test_dates_and_truth_values_are_numbers_where_numbers_are_needed():
    rows = [[datetime(2024, 2, 28), True], [datetime(2024, 3, 1, 12), False]]
    assert read(book(Data=[["x", "y"], *rows]))[0] == [[0, 1], [2.5, 0]]


def test_a_wrong_stated_size_loses_no_rows():
    data = edited(book(), SHEET, r'<dimension ref="[^"]*"', '<dimension ref="A1:A2"')
    assert read(data)[0] == ROWS[1:]


def test_a_hidden_sheet_is_read_only_when_named():
    def hide(made):
        made["Old"].sheet_state, made.active = "hidden", 1

    data = book(hide, Old=[["x", "y"], [1, 1], [2, 9]], New=ROWS)
    values, table = read(data)
    assert (values, table.warnings) == (ROWS[1:], [])
    assert read(data, sheet="old")[0] == read(data, sheet="1")[0] == [[1, 1], [2, 9]]
    with pytest.raises(TableError, match="no sheet 'Next'; the sheets are: Old, New"):
        read(data, sheet="Next")


def test_the_sheet_with_the_columns_is_chosen_and_a_rival_is_named():
    other = [["u", "v"], [1, 5], [2, 6]]
    values, table = read(book(Other=other, Data=ROWS))
    assert (values, table.warnings) == (ROWS[1:], [])
    assert "on the sheet 'Data'" in table.reading()
    assert read(book(May=ROWS, June=ROWS[:3]))[1].warnings == [
        "the sheet 'May' is read, not 'June'; --sheet picks another"
    ]


@pytest.mark.parametrize(
    "first", [{"Notes": [["u", "v"], [1, 5], [2, 6]]}, {"S": [["version", 2], ["year", 2023]]}]
)
def test_front_matter_is_passed_over_when_no_column_is_named(first):
    table = Table("t", book(**first, Data=ROWS))
    assert (whole_table(table).values.tolist(), table.warnings) == (ROWS[1:], [])


def test_hidden_rows_are_used_with_a_warning_or_left_out_on_request():
    def hide(made):
        made["Data"].row_dimensions[3].hidden = True

    ods = (DATA / "sheet.ods").read_bytes()
    third = r"(</table:table-row>.*?</table:table-row><table:table-row)(>.*)"
    for data in book(hide), edited(ods, "content.xml", third, r'\1 table:visibility="filter"\2'):
        values, table = read(data)
        assert values[:3] == ROWS[1:]
        assert re.search("hides or filters out row 3.*--visible-only", table.warnings[0])
        values, table = read(data, visible_only=True)
        assert (values[:2], table.warnings) == ([ROWS[1], ROWS[3]], [])
        assert "left out row 3 (hidden)" in table.reading()


def test_a_hidden_column_in_a_whole_table_is_named(tek, tmp_path):
    def hide(made):
        made["Data"].column_dimensions["B"].hidden = True

    (tmp_path / "t.xlsx").write_bytes(book(hide, Data=[["a", "b", "c"], [9, 8, 30], [7, 40, 11]]))
    assert "hides column b" in tek("stats", "contingency", tmp_path / "t.xlsx").err


def test_a_number_as_a_heading_is_spelt_as_it_shows():
    data = book(Data=[["dose", 0.5, 1.25], [1, 7, 9], [2, 8, 3]])
    values, table = read(data, "0.5", "1.250")
    assert (values, table.names) == ([[7, 9], [8, 3]], ["dose", "0.5", "1.25"])


def test_true_numbers_owe_nothing_to_the_decimal_mark_of_text():
    assert read(book(Data=[["x", "y"], [1.234, "1,5"], ["2,25", 1e-7]]))[0] == [
        [1.234, 1.5],
        [2.25, 1e-7],
    ]


def test_percentages_are_said_to_be_fractions():
    def as_percent(made):
        made["Data"]["B2"].number_format = "0.0%"

    assert "y is read as fractions" in read(book(as_percent))[1].reading()
    assert "fractions" not in read(book())[1].reading()


def test_a_merged_label_belongs_to_each_of_its_rows():
    def merge(made):
        made["Data"].merge_cells("A2:A3")
        made["Data"].merge_cells("A4:A5")

    rows = [["plot", "x", "y"], ["north", 2, 7.1], [None, 3, 4.2], ["south", 5, 8.3], [None, 6]]
    for data in book(merge, Data=rows), (FIXTURES / "tables" / "trial.xls").read_bytes():
        whole = whole_table(Table("t", data))
        assert whole.words == {0: ["north", "south"]}
        assert whole.values[:, :2].tolist() == [[1, 2], [1, 3], [2, 5], [2, 6]]


def test_ods_is_read():
    assert read((DATA / "sheet.ods").read_bytes())[0][:3] == ROWS[1:]


def test_an_ods_has_formulas_and_percentages_too():
    data = (DATA / "sheet.ods").read_bytes()
    cell = r'<table:table-cell office:value-type="float" office:value="4.2">.*?</table:table-cell>'
    formula = '<table:table-cell table:formula="of:=[.B2]"/>'
    with pytest.raises(TableError, match="row 3, column y: this formula was never"):
        read(edited(data, "content.xml", cell, formula))
    percent = edited(
        data, "content.xml", '"float" office:value="4.2"', '"percentage" office:value="4.2"'
    )
    assert "y is read as fractions" in read(percent)[1].reading()


def test_a_few_dates_are_levels_and_a_formula_is_none():
    rows = [["x", "y"], *([datetime(2024, 5, 1 + n % 2), n * n] for n in range(8))]
    assert whole_table(Table("t", book(Data=rows))).words == {0: ["2024-05-01", "2024-05-02"]}
    with pytest.raises(TableError, match="row 10, column x: this formula was never"):
        whole_table(Table("t", book(Data=[*rows, ["=A2", 3]])))


def test_an_ods_that_repeats_a_cell_without_end_is_refused():
    data = (DATA / "sheet.ods").read_bytes()
    for what in "row", "cell":
        repeated = f"<table:table-{what} table:number-{what.replace('cell', 'column')}s-repeated="
        bomb = edited(data, "content.xml", rf"<table:table-{what}\b", f'{repeated}"99999999"')
        with pytest.raises(TableError, match="over 50000000 cells or 2000 columns"):
            read(bomb)


def test_what_is_no_workbook_is_named():
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("t.csv", "x,y\n1,2\n")
    compound = b"\xd0\xcf\x11\xe0" + bytes(600)
    for data, message in [
        (stream.getvalue(), "zip archive, not a workbook"),
        (compound, "not a readable xls"),
        (compound + "EncryptedPackage".encode("utf-16-le"), "password"),
    ]:
        with pytest.raises(TableError, match=message):
            read(data)


@pytest.mark.parametrize(
    ("module", "limit", "value", "data", "message"),
    [
        (workbook_module, "LARGEST_TABLE", 1000, book(), "unpacks to more than"),
        (workbook_module, "MOST_CELLS", 11, book(), "has over"),
        (workbook_module, "MOST_COLUMNS", 1, book(), "has over"),
        (markup, "MOST_CELLS", 13, (DATA / "sheet.ods").read_bytes(), "has over"),
        (grid, "MOST_CELLS", 5, b"x,y\n1,2\n3,4\n5,6\n", "has over"),
        (formats, "LARGEST_TABLE", 15, gzip.compress(b"x,y\n1,2\n3,4\n5,6\n"), "larger than"),
    ],
    ids=range(6),
)
def test_a_table_just_over_a_limit_is_refused(monkeypatch, module, limit, value, data, message):
    monkeypatch.setattr(module, limit, value)
    with pytest.raises(TableError, match=message):
        read(data)
    monkeypatch.setattr(module, limit, value + 1 if limit != "LARGEST_TABLE" else 10**6)
    assert read(data)[0]


def test_the_limits_on_bytes_and_columns(tek, tmp_path, monkeypatch):
    with pytest.raises(TableError, match="more than 2000 columns"):
        read(b"1," * 2000 + b"1\n")
    text = "x\n1\n2\n3\n"
    (tmp_path / "t.csv").write_bytes(text.encode())
    for limit, code in (len(text), 0), (len(text) - 1, 1):
        monkeypatch.setattr(table_module, "LARGEST_TABLE", limit)
        for source in tmp_path / "t.csv", "-":
            done = tek("stats", "ranks", source, "--x", "x", keys=text)
            assert (done.code, "larger than the limit" in done.err) == (code, bool(code))


@pytest.mark.parametrize(
    "first",
    [
        [["no", "name", "width"], [1, "x", 8], [2, "y", 8]],
        [[None, "x", "y"], ["mean", 3.3, 6.5], ["sd", 1.5, 2.1]],
        [[None, "x", "y"], ["x", 1, 0.4], ["y", 0.4, 1]],
    ],
)
def test_a_sheet_about_the_cases_is_passed_over_for_the_cases(first):
    values, table = read(book(First=first, Second=ROWS))
    assert (values, table.warnings) == (ROWS[1:], [])


def test_a_row_of_nothing_but_uncalculated_formulas_is_named():
    table = Table("t", book(Data=[*ROWS[:2], ["=A2+1", "=B2+1"], *ROWS[2:]]))
    with pytest.raises(TableError, match="row 3.*never calculated"):
        select(table, [0, 1])


def test_a_workbook_with_every_sheet_hidden_says_how_to_reach_one():
    data = edited(book(), "xl/workbook.xml", 'state="visible"', 'state="hidden"')
    with pytest.raises(TableError, match="every sheet is hidden; --sheet"):
        Table("t", data)
    assert Table("t", data, Dialect(sheet="Data")).names == ["x", "y"]
