"""Tapers, transitions of two radii, stepped bores and grooves between hubs, against an outline drawn here."""

import numpy as np
import pytest

import railcalc
from support import case, errors, run, standard
from support.everywhere import assert_sweep_agrees

CONE = "axle.profile.cone."
TESTED = {"gost.tested_limits": {"journal": "150 MPa", "seat": "140 MPa", "body": "160 MPa"}}


def cone_case(base, random):
    """A long taper between the wheels, towards either of them, over a stepped bore."""
    thick, thin = random.integers(186, 198), random.integers(150, 172)
    ends = (thick, thin) if random.integers(2) else (thin, thick)
    bore = random.integers(30, 70)
    values = {CONE + "diameter": f"{ends[0]} mm", CONE + "end_diameter": f"{ends[1]} mm", CONE + "length": "900 mm"}
    values |= {"axle.profile.body.length": "152 mm", "axle.profile.body.diameter": f"{ends[1]} mm"}
    values |= {"axle.bore": f"{bore} mm", "axle.profile.body.bore": "20 mm", **TESTED}
    values |= {
        f"axle.profile.{side} {part}.bore": "25 mm" for side in ("left", "right") for part in ("journal", "collar")
    }
    plain = ["axle.profile.body.shoulder_radius", "axle.profile.body.transition_length", "axle.deflection_limits"]
    changed = case("tapered-axle", values, plain)
    if base == "trailer":
        trailer = {"wheelset.guiding": True, "wheelset.unsprung": [], "axle.profile.gear seat.part": "disc_seat"}
        coach = case("coach-axle").to_dict()
        changed = changed.without("drive").with_values(
            trailer | {key: coach[key] for key in ("vehicle", "track", "bulgarian")}
        )
    return changed, ends


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("name", "base"),
    [("en-13104", "powered"), ("gost-33783", "powered"), ("en-13103", "trailer"), ("bg-wagon-axle", "trailer")],
)
def test_a_dense_scan_of_the_whole_outline_finds_nothing_worse(name, base, seed):
    axle, ends = cone_case(base, np.random.default_rng(seed))
    segments = axle.to_dict()["axle"]["profile"]
    edges = np.cumsum([-90, *(float(each["length"].split()[0]) for each in segments)])
    positions = np.linspace(1.3, 1998.7, 500)
    homes = np.searchsorted(edges, positions) - 1
    scan = []
    for number, (y, home) in enumerate(zip(positions, homes, strict=True)):
        on_cone = f"{np.interp(y, edges[4:6], ends)} mm"
        diameter = on_cone if home == 4 else segments[home]["diameter"]
        scan.append(
            {"name": f"scan {number}", "position": f"{y} mm", "diameter": diameter, "part": segments[home]["part"]}
        )
    result = railcalc.evaluate(standard(name), axle.with_values({"axle.sections": scan}))
    place = dict(zip(result.values["y"].labels[0], result.values["y"].data, strict=True))
    scanned, chosen = {}, {}
    for check in result.checks:
        section = check.at["section"]
        # The fillets are left out, so that their notch factors cannot hide a gap.
        if result.value("notch", section=section) == "none" or "foot" not in section:
            worst = scanned if section.startswith("scan") else chosen
            for home in np.flatnonzero((edges[:-1] - 1e-6 <= place[section]) & (place[section] <= edges[1:] + 1e-6)):
                key = (check.id, check.at.get("regime"), home)
                worst[key] = max(worst.get(key, 0), check.utilisation)
    assert len(scanned) >= len(segments)
    assert [key for key, share in scanned.items() if share > chosen[key] * (1 + 1e-9)] == []


