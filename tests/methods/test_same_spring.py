"""The same spring, described in another way, gets the same verdict. The designs are random, and near their limit."""

from copy import deepcopy
from functools import cache

import numpy as np
import pytest

import railcalc
from support import standard
from support.spring_by_hand import Coil, length_under, load_at

SINGLES, NESTS = range(8), range(8, 16)
AMPLITUDES = ("dynamic_factor", "force_amplitude", "travel_amplitude")
# The unit in which the designs hold each quantity, and another one with its size.
LENGTH, FORCE = ("mm", "in", 25.4), ("N", "lbf", 4.4482216152605)


def written(data, other_units=False, key=""):
    """Bare numbers in N and mm, as the quantities of a case."""
    if isinstance(data, dict):
        return {name: written(value, other_units, name) for name, value in data.items()}
    if isinstance(data, list):
        return [written(each, other_units) for each in data]
    if "force" in key or key.endswith(("length", "diameter", "deflection", "amplitude")):
        unit, other, size = FORCE if "force" in key else LENGTH
        return f"{float(data / size)!r} {other}" if other_units else f"{float(data)!r} {unit}"
    return data


def evaluate(spring, other_units=False):
    case = railcalc.Case.from_dict({"spring": written(spring, other_units)})
    return railcalc.evaluate(standard("spring-nest" if "nest" in spring else "en-13906-1"), case)


def members(spring):
    return spring.get("nest", [spring])


def coils(spring):
    keys = ("wire_diameter", "mean_diameter", "active_coils", "free_length")
    return [Coil(*(each[key] for key in keys)) for each in members(spring)]


def described(coil):
    sizes = {"wire_diameter": coil.wire, "mean_diameter": coil.mean, "active_coils": coil.active}
    return {"forming": "hot", "ends": "ground", "free_length": coil.free} | sizes


def random_design(random, nested):
    wire = random.uniform(28, 42)
    outer = Coil(wire, wire * random.uniform(5.8, 6.6), random.uniform(4.5, 6), 0)
    solid = (outer.active + 1.2) * wire
    travel = 715 * np.pi * wire**3 / (8 * outer.mean * outer.rate)
    outer.free = solid + travel
    springs, spring = [outer], described(outer)
    if nested:
        for scale in (0.62, 0.39)[: random.integers(1, 3)]:
            shorter = random.choice([0, 0.002, 0.1, 0.3]) * travel
            springs.append(Coil(scale * wire, scale * outer.mean, outer.active / scale, outer.free - shorter))
        hands = ("right", "left", "right")
        spring = {"nest": [described(each) | {"name": f"s{n}", "hand": hands[n]} for n, each in enumerate(springs)]}
    shares = (random.choice([0.22, 0.38]), random.uniform(0.39, 0.41), 0.42)
    forces = [load_at(springs, outer.free - share * travel) for share in shares]
    spring["loads"] = [{"name": name, "force": force} for name, force in zip("abc", forces, strict=True)]
    spring |= {"seating": "fixed_fixed", "lateral_deflection": random.choice([0, 0.03]) * outer.mean}
    if random.random() < 0.5:
        spring["loads"][0]["lateral_deflection"] = 0.01 * outer.mean
    if random.random() < 0.7:
        spring["stop_length"] = outer.free - 0.55 * travel
    kind = random.choice(AMPLITUDES)
    size = dict(zip(AMPLITUDES, (0.5, 0.5 * forces[2], 0.21 * travel), strict=True))[kind]
    spring["duties"] = [
        {
            "name": "running",
            "dynamic_factor": random.uniform(0.4, 0.55),
            "cycles": random.choice([5e4, 1.6e5, 6e5, 2e6]),
        },
        {"name": "rough", "load": "c", str(kind): size * random.uniform(0.9, 1.2), "cycles": random.choice([4e4, 1e5])},
    ]
    return spring


def fatigue(result):
    return max(check.utilisation for check in result.checks if "fatigue" in check.id)


@cache
def design(seed):
    """Its amplitudes are scaled until fatigue is within a few per cent of its limit, on either side."""
    random = np.random.default_rng(seed)
    spring = random_design(random, seed in NESTS)
    target = random.uniform(0.96, 1.03)
    for _ in range(3):
        factor = (target / fatigue(evaluate(spring))) ** 1.5
        for duty in spring["duties"]:
            duty.update({key: duty[key] * factor for key in AMPLITUDES if key in duty})
    return spring, evaluate(spring)


