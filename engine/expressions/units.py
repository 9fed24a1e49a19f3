"""Dimensions, the unit table and the reader of unit expressions."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any

from .. import limits
from .errors import TextError, did_you_mean, shorten

# An angle has a dimension of its own, so that a bare "20" is never read as radians.
BASE_UNITS = ("kg", "m", "s", "K", "rad")


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Fraction | int, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        powers = tuple(power * exponent for power in self.powers)
        if any(max(abs(power.numerator), power.denominator) > 1000 for power in powers):
            raise TextError("the power of a unit is too large", "Divide the quantity by its unit first.")
        return Dimension(powers)

    def __str__(self) -> str:
        return self.si_unit().text or "a pure number"

    def si_unit(self) -> Unit:
        for text in ("N", "N*m", "Pa", "N/m", "W", "m/s", "m/s^2"):
            if parse_unit(text).dimension == self:
                return parse_unit(text)
        factors = [
            name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"
            for name, power in zip(BASE_UNITS, self.powers, strict=True)
            if power
        ]
        return Unit("*".join(factors), Fraction(1), self)


@dataclass(frozen=True)
class Unit:
    text: str
    factor: Fraction
    dimension: Dimension

    def to_si(self, number: Any) -> Any:
        return _scale(number, self.factor)

    def from_si(self, number: Any) -> Any:
        return _scale(number, 1 / self.factor)

    @property
    def pretty(self) -> str:
        """The unit as printed: N·m, mm²."""
        raised = re.sub(r"\^(-?\d+)", lambda match: match[1].translate(_TO_SUPERSCRIPT), self.text.replace("**", "^"))
        return raised.replace("*", "·")

    def after(self, title: str) -> str:
        """A heading: the title with the unit in brackets, if there is one."""
        return f"{title} [{self.pretty}]".strip() if self.text else title


def _scale(number: Any, factor: Fraction) -> Any:
    # Dividing by 1000 makes 75 mm and 0.075 m the same float; multiplying by 0.001 does not.
    return number / float(factor.denominator) if factor.numerator == 1 else number * float(factor)


NUMBER = Dimension()
ONE = Unit("", Fraction(1), NUMBER)

# Symbol, size in the units before it, other spellings.
UNIT_TABLE: tuple[tuple[str, str, str], ...] = (
    ("kg", "", "кг"),
    ("m", "", "м"),
    ("s", "", "с sec"),
    ("K", "", "К"),
    ("rad", "", "рад"),
    ("g", "1/1000 kg", "г"),
    ("t", "1000 kg", "т tonne"),
    ("lb", "0.45359237 kg", ""),
    ("um", "1e-6 m", "µm μm мкм"),
    ("mm", "1/1000 m", "мм"),
    ("cm", "1/100 m", "см"),
    ("dm", "1/10 m", "дм"),
    ("km", "1000 m", "км"),
    ("in", "0.0254 m", "inch"),
    ("ft", "12 in", ""),
    ("mi", "5280 ft", ""),
    ("ms", "1/1000 s", ""),
    ("min", "60 s", "мин"),
    ("h", "3600 s", "ч hod"),
    ("day", "24 h", "days сут"),
    ("year", "365 day", "years"),
    ("Hz", "1 1/s", "Гц"),
    ("mph", "1 mi/h", ""),
    ("deg", f"{math.pi / 180!r} rad", "° град"),
    ("N", "1 kg*m/s^2", "Н"),
    ("mN", "1/1000 N", "мН"),
    ("daN", "10 N", "даН"),
    ("kN", "1000 N", "кН"),
    ("MN", "1e6 N", "МН"),
    ("kgf", "9.80665 N", "kp кгс"),
    ("tf", "1000 kgf", "тс"),
    ("lbf", "9.80665 lb*m/s^2", ""),
    ("kip", "1000 lbf", ""),
    ("Nmm", "1 N*mm", "Нмм"),
    ("Nm", "1 N*m", "Нм"),
    ("kNm", "1 kN*m", "кНм"),
    ("MNm", "1 MN*m", "МНм"),
    ("Pa", "1 N/m^2", "Па"),
    ("mPa", "1/1000 Pa", "мПа"),
    ("kPa", "1000 Pa", "кПа"),
    ("MPa", "1e6 Pa", "МПа"),
    ("GPa", "1e9 Pa", "ГПа"),
    ("bar", "1e5 Pa", "бар"),
    ("psi", "1 lbf/in^2", ""),
    ("ksi", "1000 psi", ""),
    ("J", "1 N*m", "Дж"),
    ("kJ", "1000 J", "кДж"),
    ("W", "1 J/s", "Вт"),
    ("kW", "1000 W", "кВт"),
    ("MW", "1e6 W", "МВт"),
    ("%", "1/100 1", ""),
    ("‰", "1/1000 1", "permille"),
)

_TO_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
FROM_SUPERSCRIPT = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FACTOR = re.compile(r"\s*(?P<symbol>[^\W\d_]+|[%‰°]|1(?![0-9]))")
_POWER = re.compile(r"\^\((?P<a>-?[0-9](?:/[1-9])?)\)|\^?(?P<b>-?[0-9])(?![0-9])|\^(?P<c>-?[0-9]{2})")
_JOINT = re.compile(r"\s*(?P<sign>[*·⋅×./])\s*|\s+(?=[^\s)])")
_UNITS: dict[str, Unit] = {"1": ONE}
_PREFIXES = "GMkhdcmuµμnpГМкм"


class UnknownUnitError(TextError):
    """A symbol that is not in the table. `expected` is the unit of the key, where the reader knows it."""

    def __init__(self, symbol: str, expected: Unit | None = None) -> None:
        self.symbol = symbol
        choices = "docs/reference/units.md lists the units." if expected is None else _units_like(expected)
        mend = f"{did_you_mean(_in_another_case(symbol))} {choices}".strip()
        super().__init__(f"unknown unit '{shorten(symbol)}'", mend)


def _in_another_case(symbol: str) -> list[str]:
    """The only slip that a unit allows: any other letter makes a unit of another size."""
    if symbol[0] in _PREFIXES and symbol[1:] in _UNITS:
        return []  # a proper unit that the table lacks: mW is no slip of MW
    return [known for known in _UNITS if known.casefold() == symbol.casefold()]


def _units_like(expected: Unit) -> str:
    if not expected.text:
        return "This is a pure number, which needs no unit."
    symbols = [symbol for symbol, _, _ in UNIT_TABLE if _UNITS[symbol].dimension == expected.dimension]
    return f"Units of this kind: {', '.join(dict.fromkeys([expected.text, *symbols]))}."


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `N*m`, `N/mm²` or `кН`. Case matters: mN is not MN."""
    text = text.strip()
    if text in ("", "1", "-"):
        return ONE
    if len(text) > limits.QUANTITY_LENGTH:
        raise TextError(f"the unit is longer than {limits.QUANTITY_LENGTH} characters", "Shorten it.")
    if re.fullmatch(r"(°|deg)? ?[CFС]", text):
        raise TextError(f"the unit {text} is not supported", "Give temperatures, and their differences, in K.")
    plain = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(FROM_SUPERSCRIPT), text.replace("**", "^"))
    factor, dimension, end = _product(plain, 0)
    if end != len(plain) or not Fraction(1, 10**60) < factor < 10**60:
        raise _unreadable(text)
    return Unit(text, factor, dimension)


