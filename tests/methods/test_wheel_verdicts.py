"""What a wheel's verdict rests on: the assessed surface, the load cases and the required factors."""

import math

import numpy as np
import pytest

from railcalc.engine.solvers.revolution.stations import errors_between, with_peaks
from support import ROOT, array, case, errors, run
from support.outlines import corners_of, written

GOST = "gost-33783"
WHEELS = ROOT / "tests" / "wheels"
FLAT = corners_of(case("flat-wheel").to_dict()["wheel"]["outline"])
LIGHT = {"wheel.lateral_force": "22 kN"}  # with which the flat wheel passes


def ids(result, kind):
    return {notice.id for notice in result.noticed(kind)}


def check(result, name):
    return max((each for each in result.checks if each.id == name), key=lambda each: each.utilisation)


@pytest.mark.parametrize("outline", ["fillet-arc.csv", "fillet-facets.csv"])
def test_a_small_fillet_fails_as_an_arc_and_as_short_lines(outline):
    result = run(GOST, WHEELS / "fillet.yaml", {"wheel.outline": str(WHEELS / outline)})
    assert (result.verdict, array(result, "n_wheel").min()) == ("fail", pytest.approx(1.62, rel=0.005))
    assert ("outline_has_no_facets" in ids(result, "advice")) == ("facets" in outline)


def test_a_fillet_that_is_no_circle_has_the_same_peak_with_few_and_many_lines():
    def factor(count):
        ellipse = [(47 + 3 * math.sin(t), 141 - 6 * math.cos(t)) for t in np.linspace(0, math.pi / 2, count)]
        return run(GOST, "flat-wheel", {"wheel.outline": written([*FLAT[:2], *ellipse, *FLAT[3:]])}).value("n_k")

    assert factor(41) == pytest.approx(factor(120), rel=0.02)
    assert factor(41) < 0.7 * run(GOST, "flat-wheel").value("n_k")


def test_the_stations_hold_a_peak_that_is_one_sample_wide():
    curve = np.sin(np.linspace(0, 3, 500))[None] * 100e6
    curve[0, 333] += 80e6
    samples = with_peaks(curve, curve, 100)
    assert len(set(samples.tolist())) == 100 and {0, 332, 333, 334, 499} <= set(samples.tolist())
    assert errors_between(samples, curve).max() < 0.1e6


@pytest.mark.parametrize("values", [{}, {"wheel.web": {"from": "200 mm", "to": "300 mm"}}])
def test_the_hub_fillet_of_a_centre_with_a_narrow_rim_is_assessed_whatever_the_case_calls_its_web(values):
    result = run(GOST, WHEELS / "narrow-rim.yaml", values)
    assert (result.verdict, result.value("n_k")) == ("fail", pytest.approx(0.906, rel=0.005))
    assert (result.value("r_web_lowest"), result.value("r_web_highest")) == pytest.approx((135, 355), abs=0.5)
    assert ("web_range_is_whole" in ids(result, "advice")) == bool(values)


@pytest.mark.parametrize(
    "outline",
    [
        [FLAT[0], (-10, 120), (15, 120), (15, 135), *FLAT[2:]],  # a deep step on the hub
        [*FLAT[:11], (135, 415), (115, 415), (115, 408), *FLAT[12:]],  # and on the rim
        [*FLAT[:13], (78, 280, 5), (210, 275), (210, 255), (79, 250, 5), FLAT[13][:2], *FLAT[14:]],  # under a wide rib
        [*FLAT[:12], FLAT[12][:2], (78, 280, 5), (210, 275), (210, 255), (79, 250, 5), *FLAT[13:]],  # and above it
    ],
)
def test_a_sharp_corner_anywhere_between_hub_and_rim_is_refused(outline):
    (fault,) = errors(run, GOST, "flat-wheel", {"wheel.outline": written(outline)}, ["wheel.web"])
    assert "sharp inner corner" in fault.message


@pytest.mark.parametrize(
    "outline",
    [
        [FLAT[0], (-10, 120), (-6, 120), (-6, 135), *FLAT[2:]],
        [*FLAT[:11], (135, 415), (131, 415), (131, 408), *FLAT[12:]],
    ],
)
def test_a_small_sharp_step_belongs_to_the_side_of_hub_or_rim(outline):
    result = run(GOST, "flat-wheel", {**LIGHT, "wheel.outline": written(outline)}, ["wheel.web"])
    assert result.verdict == "pass"
    assert (result.value("r_web_lowest"), result.value("r_web_highest")) == pytest.approx((135, 408), abs=0.5)


