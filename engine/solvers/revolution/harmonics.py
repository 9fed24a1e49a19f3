"""The displacements of all harmonics, from a few factorisations.

A point load needs some sixty harmonics, and solving each would take most of the time. But they change smoothly with n.
So 0 and 1 are solved directly, and the others by a Galerkin projection onto a reduced basis, which a few solutions
and their derivatives by n span.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.linalg import qr

from ...expressions.arrays import Array
from .stiffness import System

_SOLVED = (3, 18, 100)  # the last is near the highest harmonic, which a thin part under a load needs


class Harmonics:
    """Each harmonic's displacements are `basis` times its coefficients."""

    def __init__(self, system: System, forces: Array, derivatives: int) -> None:
        """`forces` has a column for each point force."""
        lowest = [system.factored(order).solve(forces) / (math.pi if order else 2 * math.pi) for order in (0, 1)]
        span = np.concatenate(
            [each for order in _SOLVED for each in _taylor_terms(system, forces, order, derivatives)], axis=1
        )
        span = qr(span / np.maximum(np.linalg.norm(span, axis=0), 1e-300), mode="economic", check_finite=False)[0]
        self.basis = np.concatenate([*lowest, span], axis=1)
        self._terms = np.array([span.T @ (term @ span) for term in system.terms])
        self._forces = span.T @ forces / math.pi

    def coefficients(self, highest: int) -> Array:
        """The coefficients, indexed by harmonic, basis vector and force."""
        count = self._forces.shape[1]
        found = np.zeros((highest + 1, self.basis.shape[1], count))
        found[0, :count], found[1, count : 2 * count] = np.eye(count), np.eye(count)
        matrices = np.tensordot(np.arange(2.0, highest + 1)[:, None] ** np.arange(3), self._terms, 1)
        found[2:, 2 * count :] = np.linalg.solve(matrices, self._forces)
        return found


def _taylor_terms(system: System, forces: Array, order: int, derivatives: int) -> list[Array]:
    """The first terms of the displacements' Taylor series in n about this harmonic."""
    factors, (_, linear, square) = system.factored(order), system.terms
    terms = [np.zeros(forces.shape), factors.solve(forces)]
    for _ in range(derivatives):
        terms.append(-factors.solve(linear @ terms[-1] + square @ (2 * order * terms[-1] + terms[-2])))
    return terms[1:]
