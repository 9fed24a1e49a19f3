"""The deflection line, against the closed forms of a beam with shear and against the unit-load method."""

import numpy as np
import pytest

from support import errors, run

pytestmark = pytest.mark.quick

E, NU = 210e3, 0.3


def stiffnesses(d, bore):
    m = (bore / d) ** 2
    cowper = 6 * (1 + NU) * (1 + m) ** 2 / ((7 + 6 * NU) * (1 + m) ** 2 + (20 + 12 * NU) * m)
    return E * np.pi * (d**4 - bore**4) / 64, cowper * E / (2 * (1 + NU)) * np.pi * (d**2 - bore**2) / 4


@pytest.mark.parametrize("bore", [0, 70])
def test_a_plain_bar_in_four_point_bending(bore):
    parts = [("journal", 170), ("wheel_seat", 320), ("body", 600)]
    bar = [
        {"name": part, "part": part, "length": f"{length} mm", "diameter": "160 mm", "radius": "75 mm"}
        for part, length in parts
    ]
    bar[1]["hub_diameter"] = "250 mm"
    factors = {"c0": 0.5, "c_P": 0, "c1": 0, "c2": 0}
    values = {"axle.profile": bar, "axle.bore": f"{bore} mm", "wheelset.load_factors": factors, "wheelset.unsprung": []}
    result = run("en-13103", "coach-profile", {**values, "brake": {"type": "none"}})
    (bending, shear), force, arm, span = stiffnesses(160, bore), 6000 * 9.81, 250, 1500
    at = {"plane": "vertical", "side": "left"}
    tip = force * arm**2 * (3 * span + 2 * arm) / (6 * bending) + force * arm / shear
    assert result.value("w_line", node="middle", **at) == pytest.approx(force * arm * span**2 / (8 * bending))
    assert result.value("w_line", node="right bearing", **at) == pytest.approx(-tip)
    assert result.value("phi_bearing", "rad", side="left") == pytest.approx(force * arm * (span + arm) / (2 * bending))
    assert result.value("w_max", side="left") == pytest.approx(force * arm * span**2 / (8 * bending))


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_stepped_and_tapered_axle_with_couples_at_its_wheels(side):
    """The moment from its forces, here at 20000 points, and the slope at the gear from a unit couple."""
    result = run("en-13104", "tapered-axle")
    at = {"side": side, "regime": "emergency_braking"}
    p1, p2, y1, q1 = (result.value(name, **at) for name in ("P1", "P2", "Y1", "Q1"))
    y = np.arange(0.05, 2000, 0.1)
    u = y if side == "left" else 2000 - y
    masses = sum(
        m * 9.81 * np.maximum(u - (x if side == "left" else 2000 - x), 0) for m, x in ((110, 440), (90, 375), (90, 570))
    )
    moment = np.where(u < 250, p1 * u, np.where(u > 1750, p2 * (2000 - u), p1 * u - q1 * (u - 250) + y1 * 460 - masses))
    moment += 36e3 * 0.35 * np.minimum(np.minimum(y, 2000 - y), 250)
    steps = np.array([140, 170, 225, 227, 0, 182, 225, 170, 140])[
        np.searchsorted([89, 159, 339, 609, 1029, 1661, 1841, 1911], y)
    ]
    d = np.where(steps == 0, np.interp(y, [609, 1029], [198, 182]), steps)
    bending, shear = stiffnesses(d, np.where((y < 159) | (y > 1841), 40, 60))
    inside = (y > 250) & (y < 1750)
    virtual = np.where(inside, (y > 440) - (y - 250) / 1500, 0)
    force = np.gradient(moment, y)
    force[np.abs(force) > 1e6] = 0  # the couples at the wheels are no shear
    slope = np.sum(moment * virtual / bending - inside * force / shear / 1500) * 0.1
    found = result.value("phi_line", "rad", node="at gear", plane="vertical", direction="forward", **at)
    assert found == pytest.approx(slope, rel=2e-3)


@pytest.mark.parametrize("name", ["en-13103", "gost-33783", "bg-wagon-axle"])
def test_a_limit_of_the_case_is_checked_under_every_method(name):
    free = run(name, "coach-profile", bore := {"axle.bore": "60 mm"})
    slope = np.max(free.values["phi_bearing"].data)
    for factor, verdict in ((1.001, "pass"), (0.999, "fail")):
        limited = run(name, "coach-profile", {**bore, "axle.deflection_limits.bearing_slope": f"{slope * factor} mrad"})
        assert limited.verdict == verdict


def test_a_limit_that_cannot_be_checked_is_an_error():
    limit = {"axle.deflection_limits.gear_slope": "2 mrad"}
    assert "only from a profile" in errors(run, "en-13104", "locomotive-axle", limit)[0].message
    assert "has no gear" in errors(run, "en-13103", "coach-profile", limit)[0].message
