"""Put the numbers of one element into a formula."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..evaluation import branches, rearranging, reductions
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Index, element
from ..evaluation.ordering import key_of
from ..expressions.functions import FUNCTIONS, REARRANGING, REDUCTIONS
from ..expressions.quantities import format_number
from ..expressions.tree import (
    UNKNOWN,
    AxisCall,
    Branch,
    Call,
    Cases,
    Given,
    InWords,
    Literal,
    Lookup,
    Name,
    Node,
    Recurrence,
    Root,
    Scalar,
    axes_named,
    branching,
    joined_by,
)
from ..expressions.units import NUMBER, ONE, Unit
from ..solvers import SOLVERS
from ..solvers.interface import Model
from ..standard.linking.model_calls import model_call
from ..standard.model.standard import Standard
from .round_off import value_to_print
from .step import ROLES, Step

# A reduction of more terms than this is shown by its result, or by the element that governs.
_MOST_TERMS = 6


def literal(value: Scalar, unit: Unit = ONE, digits: int = 5) -> Literal:
    if isinstance(value, bool | str):
        return Literal(value)
    return Literal(value, unit, format_number(unit.from_si(value), digits))


def solution_in_words(standard: Standard, name: str, value: Scalar) -> InWords | None:
    """What stands for this value if it is the run of a model, whose number only tells it from other runs."""
    call = model_call(standard, Name(name))
    model = SOLVERS[call.function] if call else None
    return InWords(value, ONE, model.solution) if isinstance(model, Model) else None


class Substitution:
    """Rebuilds a formula for one element, noting in the step what it met on the way."""

    def __init__(self, evaluator: Evaluator, step: Step) -> None:
        self.evaluator, self.standard, self.step = evaluator, evaluator.standard, step
        self._latest: dict[Node, Node] = {}  # what each node last became

    def resolve(self, node: Node, index: Index, role: str) -> Node:
        """The node with numbers in place of names, and of a choice only the branch taken."""
        call = self.standard.calls.get(node)
        for argument in call.arguments if call else ():
            self._latest.pop(argument, None)
        shown = self._latest[node] = self._resolved(node, index, role)
        if call and role == "term":
            self._note_call(node, call, shown, index)
        return shown

    def _note_call(self, node: Node, call: Lookup, shown: Node, index: Index) -> None:
        """Note the call behind a part, if each of its arguments has one number here."""
        types = self.standard.types
        if all(each in self._latest and types[each].axes <= types[node].axes for each in call.arguments):
            arguments = tuple(self._latest[each] for each in call.arguments)
            if shown not in arguments:
                both = Call("*", (Name(self.step.name), node))  # the step's own unit comes first
                unit = self.standard.unit_within(both, types[node].dimension)
                self.step.calls[shown] = Lookup(call.table, None, arguments), self._computed(node, index, unit)

    def _resolved(self, node: Node, index: Index, role: str) -> Node:
        for function in self.standard.applied.get(node, ()) if role != "rival" else ():
            self.step.functions[function.name] = function.source
        if isinstance(node, AxisCall):
            self.note_axis_and_order(node, index)
        match node:
            case Name() if node is UNKNOWN:
                return node
            case Name() if node.name in self.standard.definitions:
                self._link(node.name, index, role)
                return self._computed(node, index, self.standard.definitions[node.name].unit)
            case Name() | Given():
                return self._computed(node, index, ONE)
            case Call() if cases := branching(node):
                return self._logical(node, cases, index, role)
            case Call():
                return Call(node.function, tuple(self._operand(each, index, role) for each in node.arguments))
            case Cases():
                branch = self.branch(node, index)
                self.step.taken.setdefault(node, set()).add(branch)
                return self.resolve(branch.then, index, role) if branch else UNKNOWN
            case Lookup():
                return self._lookup(node, index, role)
            case AxisCall() if node.function in REARRANGING:
                route = rearranging.route_at(self.evaluator, node, index)
                return self.resolve(route.source, route.follow(index), role) if route.source else UNKNOWN
            case AxisCall() if node.function in SOLVERS:
                return self._numerical_step(node, index, role)
            case AxisCall():
                return self._reduction(node, index, role)
            case Root():
                return Root(*(self.resolve(part, index, role) for part in (node.equation, node.low, node.high)))
        return node

    def _operand(self, node: Node, index: Index, role: str) -> Node:
        """Resolve an operand. Within arithmetic, a reading of a model is shown by its number."""
        shown = self.resolve(node, index, role)
        return self._result_of(node, index) if isinstance(node, AxisCall) and node.names else shown

    def note_axis_and_order(self, node: AxisCall | Recurrence, index: Index) -> None:
        """Link the ends of a numbered axis, and this element's sorting key, to the step as tests."""
        for axis in axes_named(node):
            for end in self.standard.axes[axis].ends:
                self.resolve(end, index, "test")
        if (key := key_of(node)) and getattr(node, "function", "") != "first":
            self.resolve(key, index, "test")

    def branch(self, node: Cases, index: Index) -> Branch | None:
        """The branch that this element takes. The conditions on the way to it become tests of the step."""
        self.evaluator.field(node)
        for branch, _, reached, taken in branches.choices(self.evaluator, node):
            if branch and branch.when and element(reached, index):
                self.resolve(branch.when, index, "test")
            if element(taken, index):
                return branch
        return None

    def _link(self, name: str, index: Index, role: str) -> None:
        key = (name, self.evaluator.narrowed(index, self.standard.axes_of(name)))
        if (
            name == self.step.name
            and self.evaluator.at(self.step.at, index) == self.step.at
            and self.step.kind != "check"
        ):
            return  # a root stands in its own equation
        self.step.links[key] = min(role, self.step.links.get(key, role), key=ROLES.index)

    def _computed(self, node: Node, index: Index, unit: Unit | None = None) -> Node:
        value = value_to_print(self.evaluator, node, index)
        if value is None:
            return node if isinstance(node, Name) else UNKNOWN
        if isinstance(node, Name) and (words := solution_in_words(self.standard, node.name, value)):
            return words
        return literal(value, unit or (self.standard.types[node].dimension or NUMBER).si_unit())

    def _logical(self, node: Call, cases: Cases, index: Index, role: str) -> Node:
        """`and` or `or`, with its right side only where that decides."""
        self.evaluator.field(node)
        left, right = node.arguments
        shown = self.resolve(left, index, role)
        for branch, _, _, taken in branches.choices(self.evaluator, cases):
            if branch and branch.then is right and element(taken, index):
                return Call(node.function, (shown, self.resolve(right, index, role)))
        return shown

    def _lookup(self, node: Lookup, index: Index, role: str) -> Node:
        table = self.standard.tables[node.table]
        arguments = tuple(self.resolve(argument, index, role) for argument in node.arguments)
        if self.evaluator.field(node).at(index) is None:
            return Lookup(node.table, node.column, arguments)
        encoded = self.evaluator.vocabulary.encoded
        keys = [np.array([encoded(element(self.evaluator.field(each).data, index))]) for each in node.arguments]
        segment = table.segments[table.find(keys)[0]]
        label = " … ".join(corner.label for corner in segment.corners)
        column = table.column(node.column)
        if len(segment.corners) > 1:
            entries = (literal(row.cells[column] or 0.0, table.columns[column].unit, 12) for row in segment.corners)
            self.step.interpolated.setdefault(label, {})[table.name, column] = tuple(entries)
        if role != "rival" and (row := (table.name, label, segment.corners[0].source)) not in self.step.rows:
            self.step.rows.append(row)
        return self._computed(node, index, table.columns[table.column(node.column)].unit)

    def _numerical_step(self, node: AxisCall, index: Index, role: str) -> Node:
        """Show a numerical step by its result, and a reading by its arguments. Both rest on all their arguments."""
        self.evaluator.field(node)
        if not node.over:
            return replace(node, arguments=tuple(self.resolve(each, index, role) for each in node.arguments))
        for argument, term in reductions.elements_taken(self.evaluator, node, index):
            self.resolve(argument, term, role)
        return self._result_of(node, index)

    def _reduction(self, node: AxisCall, index: Index, role: str) -> Node:
        evaluator = self.evaluator
        evaluator.field(node)
        members, mask = reductions.terms_of(evaluator, node, index), reductions.included(evaluator, node)[0]
        terms = [member for member in members if element(mask, member)]
        if not terms and node.otherwise:
            return self.resolve(node.otherwise, index, role)
        governing = self._governing(node, index, terms)
        if node.where:
            deciding = {governing} if governing else set(terms or members)
            for member in members:
                self.resolve(node.where, member, "test" if member in deciding and role != "rival" else "rival")
        largest = self._largest(node, terms)
        leader, of_others = (governing, "rival") if governing else (largest, "minor" if role == "term" else role)
        parts = [
            self.resolve(argument, term, role if leader in (None, term) else of_others)
            for term in terms
            for argument in node.arguments
        ]
        if largest and role == "term" and self.step.largest is None:
            self.step.largest = len(terms), evaluator.at(node.over, largest), parts[terms.index(largest)]
        if governing and role != "rival":
            self.step.governs.append(evaluator.at(node.over, governing))
        if governing and (len(terms) == 1 or len(terms) > _MOST_TERMS):
            return parts[terms.index(governing)]
        if node.integral:
            parts = parts[1:]  # the first point of an integral has no strip before it
        return _written_out(node.function, parts) or self._result_of(node, index)

    def _largest(self, node: AxisCall, terms: list[Index]) -> Index | None:
        """The largest term of a sum that is too long to be written out."""
        if REDUCTIONS[node.function].operator != "+" or len(terms) <= _MOST_TERMS:
            return None
        operand = self.evaluator.field(node.arguments[0])
        return max(terms, key=lambda term: abs(float(operand.at(term) or 0.0)))

    def _governing(self, node: AxisCall, index: Index, terms: list[Index]) -> Index | None:
        if not (REDUCTIONS[node.function].picks_one and terms):
            return None
        result, operand = self.evaluator.field(node).at(index), self.evaluator.field(node.arguments[0])
        return next((term for term in terms if operand.at(term) == result), terms[0])

    def _result_of(self, node: AxisCall, index: Index) -> Node:
        """The node's number, in the unit of the step's own value if that has the same dimension."""
        definition = self.standard.definitions.get(self.step.name)
        fits = definition and definition.unit.dimension == self.standard.types[node].dimension
        return self._computed(node, index, definition.unit if definition and fits else None)


def _written_out(name: str, parts: list[Node]) -> Node | None:
    """A reduction of a few terms as an ordinary formula, if it has one."""
    if not 0 < len(parts) <= _MOST_TERMS:
        return None
    if operator := REDUCTIONS[name].operator:
        return joined_by(operator, parts)
    return Call(name, tuple(parts)) if name in FUNCTIONS else None
