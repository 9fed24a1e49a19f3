import numpy as np
import pytest

from support import errors, run

pytestmark = pytest.mark.quick

NAMES = {"sigma_x": (0, 0), "sigma_y": (1, 1), "sigma_z": (2, 2), "tau_xy": (0, 1), "tau_yz": (1, 2), "tau_zx": (2, 0)}


def wheel(point, **values):
    changes = {"wheel.points": [{"name": "p", **{key: f"{stress} MPa" for key, stress in point.items()}}]}
    return run(
        "gost-33783",
        "gost-wheel",
        changes | {f"wheel.{key}": value for key, value in values.items()},
        ["wheel.max_equivalent_stress"],
    )


def components(first, second):
    return {
        f"{name}_{angle}": tensor[place]
        for angle, tensor in ((0, first), (180, second))
        for name, place in NAMES.items()
    }


@pytest.mark.parametrize("seed", range(3))
def test_component_stresses_do_not_depend_on_the_coordinates(seed):
    turn = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0]
    first, second = np.diag([150.0, 40, -10]), np.diag([10.0, 20, 0])
    result = wheel(components(turn @ first @ turn.T, turn @ second @ turn.T))
    found = [result.value(name) for name in ("sigma_ai", "sigma_mi", "sigma_eq_max")]
    assert found == pytest.approx([70, 80, np.sqrt((110**2 + 50**2 + 160**2) / 2)])


def test_sorted_principal_stresses_do_not_hide_a_reversal():
    point = {"sigma_1_0": 100, "sigma_2_0": 0, "sigma_3_0": 0, "sigma_1_180": 0, "sigma_2_180": 0, "sigma_3_180": -200}
    result = wheel(point, criterion="max_shear")
    assert [result.value(name) for name in ("sigma_ai", "sigma_mi", "sigma_eq_max")] == [150, -50, 200]


def test_a_point_with_part_of_a_form_or_two_forms_is_an_error():
    assert "missing" in str(errors(wheel, {"sigma_x_0": 100, "sigma_x_180": 0})[0])
    assert "max_equivalent_stress" in str(errors(wheel, {"stress_0": 100, "stress_180": 0})[0])
    assert "more than one form" in " ".join(
        map(str, errors(wheel, {**components(np.eye(3), -np.eye(3)), "stress_0": 1}))
    )


def test_limits_by_wheel_type_take_the_low_end_and_the_strictest_factor():
    result = run(
        "gost-33783",
        "gost-wheel",
        {"wheel.type": "solid"},
        ["wheel.endurance_limit", "wheel.test_mean_stress", "wheel.tests"],
    )
    assert (result.value("sigma_a0"), result.value("n_wheel_req")) == (140, 1.7)


def test_reliability_takes_the_wheels_lowest_factor():
    block = {"strength_variation": 0.09, "stress_variation": 0.1, "loading": "regular"}
    assert run("gost-33783", "gost-wheel", {"reliability": block}).value("n_min") == pytest.approx(1.21, abs=0.005)


def test_cycles_and_the_probability_of_yield():
    result = run("gost-33783", "gost-reliability")
    assert result.value("N_life") == pytest.approx(365 * 20 * 480e3 / (np.pi * 1.05))
    random = np.random.default_rng(0)
    yielded = random.normal(1.6, 1.6 * 0.09, 4_000_000) < random.normal(1, 0.1, 4_000_000)
    assert result.value("P_yield") == pytest.approx(yielded.mean(), rel=0.1)


def test_the_tyre():
    result = run("gost-33783", "gost-tyre")
    assert result.value("M_cold", "N*m") == pytest.approx(np.pi * 0.9**2 / 2 * 14e6 * 0.2 * 0.1)
    assert run("gost-33783", "gost-tyre", {"tyre.braking.duration": "900 s"}).verdict == "fail"
    assert run("gost-33783", "gost-tyre", {"tyre.seat_diameter": "950 mm"}).verdict == "inconclusive"
    assembled = {
        "tyre.assembly_interference": "1.3 mm",
        "tyre.tyre_roughness": "20 um",
        "tyre.centre_roughness": "30 um",
    }
    assert run("gost-33783", "gost-tyre", assembled, ["tyre.interference"]).value("Delta_p") == pytest.approx(
        1.3 * 0.8 - 0.06
    )


def test_a_press_fit_must_hold_the_highest_pressing_force():
    assert run("gost-33783", "gost-press-fit", {"press_fit.slip_force": "1100 kN"}).governing.id == "press_fit_force"
    assert run("gost-33783", "gost-press-fit", {"press_fit.slip_force": "1100 kN"}).verdict == "fail"


