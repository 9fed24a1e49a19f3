"""Put the numbers of one element into a formula."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from ..expressions.arrays import encoded
from ..expressions.functions import EIGEN, ROUTING
from ..expressions.quantities import format_number
from ..expressions.tree import (
    AxisCall,
    Branch,
    Call,
    Cases,
    Given,
    Literal,
    Lookup,
    Name,
    Node,
    Scalar,
)
from ..expressions.units import NUMBER, ONE, Unit
from . import reductions, routing
from .evaluator import Evaluator
from .fields import Index, element

if TYPE_CHECKING:
    from .trace import Step, Tracer

# A reduction of more terms than this is shown by its result, or by the element that governs.
_MOST_TERMS = 6


def literal(value: Scalar, unit: Unit = ONE, digits: int = 5) -> Literal:
    if isinstance(value, bool | str):
        return Literal(value)
    return Literal(value, unit, format_number(unit.from_si(value), digits))


class Substitution:
    """Rebuilds a formula for one element, noting in the step what it met on the way."""

    def __init__(self, tracer: Tracer, step: Step) -> None:
        self.evaluator, self.standard, self.step = tracer.evaluator, tracer.standard, step

    def computed(self, node: Node, index: Index, unit: Unit | None = None) -> Node:
        value = self.evaluator.field(node).at(index)
        if value is None:
            return node if isinstance(node, Name) else Name("?")
        return literal(value, unit or (self.standard.types[node].dimension or NUMBER).si_unit())

    def branch(self, node: Cases, index: Index) -> Branch | None:
        for branch in node.branches:
            if branch.when is None:
                return branch
            self.resolve(branch.when, index, "test")
            if (holds := self.evaluator.field(branch.when).at(index)) is None:
                break
            if holds:
                return branch
        return None

    def resolve(self, node: Node, index: Index, role: str) -> Node:
        match node:
            case Name() if node.name in self.standard.definitions:
                key = (node.name, self.evaluator.narrowed(index, self.standard.axes_of(node.name)))
                roles = [role, self.step.links.get(key, role)]
                self.step.links[key] = min(roles, key=("term", "test", "rival").index)
                return self.computed(node, index, self.standard.definitions[node.name].unit)
            case Name() | Given():
                return self.computed(node, index, ONE)
            case Call(function="and" | "or"):
                left = self.resolve(node.arguments[0], index, role)
                if self.evaluator.field(node.arguments[0]).at(index) is not (node.function == "and"):
                    return left
                return Call(node.function, (left, self.resolve(node.arguments[1], index, role)))
            case Call():
                return Call(node.function, tuple(self.resolve(each, index, role) for each in node.arguments))
            case Cases():
                branch = self.branch(node, index)
                return self.resolve(branch.then, index, role) if branch else Name("?")
            case Lookup():
                return self.lookup(node, index, role)
            case AxisCall() if node.function in ROUTING:
                route = routing.route_at(self.evaluator, node, index)
                return self.resolve(route.source, route.follow(index), role) if route.source else Name("?")
            case AxisCall():
                return self.reduction(node, index, role)
        return node

    def lookup(self, node: Lookup, index: Index, role: str) -> Node:
        table = self.standard.tables[node.table]
        arguments = tuple(self.resolve(argument, index, role) for argument in node.arguments)
        if self.evaluator.field(node).at(index) is None:
            return Lookup(node.table, node.column, arguments)
        keys = [np.array([encoded(element(self.evaluator.field(each).data, index))]) for each in node.arguments]
        segment = table.segments[table.find(keys)[0]]
        label = segment.row.label + (f" … {segment.upper.label}" if segment.upper is not segment.row else "")
        if role != "rival" and (row := (table.name, label, segment.row.source)) not in self.step.rows:
            self.step.rows.append(row)
        return self.computed(node, index, table.columns[table.column(node.column)].unit)

    def reduction(self, node: AxisCall, index: Index, role: str) -> Node:
        evaluator, name = self.evaluator, node.function
        result = evaluator.field(node).at(index)
        members = terms_of(evaluator, node, index)
        mask = reductions.included(evaluator, node)[0]
        terms = [member for member in members if element(mask, member)]
        if not terms and node.otherwise:
            return self.resolve(node.otherwise, index, role)
        governing = None
        if name in ("max", "min", "first") and terms:
            operand = evaluator.field(node.arguments[0])
            governing = next((term for term in terms if operand.at(term) == result), terms[0])
        if node.where:
            relevant = {governing} if governing else set(terms or members)
            for member in members:
                self.resolve(node.where, member, "test" if member in relevant and role != "rival" else "rival")
        parts = [
            self.resolve(argument, term, role if governing in (None, term) else "rival")
            for term in terms
            for argument in node.arguments
        ]
        if governing and role != "rival":
            self.step.governs.append(evaluator.at(node.over, governing))
        if governing and (len(terms) == 1 or len(terms) > _MOST_TERMS):
            return parts[terms.index(governing)]
        if not 0 < len(parts) <= _MOST_TERMS or name in (*EIGEN, "slope", "intercept", "mean"):
            return self.computed(node, index, self.unit_of(node))
        if name in ("max", "min"):
            return Call(name, tuple(parts))
        sign = {"any": "or", "all": "and"}.get(name, "+")
        return reduce(lambda left, right: Call(sign, (left, right)), parts)

    def unit_of(self, node: AxisCall) -> Unit | None:
        definition = self.standard.definitions.get(self.step.name)
        fits = definition and definition.unit.dimension == self.standard.types[node].dimension
        return definition.unit if definition and fits else None


def terms_of(evaluator: Evaluator, node: AxisCall, index: Index) -> list[Index]:
    """The elements that a reduction runs over, for one element of its result."""
    along = {evaluator.position[axis] for axis in node.over}
    members = [
        tuple(offset[d] if d in along else i for d, i in enumerate(index)) for offset in evaluator.indices(node.over)
    ]
    return members[: index[min(along)] + 1] if node.function == "cumsum" else members