def _unreadable(text: str) -> TextError:
    return TextError(f"cannot read the unit '{shorten(text)}'", "Write it like mm, N*m, N/mm^2 or kg/m^3.")


def _product(text: str, start: int) -> tuple[Fraction, Dimension, int]:
    factor, dimension, position = _powered(text, start)
    while joint := _JOINT.match(text, position):
        next_factor, next_dimension, position = _powered(text, joint.end())
        exponent = -1 if joint["sign"] == "/" else 1
        factor, dimension = factor * next_factor**exponent, dimension * next_dimension**exponent
    return factor, dimension, position


def _powered(text: str, start: int) -> tuple[Fraction, Dimension, int]:
    if text.startswith("(", start):
        factor, dimension, position = _product(text, start + 1)
        if not text.startswith(")", position):
            raise _unreadable(text)
        position += 1
    elif match := _FACTOR.match(text, start):
        if match["symbol"] not in _UNITS:
            raise UnknownUnitError(match["symbol"])
        unit = _UNITS[match["symbol"]]
        factor, dimension, position = unit.factor, unit.dimension, match.end()
    else:
        raise _unreadable(text)
    if power := _POWER.match(text, position):
        exponent = Fraction(power["a"] or power["b"] or power["c"])
        if abs(exponent) > 12 or factor.numerator.bit_length() + factor.denominator.bit_length() > 400:
            raise _unreadable(text)
        whole = exponent.numerator if exponent.denominator == 1 else None
        factor = Fraction(float(factor) ** float(exponent)) if whole is None else factor**whole
        dimension, position = dimension ** (exponent if whole is None else whole), power.end()
    return factor, dimension, position


def _fill_table() -> None:
    for symbol, size, spellings in UNIT_TABLE:
        if size:
            number, base = size.split(" ")
            unit = Unit(symbol, Fraction(number) * parse_unit(base).factor, parse_unit(base).dimension)
        else:
            unit = Unit(symbol, Fraction(1), Dimension(tuple(int(name == symbol) for name in BASE_UNITS)))
        _UNITS.update(dict.fromkeys((symbol, *spellings.split()), unit))


_fill_table()
ANGLE = parse_unit("rad").dimension
LENGTH = parse_unit("m").dimension
