"""Find an optional key whose absence gives a better result, without any notice beside the verdict."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...case.paths import has
from ...documents.diagnostics import RailcalcError
from ...evaluation.binding import BoundInput
from ...evaluation.models import costly_names
from ...expressions.errors import TextError
from ...expressions.quantities import format_number, format_utilisation
from ...expressions.tree import Given, Name, walk
from ...results.result import Result
from ...standard.model.standard import Condition, Definition, Standard
from ...tracing.demand import Demand
from .breach import Breach
from .probe import SEARCH, Probe, is_clear

_GAIN = 0.01  # of a utilisation; less is not reported
_NAMING_KINDS = ("assumed", "not_assessed", "departure")


def find_omissions(probe: Probe) -> Iterator[Breach]:
    start = Result(probe.standard, probe.case)
    for name, path, pairs in _pairs(start):
        if name not in probe.standard.intended["omissions"]:
            messages = (_gain(path, given, *pair) for given, *pair in pairs)
            if message := next(filter(None, messages), ""):
                yield probe.breach("omission", name, path, message)
    for check, path in _checks_that_wait_for_a_key(start):
        message = f"The check {check} runs only with this key, and nothing says so where it is left out."
        yield replace(probe.breach("omission", check, path, message), settings=())  # it shows in any design


def _checks_that_wait_for_a_key(result: Result) -> Iterator[tuple[str, str]]:
    """Find checks that need a block or a flag. Trying would miss them, since such a key may need further keys."""
    standard, evaluator = result.standard, result.evaluator
    statements = [each for each in result.outcomes("not_assessed", "assumptions") if each.violated.any()]
    named = Demand(evaluator, statements).asked
    intended = standard.intended["omissions"]
    named |= {standard.inputs[name].path for name in intended if name in standard.inputs}
    numbers = {spec.path for spec in standard.inputs.values() if spec.kind == "number"}
    for outcome in result.outcomes("checks"):
        check = outcome.condition
        is_in_a_part_left_out = check.part and not evaluator.field(standard.parts[check.part].when).data.any()
        if not outcome.active.any() and not is_in_a_part_left_out and check.name not in intended:
            asked = Demand(evaluator, [outcome]).asked
            absent = [path for path in sorted(asked - numbers) if "*" not in path and not evaluator.binding.gives(path)]
            if absent and named.isdisjoint(asked) and _is_switched_by(standard, check, absent[0]):
                yield check.name, absent[0]


def _is_switched_by(standard: Standard, check: Condition, path: str) -> bool:
    """Whether its own condition names the key, and does not merely rest on it."""
    nodes = walk(check.when) if check.when else ()
    names = {node.name for node in nodes if isinstance(node, Given | Name)}
    return path in names or any(standard.inputs[name].path == path for name in names & standard.inputs.keys())


def _pairs(start: Result) -> Iterator[tuple[str, str, Iterator[tuple[str, Result, Result]]]]:
    """For each optional key, the cases to compare: the value given, and the results with and without the key."""
    standard, binding, demand = start.standard, start.evaluator.binding, start.verdict_demand
    costly = costly_names(start.evaluator)
    for name, bound in binding.inputs.items():
        is_optional = bound.spec.path in demand.asked and bound.axis not in binding.missing_lists
        if is_optional and not _has_the_standards_default(standard.definitions[name]):
            yield name, bound.spec.path, _of_input(start, bound, with_numbers=name not in costly)
    paths = {*(spec.path for spec in standard.inputs.values()), *(axis.path for axis in standard.axes.values())}
    for block in sorted(demand.asked - paths):
        if has(start.case.data, block.split(".")):
            yield block, block, _without(start, [block], "it")
    for name, axis in standard.axes.items():
        if axis.path and axis.absent != "error" and has(start.case.data, axis.path.split(".")):
            yield name, axis.path, _without(start, [axis.path], "it")


def _has_the_standards_default(definition: Definition) -> bool:
    spec = definition.input
    return bool(spec and spec.kind == "number" and spec.default and definition.source)


def _of_input(start: Result, bound: BoundInput, *, with_numbers: bool) -> Iterator[tuple[str, Result, Result]]:
    given = [entry for entry in bound.entries if entry.text]
    for text, with_key, without_key in (
        _without(start, [each.path for each in given], str(given[0].text)) if given else ()
    ):
        yield text, with_key, without_key
        # The design's own choice, which has just been tried, may be the same as the default.
        if bound.spec.kind != "number" and _is_unremarked(without_key, bound.spec.path):
            own = {bound.spec.parse(str(each.text)) for each in given}
            others = [each for each in _values_to_try(bound, with_numbers=False) if {bound.spec.parse(each)} != own]
            yield from _with_each(without_key, [each.path for each in given], others)
    absent = [entry.path for entry in bound.entries if entry.text is None]
    if absent and _is_unremarked(start, bound.spec.path):
        yield from _with_each(start, absent, _values_to_try(bound, with_numbers=with_numbers))


def _with_each(without_key: Result, paths: list[str], texts: list[str]) -> Iterator[tuple[str, Result, Result]]:
    for text in texts:
        with suppress(RailcalcError):
            yield (
                text,
                Result(without_key.standard, without_key.case.changed(dict.fromkeys(paths, text), SEARCH)),
                without_key,
            )


def _without(start: Result, paths: list[str], given: str) -> Iterator[tuple[str, Result, Result]]:
    with suppress(RailcalcError):
        yield given, start, Result(start.standard, start.case.without(*paths))


def _values_to_try(bound: BoundInput, *, with_numbers: bool) -> list[str]:
    spec = bound.spec
    if spec.kind != "number":
        return ["true", "false"] if spec.kind == "boolean" else list(spec.choices)
    numbers = []
    with suppress(TextError):
        numbers += [float(spec.parse(spec.default)) * factor for factor in (0.8, 1.25)]
    if spec.usual and all(0 < end < math.inf for end in spec.usual.ends[-1]):
        numbers.append(math.sqrt(math.prod(spec.usual.ends[-1])))
    numbers = [each for each in numbers if each] or [spec.typical or float(spec.unit.to_si(1.0))]
    shown = (round(each) if spec.integer else spec.unit.from_si(each) for each in numbers if with_numbers)
    return [f"{format_number(each, 2)} {spec.unit.text}".strip() for each in shown]


def _gain(path: str, given: str, with_key: Result, without_key: Result) -> str:
    """Say what leaving the key out gains. The text is empty if nothing is gained, or if a notice names the key."""
    if not is_clear(without_key):
        return ""
    # The numbers are tested first, because collecting the departures is slow.
    if is_clear(with_key):
        message = _lower_utilisation(given, with_key, without_key)
        return (
            message
            if message and _is_unremarked(without_key, path) and not _differs_in_words(with_key, without_key)
            else ""
        )
    is_beyond = any(each.violated.any() for each in with_key.outcomes("scope", "validity"))
    is_a_choice = not any(map(str.isdigit, given)) and given != "it"
    message = f"With {given} the case is outside the standard, and without the key it is not."
    return message if is_beyond and is_a_choice and _is_unremarked(without_key, path) else ""


def _lower_utilisation(given: str, with_key: Result, without_key: Result) -> str:
    with_it, without_it = _highest(with_key), _highest(without_key)
    intended = with_key.standard.intended["omissions"]
    gains = {check: share - without_it.get(check, 0) for check, share in with_it.items() if check not in intended}
    check = max(gains, key=gains.__getitem__, default="")
    if not check or (gains[check] <= _GAIN and check in without_it):
        return ""
    without = f"it is at {format_utilisation(without_it[check])}" if check in without_it else "it is dropped"
    return f"With {given} the check {check} is at {format_utilisation(with_it[check])}. Without the key {without}."


def _highest(result: Result) -> dict[str, float]:
    highest: dict[str, float] = {}
    for check in result.checks:
        share = float(check.verdict == "fail") if check.utilisation is None else check.utilisation
        highest[check.id] = max(share, highest.get(check.id, 0))
    return highest


def _is_unremarked(result: Result, path: str) -> bool:
    """Whether only the checks decide the verdict, and nothing beside it names this key."""
    if not is_clear(result):
        return False
    said = (each for each in result.departures if each.kind in _NAMING_KINDS)
    return not any(path in (each.name, *each.keys) for each in said)


def _differs_in_words(with_key: Result, without_key: Result) -> bool:
    """Whether the result without the key has a further departure, or giving the key is itself a departure."""
    with_it, without_it = (
        {(each.kind, each.name, each.not_given) for each in result.departures if each.kind in _NAMING_KINDS}
        for result in (with_key, without_key)
    )
    return bool(without_it - with_it) or any(kind == "departure" for kind, *_ in with_it - without_it)
