"""A wheel from its outline, against CalculiX in three dimensions. It needs `ccx` on the path."""

import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import railcalc
from railcalc.engine.solvers.revolution.responses import responses_of

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support import calculix, revolved

MESHES = ((3, 12), (4, 12), (5, 16), (6, 16), (8, 24))  # bricks in the section and round the half, graded by hand
EXACT = "0.7 MPa"  # the tolerance of the run that errors are measured against


def cold_seconds(standard, case):
    """A whole evaluation, from meshing to convergence, with the libraries loaded."""
    responses_of.cache_clear()
    start = time.perf_counter()
    assert railcalc.evaluate(standard, case).verdict != "inconclusive"
    return time.perf_counter() - start


def contest():
    """For each mesh of CalculiX: its nodes, seconds and errors in MPa (of the peak, and anywhere); then ours."""
    standard = railcalc.load_standard(revolved.STANDARD)
    for mesh in MESHES:
        with tempfile.TemporaryDirectory() as folder:
            run = calculix.run(shutil.which("ccx"), folder, *mesh)
        ours = statistics.median(cold_seconds(standard, revolved.own_wheel()) for _ in range(5))
        exact = revolved.web_stresses(standard, run.places, tolerance=EXACT)
        errors = [
            (abs(stresses.max() - exact.max()), np.abs(stresses - exact).max())
            for stresses in (run.stresses, revolved.web_stresses(standard, run.places))
        ]
        yield run.nodes, run.seconds, errors[0], ours, errors[1]
