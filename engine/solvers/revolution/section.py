"""The section of a model: bodies that sit one upon another, each with its bore on a seat of the one before."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from ... import limits
from ...expressions.arrays import Array
from ..interface import ModelError
from .facets import with_arcs
from .outline import (
    SAME_PLACE,
    SHARPEST_KINK,
    Corner,
    Piece,
    distances_to,
    in_mm,
    kinks_of,
    pieces_of,
    place,
    polygon_of,
    without_repeats,
)

_ON_ONE_CYLINDER = 1e-6


@dataclass(frozen=True)
class Seat:
    radius: float
    start: float
    end: float

    def holds(self, points: Any) -> Array:
        is_within = (np.real(points) > self.start - SAME_PLACE) & (np.real(points) < self.end + SAME_PLACE)
        return np.asarray(is_within & (np.abs(np.imag(points) - self.radius) < _ON_ONE_CYLINDER))

    def covers(self, piece: Piece) -> bool:
        return not piece.sweep and bool(self.holds(piece.start) & self.holds(piece.end))


@dataclass(frozen=True)
class Body:
    """One body.

    Its pieces start at the lower x of its bore and run outward, so that the material lies on their right.
    """

    pieces: tuple[Piece, ...]
    seat: Seat | None  # on the body before

    @cached_property
    def polygon(self) -> Array:
        return polygon_of(self.pieces)[0]

    @cached_property
    def starts(self) -> list[float]:
        """How far along the outline each piece starts."""
        return [0.0, *accumulate(piece.length for piece in self.pieces)]

    def sharp_inner_corners(self) -> Iterator[Corner]:
        for (before, after), kink in zip(pairwise(self.pieces), kinks_of(self.pieces), strict=True):
            if kink > SHARPEST_KINK:
                yield min(before.corner, after.corner, key=lambda corner: abs(corner.point - after.start))


def bodies_of(outlines: Sequence[Sequence[Corner]]) -> list[Body]:
    """Build the bodies from their outlines, from the innermost outward."""
    closed = [_closed(without_repeats(corners), has_seat=bool(number)) for number, corners in enumerate(outlines)]
    if len({piece.corner for pieces in closed for piece in pieces}) > limits.OUTLINE_CORNERS:
        message = (
            f"the outlines have {sum(map(len, outlines))} points, which is more than the limit of "
            f"{limits.OUTLINE_CORNERS}"
        )
        raise ModelError(
            message, "Describe curves by arcs and fillets instead of many short lines.", "x", outlines[-1][-1].number
        )
    bodies: list[Body] = []
    for pieces in closed:
        seat = _seat(bodies[-1].pieces, pieces[-1]) if bodies else None
        if seat:
            bodies[-1] = replace(bodies[-1], pieces=_split(bodies[-1].pieces, seat))
        bodies.append(Body(_split(pieces, seat) if seat else tuple(pieces), seat))
    _require_apart(bodies)
    return bodies


def _closed(corners: list[Corner], *, has_seat: bool) -> list[Piece]:
    first, last = corners[0], corners[-1]
    if len(corners) < 3:
        raise ModelError(
            "the outline has fewer than three points", "List the points all round the section.", "x", last.number
        )
    for corner in corners:
        if corner.point.imag < 0:
            raise ModelError(
                f"the point {place(corner.point)} lies beyond the axis",
                "Enter its distance from the axis as a positive radius.",
                "r",
                corner.number,
            )
    if has_seat and (abs(first.point.imag - last.point.imag) > _ON_ONE_CYLINDER or last.arc):
        message = f"the outline is open: it starts at {place(first.point)} and ends at {place(last.point)}"
        raise ModelError(
            message,
            "Start at one end of the bore and finish at its other end. "
            "The first and last points must have the same radius.",
            "r",
            last.number,
        )
    pieces = pieces_of(corners)
    if first.point.real > last.point.real:
        pieces = [piece.reversed() for piece in (*pieces[-2::-1], pieces[-1])]
    return [*with_arcs(pieces[:-1]), pieces[-1]]


def _seat(inner: Sequence[Piece], bore: Piece) -> Seat:
    radius, low, high = bore.start.imag, bore.end.real, bore.start.real
    level = Seat(radius, -math.inf, math.inf)
    spans = [(max(p.start.real, low), min(p.end.real, high)) for p in inner if level.covers(p)]
    spans = sorted(span for span in spans if span[1] - span[0] > SAME_PLACE)
    if not spans or any(after[0] - before[1] > SAME_PLACE for before, after in pairwise(spans)):
        message = f"the bore at r = {in_mm(radius)} does not lie on one straight seat of the part inside it"
        raise ModelError(
            message,
            "Draw the bore and the seat at the same radius. The interference is a separate input.",
            "r",
            bore.corner.number,
        )
    return Seat(radius, spans[0][0], spans[-1][1])


def _split(pieces: Sequence[Piece], seat: Seat) -> tuple[Piece, ...]:
    """Split the pieces at both ends of the seat."""
    level, found = Seat(seat.radius, -math.inf, math.inf), []
    for piece in pieces:
        low, high = sorted((piece.start.real, piece.end.real))
        cuts = [x for x in (seat.start, seat.end) if level.covers(piece) and low + SAME_PLACE < x < high - SAME_PLACE]
        points = sorted((complex(x, seat.radius) for x in cuts), key=lambda point: abs(point - piece.start))
        found += [replace(piece, start=start, end=end) for start, end in pairwise([piece.start, *points, piece.end])]
    return tuple(found)


def _require_apart(bodies: Sequence[Body]) -> None:
    """No outline may cross or touch itself, or another except along their seat."""
    polygons = [polygon_of(body.pieces) for body in bodies]
    starts = np.concatenate([points for points, _ in polygons])
    ends = np.concatenate([np.roll(points, -1) for points, _ in polygons])
    pieces = [piece for _, of_body in polygons for piece in of_body]
    owner = np.concatenate([np.full(len(points), number) for number, (points, _) in enumerate(polygons)])
    if len(starts) > 10 * limits.OUTLINE_CORNERS:
        raise ModelError(
            "the outline has too many bends to be meshed", "Leave out small details.", "x", pieces[-1].corner.number
        )

    def side_of(points: Array) -> Array:
        across = ((points[:, None] - starts) * np.conj(ends - starts)).imag / np.abs(ends - starts)
        return np.asarray(np.sign(across) * (np.abs(across) > SAME_PLACE))

    straddles = side_of(starts) * side_of(ends) < 0
    is_own_end = (np.eye(len(starts), dtype=bool) | (starts[:, None] == ends)) & (owner[:, None] == owner)
    is_own_end &= (starts[:, None] == starts).sum(1, where=owner[:, None] == owner, keepdims=True) == 1
    on_a_seat = np.any(
        [np.zeros(len(starts), bool), *(body.seat.holds(starts) for body in bodies if body.seat)], axis=0
    )
    touches = (distances_to(starts, starts, ends) < SAME_PLACE / 2) & ~is_own_end
    touches &= ~(on_a_seat[:, None] & (owner[:, None] != owner))
    meetings = np.argwhere((straddles & straddles.T) | touches).tolist()
    # An outline's own fault comes first, since it may be why two of them meet.
    for one, other in sorted(meetings, key=lambda pair: owner[pair[0]] != owner[pair[1]]):
        first, second = sorted((pieces[one], pieces[other]), key=lambda piece: piece.corner.number)
        what = "crosses itself" if owner[one] == owner[other] else "runs into the part inside it"
        message = (
            f"the outline {what}: the side from {place(second.start)} to {place(second.end)}"
            f" meets that from {place(first.start)} to {place(first.end)}"
        )
        on_seats = "" if owner[one] == owner[other] else " A bore is one straight side, without a groove or a step."
        raise ModelError(message, f"Check these points, and their order.{on_seats}", "x", second.corner.number)
