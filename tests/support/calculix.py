"""A wheel of our own in three dimensions for CalculiX: half of it, in bricks of twenty nodes.

Its mesh is mapped between the two faces, and shares nothing with railcalc's. Lengths are in mm.
"""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

BORE, SEAT, HUB_TOP, RIM_FOOT, TREAD = 35.0, 92.0, 128.0, 400.0, 440.0
HUB, RIM = (0.0, 170.0), (0.0, 130.0)
WEB, FILLET = (58.0, 82.0), 45.0
VERTICAL, LATERAL = 180e3, 55e3  # N; both act on the tread, in the plane x = 65
ASSESSED = (129.0, 399.0)  # radii
CORNERS = [
    (HUB[0], SEAT, 0),
    (HUB[0], HUB_TOP, 0),
    (WEB[0], HUB_TOP, FILLET),
    (WEB[0], RIM_FOOT, FILLET),
    (RIM[0], RIM_FOOT, 0),
    (RIM[0], TREAD, 0),
    (RIM[1], TREAD, 0),
    (RIM[1], RIM_FOOT, 0),
    (WEB[1], RIM_FOOT, FILLET),
    (WEB[1], HUB_TOP, FILLET),
    (HUB[1], HUB_TOP, 0),
    (HUB[1], SEAT, 0),
]
_FAN = np.pi / 4  # the share of a fillet that the web's rows take; the hub's or the rim's top takes the rest
_THREADS = {"OMP_NUM_THREADS": str(os.cpu_count())}


@dataclass
class Run:
    places: np.ndarray  # on the web's surface: 0 or 1 for 0° or 180°, the same for the face, and the radius
    stresses: np.ndarray  # von Mises
    shift: float  # along x, of the rim's inner foot at 0°
    nodes: int
    seconds: float

    def largest(self, turn):
        return self.stresses[self.places[:, 0] == turn].max()


def _line(start, end):
    return lambda share: start + (end - start) * share


def _arc(centre, start, end):
    return lambda share: centre + FILLET * np.exp(1j * (start + (end - start) * share))


def _shares(count, crowded=""):
    """Of the corners and middles of a row of bricks, which are thinner at its "start" or at "both" ends."""
    even = np.linspace(0, 1, count + 1)
    warped = {"": even, "start": even**2, "both": (1 - np.cos(np.pi * even)) / 2}[crowded]
    return np.interp(np.arange(2 * count + 1) / 2, np.arange(count + 1), 0.15 * even + 0.85 * warped)


