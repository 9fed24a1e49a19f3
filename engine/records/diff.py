"""What changed between two records: inputs and formulas, the values that followed, and the verdicts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

from ..case.paths import element_names
from ..case.selectors import format_selector
from ..expressions.errors import TextError
from ..expressions.quantities import parse_quantity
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
    reasons: tuple[str, ...] = ()  # why the later of two releases computes otherwise

    def __bool__(self) -> bool:
        return any((self.inputs, self.formulas, self.values, self.verdicts))


def same(first: Any, second: Any) -> bool:
    if {type(first), type(second)} <= {int, float}:
        return math.isclose(first, second, rel_tol=RELATIVE_TOLERANCE, abs_tol=1e-12)
    return type(first) is type(second) and bool(first == second)


def diff_records(first: Record, second: Record) -> Difference:
    inputs = [dict(_flattened(record["inputs"], "")) for record in (first, second)]
    changed = [each for each in _changes("", *inputs) if not _same_quantity(each.before, each.after)]
    formulas, values, reasons = list[Change](), list[Change](), list[str]()
    verdicts = list(_changes("", {"verdict": first["verdict"]}, {"verdict": second["verdict"]}))
    for name, before, after in _paired(first["results"], second["results"]):
        verdicts += _changes(name, _verdicts(before), _verdicts(after), everything=not (before and after))
        if before and after:
            edits = list(_changes(name, before["formulas"], after["formulas"]))
            formulas += edits or _changes(name, *_declarations(before, after))
            elements = dict(elements_of(before)), dict(elements_of(after))
            units = {key: unit for each in elements for key, (_, unit) in each.items()}
            numbers = ({key: value for key, (value, _) in each.items()} for each in elements)
            values += (Change(name, c.name, c.before, c.after, units[c.name]) for c in _changes(name, *numbers))
            sides = (str(first.get("engine")), before), (str(second.get("engine")), after)
            reasons += reasons_between(*sides, results_differ=before["verdict"] != after["verdict"])
    return Difference(tuple(changed), tuple(formulas), tuple(values), tuple(verdicts), tuple(dict.fromkeys(reasons)))


def _declarations(before: Record, after: Record) -> tuple[Record, Record]:
    """A record of the first release has none, and only its files can show a change that is in no formula."""
    key = "declarations" if "declarations" in before and "declarations" in after else "files"
    return before[key], after[key]


def changed_formulas(before: Record, after: Record) -> list[str]:
    """The names of the formulas and declarations that differ between two results."""
    keys = [key for key in ("formulas", "declarations") if key in before and key in after]
    return list(dict.fromkeys(change.name for key in keys for change in _changes("", before[key], after[key])))


def reasons_between(*sides: tuple[str, Record], results_differ: bool) -> Iterator[str]:
    """Why the later of two results, each given with its release, is computed otherwise."""
    (old_release, old), (new_release, new) = sides[::-1] if is_later(sides[0][0], sides[1][0]) else sides
    words = {word for name in changed_formulas(old, new) for word in name.partition("(")[0].split(".")}
    for revision in new.get("revisions", ()):
        if is_later(revision["since"], old_release) and not words.isdisjoint(revision["of"]):
            yield f"Since {revision['since']}: {revision['why']}"
    for since, why in ENGINE_REVISIONS.items():
        if results_differ and is_later(since, old_release) and not is_later(since, new_release):
            yield f"Since {since}: {why}"


def _changes(standard: str, before: Record, after: Record, *, everything: bool = False) -> Iterator[Change]:
    for name in ["verdict"] if everything else {**before, **after}:
        if not same(before.get(name), after.get(name)):
            yield Change(standard, name, before.get(name), after.get(name))


def _paired(first: list[Record], second: list[Record]) -> Iterator[tuple[str, Record, Record]]:
    """By id; a single standard left over on each side is taken to be an edition of the other."""
    before, after = ({result["standard"]: result for result in results} for results in (first, second))
    gone, new = [name for name in before if name not in after], [name for name in after if name not in before]
    if len(gone) == len(new) == 1:
        yield f"{gone[0]} → {new[0]}", before.pop(gone[0]), after.pop(new[0])
    for name in {**before, **after}:
        yield name, before.get(name, {}), after.get(name, {})


def _flattened(node: Any, path: str) -> Iterator[tuple[str, Any]]:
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
    return {"verdict": result["verdict"], **checks} if result else {}


def elements_of(result: Record) -> Iterator[tuple[str, tuple[Any, str]]]:
    yield "utilisation", (result["utilisation"], "")
    for name, value in result["values"].items():
        for place in product(*map(enumerate, value["labels"])):
            data = value["data"]
            for position, _ in place:
                data = data[position]
            at = dict(zip(value["axes"], (label for _, label in place), strict=True))
            yield format_selector(name, at), (data, value["unit"])
