"""A run's stress field as bands of colour, and its mesh as lines. Points are x + i·r, with NaN for a gap."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from ...expressions.arrays import Array
from ...expressions.units import Unit
from ...solvers.revolution.analysis import Analysis
from ...solvers.revolution.picture import mesh_lines, stress_field

_GAP = complex(np.nan, np.nan)


def bands_of(run: object, unit: Unit, highest: float) -> Iterator[tuple[float, float, float, Array]]:
    """Each band's bounds in `unit`, its position from 0 to 1, and its contours. The last has no upper bound."""
    assert isinstance(run, Analysis)
    points, triangles, stresses = stress_field(run)
    levels = [*map(float, MaxNLocator(7).tick_values(0, max(highest, 1e-9))), np.inf]
    clipped = np.minimum(unit.from_si(stresses), 2 * levels[-2])
    filled = (
        Figure()
        .add_subplot()
        .tricontourf(Triangulation(points.real, points.imag, triangles), clipped, [*levels[:-1], 3 * levels[-2]])
    )
    for number, ((low, high), path) in enumerate(zip(pairwise(levels), filled.get_paths(), strict=True)):
        vertices = np.asarray(path.vertices)
        rings = np.insert(
            vertices[:, 0] + 1j * vertices[:, 1], np.flatnonzero(np.asarray(path.codes) == path.MOVETO), _GAP
        )
        yield low, high, number / (len(levels) - 2), rings


def lines_of(run: object) -> Array:
    assert isinstance(run, Analysis)
    sides = mesh_lines(run)
    return np.column_stack([sides, np.full(len(sides), _GAP)]).ravel()
