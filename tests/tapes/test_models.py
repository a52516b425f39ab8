"""Fitted models beside statsmodels: the coefficient table, words as predictors, selection."""

import json

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import linalg, stats

from support import DATA, results
from tek4051 import Session

TABLE = ("coefficients", "standard_errors", "t", "coefficient_p", "ci_low", "ci_high")


def field(seed, rows=60):
    random = np.random.default_rng(seed)
    frame = pd.DataFrame(random.normal(size=(rows, 5)), columns=["y", "z", "a", "b", "c"])
    frame["soil"] = random.choice(["sand", "loam", "peat", "clay"], rows)
    frame["sex"] = random.choice(["m", "f"], rows)
    frame["c"] += frame.a + frame.b
    frame["y"] += 0.5 * frame.a + 0.4 * frame.b + 1.1 * (frame.soil == "peat")
    return frame


def design(frame, names):
    terms = {"const": np.ones(len(frame))}
    for name in names:
        column = frame[name]
        if pd.api.types.is_numeric_dtype(column):
            terms[name] = column
        else:
            terms |= {f"{name}={word}": 1.0 * (column == word) for word in column.unique()[1:]}
    return pd.DataFrame(terms)


def ols(frame, names, response="y"):
    return sm.OLS(frame[response], design(frame, names)).fit()


def table_of(fit, level=0.95):
    return np.c_[fit.params, fit.bse, fit.tvalues, fit.pvalues, fit.conf_int(1 - level)]


def printed_table(found):
    first = [found[f"intercept{key}"] for key in ("", "_se", "_t", "_p")] + found["intercept_ci"]
    return np.vstack([first, np.transpose([found[key] for key in TABLE])])


@pytest.mark.parametrize("seed", range(2))
def test_multiple_with_words(run, seed):
    frame, names = field(seed), ["soil", "a", "sex", "c"]
    found = run("multiple", frame, "--y y --x soil,a,sex,c --level 0.9 --predict peat,1,m,2")
    fit = ols(frame, names)
    assert found["terms"] == list(fit.params.index[1:])
    assert found["reference_levels"] == [f"soil={frame.soil[0]}", f"sex={frame.sex[0]}"]
    np.testing.assert_allclose(printed_table(found), table_of(fit, 0.9), rtol=1e-9)
    case = pd.concat([frame, pd.DataFrame([{"soil": "peat", "a": 1, "sex": "m", "c": 2}])])
    predicted = fit.get_prediction(design(case.reset_index(), names).tail(1))
    assert found["prediction_interval"] == pytest.approx(predicted.conf_int(True, 0.1)[0])
    assert found["mean_interval"] == pytest.approx(predicted.conf_int(False, 0.1)[0])


def test_a_column_of_words_is_tested_as_a_whole(run):
    frame = field(2)
    f, p, _ = ols(frame, ["a", "soil"]).compare_f_test(ols(frame, ["a"]))
    line = run("multiple", frame, "--y y --x a,soil", False).split("soil as a whole:")[1].split()
    assert (float(line[2]), line[4], float(line[9])) == (
        pytest.approx(f, 1e-4),
        "3",
        pytest.approx(p, 1e-4),
    )


def test_multivariate_gives_each_response_its_table(run):
    frame = field(3)
    frame["exact"] = 2 * frame.a
    found = run("multivariate", frame, "--y y,z,exact --x a,soil")
    for place, response in enumerate("yz"):
        expected = table_of(ols(frame, ["a", "soil"], response))
        got = np.array([found[key] for key in TABLE], float)[:, :, place].T
        np.testing.assert_allclose(got, expected[1:], rtol=1e-9)
        assert found["intercept_se"][place] == pytest.approx(expected[0, 1])
        assert found["intercept_ci"][place] == pytest.approx(expected[0, 4:])
        fit = ols(frame, ["a", "soil"], response)
        summary = [found[key][place] for key in ("adjusted_r2", "f", "p")]
        assert summary == pytest.approx([fit.rsquared_adj, fit.fvalue, fit.f_pvalue])
    assert [row[2] for row in found["t"]] == [None] * 4


