"""What the present choices of a case ask of it: each input's state, found by following the branches taken."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from ..case.paths import Keys
from ..documents.diagnostics import RailcalcError
from ..evaluation.fields import MISSING
from ..evaluation.outcome import DEMANDING_KINDS
from ..expressions.tree import Given, walk
from ..output.locales import ENGLISH
from ..output.report.series import Drawable
from ..standard.model.dependencies import mentions
from ..tracing.demand import Demand
from .drafts import Json


@dataclass
class Needs:
    """Patterns are paths as a standard declares them, with a star for each row of a list."""

    required: set[Keys] = field(default_factory=set)  # missing, and demanded or expected
    required_lists: set[str] = field(default_factory=set)
    defaults: dict[Keys, Json] = field(default_factory=dict)  # those in use: their text, and what traces it
    in_use: set[str] = field(default_factory=set)  # patterns that a check or a result rests on
    optional: set[str] = field(default_factory=set)  # patterns, lists and blocks that would be looked at if given


def needs_of(runs: Iterable[Drawable], expected: Collection[str]) -> Needs:
    """Find what the case needs.

    A missing input hides the inputs that depend on it, but those in `expected` are asked for anyway.
    """
    needs = Needs()
    for run in runs:
        with suppress(RailcalcError):
            _add(needs, run, expected)
    return needs


def _add(needs: Needs, run: Drawable, expected: Collection[str]) -> None:
    evaluator, standard = run.evaluator, run.standard
    outcomes = run.judgement.outcomes.values()
    demand = Demand(evaluator, [each for each in outcomes if each.condition.kind in DEMANDING_KINDS])
    # A usual size asks about every input, needed or not.
    guards = [each for each in outcomes if each.condition.kind not in DEMANDING_KINDS and not each.condition.usual]
    of_guards = Demand(evaluator, guards)
    needs.optional |= demand.asked | of_guards.asked
    needs.optional |= {standard.axes[axis].path for axis in demand.lists}
    needs.optional |= {
        node.name for part in standard.parts.values() for node in walk(part.when) if isinstance(node, Given)
    }
    needs.required_lists |= {axis.path for axis in standard.axes.values() if axis.path in demand.missing}
    undecided = [each.condition.test for each in outcomes if each.condition.when and each.flagged(MISSING).any()]
    waiting = standard.graph.with_needs(mentions(*demand.undecided, *undecided))
    for name, bound in evaluator.binding.inputs.items():
        if name in waiting and bound.spec.path in expected and name not in demand.needed:
            needs.in_use.add(bound.spec.path)
            needs.required |= {entry.keys for entry in bound.entries if entry.text is None and not bound.axis}
        if name in of_guards.needed:
            needs.optional.add(bound.spec.path)
        if name in demand.needed:
            needs.in_use.add(bound.spec.path)
        needs.required |= {entry.keys for entry in bound.entries if entry.path in demand.missing}
        for index in evaluator.indices(filter(None, [bound.axis]), demand.defaults.get(name, False)):
            value, unit = evaluator.value(name).at(index), bound.spec.unit
            text = "" if value is None else ENGLISH.number(unit.from_si(value) if isinstance(value, float) else value)
            subject = {"standard": standard.id, "name": name, "at": evaluator.at(standard.axes_of(name), index)}
            needs.defaults.setdefault(evaluator.binding.entry(name, index).keys, {"text": text, "subject": subject})
