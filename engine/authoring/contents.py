"""Group the items of a standard by the clauses that they cite, in the printed order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby
from pathlib import PurePath
from typing import Any

from ..documents.diagnostics import fault
from ..expressions.errors import shorten
from ..standard.model.clauses import ClauseKey, citations, clause_key, clauses_cited, is_within
from ..standard.model.provenance import Source
from ..standard.model.standard import CONDITION_KINDS, Standard

GUARD_SECTIONS = ("rules", "contradictions", "doubts", "departures", "assumptions")
_NO_CLAUSE, _GUARDS, _FIGURES = _LAST_HEADINGS = ("Without a clause", "Guards", "Values for the figures")
_FOLDERS = {"guards": _GUARDS, "figures": _FIGURES}


@dataclass(frozen=True)
class Place:
    """A clause of a source. It is empty for an equation or a table whose clause is not known."""

    ref: str
    clause: str
    equation: ClauseKey

    @property
    def heading(self) -> str:
        clause = f"{'§' if self.clause[:1].isdecimal() else 'annex '}{self.clause}"
        return ", ".join(filter(None, [self.ref, clause if self.clause else "equations and tables"]))


@dataclass(frozen=True)
class _Entry:
    section: str
    name: str
    places: list[Place]
    set_apart: str  # the heading of guards or figures, which never stand under a clause
    is_common: bool


def contents_of(standard: Standard, sections: Mapping[str, Iterable[str]], clause: str | None) -> list[dict[str, Any]]:
    """Each heading with the names under it, by section. An item stands once, at the first clause that it cites."""
    entries = [_entry(standard, section, name) for section, names in sections.items() for name in names]
    # The source that the standard's own files cite most comes first.
    uses = Counter(place.ref for entry in entries if not entry.is_common for place in entry.places)

    def rank(place: Place) -> tuple[Any, ...]:
        return -uses[place.ref], place.ref, not place.clause, clause_key(place.clause), place.equation

    placed = []
    for entry in entries:
        places = [each for each in entry.places if clause is None or is_within(each.clause, clause)]
        if places and not entry.set_apart:
            first = min(places, key=rank)
            placed.append(((0, *rank(first)), (first.heading, first.ref, first.clause), entry))
        elif places or clause is None:
            heading = entry.set_apart or _NO_CLAUSE
            placed.append(((1 + _LAST_HEADINGS.index(heading),), (heading, "", ""), entry))
    if clause is not None and not placed:
        hint = _clauses_listed(sorted((place for entry in entries for place in entry.places if place.clause), key=rank))
        raise fault(
            "name", f"no item that {standard.id} uses cites the clause '{shorten(clause)}'", key="--clause", hint=hint
        )
    groups: dict[tuple[str, str, str], dict[str, list[str]]] = {}
    for _, group, entry in sorted(placed, key=lambda each: each[0]):
        groups.setdefault(group, {}).setdefault(entry.section, []).append(entry.name)
    return [
        {
            "heading": heading,
            "ref": ref,
            "clause": number,
            "sections": {key: names[key] for key in sections if key in names},
        }
        for (heading, ref, number), names in groups.items()
    ]


def _clauses_listed(places: list[Place]) -> str:
    lists = [
        f"The clauses{' of ' + ref if ref else ''} are {', '.join(dict.fromkeys(each.clause for each in cited))}."
        for ref, cited in groupby(places, key=lambda place: place.ref)
    ]
    return " ".join(lists) or "None of its items cites a clause under 'source'."


def places_of(standard: Standard, sources: Iterable[Source | None]) -> list[Place]:
    places = []
    for source in filter(None, sources):
        cited = list(citations(source.at))
        equation = next((clause_key(each.first) for each in cited if each.kind == "equation"), ())
        clauses = clauses_cited(source.at, standard.clauses.get(source.ref, {})) or [""]
        places += [Place(source.ref, each, equation) for each in clauses if cited]
    return places


def _entry(standard: Standard, section: str, name: str) -> _Entry:
    file, sources = _origin(standard, section, name)
    places = places_of(standard, sources)
    is_guard = section.startswith("intended") or (section in GUARD_SECTIONS and not places)
    set_apart = _GUARDS if is_guard else _FOLDERS.get(PurePath(file).parent.name, "")
    return _Entry(section, name, places, set_apart, file.startswith("standards/common/"))


def _origin(standard: Standard, section: str, name: str) -> tuple[str, list[Source | None]]:
    """An item's file, and its sources with those of its cases or rows."""
    if section in ("inputs", "values"):
        value = standard.definitions[name]
        return value.location.file, value.sources
    if section == "tables":
        table = standard.tables[name]
        return table.location.file, [table.source, *(row.source for row in table.rows)]
    if section == "functions" or section in CONDITION_KINDS:
        item = standard.functions[name] if section == "functions" else standard.conditions[name]
        return item.location.file, [item.source]
    return standard.axes[name].location.file if section == "axes" else "", []