def selected(frame, names, method, alpha):
    def p_value(kept, name):
        others = [other for other in kept if other != name]
        return ols(frame, [*others, name]).compare_f_test(ols(frame, others))[1]

    kept = list(names) if method == "backward" else []
    while True:
        worst = max(((p_value(kept, name), name) for name in kept), default=(0, ""))
        best = min(((p_value(kept, n), n) for n in names if n not in kept), default=(1, ""))
        if method != "forward" and worst[0] > alpha:
            kept.remove(worst[1])
        elif method != "backward" and best[0] <= alpha:
            kept.append(best[1])
        else:
            return kept


@pytest.mark.parametrize(("seed", "method"), [(4, "forward"), (5, "backward"), (6, "both")])
def test_selection_keeps_indicators_together(run, seed, method):
    frame, names = field(seed), ["a", "b", "c", "soil", "sex"]
    found = run("stepwise", frame, f"--y y --x a,b,c,soil,sex --method {method} --alpha 0.1")
    assert found["selected"] == selected(frame, names, method, 0.1)
    assert "soil" in found["selected"]
    expected = table_of(ols(frame, found["selected"]))
    np.testing.assert_allclose(printed_table(found), expected, rtol=1e-9)


def test_selection_ranks_p_values_too_small_to_hold():
    random = np.random.default_rng(7)
    values = random.normal(size=(4000, 1)) + random.normal(size=(4000, 4)) * [0, 0.3, 0.1, 0.2]
    assert results("stepwise", values, F1=1)["selected"] == ["c2", "c3", "c1"]


def test_partition_counts_indicators_and_names_its_groups(run):
    frame, options = field(8), "--y y --x soil,a --w b,sex"
    found = run("partition", frame, options)
    x, w, both = (ols(frame, n) for n in (["soil", "a"], ["b", "sex"], ["soil", "a", "b", "sex"]))
    assert found["a"] == pytest.approx(both.rsquared_adj - w.rsquared_adj)
    assert found["c"] == pytest.approx(both.rsquared_adj - x.rsquared_adj)
    assert (found["p_a"], found["p_c"]) == pytest.approx(
        [both.compare_f_test(f)[1] for f in (w, x)]
    )
    for key, name in (
        ("fits", "rsquared"),
        ("fits_adjusted", "rsquared_adj"),
        ("fits_p", "f_pvalue"),
    ):
        assert found[key] == pytest.approx([getattr(fit, name) for fit in (x, w, both)])
    assert found["partial_r2"] == pytest.approx([1 - both.ssr / fit.ssr for fit in (w, x)])
    assert "X: soil, a.\nW: b, sex." in run("partition", frame, options, False)


def test_a_partial_correlation_has_fishers_interval(run):
    frame = field(9)
    found = run("partial-correlation", frame, "--x y,a,b,c --level 0.9")
    r = np.corrcoef(*(ols(frame, "bc", name).resid for name in "ya"))[0, 1]
    expected = np.tanh(stats.norm.interval(0.9, np.arctanh(r), (60 - 2 - 3) ** -0.5))
    assert [found["ci_low"][0][1], found["ci_high"][1][0]] == pytest.approx(expected)


def test_a_ridge_of_zero_is_least_squares(run):
    frame = field(9)
    found = run("components", frame, "--y y --x a,soil --ridge 0")
    expected = ols(frame, ["a", "soil"]).params
    assert [found["intercept"], *found["coefficients"]] == pytest.approx(list(expected))


def powers(frame, degree, origin=0):
    names = [f"p{power}" for power in range(1, degree + 1)]
    return frame.assign(**{n: (frame.a - origin) ** p for p, n in enumerate(names, 1)}), names


def test_polynomial_table(run):
    frame, names = powers(field(10), 4)
    found = run("polynomial", frame, "--y y --x a --degree 4 --level 0.99")
    np.testing.assert_allclose(printed_table(found), table_of(ols(frame, names), 0.99), rtol=1e-9)


