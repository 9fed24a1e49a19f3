"""Which figures a result has, and what each shows in its own units. The report and the page draw these alike."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ...expressions.arrays import Array
from ...expressions.errors import shorten
from ...expressions.tree import Name
from ...expressions.units import Unit, parse_unit
from ...results.assessment import Assessment
from ...results.result import Result
from ...standard.linking.model_calls import model_call
from ...standard.model.standard import Definition, Figure, Layer, Standard
from ..locales import Locale
from .placing import Frame, placed
from .series import COLOURED, Drawable, Series, Sweeps, capitalised, series_of

Labels = Mapping[str, str]  # a label for each of some axes

_LONGEST_NAME_OF_A_FORCE = 24


@dataclass(frozen=True)
class Plot:
    """One panel of a figure."""

    figure: Figure
    caption: str  # of the whole figure
    heading: str  # of this panel
    series: Sequence[Series]
    above: Sequence[Series]  # of the figure that stands above this one, on the same x scale
    x_title: str
    y_title: str
    frame: Frame


def is_on(result: Drawable, figure: Figure) -> bool:
    when = result.evaluator.field(figure.when) if figure.when else None
    return result.applies and (when is None or bool((when.data & when.sound).any()))


class _Source:
    """The series of one result, in SI."""

    def __init__(self, result: Drawable, locale: Locale) -> None:
        self.result, self.locale = result, locale
        self._sweeps: Sweeps = {}

    def own(self, figure: Figure, at: Labels) -> list[Series]:
        return [
            each
            for layer in figure.layers
            for each in series_of(self.result, self.locale, figure, layer, at, self._sweeps)
        ]

    def stacked(self, figure: Figure, at: Labels) -> list[Series]:
        """The figure's series, after those of the figures that it is drawn onto."""
        stack = [figure]
        while (under := self.result.standard.figures.get(stack[0].onto)) and under not in stack:
            stack.insert(0, under)
        # What the figure is drawn onto stays whole, whichever element governs.
        whole = {axis: label for axis, label in at.items() if axis not in figure.governing}
        return [each for part in stack for each in self.own(part, at if part is figure else whole)]

    def panels(self, figure: Figure) -> list[Labels]:
        labels = self.result.evaluator.labels(figure.panels) if figure.panels else ()
        return [{figure.panels: label} for label in labels] or [{}]


def _governing_labels(source: _Source, figure: Figure) -> Labels:
    """For each axis under `governing`, the label in the trace of the governing check, or else the first label.

    If that leaves nothing to draw, another of the standard's own labels takes its place.
    """
    result, choices = source.result, {}
    check = result.governing if figure.governing and isinstance(result, Result) else None
    steps = list(result.step_of(check).walk()) if check and isinstance(result, Result) else []
    for axis in figure.governing:
        if labels := result.evaluator.labels(axis):
            first = next((step.at[axis] for step in reversed(steps) if axis in step.at), labels[0])
            choices[axis] = list(dict.fromkeys([first, *result.standard.axes[axis].labels]))
    candidates = [dict(zip(choices, labels, strict=True)) for labels in product(*choices.values())]
    drawable = (at for at in candidates if any(source.own(figure, {**panel, **at}) for panel in source.panels(figure)))
    return next(drawable, candidates[0]) if len(candidates) > 1 else candidates[0]


def _matters(source: _Source, figure: Figure, at: Labels, axis: str) -> bool:
    """Whether the caption must name this label: it is the case's own, or another would give a different picture."""
    labels = source.result.standard.axes[axis].labels
    for panel in source.panels(figure):
        drawn = source.own(figure, {**panel, **at})
        others = (source.own(figure, {**panel, **at, axis: label}) for label in labels if label != at[axis])
        if any(other and not _look_alike(drawn, other) for other in others):
            return True
    return not labels


