"""Conditions that detect when a value which the workbook cannot recompute is out of date."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Protocol

from ...case.selectors import format_selector
from ...evaluation.evaluator import Evaluator
from ...evaluation.fields import Index
from ...evaluation.ordering import key_of, order_of
from ...expressions.tree import UNLIMITED, AxisCall, Lookup, Node, Recurrence, Root, axes_named
from ...phrases import translatable
from .cells import compared, constant, same
from .fixed import FixedParts

SECTIONS = translatable("The sections are still those that were issued")
STEPS = translatable("The number of steps is still that which was issued")
ORDER = translatable("The elements are still in the order that was issued")
TABLES = translatable("The tables still give what they gave for a root")


class Writer(Protocol):
    evaluator: Evaluator
    owner: str

    def atom(self, node: Node, index: Index) -> str: ...
    def all_of(self, tests: list[str]) -> str: ...


class Guards:
    def __init__(self, writer: Writer, fixed: FixedParts) -> None:
        self.writer, self.fixed = writer, fixed
        self.evaluator, self.standard = writer.evaluator, writer.evaluator.standard
        self._noted: set[object] = set()
        self._waiting: list[tuple[AxisCall | Recurrence | Root, Index]] = []

    def unchanged(self, node: Node, index: Index) -> str:
        """A condition that holds while this element is what it was when the workbook was made."""
        value, text = self.evaluator.field(node).at(index), self.writer.atom(node, index)
        if value is None:
            return f"ISERROR({text})"
        if isinstance(value, float) and value != UNLIMITED:
            return f"IFERROR(ABS({text}-{constant(value)})<={constant(abs(value) * 1e-9)},FALSE)"
        return f"IFERROR({same(text, constant(value), self.standard.types[node].kind)},FALSE)"

    def of_root(self, node: Root, index: Index) -> list[str]:
        """The conditions that nothing in the root's equation or bounds has changed."""
        self._wait(node, index, (node, index))
        parts = [node.low, node.high, *self.standard.loops[node].givens]
        return [each for part in parts if part not in self.fixed for each in self._unchanged_along(part, node, index)]

    def _unchanged_along(self, part: Node, root: Root, index: Index) -> Iterator[str]:
        """A condition for every element of the part that goes into this element of the root."""
        own = self.evaluator.dimensions(self.standard.types[root].axes)
        others = self.standard.in_order(self.standard.types[part].axes - self.standard.types[root].axes)
        for offset in self.evaluator.indices(others):
            yield self.unchanged(part, tuple(index[d] if d in own else place for d, place in enumerate(offset)))

    def rely_on_order(self, node: AxisCall | Recurrence, index: Index) -> None:
        key = key_of(node)
        if key and key not in self.fixed:
            axis = axes_named(node)[0]
            row = self.evaluator.narrowed(index, self.standard.types[key].axes - {axis})
            self._wait(node, row, (getattr(key, "name", key), axis, row))

    def _wait(self, node: AxisCall | Recurrence | Root, index: Index, identity: object) -> None:
        if identity not in self._noted:
            self._noted.add(identity)
            self._waiting.append((node, index))

    def fresh(self) -> Iterator[tuple[str, str]]:
        """Each guard that has not been given yet, as its message and its condition."""
        for axis in [axis for axis in self.evaluator.joined if axis not in self._noted]:
            self._noted.add(axis)
            yield from self._of_axis(axis)
        while self._waiting:
            node, index = self._waiting.pop(0)
            tests = list(self._of_tables(node, index) if isinstance(node, Root) else self._of_order(node, index))
            if tests:
                yield TABLES if isinstance(node, Root) else ORDER, self.writer.all_of(tests)

    def _of_axis(self, name: str) -> Iterator[tuple[str, str]]:
        axis = self.standard.axes[name]
        for end in axis.ends:
            if end not in self.fixed:
                self.writer.owner = name
                yield STEPS, self.unchanged(end, self.evaluator.origin)
        for group in axis.groups:
            if group.where and group.where not in self.fixed:
                for index in self.evaluator.indices(group.each):
                    self.writer.owner = format_selector(name, self.evaluator.at(group.each, index))
                    yield SECTIONS, self.unchanged(group.where, index)

    def _of_tables(self, root: Root, index: Index) -> Iterator[str]:
        """Conditions on the lookups in a root's loop. They depend on the root's cell, so that cell cannot test them."""
        for node in self.standard.loops[root].dependent:
            if isinstance(node, Lookup):
                yield from self._unchanged_along(node, root, index)

    def _of_order(self, node: AxisCall | Recurrence, row: Index) -> Iterator[str]:
        order, key = order_of(self.evaluator, node), key_of(node)
        assert key is not None
        self.writer.owner = axes_named(node)[0]
        members = [order.with_rank(row, rank) for rank in range(order.ranks.shape[order.dimension])]
        for before, after in pairwise(members):
            # Equal keys go as listed.
            sign = "<=" if before < after else "<"
            yield f"IFERROR({compared(self.writer.atom(key, before), sign, self.writer.atom(key, after))},FALSE)"
