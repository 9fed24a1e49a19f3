import numpy as np
import pytest

from support import array, errors, run

pytestmark = pytest.mark.quick

STEEL = {
    "fatigue_limits": {"free": "260 MPa", "fitted": "130 MPa", "journal": "117 MPa", "bore": "104 MPa"},
    "safety_factor": 1.3,
}
FACTORS = {"c0": 0.7, "c_P": 0.1, "c1": 0.4, "c2": 0.2}
WEIGHT = 12000 * 9.81
X, Y = np.array([40 / 130, 20 / 160, 75 / 160]), np.array([160 / 130, 250 / 160, 250 / 160])
A = (4 - Y) * (Y - 1) / (5 * (10 * X) ** (2.5 * X + 1.5 - 0.5 * Y))  # of the coach's three fillets


@pytest.mark.parametrize(
    ("values", "name", "expected"),
    [
        ({"axle.material": "EA4T"}, "sigma_max", [85, 180, 99, 180, 99, 99]),
        ({"axle.bore": "0 mm"}, "sigma_max", [100, 166, 100, 166, 100, 100]),
        ({"axle.protected": True}, "sigma_max", [94, 200, 110, 200, 110, 110]),
        ({"axle.material": "other", "axle.steel": STEEL}, "sigma_max", [90, 200, 100, 200, 100, 100]),
        ({"axle.material": "other", "axle.steel": STEEL}, "sigma_bore_max", 80),
        ({"wheelset.guiding": True}, "P1", (0.625 + 0.0875 * 1.8) * WEIGHT),
        ({"vehicle.gauge": "narrow"}, "Y1", 0.4 * WEIGHT),
        ({"vehicle.tilting": True, "wheelset.load_factors": FACTORS}, "P2", (0.7 - 0.1 * 1.8) * WEIGHT),
        ({"axle.sections.3.repair_allowance": "3 mm"}, "d", [130, 160, 177, 160, 177, 177]),
        (
            {"axle.sections.2.notch": "groove"},
            "K",
            [1 + A[0], 1 + A[1] * (1.74 + (37 * X[1] - 1.2 * X[1] ** 2) / Y[1] ** 6), 1, 1 + A[2], 1, 1],
        ),
    ],
)
def test_en_13103_options(values, name, expected):
    np.testing.assert_allclose(array(run("en-13103", "coach-axle", values), name), expected)


def test_the_journal_mass_from_the_payload():
    payload = {
        "service_mass": "40 t",
        "seats": 80,
        "corridor_area": "10 m^2",
        "vestibule_area": "6 m^2",
        "luggage_area": "2 m^2",
    }
    result = run("en-13103", "coach-axle", {"payload": payload}, ["wheelset.journal_mass"])
    assert result.value("m1") == pytest.approx((40000 + 1.2 * (70 * (80 + 30 + 30) + 600)) / 4 - 1118)
    assert "Remove either" in errors(run, "en-13103", "coach-axle", {"payload": payload})[0].mend


def test_en_13104_limits_follow_the_gear():
    assert run("en-13104", "locomotive-axle").value("sigma_max", section="body") == 145
    assert run("en-13104", "hub-overhang").value("sigma_max", section="body") == 167


def test_hub_overhang_is_required_and_needs_its_whole_chain():
    result = run("en-13104", "hub-overhang", {"axle.overhang.hub_length.nominal": "190 mm"})
    assert (result.verdict, [notice.id for notice in result.noticed("validity")]) == (
        "inconclusive",
        ["overhang_range"],
    )
    assert "eight dimensions" in str(errors(run, "en-13104", "hub-overhang", {}, ["axle.overhang.hub_offset"])[0])


def test_gost_endurance_limits_from_tests_lift_the_bore_limit():
    tested = {"gost.tested_limits": {"journal": "120 MPa", "seat": "110 MPa", "body": "150 MPa"}}
    result = run("gost-33783", "coach-axle", {**tested, "axle.sections.3.endurance_limit": "115 MPa"})
    assert (result.verdict, result.values["sigma_D"].data) == ("pass", [120, 120, 115, 150, 115, 115])
    assert run("gost-33783", "coach-axle", {"axle.sections.3.endurance_limit": "115 MPa"}).verdict == "inconclusive"


def test_gost_endurance_limits_by_calculation():
    factors = {"specimen_limit": "250 MPa", "size_factor": 0.6, "surface_factor": 0.9, "notch_sensitivity": 0.8}
    factors |= {
        "fit_factor": 3.5,
        "strength_factor": 1.1,
        "pressure_factor": 1,
        "hardening": {"fillet": 1.3, "seat": 2},
    }
    result = run("gost-33783", "coach-axle", {"gost.endurance": factors})
    under_fit, fillet = 250 * 2 / 3.85, 250 * 0.54 * 1.3 / (1 + 0.8 * A[1:])
    np.testing.assert_allclose(
        array(result, "sigma_D"), [under_fit, fillet[0], under_fit, fillet[1], under_fit, under_fit]
    )


def test_gost_required_diameter_and_torsion():
    result = run("gost-33783", "locomotive-axle")
    needed = result.value("d_req", section="body")
    resized = run("gost-33783", "locomotive-axle", {"axle.sections.body.diameter": f"{needed} mm"})
    assert resized.value("n", section="body") == pytest.approx(1.2)
    bending, torsion = result.value("n", section="body"), 0.56 * 160e6 * np.pi * 0.212**3 / 16 / (9605 * 4.821 / 2)
    assert result.value("n_combined", section="body") == pytest.approx(bending * torsion / np.hypot(bending, torsion))


@pytest.mark.parametrize(
    ("values", "k_d", "axles"),
    [
        ({}, 8.125 * (0.045 - 0.0463) + 5.94e-4 * (100 / 3.6) / 0.045, 4),
        ({"vehicle.axles": 6}, 0.9 * (8.125 * (0.045 - 0.0463) + 5.94e-4 * (100 / 3.6) / 0.045), 6),
        ({"vehicle.kind": "refrigerated"}, 0.06 + 4.14e-4 * (100 / 3.6) / 0.045, 4),
        (
            {"vehicle.axles": 2, "vehicle.wheelbase": "9 m", "bulgarian.k_d": 0.4, "vehicle.max_speed": "140 km/h"},
            0.4,
            2,
        ),
    ],
)
def test_bulgarian_wagons(values, k_d, axles):
    result = run("bg-wagon-axle", "freight-wagon", values)
    inertia = 0.25 * axles * 22500 * 9.81
    gain = inertia * 1.6 / 9 / 2 if axles == 2 else inertia * 1.135 / 9 / axles + inertia / 2 * 0.465 / 1.8 / 2
    assert result.verdict == "pass"
    assert [result.value(name) for name in ("k_d", "Q_b", "H_x")] == pytest.approx([k_d, gain, inertia / 2 / axles])
    assert result.values["sigma_max"].data == [140, 140, 140, 165, 155, 155, 165, 165]
