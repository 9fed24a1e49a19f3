"""A nest of springs: how it shares its load, and that each spring gets every check."""

from dataclasses import replace

import pytest

import railcalc
from support import case, cli, errors, run, standard
from support.spring_by_hand import Coil, length_under, load_at

pytestmark = pytest.mark.quick

COILS = {"outer": Coil(31, 163, 4.2, 265), "inner": Coil(22, 95, 6, 232), "core": Coil(11, 48, 12, 220)}
HANDS = {"outer": "right", "inner": "left", "core": "right"}


def nest(values=None, without=()):
    return run("spring-nest", "spring-nest", values, without)


def listed(coils):
    return [
        {"name": name, "forming": "hot", "ends": "ground", "hand": HANDS[name], "active_coils": coil.active}
        | {"wire_diameter": f"{coil.wire} mm", "mean_diameter": f"{coil.mean} mm", "free_length": f"{coil.free} mm"}
        for name, coil in coils.items()
    ]


def failed(result):
    return {check.id for check in result.checks if check.verdict == "fail"}


def reasons(result):
    return [notice.id for notice in result.noticed("validity")]


@pytest.mark.parametrize("free", [(265, 232, 220), (265, 265, 265), (240, 265, 240), (230, 240, 250)])
def test_the_shared_load_is_in_equilibrium_at_one_length(free):
    coils = {name: replace(coil, free=length) for (name, coil), length in zip(COILS.items(), free, strict=True)}
    coils["core"].mean = 80  # so stout that it keeps a transverse rate at any of these lengths
    forces = [0, 3000, 12000, 20000, 34000]
    loads = [{"name": str(force), "force": f"{force} N"} for force in forces]
    result = nest({"spring.nest": listed(coils), "spring.loads": loads}, ["spring.duties"])
    for force in forces:
        length, at = length_under(coils.values(), force), {"load": str(force)}
        shares = [result.value("F", spring=name, **at) for name in coils]
        assert sum(shares) == pytest.approx(force, abs=1e-6)
        assert shares == pytest.approx([coil.force(length) for coil in coils.values()], abs=1e-6)
        assert result.value("R_nest", **at) == pytest.approx((load_at(coils.values(), length - 0.01) - force) / 0.01)
        sideways = sum(coil.transverse_rate(length) for coil in coils.values() if coil.force(length - 0.01))
        assert result.value("R_Q_nest", **at) == pytest.approx(sideways, rel=1e-4)


@pytest.mark.parametrize("force", [15000, 17000, 34000])
def test_a_swing_across_the_step_is_shared_anew_at_each_end(force):
    coils = [COILS["outer"], COILS["inner"]]
    result = nest({"spring.loads.laden.force": f"{force} N", "spring.dynamic_factor": 0.2, "spring.cycles": "1e5"})
    mean = length_under(coils, force)
    for name, coil in zip(COILS, coils, strict=False):
        at = {"spring": name, "load": "laden", "route": "curve"}
        for end, ratio in (("o", 1.2), ("u", 0.8)):
            stress = coil.stress(length_under(coils, ratio * force), mean, 5, ratio)
            assert result.value(f"tau_k{end}", **at) == pytest.approx(stress, rel=1e-4)
            assert result.value(f"tau_d{end}", duty="running", **at) == pytest.approx(stress, rel=1e-4)


def test_a_nest_has_every_condition_of_a_single_spring_that_it_can_have():
    single, nested = (set(standard(each).conditions) for each in ("en-13906-1", "spring-nest"))
    assert {check.name for check in standard("en-13906-1").of_kind("checks")} <= nested
    assert {"enough_coils", "index_in_range", "own_line_near_table", "limits_of_the_case"} <= single & nested


def test_each_key_of_a_spring_has_the_same_bounds_in_a_nest():
    single = {spec.path: spec for spec in standard("en-13906-1").inputs.values()}
    for spec in standard("spring-nest").inputs.values():
        if spec.path.startswith("spring.nest.") and not spec.path.endswith(".hand"):
            twin = single[spec.path.replace("nest.*.", "")]
            assert replace(spec, path=twin.path, help=twin.help) == twin
            assert "keys_belong_to_a_spring" in reasons(nest({twin.path: _some_value(twin)}))


