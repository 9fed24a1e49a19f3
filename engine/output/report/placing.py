"""Choose the scale of a drawing, and place the texts of its forces and notes so that none covers another.

Sizes are in points on the report's page. A box is a row of its left, right, lower and upper edge.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...expressions.arrays import Array
from ...standard.model.standard import Figure
from .series import Callout, Series

DIRECTIONS = {"up": (0, 1), "down": (0, -1), "left": (-1, 0), "right": (1, 0)}
TEXT_SIZE = 7
KEY_OF_A_FIELD = 100  # the width of its colour key
_WIDTH = 470
_HEIGHT, _HEIGHT_OF_A_PANEL = 165, 110
_SIZE_OF_A_DIAGRAM = (400, 105)
_LINE = TEXT_SIZE + 3
_SHORTEST = {"forces": 20, "notes": 9}
_LENGTHS = 9  # that are tried, a line apart
_STRIPS = 60  # into which a body is cut
# What it costs to cover each thing, in points of a longer line.
_ON_TEXT, _ON_LINE, _ON_SHAPE, _IN_THE_WAY = 1000, 400, 120, 45


class Frame(NamedTuple):
    """What the panels of a figure share."""

    box: tuple[float, ...]  # round all shapes, in the figure's units
    scale: float  # points for each of these units, in a drawing to scale
    margins: tuple[float, ...]  # how far the texts reach beyond each edge of the box
    columns: int


class _Pointer(NamedTuple):
    """An arrow or a leader line, with all the places that its text could take."""

    series: int
    element: int
    x: float
    choices: Array  # rows of a Callout's numbers
    texts: Array  # a box for each choice
    lines: Array


def has_field(figure: Figure) -> bool:
    return any(layer.kind == "field" for layer in figure.layers)


def extent(series: Sequence[Series]) -> tuple[float, ...]:
    """The box round the series. It is never empty."""
    boxes = np.concatenate([np.full((1, 4), np.nan), *map(_boxes, series)])
    edges: list[float] = []
    for numbers in (boxes[:, :2], boxes[:, 2:]):
        known = numbers[np.isfinite(numbers)]
        low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 0.0)
        spare = 0.01 * ((high - low) or (edges and edges[1] - edges[0]) or 1)
        edges += [low - spare, high + spare]
    return tuple(edges)


def _boxes(series: Series) -> Array:
    """A box round each element, in the figure's units."""
    x, y = series.x, series.y
    to = x if series.to is None else series.to
    if series.kind in ("body", "cavity", "blocks", "holes", "diameters"):
        return np.column_stack([np.minimum(x, to), np.maximum(x, to), -y / 2, y / 2])
    if series.kind == "circles" and series.shown is not None:
        return np.asarray(np.column_stack([x, x, y, y]) + np.outer(series.shown / 2, [-1, 1, -1, 1]))
    y = np.zeros(len(x)) if series.kind == "centre_line" else y
    return np.column_stack([np.minimum(x, to), np.maximum(x, to), y, y])


