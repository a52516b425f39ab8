"""Intervals, scores, groups and raw cases on tape ges7, against statsmodels and SciPy."""

import csv
import json
import re

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats
from statsmodels.stats.contingency_tables import Table2x2

from support import results


def close(expected, rel=1e-9):
    return pytest.approx(np.ravel(expected).tolist(), rel=rel, abs=0)


def pairs(size, seed=0):
    random = np.random.default_rng([size, seed])
    x = random.integers(0, 400, size) / 8
    return np.column_stack([x, np.round(8 * (2 - 0.3 * x + 5 * random.normal(size=size))) / 8])


@pytest.fixture
def stats_of(tek):
    def run(line, header, rows):
        table = "".join(",".join(map(str, row)) + "\n" for row in [header.split(), *rows])
        done = tek("stats", *line.split(), "--json", keys=table)
        return json.loads(done.out) if done.code == 0 else done.err

    return run


@pytest.mark.parametrize(("size", "level"), [(3, 0.5), (40, 0.99)])
def test_regression_intervals_and_tests(size, level):
    values = pairs(size)
    fit = sm.OLS(values[:, 1], sm.add_constant(values[:, 0])).fit()
    at, tests = fit.get_prediction([1, -7]), fit.t_test((np.eye(2), [1.5, -0.25]))
    found = results("regression", values, L=level, F5=1, W0=-7, F6=1, W1=1.5, F7=1, W2=-0.25)
    assert found["intercept_ci"] + found["slope_ci"] == close(fit.conf_int(1 - level))
    assert [found["y_estimate"]] == close(at.predicted_mean)
    assert found["y_mean_interval"] == close(at.conf_int(alpha=1 - level))
    assert found["y_interval"] == close(at.conf_int(obs=True, alpha=1 - level))
    assert [found[key] for key in ("t_a0", "t_b0", "p_a0", "p_b0")] == close(
        [tests.tvalue, tests.pvalue]
    )


def test_an_offset_costs_the_line_and_r_no_digits():
    values, far = pairs(30), 2.0**46
    near = results("regression", values, F5=1, W0=9)
    found = results("regression", values + [far, 0], F5=1, W0=far + 9)
    for key in "slope_ci", "y_mean_interval", "y_interval":
        assert found[key] == close(near[key], 1e-12)
    assert [results("pearson", values + far)["r"]] == close(near["r"], 1e-12)


def test_regression_saves_its_residuals(stats_of, tmp_path):
    values = pairs(9)
    fit = sm.OLS(values[:, 1], sm.add_constant(values[:, 0])).fit()
    stats_of(f"regression --x x --y y --save {tmp_path / 'out.csv'}", "x y", values)
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["fitted"]) for row in rows] == close(fit.fittedvalues)
    assert [float(row["residual"]) for row in rows] == close(fit.resid)
    influence = fit.get_influence()
    for heading, expected in {
        "standardized_residual": influence.resid_studentized_internal,
        "leverage": influence.hat_matrix_diag,
        "cooks_distance": influence.cooks_distance[0],
    }.items():
        assert [float(row[heading]) for row in rows] == close(expected)


def test_a_point_that_the_line_must_pass_through_has_no_standardized_residual(stats_of, tmp_path):
    rows = [(8, 6.5), (8, 5.7), (8, 7.7), (19, 12.5)]
    stats_of(f"regression --x x --y y --save {tmp_path / 'out.csv'}", "x y", rows)
    *_, last = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert (last["standardized_residual"], last["cooks_distance"]) == ("", "")
    assert float(last["leverage"]) == pytest.approx(1)


def test_an_exact_y_has_the_interval_of_one_reading_beside_it():
    exact = results("regression", pairs(20), F1=1, Y0=-5)
    reading = results("regression", pairs(20), F1=1, Y0=-5, F2=1, M=1)
    assert exact["x_interval_one_reading"] == close(reading["x_interval"])
    assert np.ptp(exact["x_interval"]) < np.ptp(reading["x_interval"])


def test_the_key_of_the_plot_names_only_the_lines_that_are_drawn(tek, tmp_path):
    table, plot = "x,y\n115,58\n130,63\n164,72\n", tmp_path / "plot.svg"
    tek("stats", "regression", "--x", "x", "--y", "y", "--screenshot", plot, keys=table)
    assert "through the origin" in plot.read_text()
    assert "45 degrees" not in plot.read_text()


