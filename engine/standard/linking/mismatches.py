"""Trace a dimension mismatch to its likely cause."""

from __future__ import annotations

from contextlib import suppress

from ...documents.diagnostics import RailcalcError, fault
from ...expressions.errors import TextError
from ...expressions.tree import Literal, Node, walk
from ...expressions.type_checker import TypeChecker
from ...expressions.units import HINT_FOR_RADIANS, HINT_FOR_TURNS, NUMBER, Unit
from ..model.dependencies import mentions
from ..model.standard import Condition, Definition, Standard, ValueChange


def explained(
    error: TextError, item: Definition | Condition, standard: Standard, checker: TypeChecker
) -> TextError | RailcalcError:
    """The error with the hint that fits the formula, or at the line of the overlay that caused it."""
    if not error.message.startswith("dimension mismatch"):
        return error
    formula = item.expression if isinstance(item, Definition) else item.test
    if error.hint == HINT_FOR_RADIANS:
        has_pi = any(isinstance(node, Literal) and node.text == "π" for node in walk(formula))
        is_a_frequency = item.declared_unit is not None and "Hz" in item.declared_unit.text
        return TextError(error.message, HINT_FOR_TURNS) if has_pi or is_a_frequency else error
    used = {item.name} | _names_behind(standard, formula)
    for change in (each for overlay in standard.overlays for each in overlay.changes):
        if isinstance(change, ValueChange) and change.name in used:
            new, found, unit = change.new, checker.types.get(change.new.expression), _unit_of(change.old, checker)
            if found and found.kind == "number" and unit and found.dimension not in (None, unit.dimension):
                wanted = f"is in {unit.text}" if unit.text else "has no unit"
                message = f"dimension mismatch: this gives {found}, but the value that it replaces {wanted}"
                hint = "Correct the formula or the unit."
                if found.dimension == NUMBER:
                    hint = f'Give the unit, like value: 12 {unit.text}, or unit("12 {unit.text}") in a formula.'
                return fault("formula", message, new.formula_at or new.location, new.name, hint)
    return error


def _names_behind(standard: Standard, formula: Node) -> set[str]:
    """The values whose dimensions reach the formula. One that declares its unit passes on no other."""
    found, waiting = set[str](), list(mentions(formula))
    while waiting:
        if (name := waiting.pop()) not in found and (definition := standard.definitions.get(name)):
            found.add(name)
            waiting += () if definition.declared_unit else mentions(definition.expression)
    return found


def _unit_of(replaced: Definition, checker: TypeChecker) -> Unit | None:
    if replaced.declared_unit:
        return replaced.declared_unit
    if isinstance(replaced.expression, Literal):
        return replaced.expression.unit
    # A replaced formula may use values that are gone, or that are not linked yet.
    with suppress(TextError, KeyError):
        if dimension := checker.check(replaced.expression).dimension:
            return dimension.si_unit()
    return None
