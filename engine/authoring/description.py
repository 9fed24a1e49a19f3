"""What a standard uses, as plain data: by section, each item with its title and its lines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..expressions.tree import Cases
from ..expressions.typeset import as_text
from ..results.notices import standard_notices
from ..standard.linking import reachable
from ..standard.model import CONDITION_KINDS, Condition, Definition, Standard, usual_sizes
from ..standard.provenance import Source, in_language
from ..standard.tables import Column, Table

Item = dict[str, Any]


def describe(standard: Standard) -> dict[str, Any]:
    used = reachable(standard)
    definitions = {name: each for name, each in standard.definitions.items() if name in used}
    sections: dict[str, dict[str, Item]] = {
        "inputs": {name: _input(each) for name, each in definitions.items() if each.input},
        "values": {name: _value(each) for name, each in definitions.items() if not each.input},
        "tables": {name: _table(each) for name, each in standard.tables.items() if name in used},
    }
    for kind in CONDITION_KINDS:
        sections[kind] = {each.name: _condition(each) for each in standard.of_kind(kind) if not each.usual}
    cited = str(sections)
    sources = {ref: {"title": text, "lines": []} for ref, text in standard.sources.items() if ref in cited}
    return {
        "id": standard.id,
        "title": standard.title,
        "standing": [notice.message for notice in standard_notices(standard)],
        "sections": {"sources": sources, **sections},
    }


def _cited(text: str, source: Source | None) -> str:
    printed = f", printed as {source.printed}" if source and source.printed else ""
    return f"{text} ({source}{printed})" if source else text


def _input(definition: Definition) -> Item:
    spec = definition.input
    assert spec is not None
    default = [f"default: {spec.default}"] if spec.default else []
    lines = [f"{spec.path}: {spec.allowed}", *default, *usual_sizes(definition)]
    return {"title": in_language(definition.title), "lines": lines}


def _value(definition: Definition) -> Item:
    unit = f" [{definition.unit.text}]" if definition.unit.text else ""
    return {"title": in_language(definition.title) + unit, "lines": list(_formulas(definition))}


def _formulas(definition: Definition) -> Iterator[str]:
    if not isinstance(definition.expression, Cases) or not definition.notes:
        yield _cited(f"= {as_text(definition.expression)}", definition.source)
    for branch, note in definition.notes.items():
        when = f"when {as_text(branch.when)}" if branch.when else "otherwise"
        yield _cited(f"{when}: {as_text(branch.then)}", note.source or definition.source)


def _table(table: Table) -> Item:
    lines = [
        f"keys: {{{', '.join(map(_column, table.keys))}}}",
        f"columns: {{{', '.join(map(_column, table.columns))}}}",
    ]
    for row in table.rows:
        cells = (f"{column.name} {column.show(cell)}" for column, cell in zip(table.columns, row.cells, strict=True))
        lines.append(_cited(f"{row.label}: {', '.join(cells)}", row.source))
    return {"title": in_language(table.title), "lines": lines}


def _column(column: Column) -> str:
    match = "" if column.match == "exact" else f" ({column.match})"
    return f"{column.name}: {column.unit.text or column.kind}{match}"


def _condition(condition: Condition) -> Item:
    has_test = condition.kind not in ("not_assessed", "departures")
    lines = [_cited(as_text(condition.test), condition.source)] if has_test else []
    if condition.gate:
        lines.append(f"when {as_text(condition.gate)}")
    return {"title": in_language(condition.title), "lines": lines}
