"""One run: loads and interferences on a geometry, with more harmonics and finer meshes until the stresses converge."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import numpy as np

from ... import limits
from ...expressions.arrays import Array
from .responses import Responses
from .stations import errors_between, evenly, with_peaks
from .surface import on_outline

_HARMONICS = (8, 16, 24, 32, 48, 64, 96, limits.HARMONICS)
_TENTHS = np.linspace(0, 1, 11)  # of a seat, whose mean pressures must converge too


@dataclass(frozen=True)
class Refinement:
    triangles: int
    harmonics: int  # the highest
    largest: float  # of the equivalent stresses on the assessed surface
    change: float  # the most that a stress has moved since the step before; NaN for the first


@dataclass(frozen=True)
class Stations:
    samples: Array  # their numbers, by face and station
    error: float  # the most that a stress departs from a straight line between two stations

    def of(self, by_sample: Array) -> Array:
        """Pick the stations from an array whose last axes are face and sample."""
        return np.asarray(by_sample[..., np.arange(2)[:, None], self.samples])


def von_mises(meridional: Array, hoop: Array, shear: Array) -> Array:
    return np.asarray(np.sqrt(meridional**2 + hoop**2 - meridional * hoop + 3 * shear**2))


class Analysis:
    """`forces` and `angles` are by load, and `interferences` has each body's on the one before."""

    def __init__(
        self, model: Responses, forces: Array, angles: Array, interferences: Array, tolerance: float, *, at_peaks: bool
    ) -> None:
        self.model, self.forces, self.angles, self.tolerance = model, forces, angles, tolerance
        self._at_peaks = at_peaks
        self.interferences = {body: size for body, size in enumerate(interferences.tolist()) if body and size}
        first = model.level(0)
        assert first is not None
        self.level, self.harmonics = first, _HARMONICS[0]
        self.steps: list[Refinement] = []
        self._monitored = np.zeros(0)
        self._record_step()
        self.uncertainty = max(self._add_harmonics(), self._refine())

    def _add_harmonics(self) -> float:
        for highest in _HARMONICS[1:]:
            self.harmonics = highest
            if self._record_step() < self.tolerance:
                break
        return self.steps[-1].change

    def _refine(self) -> float:
        change = self.steps[-1].largest  # with one mesh, nothing is known
        for number in count(1):
            if number > limits.MESH_REFINEMENTS or (level := self.model.level(number)) is None:
                break
            self.level = level
            if (change := self._record_step()) < self.tolerance:
                break
        return change

    def _record_step(self) -> float:
        """Return the largest change anywhere on the assessed surface, since the most stressed place may not govern."""
        stresses = self._last_stresses = self._under_and_opposite_loads()
        equivalent = von_mises(*stresses)
        pressures = [self.seat_means(body, _TENTHS[:-1], _TENTHS[1:])[0] for body in self.interferences]
        monitored = np.concatenate([equivalent.ravel(), np.ravel(stresses), *pressures])
        change = float(np.abs(monitored - self._monitored).max()) if self.steps else np.nan
        self._monitored, mesh = monitored, self.level.mesh
        self.steps.append(Refinement(len(mesh.triangles), self.harmonics, float(equivalent.max()), change))
        return change

    def _under_and_opposite_loads(self) -> Array:
        """Stresses by component; under or opposite; the angle of a load; face and sample."""
        angles = np.unique(self.angles)
        found = self._stresses_at([*angles, *(angles + np.pi)])
        return found.reshape(3, 2, len(angles), *found.shape[2:])

    @cached_property
    def stations(self) -> Stations:
        """Choose the stations. With `at_peaks` they include the peaks of the equivalent stress and of amplitudes."""
        stresses, size = self._last_stresses, self.model.faces.points.shape
        curves = stresses.reshape(-1, *size)
        peaked = np.concatenate([von_mises(*stresses), np.abs(stresses[:2, 0] - stresses[:2, 1])]).reshape(-1, *size)
        count = self.model.geometry.stations
        found = [
            with_peaks(curves[:, face], peaked[:, face], count) if self._at_peaks else evenly(size[1], count)
            for face in range(2)
        ]
        return Stations(np.array(found), max(errors_between(found[face], curves[:, face]).max() for face in range(2)))

    def factors(self, angle: float) -> Array:
        """What multiplies each unit response, by harmonic and unit force: as a cosine, and as a sine."""
        phases = np.outer(np.arange(self.harmonics + 1), angle - self.angles)
        return np.asarray(np.array([np.cos(phases), np.sin(phases)]) * self.forces)

    def stresses(self, angle: float) -> Array:
        """Meridional, hoop and shear stress, by face and sample."""
        return self._stresses_at([angle])[:, 0]

    def _stresses_at(self, angles: Sequence[float]) -> Array:
        """By component, angle, face and sample. All angles share one pass over the large array of unit responses."""
        factors = np.array([self.factors(angle) for angle in angles])
        of_cosines, of_sines = np.tensordot(factors, self.level.stresses(self.harmonics), 2).swapaxes(0, 1)
        of_cosines[:, 2] = of_sines[:, 2]
        for body, interference in self.interferences.items():
            of_cosines += interference * self.level.fit(body)[1]
        return np.asarray(of_cosines.swapaxes(0, 1))

    def weights(self, angle: float) -> Array:
        """The coefficients of the basis vectors in each harmonic, for the cosine terms and for the sine terms."""
        return np.asarray(
            np.einsum("chf,hvf->chv", self.factors(angle), self.level.harmonics.coefficients(self.harmonics))
        )

    def displacement_at(self, point: complex, angle: float) -> Array:
        """The displacement along x and r from the loads alone, at the nearest point of an outline."""
        nodes, weights = on_outline(self.level.mesh, point)
        return np.asarray(self.level.displacements[:2, nodes] @ self.weights(angle)[0].sum(0) @ weights)

    def seat_means(self, body: int, starts: Array, ends: Array, *, alone: bool = False) -> Array:
        """Means between two fractions of a seat's length. With `alone`, of that seat's own interference only."""
        total = np.zeros((5, *np.shape(starts)))
        for fitted, interference in self.interferences.items():
            if fitted == body or not alone:
                total += interference * self.level.fit(fitted)[0].seats[body].means(starts, ends)
        return total

    def reaction(self) -> tuple[float, float]:
        """The support reactions: axial, and radial at the angle 0."""
        along_x, along_r = self.level.reactions * self.forces
        return float(along_x.sum()), float(along_r @ np.cos(self.angles))
