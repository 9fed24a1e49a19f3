"""From conditions to a verdict, for every variant at once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..expressions.functions import OPERATORS
from ..standard.model import Condition
from .evaluator import Evaluator
from .fields import INVALID, MISSING, OUTSIDE, Array, Field, Index, merged, only_where, stretched

# In order of severity, so that the worst of several is the largest.
VERDICTS = ("pass", "inconclusive", "fail", "error")
PASS, INCONCLUSIVE, FAIL, ERROR = range(4)


@dataclass(frozen=True)
class Consequences:
    """The verdict that a condition forces at least: where it does not hold, and where it cannot be decided."""

    violated: int = PASS
    missing: int = PASS
    invalid: int = PASS
    outside: int = PASS


# The one statement of what each kind of condition means. The workbook's formulas are made from it too.
CONSEQUENCES = {
    "scope": Consequences(INCONCLUSIVE, ERROR, ERROR, INCONCLUSIVE),
    "rules": Consequences(ERROR, invalid=ERROR),
    "validity": Consequences(INCONCLUSIVE, ERROR, ERROR, INCONCLUSIVE),
    "contradictions": Consequences(INCONCLUSIVE),
    "doubts": Consequences(INCONCLUSIVE),
    "checks": Consequences(FAIL, ERROR, ERROR, INCONCLUSIVE),
    "results": Consequences(PASS, ERROR, ERROR, INCONCLUSIVE),
    "advice": Consequences(),
    "not_assessed": Consequences(),
    "departures": Consequences(),
}
# These demand their inputs. A condition of another kind is passed over where one is missing.
DEMANDING_KINDS = tuple(kind for kind, each in CONSEQUENCES.items() if each.missing == ERROR)


def _somewhere(mask: Any) -> Any:
    return mask.reshape(-1, mask.shape[-1]).any(0)


def worst(verdicts: Any) -> str:
    return VERDICTS[max(map(VERDICTS.index, verdicts), default=INCONCLUSIVE)]


@dataclass(frozen=True)
class Outcome:
    """One condition, element by element."""

    condition: Condition
    active: Array  # along the whole of its axes
    holds: Any = np.True_
    fault: Array | None = None
    value: Field | None = None
    limit: Field | None = None
    confirmed: Array | None = None  # the elements of a doubt that the case confirms

    @property
    def decided(self) -> Any:
        return self.active if self.fault is None else self.active & (self.fault == 0)

    @property
    def violated(self) -> Any:
        return self.decided & ~self.holds

    @property
    def unsettled(self) -> Any:
        """Violated, and not confirmed."""
        return self.violated if self.confirmed is None else self.violated & ~self.confirmed

    @cached_property
    def least_verdict(self) -> Any:
        """For each variant, the verdict that this condition forces at least; None if it forces nothing."""
        forces = CONSEQUENCES[self.condition.kind]
        verdict = np.zeros(1, dtype=np.int8)
        if forces.violated and not self.holds.all():
            verdict = _somewhere(self.unsettled) * np.int8(forces.violated)
        if self.fault is not None:
            # Where an input is missing, arithmetic on its placeholder may fail too, which says nothing.
            causes = [
                (self.flagged(MISSING), forces.missing),
                (self.flagged(INVALID) if forces.missing else self.fault == INVALID, forces.invalid),
                (self.flagged(OUTSIDE), forces.outside),
            ]
            for mask, consequence in causes:
                verdict = np.maximum(verdict, _somewhere(mask) * np.int8(consequence))
        return verdict if verdict.any() else None

    def flagged(self, flags: Any) -> Any:
        return np.zeros(1, dtype=bool) if self.fault is None else self.fault & flags != 0

    @property
    def utilisation(self) -> Array | None:
        """Demand over capacity. Without any capacity: 1 plus the shortfall over the larger of the two."""
        comparison = self.condition.comparison
        if not (comparison and self.value and self.limit):
            return None
        demand, capacity = (self.value.data, self.limit.data)[:: 1 if "<" in comparison.function else -1]
        with np.errstate(all="ignore"):
            ratio = demand / capacity
            if capacity.size and capacity.min() <= 1e-150:
                scale = np.maximum(np.maximum(np.abs(demand), np.abs(capacity)), 1e-300)
                ratio = np.where(capacity > 0, ratio.clip(-1e300, 1e300), 1 + (demand / scale - capacity / scale))
        return ratio


def examine(evaluator: Evaluator, condition: Condition) -> Outcome:
    if not (outcome := evaluator.shared.get(condition)):
        evaluator.admit(f"condition {condition.name}", filter(None, [condition.gate, condition.test]))
        fields: list[Field] = []
        outcome = _examine(evaluator, condition, fields)
        if condition.kind == "doubts" and evaluator.binding.confirmations and not outcome.holds.all():
            outcome = replace(outcome, confirmed=_confirmed_elements(evaluator, condition))
        if not any(field.varies for field in fields):
            evaluator.keep(condition, outcome)
    return outcome


def is_confirmed(evaluator: Evaluator, doubt: Condition, index: Index) -> bool:
    paths = evaluator.binding.paths_at(doubt.keys, evaluator.at(doubt.axes, index))
    return any(path in evaluator.binding.confirmations for path in paths)


def _confirmed_elements(evaluator: Evaluator, doubt: Condition) -> Array:
    confirmed = [is_confirmed(evaluator, doubt, index) for index in evaluator.indices(doubt.axes)]
    return np.array(confirmed).reshape(evaluator.shape(doubt.axes))


def _examine(evaluator: Evaluator, condition: Condition, fields: list[Field]) -> Outcome:
    """`fields` gathers what the outcome was made from."""
    active, flags = evaluator.everywhere, None
    shape = evaluator.shape(condition.axes)
    if 0 in shape:
        return Outcome(condition, np.zeros(shape, dtype=bool))
    if condition.gate:
        fields.append(gate := evaluator.field(condition.gate))
        active, flags = gate.data if gate.fault is None else gate.data & gate.sound, gate.fault
    is_on, active = active.any(), stretched(active, shape)
    if not is_on:
        return Outcome(condition, active, fault=flags)
    if evaluator.binding.missing_lists.intersection(condition.axes):
        flags = merged(flags, only_where(active, MISSING))
    comparison = condition.comparison
    sides = [evaluator.field(side) for side in (comparison.arguments if comparison else [condition.test])]
    fields += sides
    flags = merged(flags, only_where(active, merged(*(side.fault for side in sides))))
    if comparison:
        return Outcome(
            condition, active, OPERATORS[comparison.function](sides[0].data, sides[1].data), flags, sides[0], sides[1]
        )
    return Outcome(condition, active, np.True_ if condition.kind == "results" else sides[0].data, flags)


@dataclass
class Judgement:
    """Arrays have one entry for each variant, or a single one for all."""

    outcomes: dict[str, Outcome]
    in_scope: Array
    verdict: Array


def judge(evaluator: Evaluator) -> Judgement:
    standard = evaluator.standard
    outcomes = {each.name: examine(evaluator, each) for each in standard.of_kind("scope")}
    out_of_scope: Any = np.zeros(1, dtype=bool)
    for outcome in outcomes.values():
        out_of_scope = out_of_scope | _somewhere(outcome.violated)
    if not out_of_scope.all():
        # Advice decides nothing and does not travel with the verdict, so a sweep need not pay for it.
        kinds = [kind for kind in CONSEQUENCES if kind != "scope" and not (kind == "advice" and evaluator.sweeping)]
        outcomes |= {each.name: examine(evaluator, each) for each in standard.of_kind(*kinds)}
    verdict: Any = np.zeros(1, dtype=np.int8)
    ran: Any = np.False_
    for outcome in outcomes.values():
        if outcome.least_verdict is not None:
            verdict = np.maximum(verdict, outcome.least_verdict)
        if outcome.condition.kind == "checks" and not ran.all():
            ran = ran | _somewhere(outcome.decided)
    if not ran.all():
        verdict = np.maximum(verdict, ~ran * np.int8(INCONCLUSIVE))
    if out_of_scope.any():
        verdict = np.where(out_of_scope, np.int8(INCONCLUSIVE), verdict)
    if evaluator.binding.refused is not None:
        verdict = np.where(evaluator.binding.refused, np.int8(ERROR), verdict)
    return Judgement(outcomes, ~out_of_scope, verdict)
