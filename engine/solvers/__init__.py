"""Numerical steps: arrays in, arrays out, with no knowledge of standards.

To add one, describe it as a `Solver` in a file of its own, and list it here. Types, the trace and the workbook follow.
"""

from . import eigen
from .interface import Solver

SOLVERS: dict[str, Solver] = {
    "eigenvalues": eigen.VALUES,
    "eigenvectors": eigen.VECTORS,
}
