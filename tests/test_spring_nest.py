"""A nest of springs: how it shares its load, and that each spring gets every check."""

from dataclasses import replace

import pytest
from spring_by_hand import Coil, length_under, load_at
from support import case, errors, run, standard

import railcalc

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
            assert replace(spec, path=twin.path, hint=twin.hint) == twin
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


def test_a_slender_inner_spring_without_a_transverse_rate_matters_only_under_sway():
    coils = COILS | {"core": Coil(11, 48, 12, 260)}
    swaying = nest({"spring.nest": listed(coils)})
    assert swaying.verdict != "pass" and "fallen to zero" in swaying.noticed("validity")[0].message
    assert reasons(nest({"spring.nest": listed(coils)}, ["spring.lateral_deflection", "spring.pad"])) == []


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


@pytest.mark.parametrize("force", ["16.4 kN", "16.6 kN", "20 kN"])
def test_a_nest_passes_whichever_part_load_is_listed(force):
    assert run("spring-nest", "spring-nest", {"spring.loads.empty.force": force}).verdict == "pass"
