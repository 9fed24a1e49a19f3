"""Raise a doubt where an override or an overlay gives a number that is far from the one it replaces."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..case.confirmations import OF_AN_OVERLAY
from ..documents.diagnostics import Location
from ..documents.placeholders import is_placeholder
from ..expressions.arrays import broadcast
from ..expressions.tree import Literal
from ..expressions.units import Unit
from ..phrases import fill
from ..standard.model.standard import Condition, Definition, RowChange, ValueChange
from .binding import Override
from .evaluator import Evaluator
from .fields import Array, Field
from .outcome import Outcome

FAR_OFF = 8  # below ten, so that a misplaced decimal mark is caught whatever else the replacement changes
_NO_REASON = "The override of {target} has no reason; say in words why the standard's value does not hold"


def guards_of_replacements(evaluator: Evaluator) -> Iterator[Outcome]:
    """The `value` of each doubt is the new number, and its `limit` the old one."""
    for name in dict.fromkeys(override.name for override in evaluator.binding.overrides):
        for override, mask in evaluator.overrides_of(name):
            yield from _of_override(evaluator, override, mask)
    for change in (each for overlay in evaluator.standard.overlays for each in overlay.changes):
        if isinstance(change, RowChange):
            yield from _of_row(evaluator, change)
        elif isinstance(change, ValueChange) and change.is_comparable:
            yield from _of_value(evaluator, change)


def own_values(evaluator: Evaluator, definition: Definition) -> Field:
    """What the definition's own formula gives, whatever has replaced it."""
    evaluator.check_size(f"the formula at {definition.location}", [definition.expression])
    return evaluator.field(definition.expression)


def _distance(new: Any, old: Any) -> Any:
    """The factor by which two numbers differ. It is huge for zero or a change of sign, and NaN if there is no ratio."""
    with np.errstate(all="ignore"):
        ratio = np.divide(new, old)
        factor = np.where(ratio <= 0, np.finfo(float).max, np.maximum(ratio, 1 / ratio))
    return np.where(np.isfinite(ratio) & np.isfinite(old), factor, np.nan)


def _largest(new: float, old: Array) -> Array:
    """The largest of the numbers that one number replaces. Those with its own sign are preferred."""
    sizes = np.abs(np.nan_to_num(old, posinf=0.0))
    has_its_sign = (np.sign(old) == np.sign(new)) & (sizes > 0)
    sizes = np.where(has_its_sign | ~has_its_sign.any(0), sizes, -1)
    return np.take_along_axis(old, sizes.argmax(0)[None], 0)


def _nearest(new: float, old: Array) -> Array:
    """The old number that is nearest to the new one. A new cell is believable if it is near any in its column."""
    return np.take_along_axis(old, np.nan_to_num(_distance(new, old), nan=np.inf).argmin(0)[None], 0)


def _doubt(evaluator: Evaluator, path: str, where: Location, unit: Unit, new: Any, old: Any, varies: bool) -> Outcome:
    sides = [Field(np.reshape(each, evaluator.binding.shape(None, 1, -1))) for each in (new, old)]
    holds = ~(_distance(sides[0].data, sides[1].data) >= FAR_OFF)
    doubt = Condition(
        "doubts", path, {}, Literal(True), None, where, keys=(path,), unit=unit, is_about_a_replacement=True
    )
    return Outcome(doubt, evaluator.everywhere, holds, value=sides[0], limit=sides[1], varies=varies)


def _by_element(array: Array) -> Array:
    return array.reshape(-1, array.shape[-1])


def _of_override(evaluator: Evaluator, override: Override, mask: Array) -> Iterator[Outcome]:
    definition, path = evaluator.standard.definitions[override.name], f"override.{override.target}"
    if is_placeholder(override.reason):
        message = {"en": fill(_NO_REASON, {"target": override.target})}
        guard = Condition(
            "contradictions",
            f"{path}.reason",
            message,
            Literal(False),
            None,
            override.location,
            is_about_a_replacement=True,
        )
        yield Outcome(guard, evaluator.everywhere, np.False_)
    if isinstance(override.value, float):
        replaced = own_values(evaluator, definition)
        if (old := np.where(mask & replaced.sound, replaced.data, np.nan)).size:
            largest = _largest(override.value, _by_element(old))
            yield _doubt(evaluator, path, override.location, definition.unit, override.value, largest, replaced.varies)


def _of_row(evaluator: Evaluator, change: RowChange) -> Iterator[Outcome]:
    """Compare each cell with the one that it replaces, or else with its column, whether or not the case reads it."""
    for number, (column, new) in enumerate(zip(change.columns, change.row.cells, strict=True)):
        cells = [change.old_cells[number]] if change.old_cells[number] is not None else change.old_columns[number]
        is_an_added_zero = new == 0 and change.old_cells[number] is None
        if (
            isinstance(new, float)
            and not is_an_added_zero
            and (old := [each for each in cells if isinstance(each, float)])
        ):
            path = ".".join([OF_AN_OVERLAY + change.table, *change.row.label.split(", "), column.name])
            nearest = _nearest(new, np.array(old)[:, None])
            if _distance(new, nearest) >= FAR_OFF:
                yield _doubt(evaluator, path, change.row.location, column.unit, new, nearest, varies=False)


def _of_value(evaluator: Evaluator, change: ValueChange) -> Iterator[Outcome]:
    """Compare the element that differs most, leaving out those near zero, which any change would move far."""
    if evaluator.types[change.new.expression].kind != "number":
        return
    fields = [own_values(evaluator, each) for each in (change.new, change.old)]
    new, old = map(_by_element, broadcast(*(np.where(each.sound, each.data, np.nan) for each in fields)))
    if old.size:
        sizes = np.abs(np.nan_to_num(old, posinf=0.0))
        distances = np.where(sizes * FAR_OFF >= sizes.max(0), _distance(new, old), np.nan)
        farthest = np.nan_to_num(distances, nan=0.0).argmax(0)[None]
        counts = ~np.isnan(np.take_along_axis(distances, farthest, 0))
        new, old = (np.where(counts, np.take_along_axis(each, farthest, 0), np.nan) for each in (new, old))
        unit, varies = evaluator.standard.definitions[change.name].unit, any(each.varies for each in fields)
        yield _doubt(evaluator, OF_AN_OVERLAY + change.name, change.new.location, unit, new, old, varies)
