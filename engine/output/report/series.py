"""The numbers behind a figure's layers. A curve is a sweep over one value, through the one evaluator."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...evaluation.cache import Cache
from ...evaluation.evaluator import Evaluator
from ...evaluation.fields import Array, Index, element
from ...evaluation.joining import MembersDiffer
from ...evaluation.models import run_at
from ...expressions.arrays import broadcast
from ...expressions.errors import shorten
from ...expressions.tree import Name
from ...results.result import Result
from ...results.unfinished import Unfinished
from ...solvers.revolution.outline import Corner, drawn
from ...standard.linking.model_calls import model_call
from ...standard.model.standard import Figure, Layer
from ...studies.compare import worst_by
from ..locales import Locale

Drawable = Result | Unfinished

_LONGEST_OWNER = 10  # characters of the member's name in a dimension; more might not fit
_SAMPLES = 241
_SAMPLES_OF_AN_OUTLINE = 2001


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


def band_colour(share: float) -> str:
    """A colour from pale for the lowest band to dark red for the highest, so that it is readable in grey too."""
    stops = np.array([(236, 242, 249), (160, 204, 226), (250, 222, 125), (238, 128, 60), (128, 16, 38)])
    return "#" + "".join(f"{round(np.interp(share, np.linspace(0, 1, len(stops)), each)):02x}" for each in stops.T)


def series_of(
    result: Drawable, locale: Locale, figure: Figure, layer: Layer, panel: Mapping[str, str]
) -> Iterator[Series]:
    standard, values = result.standard, layer.values
    main = values.get("y") or values.get("x") or values["of"]
    own_title = locale.text_of(standard, f"{figure.name}.layer", layer.title)
    label = own_title or locale.text_of(standard, main, standard.plotted(main).title) or main
    if layer.kind in ("curve", "body", "cavity"):
        yield from _curves(result, locale, figure, layer, panel, label)
    elif layer.kind == "outline":
        yield from _outlines(result, layer, panel, label)
    elif layer.kind == "field":
        yield from _field(result, locale, layer, panel)
    elif layer.kind == "utilisation":
        yield from _utilisation(result, layer) if isinstance(result, Result) else ()
    else:
        yield from _elements(result, locale, layer, panel, label)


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


def _elements(result: Drawable, locale: Locale, layer: Layer, panel: Mapping[str, str], label: str) -> Iterator[Series]:
    """A point, mark or block for each element of the layer's values."""
    evaluator, standard = result.evaluator, result.standard
    roles = [layer.values.get(role, layer.values["x"]) for role in ("x", "y", "to", "show")]
    spans = [standard.types[layer.when].axes if layer.when else frozenset[str](), *map(standard.axes_of, roles)]
    panel = {axis: label for axis, label in panel.items() if any(axis in each for each in spans)}
    axes = standard.in_order(frozenset[str]().union(*spans))
    indices = list(evaluator.indices(axes, _shown(evaluator, layer, panel, roles)))
    if layer.along:
        yield from _lines(
            result, locale, layer, [axis for axis in axes if axis not in (*layer.along, *panel)], indices, label
        )
    elif indices:
        x, y, to, shown = (np.array([element(evaluator.value(name).data, each) for each in indices]) for name in roles)
        own = [axis for axis in axes if not standard.axes[axis].labels]
        names = tuple(_name(result, locale, evaluator.at(own, index)) for index in indices) if own else ()
        numbers = np.abs(to - x) if layer.kind == "dimensions" else shown
        texts = tuple(_written(result, locale, layer, number) for number in numbers.tolist())
        if layer.kind == "dimensions" and layer.prefix and len(names) > 1:
            texts = tuple(f"{text} ({shorten(name, _LONGEST_OWNER)})" for text, name in zip(texts, names, strict=True))
        sizes = shown if "show" in layer.values else None
        explained_by = layer.values.get("show") or layer.values.get("y") or layer.values.get("to", "")
        explained_by = "" if explained_by in standard.axes else explained_by
        yield Series(
            layer.kind, label, x, y, to, names, sizes, texts, layer.pointing, tuple(indices), axes, explained_by
        )


def _name(result: Drawable, locale: Locale, at: Mapping[str, str]) -> str:
    """A member's number if it has one, or else its description."""
    described = (locale.described.get((result.standard.id, axis, label), ("", label)) for axis, label in at.items())
    return " ".join(number or description for number, description in described)


def _written(result: Drawable, locale: Locale, layer: Layer, number: float) -> str:
    """A force has its symbol and unit. A dimension has the unit of the drawing, and a symbol only as its `prefix`."""
    definition = result.standard.plotted(layer.values.get("show", layer.values["x"]))
    if layer.kind != "forces":
        return layer.prefix + locale.number(float(definition.unit.from_si(number)), 4)
    value = locale.number(float(definition.unit.from_si(abs(number))), 4)
    return f"{layer.prefix or definition.symbol or definition.name} = {value} {definition.unit.pretty}"


