"""Cases that say two things at once, leave a part out, or break a "must" of the source."""

import pytest

import railcalc
from support import case, errors, own_result, own_standard, run, standard

pytestmark = pytest.mark.quick

HEAVY = {"wheelset.journal_mass": "15 t"}
LIMITS = {"free": "260 MPa", "fitted": "140 MPa"}
NON_GUIDING = {"c0": 0.625, "c_P": 0.075, "c1": 0.30, "c2": 0.15}
AXLE_METHODS = ("en-13103", "gost-33783", "bg-wagon-axle")


def reasons(result):
    return {notice.id for notice in result.noticed("validity")}


def other_steel(safety_factor=1.3, **limits):
    steel = {"fatigue_limits": {**LIMITS, **limits}, "safety_factor": safety_factor, "yield_strength": "500 MPa"}
    return {"axle.material": "other", "axle.steel": steel}


def notch(section, kind, radius, adjacent):
    keys = {"notch": kind, "radius": radius, "adjacent_diameter": adjacent}
    return {f"axle.sections.{section}.{key}": value for key, value in keys.items()}


def profile_with(name, *segments):
    """The coach's profile with one segment replaced by several."""
    profile = case("coach-profile").to_dict()["axle"]["profile"]
    return {"axle.profile": [new for old in profile for new in (segments if old["name"] == name else [old])]}


def body(name, length, diameter, **more):
    return {"name": name, "part": "body", "length": f"{length} mm", "diameter": f"{diameter} mm", **more}


WAIST = (body("a", 200, 160, radius="5 mm"), body("waist", 20, 156, radius="5 mm"), body("b", 160, 160))


@pytest.mark.parametrize(
    ("name", "case_name", "values", "reason"),
    [
        ("en-13103", "coach-axle", {**HEAVY, "brake.type": "none"}, "brake_switched_off"),
        ("en-13103", "coach-axle", {"brake": {"type": "none"}}, "discs_brake_something"),
        (
            "en-13103",
            "coach-axle",
            {"wheelset.journal_mass": "14 t", "brake.type": "wheel_discs"},
            "discs_brake_something",
        ),
        ("en-13103", "coach-axle", {"brake.wheels": "left"}, "only_wheel_discs_are_placed"),
        ("en-13103", "freight-wagon", {"brake.radius": "250 mm"}, "blocks_have_no_radius"),
        ("en-13103", "coach-axle", {"axle.sections.3.fitted": False}, "wheel_seat_fitted"),
        ("en-13103", "coach-axle", {**HEAVY, "axle.sections.3.part": "body"}, "every_part_has_a_section"),
        ("en-13103", "coach-axle", {"axle.sections.4.position": "300 mm"}, "only_a_seat_under_the_wheel"),
        ("en-13103", "coach-axle", {"axle.sections.4.position": "550 mm"}, "fitted_under_a_hub"),
        ("en-13103", "coach-axle", {"axle.sections.2.part": "body"}, "part_in_place"),
        ("en-13103", "coach-axle", {"axle.sections.1.fitted": False}, "listed_journal_bears"),
        ("en-13103", "coach-axle", {"axle.sections.4.notch": "none"}, "notch_is_not_switched_off"),
        (
            "en-13103",
            "coach-axle",
            {"axle.sections.1.diameter": "158 mm", "axle.sections.2.diameter": "190 mm"},
            "wheel_passes_over_journal",
        ),
        ("en-13103", "coach-profile", {"axle.profile.wheel seat.fitted": False}, "wheel_seat_fitted"),
        ("en-13103", "coach-profile", {"axle.profile.journal.fitted": False}, "bearing_on_a_journal"),
        ("en-13104", "locomotive-axle", {"axle.sections.gear seat.fitted": False}, "wheel_seat_fitted"),
        ("gost-33783", "locomotive-axle", notch("body", "groove", "2 mm", "220 mm"), "notch_within_table"),
        ("gost-33783", "locomotive-axle", notch("body", "fillet", "2 mm", "250 mm"), "listed_fillet_within_table"),
        ("bg-wagon-axle", "freight-wagon", notch("middle", "groove", "2 mm", "180 mm"), "notch_within_method"),
        (
            "en-13103",
            "coach-profile",
            {f"axle.profile.{each}.diameter": "178 mm" for each in ("neck", "body")},
            "seat_ratio_worn",
        ),
        ("en-13103", "coach-profile", {"axle.profile.neck.radius": "60 mm"}, "body_radius"),
        ("en-13103", "coach-profile", {"axle.profile.collar.radius": "300 mm"}, "fillets_fit_segment"),
        ("en-13103", "coach-profile", profile_with("body", *WAIST), "narrow_waist_is_a_groove"),
        ("en-13104", "locomotive-axle", other_steel(1.2), "usual_safety_factor"),
        ("en-13104", "hub-overhang", other_steel(1.2), "usual_safety_factor"),
        ("en-13104", "locomotive-axle", {"wheelset.load_factors": NON_GUIDING}, "own_c1_not_lower"),
        (
            "en-13103",
            "coach-axle",
            {"wheelset.load_factors": NON_GUIDING, "wheelset.guiding": True},
            "own_c1_not_lower",
        ),
        ("en-13103", "freight-wagon", other_steel(bore="90 MPa"), "bore_limit_has_a_bore"),
        ("gost-33783", "locomotive-axle", {"gost.torque": "1 kN*m"}, "own_torque_not_lower"),
        ("bg-wagon-axle", "freight-wagon", {"bulgarian.k_d": 0.1}, "own_dynamic_factor_not_lower"),
    ],
)
def test_an_axle_that_cannot_be_as_described_is_inconclusive(name, case_name, values, reason):
    result = run(name, case_name, values)
    assert result.verdict == "inconclusive" and reason in reasons(result)


