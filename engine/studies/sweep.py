"""A grid over any inputs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..case.case import Case
from ..documents.diagnostics import Location, RailcalcError, fault, located
from ..evaluation.fields import Array
from ..evaluation.outcome import ERROR, PASS, VERDICTS
from ..expressions.errors import TextError
from ..results.assessment import Standards, check, resolve_standards
from .departure_classes import DepartureClasses, VariantClasses
from .governing import CheckNames
from .variants import Answers, Progress, Target, Variants, find_output, find_target
from .varied_values import VARY, VariedValues, count_steps, read_steps, require_size, some_valid

_CHUNK = 131_072


@dataclass(frozen=True, repr=False)
class Sweep:
    """Arrays with one entry for each variant. On a grid they have one dimension for each varied input."""

    inputs: Mapping[str, Array]  # the values that each input took, in `units`
    values: Mapping[str, Array]
    units: Mapping[str, str]
    utilisation: Array  # NaN where there is none
    codes: Array  # the verdicts as 0 pass, 1 inconclusive, 2 fail, 3 error
    _governing: Array
    _names: Sequence[str]
    _classes: Array
    _known_classes: DepartureClasses
    _reasons: Array
    _known_reasons: VariantClasses[str]

    @property
    def passed(self) -> Array:
        return np.asarray(self.codes == PASS)

    @property
    def verdict(self) -> Array:
        """pass, inconclusive, fail or error."""
        return np.array(VERDICTS, dtype=object)[self.codes]

    @property
    def governing(self) -> Array:
        """The name of the governing check."""
        return np.array(self._names, dtype=object)[self._governing]

    @property
    def departures(self) -> Array:
        """Each variant's departures from the standards, in one line."""
        return self._known_classes.in_brief(self._classes)

    @property
    def reason(self) -> Array:
        """Why each variant is inconclusive. It is empty for the other variants."""
        return self._known_reasons.lines(self._reasons, str)

    def best(self, name: str, *, largest: bool = False) -> dict[str, Any] | None:
        """The passing variant with the smallest, or largest, of a value or a varied input."""
        columns = {**self.inputs, **self.values, "utilisation": self.utilisation}
        if name not in columns or columns[name].dtype.kind != "f":
            raise fault(
                "name", "the sweep has no such number", key=name, hint="List it under 'values' when you run the sweep."
            )
        usable = self.passed & ~np.isnan(columns[name])
        if not usable.any():
            return None
        scores = np.where(usable, columns[name] * (-1 if largest else 1), np.inf)
        at = np.unravel_index(scores.argmin(), scores.shape)
        return {
            **{key: column[at].item() for key, column in columns.items()},
            "governing": self._names[self._governing[at]],
            "departures": self._known_classes.in_brief(self._classes[at].reshape(1))[0],
        }


def _grid_column(values: Array, run: int, start: int, stop: int) -> Array:
    """Rows `start` to `stop` of a column that holds each value for `run` rows, and then begins again.

    This is `values[np.arange(start, stop) // run % len(values)]`, without the cost of dividing for every row.
    """
    if run == 1 and len(values) <= _CHUNK:
        return np.resize(np.roll(values, -start), stop - start)
    first, last = start // run, (stop - 1) // run
    cycle = values.take(np.arange(first, last + 1), mode="wrap")
    edges = (np.arange(first, last + 2) * run).clip(start, stop)
    return np.repeat(cycle, np.diff(edges))


