"""The part of a body's two faces that is assessed, as closely spaced sample points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...expressions.arrays import Array
from ..interface import ModelError
from .outline import SAME_PLACE, crossings_at, kinks_of, place
from .section import Body

_LEVELS = 600
_FULL_WIDTH = 0.99  # of the widest place; it allows for the rounding of a drawing's numbers
_STEPPED_WIDTH = 0.9  # of the widest place; a sharp step beyond this width belongs to an end face
_LEAST_TURN = 1e-3  # in radians; less is the rounding of points on a straight line
_SAMPLES_OF_A_FACE = 500  # at least
_STEPS_OF_A_PIECE = 200
_WEIGHT_OF_TURNING = 0.125  # a radian of a bend gets as many samples as this share of the outer radius
_SHARP_CORNER_HINT = (
    "Give the corner its fillet radius. If the point lies on a curve, enter the curve as an arc: short lines are not "
    "recognised as a curve if they are too long, or if their coordinates have too few digits. "
    "You cannot exclude the corner by giving the radii between which to assess."
)


@dataclass(frozen=True)
class Faces:
    """The arrays are by face, the one of lower x first, and then by sample, outward."""

    points: Array
    distances: Array  # along the outline
    turned: Array  # the angle by which the surface has turned so far, in either sense
    lowest: float
    highest: float


def waist_of(body: Body, share: float) -> list[float]:
    """The radii of the recess between the body's widest places below and above its neck.

    It takes in every shoulder and every concave place, and all that is narrower than this share of the widest place on
    its side of the neck. So it leaves out only the end faces of the two wide parts.
    """
    low, high = body.polygon.imag.min(), body.polygon.imag.max()
    levels = low + (high - low) * (np.arange(_LEVELS) + 0.5) / _LEVELS
    xs, rising = crossings_at(levels, body.polygon)
    # Of the widest piece at each level, so that a lip which hangs beside the waist does not hide it.
    crossings = np.sort(np.where(rising != 0, xs, np.nan))
    widths = np.nanmax(np.diff(crossings)[:, ::2], axis=1)
    below, above = np.maximum.accumulate(widths), np.maximum.accumulate(widths[::-1])[::-1]
    narrowing = widths / np.minimum(below, above)
    if not share or narrowing.min() >= _FULL_WIDTH:
        return []
    # A rib may divide the recess, so it is followed from its lowest and from its highest narrow place.
    necks = np.flatnonzero(narrowing <= max(min(share, _FULL_WIDTH), narrowing.min()))
    of_widest = widths / np.where(np.arange(_LEVELS) < necks[0], below[necks[0]], above[necks[-1]])
    # The two levels on each side of a sharp corner, so that the recess ends short of a small step in an end face.
    steps = np.searchsorted(levels, [corner.point.imag for corner in body.sharp_inner_corners()])
    beside_steps = (steps[:, None] + np.arange(-2, 2)).clip(0, _LEVELS - 1)
    small_steps = beside_steps[of_widest[beside_steps].min(axis=1) >= _STEPPED_WIDTH]
    wide = np.union1d(np.flatnonzero(of_widest >= _FULL_WIDTH), small_steps)
    first, last = wide[wide < necks[0]][-1], wide[wide > necks[-1]][0]
    narrow = levels[first:last][of_widest[first:last] < share]
    radii = np.concatenate(
        [levels[necks], narrow, _shoulders_and_concave_corners(body.polygon, levels[first], levels[last])]
    )
    return [float(radii.min()), float(radii.max())]


def _shoulders_and_concave_corners(polygon: Array, low: float, high: float) -> Array:
    """The radii of the concave corners, and of the sides that run more along x than along r, between two radii."""
    ends = np.roll(polygon, -1)
    sides = ends - polygon
    spans = np.sort([polygon.imag, ends.imag], axis=0)
    is_shoulder = (np.abs(sides.real) > np.abs(sides.imag)) & (spans[1] > low) & (spans[0] < high)
    is_concave = (np.angle(sides / np.roll(sides, 1)) > _LEAST_TURN) & (polygon.imag > low) & (polygon.imag < high)
    return np.concatenate([spans[:, is_shoulder].clip(low, high).ravel(), polygon.imag[is_concave]])


def faces_of(body: Body, radii: list[float], stations: int) -> Faces:
    """Sample the faces between the lowest and the highest of the radii, more densely where the surface bends."""
    last = body.pieces[-1].corner.number
    if not radii:
        raise ModelError(
            "the section has no thin part that could be assessed",
            "Enter the two radii between which the stresses are to be assessed.",
            "x",
            last,
        )
    lowest, highest, top = min(radii), max(radii), body.polygon.imag.max()
    for corner in body.sharp_inner_corners():
        if lowest - SAME_PLACE <= corner.point.imag <= highest + SAME_PLACE:
            message = (
                f"the assessed surface has a sharp inner corner at {place(corner.point)}, where the computed stress "
                "would be infinite"
            )
            raise ModelError(message, _SHARP_CORNER_HINT, "x", corner.number)
    shares = np.linspace(0, 1, _STEPS_OF_A_PIECE + 1)[:-1]
    # The bore is no face.
    numbers = [n for n, piece in enumerate(body.pieces[:-1]) if not (body.seat and body.seat.covers(piece))]
    pieces, starts = [body.pieces[n] for n in numbers], [body.starts[n] for n in numbers]
    points = np.concatenate([*(piece.at(shares) for piece in pieces), [pieces[-1].end]])
    along = [start + piece.length * shares for start, piece in zip(starts, pieces, strict=True)]
    distances = np.concatenate([*along, [starts[-1] + pieces[-1].length]])
    # Short lines bend the surface at their corners, so each piece counts half of the inner corner at each of its ends.
    kinks = np.maximum([0, *kinks_of(pieces), 0], 0)
    bends = np.abs([piece.sweep for piece in pieces]) + (kinks[1:] + kinks[:-1]) / 2
    turns = np.repeat(bends / _STEPS_OF_A_PIECE, _STEPS_OF_A_PIECE)
    middles = (points[1:] + points[:-1]).imag / 2
    is_assessed = (middles > lowest - SAME_PLACE) & (middles < highest + SAME_PLACE)
    weights = np.where(is_assessed, np.diff(distances) + _WEIGHT_OF_TURNING * top * turns, 0.0)
    on_top = distances[points.imag > points.imag.max() - SAME_PLACE]
    is_first = distances[1:] <= (on_top[0] + on_top[-1]) / 2
    faces = [weights * is_first, weights * ~is_first]
    if not all(face.any() for face in faces):
        raise ModelError(
            "no surface lies between the radii to assess",
            "Enter two radii that lie within the outline, with the smaller one first.",
            "assess_from",
        )
    count = (stations - 1) * math.ceil(_SAMPLES_OF_A_FACE / (stations - 1)) + 1  # so that even stations are samples
    found = np.array([_spread(face, distances, count) for face in faces])
    found[1] = found[1, ::-1].copy()
    turned = np.interp(found, distances, np.concatenate([[0], np.cumsum(turns * is_assessed)]))
    at = np.interp(found, distances, points.real) + 1j * np.interp(found, distances, points.imag)
    return Faces(at, found, turned, lowest, highest)


def _spread(weights: Array, distances: Array, count: int) -> Array:
    """Distances that share the weights of the stretches between `distances` evenly, from end to end."""
    totals = np.concatenate([[0], np.cumsum(weights)])
    return np.asarray(np.interp(np.linspace(1e-9, 1 - 1e-9, count) * totals[-1], totals, distances))
