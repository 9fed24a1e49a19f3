"""Which figures a result has, and what each shows in its own units. The report and the page draw these alike."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...expressions.tree import Name
from ...expressions.units import parse_unit
from ...results.assessment import Assessment
from ...results.result import Result
from ...standard.linking.model_calls import model_call
from ...standard.model.standard import Definition, Figure, Layer, Standard
from ..locales import Locale
from .series import Drawable, Series, series_of


@dataclass(frozen=True)
class Plot:
    figure: Figure
    caption: str
    panel: Mapping[str, str]
    series: Sequence[Series]
    above: Sequence[Series]  # of the figure that stands above this one, on the same x scale
    x_title: str
    y_title: str


def is_on(result: Drawable, figure: Figure) -> bool:
    when = result.evaluator.field(figure.when) if figure.when else None
    return result.applies and (when is None or bool((when.data & when.sound).any()))


def _series(result: Drawable, locale: Locale, figure: Figure, panel: Mapping[str, str]) -> list[Series]:
    stack = [figure]
    while (under := result.standard.figures.get(stack[0].onto)) and under not in stack:
        stack.insert(0, under)
    # What the figure is drawn onto stays whole, whichever element governs.
    whole = {axis: label for axis, label in panel.items() if axis not in figure.governing}
    return [
        each
        for part in stack
        for layer in part.layers
        for each in series_of(result, locale, figure, layer, panel if part is figure else whole)
    ]


def _governing_labels(result: Drawable, figure: Figure) -> dict[str, str]:
    """For each axis under `governing`, the label in the trace of the governing check, or else the first label."""
    steps = []
    if figure.governing and isinstance(result, Result) and result.governing:
        steps = list(result.step_of(result.governing).walk())
    return {
        axis: next((step.at[axis] for step in reversed(steps) if axis in step.at), result.evaluator.labels(axis)[0])
        for axis in figure.governing
        if result.evaluator.labels(axis)
    }


def plots_of(result: Drawable, locale: Locale, figure: Figure) -> Iterator[Plot]:
    """One plot for each panel that has anything to show."""
    labels = result.evaluator.labels(figure.panels) if figure.panels else ()
    for panel in [{figure.panels: label} for label in labels] or [{}]:
        at = {**panel, **_governing_labels(result, figure)}
        if series := _series(result, locale, figure, at):
            yield replace(_plot(result, locale, figure, series, at), panel=panel)


def cover_figure(result: Drawable) -> Figure | None:
    return next((each for each in result.standard.figures.values() if each.is_on_cover and is_on(result, each)), None)


def result_on_cover(assessment: Assessment) -> Result | None:
    """The first result that has a drawing for the cover."""
    return next(filter(cover_figure, assessment.results), None)


def plots(result: Result, locale: Locale, *, full: bool, without_cover: bool) -> Iterator[Plot]:
    """The plots of a result. A figure that others are drawn onto or beneath has no plot of its own."""
    figures, chapters = result.standard.figures.values(), result.standard.chapters.values()
    left_out = {name for each in figures for name in (each.beneath, each.onto, each.sketch)}
    places = {name: number for number, chapter in enumerate(chapters, 1) for name in chapter.values}
    for figure in sorted(figures, key=lambda each: places.get(each.name, 0)):
        is_folded = not full and figure.name in result.standard.bookkeeping
        is_on_cover = without_cover and not full and figure is cover_figure(result)
        if is_on(result, figure) and not (is_folded or is_on_cover or figure.name in left_out):
            yield from plots_of(result, locale, figure)


def comparison_plots(assessment: Assessment, locale: Locale) -> Iterator[Plot]:
    """Figures of utilisation that several standards share, drawn as one."""
    shared: dict[str, list[tuple[Result, Figure]]] = {}
    for result in assessment.results:
        for name, figure in result.standard.figures.items():
            if all(layer.kind == "utilisation" for layer in figure.layers) and is_on(result, figure):
                shared.setdefault(name, []).append((result, figure))
    for pairs in shared.values():
        series = [each for result, figure in pairs for each in _series(result, locale, figure, {})]
        if len(pairs) > 1 and series:
            first_result, first_figure = pairs[0]
            yield _plot(first_result, locale, first_figure, series, {})


def _value_along(result: Drawable, figure: Figure, direction: str) -> Definition | None:
    """The value whose unit and title the "x" or "y" axis takes: that of the first layer that has one."""
    for layer in figure.layers:
        if direction in layer.values:
            return result.standard.plotted(layer.values[direction])
    fields = (layer for layer in figure.layers if layer.kind == "field")
    return next((_coordinate(result.standard, layer, "r" if direction == "x" else "x") for layer in fields), None)


def _coordinate(standard: Standard, field: Layer, argument: str) -> Definition:
    """The value that the field's model takes for "x" or "r". If that is a formula, a plain one in mm."""
    call = model_call(standard, Name(field.values["of"]))
    assert call is not None
    given = call.arguments[call.names.index(argument)]
    if isinstance(given, Name):
        return standard.plotted(given.name)
    return Definition(argument, {}, given, standard.location, unit=parse_unit("mm"))


def _plot(result: Drawable, locale: Locale, figure: Figure, series: Sequence[Series], at: Mapping[str, str]) -> Plot:
    standard = result.standard
    x_scale, y_scale = _value_along(result, figure, "x"), _value_along(result, figure, "y")
    assert x_scale is not None
    above = []
    if upper := standard.figures.get(figure.beneath):
        upper_scale = _value_along(result, upper, "y")
        above = [_in_units(each, x_scale, upper_scale) for each in _series(result, locale, upper, at)]
    x_title, y_title = (
        each.unit.heading(locale.text_of(standard, each.name, each.title) or each.name)
        if each
        else locale("Utilisation")
        for each in (x_scale, y_scale)
    )
    if y_scale and len({layer.values.get("y") for layer in figure.layers if layer.kind in ("curve", "line")}) > 1:
        y_title = y_scale.unit.pretty
    if not y_scale and all(each.kind != "utilisation" for each in series):
        y_title = ""
    caption = locale.text_of(standard, figure.name, figure.title) or figure.name
    if at:
        caption += f": {locale.at(standard, at)}"
    scaled = [_in_units(each, x_scale, y_scale) for each in series]
    return Plot(figure, caption, at, scaled, above, x_title, "" if figure.to_scale else y_title)


def _in_units(series: Series, x_scale: Definition, y_scale: Definition | None) -> Series:
    is_size = series.kind in ("circles", "blocks") and series.shown is not None
    return replace(
        series,
        x=x_scale.unit.from_si(series.x),
        y=series.y if series.kind == "utilisation" or not y_scale else y_scale.unit.from_si(series.y),
        to=None if series.to is None else x_scale.unit.from_si(series.to),
        shown=x_scale.unit.from_si(series.shown) if is_size else series.shown,
    )
