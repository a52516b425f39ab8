"""How `stats` names columns, what it says about the file, and what it writes."""

import csv
import json
import os
import subprocess

import numpy as np
import pytest

from support import COMMAND, DATA
from systems import HAS_LINKS
from tek4051.cli import stats as stats_command

PAIR = ["--x", "x", "--y", "y"]


@pytest.fixture
def values(tek):
    def run(*arguments, keys=""):
        done = tek("stats", *arguments, "--json", keys=keys)
        assert done.code == 0, done.err
        return json.loads(done.out)

    return run


def test_ranges_lists_and_repeats_name_the_same_columns(values):
    found = [
        values("multiple", DATA / "made-up.csv", "--y", "y1", *words.split())["coefficients"]
        for words in ("--x x1,x2,x3", "--x 1-3", "--x x1-x3", "--x 1 --x 2-x3")
    ]
    assert len(found[0]) == 3 and found == [found[0]] * 4


def test_a_heading_comes_before_a_range_or_a_list(values):
    table = 'y,1-2,"a,b"\n1,5,2\n2,3,9\n4,8,1\n7,1,1\n9,2,6\n'
    assert len(values("multiple", "--y", "y", "--x", "1-2", keys=table)["coefficients"]) == 1
    assert values("ranks", "--x", "a,b", keys=table)["sorted"] == [1, 1, 2, 6, 9]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("multiple three.csv --y y --x y,b", "y is on both sides, in --y and in --x"),
        ("multiple three.csv --y y --x 3-2", "runs backwards"),
        ("multiple three.csv --y y --x 2-9", "no column '9'"),
        ("regression three.csv --y y --x a --x b", "--x takes one column, not 2"),
        ("multiple corr-matrix.csv --y a --x b,c", "give --matrix"),
        ("multiple blood-covariance.csv --y 1 --x 2,3", "give --matrix"),
        ("contingency blank-count.csv", "row 3, column b: a count is missing"),
        ("regression below-limit.csv --x 1 --y 2", "row 2, column x: '<1' is not a number"),
        ("spearman worded-order.csv --x level --y score", "--order (low, medium, high)"),
        ("trend trend-gap.csv --positive pos --negative neg --scores 1,2", "2 numbers for 4 rows"),
        ("multiple worded.csv --y y --x size,colour --predict 1,pink", "'pink' is not a level"),
        ("multiple corr-matrix.csv --matrix --y a --x b --save /dev/null", "no fitted values"),
    ],
)
def test_refusals(tek, line, message):
    name, file, *options = line.split()
    done = tek("stats", name, DATA / file, *options, "--json")
    assert (done.code, done.out) == (1, "")
    assert message in done.err


def test_classes_keep_their_scores_past_a_gap(values):
    counts = ["--positive", "pos", "--negative", "neg"]
    scored = values("trend", *counts, "--scores", "1,3,4", keys="pos,neg\n2,48\n6,44\n15,35\n")
    for scores in [], ["--scores", "dose"], ["--scores", "1,2,3,4"]:
        found = values("trend", DATA / "trend-gap.csv", *counts, *scores)
        assert found["chi2_trend"] == scored["chi2_trend"]


def test_counts_with_a_row_to_each_cell(values):
    table = '"","a","b","Freq"\n"1",4,"u",12\n"2",6,"u",21\n"3",4,"v",30\n"4",6,"v",17\n'
    assert values("contingency", "-", keys=table)["chi2"] == pytest.approx(5.864952516688238)
    warnings = values("contingency", "--x", "a", "--y", "b", keys=table)["warnings"]
    assert "column Freq looks like counts" in warnings[0]


def test_the_reading_is_one_line_and_doubts_are_warnings_too(tek):
    done = tek("stats", "regression", DATA / "total-then-note.csv", *PAIR, "--json")
    assert done.err == f"tek4051: {json.loads(done.out)['reading']}\n"
    assert "6 rows of 3 columns split at commas, names in row 1; left out row 9" in done.err
    for form in [], ["--json"]:
        done = tek("stats", "eta", DATA / "genotypes.csv", *PAIR, *form)
        assert "tek4051: warning: column x: 'AA' and 'Aa'" in done.err
    assert "'AA' and 'Aa'" in json.loads(done.out)["warnings"][0]


def test_rows_overrules_the_reader(tek, values):
    table = "x,y\n2,7.1\n3,4.2\n5,8.3\n10,19.6\n"
    assert values("regression", *PAIR, keys=table)["n"] == 3
    assert values("regression", *PAIR, "--rows", "2-", keys=table)["n"] == 4
    assert values("regression", *PAIR, "--rows", "2,4-5", keys=table)["n"] == 3
    assert tek("stats", "regression", *PAIR, "--rows", "5-2", keys=table).code == 2


def saved(tek, tmp_path, table, *arguments):
    done = tek("stats", *arguments, "--save", tmp_path / "out.csv", keys=table)
    assert done.code == 0, done.err
    return (tmp_path / "out.csv").read_text("utf-8-sig")


