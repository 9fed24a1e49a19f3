"""Draw the figures that a standard declares."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from matplotlib.axes import Axes

from ...results.assessment import Assessment
from ...results.result import Result
from ...standard.model import Definition, Figure
from ..canvas import canvas, finish
from ..voice import Voice
from .blocks import Picture
from .marks import LONGEST_NAME, draw, draw_dimensions, name_marks, rows_of_dimensions
from .series import Series, series_of

_HEIGHT = 2.1  # in inches
_HIGHEST_DRAWING = 2.3
_COLOURED = ("curve", "line", "points", "utilisation", "marks")
_MOST_LEGEND_ENTRIES = 8


def _is_on(result: Result, figure: Figure) -> bool:
    gate = result.evaluator.field(figure.gate) if figure.gate else None
    return result.applies and (gate is None or bool((gate.data & gate.sound).any()))


def _series(result: Result, voice: Voice, figure: Figure, panel: Mapping[str, str]) -> list[Series]:
    stack = [figure]
    while (under := result.standard.figures.get(stack[0].onto)) and under not in stack:
        stack.insert(0, under)
    # What the figure is drawn onto stays whole, whichever element governs.
    whole = {axis: label for axis, label in panel.items() if axis not in figure.governing}
    return [
        each
        for part in stack
        for layer in part.layers
        for each in series_of(result, voice, figure, layer, panel if part is figure else whole)
    ]


def _governing_labels(result: Result, figure: Figure) -> dict[str, str]:
    """Of the axes that the figure names: the label on the way to the governing check, or else the first."""
    steps = list(result.step_of(result.governing).walk()) if result.governing and figure.governing else []
    return {
        axis: next((step.at[axis] for step in reversed(steps) if axis in step.at), result.evaluator.labels(axis)[0])
        for axis in figure.governing
        if result.evaluator.labels(axis)
    }


def _pictures_of(result: Result, voice: Voice, figure: Figure) -> Iterator[Picture]:
    labels = result.evaluator.labels(figure.panels) if figure.panels else ()
    for panel in [{figure.panels: label} for label in labels] or [{}]:
        at = {**panel, **_governing_labels(result, figure)}
        if series := _series(result, voice, figure, at):
            yield replace(_picture(result, voice, figure, series, at), at=panel)


def _cover_figure(result: Result) -> Figure | None:
    return next((each for each in result.standard.figures.values() if each.is_on_cover and _is_on(result, each)), None)


def result_on_cover(assessment: Assessment) -> Result | None:
    """The first that has a drawing for the cover."""
    return next(filter(_cover_figure, assessment.results), None)


def cover_picture(assessment: Assessment, voice: Voice) -> Picture | None:
    if (result := result_on_cover(assessment)) and (figure := _cover_figure(result)):
        return next(_pictures_of(result, voice, figure), None)
    return None


def pictures(result: Result, voice: Voice, *, full: bool, without_cover: bool) -> Iterator[Picture]:
    """A figure that others are drawn onto or beneath has no picture of its own."""
    figures, chapters = result.standard.figures.values(), result.standard.chapters.values()
    left_out = {name for each in figures for name in (each.beneath, each.onto)}
    places = {name: number for number, chapter in enumerate(chapters, 1) for name in chapter.values}
    for figure in sorted(figures, key=lambda each: places.get(each.name, 0)):
        is_folded = not full and figure.name in result.standard.bookkeeping
        is_on_cover = without_cover and not full and figure is _cover_figure(result)
        if _is_on(result, figure) and not (is_folded or is_on_cover or figure.name in left_out):
            yield from _pictures_of(result, voice, figure)


def comparison_pictures(assessment: Assessment, voice: Voice) -> Iterator[Picture]:
    """Figures of utilisation that several standards share, drawn as one."""
    shared: dict[str, list[tuple[Result, Figure]]] = {}
    for result in assessment.results:
        for name, figure in result.standard.figures.items():
            if all(layer.kind == "utilisation" for layer in figure.layers) and _is_on(result, figure):
                shared.setdefault(name, []).append((result, figure))
    for pairs in shared.values():
        series = [each for result, figure in pairs for each in _series(result, voice, figure, {})]
        if len(pairs) > 1 and series:
            first_result, first_figure = pairs[0]
            yield _picture(first_result, voice, first_figure, series, {})


def _value_along(result: Result, figure: Figure, direction: str) -> Definition | None:
    """The value whose unit and title the "x" or "y" axis takes: that of the first layer that has one."""
    for layer in figure.layers:
        if direction in layer.values:
            return result.standard.definitions.get(layer.values[direction])
    return None


def _picture(result: Result, voice: Voice, figure: Figure, series: Sequence[Series], at: Mapping[str, str]) -> Picture:
    standard = result.standard
    above = standard.figures.get(figure.beneath)
    with canvas(_HEIGHT) as (sheet, axes):
        titles = _plot(axes, result, voice, figure, series)
        if above and (drawn := _series(result, voice, above, at)):
            rows = sheet.add_gridspec(2, 1, height_ratios=[1, 2.2])
            axes.set_subplotspec(rows[1])
            upper = sheet.add_subplot(rows[0], sharex=axes)
            _plot(upper, result, voice, replace(above, to_scale=False), drawn, x_unit_of=figure)
            upper.set_axis_off()
            sheet.set_figheight(_HEIGHT + 0.8)
        if figure.to_scale:
            sheet.set_figheight(_height_of_drawing(axes, series))
        finish(sheet, axes, voice, *titles, _MOST_LEGEND_ENTRIES)
        stream = io.StringIO()
        sheet.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    document = stream.getvalue()
    svg = re.sub(r"<!--.*?-->", "", document[document.index("<svg") :], flags=re.DOTALL)
    caption = voice.say(standard, figure.name, figure.title) or figure.name
    return Picture(caption + (f": {voice.at(standard, at)}" if at else ""), svg, at)


def _plot(
    axes: Axes, result: Result, voice: Voice, figure: Figure, series: Sequence[Series], x_unit_of: Figure | None = None
) -> tuple[str, str]:
    """Draw the series in the units of the figure, and give the titles of its two scales."""
    x_scale, y_scale = _value_along(result, x_unit_of or figure, "x"), _value_along(result, figure, "y")
    assert x_scale is not None
    scaled = [_in_units(each, x_scale, y_scale) for each in series]
    coloured = [each for each in scaled if each.kind in _COLOURED]
    for each in scaled:
        draw(axes, each, next((number for number, other in enumerate(coloured) if other is each), 0))
    if figure.log_x:
        axes.set_xscale("log")
    axes.autoscale_view()
    is_dimensioned = any(each.kind in ("dimensions", "forces") for each in scaled)
    if figure.to_scale:
        axes.margins(0.08 if any(each.kind == "forces" for each in scaled) else 0.02, 0.03)
        axes.set_aspect("equal", adjustable="box")
        axes.grid(False)
        axes.set_yticks([])
        axes.spines["left"].set_visible(False)
    draw_dimensions(axes, scaled)
    for each in scaled:
        if each.kind == "marks" and each.names:
            name_marks(axes, each)
    if is_dimensioned and figure.to_scale:
        axes.set_axis_off()
    x_title, y_title = (
        each.unit.after(voice.say(result.standard, each.name, each.title) or each.name)
        if each
        else voice("Utilisation")
        for each in (x_scale, y_scale)
    )
    if y_scale and len({layer.values.get("y") for layer in figure.layers if layer.kind in ("curve", "line")}) > 1:
        y_title = y_scale.unit.pretty
    return x_title, "" if figure.to_scale else y_title


def _in_units(series: Series, x_scale: Definition, y_scale: Definition | None) -> Series:
    is_size = series.kind in ("circles", "blocks") and series.shown is not None
    return replace(
        series,
        x=x_scale.unit.from_si(series.x),
        y=series.y if series.kind == "utilisation" or not y_scale else y_scale.unit.from_si(series.y),
        to=None if series.to is None else x_scale.unit.from_si(series.to),
        shown=x_scale.unit.from_si(series.shown) if is_size else series.shown,
    )


def _height_of_drawing(axes: Axes, series: Sequence[Series]) -> float:
    """In inches: the drawing at full width or as high as is allowed, and the room for what is written round it."""
    (left, right), (low, high) = axes.get_xlim(), axes.get_ylim()
    longest = max((len(name) for each in series if each.kind == "marks" for name in each.names), default=0)
    room = 0.45 + 0.055 * min(longest, LONGEST_NAME) + 0.18 * len(rows_of_dimensions(series))
    return min(6.4 * (high - low) / (right - left), _HIGHEST_DRAWING) + room
