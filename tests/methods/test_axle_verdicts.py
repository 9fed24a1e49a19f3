"""Axles that must not pass, and their neighbours that must."""

import pytest

import railcalc
from support import ROOT, cli, reasons, run, standard, vehicle

pytestmark = pytest.mark.quick

TOUCHING = ROOT / "tests" / "faults" / "touching-hubs.yaml"


def checked(name, values=None, without=()):
    design = vehicle(name, values, without)
    return railcalc.evaluate(standard(design.listed_standards[0]), design)


def assumed(result):
    return {key for each in result.departures if each.kind == "assumed" for key in each.name.split(", ")}


def test_a_multiple_unit_must_say_whether_the_axle_runs_in_a_motor_bogie():
    unit = {"vehicle.kind": "multiple_unit", "wheelset.journal_mass": "13 t"}
    silent = run("en-13103", "coach-profile", unit)
    assert silent.verdict == "inconclusive" and "wheelset.in_motor_bogie" in reasons(silent)
    trailer = run("en-13103", "coach-profile", unit | {"wheelset.in_motor_bogie": False})
    assert (trailer.verdict, trailer.utilisation) == ("pass", pytest.approx(0.957, abs=1e-3))
    beside_a_motor = run("en-13104", "coach-profile", unit | {"wheelset.in_motor_bogie": True})
    assert (beside_a_motor.verdict, beside_a_motor.utilisation) == ("fail", pytest.approx(1.099, abs=1e-3))
    assert "vehicle.kind" in assumed(run("en-13103", "coach-profile", without=["vehicle.kind"]))


@pytest.mark.parametrize(("radius", "verdict"), [("3 mm", "fail"), ("60 mm", "inconclusive")])
@pytest.mark.parametrize("diameter", ["224.8 mm", "225 mm", "225.2 mm"])
def test_hubs_that_touch_need_their_groove_whatever_the_step(diameter, radius, verdict):
    result = run("en-13104", TOUCHING, {"axle.profile.gs.diameter": diameter, "axle.profile.ls.radius": radius})
    assert result.verdict == verdict and "groove (groove_diameter)" in reasons(result)


def test_hubs_that_touch_pass_with_a_groove_and_not_without_a_radius():
    assert run("en-13104", TOUCHING, without=["axle.profile.ls.radius"]).verdict == "inconclusive"
    groove = {"axle.profile.ls.groove_diameter": "219 mm", "axle.profile.ls.radius": "30 mm"}
    assert run("en-13104", TOUCHING, groove).verdict == "pass"


@pytest.mark.parametrize("part", ["wheel_seat", "bearing_seat", "collar"])
def test_hubs_touch_whatever_the_seat_of_the_gear_is_called(part):
    result = run("en-13104", TOUCHING, {"axle.profile.gs.part": part, "axle.profile.ls.radius": "60 mm"})
    assert result.verdict != "pass" and "groove (groove_diameter)" in reasons(result)


def test_a_token_groove_does_not_part_two_hubs():
    groove = {"axle.profile.ls.groove_diameter": "224.9 mm", "axle.profile.ls.radius": "30 mm"}
    result = run("en-13104", TOUCHING, groove)
    assert result.verdict == "inconclusive" and "too shallow" in reasons(result)


def test_a_plain_bearing_does_not_hide_a_thin_wheel_seat():
    plain = {
        "axle.profile.gs.part": "bearing_seat",
        "axle.profile.gs.fitted": False,
        "axle.profile.gs.diameter": "220 mm",
    }
    result = run("en-13104", TOUCHING, plain, ["axle.profile.gs.hub_diameter"])
    assert "divided by that of the plain bearing's seat" in reasons(result)
    no_body = {"axle.profile.body.part": "bearing_seat", "axle.profile.body.fitted": False}
    result = run("en-13104", TOUCHING, no_body | {"axle.profile.body.diameter": "208 mm"})
    assert "divided by that of the plain bearing's seat" in reasons(result)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"axle.steel.yield_strength": "230 MPa"}, "higher than its yield strength"),
        ({"axle.steel.fatigue_limits.fitted": "247 MPa"}, "higher than that of the free surface"),
    ],
)
def test_the_limits_of_an_own_steel_must_be_possible_together(values, words):
    result = checked("tested-seat", values)
    assert result.verdict == "inconclusive" and words in reasons(result)