@pytest.mark.parametrize(("method", "origin"), [("forward", 0), ("backward", 0.5)])
def test_selection_among_powers(run, method, origin):
    frame, names = powers(field(11), 5, origin)
    frame["y"] += frame.p3 + 2 * frame.p2
    found = run("polynomial", frame, f"--y y --x a --degree 5 --select {method} --origin {origin}")
    kept = sorted(selected(frame, names, method, 0.05))
    assert [f"p{power:.0f}" for power in found["powers"]] == kept
    fit = ols(frame, kept)
    np.testing.assert_allclose(printed_table(found), table_of(fit), rtol=1e-8)
    centred = np.polyval(found["centred_coefficients"][::-1], frame.a - found["centre"])
    np.testing.assert_allclose(centred, fit.fittedvalues, atol=1e-9)


@pytest.mark.parametrize(("start", "step"), [(1990, 1), (1.7e12 + 123, 1), (-5e-7, 1e-9)])
def test_the_printed_centred_form_gives_the_fitted_values(run, start, step):
    places = np.arange(31.0)
    frame = pd.DataFrame({"y": np.sin(places / 5), "x": start + step * places})
    report = run("polynomial", frame, "--y y --x x --degree 5", False)
    assert "too few digits" in report
    formula, _, _, *rows = report.split("u = ")[1].splitlines()[:9]
    u = eval(formula, {"x": frame.x.to_numpy()})
    printed = np.polyval([float(row.split()[1]) for row in reversed(rows)], u)
    expected = np.polyval(np.polyfit(places - 15, frame.y, 5), places - 15)
    np.testing.assert_allclose(printed, expected, atol=np.std(frame.y - expected) / 500)


def test_long_names_and_the_highest_degree(run, tmp_path):
    frame = pd.DataFrame({"y" * 90: np.cos(np.arange(40.0)), "x" * 90: np.arange(40.0)})
    options = f"--y 1 --x 2 --degree 20 --screenshot {tmp_path / 'p.svg'}"
    report = run("polynomial", frame, options, False)
    assert "u^20" in report
    assert max(map(len, report.splitlines())) <= 72


def test_an_offset_costs_no_digits():
    values = np.random.default_rng(12).integers(0, 50, (30, 3)).astype(float)
    near, far = (results("multiple", values + offset) for offset in (0, 3e14))
    for key in ("coefficients", "standard_errors", "r2"):
        assert far[key] == pytest.approx(near[key], rel=1e-12)


@pytest.mark.parametrize(
    ("routine", "options", "responses"),
    [
        ("multiple", "--y y --x a,soil", "y"),
        ("stepwise", "--y y --x a,soil --alpha 0.99", "y"),
        ("components", "--y y --x a,soil --keep 4", "y"),
        ("multivariate", "--y y,z --x a,soil", "yz"),
    ],
)
def test_saved_residuals(run, tmp_path, routine, options, responses):
    frame = field(13)
    run(routine, frame, f"{options} --save {tmp_path / 'out.csv'}")
    saved = pd.read_csv(tmp_path / "out.csv")
    for response in responses:
        fit = ols(frame, ["a", "soil"], response)
        suffix = f"_{response}" if len(responses) > 1 else ""
        np.testing.assert_allclose(saved[f"fitted{suffix}"], fit.fittedvalues, atol=1e-10)
        np.testing.assert_allclose(saved[f"residual{suffix}"], fit.resid, atol=1e-10)
        if routine != "components":
            assert_influence(saved, fit, suffix)


def assert_influence(saved, fit, suffix=""):
    expected = fit.get_influence()
    found = saved[[f"standardized_residual{suffix}", "leverage", f"cooks_distance{suffix}"]].T
    wanted = [expected.resid_studentized_internal, expected.hat_matrix_diag]
    np.testing.assert_allclose(found, [*wanted, expected.cooks_distance[0]], rtol=1e-8)


