import math

import numpy as np
import pytest

import railcalc
from support import case, cli, errors, own_result, own_standard, write

pytestmark = pytest.mark.quick

LIST = """
    axes:
      item: {from: items, absent: optional}
      side: [left, right]
    inputs:
      x: {from: items.*.x, unit: mm}
    values:
      sign: {formula: 1 if side == "left" else -1}
      v: {formula: '%s'}
    results: [v]
"""
ITEMS = {"items": [{"name": "a", "x": "1 m"}, {"name": "b", "x": "4 m"}, {"name": "c", "x": "2 m"}]}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("x * sign", [[1, -1], [4, -4], [2, -2]]),
        ("sum(x, over=item)", 7),
        ("sum(1, over=(item, side))", 6),
        ('sum(x, over=item, where=item != "b")', 3),
        ("max(x * sign, over=item)", [4, -1]),
        ("min(x * sign, over=(item, side))", -4),
        ("mean(x, over=item)", 7 / 3),
        ('count(over=item, where=x > unit("1.5 m"))', 2),
        ('first(x, over=item, where=x > unit("1.5 m"))', 4),
        ('max(x, over=item, where=x > unit("9 m"), otherwise=0)', 0),
        ("cumsum(x, over=item)", [1, 5, 7]),
        ("previous(x, over=item, otherwise=0)", [0, 1, 4]),
        ("next(x, over=item, otherwise=x)", [4, 2, 2]),
        ('pick(x * sign, item="c")', [2, -2]),
        ("x / sum(x, over=item)", [1 / 7, 4 / 7, 2 / 7]),
        ('any(x > unit("3 m"), over=item) and not all(x > unit("3 m"), over=item)', True),
        ('slope(3 * x + unit("1 m"), x, over=item)', 3),
        ('intercept(3 * x + unit("1 m"), x, over=item)', 1),
        ("-2^2 + 2**3**2", 508),
        ('sin(unit("30 deg")) + normal_cdf(0) + normal_quantile(0.5)', 1),
        ('cbrt(pick(x, item="b")**3) + (sum(x, over=item)**2)**(1/2)', 11),
        ('1 < 2 <= 2 and all(side in ("left", "right"), over=side)', True),
    ],
)
def test_formulas_over_named_axes(formula, expected):
    result = own_result(LIST % formula, ITEMS)
    np.testing.assert_allclose(np.array(result.values["v"].data, dtype=float), expected)
    assert result.trace("v").formula


@pytest.mark.parametrize(
    ("formula", "expected"), [("sum(x, over=item)", 0), ("all(x > 0, over=item)", True), ("count(over=item)", 0)]
)
def test_an_empty_axis(formula, expected):
    assert own_result(LIST % formula).value("v") == expected


@pytest.mark.parametrize(
    ("formula", "data"), [("max(x, over=item)", {}), ("previous(x, over=item)", ITEMS), ('pick(x, item="z")', ITEMS)]
)
def test_a_missing_element_is_an_error(formula, data):
    assert errors(own_result, LIST % formula, data)[0].code == "not-finite"


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("xx", "Did you mean 'x'?"),
        ("sqtr(x)", "Did you mean 'sqrt'?"),
        ("x + 1", "dimension mismatch"),
        ("x + x**2", "dimension mismatch"),
        ("sqrt(x) - x", "dimension mismatch"),
        ("exp(x)", "needs a pure number"),
        ("x**sign", "exponent"),
        ("x if x else 0", "needs a condition"),
        ('side == "lefft"', "can never match"),
        ('pick(x, side="top")', "no label 'top'"),
        ("sum(x, over=items)", "unknown axis"),
        ("v + 1", "v → v"),
        ("x # note", "not allowed"),
        ("0x10", "not allowed"),
        ("0,5 * x", "with a point"),
        ('side = "left"', "Compare with =="),
        ("side == top", "double quotes"),
        *(
            (text, "not allowed")
            for text in ("x.real", "x[0]", "[x]", "lambda: 1", "x % 2", "(y := 1)", 'f"{x}"', "1j", "abs(*x)")
        ),
        ('__import__("os").system("true")', "not allowed"),
        ('open("own.yaml")', "unknown function"),
    ],
)
def test_a_faulty_formula_is_refused_at_load(formula, words):
    (found,) = errors(railcalc.load_standard, own_standard(LIST % formula))
    assert words in str(found) and (found.location.line, found.key) == (10, "v")


