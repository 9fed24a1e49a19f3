"""Triangles over a section, with their sides curved to its arcs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pythoncdt as cdt

from ... import limits
from ...expressions.arrays import Array
from .elements import NODES, ORDER, SIDES
from .faces import Faces
from .outline import Piece, crossings_at, distances_to
from .section import Body

# The sides of the triangles of the first mesh, as shares of the outer radius.
_FINE, _COARSE, _COARSEST = 0.04, 0.08, 0.3  # on the assessed surface; elsewhere; on the body that others sit on
_FINE_TURN, _COARSE_TURN = 0.15, 0.7  # along an arc, in radians
_ON_A_SEAT, _AT_ITS_ENDS = 1 / 5, 1 / 25  # as shares of its length
_AT_A_LOAD = 0.15  # as a share of its distance from the assessed surface
_GROWTH = 0.5  # of a side, with the distance from a finer place
_SMALLEST_ANGLE = math.radians(24)
_GRID = 1e9  # points are rounded to it, so that the last digits of a sine do not change the mesh


class TooFine(Exception):
    """The mesh would be past its limit."""


@dataclass(frozen=True)
class Edges:
    """The element sides along one body's outline, in its order. Those on a seat belong only to the outer body."""

    nodes: Array  # of each, from its start to its end
    distances: Array  # of its two ends, along the outline
    is_held: Array


@dataclass(frozen=True)
class Mesh:
    points: Array
    triangles: Array  # their nodes, anticlockwise and in the order of `NODES`
    bodies: Array  # of each triangle
    edges: list[Edges]  # by body


def mesh_of(bodies: Sequence[Body], assessed: int, faces: Faces, loads: Array, scale: float) -> Mesh:
    """`scale` multiplies every size."""
    outlines = [
        (number, piece, start)
        for number, body in enumerate(bodies)
        for piece, start in zip(body.pieces, body.starts, strict=False)
        if not any(seat and seat.covers(piece) for seat in [each.seat for each in bodies[number + 1 : number + 2]])
    ]
    top = max(body.polygon.imag.max() for body in bodies)
    divisions = _divisions(
        bodies, [(number, piece) for number, piece, _ in outlines], assessed, faces, loads, top, scale
    )
    along = [piece.at(shares) for (_, piece, _), shares in zip(outlines, divisions, strict=True)]
    starts, ends = np.concatenate([each[:-1] for each in along]), np.concatenate([each[1:] for each in along])
    points, corners = _triangulated(starts, ends, (scale * _COARSEST * top) ** 2 / 2)
    # A body's polygon runs straight across the seat that the next one sits on.
    polygons = [
        np.concatenate([each for (owner, _, _), each in zip(outlines, along, strict=True) if owner == number])
        for number in range(len(bodies))
    ]
    owners = _owners(points[corners].mean(1), polygons)
    corners, owners = corners[owners >= 0], owners[owners >= 0]
    used, corners = np.unique(corners, return_inverse=True)
    points, corners = points[used], corners.reshape(-1, 3)
    pairs = np.sort(corners[:, SIDES], axis=2).reshape(-1, 2)
    keys, side_numbers = np.unique(pairs[:, 0] * len(points) + pairs[:, 1], return_inverse=True)
    sides = _numbered_sides(np.stack(np.divmod(keys, len(points)), axis=1), len(points))
    middles = points[sides[:, [0, -1]]].mean(1)
    # A side lies on an outline if it has one triangle, or one of each of two bodies.
    counts, sums = np.bincount(side_numbers), np.bincount(side_numbers, np.repeat(owners, 3))
    outer = np.flatnonzero((counts == 1) | (sums % 2 == 1))
    segments = np.concatenate([distances_to(part, starts, ends).argmin(1) for part in _in_parts(middles[outer])])
    piece_numbers = np.repeat(np.arange(len(along)), [len(each) - 1 for each in along])[segments]
    found: list[list[tuple[Array, Array, Array]]] = [[] for _ in bodies]
    for number, (body, piece, start) in enumerate(outlines):
        nodes, shares = _put_onto(piece, outer[piece_numbers == number], sides, points, middles)
        found[body].append((nodes, start + piece.length * shares, np.full(len(nodes), piece.is_held)))
    edges = [Edges(*map(np.concatenate, zip(*parts, strict=True))) for parts in found]
    is_straight = ~np.isin(np.arange(len(sides)), outer)
    middles[is_straight] = points[sides[is_straight][:, [0, -1]]].mean(1)
    nodes, triangles = _with_all_nodes(points, corners, sides[side_numbers], middles[side_numbers])
    return Mesh(nodes, triangles, owners, edges)


def _numbered_sides(ends: Array, first_number: int) -> Array:
    inner = first_number + np.arange(len(ends) * (ORDER - 1)).reshape(len(ends), -1)
    return np.concatenate([ends[:, :1], inner, ends[:, 1:]], axis=1)


def _with_all_nodes(points: Array, corners: Array, sides: Array, middles: Array) -> tuple[Array, Array]:
    """The places of all nodes, and those of each triangle. Its sides are parabolas through their middles."""
    is_forward = sides[:, :1] == corners.reshape(-1, 1)
    on_sides = np.where(is_forward, sides, sides[:, ::-1])[:, 1:-1].reshape(len(corners), -1)
    inside = sides.max() + 1 + np.arange(len(corners) * (len(NODES) - 3 * ORDER)).reshape(len(corners), -1)
    triangles = np.concatenate([corners, on_sides, inside], axis=1)
    of_corners, of_middles = NODES * (2 * NODES - 1), 4 * NODES * np.roll(NODES, -1, axis=1)
    nodes = np.zeros(triangles.max() + 1, dtype=complex)
    nodes[triangles] = points[corners] @ of_corners.T + middles.reshape(-1, 3) @ of_middles.T
    return nodes, triangles


