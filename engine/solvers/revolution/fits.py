"""A shrink fit: the bodies slide freely on their seats, and the fitted seat may open where it would be in tension."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...expressions.arrays import Array
from .elements import NODES, SIDE_WEIGHTS
from .mesh import Mesh
from .section import Body, Seat
from .stiffness import Material, System
from .surface import plane_stresses

_MOST_ITERATIONS = 40
_SHARES = np.linspace(0, 1, 401)


@dataclass(frozen=True)
class SeatState:
    """Integrals along a seat from its start, over its length, so that a mean over any part is a difference."""

    totals: Array  # the pressure; then the axial and hoop stress of the inner body, and of the outer

    def means(self, starts: Array, ends: Array) -> Array:
        differences = [np.interp(ends, _SHARES, row) - np.interp(starts, _SHARES, row) for row in self.totals]
        return np.asarray(differences / (ends - starts))


@dataclass(frozen=True)
class Fit:
    """The solution for a unit interference, of one metre on the diameter."""

    displacements: Array  # by body, direction and node
    seats: dict[int, SeatState]  # by the outer body


class ContactNotConverged(Exception):
    """The iteration on the set of nodes in contact did not converge."""


def fit_of(mesh: Mesh, bodies: Sequence[Body], matrices: Array, material: Material, fitted: int) -> Fit:
    """`matrices` are those of harmonic 0 for u and v. `fitted` is the outer body of the seat with the interference."""
    sides = {number: _sides_on(mesh, number, body.seat) for number, body in enumerate(bodies) if body.seat}
    seat_nodes = {number: np.append(each[:, :-1], each[-1, -1]) for number, each in sides.items()}
    touching = dict(seat_nodes)
    for _ in range(_MOST_ITERATIONS):
        displacements, radial_forces = _solved(mesh, matrices, touching, fitted)
        nodes = seat_nodes[fitted]
        penetrations = 0.5 - (displacements[fitted, 1, nodes] - displacements[fitted - 1, 1, nodes])
        now = nodes[np.where(np.isin(nodes, touching[fitted]), radial_forces[fitted, nodes] >= 0, penetrations > 1e-9)]
        if np.array_equal(now, touching[fitted]):
            seats = {
                n: _seat_state(mesh, each, displacements[n - 1 : n + 1], radial_forces[n], material)
                for n, each in sides.items()
            }
            return Fit(displacements, seats)
        touching[fitted] = now
    raise ContactNotConverged


def _sides_on(mesh: Mesh, body: int, seat: Seat) -> Array:
    """The nodes of the element sides that lie on a seat, in the order of x."""
    nodes = mesh.edges[body].nodes
    return np.asarray(nodes[seat.holds(mesh.points[nodes]).all(1)][::-1, ::-1])


def _solved(mesh: Mesh, matrices: Array, touching: dict[int, Array], fitted: int) -> tuple[Array, Array]:
    """Displacements by body, direction and node, and the outward force on each body's nodes for one radian."""
    count = len(mesh.edges)
    # Each body has its own copy of a node on a seat. Where they touch, the copies share their radial unknown.
    keys = np.arange(len(mesh.points)) * 2 * count + np.arange(2)[:, None] * count + np.arange(count)[:, None, None]
    for outer, nodes in touching.items():
        keys[outer, 1, nodes] = keys[outer - 1, 1, nodes]
    for body in range(count):
        keys[body, 0, mesh.triangles[mesh.bodies == body][0, 0]] = -1  # prevents rigid-body motion
    keys[:, 1, mesh.points.imag < 1e-9] = -1
    places = (mesh.bodies[:, None, None], np.arange(2)[:, None], mesh.triangles[:, None, :])
    distinct, numbers = np.unique(keys[places], return_inverse=True)
    numbers = numbers.reshape(len(matrices), -1) - 1
    displacements = np.zeros(keys.shape)
    displacements[fitted, 1, touching[fitted]] = 0.5
    imposed = displacements[places].reshape(numbers.shape)
    forces = np.bincount(numbers.ravel() + 1, -(matrices @ imposed[..., None]).ravel(), len(distinct))[1:]
    found = np.append(System(matrices[None], numbers).factored(0).solve(forces), 0.0)[numbers] + imposed
    displacements[places] = found.reshape(len(matrices), 2, -1)
    radial_forces = np.zeros((count, len(mesh.points)))
    np.add.at(radial_forces, (mesh.bodies[:, None], mesh.triangles), (matrices @ found[..., None])[:, len(NODES) :, 0])
    return displacements, radial_forces


def _seat_state(mesh: Mesh, sides: Array, displacements: Array, radial_forces: Array, material: Material) -> SeatState:
    """`displacements` are those of the inner and the outer body."""
    nodes = np.append(sides[:, :-1], sides[-1, -1])
    xs, radius = mesh.points[nodes].real, mesh.points[nodes[0]].imag
    # A node's tributary length is that whose force a uniform pressure would give it.
    ends = mesh.points[sides[:, [0, -1]]].real
    within = ends[:, :1] + np.diff(ends) * np.cumsum(SIDE_WEIGHTS)[:-1]
    bounds = np.concatenate([xs[:1], within.ravel(), xs[-1:]])
    fine = xs[0] + (xs[-1] - xs[0]) * _SHARES
    pressure = np.interp(fine, bounds, np.concatenate([[0], np.cumsum(radial_forces[nodes])])) / radius
    totals = [pressure]
    for axial, radial in displacements[:, :, nodes]:
        axial_strain = np.interp(fine, xs, axial) - axial[0]
        hoop_strain = np.interp(fine, bounds, np.concatenate([[0], np.cumsum(radial * np.diff(bounds))])) / radius
        totals += plane_stresses(material, axial_strain, hoop_strain, pressure)
    return SeatState(np.array(totals) / (xs[-1] - xs[0]))
