"""Cases for the teaching standard that hands its numbers straight to the body of revolution."""

from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

import railcalc
from support import calculix

STANDARD = Path(__file__).parents[2] / "docs" / "how-to" / "elastic-body.yaml"


def corners(points, body=0, held=()):
    """From (x, r) or (x, r, fillet) in mm. `held` lists the corners whose next side is."""
    return [
        {
            "x": f"{x} mm",
            "r": f"{r} mm",
            "fillet": f"{fillet[0] if fillet else 0} mm",
            "body": body,
            "held": int(n in held),
        }
        for n, (x, r, *fillet) in enumerate(points)
    ]


def load(x, r, direction, force, angle=0):
    return {
        "x": f"{x} mm",
        "r": f"{r} mm",
        "direction": f"{direction} deg",
        "force": f"{force} kN",
        "angle": f"{angle} deg",
    }


def model(all_corners, loads, low, high, probe=(0, 0), **more):
    data = {"corners": all_corners, "loads": loads, "low": f"{low} mm", "high": f"{high} mm", **more}
    return railcalc.Case.from_dict({**data, "probe": {"x": f"{probe[0]} mm", "r": f"{probe[1]} mm"}})


def own_wheel(**more):
    """The one that `calculix` meshes in bricks."""
    ends = calculix.HUB[0] - 2 * calculix.SEAT, calculix.HUB[1] + 2 * calculix.SEAT
    shaft = [(ends[0], calculix.BORE), (ends[0], calculix.SEAT), (ends[1], calculix.SEAT), (ends[1], calculix.BORE)]
    loads = [
        load(65, calculix.TREAD, -90, calculix.VERTICAL / 1e3),
        load(65, calculix.TREAD, 180, calculix.LATERAL / 1e3),
    ]
    both = corners(shaft, held=(0, 2)) + corners(calculix.CORNERS, body=1)
    return model(both, loads, *calculix.ASSESSED, (calculix.RIM[0], calculix.RIM_FOOT), assessed=1, **more)


def web_stresses(standard, places, **more):
    """Von Mises on our own wheel, at places as `calculix.Run` lists them."""
    found = np.empty(len(places))
    for turn, angle in enumerate(("0 deg", "180 deg")):
        values = railcalc.evaluate(standard, own_wheel(angle=angle, **more)).values
        radii, along, around = (np.array(values[name].data) for name in ("rs", "along", "around"))
        for face in (0, 1):
            there = (places[:, 0] == turn) & (places[:, 1] == face)
            first, second = (CubicSpline(radii[face], each[face])(places[there, 2]) for each in (along, around))
            found[there] = np.sqrt(first**2 - first * second + second**2)
    return found
