"""The axle methods against statics that are written here afresh, not taken from their YAML."""

import numpy as np
import pytest

import railcalc
from support import array, case, errors, run, standard, stations

pytestmark = pytest.mark.quick

G = 9.81
SPAN, LEFT, RIGHT, RADIUS = 2.076, 0.288, 1.788, 0.625
BEARINGS = [
    {"name": "b1", "kind": "drive_bearing", "mass": "900 kg", "position": "700 mm"},
    {"name": "b2", "kind": "drive_bearing", "mass": "700 kg", "position": "1500 mm"},
]
GEAR, SECOND_GEAR = ({"name": f"g{y}", "kind": "gear", "mass": "120 kg", "position": f"{y} mm"} for y in (500, 1600))
DISC = {"name": "disc", "kind": "disc", "mass": "90 kg", "position": "800 mm"}
GEARBOX = {"drive.type": "axle_gearbox", "drive.gearbox_mass": "400 kg", "drive.gearbox_position": "900 mm"}
SCHEMES = {
    "trailer": {"drive": {"type": "none"}, "wheelset.unsprung": []},
    "discs": {"drive": {"type": "none"}, "wheelset.unsprung": [DISC]},
    "hollow shaft": {"drive.type": "hollow_shaft", "wheelset.unsprung": []},
    "one gear": {"wheelset.unsprung": [GEAR, *BEARINGS]},
    "two gears": {"wheelset.unsprung": [GEAR, SECOND_GEAR, *BEARINGS]},
    "gearbox": {**GEARBOX, "drive.tooth_force": "vertical", "wheelset.unsprung": [GEAR, *BEARINGS]},
    "gearbox, level teeth": {**GEARBOX, "drive.tooth_force": "horizontal", "wheelset.unsprung": [GEAR, *BEARINGS]},
}


def beam(y, forces, span):
    """The moment in a beam on two end supports, under point forces {position: force}."""
    return sum(force * np.minimum(y * (span - at), at * (span - y)) / span for at, force in forces.items())


@pytest.mark.parametrize("seed", range(5))
def test_en_forces_are_in_equilibrium_and_the_diagram_closes(seed):
    random = np.random.default_rng(seed)
    masses, places = random.uniform(20, 300, seed), random.uniform(260, 1740, seed)
    unsprung = [
        {"name": n, "kind": "other", "mass": f"{m} kg", "position": f"{y} mm"}
        for n, (m, y) in enumerate(zip(masses, places, strict=True))
    ]
    values = {
        "wheelset.unsprung": unsprung,
        "brake.type": "none",
        "axle.sections": stations([1750, 1750.001]),
        "vehicle.cog_height": f"{random.uniform(1, 2.5)} m",
    }
    result = run("en-13103", "coach-axle", values)
    p1, p2, y2 = (result.value(name) for name in ("P1", "P2", "Y2"))
    np.testing.assert_allclose(array(result, "Q1") + array(result, "Q2") + masses.sum() * G, p1 + p2)
    inside, outside = array(result, "M_x")[:, 0] * 1e3
    assert inside == pytest.approx(p2 * 0.25 + y2 * 0.46)
    assert outside == pytest.approx(p2 * 0.249999)


@pytest.mark.parametrize("name", ["en-13103", "gost-33783", "bg-wagon-axle"])
def test_a_mirrored_axle_gives_the_same_result(name):
    original = case(
        "coach-axle", {"wheelset.unsprung.disc 2.position": "900 mm", "wheelset.unsprung.disc 2.mass": "250 kg"}
    )
    data = original.to_dict()
    for entry in (*data["wheelset"]["unsprung"], *data["axle"]["sections"]):
        entry["position"] = f"{2000 - float(entry['position'].split()[0])} mm"
    first, second = (railcalc.evaluate(standard(name), each) for each in (original, railcalc.Case.from_dict(data)))
    assert sorted(each.value for each in first.checks) == pytest.approx(sorted(each.value for each in second.checks))


@pytest.mark.parametrize("name", ["en-13103", "gost-33783", "bg-wagon-axle"])
def test_other_units_give_the_same_result(name):
    values = {
        "wheelset.journal_mass": f"{12000 / 0.45359237} lb",
        "wheelset.journal_spacing": f"{2000 / 25.4} in",
        "vehicle.max_speed": f"{115 / 3.6} m/s",
        "vehicle.static_deflection": "0.18 m",
        "brake.force": f"{50 / 9.80665} tf",
        "axle.bore": "7 cm",
    }
    assert [each.value for each in run(name, "coach-axle", values).checks] == pytest.approx(
        [each.value for each in run(name, "coach-axle").checks]
    )


