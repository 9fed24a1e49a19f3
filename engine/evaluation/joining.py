"""Find the members of an axis that is joined from others, or numbered between ends that follow from the case."""

from __future__ import annotations

import math
from itertools import count
from typing import NamedTuple

import numpy as np

from .. import limits
from ..documents.diagnostics import fault
from ..expressions.arrays import broadcast
from ..expressions.tolerance import snapped_to_whole
from ..phrases import fill
from ..standard.model.standard import Axis, Group
from .context import Context
from .fields import INVALID, Array, merged, newly_flagged
from .routes import Joined, Route


class MembersDiffer(Exception):
    """The variants of a block disagree about an axis's members, so they must be evaluated apart."""

    def __init__(self, kinds: Array) -> None:
        self.kinds = kinds  # a number for each variant; those with the same number agree


class _Members(NamedTuple):
    indices: Array  # one row for each member: its place along the axes of its group
    labels: list[str]
    varies: bool
    flags: Array | None


def members_of(context: Context, axis: Axis) -> Joined:
    return _numbered(context, axis) if axis.ends else _joined(context, axis)


def _numbered(context: Context, axis: Axis) -> Joined:
    context.check_size(axis.name, axis.ends)
    ends = [context.compute(end) for end in axis.ends]
    first, last = (snapped_to_whole(end.data) for end in ends)
    is_no_range = (first % 1 != 0) | (last % 1 != 0) | (last < first - 1)
    flags = newly_flagged(
        merged(*(end.flags for end in ends)), is_no_range | (last - first >= limits.AXIS_LENGTH), INVALID
    )
    facts = np.stack(broadcast(first, last, 0 if flags is None else flags)).reshape(3, -1)
    facts[:2, facts[2] != 0] = 0  # an axis without ends has one member, which carries their fault
    if (facts != facts[:, :1]).any():
        raise MembersDiffer(np.unique(facts, axis=1, return_inverse=True)[1].ravel())
    start, stop = int(facts[0, 0]), int(facts[1, 0]) + 1
    return Joined(tuple(map(str, range(start, stop))), (), any(end.varies for end in ends), flags)


def _joined(context: Context, axis: Axis) -> Joined:
    groups = [_members(context, axis, group) for group in axis.groups]
    labels = _made_unique([label for members in groups for label in members.labels])
    _require_length(axis, len(labels), limits.AXIS_LENGTH)
    shape = context.binding.shape(axis.name, len(labels))
    routes, start = [], 0
    for group, members in zip(axis.groups, groups, strict=True):
        part = slice(start, start + len(members.labels))
        mask, origins = np.zeros(len(labels), dtype=bool), np.zeros((len(labels), len(shape)), dtype=np.intp)
        mask[part], origins[part] = True, members.indices
        positions = {dimension: origins[:, dimension].reshape(shape) for dimension in context.dimensions(group.each)}
        routes.append(Route(None, mask.reshape(shape), positions, group.where, members.flags))
        start = part.stop
    return Joined(tuple(labels), tuple(routes), any(members.varies for members in groups))


def _members(context: Context, axis: Axis, group: Group) -> _Members:
    shape = context.shape(group.each)
    _require_length(axis, math.prod(shape), limits.VALUE_ELEMENTS)
    kept, varies, flags = np.ones(shape, dtype=bool), False, None
    if group.where and kept.size:
        context.check_size(f"{axis.name} {group.label}", [group.where])
        test = context.compute(group.where)
        # A member whose condition is faulty stays in, and carries that fault to whatever uses it.
        kept, varies, flags = kept & (test.data | ~test.sound), test.varies, test.flags
        if (kept != kept[..., :1]).any():
            by_variant = kept.reshape(-1, kept.shape[-1])
            raise MembersDiffer(np.unique(by_variant, axis=1, return_inverse=True)[1].ravel())
    indices = np.argwhere(kept[..., :1])
    if group.each:
        # The first axis under `each` varies slowest.
        indices = indices[np.lexsort([indices[:, dimension] for dimension in reversed(context.dimensions(group.each))])]
    labels = [fill(group.label, context.at(group.each, tuple(index))).strip() for index in indices]
    return _Members(indices, labels, varies, flags)


def _made_unique(labels: list[str]) -> list[str]:
    """Add a number to a repeated label. A user's name may be the same as one that the standard generates."""
    taken: dict[str, None] = {}
    for label in labels:
        candidates = (label if number == 1 else f"{label} ({number})" for number in count(1))
        taken[next(each for each in candidates if each not in taken)] = None
    return list(taken)


def _require_length(axis: Axis, length: int, limit: int) -> None:
    if length > limit:
        raise fault(
            "limit",
            f"the axis is longer than the limit of {limit}",
            axis.location,
            axis.name,
            "Shorten the lists of the case that it is made from.",
        )