def test_the_intervals_of_the_rank_correlations():
    values, z = np.random.default_rng(3).normal(size=(60, 2)).cumsum(axis=1), stats.norm.isf(0.05)
    rs, tau = stats.spearmanr(values).statistic, stats.kendalltau(*values.T).statistic

    def interval(r, variance):
        return np.tanh(np.arctanh(r) + z * np.sqrt(variance) * np.array([-1, 1]))

    assert results("spearman", values, L=0.9)["rs_ci"] == close(interval(rs, (1 + rs**2 / 2) / 57))
    assert results("kendall", values, L=0.9)["tau_ci"] == close(interval(tau, 0.437 / 56))
    # SciPy's deviate gives the variance of tau under these ties.
    values = np.sign(values)
    tau, p = stats.kendalltau(*values.T)
    scale = (tau / stats.norm.isf(p / 2)) ** 2 / (2 * 125 / (9 * 60 * 59))
    assert results("kendall", values, L=0.9)["tau_ci"] == close(interval(tau, scale * 0.437 / 56))


@pytest.mark.parametrize("counts", [[[20, 9], [11, 18]], [[0, 7], [5, 4]], [[4, 1], [0, 3]]])
def test_the_odds_ratio_and_cramers_v(counts):
    counts = np.array(counts)
    found = results("contingency", counts.astype(float), L=0.9)
    ratio = stats.fisher_exact(counts).statistic
    assert found["odds_ratio"] == (None if np.isinf(ratio) else pytest.approx(ratio))
    corrected = Table2x2(counts + 0.5 * (counts.min() == 0))
    assert found["odds_ratio_ci"] == close(corrected.oddsratio_confint(0.1))
    counts = np.hstack([counts, counts[::-1] + 1])
    found = results("contingency", counts.astype(float))
    assert [found["cramers_v"]] == close(stats.contingency.association(counts))
    assert "odds_ratio" not in found


@pytest.mark.parametrize(("size", "level"), [(3, 0.95), (4, 0.8), (200, 0.999)])
def test_the_interval_of_r_and_the_large_sample_z(size, level):
    values = pairs(size)
    found, expected = results("pearson", values, L=level), stats.pearsonr(*values.T)
    assert found["r_ci"] == close(expected.confidence_interval(level))
    assert [found["z_large_sample"]] == close(expected.statistic * np.sqrt(size - 1))


@pytest.mark.parametrize("names", [["treated", "control"], [20240101, 20240102, 20240103]])
def test_groups_are_compared(stats_of, names):
    samples = [pairs(7 + 3 * n, n) for n in range(len(names))]
    rows = [(*pair, name) for name, sample in zip(names, samples, strict=True) for pair in sample]
    (x, y), sizes = np.vstack(samples).T, np.array([len(sample) for sample in samples])
    member = np.repeat(np.eye(len(names)), sizes, axis=0)
    own = sm.OLS(y, np.column_stack([member * x[:, None], member])).fit()
    found = stats_of("compare-slopes --x x --y y --group g", "x y g", rows)
    assert found["groups"] == list(map(str, names))
    assert found["slopes"] + found["intercepts"] == close(own.params)
    assert found["slope_se"] == close([stats.linregress(*sample.T).stderr for sample in samples])
    common = sm.OLS(y, np.column_stack([x, member])).fit()
    assert [found["f"], found["p"]] == close(own.compare_f_test(common)[:2])
    z = np.arctanh([stats.pearsonr(*sample.T).statistic for sample in samples])
    spread = (sizes - 3) @ (z - np.average(z, weights=sizes - 3)) ** 2
    other = stats_of("compare-correlations --x x --y y --group g", "x y g", rows)
    assert [other["p"]] == close(stats.chi2.sf(spread, len(names) - 1))
    intervals = [stats.pearsonr(*sample.T).confidence_interval() for sample in samples]
    assert np.ravel(other["r_ci"]).tolist() == close(intervals)
    given = results("compare-correlations", None, C=np.tanh(z), S=sizes)
    assert [given["p"]] == close(other["p"])
    if len(names) == 2:
        assert [found["t"]] == close(own.t_test([1, -1, 0, 0]).tvalue)
        difference = own.t_test([1, -1, 0, 0])
        assert found["difference_ci"] == close(difference.conf_int())
        assert [found["difference"], found["difference_se"]] == close(
            [difference.effect[0], difference.sd[0, 0]]
        )
        assert [other["z"]] == close(np.sign(z[0] - z[1]) * np.sqrt(spread))


