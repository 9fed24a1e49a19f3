"""What a standard uses, as plain data: by section, each item with its title and its lines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..expressions.tree import Cases
from ..expressions.typeset import as_text
from ..expressions.units import Unit
from ..phrases import as_sentences
from ..results.notices import standing_notices
from ..results.replaced import overlay_heading
from ..results.wording import IN_ENGLISH
from ..standard.model.inputs import BOUND_SIGNS
from ..standard.model.lookup_tables import Column, Table
from ..standard.model.provenance import Source, in_language
from ..standard.model.reachability import reachable
from ..standard.model.standard import (
    CONDITION_KINDS,
    STATEMENT_KINDS,
    Axis,
    Condition,
    Definition,
    NamedFormula,
    Need,
    Standard,
    usual_sizes,
)
from .contents import contents_of

Item = dict[str, Any]


def describe(standard: Standard, *, is_module: bool = False, clause: str | None = None) -> dict[str, Any]:
    """Describe what a standard uses, or all that a module offers and needs. `clause` restricts it to one clause."""
    used = {*standard.graph, *standard.functions} - set(standard.needs) if is_module else reachable(standard)
    definitions = {name: each for name, each in standard.definitions.items() if name in used}
    sections: dict[str, dict[str, Item]] = {
        "needs": {name: _need(each) for name, each in standard.needs.items() if is_module},
        "units": {symbol: _unit(each) for symbol, each in standard.units.items()},
        "axes": {name: _axis(each) for name, each in standard.axes.items() if name in used},
        "inputs": {name: _input(each) for name, each in definitions.items() if each.input},
        "functions": {name: _function(standard, each) for name, each in standard.functions.items() if name in used},
        "values": {name: _value(standard, each) for name, each in definitions.items() if not each.input},
        "tables": {name: _table(standard, each) for name, each in standard.tables.items() if name in used},
    }
    for kind in CONDITION_KINDS:
        sections[kind] = {each.name: _condition(standard, each) for each in standard.of_kind(kind) if not each.usual}
    for kind, reasons in standard.intended.items():
        sections[f"intended_{kind}"] = {name: {"title": why, "lines": []} for name, why in reasons.items()}
    contents = contents_of(standard, sections, clause)
    shown = {(section, name) for group in contents for section, names in group["sections"].items() for name in names}
    sections = {key: {name: items[name] for name in items if (key, name) in shown} for key, items in sections.items()}
    cited = str([sections, [group["ref"] for group in contents]])
    used_refs = [ref for ref in standard.sources if ref in cited or standard.citations[ref] in cited]
    sources = {ref: {"title": standard.sources[ref], "lines": []} for ref in used_refs}
    return {
        "id": standard.id,
        "title": standard.title,
        "standing": [
            *(each.message for each in standing_notices(standard)),
            *(overlay_heading(standard, each).in_english() for each in standard.overlays),
        ],
        "sections": {"sources": sources, **sections},
        "contents": contents,
    }


def _cited(standard: Standard, text: str, source: Source | None) -> str:
    printed = f"; printed as {source.printed}" if source and source.printed else ""
    return f"{text} ({IN_ENGLISH.source(standard, source)}{printed})" if source else text


def _input(definition: Definition) -> Item:
    spec = definition.input
    assert spec is not None
    default = [f"default: {spec.default}"] if spec.default else []
    explanation = filter(None, [as_sentences(in_language(spec.help))])
    lines = [f"{spec.path}: {spec.wanted}", *explanation, *default, *usual_sizes(definition)]
    return {"title": in_language(definition.title), "lines": lines}


def _with_unit(definition: Definition, unit: Unit | None) -> str:
    return in_language(definition.title) + (f" [{unit.text}]" if unit and unit.text else "")


def _value(standard: Standard, definition: Definition) -> Item:
    axes = standard.axes_of(definition.name)
    along = [f"along {', '.join(axes)}"] if axes else []
    bounds = [f"possible only if {BOUND_SIGNS[each.word]} {as_text(each.formula)}" for each in definition.bounds]
    return {
        "title": _with_unit(definition, definition.unit),
        "lines": [*_formulas(standard, definition), *bounds, *along],
    }


def _need(need: Need) -> Item:
    definition = need.definition
    line = f"default: {as_text(definition.expression)}" if need.has_default else "the standard must define it"
    if definition.notes:
        line = "without it, whatever depends on it is inconclusive"
    return {"title": _with_unit(definition, definition.declared_unit), "lines": [line]}


def _unit(unit: Unit) -> Item:
    return {"title": f"{float(unit.factor):.15g} {unit.dimension.si_unit().text}".strip(), "lines": []}


def members_of(axis: Axis) -> str:
    if axis.numbered:
        first, last = map(as_text, axis.ends) if axis.ends else (axis.labels[0], axis.labels[-1])
        return f"{first}..{last}"
    members = f"the list {axis.path}" if axis.path else ", ".join(axis.labels)
    if axis.groups:
        members = f"joins {', '.join(group.label for group in axis.groups)}"
    return f"{members}; printed in the order of {axis.order_by}" if axis.order_by else members


def _axis(axis: Axis) -> Item:
    return {"title": in_language(axis.title), "lines": [members_of(axis)]}


def _function(standard: Standard, function: NamedFormula) -> Item:
    line = f"{function.name}({', '.join(function.arguments)}) = {as_text(function.body)}"
    return {"title": in_language(function.title), "lines": [_cited(standard, line, function.source)]}


def _formulas(standard: Standard, definition: Definition) -> Iterator[str]:
    if not isinstance(definition.expression, Cases) or not definition.notes:
        yield _cited(standard, f"= {as_text(definition.expression)}", definition.source)
    for branch, note in definition.notes.items():
        when = f"when {as_text(branch.when)}" if branch.when else "otherwise"
        yield _cited(standard, f"{when}: {as_text(branch.then)}", note.source or definition.source)


def _table(standard: Standard, table: Table) -> Item:
    lines = [
        f"keys: {{{', '.join(map(_column, table.keys))}}}",
        f"columns: {{{', '.join(map(_column, table.columns))}}}",
    ]
    for row in table.rows:
        cells = (f"{column.name} {column.show(cell)}" for column, cell in zip(table.columns, row.cells, strict=True))
        lines.append(_cited(standard, f"{row.label}: {', '.join(cells)}", row.source))
    return {"title": in_language(table.title), "lines": lines}


def _column(column: Column) -> str:
    edge = f"; a shared edge is in the {column.shared_edge.replace('_', ' ')}" if column.shared_edge else ""
    match = "" if column.match == "exact" else f" ({column.match}{edge})"
    return f"{column.name}: {column.unit.text or column.kind}{match}"


def _condition(standard: Standard, condition: Condition) -> Item:
    has_test = condition.kind not in STATEMENT_KINDS
    lines = [_cited(standard, as_text(condition.test), condition.source)] if has_test else []
    if condition.when:
        lines.append(f"when {as_text(condition.when)}")
    if condition.help:
        lines.append(as_sentences(in_language(condition.help)))
    return {"title": in_language(condition.title), "lines": lines}
