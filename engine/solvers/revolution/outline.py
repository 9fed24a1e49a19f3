"""A closed outline of lines and arcs, from its corners."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...expressions.arrays import Array
from ..interface import ModelError

SAME_PLACE = 1e-7
SHARPEST_KINK = math.radians(2)  # the rounding of a drawing's numbers gives this much
_STEP_OF_AN_ARC = math.radians(3)


def in_mm(length: float) -> str:
    return f"{round(length * 1000, 2) + 0.0:g} mm"


def place(point: complex) -> str:
    return f"x = {in_mm(point.real)}, r = {in_mm(point.imag)}"


@dataclass(frozen=True)
class Corner:
    number: int  # among all the corners of the model
    point: complex
    fillet: float = 0.0  # the radius that rounds it
    arc: float = 0.0  # the radius of the side to the next corner, positive if that turns from x towards r
    is_held: bool = False  # whether that side is fixed by a support


@dataclass(frozen=True)
class Piece:
    """A line or an arc of an outline."""

    start: complex
    end: complex
    sweep: float  # the angle by which it turns; 0 for a line
    corner: Corner  # the one that it starts from or rounds
    is_held: bool = False
    facets: int = 0  # the short lines that an arc was given as

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2 + 0.5j * (self.end - self.start) / math.tan(self.sweep / 2)

    @property
    def length(self) -> float:
        return abs(self.start - self.centre) * abs(self.sweep) if self.sweep else abs(self.end - self.start)

    def at(self, shares: Any) -> Any:
        if not self.sweep:
            return self.start + (self.end - self.start) * shares
        return self.centre + (self.start - self.centre) * np.exp(1j * self.sweep * shares)

    def direction(self, share: float) -> complex:
        chord = self.end - self.start
        return chord / abs(chord) * cmath.exp(1j * self.sweep * (share - 0.5))

    def nearest_share(self, points: Any) -> Any:
        if not self.sweep:
            return np.clip(((points - self.start) / (self.end - self.start)).real, 0, 1)
        return np.clip(0.5 + np.angle((points - self.centre) / (self.at(0.5) - self.centre)) / self.sweep, 0, 1)

    def reversed(self) -> Piece:
        return replace(self, start=self.end, end=self.start, sweep=-self.sweep)


def kinks_of(pieces: Sequence[Piece]) -> list[float]:
    """The angle by which the outline turns from each piece to the next."""
    return [cmath.phase(after.direction(0) / before.direction(1)) for before, after in pairwise(pieces)]


def without_repeats(corners: Sequence[Corner]) -> list[Corner]:
    """A corner may be listed twice in a row, as the first often is at the end. The two are one."""
    kept: list[Corner] = []
    for corner in corners:
        if kept and abs(corner.point - kept[-1].point) < SAME_PLACE:
            corner = replace(corner, fillet=max(corner.fillet, kept.pop().fillet))
        kept.append(corner)
    if len(kept) > 1 and abs(kept[0].point - kept[-1].point) < SAME_PLACE:
        kept[0] = replace(kept[0], fillet=max(kept[0].fillet, kept.pop().fillet))
    return kept


def pieces_of(corners: Sequence[Corner]) -> list[Piece]:
    """The lines and arcs of an outline, in the order of its corners. The last piece closes it."""
    sides = [_side(corner, after) for corner, after in zip(corners, [*corners[1:], corners[0]], strict=True)]
    turns = [cmath.phase(side.direction(0) / sides[n - 1].direction(1)) for n, side in enumerate(sides)]
    reaches = [_reach(side.corner, turns[n], sides[n - 1], side) for n, side in enumerate(sides)]
    return [
        piece
        for n, side in enumerate(sides)
        for piece in _rounded(
            sides[n - 1], side, turns[n], reaches[n], reaches[(n + 1) % len(sides)], sides[(n + 1) % len(sides)]
        )
    ]


def _side(corner: Corner, after: Corner) -> Piece:
    chord = abs(after.point - corner.point)
    if corner.arc and chord > 2 * abs(corner.arc) * (1 + 1e-6):
        message = f"an arc of radius {in_mm(abs(corner.arc))} cannot span the {in_mm(chord)} from {place(corner.point)}"
        raise ModelError(message, "Correct the radius, or the next point.", "arc", corner.number)
    sweep = 2 * math.asin(max(-1.0, min(1.0, chord / (2 * corner.arc)))) if corner.arc else 0.0
    return Piece(corner.point, after.point, sweep, corner, corner.is_held)


def _reach(corner: Corner, turn: float, before: Piece, side: Piece) -> float:
    """How much of each of its sides a corner's fillet takes."""
    if abs(turn) > math.pi - 1e-6:
        raise ModelError(
            f"the outline turns back on itself at {place(corner.point)}",
            "Check the coordinates of this point and of its two neighbours.",
            "x",
            corner.number,
        )
    if corner.fillet and (before.sweep or side.sweep):
        hint = "A fillet needs a straight line on each side. Enter this one as an arc, with its two end points."
        raise ModelError(f"the fillet at {place(corner.point)} lies beside an arc", hint, "fillet", corner.number)
    return corner.fillet * math.tan(abs(turn) / 2)