def test_a_group_that_cannot_be_used_is_named(stats_of):
    rows = [(*pair, "whole") for pair in pairs(6)] + [(1, y, "odd") for y in range(3)]
    options = "--x x --y y --group g", "x y g", rows
    assert "x is constant in the group odd" in stats_of(
        "compare-slopes " + options[0], *options[1:]
    )
    assert "unlike the group odd" in stats_of("compare-correlations " + options[0], *options[1:])


def test_cases_are_counted_with_levels_in_their_natural_order(stats_of):
    random = np.random.default_rng(0)
    wards, doses = random.choice(["T10", "T2", "T1"], 90), random.choice([5, 0.5], 90)
    found = stats_of("contingency --x ward --y dose", "ward dose", zip(wards, doses, strict=True))
    assert sorted(found["row_labels"]) == ["T1", "T10", "T2"]
    assert found["column_labels"] == ["0.5", "5"]
    counts = [[sum((wards == w) & (doses == d)) for d in (0.5, 5)] for w in found["row_labels"]]
    assert found["observed"] == counts
    assert [found["p"]] == close(stats.chi2_contingency(counts, correction=False).pvalue)


@pytest.mark.parametrize(
    ("option", "missing", "scores"),
    [
        ("", "NA", [1, 3, 4]),
        ("", 0, [1, 3, 4]),
        ("--scores dose", "NA", [0, 5, 50]),
        ("--scores 9,8,4,-1", "NA", [9, 4, -1]),
    ],
)
def test_classes_keep_their_scores(stats_of, option, missing, scores):
    rows = [(0, 2, 48), (1, missing, missing), (5, 6, 44), (50, 15, 35)]
    found = stats_of(f"trend --positive pos --negative neg {option}", "dose pos neg", rows)
    outcomes = np.concatenate([np.arange(50) < positive for positive in (2, 6, 15)])
    r = np.corrcoef(np.repeat(scores, 50), outcomes)[0, 1]
    assert (found["scores"], [found["chi2_trend"]]) == (scores, close(150 * r * r))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("regression --x x --y y --level 95", "between 0 and 1"),
        ("pearson --x x --y y --level 0", "between 0 and 1"),
        ("regression --x x --y y --band --points-only", "both"),
    ],
)
def test_impossible_options_are_refused(stats_of, line, cause):
    assert cause in stats_of(line, "x y", pairs(5))


def test_cases_come_with_their_frequencies(stats_of):
    rows = [("a", "u", 3), ("b", "v", 8), ("a", "v", 0), ("b", "u", 5), ("a", "u", 4)]
    found = stats_of("contingency --x g --y h --weight Freq", "g h Freq", rows)
    assert found["observed"] == [[7, 0], [5, 8]]


def test_zous_interval_for_a_difference_of_correlations():
    r, sizes = np.array([0.49, 0.36]), np.array([145, 87])
    low, high = np.tanh(np.arctanh(r) + stats.norm.isf(0.025) / np.sqrt(sizes - 3) * [[-1], [1]])
    below, above = np.hypot(r - low, (high - r)[::-1])
    found = results("compare-correlations", None, C=r, S=sizes)
    assert found["difference_ci"] == close([0.13 - below, 0.13 + above])


DOSES = [(0, "no", 18), (0, "yes", 2), (5, "yes", 6), (5, "no", 14), (50, "no", 9), (50, "yes", 9)]


