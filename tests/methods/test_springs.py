import numpy as np
import pytest

from support import array, errors, run

pytestmark = pytest.mark.quick

STATIC = ["spring.dynamic_factor", "spring.cycles", "spring.lateral_deflection", "spring.stop_force"]


def spring(values=None, without=()):
    return run("en-13906-1", "railbus-spring", values, without)


def verdicts(result):
    return {check.id: check.verdict for check in sorted(result.checks, key=lambda each: each.verdict != "pass")}


def test_a_static_spring_needs_no_dynamic_inputs_and_skips_fatigue():
    result = spring(without=STATIC)
    assert (result.verdict, set(verdicts(result)), result.value("S_a")) == (
        "pass",
        {"shortest_length", "solid_stress"},
        pytest.approx(35),
    )
    assert "static_spring" in [notice.id for notice in result.noticed("not_assessed")]


@pytest.mark.parametrize("key", ["spring.dynamic_factor", "spring.cycles"])
def test_half_the_dynamic_inputs_is_an_error(key):
    assert [each.key for each in errors(spring, {}, [key])] == [key]


@pytest.mark.parametrize("force", ["47 kN", "107 kN", "5 MN"])
def test_a_load_past_solid_fails(force):
    result = spring({"spring.loads.laden.force": force})
    assert (result.verdict, verdicts(result)["shortest_length"]) == ("fail", "fail")


def test_a_load_past_buckling_fails():
    result = spring({"spring.seating": "fixed_free"}, STATIC)
    gamma, free = 78500 / 206000, result.value("L0")
    limit = free * 0.5 / (1 - gamma) * (1 - np.sqrt(1 - (1 - gamma) / (0.5 + gamma) * (np.pi * 215 / (2 * free)) ** 2))
    assert (result.value("s_K"), verdicts(result)["buckling"]) == (pytest.approx(limit), "fail")


def test_a_wire_outside_a_table_is_inconclusive_for_that_check_alone():
    unknown = {"spring.material": "oil_hardened", "spring.shear_modulus": "81500 MPa"}
    result = run("en-13906-1", "catalogue-spring", unknown)
    assert (result.verdict, verdicts(result)) == (
        "inconclusive",
        {"shortest_length": "pass", "solid_stress": "inconclusive"},
    )
    assert result.values["R"].data == pytest.approx(6.07, abs=0.005)
    assert run("en-13906-1", "catalogue-spring", unknown | {"spring.tensile_strength": "2310 MPa"}).verdict == "pass"


def test_the_verdict_names_its_secondary_data():
    assert {"hot_goodman", "hot_solid_limits"} <= {notice.id for notice in spring().noticed("doubtful")}
    own = spring({"spring.goodman": {"intercept": "400 MPa", "plateau": "700 MPa", "knee": "450 MPa"}})
    assert own.verdict == "fail" and "hot_goodman" not in {notice.id for notice in own.noticed("doubtful")}


@pytest.mark.parametrize("values", [{"spring.cycles": "1e7"}, {"spring.peened": False}])
def test_a_spring_that_no_goodman_line_covers_is_asked_for_its_own(values):
    result = spring(values)
    assert result.verdict == "inconclusive" and "spring.goodman" in result.noticed("validity")[0].message


def test_a_spring_that_cycles_between_its_loads_is_checked_over_its_stroke():
    result = spring(
        {
            "spring.dynamic_factor": 0,
            "spring.loads.empty.force": "3 kN",
            "spring.installed_length": "490 mm",
            "spring.loads.laden.force": "31 kN",
        },
        ["spring.lateral_deflection"],
    )
    assert (verdicts(result)["fatigue"], verdicts(result)["stroke_fatigue"]) == ("pass", "fail")


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ({"spring.dynamic_factor": 0}, "fail"),
        ({"spring.dynamic_factor": 0.02}, "inconclusive"),
        ({"spring.dynamic_factor": 0.02, "spring.full_stroke": False}, "pass"),
    ],
)
def test_a_small_dynamic_factor_does_not_drop_the_stroke_unasked(values, verdict):
    assert spring(values | {"spring.loads.laden.force": "27 kN"}).verdict == verdict


def test_a_load_listed_twice_has_the_stroke_of_that_load():
    loads = [{"name": name, "force": "25 kN"} for name in "ab"]
    values = {"spring.dynamic_factor": 0, "spring.installed_length": "386 mm"}
    results = [spring(values | {"spring.loads": each}) for each in (loads, loads[:1])]
    assert [(each.verdict, each.governing.id) for each in results] == [("fail", "stroke_fatigue")] * 2


def test_loads_as_lengths_equal_loads_as_forces():
    forces = spring()
    loads = [{"name": name, "length": f"{forces.value('L', load=name)} mm"} for name in ("empty", "laden")]
    lengths = spring(
        {"spring.loads": loads, "spring.free_length": f"{forces.value('L0')} mm"}, ["spring.installed_length"]
    )
    assert [each.value for each in lengths.checks] == pytest.approx([each.value for each in forces.checks])


def test_the_transverse_rate_is_continuous_at_no_load_and_ends_at_zero():
    loads = [{"name": "none", "force": "0 N"}, {"name": "light", "force": "1 N"}]
    rates = array(spring({"spring.loads": loads, "spring.installed_length": "504 mm"}), "R_Q")
    assert rates[0] == pytest.approx(rates[1], rel=1e-4)
    slender = spring({"spring.active_coils": 20, "spring.installed_length": "1200 mm", "spring.seating": "fixed_fixed"})
    assert slender.verdict != "pass" and "is zero or negative" in slender.noticed("validity")[0].message


