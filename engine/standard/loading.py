"""Load a standard: collect its files, merge them, and link the result."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import replace
from functools import partial
from itertools import groupby
from pathlib import Path

from ..context_variables import set_temporarily
from ..documents.confinement import Signature, note_seen, signature_of
from ..documents.diagnostics import NOWHERE, Diagnostic, Faults, Location
from ..expressions.errors import suggest
from ..expressions.units import with_own_units
from .composing.collecting import FileCollector, UsedFile
from .composing.expansion import expand
from .composing.merging import Merger
from .composing.naming import Naming
from .composing.overlays import rows_out_of_reach
from .linking.cancellation import cancelling_sums
from .linking.linker import link
from .model.reachability import reachable
from .model.standard import Standard
from .reading.items import bounds_of, doubts_of_size
from .reading.library import find_module, find_standard, is_shipped, shipped_standards, shown_name, whole_of
from .reading.own_units import add_unit

Loaded = dict[tuple[str, tuple[Path, ...]], Standard]  # by reference, and the folders that it was looked for in
_loaded: ContextVar[Loaded | None] = ContextVar("loaded", default=None)
# Within this context a standard is loaded only once. The caller must pass a new cache when a file changes.
remembering = partial(set_temporarily, _loaded)
_loaded_shipped: dict[Path, tuple[Standard, list[Signature]]] = {}  # with the state of each of its files


def load_standard(reference: str | os.PathLike[str]) -> Standard:
    """Load a standard by its id or path."""
    return load_from(os.fspath(reference), [Path()])


def load_from(reference: str, folders: Sequence[Path], where: Location = NOWHERE) -> Standard:
    loaded, key = _loaded.get(), (str(reference), tuple(folders))
    if loaded is None:
        return _found_and_loaded(reference, folders, where)
    if key not in loaded:
        loaded[key] = _found_and_loaded(reference, folders, where)
    return loaded[key]


def _found_and_loaded(reference: str, folders: Sequence[Path], where: Location) -> Standard:
    path, warnings = find_standard(reference, folders, where)
    loaded = _shipped(path) if is_shipped(path) else _from_main_file(path)
    standard = replace(loaded, path=path, reference=reference, warnings=[*warnings, *loaded.warnings])
    if standard.id in shipped_standards() and not is_shipped(path):
        message = f"this is not the shipped {standard.id}, but a user's file with the same id"
        standard.warnings.append(
            Diagnostic("shadow", message, standard.location, "id", "Give it an id of its own.", "warning")
        )
    return standard


def _from_main_file(path: Path) -> Standard:
    standard = Standard(path=path)
    _load(standard, [path], is_main=True)
    return standard


def _shipped(path: Path) -> Standard:
    """A program loads a shipped standard once, and again only if one of its files has changed."""
    standard, signatures = _loaded_shipped.get(path, (None, []))
    if standard is None or signatures != list(map(signature_of, standard.paths)):
        standard = _from_main_file(path)
        _loaded_shipped[path] = standard, list(map(signature_of, standard.paths))
    for each in standard.paths:
        note_seen(each)
    return standard


def load_module(reference: str) -> Standard:
    """Load a module by itself, so that it can be described. The values that it needs get placeholders."""
    paths = find_module(reference, Path(), NOWHERE)
    standard = Standard(reference, path=paths[0], reference=reference, location=Location(shown_name(paths[0])))
    paths = [path for path in paths if path.suffix != ".po"]  # a released module of translations has no items
    _load(standard, [*map(whole_of, paths), *paths], is_main=False)
    return standard


def _load(standard: Standard, paths: list[Path], *, is_main: bool) -> None:
    faults = Faults()
    collector = FileCollector(standard, faults)
    for path in paths:
        collector.collect(path, [], is_main=is_main)
    if collector.unreadable:
        faults.raise_any()
    used_files = list(collector.used_files.values())
    _add_own_units(standard, used_files)
    merger = Merger(standard, Naming(collector.used_files, faults), faults)
    with with_own_units(standard.units):
        for _, layer in groupby(used_files, key=lambda used_file: used_file.layer):
            merger.merge_layer(list(layer))
    if expand(standard, faults, merger.broken):
        for definition in standard.definitions.values():
            standard.conditions |= {each.name: each for each in (*doubts_of_size(definition), *bounds_of(definition))}
        link(standard, faults, merger.broken)
    faults.raise_any()
    _refuse_ineffective_changes(standard, merger)
    _drop_unused_bounds(standard)
    standard.warnings += (each for table in standard.tables.values() for each in table.warnings)
    standard.warnings += merger.naming.shadowing.values()
    standard.cancelling = cancelling_sums(standard)


def _drop_unused_bounds(standard: Standard) -> None:
    """Drop the bounds of a module's values that the standard never needs, so that those are not computed."""
    used = reachable(standard)
    for bound in standard.of_kind("bounds"):
        if bound.compared_names[0] not in used:
            del standard.conditions[bound.name]


def _add_own_units(standard: Standard, used_files: list[UsedFile]) -> None:
    faults = Faults()
    for units in (
        used_file.document["units"] for used_file in used_files if used_file.document and "units" in used_file.document
    ):
        for symbol, size in units.items():
            with faults.catching("unit", units.place(symbol), symbol):
                add_unit(standard.units, symbol, size)
    faults.raise_any()


def _refuse_ineffective_changes(standard: Standard, merger: Merger) -> None:
    """A misspelt replacement, or one outside an overlay, would silently leave the old rule in force."""
    faults = Faults(
        each for table, rows in merger.changed_rows.items() for each in rows_out_of_reach(standard, table, rows)
    )
    shown = {*standard.definitions, *standard.result_tables, *standard.figures}
    for name, where in merger.presented:
        if name not in shown:
            faults.add(
                "formula",
                f"unknown name '{name}'",
                where,
                hint=suggest(name, sorted(shown), "Define it, or remove it from this list."),
            )
    known = {*standard.definitions, *standard.tables, *standard.axes, *standard.conditions}
    for name, where in merger.intended:
        if name not in known:
            faults.add(
                "formula",
                f"unknown name '{name}'",
                where,
                hint=suggest(name, sorted(known), "Define it, or remove it from this list."),
            )
    if merger.additions or merger.naming.shadowing:
        used = reachable(standard)
        earlier = [name for name in (*standard.graph, *standard.functions) if name not in merger.additions]
        for name, where in merger.additions.items():
            if name not in used:
                hint = suggest(name, earlier, "Use it in a formula, list it under 'results', or remove it.")
                faults.add("unused", "this replaces nothing, and nothing uses it", where, name, hint)
        faults += [
            replace(each, severity="error") for name, each in merger.naming.shadowing.items() if name not in used
        ]
    faults.raise_any()