@pytest.mark.parametrize("name", AXLE_METHODS)
@pytest.mark.parametrize("section", ["1", "3", "4"])
def test_journal_seat_and_body_each_need_a_section(name, section):
    result = run(name, "coach-axle", {"axle.bore": "0 mm"}, [f"axle.sections.{section}"])
    assert result.verdict == "inconclusive" and "every_part_has_a_section" in reasons(result)


def test_a_seat_listed_beside_the_wheel_is_checked_on_the_rolling_circle():
    result = run("en-13103", "coach-axle", {**HEAVY, "axle.sections.3.position": "245 mm"})
    assert (result.verdict, result.governing.at) == ("fail", {"section": "left wheel"})
    assert result.governing.value == pytest.approx(96.2, abs=0.05)
    assert result.values["y"].labels == (("1", "2", "3", "4", "left wheel", "right wheel"),)


def test_gost_checks_the_rolling_circle_with_the_seats_own_limit():
    values = {"axle.sections.3.position": "245 mm", "axle.sections.3.endurance_limit": "90 MPa"}
    result = run("gost-33783", "coach-axle", values)
    moment = result.value("P", side="left", jolt="up") * 0.25 + result.value("Y_rail") * 0.46
    assert result.verdict == "fail" and result.value("M_max", "N*m", section="left wheel") == pytest.approx(moment)


def test_each_rolling_circle_takes_the_seat_of_its_own_side():
    right = {"name": "right", "part": "wheel_seat", "position": "1700 mm", "diameter": "190 mm"}
    sections = [*case("coach-axle").to_dict()["axle"]["sections"], right]
    result = run("en-13103", "coach-axle", {"axle.sections": sections, "axle.sections.3.repair_allowance": "2 mm"})
    assert [result.value("d", section=f"{side} wheel") for side in ("left", "right")] == [178, 190]


def test_a_disc_without_a_listed_seat_is_not_assessed():
    seat = {"name": "seat", "part": "disc_seat", "position": "550 mm", "diameter": "185 mm"}
    sections = [*case("coach-axle").to_dict()["axle"]["sections"], seat]
    for values, discs in (({}, ["disc 1", "disc 2"]), ({"axle.sections": sections}, ["disc 2"])):
        (notice,) = [each for each in run("en-13103", "coach-axle", values).notices if each.id == "seat_not_listed"]
        assert [at["unsprung"] for at in notice.at] == discs


def test_an_own_limit_for_the_journal_holds_on_a_solid_axle():
    result = run("en-13103", "freight-wagon", other_steel(journal="65 MPa"))
    assert (result.verdict, result.value("sigma_max", section="bearing end")) == ("fail", pytest.approx(50))


def test_lower_own_figures_pass_once_confirmed():
    confirm = {f"wheelset.load_factors.{name}": "Measured on this line" for name in ("c_P", "c1", "c2")}
    confirm["axle.steel.safety_factor"] = "Agreed with the operator"
    values = {**other_steel(1.2), "wheelset.load_factors": NON_GUIDING, "confirm": confirm}
    assert run("en-13104", "locomotive-axle", values).verdict == "pass"