def test_a_cycle_is_printed_and_all_faults_come_at_once():
    body = """
        values:
          a: {formula: b + 1}
          b: {formula: c + 1}
          c: {formula: a + 1}
          d: {formula: 'unit("1 m")', unit: kg}
          e: {formula: 1 +}
          f: {formula: e + d + a}
    """
    found = errors(railcalc.load_standard, own_standard(body))
    assert [each.code for each in found] == ["cycle", "formula", "formula"]
    assert "b → c → a → b" in found[0].message


TABLE = """
    inputs: {x: {from: x, unit: mm}}
    tables:
      t:
        keys: {x: {unit: mm, match: %s}}
        columns: {y: MPa}
        rows: [%s]
    values: {y: {formula: t(x), unit: MPa}}
    checks: {low: {require: y <= unit("1 GPa")}}
"""
POINTS, BANDS = "[10, 1], [1000, 3], [100, 2]", "[10..100, 1], [100..200, 2], [300.., 3]"


@pytest.mark.parametrize(
    ("match", "rows", "answers"),
    [
        ("exact", POINTS, {10: 1, 50: None}),
        ("linear", POINTS, {10: 1, 55: 1.5, 1000: 3, 9.99: None, 1000.1: None}),
        ("log", POINTS, {math.sqrt(1000): 1.5, 0: None}),
        ("up", POINTS, {10: 1, 11: 2, 100: 2, 9: None, 1001: None}),
        ("down", POINTS, {99: 1, 100: 2, 1000: 3, 1001: None}),
        ("band", BANDS, {10: 1, 100: 2, 200: 2, 250: None, 1e6: 3, 9: None}),
    ],
)
def test_tables_never_extrapolate(match, rows, answers):
    for x, expected in answers.items():
        result = own_result(TABLE % (match, rows), {"x": f"{x} mm"})
        assert result.verdict == ("pass" if expected else "inconclusive")
        assert result.checks[0].value == pytest.approx(expected)


@pytest.mark.parametrize(("match", "rows"), [("band", "[0..10, 1], [5..20, 2]"), ("exact", "[1, 1], [1, 2]")])
def test_overlapping_rows_are_refused(match, rows):
    assert errors(railcalc.load_standard, own_standard(TABLE % (match, rows)))[0].code == "table-overlap"


@pytest.mark.parametrize(
    ("require", "x", "verdict", "utilisation"),
    [
        ("x <= 4", 2, "pass", 0.5),
        ("x >= 4", 2, "fail", 2),
        ("4 >= x", 5, "fail", 1.25),
        ("x <= 4", 4, "pass", 1),
        ("x < 4", 4, "fail", 1),
        ("x >= 4", -2, "fail", 2.5),
        ("x >= 4", 0, "fail", 2),
        ("x <= -4", -8, "pass", 0.5),
        ("x == 4", 2, "fail", None),
    ],
)
def test_utilisation_is_above_one_where_a_check_fails(require, x, verdict, utilisation):
    result = own_result(f"inputs: {{x: {{from: x}}}}\nchecks: {{c: {{require: {require}}}}}", {"x": x})
    assert (result.verdict, result.utilisation) == (verdict, utilisation)


def test_parts_advice_and_demand():
    body = """
        parts: {extra: {title: The extra part, block: extra}}
        inputs: {x: {from: x}, y: {from: extra.y}, z: {from: extra.z}, w: {from: w}}
        checks:
          main: {when: x > 0, require: x <= 5}
          other: {part: extra, require: y <= z}
        advice:
          modest: {require: x <= 1, message: Keep it small}
          unknowable: {require: w <= 1, message: Never said}
    """
    result = own_result(body, {"x": 3})
    assert result.verdict == "pass"
    assert [(each.kind, each.message) for each in result.notices] == [
        ("advice", "Keep it small"),
        ("not_assessed", "The extra part"),
    ]
    assert own_result(body, {"x": 0}).verdict == "inconclusive", "no check applied"
    assert own_result(body, {"x": 3, "extra": {"y": 2, "z": 1}}).verdict == "fail"
    assert [each.key for each in errors(own_result, body, {"x": 3, "extra": {"y": 2}})] == ["extra.z"]


