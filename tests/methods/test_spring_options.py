"""Other ways to describe one spring, its duties, and thin wire."""

import pytest

from support import errors, run
from support.spring_by_hand import Coil

pytestmark = pytest.mark.quick

BASE = ["spring.dynamic_factor", "spring.cycles"]
RAILBUS = Coil(35, 215, 7, 433 + 15145 / Coil(35, 215, 7, 0).rate)


def spring(values=None, without=()):
    return run("en-13906-1", "railbus-spring", values, without)


def with_duties(*duties, without=BASE, **values):
    listed = [{"name": f"duty {number}", "cycles": "2e6", **duty} for number, duty in enumerate(duties, 1)]
    return spring({"spring.duties": listed} | {f"spring.{key}": value for key, value in values.items()}, without)


def numbers(result, check=None):
    return [number for each in result.checks if check in (None, each.id) for number in (each.value, each.limit)]


def noticed(result, kind):
    return [notice.id for notice in result.noticed(kind)]


@pytest.mark.parametrize(
    ("values", "without"),
    [
        ({"spring.inner_diameter": "180 mm"}, ["spring.mean_diameter"]),
        ({"spring.total_coils": 8.5}, ["spring.active_coils"]),
        ({"spring.total_coils": 8.5, "spring.inactive_coils": 1.5}, []),
        ({"spring.stop_length": f"{RAILBUS.free - 31180 / RAILBUS.rate} mm"}, ["spring.stop_force"]),
    ],
)
def test_the_same_spring_in_other_words_gives_the_same_checks(values, without):
    result = spring(values, without)
    assert result.verdict == "pass" and numbers(result) == pytest.approx(numbers(spring()))
    assert noticed(result, "unused") == noticed(spring(), "unused")


@pytest.mark.parametrize("values", [{"spring.total_coils": 9}, {"spring.inactive_coils": 2}])
def test_more_end_coils_lengthen_the_solid_spring(values):
    result = spring(values)
    assert (result.value("L_c"), result.verdict) == (pytest.approx(8.7 * 35), "fail")


@pytest.mark.parametrize(
    ("values", "without"),
    [
        ({"spring.inner_diameter": "180 mm"}, []),
        ({"spring.total_coils": 6}, []),
        ({"spring.total_coils": 1.2}, ["spring.active_coils"]),
        ({"spring.stop_length": "360 mm"}, []),
        ({"spring.stop_length": "600 mm"}, ["spring.stop_force"]),
    ],
)
def test_a_key_that_cannot_be_meant_is_an_error(values, without):
    assert set(values) <= {each.key for each in errors(spring, values, without)}


@pytest.mark.parametrize(
    ("values", "without", "reason"),
    [
        ({"spring.total_coils": 8.5, "spring.inactive_coils": 2}, [], "coils_add_up"),
        ({"spring.total_coils": 7}, [], "ends_are_usual"),
        ({"spring.stop_length": "400 mm"}, ["spring.stop_force"], "stop_beyond_loads"),
    ],
)
def test_keys_that_disagree_never_pass(values, without, reason):
    result = spring(values, without)
    assert result.verdict != "pass" and reason in noticed(result, "validity")


@pytest.mark.parametrize(
    "amplitude",
    [
        {"dynamic_factor": 0.184},
        {"force_amplitude": f"{0.184 * 25445} N"},
        {"travel_amplitude": f"{0.184 * 25445 / RAILBUS.rate} mm"},
    ],
)
def test_a_duty_gives_the_stresses_of_the_equal_dynamic_factor(amplitude):
    result = with_duties({"load": "laden", **amplitude})
    assert numbers(result, "duty_fatigue") == pytest.approx(numbers(spring(), "fatigue")[4:])
    assert (result.verdict, result.value("S_a")) == ("pass", pytest.approx(70))
    assert "load_without_duty" in noticed(result, "not_assessed")


def test_a_duty_gains_nothing_by_being_split():
    hard = {"dynamic_factor": 0.45, "load": "empty", "cycles": "1e5"}
    laden = {"dynamic_factor": 0.05, "load": "laden"}
    assert [with_duties(laden, *[hard] * times).verdict for times in (1, 2)] == ["pass", "fail"]


def test_more_cycles_of_one_duty_never_help_another():
    harder = {"dynamic_factor": 0.46, "load": "empty", "cycles": "6e4"}
    laden = {"dynamic_factor": 0.05, "load": "laden"}
    verdicts = [
        with_duties(laden, harder, harder | {"dynamic_factor": 0.45, "cycles": cycles}).verdict
        for cycles in ("4e4", "5e4", "1.1e5")
    ]
    assert verdicts == ["pass", "fail", "fail"]


@pytest.mark.parametrize(("factor", "verdicts"), [(0.1, ["pass", "pass"]), (0.184, ["pass", "inconclusive"])])
def test_beyond_the_cycles_of_the_last_line_only_a_swing_well_below_it_passes(factor, verdicts):
    results = [with_duties(*[{"dynamic_factor": factor, "load": "laden"}] * times) for times in (1, 5)]
    assert [each.verdict for each in results] == verdicts
    assert ["no_line_for_all_cycles" in noticed(each, "not_assessed") for each in results] == [False, True]


