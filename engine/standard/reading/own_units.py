"""The units that a standard defines for itself."""

from __future__ import annotations

from fractions import Fraction

from ... import limits
from ...expressions.errors import TextError
from ...expressions.quantities import parse_quantity
from ...expressions.units import Unit, UnknownUnitError, is_symbol, parse_unit


def add_unit(units: dict[str, Unit], symbol: str, size: str) -> None:
    """Define a unit.

    `size` may use the units defined before it. A known symbol may only be repeated with the same size.
    """
    if not is_symbol(symbol):
        raise TextError("a unit's symbol may have only letters", "Remove its digits and signs.")
    if len(units) >= limits.OWN_UNITS:
        raise TextError(f"the standard defines more than the limit of {limits.OWN_UNITS} units", "Define fewer units.")
    written = parse_quantity(size, units)
    if written.unit.zero or not 1e-30 < written.si < 1e30:
        raise TextError("a unit must be a multiple of another, from 1e-30 to 1e30 in SI", "Write it like 1e6 rev.")
    unit = Unit(symbol, Fraction(written.number) * written.unit.factor, written.unit.dimension)
    try:
        known = parse_unit(symbol, units)
    except UnknownUnitError:
        units[symbol] = unit
        return
    if (known.factor, known.dimension) != (unit.factor, unit.dimension):
        raise TextError("this unit is known already, with another size", "Choose another symbol.")
