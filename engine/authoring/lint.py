"""Find what is likely wrong in a standard that loads. This also runs its examples."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, pairwise, product

from ..documents.catalogues import SHARED_CONTEXTS, key_of, read_po
from ..documents.diagnostics import Diagnostic, Location
from ..documents.nodes import location_of
from ..documents.table_lines import listed
from ..expressions.errors import suggest
from ..expressions.quantities import format_number
from ..expressions.tree import Literal, Lookup, axes_named, children, walk
from ..standard.linking.frequencies import PER_SECOND, is_bare_root
from ..standard.linking.unstated_order import unstated_orders
from ..standard.model.lookup_tables import INTERPOLATED, Band, Column, Row, Table
from ..standard.model.provenance import Source
from ..standard.model.reachability import reachable
from ..standard.model.standard import Standard
from ..standard.reading.library import is_shipped, shown_name
from ..standard.reading.table_segments import rows_by_band
from ..standard.reading.translations import catalogue_path
from .examples import run_examples
from .translating.texts import labels_of, texts_of

_MOST_GAPS = 5


def lint(standard: Standard) -> list[Diagnostic]:
    """Warnings about the standard's own files. A shared module may hold what only another standard uses."""
    folder = standard.path.resolve().parent
    own = {shown_name(path) for path in standard.paths if not is_shipped(path) or path.resolve().parent == folder}
    searches = (
        _unused,
        _sources,
        _gaps,
        _band_edges,
        _orders,
        _margins,
        _frequencies,
        _folded_away,
        _translations,
        _words,
    )
    found = [each for search in searches for each in search(standard)]
    kept = [each for each in found if each.location.file in own] + [*_examples(standard, own), *_catalogues(standard)]
    return sorted(
        {*standard.warnings, *kept}, key=lambda each: (each.location.file, each.location.line or 0, each.message)
    )


def _warning(code: str, message: str, where: Location, key: str, hint: str) -> Diagnostic:
    return Diagnostic(code, message, where, key, hint, "warning")


def _unused(standard: Standard) -> Iterator[Diagnostic]:
    used = reachable(standard)
    kinds = (
        ("value", standard.definitions),
        ("table", standard.tables),
        ("axis", standard.axes),
        ("function", standard.functions),
    )
    for kind, items in kinds:
        for name, item in items.items():
            if name not in used:
                message = (
                    f"unused {'input' if getattr(item, 'input', None) else kind}: no check or result depends on it"
                )
                yield _warning("unused", message, item.location, name, "Use it, list it under 'results', or remove it.")


def _margins(standard: Standard) -> Iterator[Diagnostic]:
    for check in standard.of_kind("checks"):
        if check.comparison and any(
            isinstance(side, Literal) and side.value == 0 for side in check.comparison.arguments
        ):
            message = "a comparison with zero has no meaningful utilisation"
            yield _warning("margin", message, check.location, check.name, "Write a >= b, not a - b >= 0.")


def _frequencies(standard: Standard) -> Iterator[Diagnostic]:
    message = "a square root such as sqrt(k / m) is an angular frequency, 2π times the frequency in Hz"
    for name, each in standard.definitions.items():
        is_in_hertz = each.unit.dimension == PER_SECOND.dimension and each.unit.text != PER_SECOND.text
        if is_in_hertz and is_bare_root(standard, each.expression):
            yield _warning("frequency", message, each.location, name, "Divide it by 2 * pi, or give it the unit rad/s.")
    for check in standard.of_kind("checks"):
        is_on_rates = check.comparison and check.unit.dimension == PER_SECOND.dimension
        if is_on_rates and sum(is_bare_root(standard, side) for side in children(check.test)) == 1:
            yield _warning("frequency", message, check.location, check.name, "Give both sides in Hz, or both in rad/s.")


def _folded_away(standard: Standard) -> Iterator[Diagnostic]:
    wanted = {name for check in standard.of_kind("checks") for name in check.compared_names}
    wanted.update(name for chapter in standard.chapters.values() for name in chapter.values)
    for name in wanted & standard.bookkeeping & standard.definitions.keys():
        message = "a check compares it or a chapter lists it, but a report would not show how it is calculated"
        yield _warning("folded", message, standard.definitions[name].location, name, "Take it out of 'bookkeeping'.")


