"""Find things in a case's data by their keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..documents.diagnostics import Location
from ..documents.nodes import Block

Keys = tuple[str | int, ...]  # a block's key or a list's position, for each level


def element_names(elements: Iterable[Any]) -> list[str]:
    """The name of each element: its `name`, or else its first value. Where first values repeat, its number is used."""
    blocks = [element if isinstance(element, dict) else {} for element in elements]
    names = [str(block.get("name", next(iter(block.values()), ""))).strip() for block in blocks]
    if len(set(names)) == len(names):
        return names
    return [name if "name" in block else str(n) for n, (name, block) in enumerate(zip(names, blocks, strict=True), 1)]


def places_by_name(elements: list[Any]) -> dict[str, int]:
    """The position of each element by name. An element without a `name` can also be found by its number."""
    numbered = {
        str(place + 1): place for place, each in enumerate(elements) if isinstance(each, dict) and "name" not in each
    }
    return numbered | {name: place for place, name in reversed(list(enumerate(element_names(elements))))}


def _holds(node: Any, key: Any) -> bool:
    return key in node if isinstance(node, dict) else isinstance(node, list) and isinstance(key, int)


def has(node: Any, keys: Iterable[Any]) -> bool:
    for key in keys:
        if not _holds(node, key):
            return False
        node = node[key]
    return True


def get(node: Any, keys: Iterable[str | int]) -> Any:
    for key in keys:
        if not _holds(node, key):
            return None
        node = node[key]
    return node


def look_for(data: Block, keys: Iterable[Any]) -> tuple[bool, Any, Location]:
    """Whether the case has these keys, what stands under them, and the line of the deepest one that it has."""
    node: Any = data
    where = data.location
    for key in keys:
        if not _holds(node, key):
            return False, None, where
        where = node.place(key) if isinstance(node, Block) else getattr(node[key], "location", where)
        node = node[key]
    return True, node, where
