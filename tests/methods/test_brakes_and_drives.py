"""Several brakes, helical and inclined drives, and the axles that go to another method."""

from pathlib import Path

import numpy as np
import pytest

import railcalc
from support import array, case, cli, errors, run, stations, write

pytestmark = pytest.mark.quick

BRAKES = {
    "discs": {"type": "axle_discs", "force": "30 kN", "friction": 0.35, "radius": "250 mm"},
    "wheel": {"type": "wheel_discs", "force": "20 kN", "lining": "pads", "radius": "300 mm", "disc_offset": "60 mm"},
    "one": {"type": "wheel_discs", "force": "40 kN", "friction": 0.3, "radius": "300 mm", "wheels": "right"},
    "blocks": {"type": "blocks_one_side", "force": "15 kN", "friction": 0.2},
    "clasp": {"type": "blocks_both_sides", "force": "25 kN", "lining": "cast_iron"},
}
SCAN = {"axle.sections": stations(np.linspace(10, 1990, 34))}


def listed(*names):
    return run("en-13103", "coach-axle", {**SCAN, "brakes": [{"name": n, **BRAKES[n]} for n in names]}, ["brake"])


@pytest.mark.parametrize("names", [[name] for name in BRAKES] + [["discs", "wheel"], ["discs", "blocks"], list(BRAKES)])
def test_bending_adds_and_the_torque_counts_once(names):
    together, alone = listed(*names), [run("en-13103", "coach-axle", {**SCAN, "brake": BRAKES[n]}) for n in names]
    for moment in ("Mb_x", "Mb_z"):
        np.testing.assert_allclose(array(together, moment), sum(array(each, moment) for each in alone))
    np.testing.assert_allclose(array(together, "Mb_y"), array(alone[0], "Mb_y"))


def test_a_listed_brakes_offset_discs_get_their_sections():
    brakes = [{"name": name, **BRAKES[name]} for name in ("discs", "wheel")]
    result = run("en-13103", "coach-profile", {"brakes": brakes}, ["brake"])
    assert result.value("y", section="right wheel discs") == 1690 and result.verdict == "pass"


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"brake.type": "none"}, "Give either one brake"),
        ({"brakes": []}, "at least one"),
        ({"brakes.blocks.type": "axle_discs", "brakes.blocks.radius": "200 mm"}, "must belong to one brake"),
        ({"brakes.discs.radius": "480 mm"}, "as large as the wheel radius"),
        ({"brakes.discs.lining": "cast_iron"}, "does not suit"),
    ],
)
def test_brakes_that_cannot_be_meant_are_an_error(values, words):
    assert words in " ".join(map(str, errors(run, "en-13104", "mixed-brakes", values)))


@pytest.mark.parametrize(
    "values",
    [{"brakes.discs.type": "wheel_discs"}, {"brakes.blocks.radius": "240 mm"}, {"brakes.blocks.force": "12 N"}],
)
def test_a_slip_in_a_listed_brake_gets_no_pass(values):
    assert run("en-13104", "mixed-brakes", values).verdict == "inconclusive"


def test_a_trailer_axle_in_a_motor_bogie_goes_to_the_powered_method():
    compared = railcalc.compare(case("mixed-brakes"))
    assert [each.standard.id for each in compared.results] == ["en-13104"]
    assert compared.results[0].value("c1", regime="emergency_braking") == 0.35
    assert run("en-13103", "mixed-brakes", {"wheelset.guiding": False}).verdict == "inconclusive"
    assert run("en-13104", "tapered-axle", {"wheelset.in_motor_bogie": False}).verdict == "inconclusive"


@pytest.mark.parametrize(("length", "gauge"), [("1435 mm", "standard"), ("1 m", "narrow"), ("1520 mm", "broad")])
def test_a_gauge_may_be_a_length(length, gauge):
    result = run("en-13103", "coach-axle", {"vehicle.gauge": length})
    assert result.value("gauge") == gauge
    assert (gauge == "broad") == any(each.name == "other_gauge" for each in result.departures)


@pytest.mark.parametrize(("length", "words"), [("1435", "has no unit"), ("1435 m", "none of the choices")])
def test_a_gauge_that_is_no_length_of_one_is_an_error(length, words):
    assert words in errors(run, "en-13103", "coach-axle", {"vehicle.gauge": length})[0].message


def test_what_the_methods_do_not_cover_is_named():
    assert "track machine at work" in cli("check", "coach-axle", "--set", "vehicle.kind=special").words
    assert "CEN/TS 13103-2" in cli("check", "coach-axle", "--set", "wheelset.journal_spacing=1200 mm").words
    advice = run("en-13103", "coach-axle", {"axle.bearing_overlap": "5 mm", "axle.relief_depth": "0.05 mm"})
    assert {"bearing_overlaps_relief", "relief_is_shallow"} <= {each.id for each in advice.noticed("advice")}
    assert run("en-13103", "coach-axle", {"axle.relief_depth": "1.5 mm"}).verdict == "inconclusive"


