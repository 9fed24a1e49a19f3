"""Where in the form a path or an element of an axis stands."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ..case.paths import Keys, has
from ..evaluation.evaluator import Evaluator


def rows_of(evaluator: Evaluator, at: Mapping[str, str]) -> list[Keys]:
    """The rows of the case's lists that these labels are, or are joined from."""
    return list(dict.fromkeys(_rows_of(evaluator, at)))


def _rows_of(evaluator: Evaluator, at: Mapping[str, str]) -> Iterator[Keys]:
    for name, label in at.items():
        axis = evaluator.standard.axes[name]
        place = evaluator.labels(name).index(label)
        if axis.path and has(evaluator.binding.case.data, axis.path.split(".")):
            yield (*axis.path.split("."), place)
        for group, route in zip(axis.groups, evaluator.joined_axis(name).routes, strict=True) if axis.groups else ():
            if route.mask.ravel()[place]:
                index = tuple(place if each == name else 0 for each in (*evaluator.standard.axes, ""))
                yield from _rows_of(evaluator, evaluator.at(group.each, route.follow(index)))


def keys_of(data: object, path: str, label_keys: Mapping[str, str]) -> Keys:
    """The keys that a message's dotted path names. A row goes by its label or, lacking one, by its number."""
    keys: list[str | int] = []
    node, rest = data, path
    while rest:
        if isinstance(node, list):
            label_key = label_keys.get(".".join(map(str, keys)), "name")
            names = {f"{sign}{place + 1}": place for place in range(len(node)) for sign in ("", "#")}
            for place, row in reversed(list(enumerate(node))):
                names[str(row.get(label_key, "")).strip() if isinstance(row, dict) else ""] = place
            name = max((each for each in names if each and f"{rest}.".startswith(f"{each}.")), key=len, default="")
            if not name:
                break
            keys.append(names[name])
            node, rest = node[names[name]], rest[len(name) + 1 :]
        else:
            key = rest if isinstance(node, dict) and rest in node else rest.partition(".")[0]
            keys.append(key)
            node, rest = node.get(key) if isinstance(node, dict) else None, rest[len(key) + 1 :]
    return tuple(keys)
