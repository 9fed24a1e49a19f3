import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from support import ROOT, program


def call(*command):
    return subprocess.run([str(each) for each in command], check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_runs_a_shipped_example_by_name(route):
    source = Path("source").absolute()
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__"))
    if route == "wheel":
        call(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", "dist", source)
        (package,) = Path("dist").glob("*.whl")
    else:
        git = [program("git"), "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for step in (["init"], ["add", "."], ["commit", "-m", "copy"]):
            call(*git, *step)
        package = f"git+{source.as_uri()}"
    call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", "site", package)
    shutil.rmtree(source)
    assert {path.name for path in Path("site").iterdir() if "dist-info" not in path.name} == {"railcalc", "bin"}
    # -S leaves the checkout's editable install out; the dependencies come from its folder all the same.
    search = os.pathsep.join([str(Path("site").absolute()), sysconfig.get_path("purelib")])
    command = ["env", f"PYTHONPATH={search}", sys.executable, "-S", "site/bin/railcalc"]
    assert "79.7 ≤ 92 MPa" in call(*command, "check", "coach-axle")
    assert "0 do not" in call(*command, "standards", "test", "gost-33783")
    call(*command, "report", "railbus-spring", "--lang", "cs", "-o", "report.html")
    call(*command, "standards", "new", "mine")
    assert "Goodmanův diagram" in Path("report.html").read_text()
