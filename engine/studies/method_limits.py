"""The highest load that each compared method permits, and what each of them leaves out."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_FLOOR, Context

import numpy as np

from ..case.paths import has
from ..documents.diagnostics import Location, RailcalcError
from ..evaluation.fields import Array
from ..evaluation.models import costly_names
from ..evaluation.outcome import ERROR, FAIL, INCONCLUSIVE, PASS
from ..expressions.units import Unit
from ..results.assessment import Assessment, evaluate
from ..results.findings import Departure
from ..results.result import Result
from ..results.wording import IN_ENGLISH, Wording
from ..tracing.demand import Demand
from .differences import compared
from .solve import FOR_A_MODEL, Search, close_in, obstacle_among, runs_of
from .sweep import Plan
from .variants import find_target, present_value, quantity_text

_SPAN = 64.0  # the scan reaches from the case's load divided by this to the load multiplied by this
_COARSE = Search(49, 65, 2, (4, 4))  # to a twenty-thousandth of the load


@dataclass(frozen=True)
class HighestLoad:
    """The load up to which the design passes under one method, with all other inputs as they are."""

    result: Result  # of the case as it is given
    name: str  # of the standard's value that states the load
    value: float | None  # in SI, rounded down in `unit`; None if no load passes
    departures: tuple[Departure, ...]  # at this load
    # The result at a load that does not pass, or else its error. None if the whole scan passes from there on.
    beyond: Result | RailcalcError | None

    @property
    def unit(self) -> Unit:
        return self.result.standard.definitions[self.name].unit

    @property
    def title(self) -> str:
        return self.title_in(IN_ENGLISH)

    @property
    def limited_by(self) -> str:
        return self.limited_by_in(IN_ENGLISH)

    @property
    def is_limited_by_a_check(self) -> bool:
        """False where a higher load is only outside the method's range, or outside the range of believable values."""
        return isinstance(self.beyond, Result) and self.beyond.verdict == "fail"

    def title_in(self, wording: Wording) -> str:
        standard = self.result.standard
        return wording.text_of(standard, self.name, standard.title_of(self.name)) or self.name

    def limited_by_in(self, wording: Wording) -> str:
        """Whole sentences on why a higher load does not pass, or why no load does."""
        if self.beyond is None:
            return wording("No limit was found. Higher loads were not tried.")
        obstacle = obstacle_among(self.beyond if isinstance(self.beyond, RailcalcError) else [self.beyond], wording)
        if self.value is None:
            return wording("No load passes. {reason}", reason=obstacle.in_words)
        if self.is_limited_by_a_check:
            return wording("Above this load: {reason}", reason=obstacle.in_words)
        return wording("No check fails here, but a higher load does not pass. {reason}", reason=obstacle.in_words)


def highest_loads(assessment: Assessment) -> list[HighestLoad]:
    """One for each compared method that declares a load, if that load can be varied in this case."""
    return [load for result in compared(assessment) if (load := _highest_load(result))]


def without_overrides(load: HighestLoad) -> HighestLoad | None:
    """The highest load if the case had no overrides. It is None if that cannot be calculated."""
    try:
        return _highest_load(Result(load.result.standard, load.result.case.without("override")))
    except RailcalcError:
        return None


def _highest_load(result: Result) -> HighestLoad | None:
    standard, case = result.standard, result.case
    if standard.compare_load is None:
        return None
    path, shown = standard.compare_load
    target = find_target(case, [standard], path, Location())
    present, unit = present_value(result, target), target.spec.unit
    if present is None or present <= 0:
        return None
    names = {name for name, _ in result.evaluator.binding.slots(target.keys)}
    search = FOR_A_MODEL if names & costly_names(result.evaluator) else _COARSE
    given = search.scanned // 2  # the place of the case's own load in the scan
    points = unit.from_si(present * _SPAN ** np.linspace(-1, 1, search.scanned))
    points = points.round() if target.spec.integer else points
    if not has(case.data, target.keys):
        # The load is computed from a block that stands in for it, and a case may not give both.
        asked = Demand(result.evaluator, names=names).asked
        case = case.without(*(each for each in asked if each in case.data))
    plan = Plan(case, {path: (points, unit.text)}, [standard], (), grid=False)

    def passes(loads: Array) -> Array:
        return np.asarray(plan.evaluate([loads]).verdict == PASS)

    def result_at(load: float) -> Result | RailcalcError:
        try:
            return evaluate(standard, case.changed({path: quantity_text(load, unit)}, Location()))
        except RailcalcError as error:
            return error

    scan = plan.evaluate([points])
    codes = scan.verdict
    is_alike = result.utilisation is None or np.isclose(scan.utilisation[given], result.utilisation)
    if codes[given] == ERROR or not is_alike:
        return None  # the load cannot be changed without changing the design
    last = _last_passing(codes, given)
    if last is None:
        # A check that fails may hide the reason why lower loads do not pass either.
        open_below = np.flatnonzero((codes[:given] == INCONCLUSIVE) & (codes[given] == FAIL))
        return HighestLoad(result, shown, None, (), result_at(points[open_below[-1]]) if len(open_below) else result)
    highest, beyond = float(points[last]), None
    if last + 1 < len(points):
        edge = close_in(passes, points[last], points[last + 1], target.spec.integer, search)
        highest, beyond = edge.inside, None if edge.outside is None else result_at(edge.outside)
    there = result_at(highest)
    if isinstance(there, RailcalcError) or there.verdict != "pass":
        return HighestLoad(result, shown, None, (), there)
    rounded = float(Context(search.digits[1], ROUND_FLOOR).create_decimal(f"{there.value(shown):.14g}"))
    value = float(standard.definitions[shown].unit.to_si(rounded))
    return HighestLoad(result, shown, value, tuple(there.departures), beyond)


def _last_passing(codes: Array, given: int) -> int | None:
    """The end of the run of passing loads that counts: the one at the given load, or else the nearest below it.

    A run does not count if a check fails between it and a lower one, since the design does not pass up to its end.
    """
    runs = runs_of(codes == PASS)
    if not runs:
        return None
    lowest, end = runs[0]
    ends = [last for first, last in runs if first <= given and not (codes[lowest:first] == FAIL).any()]
    return max(ends, default=end)


def left_out(assessment: Assessment) -> list[tuple[Result, list[tuple[str, list[Result]]]]]:
    """For each method, the topics that it lacks, each with the methods that cover it.

    A method that does not declare what it covers is not listed, because nothing is known of what it lacks.
    """
    results = [result for result in compared(assessment) if result.standard.covers]
    covering: dict[str, list[Result]] = {}
    for result in results:
        for topic in result.standard.covers:
            covering.setdefault(topic, []).append(result)
    return [
        (result, [(topic, others) for topic, others in covering.items() if topic not in result.standard.covers])
        for result in results
    ]
