"""Evaluate many variants of a case as one more axis, in blocks that fit the processor's cache."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..documents.diagnostics import Location, fault, located
from ..evaluation.assessment import raise_distinct
from ..evaluation.binding import Binding, Slot, bind
from ..evaluation.case import Case, Keys
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import Array, stretched, variants_at
from ..evaluation.findings import Departure
from ..evaluation.keys import key_faults
from ..evaluation.result import Result
from ..evaluation.routing import Divergence
from ..evaluation.selectors import format_selector, parse_selector
from ..evaluation.verdict import ERROR, Judgement, Outcome, judge
from ..expressions.errors import TextError, suggest
from ..expressions.tolerance import above, snapped_to_one
from ..expressions.units import Unit
from ..standard.inputs import Input
from ..standard.model import Standard
from .caveats import Classes, Watch, classify

Progress = Callable[[int, int], None]

# A block is as long as these allow. Longer ones spill out of the cache; in shorter ones the time goes to Python.
_LONGEST_BLOCK = 65_536
_ARRAY_ELEMENTS = 1_048_576
_HELD_ELEMENTS = 12_000_000
_FIRST_BLOCK = 16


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
        raise fault("path", message, where, path, suggest(pattern, specs, "Check the path."))
    return Target(path, keys, specs[pattern])


def written(number: float, unit: Unit) -> str:
    return f"{float(number)!r} {unit.text}".strip()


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
    """`NAME`, `NAME[axis=label]`, or either after `standard-id:`."""
    owner = next((each for each in standards if selector.startswith(f"{each.id}:")), None)
    with located("name", where, selector):
        name, at = parse_selector(selector.partition(":")[2] if owner else selector)
        for standard in [owner] if owner else standards:
            if name in standard.definitions:
                if standard.types[standard.definitions[name].expression].kind != "number":
                    raise TextError("this value is not a number", "Name a numeric value.")
                if set(at) != set(axes := standard.axes_of(name)):
                    example = format_selector(name, dict.fromkeys(axes, "…"))
                    raise TextError("name exactly one element of this value", f"Write it like {example}.")
                return Output(selector, standard, name, at)
        names = [each for standard in standards for each in standard.definitions]
        raise TextError("there is no value of this name", suggest(name, names, "'railcalc standards show' lists them."))


@dataclass
class Rows:
    """One entry for each variant. `governing` and `classes` are numbers that the study's `CheckNames` gave out."""

    verdict: Array
    utilisation: Array
    governing: Array
    classes: Array
    values: dict[str, Array]

    @classmethod
    def empty(cls, count: int, outputs: Sequence[Output]) -> Rows:
        values = {output.selector: np.empty(count) for output in outputs}
        governing, classes = np.empty(count, dtype=np.int32), np.empty(count, dtype=np.int32)
        return cls(np.empty(count, dtype=np.int8), np.empty(count), governing, classes, values)

    def put(self, where: Any, part: Rows) -> None:
        self.verdict[where] = part.verdict
        self.utilisation[where] = part.utilisation
        self.governing[where] = part.governing
        self.classes[where] = part.classes
        for name, values in part.values.items():
            self.values[name][where] = values


@dataclass
class CheckNames:
    """Numbers the checks that a study meets, from 1, and the classes of its variants' departures."""

    with_standard: bool
    names: list[str] = field(default_factory=lambda: [""])
    classes: Classes = field(default_factory=Classes)
    _starts: dict[Any, int] = field(default_factory=dict)

    def start_of(self, evaluator: Evaluator, outcome: Outcome) -> int:
        condition = outcome.condition
        key = (condition, *map(evaluator.labels, condition.axes))
        if key not in self._starts:
            self._starts[key] = len(self.names)
            prefix = f"{evaluator.standard.id}:" if self.with_standard else ""
            for index in evaluator.indices(condition.axes):
                self.names.append(prefix + format_selector(condition.name, evaluator.at(condition.axes, index)))
        return self._starts[key]


