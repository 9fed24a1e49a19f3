"""Evaluate many variants of a case as one more axis, in blocks that fit the processor's cache."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..case.case import Case
from ..case.keys import key_faults
from ..case.paths import Keys
from ..case.selectors import format_selector, parse_selector
from ..documents.diagnostics import Location, fault, located
from ..evaluation.binding import Binding, Slot, bind
from ..evaluation.cache import Cache
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array, Index, variants_at
from ..evaluation.joining import MembersDiffer
from ..evaluation.models import costly_names
from ..evaluation.outcome import ERROR, INCONCLUSIVE
from ..evaluation.verdict import Judgement, judge
from ..expressions.errors import TextError, suggest
from ..expressions.units import Unit
from ..results.assessment import raise_distinct
from ..results.findings import Departure
from ..results.result import Result
from ..standard.linking.model_calls import has_models
from ..standard.model.inputs import Input
from ..standard.model.standard import Standard
from .departure_classes import DepartureTracker, classify
from .governing import CheckNames, GoverningChecks
from .reasons import marks_of_reasons, reasons_in_brief

Progress = Callable[[int, int], None]

# These limit the length of a block. A longer one would not fit the processor's cache, and in a shorter one Python's
# overhead dominates.
_LONGEST_BLOCK = 65_536
_ARRAY_ELEMENTS = 2_097_152
_HELD_ELEMENTS = 12_000_000
_FIRST_BLOCK = 16  # also the longest block if each variant runs its own model, which takes megabytes


@dataclass(frozen=True)
class Target:
    """An input that a study varies."""

    path: str
    keys: Keys
    spec: Input


def find_target(case: Case, standards: Sequence[Standard], path: str, where: Location) -> Target:
    keys = case.resolve(path, where)
    pattern = ".".join("*" if isinstance(key, int) else key for key in keys)
    specs = {spec.path: spec for standard in reversed(standards) for spec in standard.inputs.values()}
    if pattern not in specs:
        message = f"no input of {' or '.join(standard.id for standard in standards)} has this path"
        raise fault(
            "path", message, where, path, suggest(pattern, specs, "Write the path as in the case file, like block.key.")
        )
    return Target(path, keys, specs[pattern])


def elements_of(result: Result, target: Target) -> list[tuple[str, Index]]:
    """The inputs of the result's standard that read the target, each with the index of that element."""
    binding, found = result.evaluator.binding, []
    for name, position in binding.slots(target.keys):
        index = [0] * (len(result.standard.axes) + 1)
        if axis := binding.inputs[name].axis:
            index[result.standard.dimensions[axis]] = position
        found.append((name, tuple(index)))
    return found


def present_value(result: Result, target: Target) -> float | None:
    """The target's number in SI, given or by default. None if it has none under the result's standard."""
    values = (result.evaluator.value(name).at(index) for name, index in elements_of(result, target))
    return next((each for each in values if isinstance(each, float)), None)


def is_costly(case: Case, standards: Sequence[Standard], target: Target) -> bool:
    """Whether each value of this input means solving a model anew."""
    for standard in filter(has_models, standards):
        judge(evaluator := Evaluator(bind(standard, case)))
        if not costly_names(evaluator).isdisjoint(name for name, _ in evaluator.binding.slots(target.keys)):
            return True
    return False


def quantity_text(number: float, unit: Unit) -> str:
    # With exactly three decimals, the point could be read as a mark of thousands, which a case refuses.
    digits = re.sub(r"\.[0-9]{3}$", r"\g<0>0", repr(float(number)))
    return f"{digits} {unit.text}".strip()


@dataclass(frozen=True)
class Output:
    """A value that a study reports for each variant."""

    selector: str
    standard: Standard
    name: str
    at: Mapping[str, str]

    @property
    def unit(self) -> Unit:
        return self.standard.definitions[self.name].unit


