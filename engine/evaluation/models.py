"""Run a model for each element of its arguments, and read those runs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..expressions.arrays import broadcast, common_shape
from ..expressions.tree import AxisCall
from ..solvers import SOLVERS
from ..solvers.interface import Model, ModelError, Reading
from ..standard.linking.model_calls import model_call
from ..standard.model.dependencies import mentions
from .context import Context
from .fields import Array, Field, Index, element, merged, stretched, with_finite
from .reductions import inherited_flags


def step(context: Context, node: AxisCall) -> Field:
    found = SOLVERS[node.function]
    if isinstance(found, Reading):
        return _read(context, node, found)
    assert isinstance(found, Model)
    return _run(context, node, found)


def _run(context: Context, node: AxisCall, model: Model) -> Field:
    """The number of each run. The runs themselves, or their errors, go to `context.runs`."""
    over = context.shape(node.over)
    runs: list[object] = []
    if 0 in over:
        context.runs[node] = runs
        return Field(*with_finite(np.full(context.scalar_shape, math.nan), context.flags_of_axes(node.over)))
    operands = {name: context.compute(each) for name, each in zip(node.names, node.arguments, strict=True)}
    flags = inherited_flags(context, node, merged(*(operand.flags for operand in operands.values())))
    consumed = context.dimensions(node.over)
    whole = common_shape(*(operand.data.shape for operand in operands.values()), () if flags is None else flags.shape)
    numbers = np.full([1 if dimension in consumed else size for dimension, size in enumerate(whole)], math.nan)
    tables = {
        name: _by_run(operand.data, numbers.shape, over, consumed, model.arguments[name].along)
        for name, operand in operands.items()
    }
    defaults = {
        name: argument.default if argument.along is None else np.full(over[consumed[argument.along]], argument.default)
        for name, argument in model.arguments.items()
    }
    is_sound = np.broadcast_to(True if flags is None else flags == 0, numbers.shape).ravel()
    # Many runs of a sweep have the same arguments, since what is varied reaches only some of its load cases.
    solved: dict[tuple[bytes, ...], object] = {}
    for place in range(numbers.size):
        given = {name: table[place] for name, table in tables.items()}
        key = tuple(each.tobytes() for each in given.values())
        if is_sound[place] and key not in solved:
            solved[key] = _solution(model, defaults | given)
        runs.append(solved[key] if is_sound[place] else None)
        if not isinstance(runs[-1], ModelError):
            np.put(numbers, place, place + 1)
    context.runs[node] = runs
    return Field(*with_finite(numbers, flags), any(operand.varies for operand in operands.values()))


def _solution(model: Model, arguments: Mapping[str, Any]) -> object:
    try:
        with np.errstate(all="ignore"):
            return model.run(arguments)
    except ModelError as error:
        return error.with_traceback(None)


def _by_run(
    data: Array, of_runs: tuple[int, ...], over: tuple[int, ...], consumed: tuple[int, ...], along: int | None
) -> Array:
    """An argument with one entry for each run: a number, or a row along its axis."""
    data = stretched(data, of_runs)
    if along is None:
        return data.ravel()
    dimension = consumed[along]
    rows = np.moveaxis(data, dimension, -1).reshape(math.prod(of_runs), -1)
    return np.broadcast_to(rows, (len(rows), over[dimension]))


def _read(context: Context, node: AxisCall, reading: Reading) -> Field:
    operands = {name: context.compute(each) for name, each in zip(node.names, node.arguments, strict=True)}
    call = model_call(context.standard, node.arguments[node.names.index("of")])
    assert call is not None
    flags = merged(*(operand.flags for operand in operands.values()))
    defaults = {name: argument.default for name, argument in reading.arguments.items()}
    given = defaults | {name: operand.data for name, operand in operands.items()}
    is_sound, *arrays = broadcast(np.True_ if flags is None else flags == 0, *given.values())
    columns = dict(zip(given, (array.ravel() for array in arrays), strict=True))
    found, runs = np.full(is_sound.size, math.nan), context.runs[call]
    for number, places in _places_of(np.where(is_sound.ravel(), columns.pop("of"), 0)):
        # An override may name any number.
        if number in range(1, len(runs) + 1) and not isinstance(run := runs[int(number) - 1], ModelError | None):
            with np.errstate(all="ignore"):
                found[places] = reading.read(run, **{name: column[places] for name, column in columns.items()})
    return Field(*with_finite(found.reshape(is_sound.shape), flags), any(each.varies for each in operands.values()))


def _places_of(numbers: Array) -> Iterator[tuple[float, Array]]:
    order = np.argsort(numbers, kind="stable")
    for places in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1) if order.size else ():
        yield float(numbers[places[0]]), places


def run_at(context: Context, node: AxisCall, index: Index) -> object:
    """The run, its error, or None if an argument has no value."""
    shape, runs = context.compute(node).data.shape, context.runs[node]
    return runs[element(np.arange(len(runs)).reshape(shape), index)] if runs else None


def costly_names(context: Context) -> set[str]:
    """The inputs and values whose every change means solving a model anew. Only models that have run count."""
    arguments = [
        argument
        for node, runs in context.runs.items()
        if any(runs) and isinstance(model := SOLVERS[node.function], Model)
        for name, argument in zip(node.names, node.arguments, strict=True)
        if model.arguments[name].is_costly
    ]
    return context.standard.graph.with_needs(mentions(*arguments))
