"""What the tests share."""

import contextlib
import io
import json
import os
import shutil
import textwrap
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import railcalc
from railcalc.cli import main

ROOT = Path(__file__).parents[2]
CASES = ROOT / "cases"
FLEET = ROOT / "tests" / "fleet"
IDS = ("bg-wagon-axle", "en-13103", "en-13104", "en-13906-1", "gost-33783", "spring-nest", "vertical-suspension")


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """The output without its line breaks and tree lines."""
        return " ".join((self.out + self.err).replace("│", " ").split())


def cli(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            code = main([str(each) for each in arguments])
        except SystemExit as stop:
            code = stop.code
    return Run(code, out.getvalue(), err.getvalue())


def program(name):
    """The path of a system program. Without it the test is skipped, but never in CI."""
    path = shutil.which(name)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


@cache
def standard(name):
    return railcalc.load_standard(name)


def case(name, values=None, without=()):
    return railcalc.load_case(name).without(*without).with_values(values or {})


def vehicle(name, values=None, without=()):
    return case(FLEET / f"{name}.yaml", values, without)


def reasons(result):
    """Why it is inconclusive, in one text."""
    return " ".join(notice.message for notice in result.noticed("validity"))


def run(name, case_name, values=None, without=()):
    return railcalc.evaluate(standard(name), case(case_name, values, without))


def array(result, name):
    return np.array(result.values[name].data, dtype=float)


def errors(action, *arguments):
    with pytest.raises(railcalc.RailcalcError) as caught:
        action(*arguments)
    return caught.value.diagnostics


def write(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def own_standard(body, name="own"):
    return write(f"{name}.yaml", f"format: 1\nid: {name}\n" + textwrap.dedent(body).lstrip("\n"))


def own_result(body, data=None):
    return railcalc.evaluate(own_standard(body), railcalc.Case.from_dict(data or {}))


def read_as(text, unit):
    """The number that an input in this unit takes from this text."""
    return own_result(f"inputs: {{x: {{from: x, unit: '{unit}'}}}}\nresults: [x]", {"x": text}).value("x")


def edited(name, old, new):
    """A copy of a shipped case with one piece of text replaced."""
    text = (CASES / f"{name}.yaml").read_text(encoding="utf-8")
    assert old in text
    return write("case.yaml", text.replace(old, new, 1))


def stations(positions, diameter=250):
    return [
        {"name": f"s{number}", "position": f"{position} mm", "diameter": f"{diameter} mm", "part": "body"}
        for number, position in enumerate(positions)
    ]