def _look_alike(first: Sequence[Series], second: Sequence[Series]) -> bool:
    return len(first) == len(second) and all(
        (one.texts, one.pointing, one.x.shape) == (other.texts, other.pointing, other.x.shape)
        and np.allclose([one.x, one.y], [other.x, other.y], rtol=1e-6, atol=0, equal_nan=True)
        for one, other in zip(first, second, strict=True)
    )


def plots_of(result: Drawable, locale: Locale, figure: Figure) -> list[Plot]:
    """One plot for each panel that has anything to show."""
    source = _Source(result, locale)
    governing = _governing_labels(source, figure)
    named = {axis: label for axis, label in governing.items() if _matters(source, figure, governing, axis)}
    places = [{**panel, **governing} for panel in source.panels(figure)]
    panels = [(at, series) for at in places if (series := source.stacked(figure, at))]
    return _plots(source, figure, panels, named) if panels else []


def cover_figure(result: Drawable) -> Figure | None:
    return next((each for each in result.standard.figures.values() if each.is_on_cover and is_on(result, each)), None)


def result_on_cover(assessment: Assessment) -> Result | None:
    """The first result that has a drawing for the cover."""
    return next(filter(cover_figure, assessment.results), None)


def is_drawn_on_cover(result: Result, assessment: Assessment, locale: Locale) -> bool:
    """Whether the cover shows this result's drawing, or one of another standard that looks the same."""
    first = result_on_cover(assessment)
    if first is None or first is result:
        return first is result
    own, shown = (plots_of(each, locale, figure) if (figure := cover_figure(each)) else [] for each in (result, first))
    return len(own) == len(shown) and all(
        one.caption == other.caption and _look_alike(one.series, other.series)
        for one, other in zip(own, shown, strict=True)
    )


def shown_figures(result: Result, *, full: bool) -> Iterator[Figure]:
    """The figures of a result. One that others are drawn onto or beneath has no picture of its own."""
    figures, chapters = result.standard.figures.values(), result.standard.chapters.values()
    left_out = {name for each in figures for name in (each.beneath, each.onto, each.sketch)}
    places = {name: number for number, chapter in enumerate(chapters, 1) for name in chapter.values}
    for figure in sorted(figures, key=lambda each: places.get(each.name, 0)):
        is_folded = not full and figure.name in result.standard.bookkeeping
        if is_on(result, figure) and not (is_folded or figure.name in left_out):
            yield figure


def plots(result: Result, locale: Locale, *, full: bool, without_cover: bool) -> Iterator[Plot]:
    """The plots of a result, one by one. A cover of one plot cannot stand for a figure with several panels."""
    for figure in shown_figures(result, full=full):
        panels = plots_of(result, locale, figure)
        if len(panels) > 1 or full or not (without_cover and figure is cover_figure(result)):
            yield from panels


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


def _plots(source: _Source, figure: Figure, panels: Sequence[tuple[Labels, list[Series]]], named: Labels) -> list[Plot]:
    """Give all panels the same units, colours and scale."""
    standard, locale = source.result.standard, source.locale
    everything = [each for _, series in panels for each in series]
    x_value, y_value = (_value_along(source.result, figure, direction) for direction in "xy")
    assert x_value is not None
    x_unit = _readable(x_value.unit, [each.x for each in everything])
    y_unit = _readable(y_value.unit, [each.y for each in everything]) if y_value else None
    forces = [each.shown for each in everything if each.kind == "forces" and each.shown is not None]
    labels = list(dict.fromkeys(each.label for each in everything if each.kind in COLOURED))

    def finished(series: Series) -> Series:
        if series.kind == "forces":
            series = _with_texts_of_forces(locale, series, forces)
        elif series.kind in COLOURED:
            series = replace(series, style=labels.index(series.label))
        return _in_units(series, x_unit, y_unit)

    def above(at: Labels) -> list[Series]:
        if not (upper := standard.figures.get(figure.beneath)):
            return []
        value = _value_along(source.result, upper, "y")
        scaled = [_in_units(each, x_unit, value.unit if value else None) for each in source.stacked(upper, at)]
        return [replace(each, style=number) for number, each in enumerate(placed(upper, [scaled])[1][0])]

    caption = locale.text_of(standard, figure.name, figure.title) or figure.name
    caption += f": {locale.at(standard, named)}" if named else ""
    x_title = x_unit.heading(_title(source, x_value))
    if y_unit:
        y_title = "" if figure.to_scale else y_unit.heading(_quantity_upwards(source, figure))
    else:
        y_title = locale("Utilisation") if any(each.kind == "utilisation" for each in everything) else ""
    frame, drawn = placed(figure, [[finished(each) for each in series] for _, series in panels])
    return [
        Plot(figure, caption, _heading(source, figure, at), series, above(at), x_title, y_title, frame)
        for (at, _), series in zip(panels, drawn, strict=True)
    ]


