"""Find things in a case's data by their keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..documents.diagnostics import Location
from ..documents.nodes import Block

Keys = tuple[str | int, ...]  # a block's key or a list's position, for each level


def element_names(elements: Iterable[Any]) -> list[str]:
    """An element's name is its `name`, or else its first value; but where those repeat, its number."""
    blocks = [element if isinstance(element, dict) else {} for element in elements]
    names = [str(block.get("name", next(iter(block.values()), ""))).strip() for block in blocks]
    if len(set(names)) == len(names):
        return names
    return [name if "name" in block else str(n) for n, (name, block) in enumerate(zip(names, blocks, strict=True), 1)]


def places_by_name(elements: list[Any]) -> dict[str, int]:
    """One that has no `name` answers to its number too."""
    numbered = {
        str(place + 1): place for place, each in enumerate(elements) if isinstance(each, dict) and "name" not in each
    }
    return numbered | {name: place for place, name in reversed(list(enumerate(element_names(elements))))}


def has(node: Any, keys: Iterable[Any]) -> bool:
    for key in keys:
        if not (isinstance(node, dict) and key in node) and not (isinstance(node, list) and isinstance(key, int)):
            return False
        node = node[key]
    return True


def get(node: Any, keys: Iterable[str | int]) -> Any:
    keys = tuple(keys)
    if not has(node, keys):
        return None
    for key in keys:
        node = node[key]
    return node


def nearest_place(data: Block, keys: Iterable[Any]) -> Location:
    """The line of the deepest of these keys that the case has."""
    node: Any = data
    where = data.location
    for key in keys:
        if not has(node, [key]):
            break
        where = node.place(key) if isinstance(node, Block) else getattr(node[key], "location", where)
        node = node[key]
    return where