def _patches(fineness):
    """Each as two opposite edges, and the shares of its nodes along and between them."""
    n, inner, outer = fineness, WEB[0] - FILLET, WEB[1] + FILLET
    low, high = HUB_TOP + FILLET, RIM_FOOT - FILLET
    through_web, one = _shares(n + n % 2, "both"), _shares(1)
    patches = [(*(_line(x + 1j * low, x + 1j * high) for x in WEB), _shares(2 * n + 2, "both"), through_web)]
    for level, foot, base, (left, right), sign in ((low, HUB_TOP, SEAT, HUB, 1), (high, RIM_FOOT, TREAD, RIM, -1)):
        centres = inner + 1j * level, outer + 1j * level
        upright = _arc(centres[0], 0, -sign * _FAN), _arc(centres[1], np.pi, np.pi + sign * _FAN)
        patches.append((*upright, _shares(n + 2, "start"), through_web))
        tops = [
            (_line(left + 1j * foot, inner + 1j * foot), one),
            (_arc(centres[0], -sign * np.pi / 2, -sign * _FAN), _shares(n // 2 + 1)),
            (_line(upright[0](1), upright[1](1)), through_web),
            (_arc(centres[1], np.pi + sign * _FAN, np.pi + sign * np.pi / 2), _shares(n // 2 + 1)),
            (_line(outer + 1j * foot, right + 1j * foot), one),
        ]
        xs = [top(0).real for top, _ in tops] + [right]
        if sign < 0:
            xs[2], xs[3] = 45.0, 85.0  # which puts a corner under the load
        for (top, along), start, end in zip(tops, xs, xs[1:], strict=False):
            patches.append((top, _line(start + 1j * base, end + 1j * base), along, _shares(n // 2 + 1)))
            if sign > 0:
                patches.append((*(_line(start + 1j * r, end + 1j * r) for r in (SEAT, BORE)), along, one))
    for start, end in ((HUB[0] - 2 * SEAT, HUB[0]), (HUB[1], HUB[1] + 2 * SEAT)):
        patches.append((*(_line(start + 1j * r, end + 1j * r) for r in (SEAT, BORE)), _shares(3), one))
    return patches


def _quadrilaterals(fineness):
    """Four corners anticlockwise in (x, r), then the middles of their sides."""
    order = np.array([(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)])
    for first, second, along, between in _patches(fineness):
        for i in range(0, len(along) - 1, 2):
            for j in range(0, len(between) - 1, 2):
                shares, across = along[i + order[:, 0]], between[j + order[:, 1]]
                points = first(shares) * (1 - across) + second(shares) * across
                is_clockwise = (np.conj(points[1] - points[0]) * (points[3] - points[0])).imag < 0
                yield points[[0, 3, 2, 1, 7, 6, 5, 4]] if is_clockwise else points


def _deck(fineness, sectors):
    numbers, bricks = {}, []
    angles = np.pi * (_shares(sectors) + _shares(sectors, "start")) / 2  # closer together near the load

    def node(point, layer):
        return numbers.setdefault((round(point.real, 5) + 0.0, round(point.imag, 5), layer), len(numbers) + 1)

    for points in _quadrilaterals(fineness):
        for layer in range(0, 2 * sectors, 2):
            rings = [
                (points[:4], layer),
                (points[:4], layer + 2),
                (points[4:], layer),
                (points[4:], layer + 2),
                (points[:4], layer + 1),
            ]
            bricks.append([node(point, each) for ring, each in rings for point in ring])
    lines = ["*NODE"]
    lines += [
        f"{n},{x:.5f},{r * np.cos(angles[k]):.6f},{r * np.sin(angles[k]):.6f}" for (x, r, k), n in numbers.items()
    ]
    lines.append("*ELEMENT,TYPE=C3D20R,ELSET=ALL")
    for number, brick in enumerate(bricks, 1):
        lines += [",".join(map(str, [number, *brick[:15]])) + ",", ",".join(map(str, brick[15:]))]
    lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210000,0.3", "*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL", "*BOUNDARY"]
    for (x, _, layer), n in numbers.items():
        if x in (HUB[0] - 2 * SEAT, HUB[1] + 2 * SEAT) or layer in (0, 2 * sectors):
            lines.append(f"{n},{1 if x in (HUB[0] - 2 * SEAT, HUB[1] + 2 * SEAT) else 3},3")
    loaded = numbers[65.0, TREAD, 0]
    lines += ["*STEP", "*STATIC", "*CLOAD", f"{loaded},1,{-LATERAL / 2}", f"{loaded},2,{-VERTICAL / 2}"]
    return "\n".join([*lines, "*NODE FILE", "U", "*EL FILE", "S", "*END STEP", ""]), numbers


def _block(results, name):
    rows = results.partition(f" -4  {name}")[2].partition("\n -3")[0].splitlines()
    return {
        int(row[3:13]): [float(row[i : i + 12]) for i in range(13, len(row), 12)]
        for row in rows
        if row.startswith(" -1")
    }


def _is_on_web(x, r):
    from_fillets = max(HUB_TOP + FILLET - r, r - (RIM_FOOT - FILLET), 0)
    half_width = (WEB[1] - WEB[0]) / 2 + FILLET - np.sqrt(max(FILLET**2 - from_fillets**2, 0))
    return ASSESSED[0] < r < ASSESSED[1] and abs(abs(x - sum(WEB) / 2) - half_width) < 1e-3


def run(program, folder, fineness, sectors):
    deck, numbers = _deck(fineness, sectors)
    Path(folder, "wheel.inp").write_text(deck)
    start = time.perf_counter()
    subprocess.run([program, "wheel"], cwd=folder, check=True, capture_output=True, env={**os.environ, **_THREADS})
    seconds, results = time.perf_counter() - start, Path(folder, "wheel.frd").read_text()
    shifts, stresses = _block(results, "DISP"), _block(results, "STRESS")
    web = [(x, r, layer) for x, r, layer in numbers if layer in (0, 2 * sectors) and _is_on_web(x, r)]
    normal, shear = np.split(np.array([stresses[numbers[each]] for each in web]), 2, axis=1)
    von_mises = np.sqrt(((normal - np.roll(normal, 1, 1)) ** 2).sum(1) / 2 + 3 * (shear**2).sum(1))
    places = [(int(layer > 0), int(x > sum(WEB) / 2), r) for x, r, layer in web]
    return Run(np.array(places), von_mises, shifts[numbers[RIM[0], RIM_FOOT, 0]][0], len(numbers), seconds)
