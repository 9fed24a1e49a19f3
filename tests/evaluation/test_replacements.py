"""What overrides and overlays put in is held to what is possible, and shown beside what it replaces."""

import json

import pytest

import railcalc
from support import case, cli, errors, own_result, own_standard, reasons, run, standard, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows
from support.workbooks import edit, recalculated

ROWS = "extends: en-13103\ntables: {permissible: {source: {at: house rule, basis: printed}, replace_rows: [%s]}}"
HEAVY = {"wheelset.journal_mass": "16 t"}  # this coach truly fails


def overriding(name, value, reason="Measured"):
    return {"override": {name: {"value": value, "reason": reason}}}


def overlaid(body, values=None):
    return railcalc.evaluate(own_standard(body), case("coach-axle", values))


def said(result, kind):
    return " ".join(each.message for each in result.departures if each.kind == kind)


@pytest.mark.parametrize(
    ("method", "case_name", "name", "value"),
    [
        ("en-13103", "coach-axle", "K", "0.5"),
        ("en-13103", "coach-axle", "K[section=3]", "0"),
        ("en-13103", "coach-axle", "A", "-0.01"),
        ("en-13103", "coach-axle", "sigma_max", "600 MPa"),
        ("en-13103", "coach-axle", "sigma_bore_max", "400 MPa"),
        ("en-13103", "coach-axle", "d[section=3]", "200 mm"),
        ("en-13103", "coach-axle", "P1", "50 kN"),
        ("bg-wagon-axle", "coach-axle", "sigma_max", "600 MPa"),
        ("gost-33783", "locomotive-axle", "sigma_D", "600 MPa"),
        ("gost-33783", "locomotive-axle", "n_req", "0.8"),
        ("en-13906-1", "railbus-spring", "k", "0.9"),
    ],
)
@pytest.mark.quick
def test_an_impossible_override_gets_no_pass_even_if_it_is_confirmed(method, case_name, name, value):
    result = run(method, case_name, overriding(name, value) | {"confirm": {f"override.{name}": "Agreed"}})
    assert result.verdict != "pass" and "is not physically possible" in reasons(result)


@pytest.mark.quick
def test_an_override_shows_what_it_replaces():
    assert "P1 = 95 kN (Measured), in place of 89467 N" in said(
        run("en-13103", "coach-axle", overriding("P1", "95 kN")), "override"
    )
    several = run("en-13103", "coach-axle", overriding("sigma_max", "90 MPa"))
    assert "in place of values between 78 MPa and 166 MPa" in said(several, "override")
    swept = cli(
        "sweep",
        "coach-axle",
        "--set=override={P1: {value: 95 kN, reason: Measured}}",
        "--vary=wheelset.journal_mass=11 t, 12 t",
    )
    assert "in place of 82012 N. These numbers are those of one of the variants" in swept.words


@pytest.mark.quick
def test_an_override_of_the_other_sign_or_without_a_reason_gets_no_pass():
    assert "differ in sign" in reasons(run("en-13103", "coach-axle", overriding("Y1", "-35 kN")))
    unexplained = run("en-13103", "coach-axle", overriding("P1", "95 kN", "TODO"))
    assert unexplained.verdict == "inconclusive" and "has no reason" in reasons(unexplained)


def test_a_printed_key_with_brackets_can_be_pasted():
    slipped = overriding("Mb_x[section=3]", "0.58 kN*m")
    pasted = reasons(run("en-13103", "coach-axle", slipped)).partition("confirm: ")[2].replace("REASON", "Measured")
    data = case("coach-axle", slipped).to_dict()
    path = write("pasted.yaml", f"{json.dumps(data)[:-1]}, confirm: {pasted}}}")
    assert run("en-13103", path).verdict == "pass"


def test_an_override_of_zero_is_doubted():
    assert "override.Y1" in reasons(run("en-13103", "coach-axle", overriding("Y1", "0 kN")))


@pytest.mark.quick
def test_a_slipped_row_is_doubted_and_impossible():
    slipped = ROWS % "[non_powered, EA1N, hollow, 166, 920, 78, 67]"
    result = overlaid(slipped, {"wheelset.journal_mass": "15 t"})
    assert result.verdict == "inconclusive" and "is 920 MPa in place of 92 MPa" in said(result, "overlay")
    assert "920 MPa > 320 MPa" in reasons(result) and "factor of 8" in reasons(result)


@pytest.mark.parametrize(
    ("body", "key"),
    [
        (
            "tables: {load_factors: {replace_rows: [[non_guiding, 0.625, 0.0075, 0.30, 0.15]]}}",
            "overlay.load_factors.non_guiding.c_P",
        ),
        ("values: {Y2: {formula: inherited / 10}}", "overlay.Y2"),
        ("values: {H: {value: 1.7 kN}}", "overlay.H"),
    ],
)
def test_a_slip_in_an_overlay_needs_confirming(body, key):
    body = f"extends: en-13103\n{body}"
    assert f"confirm: {{{key}: REASON}}" in reasons(overlaid(body))
    assert not railcalc.sweep(case("coach-axle"), {"axle.bore": "40 mm..70 mm:40"}, "own.yaml").passed.any()
    assert overlaid(body, {"confirm": {key: "Measured on this line"}}).verdict == "pass"


