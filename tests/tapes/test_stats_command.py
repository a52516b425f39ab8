import json

import pytest

from support import DATA
from tek4051.statistics.routines import routines

TABLE = """a,b,flat,twice,minus,word
1,4,5,2,-1,x
2,1,5,4,3,y
3,7,5,6,2,x
4,2,5,8,8,y
5,9,5,10,1,x
6,3,5,12,2,y
"""
REFUSED = {
    "spearman T --x a --y flat": "flat is constant",
    "kendall T --x flat --y a": "flat is constant",
    "regression T --x a --y word": "word",
    "regression T --x a --y absent": "absent",
    "regression T --x a --y b --given-y 3 --replicates 0": "number of readings",
    "partial-kendall T --x a --y b --z twice": "same order",
    "trend T --positive a --negative minus": "cannot be negative",
    "contingency T --columns a,minus": "cannot be negative",
    "contingency --chi2 -1 --n 20": "cannot be negative",
    "concordance T --columns a,b": "Too few",
    "pearson --r 1.2 --n 10": "between -1 and 1",
    "pearson --r 0.5 --n 2": "Too few cases",
    "compare-correlations --r 0.5,1 --n 10,10": "between -1 and 1",
    "compare-correlations --r 0.5,0.1,0.2 --n 10,10": "number of pairs of each",
    "compare-slopes --n 9,9 --b 1,1 --dxx 1,1 --dyy 1,1 --dxy 5,1": "beyond 1",
    "multiple T --y b --x a,minus,twice": "twice can be worked out from a",
    "multiple T --y b --x a,flat": "flat is constant",
    "polynomial T --y b --x a --degree 9": "at least 11",
    "components T --y b --x a,minus --keep 3": "as many as there are X",
    "eta T --y flat --x word": "constant",
    "association T --y b --x a,twice": "Collinear",
    "power --n 4": "Too few cases",
}
DRAWN = [
    "regression --x 1 --y 2",
    "regression --x 1 --y 2 --plot residuals",
    "regression --x 1 --y 2 --plot normal",
    "plot --x 1 --y 2 --symbol star --join",
    "multiple --y 1 --x 2,3",
    "multiple --y 1 --x 2,3 --plot residuals",
    "partition --y 1 --x 2 --w 3",
    "polynomial --y 1 --x 2 --degree 2",
    "eta --y 1 --x 2,3 --cut 2,3",
    "association --y 1,2 --x 3,4",
    "association --y 1,2 --x 3,4 --plot scale",
    "power --samples 20",
]


@pytest.fixture
def stats(tek, tmp_path):
    (tmp_path / "t.csv").write_text(TABLE)
    return lambda line: tek("stats", *(tmp_path / "t.csv" if w == "T" else w for w in line.split()))


@pytest.mark.parametrize("line", REFUSED)
def test_impossible_input_gets_a_sentence(stats, line):
    done = stats(f"{line} --json")
    assert (done.code, done.out) == (1, "")
    assert REFUSED[line] in done.err
    assert "MESSAGE NUMBER" not in done.err


def test_a_doubtful_method_warns(stats):
    done = stats("contingency T --columns a,b --json")
    assert "expected counts are below 5" in json.loads(done.out)["warnings"][0]


@pytest.mark.parametrize("name", routines())
def test_help(tek, name):
    done = tek("stats", name, "--help")
    assert (done.code, "--json" in done.out) == (0, True)
    assert ("--screenshot" in done.out) == routines()[name].draws


@pytest.mark.parametrize("line", DRAWN)
def test_each_picture_is_drawn_and_labelled(tek, tmp_path, line):
    name, *options = line.split()
    table = [] if name == "power" else [DATA / "made-up.csv"]
    done = tek("stats", name, *table, *options, "--screenshot", tmp_path / "plot.svg")
    assert done.code == 0, done.err
    picture = (tmp_path / "plot.svg").read_text()
    assert picture.count("<text") > 5
    assert "<path" in picture
