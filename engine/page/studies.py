"""The methods side by side, and the limit of an input."""

from __future__ import annotations

import math

import numpy as np

from ..case.case import Case
from ..case.paths import Keys, element_names, get
from ..documents.diagnostics import NOWHERE, fault, located
from ..evaluation.outcome import VERDICTS
from ..expressions.quantities import format_number, is_bare_number
from ..output.comparison import comparison_grids, why_skipped
from ..output.members import knowing_members
from ..output.report.plots import comparison_plots
from ..output.report.series import Drawable
from ..output.voice import ENGLISH
from ..results.departures import in_brief
from ..standard.inputs import Input
from ..studies.compare import compare
from ..studies.solve import Solution, solve
from ..studies.steps import parse_bounds
from ..studies.sweep import sweep
from ..studies.variants import find_target
from .drafts import Draft, Json, member
from .drawings import numbers, plot_data
from .results import grids_data, notices_data, summary_of
from .workspace import Work

_POINTS_OF_A_CURVE = 121
_REACH = 1.5  # of the range that is offered first, as a factor on the present value


def comparison(_work: Work, request: Json) -> Json:
    assessment = compare(Draft.read(request).case)
    results, voice = assessment.results, knowing_members(ENGLISH, assessment.results)
    if not results:
        raise fault("missing", "no standard can run on this case yet", mend="Choose one under Case.")
    kinds = (
        "scope",
        "validity",
        "overlay",
        "override",
        "confirmed",
        "departure",
        "not_assessed",
        "standing",
        "doubtful",
    )
    return {
        "summary": summary_of(voice, assessment),
        "grids": grids_data(comparison_grids(voice, assessment), results[0]),
        "plots": [plot_data(results[0], plot) for plot in comparison_plots(assessment, voice)],
        "chapters": [{"title": each.standard.id, "notices": notices_data(voice, each, kinds)} for each in results],
        "skipped": [
            {"standard": each.standard.id, "why": why_skipped(voice, each), "can_run": bool(each.missing)}
            for each in assessment.skipped
        ],
    }


def limit(work: Work, request: Json) -> Json:
    """The smallest and the largest value that pass, and the utilisation between the ends of the range."""
    with work.evaluated(Draft.read(request)) as live:
        case, standards = live.require_assessment().case, live.standards
        keys: Keys = tuple(member(request, "keys", list))
        path = _path_of(case, keys)
        target = find_target(case, standards, path, NOWHERE)
        present = _present_value(live.runs, keys)
    spec = target.spec
    ends = [str(each) for each in member(request, "between", list)] or _first_range(spec, present)
    low, high = (f"{each} {spec.unit.text}".strip() if is_bare_number(each) else each for each in ends)
    smallest, largest = (solve(case, path, (low, high), standards, largest=each) for each in (False, True))
    with located("solve", NOWHERE, path):
        start, stop, unit = parse_bounds(low, high, target)
    points = np.linspace(start, stop, _POINTS_OF_A_CURVE)
    points = np.unique(points.round()) if spec.integer else points
    curve = sweep(case, {path: (points, unit.text)}, standards)
    return {
        "path": path,
        "between": [low, high],
        "unit": unit.pretty,
        "present": None if present is None else float(unit.from_si(present)),
        "ends": [_end("Smallest", smallest), _end("Largest", largest)] if largest.printed else [],
        "obstacle": "" if largest.printed else largest.binding,
        "stretches": [
            f"{a:.10g} to {b:.10g} {unit.pretty}" for a, b in largest.stretches if largest.status == "stretches"
        ],
        "x": numbers(points),
        "utilisation": numbers(curve.utilisation),
        "verdicts": [VERDICTS[code] for code in curve.codes],
    }


def _end(which: str, solution: Solution) -> Json:
    text = f"{solution.printed} {solution.unit}".strip()
    return {"which": which, "text": text, "binding": solution.binding, "departures": in_brief(solution.departures)}


def _path_of(case: Case, keys: Keys) -> str:
    names = []
    for depth, key in enumerate(keys):
        rows = get(case.data, keys[:depth])
        if isinstance(key, int) and not (isinstance(rows, list) and 0 <= key < len(rows)):
            raise fault("path", "this row is no longer in the list", mend="Ask another input for its limit.")
        names.append(element_names(rows)[key] if isinstance(key, int) else key)
    return ".".join(names)


def _present_value(runs: list[Drawable], keys: Keys) -> float | None:
    """In SI: as given, or else its default."""
    for run in runs:
        for name, position in run.evaluator.binding.slots(keys):
            data, sound = run.evaluator.full(name)
            if data.dtype.kind == "f" and sound.flat[position]:
                return float(data.flat[position])
    return None


def _first_range(spec: Input, present: float | None) -> list[str]:
    """Round the present value or, where that says nothing of the size, over the usual sizes."""
    if present and not spec.unit.zero:
        ends = sorted([present / _REACH, present * _REACH])
    else:
        usual = [end for span in (spec.usual.ends if spec.usual else ()) for end in span if math.isfinite(end)]
        ends = (
            [min(usual), max(usual)] if len(set(usual)) > 1 else [(present or 0.0), (present or 0.0) + spec.unit.factor]
        )
    return [format_number(spec.unit.from_si(end), 3) for end in ends]
