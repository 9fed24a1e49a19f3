"""What follows from a standard alone, and so is worked out once for all of its evaluations."""

from __future__ import annotations

from collections import Counter
from weakref import WeakKeyDictionary

from ..expressions.arrays import Vocabulary
from ..expressions.tree import AxisCall, Literal, Node, walk
from ..standard.model.dependencies import Dependencies
from ..standard.model.standard import Standard
from .fields import Field, constant

StepCounts = tuple[tuple[frozenset[str], int], ...]  # each set of axes, and how many steps of a formula run along it


class Constants:
    """The literals and step counts of one standard. They are filled in as evaluations need them."""

    def __init__(self, standard: Standard) -> None:
        self.literals: dict[Node, Field] = {}
        self.step_counts: dict[Node, StepCounts] = {}
        self._types, self._scalar_shape, self._vocabulary = (
            standard.types,
            (1,) * (len(standard.axes) + 1),
            Vocabulary(),
        )

    def add_literal(self, node: Literal) -> Field:
        self.literals[node] = Field(constant(self._scalar_shape, self._vocabulary.encoded(node.value)))
        return self.literals[node]

    def count_steps(self, formula: Node) -> StepCounts:
        types = self._types
        spans = [
            types[node].axes.union(node.over) if type(node) is AxisCall else types[node].axes for node in walk(formula)
        ]
        self.step_counts[formula] = tuple(Counter(spans).items()) if len(spans) > 1 else ((spans[0], 1),)
        return self.step_counts[formula]


# Keyed by the dependency graph, because copies of a standard in other units or under another name share it.
_by_graph: WeakKeyDictionary[Dependencies, Constants] = WeakKeyDictionary()


def constants_of(standard: Standard) -> Constants:
    return _by_graph.get(standard.graph) or _by_graph.setdefault(standard.graph, Constants(standard))
