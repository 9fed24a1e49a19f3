"""The numbers behind a figure's layers. A curve is a sweep over one value, through the one evaluator."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...evaluation.cache import Cache
from ...evaluation.evaluator import Evaluator
from ...evaluation.fields import Array, Index, element
from ...evaluation.joining import MembersDiffer
from ...evaluation.models import run_at
from ...expressions.arrays import broadcast
from ...expressions.errors import shorten
from ...expressions.layout import symbol_token
from ...expressions.tree import Name
from ...expressions.units import Unit
from ...results.result import Result, worst_by
from ...results.unfinished import Unfinished
from ...solvers.revolution.outline import Corner, drawn
from ...standard.linking.model_calls import model_call
from ...standard.model.standard import Definition, Figure, Layer
from ..locales import Locale

Drawable = Result | Unfinished
Sweeps = dict[tuple[str, bytes], Evaluator]  # by the value that is varied and its samples, so that curves share them

COLOURED = ("curve", "line", "points", "utilisation", "marks")

_LONGEST_OWNER = 10  # characters of the member's name in a dimension; more might not fit
_MOST_LINES = 6  # of one layer that colours can tell apart
_SAMPLES = 241
_SAMPLES_OF_AN_OUTLINE = 2001


class Callout(NamedTuple):
    """The length of an arrow or a leader line, and the place of its text, in points from what it points at."""

    length: float
    across: float
    up: float
    side: int  # -1 if the text ends at that place, 0 if it is centred there, and 1 if it starts there


@dataclass(frozen=True)
class Series:
    """The numbers of one drawn series, in SI. `to` is the far end of each block."""

    kind: str
    label: str
    x: Array
    y: Array
    to: Array | None = None
    names: tuple[str, ...] = ()
    shown: Array | None = None  # the number that each element shows, or its size
    texts: tuple[str, ...] = ()  # that number as it is written
    pointing: str = ""
    indices: tuple[Index, ...] = ()  # of the elements that are drawn, along `axes`
    axes: tuple[str, ...] = ()
    explained_by: str = ""  # the value that each element shows
    symbol: tuple[str, str] = ("", "")  # with its subscript; it stands before each text
    unit: Unit | None = None  # of the value that is shown
    callouts: tuple[Callout, ...] = ()
    style: int = 0  # the number of its colour, marker and dashes


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def band_colour(share: float) -> str:
    """A colour from pale for the lowest band to dark red for the highest, so that it is readable in grey too."""
    stops = np.array([(236, 242, 249), (160, 204, 226), (250, 222, 125), (238, 128, 60), (128, 16, 38)])
    return "#" + "".join(f"{round(np.interp(share, np.linspace(0, 1, len(stops)), each)):02x}" for each in stops.T)


def series_of(
    result: Drawable,
    locale: Locale,
    figure: Figure,
    layer: Layer,
    panel: Mapping[str, str],
    sweeps: Sweeps | None = None,
) -> Iterator[Series]:
    standard, values = result.standard, layer.values
    main = values.get("y") or values.get("x") or values["of"]
    own_title = locale.text_of(standard, f"{figure.name}.layer", layer.title)
    label = own_title or locale.text_of(standard, main, standard.plotted(main).title) or main
    if layer.kind in ("outline", "path"):
        yield from _outlines(result, layer, panel, label)
    elif layer.kind == "field":
        yield from _field(result, locale, layer, panel)
    elif layer.kind == "utilisation":
        yield from _utilisation(result, locale, layer) if isinstance(result, Result) else ()
    elif layer.kind in ("curve", "body", "cavity"):
        curves = _curves(result, locale, figure, layer, panel, {} if sweeps is None else sweeps)
        yield from _labelled(locale, figure, list(curves), label)
    elif layer.along:
        yield from _labelled(locale, figure, list(_lines(result, locale, layer, panel)), label)
    else:
        yield from _elements(result, locale, layer, panel, label)


def _labelled(locale: Locale, figure: Figure, lines: list[Series], title: str) -> list[Series]:
    """Complete the labels of a layer's lines. Of too many, only the highest and the lowest keep their own."""
    has_rival = sum(layer.kind in ("curve", "line") for layer in figure.layers) > 1
    lines = [
        replace(each, label=f"{title}: {each.label}" if each.label and has_rival else capitalised(each.label) or title)
        for each in lines
    ]
    if len(lines) <= _MOST_LINES or lines[0].kind not in ("curve", "line") or figure.to_scale:
        return lines
    highest = max(lines, key=lambda each: np.nanmax(each.y))
    lowest = min(lines, key=lambda each: np.nanmin(each.y))
    rest = [each for each in lines if each is not highest and each is not lowest]
    x, y = (np.concatenate([np.append(getattr(each, role), np.nan) for each in rest]) for role in "xy")
    named = [replace(highest, label=locale("{line} (reaches the highest value)", line=highest.label))]
    if lowest is not highest:
        named.append(replace(lowest, label=locale("{line} (reaches the lowest value)", line=lowest.label)))
    return [Series("faint", locale("All other lines"), x, y), *named]


