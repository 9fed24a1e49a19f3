"""Temperatures, turns, a standard's own units, numbers without a limit, and the units shown."""

import math

import pytest

import railcalc
from support import case, cli, errors, own_result, own_standard, read_as, write
from support.everywhere import assert_sweep_agrees, assert_workbook_follows, documents_of


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("68 °F", "°C", 20),
        ("-40 degC", "°F", -40),
        ("20°C", "°C", 20),
        ("293.15 K", "°C", 20),
        ("18 Δ°F", "K", 10),
        ("12e-6 1/°C", "1/K", 12e-6),
        ("1 W/(m*°F)", "W/(m*K)", 1.8),
        ("1000 rpm", "rad/s", 104.7197551),
        ("1000 об/мин", "rev/s", 16.6666667),
        ("50 MPa√m", "N/mm^1.5", 1581.13883),
        ("50 MPa*m^0.5", "MPa*sqrt(mm)", 1581.13883),
        ("1 ksi√in", "MPa√m", 1.0988435),
        ("1 m/MPa√m", "m/(MPa*m^(1/2))", 1),
        ("2 l", "cm^3", 2000),
        ("68 cSt", "m^2/s", 68e-6),
        ("5 kNcm", "N*m", 50),
        ("1.2 million km", "km", 1.2e6),
    ],
)
def test_a_quantity_is_converted(text, unit, expected):
    assert read_as(text, unit) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("20 °C", "K", "are differences"),
        ("20 Δ°C", "°C", "are temperatures"),
        ("20 C", "°C", "Did you mean '°C'"),
        ("-300 °C", "°C", "below absolute zero"),
        ("1000 rpm", "Hz", "speed of rotation"),
        ("1000 1/s", "rpm", "speed of rotation"),
        ("1000 1/min", "rad/s", "speed of rotation"),
        ("1000 r/min", "1/min", "speed of rotation"),
    ],
)
def test_a_quantity_that_could_mean_two_things_is_refused(text, unit, words):
    assert words in str(errors(read_as, text, unit)[0])


def value(formula, unit=""):
    body = "inputs: {T: {from: T, unit: °C}, n: {from: n, unit: rpm}}\naxes: {i: 1..2}\nresults: [x]\n"
    return own_result(
        body + f"values: {{x: {{formula: '{formula}', unit: '{unit}'}}}}", {"T": "80 °C", "n": "600 rpm"}
    ).value("x")


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ('T - unit("68 °F")', "K", 60),
        ('unit("9 Δ°F") + T - unit("1 K")', "°C", 84),
        ('max(T, unit("212 °F"))', "°C", 100),
        ("mean(T, over=i)", "°F", 176),
        ("kelvin(T)", "K", 353.15),
        ('n * unit("0.5 m") / unit("rad")', "m/s", 10 * math.pi),
        ('n * unit("1 h") / unit("rev")', "", 36000),
        ("round(2.5) + round(-0.5) + round(0.49) + round(1.15 * 10)", "", 14),
        ('unit("3 mm") / (unlimited if n > 0 else 1)', "mm", 0),
        ('min(2 * (unlimited if n > 0 else unit("1 mm")), unit("5 mm"))', "mm", 5),
        ('(unlimited if n > 0 else unit("1 mm")) / 2 - unit("1 m")', "mm", math.inf),
    ],
)
def test_a_formula_gives(formula, unit, expected):
    assert value(formula, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ('unit("12e-6 1/K") * T', "", "Subtract another temperature"),
        ("T + T", "°C", "cannot take a temperature"),
        ("sum(T, over=i)", "°C", "cannot take a temperature"),
        ('T - unit("20 °C")', "°C", "are differences"),
        ('min(T, unit("300 K"))', "°C", "kelvin(T)"),
        ("max(T, 0)", "°C", 'unit("0 °C")'),
        ('T / unit("°C")', "", 'unit("20 °C")'),
        ('n * unit("0.5 m")', "m/s", 'Divide by unit("rad")'),
        ("n", "Hz", 'unit("rev") to count turns'),
        ("ln(unlimited)", "", "Give it a finite limit first"),
        ("1 - unlimited", "", "Give it a finite limit first"),
        ("sum(unlimited * i, over=i)", "", "Give it a finite limit first"),
        ("unlimited * 0", "", "cannot be computed"),
        ("unlimited * -1", "", "cannot be computed"),
        ("unlimited / 0", "", "cannot be computed"),
        ("unlimited / unlimited", "", "cannot be computed"),
        ("(1e200 if n > 0 else unlimited) * 1e200", "", "cannot be computed"),
    ],
)
def test_a_formula_is_refused(formula, unit, words):
    assert words in str(errors(value, formula, unit)[0])


