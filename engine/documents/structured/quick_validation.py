"""A quick look at whether a document keeps to its schema.

Importing jsonschema and walking with it took a third of a check, and nearly every document is sound. This knows only
the keywords of our own schemas, and says no to any other; jsonschema then has the last word, and finds the reasons.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from typing import Any

Schema = dict[str, Any]

# A document has nothing else: its scalars are all text.
_TYPES: dict[str, type] = {"object": dict, "array": list, "string": str, "null": type(None)}


def surely_conforms(node: Any, schema: Schema) -> bool:
    if len(schema) == 1 and isinstance(node, str) and "string" in schema.get("type", ()):
        return True  # most entries are plain text
    return all(keyword in _TESTS and _TESTS[keyword](node, wanted, schema) for keyword, wanted in schema.items())


def _type(node: Any, wanted: str | list[str], _: Schema) -> bool:
    return isinstance(node, _classes_of(wanted if isinstance(wanted, str) else " ".join(wanted)))


@cache
def _classes_of(names: str) -> tuple[type, ...]:
    return tuple(_TYPES[name] for name in names.split() if name in _TYPES)


def _properties(node: Any, wanted: Schema, _: Schema) -> bool:
    return not isinstance(node, dict) or all(surely_conforms(node[key], wanted[key]) for key in node if key in wanted)


def _other_properties(node: Any, wanted: Schema | bool, schema: Schema) -> bool:
    others = [key for key in node if key not in schema.get("properties", ())] if isinstance(node, dict) else []
    return all(surely_conforms(node[key], wanted) if isinstance(wanted, dict) else wanted for key in others)


def _only_for(kind: type, test: Callable[[Any, Any], object]) -> Callable[[Any, Any, Schema], bool]:
    return lambda node, wanted, _: not isinstance(node, kind) or bool(test(node, wanted))


_TESTS: dict[str, Callable[[Any, Any, Schema], bool]] = {
    **dict.fromkeys(("$schema", "title", "description"), lambda *_: True),
    "type": _type,
    "enum": lambda node, wanted, _: node in wanted,
    "properties": _properties,
    "additionalProperties": _other_properties,
    "propertyNames": _only_for(dict, lambda node, wanted: all(surely_conforms(key, wanted) for key in node)),
    "required": _only_for(dict, lambda node, wanted: all(key in node for key in wanted)),
    "minProperties": _only_for(dict, lambda node, wanted: len(node) >= wanted),
    "items": _only_for(list, lambda node, wanted: all(surely_conforms(each, wanted) for each in node)),
    "minItems": _only_for(list, lambda node, wanted: len(node) >= wanted),
    "pattern": _only_for(str, lambda node, wanted: re.search(wanted, node)),
}