@pytest.mark.parametrize(
    ("routine", "options", "kept"),
    [("polynomial", "--x a --degree 2", ["p1", "p2"]), ("stepwise", "--x z --alpha 1e-9", [])],
)
def test_influence_on_a_curve_and_on_the_mean_alone(run, tmp_path, routine, options, kept):
    frame, _ = powers(field(13), 2)
    run(routine, frame, f"--y y {options} --save {tmp_path / 'out.csv'}")
    assert_influence(pd.read_csv(tmp_path / "out.csv"), ols(frame, kept))


def test_the_only_case_of_a_level_has_no_standardized_residual(run, tmp_path):
    frame = field(13)
    frame.loc[4, "soil"] = "chalk"
    report = run("multiple", frame, f"--y y --x a,soil --save {tmp_path / 'out.csv'}", False)
    assert "Largest leverage = 1, for case 5" in report
    gaps = pd.read_csv(tmp_path / "out.csv").isna()
    assert gaps.sum().sum() == gaps.loc[4, ["standardized_residual", "cooks_distance"]].sum() == 2


def test_codes_are_set_against_the_lowest(run):
    frame = field(16)
    frame["café"] = frame.soil.map({"sand": 0, "loam": -1, "peat": 1000001, "clay": 1000002})
    found = run("multiple", frame, "--y y --x café,a --factor café --predict 0,1")
    assert found["terms"] == ["café=0", "café=1000001", "café=1000002", "a"]
    assert found["reference_levels"] == ["café=-1"]
    fit = ols(frame.sort_values("café"), ["soil", "a"])
    np.testing.assert_allclose(printed_table(found), table_of(fit), rtol=1e-9)
    assert found["prediction"] == pytest.approx(fit.params @ [1, 1, 0, 0, 1])
    assert "that level" in run("multiple", frame, "--y y --x café --factor café --predict 7")


@pytest.mark.parametrize(
    ("case", "doubt"), [("0,0", None), ("9,0", "a = 9 lies outside"), ("1.5,-3", "together")]
)
def test_a_prediction_outside_the_data_is_doubted(run, case, doubt):
    warnings = run("multiple", field(0), f"--y y --x a,c --predict {case}")["warnings"]
    assert [doubt in warning for warning in warnings] == [True] * bool(doubt)


def test_inflation_is_doubted_unless_a_rare_reference_level_makes_it(run):
    frame = field(1)
    frame["total"] = frame.a + frame.b + frame.z + frame.c / 50
    (warning,) = run("multiple", frame, "--y y --x a,b,z,total")["warnings"]
    assert "total has a variance inflation factor" in warning
    assert ". . .\nWarning: total" in run("multiple", frame, "--y y --x a,b,z,total", False)
    frame.loc[0, "sex"] = "unknown"
    found = run("multiple", frame, "--y y --x a,sex")
    assert max(found["vif"]) > 10 and "VIF" not in str(found["warnings"])


