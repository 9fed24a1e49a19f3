"""What a formula can read from the run of a body of revolution."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from ...expressions.arrays import Array
from ...expressions.units import ANGLE, LENGTH, NUMBER, Dimension
from ..interface import Argument, Reading
from .model import FORCE, MODEL, STRESS

if TYPE_CHECKING:
    from .analysis import Analysis

_AT_A_STATION = {
    "face": Argument(NUMBER, "1 for the face of lower x, 2 for the other"),
    "station": Argument(NUMBER, "From 1, outward"),
}
_AT_AN_ANGLE = {"angle": Argument(ANGLE, "Round the axis")}
_AT_A_POINT = {"x": Argument(LENGTH, "The nearest point of an outline is taken"), "r": Argument(LENGTH, "Likewise")}
_OF_A_SEAT = {"body": Argument(NUMBER, "The outer of the two bodies")}
_ON_A_SEAT = {
    **_OF_A_SEAT,
    "start": Argument(NUMBER, "The mean is taken from this share of the seat", default=0.0),
    "end": Argument(NUMBER, "To this one", default=1.0),
    "alone": Argument(NUMBER, "1 leaves out the interferences of other seats", default=0.0),
}
_OF_A_SIDE = {**_ON_A_SEAT, "outer": Argument(NUMBER, "1 for the outer body's surface, 0 for the inner's")}
_OF_A_STEP = {"step": Argument(NUMBER, "From 1")}


def _entries(table: Array, *numbers: Array) -> Array:
    """Index a table with numbers that count from 1. The result is NaN where there is no such entry."""
    exists = np.all(
        [(each >= 1) & (each <= size) & (each % 1 == 0) for each, size in zip(numbers, table.shape, strict=True)], 0
    )
    return np.where(exists, table[tuple(np.where(exists, each - 1, 0).astype(np.intp) for each in numbers)], np.nan)


def _stress(component: int) -> Callable[..., Array]:
    def read(run: Analysis, face: Array, station: Array, angle: Array) -> Array:
        found = np.empty(angle.shape)
        for each in set(angle.tolist()):
            there = angle == each
            found[there] = _entries(run.stations.of(run.stresses(each)[component]), face[there], station[there])
        return found

    return read


def _displacement(direction: int) -> Callable[..., Any]:
    return lambda run, x, r, angle: [
        run.displacement_at(*each)[direction] for each in zip(x + 1j * r, angle, strict=True)
    ]


def _seat_mean(row: int) -> Callable[..., Array]:
    def read(run: Analysis, body: Array, start: Array, end: Array, alone: Array, outer: Array | int = 0) -> Array:
        found = np.full(body.shape, np.nan)
        for number, is_alone in set(zip(body.tolist(), alone.tolist(), strict=True)):
            if number in range(1, len(run.model.bodies)):
                there = (body == number) & (alone == is_alone) & (start >= 0) & (start < end) & (end <= 1 + 1e-9)
                means = run.seat_means(int(number), start[there], end[there], alone=bool(is_alone))
                found[there] = np.where(np.broadcast_to(outer, body.shape)[there], means[row + 2], means[row])
        return found

    return read


def _seat_length(run: Analysis, body: Array) -> Array:
    lengths = [each.seat.end - each.seat.start for each in run.model.bodies if each.seat]
    return _entries(np.array([*lengths, np.nan]), body)


def _of_step(detail: str) -> Callable[..., Array]:
    return lambda run, step: _entries(np.array([getattr(each, detail) for each in run.steps], dtype=float), step)


def _reading(summary: str, dimension: Dimension, read: Callable[..., Any], **arguments: Argument) -> Reading:
    return Reading(MODEL, summary, dimension, arguments, read)


READINGS = {
    "station_x": _reading(
        "A station's x",
        LENGTH,
        lambda run, face, station: _entries(run.stations.of(run.model.faces.points.real), face, station),
        **_AT_A_STATION,
    ),
    "station_r": _reading(
        "A station's radius",
        LENGTH,
        lambda run, face, station: _entries(run.stations.of(run.model.faces.points.imag), face, station),
        **_AT_A_STATION,
    ),
    "station_turn": _reading(
        "The most that the surface turns between two stations",
        ANGLE,
        lambda run: np.abs(np.diff(run.stations.of(run.model.faces.turned))).max(),
    ),
    "station_error": _reading(
        "The most that a stress departs from a straight line between two stations",
        STRESS,
        lambda run: run.stations.error,
    ),
    "facet_count": _reading(
        "The number of short lines that were read as parts of arcs",
        NUMBER,
        lambda run: sum(piece.facets for body in run.model.bodies for piece in body.pieces),
    ),
    "stress_along": _reading("At a station, along the outline", STRESS, _stress(0), **_AT_A_STATION, **_AT_AN_ANGLE),
    "stress_round": _reading("At a station, round the axis", STRESS, _stress(1), **_AT_A_STATION, **_AT_AN_ANGLE),
    "stress_shear": _reading("The shear between those two", STRESS, _stress(2), **_AT_A_STATION, **_AT_AN_ANGLE),
    "shift_x": _reading(
        "Displacement along x, from the loads alone", LENGTH, _displacement(0), **_AT_A_POINT, **_AT_AN_ANGLE
    ),
    "shift_r": _reading("The same along r", LENGTH, _displacement(1), **_AT_A_POINT, **_AT_AN_ANGLE),
    "reaction_x": _reading("Force of the held sides along x", FORCE, lambda run: run.reaction()[0]),
    "reaction_r": _reading("And along the radius at the angle 0", FORCE, lambda run: run.reaction()[1]),
    "seat_length": _reading("Of the contact of two bodies", LENGTH, _seat_length, **_OF_A_SEAT),
    "seat_pressure": _reading("Mean contact pressure from the fits", STRESS, _seat_mean(0), **_ON_A_SEAT),
    "seat_stress_along": _reading(
        "Mean stress along x at the seat, from the fits", STRESS, _seat_mean(1), **_OF_A_SIDE
    ),
    "seat_stress_round": _reading("The same round the axis", STRESS, _seat_mean(2), **_OF_A_SIDE),
    "step_triangles": _reading(
        "At a step of the refinement: its cubic triangles", NUMBER, _of_step("triangles"), **_OF_A_STEP
    ),
    "step_harmonics": _reading("Its highest harmonic", NUMBER, _of_step("harmonics"), **_OF_A_STEP),
    "step_stress": _reading(
        "Its largest von Mises stress on the assessed surface", STRESS, _of_step("largest"), **_OF_A_STEP
    ),
    "step_change": _reading("The most that a stress moved in it", STRESS, _of_step("change"), **_OF_A_STEP),
    "step_count": _reading("The number of steps", NUMBER, lambda run: len(run.steps)),
    "last_change": _reading(
        "The larger of the last changes by harmonics and by mesh", STRESS, lambda run: run.uncertainty
    ),
}
