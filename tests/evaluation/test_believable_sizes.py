"""Usual ranges, doubts, and the confirmations that lift them."""

import pytest

import railcalc
from railcalc.engine.authoring.slips import THOUSANDFOLD, examples_of, find_slips
from support import IDS, case, cli, edited, errors, own_result, own_standard, reasons, run, standard

HEAVY = {"wheelset.journal_mass": "15 t"}  # this coach truly fails


@pytest.mark.parametrize("name", IDS)
def test_every_number_has_a_usual_range(name):
    assert [spec.path for spec in standard(name).inputs.values() if spec.kind == "number" and not spec.usual] == []


@pytest.mark.parametrize("name", IDS)
def test_no_thousandfold_slip_passes(name):
    designs = examples_of(standard(name))
    # A changed choice is never thousandfold and needs an evaluation of its own, which is slow for an axle.
    in_full = 1 if "section" in standard(name).axes else len(designs)
    tried, slips = find_slips(designs[:in_full])
    tried_in_others, in_others = find_slips(designs[in_full:], THOUSANDFOLD)
    assert tried + tried_in_others > 200 and [slip for slip in slips + in_others if "1000" in slip.change] == []


@pytest.mark.parametrize(
    ("name", "case_name", "values", "path", "value", "slip"),
    [
        ("en-13103", "coach-axle", HEAVY, "brake.force", "50 N", "thousand times too small"),
        ("en-13103", "coach-axle", HEAVY, "vehicle.cog_height", "1.8 mm", "thousand times too small"),
        ("en-13103", "coach-axle", HEAVY, "brake.friction", "0.35 %", "per cent"),
        ("en-13103", "coach-axle", {}, "axle.sections.1.position", "0.0765 mm", "thousand times too small"),
        ("en-13103", "coach-axle", {}, "wheelset.journal_mass", "1200 kg", "1.5 times the mass of the wheelset"),
        ("en-13103", "coach-axle", {}, "brake.force", "5 kN", "usual 0.03"),
        ("en-13104", "locomotive-axle", {}, "drive.gear_ratio", 0.2074, "inverted"),
        ("gost-33783", "locomotive-axle", {}, "drive.gear_ratio", 0.2074, "inverted"),
        ("en-13104", "locomotive-axle", {}, "drive.motor_torque.continuous", "8004 N*mm", "thousand times"),
        ("en-13104", "locomotive-axle", {}, "drive.motor_torque.continuous", "800 N*m", "quarter of the starting"),
        ("en-13104", "locomotive-axle", {}, "drive.motor_torque.starting", "96 N*m", "axle load"),
        ("gost-33783", "locomotive-axle", {}, "gost.k_v", 0.15, "0.2 to 0.4"),
        ("gost-33783", "gost-rim", {}, "rim.displacement", "-1.44 um", "thousand times too small"),
        ("bg-wagon-axle", "freight-wagon", {}, "track.wind_pressure", "0.5 Pa", "thousand times too small"),
        ("en-13906-1", "railbus-spring", {}, "spring.lateral_deflection", "0.048 mm", "mean_diameter"),
        (
            "en-13906-1",
            "railbus-spring",
            {"spring.lateral_deflection": "0 mm"},
            "spring.loads.laden.force",
            "25.445 N",
            "less than 2 %",
        ),
    ],
)
def test_a_slip_is_inconclusive_and_named(name, case_name, values, path, value, slip):
    result = run(name, case_name, {**values, path: value})
    assert result.verdict == "inconclusive"
    assert f"confirm: {{{path}" in reasons(result) and slip in reasons(result)


def test_a_stop_force_with_a_thousands_point_cannot_be_confirmed_away():
    values = {"spring.stop_force": "35.000 N", "confirm": {"spring.stop_force": "as measured"}}
    assert run("en-13906-1", "railbus-spring", values).verdict == "inconclusive"


