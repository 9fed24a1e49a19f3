"""The values that a study gives an input: ranges, lists and arrays."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..documents.diagnostics import Location
from ..documents.nodes import to_nodes
from ..evaluation.fields import Array
from ..expressions.errors import TextError, shorten
from ..expressions.quantities import Quantity, is_convertible, parse_quantity_for, require_dimension
from ..expressions.units import ONE, Unit, parse_unit_for
from .variants import Target, quantity_text

VARY = Location("--vary")
_RANGE = re.compile(r"(?P<low>.+?)\.\.(?P<high>.+):(?P<count>[^:]*)")


@dataclass(frozen=True)
class VariedValues:
    """The values of one varied input: numbers in `unit`, or text."""

    target: Target
    values: Array
    unit: Unit = ONE

    @property
    def is_numeric(self) -> bool:
        return self.target.spec.kind == "number"

    def text(self, position: int) -> str:
        return quantity_text(self.values[position], self.unit) if self.is_numeric else str(self.values[position])


def parse_bounds(low_text: str, high_text: str, target: Target) -> tuple[float, float, Unit]:
    """Read two bounds in the unit of the lower one. If that has no unit, it takes the unit of the upper one."""
    if target.spec.kind != "number":
        raise TextError(
            "this input is not a number, so it has no range", "In a sweep, list its values with commas: PATH=A, B."
        )
    low, high = (parse_quantity_for(text, target.spec.unit) for text in (low_text, high_text))
    if not low.unit.text and target.spec.unit.text:
        low = Quantity(low.number, high.unit)
    for bound in (low, high):
        require_dimension(bound, target.spec.unit)
    top = float(high.number) if high.unit == low.unit else float(low.unit.from_si(high.si))
    if not math.isfinite(top - float(low.number)):
        raise TextError(
            f"the range from {low_text} to {high_text} is too wide to compute with", "Choose a narrower range."
        )
    return float(low.number), top, low.unit


def require_size(count: int) -> None:
    if count > limits.SWEEP_VARIANTS:
        raise TextError(
            f"the sweep has {count} variants, which is past the limit of {limits.SWEEP_VARIANTS}", "Use fewer steps."
        )


def count_steps(wanted: Any) -> int:
    """How many steps are asked for, found before any array is made."""
    if isinstance(wanted, str) and ".." in wanted:
        match = _RANGE.fullmatch(wanted.strip())
        if not match or not re.fullmatch(r"\s*0*[1-9][0-9]{0,30}\s*", match["count"]):
            raise TextError(
                f"cannot read the range '{shorten(wanted)}'", "Write LOW..HIGH:COUNT, like '60 mm..90 mm:31'."
            )
        return int(match["count"])
    return 1


def _is_array_with_unit(wanted: Any) -> bool:
    is_pair = isinstance(wanted, tuple) and len(wanted) == 2
    return is_pair and isinstance(wanted[1], str) and np.ndim(wanted[0]) > 0


def read_steps(target: Target, wanted: Any) -> VariedValues:
    """Read the values from "LOW..HIGH:COUNT", a text that lists them, a list, or `(array, unit)`."""
    is_numeric = target.spec.kind == "number"
    if isinstance(wanted, str) and (match := _RANGE.fullmatch(wanted.strip())):
        low, high, unit = parse_bounds(match["low"], match["high"], target)
        if count_steps(wanted) == 1 and low != high:
            raise TextError(
                f"'{shorten(wanted)}' asks for only one value, but the range has two ends", "Give a count of 2 or more."
            )
        return VariedValues(target, np.linspace(low, high, count_steps(wanted)), unit)
    if isinstance(wanted, str):
        # Between digits a comma is a decimal mark.
        wanted = re.split(r";|,\s|(?<![0-9]),", wanted)
    unit = ONE
    if is_numeric and _is_array_with_unit(wanted):
        wanted, unit = wanted[0], parse_unit_for(wanted[1], target.spec.unit)
    array = np.asarray(wanted)
    if array.ndim != 1 or not array.size:
        raise TextError("expected a list of values", "Give a range, a list, or (array, unit).")
    if not is_numeric:
        return VariedValues(target, np.array([str(to_nodes(target.spec.parse(str(each)), VARY)) for each in array]))
    if array.dtype.kind not in "fiu":
        quantities = [parse_quantity_for(str(each), target.spec.unit) for each in array]
        unit = quantities[0].unit
        for quantity in quantities:
            require_dimension(quantity, target.spec.unit)
        array = np.array([float(q.number) if q.unit == unit else unit.from_si(q.si) for q in quantities])
    if not is_convertible(unit, target.spec.unit):
        raise TextError(f"the values need a unit like {target.spec.unit.text or 'none'}", "Give (array, unit).")
    return VariedValues(target, array.astype(float, copy=False), unit)


def some_valid(steps: VariedValues) -> str:
    """The first value that the input accepts, as text; if there is none, the first of all."""
    # The very first usually is valid, which saves converting a million.
    for candidates in (steps.values[:1], steps.values):
        with np.errstate(over="ignore"):
            valid = steps.target.spec.accepts(steps.unit.to_si(candidates))
        if valid.any():
            return steps.text(int(valid.argmax()))
    return steps.text(0)
