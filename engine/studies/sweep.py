"""A grid over any inputs."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..documents.diagnostics import Location, RailcalcError, fault, located
from ..documents.nodes import to_nodes
from ..evaluation.assessment import Standards, check, resolve_standards
from ..evaluation.case import Case
from ..evaluation.fields import Array
from ..evaluation.verdict import ERROR, PASS, VERDICTS
from ..expressions.errors import TextError
from ..expressions.quantities import Written, parse_quantity, require_dimension
from ..expressions.units import ONE, Unit, parse_unit
from .variants import CheckNames, Progress, Rows, Target, Variants, find_output, find_target, written

VARY = Location("--vary")
_CHUNK = 131_072
_RANGE = re.compile(r"(?P<low>.+?)\.\.(?P<high>.+):(?P<count>[^:]*)")


@dataclass(frozen=True)
class Steps:
    """The values of one varied input: numbers in `unit`, or text."""

    target: Target
    values: Array
    unit: Unit = ONE

    @property
    def is_numeric(self) -> bool:
        return self.target.spec.kind == "number"

    def text(self, position: int) -> str:
        return written(self.values[position], self.unit) if self.is_numeric else str(self.values[position])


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

    def best(self, name: str, *, largest: bool = False) -> dict[str, Any] | None:
        """The passing variant with the smallest, or largest, of a value or a varied input."""
        columns = {**self.inputs, **self.values, "utilisation": self.utilisation}
        if name not in columns or columns[name].dtype.kind != "f":
            raise fault("name", "the sweep has no such number", key=name, mend="Name it under 'values'.")
        usable = self.passed & ~np.isnan(columns[name])
        if not usable.any():
            return None
        scores = np.where(usable, columns[name] * (-1 if largest else 1), np.inf)
        at = np.unravel_index(scores.argmin(), scores.shape)
        return {
            **{key: column[at].item() for key, column in columns.items()},
            "governing": self._names[self._governing[at]],
        }


def parse_bounds(low_text: str, high_text: str, target: Target) -> tuple[float, float, Unit]:
    """Two bounds in one unit: the lower's, which may leave it to the upper."""
    if target.spec.kind != "number":
        raise TextError("this input is not a number, so it has no range", "List its values with commas.")
    low, high = parse_quantity(low_text), parse_quantity(high_text)
    if not low.unit.text and target.spec.unit.text:
        low = Written(low.number, high.unit)
    for bound in (low, high):
        require_dimension(bound, target.spec.unit)
    top = float(high.number) if high.unit == low.unit else float(low.unit.from_si(high.si))
    if not math.isfinite(top - float(low.number)):
        raise TextError("the range is too wide to compute with", "Narrow it.")
    return float(low.number), top, low.unit


def _require_size(count: int) -> None:
    if count > limits.SWEEP_VARIANTS:
        raise TextError(f"the sweep is past the limit of {limits.SWEEP_VARIANTS} variants", "Use fewer steps.")


def _count(wanted: Any) -> int:
    """How many steps are asked for, found before any array is made."""
    if isinstance(wanted, str) and ".." in wanted:
        match = _RANGE.fullmatch(wanted.strip())
        if not match or not re.fullmatch(r"\s*0*[1-9][0-9]{0,30}\s*", match["count"]):
            raise TextError("cannot read the range", "Write LOW..HIGH:COUNT, like '60 mm..90 mm:31'.")
        return int(match["count"])
    return 1


def _steps(target: Target, wanted: Any) -> Steps:
    is_numeric = target.spec.kind == "number"
    if isinstance(wanted, str) and (match := _RANGE.fullmatch(wanted.strip())):
        low, high, unit = parse_bounds(match["low"], match["high"], target)
        if _count(wanted) == 1 and low != high:
            raise TextError("one step cannot span a range", "Give a count of 2 or more.")
        return Steps(target, np.linspace(low, high, _count(wanted)), unit)
    if isinstance(wanted, str):
        # Between digits a comma is a decimal mark.
        wanted = re.split(r";|,\s|(?<![0-9]),", wanted)
    unit = ONE
    if (
        is_numeric
        and isinstance(wanted, tuple)
        and len(wanted) == 2
        and isinstance(wanted[1], str)
        and np.ndim(wanted[0])
    ):
        wanted, unit = wanted[0], parse_unit(wanted[1])
    array = np.asarray(wanted)
    if array.ndim != 1 or not array.size:
        raise TextError("expected a list of values", "Give a range, a list, or (array, unit).")
    if not is_numeric:
        return Steps(target, np.array([str(to_nodes(target.spec.parse(str(each)), VARY)) for each in array]))
    if array.dtype.kind not in "fiu":
        quantities = [parse_quantity(str(each)) for each in array]
        unit = quantities[0].unit
        for quantity in quantities:
            require_dimension(quantity, target.spec.unit)
        array = np.array([float(q.number) if q.unit == unit else unit.from_si(q.si) for q in quantities])
    if unit.dimension != target.spec.unit.dimension or (not unit.text and target.spec.unit.factor != 1):
        raise TextError(f"the values need a unit like {target.spec.unit.text or 'none'}", "Give (array, unit).")
    return Steps(target, array.astype(float, copy=False), unit)


