"""Check what a standard declares for comparisons: the factors of its utilisations, and its load."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from ...documents.diagnostics import Faults
from ...expressions.errors import TextError, one_of, suggest
from ...expressions.units import ONE
from ..model.factors import UNEXPLAINED, Utilisation
from ..model.standard import Standard


def check_factors(standard: Standard, faults: Faults, broken: Collection[str]) -> None:
    """`broken` are the names whose faults were reported already."""
    if faults or broken:
        return
    for check, declared in standard.utilisations.items():
        with faults.catching("standard", declared.location, check):
            _check_names(standard, check, declared)
            _check_axes(standard, check, declared)
            _check_dimensions(standard, declared)
    if standard.compare_load:
        with faults.catching("standard", standard.location, "compare.load"):
            path, shown = standard.compare_load
            if path not in (paths := [spec.path for spec in standard.inputs.values() if spec.kind == "number"]):
                raise TextError(
                    f"no numeric input has the path '{path}'", suggest(path, paths, "Give an input's path.")
                )
            _require_kind(standard, [shown], "number")
            if standard.axes_of(shown):
                raise TextError(f"'{shown}' is not a single number", "Name a value that has no axis.")


def _require_kind(standard: Standard, names: Iterable[str], kind: str) -> None:
    for name in names:
        if name not in standard.definitions:
            raise TextError(f"unknown name '{name}'", suggest(name, standard.definitions, "Name a value."))
        if standard.types[standard.definitions[name].expression].kind != kind:
            wanted = "a number" if kind == "number" else "a condition that is true or false"
            raise TextError(f"'{name}' is not {wanted}", f"Name a value that is {wanted}.")


def _check_names(standard: Standard, check: str, declared: Utilisation) -> None:
    checks = [each.name for each in standard.of_kind("checks") if each.comparison]
    if check not in checks:
        raise TextError("no check of this name compares two numbers", one_of(check, checks))
    known = [name for factor, each in standard.factors.items() for name in (factor, *each.stages)]
    if UNEXPLAINED in known or len(set(known)) < len(known):
        hint = f"Give each factor and stage a name of its own, other than '{UNEXPLAINED}'."
        raise TextError("a name under 'compare.factors' is used twice or is reserved", hint)
    for name in (*declared.values, *declared.inside, *declared.inside.values()):
        if name not in known:
            hint = suggest(name, known, "Declare it under 'compare.factors', or use a module that does.")
            raise TextError(f"'{name}' is not a factor or a stage", hint)
    for name, factor in standard.factors.items():
        if name in declared.values and declared.stages_of(factor):
            raise TextError(f"'{name}' is given together with its stages", "Remove it: the last stage is its value.")
    _require_kind(standard, declared.values.values(), "number")
    _require_kind(standard, filter(None, [declared.where]), "boolean")


def _check_axes(standard: Standard, check: str, declared: Utilisation) -> None:
    chosen = {*standard.conditions[check].axes, *(standard.axes_of(declared.where) if declared.where else ())}
    for name in declared.values.values():
        if others := [axis for axis in standard.axes_of(name) if axis not in chosen]:
            hint = "Under 'where', name a value that is true at the governing element along that axis."
            raise TextError(f"'{name}' differs along {' and '.join(others)}, but the check does not", hint)


def _check_dimensions(standard: Standard, declared: Utilisation) -> None:
    product = ONE.dimension
    for name, factor in standard.factors.items():
        if value := declared.value_of(name, factor):
            dimension = standard.definitions[value].unit.dimension
            product = product / dimension if factor.divides else product * dimension
            if any(
                standard.definitions[each].unit.dimension != dimension for each in declared.stages_of(factor).values()
            ):
                raise TextError(f"the stages of '{name}' differ in their dimension", "Each is a running total of it.")
    if product != ONE.dimension:
        hint = "Add the factor that is missing, or mark one with 'divides: true'."
        raise TextError(f"the product of the factors is not a pure number, but has the dimension {product}", hint)