def test_the_lighter_load_of_a_single_spring_counts_the_cycles_of_the_heavier_too():
    values = {"spring.cycles": "1e5", "spring.dynamic_factor": 0.4, "spring.lateral_deflection": "0 mm"}
    result, at = spring(values), {"route": "straight"}
    for load, cycles in (("laden", 1e5), ("empty", 2e6)):
        lower = result.value("tau_ku", load=load, **at)
        assert result.value("tau_kO", load=load, **at) == pytest.approx(RAILBUS.permissible(lower, cycles))


def test_the_whole_stroke_counts_among_the_swings():
    values = {"spring.cycles": "1e5", "spring.full_stroke": True}
    result = spring(values)
    assert (result.value("N_stroke_counted"), result.value("N_load_counted", load="laden")) == (1e5, 2e5)


def test_the_springs_of_two_bogies_do_not_share_their_cycles():
    result = run("en-13906-1", "railbus", {"spring.cycles": "1e5", "suspension.front_arm": "4.501 m"})
    assert [result.value("N_load_counted", load=f"laden {bogie}") for bogie in ("front", "rear")] == [1e5, 1e5]


def test_a_spring_without_a_lateral_deflection_says_so():
    assert "sway_not_given" in noticed(spring(without=["spring.lateral_deflection"]), "not_assessed")
    assert "sway_not_given" not in noticed(spring({"spring.lateral_deflection": "0 mm"}), "not_assessed")


def test_the_stop_is_checked_with_the_largest_lateral_deflection_whichever_load_has_it():
    mixed = spring({"spring.loads.laden.lateral_deflection": "0 mm"})
    assert numbers(mixed, "lateral_stress_at_highest") == numbers(spring(), "lateral_stress_at_highest") != []
    assert mixed.value("tau_max", load="laden") == mixed.value("tau", load="laden")


def test_without_a_stop_the_highest_duty_sets_the_highest_force():
    result = with_duties({"force_amplitude": "7 kN", "cycles": "1e5"}, without=["spring.stop_force"])
    assert result.value("F_n") == pytest.approx(32445)
    assert "shortest_length" in [each.id for each in result.checks if each.verdict == "fail"]


def test_a_duty_that_lifts_the_spring_is_outside_the_method():
    assert "duty_keeps_contact" in noticed(with_duties({"force_amplitude": "16 kN"}), "validity")


def test_duties_use_the_cases_own_line():
    line = {"intercept": "400 MPa", "plateau": "700 MPa", "knee": "450 MPa"}
    result = with_duties({"dynamic_factor": 0.184, "cycles": "1e7"}, goodman=line)
    assert (result.verdict, result.governing.id, result.governing.limit) == ("fail", "duty_fatigue", 700)


@pytest.mark.parametrize(
    "duty",
    [
        {},
        {"dynamic_factor": 0.1, "force_amplitude": "1 kN"},
        {"dynamic_factor": 0.1, "travel_amplitude": "5 mm"},
        {"force_amplitude": "1 kN", "travel_amplitude": "5 mm"},
        {"dynamic_factor": 0.1, "load": "loaded"},
    ],
)
def test_a_duty_needs_one_amplitude_and_a_load_that_exists(duty):
    assert "spring.duties.duty 1" in errors(with_duties, duty)[0].key


@pytest.mark.parametrize(("grade", "wire", "strength"), [("SH", 0.5, 2467), ("SM", 0.5, 2194), ("DH", 0.1, 2800)])
def test_the_strength_of_thin_wire(grade, wire, strength):
    values = {"spring.material": grade, "spring.wire_diameter": f"{wire} mm"}
    assert run("en-13906-1", "catalogue-spring", values).value("R_m") == pytest.approx(strength, abs=0.5)


@pytest.mark.parametrize(
    ("values", "key"),
    [
        ({"spring.wire_diameter": "0.25 mm"}, "spring.tensile_strength"),
        ({"spring.cycles": "1e6", "spring.dynamic_factor": 0}, "spring.goodman"),
    ],
)
def test_thin_wire_without_data_names_the_key_to_give(values, key):
    result = run("en-13906-1", "catalogue-spring", values)
    assert result.verdict != "pass" and any(key in notice.message for notice in result.noticed("validity"))


def test_temperature_and_en_13298_are_named_as_not_assessed():
    assert {"temperature", "railway_supply"} <= set(noticed(spring(), "not_assessed"))


def test_duties_that_leave_out_the_highest_load_get_no_pass():
    duty = {"name": "running", "load": "empty", "dynamic_factor": 0.18, "cycles": "2e6"}
    values = {"spring.duties": [duty], "spring.lateral_deflection": "0 mm"}
    result = run("en-13906-1", "railbus-spring", values, ["spring.cycles", "spring.dynamic_factor"])
    assert "highest_load_has_a_duty" in [each.id for each in result.noticed("validity")]
