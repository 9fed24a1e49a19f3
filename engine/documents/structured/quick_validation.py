"""A quick look at whether a document keeps to its schema.

Importing jsonschema and walking with it took a third of a check, and nearly every document is sound. This knows only
the keywords of our own schemas, and says no to any other; jsonschema then has the last word, and finds the reasons.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

Schema = dict[str, Any]

# A document has nothing else: its scalars are all text.
_ALL_TYPES = ("object", "array", "string", "null")
_KEYWORDS = frozenset((
    "$schema", "title", "description", "type", "enum", "pattern", "items", "minItems",
    "properties", "additionalProperties", "propertyNames", "required", "minProperties",
))  # fmt: skip


def surely_conforms(node: Any, schema: Schema) -> bool:
    if not _KEYWORDS.issuperset(schema) or ("enum" in schema and node not in schema["enum"]):
        return False
    kinds = schema.get("type", _ALL_TYPES)
    if isinstance(node, str):
        return _allows(kinds, "string") and ("pattern" not in schema or bool(re.search(schema["pattern"], node)))
    if isinstance(node, dict):
        return _allows(kinds, "object") and _mapping_conforms(node, schema)
    if isinstance(node, list):
        is_long_enough, item = len(node) >= schema.get("minItems", 0), schema.get("items", {})
        return _allows(kinds, "array") and is_long_enough and all(surely_conforms(each, item) for each in node)
    return node is None and _allows(kinds, "null")


def _allows(kinds: str | Sequence[str], kind: str) -> bool:
    return kinds == kind if isinstance(kinds, str) else kind in kinds


def _mapping_conforms(node: dict[str, Any], schema: Schema) -> bool:
    properties, others = schema.get("properties", {}), schema.get("additionalProperties", True)
    names = schema.get("propertyNames")
    for key, value in node.items():
        wanted = properties.get(key, others)
        if wanted is False or (wanted is not True and not surely_conforms(value, wanted)):
            return False
        if names and not surely_conforms(key, names):
            return False
    return len(node) >= schema.get("minProperties", 0) and all(key in node for key in schema.get("required", ()))
