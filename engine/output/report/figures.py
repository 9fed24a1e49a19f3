"""Draw the figures that a standard declares."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ...evaluation.fields import Array
from ...expressions.errors import shorten
from ...results.assessment import Assessment
from ...results.result import Result
from ...standard.model import Definition, Figure
from ..canvas import COLOURS, LIMIT_COLOUR, MARKERS, canvas, finish, plain
from ..voice import Voice
from .blocks import Picture
from .series import Series, series_of

_MOST_NAMES = 48
_LONGEST_NAME = 28
_MOST_LEGEND_ENTRIES = 8


def _is_on(result: Result, figure: Figure) -> bool:
    gate = result.evaluator.field(figure.gate) if figure.gate else None
    return result.applies and (gate is None or bool((gate.data & gate.sound).any()))


def _series(result: Result, voice: Voice, figure: Figure, panel: Mapping[str, str]) -> list[Series]:
    return [each for layer in figure.layers for each in series_of(result, voice, figure, layer, panel)]


def pictures(result: Result, voice: Voice) -> Iterator[Picture]:
    for figure in result.standard.figures.values():
        if _is_on(result, figure):
            labels = result.evaluator.labels(figure.panels) if figure.panels else ()
            for panel in [{figure.panels: label} for label in labels] or [{}]:
                if series := _series(result, voice, figure, panel):
                    yield _picture(result, voice, figure, series, panel)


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


def _picture(
    result: Result, voice: Voice, figure: Figure, series: Sequence[Series], panel: Mapping[str, str]
) -> Picture:
    standard = result.standard
    x_scale = _value_along(result, figure, "x")
    y_scale = _value_along(result, figure, "y")
    assert x_scale is not None
    scaled = [
        replace(
            each,
            x=x_scale.unit.from_si(each.x),
            y=each.y if each.kind == "utilisation" or not y_scale else y_scale.unit.from_si(each.y),
            to=None if each.to is None else x_scale.unit.from_si(each.to),
        )
        for each in series
    ]
    caption = voice.say(standard, figure.name, figure.title) or figure.name
    titles = [
        each.unit.after(voice.say(standard, each.name, each.title) or each.name) if each else voice("Utilisation")
        for each in (x_scale, y_scale)
    ]
    if y_scale and len({layer.values.get("y") for layer in figure.layers if layer.kind == "curve"}) > 1:
        titles[1] = y_scale.unit.pretty
    with canvas(2.55) as (sheet, axes):
        for number, each in enumerate(scaled):
            _draw(axes, each, number)
        if figure.log_x:
            axes.set_xscale("log")
        if figure.to_scale:
            axes.autoscale_view()
            axes.set_aspect("equal", adjustable="datalim")
            axes.grid(False)
            axes.set_yticks([])
            axes.spines["left"].set_visible(False)
        for each in scaled:
            if each.kind == "marks" and each.names:
                _name_marks(axes, each)
                sheet.set_figheight(1.9 + 0.055 * min(max(map(len, each.names)), _LONGEST_NAME))
        finish(sheet, axes, voice, titles[0], "" if figure.to_scale else titles[1], _MOST_LEGEND_ENTRIES)
        stream = io.StringIO()
        sheet.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    document = stream.getvalue()
    svg = re.sub(r"<!--.*?-->", "", document[document.index("<svg") :], flags=re.DOTALL)
    return Picture(caption + (f": {voice.at(standard, panel)}" if panel else ""), svg, panel)


def _draw(axes: Axes, series: Series, number: int) -> None:
    colour = COLOURS[number % len(COLOURS)]
    label = plain(series.label)
    if series.kind in ("curve", "line"):
        axes.plot(series.x, series.y, color=colour, linestyle=("-", "--")[number % 2], linewidth=1.4, label=label)
    elif series.kind in ("points", "utilisation"):
        marker = MARKERS[number % len(MARKERS)]
        axes.plot(series.x, series.y, linestyle="none", marker=marker, markersize=4.5, color=colour, label=label)
        if series.kind == "utilisation":
            axes.axhline(1, color=LIMIT_COLOUR, linewidth=1)
            axes.update_datalim([(series.x[0], 0), (series.x[0], 1.05)])
    elif series.kind in ("blocks", "holes") and series.to is not None:
        if series.kind == "holes":
            face, line = "#ffffffb0", "--"
        else:
            face, line = "#a9bbcd" if number else "#d5dde5", "-"
        for start, end, height in zip(series.x, series.to, series.y, strict=True):
            axes.add_patch(Rectangle((start, -height / 2), end - start, height, fc=face, ec="#333333", lw=0.7, ls=line))
    elif not series.names:
        for position, x in enumerate(series.x):
            axes.axvline(x, color=colour, linestyle="-.", linewidth=0.9, label=None if position else label)


def _moved_apart(places: Array, gap: float) -> Array:
    """Rising places between 0 and 1, moved until they are `gap` from each other and from both ends."""
    # With the gaps taken out, the places need only never fall. Pushing both ways keeps a cluster centred.
    gaps = np.arange(len(places)) * gap
    pushed_right = np.maximum.accumulate(places - gaps)
    pushed_left = np.minimum.accumulate((places - gaps)[::-1])[::-1]
    return np.asarray(((pushed_right + pushed_left) / 2).clip(gap, 1 - gap - gaps[-1]) + gaps)


def _name_marks(axes: Axes, series: Series) -> None:
    """Names stand upright above the drawing, moved apart until none touches the next."""
    order = np.argsort(series.x, kind="stable")
    stride = math.ceil(len(order) / _MOST_NAMES)
    order = order[::stride]
    left, right = axes.get_xlim()
    places = _moved_apart((series.x[order] - left) / (right - left), gap=1 / (_MOST_NAMES + 2))
    for index, place in zip(order, places, strict=True):
        axes.axvline(series.x[index], ymax=0.8, ymin=0.2, color="#555555", linewidth=0.5)
        axes.annotate(
            plain(shorten(series.names[index], _LONGEST_NAME)),
            (series.x[index], 0.8),
            (place, 1.05),
            xycoords=axes.get_xaxis_transform(),
            textcoords="axes fraction",
            rotation=90 if max(map(len, series.names)) > 1 else 0,
            ha="center",
            va="bottom",
            fontsize=6.5,
            arrowprops={
                "arrowstyle": "-",
                "color": "#555555",
                "lw": 0.5,
                "relpos": (0.5, 0),
                "shrinkB": 0,
                "patchA": None,
            },
        )
