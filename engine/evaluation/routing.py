"""Functions that move elements between places on axes: pick, previous, next and join.

Each is a list of routes. The same routes give the data, the demand and the trace.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from itertools import count
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import limits
from ..documents.diagnostics import fault
from ..expressions.tree import AxisCall, Node
from ..standard.model import Axis, Group
from .fields import INVALID, Array, Field, Index, element, merged, only_where, stretched

if TYPE_CHECKING:
    from .evaluator import Evaluator


class Divergence(Exception):
    """The variants of a block disagree about an axis's members, so they must be evaluated apart."""

    def __init__(self, kinds: Array) -> None:
        self.kinds = kinds


@dataclass(frozen=True)
class Route:
    """Where `mask` holds, the result is `source` at these positions along the given dimensions."""

    source: Node | None  # None where there is nothing to take
    mask: Array
    positions: dict[int, Array]
    guard: Node | None = None  # the condition that let these members in

    def follow(self, index: Index) -> Index:
        return tuple(element(self.positions[d], index) if d in self.positions else i for d, i in enumerate(index))

    def take(self, array: Array) -> Array:
        if all(array.shape[d] == 1 for d in self.positions):
            return array
        rank = array.ndim - 1
        grid = np.indices(array.shape[:-1], sparse=True)
        picks = [
            self.positions[d][..., 0] if d in self.positions and array.shape[d] > 1 else grid[d] for d in range(rank)
        ]
        return array[tuple(picks)]

    def send_back(self, need: Array, shape: tuple[int, ...]) -> Array:
        """Which elements of the source, of this shape, the needed results come from."""
        wanted = need & self.mask
        wanted = stretched(wanted, tuple(1 if d in self.positions else size for d, size in enumerate(shape)))
        coordinates = list(np.nonzero(wanted))
        for d, positions in self.positions.items():
            coordinates[d] = np.broadcast_to(positions, wanted.shape)[wanted]
        needed = np.zeros(shape, dtype=bool)
        needed[tuple(c if size > 1 else c * 0 for c, size in zip(coordinates, shape, strict=True))] = True
        return needed


@dataclass(frozen=True)
class Joined:
    labels: tuple[str, ...]
    routes: tuple[Route, ...]  # one for each group, without its source
    varies: bool


def join_axis(evaluator: Evaluator, axis: Axis) -> Joined:
    members = [_members(evaluator, axis, group) for group in axis.groups]
    labels = _told_apart([label for _, group_labels, _ in members for label in group_labels])
    _require_length(axis, len(labels), limits.AXIS_LENGTH)
    shape, routes, start = evaluator.binding.shape(axis.name, len(labels)), [], 0
    for group, (indices, _, _) in zip(axis.groups, members, strict=True):
        mask, spread = np.zeros(len(labels), dtype=bool), np.zeros((len(labels), len(shape)), dtype=np.intp)
        mask[start : start + len(indices)], spread[start : start + len(indices)] = True, indices
        positions = {
            evaluator.position[name]: spread[:, evaluator.position[name]].reshape(shape) for name in group.each
        }
        routes.append(Route(None, mask.reshape(shape), positions, group.where))
        start += len(indices)
    return Joined(tuple(labels), tuple(routes), any(varies for _, _, varies in members))


def _told_apart(labels: list[str]) -> list[str]:
    """A name of the user's may be one that the standard makes too. The later one gets a number."""
    taken: dict[str, None] = {}
    for label in labels:
        candidates = (label if number == 1 else f"{label} ({number})" for number in count(1))
        taken[next(each for each in candidates if each not in taken)] = None
    return list(taken)


def _require_length(axis: Axis, length: int, limit: int) -> None:
    if length > limit:
        raise fault("limit", f"the axis is longer than the limit of {limit}", axis.location, axis.name, "Shorten it.")


def _members(evaluator: Evaluator, axis: Axis, group: Group) -> tuple[Array, list[str], bool]:
    shape = evaluator.shape(group.each)
    _require_length(axis, math.prod(shape), limits.VALUE_ELEMENTS)
    kept, varies = np.ones(shape, dtype=bool), False
    if group.where and kept.size:
        evaluator.admit(f"{axis.name} {group.label}", [group.where])
        test = evaluator.compute(group.where)
        # A member whose condition is faulty stays in, and carries that fault to whatever uses it.
        kept, varies = kept & (test.data | ~test.sound), test.varies
        if (kept != kept[..., :1]).any():
            raise Divergence(np.unique(kept.reshape(-1, kept.shape[-1]), axis=1, return_inverse=True)[1].ravel())
    indices = np.argwhere(kept[..., :1])
    order = [evaluator.position[name] for name in group.each]
    if order:
        indices = indices[np.lexsort([indices[:, position] for position in reversed(order)])]
    return indices, [_label(group, evaluator.at(group.each, tuple(index))) for index in indices], varies


def _label(group: Group, at: dict[str, str]) -> str:
    return re.sub(r"{(\w+)}", lambda match: at[match[1]], group.label).strip()


def routes(evaluator: Evaluator, node: AxisCall) -> list[Route]:
    """The routes that some element takes."""
    axis = node.over[0]
    shape, labels, dimension = evaluator.shape([axis]), evaluator.members(axis), evaluator.position[axis]
    if node.function == "join":
        pairs = zip(node.arguments, evaluator.joined[axis].routes, strict=True)
        found = [Route(source, route.mask, route.positions, route.guard) for source, route in pairs]
    else:
        if node.function == "pick":
            shape = evaluator.shape([node.into] if node.into else [])
            places = {label: position for position, label in enumerate(labels)}
            wanted = evaluator.members(node.into) if node.into else [str(node.label)]
            positions = np.array([places.get(label, -1) for label in wanted], dtype=np.intp).reshape(shape)
        else:
            positions = np.arange(len(labels)).reshape(shape) + (1 if node.function == "next" else -1)
        exists = (positions >= 0) & (positions < len(labels))
        found = [Route(node.arguments[0], exists, {dimension: positions * exists}), Route(node.otherwise, ~exists, {})]
    return [route for route in found if route.mask.any()]


def route_at(evaluator: Evaluator, node: AxisCall, index: Index) -> Route:
    return next(route for route in routes(evaluator, node) if element(route.mask, index))


def gather(evaluator: Evaluator, node: AxisCall) -> Field:
    data: Any = None
    flags, varies = None, False
    for route in routes(evaluator, node):
        if route.source is None:
            flags = merged(flags, only_where(route.mask, INVALID))
            continue
        source = evaluator.compute(route.source)
        taken = route.take(source.data)
        data, varies = taken if data is None else np.where(route.mask, taken, data), varies or source.varies
        for each in (source, *([evaluator.compute(route.guard)] if route.guard else [])):
            if each.fault is not None:
                flags = merged(flags, only_where(route.mask, route.take(each.fault)))
    if data is None:
        data = np.full(evaluator.point, evaluator.placeholder(node))
    return Field(data, flags, varies)