def test_the_fatigue_curve_is_a_least_squares_fit_of_enough_specimens():
    result = run("gost-33783", "gost-fatigue-test", {"fatigue_test.specimens.W3.cycles": "3e5"})
    stress, cycles = (np.array(result.values[name].data[:8]) for name in ("sigma_test", "N_test"))
    assert [result.value("k_curve"), result.value("a_curve")] == pytest.approx(np.polyfit(stress, np.log10(cycles), 1))
    few = [f"fatigue_test.specimens.W{number}" for number in (1, 2, 3, 4, 5, 9, 10)]
    assert run("gost-33783", "gost-fatigue-test", without=few).verdict == "inconclusive"
    assert run("gost-33783", "gost-fatigue-test", {"fatigue_test.specimens.W9.broken": True}).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("factor", "load", "wheel_diameter", "seat"),
    [(1.32, 295, 1.25, 245), (1.25, 196, 1.0, 197), (1.18, 145, 0.9, 170), (1.3, 200, 1.1, 212)],
)
def test_the_sizing_series_gives_the_printed_table(factor, load, wheel_diameter, seat):
    values = {
        "gost.sizing.safety_factor": factor,
        "wheelset.wheel_diameter": f"{wheel_diameter} m",
        "wheelset.journal_mass": f"{int(load / 9.81e-3) - 4570} kg",
    }
    assert run("gost-33783", "gost-seat-sizing", values).value("d_table") == seat


@pytest.mark.parametrize(("plastic_set", "verdict"), [("0.26 mm", "pass"), ("0.27 mm", "fail")])
def test_the_centre_may_set_by_a_fifth_of_the_interference(plastic_set, verdict):
    values = {"tyre.assembly_interference": "1.3 mm", "tyre.set": plastic_set}
    values |= {"tyre.tyre_roughness": "20 um", "tyre.centre_roughness": "20 um"}
    assert run("gost-33783", "gost-tyre", values, ["tyre.interference"]).verdict == verdict
    assert run("gost-33783", "gost-tyre", {"tyre.set": plastic_set}).verdict == "inconclusive"


def run_outs(*stresses, cycles=2e7):
    return [
        {"name": f"R{number}", "stress": f"{stress} MPa", "cycles": cycles, "broken": False}
        for number, stress in enumerate(stresses)
    ]


@pytest.mark.parametrize(
    ("values", "without", "verdict"),
    [
        ({}, ["W11", "W12"], "inconclusive"),
        ({"specimens": run_outs(150, 150, 150)}, [], "pass"),
        ({"specimens": run_outs(145, 150, 155)}, [], "pass"),
        ({"specimens": run_outs(150, 150)}, [], "inconclusive"),
        ({"specimens": run_outs(150, 150, 140)}, [], "inconclusive"),
        ({"specimens": run_outs(150, 150, 150, cycles=1e7)}, [], "inconclusive"),
        ({"part": "axle_free"}, [], "inconclusive"),
        ({"part": "axle_free", "base_cycles": 5e7, "specimens": run_outs(150, 150, 150, cycles=5e7)}, [], "pass"),
        (
            {"part": "axle_fitted", "base_cycles": 5e7, "specimens": run_outs(150, 150, 150, cycles=5e7)},
            [],
            "inconclusive",
        ),
    ],
)
def test_a_fatigue_test_needs_its_run_outs_and_its_base(values, without, verdict):
    values = {f"fatigue_test.{key}": value for key, value in values.items()}
    removed = [f"fatigue_test.specimens.{name}" for name in without]
    assert run("gost-33783", "gost-fatigue-test", values, removed).verdict == verdict


def test_specimens_beside_an_axle_are_taken_for_axles():
    test = {"base_cycles": 2e7, "required_limit": "145 MPa", "specimens": run_outs(150, 150, 150)}
    assert run("gost-33783", "locomotive-axle", {"fatigue_test": test}).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("at_0", "at_180", "verdict"),
    [
        ((100, 0, -150), (90, 0, -130), "inconclusive"),
        ((260, 0, 0), (20, 0, 0), "fail"),
        ((70, 0, -20), (40, 0, -10), "pass"),
    ],
)
def test_only_components_settle_a_point_that_fails_by_the_safe_pairing_alone(at_0, at_180, verdict):
    point = {"name": "web"}
    for angle, stresses in (("0", at_0), ("180", at_180)):
        point |= {f"sigma_{rank}_{angle}": f"{stress} MPa" for rank, stress in enumerate(stresses, 1)}
    result = run("gost-33783", "gost-wheel", {"wheel.points": [point]})
    assert result.verdict == verdict
    assert any("six stress components" in notice.message for notice in result.notices) == (verdict == "inconclusive")


def test_a_strain_past_the_limit_of_the_gauges_is_named():
    result = run("gost-33783", "gost-strain-gauges", {"strain_gauges.gauges.axle.strain_0": "2100 um/m"})
    assert "strain_within_limit" in {notice.id for notice in result.noticed("validity")}
