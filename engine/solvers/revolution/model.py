"""The body of revolution as a function of the language."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...expressions.units import ANGLE, LENGTH, NUMBER, parse_unit
from ...phrases import translatable
from ..interface import Argument, Model

FORCE, STRESS = (parse_unit(each).dimension for each in ("N", "Pa"))
_CORNER, _LOAD = range(2)


def _run(arguments: Mapping[str, Any]) -> object:
    from .running import run  # scipy and the mesher load only now

    return run(arguments)


MODEL = Model(
    "Elastic bodies of revolution under point loads and shrink fits, by finite elements",
    ("corner", "load"),
    {
        "body": Argument(NUMBER, "Whose corner it is: 0, 1, …, from the axis outward", _CORNER, 0.0, True),
        "x": Argument(LENGTH, "Its place along the axis", _CORNER, None, True),
        "r": Argument(LENGTH, "Its radius", _CORNER, None, True),
        "fillet": Argument(LENGTH, "The radius that rounds it, tangent to its two straight sides", _CORNER, 0.0, True),
        "arc": Argument(LENGTH, "The radius of the side to the next; positive turns from x to r", _CORNER, 0.0, True),
        "held": Argument(NUMBER, "1 if that side is held in all directions", _CORNER, None, True),
        "interference": Argument(LENGTH, "On the diameter, between its body and the one inside", _CORNER, 0.0),
        "load_x": Argument(LENGTH, "Where the load acts", _LOAD, None, True),
        "load_r": Argument(LENGTH, "Where the load acts", _LOAD, None, True),
        "reach": Argument(
            LENGTH, "How far that point may lie from the surface, onto which it is put", _LOAD, 1e-3, True
        ),
        "direction": Argument(ANGLE, "Of the force in the section, from x towards r", _LOAD, None, True),
        "angle": Argument(ANGLE, "Round the axis, at which the load acts", _LOAD, 0.0),
        "force": Argument(FORCE, "Its size", _LOAD),
        "modulus": Argument(STRESS, "Of elasticity, of all bodies", None, None, True),
        "poisson": Argument(NUMBER, "Their Poisson's ratio", None, None, True),
        "assessed": Argument(NUMBER, "The body on whose two faces the stations lie", None, 0.0, True),
        "assess_from": Argument(LENGTH, "The stations cover the radii from this one", None, 0.0, True),
        "assess_to": Argument(LENGTH, "To this one", None, 0.0, True),
        "waist": Argument(
            NUMBER,
            "Above 0, also the recess between two wide parts: its shoulders, fillets, and all under this share of them",
            None,
            0.0,
            True,
        ),
        "stations": Argument(NUMBER, "On each face", None, 100.0, True),
        "at_peaks": Argument(NUMBER, "1 moves the stations to the peaks of stress, so they differ by run", None, 0.0),
        "tolerance": Argument(STRESS, "Refinement ends once no stress moves by this much"),
    },
    _run,
    translatable("finite-element solution"),
    translatable("read from the finite-element solution"),
)