def _translations(standard: Standard) -> Iterator[Diagnostic]:
    kinds = (
        standard.definitions,
        standard.tables,
        standard.functions,
        standard.axes,
        standard.conditions,
        standard.parts,
        standard.sources,
    )
    known = {"title", *standard.chapters, *standard.figures, *standard.result_tables}.union(*kinds)
    for texts in standard.translations.values():
        for name, text in texts.items():
            if "." not in name and name not in known:
                yield _warning(
                    "unused", "this translates nothing", location_of(text), name, suggest(name, known, "Remove it.")
                )


def _words(standard: Standard) -> Iterator[Diagnostic]:
    """Entries under `blocks` and `labels` that name nothing, and so are never shown."""
    paths = [spec.path.split(".") for spec in standard.inputs.values()]
    blocks = {".".join(keys[:end]) for keys in paths for end in range(1, len(keys))}
    blocks.update(axis.path for axis in standard.axes.values() if axis.path)
    for path, block in standard.blocks.items():
        if path not in blocks:
            hint = suggest(path, sorted(blocks), "Correct the path, or remove the entry.")
            yield _warning("unused", "no input is in this block or list", block.location, path, hint)
    labels = labels_of(standard) if standard.labels else []
    for label, (_, where) in standard.labels.items():
        if label not in labels:
            hint = suggest(label, labels, "Correct its spelling, or remove the entry.")
            yield _warning("unused", "no choice, axis, table or formula has this label", where, label, hint)


def _catalogues(standard: Standard) -> Iterator[Diagnostic]:
    """Check a user's catalogues.

    A broken one is an error, and a translation whose English has changed gets a warning.
    """
    pattern = catalogue_path(standard.path, "*")
    paths = [] if is_shipped(standard.path) else sorted(pattern.parent.glob(pattern.name))
    paths = [path for path in paths if path == catalogue_path(standard.path, path.stem.rpartition(".")[2])]
    known = {text.key for text in texts_of(standard)} if paths else set()
    for path in paths:
        for entry in read_po(path, name := shown_name(path)).translated_entries():
            if key_of(entry)[0] not in SHARED_CONTEXTS and key_of(entry) not in known:
                message = "the English text of this translation has changed or is gone"
                where = Location(name, entry.linenum)
                yield _warning("stale", message, where, key_of(entry)[0], "Run 'railcalc standards translate'.")


def _sources(standard: Standard) -> Iterator[Diagnostic]:
    cited: list[tuple[str, Location, Source | None]] = []
    for name, definition in standard.definitions.items():
        sources = [note.source or definition.source for note in definition.notes.values() if not note.outside]
        # A value that only calls a named formula has that one's source.
        if definition.source or not (definition.input or definition.expression in standard.applied):
            cited += [(name, definition.location, source) for source in sources or [definition.source]]
    cited += [(name, table.location, row.source) for name, table in standard.tables.items() for row in table.rows]
    cited += [(name, function.location, function.source) for name, function in standard.functions.items()]
    cited += [(check.name, check.location, check.source) for check in standard.of_kind("checks")]
    for name, where, source in cited:
        if source is None:
            yield _warning(
                "no-source", "this item has no source", where, name, "Add source: {ref: …, at: …, basis: …}."
            )
        elif source.ref and source.ref not in standard.sources:
            hint = suggest(source.ref, standard.sources, "List it under 'sources'.")
            yield _warning("no-source", f"the source '{source.ref}' is not listed", where, name, hint)
        elif not source.ref and source.basis in ("printed", "corrected", "secondary"):
            yield _warning(
                "no-source",
                f"a {source.basis} item names no source",
                where,
                name,
                "Add 'ref' with the name of a document that is listed under 'sources'.",
            )
        elif source.basis == "corrected" and not source.printed:
            yield _warning(
                "no-source",
                "a correction does not say what was printed",
                where,
                name,
                "Add 'printed' with the text as it stands in the source.",
            )


def _gap(keys: str, where: Location, table: str) -> Diagnostic:
    hint = "Add the row; without it such a case is inconclusive."
    return _warning("table-gap", f"a gap in the table: no row for {keys}", where, table, hint)


