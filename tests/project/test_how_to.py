"""The teaching examples of docs/how-to, against closed forms."""

import math

import pytest

import railcalc
from support import ROOT, cli
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of

FOLDER = ROOT / "docs" / "how-to"
DAMAGE, GROWTH = FOLDER / "spectrum-damage.yaml", FOLDER / "crack-growth.yaml"


def spectrum():
    return railcalc.load_case(FOLDER / "spectrum-case.yaml")


def crack(values=None):
    return railcalc.load_case(FOLDER / "crack-case.yaml").with_values(values or {})


def damage_between(low, high, slope):
    """∫ (S/S_D)^k / N_D dH over the spectrum H = 10^7 · exp(−c·S), by parts for a whole k."""
    c = math.log(1e7) / 180

    def beyond(stress):
        return math.exp(-c * stress) * sum((c * stress) ** n / math.factorial(n) for n in range(slope + 1))

    return 1e7 / 2e6 * math.factorial(slope) / (c * 120) ** slope * (beyond(low) - beyond(high))


def test_the_damage_of_300_blocks_is_that_of_the_smooth_spectrum():
    result = railcalc.evaluate(DAMAGE, spectrum())
    assert len(result.values["S"].data) == 300
    # Taking each class of width h at its middle adds h²/24 · (2kc/S − k(k − 1)/S²), which is at most 1.4e-4 here.
    assert 1 < result.value("D") / (damage_between(60, 120, 9) + damage_between(120, 180, 5)) < 1 + 1.4e-4


def test_a_spectrum_below_the_cut_off_has_no_limit_of_life():
    assert railcalc.evaluate(DAMAGE, spectrum().with_values({"material.knee_stress": "370 MPa"})).value("L") == math.inf


@pytest.mark.parametrize(("exponent", "depth"), [(3, 3), (4, 1.5), (2.5, 10)])
def test_the_life_of_a_crack_is_that_of_the_integrated_law(exponent, depth):
    result = railcalc.evaluate(GROWTH, crack({"crack.exponent": exponent, "crack.depth": f"{depth} mm"}))
    critical, power = (50 / (0.7 * 200)) ** 2 / math.pi, 1 - exponent / 2
    cycles = (critical**power - (depth / 1000) ** power) / (power * 3e-12 * (0.7 * 60 * math.sqrt(math.pi)) ** exponent)
    assert result.value("a_c", "m") == pytest.approx(critical, rel=1e-13)
    assert cycles < result.value("N") < cycles * 1.004


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ({"shaft.stress_range": "50 MPa", "inspection.interval": "800000 km"}, "pass"),
        ({"inspection.chances": 4}, "fail"),
        ({"shaft.highest_stress": "800 MPa"}, "fail"),
        ({"crack.toughness": "200 MPa√m"}, "inconclusive"),
        ({"crack.depth": "0.2 mm", "crack.threshold": "1 MPa√m", "crack.exponent": 5}, "inconclusive"),
    ],
)
def test_each_way_in_which_a_crack_can_end(values, verdict):
    assert railcalc.evaluate(GROWTH, crack(values)).verdict == verdict


def test_both_work_everywhere_and_say_that_they_only_teach():
    assert cli("standards", "lint", DAMAGE, GROWTH).code == 0
    assert assert_sweep_agrees(DAMAGE, spectrum(), "material.knee_stress", ["90 MPa", "370 MPa"]) == ["fail", "pass"]
    assert assert_sweep_agrees(GROWTH, crack(), "shaft.highest_stress", ["200 MPa", "400 MPa"]) == ["pass", "fail"]
    assert_workbook_follows(DAMAGE, spectrum(), live=[{"material.knee_stress": 90}, {"material.knee_stress": 370}])
    assert_workbook_follows(GROWTH, crack(), live=[{"shaft.stress_range": 70}], stale=[{"crack.toughness": 30}])
    assert all("Do not use it to approve a design" in text for text in documents_of(GROWTH, crack()))
