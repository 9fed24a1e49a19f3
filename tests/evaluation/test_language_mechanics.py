"""Integrals, frequencies, roots and temperatures mean what a textbook means by them."""

import math

import pytest

import railcalc
from support import cli, errors, own_result, own_standard
from support.everywhere import assert_sweep_agrees
from support.workbooks import edit, recalculated

BRAKING = """
    axes: {step: %s}
    inputs: {v_0: {from: speed, unit: km/h}}
    values: {s: {formula: 'integral(v / unit("-1 m/s^2"), v, over=step%s)', unit: m}%s}
    checks: {stops: {require: s <= unit("700 m")}}
"""


@pytest.mark.parametrize(
    ("axis", "by", "more", "distance"),
    [
        ("{steps: 20, between: [v_0, 0], value: v, unit: km/h}", "", "", 800),
        ("{steps: 20, between: [0, v_0], value: v, unit: km/h}", "", "", -800),
        ("0..20", "", ", v: {formula: v_0 * (1 - step / 20)}", 800),
        ("[fast, slow]", ", by=step", ', v: {formula: v_0 if step == "fast" else 0}', 800),
    ],
)
def test_an_integral_follows_its_steps(axis, by, more, distance):
    result = own_result(BRAKING % (axis, by, more), {"speed": "144 km/h"})
    assert (result.value("s"), result.verdict) == (pytest.approx(distance), "fail" if distance > 0 else "pass")


BOUNCE = """
    values:
      k: {value: 1000 N/mm}
      m: {value: 1000 kg}
      omega: {formula: '%s', unit: %s}
      f: {formula: '%s', unit: Hz}
    results: [omega, f]
"""


@pytest.mark.parametrize(
    ("formula", "frequency"),
    [
        ("sqrt(k / m)", "omega / (2 * pi)"),
        ("(k / m)**0.5", 'omega / unit("rev")'),
        ("2 * pi * f", "sqrt(k / m) / (2 * pi)"),
        ('sqrt(unit("1e6 N*m/rad") / (m * unit("m^2")))', "omega / 2 / pi"),
    ],
)
def test_a_root_is_an_angular_frequency(formula, frequency):
    result = own_result(BOUNCE % (formula, "rad/s", frequency))
    assert (result.value("omega"), result.value("f")) == pytest.approx((31.623, 5.033), abs=1e-3)
    assert "angular" not in cli("standards", "lint", "own.yaml").out


@pytest.mark.parametrize(
    ("formula", "unit"), [("f", "rad/s"), ("sqrt(k / m) / (2 * pi)", "rad/s"), ("9.55 * sqrt(k / m)", "rpm")]
)
def test_a_frequency_is_not_taken_for_an_angular_one(formula, unit):
    assert "dimension mismatch" in errors(own_result, BOUNCE % (formula, unit, 'unit("5 Hz")'))[0].message


@pytest.mark.parametrize("frequency", ["sqrt(k / m)", "omega", "0.9 * omega"])
def test_lint_warns_of_hertz_without_two_pi(frequency):
    warned = cli("standards", "lint", own_standard(BOUNCE % ("sqrt(k / m)", "1/s", frequency))).words
    assert "f: a square root such as sqrt(k / m) is an angular frequency" in warned


ROOT = """
    inputs: {a: {from: a}}
    values: {y: {root: {of: '%s', between: [-1, 2]}}}
    checks: {positive: {require: y >= 0}}
"""


@pytest.mark.parametrize(
    ("equation", "a", "root"),
    [
        ("exp(y) == a", 1, 0),
        ("y**3 + y + 1 == a", 1, 0),
        ("y**2 == a", 0, 0),
        ("cos(y) == a", 1, 0),
        ("(y - a)**2", 0.3, 0.3),
        ("y**2 - 2 * a * y + a**2", 0.7, 0.7),
        ("sin(y) == a", 1, math.pi / 2),
        ("y == a", 1e-30, 1e-30),
    ],
)
def test_a_root_may_be_zero_or_only_touch_zero(equation, a, root):
    result = own_result(ROOT % equation, {"a": a})
    assert (result.verdict, result.value("y")) == ("pass", pytest.approx(root, rel=2e-6, abs=0))


@pytest.mark.parametrize(("a", "words"), [(-1e-6, "has no solution"), (1e-6, "more than one solution")])
def test_a_near_touch_is_no_single_root(a, words):
    result = own_result(ROOT % "(y - 0.3)**2 == a", {"a": a})
    assert result.verdict == "inconclusive" and words in result.notices[0].message
    verdicts = assert_sweep_agrees("own.yaml", result.case, "a", [-1e-6, 0, 1e-6, 2])
    assert verdicts == ["inconclusive", "pass", "inconclusive", "pass"]


def test_a_root_that_touches_zero_counts_beside_one_that_crosses():
    result = own_result(ROOT % "(y - 1.3) * (y + 0.3)**2 == a", {"a": 0})
    assert result.verdict == "inconclusive" and "more than one solution" in result.notices[0].message


WARM = """
    inputs: {T: {from: T, unit: °C}, F: {from: F, unit: kN}}
    checks:
      cool: {require: T <= unit("49.5 °C")}
      strong: {when: F > 0, require: F <= unit("10 kN")}
"""


@pytest.mark.parametrize(
    ("temperature", "force", "governing", "utilisation"),
    [(20, 3, "strong", 0.3), (60, 3, "cool", 1.0325), (20, 0, "cool", 0.9086), (60, 20, "strong", 2)],
)
def test_a_temperature_governs_only_where_it_fails_or_stands_alone(temperature, force, governing, utilisation):
    result = own_result(WARM, {"T": f"{temperature} °C", "F": f"{force} kN"})
    swept = railcalc.sweep(result.case, {"F": [f"{force} kN"] * 2}, result.standard)
    assert (result.governing.id, swept.governing[0]) == (governing, governing)
    assert [result.utilisation, swept.utilisation[0]] == pytest.approx([utilisation] * 2, abs=1e-4)


def test_the_workbook_ranks_a_temperature_in_the_same_way():
    railcalc.write_report(railcalc.check(own_result(WARM, {"T": "20 °C", "F": "3 kN"}).case, "own.yaml"), "issued.xlsx")
    edit({"T": 60}, "hot.xlsx")
    rows = [
        next(row for row in book.worksheets[0].values if row[0] == "own")
        for book in recalculated("issued.xlsx", "hot.xlsx")
    ]
    assert [(row[1], round(row[2], 4), row[3].strip()) for row in rows] == [
        ("pass", 0.3, "strong"),
        ("fail", 1.0325, "cool"),
    ]