def _in_parts(points: Array) -> list[Array]:
    """Split the points into chunks, so that an array of every point against every segment stays small."""
    return np.array_split(points, len(points) // 500 + 1)


def _divisions(
    bodies: Sequence[Body],
    pieces: list[tuple[int, Piece]],
    assessed: int,
    faces: Faces,
    loads: Array,
    top: float,
    scale: float,
) -> list[Array]:
    """The fractions of each piece's length at which it has a node."""
    samples = np.linspace(0, 1, 41)
    points, sizes = np.array([piece.at(samples) for _, piece in pieces]), []
    for (number, piece), along in zip(pieces, points, strict=True):
        is_fine = (number == assessed) & (along.imag >= faces.lowest) & (along.imag <= faces.highest)
        size = top * np.where(is_fine, _FINE, _COARSE if number or len(bodies) == 1 else _COARSEST)
        if piece.sweep:
            size = np.minimum(size, piece.length / abs(piece.sweep) * np.where(is_fine, _FINE_TURN, _COARSE_TURN))
        if (seat := bodies[number].seat) and seat.covers(piece):
            at_an_end = np.isclose(along.real, seat.start) | np.isclose(along.real, seat.end)
            size = np.minimum(size, (seat.end - seat.start) * np.where(at_an_end, _AT_ITS_ENDS, _ON_A_SEAT))
        sizes.append(size)
    # In large triangles the high harmonics of a point load would reach that surface, which in truth they do not.
    at_loads = np.maximum(_AT_A_LOAD * np.abs(loads[:, None] - faces.points.ravel()).min(1), top / 500)
    sources, own = np.append(points[:, ::10], loads), np.append(np.array(sizes)[:, ::10], at_loads)
    divisions = []
    for (_, piece), along, size in zip(pieces, points, sizes, strict=True):
        density = 1 / (scale * np.minimum(size, (own + _GROWTH * np.abs(along[:, None] - sources)).min(1)))
        counts = np.concatenate([[0], np.cumsum(density[1:] + density[:-1])]) * piece.length * samples[1] / 2
        if counts[-1] > limits.MESH_TRIANGLES:
            raise TooFine
        divisions.append(np.interp(np.linspace(0, counts[-1], math.ceil(counts[-1] - 1e-6) + 1), counts, samples))
    if 4 * sum(map(len, divisions)) > limits.MESH_TRIANGLES:
        raise TooFine
    return divisions


def _triangulated(starts: Array, ends: Array, largest_area: float) -> tuple[Array, Array]:
    """The points and the corners of triangles of a good shape, which have these segments among their sides."""
    both = np.concatenate([starts, ends])
    # Ends that should be one point differ in their last digits, and may be rounded apart.
    same = np.concatenate([(np.abs(part[:, None] - both) < 3e-7).argmax(1) for part in _in_parts(both)])
    first, numbers = np.unique(same, return_inverse=True)
    points = np.round(np.stack([both[first].real, both[first].imag], axis=1) * _GRID)
    segments = numbers.reshape(2, -1).T
    mesher = cdt.Triangulation(cdt.VertexInsertionOrder.AS_PROVIDED, cdt.IntersectingConstraintEdges.NOT_ALLOWED, 0.0)
    mesher.insert_vertices(points)
    mesher.insert_edges([cdt.Edge(start, end) for start, end in segments.tolist() if start != end])
    outside = mesher.collect_outer_triangles()
    for criterion, threshold in (
        (cdt.RefinementCriterion.LARGEST_AREA, largest_area * _GRID**2),
        (cdt.RefinementCriterion.SMALLEST_ANGLE, _SMALLEST_ANGLE),
    ):
        mesher.refine_triangles(limits.MESH_TRIANGLES, criterion, threshold, outside, 1e-6 * _GRID)
    mesher.finalize_triangulation(outside)
    vertices, corners = mesher.vertices_array(), mesher.triangles_array()["vertices"].astype(np.intp)
    if len(corners) > limits.MESH_TRIANGLES:
        raise TooFine
    return (vertices["x"] + 1j * vertices["y"]) / _GRID, corners


def _owners(centres: Array, polygons: list[Array]) -> Array:
    """The body that each triangle lies in; -1 for one in a hollow between two."""
    owners = np.full(len(centres), -1)
    for number, polygon in enumerate(polygons):
        for part in _in_parts(np.arange(len(centres))):
            xs, rising = crossings_at(centres[part].imag, polygon)
            owners[part[(rising * (xs < centres[part].real[:, None])).sum(1) != 0]] = number
    return owners


def _put_onto(piece: Piece, own: Array, sides: Array, points: Array, middles: Array) -> tuple[Array, Array]:
    """Move element sides onto their piece. Returns their nodes in its order, and their ends as fractions of it."""
    ends = sides[own][:, [0, -1]]
    shares = piece.nearest_share(points[ends])
    points[ends], middles[own] = piece.at(shares), piece.at(shares.mean(1))
    nodes = np.where(shares[:, :1] > shares[:, 1:], sides[own, ::-1], sides[own])
    order = np.argsort(shares.mean(1))
    return nodes[order], np.sort(shares)[order]
