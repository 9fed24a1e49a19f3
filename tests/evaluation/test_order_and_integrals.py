"""Following a value along an axis, and integrals."""

import math

import pytest

import railcalc
from support import case, cli, errors, own_result, own_standard
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of

POSTS = """
    axes: {post: {from: posts, order_by: x}}
    inputs:
      x: {from: posts.*.at, unit: m}
      q: {from: posts.*.load, unit: kN/m}
    values:
      gap: {formula: "%s", unit: m}
      Q: {formula: "running_integral(q, x, over=post)", unit: kN}
    checks:
      close: {require: gap <= unit("4 m")}
      light: {require: Q <= unit("100 kN")}
"""
STATED, UNSTATED = (f"x - previous(x, over=post, {by}otherwise=x)" for by in ("by=x, ", ""))


def posts(*positions):
    listed = [{"name": f"p{n}", "at": f"{at} m", "load": f"{n + 1} kN/m"} for n, at in enumerate(positions)]
    return railcalc.Case.from_dict({"posts": listed})


def evaluated(formula, *positions):
    return railcalc.evaluate(own_standard(POSTS % formula), posts(*positions))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (STATED, [3, 0, 2]),
        ("next(x, over=post, by=x, otherwise=0)", [0, 2, 5]),
        ("next(x, over=post, by=-x, otherwise=0)", [2, 0, 0]),
        ("cumsum(x, over=post, by=x)", [7, 0, 2]),
        ("cumsum(x, over=post, by=post)", [5, 5, 7]),
        ("first(x, over=post, by=x, where=x > 0) + 0 * x", [2, 2, 2]),
    ],
)
def test_a_formula_follows_the_order_that_it_states(formula, expected):
    assert evaluated(formula, 5, 0, 2).values["gap"].data == expected


def test_keys_that_differ_only_by_round_off_stay_as_listed():
    result = evaluated("cumsum(q, over=post, by=x) / unit('kN/m^2')", 0.1 + 0.2, 0.3, 0)
    assert result.values["gap"].data == pytest.approx([4, 6, 3])


def test_without_a_stated_order_there_is_no_pass_where_the_two_differ():
    assert evaluated(UNSTATED, 0, 2, 5).verdict == "pass"
    hidden = evaluated(UNSTATED, 9, 0, 2)
    assert hidden.values["gap"].data == [0, -9, 2] and hidden.verdict == "inconclusive"
    assert "by=x, or by=post" in hidden.notices[0].message
    assert evaluated(STATED, 9, 0, 2).verdict == "fail"
    path = own_standard(POSTS % UNSTATED)
    assert assert_sweep_agrees(path, posts(0, 2, 5), "posts.p0.at", ["1 m", "9 m"]) == ["pass", "inconclusive"]
    assert_workbook_follows(path, posts(0, 2, 5), stale=[{"posts.p0.at": 9}])


def test_first_needs_an_order_only_where_it_decides():
    assert evaluated("first(x, over=post, where=q == min(q, over=post))", 3, 0, 2).verdict == "pass"
    assert evaluated("first(x, over=post)", 3, 0, 2).verdict == "inconclusive"


def test_lint_asks_for_the_order():
    assert "Say which is meant: by=x" in cli("standards", "lint", own_standard(POSTS % UNSTATED)).words
    assert "by=x" not in cli("standards", "lint", own_standard(POSTS % STATED)).words


@pytest.mark.parametrize(("by", "verdict"), [("", "inconclusive"), ("by=y, ", "fail")])
def test_the_widest_gap_between_an_axles_sections_is_not_missed(by, verdict):
    path = own_standard(f"""
        uses: [common/axle, common/inner-side]
        values: {{gap: {{formula: "next(y, over=section, {by}otherwise=y) - y", unit: mm}}}}
        checks: {{close: {{when: y > unit("1 m") and y < unit("1.7 m"), require: gap <= unit("1 mm")}}}}
    """)
    result = railcalc.evaluate(path, case("coach-profile"))
    assert result.verdict != "pass"
    assert (verdict == "inconclusive") == any("follows section as listed" in each.message for each in result.notices)


def test_an_order_works_in_sweeps_reports_and_the_workbook():
    path, unsorted = own_standard(POSTS % STATED), posts(5, 0, 2)
    positions = ["5 m", "-1 m", "1 m", "2 m", "7 m"]
    assert assert_sweep_agrees(path, unsorted, "posts.p0.at", positions) == ["pass"] * 3 + ["inconclusive", "fail"]
    assert all("trapezoids" in text for text in documents_of(path, unsorted))
    live = [{"posts.p0.at": 7}, {"posts.p1.load": 500}]
    assert_workbook_follows(path, unsorted, live, stale=[{"posts.p0.at": 1}, {"posts.p0.at": 2}])


def test_an_integral_runs_from_the_lowest_x_however_the_points_are_listed():
    assert evaluated(STATED, 5, 0, 2).values["Q"].data == pytest.approx([5 + 6, 0, 5])


def test_a_key_without_a_value_leaves_no_element_a_place():
    lacking = posts(5, 0, 2).without("posts.p1.at")
    path = own_standard(
        POSTS.replace("running_integral(q, x, over=post)", "0") % "cumsum(0 * q, over=post, by=x) / q * unit('m')"
    )
    assert [each.key for each in errors(railcalc.evaluate, path, lacking)] == ["posts.p1.at"]


def test_two_integrals_give_a_cantilevers_deflection_line():
    result = own_result("""
        axes: {point: {steps: 200, between: [0, L], value: x, unit: mm}}
        values:
          L: {value: 2 m}
          curvature: {formula: unit("3 kN") * (L - x) / unit("400 kN*m^2")}
          slope: {formula: "running_integral(curvature, x, over=point)"}
          w: {formula: "running_integral(slope, x, over=point)", unit: mm}
        checks: {stiff: {require: w <= L / 99}}
    """)
    assert result.value("w", point="200") == pytest.approx(3 * 2**3 / (3 * 400) * 1000, rel=1e-5)
    assert result.verdict == "pass" and result.trace().children[0].formula.startswith("running_integral(slope, x")


def test_logarithmic_steps_integrate_a_power():
    result = own_result("""
        axes: {point: {steps: 400, between: [1, 100], spacing: log, value: x}}
        values: {area: {formula: "integral(1 / x, x, over=point)"}}
        results: [area]
    """)
    assert result.value("area") == pytest.approx(math.log(100), rel=1e-4)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("integral(x, unit('1 m'), over=post)", "x of the integral does not run along post"),
        ("previous(x, over=post, by=1)", "'by' does not run along post"),
        ("integral(x, post, over=post)", "needs a number"),
        ("integral(x)", "Write integral(y, x, over=axis, by=…)"),
        ("sum(x, over=post, by=x)", "Write sum("),
    ],
)
def test_an_order_that_orders_nothing_is_refused(formula, words):
    (found,) = errors(railcalc.load_standard, own_standard(POSTS % formula))
    assert words in str(found)


@pytest.mark.parametrize(
    ("positions", "verdict"), [((0, 2, 2, 4), "pass"), ((4, 2, 2, 0), "inconclusive"), ((1,), "inconclusive")]
)
def test_an_integral_over_a_step_needs_its_order_and_one_over_a_point_is_none(positions, verdict):
    assert evaluated(STATED, *positions).verdict == verdict
