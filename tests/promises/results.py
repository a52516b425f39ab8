"""The JSON of every routine, on tables of numbers and on tables with words."""

import contextlib
import io
import json

from support import FIXTURES
from tek4051.cli import main

TABLES = FIXTURES / "released" / "tables"
_ORDER = "--order low,medium,high"
_ON_BOTH_TABLES = [
    "ranks {} --x crop",
    "contingency {} --x soil --y side",
    "spearman {} --x crop --y dose",
    "kendall {} --x crop --y dose",
    "partial-kendall {} --x crop --y dose --z water",
    "pearson {} --x crop --y dose --r0 0.5",
    "compare-correlations {} --x dose --y crop --group side",
    "compare-correlations {} --x dose --y crop --group soil",
    "regression {} --x dose --y crop",
    "compare-slopes {} --x dose --y crop --group side",
    "compare-slopes {} --x dose --y crop --group soil",
    "plot {} --x dose --y crop",
    "multiple {} --y crop --x dose,soil,water",
    "partial-correlation {} --x crop,dose,water",
    "partition {} --y crop --x dose,soil --w water,side",
    "stepwise {} --y crop --x shade,soil,dose,water,side",
    "stepwise {} --y crop --x shade,soil,dose,water,side --method backward",
    "stepwise {} --y crop --x shade,soil,dose,water,side --method forward",
    "polynomial {} --y crop --x dose --degree 3",
    "components {} --y crop --x dose,water,shade,soil --keep 2",
    "components {} --y crop --x dose,water,shade,soil --ridge 0.1",
    "eta {} --y crop --x soil",
    "eta {} --y crop --x side,soil",
    "eta {} --y crop --x dose,side --cut dose",
    "eta-stepwise {} --y crop --x side,soil,dose --cut dose",
    "eta-stepwise {} --y crop --x side,soil --rule f",
    "multivariate {} --y crop,weeds --x dose,soil,water",
    "association {} --y crop,weeds --x dose,soil,water",
]
COMMANDS = [
    *(line.format(table) for line in _ON_BOTH_TABLES for table in ("numbers.csv", "words.csv")),
    f"ranks words.csv --x grade {_ORDER}",
    f"spearman words.csv --x grade --y dose {_ORDER}",
    f"kendall words.csv --x grade --y dose {_ORDER}",
    f"partial-kendall words.csv --x grade --y dose --z water {_ORDER}",
    "spearman numbers.csv --x crop --y dose --rows 2-9",
    "kendall numbers.csv --x crop --y dose --rows 2-9",
    "contingency counts.csv",
    "contingency named-counts.csv",
    "contingency --chi2 3.421 --n 1988 --df 2",
    "concordance ratings.csv",
    f"concordance named-ratings.csv --columns 2-5 {_ORDER}",
    "trend counts.csv --positive ill --negative well --scores 0,1,2,5",
    "trend named-counts.csv --positive ill --negative well",
    "pearson --r 0.925 --n 13",
    "compare-correlations --r 0.925,0.6 --n 13,15",
    "regression numbers.csv --x dose --y crop --given-x 5 --given-y 18 --a0 8 --b0 2 --level 0.9",
    "regression numbers.csv --x dose --y crop --given-y 18 --replicates 3",
    "compare-slopes --n 13,15 --b 0.17,0.08 --dxx 4873.08,7373.33 --dyy 163.94,57.26"
    " --dxy 826.47,594.79",
    "multiple numbers.csv --y crop --x dose,water --predict 5,20",
    "multiple words.csv --y crop --x dose,soil --predict 5,loam",
    "multiple matrix.csv --matrix --n 30 --y crop --x dose,water",
    "partial-correlation matrix.csv --matrix --n 30 --x crop,dose,water",
    "partition matrix.csv --matrix --n 30 --y crop --x dose --w water",
    "polynomial numbers.csv --y crop --x dose --degree 3 --select forward",
    "association matrix.csv --matrix --n 30 --y crop,weeds --x dose,water",
    "association numbers.csv --y crop,weeds --x dose,water --metric-y 1,2 --metric-x 2,1",
    "power --samples 20 --n 15",
]


def json_of(command):
    with contextlib.chdir(TABLES), contextlib.redirect_stdout(io.StringIO()) as printed:
        code = main(["stats", *command.split(), "--json"])
    assert code == 0, command
    return json.loads(printed.getvalue())
