"""The stiffness matrix of one harmonic of an elastic body of revolution.

Weak form. The displacement d is in equilibrium if, for every virtual displacement δd that the supports allow,

    ∫ ε(δd)ᵀ D ε(d) dV = δd · F,    with dV = r dθ dA.

Fourier series. In harmonic n, the axial, radial and circumferential displacements are

    u(x, r)·cos nθ,    v(x, r)·cos nθ,    w(x, r)·sin nθ.

In the strains of cylindrical coordinates, ∂/∂θ then becomes a factor ±n. The first four strains go with cos nθ, and the
last two with sin nθ:

    ε_x = ∂u/∂x          γ_xr = ∂u/∂r + ∂v/∂x
    ε_r = ∂v/∂r          γ_xθ = ∂w/∂x - n·u/r
    ε_θ = (v + n·w)/r    γ_rθ = ∂w/∂r - (w + n·v)/r

The harmonics are orthogonal and D does not couple the two groups, so each harmonic is a plane problem of its own. The
integral over θ gives π, or 2π for n = 0, by which `Harmonics` divides the forces. With ε = B·d for the nodal values d,

    K = ∫ Bᵀ D B r dA.

B is linear in n, B = B₀ + n·B₁. So K = K₀ + n·K₁ + n²·K₂, and three matrices serve all harmonics.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from itertools import combinations_with_replacement
from operator import iadd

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

    @property
    def elasticity_matrix(self) -> Array:
        """D of Hooke's law, for three normal strains and three engineering shear strains."""
        is_normal = np.array([1, 1, 1, 0, 0, 0])
        return np.asarray(self.lame * np.outer(is_normal, is_normal) + self.shear * np.diag(1 + is_normal))


def strain_displacement_matrix(n: int) -> Array:
    """B, by strain and displacement. Each entry is a combination of the operators ∂/∂x, ∂/∂r and 1/r."""
    (d_dx, d_dr, over_r), zero = np.eye(3), np.zeros(3)
    return np.array(
        [
            [d_dx, zero, zero],  # ε_x
            [zero, d_dr, zero],  # ε_r
            [zero, over_r, n * over_r],  # ε_θ
            [d_dr, d_dx, zero],  # γ_xr
            [-n * over_r, zero, d_dx],  # γ_xθ
            [zero, -n * over_r, d_dr - over_r],  # γ_rθ
        ]
    )


def shapes_at(mesh: Mesh, coordinates: Array) -> tuple[Array, Array, Array, Array, Array]:
    """At these area coordinates: the shape functions, their derivatives by x and r, r, and det J."""
    values, first, second = shapes(coordinates)
    nodes = mesh.points[mesh.triangles]
    one, other = nodes @ first.T, nodes @ second.T
    jacobian = (np.conj(one) * other).imag
    d_dx = (other.imag[..., None] * first - one.imag[..., None] * second) / jacobian[..., None]
    d_dr = (one.real[..., None] * second - other.real[..., None] * first) / jacobian[..., None]
    return values, d_dx, d_dr, nodes.imag @ values.T, jacobian


def element_matrices(mesh: Mesh, material: Material) -> Array | None:
    """K₀, K₁ and K₂ of each triangle, with the rows of all u, then v, then w. None if a triangle is inverted."""
    points, gauss_weights = integration_points()
    values, d_dx, d_dr, radii, jacobian = shapes_at(mesh, points)
    if jacobian.min() <= 0 or radii.min() <= 0:
        return None

    def bt_d_b(left: Array, right: Array) -> Array:
        return np.asarray(np.einsum("sip,st,tjq->ijpq", left, material.elasticity_matrix, right))

    b0 = strain_displacement_matrix(0)
    b1 = strain_displacement_matrix(1) - b0
    coefficients = np.array([bt_d_b(b0, b0), bt_d_b(b0, b1) + bt_d_b(b1, b0), bt_d_b(b1, b1)])
    # The coefficients are the same everywhere, so only the products of two operators on the shape functions are
    # integrated. Multiplying B out at each point would take many times as long.
    operators, r_da = (d_dx, d_dr, values / radii[..., None]), (radii * jacobian * gauss_weights)[..., None]
    integrals = {}
    for p, q in combinations_with_replacement(range(3), 2):
        integrals[p, q] = (operators[p] * r_da).swapaxes(1, 2) @ operators[q]
        integrals[q, p] = integrals[p, q].swapaxes(1, 2)
    matrices = np.zeros((3, len(radii), 3, len(NODES), 3, len(NODES)))
    for power, row, column in np.argwhere(np.triu(coefficients.any((3, 4)))):
        factors = coefficients[power, row, column]
        block = reduce(iadd, (factors[p, q] * integrals[p, q] for p, q in np.argwhere(factors)))
        matrices[power, :, row, :, column], matrices[power, :, column, :, row] = block, block.swapaxes(1, 2)
    return matrices.reshape(3, len(radii), 3 * len(NODES), -1)


class System:
    """The assembled stiffness. `numbers` gives each row of an element matrix its unknown, or -1 if it is fixed."""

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
        # It is symmetric and positive definite, so it needs no pivoting.
        return splu(
            matrix,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            panel_size=4,
            relax=1,
            options={"SymmetricMode": True},
        )
