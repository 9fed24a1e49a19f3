"""The stiffness of harmonic n, K₀ + n·K₁ + n²·K₂, for displacements u·cos nθ along x, v·cos nθ along r, w·sin nθ.

All three come from six integrals of each triangle. A general assembler would integrate each of their 27 blocks anew.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import SuperLU, splu

from ...expressions.arrays import Array
from .elements import NODES, integration_points, shapes
from .mesh import Mesh


@dataclass(frozen=True)
class Material:
    modulus: float
    poisson: float

    @property
    def shear(self) -> float:
        return self.modulus / (2 * (1 + self.poisson))

    @property
    def lame(self) -> float:
        return 2 * self.shear * self.poisson / (1 - 2 * self.poisson)


def shapes_at(mesh: Mesh, coordinates: Array) -> tuple[Array, Array, Array, Array, Array]:
    """At these area coordinates of each triangle: the shape functions, their slopes along x and r, r, and the scale."""
    values, first, second = shapes(coordinates)
    nodes = mesh.points[mesh.triangles]
    one, other = nodes @ first.T, nodes @ second.T
    jacobian = (np.conj(one) * other).imag
    along_x = (other.imag[..., None] * first - one.imag[..., None] * second) / jacobian[..., None]
    along_r = (one.real[..., None] * second - other.real[..., None] * first) / jacobian[..., None]
    return values, along_x, along_r, nodes.imag @ values.T, jacobian


def element_matrices(mesh: Mesh, material: Material) -> Array | None:
    """By power of n and triangle, for one radian, with all u, v and w in turn. None if a triangle is folded."""
    points, of_points = integration_points()
    values, along_x, along_r, radii, jacobian = shapes_at(mesh, points)
    if jacobian.min() <= 0 or radii.min() <= 0:
        return None
    over_r, weights = values / radii[..., None], (of_points * jacobian * radii)[..., None]

    def integral(first: Array, second: Array) -> Array:
        return np.asarray((first * weights).swapaxes(1, 2) @ second)

    xx, rr, xr = integral(along_x, along_x), integral(along_r, along_r), integral(along_x, along_r)
    xo, ro, oo = integral(along_x, over_r), integral(along_r, over_r), integral(over_r, over_r)
    rx, ox, o_r = (each.swapaxes(1, 2) for each in (xr, xo, ro))
    lame, shear, normal = material.lame, material.shear, material.lame + 2 * material.shear
    u, v, w = range(3)
    blocks = {
        (0, u, u): normal * xx + shear * rr,
        (0, u, v): lame * (xr + xo) + shear * rx,
        (0, v, v): normal * (rr + oo) + lame * (ro + o_r) + shear * xx,
        (0, w, w): shear * (xx + rr + oo - ro - o_r),
        (1, u, w): lame * xo - shear * ox,
        (1, v, w): (normal + shear) * oo + lame * ro - shear * o_r,
        (2, u, u): shear * oo,
        (2, v, v): shear * oo,
        (2, w, w): normal * oo,
    }
    matrices = np.zeros((3, len(xx), 3, len(NODES), 3, len(NODES)))
    for (power, row, column), block in blocks.items():
        matrices[power, :, row, :, column], matrices[power, :, column, :, row] = block, block.swapaxes(1, 2)
    return matrices.reshape(3, len(xx), 3 * len(NODES), -1)


class System:
    """Matrices of triangles, summed over the unknowns that `numbers` gives their rows. A row with -1 is held."""

    def __init__(self, matrices: Array, numbers: Array) -> None:
        self.size = int(numbers.max()) + 1
        keys = (numbers[:, :, None] * self.size + numbers[:, None, :]).ravel()
        is_free = ((numbers[:, :, None] >= 0) & (numbers[:, None, :] >= 0)).ravel()
        places, entries = np.unique(keys[is_free], return_inverse=True)
        self._pattern = places % self.size, np.searchsorted(places, np.arange(self.size + 1) * self.size)
        self.terms = [self._matrix(np.bincount(entries, each.ravel()[is_free])) for each in matrices]

    def _matrix(self, entries: Array) -> csc_array:
        return csc_array((entries, *self._pattern), shape=(self.size, self.size))

    def factored(self, harmonic: int) -> SuperLU:
        matrix = self._matrix(np.sum([harmonic**power * term.data for power, term in enumerate(self.terms)], axis=0))
        # It is symmetric and positive, so it needs no search for pivots.
        return splu(
            matrix,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            panel_size=4,
            relax=1,
            options={"SymmetricMode": True},
        )
