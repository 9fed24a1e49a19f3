"""The factors of one check's utilisation, as its standard declares them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ..evaluation.fields import Index
from ..expressions.units import Unit
from ..results.findings import Check
from ..results.result import Result
from ..standard.model.factors import Utilisation

_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Part:
    value: float  # in SI
    unit: Unit
    name: str  # of the standard's value
    index: Index
    stages: dict[str, Part] = field(default_factory=dict)  # each includes the earlier ones


@dataclass(frozen=True)
class Breakdown:
    result: Result
    check: Check
    factors: dict[str, Part] = field(default_factory=dict)  # empty if none are declared, or one has no value
    inside: dict[str, str] = field(default_factory=dict)

    def share_of(self, name: str) -> float:
        """What this factor multiplies the utilisation by."""
        if name not in self.factors:
            return 1.0
        value = self.factors[name].value
        return 1 / value if self.result.standard.factors[name].divides else value

    @property
    def product(self) -> float:
        return math.prod(map(self.share_of, self.factors))

    @property
    def is_complete(self) -> bool:
        """Whether the factors multiply to the utilisation. An override or an overlay may break that."""
        return bool(self.factors) and math.isclose(self.product, self.check.utilisation or 0, rel_tol=_TOLERANCE)


def breakdown(result: Result, check: Check) -> Breakdown:
    standard = result.standard
    declared = standard.utilisations.get(check.id)
    index = _governing_element(result, check, declared) if declared else None
    if declared is None or index is None:
        return Breakdown(result, check)
    factors = {}
    for name, factor in standard.factors.items():
        if value := declared.value_of(name, factor):
            whole = _part(result, value, index)
            if whole is None:
                return Breakdown(result, check)
            stages = {stage: _part(result, each, index) for stage, each in declared.stages_of(factor).items()}
            known = {stage: each for stage, each in stages.items() if each}
            factors[name] = Part(whole.value, whole.unit, value, whole.index, known if known == stages else {})
    return Breakdown(result, check, factors, declared.inside)


def _governing_element(result: Result, check: Check, declared: Utilisation) -> Index | None:
    if not declared.where:
        return check.index
    evaluator, standard = result.evaluator, result.standard
    axes = standard.in_order(frozenset((*check.at, *standard.axes_of(declared.where))))
    is_governing = evaluator.value(declared.where)
    candidates = evaluator.indices(axes, evaluator.selection(check.at))
    return next((index for index in candidates if is_governing.at(index)), None)


def _part(result: Result, name: str, index: Index) -> Part | None:
    """Only a positive, finite number can be a factor of a ratio."""
    value = result.evaluator.value(name).at(index)
    if not isinstance(value, float) or not 0 < value < math.inf:
        return None
    own_index = result.evaluator.narrowed(index, result.standard.axes_of(name))
    return Part(value, result.standard.definitions[name].unit, name, own_index)