def test_a_released_standard_keeps_names_that_are_now_words_of_the_language():
    result = own_result("""
        tables: {round: {keys: {a: number, b: number}, columns: {f: number}, rows: [[1, 2, 7]]}}
        values: {unlimited: {value: 3}, x: {formula: "round(1, 2) + unlimited"}}
        results: [x]
    """)
    assert result.value("x") == 10


BEARING = """
    units: {Mrev: 1e6 rev}
    inputs:
      T: {from: T, unit: °C, usual: -50..150}
      P: {from: P, unit: kN}
      wanted: {from: wanted, unit: Mrev}
      grease: {from: grease, choices: [plain, solid]}
    tables:
      hottest: {keys: {grease: text}, columns: {T: °F}, rows: [[plain, 212], [solid, unlimited]]}
      derating: {keys: {T: {unit: °C, match: linear}}, columns: {f: number}, rows: [[-50, 1], [150, 0.8]]}
    values:
      L: {title: Life, formula: 'unit("Mrev") * (unit("100 kN") / P)**3 if P > unit("5 kN") else unlimited', unit: Mrev}
      L_T: {formula: derating(T) * L / 2, unit: Mrev}
      used: {formula: wanted / L_T}
    checks:
      life: {require: L_T >= wanted}
      cool: {require: T <= hottest(grease)}
    results: [used]
    examples: [{case: {T: 20 °C, P: 1 kN, wanted: 1 Mrev, grease: plain}, expect: {L: unlimited, T: 68.0 °F}}]
"""
LIGHT = railcalc.Case.from_dict({"T": "90 °C", "P": "4 kN", "wanted": "50 Mrev", "grease": "plain"})


def test_temperatures_own_units_and_no_limit_work_everywhere():
    path = own_standard(BEARING)
    life, cool = railcalc.evaluate(path, LIGHT).checks
    assert (life.value, life.unit, life.utilisation) == (math.inf, "Mrev", 0)
    assert (cool.value, cool.limit, cool.utilisation) == (90, 100, pytest.approx(363.15 / 373.15))
    assert assert_sweep_agrees(path, LIGHT, "P", ["4 kN", "10 kN", "50 kN"]) == ["pass", "pass", "fail"]
    assert assert_sweep_agrees(path, LIGHT, "T", ["212 °F", "100.01 °C", "400 °F"]) == ["pass", "fail", "fail"]
    assert assert_sweep_agrees(path, LIGHT, "T", ["100 °C", "101 °C"]) == ["pass", "fail"]
    assert railcalc.solve(LIGHT, "T", ("0 °C", "140 °C"), path).value == pytest.approx(100, abs=1e-3)
    assert list(railcalc.sweep(LIGHT, {"T": ([-300, 20], "°C")}, path).verdict) == ["error", "pass"]
    assert assert_sweep_agrees(path, LIGHT, "wanted", ["5 Mrev", "3e9 rev"]) == ["pass", "pass"]
    assert all("∞" in text and "°C" in text for text in documents_of(path, LIGHT))
    assert railcalc.to_record(railcalc.check(LIGHT, path))["results"][0]["values"]["L"]["data"] == "unlimited"
    assert_workbook_follows(path, LIGHT, live=[{"P": 50}, {"T": 101}, {"T": 120, "grease": "solid"}])
    assert cli("standards", "test", path).code == 0


