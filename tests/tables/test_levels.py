import re

import numpy as np
import pytest

from tek4051.tables import Selection, Table, TableError, select


def column(cells, kind="factors", **options):
    text = "x,y\n" + "".join(f"{cell},{n * n % 7}.5\n" for n, cell in enumerate(cells))
    table = Table("t", text.encode(), None, ["x"])
    found = select(table, [0, 1], **{kind: [0]} if kind else {}, **options)
    return found, " ".join(table.warnings)


@pytest.mark.parametrize(
    ("cells", "levels", "warning"),
    [
        ("low high medium", "low high medium", "^$"),
        ("10 none 20", "10 none 20", "^$"),
        ("10 control 20 NA - ?", "10 control 20", "^$"),
        ("0 1 2 3+", "0 1 2 3+", "^$"),
        ("18-29 <18 30-44", "18-29 <18 30-44", "^$"),
        ("f m . #NULL! .b", "f m", "^$"),
        ("Na K Ca", "Na K Ca", "^$"),
        ("+ - ++", "+ - ++", "^$"),
        ("present null", "present null", "^$"),
        ("x -", "x -", "^$"),
        ("f m ?", "f m", r"'\?' is taken as missing"),
        ("EU AS NA", "EU AS", "'NA' is taken as missing"),
        ("EMEA APAC NA LATAM", "EMEA APAC LATAM", "'NA' is taken as missing"),
        ("Europe Asia NA", "Europe Asia", "'NA' is taken as missing"),
        ("M F NA", "M F", "^$"),
        ("TRUE FALSE NA", "TRUE FALSE", "^$"),
        ("5mg 10mg 20mg", "5mg 10mg 20mg", "^$"),
        ("AA Aa aa", "AA Aa aa", "'AA' and 'Aa' and 'aa' differ only in case"),
        ("yes yes. no", "yes yes. no", "'yes' and 'yes.' differ only"),
    ],
)
@pytest.mark.parametrize("kind", ["factors", "predictors"])
def test_levels_are_the_words_as_written(cells, levels, warning, kind):
    found, warnings = column(cells.split() * 4, kind)
    assert found.words == {0: levels.split()}
    assert found.values[:, 0].tolist() == list(range(1, len(levels.split()) + 1)) * 4
    assert re.search(warning, warnings)


@pytest.mark.parametrize(
    ("common", "lone", "meant"),
    [
        ("loam clay", "laom", "loam"),
        ("male female", "femal", "female"),
        ("north south", "souht", "south"),
        ("piston turbine", "rotary", None),
        ("4 6", "rotary", None),
        ("female other", "male", None),
        ("west north", "east", None),
        ("plot1 plot2", "plot3", None),
        ("type_A type_B", "type_C", None),
        ("USA GBR", "RSA", None),
    ],
)
def test_a_lone_level_is_queried_only_if_it_resembles_another(common, lone, meant):
    warnings = column([*common.split() * 4, lone])[1]
    asked = f"row 10, column x: '{lone}' occurs only once; is it '{meant}' misspelt?"
    assert warnings == (asked if meant else "")


def test_a_long_name_is_cut_between_words():
    name = "Murders and non-negligent manslaughter per 100,000 inhabitants"
    shown = Selection(np.ones((1, 1)), [name], {}, 0).name_list()
    assert shown == "Murders and non-negligent~inhabitants|"


def test_a_factor_keeps_signs_that_differ():
    assert column(["$5", "€5", "5"] * 2)[0].words == {0: ["$5", "€5", "5"]}


def test_a_word_that_may_be_a_level_or_a_gap_gets_a_warning():
    assert "'ND' is taken as missing" in column(["ND", "1", "2"] * 3)[1]
    assert "'null' is taken as a level" in column(["null", "lo", "hi"] * 3)[1]


def test_levels_that_are_numbers_stay_numbers():
    found, warnings = column(["5%", "10%", "0"] * 2)
    assert (found.words, found.values[:3, 0].tolist(), warnings) == ({}, [5, 10, 0], "")
    assert "'1.1' and '1.10' are one number" in column(["1.1", "1.10", "1.2"] * 2)[1]


def test_a_word_among_measurements_makes_no_factor():
    measurements = [f"{n}.25" for n in range(20)]
    for kind in "factors", "predictors":
        with pytest.raises(TableError, match="row 12, column x: 'lost' is not a number"):
            column([*measurements[:10], "lost", *measurements[10:]], kind)
    for stray in ["1O"], ["1O", "1O"], ["x"]:
        with pytest.raises(TableError, match="is not a number"):
            column([*"1212", *stray, *"121212"], "predictors")
    assert "'x' occurs only once" in column([*"1212x121212"])[1]


def test_none_where_a_number_is_needed_is_missing_with_a_warning():
    found, warnings = column(["10", "none", "20"] * 2, None)
    assert found.left_out == 2 and "'none' is taken as missing" in warnings


def test_the_first_level_is_the_first_in_the_rows_used():
    table = Table("t", b"x,y\nred,\ngreen,\nblue,1\nred,2\nblue,4\n")
    found = select(table, [0, 1], [0])
    assert (found.words, found.values[:, 0].tolist()) == ({0: ["blue", "red"]}, [1, 2, 1])
    assert found.places().tolist() == [3, 4, 5]


def test_words_are_ranked_only_in_an_order_given():
    cells = ["medium", "Low", "high", "NA"]
    found, _ = column(cells, None, orders=[["a", "b"], ["low", "medium", "high"]])
    assert (found.values[:, 0].tolist(), found.words) == ([2, 1, 3], {})
    for orders in [], [["low", "medium"]]:
        with pytest.raises(TableError, match=r"'medium' is not.*--order \(medium, Low, high\)"):
            column(cells, None, orders=orders)


@pytest.mark.parametrize(
    ("words", "natural"),
    [
        ("T10 T2 T1", "T1 T2 T10"),
        ("20 none 5 -1", "none -1 5 20"),
        ("18-29 >65 <18 65", "<18 18-29 65 >65"),
        ("high Low medium", "Low medium high"),
        ("sand clay B2", "sand clay B2"),
    ],
)
def test_a_listing_is_given_the_levels_in_their_natural_order(words, natural):
    listed = Selection(np.ones((1, 1)), ["x"], {0: words.split()}, 0).word_list()
    entries = [f"x={words.split().index(word) + 1}={word}" for word in natural.split()]
    assert listed == f"|{'|'.join(entries)}|"


def test_names_reach_a_listing_short_plain_and_different():
    long = "satisfaction_with_the_{}_of_the_service_in_the_last_year (points)"
    names = [
        long.format("speed"),
        long.format("spend") + " ",
        "a|b\\c",
        "Âge",
        "age",
        "年齢",
        "身長",
    ]
    names[1] = names[0].replace("service", "canteen")
    selection = Selection(np.ones((1, 7)), names, {}, 0)
    shown = selection.name_list().split("|")[:-1]
    assert len({name.lower() for name in shown}) == 7
    assert all(re.fullmatch(r"[ -[\]-~]{1,40}", name) for name in shown)
    assert shown[0].startswith("satisfaction") and shown[0].endswith("(points)")
    assert [selection.spellings()[name] for name in shown] == names


def test_an_order_does_not_rank_the_levels_of_a_factor():
    table = Table("t", b"x,y\nlow,high\nmid,low\nhigh,low\n")
    found = select(table, [0, 1], [1], orders=[["low", "mid", "high"]])
    assert found.values.tolist() == [[1, 1], [2, 2], [3, 2]]
    assert found.words == {1: ["high", "low"]}
