"""The places on the two faces of a body at which its stresses are given."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...expressions.arrays import Array
from ..interface import Flaw
from .outline import SAME_PLACE, crossings_at, place
from .section import Body

_LEVELS = 600
_SAMPLES_OF_A_PIECE = 200
_WEIGHT_OF_TURNING = 0.125  # a radian of an arc gets as many stations as this share of the outer radius


@dataclass(frozen=True)
class Stations:
    """By face, the one of lower x first, and then outward."""

    points: Array
    distances: Array  # along the outline
    lowest: float
    highest: float
    widest_turn: float  # of the surface, from one station to the next


def waist_of(body: Body, share: float) -> list[float]:
    """The radii between which the section is narrower than this share of its widest on both sides."""
    low, high = body.polygon.imag.min(), body.polygon.imag.max()
    levels = low + (high - low) * (np.arange(_LEVELS) + 0.5) / _LEVELS
    xs, rising = crossings_at(levels, body.polygon)
    # Of the widest piece at each level, so that a lip which hangs beside the waist does not hide it.
    crossings = np.sort(np.where(rising != 0, xs, np.nan))
    widths = np.nanmax(np.diff(crossings)[:, ::2], axis=1)
    widest = np.minimum(np.maximum.accumulate(widths), np.maximum.accumulate(widths[::-1])[::-1])
    narrow = np.flatnonzero(widths < share * widest)
    # One level more at each end takes in a level shoulder, and the corner under it.
    return [levels[narrow[0] - 1], levels[narrow[-1] + 1]] if narrow.size else []


def stations_of(body: Body, radii: list[float], count: int) -> Stations:
    """Between the lowest and the highest of the radii, closer together where the surface bends."""
    last = body.pieces[-1].corner.number
    if not radii:
        raise Flaw("the section has no thin part to assess", "Give the radii between which to assess it.", "x", last)
    lowest, highest, top = min(radii), max(radii), body.polygon.imag.max()
    for corner in body.sharp_inner_corners():
        if lowest - SAME_PLACE <= corner.point.imag <= highest + SAME_PLACE:
            message = (
                f"the assessed surface has a sharp inner corner at {place(corner.point)}, where stress has no bound"
            )
            raise Flaw(message, "Give the corner its fillet.", "x", corner.number)
    shares = np.linspace(0, 1, _SAMPLES_OF_A_PIECE + 1)[:-1]
    # The bore is no face.
    pieces = [piece for piece in body.pieces[:-1] if not (body.seat and body.seat.covers(piece))]
    starts = [body.starts[body.pieces.index(piece)] for piece in pieces]
    points = np.concatenate([*(piece.at(shares) for piece in pieces), [pieces[-1].end]])
    along = [start + piece.length * shares for start, piece in zip(starts, pieces, strict=True)]
    distances = np.concatenate([*along, [starts[-1] + pieces[-1].length]])
    turns = np.repeat([abs(piece.sweep) / _SAMPLES_OF_A_PIECE for piece in pieces], _SAMPLES_OF_A_PIECE)
    middles = (points[1:] + points[:-1]).imag / 2
    is_assessed = (middles > lowest - SAME_PLACE) & (middles < highest + SAME_PLACE)
    weights = np.where(is_assessed, np.diff(distances) + _WEIGHT_OF_TURNING * top * turns, 0.0)
    on_top = distances[points.imag > points.imag.max() - SAME_PLACE]
    is_first = distances[1:] <= (on_top[0] + on_top[-1]) / 2
    faces = [weights * is_first, weights * ~is_first]
    if not all(face.any() for face in faces):
        raise Flaw("no surface lies between the radii to assess", "Correct them.", "assess_from")
    found = np.array([_spread(face, distances, count) for face in faces])
    found[1] = found[1, ::-1].copy()
    turned = np.interp(found, distances, np.concatenate([[0], np.cumsum(turns * is_assessed)]))
    widest_turn = float(np.abs(np.diff(turned)).max()) if count > 1 else math.pi
    at = np.interp(found, distances, points.real) + 1j * np.interp(found, distances, points.imag)
    return Stations(at, found, lowest, highest, widest_turn)


def _spread(weights: Array, distances: Array, count: int) -> Array:
    """Distances that share the weights of the stretches between `distances` evenly, from end to end."""
    totals = np.concatenate([[0], np.cumsum(weights)])
    return np.asarray(np.interp(np.linspace(1e-9, 1 - 1e-9, count) * totals[-1], totals, distances))
