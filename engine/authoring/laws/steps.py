"""Find a tiny change that drops a check, or makes its utilisation jump."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...evaluation.fields import Array
from ...expressions.quantities import format_utilisation
from ...expressions.tree import COMPARISONS, Call, Lookup, Node, walk
from ...results.result import Result
from ...standard.model.lookup_tables import INTERPOLATED
from .breach import Breach
from .probe import TINY, Number, Probe, Scan

_JUMP = 0.03  # of a utilisation; less is not reported
_FLOOR = 0.02  # added to a utilisation before it is compared, so that one near zero does not count for much
_FAR_FROM_PASSING = 4  # a utilisation; beyond it lie the poles of formulas, and no design that could pass
_SUBDIVISIONS = 8
_MOST_ROUNDS = 12
_STEPPING = (*COMPARISONS, "==", "!=", "in", "floor", "ceil", "round", "sign")


@dataclass(frozen=True)
class _Suspect:
    """Two neighbouring points of a scan, between which a check changes more than its trend explains."""

    number: Number
    check: str
    ends: tuple[float, float]
    utilisations: tuple[float, float]
    could_pass: bool  # on its better side


def find_steps(probe: Probe, scans: Sequence[Scan]) -> Iterator[Breach]:
    scans = [scan for scan in scans if scan.number.name not in probe.standard.intended["steps"]]
    for _ in range(_MOST_ROUNDS):
        wide = []
        for suspect in (each for scan in scans for each in _suspects(scan)):
            size = max(*map(abs, suspect.ends), abs(probe.present[suspect.number]) / 1e3)
            if suspect.ends[1] - suspect.ends[0] > 2 * TINY * size and suspect.ends[0] and suspect.ends[1]:
                wide.append((suspect.number, np.linspace(*suspect.ends, _SUBDIVISIONS + 1)))
            elif suspect.could_pass:
                yield from _breach(probe, suspect)
        scans = probe.sample(wide)


def _suspects(scan: Scan) -> Iterator[_Suspect]:
    if not scan.utilisations or len(scan.points) < 2:
        return
    shares = np.array(list(scan.utilisations.values()))
    scores = np.nan_to_num(_unexplained(scan.points, np.log(shares + _FLOOR)))
    is_dropped = ((shares[:, :-1] == 0) != (shares[:, 1:] == 0)) & (np.abs(np.diff(shares)) > _JUMP)
    scores = np.where(is_dropped, 1 + scores, scores)
    could_pass = scan.is_clear & (scan.highest < _FAR_FROM_PASSING)
    is_open = np.where(np.diff(shares) > 0, could_pass[:-1], could_pass[1:])
    # A step whose better side could pass comes before a larger one whose better side could not.
    scores = np.where(scores > _JUMP, scores + 100 * is_open, 0) * (could_pass[:-1] | could_pass[1:])
    for place in np.flatnonzero(scores.max(0)):
        row = int(scores[:, place].argmax())
        ends, sides = scan.points[place : place + 2].tolist(), shares[row, place : place + 2].tolist()
        yield _Suspect(scan.number, list(scan.utilisations)[row], tuple(ends), tuple(sides), is_open[row, place])


def _unexplained(points: Array, levels: Array) -> Any:
    """For each interval, how far its rise lies outside what the slopes of its two neighbours would give."""
    scale = np.log(np.abs(points) + np.abs(points[points != 0]).min()) * np.sign(points.sum() or 1)
    widths, rises = np.diff(scale), np.diff(levels)
    with np.errstate(all="ignore"):
        slopes = np.pad(rises / widths, ((0, 0), (1, 1)), constant_values=np.nan)
        # Next to a step, a neighbour's slope explains nothing.
        misses = [np.abs(rises - slope * widths) for slope in (slopes[:, :-2], slopes[:, 2:])]
    return np.fmin(np.fmin(*misses), np.abs(rises))


def _breach(probe: Probe, suspect: _Suspect) -> Iterator[Breach]:
    number, (worse, better) = suspect.number, sorted((0, 1), key=lambda side: -suspect.utilisations[side])
    items = tuple(dict.fromkeys(_switching(probe, suspect)))
    if probe.standard.intended["steps"].keys().isdisjoint(items):
        before, after = number.told_apart(suspect.ends[worse], suspect.ends[better])
        old, new = (format_utilisation(suspect.utilisations[side]) for side in (worse, better))
        what = f"falls from {old} to {new}" if suspect.utilisations[better] else f"is dropped; it was at {old}"
        message = f"From {before} to {after}, the check {suspect.check} {what}."
        yield probe.breach("step", number.name, number.target.path, message, items)


def _switching(probe: Probe, suspect: _Suspect) -> Iterator[str]:
    """The items in which an outcome changes although what decides it has hardly moved."""
    results = [probe.at(suspect.number, end) for end in suspect.ends]
    results.append(probe.at(suspect.number, probe.present[suspect.number] or 1e3 * suspect.ends[1]))
    standard = probe.standard
    needed = {name for result in results[:2] for name in result.verdict_demand.needed}
    formulas: list[tuple[str, Node | None]] = [
        (name, standard.definitions[name].expression) for name in standard.order if name in needed
    ]
    formulas += [(each.name, part) for each in standard.of_kind("checks") for part in (each.when, each.test)]
    formulas += [(name, group.where) for name, axis in standard.axes.items() for group in axis.groups]
    formulas += [(name, end) for name, axis in standard.axes.items() for end in axis.ends]
    for name, formula in formulas:
        for node in walk(formula) if formula else ():
            if _can_step(probe, node) and _steps(results, node):
                yield from (name, node.table) if isinstance(node, Lookup) else (name,)


def _can_step(probe: Probe, node: Node) -> bool:
    if isinstance(node, Lookup):
        return any(
            key.kind == "number" and key.match not in INTERPOLATED for key in probe.standard.tables[node.table].keys
        )
    is_stepping = isinstance(node, Call) and node.function in _STEPPING
    return is_stepping and isinstance(node, Call) and probe.standard.types[node.arguments[0]].kind == "number"


def _steps(results: Sequence[Result], node: Node) -> bool:
    """Whether the node jumps.

    `results` are those on either side of the step, and a distant one that gives each number its scale.
    """
    assert isinstance(node, Call | Lookup)
    axes = results[0].standard.types[node].axes
    if any(results[0].evaluator.labels(axis) != results[1].evaluator.labels(axis) for axis in axes):
        return False
    before, after = (result.evaluator.field(node) for result in results[:2])
    changes = ~_hardly_moves(results, node) if isinstance(node, Lookup) else before.data != after.data
    changes = changes & before.sound & after.sound
    for argument in node.arguments if changes.any() else ():
        changes = changes & _hardly_moves(results, argument)
    return bool(changes.any())


def _hardly_moves(results: Sequence[Result], node: Node) -> Any:
    before, after, elsewhere = (result.evaluator.field(node).data for result in results)
    if before.dtype.kind != "f":
        return before == after
    size = np.maximum(np.abs(before), np.abs(np.nan_to_num(elsewhere, posinf=0.0)).max(initial=0))
    with np.errstate(invalid="ignore"):
        return (before == after) | (np.abs(after - before) <= 2e3 * TINY * size)
