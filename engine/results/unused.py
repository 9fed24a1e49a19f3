"""Name what a case gives that no verdict or result rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..evaluation.binding import Binding
from ..standard.model.inputs import RESERVED_KEYS
from ..tracing.demand import Demand

_MOST_ELEMENTS = 4  # past these, a column of a list that is wholly unused is named once, with a star


def unused_paths(demands: Sequence[Demand]) -> list[str]:
    """The paths that none of these standards used. A block that none of them knows is named as a whole."""
    bindings = [demand.evaluator.binding for demand in demands]
    read = {path for demand in demands for path in demand.read}
    columns: dict[str, list[str]] = {}
    for binding in bindings:
        for bound in binding.inputs.values():
            columns[bound.spec.path] = [entry.path for entry in bound.entries if entry.text is not None]
    labels = {
        f"{axis.path}.*.{axis.label_key}" for each in bindings for axis in each.standard.axes.values() if axis.path
    }
    found = []
    for pattern in dict.fromkeys(_patterns(bindings[0], {*columns, *labels})):
        if pattern in labels:
            continue
        given = columns.get(pattern, [pattern])
        unused = [path for path in given if path not in read]
        found += [pattern] if len(unused) == len(given) > _MOST_ELEMENTS else unused
    return found


def _patterns(binding: Binding, declared: set[str]) -> Iterator[str]:
    """The paths that the case gives, sorted by name. Each is cut off after its first key that no standard declares."""
    known = {path[:end] for path in declared for end, character in enumerate(path) if character == "."}

    def under(path: str, node: Any) -> Iterator[str]:
        if path not in known:
            yield path
        elif isinstance(node, list):
            for element in node:
                yield from under(f"{path}.*", element)
        elif isinstance(node, dict):
            for key in sorted(node):
                yield from under(f"{path}.{key}", node[key])

    for key in sorted(binding.case.data):
        if key not in RESERVED_KEYS:
            yield from under(key, binding.case.data[key])