@pytest.mark.parametrize("routine", ["regression", "multiple", "polynomial --degree 1"])
def test_fitted_values_stand_beside_the_rows_used(tek, tmp_path, routine):
    table = "who,x,y\nAnn,-2,7.1\nBob,3,\nZoë,5,8.3\nDee,6,5\nEve,8,6.4\nMean,4,6.7\n"
    header, *rows = csv.reader(saved(tek, tmp_path, table, *routine.split(), *PAIR).splitlines())
    assert header[:5] == ["who", "x", "y", "fitted", "residual"]
    assert [row[:2] for row in rows] == [["Ann", "-2"], ["Zoë", "5"], ["Dee", "6"], ["Eve", "8"]]
    x, y, fitted, residual = np.array([row[1:5] for row in rows], float).T
    np.testing.assert_allclose(fitted, np.polyval(np.polyfit(x, y, 1), x), 1e-12)
    np.testing.assert_allclose(residual, y - fitted, 1e-10)


def test_several_responses_and_a_heading_that_is_taken(tek, tmp_path):
    table = "x;u;v;fitted_u\n1;2,5;3;0\n2;1;7;0\n4;6;4;0\n7;5;9;0\n"
    lines = saved(tek, tmp_path, table, "multivariate", "--y", "u,v", "--x", "x").splitlines()
    assert lines[0].startswith("x;u;v;fitted_u;fitted_u_new;fitted_v;residual_u;residual_v;")
    assert lines[1].startswith("1;2,5;3;0;2,") and "." not in lines[1]


def test_saved_text_stays_text_in_a_spreadsheet(tek, tmp_path):
    cells = ["=1+1", "+A1", " @SUM(A1)", "-2+3", "a;=1+1", "＝1", "well-known"]
    table = "=who,x,y\n" + "".join(f"{c},{n},{n * n % 5}\n" for n, c in enumerate(cells))
    rows = csv.reader(saved(tek, tmp_path, table, "regression", *PAIR).splitlines())
    assert [row[0] for row in rows] == [
        *("'=who", "'=1+1", "'+A1", "'@SUM(A1)", "'-2+3", "a;'=1+1", "'＝1", "well-known")
    ]


@pytest.mark.parametrize("option", ["--save", "--screenshot"])
def test_no_output_replaces_the_table(tek, tmp_path, option):
    (table := tmp_path / "t.svg").write_text(text := "x,y\n1,2\n2,5\n4,4\n")
    os.link(table, tmp_path / "hard.svg")
    names = ["t.svg", "hard.svg"]
    if HAS_LINKS:
        (tmp_path / "soft.svg").symlink_to(table)
        names.append("soft.svg")
    for name in names:
        done = tek("stats", "regression", table, *PAIR, option, tmp_path / name)
        assert (done.code, done.out, table.read_text()) == (1, "", text)
        assert "one of the run's inputs" in done.err


def test_a_refused_run_writes_nothing(tek, tmp_path):
    outputs = ["--save", tmp_path / "out.csv", "--screenshot", tmp_path / "p.png"]
    assert tek("stats", "regression", *PAIR, *outputs, keys="x,y\n1,2\n1,3\n1,5\n").code == 1
    assert not list(tmp_path.glob("*.*"))


def test_the_files_are_written_though_nobody_reads_the_report(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    outputs = ["--screenshot", tmp_path / "p.svg", "--save", tmp_path / "out.csv"]
    command = [*COMMAND, "stats", "regression", DATA / "footnote.csv", *PAIR, *outputs]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, text=True, timeout=120)
    os.close(writer)
    assert (done.returncode, done.stderr.count("\n")) == (141, 1)
    assert "<path" in (tmp_path / "p.svg").read_text()
    assert "fitted" in (tmp_path / "out.csv").read_text()


def test_closed_input_and_lack_of_memory_get_a_sentence(tek, monkeypatch):
    real = stats_command.read_table

    def with_input_closed(*arguments):
        monkeypatch.setattr("sys.stdin", None)
        return real(*arguments)

    def without_memory(*arguments):
        raise MemoryError

    for reader, message in (with_input_closed, "input is closed"), (without_memory, "memory"):
        monkeypatch.setattr(stats_command, "read_table", reader)
        done = tek("stats", "ranks", "-", "--x", "x")
        assert done.code == 1 and message in done.err


def test_words_and_labels_come_back_as_the_file_has_them(values):
    table = "école,Zoë,b|c\nÂ,12,30\n学校,21,17\n"
    found = values("contingency", "-", keys=table)
    assert (found["row_labels"], found["column_labels"]) == (["Â", "学校"], ["Zoë", "b|c"])
    assert values("eta", DATA / "none-dose.csv", *PAIR)["cells"] == [["none"], ["10"], ["20"]]


def test_a_prediction_at_a_level(values):
    model = ["multiple", DATA / "worded.csv", "--y", "y", "--x", "size,colour"]
    found = values(*model, "--predict", "2,green")
    size, green, _ = found["coefficients"]
    assert found["prediction"] == pytest.approx(found["intercept"] + 2 * size + green)


def test_a_matrix_is_doubted_where_it_cannot_be_used(values):
    found = values("pearson", DATA / "corr-matrix.csv", "--x", "a", "--y", "b")
    assert "looks like a correlation" in found["warnings"][0]