def _shown(evaluator: Evaluator, layer: Layer, panel: Mapping[str, str], names: list[str]) -> Any:
    """A mask of the elements to draw: in this panel, where the layer's condition holds and these values exist."""
    mask = evaluator.selection(panel)
    if layer.when:
        when = evaluator.field(layer.when)
        mask = mask & when.data & when.sound
    if mask.any():
        for name in names:
            mask = mask & evaluator.value(name).sound & np.isfinite(evaluator.value(name).data)
    return mask


def _roles(layer: Layer) -> list[str]:
    return [layer.values.get(role, layer.values["x"]) for role in ("x", "y", "to", "show")]


def _drawn_elements(result: Drawable, layer: Layer, panel: Mapping[str, str]) -> tuple[tuple[str, ...], list[Index]]:
    """The axes that the layer runs along, and the elements that it draws in this panel."""
    evaluator, standard, roles = result.evaluator, result.standard, _roles(layer)
    spans = [standard.types[layer.when].axes if layer.when else frozenset[str](), *map(standard.axes_of, roles)]
    axes = standard.in_order(frozenset[str]().union(*spans))
    panel = {axis: label for axis, label in panel.items() if axis in axes}
    return axes, list(evaluator.indices(axes, _shown(evaluator, layer, panel, roles)))


def _elements(result: Drawable, locale: Locale, layer: Layer, panel: Mapping[str, str], label: str) -> Iterator[Series]:
    """A point, mark or block for each element of the layer's values."""
    evaluator, standard = result.evaluator, result.standard
    axes, indices = _drawn_elements(result, layer, panel)
    if not indices:
        return
    x, y, to, shown = (
        np.array([element(evaluator.value(name).data, each) for each in indices]) for name in _roles(layer)
    )
    own = [axis for axis in axes if not standard.axes[axis].labels]
    names = tuple(_name(result, locale, evaluator.at(own, index)) for index in indices) if own else ()
    definition = standard.plotted(layer.values.get("show", layer.values["x"]))
    symbol, prefix = _symbol_and_prefix(layer, definition)
    if layer.kind == "notes" and layer.title:
        prefix = f"{label} {prefix}"
    numbers = definition.unit.from_si(np.abs(to - x) if layer.kind == "dimensions" else shown)
    texts = tuple(prefix + locale.number(float(number), 4) for number in numbers)
    if layer.kind == "dimensions" and layer.prefix and len(names) > 1:
        texts = tuple(f"{text} ({shorten(name, _LONGEST_OWNER)})" for text, name in zip(texts, names, strict=True))
    explained_by = layer.values.get("show") or layer.values.get("y") or layer.values.get("to", "")
    yield Series(
        layer.kind,
        label,
        x,
        y if "y" in layer.values else np.full(len(x), np.nan),
        to,
        names,
        shown if "show" in layer.values else None,
        texts if "show" in layer.values or layer.kind == "dimensions" else (),
        layer.pointing,
        tuple(indices),
        axes,
        "" if explained_by in standard.axes else explained_by,
        symbol,
        definition.unit,
    )


