"""Search a standard for breaches of three laws.

A tiny change never makes a large difference, leaving a key out never helps unseen, and a worse design never gets a
better verdict.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping

from ...results.result import Result
from .breach import Breach
from .omissions import find_omissions
from .probe import Probe, is_clear, near_its_limit
from .reversals import find_reversals
from .steps import find_steps

__all__ = ["Breach", "find_breaches"]


def find_breaches(designs: Iterable[tuple[str, Result]], directions: Mapping[str, int]) -> tuple[int, list[Breach]]:
    """Search the designs, each given with its title. Returns how many were searched, and the breaches found.

    `directions` are the `worse_directions` of their standard.
    """
    found: dict[Hashable, Breach] = {}
    searched: set[Hashable] = set()
    for title, result in designs:
        if is_clear(result) and result.checks and (kind := _kind_of(result)) not in searched:
            searched.add(kind)
            probe = near_its_limit(Probe(result, title, directions))
            scans = probe.scan(probe.inputs)
            for breach in (*find_steps(probe, scans), *find_omissions(probe), *find_reversals(probe, scans)):
                found.setdefault(breach.identity, breach)
    return len(searched), list(found.values())


def _kind_of(result: Result) -> Hashable:
    """A key that is equal for designs which differ only in their numbers, since the search varies those."""
    entries = ((bound, entry) for bound in result.evaluator.binding.inputs.values() for entry in bound.entries)
    given = ((entry.keys, "" if bound.spec.kind == "number" else entry.text) for bound, entry in entries if entry.text)
    return frozenset(given)