@pytest.mark.parametrize(
    ("options", "scores", "event"),
    [("", [0, 5, 50], "yes"), ("--event no --scores 1,2,4", [1, 2, 4], "no")],
)
def test_a_trend_among_cases_or_cells(stats_of, options, scores, event):
    cases = [(dose, ill) for dose, ill, count in DOSES for _ in range(count)]
    x = [scores[[0, 5, 50].index(dose)] for dose, _ in cases]
    fit = sm.OLS([float(ill == event) for _, ill in cases], sm.add_constant(x)).fit(cov_type="HC0")
    line = f"trend --x dose --y ill {options}"
    for found in (
        stats_of(line, "dose ill", cases[::-1]),
        stats_of(f"{line} --weight Freq", "dose ill Freq", DOSES),
    ):
        assert [found["chi2_trend"], found["slope"]] == close([58 * fit.rsquared, fit.params[1]])
        assert found["slope_ci"] == close(fit.conf_int()[1])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("trend --x dose --y Freq", "just two values"),
        ("trend --x dose --y ill --scores 1,2", "3 classes, and each needs one score"),
        ("trend --x dose --y ill --scores Freq", "3 classes, and each needs one score"),
        ("contingency --columns Freq", "--weight Freq"),
    ],
)
def test_cells_that_cannot_be_used_get_advice(stats_of, line, cause):
    assert cause in stats_of(line, "dose ill Freq", DOSES)


def test_the_order_of_the_classes_leaves_the_outcome_its_words(stats_of):
    rows = [("low", "low", 9), ("low", "high", 1), ("high", "low", 6), ("high", "high", 4)]
    line = "trend --x dose --y pain --weight n --order low,high --event high"
    assert stats_of(line, "dose pain n", rows)["rates"] == close([0.1, 0.4])


def test_judges_in_columns_are_noticed_and_taken(stats_of):
    random = np.random.default_rng(2)
    marks = np.round(np.arange(9)[:, None] + random.normal(size=(9, 4)), 1)
    assert "--judges columns" in stats_of("concordance", "a b c d", marks)["warnings"][0]
    assert stats_of("concordance --judges rows", "a b c d", marks)["warnings"] == []
    found = stats_of("concordance --judges columns", "a b c d", marks)
    by_rows = stats_of("concordance", "a b c d e f g h i", marks.T)
    assert [found["chi2"]] == close(stats.friedmanchisquare(*marks).statistic)
    assert (found["judges"], found["objects"]) == (4, 9)
    assert (found["w"], found["warnings"]) == (by_rows["w"], by_rows["warnings"])


@pytest.mark.parametrize("routine", ["pearson", "spearman", "kendall", "regression", "plot"])
def test_one_column_taken_twice_gets_a_warning(stats_of, routine):
    assert "same column" in stats_of(f"{routine} --x x --y x", "x y", pairs(5))["warnings"][0]


@pytest.mark.parametrize("routine", ["pearson", "spearman", "kendall", "regression"])
def test_a_report_opens_with_its_result(tek, routine):
    table = "a,b\n" + "".join(f"{x},{y}\n" for x, y in pairs(70))
    report = tek("stats", routine, "--x", "a", "--y", "b", keys=table).out
    summary = report.partition(". . .")[0]
    assert summary.count("\n") <= 6
    assert re.search(r"(?s) 70 .*95% interval .*Two-sided p-value", summary)
    numbers = re.findall(r"\d+\.\d+", summary)
    assert {len(number.replace(".", "").lstrip("0")) for number in numbers} == {5}


def test_the_summary_has_the_estimates_asked_for_and_cases_go_by_their_labels(tek):
    x, y = pairs(12).T
    table = "town,a,b\n" + "".join(f"{'abcdefghijkl'[n]}ton,{x[n]},{y[n]}\n" for n in range(12))
    line = "stats regression --x a --y b --given-x 10 --given-y -4"
    summary, _, rest = tek(*line.split(), keys=table).out.partition(". . .")
    fit = sm.OLS(y, sm.add_constant(x)).fit()
    low, high = fit.get_prediction([1, 10]).conf_int(obs=True)[0]
    assert f"interval for a new case: {low:#.5g} to {high:#.5g}" in summary
    assert f"b = -4, a is estimated as {(-4 - fit.params[0]) / fit.params[1]:#.5g}" in summary
    cook = fit.get_influence().cooks_distance[0]
    assert f"distance = {cook.max():#.5g}, for case {'abcdefghijkl'[cook.argmax()]}ton" in rest


def test_a_long_list_of_ranks_is_cut_short_and_saved_whole(tek, tmp_path):
    table = "x\n" + "".join(f"{n * 7 % 1009}\n" for n in range(1009))
    report = tek("stats", "ranks", "--x", "x", "--save", tmp_path / "r.csv", keys=table).out
    assert "and 9 more rows" in report
    assert (tmp_path / "r.csv").read_text().splitlines()[-1] == "1002,1003.0"
