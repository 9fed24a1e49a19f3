"""Which way an input makes a design worse, where its standard does not say."""

from __future__ import annotations

import re

from ...expressions.tree import demand_and_capacity
from ...expressions.units import LENGTH, parse_unit
from ...standard.model.dependencies import mentions
from ...standard.model.standard import Standard

HIGHER, LOWER = 1, -1
_OF_LOADS = [parse_unit(each).dimension for each in ("N", "N*m", "kg")]
# Words of an input's key or title.
_LOAD = re.compile(r"\b(loads?|force|torque|moment|mass|weight)\b")
_RESISTANCE = re.compile(
    r"\b(allow\w*|breaking|capacity|clamp\w*|limit|permissible|preload|proof|rated|rating|resistance|slip|strength)\b"
)
_NOTCH = re.compile(r"\b(notch|fillet|groove|toe|root|shoulder|transition|corner)\b")
_PLACE = re.compile(r"\b(position|place|offset|angle|inclination)\b")


def worse_directions(standard: Standard) -> dict[str, int]:
    """The worse direction of each input: as stated, or else higher for a load and lower for a notch radius."""
    comparisons = (each.comparison for each in standard.of_kind("checks") if each.comparison)
    demands = standard.graph.with_needs(
        mentions(*(demand_and_capacity(each, *each.arguments)[0] for each in comparisons))
    )
    found = {}
    for name, spec in standard.inputs.items():
        words = _words(standard, name)
        if spec.worse:
            found[name] = HIGHER if spec.worse == "higher" else LOWER
        elif (
            spec.unit.dimension in _OF_LOADS
            and (name in demands or _LOAD.search(words))
            and not _RESISTANCE.search(words)
        ):
            found[name] = HIGHER
        elif spec.unit.dimension == LENGTH and "radius" in words and _NOTCH.search(words):
            found[name] = LOWER
    return found


def is_a_place(standard: Standard, name: str) -> bool:
    """Whether the input is a position or an angle, whose worst value may well lie between two better ones."""
    return bool(_PLACE.search(_words(standard, name)))


def _words(standard: Standard, name: str) -> str:
    key = standard.inputs[name].path.rpartition(".")[2]
    return f"{key} {standard.text_of(name, standard.definitions[name].title)}".lower().replace("_", " ")
