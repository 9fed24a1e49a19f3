"""Keep a standard's own names apart from those of the modules that it borrows.

A borrowed module is a shipped one in a user's standard, or any that is used with `take`. Where both sides define a
name, the module's item is renamed, and its formulas go on using it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ...documents.diagnostics import Diagnostic, Faults, Location
from ...documents.nodes import Block
from ...expressions.errors import TextError, suggest
from ..model.standard import CONDITION_KINDS
from ..reading.items import require_usable
from ..reading.library import is_shipped, stem_of
from .collecting import Use, UsedFile

# The sections that share one set of names.
SPACES = {
    "formula": ("axes", "tables", "functions", "inputs", "values"),
    "condition": CONDITION_KINDS,
    "result table": ("result_tables",),
    "figure": ("figures",),
}
_TAKEN = re.compile(r"(?P<name>[A-Za-z]\w*)(?: as (?P<alias>[A-Za-z]\w{0,63}))?", re.ASCII)

Defined = dict[str, tuple[UsedFile, Location]]


class Naming:
    def __init__(self, used_files: Mapping[Path, UsedFile], faults: Faults) -> None:
        self.used_files, self.faults = used_files, faults
        self.borrowed: set[UsedFile] = set()
        self.renamed: dict[str, dict[str, str]] = {space: {} for space in SPACES}  # the borrowed items, by space
        self.untaken: dict[str, str] = {}  # the names of this layer that are not taken, with the file of each
        self.shadowing: dict[str, Diagnostic] = {}  # own names that hide a name of a module that is taken whole

    def enter(self, layer: int) -> None:
        """Decide the names of the base standard, or of one overlay."""
        used_files = [used_file for used_file in self.used_files.values() if used_file.layer == layer]
        borrowing = [use for used_file in used_files for use in used_file.uses if self._borrows(used_file, use)]
        self.borrowed |= self._with_their_modules(borrowing)
        own = [used_file for used_file in used_files if used_file not in self.borrowed]
        theirs = [used_file for used_file in used_files if used_file in self.borrowed]
        self.untaken = {}
        if not theirs:
            return
        own_names, their_names = _defined(own, "formula"), _defined(theirs, "formula")
        uses = [use for used_file in own for use in used_file.uses if use in borrowing]
        wholly_taken = _defined(self._with_their_modules(use for use in uses if use.take is None), "formula")
        taken = {alias for use in uses for alias in self._taken(use, own_names)}
        for space in SPACES:
            self._rename_clashes(space, _defined(own, space), _defined(theirs, space))
        for name, (used_file, _) in their_names.items():
            new = self.renamed["formula"].get(name, name)
            if name not in wholly_taken and new not in taken:
                self.untaken[new] = used_file.file.name
            elif name in own_names and new not in taken:
                self.shadowing[name] = _shadow_warning(name, own_names[name][1], used_file, new)

    def _borrows(self, user: UsedFile, use: Use) -> bool:
        return use.take is not None or (not is_shipped(user.file.path) and any(map(is_shipped, use.modules)))

    def _with_their_modules(self, uses: Iterable[Use]) -> set[UsedFile]:
        pending, found = [path for use in uses for path in use.modules], set[UsedFile]()
        while pending:
            used_file = self.used_files.get(pending.pop())
            if used_file and used_file not in found:
                found.add(used_file)
                pending += (path for use in used_file.uses for path in use.modules)
        return found

    def _taken(self, use: Use, own_names: Defined) -> list[str]:
        """The names under which the standard takes items of this module."""
        modules = self._with_their_modules([use])
        defined = _defined(modules, "formula")
        stated = (used_file.document.get("needs", {}) for used_file in modules if used_file.document)
        needs = {name: node for each in stated for name, node in each.items() if name not in defined}
        offered, aliases = sorted([*defined, *needs]), []
        for text in use.take or ():
            with self.faults.catching("module", text.location, "take"):
                match = _TAKEN.fullmatch(" ".join(text.split()))
                if not match or match["name"] not in offered:
                    hint = f"Write NAME or NAME as OTHER. 'railcalc standards show {use.reference}' lists the names."
                    raise TextError(f"{use.reference} has no name '{text}'", suggest(text, offered, hint))
                name, alias = match["name"], match["alias"] or match["name"]
                require_usable(alias)
                if (alias in own_names and name not in needs) or (alias != name and alias in offered):
                    hint = f"Take it under a name that is free, as in '{name} as {name}_module', or leave it out."
                    raise TextError(f"'{alias}' would stand for two things", hint)
                if self.renamed["formula"].setdefault(name, alias) != alias:
                    raise TextError(f"'{name}' is taken under two names", "List it only once under 'take'.")
                aliases.append(alias)
        for name, node in needs.items():
            is_optional = "default" in node or "outside" in node
            if use.take is not None and is_optional and name in own_names and name not in self.renamed["formula"]:
                message = f"{use.reference} has a value of this name that a standard may supply"
                hint = "List it under 'take' if yours is meant for that, or else rename yours."
                self.faults.add("module", message, own_names[name][1], name, hint)
        return aliases

    def _rename_clashes(self, space: str, own: Defined, theirs: Defined) -> None:
        for name in own.keys() & theirs.keys():
            new = f"{name}_{re.sub(r'[^A-Za-z0-9]', '_', stem_of(theirs[name][0].file.path))}"
            while new in own or new in theirs:
                new += "_module"
            self.renamed[space].setdefault(name, new)

    def name_in(self, used_file: UsedFile, name: str, space: str = "formula") -> str:
        """What a name that stands in this file is called in the standard."""
        if used_file in self.borrowed:
            return self.renamed.get(space, {}).get(name, name)
        return name

    def mention_in(self, used_file: UsedFile, name: str) -> str:
        if used_file not in self.borrowed and name in self.untaken:
            message = f"unknown name '{name}': {self.untaken[name]} has one, but it is not taken"
            raise TextError(message, "Add it under 'take' if that is the one meant, or define your own.")
        return self.name_in(used_file, name)

    def translated_in(
        self, used_file: UsedFile, texts: Mapping[str, Mapping[str, str]]
    ) -> Mapping[str, Mapping[str, str]]:
        if used_file not in self.borrowed:
            return texts
        renamed = {old: new for names in self.renamed.values() for old, new in names.items()}
        return {
            language: {renamed.get(name, name): text for name, text in each.items()} for language, each in texts.items()
        }


def _defined(used_files: Iterable[UsedFile], space: str) -> Defined:
    found: Defined = {}
    for used_file in used_files:
        for section in SPACES[space]:
            entries = (used_file.document or Block()).get(section, Block())
            found |= {name: (used_file, entries.place(name)) for name in entries}
            if section == "axes":
                stepped = [node for node in entries.values() if isinstance(node, Block) and "value" in node]
                found |= {node["value"]: (used_file, node.place("value")) for node in stepped}
    return found


def _shadow_warning(name: str, where: Location, module: UsedFile, new: str) -> Diagnostic:
    message = f"'{name}' is also a name of {module.file.name}, whose formulas keep their own, here called {new}"
    hint = "List what you use of the module under 'take'. To replace its item, write an overlay ('extends')."
    return Diagnostic("shadow", message, where, name, hint, "warning")
