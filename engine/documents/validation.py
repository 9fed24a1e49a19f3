"""JSON Schema validation, with each fault put in the user's terms."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from ..expressions.errors import one_of, shorten, suggest
from .diagnostics import Diagnostic, Location
from .nodes import Block, location_of

_KINDS = {"object": "a block of keys", "array": "a list"}


def schema_faults(document: Block, schema: dict[str, Any]) -> Iterator[Diagnostic]:
    for error in Draft202012Validator(schema).iter_errors(document):
        path, where = _follow(document, list(error.absolute_path))
        yield from _explain(error, path, where, schema)


def _follow(document: Block, steps: list[Any]) -> tuple[str, Location]:
    node: Any = document
    names, where = [], document.location
    for step in steps:
        where = node.place(step) if isinstance(node, Block) else location_of(node[step], where)
        node = node[step]
        if isinstance(step, int):
            name = node.get("name") if isinstance(node, dict) else None
            step = name if isinstance(name, str) else f"#{step + 1}"
        names.append(step)
    return ".".join(names), where


def _explain(error: ValidationError, path: str, where: Location, root: dict[str, Any]) -> Iterator[Diagnostic]:
    found: Any = error.instance
    wanted: Any = error.validator_value
    schema: Any = error.schema
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in [key for key in found if key not in known]:
            mend = _unknown_key_mend(key, found[key], known, root)
            yield Diagnostic("unknown-key", "unknown key", found.place(key), f"{path}.{key}".lstrip("."), mend)
    elif error.validator == "required":
        for key in [key for key in wanted if key not in found]:
            yield Diagnostic("missing", "this key is missing", where, f"{path}.{key}".lstrip("."), "Add it.")
    elif found is None:
        yield Diagnostic("value", "this key has no value", where, path, "Give it one, or remove the line.")
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        expected = " or ".join(dict.fromkeys(_KINDS.get(kind, "a single value") for kind in kinds if kind != "null"))
        is_file_name = "array" in kinds and isinstance(found, str) and "." in found
        mend = "A table must be saved as .csv or .xlsx." if is_file_name else "Check the indentation and the brackets."
        yield Diagnostic("value", f"expected {expected}", where, path, mend)
    elif error.validator == "enum":
        word = shorten(str(found))
        mend = one_of(word, dict.fromkeys(map(str, wanted)))
        if path == "format":
            mend += " A later format needs a later railcalc."
        yield Diagnostic("value", f"'{word}' is not allowed here", where, path, mend)
    elif error.validator == "pattern":
        yield Diagnostic("value", f"'{shorten(found)}' is not allowed here", where, path, schema["description"])
    else:
        yield Diagnostic("value", shorten(error.message, 200), where, path, "Correct it.")


def _unknown_key_mend(key: str, value: Any, known: dict[str, Any], root: dict[str, Any]) -> str:
    if "," in key or (value is None and not get_close_matches(key, known, cutoff=0.8)):
        return "A comma inside {…} starts a new entry: put quotes round the text, and write decimals with a point."
    homes = [path for path in _paths(root, "") if path.endswith(f".{key}")]
    near = suggest(key, known)
    if homes and not get_close_matches(key, known, cutoff=0.8):
        return f"Did you mean {homes[0]}? Check the indentation."
    return near or one_of(key, known)


def _paths(schema: dict[str, Any], prefix: str) -> Iterator[str]:
    for key, child in schema.get("items", schema).get("properties", {}).items():
        yield prefix + key
        yield from _paths(child, f"{prefix}{key}.")