def _shapes(series: Series) -> Array:
    """The few boxes that a text should keep clear of."""
    if series.kind not in ("body", "outline", "blocks", "diameters", "circles"):
        return np.zeros((0, 4))
    boxes = _boxes(series)
    boxes = boxes[np.isfinite(boxes).all(1)]
    if series.kind in ("body", "outline") and len(boxes):
        starts = np.arange(0, len(boxes), len(boxes) // _STRIPS + 1 if series.kind == "body" else len(boxes))
        ends = (np.minimum, np.maximum, np.minimum, np.maximum)
        return np.column_stack([end.reduceat(edge, starts) for end, edge in zip(ends, boxes.T, strict=True)])
    return boxes


def placed(figure: Figure, panels: Sequence[Sequence[Series]]) -> tuple[Frame, list[list[Series]]]:
    """The frame of the panels, and their series with a callout for each force and for each note that points."""
    box = extent([each for series in panels for each in series])
    width, height = box[1] - box[0], box[3] - box[2]
    columns = 1 if len(panels) == 1 or has_field(figure) else 2 if figure.to_scale or len(panels) in (2, 4) else 3
    room = _WIDTH / columns - (KEY_OF_A_FIELD if has_field(figure) else 0) - 12 * (columns - 1)
    beside = 0.0
    # Texts beside the drawing leave less room for it, so it is placed again on a smaller scale.
    for _ in range(3):
        scale = min(max(room - beside, room / 3) / width, (_HEIGHT if columns == 1 else _HEIGHT_OF_A_PANEL) / height)
        scales = np.repeat((scale, scale) if figure.to_scale else np.divide(_SIZE_OF_A_DIAGRAM, (width, height)), 2)
        found = [_with_callouts(series, scales) for series in panels]
        edges = np.concatenate([[box * scales], *(texts for _, texts in found)])
        margins = ((edges - edges[0]) * (-1, 1, -1, 1)).max(0)
        beside = margins[0] + margins[1]
        if width * scale + beside <= room + 1 or not figure.to_scale:
            break
    return Frame(box, scale, tuple(margins.tolist()), columns), [series for series, _ in found]


def _with_callouts(series: Sequence[Series], scales: Array) -> tuple[list[Series], Array]:
    """The series with their callouts, and the boxes of the texts."""
    pointers = [
        _pointer(number, element, each, scales)
        for number, each in enumerate(series)
        if each.kind in _SHORTEST and each.pointing and each.shown is not None
        for element in range(len(each.x))
        if each.shown[element] or each.kind == "notes"
    ]
    pointers.sort(key=lambda each: each.x)
    shapes = np.concatenate([np.zeros((0, 4)), *map(_shapes, series)]) * scales
    # Neighbours form a staircase, which may fit better from the one side than from the other.
    _, chosen = min((_chosen(order, shapes) for order in (pointers, pointers[::-1])), key=lambda each: each[0])
    callouts = [[Callout(0, 0, 0, 0)] * len(each.x) if each.pointing else [] for each in series]
    for pointer, choice in chosen:
        length, across, up, side = pointer.choices[choice].tolist()
        callouts[pointer.series][pointer.element] = Callout(length, across, up, round(side))
    texts = np.array([pointer.texts[choice] for pointer, choice in chosen]).reshape(-1, 4)
    return [replace(each, callouts=tuple(own)) for each, own in zip(series, callouts, strict=True)], texts


def _width(text: str) -> float:
    """An estimate, since the page must not wait for a library of fonts."""
    return TEXT_SIZE * sum(
        0.36 if each in " ().,:fijlrt" else 0.85 if each.isupper() or each in "=mw" else 0.64 for each in text
    )


def _pointer(number: int, element: int, series: Series, scales: Array) -> _Pointer:
    x, y = series.x[element] * scales[0], series.y[element] * scales[2]
    dx, dy = DIRECTIONS[series.pointing]
    width = _width(f"{''.join(series.symbol)} {series.texts[element]}".strip())
    sides = (0, 1, -1) if dy else (-dx,)
    length = np.repeat(_SHORTEST[series.kind] + _LINE * np.arange(_LENGTHS), len(sides))
    side = np.tile(sides, _LENGTHS)
    # A text stands beyond the end of its line, or beside that end like a flag.
    across, up = 3 * side - dx * length, -dy * (length + np.where(side, -3, _LINE / 2))
    left = x + across + (side - 1) * width / 2
    texts = np.column_stack([left - 1, left + width + 1, y + up - _LINE / 2 + 0.5, y + up + _LINE / 2 - 0.5])
    xs, ys = (np.sort([0 * length, -step * length], 0) for step in (dx, dy))
    lines = np.column_stack([x + xs[0] - 0.5, x + xs[1] + 0.5, y + ys[0] - 0.5, y + ys[1] + 0.5])
    return _Pointer(number, element, x, np.column_stack([length, across, up, side]), texts, lines)


def _overlaps(boxes: Array, others: Array) -> Array:
    """How many of the others each box overlaps."""
    one, other = boxes.T[:, :, None], others.T[:, None, :]
    return np.asarray(((one[0] < other[1]) & (other[0] < one[1]) & (one[2] < other[3]) & (other[2] < one[3])).sum(1))


def _chosen(pointers: Sequence[_Pointer], shapes: Array) -> tuple[float, list[tuple[_Pointer, int]]]:
    """Give each pointer in turn its cheapest choice. Returns the whole cost too."""
    shortest, longest = (np.array([each.lines[end] for each in pointers]).reshape(-1, 4) for end in (0, -1))
    texts, lines = np.zeros_like(shortest), shortest.copy()
    total, chosen = 0.0, []
    for done, each in enumerate(pointers):
        costs = (
            each.choices[:, 0]
            + 2 * np.abs(each.choices[:, 3])
            + _ON_TEXT * _overlaps(each.texts, texts[:done])
            + _ON_LINE * (_overlaps(each.texts, np.delete(lines, done, 0)) + _overlaps(each.lines, texts[:done]))
            + _ON_SHAPE * (_overlaps(each.texts, shapes) > 0)
        )
        choice = int(np.argmin(costs + _IN_THE_WAY * _overlaps(each.texts, longest[done + 1 :])))
        texts[done], lines[done] = each.texts[choice], each.lines[choice]
        total += costs[choice]
        chosen.append((each, choice))
    return total, chosen
