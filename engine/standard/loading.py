"""Gather a standard from its files: modules are merged, and an overlay replaces."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from .. import limits
from ..documents.diagnostics import NOWHERE, Diagnostic, Faults, Location, fault
from ..documents.nodes import Block
from ..expressions.errors import TextError, suggest
from ..expressions.tree import Name, walk
from . import items
from .cancellation import cancelling_sums
from .files import StandardFile
from .library import find_module, find_standard, is_shipped, shipped_standards, shown_name
from .linking import link, reachable
from .model import CONDITION_KINDS, Definition, Overlay, Revision, Standard
from .provenance import Words, read_words
from .tables import read_table


def load_standard(reference: str | os.PathLike[str]) -> Standard:
    """Load a standard by its id or path."""
    return load_from(os.fspath(reference), [Path()])


def load_from(reference: str, folders: Sequence[Path], where: Location = NOWHERE) -> Standard:
    path, warnings = find_standard(reference, folders, where)
    standard = Standard(path=path, reference=reference, warnings=warnings)
    loader = _Loader(standard)
    loader.load(path, [], is_main=True)
    if not loader.unreadable:
        for definition in standard.definitions.values():
            standard.conditions |= {doubt.name: doubt for doubt in items.doubts_of_size(definition)}
        link(standard, loader.faults, loader.broken)
    loader.faults.raise_any()
    loader.refuse_idle_additions()
    standard.cancelling = cancelling_sums(standard)
    if standard.id in shipped_standards() and not is_shipped(path):
        message = f"this is not the shipped {standard.id}, but a user's file with the same id"
        warnings.append(Diagnostic("shadow", message, standard.location, "id", "Give it an id of its own.", "warning"))
    return standard


class _Loader:
    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        self.faults = Faults()
        self.unreadable = False
        self.broken: set[str] = set()  # names whose own fault is reported, so that their users stay quiet
        self.visited: set[Path] = set()
        self.layer = 0  # rises with each overlay
        self.defined: dict[tuple[str, str], tuple[int, Location]] = {}
        self.additions: dict[str, Location] = {}

    def load(self, path: Path, chain: list[Path], *, is_main: bool = False) -> None:
        where, real = Location(shown_name(path)), path.resolve()
        if real in chain:
            loop = " → ".join(each.name for each in [*chain[chain.index(real) :], path])
            raise fault("cycle", f"the files use each other in a loop: {loop}", where, mend="Break the loop.")
        if real in self.visited:
            return
        self.visited.add(real)
        if len(chain) > limits.MODULE_DEPTH or len(self.visited) > limits.MODULES:
            message = f"past the limit of {limits.MODULES} modules, {limits.MODULE_DEPTH} deep"
            raise fault("limit", message, where, mend="Merge some modules.")
        file = StandardFile(path)
        self.standard.files[file.portable_name(self.standard.path)] = file.digest
        self.standard.paths.append(path)
        if not is_main and self.put_off(file):
            return
        document = file.read(self.faults, is_main=is_main)
        if document is None:
            self.unreadable = True
            return
        chain = [*chain, real]
        if "extends" in document:
            base, warnings = find_standard(document["extends"], [path.parent], document.place("extends"))
            self.standard.warnings += warnings
            self.load(base, chain, is_main=True)
            self.standard.extends = self.standard.id
            self.standard.overlays.append(Overlay(str(document["id"]), self.standard.id, []))
            self.standard.example_files.clear()
            self.layer += 1
        for reference in document.get("uses", ()):
            for module in find_module(reference, path.parent, reference.location):
                self.load(module, chain)
        if is_main:
            self.standard.id, self.standard.titles = str(document["id"]), read_words(document.get("title"))
            self.standard.location = document.place("id")
        self.merge(document, path)

    def put_off(self, file: StandardFile) -> bool:
        """A file of nothing but translations or examples is read when somebody asks for them."""
        if file.holds_only("translations"):
            self.standard.translations.add(file.languages, lambda: file.read_late()["translations"])
        elif file.holds_only("examples"):
            self.standard.example_files.append((file.read_late, file.path.parent))
        else:
            return False
        return True

    def entries(self, document: Block, section: str, space: str) -> Iterator[tuple[str, Any, Location]]:
        """The items of a section, each name checked against those before it."""
        for name, node in document.get(section, {}).items():
            where = document[section].place(name)
            layer, earlier = self.defined.get((space, name), (-1, NOWHERE))
            if layer == self.layer:
                mend = "Rename one. Only an overlay ('extends') can replace an item."
                self.faults.add("duplicate-name", f"this name is defined already at {earlier}", where, name, mend)
                continue
            if self.layer and layer < 0 and space == "formula":
                self.additions[name] = where
            if layer >= 0:
                self.note_replacement(name)
            self.defined[space, name] = (self.layer, where)
            yield name, node, where

    def note_replacement(self, name: str) -> None:
        self.standard.overlays[-1].replaces.append(name)

    def merge(self, document: Block, path: Path) -> None:
        standard, part = self.standard, str(document.get("part", ""))
        for section in ("axes", "tables", "inputs", "values"):
            for name, node, where in self.entries(document, section, "formula"):
                self.broken.add(name)
                with self.faults.catching("standard", where, name):
                    self.define(section, name, node, where)
                    self.broken.remove(name)
        for name, node, where in self.entries(document, "parts", "part"):
            with self.faults.catching("standard", where, name):
                standard.parts[name] = items.read_part(name, node, where)
        for kind in CONDITION_KINDS:
            for name, node, where in self.entries(document, kind, "condition"):
                with self.faults.catching("standard", where, name):
                    new, old = items.read_condition(kind, name, node, where, part), standard.conditions.get(name)
                    new.title = self.title_for(name, new.title, old.title if old else {})
                    standard.conditions[name] = new
        for node in document.get("results", ()):
            with self.faults.catching():
                result = items.read_result(node, part)
                if self.layer and result.name in standard.conditions:
                    self.note_replacement(result.name)
                standard.conditions[result.name] = result
        for name, node, where in self.entries(document, "result_tables", "result table"):
            with self.faults.catching("standard", where, name):
                standard.result_tables[name] = items.read_result_table(name, node, where, part)
        for name, node, where in self.entries(document, "figures", "figure"):
            with self.faults.catching("standard", where, name):
                standard.figures[name] = items.read_figure(name, node, where, part)
        if "standing" in document:
            standard.standings.append(items.read_standing(document["standing"]))
        for node in document.get("revisions", ()):
            standard.revisions.append(Revision(str(node["since"]), tuple(map(str, node["of"])), str(node["why"])))
        standard.compare_by = str(document.get("compare", {}).get("by", standard.compare_by))
        for role, names in document.get("compare", {}).get("roles", {}).items():
            standard.roles[role] = tuple(map(str, names if isinstance(names, list) else [names]))
        standard.sources.update({ref: str(text) for ref, text in document.get("sources", {}).items()})
        if "translations" in document:
            standard.translations.add(list(document["translations"]), lambda: document["translations"])
        if "examples" in document:
            standard.example_files.append((lambda: document, path.parent))

    def define(self, section: str, name: str, node: Any, where: Location) -> None:
        standard = self.standard
        items.require_usable(name)
        homes: dict[str, dict[str, Any]] = {"axes": standard.axes, "tables": standard.tables}
        home = homes.get(section, standard.definitions)
        if name not in home and any(name in other for other in (*homes.values(), standard.definitions)):
            raise TextError("this name belongs to an item of another kind", "Replace like with like, or rename it.")
        if section == "axes":
            home[name] = items.read_axis(name, node, where)
        elif section == "tables":
            table, old = read_table(name, node, where), home.get(name)
            home[name] = replace(table, title=self.title_for(name, table.title, old.title if old else {}))
        elif section == "inputs":
            home[name] = self.replacing(items.read_input_definition(name, node, where))
        else:
            home[name] = self.replacing(items.read_value(name, node, where, self.base_name(name)))

    def base_name(self, name: str) -> str:
        if name not in self.standard.definitions:
            return ""
        kept = f"{name}_base"
        while ("formula", kept) in self.defined:
            kept += "_base"
        return kept

    def replacing(self, new: Definition) -> Definition:
        """An overlay's value keeps the title, unit and symbol that it does not restate, but never the source."""
        old = self.standard.definitions.get(new.name)
        if old is None:
            return new
        if old.input and not new.input:
            raise TextError("an overlay cannot turn an input into a value", "Replace a value that uses it instead.")
        kept = self.base_name(new.name)
        if any(isinstance(node, Name) and node.name == kept for node in walk(new.expression)):
            self.standard.definitions[kept] = old
            self.defined["formula", kept] = (self.layer, old.location)
            self.standard.translations.copy(new.name, kept)
        new.title, new.symbol = self.title_for(new.name, new.title, old.title), new.symbol or old.symbol
        new.declared_unit = new.declared_unit or old.declared_unit
        _hand_on_usual_sizes(old, new)
        old.name, old.symbol = kept, f"{old.symbol or old.name}_base"
        return new

    def title_for(self, name: str, new: Words, old: Words) -> Words:
        """A new title drops the old one's translations."""
        if new and old:
            self.standard.translations.drop(name)
        return new or old

    def refuse_idle_additions(self) -> None:
        """A misspelt replacement would leave the base rule in force without a word."""
        if not self.additions:
            return
        used = reachable(self.standard)
        known = [name for space, name in self.defined if space == "formula" and name not in self.additions]
        for name, where in self.additions.items():
            if name not in used:
                mend = suggest(name, known, "Use it in a formula, list it under 'results', or remove it.")
                self.faults.add("unused", "this replaces nothing, and nothing uses it", where, name, mend)
        self.faults.raise_any()


def _hand_on_usual_sizes(old: Definition, new: Definition) -> None:
    """An overlay that restates an input, say for another default, does not thereby drop its guard against slips."""
    if old.input and new.input and new.input.kind == "number" and old.input.unit.dimension == new.input.unit.dimension:
        new.input = replace(new.input, usual=new.input.usual or old.input.usual)
        new.usual_ratio = new.usual_ratio or old.usual_ratio
