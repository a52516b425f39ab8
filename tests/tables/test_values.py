"""Dates, truth values, units and doubtful numbers, and the kinds of file that hold them."""

import bz2
import gzip
import io
import lzma
import re
import tracemalloc

import pandas as pd
import pytest

from tek4051.tables import (
    Dialect,
    Table,
    TableError,
    is_table_file,
    read_table,
    select,
    whole_table,
)


def table_of(cells, **dialect):
    rows = "".join(f"{cell};{n * n % 7}\n" for n, cell in enumerate(cells.split("|")))
    return Table("t", f"x;y\n{rows}".encode(), Dialect(**dialect), ["x"])


@pytest.mark.parametrize(
    ("cells", "values", "said"),
    [
        ("2024-03-01|2024-02-28|NA", [2, 0], "dates, in days since 2024-02-28"),
        ("2023-05-01T12:00:00Z|2023-05-03T02:00:00+02:00", [0.5, 2], "dates"),
        ("13/02/2024|01/03/2024", [0, 17], r"\(day first\)"),
        ("2/13/24 6:00 PM|3/1/24", [0.75, 17], r"\(month first\)"),
        ("01.02.2024|3.2.2024", [0, 2], "day first"),
        ("05/2023|06/2023", [0, 31], "dates"),
        ("13/02/23|03/04/23", [0, 49], "day first"),
        ("Mon 1st May 2023|Sunday, 14th May 2023", [0, 13], "dates"),
        ("120 mm Hg|95 mm Hg", [120, 95], "unit, mm Hg"),
        ("21 ℃|19 ℃", [21, 19], "unit, ℃"),
        ("1. März 2023|3. Mai 2023", [0, 63], "dates"),
        ("May 1, 2023|Jun 14, 2023", [0, 44], "dates"),
        ("01MAY2023|14JUN2023", [0, 44], "dates"),
        ("2023-01|2023-03", [0, 59], "dates"),
        ("TRUE|false|NA|True", [1, 0, 1], "1 for TRUE and 0 for FALSE"),
        ("WAHR|FALSCH", [1, 0], "1 for WAHR"),
        ("61,5 kg|74kg||0", [61.5, 74, 0], "without its unit, kg"),
        ("21.5 °C|-3 °C", [21.5, -3], "°C"),
        ("1 day|2 days", [1, 2], "unit, day"),
        ("1.234,5|2.125|3,5", [1234.5, 2125, 3.5], ""),
        ("1.200 €|2,50 €", [1200, 2.5], "€"),
    ],
)
def test_what_is_read_as_numbers_is_said(cells, values, said):
    table = table_of(cells)
    assert select(table, [0]).values[:, 0].tolist() == values
    assert re.search(said, table.reading()) and not table.warnings


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ("01/01/2024|03/04/2024", "row 3, column x: '03/04/2024'.*day and month could be swapped"),
        ("13/02/2024|02/13/2024|14/02/2024", "row 3.*not a date like the rest"),
        ("2023-02-27|2023-02-28|2023-02-29", "row 4.*not a date like the rest"),
        ("13/2/55|14/2/75", "century is in doubt"),
        ("23-05-01|23-05-14|23-04-28", "day and year could be swapped"),
        ("5/10|7/10|9/10", "not a number"),
        ("2009-10|2010-11|2011-12", "not a number"),
        ("F|F", "not a number"),
        ("TRUE|maybe|FALSE", "not a number"),
        ("61 kg|74 lb|58 kg", "row 3, column x: '74 lb' is not in kg"),
        ("5 m|6 ms|7 m", "'6 ms' is not in m"),
        ("61 kg|74|58 kg", "row 3.*only some have kg"),
    ],
)
def test_what_cannot_be_read_as_numbers_is_named(cells, message):
    with pytest.raises(TableError, match=message):
        select(table_of(cells), [0])