def test_yaml_keeps_what_was_written():
    body = """
        inputs: {n: {from: n}, m: {from: m}, word: {from: word, type: text}}
        values: {v: {formula: n + m, source: {at: 7.10, basis: derived}}}
        results: [v, word]
    """
    result = railcalc.evaluate(own_standard(body), railcalc.load_case(write("case.yaml", "n: 2e6\nm: 010\nword: no")))
    assert (result.value("v"), result.value("word"), result.trace("v").source.at) == (2_000_010, "no", "7.10")


def test_eigenproblem_against_numpy():
    random = np.random.default_rng(3)
    stiffness, mass = (each @ each.T + np.eye(3) for each in random.normal(size=(2, 3, 3)))
    rows = ", ".join(f'["{i}", "{j}", {stiffness[i, j]}, {mass[i, j]}]' for i in range(3) for j in range(3))
    body = f"""
        axes: {{mode: [a, b, c], i: ["0", "1", "2"], j: ["0", "1", "2"]}}
        tables: {{t: {{keys: {{i: text, j: text}}, columns: {{K: N/m, M: kg}}, rows: [{rows}]}}}}
        values:
          roots: {{formula: "eigenvalues(t.K(i, j), t.M(i, j), over=(i, j), into=mode)", unit: 1/s^2}}
          shapes: {{formula: "eigenvectors(t.K(i, j), t.M(i, j), over=(i, j), into=mode)"}}
        results: [roots, shapes]
    """
    values = own_result(body).values
    roots, shapes = np.array(values["roots"].data), np.array(values["shapes"].data).T
    np.testing.assert_allclose(roots, np.sort(np.linalg.eigvals(np.linalg.solve(mass, stiffness))))
    np.testing.assert_allclose(stiffness @ shapes, mass @ shapes * roots, atol=1e-9)
    assert errors(own_result, body.replace(str(stiffness[0, 1]), "9", 1))[0].code == "not-finite", "it is not symmetric"


def test_overlays_stack_and_can_use_what_they_replace():
    own_standard("extends: en-13103\nvalues: {sigma_max: {formula: 0.9 * inherited}}", "first")
    second = own_standard("extends: first\nvalues: {sigma_max: {formula: 0.9 * inherited}}", "second")
    result = railcalc.evaluate(second, case("coach-axle"))
    assert (result.verdict, result.value("sigma_max", section="3")) == ("fail", pytest.approx(92 * 0.81))
    assert result.trace("sigma_max", section="3").source is None, "a replaced formula must not keep the old source"


def test_an_overlay_replaces_a_table_whole_and_keeps_its_title():
    body = "extends: en-13103\ntables: {yield_strengths: {keys: {steel: text}, columns: {s: MPa}, rows: [[EA1N, 300]]}}"
    step = railcalc.evaluate(own_standard(body), case("coach-axle")).trace("R_e")
    assert step.value == 300 and step.tracer.standard.tables["yield_strengths"].title == {"en": "Yield strength"}


def test_a_misspelt_replacement_is_refused():
    (found,) = errors(railcalc.load_standard, own_standard("extends: en-13103\nvalues: {sigma_mx: {value: 80 MPa}}"))
    assert "Did you mean 'sigma_max'?" in found.mend


def test_modules_are_merged_once_and_cannot_redefine_or_loop():
    write("shared.yaml", "format: 1\nvalues: {a: {value: 2}}")
    write("parts/one.yaml", "format: 1\nuses: [../shared]\nvalues: {b: {formula: a + 1}}")
    assert own_result("uses: [parts/one, shared]\nresults: [b]").value("b") == 3
    assert "defined already at shared.yaml:2" in str(errors(own_result, "uses: [shared]\nvalues: {a: {value: 3}}")[0])
    write("shared.yaml", "format: 1\nuses: [parts/one]")
    assert "loop" in cli("standards", "lint", own_standard("uses: [shared]")).out


def test_the_schema_refuses_a_misspelt_key_of_a_standard():
    (found,) = errors(railcalc.load_standard, own_standard("cheks: {c: {require: 1 < 2}}"))
    assert (found.location.line, found.mend) == (3, "Did you mean 'checks'?")