def _name(result: Drawable, locale: Locale, at: Mapping[str, str]) -> str:
    """A member's number if it has one, or else its description."""
    described = (locale.described.get((result.standard.id, axis, label), ("", label)) for axis, label in at.items())
    return " ".join(number or description for number, description in described)


def _symbol_and_prefix(layer: Layer, shown: Definition) -> tuple[tuple[str, str], str]:
    """A force always has a symbol. A dimension has one if its prefix is like "L_c = "."""
    if layer.kind == "forces":
        token = symbol_token(layer.prefix or shown.symbol or shown.name)
    elif layer.kind == "dimensions" and layer.prefix.endswith(" = "):
        token = symbol_token(layer.prefix.removesuffix(" = "))
    else:
        return ("", ""), layer.prefix
    return (token.text, token.subscript), "= "


def _lines(result: Drawable, locale: Locale, layer: Layer, panel: Mapping[str, str]) -> Iterator[Series]:
    """One line, sorted by x, for each element of the other axes. Lines that coincide are drawn once."""
    evaluator = result.evaluator
    axes, indices = _drawn_elements(result, layer, panel)
    others = [axis for axis in axes if axis not in layer.along]
    xs, ys = (evaluator.value(layer.values[role]).data for role in ("x", "y"))
    points: dict[Index, list[tuple[float, float]]] = {}
    for index in indices:
        points.setdefault(evaluator.narrowed(index, others), []).append((element(xs, index), element(ys, index)))
    lines: dict[tuple[tuple[float, float], ...], Index] = {}
    for index, line in points.items():
        lines.setdefault(tuple(sorted(line)), index)
    # A label names only what tells the lines apart.
    others = [axis for axis in others if len({index[evaluator.position[axis]] for index in lines.values()}) > 1]
    for pairs, index in lines.items():
        x, y = np.array(pairs).T
        yield Series(layer.kind, locale.at(result.standard, evaluator.at(others, index)), x, y)


def _outlines(result: Drawable, layer: Layer, panel: Mapping[str, str], label: str) -> Iterator[Series]:
    """A line through the corners that have their values, in their order, for each element of the other axes."""
    evaluator, standard = result.evaluator, result.standard
    roles = {role: layer.values[role] for role in ("x", "y", "fillet", "arc") if role in layer.values}
    spans = (standard.types[layer.when].axes if layer.when else (), *map(standard.axes_of, roles.values()))
    axes = standard.in_order(frozenset(layer.along).union(*spans))
    others = [axis for axis in axes if axis not in layer.along]
    panel = {axis: member for axis, member in panel.items() if axis in axes}
    groups: dict[Index, list[Corner]] = {}
    for number, index in enumerate(evaluator.indices(axes, _shown(evaluator, layer, panel, [roles["x"], roles["y"]]))):
        at = {role: float(evaluator.value(name).at(index) or 0.0) for role, name in roles.items()}
        corner = Corner(number, complex(at["x"], at["y"]), max(at.get("fillet", 0.0), 0.0), at.get("arc", 0.0))
        groups.setdefault(evaluator.narrowed(index, others), []).append(corner)
    for number, corners in enumerate(groups.values()):
        points = np.array([each.point for each in corners]) if layer.kind == "path" else drawn(corners)
        yield Series("ghost" if number and layer.kind == "outline" else layer.kind, label, points.real, points.imag)


