"""Stresses on a free surface, from the strains along it. These are more exact than those inside the triangles."""

from __future__ import annotations

import numpy as np

from ...expressions.arrays import Array
from .elements import side_shapes
from .mesh import Edges, Mesh
from .stiffness import Material


def plane_stresses(
    material: Material, meridional: Array, hoop: Array, pressure: Array | float = 0.0
) -> tuple[Array, Array]:
    """The meridional and hoop stress of a surface, from its two strains and the pressure on it."""
    poisson = material.poisson
    stiffness, of_pressure = material.modulus / (1 - poisson**2), pressure * poisson / (1 - poisson)
    along, around = stiffness * (meridional + poisson * hoop), stiffness * (hoop + poisson * meridional)
    return along - of_pressure, around - of_pressure


class Surface:
    """The samples of the faces, on one mesh."""

    def __init__(self, mesh: Mesh, edges: Edges, distances: Array, material: Material) -> None:
        self.material = material
        sides = np.searchsorted(edges.distances[:, 0], distances, side="right") - 1
        starts, ends = np.moveaxis(edges.distances[sides], -1, 0)
        self.nodes, (self.shapes, derivatives) = edges.nodes[sides], side_shapes((distances - starts) / (ends - starts))
        points = mesh.points[self.nodes]
        tangents = (points * derivatives).sum(-1)
        self.derivatives, self.tangents = derivatives / np.abs(tangents)[..., None], tangents / np.abs(tangents)
        self.radii = np.maximum((points.imag * self.shapes).sum(-1), 1e-9)

    def stresses(self, displacements: Array) -> Array:
        """From displacements by direction, node and vector: the term that is constant in n, and the factor of n.

        Each is by vector; then meridional, hoop and shear; then face and sample.
        """
        on_sides = displacements[:, self.nodes]
        (u, v, w), (du, dv, dw) = (
            np.einsum("dfsnv,fsn->dvfs", on_sides, each) for each in (self.shapes, self.derivatives)
        )
        along_x, along_r, shear = self.tangents.real, self.tangents.imag, self.material.shear
        constant = plane_stresses(self.material, along_x * du + along_r * dv, v / self.radii)
        linear_in_n = plane_stresses(self.material, np.zeros(w.shape), w / self.radii)
        shears = shear * (dw - along_r * w / self.radii), -shear * (along_x * u + along_r * v) / self.radii
        return np.array([[*constant, shears[0]], [*linear_in_n, shears[1]]]).swapaxes(1, 2)


def on_outline(mesh: Mesh, point: complex) -> tuple[Array, Array]:
    """The nodes of the side that is nearest to a point, and their weights there."""
    nodes = np.concatenate([edges.nodes for edges in mesh.edges])
    starts, ends = mesh.points[nodes[:, 0]], mesh.points[nodes[:, -1]]
    weights, _ = side_shapes(np.clip(((point - starts) / (ends - starts)).real, 0, 1))
    side = np.abs((mesh.points[nodes] * weights).sum(1) - point).argmin()
    return nodes[side], weights[side]
