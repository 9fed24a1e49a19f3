"""What a designer asks after a comparison: the highest loads, what each method leaves out, and the trend."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..evaluation.outcome import INCONCLUSIVE, VERDICTS
from ..results.assessment import Assessment
from ..results.findings import Departure
from ..results.notes import HEADINGS, by_name, in_one_paragraph
from ..results.result import Result
from ..studies.along import Along, Curve
from ..studies.method_limits import HighestLoad, left_out, without_overrides
from .grids import NO_NUMBER, Cell, Grid
from .locales import Locale

_MOST_ROWS = 11


def highest_load_grid(locale: Locale, loads: Sequence[HighestLoad]) -> Grid:
    header = [Cell(locale("Method")), Cell(locale("Quantity")), Cell(locale("Highest value"), numeric=True)]
    grid = Grid(locale("The highest load that each method permits"), [*header, Cell(locale("What limits it"))])
    for load in loads:
        if load.value is not None:
            value = Cell(_amount(locale, load, load.value) + " *" * bool(_changes(load)), True)
        elif load.result.verdict == "inconclusive":
            value = Cell(locale("inconclusive"), numeric=True, verdict="inconclusive")
        else:
            value = NO_NUMBER
        method = Cell(locale.short_title(load.result.standard))
        grid.add([method, Cell(load.title_in(locale)), value, Cell(load.limited_by_in(locale))])
    return grid


def highest_load_remarks(locale: Locale, loads: Sequence[HighestLoad]) -> Iterator[str]:
    for load in loads:
        method = locale.short_title(load.result.standard)
        if changes := _changes(load):
            headings = "; ".join(f"“{locale(HEADINGS[topic])}”" for topic in changes)
            yield locale("* This load is not that of {method} alone. See: {notes}.", method=method, notes=headings)
        plain = without_overrides(load) if "override" in changes else None
        if plain and plain.value not in (None, load.value):
            amount = _amount(locale, plain, plain.value or 0.0)
            yield locale("Without the overrides, {method} permits {load}.", method=method, load=amount)
        if notes := _further_notes(locale, load.result, load.departures):
            yield locale("At its highest load, {method} has further notes. {notes}", method=method, notes=notes)


def _amount(locale: Locale, load: HighestLoad, value: float) -> str:
    return f"{locale.number(float(load.unit.from_si(value)))} {load.unit.pretty}".strip()


def _changes(load: HighestLoad) -> list[str]:
    """The ways in which the case or an overlay changes the method at this load."""
    topics = {each.note.topic for each in load.departures}
    return [topic for topic in ("overlay", "override", "departure") if topic in topics]


def _further_notes(locale: Locale, result: Result, departures: Sequence[Departure]) -> str:
    """Those that do not already stand beside the verdict of the case."""
    known = {(each.kind, each.name) for each in result.departures}
    return in_one_paragraph(by_name(locale, (each.note for each in departures if (each.kind, each.name) not in known)))


def left_out_grid(locale: Locale, assessment: Assessment) -> Grid:
    """A row for each topic that one method covers and another does not."""
    found = left_out(assessment)
    covering = {topic: others for _, topics in found for topic, others in topics}
    results = [result for result, _ in found]
    header = [Cell(locale.short_title(result.standard), numeric=True) for result in results]
    grid = Grid(locale("What one method covers and another leaves out"), [Cell(locale("Topic")), *header])
    for topic, others in covering.items():
        standard = locale.translated_first(others)[0].standard
        title = locale.text_of(standard, f"covers.{topic}", standard.covers[topic]) or topic
        words = [locale("covered") if result in others else locale("left out") for result in results]
        grid.add([Cell(title), *(Cell(each, numeric=True) for each in words)])
    return grid


def tabulated_points(along: Along) -> list[int]:
    """Evenly spaced points with both ends, and at round values where the number of points allows that."""
    last = len(along.x) - 1
    steps = next((each for each in range(min(last, _MOST_ROWS - 1), 3, -1) if last % each == 0), _MOST_ROWS - 1)
    return sorted({round(each) for each in np.linspace(0, last, steps + 1).tolist()})


def along_grid(locale: Locale, along: Along) -> Grid:
    header = [Cell(locale.short_title(curve.result.standard), numeric=True) for curve in along.curves]
    title = locale("Utilisation when {path} changes", path=along.path)
    grid = Grid(title, [Cell(along.unit.heading(along.title_in(locale)), numeric=True), *header])
    for point in tabulated_points(along):
        value = Cell(locale.number(float(along.unit.from_si(along.x[point])), 4), numeric=True)
        grid.add([value, *(_point(locale, curve, point) for curve in along.curves)])
    return grid


def _point(locale: Locale, curve: Curve, point: int) -> Cell:
    verdict, share = VERDICTS[curve.codes[point]], float(curve.utilisation[point])
    has_number = verdict in ("pass", "fail") and not np.isnan(share)
    text = locale.utilisation(share) if has_number else locale(verdict)
    return Cell(text, numeric=True, verdict="" if verdict == "pass" else verdict)


def along_remarks(locale: Locale, along: Along) -> Iterator[str]:
    for curve in along.curves:
        method = locale.short_title(curve.result.standard)
        if not curve.reads_it:
            yield locale("{method} does not use this input.", method=method)
        if curve.result.verdict != "inconclusive" and (curve.codes == INCONCLUSIVE).any():
            yield locale(
                "{method} gives no verdict for some of these values. To see why, check the case with such a value.",
                method=method,
            )
        if notes := _further_notes(locale, curve.result, curve.departures):
            yield locale("For some of these values, {method} has further notes. {notes}", method=method, notes=notes)
