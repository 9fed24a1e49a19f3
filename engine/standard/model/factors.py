"""How a standard says that a utilisation is made up, so that a comparison can explain a difference."""

from __future__ import annotations

from typing import NamedTuple

from ...documents.diagnostics import Location
from .provenance import LocalisedText

UNEXPLAINED = "unexplained"  # the factor that holds whatever the declared ones do not explain


class Factor(NamedTuple):
    """A kind of factor, which the compared standards share by its name."""

    title: LocalisedText
    divides: bool
    stages: dict[str, LocalisedText]  # in the order in which they build the factor up
    location: Location


class Utilisation(NamedTuple):
    """The values that are the factors of one check's utilisation."""

    values: dict[str, str]  # by factor or stage
    where: str  # a value that is true at the governing element, along the axes that the check does not have
    inside: dict[str, str]  # for a factor that has no value of its own, the factor that includes it
    location: Location

    def stages_of(self, factor: Factor) -> dict[str, str]:
        return {stage: self.values[stage] for stage in factor.stages if stage in self.values}

    def value_of(self, name: str, factor: Factor) -> str:
        """Each stage includes the earlier ones, so the last is the whole factor. It is empty if there is none."""
        return [self.values.get(name, ""), *self.stages_of(factor).values()][-1]
