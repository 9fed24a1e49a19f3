"""Numerical steps: arrays in, arrays out, with no knowledge of standards.

To add one, describe it as a `Solver`, or as a `Model` with its `Reading`s, in a file of its own, and list it here.
Types, the trace and the workbook follow.
"""

from . import eigen
from .interface import Model, Reading, Solver
from .revolution import model, readings

SOLVERS: dict[str, Solver | Model | Reading] = {
    "eigenvalues": eigen.VALUES,
    "eigenvectors": eigen.VECTORS,
    "body_of_revolution": model.MODEL,
    **readings.READINGS,
}
