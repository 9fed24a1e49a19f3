"""From the arguments of a formula to a run."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ... import limits
from ..interface import ModelError
from .analysis import Analysis
from .outline import Corner
from .responses import Geometry, responses_of
from .stiffness import Material

_MOST_LOADS = 20


def run(given: Mapping[str, Any]) -> Analysis:
    bodies = given["body"]
    _require(bodies[0] == 0 and np.isin(np.diff(bodies), (0, 1)).all(), "body", "0 at first, and rise in steps of 1")
    _require(given["assessed"] in bodies, "assessed", "the number of a body")
    _require(given["modulus"] > 0, "modulus", "above 0")
    _require(0 <= given["poisson"] < 0.5, "poisson", "at least 0 and below 0.5")
    _require(
        given["stations"] in range(2, limits.AXIS_LENGTH), "stations", f"a whole number from 2 to {limits.AXIS_LENGTH}"
    )
    _require(len(given["force"]) <= _MOST_LOADS, "force", f"given for {_MOST_LOADS} loads at most")
    for argument in ("fillet", "interference"):
        _require((given[argument] >= 0).all(), argument, "0 or more", int(given[argument].argmin()))
    firsts = np.flatnonzero(np.diff(bodies, prepend=-1))
    responses = responses_of(_geometry(given, firsts.tolist()))
    interferences, at_peaks = given["interference"][firsts], bool(given["at_peaks"])
    return Analysis(responses, given["force"], given["angle"], interferences, given["tolerance"], at_peaks=at_peaks)


def _require(holds: Any, argument: str, what: str, member: int = 0) -> None:
    if not holds:
        raise ModelError(
            f"the model's '{argument}' must be {what}",
            "Correct the input or the formula that gives this argument.",
            argument,
            member,
        )


def _geometry(given: Mapping[str, Any], firsts: list[int]) -> Geometry:
    rows = zip(*(given[key].tolist() for key in ("x", "r", "fillet", "arc", "held")), strict=True)
    corners = [Corner(n, complex(x, r), fillet, arc, bool(held)) for n, (x, r, fillet, arc, held) in enumerate(rows)]
    return Geometry(
        tuple(tuple(corners[first:after]) for first, after in zip(firsts, [*firsts[1:], None], strict=True)),
        Material(given["modulus"], given["poisson"]),
        tuple((given["load_x"] + 1j * given["load_r"]).tolist()),
        tuple(given["direction"].tolist()),
        tuple(given["reach"].tolist()),
        int(given["assessed"]),
        (given["assess_from"], given["assess_to"]) if given["assess_to"] > 0 else (),
        given["waist"],
        int(given["stations"]),
    )
