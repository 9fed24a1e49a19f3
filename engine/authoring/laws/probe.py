"""Vary one number of a design at a time, and watch every check."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...case.case import Case
from ...documents.diagnostics import Location
from ...evaluation.binding import Binding, BoundInput, Entry
from ...evaluation.evaluator import Evaluator
from ...evaluation.fields import Array
from ...evaluation.models import costly_names
from ...evaluation.outcome import ERROR, FAIL, PASS, Outcome
from ...evaluation.verdict import Judgement
from ...expressions.quantities import digits_to_tell_apart, format_quantity
from ...expressions.tree import COMPARISONS, Call, Literal, Lookup, Name, demand_and_capacity, walk
from ...expressions.units import Dimension
from ...results.result import Result
from ...standard.model.dependencies import mentions
from ...studies.governing import CheckNames
from ...studies.variants import Target, Variants
from .breach import Breach
from .directions import HIGHER

SEARCH = Location("slip")
TINY = 1e-6  # a relative change that no drawing would show
_NEAR = 2 ** np.linspace(-1, 1, 13)
_CLOSE = (0.95, 0.98, 1.02, 1.05)
_FAR_POINTS = 5  # on each side, out to the end of the usual range
_WITHOUT_A_RANGE = 30  # the factor to scan out to, if an input has no usual range
_MOST_EQUALS = 6
_MOST_THRESHOLDS = 8
_JUST_FAILING = 1.005
_IS_CLEAR = ""  # among the names of checks


@dataclass(frozen=True)
class Number:
    """A number that the design gives."""

    name: str
    target: Target
    worse: int  # HIGHER or LOWER, or 0 where that is not known

    def shown(self, number: float, digits: int = 5) -> str:
        return format_quantity(number, self.target.spec.unit, digits)

    def told_apart(self, *numbers: float) -> list[str]:
        """Format the numbers with enough digits that the first two differ."""
        first, second = map(self.target.spec.unit.from_si, numbers[:2])
        return [self.shown(each, digits_to_tell_apart(first, second, 5)) for each in numbers]


@dataclass(frozen=True)
class Scan:
    """The design at rising values of one number."""

    number: Number
    points: Array
    verdicts: Array
    is_clear: Array  # where nothing but the checks decides the verdict
    utilisations: dict[str, Array]  # by check: 0 where it does not apply, NaN where it has no answer

    @property
    def highest(self) -> Any:
        return np.fmax.reduce(list(self.utilisations.values()))

    @property
    def passes(self) -> Any:
        return self.verdicts == PASS

    @property
    def fails(self) -> Any:
        return (self.verdicts == FAIL) & self.is_clear


def entries_of(binding: Binding) -> Iterator[tuple[str, BoundInput, int, Entry]]:
    for name, bound in binding.inputs.items():
        if bound.axis not in binding.missing_lists:
            yield from ((name, bound, position, entry) for position, entry in enumerate(bound.entries))


def _is_clear(judgement: Judgement) -> Any:
    """For each variant, whether the checks alone decide the verdict."""
    clear = judgement.in_scope & (judgement.verdict != ERROR)
    for outcome in judgement.outcomes.values():
        if outcome.condition.kind != "checks" and outcome.least_verdict is not None:
            clear = clear & (outcome.least_verdict == PASS)
        elif outcome.condition.kind == "checks" and outcome.flags is not None:
            clear = clear & ~outcome.flags.reshape(-1, outcome.flags.shape[-1]).any(0)
    return clear


def is_clear(result: Result) -> bool:
    return bool(_is_clear(result.judgement).all())


def _utilisations(judgement: Judgement) -> Iterator[tuple[str, Array]]:
    """The highest utilisation of each check."""
    for name, outcome in judgement.outcomes.items():
        if outcome.condition.kind == "checks":
            shares = _shares(outcome)
            yield name, shares.reshape(-1, shares.shape[-1]).max(0, initial=0)


def _shares(outcome: Outcome) -> Array:
    """The utilisations for a scan.

    They are 0 only where the check does not apply. A check without a utilisation gets 0.5 if it holds, and 2 if not.
    """
    shares = outcome.utilisation
    shares = np.where(outcome.holds, 0.5, 2.0) if shares is None else shares.clip(1e-9, 1e9)
    if (comparison := outcome.condition.comparison) and outcome.value and outcome.limit:
        # Without any capacity the utilisation is a convention, and would look like a drop from the pole before it.
        capacity = demand_and_capacity(comparison, outcome.value, outcome.limit)[1].data
        shares = np.where((capacity <= 0) & ~outcome.holds, 1e9, shares)
    applied = np.where(outcome.active, shares, 0.0)
    return applied if outcome.flags is None else np.where(outcome.flags == 0, applied, np.nan)


class _Watched(Variants):
    def read(self, evaluator: Evaluator, judgement: Judgement) -> dict[str, Array]:
        return {_IS_CLEAR: _is_clear(judgement).astype(float), **dict(_utilisations(judgement))}


class Probe:
    def __init__(self, result: Result, title: str, directions: Mapping[str, int]) -> None:
        """`directions` says which way each input makes a design worse."""
        self.standard, self.title, self._result = result.standard, title, result
        # Each value of one of these would need its own mesh.
        costly = costly_names(result.evaluator)
        self.present: dict[Number, float] = {}  # in SI
        for name, bound, position, entry in entries_of(result.evaluator.binding):
            is_free = bound.spec.kind == "number" and not bound.spec.integer and name not in costly
            if is_free and entry.path in result.demand.read and not self._has(entry):
                number = Number(name, Target(entry.path, entry.keys, bound.spec), directions.get(name, 0))
                self.present[number] = float(bound.field.data.ravel()[position])
        models = (node for node, runs in result.evaluator.runs.items() if any(runs))
        self._of_models = self.standard.graph.with_needs(mentions(*models))
        self._thresholds = _thresholds(result)
        self.moved: dict[str, str] = {}  # what has been changed to bring it to its limit
        self._scans: dict[Number, Scan] = {}
        self._results: dict[tuple[Number, float], Result] = {}
        self._block = 0  # the length of a sweep's blocks, once a sweep has found it

    def _has(self, entry: Entry) -> bool:
        return any(each.target.keys == entry.keys for each in self.present)

    @property
    def inputs(self) -> list[Number]:
        return list(self.present)

    def breach(self, kind: str, name: str, path: str, message: str, items: tuple[str, ...] = ()) -> Breach:
        settings = tuple(f"{other}={text}" for other, text in self.moved.items() if other != path)
        return Breach(kind, self.title, name, path, message, items, settings)

    @property
    def case(self) -> Case:
        return self._result.case.changed(self.moved, SEARCH)

    def move(self, number: Number, value: float) -> None:
        self.moved[number.target.path] = text = number.shown(value, 6)
        self.present[number] = float(number.target.spec.parse(text))
        self._scans.clear()
        self._results.clear()

    def at(self, number: Number, value: float) -> Result:
        if (number, value) not in self._results:
            self._results[number, value] = self._evaluated(number, value)
        return self._results[number, value]

    def _evaluated(self, number: Number, value: float) -> Result:
        binding = self._result.evaluator.binding
        changes = {each: self.present[each] for each in self.present if each.target.path in self.moved} | {
            number: value
        }
        slots = {slot: np.array([to]) for each, to in changes.items() for slot in binding.slots(each.target.keys)}
        return Result(self.standard, self._result.case, binding.varied(slots))

    def scan(self, numbers: Sequence[Number]) -> list[Scan]:
        fresh = self.sample([(each, self._points(each)) for each in numbers if each not in self._scans])
        self._scans |= {each.number: each for each in fresh}
        return [self._scans[each] for each in numbers]

    def sample(self, wanted: Sequence[tuple[Number, Array]]) -> list[Scan]:
        """Scan these points. Numbers that no model depends on are swept apart, so the model is solved only once."""
        parts: dict[bool, list[tuple[Number, Array]]] = defaultdict(list)
        for number, points in wanted:
            parts[number.name in self._of_models].append((number, points))
        return [scan for part in parts.values() for scan in self._swept(part)]

    def _swept(self, wanted: Sequence[tuple[Number, Array]]) -> list[Scan]:
        """Scan all numbers in one sweep, in which each variant has one number changed."""
        varied = dict.fromkeys(each for each, _ in wanted)
        columns = [
            np.concatenate(
                [points if each is one else np.full(len(points), self.present[one]) for each, points in wanted]
            )
            for one in varied
        ]
        targets, names = [each.target for each in varied], CheckNames(with_standard=False)
        variants = _Watched(self.case, [self.standard], targets, (), names)
        variants.block = self._block or variants.block
        answers = variants.run(columns, len(columns[0]))
        self._block = variants.block
        scans, start = [], 0
        for number, points in wanted:
            part = slice(start, start := start + len(points))
            shares = {name: values[part] for name, values in answers.values.items()}
            scans.append(Scan(number, points, answers.verdict[part], shares.pop(_IS_CLEAR) == 1, shares))
        return scans

    def _points(self, number: Number) -> Array:
        """The points to scan: dense near the present value, sparse over the usual range, and beside thresholds."""
        spec, present = number.target.spec, self.present[number]
        usual = [
            abs(end) for span in (spec.usual.ends if spec.usual else ()) for end in span if 0 < abs(end) < math.inf
        ]
        size = abs(present) or (math.sqrt(min(usual) * max(usual)) if usual else float(spec.unit.factor))
        low, high = min(usual, default=size), max(usual, default=size)
        if len(usual) < 2:
            low, high = min(low, size / _WITHOUT_A_RANGE), max(high, size * _WITHOUT_A_RANGE)
        far = (
            np.geomspace(*ends, _FAR_POINTS + 1)
            for ends in ((min(low, size / 2), size / 2), (2 * size, max(high, 2 * size)))
        )
        sizes = np.concatenate([size * _NEAR, np.multiply(size, _CLOSE), *far, [0, size * TINY]])
        alike = {
            value for each, value in self.present.items() if each.target.spec.unit.dimension == spec.unit.dimension
        }
        equals = sorted((each for each in alike if low <= abs(each) <= high), key=lambda each: abs(each - present))
        written = (each for each in self._thresholds.get(spec.unit.dimension, ()) if low <= abs(each) <= high)
        thresholds = sorted(written, key=lambda each: abs(each - present))[:_MOST_THRESHOLDS]
        beside = np.outer([present, *equals[: _MOST_EQUALS + 1], *thresholds], [1 - TINY, 1, 1 + TINY]).ravel()
        points = np.unique(np.concatenate([math.copysign(1, present) * sizes, beside]))
        points = points[np.diff(points, prepend=-np.inf) > 1e-3 * TINY * size]
        return np.asarray(points[spec.accepts(points)])


def _thresholds(result: Result) -> dict[Dimension, set[float]]:
    """The constants that the values and checks compare something with, and the edges of the tables that they read."""
    standard, found = result.standard, defaultdict[Dimension, set[float]](set)
    formulas = [standard.definitions[name].expression for name in result.verdict_demand.needed]
    formulas += [each.when for each in standard.of_kind("checks") if each.when]
    for node in (each for formula in formulas for each in walk(formula)):
        if isinstance(node, Call) and node.function in (*COMPARISONS, "==", "!="):
            for side in node.arguments:
                named = standard.definitions.get(side.name) if isinstance(side, Name) else None
                constant = named.expression if named else side
                if isinstance(constant, Literal) and isinstance(constant.value, float):
                    found[constant.unit.dimension].add(constant.value)
        elif isinstance(node, Lookup):
            table = standard.tables[node.table]
            for span, position in enumerate(table.ranged):
                found[table.keys[position].unit.dimension] |= {end for row in table.rows for end in row.spans[span]}
    return found


def near_its_limit(probe: Probe) -> Probe:
    """Move one number, a rising load if possible, until the design just fails. A fault shows there as a pass."""
    loads = [each for each in probe.inputs if each.worse == HIGHER]
    if crossing := _nearest_crossing(probe, loads, is_rising=True) or _nearest_crossing(
        probe, probe.inputs, is_rising=False
    ):
        number, low, high = crossing
        (fine,) = probe.sample([(number, np.linspace(low, high, 33))])
        distances = np.where(fine.fails, np.abs(fine.highest - _JUST_FAILING), np.inf)
        probe.move(number, fine.points[distances.argmin()])
    return probe


def _nearest_crossing(
    probe: Probe, numbers: Sequence[Number], *, is_rising: bool
) -> tuple[Number, float, float] | None:
    """Two neighbouring points, of which one passes and the other fails."""
    crossings = [
        (scan.number, float(scan.points[place]), float(scan.points[place + 1]))
        for scan in probe.scan(numbers)
        for place in np.flatnonzero(
            (scan.passes[:-1] & scan.fails[1:]) | (scan.fails[:-1] & scan.passes[1:] & (not is_rising))
        )
    ]
    sized = (each for each in crossings if each[1] * probe.present[each[0]] > 0)
    return min(sized, key=lambda each: abs(math.log(each[1] / probe.present[each[0]])), default=None)
