"""Make the step of one element of a value or a condition."""

from __future__ import annotations

from ..evaluation import rearranging
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Index, element
from ..evaluation.ordering import order_of
from ..expressions.tree import (
    UNKNOWN,
    AxisCall,
    Branch,
    Call,
    Cases,
    Literal,
    Name,
    Node,
    Read,
    Recurrence,
    Scalar,
    joined_by,
    walk,
)
from ..standard.model.standard import Condition, Definition
from .comparisons import OPPOSITES, as_it_stands, deciding_numbers
from .round_off import value_to_print
from .step import Element, Step
from .substitution import Substitution, literal, solution_in_words

_MOST_NEGATIONS = 3  # with more earlier branches than this, the last is just called "otherwise"
_DIGITS_OF_AN_INPUT = 12
# What a member of a joined axis takes over from the input that it merely passes on.
_ORIGIN = ("kind", "path", "location", "source", "reason", "expression", "substituted", "condition", "links")


class Tracer:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.standard = evaluator, evaluator.standard
        self._steps: dict[Element, Step] = {}

    def step(self, name: str, index: Index) -> Step:
        index = self.evaluator.narrowed(index, self.standard.axes_of(name))
        if (name, index) not in self._steps:
            self._steps[name, index] = self._value_step(self.standard.definitions[name], index)
        return self._steps[name, index]

    def has_one_origin(self, name: str) -> bool:
        """Whether every step of this value is a formula with the source of its definition."""
        definition, inputs = self.standard.definitions[name], self.evaluator.binding.inputs
        joins = (each for each in walk(definition.expression) if isinstance(each, AxisCall) and each.function == "join")
        passes_on_an_input = any(
            isinstance(each, Name) and each.name in inputs for join in joins for each in join.arguments
        )
        return not (
            definition.input or definition.notes or passes_on_an_input or any(self.evaluator.overrides_of(name))
        )

    def condition_step(self, condition: Condition, index: Index) -> Step:
        step = self._new(condition, condition.axes, index, self.evaluator.field(condition.test).at(index))
        step.kind, step.unit, step.expression = "check", "", condition.test
        step.substituted = Substitution(self.evaluator, step).resolve(condition.test, index, "term")
        if (comparison := condition.comparison) and step.value is not None:
            step.shown = as_it_stands(self.evaluator, comparison, index, condition.unit)
            if all(isinstance(side, Name | Literal) for side in comparison.arguments):
                step.substituted = step.shown
        return step

    def deciding_numbers(self, condition: Condition, index: Index) -> Node | None:
        """The numbers that decide a condition, such as its value and its bound."""
        if condition.comparison:
            return self.condition_step(condition, index).shown
        return deciding_numbers(self.evaluator, condition.test, index)

    def numbers(self, node: Node, index: Index) -> tuple[Node, list[Step]]:
        """A piece of a formula with its numbers put in, and the steps that they come from."""
        step = Step("", {}, "formula", "", None, "", self.standard.location)
        step.tracer = self
        return Substitution(self.evaluator, step).resolve(node, index, "term"), step.children

    def _new(self, item: Definition | Condition, axes: tuple[str, ...], index: Index, value: Scalar | None) -> Step:
        title = self.standard.text_of(item.name, item.title)
        shown = item.unit.from_si(value) if isinstance(value, float) else value
        step = Step(item.name, self.evaluator.at(axes, index), "formula", title, shown, item.unit.text, item.location)
        step.source, step.localised, step.tracer = item.source, item.title, self
        step.shown = None if value is None else literal(value, item.unit)
        return step

    def _value_step(self, definition: Definition, index: Index) -> Step:
        """An element is overridden, read from the case, or follows from the formula of the branch that it takes."""
        name = definition.name
        step = self._new(definition, self.standard.axes_of(name), index, self.evaluator.value(name).at(index))
        if step.value and value_to_print(self.evaluator, Name(name), index) == 0:
            step.shown = literal(0.0, definition.unit)
        if self._note_override(step, index):
            return step
        substitution = Substitution(self.evaluator, step)
        node = _formula_taken(substitution, definition, index)
        if definition.input:
            step.path, step.kind = self.evaluator.binding.entry(name, index).path, "default"
        if isinstance(node, Read):
            self._note_reading(step, definition, index)
        elif isinstance(node, Recurrence):
            self._note_recurrence(substitution, node, index)
        elif node is UNKNOWN:
            step.expression = None if definition.input else definition.expression
        elif isinstance(node, AxisCall) and node.function == "join":
            self._note_member(substitution, node, index)
        else:
            step.expression, step.substituted = node, substitution.resolve(node, index, "term")
            if step.value is not None and (words := solution_in_words(self.standard, name, step.value)):
                step.shown = step.substituted = words
        return step

    def _note_override(self, step: Step, index: Index) -> bool:
        applying = [override for override, mask in self.evaluator.overrides_of(step.name) if element(mask, index)]
        if applying:
            step.kind, step.source = "override", None
            step.reason, step.location = applying[-1].reason, applying[-1].location
        return bool(applying)

    def _note_reading(self, step: Step, definition: Definition, index: Index) -> None:
        entry = self.evaluator.binding.entry(definition.name, index)
        step.kind = "missing" if entry.text is None else "input"
        step.location, step.source = entry.location, None
        if isinstance(step.shown, Literal):
            step.shown = literal(step.shown.value, definition.unit, _DIGITS_OF_AN_INPUT)

    def _note_recurrence(self, substitution: Substitution, node: Recurrence, index: Index) -> None:
        """The first element shows the start, and each later one the formula with the previous element's numbers."""
        step, order = substitution.step, order_of(self.evaluator, node)
        substitution.note_axis_and_order(node, index)
        step.expression = node.first
        if rank := order.rank_of(index):
            index = order.with_rank(index, rank - 1)
            step.expression, step.follows = node.next, self.evaluator.at([node.axis], index)
        step.substituted = substitution.resolve(step.expression, index, "term")

    def _note_member(self, substitution: Substitution, join: AxisCall, index: Index) -> None:
        """A member of a joined axis shows only its own group's formula, or the input that it merely passes on."""
        step, route = substitution.step, rearranging.route_at(self.evaluator, join, index)
        assert route.source is not None
        step.expression = route.source
        step.substituted = substitution.resolve(route.source, route.follow(index), "term")
        if isinstance(route.source, Name) and route.source.name in self.evaluator.binding.inputs:
            origin = step.children[0]
            for detail in _ORIGIN:
                setattr(step, detail, getattr(origin, detail))


