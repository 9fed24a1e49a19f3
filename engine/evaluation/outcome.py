"""What each kind of condition means for the verdict, and one condition's outcome."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..expressions.tree import demand_and_capacity
from ..standard.model.standard import Condition
from .fields import INVALID, MISSING, OUTSIDE, Array, Field, anywhere, throughout

# In order of severity, so that the worst of several is the largest.
VERDICTS = ("pass", "inconclusive", "fail", "error")
PASS, INCONCLUSIVE, FAIL, ERROR = range(4)


class Consequences(NamedTuple):
    """The best verdict that a condition still allows where it is violated, or cannot be decided for each reason."""

    violated: int = PASS
    missing: int = PASS
    invalid: int = PASS
    outside: int = PASS


# This defines what each kind of condition means. The workbook's formulas are made from it too.
CONSEQUENCES = {
    "scope": Consequences(INCONCLUSIVE, ERROR, ERROR, INCONCLUSIVE),
    "rules": Consequences(ERROR, invalid=ERROR, outside=INCONCLUSIVE),
    "validity": Consequences(INCONCLUSIVE, ERROR, ERROR, INCONCLUSIVE),
    "contradictions": Consequences(INCONCLUSIVE, outside=INCONCLUSIVE),
    "bounds": Consequences(INCONCLUSIVE),
    "doubts": Consequences(INCONCLUSIVE),
    "checks": Consequences(FAIL, ERROR, ERROR, INCONCLUSIVE),
    "results": Consequences(PASS, ERROR, ERROR, INCONCLUSIVE),
    "advice": Consequences(),
    "not_assessed": Consequences(),
    "departures": Consequences(),
    "assumptions": Consequences(),
}
# These demand their inputs. A condition of another kind is passed over where one is missing.
DEMANDING_KINDS = tuple(kind for kind, each in CONSEQUENCES.items() if each.missing == ERROR)
# These make a verdict inconclusive where they do not hold.
GUARD_KINDS = ("validity", "contradictions", "bounds", "doubts")


def somewhere(mask: Any) -> Any:
    """For each variant, whether the mask holds for some element."""
    return mask.reshape(-1, mask.shape[-1]).any(0)


def worst(verdicts: Iterable[str]) -> str:
    return VERDICTS[max(map(VERDICTS.index, verdicts), default=INCONCLUSIVE)]


@dataclass(eq=False)
class Outcome:
    """One condition, element by element."""

    condition: Condition
    active: Array  # along the whole of its axes
    holds: Any = np.True_
    flags: Array | None = None
    value: Field | None = None
    limit: Field | None = None
    confirmed: Array | None = None  # the elements of a doubt that the case confirms
    varies: bool = False  # whether it may differ between the blocks of a sweep

    @property
    def decided(self) -> Any:
        return self.active if self.flags is None else self.active & (self.flags == 0)

    @property
    def violated(self) -> Any:
        return self.decided & ~self.holds

    @property
    def unsettled(self) -> Any:
        """The mask of the elements that are violated and not confirmed."""
        return self.violated if self.confirmed is None else self.violated & ~self.confirmed

    @property
    def holds_throughout(self) -> bool:
        """Whether it holds at every element. Most conditions do, and then need no further work."""
        return self.holds is np.True_ or throughout(self.holds)

    @property
    def least_verdict(self) -> Any:
        """For each variant, the best verdict that this condition still allows. None if it allows a pass in all."""
        return None if self.flags is None and self.holds_throughout else self._forced_verdict

    @cached_property
    def _forced_verdict(self) -> Any:
        forces = CONSEQUENCES[self.condition.kind]
        verdict = np.zeros(1, dtype=np.int8)
        if forces.violated and not self.holds_throughout:
            verdict = somewhere(self.unsettled) * np.int8(forces.violated)
        if self.flags is not None:
            # Where an input is missing, arithmetic on its placeholder may fail too, which says nothing.
            causes = [
                (self.flagged(MISSING), forces.missing),
                (self.flagged(INVALID) if forces.missing else self.flags == INVALID, forces.invalid),
                (self.flagged(OUTSIDE) if forces.missing else self.flags == OUTSIDE, forces.outside),
            ]
            for mask, consequence in causes:
                verdict = np.maximum(verdict, somewhere(mask) * np.int8(consequence))
        return verdict if anywhere(verdict) else None

    def flagged(self, flags: Any) -> Any:
        return np.zeros(1, dtype=bool) if self.flags is None else self.flags & flags != 0

    @property
    def utilisation(self) -> Array | None:
        """Demand divided by capacity.

        If the capacity is not positive, it is 1 plus the shortfall relative to the larger of the two.
        """
        comparison = self.condition.comparison
        if not (comparison and self.value and self.limit):
            return None
        demand, capacity = demand_and_capacity(comparison, self.value.data, self.limit.data)
        with np.errstate(all="ignore"):
            ratio = demand / capacity
            if capacity.size and capacity.min() <= 1e-150:
                scale = np.maximum(np.maximum(np.abs(demand), np.abs(capacity)), 1e-300)
                ratio = np.where(capacity > 0, ratio.clip(-1e300, 1e300), 1 + (demand / scale - capacity / scale))
        if self.condition.has_unlimited_side:
            ratio = np.where(np.isinf(demand), np.where(np.isinf(capacity), 1.0, np.inf), ratio)
        return np.asarray(ratio)
