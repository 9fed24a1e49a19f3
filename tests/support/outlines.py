"""One outline written in several ways. A corner is (x, r, fillet) in mm. The engine is not used."""

import cmath
import math
from itertools import pairwise

import numpy as np


def corners_of(outline):
    return [tuple(float(point.get(key, "0 mm").split()[0]) for key in ("x", "r", "fillet")) for point in outline]


def written(rows, keys=("x", "r", "fillet"), unit="mm", size=1.0):
    """As a case lists it. `size` is that of the unit in mm."""
    return [{key: f"{value / size:.9f} {unit}" for key, value in zip(keys, row, strict=False)} for row in rows]


def _fillets(corners):
    """For each corner: its point, radius and turn, and the start and the centre of its fillet."""
    points = [complex(x, r) for x, r, _ in corners]
    for before, point, after, (*_, radius) in zip(
        np.roll(points, 1), points, np.roll(points, -1), corners, strict=True
    ):
        incoming = (point - before) / abs(point - before)
        turn = cmath.phase((after - point) / incoming)
        start = point - incoming * radius * math.tan(abs(turn) / 2)
        yield point, radius, turn, start, start + 1j * incoming * math.copysign(radius, turn)


def as_arcs(corners):
    rows = []
    for point, radius, turn, start, centre in _fillets(corners):
        end = centre + (start - centre) * cmath.exp(1j * turn)
        rows += [(start, math.copysign(radius, turn)), (end, 0)] if radius else [(point, 0)]
    return written([(point.real, point.imag, arc) for point, arc in rows], ("x", "r", "arc"))


def as_lines(corners, degrees, digits=6, generator=None):
    """Each fillet as lines that turn by this much at most; a generator makes their lengths uneven."""
    points = []
    for point, radius, turn, start, centre in _fillets(corners):
        count = math.ceil(abs(math.degrees(turn)) / degrees)
        steps = np.array([generator.uniform(0.6, 1) if generator else 1 for _ in range(count)])
        shares = np.append(0, np.cumsum(steps) / steps.sum())
        points += list(centre + (start - centre) * np.exp(1j * turn * shares)) if radius else [point]
    return written([(round(point.real, digits), round(point.imag, digits)) for point in points])


def split(corners, generator):
    """With one more point on the straight part of every side but the bore."""
    reaches = [abs(point - start) for point, _, _, start, _ in _fillets(corners)]
    rows = []
    for number, (corner, after) in enumerate(pairwise(corners)):
        start, end = complex(*corner[:2]), complex(*after[:2])
        free = abs(end - start) - reaches[number] - reaches[number + 1]
        point = start + (end - start) / abs(end - start) * (reaches[number] + free * generator.uniform(0.1, 0.9))
        rows += [corner, (point.real, point.imag, 0)]
    return [*rows, corners[-1]]