def test_a_confirmation_lifts_the_doubt_of_its_own_key_only():
    slips = {"brake.force": "50 N", "vehicle.cog_height": "180 mm"}
    one = {"brake.force": "A parking brake"}
    assert run("en-13103", "coach-axle", {**slips, "confirm": one}).verdict == "inconclusive"
    assert (
        run("en-13103", "coach-axle", {**slips, "confirm": {"brake": "x y", "vehicle": "x y"}}).verdict
        == "inconclusive"
    )
    result = run("en-13103", "coach-axle", {**slips, "confirm": {**one, "vehicle.cog_height": "A test rig"}})
    assert result.verdict == "pass"
    said = " ".join(notice.message for notice in result.noticed("confirmed"))
    assert "(brake.force) is 0.05 kN, but usual" in said and "A parking brake" in said


def test_a_confirmation_names_one_element_of_a_list():
    light = {f"wheelset.unsprung.disc {number}.mass": "2 kg" for number in (1, 2)}
    first = ["--set", "confirm.wheelset.unsprung.disc 1.mass=A carbon disc"]
    second = ["--set", "confirm.wheelset.unsprung.disc 2.mass=A carbon disc"]
    settings = [f"--set={path}={value}" for path, value in light.items()]
    assert [cli("check", "coach-axle", *settings, *more).code for more in ([], first, first + second)] == [3, 3, 0]


@pytest.mark.parametrize(
    ("name", "values", "verdict"),
    [
        ("en-13103", HEAVY, "fail"),
        ("en-13103", {"axle.sections.2.adjacent_diameter": "330 mm"}, "inconclusive"),
        ("en-13103", {"axle.sections.4.radius": "40 mm"}, "inconclusive"),
        ("en-13103", {"brake.type": "none"}, "inconclusive"),
        ("gost-33783", {"axle.bore": "70 mm"}, "inconclusive"),
        ("bg-wagon-axle", {"vehicle.max_speed": "170 km/h"}, "inconclusive"),
    ],
)
def test_no_confirmation_lifts_a_failure_a_contradiction_or_a_standards_range(name, values, verdict):
    result = run(name, "coach-axle", {**values, "confirm": dict.fromkeys(values, "It is meant so")})
    assert result.verdict == verdict
    assert {f"confirm.{path}" for path in values} <= {notice.id for notice in result.noticed("unused")}


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("brake.force: ''", "needs a reason"),
        ("brake.force: false", "needs a reason"),
        ("brake.force: REASON", "needs a reason"),
        ("brake.force: [a]", "needs a reason"),
        ("brake.forc: a light brake", "Did you mean 'brake.force'"),
        ("axle.sections.9.position: off the drawing", "no row of this name"),
    ],
)
def test_a_confirmation_without_a_reason_or_a_key_is_an_error(line, words):
    path = edited("coach-axle", "gost:", f"confirm:\n  {line}\ngost:")
    (found,) = errors(railcalc.check, railcalc.load_case(path))
    assert words in str(found) and found.location.line


def test_sweeps_see_the_same_ranges_and_confirmations():
    vary = {"brake.force": ["50 N", "50 kN"]}
    assert list(railcalc.sweep(case("coach-axle"), vary).verdict) == ["inconclusive", "pass"]
    swept = railcalc.sweep(case("coach-axle", {"confirm": {"brake.force": "A parking brake"}}), vary)
    assert swept.passed.all() and ["confirmed: brake.force" in each for each in swept.departures] == [True, False]


def test_an_overlay_that_restates_an_input_keeps_its_range():
    path = own_standard("extends: en-13103\ninputs: {h1: {from: vehicle.cog_height, unit: m, default: 1.8 m}}")
    assert "usual values are 300" in reasons(
        railcalc.evaluate(path, case("coach-axle", {"vehicle.cog_height": "18 m"}))
    )


ROD = """
    inputs:
      F: {from: rod.force, unit: kN %s}
      d: {from: rod.diameter, unit: mm, usual: 5..100}
      steel: {from: rod.steel, choices: [mild, strong]}
    checks: {tension: {require: 'F / d**2 <= unit("100 MPa") * (2 if steel == "strong" else 1)'}}
    examples: [{case: {rod: {force: 30 kN, diameter: 20 mm, steel: mild}}, verdict: pass}]
"""


