"""The units that a case asks to see. They change no result: only the unit in which each number is shown."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ..documents.diagnostics import located
from ..documents.nodes import Text
from ..expressions.errors import TextError
from ..expressions.units import LENGTH, NUMBER, Unit, parse_unit
from ..standard.model.standard import Standard
from .case import Case

UNIT_SETS = {
    "inch-pound": "in, mi, lb, lbf, lbf*in, lbf/in, ksi, ksi*in^0.5, mph, ft/s^2, lb*in^2, lb/in^3, °F, Δ°F",
}


def wanted_units(case: Case, standards: Iterable[Standard]) -> list[Unit]:
    listed = case.data.get("show_units") or []
    own = {symbol: unit for standard in standards for symbol, unit in standard.units.items()}
    units: list[Unit] = []
    for text in listed if isinstance(listed, list) else [listed]:
        if isinstance(text, Text):
            with located("unit", text.location, "show_units"):
                units += _units_in(text, own)
    return units


def _units_in(text: str, own: Mapping[str, Unit]) -> Iterator[Unit]:
    for part in filter(None, (part.strip() for part in re.split("[,;]", text))):
        if part in UNIT_SETS:
            yield from _units_in(UNIT_SETS[part], own)
            continue
        try:
            unit = parse_unit(part, own)
        except TextError as error:
            raise TextError(
                error.message, f"{error.hint} You can also name a set of units: {', '.join(UNIT_SETS)}."
            ) from None
        if unit.dimension == NUMBER:
            raise TextError(
                f"'{part}' has no dimension, so every pure number would be shown in it",
                "Remove it. Name only units such as kN or mm.",
            )
        yield unit
        if unit.dimension == LENGTH and part.isalpha():
            yield from (parse_unit(f"{part}^{power}", own) for power in (2, 3, 4))


def shown_in(standard: Standard, units: list[Unit]) -> Standard:
    """Copy the standard with each value and check in the wanted unit of its kind that is nearest in size."""

    def nearest(own: Unit) -> Unit:
        alike = [unit for unit in units if unit.dimension == own.dimension]
        return min(alike, key=lambda unit: abs(math.log(unit.factor / own.factor)), default=own)

    if not units:
        return standard
    definitions = {name: replace(each, unit=nearest(each.unit)) for name, each in standard.definitions.items()}
    conditions = {name: replace(each, unit=nearest(each.unit)) for name, each in standard.conditions.items()}
    return replace(standard, definitions=definitions, conditions=conditions)