def _formula_taken(substitution: Substitution, definition: Definition, index: Index) -> Node:
    """Follow the outermost choices, and note in the step why each branch was taken and where it comes from."""
    step, node = substitution.step, definition.expression
    if isinstance(node, Cases) and definition.input:
        # Whether the case gives an input shows in the step's kind, and is no condition worth printing.
        branch = substitution.branch(node, index)
        node = branch.then if branch else UNKNOWN
    reasons: list[Node] = []
    while isinstance(node, Cases):
        branch = substitution.branch(node, index)
        if branch is None:
            node = UNKNOWN
            break
        if note := definition.notes.get(branch):
            step.source = note.source or step.source
        if branch.when is None and len(node.branches) > _MOST_NEGATIONS + 1:
            step.otherwise = True
        else:
            reasons += _why_taken(branch, node)
        node = branch.then
    step.condition = joined_by("and", reasons) if reasons else None
    return node


def _why_taken(branch: Branch, cases: Cases) -> list[Node]:
    return [branch.when] if branch.when else [_negated(each.when) for each in cases.branches if each.when]


def _negated(test: Node) -> Node:
    if isinstance(test, Call) and test.function in OPPOSITES:
        return Call(OPPOSITES[test.function], test.arguments)
    return test.arguments[0] if isinstance(test, Call) and test.function == "not" else Call("not", (test,))