def test_slips_lists_what_a_standard_of_ones_own_lets_through():
    result = cli("standards", "slips", own_standard(ROD % ""))
    assert result.code == 1 and "rod.force ÷1000" in result.words and "rod.steel to strong" in result.words
    guarded = cli("standards", "slips", own_standard(ROD % ", usual: [0, 1..900]"), "--format", "json")
    found = {(slip["path"], slip["change"]) for slip in guarded.json[0]["slips"]}
    assert guarded.code == 0
    assert found == {("rod.force", "halved"), ("rod.diameter", "doubled"), ("rod.steel", "changed")}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (", usual: 9..1", "not a range"),
        (", usual: 1 m..2 m", "wrong dimension"),
        (", usual_ratio: {to: d, range: 1..2}", "usual_ratio"),
        (", usual_ratio: {to: nothing, range: 1..2}", "unknown name"),
    ],
)
def test_a_faulty_range_is_an_error(text, words):
    assert words in str(errors(own_result, ROD % text)[0])


def vehicle(gauge, height, mass, wheelset, spacings, wheel, diameters, brake):
    journal, seat, body = diameters
    wheel_at = (spacings[0] - spacings[1]) / 2
    fillet = {"notch": "fillet", "adjacent_diameter": f"{seat * 1.3} mm", "radius": "75 mm"}
    sections = [
        {"name": "journal", "part": "journal", "position": f"{journal * 0.55} mm", "diameter": f"{journal} mm"},
        {"name": "seat", "part": "wheel_seat", "position": f"{wheel_at + seat * 0.4} mm", "diameter": f"{seat} mm"},
        {"name": "neck", "part": "body", "position": f"{wheel_at + seat * 0.7} mm", "diameter": f"{body} mm", **fillet},
    ]
    return {
        "vehicle": {"gauge": gauge, "tilting": False, "cog_height": f"{height} mm"},
        "wheelset": {
            "guiding": True,
            "journal_mass": f"{mass} kg",
            "mass": f"{wheelset} kg",
            "journal_spacing": f"{spacings[0]} mm",
            "contact_spacing": f"{spacings[1]} mm",
            "wheel_diameter": f"{wheel} mm",
        },
        "brake": {"type": "blocks_one_side", "force": f"{brake} kN", "friction": 0.25},
        "axle": {"material": "EA4T", "sections": sections},
    }


@pytest.mark.parametrize(
    "sizes",
    [
        ("standard", 1100, 8000, 600, (1850, 1490), 610, (100, 150, 130), 12),  # a tram
        ("narrow", 1000, 7000, 480, (1400, 1050), 680, (95, 145, 125), 10),  # a metre-gauge tram
        ("narrow", 900, 4500, 320, (1200, 810), 600, (80, 125, 108), 8),  # a wagon of 760 mm gauge
        ("narrow", 550, 1500, 110, (900, 640), 350, (50, 80, 68), 3),  # a mine car
        ("broad", 2000, 31000, 1400, (2036, 1580), 957, (160, 240, 205), 30),  # heavy haul
    ],
)
def test_ordinary_vehicles_of_every_size_pass_unconfirmed(sizes):
    result = railcalc.evaluate(standard("en-13103"), railcalc.Case.from_dict(vehicle(*sizes)))
    assert (result.verdict, reasons(result)) == ("pass", "")


@pytest.mark.parametrize(("name", "value"), [("Y1", "35 N"), ("Mb_y", "8.9 N*m"), ("Mb_x[section=3]", "0.58 kN*m")])
def test_an_override_of_an_unlikely_size_needs_confirming(name, value):
    values = {"override": {name: {"value": value, "reason": "Measured"}}}
    result = run("en-13103", "coach-axle", values)
    assert result.verdict != "pass" and f"confirm: {{override.{name}: REASON}}" in reasons(result).replace('"', "")
    assert not railcalc.sweep(result.case, {"axle.bore": "60 mm..70 mm:40"}, result.standard).passed.any()
    assert not reasons(
        run("en-13103", "coach-axle", {**values, "confirm": {f"override.{name}": "A thought experiment"}})
    )
