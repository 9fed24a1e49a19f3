import numpy as np
import pytest
import yaml

import railcalc
from support import case, cli, errors, run, standard


def random_profile(random, span, wheel):
    """From end to end and unsymmetric, with a seat under each wheel."""
    inner = np.sort(random.uniform(wheel + 150, span - wheel - 150, 4)).round()
    edges = [-90, 90, wheel - 90, wheel + 90, *inner, span - wheel - 90, span - wheel + 90, span - 90, span + 90]
    parts = [
        "journal",
        "collar",
        "wheel_seat",
        "body",
        "disc_seat",
        "body",
        "bearing_seat",
        "body",
        "wheel_seat",
        "collar",
        "journal",
    ]
    segments = []
    for number, (part, length) in enumerate(zip(parts, np.diff(edges), strict=True)):
        low = {"journal": 140, "collar": 170, "body": 170}.get(part, 205)
        segment = {"name": f"p{number}", "part": part, "length": f"{length} mm", "radius": "60 mm"}
        hub = {"hub_diameter": "290 mm"} if part in ("wheel_seat", "disc_seat") else {}
        segments.append({**segment, "diameter": f"{low + random.integers(25)} mm", **hub})
    return segments, edges


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("name", "case_name", "span", "wheel"),
    [
        ("en-13103", "coach-axle", 2000, 250),
        ("bg-wagon-axle", "coach-axle", 2000, 250),
        ("gost-33783", "coach-axle", 2000, 250),
        ("gost-33783", "locomotive-axle", 2076, 288),
        ("en-13104", "locomotive-axle", 2076, 288),
    ],
)
def test_a_dense_scan_finds_nothing_worse_than_the_chosen_sections(name, case_name, span, wheel, seed):
    segments, edges = random_profile(np.random.default_rng(seed), span, wheel)
    positions = np.linspace(1, span - 1, 400)
    homes = np.searchsorted(edges, positions) - 1
    scan = [
        {
            "name": f"scan {number}",
            "position": f"{y} mm",
            "diameter": segments[home]["diameter"],
            "part": segments[home]["part"],
        }
        for number, (y, home) in enumerate(zip(positions, homes, strict=True))
    ]
    result = run(name, case_name, {"axle.profile": segments, "axle.sections": scan})
    place = dict(zip(result.values["y"].labels[0], result.values["y"].data, strict=True))
    worst = {}
    for check in result.checks:
        section = check.at["section"]
        home = int(section.split()[0][1:]) if section.startswith("p") else np.searchsorted(edges, place[section]) - 1
        key = (check.id, check.at.get("regime"), home, section.startswith("scan"))
        worst[key] = max(worst.get(key, 0), check.utilisation)
    scanned = {key[:3]: share for key, share in worst.items() if key[3]}
    assert len(scanned) >= len(segments)
    for key, share in scanned.items():
        assert share <= worst[*key, False] * (1 + 1e-9), key


def test_a_mirrored_profile_equals_the_whole_one():
    half = case("coach-profile")
    segments = half.to_dict()["axle"]["profile"]
    radii = [each.get("radius") for each in segments[-2::-1]] + [None]
    other = [
        {**each, "name": f"far {each['name']}", "radius": radius}
        for each, radius in zip(segments[::-1], radii, strict=True)
    ]
    other[-1].pop("radius")
    whole = half.with_values({"axle.mirrored": False, "axle.profile": segments + other})
    first, second = (railcalc.evaluate(standard("en-13103"), each) for each in (half, whole))
    for name in ("m_axle", "m_between", "m2"):
        assert first.value(name) == pytest.approx(second.value(name))
    assert {round(each.utilisation, 9) for each in first.checks} == {
        round(each.utilisation, 9) for each in second.checks
    }


def test_masses_and_notches_follow_from_the_profile():
    result = run("en-13103", "coach-profile")

    def mass(pieces):
        return 2 * 7850e-9 * sum(np.pi / 4 * (diameter**2 - 70**2) * length for diameter, length in pieces)

    inner = [(160, 149), (180, 140), (160, 380)]
    assert result.value("m_axle") == pytest.approx(mass([(130, 179), (160, 70), (180, 172), *inner]))
    assert result.value("m_between") == pytest.approx(mass([(180, 81), *inner]))
    assert result.value("m2") == pytest.approx(result.value("m_axle") + 2 * 310 + 200)
    published = {
        "journal end": 1.020,
        "collar end": 1.218,
        "wheel seat end": 1,
        "neck start": 1.015,
        "collar end mirrored": 1.218,
    }
    assert {section: round(result.value("K", section=section), 3) for section in published} == published


@pytest.mark.parametrize(
    ("values", "without", "words"),
    [
        ({"axle.mirrored": False}, [], "does not reach both load planes"),
        ({"axle.profile.neck.length": "300 mm"}, [], "wheel seat"),
        ({}, ["axle.profile.collar.radius"], "axle.profile.collar.radius: this key is missing"),
        ({}, ["axle.profile.wheel seat.hub_diameter"], "hub_diameter: this key is missing"),
        ({"axle.bore": "135 mm"}, [], "bore is at least as large"),
    ],
)
def test_a_faulty_profile_is_an_error(values, without, words):
    assert words in " ".join(map(str, errors(run, "en-13103", "coach-profile", values, without)))


def test_a_listed_section_keeps_a_name_that_the_profile_makes_too():
    listed = {"axle.sections": [{"name": "middle", "position": "900 mm", "diameter": "160 mm", "part": "body"}]}
    result = run("en-13103", "coach-profile", listed)
    assert [result.value("y", section=label) for label in ("middle", "middle (2)")] == [900, 1000]


def test_a_profile_from_a_table_is_checked_against_its_overall_length():
    assert run("en-13104", "mixed-brakes").value("L_axle") == 2180
    short = run("en-13104", "mixed-brakes", {"axle.profile.body.length": "329 mm"})
    assert short.verdict == "inconclusive" and "lengths differs" in short.noticed("validity")[0].message


@pytest.mark.parametrize("name", ["en-13103", "en-13104", "gost-33783", "bg-wagon-axle"])
def test_a_new_axle_starts_from_a_profile_whose_numbers_are_left_open(name):
    written = yaml.safe_load(cli("new", name).out)["axle"]
    assert "sections" not in written and {"journal", "wheel_seat", "body"} <= {
        row["part"] for row in written["profile"]
    }
    assert list(written["profile"][0].items())[2:] == [("length", None), ("diameter", None), ("radius", None)]


def test_a_new_axle_passes_once_its_open_keys_are_filled_in():
    def filled(blank, known):
        if isinstance(blank, dict):
            return {key: filled(value, known[key]) for key, value in blank.items()}
        if isinstance(blank, list):
            return [filled(*pair) for pair in zip(blank, known, strict=True)]
        return known if blank is None else blank

    data = filled(yaml.safe_load(cli("new", "en-13103").out), case("coach-profile").to_dict())
    assert (
        railcalc.check(railcalc.Case.from_dict(data)).results[0].utilisation
        == run("en-13103", "coach-profile").utilisation
    )
