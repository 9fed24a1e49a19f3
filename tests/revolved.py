"""A standard that hands a case's numbers straight to the body of revolution, and cases for it."""

import calculix
import numpy as np
from scipy.interpolate import CubicSpline

import railcalc

STANDARD = """
format: 1
id: revolved
axes:
  corner: {from: corners, names: optional}
  load: {from: loads, names: optional}
  face: {numbers: 1..2}
  station: {numbers: 1..100}
inputs:
  body: {from: corners.*.body, default: 0}
  x: {from: corners.*.x, unit: mm}
  r: {from: corners.*.r, unit: mm}
  fillet: {from: corners.*.fillet, unit: mm, default: 0 mm}
  held: {from: corners.*.held, default: 0}
  at_x: {from: loads.*.x, unit: mm}
  at_r: {from: loads.*.r, unit: mm}
  towards: {from: loads.*.direction, unit: deg}
  round_by: {from: loads.*.angle, unit: deg, default: 0 deg}
  F: {from: loads.*.force, unit: kN}
  interference: {from: interference, unit: mm, default: 0 mm}
  assessed: {from: assessed, default: 0}
  low: {from: low, unit: mm}
  high: {from: high, unit: mm}
  settled: {from: tolerance, unit: MPa, default: 3.5 MPa}
  theta: {from: angle, unit: deg, default: 0 deg}
  probe_x: {from: probe.x, unit: mm, default: 0 mm}
  probe_r: {from: probe.r, unit: mm, default: 0 mm}
values:
  run:
    formula: >-
      body_of_revolution(body=body, x=x, r=r, fillet=fillet, held=held, interference=interference, load_x=at_x,
      load_r=at_r, direction=towards, angle=round_by, force=F, modulus=unit("210 GPa"), poisson=0.3, assessed=assessed,
      assess_from=low, assess_to=high, tolerance=settled, over=(corner, load))
  xs: {formula: "station_x(of=run, face=face, station=station)", unit: mm}
  rs: {formula: "station_r(of=run, face=face, station=station)", unit: mm}
  along: {formula: "stress_along(of=run, face=face, station=station, angle=theta)", unit: MPa}
  around: {formula: "stress_round(of=run, face=face, station=station, angle=theta)", unit: MPa}
  shear: {formula: "stress_shear(of=run, face=face, station=station, angle=theta)", unit: MPa}
  peak: {formula: "max(sqrt(along**2 - along * around + around**2 + 3 * shear**2), over=(face, station))", unit: MPa}
  u: {formula: "shift_x(of=run, x=probe_x, r=probe_r, angle=theta)", unit: mm}
  v: {formula: "shift_r(of=run, x=probe_x, r=probe_r, angle=theta)", unit: mm}
  held_x: {formula: reaction_x(of=run), unit: kN}
  held_r: {formula: reaction_r(of=run), unit: kN}
  p: {formula: "seat_pressure(of=run, body=1)", unit: MPa}
  p_end: {formula: "seat_pressure(of=run, body=1, start=0.9)", unit: MPa}
  hoop: {formula: "seat_stress_round(of=run, body=1, outer=1)", unit: MPa}
validity:
  converged: {require: last_change(of=run) < settled, message: It has not converged}
checks:
  strong: {require: peak <= unit("300 MPa")}
results: [xs, rs, u, v, held_x, held_r, {value: p, when: interference > 0}, {value: p_end, when: interference > 0},
  {value: hoop, when: interference > 0}]
"""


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