@pytest.mark.parametrize("parts", [1, 2])
def test_two_discs_side_by_side_are_hubs_that_touch(parts):
    data = vehicle("four-discs").to_dict()
    *outer, first, _, _, middle = data["axle"]["profile"]
    seats = [{"name": "ds1", "part": "disc_seat", "length": "220 mm", "diameter": "197 mm", "hub_diameter": "250 mm"}]
    seats = [*seats[: parts - 1], {**first, "name": "ds2", "length": f"{440 / parts} mm"}]
    data["axle"]["profile"] = [*outer, *seats, middle]
    result = railcalc.evaluate(standard("en-13103"), railcalc.Case.from_dict(data))
    assert result.verdict == "inconclusive" and "groove" in reasons(result)


def test_light_motor_bearings_do_not_drop_the_motor():
    thin = {"axle.sections.body.diameter": "176.5 mm"}
    light = thin | {f"wheelset.unsprung.motor bearing {number}.mass": "35 kg" for number in (1, 2)}
    true = run("en-13104", "locomotive-axle", thin)
    assert (true.verdict, true.utilisation) == ("fail", pytest.approx(1.016, abs=1e-3))
    contradicting = run("en-13104", "locomotive-axle", light)
    assert contradicting.verdict == "inconclusive" and "drive.motor_mass" in reasons(contradicting)
    assert "70 kg < 1580 kg" in cli("check", "locomotive-axle", *(f"--set={k}={v}" for k, v in light.items())).words
    unknown = run("en-13104", "locomotive-axle", light, ["drive.motor_mass"])
    assert unknown.verdict == "inconclusive" and "share of the motor" in reasons(unknown)


def test_a_light_motor_contradicts_its_bearings_too():
    light = {"drive.motor_mass": "1200 kg", "drive.rotor_mass": "400 kg"}
    assert "more mass than the whole motor" in reasons(run("gost-33783", "locomotive-axle", light))
    weightless = {f"wheelset.unsprung.gearbox bearing {number}.mass": "0 kg" for number in (1, 2)}
    assert "drive.gearbox_mass" in reasons(run("en-13104", "tapered-axle", weightless))


def test_missing_regimes_are_named_beside_the_verdict():
    torques = "--set=drive.motor_torque={starting: 9605 N*m}"
    last = cli("check", "locomotive-axle", "-s", "en-13104", torques).out.partition("Verdict (")[2]
    assert "PASS" in last and "starting" not in last
    assert all(f"drive.motor_torque.{name}" in last for name in ("continuous", "braking", "short_circuit"))


def test_what_silence_grants_is_named_until_the_case_says_it():
    assert assumed(checked("broad-gauge-coach")) == {"axle.bore", "axle.profile.*.repair_allowance"}
    said = {"axle.bore": "0 mm", "axle.profile.seat.repair_allowance": "3 mm"}
    assert assumed(checked("broad-gauge-coach", said)) == set()
    assert {"drive.helix_angle", "drive.inclination"} <= assumed(run("en-13104", "locomotive-axle"))


@pytest.mark.parametrize(
    ("name", "is_said"), [("tipper", True), ("narrow-gauge-coach", True), ("metre-gauge-motor-axle", False)]
)
def test_the_narrow_gauge_factors_are_said_to_be_for_metre_gauge(name, is_said):
    result = checked(name)
    assert (
        any(
            "about metre gauge" in each.message and "Not from the standard itself" in each.message
            for each in result.departures
        )
        == is_said
    )


