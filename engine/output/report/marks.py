"""Draw one series: lines and points of a diagram, and the bodies, forces and dimensions of a drawing."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, PathPatch, Rectangle
from matplotlib.path import Path
from matplotlib.transforms import Transform, offset_copy

from ...evaluation.ordering import ascending
from ...expressions.arrays import Array
from ...expressions.errors import shorten
from ..canvas import COLOURS, LIMIT_COLOUR, MARKERS, plain, text_width
from .placing import DIRECTIONS, TEXT_SIZE
from .series import Series, band_colour

_Dimension = tuple[float, float, tuple[str, str], str]  # its ends, its symbol and its text

_LONGEST_NAME = 28
_MOST_NAMES = 48
_INK, _THIN, _STEEL, _FITTED = "#333333", "#555555", "#d5dde5", "#eef1f4"
_MOST_ROWS_OF_DIMENSIONS = 10
_BACKING = {"fc": "white", "ec": "none", "pad": 0.4}
# In points.
ROW_OF_DIMENSIONS = 13
_SMALL_TEXT = 6.5
_LEADER_OF_A_MARK = 14


def draw(axes: Axes, series: Series, *, to_scale: bool) -> None:
    number, label = series.style, plain(series.label)
    colour = COLOURS[number % len(COLOURS)]
    match series.kind:
        case "curve" | "line":
            style = ("-", "--", "-.")[number % 3]
            axes.plot(series.x, series.y, color=colour, linestyle=style, linewidth=1.3, label=label)
        case "faint":
            axes.plot(series.x, series.y, color="#b8b8b8", linewidth=0.6, label=label)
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
        case "diameters":
            _diameters(axes, series)
        case "centre_line":
            for ends in zip(series.x, _far_ends(series), strict=True):
                axes.plot(ends, (0, 0), color=_INK, lw=0.6, dashes=(14, 3, 2, 3), label=label, zorder=3)
        case "path":
            axes.plot(series.x, series.y, color=_INK, lw=0.7)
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
        case "forces" | "notes" if series.pointing:
            _callouts(axes, series)
        case "notes":
            for x, y, text in zip(series.x, series.y, series.texts, strict=True):
                axes.text(x, y, plain(text), rotation=90, ha="center", va="center", size=TEXT_SIZE, bbox=_BACKING)
        case "marks" if not (series.names and to_scale):
            for x in series.x:
                axes.axvline(x, color=colour, linestyle="-.", linewidth=0.9, label=label)


def _shown(series: Series) -> Array:
    return series.x if series.shown is None else series.shown


def _far_ends(series: Series) -> Array:
    return series.x if series.to is None else series.to


def _blocks(axes: Axes, series: Series) -> None:
    face, edge, line = ("#ffffffb0", _INK, "--") if series.kind == "holes" else (_FITTED, "#808890", "-")
    bores = np.zeros(len(series.x)) if series.shown is None else series.shown
    for start, end, height, bore in zip(series.x, _far_ends(series), series.y, bores, strict=True):
        for low, high in ((-height, -bore), (bore, height)) if bore else ((-height, height),):
            axes.add_patch(
                Rectangle((start, low / 2), end - start, (high - low) / 2, fc=face, ec=edge, lw=0.6, ls=line)
            )


def _diameters(axes: Axes, series: Series) -> None:
    """Each is an upright line between two short strokes."""
    start, end, top, gap = series.x, _far_ends(series), series.y / 2, np.full(len(series.x), np.nan)
    middle = (start + end) / 2
    x = np.column_stack([start, end, gap, middle, middle, gap, start, end, gap]).ravel()
    y = np.column_stack([top, top, gap, top, -top, gap, -top, -top, gap]).ravel()
    axes.plot(x, y, color=COLOURS[0], lw=1.1, zorder=3)
    axes.plot([], [], color=COLOURS[0], ls="none", marker="|", ms=9, mew=1.1, label=plain(series.label))


def _band(axes: Axes, series: Series) -> None:
    is_gap = np.isnan(series.x)
    codes = np.where(np.roll(is_gap, 1), Path.MOVETO, Path.LINETO)[~is_gap]
    rings = Path(np.column_stack([series.x, series.y])[~is_gap], codes)
    axes.add_patch(PathPatch(rings, fc=band_colour(float(_shown(series)[0])), lw=0, label=plain(series.label)))


def _shifted(axes: Axes, transform: Transform, across: float, up: float) -> Transform:
    return offset_copy(transform, axes.get_figure(), across, up, units="points")  # type: ignore[arg-type]


def _pieces(symbol: tuple[str, str], text: str, size: float) -> list[tuple[str, float, float, float]]:
    """A symbol, its subscript and the text after them, each with its size, its drop and the width that it takes."""
    parts = [(symbol[0], size, 0.0), (symbol[1], 0.8 * size, 0.25 * size), (text, size, 0.0)]
    gaps = (0.0 if symbol[1] else 0.4 * size, 0.4 * size, 0.0)
    return [
        (plain(words), height, drop, text_width(plain(words), height) + gap)
        for (words, height, drop), gap in zip(parts, gaps, strict=True)
        if words
    ]


def _write(
    axes: Axes,
    place: tuple[float, float],
    transform: Transform,
    pieces: Sequence[tuple[str, float, float, float]],
    side: int,
    colour: str,
) -> None:
    """Set the pieces one by one, since matplotlib's own subscripts would read a user's text as a formula."""
    start = (side - 1) / 2 * sum(width for *_, width in pieces)
    for words, size, drop, width in pieces:
        shifted = _shifted(axes, transform, start, -drop)
        axes.text(*place, words, transform=shifted, size=size, color=colour, va="baseline", zorder=6)
        start += width


def _callouts(axes: Axes, series: Series) -> None:
    """Arrows point at where the force acts, or away if it is negative. A note has a thin line instead."""
    across, up = DIRECTIONS[series.pointing]
    colour, width = (LIMIT_COLOUR, 1.1) if series.kind == "forces" else (_INK, 0.4)
    axes.update_datalim(np.column_stack([series.x, series.y]))
    for x, y, size, text, callout in zip(
        series.x, series.y, _shown(series), series.texts, series.callouts, strict=True
    ):
        if callout.length:
            head = "-|>,head_width=0.1" if series.kind == "notes" else "-|>" if size > 0 else "<|-"
            arrow = {"arrowstyle": head, "color": colour, "lw": width, "shrinkA": 0, "shrinkB": 0}
            tail = (-callout.length * across, -callout.length * up)
            axes.annotate(
                "", (x, y), tail, textcoords="offset points", size=7, zorder=5, annotation_clip=False, arrowprops=arrow
            )
            baseline = _shifted(axes, axes.transData, callout.across, callout.up - 0.35 * TEXT_SIZE)
            _write(axes, (x, y), baseline, _pieces(series.symbol, text, TEXT_SIZE), callout.side, colour)


def rows_of_dimensions(series: Sequence[Series]) -> list[list[_Dimension]]:
    """Each layer starts a row, and a dimension that would overlap another starts the next."""
    rows: list[list[_Dimension]] = []
    for each in series:
        if each.kind == "dimensions" and each.to is not None:
            own: list[list[_Dimension]] = []
            for low, high, text in zip(
                np.minimum(each.x, each.to), np.maximum(each.x, each.to), each.texts, strict=True
            ):
                slack = 1e-6 * (high - low)
                free = (row for row in own if all(high - slack <= a or b <= low + slack for a, b, *_ in row))
                if (row := next(free, None)) is None:
                    own.append(row := [])
                row.append((low, high, each.symbol, text))
            rows += own
    return rows[:_MOST_ROWS_OF_DIMENSIONS]


def draw_dimensions(axes: Axes, series: Sequence[Series], width: float, gap: float) -> None:
    """Draw the dimensions in rows, `gap` points below axes of this `width`. A number that has no room is left out."""
    left, right = axes.get_xlim()
    for number, row in enumerate(rows_of_dimensions(series), 1):
        below = _shifted(axes, axes.get_xaxis_transform(), 0, -gap - number * ROW_OF_DIMENSIONS)
        for low, high, symbol, text in row:
            line = Line2D(
                [low, high], [0, 0], color=_INK, lw=0.5, marker="|", ms=6, mew=0.5, transform=below, clip_on=False
            )
            axes.add_artist(line)
            pieces = _pieces(symbol, text, _SMALL_TEXT)
            # A dimension that is alone in its row may be shorter than its text.
            if len(row) == 1 or (high - low) / (right - left) * width > sum(piece[-1] for piece in pieces):
                _write(axes, ((low + high) / 2, 0), _shifted(axes, below, 0, 3.2), pieces, 0, "black")


def _moved_apart(places: Array, gap: float, start: float, stop: float) -> Array:
    """Rising places, moved until they are `gap` from each other and between `start` and `stop`."""
    # With the gaps taken out, the places need only never fall. Pushing both ways keeps a cluster centred.
    gaps = np.arange(len(places)) * gap
    pushed_right = np.maximum.accumulate(places - gaps)
    pushed_left = np.minimum.accumulate((places - gaps)[::-1])[::-1]
    return np.asarray(((pushed_right + pushed_left) / 2).clip(start + gap / 2, stop - gap / 2 - gaps[-1]) + gaps)


def _names_of_marks(series: Series, room: float) -> tuple[dict[int, str], bool, float]:
    """The texts from left to right, whether they stand upright to fit into `room`, and the length of the longest."""
    order = ascending(series.x, 0)
    order = order[:: math.ceil(len(order) / _MOST_NAMES)]
    lines = {
        index: [plain(shorten(series.names[index], _LONGEST_NAME)), *map(plain, series.texts[index : index + 1])]
        for index in order.tolist()
    }
    widest = max(text_width(line, _SMALL_TEXT) for each in lines.values() for line in each)
    if widest < 9 or (widest + 4) * len(order) <= room:
        return {index: "\n".join(each) for index, each in lines.items()}, False, widest
    texts = {index: ": ".join(each) for index, each in lines.items()}
    return texts, True, max(text_width(text, _SMALL_TEXT) for text in texts.values())


def height_of_marks(series: Sequence[Series], room: float) -> float:
    """How far the names of the marks reach above the axes, in points."""
    heights = [0.0]
    for each in (each for each in series if each.kind == "marks" and each.names):
        _, is_upright, longest = _names_of_marks(each, room)
        heights.append(_LEADER_OF_A_MARK + (longest if is_upright else 17 if each.texts else 9))
    return max(heights)


def name_marks(axes: Axes, series: Series, width: float, room: float, *, to_scale: bool) -> None:
    """Write the names above axes of this `width`, spread over at most `room` points so that none touches the next."""
    texts, is_upright, longest = _names_of_marks(series, room)
    (left, right), (low, high) = axes.get_xlim(), axes.get_ylim()
    gap = min(9 if is_upright else longest + 4, room / len(texts))
    feet = (series.x[list(texts)] - left) / (right - left) * width
    places = _moved_apart(feet, gap, (width - room) / 2, (width + room) / 2)
    leader = {"arrowstyle": "-", "color": _THIN, "lw": 0.35, "relpos": (0.5, 0), "shrinkB": 0, "patchA": None}
    for (index, text), shift in zip(texts.items(), places - feet, strict=True):
        if to_scale:
            end = series.y[index] if np.isfinite(series.y[index]) else (low + high) / 2
            axes.plot([series.x[index]] * 2, [end, high], color=_THIN, linewidth=0.35, zorder=4)
        axes.annotate(
            text,
            (series.x[index], 1),
            (shift, _LEADER_OF_A_MARK),
            xycoords=axes.get_xaxis_transform(),
            textcoords="offset points",
            rotation=90 if is_upright else 0,
            ha="center",
            va="bottom",
            fontsize=_SMALL_TEXT,
            arrowprops=leader,
        )
