"""Named formulas, and using modules without reading them."""

import pytest

import railcalc
from railcalc.engine.standard.reading.library import common_modules
from support import case, cli, errors, own_result, own_standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of
from support.reports import text_of

GOODMAN = """
    inputs:
      low: {from: low, unit: MPa}
      top: {from: top, unit: MPa}
    functions:
      line:
        title: Goodman line
        arguments: [low]
        formula: min(unit("400 MPa") + half(low), top)
        source: {at: a handbook, basis: unverified}
      half: {arguments: [top], formula: top / 2}
    values: {upper: {formula: line(2 * low) if low > 0 else top, unit: MPa}}
    checks: {fatigue: {require: 3 * low <= upper}}
"""
STRESSES = railcalc.Case.from_dict({"low": "100 MPa", "top": "700 MPa"})


def test_a_named_formula_is_written_out_with_its_source():
    result = railcalc.evaluate(own_standard(GOODMAN), STRESSES)
    assert (result.value("upper"), result.trace("upper").formula) == (500, "min(400 MPa + 2 · low / 2, top)")
    assert [(each.kind, each.name) for each in result.departures] == [("doubtful", "line")]


def test_it_works_in_sweeps_reports_and_the_workbook():
    path = own_standard(GOODMAN)
    assert assert_sweep_agrees(path, STRESSES, "low", ["0 MPa", "200 MPa", "201 MPa"]) == ["pass", "pass", "fail"]
    swept = railcalc.sweep(STRESSES, {"low": "0..100 MPa:2"}, path)
    assert ["second-hand" in each for each in swept.departures] == [False, True]
    assert all(
        "Formula: Goodman line" in text and "Not verified: a handbook" in text for text in documents_of(path, STRESSES)
    )
    assert_workbook_follows(path, STRESSES, live=[{"low": 250}])


def test_an_overlay_replaces_a_named_formula_for_all_of_its_callers():
    overlay = own_standard("extends: en-13906-1\nfunctions: {goodman: {arguments: [x], formula: x}}")
    result = railcalc.evaluate(overlay, case("railbus-spring"))
    assert result.values["tau_kO"].data == result.values["tau_ku"].data and result.verdict == "fail"


DOUBLING = ", ".join(f"f{n}: {{arguments: [a], formula: f{n + 1}(a + a)}}" for n in range(40))


@pytest.mark.parametrize(
    ("functions", "formula", "words"),
    [
        ("f: {arguments: [a], formula: a}", "f(1, 2)", "Write f(a)"),
        ("f: {arguments: [a], formula: a}", "f", "Write f(a)"),
        ("f: {arguments: [a], formula: a + b}", "f(1)", "f: unknown name 'b'"),
        ("f: {arguments: [a, b], formula: a}", "f(1, 2)", "does not use its argument 'b'"),
        ("f: {arguments: [a], formula: g(a)}, g: {arguments: [a], formula: f(a)}", "f(1)", "f → g → f"),
        ("f: {arguments: [a], formula: a + 1}", 'f(unit("1 mm"))', "dimension mismatch"),
        ("sqrt: {arguments: [a], formula: a}", "1", "function of the formula language"),
        (DOUBLING + ", f40: {arguments: [a], formula: a}", "f0(1)", "over 5000 parts"),
    ],
    ids=range(8),
)
def test_a_faulty_named_formula_is_refused(functions, formula, words):
    body = f"functions: {{{functions}}}\nvalues: {{x: {{formula: '{formula}'}}}}"
    (found,) = errors(railcalc.load_standard, own_standard(body))
    assert words in str(found)


METHOD = """
    uses: [%s]
    values:
      g: {title: Our gravity, value: 10 m/s^2}
      r: {formula: d / 2, unit: mm}
      W: {formula: pi * r**3 / 4, unit: cm^3}
      sigma: {formula: m1 * g / 2 * e / W, unit: MPa}
    checks:
      some_section: {require: sigma <= unit("100 MPa")}
    results: [%s]
"""
TAKING = "{module: common/axle/axle, take: [d, m1, e, W as W_hollow]}"