def test_weak_blocks_pass_and_a_slip_shows_its_value_and_its_bound():
    assert checked("cast-iron-gondola", {"brake.force": "17.5 kN"}).verdict == "pass"
    slipped = checked("cast-iron-gondola", {"brake.force": "3.43 kN"})
    assert slipped.verdict == "inconclusive"
    assert "< 0.012. " in reasons(slipped) and "(brake.force) = 3.43 kN" in reasons(slipped)


def test_one_disc_is_ordinary_but_a_lost_one_is_not():
    assert (
        "no listed disc or gear lies"
        in reasons(checked("one-disc-tram", {"wheelset.unsprung.disc.position": "900 mm"})).lower()
    )
    for name in ("coach-axle", "coach-profile"):
        assert "a disc is missing" in reasons(run("en-13103", name, without=["wheelset.unsprung.disc 2"]))


def test_each_wheel_seat_is_held_against_the_body_on_its_own_side():
    assert "seat_ratio_to_thickest_body" in {each.id for each in checked("four-discs").noticed("advice")}
    for segment in ("neck", "body"):
        result = checked("one-disc-tram", {f"axle.profile.{segment}.diameter": "131 mm"})
        assert result.verdict == "inconclusive" and "1.12 times" in reasons(result)


def test_only_own_limits_can_be_confirmed_for_a_thin_seat():
    unconfirmed = checked("tested-seat", without=["confirm"])
    assert unconfirmed.verdict == "inconclusive" and "{axle.profile.seat.diameter: REASON}" in reasons(unconfirmed)
    assert checked("tested-seat", {"axle.material": "EA4T"}, ["axle.steel"]).verdict == "inconclusive"


def test_a_plain_bearing_is_a_bearing_seat_that_is_not_fitted():
    result = checked("plain-motor-bearings", {"axle.profile.m1.part": "body"})
    assert "for a plain bearing change its part" in reasons(result)


def test_a_gear_over_the_wheel_seat_is_doubted_only_beside_an_empty_seat():
    assert "wheelset.unsprung.g1.on_wheel_hub" in assumed(checked("gears-on-hubs"))
    on_hubs, on_the_axle = ({f"wheelset.unsprung.g{n}.on_wheel_hub": flag for n in (1, 2)} for flag in (True, False))
    said = checked("gears-on-hubs", on_hubs)
    assert not reasons(said) and "wheelset.unsprung.g1.on_wheel_hub" not in assumed(said)
    assert "only a gear on the wheel hub lies over" in reasons(checked("gears-on-hubs", on_the_axle))
    misplaced = checked("metro-ea1t", {"wheelset.unsprung.gear.position": "300 mm"})
    assert misplaced.verdict != "pass" and "missing or has a wrong position" in reasons(misplaced)


def test_ea1t_has_the_limits_of_ea1n_and_says_that_they_are_unverified():
    result = checked("metro-ea1t")
    assert result.utilisation == checked("metro-ea1t", {"axle.material": "EA1N"}).utilisation
    assert any("Not verified: assumed to be the same as for EA1N" in each.message for each in result.departures)


def test_a_narrow_waist_is_doubted_also_when_it_is_split():
    data = vehicle("metre-gauge-motor-axle").to_dict()
    profile = data["axle"]["profile"]
    waist = {"part": "body", "length": "15 mm", "diameter": "182 mm", "radius": "15 mm"}
    profile[3:4] = [{"name": "a", **waist}, {"name": "b", **waist}]
    assert "acts as a groove" in reasons(railcalc.evaluate(standard("en-13104"), railcalc.Case.from_dict(data)))


def test_gost_passes_a_groove_only_with_a_margin_for_its_notch():
    assert run("gost-33783", "tapered-axle").verdict == "pass"
    for change in ({"axle.profile.left seat.radius": "10 mm"}, {"axle.profile.left seat.groove_diameter": "170 mm"}):
        assert "no endurance limit for a groove" in reasons(run("gost-33783", "tapered-axle", change))