FRICTION = 50e3 * 0.35


@pytest.mark.parametrize(
    ("values", "vertical", "horizontal"),
    [
        ({}, {0.55: FRICTION, 1.45: FRICTION}, FRICTION * 250 / 460),
        ({"wheelset.unsprung.disc 2.kind": "other"}, {0.55: FRICTION}, FRICTION * 125 / 460),
        (
            {"brake.type": "wheel_discs", "brake.disc_offset": "30 mm"},
            {0.28: FRICTION, 1.72: FRICTION},
            FRICTION * 250 / 460,
        ),
        ({"brake.type": "wheel_discs", "brake.wheels": "left"}, {0.25: FRICTION}, FRICTION * 125 / 460),
        ({"brake.type": "wheel_discs", "brake.wheels": "right"}, {1.75: FRICTION}, FRICTION * 125 / 460),
        ({"brake.type": "blocks_one_side"}, {0.25: FRICTION, 1.75: FRICTION}, 50e3 * 1.35),
        ({"brake.type": "blocks_both_sides"}, {0.25: 0.3 * FRICTION, 1.75: 0.3 * FRICTION}, 50e3 * 0.65),
        ({"brake.type": "none"}, {1: 0}, 0),
    ],
)
def test_braking_moments_are_those_of_a_beam(values, vertical, horizontal):
    y = np.linspace(0.05, 1.95, 20)
    result = run("en-13103", "coach-axle", {**values, "axle.sections": stations(y * 1000)})
    np.testing.assert_allclose(array(result, "Mb_x") * 1e3, beam(y, vertical, 2), atol=1e-6)
    np.testing.assert_allclose(array(result, "Mb_z") * 1e3, beam(y, {0.25: horizontal, 1.75: horizontal}, 2), atol=1e-6)


def test_an_unbraked_axle_needs_no_brake_data_and_keeps_its_curve_torque():
    unbraked = run("en-13103", "coach-axle", {"brake": {"type": "none"}})
    assert unbraked.value("Mb_y", "N*m", section="3") == pytest.approx(0.2 * 13118 * G / 2 * 0.46)
    assert run("en-13103", "coach-axle", {"brake.braked_share": 0.1}).value("Mb_y", section="3") == unbraked.value(
        "Mb_y", section="3"
    )


@pytest.mark.parametrize("scheme", [name for name in SCHEMES if name not in ("trailer", "discs")])
def test_en_drive_moments_are_those_of_a_beam_in_equilibrium(scheme):
    y = np.linspace(0, SPAN, 25)
    result = run("en-13104", "locomotive-axle", {**SCHEMES[scheme], "axle.sections": stations((y * 1000).round(6))})
    torque = 9605 * 4.821
    gears = [
        float(each["position"].split()[0]) / 1000
        for each in SCHEMES[scheme]["wheelset.unsprung"]
        if each["kind"] == "gear"
    ]
    tooth, vertical, horizontal = torque / 0.479, {1: 0}, {LEFT: torque / RADIUS / 2, RIGHT: torque / RADIUS / 2}
    if gears:
        link = (torque + 9605 * ("gearbox" in scheme)) / 1.09
        # The housing rests on its two bearings, under the tooth force and the link force.
        by_tooth, by_link = (np.linalg.solve([[1, 1], [0.7, 1.5]], [1, at]) for at in (np.mean(gears), 1.1541))
        teeth = {**{at: 1 / len(gears) for at in gears}, 0.7: -by_tooth[0], 1.5: -by_tooth[1]}
        vertical = {
            at: tooth * share + link * {0.7: by_link[0], 1.5: by_link[1]}.get(at, 0) for at, share in teeth.items()
        }
        horizontal |= {at: tooth * np.tan(np.radians(20)) * share for at, share in teeth.items()}
    for name, forces in (("Md_x", vertical), ("Md_z", horizontal)):
        computed = [
            result.value(name, "N*m", section=f"s{n}", regime="starting", direction="forward") for n in range(len(y))
        ]
        np.testing.assert_allclose(computed, beam(y, forces, SPAN), atol=1e-4)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_gost_schemes_close_but_for_the_span_that_the_standard_leaves_out(scheme):
    result = run("gost-33783", "locomotive-axle", {**SCHEMES[scheme], "axle.sections": stations([1788, 288])})
    friction = 0.25 * 22000 * G / 2
    for side, section in (("left", "s0"), ("right", "s1")):
        for jolt in ("up", "down"):
            at = {"side": side, "jolt": jolt, "section": section}
            from_far_end = result.value("P_other", **at) * LEFT + friction * RADIUS
            left_out = result.value("F_span", **at) * 0.75
            assert result.value("M_b", "N*m", **at) + left_out == pytest.approx(from_far_end)


