"""From conditions to a verdict, for every variant at once."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..expressions.functions import OPERATORS
from ..standard.model import Condition
from .evaluator import Evaluator
from .fields import INVALID, MISSING, OUTSIDE, Array, Field, merged, only_where, stretched

# In order of severity, so that the worst of several is the largest.
VERDICTS = ("pass", "inconclusive", "fail", "error")
PASS, INCONCLUSIVE, FAIL, ERROR = range(4)
# A rule or advice whose inputs are missing is passed over; the other kinds demand theirs.
OPTIONAL_KINDS = ("rules", "advice")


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

    @property
    def decided(self) -> Any:
        return self.active if self.fault is None else self.active & (self.fault == 0)

    @property
    def violated(self) -> Any:
        return self.decided & ~self.holds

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
        return ratio  # type: ignore[no-any-return]


def examine(evaluator: Evaluator, condition: Condition) -> Outcome:
    evaluator.admit(f"condition {condition.name}", filter(None, [condition.gate, condition.test]))
    active, flags = evaluator.everywhere, None
    shape = evaluator.shape(condition.axes)
    if 0 in shape:
        return Outcome(condition, np.zeros(shape, dtype=bool))
    if condition.gate:
        gate = evaluator.field(condition.gate)
        active, flags = gate.data & gate.sound, gate.fault
    active = stretched(active, shape)
    if not active.any():
        return Outcome(condition, active, fault=flags)
    if evaluator.binding.missing_lists.intersection(condition.axes):
        flags = merged(flags, only_where(active, MISSING))
    if comparison := condition.comparison:
        value, limit = (evaluator.field(side) for side in comparison.arguments)
        holds = OPERATORS[comparison.function](value.data, limit.data)
        return Outcome(
            condition, active, holds, merged(flags, only_where(active, merged(value.fault, limit.fault))), value, limit
        )
    test = evaluator.field(condition.test)
    holds = np.True_ if condition.kind == "results" else test.data
    return Outcome(condition, active, holds, merged(flags, only_where(active, test.fault)))


@dataclass
class Judgement:
    """Arrays have one entry for each variant, or a single one for all."""

    outcomes: dict[str, Outcome]
    in_scope: Array
    verdict: Array


def _somewhere(mask: Any) -> Any:
    return mask.reshape(-1, mask.shape[-1]).any(0)


def _summary(outcome: Outcome) -> tuple[Any, Any]:
    """The verdict that this condition forces at least, and whether it ran."""
    kind = outcome.condition.kind
    consequence = {"checks": FAIL, "rules": ERROR, "validity": INCONCLUSIVE, "scope": INCONCLUSIVE}.get(kind, PASS)
    verdict = _somewhere(outcome.violated) * np.int8(consequence)
    if outcome.fault is not None and kind != "advice":
        if kind not in OPTIONAL_KINDS:
            verdict = np.maximum(verdict, _somewhere(outcome.flagged(OUTSIDE)) * np.int8(INCONCLUSIVE))
        broken = outcome.fault == INVALID if kind == "rules" else outcome.flagged(MISSING | INVALID)
        verdict = np.maximum(verdict, _somewhere(broken) * np.int8(ERROR))
    return verdict, _somewhere(outcome.decided) if kind == "checks" else np.False_


def judge(evaluator: Evaluator) -> Judgement:
    standard = evaluator.standard
    outcomes = {each.name: examine(evaluator, each) for each in standard.of_kind("scope")}
    out_of_scope: Any = np.zeros(1, dtype=bool)
    for outcome in outcomes.values():
        out_of_scope = out_of_scope | _somewhere(outcome.violated)
    if not out_of_scope.all():
        # Advice and omissions never decide, so a sweep need not pay for them.
        kinds = ("rules", "validity", "checks", "results", *(() if evaluator.sweeping else ("advice", "not_assessed")))
        outcomes |= {each.name: examine(evaluator, each) for each in standard.of_kind(*kinds)}
    verdict: Any = np.zeros(1, dtype=np.int8)
    ran: Any = np.False_
    for outcome in outcomes.values():
        if outcome.condition.kind != "not_assessed":
            least, did_run = _summary(outcome)
            verdict, ran = np.maximum(verdict, least), ran | did_run
    verdict = np.where(out_of_scope, np.int8(INCONCLUSIVE), np.maximum(verdict, ~ran * np.int8(INCONCLUSIVE)))
    if evaluator.binding.refused is not None:
        verdict = np.where(evaluator.binding.refused, np.int8(ERROR), verdict)
    return Judgement(outcomes, ~out_of_scope, verdict)
