"""A DXF drawing of one closed section, as a table of its corners: x, r (the drawing's y) and the arc to the next."""

from __future__ import annotations

import io
import logging
import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from ezdxf import recover

from ... import limits
from ..diagnostics import Location, RailcalcError, fault
from ..files import read_bytes
from ..table_lines import Line, TableFile, listed, table_warning

_MILLIMETRES = {0: 1.0, 1: 25.4, 4: 1.0, 5: 10.0, 6: 1000.0}  # in the drawing's unit, by $INSUNITS
_GAP = 0.01  # in mm; ends that are nearer than this meet
_ANNOTATIONS = (
    "TEXT",
    "MTEXT",
    "DIMENSION",
    "ARC_DIMENSION",
    "LEADER",
    "MULTILEADER",
    "HATCH",
    "POINT",
    "XLINE",
    "RAY",
    "TOLERANCE",
)


@dataclass(frozen=True)
class _Side:
    start: complex
    end: complex
    radius: float = 0.0  # positive if it turns anticlockwise

    def reversed(self) -> _Side:
        return _Side(self.end, self.start, -self.radius)


def read_drawing(path: Path) -> TableFile:
    where = Location(str(path))
    document = _document(read_bytes(path, limits.FILE_BYTES), where)
    units = document.header.get("$INSUNITS", 0)
    if units not in _MILLIMETRES:
        raise fault(
            "drawing",
            f"the drawing's unit (DXF code {units}) is not mm, cm, m or inches",
            where,
            hint="Set the unit to mm in your CAD program, and export the drawing again.",
        )
    entities = list(document.modelspace())
    ignored = Counter(each.dxftype() for each in entities if each.dxftype() in _ANNOTATIONS)
    sides = list(_sides((each for each in entities if each.dxftype() not in ignored), _MILLIMETRES[units], where))
    # A line on the axis is the centre line.
    sides = [
        each
        for each in sides
        if abs(each.end - each.start) > _GAP and max(abs(each.start.imag), abs(each.end.imag)) > _GAP
    ]
    warnings = []
    if not units:
        warnings.append(
            table_warning(
                "drawing",
                path.name,
                "the drawing states no unit, so it was read in mm",
                "Set the unit in your CAD program, and export the drawing again.",
            )
        )
    if ignored:
        message = (
            f"these objects of the drawing were ignored: {listed(f'{count} {kind}' for kind, count in ignored.items())}"
        )
        warnings.append(
            table_warning("drawing", path.name, message, "Only lines, arcs and polylines are read as the outline.")
        )
    chain = _from_the_bore(_loop(sides, where), where)
    rows = [[each.start.real, each.start.imag, each.radius] for each in chain]
    rows[-1][1] = rows[0][1]
    lines = [Line(number, [f"{round(each, 6) + 0.0!r}" for each in row]) for number, row in enumerate(rows, 1)]
    return TableFile([Line(0, ["x [mm]", "r [mm]", "arc [mm]"]), *lines], warnings=tuple(warnings))


def _document(content: bytes, where: Location) -> Any:
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        return recover.read(io.BytesIO(content))[0]
    except Exception:  # ezdxf raises many kinds for a damaged file
        raise fault(
            "drawing", "this is not a DXF file that can be read", where, hint="Export the drawing again as ASCII DXF."
        ) from None


def _sides(entities: Iterable[Any], scale: float, where: Location) -> Iterator[_Side]:
    def flat(point: Any) -> complex:
        if not math.isfinite(point.x + point.y):
            raise fault(
                "drawing",
                "a point of the drawing has a coordinate that is not a finite number",
                where,
                hint="Export the drawing again.",
            )
        return complex(point.x, point.y) * scale

    for entity in entities:
        kind = entity.dxftype()
        if kind in ("LWPOLYLINE", "POLYLINE"):
            yield from _sides(entity.virtual_entities(), scale, where)
        elif kind == "LINE":
            yield _Side(flat(entity.dxf.start), flat(entity.dxf.end))
        elif kind == "ARC" and math.isclose(abs(entity.dxf.extrusion.normalize().z), 1):
            # A mirrored arc turns the other way. A radius and two ends define an arc reliably only well below half a
            # turn, so a longer arc is divided.
            radius = math.copysign(entity.dxf.radius * scale, entity.dxf.extrusion.z)
            parts = math.ceil((entity.dxf.end_angle - entity.dxf.start_angle) % 360 / 135) or 1
            points = [flat(each) for each in entity.vertices(entity.angles(parts + 1))]
            yield from (_Side(start, end, radius) for start, end in pairwise(points))
        else:
            hint = (
                "Keep only the outline, drawn with lines and arcs in the xy plane. "
                "Explode blocks, and convert splines to arcs."
            )
            raise fault("drawing", f"the drawing has a {kind} on the layer '{entity.dxf.layer}'", where, hint=hint)


def _at(point: complex) -> str:
    return f"x = {point.real:.6g} mm, y = {point.imag:.6g} mm"


def _broken(message: str, where: Location) -> RailcalcError:
    return fault("drawing", message, where, hint="Draw one closed outline of the section, above the axis y = 0.")


def _loop(sides: list[_Side], where: Location) -> list[_Side]:
    """The sides in order, each starting where the one before ends."""
    if not 3 <= len(sides) <= limits.OUTLINE_CORNERS:
        raise _broken(
            f"the drawing has {len(sides)} lines and arcs, but an outline needs 3 to {limits.OUTLINE_CORNERS}", where
        )
    ends = [point for side in sides for point in (side.start, side.end)]
    for point in ends:
        meeting = sum(abs(point - other) <= _GAP for other in ends)
        if meeting != 2:
            raise _broken(
                f"the outline {'is open' if meeting == 1 else 'branches, or is drawn twice,'} at {_at(point)}", where
            )
    loop, left = [sides[0]], sides[1:]
    while abs(loop[-1].end - loop[0].start) > _GAP:
        side = next(each for each in left if min(abs(each.start - loop[-1].end), abs(each.end - loop[-1].end)) <= _GAP)
        left.remove(side)
        loop.append(side if abs(side.start - loop[-1].end) <= _GAP else side.reversed())
    if left:
        raise _broken(f"there is a second outline at {_at(left[0].start)}", where)
    return loop


def _from_the_bore(loop: list[_Side], where: Location) -> list[_Side]:
    """Order the sides from the lower x of the bore outward, ending with the bore, which is the lowest level part."""
    level = [side for side in loop if not side.radius and abs(side.start.imag - side.end.imag) <= _GAP]
    if not level or min(side.start.imag for side in loop) < 0:
        raise _broken("the outline has no bore parallel to the x axis, or a part of it lies below that axis", where)
    lowest = min(side.start.imag for side in level)
    bore = [side for side in level if side.start.imag <= lowest + _GAP]
    if bore[0].start.real < bore[0].end.real:
        return _from_the_bore([side.reversed() for side in reversed(loop)], where)
    first, last = max(bore, key=lambda side: side.start.real), min(bore, key=lambda side: side.end.real)
    start = loop.index(last) + 1
    rotated = loop[start:] + loop[:start]
    if any(side not in bore for side in rotated[rotated.index(first) :]):
        raise _broken(f"the bore is interrupted between {_at(last.end)} and {_at(first.start)}", where)
    return rotated[: rotated.index(first) + 1]
