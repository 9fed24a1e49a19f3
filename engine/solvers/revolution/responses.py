"""How one geometry answers to unit loads and unit interferences. It is worked out once, as far as asked."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ... import limits
from ...expressions.arrays import Array
from ..interface import ModelError
from .elements import NODES
from .faces import faces_of, waist_of
from .fits import Fit, NoContact, fit_of
from .harmonics import Harmonics
from .mesh import Mesh, TooFine, mesh_of
from .outline import Corner, in_mm, place
from .section import bodies_of
from .stiffness import Material, System, element_matrices
from .surface import Surface, on_outline

REFINEMENT = 0.7  # of the sides of each mesh, against the one before
_FIRST_DERIVATIVES = 2
_GEOMETRIES_KEPT = 4


@dataclass(frozen=True)
class Geometry:
    """All that the answers to unit loads rest on."""

    outlines: tuple[tuple[Corner, ...], ...]
    material: Material
    load_points: tuple[complex, ...]
    load_directions: tuple[float, ...]  # the angle from x towards r
    load_reaches: tuple[float, ...]
    assessed: int
    radii: tuple[float, ...]
    waist: float
    stations: int


class Level:
    """One mesh. For the loads the bodies are bonded, and held along their held sides."""

    def __init__(self, model: Responses, mesh: Mesh, matrices: Array, number: int) -> None:
        self.bodies, self.geometry, self.mesh = model.bodies, model.geometry, mesh
        self._surface = Surface(mesh, mesh.edges[self.geometry.assessed], model.faces.distances, self.geometry.material)
        self._plane_matrices = matrices[0, :, : 2 * len(NODES), : 2 * len(NODES)].copy()
        self._fits: dict[int, tuple[Fit, Array]] = {}
        self._stresses: dict[int, Array] = {}
        is_held = np.zeros(len(mesh.points), dtype=bool)
        for edges in mesh.edges:
            is_held[edges.nodes[edges.is_held]] = True
        numbers = np.where(is_held, -1, 3 * (np.cumsum(~is_held) - 1) + np.arange(3)[:, None])
        system = System(matrices, numbers[:, mesh.triangles].swapaxes(0, 1).reshape(len(mesh.triangles), -1))
        forces = np.zeros((system.size + 1, len(model.load_points)))
        for load, point in enumerate(model.load_points):
            nodes, weights = on_outline(mesh, point)
            direction = self.geometry.load_directions[load]
            forces[numbers[:2, nodes], load] = np.outer([math.cos(direction), math.sin(direction)], weights)
        # A finer mesh has a larger basis too, so that the change between two shows the error of both.
        self.harmonics = Harmonics(system, forces[:-1], _FIRST_DERIVATIVES + number)
        basis = self.harmonics.basis
        self.shifts = np.concatenate([basis, np.zeros((1, basis.shape[1]))])[numbers]  # by direction, node and vector
        self._of_basis = self._surface.stresses(self.shifts)
        self.reactions = _reactions(mesh, matrices, self.shifts[..., : 2 * forces.shape[1]], is_held)

    def stresses(self, highest: int) -> Array:
        """By harmonic and unit force; then along, round and shear; then face and sample."""
        if highest not in self._stresses:
            coefficients = self.harmonics.coefficients(highest).swapaxes(1, 2)
            steady, growing = (np.tensordot(coefficients, each, 1) for each in self._of_basis)
            self._stresses[highest] = steady + np.arange(highest + 1).reshape(-1, 1, 1, 1, 1) * growing
        return self._stresses[highest]

    def fit(self, body: int) -> tuple[Fit, Array]:
        """With its stresses at the samples."""
        if body not in self._fits:
            try:
                fit = fit_of(self.mesh, self.bodies, self._plane_matrices, self.geometry.material, body)
            except NoContact:
                corner = self.bodies[body].pieces[-1].corner
                message = f"the contact of the bore at {place(corner.point)} does not settle"
                raise ModelError(message, "Check the outlines beside it.", "r", corner.number) from None
            shifts = np.concatenate([fit.shifts[self.geometry.assessed], np.zeros((1, len(self.mesh.points)))])
            self._fits[body] = fit, self._surface.stresses(shifts[..., None])[0, 0]
        return self._fits[body]


def _reactions(mesh: Mesh, matrices: Array, shifts: Array, is_held: Array) -> Array:
    """Of the held sides, for each unit force: along x, from harmonic 0, and along r at the force's angle, from 1."""
    beside = is_held[mesh.triangles].any(1)
    triangles, found = mesh.triangles[beside], []
    for order, directions in ((0, [2 * math.pi, 0, 0]), (1, [0, math.pi, -math.pi])):
        stiffness = np.tensordot(float(order) ** np.arange(3), matrices[:, beside], 1)
        own = np.split(shifts, 2, axis=-1)[order][:, triangles].swapaxes(0, 1)
        forces = (stiffness @ own.reshape(len(triangles), 3 * len(NODES), -1)).reshape(own.shape)
        found.append(np.einsum("tdnf,d,tn->f", forces, directions, is_held[triangles]))
    return np.array(found)


class Responses:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry, self.bodies = geometry, bodies_of(geometry.outlines)
        if not any(piece.is_held for body in self.bodies for piece in body.pieces):
            raise ModelError("no side of the model is held", "Hold one.", "held")
        assessed = self.bodies[geometry.assessed]
        self.faces = faces_of(assessed, [*geometry.radii, *waist_of(assessed, geometry.waist)], geometry.stations)
        self.load_points = [self._on_surface(load) for load in range(len(geometry.load_points))]
        self._levels: dict[int, Level | None] = {}
        if self.level(0) is None:
            shortest = min((piece for body in self.bodies for piece in body.pieces), key=lambda piece: piece.length)
            message = f"the section cannot be meshed within the limit of {limits.MESH_TRIANGLES} triangles"
            hint = f"Leave out small details and slivers; the shortest side is at {place(shortest.start)}."
            raise ModelError(message, hint, "x", shortest.corner.number)

    def _on_surface(self, load: int) -> complex:
        point, seats = self.geometry.load_points[load], [body.seat for body in self.bodies if body.seat]
        free = [piece for body in self.bodies for piece in body.pieces if not any(each.covers(piece) for each in seats)]
        nearest = min(
            (complex(piece.at(piece.nearest_share(point))) for piece in free), key=lambda each: abs(each - point)
        )
        if abs(nearest - point) > self.geometry.load_reaches[load]:
            message = f"the load at {place(point)} is {in_mm(abs(nearest - point))} off the surface"
            raise ModelError(message, f"The nearest point of the surface is {place(nearest)}.", "load_x", load)
        return nearest

    def level(self, number: int) -> Level | None:
        """None where there is no such mesh within the limit."""
        if number not in self._levels:
            try:
                mesh = mesh_of(
                    self.bodies, self.geometry.assessed, self.faces, np.array(self.load_points), REFINEMENT**number
                )
            except (TooFine, RuntimeError):  # the mesher's, for segments that all but touch
                matrices = None
            else:
                matrices = element_matrices(mesh, self.geometry.material)
            self._levels[number] = None if matrices is None else Level(self, mesh, matrices, number)
        return self._levels[number]


@lru_cache(maxsize=_GEOMETRIES_KEPT)
def responses_of(geometry: Geometry) -> Responses:
    return Responses(geometry)