def test_the_side_faces_of_hub_and_rim_may_have_a_draft_or_a_groove():
    drafted = [(-13, 99), *FLAT[1:10], (135, 460), (135, 433), (132, 430), (135, 427), *FLAT[11:15], (153, 99)]
    result = run(GOST, "flat-wheel", {**LIGHT, "wheel.outline": written(drafted)}, ["wheel.web"])
    assert result.verdict == "pass"
    assert (result.value("r_web_lowest"), result.value("r_web_highest")) == pytest.approx((135, 408), abs=0.5)


def dished(**forces):
    wheel = case(WHEELS / "fillet.yaml", without=["wheel.vertical_force", "wheel.lateral_force"]).to_dict()["wheel"]
    wheel |= {"outline": str(WHEELS / "dished.csv"), "flange_contact": {"x": "32.5 mm", "r": "470 mm"}}
    return run(GOST, "coach-axle", {"wheel": wheel | {f"{key}_force": f"{size} kN" for key, size in forces.items()}})


def test_a_force_above_the_axles_own_never_improves_a_dished_wheel():
    own, pressed = dished(), dished(vertical=200)
    demands = array(pressed, "demand_face").max(-1).ravel()
    assert demands[0] < 0.95 * demands[1]  # the given force alone would flatter the wheel
    assert array(pressed, "n_wheel").min() == pytest.approx(array(own, "n_wheel").min())
    both = dished(vertical=200, lateral=55)
    pairs = zip(array(both, "S_held").ravel(), array(both, "Y_held").ravel(), strict=True)
    vertical, lateral = own.value("S_wheel", "kN"), own.value("Y_rail", "kN")
    np.testing.assert_allclose(list(pairs), [(200, 55), (vertical, 55), (200, lateral), (vertical, lateral)], rtol=1e-5)
    assert both.verdict == dished(lateral=55).verdict == "fail"


@pytest.mark.parametrize(
    ("without", "left_out"),
    [([], set()), (["brake"], {"thermal_stress"}), (["vehicle.max_speed"], {"centrifugal_stress"})],
)
def test_a_case_without_a_brake_or_a_speed_is_told_what_was_not_assessed(without, left_out):
    result = run(GOST, "solid-wheel", without=without)
    assert result.verdict == "pass"
    assert ids(result, "not_assessed") & {"thermal_stress", "centrifugal_stress"} == left_out


def test_stresses_from_elsewhere_are_told_to_lack_heat_and_spin():
    result = run(GOST, "gost-wheel", {"brake.type": "wheel_discs", "vehicle.max_speed": "300 km/h"})
    assert {"thermal_stress", "centrifugal_stress"} <= ids(result, "not_assessed")


def test_the_displacement_of_the_rim_is_checked_only_with_a_rim_block():
    plain, agreed = run(GOST, "solid-wheel"), run(GOST, "solid-wheel", {"rim": {}})
    assert plain.verdict == "pass" and not [each for each in plain.checks if each.id.startswith("rim_")]
    assert plain.value("Delta_rims") == agreed.value("Delta_rims") < -1
    assert (agreed.verdict, check(agreed, "rim_narrowing").verdict) == ("fail", "fail")


def test_a_rim_that_is_worn_thin_converges():
    assert run(GOST, "flat-wheel", {**LIGHT, "wheel.wear": "38 mm"}).verdict == "pass"


@pytest.mark.parametrize(
    ("values", "verdict", "required", "notices"),
    [
        ({"vehicle.kind": "locomotive"}, "pass", 1, set()),
        ({"vehicle.kind": "special"}, "pass", 1, set()),
        ({"vehicle.kind": "multiple_unit"}, "fail", 1.2, {"static_factor_is_printed"}),
        ({"vehicle.kind": "passenger"}, "fail", 1.2, {"static_factor_is_printed"}),
        ({}, "inconclusive", 1, {"static_factor_needs_the_kind", "static_factor_is_settled"}),
        ({"wheel.required_static_factor": 1.05}, "pass", 1.05, {"static_factor_of_the_case"}),
    ],
)
def test_the_required_factor_against_yield_follows_the_kind_of_vehicle(values, verdict, required, notices):
    point = {"name": "web", "stress_0": "-200 MPa", "stress_180": "-100 MPa"}
    values = {"wheel.points": [point], "wheel.max_equivalent_stress": "360 MPa", **values}
    result = run(GOST, "gost-wheel", values, [] if "vehicle.kind" in values else ["vehicle"])
    assert (result.verdict, check(result, "wheel_static").utilisation) == (verdict, pytest.approx(required * 0.9))
    assert {each.id for each in result.notices if each.id.startswith("static_factor")} == notices
