"""Same design, same verdict: an axle near its limit, described in several ways."""

import copy
import random
import re

import pytest

import railcalc
from railcalc.engine.expressions.quantities import parse_quantity
from support import CASES, FLEET, standard

DESIGNS = [
    *(CASES / f"{name}.yaml" for name in ("coach-axle", "coach-profile", "mixed-brakes", "tapered-axle")),
    *(
        FLEET / f"{name}.yaml"
        for name in (
            "cast-iron-gondola",
            "compartment-coach",
            "four-discs",
            "frame-mounted-motor-locomotive",
            "gears-on-hubs",
            "iberian-three-disc-coach",
            "metre-gauge-motor-axle",
            "nose-suspended-roller-bearings",
            "one-disc-tram",
            "suburban-motor-axle",
        )
    ),
]
OF_A_TRANSITION = ("radius", "shoulder_radius", "transition_length", "groove_diameter")
OTHER_UNITS = {"mm": ("in", 1 / 25.4), "kg": ("lb", 1 / 0.45359237), "kN": ("N", 1000), "N*m": ("kN*m", 0.001)}


def mm(text):
    return parse_quantity(text).si * 1000


def reversed_profile(profile):
    """Each transition stands on the segment before it, so those keys move along."""
    turned = []
    for segment, before in zip(profile[::-1], [*profile[-2::-1], {}], strict=True):
        new = {key: value for key, value in segment.items() if key not in OF_A_TRANSITION}
        if "end_diameter" in new:
            new["diameter"], new["end_diameter"] = new["end_diameter"], new["diameter"]
        turned.append(new | {key: before[key] for key in OF_A_TRANSITION if key in before})
    return turned


def whole(data, _):
    axle = data["axle"]
    if str(axle.pop("mirrored", "")).lower() == "true":
        *outer, middle = axle["profile"]
        image = [{**each, "name": f"{each['name']} right"} for each in reversed_profile(axle["profile"])]
        axle["profile"] = [*outer, {**image[0], "length": f"{2 * mm(middle['length'])} mm"}, *image[1:]]


def turned_end_for_end(data, generator):
    whole(data, generator)
    span, axle, drive = mm(data["wheelset"]["journal_spacing"]), data["axle"], data.get("drive", {})
    places = [(row, "position") for row in (*data["wheelset"].get("unsprung", ()), *axle.get("sections", ()))]
    for block, key in [*places, *((drive, key) for key in ("link_position", "gearbox_position") if key in drive)]:
        block[key] = f"{span - mm(block[key])} mm"
    if "profile" in axle:
        axle["profile"] = reversed_profile(axle["profile"])


def split(data, generator):
    """In two of its segments, at a place that leaves room for the fillets."""
    profile = data["axle"].get("profile", [])
    roomy = [
        each for each in profile if "end_diameter" not in each and (each["part"] != "body" or mm(each["length"]) > 300)
    ]
    for segment in generator.sample(roomy := [each for each in roomy if mm(each["length"]) > 130], min(len(roomy), 2)):
        length, share = mm(segment["length"]), generator.uniform(0.45, 0.55)
        first = {key: value for key, value in segment.items() if key not in OF_A_TRANSITION}
        profile.insert(
            profile.index(segment), first | {"name": f"{segment['name']} a", "length": f"{share * length} mm"}
        )
        segment["length"] = f"{(1 - share) * length} mm"


def reordered(data, generator):
    for rows in (data["wheelset"].get("unsprung"), data["axle"].get("sections"), data.get("brakes")):
        generator.shuffle(rows or [])


def in_other_units(node, generator):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if not isinstance(value, str):
            in_other_units(value, generator)
        elif (found := re.fullmatch(r"([-\d.]+) (\S+)", value)) and found[2] in OTHER_UNITS:
            unit, factor = OTHER_UNITS[found[2]]
            node[key] = f"{float(found[1]) * factor:.15e} {unit}"


def brake_in_a_list(data, _):
    if data.get("brake", {}).get("type", "none") != "none":
        data["brakes"] = [{"name": "only", **data.pop("brake")}]


def near_its_limit(path, generator):
    data = railcalc.load_case(path).to_dict()
    method, wanted = standard(data["standards"][0]), generator.uniform(0.97, 1.03)
    for _ in range(2):
        share = railcalc.evaluate(method, railcalc.Case.from_dict(data)).utilisation
        mass = parse_quantity(data["wheelset"]["journal_mass"]).si
        data["wheelset"]["journal_mass"] = f"{mass * wanted / share:.1f} kg"
    return method, data


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_every_description_of_an_axle_gets_the_same_verdict(path):
    generator = random.Random(path.stem)
    method, data = near_its_limit(path, generator)
    expected = railcalc.evaluate(method, railcalc.Case.from_dict(data))
    assert 0.9 < expected.utilisation < 1.1
    changes = [whole, turned_end_for_end, split, reordered, in_other_units, brake_in_a_list]
    for described_by in [*([each] for each in changes), changes]:
        other = copy.deepcopy(data)
        for change in described_by:
            change(other, generator)
        result, names = (
            railcalc.evaluate(method, railcalc.Case.from_dict(other)),
            [each.__name__ for each in described_by],
        )
        assert (result.verdict, result.utilisation) == (expected.verdict, pytest.approx(expected.utilisation)), names
        assert {each.id for each in result.noticed("validity")} == {each.id for each in expected.noticed("validity")}, (
            names
        )