def find_output(standards: Sequence[Standard], selector: str, where: Location) -> Output:
    """Find the value named as `NAME` or `NAME[axis=label]`, with an optional `standard-id:` before it."""
    owner = next((each for each in standards if selector.startswith(f"{each.id}:")), None)
    with located("name", where, selector):
        name, at = parse_selector(selector.partition(":")[2] if owner else selector)
        for standard in [owner] if owner else standards:
            if name in standard.definitions:
                if standard.types[standard.definitions[name].expression].kind != "number":
                    raise TextError("this value is not a number", "Name a numeric value.")
                if set(at) != set(axes := standard.axes_of(name)):
                    example = format_selector(name, dict.fromkeys(axes, "…"))
                    raise TextError(
                        f"this value differs by {' and '.join(axes)}, so one place must be chosen"
                        if axes
                        else "this value is a single number, so it takes no place",
                        f"Write it like {example}.",
                    )
                return Output(selector, standard, name, at)
        names = [each for standard in standards for each in standard.definitions]
        raise TextError(
            "there is no value of this name",
            suggest(name, names, "'railcalc standards show STANDARD' lists the values."),
        )


@dataclass
class Answers:
    """One entry for each variant. `governing`, `classes` and `reasons` are numbers from the study's `CheckNames`."""

    verdict: Array
    utilisation: Array
    governing: Array
    classes: Array
    reasons: Array
    values: dict[str, Array]

    @classmethod
    def empty(cls, count: int, outputs: Sequence[Output]) -> Answers:
        values = {output.selector: np.empty(count) for output in outputs}
        governing, classes, reasons = (np.empty(count, dtype=np.int32) for _ in range(3))
        return cls(np.empty(count, dtype=np.int8), np.empty(count), governing, classes, reasons, values)

    def put(self, where: Any, part: Answers) -> None:
        self.verdict[where] = part.verdict
        self.utilisation[where] = part.utilisation
        self.governing[where] = part.governing
        self.classes[where] = part.classes
        self.reasons[where] = part.reasons
        for name, values in part.values.items():
            if name not in self.values:
                self.values[name] = np.full(len(self.verdict), np.nan)
            self.values[name][where] = values


