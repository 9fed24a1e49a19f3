"""What changed between two records: inputs and formulas, the values that followed, and the verdicts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import Any

from ..case.paths import element_names
from ..case.selectors import format_selector
from ..expressions.errors import TextError
from ..expressions.quantities import parse_quantity
from ..expressions.units import parse_unit
from ..version import ENGINE_REVISIONS, is_later

Record = Mapping[str, Any]
# Two machines may round the last digits of a logarithm or an eigenvalue differently.
RELATIVE_TOLERANCE = 1e-9


@dataclass(frozen=True)
class Change:
    """`before` or `after` is None where only the other record has the item."""

    standard: str
    name: str
    before: Any
    after: Any
    unit: str = ""


@dataclass(frozen=True)
class Difference:
    inputs: tuple[Change, ...]
    formulas: tuple[Change, ...]
    values: tuple[Change, ...]
    verdicts: tuple[Change, ...]
    reasons: tuple[str, ...] = ()  # why the later of two releases gives other results

    def __bool__(self) -> bool:
        return any((self.inputs, self.formulas, self.values, self.verdicts))


def same(first: Any, second: Any, within: float = 0) -> bool:
    if {type(first), type(second)} <= {int, float}:
        return math.isclose(first, second, rel_tol=RELATIVE_TOLERANCE, abs_tol=max(within, 1e-12))
    return type(first) is type(second) and bool(first == second)


def diff_records(first: Record, second: Record) -> Difference:
    """What differs from the first record to the second. Two spellings of one quantity count as equal."""
    rewritten = _changes("", dict(_flattened(first["inputs"], "")), dict(_flattened(second["inputs"], "")))
    inputs = [each for each in rewritten if not _same_quantity(each.before, each.after)]
    formulas: list[Change] = []
    values: list[Change] = []
    reasons: list[str] = []
    verdicts = list(_changes("", {"verdict": first["verdict"]}, {"verdict": second["verdict"]}))
    for name, before, after in _paired(first["results"], second["results"]):
        if not before or not after:
            # Only one record has this standard, so its verdict says all.
            verdicts.append(Change(name, "verdict", before.get("verdict"), after.get("verdict")))
            continue
        verdicts += (changed := list(_changes(name, _verdicts(before), _verdicts(after))))
        edits = list(_changes(name, before["formulas"], after["formulas"]))
        formulas += edits or _changes(name, *_declarations(before, after))
        values += _changed_values(name, before, after)
        reasons += reasons_between(
            (str(first.get("engine")), before),
            (str(second.get("engine")), after),
            results_differ=before["verdict"] != after["verdict"] or (bool(changed) and not inputs),
        )
    return Difference(tuple(inputs), tuple(formulas), tuple(values), tuple(verdicts), tuple(dict.fromkeys(reasons)))


def _changed_values(standard: str, before: Record, after: Record) -> Iterator[Change]:
    old, new = dict(elements_of(before)), dict(elements_of(after))
    for name, (_, unit) in {**old, **new}.items():
        was = _converted(*old[name], unit) if name in old else None
        now = new[name][0] if name in new else None
        if not same(was, now):
            yield Change(standard, name, was, now, unit)


def _converted(value: Any, own: str, wanted: str) -> Any:
    """Convert a value to the wanted unit, since two records may show it in different units."""
    if own != wanted and isinstance(value, int | float):
        with suppress(TextError):
            first, second = parse_unit(own), parse_unit(wanted)
            if first.dimension == second.dimension:
                return second.from_si(first.to_si(value))
    return value


def _declarations(before: Record, after: Record) -> tuple[Record, Record]:
    """The declarations of two results, or the hashes of their files for a record of the first release."""
    key = "declarations" if "declarations" in before and "declarations" in after else "files"
    return before[key], after[key]


def changed_formulas(before: Record, after: Record) -> list[str]:
    """The names of the formulas and declarations that differ between two results."""
    keys = [key for key in ("formulas", "declarations") if key in before and key in after]
    return list(dict.fromkeys(change.name for key in keys for change in _changes("", before[key], after[key])))


def reasons_between(first: tuple[str, Record], second: tuple[str, Record], *, results_differ: bool) -> Iterator[str]:
    """Why the later of two results is computed differently. Each result is given with its release."""
    if is_later(first[0], second[0]):
        first, second = second, first
    old_release, old = first
    new_release, new = second
    # A revision names a value, table or check; a record names 'table.column(row)' or 'kind.check'.
    words = {word for name in changed_formulas(old, new) for word in name.partition("(")[0].split(".")}
    for revision in new.get("revisions", ()):
        if is_later(revision["since"], old_release) and not words.isdisjoint(revision["of"]):
            yield f"Since {revision['since']}: {revision['why']}"
    for since, why in ENGINE_REVISIONS.items():
        if results_differ and is_later(since, old_release) and not is_later(since, new_release):
            yield f"Since {since}: {why}"


def _changes(standard: str, before: Record, after: Record) -> Iterator[Change]:
    for name in {**before, **after}:
        if not same(before.get(name), after.get(name)):
            yield Change(standard, name, before.get(name), after.get(name))


def _paired(first: list[Record], second: list[Record]) -> Iterator[tuple[str, Record, Record]]:
    """Pair the results by id. If one standard is left over on each side, they are taken as editions of each other."""
    before, after = ({result["standard"]: result for result in results} for results in (first, second))
    gone = [name for name in before if name not in after]
    new = [name for name in after if name not in before]
    if len(gone) == len(new) == 1:
        yield f"{gone[0]} → {new[0]}", before.pop(gone[0]), after.pop(new[0])
    for name in {**before, **after}:
        yield name, before.get(name, {}), after.get(name, {})


def _flattened(node: Any, path: str) -> Iterator[tuple[str, Any]]:
    """Each input under `node`, as its dotted path and its value."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _flattened(value, f"{path}.{key}" if path else key)
    elif isinstance(node, list) and all(isinstance(each, dict) for each in node):
        for name, value in zip(element_names(node), node, strict=True):
            yield from _flattened(value, f"{path}.{name}")
    else:
        yield path, ", ".join(map(str, node)) if isinstance(node, list) else node


def _same_quantity(before: Any, after: Any) -> bool:
    try:
        first, second = parse_quantity(str(before)), parse_quantity(str(after))
    except TextError:
        return False
    return first.unit.dimension == second.unit.dimension and math.isclose(first.si, second.si, rel_tol=1e-14)


def _verdicts(result: Record) -> dict[str, str]:
    checks = {format_selector(check["id"], check["at"]): check["verdict"] for check in result.get("checks", ())}
    return {"verdict": result["verdict"], **checks}


def elements_of(result: Record) -> Iterator[tuple[str, tuple[Any, str]]]:
    """Each element of each value in a record's result, as its selector and (value, unit)."""
    yield "utilisation", (result["utilisation"], "")
    for name, value in result["values"].items():
        for place in product(*map(enumerate, value["labels"])):
            data = value["data"]
            for position, _ in place:
                data = data[position]
            at = dict(zip(value["axes"], (label for _, label in place), strict=True))
            yield format_selector(name, at), (data, value["unit"])
