"""The texts of a standard that a report can show."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...documents.catalogues import LABEL, PLACE, Key
from ...documents.diagnostics import Location
from ...documents.nodes import location_of
from ...expressions.tree import Literal, Node, walk
from ...results.wording import CLAUSE_WORDS, label_in_english, role_title
from ...standard.model.provenance import LocalisedText, Source, in_language
from ...standard.model.standard import Definition, Standard

# Numbers, grades of material and symbols have no such run of letters, and stay as they are.
_WORD = re.compile(r"[^\W\dA-Z_]{2}")


@dataclass(frozen=True)
class SourceText:
    context: str
    localised: LocalisedText
    location: Location

    @property
    def key(self) -> Key:
        return self.context, in_language(self.localised)


def texts_of(standard: Standard) -> Iterator[SourceText]:
    """Every translatable text of the standard. A text is repeated for each item that has it."""
    for context, localised, where in _titles(standard):
        if in_language(localised):
            yield SourceText(context, localised, where)
    for labels, where in _labels(standard):
        texts = (each for each in labels if isinstance(each, str) and _WORD.search(each))
        yield from (SourceText(LABEL, {"en": label_in_english(standard, each)}, where) for each in texts)
    for name, source, where in _sources(standard):
        if source and source.note:
            yield SourceText(f"{name}.note", source.note, where)
        if source and _WORD.search(CLAUSE_WORDS.sub("", source.at)):
            yield SourceText(PLACE, {"en": source.at}, where)
        if source and (title := standard.sources.get(source.ref)):
            yield SourceText(source.ref, {"en": str(title)}, location_of(title))
            if (citation := standard.citations[source.ref]) != source.ref:
                yield SourceText(f"{source.ref}.short", {"en": citation}, location_of(title))


def labels_of(standard: Standard) -> list[str]:
    """Every label and choice that a user can meet."""
    return [each for labels, _ in _labels(standard) for each in labels if isinstance(each, str)]


def _definitions(standard: Standard) -> list[Definition]:
    """The definitions, including the needs of modules, since another standard may use their defaults."""
    return [*standard.definitions.values(), *(need.definition for need in standard.supplied.values())]


def _titles(standard: Standard) -> Iterator[tuple[str, LocalisedText, Location]]:
    yield "title", standard.titles, standard.location
    yield "short_title", standard.short_titles, standard.location
    for standing in standard.standings:
        yield "standing.edition", standing.edition, standard.location
        yield "standing.note", standing.note, standard.location
    yield from ((f"role.{role}", {"en": role_title(role)}, standard.location) for role in standard.roles)
    for name, factor in standard.factors.items():
        yield from (
            (f"factor.{each}", title, factor.location) for each, title in {name: factor.title, **factor.stages}.items()
        )
    yield from ((f"covers.{topic}", title, standard.location) for topic, title in standard.covers.items())
    for items in (standard.functions, standard.parts, standard.conditions, standard.result_tables, standard.chapters):
        yield from ((name, item.title, item.location) for name, item in items.items())
    for explained in (standard.parts, standard.conditions):
        yield from ((f"{name}.help", item.help, item.location) for name, item in explained.items())
    yield from ((f"block.{path}", block.title, block.location) for path, block in standard.blocks.items())
    for each in _definitions(standard):
        yield each.name, each.title, each.location
        yield from ((f"{each.name}.outside", note.outside, each.location) for note in each.notes.values())
    for name, table in standard.tables.items():
        yield name, table.title, table.location
        yield f"{name}.outside", table.outside, table.location
    for name, axis in standard.axes.items():
        yield name, axis.title or {"en": name}, axis.location
        for number, group in enumerate(axis.groups, 1):
            yield f"{name}.{number}", group.title or {"en": group.label}, axis.location
    for name, figure in standard.figures.items():
        yield name, figure.title, figure.location
        yield f"{name}.y_title", figure.y_title, figure.location
        yield from ((f"{name}.layer", layer.title, figure.location) for layer in figure.layers)


def _labels(standard: Standard) -> Iterator[tuple[Iterable[object], Location]]:
    for name, axis in standard.axes.items():
        yield [name, *axis.labels, *(label for _, labels in axis.instead for label in labels)], axis.location
    known = {label for axis in standard.axes.values() for label in axis.labels}
    known.update(choice for spec in standard.inputs.values() for choice in spec.choices)
    for each in standard.definitions.values():
        yield each.input.choices if each.input else set(_constants(each.expression)) - known, each.location
    for table in standard.tables.values():
        yield {each for row in table.rows for each in (*row.exact, *row.cells)} - known, table.location


def _constants(formula: Node) -> Iterator[object]:
    return (node.value for node in walk(formula) if isinstance(node, Literal))


def _sources(standard: Standard) -> Iterator[tuple[str, Source | None, Location]]:
    for items in (standard.tables, standard.functions, standard.conditions):
        yield from ((name, item.source, item.location) for name, item in items.items())
    for each in _definitions(standard):
        yield from ((each.name, source, each.location) for source in each.sources)
    for name, table in standard.tables.items():
        yield from ((name, row.source, table.location) for row in table.rows)
