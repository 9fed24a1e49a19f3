"""What an evaluator has computed already."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from ..expressions.tree import AxisCall, Node
from ..standard.model.standard import Condition
from .fields import Field
from .outcome import Outcome
from .routes import Joined


@dataclass(eq=False, repr=False)
class Cache:
    """It holds every step of a single case, for the trace. The blocks of a sweep share one, for what never varies."""

    values: dict[str, Field] = field(default_factory=dict)
    nodes: dict[Node, Field] = field(default_factory=dict)
    axes: dict[str, Joined] = field(default_factory=dict)
    intermediates: dict[Hashable, Any] = field(default_factory=dict)  # for one case only
    runs: dict[AxisCall, list[object]] = field(default_factory=dict)
    outcomes: dict[Condition, Outcome] = field(default_factory=dict)

    def clear(self) -> None:
        for held in (self.values, self.nodes, self.axes, self.intermediates, self.runs, self.outcomes):
            held.clear()
