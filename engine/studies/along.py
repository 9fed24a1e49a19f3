"""The utilisation under each compared method, over a range of one input."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import limits
from ..documents.diagnostics import Location, fault, located
from ..evaluation.fields import Array, element
from ..evaluation.models import costly_names
from ..evaluation.outcome import VERDICTS
from ..expressions.errors import TextError
from ..expressions.units import Unit
from ..results.assessment import Assessment
from ..results.findings import Departure
from ..results.result import Result
from ..results.wording import IN_ENGLISH, Wording
from .differences import compared
from .solve import SCAN_POINTS_OF_A_MODEL
from .sweep import Plan
from .variants import Target, elements_of, find_target, present_value
from .varied_values import count_steps, parse_bounds, read_steps

ALONG = Location("--along")
_POINTS = 41


@dataclass(frozen=True)
class Curve:
    result: Result  # of the case as it is given
    utilisation: Array  # NaN where there is none
    codes: Array  # the verdicts as 0 pass, 1 inconclusive, 2 fail, 3 error
    reads_it: bool  # if not, the curve is level
    departures: tuple[Departure, ...]  # anywhere in the range


@dataclass(frozen=True)
class Along:
    path: str
    unit: Unit  # in which the range was given
    x: Array  # in SI, ascending
    present: float | None  # the case's own value, in SI
    curves: list[Curve]
    _input: tuple[Result, str]  # a method that reads the input, and its name there

    @property
    def title(self) -> str:
        return self.title_in(IN_ENGLISH)

    def title_in(self, wording: Wording) -> str:
        result, name = self._input
        return wording.text_of(result.standard, name, result.standard.title_of(name)) or self.path


def along(assessment: Assessment, path: str, values: str) -> Along:
    """Vary one input under each method alone. `values` is "LOW..HIGH", "LOW..HIGH:COUNT" or a list of numbers."""
    results = compared(assessment)
    if not results:
        hint = "Name two methods for the same part with -s, or use 'railcalc sweep' for one method."
        raise fault("sweep", "there are no two methods to compare", ALONG, path, hint)
    target = find_target(assessment.case, [result.standard for result in results], path, ALONG)
    with located("sweep", ALONG, path):
        x, unit = _read_values(results, target, values)
    curves = [_curve(result, target, x, unit) for result in results]
    readers = [curve.result for curve in curves if curve.reads_it]
    if not readers:
        hint = "Choose another input. 'railcalc check' lists those that are given but not used."
        raise fault("path", "none of the compared methods uses this input in this case", ALONG, path, hint)
    known = (present_value(result, target) for result in readers)
    present = next((each for each in known if each is not None), None)
    name, _ = elements_of(readers[0], target)[0]
    return Along(path, unit, unit.to_si(x), present, curves, (readers[0], name))


def _read_values(results: list[Result], target: Target, values: str) -> tuple[Array, Unit]:
    if target.spec.kind != "number":
        raise TextError("this input is not a number, so it has no range", "Choose an input that is a number.")
    if ".." in values and ":" not in values:
        low, _, high = values.partition("..")
        start, stop, unit = parse_bounds(low.strip(), high.strip(), target)
        costly = (name in costly_names(each.evaluator) for each in results for name, _ in elements_of(each, target))
        x = np.linspace(start, stop, SCAN_POINTS_OF_A_MODEL if any(costly) else _POINTS)
        x = x.round() if target.spec.integer else x
    else:
        if count_steps(values) > limits.CURVE_POINTS:
            raise TextError(f"a curve may have at most {limits.CURVE_POINTS} points", "Use fewer steps.")
        steps = read_steps(target, values)
        x, unit = steps.values, steps.unit
    if len(x := np.unique(x)) < 2:
        raise TextError("a curve needs at least two different values", "Write LOW..HIGH, like '60 mm..90 mm'.")
    if not target.spec.accepts(unit.to_si(x)).any():
        raise TextError("none of these values is allowed for this input", f"Each must be {target.spec.wanted}.")
    return x, unit


def _curve(result: Result, target: Target, x: Array, unit: Unit) -> Curve:
    utilisation = np.full(len(x), np.nan if result.utilisation is None else result.utilisation)
    codes = np.full(len(x), VERDICTS.index(result.verdict), dtype=np.int8)
    elements = elements_of(result, target)
    if not elements:
        return Curve(result, utilisation, codes, False, tuple(result.departures))
    plan = Plan(result.case, {target.path: (x, unit.text)}, [result.standard], (), grid=False)
    swept = plan.run()
    needed = result.verdict_demand.needed
    is_used_now = any(name in needed and element(needed[name], index) for name, index in elements)
    # An input that the given case does not use may still count at other values. Those that it refuses say nothing.
    is_same = (swept.codes == codes) & np.isclose(swept.utilisation, utilisation, rtol=1e-9, atol=0, equal_nan=True)
    if is_used_now or not is_same[target.spec.accepts(unit.to_si(x))].all():
        return Curve(result, swept.utilisation, swept.codes, True, tuple(plan.names.classes.of_all()))
    return Curve(result, utilisation, codes, False, tuple(result.departures))