def _title(source: _Source, value: Definition) -> str:
    return source.locale.text_of(source.result.standard, value.name, value.title) or value.name


def _quantity_upwards(source: _Source, figure: Figure) -> str:
    """The figure's `y_title`, or else the titles of its lines, or that of its first y value."""
    standard = source.result.standard
    names = [layer.values["y"] for layer in figure.layers if layer.kind in ("curve", "line")]
    first = _value_along(source.result, figure, "y")
    values = [standard.plotted(name) for name in names] or filter(None, [first])
    titles = dict.fromkeys(_title(source, value) for value in values)
    return source.locale.text_of(standard, f"{figure.name}.y_title", figure.y_title) or shorten("; ".join(titles), 70)


def _heading(source: _Source, figure: Figure, at: Labels) -> str:
    evaluator, standard, locale = source.result.evaluator, source.result.standard, source.locale
    parts = [locale.at(standard, {figure.panels: at[figure.panels]})] if figure.panels in at else []
    if figure.heading:
        value, axes = standard.definitions[figure.heading], standard.axes_of(figure.heading)
        field = evaluator.value(value.name)
        here = evaluator.selection({axis: label for axis, label in at.items() if axis in axes}) & field.sound
        numbers = [float(value.unit.from_si(field.at(index))) for index in evaluator.indices(axes, here)]
        written = "; ".join(dict.fromkeys(locale.number(number, 3) for number in numbers))
        parts += [f"{written} {value.unit.pretty}".strip()] if written else []
    return capitalised(": ".join(parts))


def _readable(unit: Unit, numbers: Sequence[Array]) -> Unit:
    """Forces of thousands of newtons read better in kN."""
    return parse_unit("kN") if unit.text == "N" and any((np.abs(each) >= 1e3).any() for each in numbers) else unit


def _with_texts_of_forces(locale: Locale, series: Series, forces: Sequence[Array]) -> Series:
    """Each force's size, in the unit that suits all `forces`, and the name of what it belongs to."""
    assert series.unit is not None and series.shown is not None
    unit = _readable(series.unit, forces)
    sizes = unit.from_si(np.abs(series.shown)).tolist()
    owners = [f" ({shorten(name, _LONGEST_NAME_OF_A_FORCE)})" for name in series.names] or [""] * len(sizes)
    texts = (f"= {locale.number(size, 4 if size >= 100 else 3)} {unit.pretty}" for size in sizes)
    return replace(series, texts=tuple(text + owner for text, owner in zip(texts, owners, strict=True)))


def _in_units(series: Series, x_unit: Unit, y_unit: Unit | None) -> Series:
    is_size = series.kind in ("circles", "blocks") and series.shown is not None
    return replace(
        series,
        x=x_unit.from_si(series.x),
        y=series.y if series.kind == "utilisation" or not y_unit else y_unit.from_si(series.y),
        to=None if series.to is None else x_unit.from_si(series.to),
        shown=x_unit.from_si(series.shown) if is_size else series.shown,
    )