class Plan:
    """A sweep that has been checked and can be run, whole or in chunks."""

    def __init__(
        self, case: Case, vary: Mapping[str, Any], standards: Standards, values: Sequence[str], grid: bool
    ) -> None:
        self.standards = resolve_standards(case, standards)
        case = case.fitted_to(self.standards)
        self.case, self.grid = case, grid
        self.outputs = [find_output(self.standards, each, Location()) for each in dict.fromkeys(values)]
        self.steps: list[VariedValues] = []
        with located("sweep", VARY):
            if not vary or (grid and len(vary) > limits.GRID_INPUTS):
                raise TextError(
                    f"a sweep must vary 1 to {limits.GRID_INPUTS} inputs",
                    "Give --vary PATH=LOW..HIGH:COUNT once for each of them.",
                )
            counts = [count_steps(wanted) for wanted in vary.values()]
            require_size(math.prod(counts) if grid else max(counts))
        for path, wanted in vary.items():
            with located("sweep", VARY, path):
                self.steps.append(read_steps(find_target(case, self.standards, path, VARY), wanted))
        lengths = tuple(len(each.values) for each in self.steps)
        self.shape = lengths if grid else lengths[:1]
        self.size = math.prod(self.shape)
        with located("sweep", VARY):
            require_size(self.size)
            if not grid and len(set(lengths)) > 1:
                raise TextError("the arrays differ in length", "Give equal lengths, or sweep a grid.")
        self.names = CheckNames(with_standard=len(self.standards) > 1)
        self._variants: dict[tuple[str, ...], Variants] = {}

    @property
    def units(self) -> dict[str, str]:
        units = {each.target.path: each.unit.text for each in self.steps}
        return units | {each.selector: each.unit.text for each in self.outputs}

    @property
    def headings(self) -> list[str]:
        return [f"{name} [{unit}]" if unit else name for name, unit in self.units.items()]

    def columns(self, start: int, stop: int) -> list[Array]:
        """The inputs of these variants. On a grid the last input varies fastest."""
        if not self.grid or len(self.steps) == 1:
            return [each.values[start:stop] for each in self.steps]
        columns = []
        run = self.size
        for each in self.steps:
            run //= len(each.values)
            columns.append(_grid_column(each.values, run, start, stop))
        return columns

    def positions(self, number: int, start: int, stop: int) -> Array:
        """Which of its values the input with this number takes in each of these variants."""
        run = math.prod(self.shape[number + 1 :])
        return _grid_column(np.arange(len(self.steps[number].values)), run, start, stop)

    def variant(self, columns: Sequence[Array], row: int) -> Case:
        """The case of one row."""
        texts = {
            each.target.path: VariedValues(each.target, column, each.unit).text(row)
            for each, column in zip(self.steps, columns, strict=True)
        }
        return self.case.changed(texts, VARY)

    def chunks(self, progress: Progress | None = None) -> Iterator[tuple[list[Array], Answers]]:
        """The inputs and the answers, a part at a time, so that no sweep need be held whole."""
        any_sound = False
        for start in range(0, self.size, _CHUNK):
            stop = min(start + _CHUNK, self.size)
            columns = self.columns(start, stop)
            rows = self.evaluate(columns)
            any_sound = any_sound or bool((rows.verdict != ERROR).any())
            if not any_sound:
                self._explain_errors(columns, is_last=stop == self.size)
            yield columns, rows
            if progress:
                progress(stop, self.size)

    def _explain_errors(self, columns: Sequence[Array], *, is_last: bool) -> None:
        """If no variant can be computed, the case itself is faulty. Raise that error as `check` would."""
        try:
            check(self.variant(columns, 0), self.standards)
        except RailcalcError as error:
            if is_last or all(each.code == "missing" for each in error.diagnostics):
                raise

    def evaluate(self, columns: Sequence[Array]) -> Answers:
        """The answers for a column of each varied input. Variants with the same texts are computed together."""
        pairs = list(zip(self.steps, columns, strict=True))
        count = len(columns[0])
        with np.errstate(over="ignore"):
            numbers = [
                column if each.unit.is_si else each.unit.to_si(column) for each, column in pairs if each.is_numeric
            ]
        texts = [column for each, column in pairs if not each.is_numeric]
        if not texts:
            return self._variants_for(()).run(numbers, count)
        rows = Answers.empty(count, self.outputs)
        kinds, which = np.unique(np.stack(texts, axis=1), axis=0, return_inverse=True)
        for number, kind in enumerate(kinds):
            alike = which.ravel() == number
            variants = self._variants_for(tuple(kind))
            rows.put(alike, variants.run([column[alike] for column in numbers], int(alike.sum())))
        return rows

    def _variants_for(self, texts: tuple[str, ...]) -> Variants:
        """The case with these texts for the inputs that are not numbers, ready to vary the others."""
        if texts not in self._variants:
            numeric = [each for each in self.steps if each.is_numeric]
            text_paths = [each.target.path for each in self.steps if not each.is_numeric]
            changes = dict(zip(text_paths, map(str, texts), strict=True))
            changes |= {each.target.path: some_valid(each) for each in numeric}
            case = self.case.changed(changes, VARY)
            self._variants[texts] = self.new_variants(case, [each.target for each in numeric])
        return self._variants[texts]

    def new_variants(self, case: Case, targets: Sequence[Target]) -> Variants:
        return Variants(case, self.standards, targets, self.outputs, self.names)

    def result(self, columns: Sequence[Array], rows: Answers, shape: tuple[int, ...]) -> Sweep:
        return Sweep(
            inputs={each.target.path: column for each, column in zip(self.steps, columns, strict=True)},
            values={name: array.reshape(shape) for name, array in rows.values.items()},
            units=self.units,
            utilisation=rows.utilisation.reshape(shape),
            codes=rows.verdict.reshape(shape),
            _governing=rows.governing.reshape(shape),
            _names=self.names.names,
            _classes=rows.classes.reshape(shape),
            _known_classes=self.names.classes,
            _reasons=rows.reasons.reshape(shape),
            _known_reasons=self.names.reasons,
        )

    def run(self, progress: Progress | None = None) -> Sweep:
        whole = Answers.empty(self.size, self.outputs)
        start = 0
        for _, rows in self.chunks(progress):
            stop = start + len(rows.verdict)
            whole.put(slice(start, stop), rows)
            start = stop
        axes = [each.values for each in self.steps]
        return self.result(np.meshgrid(*axes, indexing="ij", copy=False) if self.grid else axes, whole, self.shape)


def sweep(
    case: Case,
    vary: Mapping[str, Any],
    standards: Standards = None,
    *,
    values: Sequence[str] = (),
    grid: bool = True,
    progress: Progress | None = None,
) -> Sweep:
    """Evaluate every combination of the varied inputs or, with `grid=False`, arrays of equal length side by side.

    `vary` maps a dotted path to "LOW..HIGH:COUNT", a list, or `(array, unit)`. `values` names what else to return.
    """
    return Plan(case, vary, standards, values, grid).run(progress)
