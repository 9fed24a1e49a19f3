"""The symmetric eigenproblem K·u = λ·M·u."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..expressions.arrays import Array
from ..expressions.units import NUMBER
from ..phrases import translatable
from .interface import Solver

_MATRIX = (-2, -1)


def _symmetric(matrices: Array) -> Any:
    slack = 1e-9 * np.abs(matrices).max(_MATRIX, keepdims=True)
    return (np.abs(matrices - matrices.swapaxes(*_MATRIX)) <= slack).all(_MATRIX, keepdims=True)


def _solved(stiffness: Array, mass: Array, modes: int) -> tuple[Array, Array]:
    """The eigenvalues in ascending order, and the eigenvectors as columns.

    Both are NaN unless the matrices are square, symmetric and of as many rows as modes, and M is positive definite.
    """
    *leading, rows, columns = stiffness.shape
    if not rows == columns == modes:
        return np.full((*leading, modes), math.nan), np.full((*leading, rows, modes), math.nan)
    # An unsolvable problem is swapped for the identity, since one such matrix would make numpy refuse them all.
    identity = np.eye(rows)
    solvable = _symmetric(stiffness) & _symmetric(mass)
    scales, basis = np.linalg.eigh(np.where(solvable, mass, identity))
    solvable = solvable & (scales[..., None, :1] > 0)
    # In coordinates that turn M into the identity, the problem is an ordinary one.
    whitening = basis / np.sqrt(np.where(solvable, scales[..., None, :], 1.0))
    ordinary = whitening.swapaxes(*_MATRIX) @ stiffness @ whitening
    solvable = solvable & np.isfinite(ordinary).all(_MATRIX, keepdims=True)
    values, vectors = np.linalg.eigh(np.where(solvable, ordinary, identity))
    return np.where(solvable[..., 0], values, math.nan), np.where(solvable, whitening @ vectors, math.nan)


def _values(matrices: Sequence[Array], lengths: tuple[int, ...]) -> Array:
    return _solved(matrices[0], matrices[1], lengths[-1])[0]


def _vectors(matrices: Sequence[Array], lengths: tuple[int, ...]) -> Array:
    vectors = _solved(matrices[0], matrices[1], lengths[-1])[1]
    # Of equal entries the first sets the sign, whatever the rounding.
    is_largest = np.abs(vectors) >= np.abs(vectors).max(-2, keepdims=True) * (1 - 1e-9)
    scaled = vectors / np.take_along_axis(vectors, is_largest.argmax(-2, keepdims=True), -2)
    return np.where(np.abs(scaled) < 1e-12, 0.0, scaled)


_PARAMETERS = "K, M, over=(row, column), into=mode"
_FIXED = translatable("Fixed value: a spreadsheet cannot solve this eigenproblem.")

VALUES = Solver(
    _PARAMETERS,
    "λ of K·u = λ·M·u, ascending; K symmetric, M positive definite",
    arguments=2,
    over=2,
    dimension=lambda matrices: matrices[0] / matrices[1],
    solve=_values,
    into=True,
    fixed_note=_FIXED,
)
VECTORS = Solver(
    _PARAMETERS,
    "u along `row`, scaled so that its largest entry is 1",
    arguments=2,
    over=2,
    dimension=lambda _: NUMBER,
    solve=_vectors,
    kept=(0,),
    into=True,
    fixed_note=_FIXED,
)
