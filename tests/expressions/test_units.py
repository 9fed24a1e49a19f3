import pint
import pytest

import railcalc
from railcalc.engine.expressions.unit_table import UNIT_TABLE
from railcalc.engine.expressions.units import BASE_UNITS, parse_unit
from support import errors, own_result, own_standard, read_as, write

pytestmark = pytest.mark.quick

PINT_NAMES = {
    "Nmm": "N*mm",
    "Nm": "N*m",
    "kNm": "kN*m",
    "MNm": "MN*m",
    "Ncm": "N*cm",
    "kNcm": "kN*cm",
    "Δ°C": "delta_degC",
    "Δ°F": "delta_degF",
    "rev": "revolution",
    "million": "1e6 * count",
    "year": "common_year",
    "%": "percent",
    "‰": "permille",
}


def test_the_unit_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    for symbol, _, _ in UNIT_TABLE:
        unit = parse_unit(symbol)
        powers = zip(BASE_UNITS, unit.dimension.powers, strict=True)
        base = "*".join(f"{name}**({power})" for name, power in powers if power) or "dimensionless"
        assert registry(PINT_NAMES.get(symbol, symbol)).to(base).magnitude == pytest.approx(
            float(unit.factor), rel=1e-12
        ), symbol


@pytest.mark.parametrize(
    ("unit", "expected", "texts"),
    [
        (
            "kg",
            12000,
            [
                "12 000 kg",
                "12\u00a0000\u00a0kg",
                "12\u202f000 kg",
                "12t",
                "1.2e4 kg",
                "12 т",
                "12000 кг",
                "12,000.0 kg",
                "12.000,0 kg",
            ],
        ),
        ("mm", 1800, ["1,8 m", "1800 мм", "1 800,0 mm", "1,8E+03 mm", "+1800mm", "180 cm"]),
        ("", 0.35, ["0,35", "0,350", ".35", "35 %"]),
        ("mm", -1.5, ["−1.5 mm", "–1,5 mm"]),
        ("MPa", 92, ["92 N/mm²", "92 N/mm2", "92 N/mm^2", "92 МПа", "92 N·mm⁻²", "92 Н/мм²"]),
        ("N*m", 5000, ["5000 N.m", "5 kNm", "5 kN·m", "5 kN m", "5 кН·м", "5e6 Nmm"]),
        ("N", 9806.65, ["1000 kgf", "1 tf", "9.80665 кН"]),
        ("mm", 50.8, ["2 in"]),
        ("mm", 24.209375, ["61/64 in", "61/64in", "61⁄64 inch"]),
        ("mm", 38.1, ["1 1/2 in", "1-1/2 in", "1½ in", "1 ½ in", "Ø1 1/2 in"]),
        ("in", -1.25, ["-1 1/4 in", "−1¼ in"]),
        ("rpm", 600, ["600 r/min", "600 min-1", "600 min⁻¹", "600 1/min", "600/min", "600 U/min", "600 мин-1"]),
        ("rev/s", 10, ["600 1/min", "600 tr/min", "10 r/s", "600 r·min⁻¹"]),
        ("rad/s", 62.83185307, ["600 r/min", "600 U/min"]),
        ("Hz", 10, ["600 1/min", "600 min-1"]),
        ("MPa", 6.894757293168, ["1 ksi"]),
        ("N", 0.005, ["5 mN"]),
        ("N", 5e6, ["5 MN"]),
    ],
)
def test_quantities_as_engineers_write_them(unit, expected, texts):
    assert [read_as(text, unit) for text in texts] == pytest.approx([expected] * len(texts))


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("1,500 m", "m", "Write 1500 m or 1.5000 m"),
        ("5 mn", "N", "'mN' or 'MN'"),
        ("5 Mpa", "MPa", "'mPa' or 'MPa'"),
        ("20", "deg", "has no unit"),
        ("1", "%", "has no unit"),
        ("20 °C", "K", "in K"),
        ("2026-05-08 00:00:00", "", "a date"),
        ("920/840 mm", "mm", "Only inches may have a fraction"),
        ("60/70 mm", "mm", "Only inches may have a fraction"),
        ("11/2 in", "mm", "Only inches may have a fraction"),
        ("1/0 in", "mm", "Only inches may have a fraction"),
        ("1/2/2026", "", "a date"),
        ("1/2", "in", "a fraction"),
        ("5 r", "rev", "unknown unit"),
        ("12 00 kg", "kg", "cannot read"),
        ("1.2.3 kg", "kg", "cannot read"),
        ("5 kg 3", "kg", "cannot read"),
        ("12 1", "", "cannot read"),
        ("inf kg", "kg", "not a finite number"),
    ],
)
def test_what_is_ambiguous_is_refused(text, unit, words):
    assert words in str(errors(read_as, text, unit)[0])


