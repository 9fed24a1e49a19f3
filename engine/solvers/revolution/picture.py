"""The von Mises stress all over a section, for a figure."""

from __future__ import annotations

import numpy as np

from ...expressions.arrays import Array
from .analysis import Analysis
from .elements import NODES, ORDER
from .stiffness import shapes_at

_INWARD = 0.03  # stresses are taken this far from the nodes, since on the axis they are 0 over 0


def _small_triangles() -> Array:
    """The nodes of each flat triangle into which the nodes of a cubic one divide it."""
    number = {(i, j): node for node, (_, i, j) in enumerate(np.rint(NODES * ORDER).astype(int).tolist())}
    upright = [((i, j), (i + 1, j), (i, j + 1)) for i, j in number]
    inverted = [((i + 1, j), (i + 1, j + 1), (i, j + 1)) for i, j in number]
    return np.array(
        [[number[each] for each in corners] for corners in upright + inverted if set(corners) <= set(number)]
    )


def _is_shown(run: Analysis) -> Array:
    """The mask of the triangles of the assessed body and those around it. The bodies inside it are only its support."""
    return np.asarray(run.level.mesh.bodies >= run.model.geometry.assessed)


def stress_field(run: Analysis) -> tuple[Array, Array, Array]:
    """Under the first load: points, flat triangles, and the stress at each point. Each body has its own points."""
    mesh, material = run.level.mesh, run.model.geometry.material
    values, along_x, along_r, radii, _ = shapes_at(mesh, NODES * (1 - _INWARD) + _INWARD / 3)
    of_cosines, of_sines = run.weights(float(run.angles[0]))
    orders = np.arange(len(of_cosines))
    sums = np.array([of_cosines.sum(0), orders @ of_cosines, of_sines.sum(0), orders @ of_sines])
    displacements = np.moveaxis(run.level.displacements @ sums.T, -1, 0)[:, :, mesh.triangles]
    for body, interference in run.interferences.items():
        own = run.level.fit(body)[0].displacements[mesh.bodies[:, None], :, mesh.triangles]
        displacements[0, :2] += interference * np.moveaxis(own, -1, 0)
    (u, v, _), (_, _, nw), (_, _, w), (nu, nv, _) = displacements

    def derivative(of: Array, along: Array) -> Array:
        return np.asarray((along @ of[..., None])[..., 0])

    normal = np.array([derivative(u, along_x), derivative(v, along_r), (v + nw) @ values.T / radii])
    shear = np.array(
        [
            derivative(u, along_r) + derivative(v, along_x),
            derivative(w, along_x) - nu @ values.T / radii,
            derivative(w, along_r) - (w + nv) @ values.T / radii,
        ]
    )
    stresses = material.shear * np.sqrt(2 * ((normal - np.roll(normal, 1, 0)) ** 2).sum(0) + 3 * (shear**2).sum(0))
    keys, numbers = np.unique(mesh.bodies[:, None] * len(mesh.points) + mesh.triangles, return_inverse=True)
    means = np.bincount(numbers.ravel(), stresses.ravel()) / np.bincount(numbers.ravel())
    return mesh.points[keys % len(mesh.points)], numbers[_is_shown(run)][:, _small_triangles()].reshape(-1, 3), means


def mesh_lines(run: Analysis) -> Array:
    """The sides of all triangles, by side and node."""
    mesh = run.level.mesh
    inner = 3 + np.arange(3 * (ORDER - 1)).reshape(3, -1)
    sides = mesh.triangles[_is_shown(run)][:, np.column_stack([[0, 1, 2], inner, [1, 2, 0]])].reshape(-1, ORDER + 1)
    return np.asarray(mesh.points[sides[np.unique(sides[:, 1:-1].min(1), return_index=True)[1]]])
