"""Gather what stands beside a verdict: reasons, advice, omissions, overrides, defaults and doubtful data."""

from __future__ import annotations

from collections.abc import Iterator

from ..expressions.tree import Lookup
from ..standard.provenance import DOUBTFUL, in_language
from .case import has
from .demand import Demand
from .fields import Array
from .findings import Notice
from .trace import Tracer
from .verdict import Judgement


def condition_notices(tracer: Tracer, judgement: Judgement) -> Iterator[Notice]:
    evaluator, standard = tracer.evaluator, tracer.standard
    for outcome in judgement.outcomes.values():
        condition = outcome.condition
        if condition.kind in ("scope", "validity", "advice", "not_assessed") and outcome.violated.any():
            indices = list(evaluator.indices(condition.axes, outcome.violated))
            at = tuple(evaluator.at(condition.axes, index) for index in indices if condition.axes)
            detail = tracer.condition_step(condition, indices[0]).shown if condition.comparison else None
            message = standard.say(condition.name, condition.title)
            yield Notice(condition.kind, condition.name, message, at, condition.source, condition.title, detail)
    for part in standard.parts.values() if judgement.in_scope.all() else ():
        if not evaluator.field(part.when).at(evaluator.origin):
            yield Notice("not_assessed", part.name, standard.say(part.name, part.title) or part.name, words=part.title)


def outside_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    """Where the standard or one of its tables has no answer."""
    for origin in demand.origins:
        if isinstance(origin.node, Lookup):
            detail = tracer.numbers(origin.node, origin.index)[0]
            yield Notice("validity", "no_table_entry", "A table has no entry for this case", detail=detail)
        elif origin.outside:
            words = origin.words or {}
            yield Notice("validity", f"{origin.owner.name}.outside", in_language(words), words=words)


def override_notices(tracer: Tracer) -> Iterator[Notice]:
    for override in tracer.evaluator.binding.overrides:
        yield Notice("override", override.target, f"{override.text} ({override.reason})")


def default_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    evaluator, standard = tracer.evaluator, tracer.standard
    for name in demand.lists:
        axis = standard.axes[name]
        if axis.absent == "default" and not has(evaluator.binding.case.data, axis.path.split(".")):
            yield Notice("default", axis.path, "none")
    for name in standard.definitions:
        if name in demand.defaults:
            yield from _defaults_of(tracer, name, demand.defaults[name])


def _defaults_of(tracer: Tracer, name: str, mask: Array) -> Iterator[Notice]:
    """One notice for each different value that the input defaults to."""
    evaluator, standard = tracer.evaluator, tracer.standard
    groups: dict[object, list[tuple[int, ...]]] = {}
    for index in evaluator.indices(standard.axes_of(name), mask):
        groups.setdefault(evaluator.value(name).at(index), []).append(index)
    for value, indices in groups.items():
        if value is not None:
            step = tracer.step(name, indices[0])
            at = tuple(evaluator.at(step.at, index) for index in indices if step.at)
            yield Notice("default", evaluator.binding.inputs[name].spec.path, "", at, step.source, detail=step.shown)


def doubtful_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    standard = tracer.standard
    for name, source in reversed(demand.sources):
        if source.basis in DOUBTFUL:
            title = standard.title_of(name)
            yield Notice("doubtful", name, standard.say(name, title), source=source, words=title)
