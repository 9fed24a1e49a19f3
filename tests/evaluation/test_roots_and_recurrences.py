"""Values that rest on themselves: the root of an equation, and a recurrence along an axis."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import railcalc
from support import cli, errors, own_result, own_standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of

SHAFT = """
    axes: {load: {from: loads}}
    inputs:
      M: {from: loads.*.moment, unit: N*m, at_least: 0}
      limit: {from: limit, unit: MPa}
      d_given: {from: diameter, unit: mm}
      spare: {from: spare, default: 1}
    tables:
      size_factor: {keys: {d: {unit: mm, match: linear}}, columns: {f: number}, rows: [[1, 1], [201, 0.8]]}
    values:
      d: {title: Least diameter, unit: mm, root: {of: sigma == allowed, between: [1 mm, 200 mm]}}
      sigma: {formula: 32 * M / (pi * d**3), unit: MPa}
      allowed: {formula: size_factor(d) * limit, unit: MPa}
    checks: {thick: {require: d_given >= spare * d}}
"""
LOADS = [{"name": "a", "moment": "1000 N*m"}, {"name": "b", "moment": "5000 N*m"}]
CASE = railcalc.Case.from_dict({"limit": "100 MPa", "diameter": "90 mm", "loads": LOADS})


def root(equation, low, high, **inputs):
    declared = ", ".join(f"{name}: {{from: {name}}}" for name in inputs)
    body = f"inputs: {{{declared}}}\nvalues: {{x: {{root: {{of: '{equation}', between: [{low}, {high}]}}}}}}\n"
    return own_result(body + "checks: {small: {require: x <= 1e30}}", inputs)


def load_errors(body):
    return errors(railcalc.load_standard, own_standard(body))


@pytest.mark.parametrize(
    ("equation", "low", "high", "expected"),
    [
        ("x == cos(x)", 0, 1, 0.7390851332151607),
        ("x**2 == 2", 0, 2, math.sqrt(2)),
        ("x**3 == 0", -1, 2, 0),
        ("cbrt(x - 0.3)", 0, 1, 0.3),
        ("x**2 == 1e-18", 0, 1e9, 1e-9),
        ("x == 0.1 + 0.2", 0.3, 1, 0.3),
        ("x == -1", -1, -1, -1),
        ("exp(x) == 0.5", -5, 5, math.log(0.5)),
        ("(1 / x if x > 0.1 else unlimited) == 2", 0, 1.1, 0.5),
    ],
)
@pytest.mark.quick
def test_a_root_is_found_to_all_its_digits(equation, low, high, expected):
    assert root(equation, low, high).value("x") == pytest.approx(expected, rel=1e-14, abs=1e-90)


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(st.floats(-50, 50), st.floats(0.01, 20))
@pytest.mark.quick
def test_the_root_of_a_rising_cubic_is_the_number_that_it_was_made_from(wanted, slope):
    found = root("x**3 + a * x == b", -60, 70, a=slope, b=wanted**3 + slope * wanted).value("x")
    assert found == pytest.approx(wanted, rel=1e-11, abs=1e-11)


@pytest.mark.parametrize(
    ("equation", "low", "high", "words"),
    [
        ("x**2 == -1", 0, 2, "has no solution from 0 to 2"),
        ("sin(x) == 0.5", 0, 8, "more than one solution"),
        ("x * 0", 0, 1, "more than one solution"),
        ("1 / (x - 0.7123)", 0, 1, "x cannot be found"),
        ("tan(x)", 1, 2, "jump past each other"),
        ("x + floor(x) == 1.5", 0, 1.4, "jump past each other"),
        ("sqrt(x) == 1", -1, 4, "cannot be computed for all values"),
        ("x == 1", 2, 0, "lower bound 2 is above"),
    ],
)
@pytest.mark.quick
def test_without_one_true_root_there_is_no_number_and_no_pass(equation, low, high, words):
    result = root(equation, low, high)
    assert result.verdict == "inconclusive" and "x" not in result.values
    assert [words in notice.message for notice in result.notices if notice.kind == "validity"] == [True]


def test_a_root_runs_along_axes_and_through_other_values():
    result = railcalc.evaluate(own_standard(SHAFT), CASE)
    for load, moment in (("a", 1e6), ("b", 5e6)):
        d = result.value("d", load=load)
        assert 32 * moment / (math.pi * d**3) == pytest.approx(100 * (1 - 0.2 * (d - 1) / 200), rel=1e-12)
    steps = {step.name: step for step in result.trace().walk()}
    assert steps["d"].formula == "root(sigma = allowed, between 1 mm and 200 mm)" and steps["M"].value == 5000


def test_a_root_works_in_sweeps_reports_and_the_workbook():
    path = own_standard(SHAFT)
    moments = ["10 N*m", "5000 N*m", "9000 N*m", "900 kN*m", "0 N*m"]
    verdicts = assert_sweep_agrees(path, CASE, "loads.b.moment", moments)
    assert verdicts == ["pass", "pass", "fail", "inconclusive", "inconclusive"]
    assert all("Least diameter" in text and "between" in text for text in documents_of(path, CASE))
    changes = [{"loads.b.moment": 9000}, {"limit": 50}]
    book = assert_workbook_follows(path, CASE, live=[{"diameter": 60}], stale=changes)
    assert any("cannot solve this equation" in str(row[8]) for row in book["Values"].values)


def test_an_override_on_the_way_round_enters_the_equation():
    override = {"allowed": {"value": "50 MPa", "reason": "tested"}}
    result = railcalc.evaluate(own_standard(SHAFT), CASE.with_values({"override": override}))
    assert result.value("d", load="a") == pytest.approx((32e6 / math.pi / 50) ** (1 / 3))


def test_an_input_that_the_equation_lacks_is_named_even_inside_a_branch():
    body = "inputs: {a: {from: a}}\nvalues: {x: {root: {of: '(a if x > 0.5 else 0) + x == 0.7', between: [0, 1]}}}\n"
    assert [each.key for each in errors(own_result, body + "results: [x]")] == ["a"]


def test_the_upper_end_of_an_integral_can_be_the_unknown():
    result = own_result("""
        axes: {point: {steps: 10, between: [0, top], value: t}}
        values: {top: {root: {of: "integral(t, t, over=point) == 8", between: [1, 10]}}}
        results: [top]
    """)
    assert result.value("top") == pytest.approx(4)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ("{a: {formula: b + 1}, b: {formula: 2 * a}}", "make one of them a 'root'"),
        ("{a: {root: {of: 1 == 2, between: [0, 1]}}}", "does not depend on a"),
        ("{a: {root: {of: a == 1, between: [0, b]}}, b: {formula: 2 * a}}", "depend on b"),
        ("{a: {root: {of: a == b, between: [0, 1]}}, b: {root: {of: b == 2 * a, between: [0, 1]}}}", "together"),
        ("{a: {root: {of: a == 1, between: [0 mm, 1 mm]}}}", "dimension mismatch"),
        ("{a: {root: {of: a > 1, between: [0, 1]}}}", "is an equation"),
        ("{a: {root: {of: a == 1, between: [0]}}}", "two bounds"),
        ("{a: {root: {of: 'a == i + sum(a, over=i)', between: [0, 1]}}}", "its own other elements through sum"),
        ("{a: {recurrence: {over: i, first: 0, next: 'previous(a, over=i)'}}}", "its own other elements"),
        ("{a: {recurrence: {over: i, first: a, next: a}}}", "depend on a"),
        ("{a: {recurrence: {over: j, first: 0, next: a}}}", "unknown axis"),
        ("{a: {recurrence: {over: i, first: 1 mm, next: a * a}}}", "dimension mismatch"),
        ("{a: {root: {of: a == b, between: [0, 1]}}, b: {formula: a + c}}", "unknown name 'c'"),
    ],
)
@pytest.mark.quick
def test_what_cannot_be_solved_is_refused_once_at_load(values, words):
    (found,) = load_errors(f"axes: {{i: 1..3}}\nvalues: {values}\nresults: [a]")
    assert words in str(found) and found.location.line == 4


def test_an_overlay_cannot_inherit_a_root_since_it_would_solve_itself_away():
    own_standard(SHAFT, "base")
    (found,) = load_errors("extends: base\nvalues: {d: {formula: 1.1 * inherited}}")
    assert "cannot be inherited" in found.message


GROWTH = """
    axes: {year: {title: Year, numbers: 0..years}}
    inputs:
      years: {from: years, at_least: 0}
      rate: {from: rate}
      start: {from: start, unit: mm}
    values:
      a: {title: Depth, unit: mm, recurrence: {over: year, first: start, next: a + da}}
      da: {formula: rate * a, unit: mm}
    checks: {shallow: {require: 'max(a, over=year) <= unit("3 mm")'}}
