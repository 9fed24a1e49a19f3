"""Run standards over a case."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..case.case import Case
from ..case.keys import key_faults, once_per_column
from ..case.shown_units import shown_in, wanted_units
from ..documents.diagnostics import NOWHERE, Faults
from ..evaluation.binding import bind
from ..evaluation.outcome import worst
from ..standard.loading import load_from
from ..standard.model.standard import Standard
from ..standard.reading.library import shipped_standards
from .findings import Departure
from .result import Result

StandardLike = Standard | str | os.PathLike[str]
Standards = StandardLike | Iterable[StandardLike] | None


@dataclass(frozen=True)
class Skipped:
    """A standard that a comparison could not run, and why."""

    standard: Standard
    reasons: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    result: Result | None = None  # of a standard that does not apply


@dataclass(frozen=True)
class Assessment:
    """The results of several standards for one case."""

    case: Case
    results: tuple[Result, ...]
    skipped: tuple[Skipped, ...] = ()
    # For a comparison: the id of the reference, and the label of the place, if they were chosen.
    against: str | None = None
    at: str | None = None

    @property
    def verdict(self) -> str:
        """The worst of the results."""
        return worst(result.verdict for result in self.results)

    @property
    def departures(self) -> list[Departure]:
        return [departure for result in self.results for departure in result.departures]

    @property
    def paths(self) -> list[Path]:
        return [*self.case.paths, *(path for result in self.results for path in result.standard.paths)]


def resolve_standards(case: Case, standards: Standards) -> list[Standard]:
    """Load the standards asked for, or else those that the case lists."""
    if isinstance(standards, Standard | str | os.PathLike):
        standards = [standards]
    asked, faults = list(standards or ()), Faults()
    found: dict[Path, Standard] = {}
    for each in asked or case.listed_standards:
        with faults.catching():
            if not isinstance(each, Standard):
                folders = [Path(), case.folder] if asked else [case.folder, Path()]
                each = load_from(str(os.fspath(each)), folders, getattr(each, "location", NOWHERE))
            found.setdefault(each.path.resolve(), each)
    if not found and not faults:
        faults += key_faults(case, [])
        hint = (
            f"Add 'standards: [ID]' to the case, or give -s ID. The shipped ids are {', '.join(shipped_standards())}."
        )
        faults.add("missing", "no standard is named", case.data.place("standards"), "standards", hint)
    faults.raise_any()
    units = wanted_units(case, found.values())
    return [shown_in(standard, units) for standard in found.values()]


def check(case: Case, standards: Standards = None) -> Assessment:
    """Run the standards named, or else those that the case lists. Raises RailcalcError with every fault found."""
    loaded = resolve_standards(case, standards)
    case = case.fitted_to(loaded)
    return Assessment(case, tuple(results_of(case, loaded)))


def results_of(case: Case, standards: list[Standard]) -> list[Result]:
    faults, results = key_faults(case, standards), []
    for standard in standards:
        with faults.catching():
            results.append(result_among(standard, case, standards))
    raise_distinct(once_per_column(case, faults))
    return results


def result_among(standard: Standard, case: Case, standards: Iterable[Standard]) -> Result:
    return Result(standard, case, alongside=(bind(other, case) for other in standards if other is not standard))


def raise_distinct(faults: Faults) -> None:
    """Raise the faults, one for each key. The general fault that only follows from the others is left out."""
    firsts = {
        (each.location, each.key) if each.key and each.code == "value" else each: each for each in reversed(faults)
    }
    specific = Faults(each for each in reversed(firsts.values()) if each.key or each.code != "value")
    (specific or faults).raise_any()


def evaluate(standard: StandardLike, case: Case) -> Result:
    """Run one standard over a case."""
    return check(case, standard).results[0]