def test_the_worst_section_of_a_taper_can_lie_inside_it():
    """On a collar that thickens towards the wheel, M/d³ peaks where d is 1.5 times its size at the load plane."""
    collar = {"name": "collar", "part": "collar", "length": "149 mm", "diameter": "110 mm", "end_diameter": "175 mm"}
    changes = {"axle.profile.journal.length": "100 mm", "axle.profile.journal.diameter": "110 mm", "axle.bore": "0 mm"}
    result = run("bg-wagon-axle", "coach-profile", {**changes, "axle.profile.collar": {**collar, "radius": "20 mm"}})
    stresses = {check.at["section"]: check.value for check in result.checks if check.at["section"].startswith("collar")}
    y = np.linspace(10, 159, 2000)
    per_length = result.value("M_max", "N*mm", section="collar start") / 10
    exact = (32 * per_length * y / (np.pi * np.interp(y, [10, 159], [110, 175]) ** 3)).max()
    assert "slice" in max(stresses, key=stresses.get) and exact <= max(stresses.values()) <= exact * 1.002


def outline_of_transition(result):
    """Points of the body's transition of two radii, from its foot to the shoulder."""
    theta = result.value("theta_joint", "rad", segment="body", end="end")
    first = np.linspace(0, theta, 2000)
    centre = (60 * np.sin(theta), 75 - 60 * np.cos(theta))
    rise = (225 - 182) / 2
    second = np.linspace(theta, np.arccos(max((centre[1] - rise) / 15, 0)), 2000)
    x = np.concatenate([75 * np.sin(first), centre[0] + 15 * np.sin(second)])
    return x, 91 + np.concatenate([75 - 75 * np.cos(first), centre[1] - 15 * np.cos(second)])


@pytest.mark.parametrize("length", [20, 35, 45, 52])
def test_two_arcs_end_on_the_shoulder_and_have_the_mass_of_their_outline(length):
    result = run("en-13104", "tapered-axle", {"axle.profile.body.transition_length": f"{length} mm"})
    x, radius = outline_of_transition(result)
    assert x[-1] == pytest.approx(length)
    assert result.value("d_new", section="body end joint") == pytest.approx(2 * radius[2000])
    assert result.value("y", section="body end foot") == pytest.approx(1661 - length)
    mass = 7850e-9 * np.trapezoid(np.pi * (radius**2 - 91**2), x)
    assert result.value("m_fillet", segment="body", end="end") == pytest.approx(mass, rel=1e-5)


def test_a_tight_pair_of_arcs_is_caught_at_their_joint():
    tight = {"axle.profile.body.shoulder_radius": "3 mm", "axle.profile.body.transition_length": "10 mm"}
    result = run("en-13104", "tapered-axle", tight)
    assert (result.governing.at["section"], result.verdict) == ("body end joint", "fail")


def test_the_mass_has_the_taper_the_bores_and_on_request_the_fillets():
    plain = run("en-13104", "tapered-axle", without=["axle.mass_with_fillets"]).value("m_axle")
    cylinders = [(140, 40, 358), (170, 40, 140), (225, 60, 360), (227, 60, 270), (182, 60, 632)]
    volume = sum((d**2 - bore**2) * length for d, bore, length in cylinders) + ((198**3 - 182**3) / 48 - 60**2) * 420
    assert plain == pytest.approx(7850e-9 * np.pi / 4 * volume)
    result = run("en-13104", "tapered-axle")
    x = np.linspace(0, np.sqrt(15 * 65), 4000)
    fillet = 7850e-9 * np.trapezoid(np.pi * ((110 - np.sqrt(40**2 - x**2)) ** 2 - 70**2), x)
    assert result.value("m_fillet", segment="left journal", end="end") == pytest.approx(fillet, rel=1e-6)
    assert result.value("m_axle") - plain == pytest.approx(np.sum(result.values["m_fillet"].data))


def test_a_groove_between_hubs_has_the_factor_of_a_groove_against_the_larger_hub():
    result, x, y = run("en-13104", "tapered-axle"), 30 / 219, 285 / 219
    added = (4 - y) * (y - 1) / (5 * (10 * x) ** (2.5 * x + 1.5 - 0.5 * y)) * (1.74 + (37 * x - 1.2 * x**2) / y**6)
    at = {"section": "left seat groove"}
    assert [result.value(name, **at) for name in ("y", "d", "zone", "K")] == pytest.approx([339, 219, 1, 1 + added])
    assert result.value("zone", section="left seat end") == result.value("zone", section="gear seat start") == 2


