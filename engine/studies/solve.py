"""The largest or smallest value of an input that still passes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, fields, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any

import numpy as np

from ..case.case import Case
from ..case.paths import has
from ..case.selectors import format_selector
from ..documents.diagnostics import Location, RailcalcError, located
from ..evaluation.fields import Array
from ..evaluation.outcome import PASS
from ..expressions.errors import TextError
from ..expressions.units import Unit
from ..results.assessment import Standards, check, resolve_standards
from ..results.doubts import without_confirmation
from ..results.findings import Departure
from ..results.member_descriptions import with_member_descriptions
from ..results.notes import note_of
from ..results.result import Result, severity
from ..results.wording import IN_ENGLISH, Wording
from ..standard.model.standard import Standard
from .sweep import Plan
from .variants import find_target, is_costly, quantity_text
from .varied_values import parse_bounds

BETWEEN = Location("--between")
_CLEAR_OF_ROUNDING = 1e-9
_DIGITS_BEYOND = 4


@dataclass(frozen=True)
class Search:
    scanned: int  # points of the range
    refining: int  # points of each refinement
    refinements: int
    digits: tuple[int, int]  # of the answer: in full, and printed


_FINE = Search(2001, 65, 7, (10, 5))  # to the precision of a float
FOR_A_MODEL = Search(9, 3, 7, (4, 4))  # to a thousandth of the range, which is the accuracy of a mesh
SCAN_POINTS_OF_A_MODEL = FOR_A_MODEL.scanned

Passes = Callable[[Array], Array]


@dataclass(frozen=True)
class Obstacle:
    """Why a value does not pass."""

    text: str = ""  # for programs
    in_words: str = ""
    notice: str = ""  # its id, where a notice is the reason


@dataclass(frozen=True)
class Solution:
    """`value` passes, and so does the shorter `printed`. Both are None where nothing in the range does."""

    path: str
    value: float | None
    printed: str | None
    unit: str
    status: str  # found, all_pass, none_pass, or stretches where the passing values lie apart
    stretches: tuple[tuple[float, float], ...]
    binding: str  # what stops the value from going further; empty at the end of the range
    departures: tuple[Departure, ...] = ()  # at `value`, or else anywhere in the range
    other_binding: str = ""  # what stops it in the other direction, where the passing values end within the range
    # `binding` and `other_binding`; not public.
    obstacles: tuple[Obstacle, Obstacle] = field(default=(Obstacle(), Obstacle()), repr=False, compare=False)
    # `stretches`, rounded like `printed`; not public.
    printed_stretches: tuple[tuple[str, str], ...] = field(default=(), repr=False, compare=False)

    def as_data(self) -> dict[str, Any]:
        public = {each.name: getattr(self, each.name) for each in fields(self) if each.repr}
        return public | {"departures": [each.as_data() for each in self.departures]}


@dataclass(frozen=True)
class _Edge:
    """One end of a stretch that passes."""

    inside: float  # the last value that passes
    outside: float | None  # the first that does not; None at the end of the range


def solve(
    case: Case, path: str, between: tuple[str, str], standards: Standards = None, *, largest: bool = True
) -> Solution:
    """Find the largest or smallest value of an input that still passes."""
    return next(solutions(case, path, between, standards, largest=[largest]))


def solutions(
    case: Case, path: str, between: tuple[str, str], standards: Standards, *, largest: Sequence[bool]
) -> Iterator[Solution]:
    """One solution for each entry of `largest`, from a single search.

    It scans the range, and then closes in on each edge. A stretch narrower than a step of the scan can be missed.
    """
    loaded = resolve_standards(case, standards)
    case = case.fitted_to(loaded)
    target = find_target(case, loaded, path, Location("--max" if largest[0] else "--min"))
    with located("solve", BETWEEN, path):
        low, high, unit = parse_bounds(str(between[0]), str(between[1]), target)
        whole = target.spec.integer
        if not low < high or (whole and math.ceil(low) > math.floor(high)):
            raise TextError(
                f"the range from {between[0]} to {between[1]} is empty",
                "Give the lower end first, and then a higher one.",
            )
    given = case if has(case.data, target.keys) else case.changed({path: quantity_text(high, unit)}, BETWEEN)
    search = FOR_A_MODEL if is_costly(given, loaded, target) else _FINE
    points = _spread(low, high, search.scanned, whole)
    plan = Plan(case, {path: (points, unit.text)}, loaded, (), grid=False)
    passing = plan.run().passed

    def passes(numbers: Array) -> Array:
        return np.asarray(plan.evaluate([numbers]).verdict == PASS)

    def edge(inside: int, outside: int) -> _Edge:
        if not 0 <= outside < len(points):
            return _Edge(float(points[inside]), None)
        return close_in(passes, points[inside], points[outside], whole, search)

    edges = [(edge(first, first - 1), edge(last, last + 1)) for first, last in runs_of(passing)]
    if not edges:
        anywhere = tuple(plan.names.classes.of_all())
        for is_largest in largest:
            obstacle = _obstacle(case, loaded, path, quantity_text(points[0] if is_largest else points[-1], unit))
            yield Solution(
                path, None, None, unit.text, "none_pass", (), obstacle.text, anywhere, "", (obstacle, Obstacle())
            )
        return
    full, short = search.digits
    stretches = tuple(
        (_rounded(passes, lower.inside, full, up=True), _rounded(passes, upper.inside, full, up=False))
        for lower, upper in edges
    )
    shortened = tuple(
        (_printed(passes, lower.inside, short, up=True), _printed(passes, upper.inside, short, up=False))
        for lower, upper in edges
    )
    status = "all_pass" if passing.all() else "found" if len(edges) == 1 else "stretches"
    lowest, highest = edges[0][0], edges[-1][1]
    below, above = (_obstacle_beyond(case, loaded, path, unit, *each) for each in ((-1, lowest), (1, highest)))
    for is_largest in largest:
        printed, value = (shortened[-1][1], stretches[-1][1]) if is_largest else (shortened[0][0], stretches[0][0])
        obstacle, other = (above, below) if is_largest else (below, above)
        departures = tuple(plan.names.classes.departures(plan.evaluate([np.array([value])]).classes[0]))
        yield Solution(
            path,
            value,
            printed,
            unit.text,
            status,
            stretches,
            obstacle.text,
            departures,
            other.text,
            (obstacle, other),
            shortened,
        )


def _obstacle_beyond(
    case: Case, standards: list[Standard], path: str, unit: Unit, direction: int, edge: _Edge
) -> Obstacle:
    if edge.outside is None:
        return Obstacle()
    # A single case rounds differently from a sweep, so at the very edge it may still pass.
    further = edge.outside + direction * _CLEAR_OF_ROUNDING * abs(edge.outside)
    found = (_obstacle(case, standards, path, quantity_text(each, unit)) for each in (edge.outside, further))
    obstacle = next((each for each in found if each.text), Obstacle())
    if obstacle.notice:
        # At the very edge, a notice needs a dozen digits to tell its value from its bound.
        rounding = ROUND_CEILING if direction > 0 else ROUND_FLOOR
        rounded = float(Context(_DIGITS_BEYOND, rounding).create_decimal(repr(edge.outside)))
        if (beyond := _obstacle(case, standards, path, quantity_text(rounded, unit))).notice == obstacle.notice:
            return replace(obstacle, in_words=beyond.in_words)
    return obstacle


def runs_of(flags: Array) -> list[tuple[int, int]]:
    """The first and last index of each run of true flags."""
    changes = np.flatnonzero(np.diff(np.concatenate([[False], flags, [False]])))
    return [(first, after - 1) for first, after in changes.reshape(-1, 2).tolist()]


def _spread(low: float, high: float, count: int, whole: bool) -> Array:
    if whole:
        return np.unique(np.linspace(float(math.ceil(low)), float(math.floor(high)), count).round())
    return np.linspace(low, high, count)


def close_in(passes: Passes, inside: float, outside: float, whole: bool, search: Search) -> _Edge:
    """The last value that passes on the way from `inside` to `outside`, and the first that does not."""
    for _ in range(search.refinements):
        points = np.linspace(inside, outside, search.refining)
        points = points.round() if whole else points
        first_bad = 1 + int(np.argmin([*passes(points[1:-1]), False]))
        inside, outside = points[first_bad - 1], points[first_bad]
    return _Edge(float(inside), float(outside))


def _rounded(passes: Passes, number: float, fewest_digits: int, *, up: bool) -> float:
    """Round towards the passing side, with more digits where the rounded value would not pass."""
    whole_digits = len(str(int(abs(number))))
    for digits in range(min(max(fewest_digits, whole_digits), 16), 17):
        rounded = float(Context(digits, ROUND_CEILING if up else ROUND_FLOOR).create_decimal(repr(number)))
        if passes(np.array([rounded]))[0]:
            return rounded
    return number


def _printed(passes: Passes, number: float, fewest_digits: int, *, up: bool) -> str:
    return repr(_rounded(passes, number, fewest_digits, up=up)).removesuffix(".0")


def _obstacle(case: Case, standards: list[Standard], path: str, text: str) -> Obstacle:
    """Why the case does not pass with `text` at `path`."""
    try:
        return obstacle_among(check(case.changed({path: text}, BETWEEN), standards).results)
    except RailcalcError as error:
        return obstacle_among(error)


def obstacle_among(results: Sequence[Result] | RailcalcError, wording: Wording = IN_ENGLISH) -> Obstacle:
    """Why a case does not pass: an error, the worst failing check, or a notice."""
    if isinstance(results, RailcalcError):
        problem = f"{results.diagnostics[0].key}: {results.diagnostics[0].message}"
        return Obstacle(problem, wording("The case is not valid ({problem}).", problem=problem))
    wording = with_member_descriptions(wording, results)
    failing = [(each, result) for result in results for each in result.checks if each.verdict == "fail"]
    if failing:
        worst, result = max(failing, key=lambda pair: severity(pair[0]))
        standard = result.standard
        name, place = wording.short_title(standard), wording.check_at(standard, worst.id, worst.at)
        in_words = wording("A check of {standard} fails ({place}).", standard=name, place=place)
        return Obstacle(f"{standard.id}:{format_selector(worst.id, worst.at)}", in_words)
    for result in results:
        for notice in result.noticed("scope", "validity"):
            note = note_of(wording, result.standard, without_confirmation(notice))
            in_words = wording("{standard} is inconclusive. {reason}", standard=note.standard, reason=note.text)
            return Obstacle(f"{result.standard.id}: {notice.message}", in_words, notice.id)
    return Obstacle()