def _some_value(spec):
    return {"boolean": False, "text": (*spec.choices, "")[0]}.get(spec.kind, f"5 {spec.unit.text}".strip())


@pytest.mark.parametrize("seating", ["fixed_pinned", "fixed_free"])
def test_a_nest_of_one_spring_equals_that_spring(seating):
    values = {"spring.seating": seating, "spring.full_stroke": True, "spring.max_outer_diameter": "260 mm"}
    values["spring.duties"] = [{"name": "points", "travel_amplitude": "20 mm", "cycles": "1e5"}]
    single = run("en-13906-1", "railbus-spring", values)
    own = ["forming", "ends", "material", "wire_diameter", "mean_diameter", "active_coils", "installed_length"]
    values["spring.nest"] = listed({"outer": Coil(35, 215, 7, single.value("L0"))})
    nested = run("spring-nest", "railbus-spring", values, [f"spring.{key}" for key in own])
    for one, other in zip(*(sorted(each.checks, key=lambda check: check.id) for each in (single, nested)), strict=True):
        assert (other.id, other.value, other.limit) == (one.id, pytest.approx(one.value), pytest.approx(one.limit))


def test_three_springs_pass_unconfirmed_in_any_order():
    results = [nest({"spring.nest": listed(COILS)[::step]}) for step in (1, -1)]
    assert [(each.verdict, reasons(each)) for each in results] == [("pass", [])] * 2
    for name in ("outer", "inner"):
        assert results[0].value("c_radial", spring=name) == results[1].value("c_radial", spring=name) > 3


@pytest.mark.parametrize(
    ("values", "check"),
    [
        ({"spring.nest.inner.hand": "right"}, "opposite_hands"),
        ({"spring.nest.inner.inner_diameter": "83 mm"}, "radial_clearance"),
        ({"spring.nest.inner.inner_diameter": "141 mm"}, "radial_clearance"),  # the outer spring's mean diameter
        ({"spring.radial_clearance": "7.3 mm"}, "radial_clearance"),
        ({"spring.nest.inner.free_length": "250 mm"}, "solid_stress"),
        ({"spring.nest.inner.total_coils": 8.5}, "shortest_length"),
        ({"spring.duties.running.dynamic_factor": 0.5}, "duty_fatigue"),
        ({"spring.loads.laden.force": "17 kN"}, "ends_seated"),
    ],
)
def test_a_fault_of_the_inner_spring_fails_the_nest(values, check):
    assert check in failed(nest(values))


def test_a_spring_that_never_engages_is_a_doubt():
    result = nest({"spring.nest.inner.free_length": "200 mm", "spring.loads.laden.force": "25 kN"})
    assert (result.verdict, reasons(result)) == ("inconclusive", ["spring_engages"])


def test_a_negative_transverse_rate_counts_in_the_sum_and_relieves_no_stress():
    coils = COILS | {"core": Coil(11, 48, 12, 260)}
    result, at = nest({"spring.nest": listed(coils)}), {"spring": "core", "load": "laden"}
    length = length_under(coils.values(), 34000)
    rates = [coil.transverse_rate(length) for coil in coils.values()]
    assert rates[2] < 0 and reasons(result) == []
    assert result.value("R_Q_nest", load="laden") == pytest.approx(sum(rates))
    assert result.value("tau_max", **at) == pytest.approx(result.value("tau", **at) * (48 + 5) / 48)


def test_a_nest_whose_transverse_rates_add_up_to_nothing_gets_no_pass_under_sway():
    values = {"spring.nest": listed({"core": Coil(11, 52, 16, 300)})}
    values |= {"spring.loads.empty.force": "1 kN", "spring.loads.laden.force": "4 kN"}
    without = ["spring.pad", "spring.duties", "spring.stop_length", "spring.max_outer_diameter"]
    swaying = nest(values, without)
    assert (swaying.verdict, reasons(swaying)) == ("inconclusive", ["transverse_rate_is_left"])
    assert nest(values, [*without, "spring.lateral_deflection"]).verdict == "pass"