@pytest.mark.parametrize(("margin", "verdict"), [(-0.1, "fail"), (0.9, "inconclusive"), (1.1, "pass")])
def test_gost_gives_no_pass_that_rests_on_the_mass_left_out(margin, verdict):
    def middle(diameter):
        section = {"name": "middle", "part": "body", "position": "1000 mm", "diameter": f"{diameter} m"}
        others = case("coach-axle").to_dict()["axle"]["sections"][:3]
        plain = {"axle.bore": "0 mm", "wheelset.unsprung": [], "brake": {"type": "none"}}
        return run(
            "gost-33783",
            "coach-axle",
            {**plain, "wheelset.axlebox_mass": "250 kg", "axle.sections": [*others, section]},
        )

    # With heavy axleboxes and no discs the upward jolt governs, where the omission errs unsafe.
    first = middle(0.16)
    left_out = first.value("F_span", jolt="up") * 0.75 / 4
    moment = first.value("M_b", "N*m", section="middle", side="left", jolt="up") + margin * left_out
    permissible = first.value("sigma_perm", "Pa", section="middle")
    assert middle((32 * moment / np.pi / permissible) ** (1 / 3)).verdict == verdict


def test_the_printed_rail_force_of_a_gearbox_does_not_close_so_both_readings_are_checked():
    result = run("gost-33783", "locomotive-axle", {**SCHEMES["gearbox"], "axle.sections": stations([1500])})
    at = {"side": "left", "jolt": "down"}
    extra = 30e3 * RADIUS / 0.479 * (1788 - 500) / 1500
    assert result.value("S_tooth", **at) == pytest.approx(-extra)
    assert result.value("M_abs", **at) == pytest.approx(result.value("M_b", **at) + extra * 1.212 / 1000)


def test_the_bulgarian_diagram_closes():
    result = run("bg-wagon-axle", "freight-wagon", {"axle.sections": stations([1750])})
    assert result.value("M_v", "N*m", side="left") == pytest.approx(result.value("P2") * 0.25)


@pytest.mark.parametrize(
    ("name", "case_name", "steps"),
    [
        ("en-13103", "coach-axle", [250, 1750]),
        ("en-13104", "locomotive-axle", [288, 584, 1788]),
        ("gost-33783", "locomotive-axle", [288, 1788]),
        ("bg-wagon-axle", "coach-axle", [250, 1750]),
    ],
)
def test_a_section_on_a_step_takes_its_worse_side(name, case_name, steps):
    result = run(name, case_name, {"axle.sections": stations([y + shift for y in steps for shift in (-1e-4, 0, 1e-4)])})
    moments = array(result, "M_max").reshape(len(steps), 3, -1)
    np.testing.assert_allclose(moments[:, 1], moments[:, [0, 2]].max(1), rtol=1e-5)


def test_both_directions_are_the_default_and_never_milder():
    both = run("en-13104", "locomotive-axle", without=["drive.direction"])
    for direction in ("forward", "reverse"):
        assert (
            array(both, "M_max") >= array(run("en-13104", "locomotive-axle", {"drive.direction": direction}), "M_max")
        ).all()
    assert both.value("M_max", section="gear seat", regime="starting") > 0


def test_a_regime_without_its_torque_is_not_assessed():
    result = run("en-13104", "locomotive-axle", without=["drive.motor_torque.short_circuit"])
    assert result.verdict == "pass" and "yield_stress" not in {check.id for check in result.checks}
    assert ({"regime": "short_circuit"},) in [notice.at for notice in result.noticed("not_assessed")]
    assert run("en-13104", "locomotive-axle", without=["drive.motor_torque"]).verdict == "inconclusive"
    assert "two bearings" in str(errors(run, "en-13104", "locomotive-axle", {"wheelset.unsprung": [GEAR]})[0])
