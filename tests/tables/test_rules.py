"""Every rule of the reader has an example here, which is read differently without the rule."""

import io
import re

import openpyxl
import pytest

from tek4051.tables import Table, TableError, measured_columns, select
from tek4051.tables.layout.rules import RULES

ROWS = "2,7.1\n3,4.2\n5,8.3\n6,5.0\n8,6.4\n"
PAIRS = [[2, 7.1], [3, 4.2], [5, 8.3], [6, 5.0], [8, 6.4]]
XY = "x,y\n" + ROWS
NAMED = "who,x,y\nAnn,2,7.1\nBob,3,4.2\nCyd,5,8.3\nDee,6,5.0\nEve,8,6.4\n"
COUNTS = [[14, 6, 9], [7, 15, 8], [5, 9, 17]]
RANKS = [[1, 2, 3], [2, 1, 3], [3, 1, 2]]


def counts(header, labels="north south east", last=""):
    """COUNTS with a label before each row, and any further cell after it."""
    ends = [f",{cell}" for cell in last.split()] or [""] * 3
    rows = zip(labels.split(), COUNTS, ends, strict=True)
    return header + "\n" + "".join(f"{n},{a},{b},{c}{end}\n" for n, (a, b, c), end in rows)


def with_formulas():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in ["x", "y"], *PAIRS, ["=MAX(A2:A6)", "=MAX(B2:B6)"]:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


# The file, the numbers in it, the warning if there is one, and any columns that are asked for.
EXAMPLES = {
    "row_names": (NAMED.removeprefix("who,"), PAIRS, ""),
    "names_asked_for": ("400,550\n" + ROWS, PAIRS, "", "400", "550"),
    "header_after_metadata": ("Year,2023\nSites,5\n" + NAMED, PAIRS, ""),
    "words_over_data": (XY, PAIRS, ""),
    "years_across": (counts("town,2019,2017,2021"), COUNTS, ""),
    "words_and_numbers": (counts("cyl,3,4,5", "4 6 8"), COUNTS, ""),
    "marked_numbers": (counts(",7,2,11"), COUNTS, ""),
    "levels_across": (counts("plot,0,3,6"), COUNTS, "row 1.*the header; --no-header"),
    "may_be_a_header": ("town,11,23\nup,12,30\n", [[11, 23], [12, 30]], "row 1.*data; --header"),
    "names_of_labels": (
        "   eye   3  4\nhair\nred     14  6\nfair     7 15\n",
        [[14, 6], [7, 15]],
        "",
    ),
    "units": ("x,y\nmg,kg\n" + ROWS, PAIRS, ""),
    "second_table": (XY + "\nu,v\n1,2\n3,4\n", PAIRS, "left out rows 8-10.*another table"),
    "results_below": (XY + "\nslope,0.16\nintercept,5.58\n", PAIRS, "left out rows 8, 9"),
    "nothing_in_the_table": (XY + ",,,checked\n", PAIRS, ""),
    "marked_note": (XY + "Source: annual report,2021\n", PAIRS, ""),
    "closing_remark": (NAMED + "Measured by the county laboratory,,\n", PAIRS, ""),
    "heading_of_a_group": (XY.replace("5,8", "Afternoon,\n5,8"), PAIRS, ""),
    "beside_counts": (counts("g,a,b,c").replace("south", "of row,48%,21%,31%\nsouth"), COUNTS, ""),
    "formulas": (with_formulas(), PAIRS, ""),
    "named_statistic": ("g,x\nu,1\nv,5\nMean,3\nw,7\nz,9\nMean,8\n", [[1], [5], [7], [9]], ""),
    "ambiguous_name": (NAMED + "All,24,31\n", PAIRS, ""),
    "list_of_statistics": (NAMED + "Min,2,4.2\nMax,8,8.3\n", PAIRS, ""),
    "wrong_total": (NAMED + "Total,25,32\n", PAIRS, "left out row 7.*does not add up.; --rows"),
    "last_row_adds_up": (NAMED + "Samtals,24,31\n", PAIRS, "left out row 7.*sum or mean"),
    "may_add_up": ("g,x,y\nu,4,6\nv,5,3\nw,9,9\n", [[4, 6], [5, 3], [9, 9]], "used row 4"),
    "unproved_name": (NAMED + "Total,7,6\n", [*PAIRS, [7, 6]], "used row 7.*named like"),
    "after_a_summary": (NAMED + "Total,24,31\nTarget,40,2\n", [*PAIRS, [40, 2]], "used row 8"),
    "empty": ("x,none,y\n" + ROWS.replace(",", ",,"), PAIRS, ""),
    "beside_the_table": (XY.replace("y", "y,,r").replace("7.1", "7.1,,0.3"), PAIRS, ""),
    "words": ("x,y,soil\n" + ROWS.replace("\n", ",clay\n"), PAIRS, ""),
    "no_heading": (counts(",a,b,c", "31 12 20"), COUNTS, ""),
    "matrix_or_rankings": ("red,white,rose\n1,2,3\n2,1,3\n3,1,2\n", RANKS, ""),
    "identifiers": (counts("PatientID,a,b,c", "17 14 30"), COUNTS, ""),
    "percentages": (counts("g,a,b,c,part", last="48.3 23.3 16.1"), COUNTS, ""),
    "outside_the_total": (counts("k,a,b,c,Total", "31 12 20", "29 30 31"), COUNTS, ""),
    "named_totals": (counts("g,a,b,c,Total", last="29 30 31"), COUNTS, ""),
    "beside_rankings": ("a,b,c,badge\n1,2,3,8\n2,1,3,5\n3,1,2,9\n", RANKS, ""),
    "before_numbered_headings": (counts("k,3,4,5", "4 6 11"), COUNTS, ""),
    "labels_with_words": (counts("k,a,b,c", "1 2 3+"), COUNTS, "k has words.*left out"),
    "heading_of_labels": (counts("Jahr,a,b,c", "2019 2021 2022"), COUNTS, ""),
    "regular_steps": (counts("psi,a,b,c", "100 150 200"), COUNTS, "psi.*left out.*--columns"),
    "last_column_adds_up": (counts("g,a,b,c,Samtals", last="29 30 31"), COUNTS, "Samtals.*left"),
    "may_be_totals": ("g,n,a\nu,30,4\nv,28,9\n", [[30, 4], [28, 9]], "column n may be a sum.*used"),
    "may_be_labels": ("clinic,a,b\n12,4,30\n7,9,15\n", [[12, 4, 30], [7, 9, 15]], "clinic may"),
}


def is_read_rightly(data, expected, warning, *names):
    try:
        table = Table("t", data.encode() if isinstance(data, str) else data, None, names)
        found = select(table, list(map(table.column, names)) or measured_columns(table))
    except TableError:
        return False
    said = re.search(warning, " ".join(table.warnings)) if warning else not table.warnings
    return bool(said) and (found.values.tolist(), found.left_out) == (expected, 0)


ALL_RULES = [(stage, rule) for stage, rules in RULES.items() for rule in rules]


@pytest.mark.parametrize(("stage", "rule"), ALL_RULES, ids=[r.test.__name__ for _, r in ALL_RULES])
def test_the_example_of_a_rule_is_read_rightly_only_with_it(stage, rule, monkeypatch):
    example = EXAMPLES[rule.test.__name__]
    assert is_read_rightly(*example)
    monkeypatch.setitem(RULES, stage, [other for other in RULES[stage] if other is not rule])
    assert not is_read_rightly(*example)
