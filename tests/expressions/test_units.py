import pint
import pytest

from railcalc.engine.expressions.unit_table import UNIT_TABLE
from railcalc.engine.expressions.units import BASE_UNITS, parse_unit
from support import errors, read_as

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
        ("12 00 kg", "kg", "cannot read"),
        ("1.2.3 kg", "kg", "cannot read"),
        ("5 kg 3", "kg", "cannot read"),
        ("12 1", "", "cannot read"),
        ("inf kg", "kg", "not a finite number"),
    ],
)
def test_what_is_ambiguous_is_refused(text, unit, words):
    assert words in str(errors(read_as, text, unit)[0])
