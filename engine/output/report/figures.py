"""Draw the figures that a standard declares."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence

from matplotlib.axes import Axes

from ...results.assessment import Assessment
from ...results.result import Result
from ..canvas import canvas, finish
from ..locales import Locale
from .blocks import Picture
from .marks import LONGEST_NAME, draw, draw_dimensions, name_marks, rows_of_dimensions
from .plots import Plot, comparison_plots, cover_figure, plots, plots_of, result_on_cover
from .series import Series

_HEIGHT = 2.1  # in inches
_HIGHEST_DRAWING = 2.3
_COLOURED = ("curve", "line", "points", "utilisation", "marks")
_MOST_LEGEND_ENTRIES = 10


def cover_picture(assessment: Assessment, locale: Locale) -> Picture | None:
    if (result := result_on_cover(assessment)) and (figure := cover_figure(result)):
        return next((_picture(locale, plot) for plot in plots_of(result, locale, figure)), None)
    return None


def pictures(result: Result, locale: Locale, *, full: bool, without_cover: bool) -> Iterator[Picture]:
    return (_picture(locale, plot) for plot in plots(result, locale, full=full, without_cover=without_cover))


def comparison_pictures(assessment: Assessment, locale: Locale) -> Iterator[Picture]:
    return (_picture(locale, plot) for plot in comparison_plots(assessment, locale))


def _picture(locale: Locale, plot: Plot) -> Picture:
    figure = plot.figure
    with canvas(_HEIGHT) as (sheet, axes):
        _draw_all(axes, plot.series, log_x=figure.log_x, to_scale=figure.to_scale)
        if plot.above:
            rows = sheet.add_gridspec(2, 1, height_ratios=[1, 2.2])
            axes.set_subplotspec(rows[1])
            upper = sheet.add_subplot(rows[0], sharex=axes)
            _draw_all(upper, plot.above, log_x=figure.log_x, to_scale=False)
            upper.set_axis_off()
            sheet.set_figheight(_HEIGHT + 0.8)
        if figure.to_scale:
            sheet.set_figheight(_height_of_drawing(axes, plot.series))
        finish(sheet, axes, locale, plot.x_title, plot.y_title, _MOST_LEGEND_ENTRIES)
        stream = io.StringIO()
        sheet.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    document = stream.getvalue()
    svg = re.sub(r"<!--.*?-->", "", document[document.index("<svg") :], flags=re.DOTALL)
    return Picture(plot.caption, svg, plot.panel)


def _draw_all(axes: Axes, series: Sequence[Series], *, log_x: bool, to_scale: bool) -> None:
    coloured = [each for each in series if each.kind in _COLOURED]
    for each in series:
        draw(axes, each, next((number for number, other in enumerate(coloured) if other is each), 0))
    if log_x:
        axes.set_xscale("log")
    axes.autoscale_view()
    is_dimensioned = any(each.kind in ("dimensions", "forces") for each in series)
    if to_scale:
        axes.margins(0.08 if any(each.kind == "forces" for each in series) else 0.02, 0.03)
        axes.set_aspect("equal", adjustable="box")
        axes.grid(False)
        axes.set_yticks([])
        axes.spines["left"].set_visible(False)
    draw_dimensions(axes, series)
    for each in series:
        if each.kind == "marks" and each.names:
            name_marks(axes, each)
    if is_dimensioned and to_scale:
        axes.set_axis_off()


def _height_of_drawing(axes: Axes, series: Sequence[Series]) -> float:
    """The height in inches of the drawing at full width, within the limit, plus room for the text around it."""
    (left, right), (low, high) = axes.get_xlim(), axes.get_ylim()
    longest = max((len(name) for each in series if each.kind == "marks" for name in each.names), default=0)
    has_scale = any(each.kind == "band" for each in series)
    room = (0.9 if has_scale else 0.45) + 0.055 * min(longest, LONGEST_NAME) + 0.18 * len(rows_of_dimensions(series))
    return min(6.4 * (high - low) / (right - left), _HIGHEST_DRAWING) + room