def _gaps(standard: Standard) -> Iterator[Diagnostic]:
    for name, table in standard.tables.items():
        yield from (_gap(keys, table.location, name) for keys in _missing_combinations(table))
    for definition in standard.definitions.values():
        # Under a condition, the missing choices may be the very ones that the condition keeps out.
        nodes = list(walk(definition.expression))
        lookups = (
            [] if any(hasattr(node, "branches") for node in nodes) else [n for n in nodes if isinstance(n, Lookup)]
        )
        for lookup in lookups:
            table = standard.tables[lookup.table]
            for position, argument in enumerate(lookup.arguments[each] for each in table.exact):
                labels = standard.types[argument].labels or frozenset()
                for label in sorted(labels - {row.exact[position] for row in table.rows}):
                    yield _gap(label, table.location, table.name)


def _by_exact_keys(table: Table) -> dict[tuple[object, ...], list[Row]]:
    groups: dict[tuple[object, ...], list[Row]] = {}
    for row in table.rows:
        groups.setdefault(row.exact, []).append(row)
    return groups


def _missing_combinations(table: Table) -> Iterator[str]:
    groups = _by_exact_keys(table)
    choices = [dict.fromkeys(column) for column in zip(*groups, strict=True)]
    for keys in islice((keys for keys in product(*choices) if keys not in groups), _MOST_GAPS):
        yield ", ".join(map(str, keys))


def _neighbouring_bands(table: Table) -> Iterator[tuple[Column, Band, Band, Location]]:
    """Each pair of neighbouring bands, key by key, since each band may have its own bands in the next key."""
    alike = list(_by_exact_keys(table).values())
    for number, key in enumerate(table.keys[position] for position in table.ranged):
        if key.match not in INTERPOLATED:
            groups = [rows_by_band(rows, number) for rows in alike]
            for group in groups if key.match == "band" else ():
                yield from ((key, lower, upper, group[upper][0].location) for lower, upper in pairwise(group))
            alike = [rows for group in groups for rows in group.values()]


def _band_edges(standard: Standard) -> Iterator[Diagnostic]:
    for name, table in standard.tables.items():
        shared: dict[Column, dict[float, Location]] = {}
        for key, lower, upper, where in _neighbouring_bands(table):
            if lower.high < upper.low:
                gap = f"{format_number(key.unit.from_si(lower.high), 13)} to {key.show(upper.low)}"
                yield _gap(gap, where, name)
            elif lower.includes_high is False and upper.includes_low is False:
                yield _gap(f"exactly {key.show(upper.low)}", where, name)
            elif lower.includes_high is None and upper.includes_low is None and not key.shared_edge:
                shared.setdefault(key, {}).setdefault(upper.low, where)
        for key, edges in shared.items():
            message = f"two rows share the edge at {key.name} = {listed(map(key.show, edges), _MOST_GAPS)}"
            hint = (
                "A value on the edge is now looked up in the upper band. "
                "Write the bands as printed, like 'over 180 up to and including 200', or give "
                "the key 'shared_edge: lower_band' or 'shared_edge: upper_band'."
            )
            yield _warning("table-edge", message, next(iter(edges.values())), name, hint)


def _orders(standard: Standard) -> Iterator[Diagnostic]:
    for owner, node in unstated_orders(standard):
        axis = standard.axes[axes_named(node)[0]]
        message = f"this follows {axis.name} as listed, but it is printed in the order of {axis.order_by}"
        hint = f"Say which is meant: by={axis.order_by}, or by={axis.name} for the listed order."
        yield _warning("order", message, owner.location, owner.name, hint)


def _examples(standard: Standard, own: set[str]) -> Iterator[Diagnostic]:
    reached: set[str] = set()
    for run in run_examples(standard):
        yield from run.faults
        for each in run.expectations:
            if not each.holds:
                message = f"the example expects {each.expected}, but gets {each.computed}"
                yield _warning(
                    "example",
                    message,
                    each.location,
                    each.label,
                    "Correct the formula or the expected value. If the source rounds its numbers, add a 'tolerance'.",
                )
        if run.result:
            reached |= {check.id for check in run.result.checks if check.is_computed}
    for check in standard.of_kind("checks"):
        if check.name not in reached and check.location.file in own:
            yield _warning(
                "unreached",
                "no example reaches this check",
                check.location,
                check.name,
                "Add an example in which this check applies.",
            )
