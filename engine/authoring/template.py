"""Find what a new case must fill in, by removing every key that one of the standard's examples can do without."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice

from ..documents.diagnostics import RailcalcError
from ..documents.nodes import parse_boolean
from ..results.result import Result
from ..standard.model.standard import Standard
from ..tracing.demand import Demand
from .examples import run_examples


class Template:
    """It uses the example that is marked as the template, which also gives the rows of its lists, or else the first."""

    def __init__(self, standard: Standard) -> None:
        marks = [parse_boolean(node.get("template", "false")) for node, _ in standard.examples]
        self.standard, self.has_rows = standard, any(marks)
        runs = islice(run_examples(standard), marks.index(True) if self.has_rows else 0, None)
        example = next((run.result for run in runs), None)
        self.least = _least(example) if example else None
        # A row also keeps what only a guard reads, since a guard that lacks it is passed over.
        self.read = Demand(example.evaluator, example.judgement.outcomes.values()).needed if example else {}

    def needs(self, name: str) -> bool:
        """Whether a new case needs this input. Without an example, it needs every input that has no default."""
        if self.least is None:
            return not self.standard.inputs[name].default
        given = self.least.evaluator.binding.inputs[name].given
        return any(each is not None for each in self.rows(name)) or (
            name in self.least.demand.needed and bool(given.size and given.all())
        )

    def labels(self, axis: str) -> tuple[str, ...]:
        return self.least.evaluator.labels(axis) if self.least else ()

    def rows(self, name: str) -> tuple[str | None, ...]:
        """The input's cell in each row: the text of a choice, "" for a key to fill in, or None if the row omits it."""
        if not (self.least and self.has_rows and name in self.read):
            return ()
        bound = self.least.evaluator.binding.inputs[name]
        if not bound.axis or not bound.given.any() or (bound.spec.default and not bound.given.all()):
            return ()
        return tuple(entry.text and (entry.text if bound.spec.choices else "") for entry in bound.entries)


def _least(example: Result) -> Result:
    # Take away whatever leaves the same checks: whole blocks first, then the keys inside them.
    least = example
    depth = 1
    while paths := _paths_at(least, depth):
        for path in paths:
            with suppress(RailcalcError):
                smaller = Result(example.standard, least.case.without(path))
                if smaller.applies and _checked(smaller) == _checked(example):
                    least = smaller
        depth += 1
    return least


def _checked(result: Result) -> list[tuple[str, object, bool]]:
    return [(check.id, check.at, check.is_computed) for check in result.checks]


def _paths_at(result: Result, depth: int) -> list[str]:
    """The blocks, lists and keys of this depth that the case gives, outside lists."""
    given = [bound.spec for bound in result.evaluator.binding.inputs.values() if bound.given.any()]
    split = [(spec.list_path or spec.path).split(".") for spec in given]
    return list(dict.fromkeys(".".join(keys[:depth]) for keys in split if len(keys) >= depth))
