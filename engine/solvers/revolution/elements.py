"""The cubic triangle. For the same accuracy on a fillet it needs a fraction of the unknowns of a quadratic one."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.polynomial import legendre

from ...expressions.arrays import Array

ORDER = 3
SIDES = ((0, 1), (1, 2), (2, 0))
ALONG_A_SIDE = np.linspace(0, 1, ORDER + 1)  # the fractions of a side at which it has nodes

_CORNERS = np.eye(3)
_ON_SIDES = [_CORNERS[a] * (1 - share) + _CORNERS[b] * share for a, b in SIDES for share in ALONG_A_SIDE[1:-1]]
_INSIDE = [np.array([i, j, ORDER - i - j]) / ORDER for i in range(1, ORDER) for j in range(1, ORDER - i)]
NODES = np.array([*_CORNERS, *_ON_SIDES, *_INSIDE])  # in area coordinates
_POWERS = np.array([(i, j) for i in range(ORDER + 1) for j in range(ORDER + 1 - i)])


def _monomials(coordinates: Array, powers: Array) -> Array:
    return np.asarray((coordinates[:, None, 1:] ** np.maximum(powers, 0)).prod(-1))


_OF_MONOMIALS = np.linalg.inv(_monomials(NODES, _POWERS))
_OF_SIDE_MONOMIALS = np.linalg.inv(np.vander(ALONG_A_SIDE, increasing=True))
SIDE_WEIGHTS = 1 / np.arange(1, ORDER + 2) @ _OF_SIDE_MONOMIALS  # each node's share of a uniform load on a side


def shapes(coordinates: Array) -> tuple[Array, Array, Array]:
    """By point and node: the shape functions, and their derivatives along the second and the third area coordinate."""
    derivatives = [_POWERS[:, each] * _monomials(coordinates, _POWERS - np.eye(2, dtype=int)[each]) for each in (0, 1)]
    return (
        _monomials(coordinates, _POWERS) @ _OF_MONOMIALS,
        derivatives[0] @ _OF_MONOMIALS,
        derivatives[1] @ _OF_MONOMIALS,
    )


def side_shapes(shares: Any) -> tuple[Array, Array]:
    """The shape functions along a side, and their derivatives."""
    powers = np.arange(ORDER + 1)
    values, derivatives = shares[..., None] ** powers, powers * shares[..., None] ** np.maximum(powers - 1, 0)
    return values @ _OF_SIDE_MONOMIALS, derivatives @ _OF_SIDE_MONOMIALS


def integration_points() -> tuple[Array, Array]:
    """Gauss points and weights of a square that is collapsed to the triangle (the Duffy transformation)."""
    places, weights = legendre.leggauss(ORDER + 1)
    first, second = (each.ravel() for each in np.meshgrid((places + 1) / 2, (places + 1) / 2))
    coordinates = np.stack([(1 - first) * (1 - second), first, (1 - first) * second], axis=1)
    return coordinates, np.outer(weights, weights).ravel() / 4 * (1 - first)
