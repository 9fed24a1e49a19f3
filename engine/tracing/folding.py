"""A trace as an engineer would write it: without bookkeeping, aliases and the lesser terms of long sums."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from functools import cached_property

from ..expressions.tree import (
    AxisCall,
    Call,
    Cases,
    Given,
    InWords,
    Literal,
    Lookup,
    Name,
    Node,
    joined_by,
    walk,
    with_each_child,
)
from ..solvers import SOLVERS
from ..solvers.interface import Reading
from .step import Step

_MOST_PARTS = 12  # within a formula, a longer named formula is shown by its result


class FoldedStep(Step):
    folding: Folding

    @cached_property
    def children(self) -> list[Step]:
        assert self.original is not None
        tests = [each for step in (*self.aliases, self.original) for each in step.linked("test")]
        found = [*self.folding.terms_under(self.original), *filter(_is_worth_a_line, tests)]
        return list(dict.fromkeys(map(self.folding.of, found)))


class Folding:
    def __init__(self, *, calls_by_name: bool = False) -> None:
        """With `calls_by_name`, named formulas are not written out, so the reader must be shown them elsewhere."""
        self.calls_by_name = calls_by_name
        self._folded: dict[Step, Step] = {}

    def of(self, step: Step) -> Step:
        if step not in self._folded:
            self._folded[step] = self._fold(step)
        return self._folded[step]

    def terms_under(self, step: Step) -> Iterator[Step]:
        """The terms of a step.

        A bookkeeping number is replaced by its own terms, so that the trace still reaches the inputs.
        """
        pending, seen = step.linked("term")[::-1], {step}
        while pending:
            term = pending.pop()
            if term not in seen:
                seen.add(term)
                if not _is_bookkeeping(term):
                    yield term
                elif isinstance(term.value, float):
                    pending += term.linked("term")[::-1]

    def _fold(self, step: Step) -> Step:
        chain = [step]
        while _is_alias(chain[-1]):
            chain += chain[-1].linked("term")
        *aliases, source = chain
        if aliases and (_is_bookkeeping(source) or source.kind != "formula"):
            return self._plain_value(step, source)
        folded = self._copy(source)
        folded.aliases = tuple(each for each in aliases if not _is_bookkeeping(each) or each is step)
        conditions = [each.condition for each in (*folded.aliases, source) if each.condition]
        folded.condition = _worth_saying(source, conditions)
        folded.governs = [at for each in chain for at in each.governs if not _is_bookkeeping(each)]
        folded.expression = self._formula(source, source.expression) if source.expression else None
        if self.calls_by_name and source.substituted:
            named = _called_by_name(source, folded.expression)
            folded.functions = {name: origin for name, origin in source.functions.items() if name not in named}
            folded.partial_results = []
            folded.substituted = with_each_child(source.substituted, lambda part: _shortened(folded, part))
        if isinstance(source.expression, Lookup) and source.value is not None:
            folded.expression = folded.substituted = None  # the note on its row says it all
        if isinstance(source.shown, InWords):
            folded.expression = None  # the steps under it are the model's arguments
        if source.value is not None and source.substituted and any(map(_reading_in_words, walk(source.substituted))):
            folded.substituted = None
        if source.kind == "default" and isinstance(source.value, bool):
            folded.expression = folded.substituted = None  # the case can state it, so its origin is enough
        return folded

    def _formula(self, step: Step, node: Node) -> Node:
        """The formula to print. A choice that only bookkeeping makes is shown by the branch taken."""
        if self.calls_by_name:
            node = step.tracer.standard.calls.get(node, node)
        if step.value is not None and (words := _reading_in_words(node)):
            return InWords(step.value, text=words)
        if isinstance(node, Cases) and len(step.taken.get(node, ())) == 1:
            (branch,) = step.taken[node]
            if branch and not _worth_saying(step, [each.when for each in node.branches if each.when]):
                return self._formula(step, branch.then)
        return with_each_child(node, lambda child: self._formula(step, child))

    def _plain_value(self, step: Step, source: Step) -> Step:
        """Fold a chain of aliases into one step, with the name of the first and the origin of the last."""
        folded = self._copy(source)
        for detail in ("name", "at", "title", "localised", "value", "unit"):
            setattr(folded, detail, getattr(step, detail))
        folded.shown = source.shown if source.unit == step.unit else step.shown
        folded.expression = folded.substituted = folded.condition = folded.largest = None
        folded.governs, folded.functions = [], {}
        return folded

    def _copy(self, step: Step) -> FoldedStep:
        folded = FoldedStep(**{each.name: getattr(step, each.name) for each in fields(step) if each.init})
        folded.tracer, folded.folding, folded.original = step.tracer, self, step
        return folded


def _reading_in_words(formula: Node) -> str:
    """What stands for a formula that only reads one number from a model."""
    solver = SOLVERS.get(formula.function) if isinstance(formula, AxisCall) else None
    return solver.model.reading if isinstance(solver, Reading) else ""


def _is_bookkeeping(step: Step) -> bool:
    """Whether the step may be hidden. An overridden value, or one that could not be computed, is always shown."""
    return step.kind == "formula" and step.value is not None and step.name in step.tracer.standard.bookkeeping


def _is_worth_a_line(test: Step) -> bool:
    """Whether a test gets a step of its own. An input that only selects a branch is shown in the condition instead."""
    return not _is_bookkeeping(test) and (test.kind not in ("input", "default") or isinstance(test.value, float))


def _is_alias(step: Step) -> bool:
    """Whether it merely passes one other value on."""
    if step.kind != "formula" or not isinstance(step.substituted, Literal) or step.rows or step.largest or step.follows:
        return False
    terms = step.linked("term")
    return len(terms) == 1 and isinstance(terms[0].shown, Literal) and terms[0].shown.value == step.substituted.value


def _worth_saying(step: Step, conditions: list[Node]) -> Node | None:
    """Join the conditions, without the parts that concern bookkeeping or only ask whether a key is given."""
    bookkeeping = step.tracer.standard.bookkeeping

    def says_something(part: Node) -> bool:
        names = [node.name for node in walk(part) if isinstance(node, Name)]
        asks_what_is_given = any(isinstance(node, Given) for node in walk(part))
        return bool(names) and not asks_what_is_given and bookkeeping.isdisjoint(names)

    parts = [part for condition in conditions for part in _conjuncts(condition) if says_something(part)]
    return joined_by("and", parts) if parts else None


def _called_by_name(step: Step, formula: Node | None) -> set[str]:
    """The named formulas in this one, and those that they call. Their definitions give their titles and sources."""
    functions = step.tracer.standard.functions
    names = {node.table for node in (walk(formula) if formula else ()) if isinstance(node, Lookup)} & functions.keys()
    return names.union(*(_called_by_name(step, functions[name].body) for name in names))


def _shortened(step: Step, numbers: Node) -> Node:
    """Put its result in the place of each long named formula, and note the call in the step."""
    if numbers in step.calls and len(walk(numbers)) > _MOST_PARTS:
        call, result = step.calls[numbers]
        if isinstance(result, Literal):
            step.partial_results.append(Call("==", (_shortened(step, call), result)))
            return result
    return with_each_child(numbers, lambda part: _shortened(step, part))


def _conjuncts(node: Node) -> list[Node]:
    if isinstance(node, Call) and node.function == "and":
        return [part for argument in node.arguments for part in _conjuncts(argument)]
    return [node]