def test_each_load_has_its_own_lateral_deflection_and_the_stop_has_the_largest():
    mixed = nest({"spring.loads.empty.lateral_deflection": "2 mm", "spring.loads.laden.lateral_deflection": "7 mm"})
    for load, sway in (("empty", "2 mm"), ("laden", "7 mm")):
        alike, at = nest({"spring.lateral_deflection": sway}), {"spring": "outer", "load": load}
        assert [mixed.value(name, **at) for name in ("M_tip", "M_hold", "tau_max")] == [
            alike.value(name, **at) for name in ("M_tip", "M_hold", "tau_max")
        ]
        at |= {"duty": "running", "route": "curve"}
        assert mixed.value("tau_do", **at) == alike.value("tau_do", **at)
    assert mixed.values["tau_highest"].data == alike.values["tau_highest"].data


def test_a_load_without_a_lateral_deflection_takes_the_largest_of_the_others():
    result = nest({"spring.loads.laden.lateral_deflection": "8 mm"}, ["spring.lateral_deflection"])
    assert result.value("s_Q_load", load="empty") == 8
    assert result.checks == nest({"spring.lateral_deflection": "8 mm"}).checks


def test_an_own_line_is_that_of_its_spring_alone_and_is_a_departure():
    line = {"intercept": "300 MPa", "plateau": "700 MPa", "knee": "600 MPa"}
    result, at = nest({"spring.nest.inner.goodman": line}), {"load": "laden", "duty": "running"}
    assert [result.value("duty_line", spring=name, **at) for name in ("outer", "inner")] == ["hot", "own"]
    assert failed(result) == {"duty_fatigue"} and "limits_of_the_case" in [notice.id for notice in result.notices]


def test_a_pad_softens_the_nest_and_relieves_no_spring():
    padded, bare = nest(), nest(without=["spring.pad"])
    assert padded.checks == bare.checks
    assert 1 / padded.value("R_total", load="laden") == pytest.approx(
        1 / bare.value("R_nest", load="laden") + 1 / 20000
    )
    assert [each.key for each in errors(nest, {}, ["spring.pad.rate"])] == ["spring.pad.rate"]


@pytest.mark.parametrize("values", [{"spring.pad": {"rate": "5 kN/mm"}}, {"spring.nest": listed(COILS)}])
def test_the_single_standard_does_not_pass_over_a_nest_or_a_pad(values):
    assessment = railcalc.check(case("railbus-spring", values))
    assert assessment.verdict == "inconclusive" and any(
        "spring-nest" in notice.message for notice in assessment.results[0].notices
    )


def three_loads(*forces, **sways):
    loads = [
        {"name": name, "force": f"{force} kN"} | ({"lateral_deflection": sways[name]} if name in sways else {})
        for name, force in zip(("empty", "part", "laden"), forces, strict=True)
    ]
    return {"spring.loads": loads}


@pytest.mark.parametrize(("force", "named"), [(16.4, False), (16.6, True), (20, True)])
def test_a_spring_that_comes_loose_is_spared_the_seating_check_at_part_load(force, named):
    result = nest(three_loads(6, force, 34))
    assert result.verdict == "pass"
    assert ("seating_at_part_load" in [notice.id for notice in result.noticed("not_assessed")]) == named


def test_it_is_not_spared_where_the_part_load_has_the_largest_lateral_deflection():
    assert failed(nest(three_loads(6, 17, 34, laden="1 mm"))) == {"ends_seated"}


@pytest.mark.parametrize(
    ("force", "verdict"), [(20, "fail"), (16.5, "fail"), (16.4, "inconclusive"), (15.4, "inconclusive"), (15, "pass")]
)
def test_a_spring_that_barely_touches_or_is_barely_loose_at_the_lowest_load_gets_no_pass(force, verdict):
    """The inner spring engages at 16.44 kN."""
    assert nest({"spring.loads.empty.force": f"{force} kN"}).verdict == verdict


NEARLY_LEVEL = {"spring.nest.inner.free_length": "250 mm", "spring.nest.inner.total_coils": 8}
NEARLY_LEVEL |= {"spring.lateral_deflection": "11 mm", "spring.loads.empty.force": "12 kN"}


@pytest.mark.parametrize(("length", "utilisation"), [(249.9, 1.237), (250, 1.231), (250.1, 1.226)])
def test_springs_of_nearly_one_length_are_both_checked_for_seating(length, utilisation):
    result = nest(NEARLY_LEVEL | {"spring.nest.outer.free_length": f"{length} mm"})
    assert (result.verdict, result.governing.id) == ("fail", "ends_seated")
    assert result.utilisation == pytest.approx(utilisation, abs=1e-3)