@pytest.mark.parametrize(("cells", "mark"), [("1,5|2.125|3", ","), ("1.5|2,125|3", ".")])
def test_thousands_among_decimals_get_a_warning_unless_the_mark_is_given(cells, mark):
    for table, count in (table_of(cells), 1), (table_of(cells, decimal=mark), 0):
        assert select(table, [0]).values[:, 0].tolist() == [1.5, 2125, 3]
        assert sum("row 3, column x" in w and "read as 2125" in w for w in table.warnings) == count


@pytest.mark.parametrize(
    ("cells", "count"),
    [("emea|apac|na", 1), ("EMEA|Other|Unknown|NA", 1), ("US|GB|NA", 1), ("red|green|NA", 0)],
)
def test_na_gets_a_warning_only_among_codes_or_regions(cells, count):
    table = table_of(f"{cells}|{cells}")
    assert select(table, [0], [0]).left_out == 2 and len(table.warnings) == count


def test_a_predictor_of_varied_dates_is_days_and_one_of_a_few_is_levels():
    varied, few = "2024-01-01|2024-01-03|2024-01-09", "|".join(["2024-01-01|2024-01-03"] * 3)
    assert select(table_of(varied), [0], predictors=[0]).values[:, 0].tolist() == [0, 2, 8]
    assert select(table_of(few), [0], predictors=[0]).words == {0: ["2024-01-01", "2024-01-03"]}


def test_on_tape_dates_come_after_the_other_columns_and_still_label_the_rows():
    stored = whole_table(table_of("2024-01-01|2024-01-03|2024-01-09")).tape_text().split("\r")
    assert stored[1] == "y|x|" and stored[2].startswith("|x=0=CLASS|=1=2024-01-01|")
    assert stored[3:6] == ["0.0 0.0", "1.0 2.0", "4.0 8.0"]
    table = table_of("01/02/2024|03/04/2024|05/06/2024")
    assert whole_table(table).names == ["y"] and "could be swapped" in table.reading()


def test_a_data_frame_has_dates_and_truth_values_too():
    days = pd.to_datetime(["2023-05-01", None, "2023-05-04"])
    frame = pd.DataFrame({"a": days, "b": days.tz_localize("UTC"), "c": [True, True, False]})
    assert select(Table("t", frame), [0, 1, 2]).values.tolist() == [[0, 0, 1], [3, 3, 0]]


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_compressed_file_is_unpacked(module):
    data = module.compress(b"x,y\n1,2\n3,7\n")
    assert select(Table("t", data), [0, 1]).values.tolist() == [[1, 2], [3, 7]]
    with pytest.raises(TableError, match="cannot be unpacked"):
        Table("t", data[:-9])


def old_stata_file():
    pd.DataFrame({"x": [1.5]}).to_stata(stream := io.BytesIO(), version=114)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.dta", old_stata_file(), "Stata.*export delimited"),
        ("a.SAV", b"$FL2@(#) IBM SPSS STATISTICS\0", "SPSS.*CSV"),
        ("a.sas7bdat", bytes(12) + b"\xc2\xea\x81\x60", "SAS.*PROC EXPORT"),
        ("a.xpt", b"HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "SAS"),
        ("a.rds", gzip.compress(b"X\n\0\0\0\3"), "R file.*write.csv"),
    ],
    ids=range(5),
)
def test_the_file_of_a_statistics_package_is_refused_by_name(tmp_path, name, data, message):
    (path := tmp_path / name).write_bytes(data)
    assert is_table_file(path)
    with pytest.raises(TableError, match=message):
        read_table(path)


def test_which_files_are_tables(tmp_path):
    (tmp_path / "game.sav").write_text("100 PRINT 1\n")
    assert all(map(is_table_file, ["a.CSV", "a.csv.gz", "a.tsv.xz", "a.ods"]))
    assert not any(map(is_table_file, ["a.bas", "a.tar.gz", "no.dta", tmp_path / "game.sav"]))


def test_a_small_file_takes_little_memory(tmp_path):
    (path := tmp_path / "t.csv.gz").write_bytes(gzip.compress(b"x,y\n1,2\n3,7\n"))
    tracemalloc.start()
    try:
        assert read_table(path).row_count == 2
        assert tracemalloc.get_traced_memory()[1] < 5 << 20
    finally:
        tracemalloc.stop()