def test_a_demand_without_a_limit_fails_in_every_output():
    body = "inputs: {x: {from: x}}\nvalues: {y: {formula: unlimited if x > 1 else x}}\nchecks: {low: {require: y <= 2}}"
    path, data = own_standard(body), railcalc.Case.from_dict({"x": 3})
    write("case.yaml", "format: 1\nx: 3\nstandards: [own]")
    assert "FAIL, ∞ > 2, utilisation ∞" in cli("check", "case.yaml").words
    assert cli("explain", "case.yaml", "--format", "json").code != 2
    rows = cli("sweep", "case.yaml", "--vary", "x=0..3:2", "--show", "y", "--format", "json").json["rows"]
    assert [(row["verdict"], row["y"]) for row in rows] == [("pass", 0), ("fail", "unlimited")]
    for name in ("sweep.xlsx", "sweep.csv", "sweep.png"):
        assert cli("sweep", "case.yaml", "--vary", "x=0..3:4", "--show", "y", "-o", name).code == 0
    assert all("∞" in text for text in documents_of(path, data))


@pytest.mark.parametrize(
    ("units", "words"),
    [
        ("{t: 1016 kg}", "another size"),
        ("{k2: 2 m}", "only letters"),
        ("{hot: 20 °C}", "multiple of another"),
        ("{a: 0 m}", "multiple of another"),
        ("{" + ", ".join(f"{'q' * (n + 1)}: 1 m" for n in range(101)) + "}", "limit of 100"),
    ],
    ids=range(5),
)
def test_an_own_unit_is_refused(units, words):
    assert words in errors(railcalc.load_standard, own_standard(f"units: {units}"))[0].message


def test_an_own_unit_stays_with_its_standard():
    railcalc.load_standard(own_standard(BEARING))
    assert "unknown unit" in errors(read_as, "1 Mrev", "rev")[0].message


def test_the_units_shown_change_no_result():
    plain, imperial = (railcalc.check(case("coach-axle", extra)) for extra in ({}, {"show_units": "inch-pound"}))
    first, second = plain.results[0], imperial.results[0]
    assert [each.utilisation for each in first.checks] == [each.utilisation for each in second.checks]
    assert (second.governing.limit, second.governing.unit) == (pytest.approx(13.3435, abs=1e-4), "ksi")
    assert second.trace("P1").unit == "lbf" and second.values["d"].unit == "in"
    difference = railcalc.diff(plain, imperial)
    assert [each.name for each in difference.inputs] == ["show_units"] and not (
        difference.values or difference.formulas
    )
    assert all("lbf" in text for text in documents_of("en-13103", imperial.case))
    assert_workbook_follows("en-13103", imperial.case, live=[{"axle.bore": 3.6}])


def test_the_flag_chooses_units_too():
    assert "89.467 kN" in cli("explain", "coach-axle", "P1", "--units", "kN, in").words
    assert (
        "sigma[section=3] [psi]"
        in cli("sweep", "coach-axle", "--vary=axle.bore=0..9 mm:2", "--show=sigma[section=3]", "--units=psi").out
    )
    refused = cli("check", "coach-axle", "--units", "imperial")
    assert refused.code == 2 and "--units" in refused.err and "inch-pound" in refused.err


def test_one_row_of_a_comparison_has_one_unit():
    for name, unit in (("first", "kN"), ("second", "N")):
        body = f"values: {{F: {{value: 2 kN, unit: {unit}}}}}\nchecks: {{low: {{require: F > 0}}}}\n"
        own_standard(body + "compare: {roles: {force: F}}", name)
    write("case.yaml", "format: 1")
    assert "Force 2 kN 2 kN" in cli("compare", "case.yaml", "-s", "first", "-s", "second").words
