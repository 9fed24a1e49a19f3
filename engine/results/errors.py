"""Report an evaluation's errors in the user's terms: the key to correct, and its line."""

from __future__ import annotations

from ..case.selectors import format_labels, format_selector
from ..documents.diagnostics import Diagnostic, Faults, Location
from ..evaluation.fields import INVALID, Index
from ..evaluation.models import run_at
from ..evaluation.outcome import DEMANDING_KINDS
from ..evaluation.verdict import Judgement
from ..expressions.tree import AxisCall, Cases
from ..expressions.typeset import as_text
from ..phrases import as_sentences, in_lower_case
from ..solvers import SOLVERS
from ..solvers.interface import Model, ModelError
from ..standard.model.standard import Condition
from ..tracing.demand import Demand, Origin
from ..tracing.step import Step, inputs_under
from ..tracing.trace import Tracer

_MOST_ELEMENTS = 20
_MOST_SUSPECTS = 6


def evaluation_faults(tracer: Tracer, judgement: Judgement) -> Faults:
    evaluator, outcomes = tracer.evaluator, judgement.outcomes.values()
    rules = [outcome for outcome in outcomes if outcome.condition.kind == "rules"]
    broken = Faults(
        _broken_rule(tracer, rule.condition, index)
        for rule in rules
        for index in list(evaluator.indices(rule.condition.axes, rule.violated))[:_MOST_ELEMENTS]
    )
    demand = Demand(evaluator, [outcome for outcome in outcomes if outcome.condition.kind in DEMANDING_KINDS])
    faults = Faults([*demand.missing.values(), *broken])
    # Once a rule is broken, arithmetic errors usually follow from it, and reporting them would only distract.
    if not broken:
        unsound = Demand(evaluator, [rule for rule in rules if rule.flagged(INVALID).any()])
        faults += [_arithmetic(tracer, each) for each in (*demand.origins, *unsound.origins) if not each.outside]
    return faults


def _broken_rule(tracer: Tracer, rule: Condition, index: Index) -> Diagnostic:
    step = tracer.condition_step(rule, index)
    suspects = list(inputs_under([tracer.step(rule.blame, index)] if rule.blame else step.children))
    culprit = next((each for each in suspects if each.kind == "input"), suspects[0] if suspects else None)
    message, _, hint = step.title.partition(". ")
    if rule.comparison and step.shown:
        message += f" ({as_text(step.shown)})"
    where = culprit.location if culprit and culprit.kind != "default" else tracer.evaluator.binding.case.data.location
    key = culprit.path if culprit else format_selector(rule.name, step.at)
    remedy = (
        as_sentences(_what_the_case_gives(culprit), hint or "Correct it, or an input that must agree with it")
        if culprit
        else as_sentences(hint)
    )
    return Diagnostic("rule", in_lower_case(message), where, key, remedy)


def _value_of(step: Step) -> str:
    if isinstance(step.value, bool):
        return "yes" if step.value else "no"
    return as_text(step.shown) if step.shown else "no value"


def _what_the_case_gives(step: Step) -> str:
    label = f"'{step.title}'" if step.title else step.path
    if step.value is None:
        return f"The case does not give {label}"
    if step.kind == "default":
        return f"The case does not give {label}, so its default is used: {_value_of(step)}"
    return f"The case gives {label} as {_value_of(step)}"


def _arithmetic(tracer: Tracer, origin: Origin) -> Diagnostic:
    owner, evaluator = origin.owner, tracer.evaluator
    axes = owner.axes if isinstance(owner, Condition) else tracer.standard.axes_of(owner.name)
    node = origin.node
    if (
        isinstance(node, AxisCall)
        and node in evaluator.runs
        and isinstance(error := run_at(evaluator, node, origin.index), ModelError)
    ):
        return _model_diagnostic(tracer, origin, node, error)
    numbers, parts = tracer.numbers(origin.node, origin.index)
    formula = f"The formula of {format_selector(owner.name, evaluator.at(axes, origin.index))} is at {owner.location}"
    if not isinstance(origin.node, Cases):
        formula += f", and fails in {as_text(origin.node)}" + (
            f" = {text}" if (text := as_text(numbers)) != "?" else ""
        )
    title = (
        ""
        if isinstance(owner, Condition) and owner.kind != "checks"
        else tracer.standard.text_of(owner.name, owner.title)
    )
    message = f"'{title or owner.name}' cannot be computed: {origin.problem}"
    given = [step for step in inputs_under(parts[::-1]) if step.kind == "input"]
    # A choice only selects a formula, so a number is the likelier cause.
    suspects = ([step for step in given if isinstance(step.value, float)] or given)[:_MOST_SUSPECTS]
    if not suspects:
        key = format_selector(owner.name, evaluator.at(axes, origin.index))
        return Diagnostic("not-finite", message, owner.location, key, as_sentences("Check the formula", formula))
    first, *others = suspects
    # A case that was not read from a file, as on the page, has no lines to name.
    whole_case = Location(evaluator.binding.case.data.location.file)
    keys = [each.path if each.location == whole_case else f"{each.path} ({each.location})" for each in others]
    hint = as_sentences(
        f"Check the input '{first.title}'" if first.title else "Check this input",
        f"If it is right, check {', '.join(keys)}" if keys else "",
        formula,
    )
    return Diagnostic("not-finite", f"with the value {_value_of(first)}, {message}", first.location, first.path, hint)


def _model_diagnostic(tracer: Tracer, origin: Origin, node: AxisCall, error: ModelError) -> Diagnostic:
    """Report a model's error at the input behind the argument that the model blames."""
    evaluator = tracer.evaluator
    behind = [
        _steps_of_argument(tracer, origin, node, *each) for each in ((error.argument, error.member), *error.others)
    ]
    # An input that gives the argument its number comes before one that only chooses it.
    suspects = (step for roles in (("term",), ()) for steps in behind for step in inputs_under(steps, *roles))
    culprit = next((step for step in suspects if step.kind == "input"), None)
    later = [axis for axis in evaluator.standard.axes if origin.index[evaluator.position[axis]]]
    message = error.message + (f" ({format_labels(evaluator.at(later, origin.index))})" if later else "")
    where, key = (culprit.location, culprit.path) if culprit else (origin.owner.location, origin.owner.name)
    return Diagnostic("model", message, where, key, error.hint)


def _steps_of_argument(tracer: Tracer, origin: Origin, node: AxisCall, argument: str, member: int) -> list[Step]:
    model, index = SOLVERS[node.function], list(origin.index)
    assert isinstance(model, Model)
    if (along := model.arguments[argument].along) is not None:
        index[tracer.evaluator.position[node.over[along]]] = member
    blamed = [each for name, each in zip(node.names, node.arguments, strict=True) if name == argument]
    return [step for each in blamed for step in tracer.numbers(each, tuple(index))[1]]
