"""The element matrices against the weak form, integrated in three dimensions and in Cartesian coordinates."""

from types import SimpleNamespace

import numpy as np
import pytest

from railcalc.engine.solvers.revolution.elements import NODES, integration_points
from railcalc.engine.solvers.revolution.stiffness import Material, element_matrices

pytestmark = pytest.mark.quick

CORNERS = np.array([0.1 + 0.3j, 0.4 + 0.35j, 0.2 + 0.6j])
STEEL = Material(210e9, 0.3)


def amplitudes(x, r):
    """u, v and w. They are cubic, so that the triangle holds them exactly."""
    return np.array([x * r**2 - r, x**3 + 2 * r * x, r**3 - x * r + x**2])


def displacement(point, n):
    x, y, z = point
    theta, (u, v, w) = np.arctan2(z, y), amplitudes(x, np.hypot(y, z))
    u, v, w = u * np.cos(n * theta), v * np.cos(n * theta), w * np.sin(n * theta)
    return np.array([u, v * np.cos(theta) - w * np.sin(theta), v * np.sin(theta) + w * np.cos(theta)])


@pytest.mark.parametrize("n", [0, 1, 2, 7])
def test_the_stiffness_of_a_harmonic_gives_the_strain_energy_of_the_solid(n):
    coordinates, weights = integration_points()
    section, theta = (coordinates @ CORNERS)[:, None], np.linspace(0, 2 * np.pi, 64, endpoint=False)
    points = np.array(np.broadcast_arrays(section.real, section.imag * np.cos(theta), section.imag * np.sin(theta)))
    steps = 1e-6 * np.eye(3)[..., None, None]
    gradient = np.array([displacement(points + step, n) - displacement(points - step, n) for step in steps]) / 2e-6
    strain = (gradient + gradient.swapaxes(0, 1)) / 2
    density = STEEL.lame * np.trace(strain) ** 2 + 2 * STEEL.shear * (strain**2).sum((0, 1))
    jacobian = (np.conj(CORNERS[1] - CORNERS[0]) * (CORNERS[2] - CORNERS[0])).imag
    expected = 2 * np.pi * (density * section.imag).mean(1) @ weights * jacobian

    nodes = NODES @ CORNERS
    terms = element_matrices(SimpleNamespace(points=nodes, triangles=np.arange(len(NODES))[None]), STEEL)[:, 0]
    stiffness = terms[0] + n * terms[1] + n**2 * terms[2]
    nodal = (amplitudes(nodes.real, nodes.imag) * [[1], [1], [n > 0]]).ravel()
    assert nodal @ stiffness @ nodal * (np.pi if n else 2 * np.pi) == pytest.approx(expected, rel=1e-7)
    np.testing.assert_allclose(stiffness, stiffness.T, atol=1e-12 * stiffness.max())
