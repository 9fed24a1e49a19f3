"""One line of a calculation, and the walks from it down to the inputs."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ..case.selectors import format_selector
from ..documents.diagnostics import Location
from ..evaluation.fields import Index
from ..expressions.tree import Branch, Lookup, Node, Scalar
from ..expressions.typeset import as_text
from ..phrases import translatable
from ..standard.model.provenance import LocalisedText, Source
from ..standard.model.standard import Standard

Element = tuple[str, Index]  # a value's name, and the index of one of its elements
ROLES = ("term", "minor", "test", "rival")  # how a step rests on another, the closest first


class StepFinder(Protocol):
    standard: Standard

    def step(self, name: str, index: Index) -> Step: ...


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
    localised: LocalisedText = field(default_factory=dict)
    shown: Node | None = None
    expression: Node | None = None
    substituted: Node | None = None
    condition: Node | None = None
    otherwise: bool = False
    rows: list[tuple[str, str, Source | None]] = field(default_factory=list)
    # For the rows between which a table interpolates, their entries by table and column.
    interpolated: dict[str, dict[tuple[str, int], tuple[Node, ...]]] = field(default_factory=dict)
    taken: dict[Node, set[Branch | None]] = field(default_factory=dict)  # of each choice within the formula
    functions: dict[str, Source | None] = field(default_factory=dict)  # the named formulas that are written out in it
    # For each part of `substituted` that is a named formula: the call with its numbers, and its result.
    calls: dict[Node, tuple[Lookup, Node]] = field(default_factory=dict)
    partial_results: list[Node] = field(default_factory=list)  # of a folded step: each "call = result" that it uses
    follows: dict[str, str] = field(default_factory=dict)  # of a recurrence, the element at which its formula is taken
    governs: list[dict[str, str]] = field(default_factory=list)
    # The role of each step that this one rests on: "term", "minor" for a lesser term of a long sum, "test" for a
    # condition of a branch, or "rival" for an element that does not govern a maximum or minimum.
    links: dict[Element, str] = field(default_factory=dict)
    # For a long sum: the number of its terms, the labels of the largest, and that term with its numbers.
    largest: tuple[int, dict[str, str], Node] | None = None
    # Of a step in a folded trace: the step that it stands for, and the other names that merely pass its value on.
    original: Step | None = None
    aliases: tuple[Step, ...] = ()
    tracer: StepFinder = field(init=False)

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
        """The outcome of a check, in words."""
        return translatable("cannot be decided" if self.value is None else "holds" if self.value else "does not hold")

    @property
    def children(self) -> list[Step]:
        """The steps that this one rests on. Under a maximum or minimum, only the governing element is included."""
        return self.linked("term", "minor", "test")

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


def inputs_under(steps: Sequence[Step], *roles: str) -> Iterator[Step]:
    """The inputs that these steps rest on, nearest first. With `roles`, only links of those roles are followed."""
    queue, seen = deque(steps), set(steps)
    while queue:
        step = queue.popleft()
        if step.path:
            yield step
        fresh = [child for child in (step.linked(*roles) if roles else step.children) if child not in seen]
        seen.update(fresh)
        queue += fresh
