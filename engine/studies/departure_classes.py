"""The departures of each variant of a study.

Variants that agree on every condition and branch that could change their departures form one class. The departures
of a class are those of its first variant, evaluated alone, and only once somebody asks.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

import numpy as np

from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array
from ..evaluation.outcome import DEMANDING_KINDS
from ..evaluation.verdict import Judgement
from ..expressions.tree import AxisCall, Call, Cases, Lookup, Node, walk
from ..results.departures import for_programs
from ..results.findings import Departure
from ..standard.model.dependencies import mentions
from ..standard.model.provenance import Source, is_doubtful
from ..standard.model.standard import STATEMENT_KINDS, OverlayChange, RowChange, Standard

_Found = TypeVar("_Found")


class VariantClasses(Generic[_Found]):
    """Numbers the classes of a study's variants, and evaluates each lazily. Class 0 has the result `nothing`."""

    def __init__(self, nothing: _Found) -> None:
        self._finders: list[Callable[[], _Found]] = [lambda: nothing]
        self._numbers: dict[Hashable, int] = {}

    def number(self, identity: Hashable, finder: Callable[[], _Found]) -> int:
        if identity not in self._numbers:
            self._numbers[identity] = len(self._finders)
            self._finders.append(cache(finder))
        return self._numbers[identity]

    def lines_by_class(self, numbers: Array, in_one_line: Callable[[_Found], str]) -> Array:
        """One line of text for each class. It is empty for a class that is not among these numbers."""
        lines = np.full(len(self._finders), "", dtype=object)
        for number in np.flatnonzero(np.bincount(numbers.ravel())).tolist():
            lines[number] = in_one_line(self._finders[number]())
        return lines

    def lines(self, numbers: Array, in_one_line: Callable[[_Found], str]) -> Array:
        """One line of text for each variant, given the numbers of their classes."""
        return np.asarray(self.lines_by_class(numbers, in_one_line)[numbers])


class DepartureClasses(VariantClasses[list[Departure]]):
    def __init__(self) -> None:
        super().__init__([])

    def departures(self, number: int) -> list[Departure]:
        return self._finders[number]()

    def in_brief(self, numbers: Array) -> Array:
        return self.lines(numbers, for_programs)

    def of_all(self) -> list[Departure]:
        """Every departure that some variant has."""
        return list(dict.fromkeys(each for finder in self._finders for each in finder()))


class DepartureTracker:
    """What decides, under one standard, which departures a variant has."""

    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        doubtful = {name for name in standard.graph if any(map(is_doubtful, _sources(standard, name)))}
        # Whether a variant uses what an overlay replaces is watched in the same way.
        self.replaced = {name for overlay in standard.overlays for name in map(_name_of, overlay.changes)}
        doubtful |= self.replaced & set(standard.graph)
        self.calls = {
            node for node, called in standard.applied.items() if any(is_doubtful(each.source) for each in called)
        }
        if self.calls:
            doubtful |= {
                name for name, each in standard.definitions.items() if not self.calls.isdisjoint(walk(each.expression))
            }
        self.resting_on_doubtful = standard.graph.with_users(doubtful)
        self.conditions = {
            each.name
            for each in standard.of_kind(*DEMANDING_KINDS)
            if is_doubtful(each.source)
            or self._may_rest_on_doubtful(each.when)
            or self._may_rest_on_doubtful(each.test)
        }
        # The nodes that decide whether doubtful data is used, each with the value whose formula holds it, if any.
        self.switches: list[tuple[Node, str]] = [(part.when, "") for part in standard.parts.values()]
        for name in sorted(self.resting_on_doubtful & standard.definitions.keys()):
            switches = self._switches_in(standard.definitions[name].expression, is_itself_doubtful=name in doubtful)
            self.switches += ((switch, name) for switch in switches)
        for name in sorted(self.conditions):
            self.switches += (
                (each, "") for each in self._switches_in(standard.conditions[name].test, is_itself_doubtful=False)
            )

    def _may_rest_on_doubtful(self, node: Node | None) -> bool:
        is_called = bool(self.calls and node and not self.calls.isdisjoint(walk(node)))
        return is_called or not self.resting_on_doubtful.isdisjoint(mentions(node))

    def _switches_in(self, root: Node, *, is_itself_doubtful: bool) -> Iterator[Node]:
        for node in walk(root):
            if isinstance(node, Cases) and (self._may_rest_on_doubtful(node) or (is_itself_doubtful and node is root)):
                yield from (branch.when for branch in node.branches if branch.when)
            elif (
                isinstance(node, Call)
                and node.function in ("and", "or")
                and self._may_rest_on_doubtful(node.arguments[1])
            ):
                yield node.arguments[0]
            elif isinstance(node, AxisCall) and node.where and self._may_rest_on_doubtful(node):
                yield node.where
            elif (
                isinstance(node, Lookup)
                and self._may_rest_on_doubtful(node)
                and self._has_rows_of_several_kinds(node.table)
            ):
                yield node

    def _has_rows_of_several_kinds(self, table: str) -> bool:
        return table in self.replaced or len(set(_sources(self.standard, table))) > 1

    def marks(self, evaluator: Evaluator, judgement: Judgement) -> Iterator[Array]:
        """Arrays whose last dimension is the variants. Variants that agree in all of them form one class."""
        yield judgement.in_scope
        for name, outcome in judgement.outcomes.items():
            if outcome.condition.kind in STATEMENT_KINDS:
                yield outcome.decided
            elif outcome.condition.kind == "doubts" and evaluator.binding.confirmations:
                yield np.zeros(1, dtype=bool) if outcome.confirmed is None else outcome.violated & outcome.confirmed
            elif name in self.conditions:
                yield outcome.active
        computed = set(evaluator.values)
        for node, owner in self.switches if judgement.in_scope.any() else ():
            if owner and owner not in computed:
                yield np.zeros(1, dtype=np.int8)  # no variant of this block rests on it
                continue
            field = evaluator.field(node)
            if field.varies and isinstance(node, Lookup):
                keys = [evaluator.field(argument).data for argument in node.arguments]
                yield self.standard.tables[node.table].find(keys)
            elif field.varies:
                yield field.data & field.sound


def _name_of(change: OverlayChange) -> str:
    return change.table if isinstance(change, RowChange) else change.name


def _sources(standard: Standard, name: str) -> list[Source | None]:
    if name in standard.tables:
        return [row.source for row in standard.tables[name].rows]
    return standard.definitions[name].sources if name in standard.definitions else []


def classify(marks: Sequence[Array], sound: Array) -> Iterator[tuple[Hashable, int, Any]]:
    """Group the valid variants. Yields each class's identity, its first variant, and the mask of its variants."""
    rows = [mark.reshape(-1, mark.shape[-1]) for mark in marks]
    differing = [row for each in rows if each.shape[1] > 1 for row in each if (row != row[0]).any()]
    left = sound
    while left.any():
        first, alike = int(left.argmax()), left
        for row in differing:
            alike = alike & (row == row[first])
        yield tuple(each[:, min(first, each.shape[1] - 1)].tobytes() for each in rows), first, alike
        left = left & ~alike