def _field(result: Drawable, locale: Locale, layer: Layer, panel: Mapping[str, str]) -> Iterator[Series]:
    """Bands of stress up to the value shown, each as its rings with gaps between them; and the mesh."""
    from .contours import bands_of, lines_of  # these need the libraries of models

    evaluator, standard, name = result.evaluator, result.standard, layer.values["of"]
    call, axes = model_call(standard, Name(name)), standard.axes_of(name)
    panel = {axis: member for axis, member in panel.items() if axis in axes}
    for index in list(evaluator.indices(axes, _shown(evaluator, layer, panel, [name, layer.values["show"]])))[:1]:
        assert call is not None
        run, unit = run_at(evaluator, call, index), standard.plotted(layer.values["show"]).unit
        highest = float(unit.from_si(evaluator.value(layer.values["show"]).at(index)))
        for low, high, share, points in bands_of(run, unit, highest):
            sizes = f"{locale.number(low)} … {locale.number(high)}" if np.isfinite(high) else f"> {locale.number(low)}"
            yield Series("band", f"{sizes} {unit.pretty}", points.imag, points.real, shown=np.array([share]))
        points = lines_of(run)
        yield Series("mesh", "", points.imag, points.real)


def _utilisation(result: Result, locale: Locale, layer: Layer) -> Iterator[Series]:
    """The governing utilisation at each x."""
    axes = result.standard.axes_of(layer.values["x"])
    if not axes:
        return
    place = result.evaluator.value(layer.values["x"])
    pairs = [(place.at(check.index), check.utilisation) for check in worst_by(result, axes[0]).values()]
    if known := sorted(pair for pair in pairs if None not in pair and np.inf not in pair):
        x, y = np.array(known, dtype=float).T
        yield Series("utilisation", locale.short_title(result.standard), x, y)


def _numbers(result: Drawable, name: str) -> Array:
    data, sound = result.evaluator.full(name)
    numbers = np.broadcast_to(data, sound.shape)[sound]
    return np.asarray(numbers[np.isfinite(numbers)])


def _curves(
    result: Drawable, locale: Locale, figure: Figure, layer: Layer, panel: Mapping[str, str], sweeps: Sweeps
) -> Iterator[Series]:
    values, standard = layer.values, result.standard
    ends = [_numbers(result, values[role]) for role in ("from", "until")]
    if not all(end.size for end in ends) or (figure.log_x and ends[0].min() <= 0):
        return
    low, high = ends[0].min(), ends[1].max()
    count = _SAMPLES if layer.kind == "curve" else _SAMPLES_OF_AN_OUTLINE
    samples = (np.geomspace if figure.log_x and high > 0 else np.linspace)(low, high, count)
    # A point just either side of each step makes the step vertical. A point on it would belong to neither side.
    steps = np.concatenate([np.zeros(0), *(_numbers(result, name) for name in layer.steps)])
    beside = np.concatenate([steps - 1e-6 * (high - low), steps + 1e-6 * (high - low)])
    is_on_step = (np.abs(samples[:, None] - steps) < 1e-6 * (high - low)).any(1) & (samples > low) & (samples < high)
    samples = np.unique(np.concatenate([samples[~is_on_step], beside[(beside > low) & (beside < high)]]))
    binding = result.evaluator.binding
    varied = values.get("vary", values["x"])
    replaced = {varied: samples.reshape(binding.shape(None, 1, -1))}
    # An override of one member says nothing about the places between the members.
    overrides = [each for each in binding.overrides if each.at.keys().isdisjoint(standard.axes_of(varied))]
    if (key := (varied, samples.tobytes())) not in sweeps:
        sweeps[key] = Evaluator(replace(binding, replaced=replaced, overrides=overrides), Cache())
    evaluator = sweeps[key]
    try:
        mask = _shown(evaluator, layer, panel, [values["x"], values["y"]])
        x, y = (evaluator.value(values[role]).data for role in ("x", "y"))
    except MembersDiffer:
        return
    x, y, mask = broadcast(x, y, mask)
    axes = [axis for axis in standard.axes if y.shape[evaluator.position[axis]] > 1 and axis not in panel]
    for index in np.argwhere(mask.any(-1)):
        row = tuple(index)
        at = locale.at(standard, evaluator.at(axes, row))
        yield Series(layer.kind, at, x[row], np.where(mask[row], y[row], np.nan))
