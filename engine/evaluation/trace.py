"""One element of one value, with the branch taken and the numbers put in."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce

from ..documents.diagnostics import Location
from ..expressions.quantities import digits_to_tell_apart
from ..expressions.tree import (
    COMPARISONS,
    AxisCall,
    Call,
    Cases,
    Literal,
    Name,
    Node,
    Read,
    Scalar,
)
from ..expressions.typeset import as_text
from ..standard.model import Condition, Definition
from ..standard.provenance import Source, Words
from . import routing
from .evaluator import Evaluator
from .fields import Index, element
from .selectors import format_selector
from .substitution import Substitution, literal

_MOST_DENIALS = 3
_OPPOSITES = {**COMPARISONS, "==": "!=", "!=": "=="}
Key = tuple[str, Index]


@dataclass(eq=False, repr=False)
class Step:
    """One line of a calculation. `children` are the steps that it rests on."""

    name: str
    at: dict[str, str]
    kind: str  # check, formula, input, default, override or missing
    title: str
    value: Scalar | None  # in `unit`; None if it could not be computed
    unit: str
    location: Location
    source: Source | None = None
    path: str = ""  # of an input, in the case
    reason: str = ""  # of an override
    # For the engine's own writers.
    words: Words = field(default_factory=dict)
    shown: Node | None = None
    expression: Node | None = None
    substituted: Node | None = None
    condition: Node | None = None
    otherwise: bool = False
    rows: list[tuple[str, str, Source | None]] = field(default_factory=list)
    governs: list[dict[str, str]] = field(default_factory=list)
    links: dict[Key, str] = field(default_factory=dict)  # "term", "test" of a branch, or "rival" of an extreme
    tracer: Tracer = field(init=False)

    def __repr__(self) -> str:
        return f"<Step {self.label} = {self.value} {self.unit}>"

    @property
    def label(self) -> str:
        return format_selector(self.name, self.at)

    @property
    def formula(self) -> str:
        return as_text(self.expression) if self.expression else ""

    @property
    def numbers(self) -> str:
        return as_text(self.substituted) if self.substituted else ""

    @property
    def branch(self) -> str:
        return as_text(self.condition) if self.condition else "otherwise" if self.otherwise else ""

    @property
    def outcome(self) -> str:
        """Of a check."""
        return "cannot be decided" if self.value is None else "holds" if self.value else "does not hold"

    @property
    def children(self) -> list[Step]:
        """Of the elements under a maximum or minimum, only the one that governs."""
        return self.linked("term", "test")

    def linked(self, *roles: str) -> list[Step]:
        return [self.tracer.step(*key) for role in roles for key, own in self.links.items() if own == role]

    def within(self, depth: int) -> dict[Step, Step | None]:
        """The steps down to this depth, nearest first, each with the one under which it is first met."""
        parents: dict[Step, Step | None] = {self: None}
        queue = [(self, 0)]
        for step, level in queue:
            for child in step.children if level < depth else ():
                if child not in parents:
                    parents[child] = step
                    queue.append((child, level + 1))
        return parents

    def walk(self) -> Iterator[Step]:
        """Every step that this one rests on, once each, dependencies first, and then this one."""
        seen, stack = {self}, [(self, iter(self.children))]
        while stack:
            child = next((each for each in stack[-1][1] if each not in seen), None)
            if child:
                seen.add(child)
                stack.append((child, iter(child.children)))
            else:
                yield stack.pop()[0]


def inputs_under(steps: Sequence[Step]) -> Iterator[Step]:
    """Nearest first."""
    queue, seen = deque(steps), set(steps)
    while queue:
        step = queue.popleft()
        if step.path:
            yield step
        fresh = [child for child in step.children if child not in seen]
        seen.update(fresh)
        queue += fresh


def _denied(test: Node) -> Node:
    if isinstance(test, Call) and test.function in _OPPOSITES:
        return Call(_OPPOSITES[test.function], test.arguments)
    return test.arguments[0] if isinstance(test, Call) and test.function == "not" else Call("not", (test,))


class Tracer:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.standard = evaluator, evaluator.standard
        self._steps: dict[Key, Step] = {}

    def step(self, name: str, index: Index) -> Step:
        key = (name, self.evaluator.narrowed(index, self.standard.axes_of(name)))
        if key not in self._steps:
            self._steps[key] = self._value_step(self.standard.definitions[name], key[1])
        return self._steps[key]

    def _new(self, item: Definition | Condition, axes: tuple[str, ...], index: Index, value: Scalar | None) -> Step:
        title = self.standard.say(item.name, item.title)
        shown = item.unit.from_si(value) if isinstance(value, float) else value
        step = Step(item.name, self.evaluator.at(axes, index), "formula", title, shown, item.unit.text, item.location)
        step.source, step.words, step.tracer = item.source, item.title, self
        step.shown = None if value is None else literal(value, item.unit)
        return step

    def condition_step(self, condition: Condition, index: Index) -> Step:
        step = self._new(condition, condition.axes, index, self.evaluator.field(condition.test).at(index))
        step.kind, step.unit, step.expression = "check", "", condition.test
        step.substituted = Substitution(self, step).resolve(condition.test, index, "term")
        if (comparison := condition.comparison) and step.value is not None:
            sides = [float(self.evaluator.field(side).at(index) or 0.0) for side in comparison.arguments]
            digits = digits_to_tell_apart(condition.unit.from_si(sides[0]), condition.unit.from_si(sides[1]), 5)
            sign = comparison.function if step.value else COMPARISONS[comparison.function]
            step.shown = Call(sign, tuple(literal(side, condition.unit, digits) for side in sides))
            if all(isinstance(side, Name | Literal) for side in comparison.arguments):
                step.substituted = step.shown
        return step

    def numbers(self, node: Node, index: Index) -> tuple[Node, list[Step]]:
        """A piece of a formula with its numbers put in, and the steps that they come from."""
        step = Step("", {}, "formula", "", None, "", self.standard.location)
        step.tracer = self
        return Substitution(self, step).resolve(node, index, "term"), step.children

    def _value_step(self, definition: Definition, index: Index) -> Step:
        evaluator, name = self.evaluator, definition.name
        step = self._new(definition, self.standard.axes_of(name), index, evaluator.value(name).at(index))
        for override, mask in evaluator.overrides_of(name):
            if element(mask, index):
                step.kind, step.reason, step.location, step.source = (
                    "override",
                    override.reason,
                    override.location,
                    None,
                )
        if step.kind == "override":
            return step
        substitution, node = Substitution(self, step), definition.expression
        if isinstance(node, Cases) and definition.input:
            branch = substitution.branch(node, index)
            node = branch.then if branch else Name("?")
        reasons: list[Node] = []
        while isinstance(node, Cases):
            branch = substitution.branch(node, index)
            if branch and (note := definition.notes.get(branch)):
                step.source = note.source or step.source
            if branch and not branch.when and len(node.branches) > _MOST_DENIALS + 1:
                step.otherwise = True
            elif branch:
                reasons += [branch.when] if branch.when else [_denied(each.when) for each in node.branches if each.when]
            node = branch.then if branch else Name("?")
        step.condition = reduce(lambda left, right: Call("and", (left, right)), reasons) if reasons else None
        if definition.input:
            entry = evaluator.binding.entry(name, index)
            step.path, step.kind = entry.path, "default"
            if isinstance(node, Read):
                step.kind, step.location, step.source = (
                    "missing" if entry.text is None else "input",
                    entry.location,
                    None,
                )
                if step.shown and isinstance(step.shown, Literal):
                    step.shown = literal(step.shown.value, definition.unit, 12)
                return step
        if isinstance(node, AxisCall) and node.function == "join":
            return self._joined_step(step, node, index)
        step.expression, step.substituted = node, substitution.resolve(node, index, "term")
        return step

    def _joined_step(self, step: Step, node: AxisCall, index: Index) -> Step:
        """A member of a joined axis shows only its own group's formula, or the input that it merely passes on."""
        route = routing.route_at(self.evaluator, node, index)
        assert route.source is not None
        step.expression = route.source
        step.substituted = Substitution(self, step).resolve(route.source, route.follow(index), "term")
        if isinstance(route.source, Name) and route.source.name in self.evaluator.binding.inputs:
            origin = step.children[0]
            for detail in (
                "kind",
                "path",
                "location",
                "source",
                "reason",
                "expression",
                "substituted",
                "condition",
                "links",
            ):
                setattr(step, detail, getattr(origin, detail))
        return step