def test_a_groove_passes_gost_once_its_endurance_is_calculated():
    factors = {"specimen_limit": "300 MPa", "size_factor": 0.7, "surface_factor": 0.9, "notch_sensitivity": 0.8}
    factors |= {"fit_factor": 2, "strength_factor": 1, "pressure_factor": 1}
    values = {**notch("body", "groove", "40 mm", "220 mm"), "gost.endurance": factors}
    assert run("gost-33783", "locomotive-axle", values).verdict == "pass"


def test_a_freight_wagon_may_run_at_120_km_h():
    speeds = ["120 km/h", "121 km/h"]
    swept = railcalc.sweep(case("freight-wagon"), {"vehicle.max_speed": speeds}, standard("bg-wagon-axle"))
    assert list(swept.verdict) == ["pass", "inconclusive"]


def test_a_seat_that_torsion_breaks_is_not_blamed_on_the_axles_mass():
    result = run("gost-33783", "locomotive-axle", {"gost.torque": "140 kN*m"})
    assert (result.verdict, result.governing.id) == ("fail", "axle_combined") and not reasons(result)


def test_compare_skips_the_standards_that_do_not_know_an_overlays_steel():
    own_standard("""
        extends: en-13103
        inputs: {steel: {from: axle.material, choices: [EA1N, EA4T, EA5T, other]}}
        values: {sigma_max: {value: 100 MPa}, sigma_bore_max: {value: 67 MPa}}
    """)
    found = railcalc.compare(case("coach-axle", {"standards": ["own"], "axle.material": "EA5T"}))
    skipped = {each.standard.id: " ".join(each.reasons) for each in found.skipped}
    assert [each.standard.id for each in found.results] == ["own", "bg-wagon-axle"]
    assert "EA5T" in skipped["en-13103"] and "EA5T" in skipped["gost-33783"]
    assert errors(railcalc.compare, case("coach-axle", {"axle.material": "EA5T"}))[0].key == "axle.material"


def test_a_table_that_misses_names_the_element_and_the_key():
    body = """
        axes: {plate: {from: plates}}
        inputs: {t: {from: plates.*.thickness, unit: mm}}
        tables:
          strength:
            keys: {t: {unit: mm, match: band}}
            columns: {f: number}
            rows: [[0..40, 2]]
            outside: Ask the mill.
        checks: {strong: {require: strength(t) >= 1}}
    """
    plates = [{"name": "web", "thickness": "10 mm"}, {"name": "flange", "thickness": "60 mm"}]
    (notice,) = own_result(body, {"plates": plates}).noticed("validity")
    assert notice.at == ({"plate": "flange"},)
    said = ("The table strength has no entry for 60 mm", "plates.flange.thickness", "Ask the mill.")
    assert all(words in notice.message for words in said)
    thick = {"spring.wire_diameter": "11 mm", "spring.outer_diameter": "80 mm", "spring.free_length": "150 mm"}
    notices = run("en-13906-1", "catalogue-spring", thick).noticed("validity")
    assert any("of the wire (spring.tensile_strength)" in notice.message for notice in notices)


def unused(result):
    return [notice.id for notice in result.noticed("unused")]


def test_what_was_given_and_not_used_is_named():
    found = unused(run("en-13103", "coach-axle", {"brake.lining": "pads", "axle.sections.3.fitted": True}))
    assert {"brake.lining", "vehicle.max_speed", "wheelset.wheel_mass", "track"} <= set(found)
    assert not {"brake.friction", "axle.sections.3.fitted", "axle.sections.1.radius"} & set(found)
    assert "axle.profile.body.radius" in unused(run("en-13103", "coach-profile", {"axle.profile.body.radius": "75 mm"}))


def test_an_input_off_the_branch_taken_or_under_an_override_is_unused():
    body = """
        inputs: {a: {from: a}, b: {from: b}, use_a: {from: use_a, type: boolean}}
        checks: {small: {require: (a if use_a else b) <= 2}}
    """
    data = {"a": 1, "b": 3, "use_a": True}
    assert unused(own_result(body, data)) == ["b"]
    assert unused(own_result(body, {**data, "override": {"a": {"value": 2, "reason": "measured"}}})) == ["a", "b"]


@pytest.mark.parametrize(
    "values",
    [{"wheelset.journal_mass": "14.5 t", "brake.type": "wheel_discs"}, {**HEAVY, "axle.sections.3.fitted": False}],
)
def test_a_contradiction_does_not_hide_the_failure_on_the_rolling_circle(values):
    result = run("en-13103", "coach-axle", values)
    assert (result.verdict, result.governing.at) == ("fail", {"section": "left wheel"}) and reasons(result)


