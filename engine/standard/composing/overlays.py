"""What an overlay's item keeps of the one that it replaces, and its changes to single rows and choices."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import replace

from ...documents.diagnostics import Diagnostic
from ...documents.nodes import Block
from ...expressions.errors import TextError, one_of
from ...expressions.tree import Lookup, Name, walk
from ..linking.loops import implicit_formula
from ..model.inputs import folded_choice
from ..model.lookup_tables import Row, Table
from ..model.provenance import LocalisedText
from ..model.standard import Definition, RowChange, Standard


def base_name(standard: Standard, name: str, taken: Container[str]) -> str:
    """What `inherited` is called in a formula that replaces this value."""
    if name not in standard.definitions:
        return ""
    kept = f"{name}_base"
    while kept in taken:
        kept += "_base"
    return kept


def title_for(standard: Standard, name: str, new: LocalisedText, old: LocalisedText) -> LocalisedText:
    """A new title drops the YAML translations of the old one. Catalogues go by the English text, and need no change."""
    for texts in standard.translations.values() if new and old else ():
        texts.pop(name, None)
    return new or old


def inherit(standard: Standard, new: Definition, kept: str) -> None:
    """An overlay's value inherits all bounds, and any title, unit or symbol that it omits, but never the source."""
    old = standard.definitions[new.name]
    if old.input and not new.input:
        raise TextError("an overlay cannot turn an input into a value", "Replace a value that uses it instead.")
    if any(isinstance(node, Name) and node.name == kept for node in walk(new.expression)):
        if implicit_formula(standard, new.name):
            hint = "Write it out in full, or replace a value that uses it."
            raise TextError("a root or a recurrence refers to its own name, so it cannot be inherited", hint)
        standard.definitions[kept] = old
        for texts in standard.translations.values():
            texts[kept] = texts.get(new.name, "")
    new.title, new.symbol = title_for(standard, new.name, new.title, old.title), new.symbol or old.symbol
    new.declared_unit = new.declared_unit or old.declared_unit
    _inherit_usual_sizes(old, new)
    if old.input and new.input:
        new.input = replace(new.input, help=new.input.help or old.input.help)
    if not old.declared_unit or (new.declared_unit and old.declared_unit.dimension == new.declared_unit.dimension):
        new.bounds = old.bounds + new.bounds
    old.bounds = ()
    old.name, old.symbol = kept, f"{old.symbol or old.name}_base"


def _inherit_usual_sizes(old: Definition, new: Definition) -> None:
    """An overlay that restates an input, for example to change its default, keeps the input's usual range."""
    if old.input and new.input and new.input.kind == "number" and old.input.unit.dimension == new.input.unit.dimension:
        new.input = replace(new.input, usual=new.input.usual or old.input.usual)
        new.usual_ratio = new.usual_ratio or old.usual_ratio


def change_choices(definition: Definition | None, node: Block) -> None:
    if definition is None or definition.input is None or len(node) != 1 or not {"choices", "add_choices"} & set(node):
        hint = "Add it. An overlay may instead change an input of its base with only 'add_choices' or 'choices'."
        raise TextError("the key 'from' is missing", hint)
    spec = definition.input
    if not spec.choices:
        raise TextError("this input has no choices", "Write the whole input again, with 'from' and 'choices'.")
    # Adding an existing choice is not an error, because a later release of the base may have gained it.
    known = set(map(folded_choice, spec.choices))
    added = [str(choice) for choice in node.get("add_choices", ()) if folded_choice(choice) not in known]
    choices = (*map(str, node.get("choices", spec.choices)), *added)
    withdrawn = tuple(each for each in (*spec.withdrawn, *spec.choices) if each not in choices)
    quantities = tuple(each for each in spec.quantities if each[0] in choices)
    definition.input = replace(spec, choices=choices, withdrawn=withdrawn, quantities=quantities)


def row_changes(old: Table, new: Table) -> Iterator[RowChange]:
    """The rows that the overlay wrote. Columns go by their names, since a table may be restated with others."""
    places = {(column.name, column.unit.dimension): number for number, column in enumerate(old.columns)}
    sources = [places.get((column.name, column.unit.dimension)) for column in new.columns]
    columns = tuple(() if each is None else tuple(row.cells[each] for row in old.rows) for each in sources)
    before = {row.keys: row for row in old.rows}
    were, are = _ranges_of_rows(old), _ranges_of_rows(new)
    displaced = tuple(row.label for row in old.rows if row.keys in are and not were[row.keys] <= are[row.keys])
    for row in new.rows:
        if (old_row := before.get(row.keys)) is not row:
            cells = tuple(old_row.cells[each] if old_row and each is not None else None for each in sources)
            has_other_keys = old_row is None or old_row.bands != row.bands
            yield RowChange(new.name, new.columns, row, cells, columns, displaced if has_other_keys else ())


def _ranges_of_rows(table: Table) -> dict[object, set[object]]:
    """For each row, by its keys, the ranges in which a lookup reads it."""
    ranges: dict[object, set[object]] = {}
    for segment in table.segments:
        bands = tuple((*band.span, band.includes_low is False, band.includes_high is False) for band in segment.bands)
        for row in segment.corners:
            ranges.setdefault(row.keys, set()).add(bands)
    return ranges


def rows_out_of_reach(standard: Standard, table_name: str, rows: list[Row]) -> Iterator[Diagnostic]:
    """Report rows that no lookup can reach. A misspelt key would add one, and leave the intended row unchanged."""
    table = standard.tables[table_name]
    lookups = [node for node in standard.types if isinstance(node, Lookup) and node.table == table_name]
    for number, position in enumerate(table.exact):
        possible = [standard.types[lookup.arguments[position]].labels for lookup in lookups]
        if not possible or None in possible:
            continue
        labels = sorted(label for each in possible for label in each or ())
        for row in rows:
            if row in table.rows and row.exact[number] not in labels:
                message = f"{table.keys[position].name} is never '{row.exact[number]}', so nothing looks this row up"
                choices = one_of(str(row.exact[number]), dict.fromkeys(labels))
                hint = f"{choices} Or add it to its input with 'add_choices'."
                yield Diagnostic("unused", message, row.location, table_name, hint)