class Plan:
    """A sweep that has been checked and can be run, whole or in chunks."""

    def __init__(
        self, case: Case, vary: Mapping[str, Any], standards: Standards, values: Sequence[str], grid: bool
    ) -> None:
        self.case, self.grid = case, grid
        self.standards = resolve_standards(case, standards)
        self.outputs = [find_output(self.standards, each, Location()) for each in dict.fromkeys(values)]
        self.steps: list[Steps] = []
        with located("sweep", VARY):
            if not vary or (grid and len(vary) > limits.AXES):
                raise TextError(f"a grid varies 1 to {limits.AXES} inputs", "Give --vary PATH=LOW..HIGH:COUNT.")
            _require_size((math.prod if grid else max)(map(_count, vary.values())))
        for path, wanted in vary.items():
            with located("sweep", VARY, path):
                self.steps.append(_steps(find_target(case, self.standards, path, VARY), wanted))
        lengths = tuple(len(each.values) for each in self.steps)
        self.shape = lengths if grid else lengths[:1]
        self.size = math.prod(self.shape)
        with located("sweep", VARY):
            _require_size(self.size)
            if not grid and len(set(lengths)) > 1:
                raise TextError("the arrays differ in length", "Give equal lengths, or sweep a grid.")
        self.names = CheckNames(with_standard=len(self.standards) > 1)
        self._variants: dict[tuple[str, ...], Variants] = {}

    @property
    def units(self) -> dict[str, str]:
        named = [(each.target.path, each.unit) for each in self.steps] + [
            (each.selector, each.unit) for each in self.outputs
        ]
        return {name: unit.text for name, unit in named}

    def columns(self, start: int, stop: int) -> list[Array]:
        """The inputs of these variants. On a grid the last input varies fastest."""
        if not self.grid or len(self.steps) == 1:
            return [each.values[start:stop] for each in self.steps]
        columns, run = [], self.size
        for each in self.steps:
            run //= len(each.values)
            first, last = start // run, (stop - 1) // run
            cycle = (
                each.values.take(np.arange(first, last + 1), mode="wrap")
                if run > 1 or len(each.values) > _CHUNK
                else None
            )
            if cycle is None:
                columns.append(np.resize(np.roll(each.values, -start), stop - start))
            else:
                edges = (np.arange(first, last + 2) * run).clip(start, stop)
                columns.append(np.repeat(cycle, np.diff(edges)))
        return columns

    def variant(self, columns: Sequence[Array], row: int) -> Case:
        texts = {
            each.target.path: Steps(each.target, column, each.unit).text(row)
            for each, column in zip(self.steps, columns, strict=True)
        }
        return self.case.changed(texts, VARY)

    def chunks(self, progress: Progress | None = None) -> Iterator[tuple[list[Array], Rows]]:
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
        """Where no variant can be computed, the fault is the case's, and is raised as `check` would."""
        try:
            check(self.variant(columns, 0), self.standards)
        except RailcalcError as error:
            if is_last or all(each.code == "missing" for each in error.diagnostics):
                raise

    def evaluate(self, columns: Sequence[Array]) -> Rows:
        pairs, count = list(zip(self.steps, columns, strict=True)), len(columns[0])
        with np.errstate(over="ignore"):
            numbers = [
                each.unit.to_si(column) if each.unit.factor != 1 else column
                for each, column in pairs
                if each.is_numeric
            ]
        texts = [column for each, column in pairs if not each.is_numeric]
        if not texts:
            return self._variants_for(()).run(numbers, count)
        rows = Rows.empty(count, self.outputs)
        kinds, which = np.unique(np.stack(texts, axis=1), axis=0, return_inverse=True)
        for number, kind in enumerate(kinds):
            alike = which.ravel() == number
            rows.put(
                alike, self._variants_for(tuple(kind)).run([column[alike] for column in numbers], int(alike.sum()))
            )
        return rows

    def _variants_for(self, texts: tuple[str, ...]) -> Variants:
        if texts not in self._variants:
            numeric = [each for each in self.steps if each.is_numeric]
            values = dict(
                zip((each.target.path for each in self.steps if not each.is_numeric), map(str, texts), strict=True)
            )
            case = self.case.changed({**values, **{each.target.path: _some_valid(each) for each in numeric}}, VARY)
            self._variants[texts] = Variants(
                case, self.standards, [each.target for each in numeric], self.outputs, self.names
            )
        return self._variants[texts]

    def result(self, columns: Sequence[Array], rows: Rows, shape: tuple[int, ...]) -> Sweep:
        inputs = {each.target.path: column for each, column in zip(self.steps, columns, strict=True)}
        values = {name: array.reshape(shape) for name, array in rows.values.items()}
        utilisation, verdict, governing = (
            array.reshape(shape) for array in (rows.utilisation, rows.verdict, rows.governing)
        )
        return Sweep(inputs, values, self.units, utilisation, verdict, governing, self.names.names)

    def run(self, progress: Progress | None = None) -> Sweep:
        whole, start = Rows.empty(self.size, self.outputs), 0
        for _, rows in self.chunks(progress):
            whole.put(slice(start, start := start + len(rows.verdict)), rows)
        axes = [each.values for each in self.steps]
        return self.result(np.meshgrid(*axes, indexing="ij", copy=False) if self.grid else axes, whole, self.shape)


def _some_valid(steps: Steps) -> str:
    for start in (slice(0, 1), slice(None)):
        with np.errstate(over="ignore"):
            valid = steps.target.spec.accepts(steps.unit.to_si(steps.values[start]))
        if valid.any():
            return steps.text(int(valid.argmax()))
    return steps.text(0)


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
