"""Functions that move elements between places on axes: pick, previous, next and join."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..expressions.tree import AxisCall
from . import sparse
from .context import Context
from .fields import INVALID, Array, Field, Index, anywhere, element, merged, newly_flagged, only_where, taken_along
from .ordering import order_of
from .routes import Route


def routes(context: Context, node: AxisCall) -> list[Route]:
    """The routes that some element takes."""
    return context.cached(node, lambda: _routes(context, node))


def _routes(context: Context, node: AxisCall) -> list[Route]:
    axis = node.over[0]
    if node.function == "join":
        pairs = zip(node.arguments, context.joined_axis(axis).routes, strict=True)
        found = [Route(source, *route[1:]) for source, route in pairs]
    else:
        positions = _picked(context, node) if node.function == "pick" else _neighbours(context, node)
        exists = positions >= 0
        taken = Route(node.arguments[0], exists, {context.position[axis]: np.where(exists, positions, 0)})
        found = [taken, Route(node.otherwise, ~exists, {})]
    return [route for route in found if anywhere(route.mask)]


def _picked(context: Context, node: AxisCall) -> Array:
    """The position of each label that is asked for, or -1."""
    places = {label: position for position, label in enumerate(context.labels(node.over[0]))}
    wanted = context.labels(node.into) if node.into else [str(node.label)]
    positions = np.array([places.get(label, -1) for label in wanted], dtype=np.intp)
    return positions.reshape(context.shape([node.into] if node.into else []))


def _neighbours(context: Context, node: AxisCall) -> Array:
    """The position of each element's neighbour, or -1."""
    order = order_of(context, node)
    ranks = order.ranks + 1 if node.function == "next" else order.ranks - 1
    exists = (ranks >= 0) & (ranks < ranks.shape[order.dimension])
    return np.where(exists, taken_along(order.positions, np.where(exists, ranks, 0), order.dimension), -1)


def route_at(context: Context, node: AxisCall, index: Index) -> Route:
    return next(route for route in routes(context, node) if element(route.mask, index))


def gather(context: Context, node: AxisCall) -> Field:
    flags, varies = None, False
    if node.by:
        order = order_of(context, node)
        flags, varies = order.flags, order.varies
    if context.standard.axes[node.over[0]].ends:
        flags = merged(flags, context.flags_of_axes(node.over))
    parts: list[tuple[Array, Field, Callable[[Array], Array]]] = []
    for route in routes(context, node):
        if route.source is None:
            flags = newly_flagged(flags, route.mask, INVALID)
            continue
        source = context.compute(route.source)
        parts.append((route.mask, source, route.take))
        varies = varies or source.varies
        for each in (source.flags, route.guard_flags):
            if each is not None:
                flags = merged(flags, only_where(route.mask, route.take(each)))
    if context.sweeping and (sparse_result := sparse.assembled(parts, flags)):
        return sparse_result
    data = None
    for mask, source, take in parts:
        data = take(source.data) if data is None else np.where(mask, take(source.data), data)
    return Field(context.blank(node) if data is None else data, flags, varies)