def test_one_trace_runs_from_the_vehicle_to_the_spring():
    result = run("en-13906-1", "railbus")
    assert {"suspension.vehicle_mass", "vehicle.max_speed", "spring.wire_diameter"} <= {
        step.path for step in result.trace("fatigue").walk()
    }
    assert run("en-13906-1", "railbus", {"suspension.passengers": 140}).verdict == "fail"


def test_modes_with_unequal_arms_against_the_matrices_in_metres_and_radians():
    result = run(
        "vertical-suspension",
        "railbus",
        {"suspension.front_arm": "3.5 m", "suspension.rear_arm": "5.5 m", "suspension.secondary_rate": "216 N/mm"},
    )
    primary, secondary = 2 * 1274e3, 4 * 216e3
    stretches = np.array([[1, 3.5, -1, 0], [1, -5.5, 0, -1]])
    stiffness = secondary * stretches.T @ stretches + np.diag([0, 0, primary, primary])
    for row, body in enumerate((12350, 20750)):
        mass = np.diag([body, body * (16.5**2 + 2.5**2) / 12, 1100, 1100])
        squares = (2 * np.pi * array(result, "f")[row]) ** 2
        np.testing.assert_allclose(squares, np.sort(np.linalg.eigvals(np.linalg.solve(mass, stiffness))))
        shapes = (array(result, "shape")[row] / [1, 4.5, 1, 1]).T
        np.testing.assert_allclose(stiffness @ shapes, mass @ shapes * squares, atol=1e-3)
    loads = run("en-13906-1", "railbus", {"suspension.front_arm": "3.5 m", "suspension.rear_arm": "5.5 m"})
    assert loads.value("F", load="laden front") == pytest.approx(20750 * 9.81 * 5.5 / 9 / 4)


def test_comfort_and_the_range_of_the_dynamic_factor():
    assert run("vertical-suspension", "railbus", {"suspension.journey": "long"}).verdict == "fail"
    assert run("en-13906-1", "railbus", {"vehicle.max_speed": "80 km/h"}).verdict == "inconclusive"


def test_the_suspension_is_judged_at_a_speed_without_a_dynamic_factor():
    result = run("vertical-suspension", "railbus", {"vehicle.max_speed": "80 km/h"})
    unchecked = [notice.id for notice in result.noticed("not_assessed")]
    assert (result.verdict, unchecked) == ("pass", ["factor_not_known", "strength_of_the_springs"])


def test_a_swap_of_the_bounce_mode_does_not_turn_a_fail_straight_into_a_pass():
    values = {"suspension.front_arm": "4 m", "suspension.rear_arm": "5 m", "suspension.secondary_rate": "275 N/mm"}
    results = [
        run("vertical-suspension", "railbus", values | {"suspension.body_length": f"{length} m"}, ["spring"])
        for length in (15.5, 15.3, 14.5)
    ]
    assert [each.verdict for each in results] == ["fail", "inconclusive", "pass"]


def test_a_spring_is_checked_sideways_at_its_stop():
    spring = {"forming": "hot", "ends": "ground", "wire_diameter": "30 mm", "mean_diameter": "175 mm"}
    spring |= {"active_coils": 8, "free_length": "520 mm", "seating": "fixed_pinned", "stop_force": "35500 N"}
    spring |= {"lateral_deflection": "68 mm", "loads": [{"name": "laden", "force": "26000 N"}]}
    result = run("en-13906-1", "railbus-spring", {"spring": spring})
    assert (result.verdict, result.governing.id, result.governing.limit) == ("fail", "lateral_stress_at_highest", 795)
    listed = run("en-13906-1", "railbus-spring", {"spring": spring, "spring.loads.laden.force": "35500 N"})
    assert result.governing.value == pytest.approx(listed.value("tau_max")) == pytest.approx(837, abs=0.5)


@pytest.mark.parametrize(
    ("forming", "coils", "index", "reason"),
    [
        ("cold", 1.9, 8, "enough_coils"),
        ("cold", 5, 3.9, "index_in_range"),
        ("cold", 5, 20.5, "index_in_range"),
        ("hot", 2.9, 8, "enough_coils"),
        ("hot", 5, 2.9, "index_in_range"),
        ("hot", 5, 12.1, "index_in_range"),
        ("cold", 2, 20, None),
        ("hot", 3, 3, None),
    ],
)
def test_the_formulas_hold_for_some_coils_and_indices_only(forming, coils, index, reason):
    solid = 10 * (coils + 2)
    spring = {"forming": forming, "ends": "ground", "material": "SH" if forming == "cold" else "51CrV4"}
    spring |= {"wire_diameter": "10 mm", "mean_diameter": f"{10 * index} mm", "active_coils": coils}
    spring |= {"free_length": f"{solid + 0.4 * coils * index**2} mm", "seating": "fixed_fixed"}
    spring["loads"] = [{"name": "fitted", "length": f"{solid + 0.2 * coils * index**2} mm"}]
    result = run("en-13906-1", "railbus-spring", {"spring": spring})
    assert [notice.id for notice in result.noticed("validity")] == ([reason] if reason else [])