@pytest.mark.parametrize("order", ["a,b,c", "c,b,a"])
def test_components_of_equal_variance_are_kept_together(run, order):
    frame = field(17, 24).assign(a=[0, 1] * 12, b=[5, 5, 7, 7] * 6, c=np.arange(24.0) // 8)
    found, fit = run("components", frame, f"--y y --x {order} --keep 1"), ols(frame, "abc")
    assert [found[key] for key in ("kept", "r2", "f", "p")] == pytest.approx(
        [3, fit.rsquared, fit.fvalue, fit.f_pvalue]
    )
    assert "equal variances" in found["warnings"][0]
    frame.loc[0, "c"] = 0.01
    found = run("components", frame, f"--y y --x {order} --keep 1")
    assert found["kept"] == 1 and "nearly equal" in found["warnings"][0]


@pytest.mark.parametrize(
    ("routine", "options", "cause"),
    [
        ("multiple", "--y y --x a --level 95", "between 0 and 1"),
        ("multiple", "--y y --x a,name", "name has 60 levels"),
        ("multiple", "--y y --x a,same", "same is constant"),
        ("multiple", "--y y --x sex,again", "again=f can be worked out from sex=f"),
        ("multiple", "--y y --x a --factor y", "y, which is not a predictor"),
        ("multiple", "--y y --x a,b --factor b", "b has 60 levels"),
        ("multiple", "--y y --x a,b,c --plot plane --screenshot p.svg", "exactly two terms"),
        ("partition", "--y y --x a,b --w b,c", "b is in both groups, --x and --w"),
        ("components", "--y y --x sex,again --ridge 0", "above zero"),
        ("components", "--y y --x a,b --ridge -1", "negative"),
        ("association", "--y y,z --x a,b --metric-x 1,2,3", "2 weights"),
        ("association", "--y y,z --x a,b --metric-y 1,2,2,1", "positive definite"),
    ],
)
def test_refusals(run, routine, options, cause):
    frame = field(0).assign(name=[f"n{i}x" for i in range(60)], same="one", sex=["m", "f"] * 30)
    assert cause in run(routine, frame.assign(again=frame.sex), options)


def test_rv8_under_any_metrics(run):
    frame = field(14)
    of_y, of_x = np.diag([1, 7]), np.array([[2, 1, 0], [1, 3, -1], [0, -1, 1]])
    options = f"--y y,z --x a,b,c --metric-y 1,7 --metric-x {','.join(map(str, of_x.flat))}"
    found = run("association", frame, options)
    covariance = frame[[*"yzabc"]].cov().to_numpy()

    def rv8(metric):
        s = covariance @ metric
        squares = np.trace(s[:2, :2] @ s[:2, :2]) * np.trace(s[2:, 2:] @ s[2:, 2:])
        return np.trace(s[:2, 2:] @ s[2:, :2]) / np.sqrt(squares)

    assert found["rv8_metric"] == pytest.approx(rv8(linalg.block_diag(of_y, of_x)))
    left = np.array([ols(frame, "abc", y).ssr for y in "yz"]) / 59
    variances = np.diag(covariance)[:2]
    assert found["rv5_metric"] == pytest.approx(1 - left @ [1, 7] / (variances @ [1, 7]))
    assert found["rv5_standardized"] == pytest.approx(1 - np.mean(left / variances))
    assert found["means_y"] + found["means_x"] == pytest.approx(list(frame[[*"yzabc"]].mean()))
    blocks = [[found["syy"], found["syx"]], [np.transpose(found["syx"]), found["sxx"]]]
    np.testing.assert_allclose(np.block([list(map(np.array, row)) for row in blocks]), covariance)
    assert found["rv8_standardized"] == pytest.approx(rv8(np.diag(1 / np.diag(covariance))))


@pytest.mark.parametrize(("alpha", "rank"), [(0.05, 2), (0.3, 3), (1e-4, 1), (1e-10, 0)])
def test_the_rank_of_the_papers_example(tek, alpha, rank):
    options = "--matrix --n 181 --y 1-3 --x 4-7 --json --alpha"
    done = tek("stats", "association", DATA / "blood-covariance.csv", *options.split(), alpha)
    assert json.loads(done.out)["rank"] == rank


def test_the_power_study_judges_each_sample_as_the_tests_do():

    rows, samples, seed = 12, 20, 3
    found = results("power", None, N=rows, Q1=1, Q2=3, C7=samples, C9=seed)
    source = Session("none")
    source.type(f"A=RND(-{seed + 1}/2147483647)")
    for link, shares in zip(found["correlation"], found["power"], strict=True):
        rejected = np.zeros(2)
        for _ in range(samples):
            source.type(f"MAT X=NRM({rows},4)")
            noise, x = source["X"][:, 0], source["X"][:, 1:]
            fit = sm.OLS(np.sqrt(1 - link**2) * noise + link * x[:, 0], sm.add_constant(x)).fit()
            wilks = stats.chi2.sf(-(rows - 3.5) * np.log(1 - fit.rsquared), 3)
            rejected += np.array([wilks, fit.f_pvalue]) < 0.05
        assert shares[:2] == pytest.approx(rejected / samples)


def test_selection_names_a_column_that_it_could_not_try(run):
    frame = field(15)
    frame["wet"] = np.where(frame.soil == "peat", "yes", "no")
    report = run("stepwise", frame, "--y y --x wet,soil", False)
    assert "Not tried: soil, as it is collinear" in report