def test_a_step_in_the_bore_takes_the_wider_bore_and_needs_its_factor():
    result = run("en-13104", "tapered-axle")
    assert [result.value("d_inner", section=each) for each in ("left collar start", "left collar end")] == [40, 60]
    plain = run("en-13104", "tapered-axle", {"axle.bore_step_factor": 1.1})
    at = {"section": "left collar end", "regime": "starting"}
    assert result.value("sigma_bore", **at) / plain.value("sigma_bore", **at) == pytest.approx(1.3 / 1.1)
    lacking = run("en-13104", "tapered-axle", without=["axle.bore_step_factor"])
    assert (
        lacking.verdict == "inconclusive"
        and "own analysis (axle.bore_step_factor)" in lacking.noticed("validity")[0].message
    )


@pytest.mark.parametrize(
    ("values", "without", "words"),
    [
        ({"axle.profile.cone.bore": "80 mm"}, [], "larger than the bore of the axle"),
        ({}, ["axle.bore"], "larger than the bore of the axle"),
        ({"axle.profile.body.transition_length": "60 mm"}, [], "longer than the larger radius would need"),
        ({"axle.profile.body.shoulder_radius": "80 mm"}, [], "not smaller than the first"),
        ({}, ["axle.profile.body.shoulder_radius"], "shoulder_radius: this key is missing"),
        ({"axle.profile.left seat.groove_diameter": "226 mm"}, [], "must lie between two seats"),
        ({"axle.profile.gear seat.groove_diameter": "190 mm"}, [], "must lie between two seats"),
        ({CONE + "end_diameter": "170 mm"}, [], "axle.profile.cone.radius: this key is missing"),
    ],
)
def test_a_shape_that_cannot_be_turned_is_an_error(values, without, words):
    assert words in " ".join(map(str, errors(run, "en-13104", "tapered-axle", values, without)))


def test_a_steep_taper_gets_no_pass_without_a_notch_factor():
    steep = {CONE + "length": "60 mm", "axle.profile.body.length": "992 mm"}
    result = run("en-13104", "tapered-axle", steep)
    assert result.verdict == "inconclusive" and any("acts as a shoulder" in each.message for each in result.notices)


@pytest.mark.parametrize(
    ("name", "case_name", "path", "sizes"),
    [
        ("en-13103", "coach-profile", "axle.profile.body.diameter", [140, 155, 160, 180, 185, 60]),
        ("en-13103", "coach-profile", "axle.profile.neck.length", [120, 140, 149, 160, 400]),
        ("gost-33783", "coach-profile", "axle.profile.wheel seat.diameter", [150, 180, 200, 260]),
        ("en-13104", "tapered-axle", "axle.profile.cone.diameter", [130, 182, 190, 198, 227]),
        ("en-13104", "tapered-axle", "axle.profile.body.shoulder_radius", [3, 15, 40, 80]),
    ],
)
def test_a_sweep_over_a_profile_gives_what_single_runs_give(name, case_name, path, sizes):
    verdicts = assert_sweep_agrees(standard(name), case(case_name), path, [f"{size} mm" for size in sizes])
    assert len(set(verdicts)) > 1


@pytest.mark.parametrize(
    "values",
    [
        {"wheelset.unsprung.disc 1.position": "300 mm", "wheelset.unsprung.disc 2.position": "1700 mm"},
        {
            f"axle.profile.{name}.bore": "0 mm"
            for name in ("journal", "collar", "wheel seat", "neck", "disc seat", "body")
        },
        {"vehicle.gauge": "1435 mm", "wheelset.contact_spacing": "1580 mm"},
        {"axle.profile.disc seat.shoulder_radius": "15 mm", "axle.profile.disc seat.transition_length": "14.5 mm"},
    ],
)
def test_a_slip_that_flatters_a_profile_gets_no_pass(values):
    assert run("en-13103", "coach-profile", values).verdict == "inconclusive"


def test_a_value_of_a_section_that_some_variants_lack_is_left_empty():
    shown = "y[section=cone slice 2]"
    swept = railcalc.sweep(case("tapered-axle"), {CONE + "diameter": ["184 mm", "198 mm"]}, values=[shown])
    assert list(swept.verdict) == ["pass", "pass"] and list(np.isnan(swept.values[shown])) == [True, False]
