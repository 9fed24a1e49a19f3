"""Draw one series: lines and points of a diagram, and the bodies, forces and dimensions of a drawing."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, PathPatch, Rectangle
from matplotlib.path import Path
from matplotlib.transforms import ScaledTranslation

from ...evaluation.ordering import ascending
from ...expressions.arrays import Array
from ...expressions.errors import shorten
from ..canvas import COLOURS, LIMIT_COLOUR, MARKERS, plain
from .series import Series, band_colour

LONGEST_NAME = 28
_MOST_NAMES = 48
_INK, _STEEL, _FITTED = "#333333", "#d5dde5", "#eef1f4"
_MOST_ROWS_OF_DIMENSIONS = 10
_BACKING = {"fc": "white", "ec": "none", "pad": 0.4}
_ARROW = 24  # in points
_ROW_OF_DIMENSIONS = 13  # in points
_DIRECTIONS = {"up": (0, 1), "down": (0, -1), "left": (-1, 0), "right": (1, 0)}


def draw(axes: Axes, series: Series, number: int) -> None:
    """`number` counts the series of a diagram that have a colour."""
    colour, label = COLOURS[number % len(COLOURS)], plain(series.label)
    match series.kind:
        case "curve" | "line":
            style = ("-", "--", "-.")[number % 3]
            axes.plot(series.x, series.y, color=colour, linestyle=style, linewidth=1.3, label=label)
        case "points" | "utilisation":
            marker = MARKERS[number % len(MARKERS)]
            axes.plot(series.x, series.y, linestyle="none", marker=marker, markersize=4, color=colour, label=label)
            if series.kind == "utilisation":
                axes.axhline(1, color=LIMIT_COLOUR, linewidth=1)
                axes.update_datalim([(series.x[0], 0), (series.x[0], 1.05)])
        case "body" | "cavity":
            face, line = (_STEEL, "-") if series.kind == "body" else ("white", "--")
            axes.fill_between(series.x, -series.y / 2, series.y / 2, fc=face, ec=_INK, lw=0.7, ls=line, zorder=2)
        case "blocks" | "holes":
            _blocks(axes, series)
        case "outline":
            axes.fill(series.x, series.y, fc=_STEEL, ec=_INK, lw=0.7)
        case "corners":
            axes.plot(series.x, series.y, linestyle="none", marker="o", markersize=1.5, color=_INK)
        case "ghost":
            axes.fill(series.x, series.y, fc="none", ec=_INK, lw=0.6, ls="--")
        case "band":
            _band(axes, series)
        case "mesh":
            axes.plot(series.x, series.y, color="#00000055", linewidth=0.15)
        case "circles":
            for x, y, size in zip(series.x, series.y, _shown(series), strict=True):
                axes.add_patch(Circle((x, y), size / 2, fc=_STEEL, ec=_INK, lw=0.7, zorder=3))
        case "forces":
            _forces(axes, series)
        case "notes":
            for x, y, text in zip(series.x, series.y, series.texts, strict=True):
                axes.text(x, y, plain(text), rotation=90, ha="center", va="center", fontsize=7, zorder=5, bbox=_BACKING)
        case "marks" if not series.names:
            for position, x in enumerate(series.x):
                axes.axvline(x, color=colour, linestyle="-.", linewidth=0.9, label=None if position else label)


def _shown(series: Series) -> Array:
    return series.x if series.shown is None else series.shown


def _blocks(axes: Axes, series: Series) -> None:
    face, line = ("#ffffffb0", "--") if series.kind == "holes" else (_FITTED, "-")
    bores = np.zeros(len(series.x)) if series.shown is None else series.shown
    for start, end, height, bore in zip(
        series.x, series.x if series.to is None else series.to, series.y, bores, strict=True
    ):
        for low, high in ((-height, -bore), (bore, height)) if bore else ((-height, height),):
            axes.add_patch(
                Rectangle((start, low / 2), end - start, (high - low) / 2, fc=face, ec=_INK, lw=0.6, ls=line)
            )


def _band(axes: Axes, series: Series) -> None:
    is_gap = np.isnan(series.x)
    codes = np.where(np.roll(is_gap, 1), Path.MOVETO, Path.LINETO)[~is_gap]
    rings = Path(np.column_stack([series.x, series.y])[~is_gap], codes)
    axes.add_patch(PathPatch(rings, fc=band_colour(float(_shown(series)[0])), lw=0, label=plain(series.label)))


def _forces(axes: Axes, series: Series) -> None:
    """Arrows point at where the force acts, or away if it is negative. Their lengths only keep the texts apart."""
    lengths = (
        _ARROW * (0.6 + 0.5 * (np.argsort(np.argsort(series.x)) % 3)) if len(series.x) > 2 else [_ARROW] * len(series.x)
    )
    for x, y, force, text, length in zip(series.x, series.y, _shown(series), series.texts, lengths, strict=True):
        across, up = _DIRECTIONS[series.pointing]
        if force:
            axes.annotate(
                plain(text),
                (x, y),
                (-length * across, -length * up),
                textcoords="offset points",
                ha={-1: "left", 0: "center", 1: "right"}[across],
                va={-1: "bottom", 0: "center", 1: "top"}[up],
                fontsize=7,
                color=LIMIT_COLOUR,
                zorder=6,
                bbox=_BACKING,
                annotation_clip=False,
                arrowprops={
                    "arrowstyle": "-|>" if force > 0 else "<|-",
                    "color": LIMIT_COLOUR,
                    "lw": 1.1,
                    "shrinkB": 0,
                },
            )


def rows_of_dimensions(series: Sequence[Series]) -> list[list[tuple[float, float, str]]]:
    """Each layer starts a row, and a dimension that would overlap another starts the next."""
    rows: list[list[tuple[float, float, str]]] = []
    for each in series:
        if each.kind == "dimensions" and each.to is not None:
            own: list[list[tuple[float, float, str]]] = []
            for low, high, text in zip(
                np.minimum(each.x, each.to), np.maximum(each.x, each.to), each.texts, strict=True
            ):
                slack = 1e-6 * (high - low)
                row = next((row for row in own if all(high - slack <= a or b <= low + slack for a, b, _ in row)), None)
                if row is None:
                    own.append(row := [])
                row.append((low, high, text))
            rows += own
    return rows[:_MOST_ROWS_OF_DIMENSIONS]


def draw_dimensions(axes: Axes, series: Sequence[Series]) -> None:
    """Draw the dimensions in rows below the drawing. A number that has no room is left out."""
    left, right = axes.get_xlim()
    for number, row in enumerate(rows_of_dimensions(series), 1):
        offset = ScaledTranslation(0, -number * _ROW_OF_DIMENSIONS / 72, axes.figure.dpi_scale_trans)  # in inches
        below = axes.get_xaxis_transform() + offset
        for low, high, text in row:
            line = Line2D(
                [low, high], [0, 0], color=_INK, lw=0.5, marker="|", ms=6, mew=0.5, transform=below, clip_on=False
            )
            axes.add_artist(line)
            if high - low > 0.009 * len(text) * (right - left):
                axes.text((low + high) / 2, 0, plain(text), ha="center", va="bottom", fontsize=6.5, transform=below)


def _moved_apart(places: Array, gap: float) -> Array:
    """Rising places between 0 and 1, moved until they are `gap` from each other and from both ends."""
    # With the gaps taken out, the places need only never fall. Pushing both ways keeps a cluster centred.
    gaps = np.arange(len(places)) * gap
    pushed_right = np.maximum.accumulate(places - gaps)
    pushed_left = np.minimum.accumulate((places - gaps)[::-1])[::-1]
    return np.asarray(((pushed_right + pushed_left) / 2).clip(gap, 1 - gap - gaps[-1]) + gaps)


def name_marks(axes: Axes, series: Series) -> None:
    """Names stand upright above the drawing, moved apart until none touches the next."""
    order = ascending(series.x, 0)
    stride = math.ceil(len(order) / _MOST_NAMES)
    order = order[::stride]
    left, right = axes.get_xlim()
    places = _moved_apart((series.x[order] - left) / (right - left), gap=1 / max(len(order) + 2, 36))
    for index, place in zip(order, places, strict=True):
        axes.axvline(series.x[index], ymax=0.8, ymin=0.42, color="#555555", linewidth=0.35, zorder=4)
        axes.annotate(
            plain(shorten(series.names[index], LONGEST_NAME)),
            (series.x[index], 0.8),
            (place, 1.05),
            xycoords=axes.get_xaxis_transform(),
            textcoords="axes fraction",
            rotation=90 if max(map(len, series.names)) > 2 else 0,
            ha="center",
            va="bottom",
            fontsize=6.5,
            arrowprops={
                "arrowstyle": "-",
                "color": "#555555",
                "lw": 0.35,
                "relpos": (0.5, 0),
                "shrinkB": 0,
                "patchA": None,
            },
        )