def assert_same(one, other):
    """The verdict and the worst utilisation of each kind of check. All fatigue checks are one kind."""

    def worst(result):
        found = {}
        for check in result.checks:
            kind = "fatigue" if "fatigue" in check.id else check.id
            found[kind] = max(found.get(kind, 0), check.utilisation or 0)
        return found

    assert (other.verdict, worst(other)) == (one.verdict, pytest.approx(worst(one), rel=1e-7))


def reordered(spring):
    for key in ("loads", "duties", "nest"):
        spring.get(key, []).reverse()


def a_duty_for_each_load(spring):
    running, rough = spring["duties"]
    spring["duties"] = [rough, *(running | {"name": each["name"], "load": each["name"]} for each in spring["loads"])]


def duties_in_halves(spring):
    spring["duties"] = [
        duty | {"name": f"{duty['name']} {half}", "cycles": duty["cycles"] / 2}
        for duty in spring["duties"]
        for half in "12"
    ]


def a_duty_as_the_dynamic_factor(spring):
    running = spring["duties"].pop(0)
    spring |= {key: running[key] for key in ("dynamic_factor", "cycles")}


def outer_diameters(spring):
    for each in members(spring):
        each["outer_diameter"] = each.pop("mean_diameter") + each["wire_diameter"]


def inner_diameters_and_total_coils(spring):
    for each in members(spring):
        each["inner_diameter"] = each.pop("mean_diameter") - each["wire_diameter"]
        each["total_coils"] = each.pop("active_coils") + 1.5


def loads_as_lengths_and_the_stop_as_a_force(spring):
    for load in spring["loads"]:
        load["length"] = length_under(coils(spring), load.pop("force"))
    if "stop_length" in spring:
        spring["stop_force"] = load_at(coils(spring), spring.pop("stop_length"))


def installed_length(spring):
    spring["installed_length"] = length_under(coils(spring), spring["loads"][0]["force"])
    del spring["free_length"]


def a_lateral_deflection_on_each_load(spring):
    common = spring.pop("lateral_deflection")
    for load in spring["loads"]:
        load.setdefault("lateral_deflection", common)


def a_nest_of_one(spring):
    spring["nest"] = [{"name": "only"} | {key: spring.pop(key) for key in described(coils(spring)[0])}]


FOR_ANY = (
    reordered,
    a_duty_for_each_load,
    duties_in_halves,
    a_duty_as_the_dynamic_factor,
    outer_diameters,
    inner_diameters_and_total_coils,
    loads_as_lengths_and_the_stop_as_a_force,
    a_lateral_deflection_on_each_load,
)


@pytest.mark.parametrize("seed", [*SINGLES, *NESTS])
def test_another_description_gives_the_same_verdict(seed):
    spring, result = design(seed)
    assert_same(result, evaluate(spring, other_units=True))
    for rewrite in (*FOR_ANY, *((installed_length, a_nest_of_one) if seed in SINGLES else ())):
        other = deepcopy(spring)
        rewrite(other)
        assert other != spring
        assert_same(result, evaluate(other))


@pytest.mark.parametrize("seed", [*SINGLES, *NESTS])
def test_more_cycles_or_a_larger_amplitude_never_give_a_pass(seed):
    spring, result = design(seed)
    for number, duty in enumerate(spring["duties"]):
        for key, factor in (("cycles", 3), (next(key for key in AMPLITUDES if key in duty), 1.05)):
            worse = deepcopy(spring)
            worse["duties"][number][key] *= factor
            changed = evaluate(worse)
            assert changed.verdict != "pass" or result.verdict == "pass"
            assert changed.verdict == "fail" or result.verdict != "fail"


@pytest.mark.parametrize("seeds", [SINGLES, NESTS])
def test_the_designs_lie_on_both_sides_of_their_limit(seeds):
    results = [design(seed)[1] for seed in seeds]
    assert {"pass", "fail"} <= {each.verdict for each in results}
    assert all(0.93 < fatigue(each) < 1.07 for each in results)
