"""Dimensions, units and the reader of unit expressions."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, lru_cache, partial
from itertools import product
from operator import add, sub
from typing import Any

import numpy as np

from .. import limits
from ..context_variables import set_temporarily
from .errors import TextError, did_you_mean, shorten
from .unit_table import TEMPERATURE_SCALES, UNIT_TABLE

# An angle has its own dimension, so that a bare "20" is never read as radians. A temperature has one too, so that it is
# never mistaken for a temperature difference, which is in K.
BASE_UNITS = ("kg", "m", "s", "K", "rad", "°C")
_DECIMALS_OF_A_TEMPERATURE = 10  # further decimals are round-off from subtracting the scale's zero


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Fraction | int, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(add, self.powers, other.powers)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(sub, self.powers, other.powers)))

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        powers = tuple(power * exponent for power in self.powers)
        if any(max(abs(power.numerator), power.denominator) > 1000 for power in powers):
            raise TextError("the power of a unit is too large", "Divide the quantity by its unit first.")
        return Dimension(powers)

    def __str__(self) -> str:
        return "a temperature" if self == TEMPERATURE else self.si_unit().text or "a pure number"

    def si_unit(self) -> Unit:
        for text in ("N", "N*m", "Pa", "N/m", "W", "m/s", "m/s^2", "°C"):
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
    zero: float = 0.0  # in SI; only a scale of temperature has one
    # The units that the declaring standard defines. A case may give the quantity in these too.
    own_units: Mapping[str, Unit] = field(default_factory=dict, compare=False, repr=False)

    def to_si(self, number: Any) -> Any:
        scaled = _scale(number, self.factor)
        return scaled + self.zero if self.zero else scaled

    def from_si(self, number: Any) -> Any:
        if not self.zero:
            return _scale(number, 1 / self.factor)
        reading = np.round(_scale(number - self.zero, 1 / self.factor), _DECIMALS_OF_A_TEMPERATURE) + 0.0
        return reading if isinstance(number, np.ndarray) else float(reading)

    @property
    def is_si(self) -> bool:
        return self.factor == 1 and not self.zero

    @property
    def of_differences(self) -> Unit:
        """The unit of a step or a tolerance of this quantity."""
        return _DIFFERENCES[self.factor] if self.zero else self

    @property
    def pretty(self) -> str:
        """The unit as printed: N·m, mm², MPa√m."""
        rooted = re.sub(r"[*·]([^\W\d_]+)\^(?:0\.5|\(1/2\))(?!\d)", r"√\1", self.text.replace("**", "^"))
        raised = re.sub(r"\^(-?\d+)(?!\d|\.\d)", lambda match: match[1].translate(_TO_SUPERSCRIPT), rooted)
        signs = _unit_signs.get() or {}
        return re.sub(r"[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: signs.get(match[0], match[0]), raised).replace("*", "·")

    def heading(self, title: str) -> str:
        """A heading: the title with the unit in brackets, if there is one."""
        return f"{title} [{self.pretty}]".strip() if self.text else title


def _scale(number: Any, factor: Fraction) -> Any:
    # Dividing by 1000 makes 75 mm and 0.075 m the same float; multiplying by 0.001 does not.
    return number / float(factor.denominator) if factor.numerator == 1 else number * float(factor)


NUMBER = Dimension()
ONE = Unit("", Fraction(1), NUMBER)

_TO_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
FROM_SUPERSCRIPT = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SYMBOL = r"delta_deg[CF]|Δ?[°º][CFС](?![^\W\d_])|[℃℉]|[^\W\d_]+|[%‰°]"
_FACTOR = re.compile(rf"\s*(?P<symbol>{_SYMBOL}|1(?![0-9]))")
_POWER = re.compile(
    r"\^\((?P<a>-?[0-9](?:/[1-9]|\.[0-9]{1,2})?)\)|\^(?P<b>-?[0-9]\.[0-9]{1,2})(?![0-9])"
    r"|\^?(?P<c>-?[0-9])(?![0-9])|\^(?P<d>-?[0-9]{2})"
)
_ROOT = re.compile(r"√|sqrt(?=\()")
_JOINT = re.compile(r"\s*(?P<sign>[*·⋅×./])\s*|\s+(?=[^\s)])|(?=√)")
_UNITS: dict[str, Unit] = {"1": ONE}
_SCALES: dict[str, Unit] = {}
_DIFFERENCES: dict[Fraction, Unit] = {}  # of each scale, by the size of its degree
_PREFIXES = "GMkhdcmuµμnpГМкм"
# These stand for a revolution only before a unit of time, so that a standard may have an r or a U of its own.
_REVOLUTIONS = ("r", "U", "tr")
_REVOLUTIONS_IN_TIME = re.compile(rf"^({'|'.join(_REVOLUTIONS)})(?= ?[/·⋅*. ] ?(?:min|s)(?![^\W\d]))")
_MOST_SYMBOLS_IN_CAPITALS = 6
_own_units: ContextVar[Mapping[str, Unit] | None] = ContextVar("own_units", default=None)
# While a standard is being read, `parse_unit` also knows the units that it defines.
with_own_units = partial(set_temporarily, _own_units)
_unit_signs: ContextVar[Mapping[str, str] | None] = ContextVar("unit_signs", default=None)
# While a report is being written, units are printed with the signs of its language.
with_unit_signs = partial(set_temporarily, _unit_signs)


class UnknownUnitError(TextError):
    """A symbol that is not in the table. `expected` is the unit of the key, where the reader knows it."""

    def __init__(self, symbol: str, expected: Unit | None = None) -> None:
        self.symbol = symbol
        choices = "docs/reference/units.md lists the units." if expected is None else _units_like(expected)
        hint = f"{did_you_mean(_in_another_case(symbol))} {choices}".strip()
        super().__init__(f"unknown unit '{shorten(symbol)}'", hint)


def _in_another_case(symbol: str) -> list[str]:
    """The known units that differ only in letter case. Any other letter would make a unit of another size."""
    if f"°{symbol}" in _SCALES:
        return [f"°{symbol}"]
    if symbol[0] in _PREFIXES and symbol[1:] in _UNITS:
        return []  # a proper unit that the table lacks: mW is no slip of MW
    return [known for known in _UNITS if known.casefold() == symbol.casefold()]


def _units_like(expected: Unit) -> str:
    if not expected.text:
        return "This is a pure number, which needs no unit."
    symbols = [*(row[0] for row in TEMPERATURE_SCALES), *(row[0] for row in UNIT_TABLE), *expected.own_units]
    alike = [symbol for symbol in symbols if parse_unit(symbol, expected.own_units).dimension == expected.dimension]
    return f"Use one of these units: {', '.join(dict.fromkeys([expected.text, *alike]))}."


def is_symbol(text: str) -> bool:
    return bool(re.fullmatch(r"[^\W\d_]+", text))


def parse_unit(text: str, own: Mapping[str, Unit] | None = None) -> Unit:
    """Read a unit such as `N*m`, `N/mm²` or `кН`. Case matters: mN is not MN."""
    own = own or _own_units.get()
    return replace(_Reader(text, own).unit(), own_units=own) if own else _common_unit(text)


def parse_unit_for(text: str, wanted: Unit) -> Unit:
    """Read the unit of a quantity whose kind is known."""
    try:
        return _as_speed_of_turning(parse_unit(text, wanted.own_units), wanted)
    except UnknownUnitError as error:
        raise UnknownUnitError(error.symbol, wanted) from None


def properly_spelt(text: str, wanted: Unit) -> str:
    """Correct the spelling of a unit in capitals, such as MM, if only one unit of the wanted kind fits."""
    with suppress(TextError):
        parse_unit(text, wanted.own_units)
        return text
    readings = (_as_speed_of_turning(unit, wanted) for unit in units_in_capitals(text))
    fitting = {unit.factor: unit.text for unit in readings if unit.dimension == wanted.dimension}
    return fitting.popitem()[1] if len(fitting) == 1 else text


def _as_speed_of_turning(unit: Unit, wanted: Unit) -> Unit:
    """Read 1/min as rpm for a key that counts revolutions. 1/s is not converted, since it may also mean rad/s."""
    if unit.dimension == wanted.dimension:
        return unit
    per_minute, rpm = _common_unit("1/min"), _common_unit("rpm")
    counts_revolutions = wanted.dimension == rpm.dimension and wanted.factor / rpm.factor in (Fraction(1, 60), 1, 60)
    is_per_minute = (unit.factor, unit.dimension) == (per_minute.factor, per_minute.dimension)
    return replace(rpm, text=unit.text) if counts_revolutions and is_per_minute else unit


def units_in_capitals(text: str) -> list[Unit]:
    """Every unit that is spelt so in capitals: KN/MM is kN/mm, but MPA may be MPa or mPa."""
    parts = re.split(r"([^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹]+)", text.strip())
    # The table has no mNm, but MNM could mean that as well.
    if not text.isupper() or len(parts) // 2 > _MOST_SYMBOLS_IN_CAPITALS or {"MNM", "МНМ"} & set(parts):
        return []
    found = []
    for spelling in product(*(_in_capitals().get(part, [part]) for part in parts)):
        with suppress(TextError):
            found.append(_common_unit("".join(spelling)))
    return found


@cache
def _in_capitals() -> dict[str, list[str]]:
    symbols: dict[str, list[str]] = {}
    for symbol in (*_UNITS, *_REVOLUTIONS):
        symbols.setdefault(symbol.upper(), []).append(symbol)
    return symbols


@lru_cache(maxsize=1024)
def _common_unit(text: str) -> Unit:
    return _Reader(text, {}).unit()


class _Reader:
    def __init__(self, text: str, own: Mapping[str, Unit]) -> None:
        self.text, self.own, self.position = text.strip(), own, 0
        raised = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(FROM_SUPERSCRIPT), self.text)
        self.plain = re.sub(r"(°|deg) ([CF])\b", r"\1\2", raised.replace("**", "^"))
        self.plain = _REVOLUTIONS_IN_TIME.sub(lambda match: match[1] if match[1] in own else "rev", self.plain)

    def unit(self) -> Unit:
        if self.text in ("", "1", "-", "number"):
            return ONE
        if len(self.text) > limits.QUANTITY_LENGTH:
            raise TextError(
                f"the unit is longer than {limits.QUANTITY_LENGTH} characters",
                "Write only the unit's symbol, like mm or N/mm^2.",
            )
        # Alone, a degree is a temperature. Among other units, as in 1/°C, it can only be a difference.
        if self.plain in _SCALES:
            return replace(_SCALES[self.plain], text=self.text)
        factor, dimension = self._product()
        if self.position != len(self.plain) or not Fraction(1, 10**60) < factor < 10**60:
            raise self._unreadable()
        return Unit(self.text, factor, dimension)

    def _unreadable(self) -> TextError:
        return TextError(f"cannot read the unit '{shorten(self.text)}'", "Write it like mm, N*m, N/mm^2 or kg/m^3.")

    def _take(self, pattern: re.Pattern[str] | str) -> re.Match[str] | None:
        match = re.compile(pattern).match(self.plain, self.position)
        self.position = match.end() if match else self.position
        return match

    def _product(self) -> tuple[Fraction, Dimension]:
        factor, dimension = self._powered()
        exponent = 1
        while joint := self._take(_JOINT):
            # A root that follows with no sign belongs to the unit before it: in m/MPa√m both divide.
            exponent = -1 if joint["sign"] == "/" else 1 if joint[0] else exponent
            next_factor, next_dimension = self._powered()
            factor, dimension = factor * next_factor**exponent, dimension * next_dimension**exponent
        return factor, dimension

    def _powered(self) -> tuple[Fraction, Dimension]:
        exponent = Fraction(1, 2) if self._take(_ROOT) else Fraction(1)
        factor, dimension = self._single()
        if power := self._take(_POWER):
            exponent *= Fraction(power["a"] or power["b"] or power["c"] or power["d"])
        if exponent == 1:
            return factor, dimension
        if abs(exponent) > 12 or factor.numerator.bit_length() + factor.denominator.bit_length() > 400:
            raise self._unreadable()
        if exponent.denominator == 1:
            return factor**exponent.numerator, dimension**exponent.numerator
        if not 1e-20 < factor < 1e20:
            raise self._unreadable()
        return Fraction(float(factor) ** float(exponent)), dimension**exponent

    def _single(self) -> tuple[Fraction, Dimension]:
        if self._take(r"\("):
            inner = self._product()
            if not self._take(r"\)"):
                raise self._unreadable()
            return inner
        match = self._take(_FACTOR)
        if not match:
            raise self._unreadable()
        unit = _UNITS.get(match["symbol"]) or self.own.get(match["symbol"])
        if unit is None:
            raise UnknownUnitError(match["symbol"])
        return unit.factor, unit.dimension


def _base(symbol: str) -> Dimension:
    return Dimension(tuple(int(name == symbol) for name in BASE_UNITS))


def _fill_table() -> None:
    for symbol, size, spellings in UNIT_TABLE:
        if size:
            number, base = size.split(" ")
            unit = Unit(symbol, Fraction(number) * parse_unit(base).factor, parse_unit(base).dimension)
        else:
            unit = Unit(symbol, Fraction(1), _base(symbol))
        _UNITS.update(dict.fromkeys((symbol, *spellings.split()), unit))
    for symbol, difference, zero, spellings in TEMPERATURE_SCALES:
        degree = _DIFFERENCES[_UNITS[difference].factor] = _UNITS[difference]
        _SCALES.update(dict.fromkeys((symbol, *spellings.split()), Unit(symbol, degree.factor, TEMPERATURE, zero)))
        _UNITS.update(dict.fromkeys((symbol, *spellings.split()), degree))


ANGLE, LENGTH, TEMPERATURE, TEMPERATURE_DIFFERENCE = map(_base, ("rad", "m", "°C", "K"))
_fill_table()


_BY_RADIANS = 'Divide by unit("rad") where the formula needs radians, as in v = omega * r / unit("rad").'
_BY_TURNS = (
    'Divide by unit("rev") to count turns, or where the formula has the π of a turn, as in '
    'v = pi * d * n / unit("rev").'
)
_EITHER_WAY = "The two results differ by a factor of 2π. If the angle is missing, multiply instead."
HINT_FOR_RADIANS = f"An angle is a unit here. {_BY_RADIANS} {_BY_TURNS} {_EITHER_WAY}"
HINT_FOR_TURNS = f"An angle is a unit here. {_BY_TURNS} {_BY_RADIANS} {_EITHER_WAY}"


def hint_between(found: Dimension, wanted: Dimension) -> str:
    """A hint that explains two dimensions which are easily confused. It is empty for any other pair."""
    if {found, wanted} == {TEMPERATURE, TEMPERATURE_DIFFERENCE}:
        return "°C and °F are temperatures; K, Δ°C and Δ°F are differences. kelvin(T) is a temperature in K."
    if differ_by_an_angle(found, wanted):
        return HINT_FOR_RADIANS
    return ""


def differ_by_an_angle(first: Dimension, second: Dimension) -> bool:
    differing = [name for name, a, b in zip(BASE_UNITS, first.powers, second.powers, strict=True) if a != b]
    return differing == ["rad"]
