"""The methods side by side, and the limit of an input."""

from __future__ import annotations

import math

import numpy as np

from ..case.paths import Keys
from ..documents.diagnostics import NOWHERE, fault, located
from ..evaluation.outcome import VERDICTS
from ..expressions.quantities import format_number, is_bare_number
from ..output.comparison import comparison_grids, why_skipped
from ..output.report.plots import comparison_plots
from ..output.report.series import Drawable
from ..output.verdict_notes import note_groups
from ..results.departures import named
from ..results.member_descriptions import with_member_descriptions
from ..results.notes import WITH_THE_VERDICT
from ..standard.model.inputs import Input
from ..studies.compare import compare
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
    assessment = compare(Draft.read(request).case)
    results, locale = assessment.results, with_member_descriptions(ON_THE_PAGE, assessment.results)
    if not results:
        raise fault("missing", "no standard can run on this case yet", hint="Add a standard at the top of the form.")
    return {
        "summary": summary_of(locale, assessment),
        "grids": grids_data(comparison_grids(locale, assessment), results[0]),
        "plots": [plot_data(results[0], plot) for plot in comparison_plots(assessment, locale)],
        "notices": notes_data(note_groups(locale, results, WITH_THE_VERDICT)),
        "skipped": [
            {"standard": each.standard.id, "why": why_skipped(locale, each), "can_run": bool(each.missing)}
            for each in assessment.skipped
        ],
    }


def limit(context: RequestContext, request: Json) -> Json:
    """The smallest and the largest value that pass, and the utilisation between the ends of the range."""
    with context.evaluated(Draft.read(request)) as evaluated:
        case, standards = evaluated.require_assessment().case, evaluated.standards
        path = request_field(request, "path", str)
        target = find_target(case, standards, path, NOWHERE)
        present = _present_value(evaluated.runs, target.keys)
    spec = target.spec
    ends = [str(each) for each in request_field(request, "between", list)] or _first_range(spec, present)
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


def _present_value(runs: list[Drawable], keys: Keys) -> float | None:
    """The input's value in SI, as given or else its default."""
    for run in runs:
        for name, position in run.evaluator.binding.slots(keys):
            data, sound = run.evaluator.full(name)
            if data.dtype.kind == "f" and sound.ravel()[position]:
                return float(data.ravel()[position])
    return None


def _first_range(spec: Input, present: float | None) -> list[str]:
    """The range to offer first: around the present value or, if that gives no scale, the usual range."""
    if present and not spec.unit.zero:
        ends = sorted([present / _REACH, present * _REACH])
    else:
        usual = [end for span in (spec.usual.ends if spec.usual else ()) for end in span if math.isfinite(end)]
        ends = (
            [min(usual), max(usual)] if len(set(usual)) > 1 else [(present or 0.0), (present or 0.0) + spec.unit.factor]
        )
    return [format_number(spec.unit.from_si(end), 3) for end in ends]
