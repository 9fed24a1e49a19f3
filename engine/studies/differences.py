"""Why two methods give different utilisations at one place: the ratio of the two, as a product of named factors."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..expressions.units import ONE
from ..results.assessment import Assessment
from ..results.findings import Check
from ..results.result import Result
from ..results.wording import Wording
from ..standard.model.factors import UNEXPLAINED
from .breakdown import Breakdown, Part, breakdown

_DIGITS = 9  # utilisations that agree to these digits are equal, as at two mirror images


@dataclass(frozen=True)
class MethodDifference:
    own: Breakdown
    reference: Breakdown
    at: Mapping[str, str]
    ratio: float  # of the own utilisation to that of the reference
    factors: dict[str, float]  # their product is the ratio
    stages: dict[str, dict[str, float]]  # by factor; their product is that factor

    def as_data(self) -> dict[str, Any]:
        sides = {"standard": self.own, "against": self.reference}
        return {
            **{key: side.result.standard.id for key, side in sides.items()},
            "at": dict(self.at),
            "ratio": self.ratio,
            "factors": self.factors,
            "stages": self.stages,
            "checks": {key: {"id": side.check.id, "at": dict(side.check.at)} for key, side in sides.items()},
        }


def subjects_of(result: Result) -> set[tuple[str, str]]:
    """What a result assesses. Two results are related if they share a check, their rows or a role."""
    standard = result.standard
    found = {("check", check.id) for check in result.checks}
    has_rows = any(standard.compare_by in check.at for check in result.checks)
    if has_rows:
        found.add(("axis", standard.compare_by))
    if has_rows or not standard.compare_by:
        found.update(("role", role) for role in standard.roles)
    return found


def compared(assessment: Assessment) -> list[Result]:
    """The reference, followed by the results that are related to it. It is empty if there are no two such results."""
    subjects = {result: subjects_of(result) for result in assessment.results}
    for reference in (each for each in subjects if assessment.against in (None, each.standard.id)):
        if others := [each for each in subjects if each is not reference and subjects[each] & subjects[reference]]:
            return [reference, *others]
    return []


def differences(assessment: Assessment) -> list[MethodDifference]:
    """Each method against the reference, at the chosen place or else wherever one of the methods governs."""
    results = compared(assessment)
    if not results:
        return []
    reference, *others = results
    found = (difference_at(other, reference, at) for at in _places(results, assessment.at) for other in others)
    return [each for each in found if each]


def _places(results: Sequence[Result], label: str | None) -> list[dict[str, str]]:
    axis = results[0].standard.compare_by
    if label is not None:
        return [{axis: label}]
    labels = []
    for result in results:
        checks = [each for each in result.checks if axis in each.at and each.utilisation is not None]
        checks.sort(key=lambda each: result.display_order([axis], each.index))
        labels += [max(checks, key=_rank).at[axis]] if checks else []
    return [{axis: each} for each in dict.fromkeys(labels)] or [{}]


def _rank(check: Check) -> float:
    return round(check.utilisation or 0, _DIGITS)


def worst_at(result: Result, at: Mapping[str, str]) -> Check | None:
    """The check with the highest utilisation there. There is none if a check there could not be computed."""
    checks = [each for each in result.checks if at.items() <= each.at.items()]
    if not checks or not all(each.is_computed for each in checks):
        return None
    worst = max(checks, key=lambda each: each.utilisation or 0) if at else result.governing
    return worst if worst and 0 < (worst.utilisation or 0) < math.inf else None


def difference_at(result: Result, against: Result, at: Mapping[str, str]) -> MethodDifference | None:
    check, reference_check = worst_at(result, at), worst_at(against, at)
    if not (check and check.utilisation and reference_check and reference_check.utilisation):
        return None
    own, reference = breakdown(result, check), breakdown(against, reference_check)
    ratio = check.utilisation / reference_check.utilisation
    names = [*against.standard.factors, *result.standard.factors] if own.factors and reference.factors else []
    shared = [name for name in dict.fromkeys(names) if _is_comparable(name, own, reference)]
    factors = {name: own.share_of(name) / reference.share_of(name) for name in shared}
    stages = {name: found for name in shared if (found := _stages(name, own, reference))}
    rest = ratio / math.prod(factors.values())
    if not factors or not math.isclose(rest, 1, rel_tol=10.0**-_DIGITS):
        factors[UNEXPLAINED] = rest
    return MethodDifference(own, reference, at, ratio, factors, stages)


def _is_comparable(name: str, *sides: Breakdown) -> bool:
    """A factor that one method lacks counts as 1 there, which is possible only for a pure number."""
    kinds = {
        (side.factors[name].unit.dimension, side.result.standard.factors[name].divides)
        for side in sides
        if name in side.factors
    }
    is_in_both = all(name in side.factors for side in sides)
    return len(kinds) == 1 and (is_in_both or kinds.pop()[0] == ONE.dimension)


def _stages(name: str, own: Breakdown, reference: Breakdown) -> dict[str, float]:
    """What each stage adds to the ratio. A method that lacks a stage keeps the value of the one before."""
    if not all(name in side.factors and side.factors[name].stages for side in (own, reference)):
        return {}
    factor, own_factor = (side.result.standard.factors[name] for side in (reference, own))
    if list(factor.stages) != list(own_factor.stages):
        return {}
    found, earlier = {}, 1.0
    values: list[Part | None] = [None, None]
    for stage in factor.stages:
        given = [side.factors[name].stages.get(stage) for side in (own, reference)]
        first, second = values = [new or old for new, old in zip(given, values, strict=True)]
        if first and second and any(given):
            ratio = second.value / first.value if factor.divides else first.value / second.value
            found[stage], earlier = ratio / earlier, ratio
    return found


def title_of_factor(wording: Wording, results: Sequence[Result], name: str) -> str:
    """The title of a factor or a stage."""
    for standard in (result.standard for result in results):
        for key, factor in standard.factors.items():
            if title := {key: factor.title, **factor.stages}.get(name):
                return wording.text_of(standard, f"factor.{name}", title)
    return wording("Not explained") if name == UNEXPLAINED else name


def divides(results: Sequence[Result], name: str) -> bool:
    factors = (pair for result in results for pair in result.standard.factors.items())
    return next((factor.divides for key, factor in factors if name in (key, *factor.stages)), False)
