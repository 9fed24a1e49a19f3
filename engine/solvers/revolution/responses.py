"""The responses of one geometry to unit loads and unit interferences. Each is computed once, when it is needed."""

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
from .fits import ContactNotConverged, Fit, fit_of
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
    """All that the responses to unit loads depend on."""

    outlines: tuple[tuple[Corner, ...], ...]
    material: Material
    load_points: tuple[complex, ...]
    load_directions: tuple[float, ...]  # the angle from x towards r
    load_reaches: tuple[float, ...]
    assessed: int
    radii: tuple[float, ...]
    waist: float
    stations: int


class MeshSolution:
    """The unit responses on one mesh. Under loads, the bodies are bonded together and fixed along their held sides."""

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
        # Indexed by direction, node and vector.
        self.displacements = np.concatenate([basis, np.zeros((1, basis.shape[1]))])[numbers]
        self._of_basis = self._surface.stresses(self.displacements)
        self.reactions = _reactions(mesh, matrices, self.displacements[..., : 2 * forces.shape[1]], is_held)

    def stresses(self, highest: int) -> Array:
        """The unit stresses, indexed by harmonic, force, component (meridional, hoop, shear), face and sample."""
        if highest not in self._stresses:
            coefficients = self.harmonics.coefficients(highest).swapaxes(1, 2)
            constant, linear_in_n = (np.tensordot(coefficients, each, 1) for each in self._of_basis)
            self._stresses[highest] = constant + np.arange(highest + 1).reshape(-1, 1, 1, 1, 1) * linear_in_n
        return self._stresses[highest]

    def fit(self, body: int) -> tuple[Fit, Array]:
        """The solution for a unit interference of this body, with its stresses at the samples."""
        if body not in self._fits:
            try:
                fit = fit_of(self.mesh, self.bodies, self._plane_matrices, self.geometry.material, body)
            except ContactNotConverged:
                corner = self.bodies[body].pieces[-1].corner
                message = f"the contact of the bore at {place(corner.point)} does not converge"
                raise ModelError(
                    message, "Check the outlines of both parts near this point.", "r", corner.number
                ) from None
            displacements = np.concatenate(
                [fit.displacements[self.geometry.assessed], np.zeros((1, len(self.mesh.points)))]
            )
            self._fits[body] = fit, self._surface.stresses(displacements[..., None])[0, 0]
        return self._fits[body]


def _reactions(mesh: Mesh, matrices: Array, displacements: Array, is_held: Array) -> Array:
    """Support reactions to each unit force: axial, from harmonic 0, and radial at the force's angle, from 1."""
    beside = is_held[mesh.triangles].any(1)
    triangles, found = mesh.triangles[beside], []
    for order, directions in ((0, [2 * math.pi, 0, 0]), (1, [0, math.pi, -math.pi])):
        stiffness = np.tensordot(float(order) ** np.arange(3), matrices[:, beside], 1)
        own = np.split(displacements, 2, axis=-1)[order][:, triangles].swapaxes(0, 1)
        forces = (stiffness @ own.reshape(len(triangles), 3 * len(NODES), -1)).reshape(own.shape)
        found.append(np.einsum("tdnf,d,tn->f", forces, directions, is_held[triangles]))
    return np.array(found)


class Responses:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry, self.bodies = geometry, bodies_of(geometry.outlines)
        if not any(piece.is_held for body in self.bodies for piece in body.pieces):
            raise ModelError("no side of the model is held", "Set 'held' to 1 for at least one side.", "held")
        assessed = self.bodies[geometry.assessed]
        self.faces = faces_of(assessed, [*geometry.radii, *waist_of(assessed, geometry.waist)], geometry.stations)
        self.load_points = [self._on_surface(load) for load in range(len(geometry.load_points))]
        self._levels: dict[int, MeshSolution | None] = {}
        if self.level(0) is None:
            shortest = min((piece for body in self.bodies for piece in body.pieces), key=lambda piece: piece.length)
            message = f"the section cannot be meshed within the limit of {limits.MESH_TRIANGLES} triangles"
            hint = f"Leave out small details and very thin parts. The shortest side is at {place(shortest.start)}."
            raise ModelError(message, hint, "x", shortest.corner.number)

    def _on_surface(self, load: int) -> complex:
        point, seats = self.geometry.load_points[load], [body.seat for body in self.bodies if body.seat]
        free = [piece for body in self.bodies for piece in body.pieces if not any(each.covers(piece) for each in seats)]
        nearest, corner = min(
            ((complex(piece.at(piece.nearest_share(point))), piece.corner) for piece in free),
            key=lambda each: abs(each[0] - point),
        )
        if abs(offset := nearest - point) > self.geometry.load_reaches[load]:
            message = f"the load at {place(point)} is {in_mm(abs(offset))} off the surface"
            first, second = ("x", "r") if abs(offset.real) >= abs(offset.imag) else ("r", "x")
            # Where the standard fixes the load's place, it is the case's outline that misses it.
            others = [(f"load_{second}", load), (first, corner.number), (second, corner.number)]
            hint = (
                f"Check the outline and the position of the load. The nearest point of the surface is {place(nearest)}."
            )
            raise ModelError(message, hint, f"load_{first}", load, others)
        return nearest

    def level(self, number: int) -> MeshSolution | None:
        """The solution on the mesh of this refinement, or None if there is no such mesh within the limit."""
        if number not in self._levels:
            try:
                mesh = mesh_of(
                    self.bodies, self.geometry.assessed, self.faces, np.array(self.load_points), REFINEMENT**number
                )
            except (TooFine, RuntimeError):  # the mesher's, for segments that all but touch
                matrices = None
            else:
                matrices = element_matrices(mesh, self.geometry.material)
            self._levels[number] = None if matrices is None else MeshSolution(self, mesh, matrices, number)
        return self._levels[number]


@lru_cache(maxsize=_GEOMETRIES_KEPT)
def responses_of(geometry: Geometry) -> Responses:
    return Responses(geometry)