def _lines(
    result: Drawable, locale: Locale, layer: Layer, others: list[str], indices: list[Index], title: str
) -> Iterator[Series]:
    """One line, sorted by x, for each element of the other axes. Lines that coincide are drawn once."""
    evaluator = result.evaluator
    xs, ys = (evaluator.value(layer.values[role]).data for role in ("x", "y"))
    others = [axis for axis in others if len({index[evaluator.position[axis]] for index in indices}) > 1]
    points: dict[Index, list[tuple[float, float]]] = {}
    for index in indices:
        points.setdefault(evaluator.narrowed(index, others), []).append((element(xs, index), element(ys, index)))
    lines: dict[tuple[tuple[float, float], ...], Index] = {}
    for index, line in points.items():
        lines.setdefault(tuple(sorted(line)), index)
    for pairs, index in lines.items():
        x, y = np.array(pairs).T
        label = locale.at(result.standard, evaluator.at(others, index)).capitalize() or title
        yield Series(layer.kind, label, x, y)


def _outlines(result: Drawable, layer: Layer, panel: Mapping[str, str], label: str) -> Iterator[Series]:
    """A closed line through the corners that have their values, for each element of the other axes."""
    evaluator, standard = result.evaluator, result.standard
    roles = {role: layer.values[role] for role in ("x", "y", "fillet", "arc") if role in layer.values}
    axes = standard.in_order(frozenset(layer.along).union(*map(standard.axes_of, roles.values())))
    others = [axis for axis in axes if axis not in layer.along]
    panel = {axis: member for axis, member in panel.items() if axis in axes}
    groups: dict[Index, list[Corner]] = {}
    for number, index in enumerate(evaluator.indices(axes, _shown(evaluator, layer, panel, [roles["x"], roles["y"]]))):
        at = {role: float(evaluator.value(name).at(index) or 0.0) for role, name in roles.items()}
        corner = Corner(number, complex(at["x"], at["y"]), max(at.get("fillet", 0.0), 0.0), at.get("arc", 0.0))
        groups.setdefault(evaluator.narrowed(index, others), []).append(corner)
    for number, corners in enumerate(groups.values()):
        points = drawn(corners)
        yield Series("ghost" if number else "outline", label, points.real, points.imag)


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
            sizes = (
                f"{locale.number(low)} … {locale.number(high)}"
                if np.isfinite(high)
                else f"> {locale.number(low)} {unit.pretty}"
            )
            yield Series("band", sizes, points.imag, points.real, shown=np.array([share]))
        points = lines_of(run)
        yield Series("mesh", "", points.imag, points.real)


def _utilisation(result: Result, layer: Layer) -> Iterator[Series]:
    """The governing utilisation at each x."""
    axes = result.standard.axes_of(layer.values["x"])
    if not axes:
        return
    place = result.evaluator.value(layer.values["x"])
    pairs = [(place.at(check.index), check.utilisation) for check in worst_by(result, axes[0]).values()]
    if known := sorted(pair for pair in pairs if None not in pair and np.inf not in pair):
        x, y = np.array(known, dtype=float).T
        yield Series("utilisation", result.standard.id, x, y)


def _numbers(result: Drawable, name: str) -> Array:
    data, sound = result.evaluator.full(name)
    numbers = np.broadcast_to(data, sound.shape)[sound]
    return np.asarray(numbers[np.isfinite(numbers)])


def _curves(
    result: Drawable, locale: Locale, figure: Figure, layer: Layer, panel: Mapping[str, str], label: str
) -> Iterator[Series]:
    values, standard = layer.values, result.standard
    ends = [_numbers(result, values[role]) for role in ("from", "until")]
    if not all(end.size for end in ends) or (figure.log_x and ends[0].min() <= 0):
        return
    low, high = ends[0].min(), ends[1].max()
    count = _SAMPLES if layer.kind == "curve" else _SAMPLES_OF_AN_OUTLINE
    samples = (np.geomspace if figure.log_x and high > 0 else np.linspace)(low, high, count)
    # A point just either side of each step makes the step vertical.
    steps = np.concatenate([np.zeros(0), *(_numbers(result, name) for name in layer.steps)])
    beside = np.concatenate([steps - 1e-6 * (high - low), steps + 1e-6 * (high - low)])
    samples = np.unique(np.concatenate([samples, beside[(beside > low) & (beside < high)]]))
    binding = result.evaluator.binding
    varied = values.get("vary", values["x"])
    replaced = {varied: samples.reshape(binding.shape(None, 1, -1))}
    # An override of one member says nothing about the places between the members.
    overrides = [each for each in binding.overrides if each.at.keys().isdisjoint(standard.axes_of(varied))]
    evaluator = Evaluator(replace(binding, replaced=replaced, overrides=overrides), Cache())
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
        yield Series(layer.kind, at.capitalize() or label, x[row], np.where(mask[row], y[row], np.nan))
