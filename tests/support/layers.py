"""A standard with one figure for each kind of layer, and a case for it."""

import json

from support import write
from support.revolved import STANDARD, corners, load, model

_CURVE = "x: t, y: height, from: start, until: length"
LAYERS = {
    "curve": _CURVE,
    "body": _CURVE,
    "cavity": _CURVE,
    "points": "x: station, y: spread",
    "line": "x: station, y: spread",
    "blocks": "x: x, y: r, to: length",
    "holes": "x: x, y: r, to: length",
    "marks": "x: x",
    "utilisation": "x: x",
    "circles": "x: x, y: r, show: length",
    "forces": "x: at_x, y: at_r, show: F, pointing: down",
    "dimensions": "x: start, to: length",
    "notes": "x: x, y: r, show: r",
    "outline": "x: x, y: r, along: [corner]",
    "corners": "x: x, y: r",
    "diameters": "x: x, y: r, to: length",
    "centre_line": "x: start, to: length",
    "path": "x: x, y: r, along: [corner]",
    "field": "of: run, show: peak",
}


def case_with_every_layer():
    """The path of the case. Each figure has its layer's kind as its title."""
    figures = "".join(
        f"\n  {kind}_figure: {{title: {kind}, layers: [{{kind: {kind}, {keys}}}]}}" for kind, keys in LAYERS.items()
    )
    values = """values:
  start: {value: 0 mm}
  length: {value: 100 mm}
  t: {value: 1 mm}
  height: {formula: t + length, unit: mm}
  spread: {formula: "max(rs, over=face)", unit: mm}
"""
    text = STANDARD.read_text(encoding="utf-8").replace("uses: [./elastic-body-examples]", "")
    text = text.replace("values:\n", values).replace("checks:\n", "checks:\n  short: {require: x <= length}\n")
    write("layers.yaml", f"{text}\nfigures:{figures}\n")
    bar = corners([(0, 0), (0, 20), (100, 20), (100, 0)], held=[0])
    data = model(bar, [load(100, 0, 0, 1)], 19, 21, tolerance="1000 MPa").to_dict()
    return write("bar.yaml", json.dumps({**data, "standards": ["layers.yaml"]}))
