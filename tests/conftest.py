import gc
import os
from dataclasses import replace
from functools import lru_cache

import pytest
from playwright.sync_api import sync_playwright

from railcalc.engine.output import canvas
from railcalc.engine.solvers.revolution import responses, running
from railcalc.engine.studies import solve
from support import program
from support.browsing import FLAGS

# As the command line does: loaded standards are many objects and little garbage.
gc.set_threshold(200_000)
# The workers inherit this. They fill every core, so threads of linear algebra would only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Tests return to the same few wheels again and again, so they keep more solved geometries than the product does.
running.responses_of = responses.responses_of = lru_cache(maxsize=24)(responses.Responses)


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """Every test runs in an empty folder, and a crash shows as one."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RAILCALC_DEBUG", "1")
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("RAILCALC_PATH", raising=False)


@pytest.fixture
def readable_figures(monkeypatch):
    """Figures keep their words as text, where a report has the outlines of the letters."""
    monkeypatch.setitem(canvas._STYLE, "svg.fonttype", "none")


@pytest.fixture
def coarse_scan(monkeypatch):
    """`solve` scans a tenth of its points, which is enough where the verdict changes only once."""
    monkeypatch.setattr(solve, "_FINE", replace(solve._FINE, scanned=201))


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium"), args=FLAGS)