def _rounded(before: Piece, side: Piece, turn: float, own: float, next_ones: float, after: Piece) -> Iterator[Piece]:
    """The fillet at the start of a side, and what the fillets at both ends leave of the side."""
    if own + next_ones > side.length + SAME_PLACE:
        corner = side.corner if own >= next_ones else after.corner
        message = (
            f"the fillet of {in_mm(corner.fillet)} at {place(corner.point)} does not fit: it needs"
            f" {in_mm(max(own, next_ones))} of a side that has {in_mm(side.length - min(own, next_ones))} left"
        )
        raise ModelError(message, "Make the radius smaller, or the side longer.", "fillet", corner.number)
    start, end = side.start + own * side.direction(0), side.end - next_ones * side.direction(1)
    if own > SAME_PLACE:
        yield Piece(side.start - own * before.direction(1), start, turn, side.corner)
    if abs(end - start) > SAME_PLACE:
        yield replace(side, start=start, end=end)


def polygon_of(pieces: Sequence[Piece]) -> tuple[Array, list[Piece]]:
    """Points that follow the arcs closely, and the piece that starts at or runs through each."""
    counts = [max(math.ceil(abs(piece.sweep) / _STEP_OF_AN_ARC), 1) for piece in pieces]
    points = np.concatenate([piece.at(np.arange(count) / count) for piece, count in zip(pieces, counts, strict=True)])
    return points, [piece for piece, count in zip(pieces, counts, strict=True) for _ in range(count)]


def drawn(corners: Sequence[Corner]) -> Array:
    """The outline's points for a figure, without any impossible fillets and arcs, since it may be unfinished."""
    corners = without_repeats(corners)
    while len(corners) > 2:
        try:
            return polygon_of(pieces_of(corners))[0]
        except ModelError as error:
            if error.argument == "x":
                break
            plain = {each.number: Corner(each.number, each.point) for each in corners if each.number == error.member}
            corners = [plain.get(each.number, each) for each in corners]
    return np.array([corner.point for corner in corners])


def distances_to(points: Array, starts: Array, ends: Array) -> Array:
    """The distance from each point (rows) to each straight segment (columns)."""
    offsets, spans = points[:, None] - starts, ends - starts
    return np.asarray(np.abs(offsets - np.clip((offsets / spans).real, 0, 1) * spans))


def crossings_at(radii: Array, polygon: Array) -> tuple[Array, Array]:
    """For each radius and each side: the x at which the side passes it, and 1 or -1 as it rises or falls, else 0."""
    starts, ends = polygon, np.roll(polygon, -1)
    rising = (ends.imag > radii[:, None]).astype(int) - (starts.imag > radii[:, None])
    slopes = (ends - starts).real / np.where(ends.imag == starts.imag, 1.0, (ends - starts).imag)
    return starts.real + (radii[:, None] - starts.imag) * slopes, rising
