"""Inputs that disagree give no pass, and a pass names the conditions on which it depends."""

import pytest

import railcalc
from support import errors, run, standard

GOST, SPRING = "gost-33783", "en-13906-1"
PRIMARY_SPRING = {
    "forming": "hot",
    "ends": "ground",
    "wire_diameter": "30 mm",
    "mean_diameter": "160 mm",
    "active_coils": 5,
    "free_length": "320 mm",
    "loads": [{"name": "empty", "force": "12 kN"}, {"name": "laden", "force": "28 kN"}],
    "seating": "fixed_fixed",
    "lateral_deflection": "5 mm",
    "dynamic_factor": 0.2,
    "cycles": 2e6,
}
CORNERS = [(-30, 92, 0), (-30, 128, 0), (35, 138, 50), (56, 385, 40), (0, 395, 0), (0, 476, 0), (7, 488, 0)]
CORNERS += [(24, 488, 0), (32, 470, 0), (43, 461, 0), (135, 457, 0), (135, 395, 0), (78, 385, 40), (68, 138, 50)]
CORNERS += [(150, 128, 0), (150, 92, 0)]
FLEXIBLE_WHEEL = {
    "type": "solid_machined",
    "yield_strength": "480 MPa",
    "axle_yield_strength": "330 MPa",
    "vertical_force": "150 kN",
    "lateral_force": "48 kN",
    "interference": "0.19 mm",
    "rolling_circle": "70 mm",
    "flange_contact": {"x": "32 mm", "r": "470 mm"},
    "outline": [{"x": f"{x} mm", "r": f"{r} mm", "fillet": f"{fillet} mm"} for x, r, fillet in CORNERS],
}


def evaluated(name, **blocks):
    return railcalc.evaluate(standard(name), railcalc.Case.from_dict(blocks))


def spring(**changes):
    return evaluated(SPRING, spring=PRIMARY_SPRING | changes)


def wheel(**changes):
    return evaluated(GOST, vehicle={"kind": "multiple_unit", "max_speed": "140 km/h"}, wheel=FLEXIBLE_WHEEL | changes)


def notices(result):
    return {notice.id: notice for notice in result.notices}


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"tyre.tread_diameter": "1050 mm"}, "tread_is_worn"),
        ({"tyre.new_thickness": "43 mm"}, "tyre_wears"),
        ({"tyre.new_thickness": "44 mm"}, "tyre_wears"),
    ],
)
def test_a_tyre_that_mixes_new_and_worn_sizes_is_no_pass(values, reason):
    mild = {"tyre.braking.duration": "120 s"}
    assert run(GOST, "gost-tyre", mild).verdict == "pass"
    result = run(GOST, "gost-tyre", mild | values)
    assert result.verdict == "inconclusive" and reason in notices(result)


@pytest.mark.parametrize(("peak", "verdict"), [("230 MPa", "inconclusive"), ("400 MPa", "pass")])
def test_the_highest_stress_of_a_wheel_covers_its_points(peak, verdict):
    point = {"name": "hub", "stress_0": "460 MPa", "stress_180": "400 MPa"}
    given = {"type": "solid_machined", "yield_strength": "420 MPa", "max_equivalent_stress": peak, "points": [point]}
    result = evaluated(GOST, vehicle={"kind": "locomotive"}, wheel=given)
    assert result.verdict == verdict
    assert ("peak_covers_the_points" in notices(result)) == (verdict != "pass")


def test_a_highest_stress_below_that_of_the_outline_is_no_pass():
    result = wheel(max_equivalent_stress="60 MPa")
    assert result.verdict == "inconclusive" and "peak_as_run" in notices(result)


def test_a_rim_that_would_fail_is_named_beside_the_pass():
    result = wheel()
    assert result.verdict == "pass"
    assert {"rim_beyond_its_limit", "rims_would_narrow"} <= set(notices(result))
    assert not {"rim_beyond_its_limit", "rims_would_narrow"} & set(notices(wheel(lateral_force="30 kN")))


def test_wear_through_the_edge_of_the_rim_is_blamed_on_the_wear():
    assert [fault.key for fault in errors(lambda: wheel(wear="80 mm"))] == ["wheel.wear"]


def test_a_suspension_questions_a_light_frame_and_leaves_the_springs_unchecked():
    usual = run("vertical-suspension", "railbus")
    assert "strength_of_the_springs" in notices(usual) and "frame_has_its_share" not in notices(usual)
    heavy = {"suspension.wheelset_mass": f"{(usual.value('m_bogie') - 20) / usual.value('n_a')} kg"}
    result = run("vertical-suspension", "railbus", heavy)
    assert result.verdict != "pass" and "frame_has_its_share" in notices(result)


@pytest.mark.parametrize(("empty", "verdict"), [("12 kN", "fail"), ("27.5 kN", "pass")])
def test_an_unchecked_stroke_says_whether_it_would_fail(empty, verdict):
    changes = {"loads": [{"name": "empty", "force": empty}, {"name": "laden", "force": "28 kN"}], "cycles": 5e5}
    result = spring(**changes)
    assert result.verdict == "pass" and spring(**changes, full_stroke=True).verdict == verdict
    expected = "stroke_not_cycled_fails" if verdict == "fail" else "stroke_not_cycled"
    assert [name for name in notices(result) if name.startswith("stroke_not")] == [expected]


@pytest.mark.parametrize("limit", [{}, {"solid_stress_limit": "800 MPa"}])
@pytest.mark.parametrize("material", [{}, {"material": "S235 mild steel"}])
def test_the_condition_on_the_steel_stays_in_the_first_sentence(material, limit):
    sentences = [notice.message.split(". ")[0] for notice in spring(**material, **limit).notices]
    assert any("quenched and tempered spring steel" in sentence for sentence in sentences)


def test_more_cycles_give_a_higher_equivalent_number():
    details = [notices(spring(cycles=cycles))["cycles_are_covered"].detail for cycles in (1e8, 1e9)]
    fewer, more = (detail.arguments[0].value for detail in details)
    assert more == pytest.approx(10 * fewer)


def test_the_rules_for_the_default_torques_are_stated():
    starting = {"drive.motor_torque.starting": "8000 N*m"}
    found = notices(run(GOST, "locomotive-axle", starting))
    assert "half of the drive's largest service torque" in found["service_torque_is_halved"].message
    assert "four times the starting torque" in found["torques_are_the_highest"].message
    own = run(GOST, "locomotive-axle", starting | {"gost.torque": "20 kN*m", "gost.peak_torque": "80 kN*m"})
    assert not {"service_torque_is_halved", "torques_are_the_highest"} & set(notices(own))


def test_the_factor_of_a_locomotive_wheel_is_cited_from_the_standard():
    sources = [step.source for step in run(GOST, "gost-wheel").trace("n_k_req").within(1) if step.source]
    assert any(source.basis == "printed" for source in sources) and not any(source.rule_of for source in sources)
