"""The methods side by side, and the limit of an input."""

from __future__ import annotations

import math

import numpy as np

from ..case.paths import Keys
from ..documents.diagnostics import NOWHERE, fault, located
from ..evaluation.outcome import VERDICTS
from ..expressions.quantities import format_number, is_bare_number
from ..output.comparison import Comparison, comparison_parts, related_skipped, why_skipped
from ..output.locales import Locale
from ..output.report.comparison_plots import plots_of_part
from ..output.report.series import Drawable
from ..output.verdict_notes import note_groups
from ..results.assessment import Assessment
from ..results.departures import named
from ..results.key_values import title_of_key
from ..results.member_descriptions import with_member_descriptions
from ..results.notes import WITH_THE_VERDICT
from ..results.result import worst_by
from ..standard.model.inputs import Input
from ..studies.along import along
from ..studies.compare import compare
from ..studies.differences import compared
from ..studies.solve import SCAN_POINTS_OF_A_MODEL, Solution, solutions
from ..studies.sweep import sweep
from ..studies.variants import find_target, is_costly
from ..studies.varied_values import parse_bounds
from .drafts import Draft, Json, request_field
from .drawings import numbers, plot_data
from .evaluated_draft import ON_THE_PAGE
from .results import grids_data, notes_data, summary_of
from .workspace import RequestContext

_POINTS_OF_A_CURVE = 121
_REACH = 1.5  # of the range that is offered first, as a factor on the present value


def comparison(_context: RequestContext, request: Json) -> Json:
    at, against, path, values = (str(request.get(key) or "") for key in ("at", "against", "along", "values"))
    assessment = compare(Draft.read(request).case, at=at or None, against=against or None)
    results, locale = assessment.results, with_member_descriptions(ON_THE_PAGE, assessment.results)
    if not results:
        raise fault("missing", "no standard can run on this case yet", hint="Add a standard at the top of the form.")
    if path and not values:
        target = find_target(assessment.case, [each.standard for each in results], path, NOWHERE)
        ends = first_range(target.spec, present_value(list(results), target.keys))
        values = f"{'..'.join(ends)} {target.spec.unit.text}".strip()
    curves = along(assessment, path, values) if path else None
    parts = comparison_parts(locale, Comparison(assessment, with_loads=True, along=curves))
    parts.sort(key=lambda part: part.along is None)  # so that it appears beside the choice that asked for it
    return {
        "choices": _choices(locale, assessment),
        "values": values,
        "summary": summary_of(locale, assessment),
        "parts": [
            {
                "grid": grids_data([part.grid], results[0])[0],
                "paragraphs": part.paragraphs,
                "plots": [plot_data(results[0], plot) for panels in plots_of_part(locale, part) for plot in panels],
            }
            for part in parts
        ],
        "notices": notes_data(note_groups(locale, results, WITH_THE_VERDICT)),
        "skipped": [
            {"standard": each.standard.id, "why": why_skipped(locale, each), "can_run": bool(each.missing)}
            for each in related_skipped(assessment)
        ],
    }


def _choices(locale: Locale, assessment: Assessment) -> Json:
    """What the reader can choose: the reference, the place, and a single number of the case to vary."""
    methods = compared(assessment)
    found: dict[str, dict[str, str]] = {"against": {}, "at": {}, "along": {}}
    for result in (each for each in assessment.results if each in methods):
        standard, axis = result.standard, result.standard.compare_by
        found["against"][standard.id] = locale.short_title(standard)
        if result is methods[0]:
            found["at"] = {label: locale.at(standard, {axis: label}) for label in worst_by(result, axis)}
        for bound in result.evaluator.binding.inputs.values():
            path = bound.spec.path
            if bound.spec.kind == "number" and not bound.axis and any(entry.text for entry in bound.entries):
                title = title_of_key(standard, path)
                found["along"].setdefault(path, f"{locale.part(standard, title)} ({path})" if title else path)
    found["along"] = dict(sorted(found["along"].items()))
    return {key: [{"value": value, "title": title} for value, title in each.items()] for key, each in found.items()}


def limit(context: RequestContext, request: Json) -> Json:
    """The smallest and the largest value that pass, and the utilisation between the ends of the range."""
    with context.evaluated(Draft.read(request)) as evaluated:
        case, standards = evaluated.require_assessment().case, evaluated.standards
        path = request_field(request, "path", str)
        target = find_target(case, standards, path, NOWHERE)
        present = present_value(evaluated.runs, target.keys)
    spec = target.spec
    ends = [str(each) for each in request_field(request, "between", list)] or first_range(spec, present)
    low, high = (f"{each} {spec.unit.text}".strip() if is_bare_number(each) else each for each in ends)
    smallest, largest = solutions(case, path, (low, high), standards, largest=(False, True))
    with located("solve", NOWHERE, path):
        start, stop, unit = parse_bounds(low, high, target)
    points = np.linspace(
        start, stop, SCAN_POINTS_OF_A_MODEL if is_costly(case, standards, target) else _POINTS_OF_A_CURVE
    )
    points = np.unique(points.round()) if spec.integer else points
    curve = sweep(case, {path: (points, unit.text)}, standards)
    return {
        "path": path,
        "keys": target.keys,
        "between": [low, high],
        "unit": unit.pretty,
        "present": None if present is None else float(unit.from_si(present)),
        "ends": [_end(which, each) for which, each in (("Smallest", smallest), ("Largest", largest)) if each.printed],
        "obstacle": "" if largest.printed else largest.obstacles[0].in_words,
        "stretches": [
            f"{a} to {b} {unit.pretty}" for a, b in largest.printed_stretches if largest.status == "stretches"
        ],
        "x": numbers(points),
        "utilisation": numbers(curve.utilisation),
        "verdicts": [VERDICTS[code] for code in curve.codes],
    }


def _end(which: str, solution: Solution) -> Json:
    text, conditions = f"{solution.printed} {solution.unit}".strip(), notes_data(named(solution.departures))
    return {"which": which, "text": text, "binding": solution.obstacles[0].in_words, "conditions": conditions}


def present_value(runs: list[Drawable], keys: Keys) -> float | None:
    """The input's value in SI, as given or else its default."""
    for run in runs:
        for name, position in run.evaluator.binding.slots(keys):
            data, sound = run.evaluator.full(name)
            if data.dtype.kind == "f" and sound.ravel()[position]:
                return float(data.ravel()[position])
    return None


def first_range(spec: Input, present: float | None) -> list[str]:
    """The range to offer first: around the present value or, if that gives no scale, the usual range."""
    if present and not spec.unit.zero:
        ends = sorted([present / _REACH, present * _REACH])
    else:
        usual = [end for span in (spec.usual.ends if spec.usual else ()) for end in span if math.isfinite(end)]
        ends = (
            [min(usual), max(usual)] if len(set(usual)) > 1 else [(present or 0.0), (present or 0.0) + spec.unit.factor]
        )
    return [format_number(spec.unit.from_si(end), 3) for end in ends]
