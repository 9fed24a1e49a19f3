"""A warm evaluation, against the same in the first release. That is taken from the git history of this checkout."""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path

from timing import side_by_side

ROOT = Path(__file__).resolve().parents[1]
FIRST_RELEASE = "97d7b4b"
CASES = (("coach-profile", "en-13103"), ("locomotive-axle", "gost-33783"))
# A result works out its details only when they are read, so both are timed.
READINGS = {"the verdict": "verdict", "every check, notice and value": "verdict checks governing notices values"}
_REPEATS = 10
# The two releases have one import name, so each runs in a process of its own, and evaluates whenever it is told to.
_WORKER = f"""
import sys, railcalc
case, standard = railcalc.load_case(sys.argv[1]), railcalc.load_standard(sys.argv[2])
for line in sys.stdin:
    for _ in range({_REPEATS}):
        result = railcalc.evaluate(standard, case)
        for name in line.split():
            getattr(result, name)
    print(flush=True)
"""


def _ask(worker, attributes):
    print(attributes, file=worker.stdin, flush=True)
    assert worker.stdout.readline(), "the worker has stopped"


def seconds_now_and_then():
    """For each case and each reading: its description, the seconds today, and those of the first release."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run(["git", "archive", "-o", folder / "first.zip", FIRST_RELEASE], cwd=ROOT, check=True)
        shutil.unpack_archive(folder / "first.zip", folder / "first" / "railcalc")
        environments = {"now": os.environ, "then": {**os.environ, "PYTHONPATH": str(folder / "first")}}
        for case, standard in CASES:
            command = [sys.executable, "-c", _WORKER, case, standard]
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": folder}
            with ExitStack() as stack:
                workers = {
                    key: stack.enter_context(subprocess.Popen(command, env=env, **pipes))
                    for key, env in environments.items()
                }
                for reading, attributes in READINGS.items():
                    runs = {key: lambda w=worker, a=attributes: _ask(w, a) for key, worker in workers.items()}
                    times = side_by_side(runs, 15)
                    yield f"{case} under {standard}, {reading}", times["now"] / _REPEATS, times["then"] / _REPEATS
