"""Plots as plain data, for the page to draw."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from ..documents.diagnostics import RailcalcError
from ..expressions.arrays import Array
from ..output.locales import Locale
from ..output.report.plots import Plot, cover_figure, plots_of
from ..output.report.series import Drawable, Series, band_colour
from ..results.assessment import resolve_standards
from ..results.result import Result
from ..results.unfinished import Unfinished
from .drafts import Draft, Json
from .evaluated_draft import ON_THE_PAGE
from .places import rows_of
from .workspace import RequestContext

_MOST_CLICKABLE = 400  # elements of one series


def drawing(_context: RequestContext, request: Json) -> Json:
    """The drawing alone, so that it can be shown early for a case whose verdict takes long."""
    case = Draft.read(request).case
    standards = resolve_standards(case, None)
    runs = [Unfinished(standard, case.fitted_to(standards)) for standard in standards]
    return {"drawing": cover_drawing(runs, ON_THE_PAGE)}


def cover_drawing(runs: Sequence[Drawable], locale: Locale) -> Json | None:
    """The first standard's drawing, or its sketch while the outline cannot be drawn whole."""
    for run in runs:
        with suppress(RailcalcError):
            for plot in _cover_plots(run, locale):
                return plot_data(run, plot)
    return None


def _cover_plots(run: Drawable, locale: Locale) -> Iterator[Plot]:
    if figure := cover_figure(run):
        drawn = plots_of(run, locale, figure)
        bodies = [each for plot in drawn for each in plot.series if each.kind == "body"]
        is_whole = bool(bodies) and not any(np.isnan(each.y).any() for each in bodies)
        if figure.sketch and not is_whole and not isinstance(run, Result):
            yield from plots_of(run, locale, run.standard.figures[figure.sketch])
        yield from drawn


def plot_data(run: Drawable, plot: Plot) -> Json:
    return {
        "caption": ". ".join(filter(None, [plot.heading, plot.caption])),
        "x_title": plot.x_title,
        "y_title": plot.y_title,
        "log_x": plot.figure.log_x,
        "to_scale": plot.figure.to_scale,
        "margins": plot.frame.margins,
        "series": [_series_data(run, each) for each in plot.series],
        "above": [_series_data(run, each) for each in plot.above],
    }


def numbers(array: Array | None) -> list[float | None]:
    """The array as a list, with None for a gap and no more digits than a screen can show."""
    if array is None:
        return []
    return [float(f"{each:.7g}") if np.isfinite(each) else None for each in np.asarray(array, dtype=float).tolist()]


def _corners(y: Array) -> Array:
    """A mask without the points inside a level stretch, which is most of an outline."""
    changes = y[1:] != y[:-1]
    return np.concatenate([[True], changes[1:] | changes[:-1], [True]])


def _series_data(run: Drawable, series: Series) -> Json:
    kept = _corners(series.y) if series.kind in ("body", "cavity", "curve") else slice(None)
    places = [run.evaluator.at(series.axes, index) for index in series.indices[:_MOST_CLICKABLE]]
    return {
        "kind": series.kind,
        "label": series.label,
        "x": numbers(series.x[kept]),
        "y": numbers(series.y[kept]),
        "to": numbers(series.to),
        "shown": numbers(series.shown),
        "colour": band_colour(float(series.shown[0])) if series.kind == "band" and series.shown is not None else "",
        "names": series.names,
        "texts": series.texts,
        "symbol": series.symbol,
        "pointing": series.pointing,
        "callouts": [each._asdict() for each in series.callouts],
        "style": series.style,
        "rows": [rows_of(run.evaluator, at) for at in places],
        "subjects": [
            {"standard": run.standard.id, "name": series.explained_by, "at": at} for at in places if series.explained_by
        ],
    }