@pytest.mark.parametrize("force", [17, 24])
@pytest.mark.parametrize("sway", ["0 mm", "1 mm"])
def test_a_light_load_without_much_sway_does_not_excuse_a_spring_from_seating(force, sway):
    swaying = {"spring.lateral_deflection": "14 mm"}
    assert "ends_seated" in failed(nest({"spring.loads.empty.force": f"{force} kN"} | swaying))
    result = nest(three_loads(2, force, 34, empty=sway) | swaying)
    assert result.verdict != "pass" and "seated_once_engaged" in reasons(result)


def test_an_unloaded_state_does_not_make_a_nearly_level_spring_loose():
    values = NEARLY_LEVEL | {"spring.nest.outer.free_length": "249.9 mm"} | three_loads(0, 12, 34, empty="0 mm")
    del values["spring.loads.empty.force"]
    assert "ends_seated" in failed(nest(values))


def test_no_pass_rests_on_the_lateral_force_of_a_spring_that_tips():
    """Just before the swing lifts the inner spring, the source's formula still gives it a lower stress."""
    lifting = 1 - nest().value("P_engage", spring="inner") / 34000
    swing = {"spring.duties": [{"name": "running", "load": "laden", "dynamic_factor": lifting - 1e-4, "cycles": "2e6"}]}
    at = {"spring": "inner", "load": "laden", "duty": "running", "route": "curve"}
    upper, lower = (nest(swing).value(name, **at) for name in ("tau_do", "tau_du"))
    assert lower > 20
    for margin, is_open in ((-5, True), (30, False)):
        line = {"intercept": f"{upper + margin} MPa", "plateau": f"{upper + 205} MPa", "knee": "300 MPa"}
        result = nest(swing | {"spring.nest.inner.goodman": line})
        assert ("tipping_does_not_decide_a_duty" in {each.id for each in result.noticed("validity")}) == is_open


@pytest.mark.parametrize(
    ("values", "without", "check"),
    [
        ({"spring.duties": [{"name": "rough", "dynamic_factor": 0.45, "cycles": "1e5"}]}, [], "duty_fatigue"),
        (
            {
                "spring.duties": [
                    {"name": load, "load": load, "dynamic_factor": 0.45, "cycles": "1e5"}
                    for load in ("empty", "part", "laden")
                ]
            },
            [],
            "duty_fatigue",
        ),
        ({"spring.dynamic_factor": 0.45, "spring.cycles": "1e5"}, ["spring.duties"], "fatigue"),
    ],
)
def test_the_cycles_about_three_loads_add_up(values, without, check):
    result = railcalc.evaluate(
        standard("spring-nest"), case("spring-nest", values | three_loads(33, 33.5, 34), without)
    )
    lowest = max(each.utilisation for each in result.checks if each.id == check and each.at["load"] == "empty")
    assert (result.verdict, lowest) == ("fail", pytest.approx(1.053, abs=1e-3))
    one = {"spring.loads": [{"name": "laden", "force": "33 kN"}]}
    one["spring.duties"] = [{"name": "rough", "dynamic_factor": 0.45, "cycles": "3e5"}]
    assert lowest == pytest.approx(nest(one).utilisation)


def test_the_fatigue_stresses_start_from_named_spring_forces():
    result, at = nest(), {"load": "laden", "duty": "running"}
    for force, whole in (("F_do", 1.2 * 34000), ("F_du", 0.8 * 34000)):
        assert sum(result.value(force, spring=each, **at) for each in ("outer", "inner")) == pytest.approx(whole)


@pytest.mark.parametrize("flags", [[], ["--all"]])
def test_each_result_is_shown_once_under_a_title_of_its_own(flags):
    lines = [line.strip() for line in cli("check", "spring-nest", *flags).out.splitlines()]
    assert "Results" not in lines
    assert lines.count("Properties of the spring") == lines.count("Length and rate of the whole nest") == 1


def test_a_table_of_results_adds_no_value_that_the_case_does_not_ask_for():
    assert "R_Q_peak" not in run("en-13906-1", "catalogue-spring").values
