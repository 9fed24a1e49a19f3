"""Merge the files of a standard: modules add their items, and an overlay replaces."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from ... import limits
from ...documents.diagnostics import NOWHERE, Faults, Location, fault
from ...documents.files import is_file, read_bytes, split_sheet_name
from ...documents.nodes import Block, Text, parse_boolean
from ...documents.placeholders import is_a_reason
from ...expressions.errors import TextError
from ...expressions.typeset import as_text
from ..model.factors import Factor, Utilisation
from ..model.formula_mapping import Item, rename_within
from ..model.lookup_tables import Row
from ..model.provenance import in_language, read_localised
from ..model.standard import (
    CONDITION_KINDS,
    CaseBlock,
    Chapter,
    Definition,
    FormulaChange,
    Overlay,
    OverlayChange,
    Revision,
    Standard,
    ValueChange,
    condition_as_text,
)
from ..reading import items
from ..reading.axes import read_axis, stepped_value
from ..reading.files import portable_name
from ..reading.table_reader import ROW_CHANGES, read_table, with_changed_rows
from . import overlays
from .collecting import UsedFile
from .naming import SPACES, Naming

_Item = TypeVar("_Item", bound=Item)
_MOST_NAMED_ROWS = 6


class Merger:
    def __init__(self, standard: Standard, naming: Naming, faults: Faults) -> None:
        self.standard, self.naming, self.faults = standard, naming, faults
        self.broken: set[str] = set()  # names with a reported fault; the items that use them report no further one
        self.additions: dict[str, Location] = {}  # the new names of overlays
        self.presented: list[tuple[str, Location]] = []  # the names under 'chapters', 'recorded' and 'bookkeeping'
        self.intended: list[tuple[str, Location]] = []  # the names under 'intended'
        self.changed_rows: dict[str, list[Row]] = {}  # by table
        self._defined: dict[str, dict[str, tuple[int, Location]]] = {space: {} for space in (*SPACES, "part")}
        self._current: UsedFile

    def merge_layer(self, used_files: list[UsedFile]) -> None:
        """Merge the base standard or one overlay: first its modules, and then its main file."""
        standard, main = self.standard, used_files[-1]
        document = main.document or Block()
        if main.layer:
            standard.extends = standard.id
            standard.overlays.append(Overlay(str(document["id"]), standard.id, [], base_titles=standard.titles))
            standard.example_files.clear()
        if main.is_main:
            standard.id, standard.location = str(document["id"]), document.place("id")
        standard.titles = read_localised(document.get("title"))
        standard.short_titles = read_localised(document.get("short_title"))
        for texts in standard.translations.values():
            texts.pop("title", None)  # that of the standard which this one extends
        self.naming.enter(main.layer)
        for self._current in used_files:
            if self._current.document is None:
                standard.example_files.append((self._current.file.read_alone, self._current.file.path.parent))
            else:
                self._merge_formulas(self._current.document)
                self._merge_conditions(self._current.document)
                self._merge_the_rest(self._current, self._current.document)
        self._meet_needs(stand_in=not main.is_main)

    def _entries(self, document: Block, section: str, space: str) -> Iterator[tuple[str, Any, Location]]:
        """The items of a section, each name checked against those before it."""
        for name, node in document.get(section, {}).items():
            where = document[section].place(name)
            if self._claim(name, space, where):
                yield name, node, where

    def _claim(self, written: str, space: str, where: Location) -> bool:
        name, layer = self.naming.name_in(self._current, written, space), self._current.layer
        earlier_layer, earlier = self._defined[space].get(name, (-1, NOWHERE))
        if earlier_layer == layer:
            hint = "Rename one, or use the module with 'take'. Only an overlay ('extends') can replace an item."
            self.faults.add("duplicate-name", f"this name is defined already at {earlier}", where, name, hint)
            return False
        if earlier_layer >= 0:
            self.standard.overlays[-1].replaces.append(name)
            self.standard.intended["steps"].pop(name, None)  # that declaration was about the replaced formula
        elif layer and space == "formula" and self._current not in self.naming.borrowed:
            self.additions[name] = where
        self._defined[space][name] = (layer, where)
        return True

    def _named(self, item: _Item, space: str = "formula") -> _Item:
        """Rename the item and its references to the names that they have in the standard."""
        if self.naming.untaken or any(self.naming.renamed.values()):
            item.name = self.naming.name_in(self._current, item.name, space)
            rename_within(item, partial(self.naming.mention_in, self._current))
        return item

    def _merge_formulas(self, document: Block) -> None:
        for name, node in document.get("needs", {}).items():
            with self.faults.catching("standard", where := document["needs"].place(name), name):
                need = items.read_need(name, node, where)
                self.standard.needs.setdefault(self._named(need.definition).name, need)
        for section in SPACES["formula"]:
            for written, node, where in self._entries(document, section, "formula"):
                name = self.naming.name_in(self._current, written)
                self.broken.add(name)
                with self.faults.catching("standard", where, name):
                    self._define(section, written, name, node, where)
                    self.broken.remove(name)

    def _define(self, section: str, written: str, name: str, node: Any, where: Location) -> None:
        standard = self.standard
        items.require_usable(name)
        by_section: dict[str, dict[str, Any]] = {
            "axes": standard.axes,
            "tables": standard.tables,
            "functions": standard.functions,
        }
        namespace = by_section.get(section, standard.definitions)
        if name not in namespace and any(name in other for other in (*by_section.values(), standard.definitions)):
            raise TextError(
                "this name belongs to an item of another kind",
                "An overlay can replace an item only by one of the same kind. Otherwise choose another name.",
            )
        if section == "axes":
            self._define_axis(written, node, where)
        elif section == "tables":
            self._define_table(name, node, where)
        elif section == "functions":
            function, old = self._named(items.read_function(written, node, where)), namespace.get(name)
            namespace[name] = replace(
                function, title=overlays.title_for(standard, name, function.title, old.title if old else {})
            )
            if old:
                self._changed(FormulaChange(name, as_text(old.body), as_text(function.body), is_condition=False))
        elif section == "values":
            self._define_value(items.read_value(written, node, where, self._base_name(name)))
        elif "from" in node:
            self._define_value(items.read_input_definition(written, node, where))
        else:
            overlays.change_choices(standard.definitions.get(name), node)
            self._replaces_only(name, [f"{name} ({', '.join(choices)})" for choices in node.values()])

    def _define_axis(self, written: str, node: Any, where: Location) -> None:
        if isinstance(node, Block) and "value" in node and self._claim(node["value"], "formula", node.place("value")):
            self.broken.add(value := self.naming.name_in(self._current, node["value"]))
            read_axis(written, node, where)
            items.require_usable(value)
            self._define_value(stepped_value(written, node, where))
            self.broken.remove(value)
        axis = self._named(read_axis(written, node, where))
        self.standard.axes[axis.name] = axis

    def _define_table(self, name: str, node: Block, where: Location) -> None:
        standard, old = self.standard, self.standard.tables.get(name)
        if old and "keys" not in node and any(key in node for key in ROW_CHANGES):
            standard.tables[name], rows = with_changed_rows(old, node, self._sheet)
            self.changed_rows.setdefault(name, []).extend(rows)
            self._replaces_only(name, [f"{name} ({row.label})" for row in rows])
        else:
            table = read_table(name, node, where, self._sheet)
            title = overlays.title_for(standard, name, table.title, old.title if old else {})
            standard.tables[name] = replace(table, title=title)
        if old:
            self._changed(*overlays.row_changes(old, standard.tables[name]))

    def _changed(self, *changes: OverlayChange) -> None:
        if self._current.layer:
            self.standard.overlays[-1].changes.extend(changes)

    def _replaces_only(self, name: str, parts: list[str]) -> None:
        """List only the rows or choices that the overlay wrote as replaced, if there are few."""
        replaces = self.standard.overlays[-1].replaces
        if len(parts) <= _MOST_NAMED_ROWS:
            replaces.remove(name)
            replaces += parts

    def _sheet(self, reference: Text) -> Path:
        sheet = self._current.file.path.parent / reference.replace("\\", "/")
        path = split_sheet_name(sheet)[0]
        if not is_file(path):
            raise fault(
                "file", f"there is no table '{reference}'", reference.location, "rows", "Put it beside this file."
            )
        digest = hashlib.sha256(read_bytes(path, limits.TABLE_BYTES).replace(b"\r\n", b"\n")).hexdigest()
        self.standard.files[portable_name(path, self.standard.path)] = f"sha256:{digest}"
        self.standard.paths.append(path)
        return sheet

    def _base_name(self, name: str) -> str:
        return overlays.base_name(self.standard, name, self._defined["formula"])

    def _define_value(self, new: Definition) -> None:
        standard, name = self.standard, self._named(new).name
        if kept := self._base_name(name):
            self._changed(ValueChange(name, standard.definitions[name], new))
            overlays.inherit(standard, new, kept)
            standard.bookkeeping.discard(name)  # what an overlay changes must be seen
            if kept in standard.definitions:
                self._defined["formula"][kept] = (self._current.layer, standard.definitions[kept].location)
        standard.definitions[name] = new

    def _meet_needs(self, *, stand_in: bool) -> None:
        """Resolve the values that modules need. With `stand_in`, a module is shown by itself and gets placeholders."""
        for name, need in list(self.standard.needs.items()):
            if name in self._defined["formula"]:
                self.standard.supplied[name] = self.standard.needs.pop(name)
                continue
            self._defined["formula"][name] = (self._current.layer, need.definition.location)
            if need.has_default or stand_in:
                self.standard.definitions[name] = need.definition
                continue
            self.broken.add(name)
            meaning = in_language(need.definition.title)
            message = f"{need.definition.location.file} needs this value{': ' + meaning if meaning else ''}"
            self.faults.add("module", message, self.standard.location, name, "Define it under 'values' or 'inputs'.")

    def _merge_conditions(self, document: Block) -> None:
        standard, part = self.standard, str(document.get("part", ""))
        for name, node, where in self._entries(document, "parts", "part"):
            with self.faults.catching("standard", where, name):
                standard.parts[name] = self._named(items.read_part(name, node, where), "part")
        for kind in CONDITION_KINDS:
            for name, node, where in self._entries(document, kind, "condition"):
                with self.faults.catching("standard", where, name):
                    new = self._named(items.read_condition(kind, name, node, where, part), "condition")
                    old = standard.conditions.get(new.name)
                    new.title = overlays.title_for(standard, new.name, new.title, old.title if old else {})
                    standard.conditions[new.name] = new
                    if old:
                        before, after = condition_as_text(old), condition_as_text(new)
                        self._changed(FormulaChange(new.name, before, after, is_condition=True))
        for node in document.get("results", ()):
            with self.faults.catching("standard", node.location, "results"):
                result = self._named(items.read_result(node, part), "condition")
                if self._current.layer and result.name in standard.conditions:
                    standard.overlays[-1].replaces.append(result.name)
                standard.conditions[result.name] = result

    def _merge_the_rest(self, used_file: UsedFile, document: Block) -> None:
        standard, part = self.standard, str(document.get("part", ""))
        for name, node, where in self._entries(document, "result_tables", "result table"):
            with self.faults.catching("standard", where, name):
                table = self._named(items.read_result_table(name, node, where, part), "result table")
                standard.result_tables[table.name] = table
        for name, node, where in self._entries(document, "figures", "figure"):
            with self.faults.catching("standard", where, name):
                figure = self._named(items.read_figure(name, node, where, part), "figure")
                figure.onto, figure.beneath, figure.sketch = (
                    self.naming.name_in(used_file, each, "figure")
                    for each in (figure.onto, figure.beneath, figure.sketch)
                )
                standard.figures[figure.name] = figure
        if "compare" in document:
            with self.faults.catching("standard", document.place("compare"), "compare"):
                self._merge_comparison(document["compare"])
        self._merge_presentation(document)
        for kind, reasons in document.get("intended", {}).items():
            for written, reason in reasons.items():
                name = self.naming.name_in(used_file, written)
                standard.intended[kind][name] = str(reason)
                if not is_a_reason(str(reason)):
                    self.faults.add(
                        "standard",
                        "this needs a reason",
                        reasons.place(written),
                        written,
                        "Say why this behaviour is intended.",
                    )
                self.intended.append((name, reasons.place(written)))
        if "standing" in document:
            standard.standings.append(items.read_standing(document["standing"]))
        for node in document.get("revisions", ()):
            standard.revisions.append(Revision(str(node["since"]), tuple(map(str, node["of"])), str(node["why"])))
        self._merge_words(document)
        for ref, clauses in document.get("clauses", {}).items():
            standard.clauses.setdefault(ref, {}).update(clauses)
        for language, texts in self.naming.translated_in(used_file, document.get("translations", {})).items():
            standard.translations.setdefault(language, {}).update(texts)
        if "examples" in document:
            standard.example_files.append((lambda: document, used_file.file.path.parent))

    def _merge_words(self, document: Block) -> None:
        """What the sources, the blocks of a case and the labels are called. A later file has the last word."""
        standard = self.standard
        for ref, node in document.get("sources", {}).items():
            described = node if isinstance(node, Block) else {"title": node}
            standard.sources[ref], standard.citations[ref] = described["title"], str(described.get("short", ref))
        for path, node in document.get("blocks", {}).items():
            title, explanation = (read_localised(node.get(key)) for key in ("title", "help"))
            standard.blocks[path] = CaseBlock(title, explanation, node.location)
        for label, node in document.get("labels", {}).items():
            standard.labels[label] = read_localised(node), document["labels"].place(label)

    def _merge_presentation(self, document: Block) -> None:
        """Several files may each add values to one chapter."""
        standard, named = self.standard, partial(self.naming.name_in, self._current)
        for name, node in document.get("chapters", {}).items():
            chapter = standard.chapters.setdefault(name, Chapter({}, []))
            if title := read_localised(node.get("title")):
                chapter.title, chapter.location = title, node.place("title")
            chapter.values += map(named, node.get("values", ()))
            self.presented += ((named(each), each.location) for each in node.get("values", ()))
        standard.recorded += map(named, document.get("recorded", ()))
        self.presented += ((named(each), each.location) for each in document.get("recorded", ()))
        listed = document.get("bookkeeping", [])
        if listed == "all":
            standard.bookkeeping.update(map(named, document.get("values", ())))
        elif isinstance(listed, list):
            standard.bookkeeping.update(map(named, listed))
            self.presented += ((named(each), each.location) for each in listed)
        else:
            self.faults.add(
                "standard",
                "expected a list of names, or all",
                listed.location,
                "bookkeeping",
                "Write the names like [a, b], or the word all.",
            )

    def _merge_comparison(self, node: Block) -> None:
        mention = partial(self.naming.mention_in, self._current)
        if "by" in node:
            self.standard.compare_by = str(mention(node["by"]))
        for role, names in node.get("roles", {}).items():
            self.standard.roles[role] = tuple(
                str(mention(name)) for name in (names if isinstance(names, list) else [names])
            )
        standard = self.standard
        for name, each in node.get("factors", {}).items():
            stages = {str(stage): read_localised(title) for stage, title in each.get("stages", {}).items()}
            divides = parse_boolean(each.get("divides", "false"))
            standard.factors[name] = Factor(read_localised(each["title"]), divides, stages, each.location)
        for check, each in node.get("utilisations", {}).items():
            standard.utilisations[self.naming.name_in(self._current, check, "condition")] = Utilisation(
                {str(factor): str(mention(name)) for factor, name in each["factors"].items()},
                str(mention(each["where"])) if "where" in each else "",
                {str(factor): str(other) for factor, other in each.get("inside", {}).items()},
                node["utilisations"].place(check),
            )
        if "load" in node:
            standard.compare_load = str(node["load"]["vary"]), str(mention(node["load"]["show"]))
        standard.covers.update({topic: read_localised(title) for topic, title in node.get("covers", {}).items()})