def blocks(*names):
    return {key: block for name in names for key, block in case(name).to_dict().items() if isinstance(block, dict)}


def point(**stresses):
    return {"wheel.points": [{"name": "web", **{key: f"{stress} MPa" for key, stress in stresses.items()}}]}


MILD = point(stress_0=-100, stress_180=-20)
RANKS = ("sigma_1", "sigma_2", "sigma_3")
WRONG_AT_180 = {
    f"{rank}_{angle}": size * factor
    for rank, size in zip(RANKS, (120, 30, 0), strict=True)
    for angle, factor in ((0, 1), (180, -0.001))
}
LOADS = [{"name": "laden", "force": "25445 N"}, {"name": "empty", "force": "15145 N"}]
BANDS = [
    {"name": name, "pressure": "12 MPa", "width": f"{width} mm"} for name, width in (("a", 30), ("b", 30), ("seat", 60))
]


@pytest.mark.parametrize(
    ("name", "case_name", "values", "reason"),
    [
        ("gost-33783", "gost-wheel", point(stress_0=-32.8, stress_180=-2.2), "points_near_the_peak"),
        ("gost-33783", "gost-wheel", point(**WRONG_AT_180), "both_angles_in_one_unit"),
        (
            "gost-33783",
            "gost-wheel",
            {**MILD, **blocks("gost-fatigue-test"), "wheel.endurance_limit": "220 MPa"},
            "wheel_limit_as_tested",
        ),
        (
            "gost-33783",
            "gost-wheel",
            {**MILD, **blocks("gost-reliability"), "wheel.max_equivalent_stress": "395 MPa"},
            "yield_factor_as_calculated",
        ),
        (
            "gost-33783",
            "locomotive-axle",
            {**blocks("gost-press-fit"), "press_fit.gear_torque": "10 kN*m"},
            "gear_torque_as_driven",
        ),
        ("gost-33783", "locomotive-axle", blocks("gost-tyre"), "tyre_as_wheel"),
        ("gost-33783", "gost-tyre", {"tyre.max_torque": "3 kN*m"}, "torque_up_to_adhesion"),
        ("gost-33783", "gost-tyre", {"tyre.contact": BANDS}, "band_is_no_total"),
        (
            "gost-33783",
            "locomotive-axle",
            {"axle.sections.body.notch": "fillet", "axle.sections.body.radius": "2 mm"},
            "listed_fillet_within_table",
        ),
        ("en-13104", "locomotive-axle", {"axle.sections.bearing seat.part": "body"}, "listed_bearing_is_fitted"),
        ("en-13103", "freight-wagon", {"axle.sections.collar.adjacent_diameter": "160 mm"}, "notch_has_a_step"),
        ("en-13103", "freight-wagon", {"axle.sections.collar.adjacent_diameter": "205 mm"}, "notch_rises_to_the_hub"),
        ("en-13103", "freight-wagon", {"wheelset.journal_mass": "2600 kg"}, "journals_are_laden"),
        ("en-13103", "freight-wagon", {"wheelset.wheel_diameter": "460 mm"}, "wheel_bears_its_load"),
        (
            "en-13103",
            "coach-profile",
            {"axle.profile.neck.part": "bearing_seat", "axle.profile.neck.fitted": False},
            "segment_seat_carries_something",
        ),
        (
            "en-13103",
            "coach-profile",
            {"axle.profile.disc seat.part": "bearing_seat", "axle.profile.disc seat.radius": "40 mm"},
            "body_radius",
        ),
        (
            "en-13906-1",
            "railbus-spring",
            {"spring.dynamic_factor": 0, "spring.full_stroke": False},
            "cycles_have_an_amplitude",
        ),
        (
            "en-13906-1",
            "railbus-spring",
            {"spring.loads": LOADS, "spring.lateral_deflection": "20 mm"},
            "first_load_is_lowest",
        ),
    ],
)
def test_figures_that_do_not_go_together_are_inconclusive(name, case_name, values, reason):
    result = run(name, case_name, values)
    assert result.verdict == "inconclusive" and reason in reasons(result)


def test_a_relief_groove_between_two_hubs_is_not_the_body():
    groove = {"name": "relief", "part": "body", "position": "450 mm", "diameter": "238 mm", "notch": "groove"}
    groove |= {"radius": "20 mm", "adjacent_diameter": "330 mm"}
    sections = [*case("locomotive-axle").to_dict()["axle"]["sections"], groove]
    assert reasons(run("en-13104", "locomotive-axle", {"axle.sections": sections})) == set()