def moments_by_vectors(positions, helix, inclination, sense, hand):
    """From the forces on the axle as vectors: x towards the pinion, y along the axle, z up. Starting, in N·mm."""
    torque, (left, right), link = 9605e3 * 4.821, (636.5, 1626.5), 1154.1
    outward = np.array([np.cos(inclination), 0, np.sin(inclination)])
    tangent, tangential = np.array([-outward[2], 0, outward[0]]), torque / 479
    tooth = tangential * (
        sense * tangent - np.tan(np.radians(20)) / np.cos(helix) * outward + hand * np.tan(helix) * np.array([0, 1, 0])
    )
    loads = [(np.array([0, 584, 0]) + 479 * outward, tooth)]
    # The housing takes the opposite force and the link's, and hands both to its two bearings.
    on_housing = [(loads[0][0], -tooth), (np.array([0, link, 0]), np.array([0, 0, sense * torque / 1090]))]
    turning = sum(np.cross(at - [0, left, 0], force) for at, force in on_housing)
    at_right = np.array([-turning[2], 0, turning[0]]) / (right - left)
    loads += [
        (np.array([0, right, 0]), at_right),
        (np.array([0, left, 0]), sum(force for _, force in on_housing) - at_right),
    ]
    pull = np.array([sense * torque / 625 / 2, 0, 0])
    for y, share in ((0, 1 - link / 2076), (2076, link / 2076)):
        loads.append((np.array([0, y, 0]), pull - [0, 0, share * sense * torque / 1090]))
    loads += [(np.array([0, y, 0]), -pull) for y in (288, 1788)]
    assert np.abs(sum(force for _, force in loads)).max() < 1e-6
    assert np.abs(sum(np.cross(at, force) for at, force in loads)[::2]).max() < 1e-3
    cut = [sum(np.cross(at - [0, y, 0], force) for at, force in loads if at[1] < y) for y in positions]
    return np.array(cut)[:, ::2] / 1e6


@pytest.mark.parametrize(("helix", "inclination"), [(0, 25), (15, 0), (20, -35)])
@pytest.mark.parametrize(("direction", "sense"), [("forward", 1), ("reverse", -1)])
def test_a_helical_and_inclined_drive_is_in_equilibrium_and_takes_its_worse_hand(helix, inclination, direction, sense):
    positions = np.linspace(20, 2056, 60)
    values = {"axle.sections": stations(positions), "drive.direction": "both"}
    result = run(
        "en-13104",
        "locomotive-axle",
        {**values, "drive.helix_angle": f"{helix} deg", "drive.inclination": f"{inclination} deg"},
    )
    at = {"regime": "starting", "direction": direction, "side": "left", "step": "inner"}
    masses, *found = (
        np.array([result.value(name, section=f"s{n}", **at) for n in range(60)]) for name in ("M_x", "M_R", "M_Y")
    )
    hands = [moments_by_vectors(positions, *np.radians([helix, inclination]), sense, hand) for hand in (1, -1)]
    worse = np.maximum(*(np.hypot(masses + each[:, 0], each[:, 1]) for each in hands))
    np.testing.assert_allclose(np.sqrt(found[0] ** 2 - found[1] ** 2), worse, rtol=1e-9)


def test_batch_shows_values_as_a_sweep_does():
    write("rows.csv", "name,axle.bore [mm]\na,70\nb,900\n")
    shown = cli("batch", "coach-axle", "rows.csv", "--show", "sigma[section=3]", "--format", "json").json["rows"]
    assert [row["values"] for row in shown] == [
        {"sigma[section=3] [MPa]": pytest.approx(79.67, abs=0.01)},
        {"sigma[section=3] [MPa]": None},
    ]
    cli("batch", "coach-axle", "rows.csv", "--show", "P1", "-o", "out.csv")
    assert "P1 [N]" in Path("out.csv").read_text(encoding="utf-8")


def test_the_drive_torque_that_the_thesis_leaves_out_is_listed_as_a_correction(tmp_path):
    report = tmp_path / "report.html"
    railcalc.write_report(railcalc.check(case("locomotive-axle", {"standards": ["en-13104"]})), report)
    corrections = report.read_text(encoding="utf-8").rpartition("Corrections to the sources")[2]
    assert "Torque from the drive" in corrections and "railcalc adds this torque" in corrections


@pytest.mark.parametrize(("direction", "is_named"), [("forward", True), ("both", False)])
@pytest.mark.quick
def test_the_reversed_torque_of_electric_braking_is_checked_or_named(direction, is_named):
    result = run("en-13104", "locomotive-axle", {"drive.direction": direction})
    assert ("reversed_braking_torque" in {each.id for each in result.noticed("not_assessed")}) == is_named