"""
GROWING = railcalc.Case.from_dict({"years": 10, "rate": 0.1, "start": "1 mm"})


def test_a_recurrence_gives_compound_growth_and_traces_each_step():
    result = railcalc.evaluate(own_standard(GROWTH), GROWING)
    assert result.values["a"].data == pytest.approx([1.1**year for year in range(11)])
    step = result.trace("a", year="2")
    assert step.numbers == "1.1 mm + 0.11 mm"
    assert [child.label for child in step.children] == ["a[year=1]", "da[year=1]", "years"]


def test_a_recurrence_works_in_sweeps_reports_and_the_workbook():
    path = own_standard(GROWTH)
    assert assert_sweep_agrees(path, GROWING, "rate", ["0.1", "0.2", "1e200"]) == ["pass", "fail", "error"]
    assert assert_sweep_agrees(path, GROWING, "years", ["0", "11", "12", "2.5"]) == ["pass", "pass", "fail", "error"]
    assert all("from the values at year 9" in text for text in documents_of(path, GROWING))
    assert_workbook_follows(path, GROWING, live=[{"rate": 0.2}, {"start": 0.5}], stale=[{"years": 20}])


def test_an_override_of_one_element_is_carried_on():
    case = GROWING.with_values({"override": {"a[year=5]": {"value": "2.5 mm", "reason": "measured"}}})
    result = railcalc.evaluate(own_standard(GROWTH), case)
    assert (result.value("a", year="6"), result.verdict) == (pytest.approx(2.75), "fail")


def test_two_recurrences_advance_together():
    result = own_result("""
        axes: {i: 1..10, seed: [one, two]}
        values:
          a: {recurrence: {over: i, first: 1, next: b}}
          b: {recurrence: {over: i, first: '1 if seed == "one" else 3', next: a + b}}
        results: [a]
    """)
    assert (result.value("a", i="10", seed="one"), result.value("a", i="10", seed="two")) == (55, 123)


def test_a_numbered_axis_names_its_missing_or_broken_end():
    path = own_standard(GROWTH)
    assert [each.key for each in errors(railcalc.evaluate, path, GROWING.without("years"))] == ["years"]
    (found,) = errors(railcalc.evaluate, path, GROWING.with_values({"years": 2.5}))
    assert "needs whole numbers" in found.message and found.key == "years"


def test_a_count_over_an_axis_without_an_end_is_no_number():
    body = "axes: {i: 1..n}\ninputs: {n: {from: n}}\nchecks: {few: {require: count(over=i) <= 5}}"
    assert [each.key for each in errors(own_result, body)] == ["n"]
    assert [own_result(body, {"n": n}).verdict for n in (0, 5, 6)] == ["pass", "pass", "fail"]
    assert "counted upwards" in errors(own_result, body, {"n": -2})[0].message


@pytest.mark.parametrize(
    ("body", "data"),
    [
        ("axes: {i: 1..5001}", {}),
        ("axes: {i: {steps: 99999999999999999999, between: [0, 1], value: x}}", {}),
        ("axes: {i: 1..n}\ninputs: {n: {from: n}}\nvalues: {x: {formula: i}}\nresults: [x]", {"n": "1e200"}),
        (
            "axes: {i: 1..5000}\nvalues: {x: {recurrence: {over: i, first: 0, next: " + "+".join("x" * 50) + "}}}\n"
            "results: [x]",
            {},
        ),
        ("axes: {i: 1..999, j: 1..999}\nvalues: {x: {root: {of: x == i + j, between: [0, 9]}}}\nresults: [x]", {}),
        (
            "values:\n  v0: {root: {of: v0 == v100, between: [0, 1]}}\n"
            + "".join(f"  v{n + 1}: {{formula: v{n}}}\n" for n in range(100)),
            {},
        ),
        ("values:\n" + "".join(f"  v{n}: {{root: {{of: v{n}, between: [0, 1]}}}}\n" for n in range(101)), {}),
    ],
)
@pytest.mark.quick
def test_too_large_a_loop_or_axis_is_refused(body, data):
    (found,) = errors(own_result, body, data)
    assert "limit" in found.message or "5000" in found.message


def test_the_commands_of_an_author_know_both():
    own_standard(SHAFT, "shaft"), own_standard(GROWTH, "growth")
    assert "recurrence(first start, then a + da, over year)" in cli("standards", "show", "growth").words
    assert "n_sigma --> n_d" in cli("standards", "graph", "shaft").out
    write("case.yaml", "format: 1\nyears: 10\nrate: 0.1\nstart: 1 mm")
    solved = cli("solve", "case.yaml", "-s", "growth", "--max", "rate", "--between", "0", "1", "--format", "json")
    assert solved.json["value"] == pytest.approx(3**0.1 - 1, rel=1e-4)


@pytest.mark.parametrize("kind", ["rules", "contradictions"])
def test_a_guard_whose_root_has_no_value_leaves_no_pass(kind):
    result = own_result(f"""
        values: {{x: {{root: {{of: x == 2, between: [0, 1]}}}}}}
        {kind}: {{guard: {{require: x < 1, message: Too large}}}}
        checks: {{fine: {{require: 1 < 2}}}}
    """)
    assert result.verdict == "inconclusive" and "has no solution" in result.notices[0].message
