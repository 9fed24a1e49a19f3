"""A case: what the engineer says about one design."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ..documents.diagnostics import Diagnostic, Faults, Location, RailcalcError, fault
from ..documents.files import is_file, names_table, split_sheet_name
from ..documents.nodes import Block, Text, to_nodes, to_plain
from ..documents.spreadsheets.headers import folded
from ..documents.spreadsheets.sheets import read_sheet
from ..documents.structured.missing_spaces import missing_space
from ..documents.structured.parser import parse_document, read_document
from ..expressions.errors import one_of, suggest
from ..standard.model.inputs import RESERVED_KEYS
from ..standard.model.provenance import in_language, read_localised
from ..standard.model.standard import Standard
from ..standard.reading.known_keys import Declared, declared_by, shipped_inputs
from ..standard.reading.library import shipped_cases
from .list_tables import CaseTable, element_inputs
from .neighbours import own_among, own_nearby
from .paths import Keys, element_names, get, has, places_by_name

SET = Location("--set")


@dataclass(frozen=True, repr=False)
class Case:
    """Make one with `load_case` or `Case.from_dict`. It never changes; `with_values` gives another."""

    data: Block
    folder: Path = Path()
    faults: tuple[Diagnostic, ...] = ()
    paths: tuple[Path, ...] = field(default=(), compare=False)  # the files it was read from
    warnings: tuple[Diagnostic, ...] = ()  # what its tables hide, and what in them was ignored
    tables: tuple[CaseTable, ...] = field(default=(), compare=False)  # those whose rows are in `data`

    def __repr__(self) -> str:
        return f"<Case {self.title!r}>"

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Case:
        """Build a case from the mapping that a case file would hold."""
        return case_from(data, Location("case"), Path())

    @property
    def title(self) -> str:
        return in_language(read_localised(self.data.get("title")))

    def to_dict(self) -> dict[str, Any]:
        """The case as plain data, with every scalar as text."""
        return dict(to_plain(self.data))

    def with_values(self, values: Mapping[str, Any]) -> Case:
        """The case with these dotted paths set. A list element goes by its name."""
        return self.changed(values, SET)

    def without(self, *paths: str) -> Case:
        """The case with these keys or list elements removed."""
        data = to_nodes(self.data, SET)
        for path in paths:
            keys = self.resolve(path, SET, data)
            if not has(data, keys):
                raise fault("path", "the case has no such key to remove", SET, path, "Check the spelling of the path.")
            del get(data, keys[:-1])[keys[-1]]
        return self._with_data(data, self.tables)

    def changed(self, values: Mapping[str, Any], where: Location) -> Case:
        if not values:
            return self
        data, faults = to_nodes(self.data, where), Faults()
        for path, value in values.items():
            place = values.place(path) if isinstance(values, Block) else where
            with faults.catching():
                _put(data, self.resolve(path, place, data), to_nodes(value, place), place)
        faults.raise_any()
        return _with_tables(self._with_data(data, self.tables))

    def fitted_to(self, standards: Iterable[Standard]) -> Case:
        """The case with the headers of its tables read as the keys of these standards."""
        if not self.tables:
            return self
        declared = _declared(standards)
        tables = tuple(table.matched_to(declared) for table in self.tables)
        data = to_nodes(self.data, SET)
        for old, new in zip(self.tables, tables, strict=True):
            *parents, key = new.path.split(".")
            block = get(data, parents)
            block[key] = new.rekeyed(block[key], old.keys)
        return self._with_data(data, tables)

    def _with_data(self, data: Block, tables: Iterable[CaseTable]) -> Case:
        """Copy the case with other data. Drop each table whose list was replaced, together with its warnings."""
        used = tuple(table for table in tables if table.is_source_of(get(data, table.path.split("."))))
        outdated = {each for table in self.tables for each in table.warnings}
        outdated -= {each for table in used for each in table.warnings}
        warnings = tuple(each for each in self.warnings if each not in outdated)
        return replace(self, data=data, tables=used, warnings=warnings)

    def resolve(self, path: str, where: Location, data: Block | None = None) -> Keys:
        """The keys and list positions that a dotted path names. Names may hold dots themselves."""
        node: Any = self.data if data is None else data
        keys: list[str | int] = []
        rest = path.strip()
        while rest:
            if isinstance(node, list):
                places = places_by_name(node)
                fitting = [name for name in places if f"{rest}.".startswith(f"{name}.")]
                if not fitting:
                    hint = one_of(rest.rpartition(".")[0] or rest, element_names(node))
                    raise fault("path", "the list has no row of this name", where, path, hint)
                name = max(fitting, key=len)
                keys.append(places[name])
                node, rest = node[places[name]], rest[len(name) + 1 :]
            elif isinstance(node, dict) or node is None:
                key, _, rest = rest.partition(".")
                keys.append(key)
                node = node.get(key) if node else None
            else:
                raise fault(
                    "path",
                    f"{keys[-1]} is a single value, with no keys under it",
                    where,
                    path,
                    f"End the path at {keys[-1]}.",
                )
        if not keys or "" in keys:
            raise fault(
                "path", f"'{path}' is not the path of a key", where, path, "Join the names with dots, like block.key."
            )
        return tuple(keys)

    @property
    def listed_standards(self) -> list[Text]:
        listed = self.data.get("standards")
        return [each for each in (listed if isinstance(listed, list) else [listed]) if isinstance(each, Text)]


def _put(node: Any, keys: Keys, value: Any, where: Location) -> None:
    for key in keys[:-1]:
        if isinstance(node, Block) and node.get(str(key)) is None:
            node.put(str(key), Block(where), where)
        node = node[key]
    if isinstance(node, Block):
        node.put(str(keys[-1]), value, where)
    else:
        node[keys[-1]] = value


def parse_settings(settings: Iterable[str]) -> dict[str, Any]:
    """Read PATH=VALUE arguments. A value in brackets is a YAML list or block."""
    values: dict[str, Any] = {}
    faults = Faults()
    for setting in settings:
        path, _, text = (part.strip() for part in setting.partition("="))
        if not path or not text:
            faults.add(
                "set", "this is not of the form PATH=VALUE", SET, setting, "Write it like --set 'block.key=12 mm'."
            )
        elif path in values:
            faults.add("duplicate-key", "this path is set twice", SET, path, "Remove one of the two --set options.")
        else:
            with faults.catching():
                values[path] = to_plain(parse_document(text, SET.file, faults)) if text[0] in "[{\"'" else text
    faults.raise_any()
    return values


def load_case(path: str | os.PathLike[str]) -> Case:
    """Read a YAML or JSON case file, or a shipped example by its name."""
    return load_case_from(os.fspath(path), Path())


def load_case_from(reference: str, folder: Path) -> Case:
    path = folder / reference
    if not is_file(path):
        shipped = shipped_cases()
        name = reference.removesuffix(".yaml")
        if name not in shipped:
            hint = suggest(Path(name).name, shipped, "You can also name one of the examples that come with railcalc.")
            raise fault("file", "there is no such case file", Location(reference), hint=f"Check the path. {hint}")
        path = shipped[name]
    faults = Faults()
    case = case_from(read_document(path, faults), Location(str(path), 1), path.parent)
    return replace(case, faults=(*faults, *case.faults), paths=(path, *case.paths))


def case_from(data: Any, where: Location, folder: Path) -> Case:
    if unspaced := missing_space(data, where):
        raise RailcalcError([unspaced])
    if not isinstance(data, Mapping):
        hint = "A case file has lines of the form 'key: value'. Run 'railcalc new STANDARD' to get one to fill in."
        raise fault("case", "this file is not a case", where, hint=hint)
    return _with_tables(Case(to_nodes(data, where), folder))


def _with_tables(case: Case) -> Case:
    """Put the rows of each named CSV or XLSX file in the place of its name."""
    tables, paths, warnings = list(case.tables), list(case.paths), list(case.warnings)
    blocks = [("", case.data)]
    for prefix, block in blocks:
        for key, value in block.items():
            if (block is case.data and key in RESERVED_KEYS) or "." in key:
                continue
            if isinstance(value, Block):
                blocks.append((f"{prefix}{key}.", value))
            elif isinstance(value, Text) and names_table(value):
                reference = case.folder / value.replace("\\", "/")
                paths.append(split_sheet_name(reference)[0])
                if not is_file(paths[-1]):
                    raise fault(
                        "file",
                        f"there is no table '{value}'",
                        value.location,
                        key,
                        "Check the file's name, and put the file in the same folder as the case.",
                    )
                tables.append(_read_table(case, prefix + key, reference))
                block[key] = tables[-1].elements()
                warnings += tables[-1].warnings
    return replace(case, paths=tuple(paths), warnings=tuple(dict.fromkeys(warnings)), tables=tuple(tables))


def _read_table(case: Case, path: str, reference: Path) -> CaseTable:
    shipped, listed = shipped_inputs(path), _declared(own_among(case.listed_standards, case.folder))
    spellings = {folded(key) for key in element_inputs(path, [*listed, *shipped])}
    unfitted = CaseTable(path, read_sheet(reference, lambda header: folded(header) in spellings))
    table = unfitted.matched_to(shipped).matched_to(listed)
    if table.has_unknown_columns:
        # Only now is it worth loading every other standard that might read them.
        table = unfitted.matched_to(_declared(own_nearby(case.folder))).matched_to(shipped).matched_to(listed)
    return table


def _declared(standards: Iterable[Standard]) -> list[Declared]:
    return [declared for standard in standards for declared in declared_by(standard)]