def test_a_standard_uses_its_own_symbols_beside_a_modules():
    path = own_standard(METHOD % (TAKING, "W_hollow"))
    result, shipped = (
        railcalc.evaluate(path, case("coach-profile")),
        railcalc.evaluate("en-13103", case("coach-profile")),
    )
    assert (
        result.value("W_hollow", section="middle")
        == shipped.value("W", section="middle")
        != result.value("W", section="middle")
    )
    assert (result.value("g"), result.value("g_vehicle")) == (10, 9.81)
    assert result.checks[0].id == "some_section" and not result.noticed("warning")
    assert "Our gravity" in documents_of(path, case("coach-profile"))[1]
    railcalc.write_report(railcalc.check(case("coach-profile"), path), "czech.html", "cs")
    assert "Our gravity" in text_of("czech.html")


def test_the_modules_guards_keep_their_own_names():
    thin = case("coach-axle", {"axle.sections.2.radius": "15000 mm"})
    result = railcalc.evaluate(own_standard(METHOD % (TAKING, "d")), thin)
    assert any("axle.sections.2.radius" in each.message for each in result.noticed("validity"))


def test_a_name_that_was_not_taken_is_never_got_in_silence():
    (found,) = errors(railcalc.load_standard, own_standard(METHOD % (TAKING, "y")))
    assert "axle.yaml has one, but it is not taken" in found.message


def test_without_take_an_own_name_wins_with_a_warning():
    result = railcalc.evaluate(own_standard(METHOD % ("common/axle", "y")), case("coach-axle"))
    assert result.value("g") == 10 and len(result.noticed("warning")) == 3


def test_an_own_name_that_was_meant_to_replace_a_modules_is_an_error():
    (found,) = errors(railcalc.load_standard, own_standard("uses: [common/axle]\nvalues: {d: {value: 100 mm}}"))
    assert "overlay" in found.mend


@pytest.mark.parametrize(
    ("take", "words"),
    [
        ("[d, m1, e, W]", "'W' would stand for two things"),
        ("[d, m1, e, d_bor]", "Did you mean 'd_bore'"),
        ("[d, m1, e, y as b]", "two things"),
    ],
)
def test_a_faulty_take_is_refused(take, words):
    found = errors(railcalc.load_standard, own_standard(METHOD % (f"{{module: common/axle, take: {take}}}", "d")))
    assert words in str(found[0])


def test_a_users_module_can_be_taken_from_and_can_state_its_needs():
    write(
        "loads.yaml",
        """
        format: 1
        needs: {factor: {title: Factor on the load}, offset: {default: 1}}
        axes: {side: [left, right]}
        values: {x: {value: 5}, F: {formula: "sum(factor * x + offset, over=side)"}}
    """,
    )
    body = "uses: [{module: ./loads, take: [F]}]\nvalues: {x: {value: 7}, side: {formula: F + x}%s}\nresults: [side]"
    by_default = own_result(body % ", factor: {value: 2}")
    assert by_default.value("side") == 29 and [each.id for each in by_default.noticed("default")] == ["offset"]
    supplying = body % ", factor: {value: 2}, offset: {value: 0}"
    assert "List it under 'take'" in errors(own_result, supplying)[0].mend
    assert own_result(supplying.replace("[F]", "[F, offset]")).value("side") == 27
    assert "loads.yaml needs this value: Factor on the load" in errors(own_result, body % "")[0].message
    assert "factor: Factor on the load the standard must define it" in cli("standards", "show", "loads.yaml").words


@pytest.mark.parametrize("module", common_modules())
def test_a_common_module_brings_all_that_it_does_not_state_as_a_need(module):
    shown = cli("standards", "show", module, "--format", "json")
    needs = {name for name, need in shown.json["sections"]["needs"].items() if "must" in need["lines"][0]}
    path = own_standard(f"uses: [{module}]")
    assert (
        {each.key for each in errors(railcalc.load_standard, path)} == needs if needs else railcalc.load_standard(path)
    )