class Variants:
    """Evaluates variants of a case.

    `case` must give each target some valid value, which `run` replaces with a column of SI numbers.
    """

    def __init__(
        self,
        case: Case,
        standards: Sequence[Standard],
        targets: Sequence[Target],
        outputs: Sequence[Output],
        names: CheckNames,
    ) -> None:
        self.outputs, self.names = outputs, names
        self.bindings = [bind(standard, case) for standard in standards]
        faults = key_faults(case, standards)
        faults += [each for binding in self.bindings for each in binding.faults]
        raise_distinct(faults)
        self.slots = [[binding.slots(target.keys) for target in targets] for binding in self.bindings]
        self.trackers = [_tracker_of(standard) for standard in standards]
        self.caches = [Cache() for _ in standards]
        self.block, self.widest, self.held, self.longest = _FIRST_BLOCK, 1, 1, _LONGEST_BLOCK

    def run(self, columns: Sequence[Array], count: int) -> Answers:
        rows, start = Answers.empty(count, self.outputs), 0
        _keep_freed_memory()
        while start < count:
            part = slice(start, min(start + self.block, count))
            rows.put(part, self._block([column[part] for column in columns]))
            start = part.stop
            self.block = max(min(self.longest, _ARRAY_ELEMENTS // self.widest, _HELD_ELEMENTS // self.held), 1)
        return rows

    def _block(self, columns: Sequence[Array]) -> Answers:
        try:
            return self._together(columns)
        except MembersDiffer as difference:
            rows = Answers.empty(len(difference.kinds), self.outputs)
            for kind in np.unique(difference.kinds):
                alike = difference.kinds == kind
                rows.put(alike, self._block([column[alike] for column in columns]))
            return rows

    def _together(self, columns: Sequence[Array]) -> Answers:
        verdict: Any = np.zeros(1, dtype=np.int8)
        governing_checks, values = GoverningChecks(), dict[str, Array]()
        marks: list[Array] = []
        evaluators = [
            Evaluator(_varied(binding, slots, columns), cache)
            for binding, slots, cache in zip(self.bindings, self.slots, self.caches, strict=True)
        ]
        judgements = []
        for evaluator, slots, tracker in zip(evaluators, self.slots, self.trackers, strict=True):
            for override in evaluator.binding.overrides:
                evaluator.value(override.name)
            judgement = judge(evaluator, (other for other in evaluators if other is not evaluator))
            judgements.append(judgement)
            verdict = np.maximum(verdict, judgement.verdict)
            governing_checks.consider(evaluator, judgement, self.names)
            marks += tracker.marks(evaluator, judgement)
            values |= self.read(evaluator, judgement)
            if not costly_names(evaluator).isdisjoint(name for places in slots for name, _ in places):
                self.longest = _FIRST_BLOCK
            self.widest = max(self.widest, evaluator.widest)
            self.held = max(self.held, sum(each.held for each in evaluator.values.values() if each.varies))
        utilisation, governing = governing_checks.highest_utilisation(), governing_checks.governing
        if (broken := verdict == ERROR).any():
            utilisation, governing = np.where(broken, np.nan, utilisation), np.where(broken, 0, governing)
            values = {name: np.where(broken, np.nan, numbers) for name, numbers in values.items()}
        classes = self._classes(columns, marks, ~broken)
        return Answers(
            verdict,
            utilisation,
            governing,
            classes,
            self._reasons(columns, zip(evaluators, judgements, strict=True), verdict),
            values,
        )

    def read(self, evaluator: Evaluator, judgement: Judgement) -> dict[str, Array]:
        """The numbers that are kept of each variant, besides its verdict."""
        return {each.selector: _read(evaluator, each) for each in self.outputs if each.standard is evaluator.standard}

    def _classes(self, columns: Sequence[Array], marks: Sequence[Array], sound: Array) -> Array:
        def number(identity: Hashable, variant: list[Array]) -> int:
            return self.names.classes.number((self, identity), partial(self._departures, variant))

        return _numbered(columns, marks, sound, number)

    def _reasons(self, columns: Sequence[Array], runs: Iterable[tuple[Evaluator, Judgement]], verdict: Array) -> Array:
        is_inconclusive = verdict == INCONCLUSIVE
        if not is_inconclusive.any():
            return np.zeros(1, dtype=np.int32)
        marks = {(run[0].standard.id, name): mark for run in runs for name, mark in marks_of_reasons(*run)}

        def number(identity: Hashable, variant: list[Array]) -> int:
            return self.names.reasons.number((self, *marks, identity), partial(self._reasons_in_brief, variant))

        return _numbered(columns, list(marks.values()), is_inconclusive, number)

    def _results(self, variant: Sequence[Array]) -> Iterator[Result]:
        varied = [_varied(binding, slots, variant) for binding, slots in zip(self.bindings, self.slots, strict=True)]
        for binding in varied:
            yield Result(binding.standard, binding.case, binding, [other for other in varied if other is not binding])

    def _departures(self, variant: Sequence[Array]) -> list[Departure]:
        return [each for result in self._results(variant) for each in result.departures]

    def _reasons_in_brief(self, variant: Sequence[Array]) -> str:
        return reasons_in_brief(self._results(variant))


def _numbered(
    columns: Sequence[Array], marks: Sequence[Array], among: Array, number_of: Callable[[Hashable, list[Array]], int]
) -> Array:
    """The number of each variant's class, and 0 for those that are not `among` the classified."""
    numbers = np.zeros(1, dtype=np.int32)
    for identity, first, alike in classify(marks, among):
        number = number_of(identity, [column[first : first + 1].copy() for column in columns])
        numbers = np.full(1, number, dtype=np.int32) if alike.all() else np.where(alike, np.int32(number), numbers)
    return numbers


def _keep_freed_memory() -> None:
    """After freeing so large an array, glibc keeps freed memory for reuse. That saves page faults in every block."""
    np.empty(30_000_000, dtype=np.uint8)


@lru_cache(maxsize=16)
def _tracker_of(standard: Standard) -> DepartureTracker:
    return DepartureTracker(standard)


def _varied(binding: Binding, slots: Sequence[Sequence[Slot]], columns: Sequence[Array]) -> Binding:
    return binding.varied({slot: column for places, column in zip(slots, columns, strict=True) for slot in places})


def _read(evaluator: Evaluator, output: Output) -> Array:
    """One output for each variant.

    It is NaN where a varied input changes an axis so that the element does not exist.
    """
    for axis, label in output.at.items():
        is_changeable = evaluator.standard.axes[axis].is_computed and any(
            each.varies for each in evaluator.joined.values()
        )
        if is_changeable and label not in evaluator.labels(axis):
            return np.full(1, np.nan)
    with located("name", Location(), output.selector):
        (index,) = evaluator.indices(output.at, evaluator.selection(output.at))
    value = evaluator.value(output.name)
    numbers = np.where(value.sound, value.data, np.nan)
    return np.asarray(output.unit.from_si(variants_at(numbers, index[:-1])))
