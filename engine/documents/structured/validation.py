"""JSON Schema validation, with each fault put in the user's terms."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...expressions.errors import did_you_mean, one_of, shorten, spelling_matches
from ..diagnostics import Diagnostic, EmptyKey, Location
from ..nodes import Block, location_of
from .missing_spaces import missing_space
from .quick_validation import surely_conforms

if TYPE_CHECKING:
    from jsonschema import ValidationError

_KINDS = {"object": "a block of keys", "array": "a list"}
_MOST_KEYS = 3


def schema_faults(document: Block, schema: dict[str, Any]) -> Iterator[Diagnostic]:
    if surely_conforms(document, schema):
        return
    from jsonschema import Draft202012Validator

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
            hint = _unknown_key_hint(key, error, root)
            yield Diagnostic("unknown-key", "unknown key", found.place(key), f"{path}.{key}".lstrip("."), hint)
    elif error.validator == "required":
        for key in [key for key in wanted if key not in found]:
            yield Diagnostic(
                "missing", "this key is missing", where, f"{path}.{key}".lstrip("."), f"Add '{key}:' with its value."
            )
    elif found is None:
        yield EmptyKey(
            "value", "this key has no value", where, path, "Write a value after the colon, or remove the line."
        )
    elif error.validator == "type" and "object" in wanted and (unspaced := missing_space(found, where)):
        yield unspaced
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        expected = " or ".join(dict.fromkeys(_KINDS.get(kind, "a single value") for kind in kinds if kind != "null"))
        is_file_name = "array" in kinds and isinstance(found, str) and "." in found
        hint = "A table must be saved as .csv or .xlsx." if is_file_name else _form_hint(schema)
        yield Diagnostic("value", f"expected {expected}, but found {_what_is(found)}", where, path, hint)
    elif error.validator == "enum":
        word = shorten(str(found))
        hint = one_of(word, dict.fromkeys(map(str, wanted)))
        if path == "format":
            hint += " A later format needs a later railcalc."
        yield Diagnostic("value", f"'{word}' is not allowed here", where, path, hint)
    elif error.validator == "pattern":
        yield Diagnostic("value", f"'{shorten(found)}' is not allowed here", where, path, schema["description"])
    else:
        yield Diagnostic(
            "value", shorten(error.message, 200), where, path, "Add what is missing here, or remove what is too much."
        )


def _form_hint(schema: dict[str, Any]) -> str:
    """Show the keys that a block needs, or else some that it may have."""
    required = schema.get("required", ())
    keys = [f"{key}: …" for key in required or list(schema.get("properties", ()))[:_MOST_KEYS]]
    form = f"Write it {'as' if required else 'with keys, such as'} {{{', '.join(keys)}}}. " if keys else ""
    return form.strip() if required else f"{form}Check the indentation and the brackets."


def _what_is(node: Any) -> str:
    if isinstance(node, dict | list):
        return _KINDS["object" if isinstance(node, dict) else "array"]
    return f"'{shorten(str(node))}'"


def _unknown_key_hint(key: str, error: ValidationError, root: dict[str, Any]) -> str:
    block: Any = error.instance
    schema: Any = error.schema
    known = schema.get("properties", {})
    if slips := spelling_matches(key, known):
        return did_you_mean(slips)
    if "," in key or block[key] is None:
        return (
            "A comma inside {…} starts a new entry. "
            "Put quotes round text with a comma, and write decimals with a point."
        )
    homes = [path for path in _paths(root, "") if path.rpartition(".")[2] == key]
    parents = [step for step in error.absolute_path if isinstance(step, str)]
    for home in _one_indent_away(key, block, parents):
        if home in homes:
            return f"Did you mean {home}? Check the indentation."
    # In another block the same name may mean something else, so it is mentioned but not suggested.
    elsewhere = f" Other blocks have a key of this name: {', '.join(homes[:5])}." if homes else ""
    return one_of(key, known) + elsewhere


def _one_indent_away(key: str, block: Block, parents: list[str]) -> Iterator[str]:
    """The key's path if it belonged to the block that ends just above it, or to the block round its own."""
    keys = list(block)
    above = [each for each in keys[: keys.index(key)] if block[each] is None or isinstance(block[each], dict)]
    if above:
        yield ".".join([*parents, above[-1], key])
    if parents:
        yield ".".join([*parents[:-1], key])


def _paths(schema: dict[str, Any], prefix: str) -> Iterator[str]:
    for key, child in schema.get("items", schema).get("properties", {}).items():
        yield prefix + key
        yield from _paths(child, f"{prefix}{key}.")