class Variants:
    """`case` must give each target some valid value; `run` replaces those with columns of SI numbers."""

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
        self.watches = [_watch(standard) for standard in standards]
        self.shared: list[dict[Any, Any]] = [{} for _ in standards]
        self.block, self.widest, self.held = _FIRST_BLOCK, 1, 1

    def run(self, columns: Sequence[Array], count: int) -> Rows:
        rows, start = Rows.empty(count, self.outputs), 0
        # Once glibc has seen so large an array freed, it keeps freed blocks instead of returning them to the system.
        np.empty(30_000_000, dtype=np.uint8)
        while start < count:
            part = slice(start, min(start + self.block, count))
            rows.put(part, self._block([column[part] for column in columns]))
            start = part.stop
            self.block = max(min(_LONGEST_BLOCK, _ARRAY_ELEMENTS // self.widest, _HELD_ELEMENTS // self.held), 1)
        return rows

    def _block(self, columns: Sequence[Array]) -> Rows:
        try:
            return self._together(columns)
        except Divergence as divergence:
            rows = Rows.empty(len(divergence.kinds), self.outputs)
            for kind in np.unique(divergence.kinds):
                alike = divergence.kinds == kind
                rows.put(alike, self._block([column[alike] for column in columns]))
            return rows

    def _together(self, columns: Sequence[Array]) -> Rows:
        verdict: Any = np.zeros(1, dtype=np.int8)
        leaders, values = _Leaders(), dict[str, Array]()
        marks: list[Array] = []
        for binding, slots, shared, watch in zip(self.bindings, self.slots, self.shared, self.watches, strict=True):
            evaluator = Evaluator(_varied(binding, slots, columns), shared)
            for override in binding.overrides:
                evaluator.value(override.name)
            judgement = judge(evaluator)
            verdict = np.maximum(verdict, judgement.verdict)
            leaders.consider(evaluator, judgement, self.names)
            marks += watch.marks(evaluator, judgement)
            values |= {
                each.selector: _read(evaluator, each) for each in self.outputs if each.standard is binding.standard
            }
            self.widest = max(self.widest, evaluator.widest)
            self.held = max(self.held, sum(each.data[..., 0].size for each in evaluator.values.values() if each.varies))
        utilisation, governing = leaders.utilisation, leaders.governing
        if np.any(above(utilisation, 1.0) != (utilisation > 1)):
            utilisation = snapped_to_one(utilisation)
        if utilisation.min() == -np.inf:
            utilisation = np.where(utilisation == -np.inf, np.nan, utilisation)
        if (broken := verdict == ERROR).any():
            utilisation, governing = np.where(broken, np.nan, utilisation), np.where(broken, 0, governing)
            values = {name: np.where(broken, np.nan, numbers) for name, numbers in values.items()}
        return Rows(verdict, utilisation, governing, self._classes(columns, marks, ~broken), values)

    def _classes(self, columns: Sequence[Array], marks: Sequence[Array], sound: Array) -> Array:
        numbers = np.zeros(1, dtype=np.int32)
        for identity, first, alike in classify(marks, sound):
            variant = [column[first : first + 1].copy() for column in columns]
            number = self.names.classes.number((self, identity), partial(self._departures, variant))
            numbers = np.full(1, number, dtype=np.int32) if alike.all() else np.where(alike, np.int32(number), numbers)
        return numbers

    def _departures(self, variant: Sequence[Array]) -> list[Departure]:
        varied = [_varied(binding, slots, variant) for binding, slots in zip(self.bindings, self.slots, strict=True)]
        return [each for binding in varied for each in Result(binding.standard, binding.case, binding).departures]


@lru_cache(maxsize=16)
def _watch(standard: Standard) -> Watch:
    return Watch(standard)


def _varied(binding: Binding, slots: Sequence[Sequence[Slot]], columns: Sequence[Array]) -> Binding:
    return binding.varied({slot: column for places, column in zip(slots, columns, strict=True) for slot in places})


def _read(evaluator: Evaluator, output: Output) -> Array:
    with located("name", Location(), output.selector):
        (index,) = evaluator.indices(output.at, evaluator.selection(output.at))
    value = evaluator.value(output.name)
    numbers = np.where(value.sound, value.data, np.nan)
    return np.asarray(output.unit.from_si(variants_at(numbers, index[:-1])))


class _Leaders:
    """The highest utilisation of each variant so far, and the check that governs."""

    def __init__(self) -> None:
        self.utilisation: Array = np.full(1, -np.inf)
        self.governing: Array = np.zeros(1, dtype=np.int32)
        self.rank: Array = self.utilisation

    def consider(self, evaluator: Evaluator, judgement: Judgement, names: CheckNames) -> None:
        for outcome in judgement.outcomes.values():
            if outcome.condition.kind != "checks" or not outcome.active.any():
                continue
            decided = outcome.decided if judgement.in_scope.all() else outcome.decided & judgement.in_scope
            shares = outcome.utilisation
            # A check without a utilisation governs only when it fails, and then just above any that passes.
            ranks = np.where(outcome.holds, -1e308, np.nextafter(1, 2)) if shares is None else shares
            ranks = stretched(ranks if decided.all() else np.where(decided, ranks, -np.inf), decided.shape)
            ranks = ranks.reshape(-1, ranks.shape[-1])
            top, row = _highest(ranks)
            row = row + np.int32(names.start_of(evaluator, outcome))
            if self.rank.size == 1 and self.rank[0] == -np.inf and top.min() > -np.inf:
                self.governing, rank = row, top
            else:
                self.governing, rank = (
                    self.governing + (top > self.rank) * (row - self.governing),
                    np.maximum(self.rank, top),
                )
            if shares is not None:
                self.utilisation = rank if self.utilisation is self.rank else np.maximum(self.utilisation, top)
            self.rank = rank


def _highest(rows: Array) -> tuple[Array, Any]:
    """The maximum of each column, and its first row. numpy's argmax is several times slower across rows."""
    if len(rows) == 1:
        return rows[0], np.zeros(1, dtype=np.int32)
    top = rows.max(0)
    countdown = np.arange(len(rows), 0, -1, dtype=np.min_scalar_type(len(rows)))
    return top, np.int32(len(rows)) - ((rows == top) * countdown[:, None]).max(0).astype(np.int32)
