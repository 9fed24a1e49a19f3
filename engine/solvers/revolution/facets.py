"""Find the arcs that an outline gives as short lines, as drawings and measurements often do.

Every corner between two such lines would be a small notch, whose stress depends on the mesh.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...expressions.arrays import Array
from .outline import SHARPEST_KINK, Piece, kinks_of

_TOLERANCES = (1.5e-6, 15e-6)  # of a point from its arc: for numbers that are rounded to 0.001 mm, and to 0.01 mm
_MOST_TURN = math.radians(16)  # of the arc along one line; a coarser polygon has real corners
_MOST_RISE = 0.5e-3  # of the arc above one line
_LONGEST_SHARE = 0.45  # of one line in its arc; a longer one is a straight side
_STRAIGHT = 1e-5  # in radians


def with_arcs(pieces: Sequence[Piece]) -> list[Piece]:
    """Lines that continue each other become one line, and three or more along one circle become one arc."""
    joined = _joined(pieces)
    return min([joined, *(_fitted(joined, tolerance) for tolerance in _TOLERANCES)], key=_roughness)


def _roughness(pieces: Sequence[Piece]) -> tuple[int, float]:
    """Rank a fit by its kinks. Arcs that only roughly follow a curve must not give it a new sharp corner."""
    kinks = np.clip(kinks_of(pieces), -2 * _MOST_TURN, 2 * _MOST_TURN)
    return int((kinks > SHARPEST_KINK).sum()), float((kinks**2).sum())


def _are_lines(before: Piece, after: Piece) -> bool:
    return not (before.sweep or after.sweep) and before.is_held == after.is_held


def _joined(pieces: Sequence[Piece]) -> list[Piece]:
    joined = [pieces[0]]
    for piece in pieces[1:]:
        if _are_lines(joined[-1], piece) and abs(kinks_of([joined[-1], piece])[0]) < _STRAIGHT:
            joined[-1] = replace(joined[-1], end=piece.end)
        else:
            joined.append(piece)
    return joined


def _fitted(pieces: Sequence[Piece], tolerance: float) -> list[Piece]:
    chains = [[pieces[0]]]
    for piece, kink in zip(pieces[1:], kinks_of(pieces), strict=True):
        if _are_lines(chains[-1][-1], piece) and abs(kink) < 2 * _MOST_TURN:
            chains[-1].append(piece)
        else:
            chains.append([piece])
    return [piece for chain in chains for piece in _chain_with_arcs(chain, tolerance)]


def _chain_with_arcs(lines: list[Piece], tolerance: float) -> list[Piece]:
    """The arc that turns most takes its lines first, so that a flatter neighbour cannot cut into a small fillet."""
    if len(lines) < 3:
        return lines
    points = np.array([lines[0].start, *(line.end for line in lines)])
    arcs, end = [], 0
    while end < len(lines):
        end += _lines_on_one_arc(points[end:], tolerance)
        start = end - _lines_on_one_arc(points[end::-1], tolerance)
        lengths, sweep = np.abs(np.diff(points[start : end + 1])), _sweep(points[start : end + 1], tolerance)
        if sweep and abs(sweep) > _STRAIGHT and lengths.max() < _LONGEST_SHARE * lengths.sum():
            arcs.append((start, end, sweep))
    if not arcs:
        return lines
    start, end, sweep = max(arcs, key=lambda arc: abs(arc[2]))
    arc = replace(lines[start], end=lines[end - 1].end, sweep=sweep, facets=end - start)
    return [*_chain_with_arcs(lines[:start], tolerance), arc, *_chain_with_arcs(lines[end:], tolerance)]


def _lines_on_one_arc(points: Array, tolerance: float) -> int:
    """How many lines, from the first point on, lie on one arc."""
    return 1 + bisect_left(range(3, len(points) + 1), True, key=lambda count: _sweep(points[:count], tolerance) is None)


def _sweep(points: Array, tolerance: float) -> float | None:
    """The angle of the arc through these points, or None if they are not the facets of one arc."""
    if len(points) < 3:
        return 0.0
    chord = points[-1] - points[0]
    to_inner, from_inner = points[1:-1] - points[0], points[-1] - points[1:-1]
    # By the inscribed angle theorem each inner point gives half the sweep.
    # An error in that angle, times the point's lever, is its distance from the arc.
    halves, levers = np.angle(from_inner / to_inner), np.abs(to_inner * from_inner / chord)
    half = float(np.average(halves, weights=levers**2))
    lengths = np.abs(np.diff(points))
    turn = 2 * abs(half) * lengths.max() / lengths.sum()
    is_close = (np.abs(halves - half) * levers).max() <= tolerance
    return 2 * half if is_close and turn <= _MOST_TURN and turn * lengths.max() / 8 <= _MOST_RISE else None