@pytest.mark.quick
def test_a_table_that_is_restated_whole_is_compared_row_by_row():
    table = "{keys: {steel: text}, columns: {strength: MPa}, rows: [[EA1N, 3200], [EA4T, 420]]}"
    result = overlaid(f"extends: en-13103\ntables: {{yield_strengths: {table}}}")
    assert "gives 3200 MPa in place of 320 MPa" in reasons(result) and "420" not in said(result, "overlay")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("values: {sigma_max: {formula: 0.9 * inherited}}", "]) is 82.8 MPa in place of 92 MPa."),
        ("values: {g: {value: 9.80665 m/s^2}}", "(g) is 9.8066 m/s² in place of 9.81 m/s²."),
        ("checks: {surface_stress: {require: sigma <= 1.1 * sigma_max}}", "in place of “sigma ≤ sigma_max”"),
    ],
)
def test_an_overlay_shows_what_it_replaces(body, words):
    assert words in said(overlaid(f"extends: en-13103\n{body}"), "overlay")


@pytest.mark.parametrize("own_bound", ["", ", at_least: 0"])
def test_an_overlay_keeps_the_bounds_of_what_it_replaces(own_bound):
    body = f"extends: en-13103\nvalues: {{K: {{formula: inherited / 2{own_bound}}}}}"
    assert "not physically possible" in reasons(overlaid(body, HEAVY))


def test_an_overlay_says_what_the_case_does_not_use():
    own_standard(ROWS % "[non_powered, EA1N, solid, 140, 70, null, null]")
    hollow = cli("check", "coach-axle", "-s", "own.yaml")
    assert "This case does not use permissible (non_powered, EA1N, solid)" in hollow.words.partition("PASS")[2]
    swept = railcalc.sweep(case("coach-axle"), {"axle.bore": ["0 mm", "70 mm"] * 12}, "own.yaml")
    assert ["not used" in each for each in swept.departures] == [False, True] * 12


def test_an_overlay_that_added_ea1t_keeps_its_own_limits():
    result = overlaid(
        """
        extends: en-13103
        inputs: {steel: {add_choices: [EA1T]}}
        tables: {permissible: {add_rows: [[non_powered, EA1T, hollow, 170, 95, 80, 69]]}}
        """,
        {"axle.material": "EA1T"},
    )
    assert (result.verdict, result.governing.limit) == ("pass", 95)


BOUNDED = """
    inputs: {x: {from: x, unit: mm}}
    values: {gap: {formula: x - unit("5 mm"), unit: mm, at_least: 0, below: %s}}
    checks: {narrow: {require: gap <= unit("50 mm")}}
"""


def test_bounds_hold_in_sweeps_and_in_the_workbook():
    path, design = own_standard(BOUNDED % "30"), railcalc.Case.from_dict({"x": "10 mm"})
    verdicts = assert_sweep_agrees(path, design, "x", ["4 mm", "5 mm", "34 mm", "35 mm", "60 mm"])
    assert verdicts == ["inconclusive", "pass", "pass", "inconclusive", "fail"]
    assert_workbook_follows(path, design, live=[{"x": 4}, {"x": 40}, {"x": 20}])
    assert "possible only if < 30 mm" in cli("standards", "show", path).words
    assert "dimension mismatch" in errors(own_result, BOUNDED % "3 kg")[0].message


def test_the_workbook_names_the_unverified_data_that_a_change_brings_in():
    railcalc.write_report(railcalc.check(case("mixed-brakes"), standard("en-13104")), "issued.xlsx")
    changes = [
        {"brakes.blocks.type": "blocks_both_sides"},
        {"axle.material": "EA1T"},
        {"vehicle.gauge": "narrow"},
        {"axle.material": "EA1N", "brakes.blocks.force": 13},
    ]
    for number, values in enumerate(changes):
        edit(values, f"{number}.xlsx")
    for book, values in zip(recalculated(*(f"{number}.xlsx" for number in range(4))), changes, strict=True):
        result = run("en-13104", "mixed-brakes", values | ({"brakes.blocks.force": "13 kN"} if len(values) > 1 else {}))
        expected = [each.message for each in result.departures if each.kind == "doubtful"]
        new = [row[3] for row in book["Checks"].values if row[12] == "new" and "Not verified" in row[3]]
        assert sorted(new) == sorted(expected)
        assert ("new conditions" in str(list(book.worksheets[0].values))) == bool(expected)