def test_a_standard_may_have_its_own_unit_called_r():
    body = "units: {r: 2 mm}\ninputs: {v: {from: v, unit: mm/min}}\nresults: [v]"
    assert own_result(body, {"v": "3 r/min"}).value("v") == pytest.approx(6)


def test_sweeps_and_formulas_read_the_same_spellings():
    path = own_standard("""
        inputs: {n: {from: n, unit: rpm}, d: {from: d, unit: mm}}
        checks: {c: {require: 'n * d <= unit("1000 rpm") * unit("1/2 in")'}}
    """)
    design = railcalc.Case.from_dict({"n": "500 rpm", "d": "1 in"})
    for steps in ({"n": "250..500 1/min:2"}, {"n": ([250, 500], "min-1")}, {"d": ["1/2 in", "1 in"]}):
        assert railcalc.sweep(design, steps, path).utilisation == pytest.approx([0.5, 1])


LIST = """
    units: {G: 9.81 m/s^2}
    axes: {row: {from: rows}}
    inputs: {x: {from: rows.*.x, unit: '%s'}}
    results: [x]
"""


def column(text, unit):
    write("rows.csv", text)
    design = railcalc.load_case(write("case.yaml", "rows: rows.csv"))
    return railcalc.evaluate(own_standard(LIST % unit), design).value("x", row="a")


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("NAME,X [MM]\na,1200", "m", 1.2),
        ("NAME,X\n,MM\na,1200", "m", 1.2),
        ('NAME,"X, KN"\na,2', "N", 2000),
        ("NAME,X [N/MM2]\na,92", "MPa", 92),
        ("NAME,X [KNM]\na,2", "N*m", 2000),
        ("NAME,X [MIN-1]\na,600", "rpm", 600),
        ("NAME,X [U/MIN]\na,600", "rpm", 600),
        ("NAME,X [IN]\na,1 1/2", "mm", 38.1),
        ("NAME,X [G]\na,2", "kg", None),
        ("NAME,X [G]\na,2", "m/s^2", 19.62),
        ("NAME,X [MN]\na,2", "N", 2e6),
        ("NAME,X [MPA]\na,2", "MPa", None),
        ("NAME,X [MNM]\na,2", "N*m", None),
        ("NAME,X [MN/MM]\na,2", "N/mm", None),
        ("NAME,X [NM]\na,2", "mm", None),
        ("NAME,X [Mm]\na,2", "mm", None),
    ],
)
def test_a_header_in_capitals_is_read_where_only_one_unit_fits(text, unit, expected):
    if expected is None:
        assert [str(each.location) for each in errors(column, text, unit)] == ["rows.csv:1"]
    else:
        assert column(text, unit) == pytest.approx(expected)


def test_a_batch_reads_headers_in_capitals():
    path = own_standard("inputs: {d: {from: rod.d, unit: mm}}\nchecks: {c: {require: 'd <= unit(\"2 m\")'}}")
    found = railcalc.batch(railcalc.Case.from_dict({"rod": {"d": "1 m"}}), write("b.csv", "ROD.D [CM]\n50\n"), path)
    assert found.rows[0].utilisation == pytest.approx(0.25)


def test_a_default_and_a_constant_take_the_spellings_of_rpm():
    body = """
        inputs: {n: {from: n, unit: rpm, default: 700 min-1}}
        values: {limit: {value: 1000 1/min, unit: rpm}}
        checks: {slow: {require: n <= limit}}
    """
    assert own_result(body).utilisation == pytest.approx(0.7)
