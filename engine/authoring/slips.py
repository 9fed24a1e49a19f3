"""Try a careless user's mistakes on a standard's examples, and find those that wrongly improve the result."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..case.case import Case
from ..documents.diagnostics import RailcalcError
from ..evaluation.fields import Array
from ..evaluation.models import costly_names
from ..evaluation.outcome import PASS
from ..expressions.quantities import format_quantity
from ..expressions.tolerance import below
from ..results.assessment import evaluate
from ..results.result import Result
from ..standard.model.standard import Standard
from ..studies.governing import CheckNames
from ..studies.variants import Target, Variants
from .examples import run_examples
from .laws import Breach, find_breaches
from .laws.directions import HIGHER, LOWER, worse_directions
from .laws.probe import SEARCH, entries_of

FACTORS = {"×1000": 1e3, "÷1000": 1e-3, "doubled": 2.0, "halved": 0.5}
THOUSANDFOLD = ("×1000", "÷1000")


@dataclass(frozen=True)
class Slip:
    """One change to an example that passes with a lower utilisation, or passes where the example does not."""

    standard: str
    example: str
    path: str
    change: str  # one of FACTORS, "changed" or "removed"
    value: str  # what it became
    verdict_before: str
    utilisation_before: float | None
    utilisation: float | None


@dataclass(frozen=True)
class SlipSearch:
    standard: str
    tried: int
    slips: tuple[Slip, ...]
    designs: int = 0  # searched for breaches, near their limits
    breaches: tuple[Breach, ...] = ()
    worse_when_higher: tuple[str, ...] = ()  # the paths that the search treated as worse when higher
    worse_when_lower: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Attempt:
    path: str
    change: str
    value: str
    passes: bool
    utilisation: float | None


def search(standard: Standard, cases: Iterable[Case] = ()) -> SlipSearch:
    """Search these cases, or else the standard's examples."""
    designs = [(case.title or str(case.paths[0]), evaluate(standard, case)) for case in cases] or examples_of(standard)
    inputs, directions = standard.inputs, worse_directions(standard)
    (tried, slips), (searched, breaches) = find_slips(designs), find_breaches(designs, directions)
    higher, lower = (
        tuple(inputs[name].path for name in directions if directions[name] == way) for way in (HIGHER, LOWER)
    )
    return SlipSearch(standard.id, tried, tuple(slips), searched, tuple(breaches), higher, lower)


def examples_of(standard: Standard) -> list[tuple[str, Result]]:
    """Run each distinct example once. Raises RailcalcError if one cannot be run, since it would hide its slips."""
    designs: dict[str, tuple[str, Result]] = {}
    for run in run_examples(standard):
        if run.result is None:
            raise RailcalcError(run.faults)
        designs.setdefault(repr(run.result.case.to_dict()), (run.title, run.result))
    return list(designs.values())


def find_slips(designs: Iterable[tuple[str, Result]], only_factors: Collection[str] = ()) -> tuple[int, list[Slip]]:
    """Return how many slips were tried, and those that improved the result. `only_factors` narrows the search."""
    tried, slips = 0, []
    for title, result in designs:
        others = () if only_factors else (*_changed_choices(result), *_removed_elements(result))
        for attempt in (*_scaled_numbers(result, only_factors or FACTORS), *others):
            tried += 1
            if _is_rewarded(result, attempt):
                before = (result.verdict, result.utilisation)
                slips.append(
                    Slip(
                        result.standard.id,
                        title,
                        attempt.path,
                        attempt.change,
                        attempt.value,
                        *before,
                        attempt.utilisation,
                    )
                )
    return tried, slips


def _is_rewarded(result: Result, attempt: _Attempt) -> bool:
    if not attempt.passes or result.verdict != "pass":
        return attempt.passes
    if result.utilisation is None:
        return False
    return attempt.utilisation is None or bool(below(attempt.utilisation, result.utilisation))


def _scaled_numbers(result: Result, factors: Collection[str]) -> Iterator[_Attempt]:
    """Scale each number by each factor, in one sweep in which each variant has one number scaled."""
    # A slip in one of these would need its own mesh, often of a shape that is very slow to solve.
    costly = costly_names(result.evaluator)
    numbers = {
        Target(entry.path, entry.keys, bound.spec): float(bound.field.data.ravel()[position])
        for name, bound, position, entry in entries_of(result.evaluator.binding)
        if name not in costly and bound.spec.kind == "number" and entry.text and bound.field.data.ravel()[position]
    }
    changes = [(target, change) for target in numbers for change in factors]
    if not changes:
        return
    columns: list[Array] = [
        np.array([number * (FACTORS[change] if scaled.keys == target.keys else 1) for scaled, change in changes])
        for target, number in numbers.items()
    ]
    variants = Variants(result.case, [result.standard], list(numbers), (), CheckNames(with_standard=False))
    rows = variants.run(columns, len(changes))
    for (target, change), verdict, share in zip(changes, rows.verdict, rows.utilisation.tolist(), strict=True):
        value = format_quantity(numbers[target] * FACTORS[change], target.spec.unit)
        yield _Attempt(target.path, change, value, verdict == PASS, None if np.isnan(share) else share)


def _changed_choices(result: Result) -> Iterator[_Attempt]:
    """Change each flag and choice that the case gives, or whose default the verdict rests on."""
    for name, bound, position, entry in entries_of(result.evaluator.binding):
        options = ("true", "false") if bound.spec.kind == "boolean" else bound.spec.choices
        if not options or not (entry.text or name in result.demand.defaults):
            continue
        indices = list(result.evaluator.indices(filter(None, [bound.axis])))
        present = result.evaluator.value(name).at(indices[position])
        for option in options:
            if bound.spec.parse(option) != present:
                yield _tried(result, entry.path, "changed", option)


def _removed_elements(result: Result) -> Iterator[_Attempt]:
    binding, costly = result.evaluator.binding, costly_names(result.evaluator)
    left_out = {*binding.missing_lists, *(bound.axis for name, bound in binding.inputs.items() if name in costly)}
    for name, axis in result.standard.axes.items():
        if axis.path and name not in left_out:
            for label in binding.labels[name]:
                yield _tried(result, f"{axis.path}.{label}", "removed", "")


def _tried(result: Result, path: str, change: str, value: str) -> _Attempt:
    try:
        slipped: Case = result.case.changed({path: value}, SEARCH) if value else result.case.without(path)
        found = Result(result.standard, slipped)
    except RailcalcError:
        return _Attempt(path, change, value, False, None)
    passes = found.verdict == "pass"
    return _Attempt(path, change, value, passes, found.utilisation if passes else None)
