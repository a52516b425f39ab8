import base64
import re

import numpy as np
import pandas as pd
import pytest

import tek4051
from support import DATA, ROOT

COLUMNS = {"age": [2, 3, 5, 6, 8, 9, 10], "lead": [7.1, 4.2, 8.3, 5.0, 6.4, 7.7, None]}
SLOPE = 0.1586666666666667


@pytest.fixture(scope="module")
def result():
    return tek4051.stats("regression", COLUMNS, x="age", y="lead", given_y=7, level=0.9)


def test_the_values_and_the_report(result):
    assert result["slope"] == result.values["slope"] == pytest.approx(SLOPE, rel=1e-12)
    assert result["x_estimate"] == pytest.approx((7 - 5.577333333333334) / SLOPE)
    assert result["rows_left_out"] == 1 and result.rows.tolist() == [0, 1, 2, 3, 4, 5]
    assert "0.158666666667" in result.report
    assert "left out 1 row of 7" in repr(result)
    observed = result.by_row["fitted"] + result.by_row["residual"]
    np.testing.assert_allclose(observed, COLUMNS["lead"][:6])


def test_the_picture_and_how_a_notebook_shows_it(result, tmp_path):
    assert result.picture.shape[2] == 3 and result.picture.std() > 1
    result.screenshot(tmp_path / "p.png")
    shown = re.fullmatch(r'<pre>(.*)</pre><img .*base64,(.*)">', result._repr_html_(), re.DOTALL)
    assert "0.158666666667" in shown[1]
    assert base64.b64decode(shown[2]) == (tmp_path / "p.png").read_bytes()


def test_without_a_picture_and_with_a_name_that_is_markup():
    result = tek4051.stats("ranks", {"<b>": np.array([3, 1, 2])}, x="<b>")
    assert result["ranks"] == [3, 1, 2] and result.picture is None
    assert "<b>" not in result._repr_html_() and "<img" not in result._repr_html_()
    with pytest.raises(ValueError, match="no picture"):
        result.screenshot("never.png")


def test_a_path_a_mapping_and_a_data_frame_agree():
    path = DATA / "made-up-levels.csv"
    frame = pd.read_csv(path)
    typed = frame.convert_dtypes().astype({"soil": "category"})
    found = [
        tek4051.stats("multiple", table, y="crop", x=x)["coefficients"]
        for table, x in [
            (str(path), "dose,soil"),
            (frame.set_index(frame.index.astype(str) + "a"), [1, 2]),
            (typed, ("dose", "soil")),
            (frame.to_dict("list"), "1-2"),
        ]
    ]
    assert found[0][1] == pytest.approx(-1.6747265726524272)
    assert found == [found[0]] * 4


def test_a_crosstab_with_its_margins():
    frame = pd.read_csv(DATA / "made-up-levels.csv")
    result = tek4051.stats("contingency", pd.crosstab(frame.dose, frame.soil, margins=True))
    assert (result["chi2"], result.warnings) == (pytest.approx(0.7939823637535187), [])


def test_lists_flags_and_routines_without_a_table():
    assert tek4051.stats("compare-correlations", r=[-0.4, 0.7], n=np.array([20, 30]))["z"] != 0
    words = {"a": ["low", "high", "mid", "low"], "b": [1, 9, 4, 2]}
    result = tek4051.stats("kendall", words, x="a", y="b", order=["low", "mid", "high"])
    assert result["s"] == 5
    assert tek4051.stats("plot", COLUMNS, x=1, y=2, join=False, symbol="star")["n"] == 6


@pytest.mark.parametrize(
    ("table", "options", "error", "message"),
    [
        (COLUMNS, {"x": "age"}, TypeError, "give a table x= y="),
        (COLUMNS, {"x": "age", "y": "lead", "colour": 1}, TypeError, "no option 'colour'"),
        (COLUMNS, {"x": "age", "y": "lead", "replicates": 2}, TypeError, "goes with given_y="),
        ([[1, 2]], {"x": 1, "y": 2}, TypeError, "a table is a path"),
        (COLUMNS, {"x": "age", "y": "zinc"}, ValueError, "no column 'zinc'"),
        ({"x": [1, 2], "y": [1]}, {"x": 1, "y": 2}, ValueError, "y has 1 values, and x has 2"),
        ({"x": 1, "y": [1]}, {"x": 1, "y": 2}, ValueError, "x is not a sequence"),
        ({"x": [1, 2, 3], "y": np.array([1, np.inf, 2])}, {"x": 1, "y": 2}, ValueError, "row 2"),
        ({"x": [1, 1, 1], "y": [1, 2, 4]}, {"x": 1, "y": 2}, ValueError, "x is constant"),
        ({"x": [], "y": []}, {"x": 1, "y": 2}, ValueError, "no rows"),
    ],
)
def test_what_is_wrong_is_said(table, options, error, message):
    with pytest.raises(error, match=message):
        tek4051.stats("regression", table, **options)


def test_saving_never_replaces_the_table(tmp_path):
    (path := tmp_path / "t.csv").write_text("x,y\n1,2\n2,5\n4,4\n9,9\n")
    result = tek4051.stats("regression", path, x="x", y="y", rows="2-4")
    with pytest.raises(OSError, match="one of the run's inputs"):
        result.save(path)
    result.save(tmp_path / "out.csv")
    assert len(pd.read_csv(tmp_path / "out.csv")) == 3


def test_the_example_in_the_manual(capsys):
    page = (ROOT / "docs" / "tables.md").read_text()
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert float(capsys.readouterr().out.split()[0]) == pytest.approx(0.219)


def test_a_masked_value_is_missing():
    lead = np.ma.masked_equal([*COLUMNS["lead"][:-1], 999.0], 999)
    found = tek4051.stats("regression", COLUMNS | {"lead": lead}, x="age", y="lead")
    assert found["slope"] == pytest.approx(SLOPE) and found["rows_left_out"] == 1


def test_a_gap_among_counts_listed_a_cell_to_a_row_is_refused():
    cells = {"ward": list("aabb"), "grade": list("xyxy"), "Freq": [12, None, 7, 9]}
    with pytest.raises(ValueError, match="row 2, column Freq: a count is missing"):
        tek4051.stats("contingency", cells)
