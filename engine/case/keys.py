"""Refuse the keys that no known standard reads, and bad values under those that only another standard reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..documents.diagnostics import Diagnostic, EmptyKey, Faults, RailcalcError
from ..documents.nodes import Text
from ..documents.structured.validation import schema_faults
from ..expressions.errors import TextError, suggest
from ..standard.model.inputs import RESERVED_KEYS, about_key
from ..standard.model.schemas import case_schema
from ..standard.model.standard import Standard
from ..standard.reading.known_keys import Declared, declared_by, shipped_inputs
from ..standard.reading.library import shipped_standards
from .case import Case
from .neighbours import loadable, own_among, own_nearby
from .overrides import written_overrides
from .paths import element_names, get
from .selectors import parse_selector


def key_faults(case: Case, standards: Sequence[Standard]) -> Faults:
    """Return the faults of the case's keys. They are raised instead if evaluating would only add follow-on errors."""
    own = [declared for standard in standards for declared in declared_by(standard)]
    own_paths = {spec.path for spec, _ in own}
    data = {key: value for key, value in case.data.items() if key not in RESERVED_KEYS}
    foreign = [leaf for leaf in _leaves(data, "", "") if leaf[0] not in own_paths]
    # The key that names a list's elements has no input of its own, so a list is looked for as a whole.
    paths = sorted({pattern.partition(".*")[0] for pattern, _, _ in foreign})
    others = [each for each in shipped_inputs(*paths) if each[0].path.startswith(tuple(paths))] if paths else []
    faults = _faults(case, [each for each in own if each[0].path.partition(".")[0] in data], others, foreign)
    if faults:
        # Only now is it worth loading every other standard that might read these keys.
        users = [*own_among(case.listed_standards, case.folder), *own_nearby(case.folder)]
        others = [*(each for standard in users for each in declared_by(standard)), *shipped_inputs()]
        faults = _faults(case, own, others, foreign)
    faults = once_per_column(case, [*case.faults, *faults, *_unmatched_overrides(case, standards)])
    if of_tables := [each for table in case.tables for each in table.faults(get(case.data, table.path.split(".")))]:
        files = {table.sheet.header.file for table in case.tables}
        raise RailcalcError([*of_tables, *(each for each in faults if _is_independent(each, files, of_tables))])
    headers = {table.sheet.header for table in case.tables}
    if any(each.code == "syntax" or each.location in headers for each in faults):
        raise RailcalcError(faults)
    return faults


def _is_independent(found: Diagnostic, table_files: set[str], of_tables: list[Diagnostic]) -> bool:
    """Whether to report this fault beside those of tables. A bad cell or header may only follow from those."""
    if found.location.file not in table_files:
        return True
    return found.code != "value" and not any(found.key.endswith(f".{each.key}") for each in of_tables)


def once_per_column(case: Case, faults: Iterable[Diagnostic]) -> Faults:
    for table in case.tables:
        faults = table.once_per_column(faults)
    return Faults(faults)


def _faults(case: Case, own: list[Declared], others: list[Declared], foreign: list[tuple[str, str, Any]]) -> Faults:
    faults = Faults(schema_faults(case.data, case_schema([*own, *others])))
    if any(isinstance(each, EmptyKey) for each in faults):
        faults = Faults(_with_help_for_empty_keys(faults, case, [*own, *others]))
    specs = {spec.path: spec for spec, _ in reversed(others)}
    for pattern, path, node in foreign:
        if pattern in specs and isinstance(node, Text):
            with faults.catching("value", node.location, path):
                specs[pattern].parse(node)
    return faults


def _with_help_for_empty_keys(faults: Faults, case: Case, declared: list[Declared]) -> Iterator[Diagnostic]:
    """The schema knows only that a key is empty. Add which input it is, and what to enter."""
    by_pattern = {spec.path: (spec, title) for spec, title in reversed(declared)}
    inputs = {path: by_pattern.get(pattern) for pattern, path, _ in _leaves(case.data, "", "")}
    for each in faults:
        if isinstance(each, EmptyKey) and (found := inputs.get(each.key)):
            yield replace(each, message=about_key(each.message, found[1]), mend=found[0].how_to_enter)
        else:
            yield each


def _leaves(node: Any, pattern: str, path: str) -> Iterator[tuple[str, str, Any]]:
    """Each value, with its path as a standard declares it and as a user names it."""
    if isinstance(node, dict) and node:
        for key, value in node.items():
            yield from _leaves(value, f"{pattern}.{key}", f"{path}.{key}")
    elif isinstance(node, list) and node:
        for name, value in zip(element_names(node), node, strict=True):
            yield from _leaves(value, f"{pattern}.*", f"{path}.{name}")
    else:
        yield pattern[1:], path[1:], node


def _unmatched_overrides(case: Case, standards: Sequence[Standard]) -> Faults:
    """An override that names nothing would silently leave the standard's own value in force."""
    faults = Faults()
    for selector, node, where in written_overrides(case):
        with faults.catching("override", where, selector):
            name, meant = parse_selector(selector)[0], node.get("standard")
            among = [each for each in standards if meant in (None, each.id, each.extends)]
            if not any(name in each.definitions for each in among):
                among += loadable([meant] if meant else case.listed_standards, case.folder)
            if meant and not among:
                raise TextError(
                    f"unknown standard '{meant}'",
                    suggest(meant, shipped_standards(), "Use an id that 'railcalc standards list' shows."),
                )
            names = [known for each in among for known in each.definitions]
            if name not in names:
                raise TextError(
                    f"no standard of this case has a value '{name}'",
                    suggest(name, names, "Correct the name, or remove the override."),
                )
    return faults
