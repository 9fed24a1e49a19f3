"""Evaluate the formulas of a loop again and again, each time with other values of its unknowns."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping

from .. import limits
from ..documents.diagnostics import fault
from ..expressions.tree import Name, Node, Recurrence, Root
from ..standard.linking.loops import repeated_formulas
from .context import Context
from .fields import Array, Field, taken_along
from .routes import Joined


class Trial(Context):
    """Recomputes only what depends on the unknowns. The outer context computes everything else, once."""

    def __init__(self, outer: Context, node: Root | Recurrence, construct: Callable[[Context, Node], Field]) -> None:
        super().__init__(outer.binding, sweeping=outer.sweeping)
        self.outer, self.processor, self.loop = outer, outer.processor, outer.standard.loops[node]
        self.runs = ChainMap({}, outer.runs)
        self._construct = construct
        self._givens: dict[Node, Field] = {}
        self._values: dict[str, Field] = {}
        self._replaced = {name: Name(name) for name in self.loop.members if name in self.binding.replaced}
        self._slice: tuple[Array, int] | None = None

    @property
    def varies(self) -> bool:
        return any(given.varies for given in self._givens.values())

    def check_limits(self, trials: int, *, each_of_all_elements: bool) -> None:
        """Refuse a loop that would take too long, before it starts."""
        name = self.loop.unknowns[0]
        if trials * len(self.loop.dependent) > limits.LOOP_OPERATIONS:
            message = f"its {trials} steps would pass the limit of {limits.LOOP_OPERATIONS} operations"
            raise fault("limit", message, self.standard.definitions[name].location, name, "Use fewer or simpler steps.")
        formulas = repeated_formulas(self.standard, [*self.loop.unknowns, *self.loop.members])
        self.outer.check_size(f"the loop of {name}", formulas, trials if each_of_all_elements else 1)

    def restrict_to(self, positions: Array, dimension: int) -> None:
        """From now on, use only one element along this dimension of each fixed part."""
        self._slice = positions, dimension

    def assume(self, unknowns: Mapping[str, Field]) -> None:
        self._values = dict(unknowns)
        for name in self.loop.members:
            # A figure may vary one of them.
            field = self.compute(self._replaced.get(name) or self.standard.definitions[name].expression)
            self._values[name] = self.with_overrides(name, field)

    def with_overrides(self, name: str, field: Field) -> Field:
        for override, mask in self.overrides_of(name):
            field = field.overridden(self._restricted(mask), self.vocabulary.encoded(override.value))
        return Field(field.data, field.flags, field.varies)

    def compute(self, node: Node) -> Field:
        if node in self.loop.dependent:
            return self._values[node.name] if isinstance(node, Name) else self._construct(self, node)
        if node not in self._givens:
            self._givens[node] = self.outer.compute(node)
        given = self._givens[node]
        return Field(
            self._restricted(given.data), None if given.flags is None else self._restricted(given.flags), given.varies
        )

    def _restricted(self, array: Array) -> Array:
        return taken_along(array, *self._slice) if self._slice else array

    def joined_axis(self, axis: str) -> Joined:
        return self.outer.joined_axis(axis)

    def check_size(self, name: str, nodes: Iterable[Node], times: int = 1) -> int:
        return self.outer.check_size(name, nodes, times)
