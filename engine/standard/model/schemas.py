"""JSON Schemas for standards and cases. They are enforced at load, and serve editors too."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...phrases import as_sentences
from .inputs import BOUNDS, Input
from .lookup_tables import MATCHES, SHARED_EDGES
from .provenance import BASES, in_language

Schema = dict[str, Any]

DOCUMENT_KEYS = ("number", "revision", "date", "organisation", "author", "checker", "approver")
LAYER_KINDS = (
    "curve",
    "points",
    "line",
    "blocks",
    "holes",
    "marks",
    "utilisation",
    "body",
    "cavity",
    "circles",
    "forces",
    "dimensions",
    "notes",
    "outline",
    "corners",
    "field",
    "diameters",
    "centre_line",
    "path",
)
LAYER_ROLES = ("x", "y", "to", "vary", "from", "until", "show", "fillet", "arc", "of")
INTENDED_KINDS = ("steps", "omissions", "reversals")
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
# railcalc reads every scalar as text; numbers and booleans are allowed for the sake of editors.
_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_FORMAT: Schema = {"enum": [1, "1"], "description": "The version of the file format"}
_WORDS: Schema = {
    "type": ["string", "number", "object"],
    "additionalProperties": _SCALAR,
    "description": "Text, or text by language: {en: …, cs: …}",
}
_NAME: Schema = {
    "type": "string",
    "pattern": "^[A-Za-z][A-Za-z0-9_]{0,63}$",
    "description": "A name is a Latin letter followed by letters, digits and underscores.",
}
_PATH: Schema = {
    "type": "string",
    "pattern": r"^[A-Za-z_]\w*(\.(\*\.)?[A-Za-z_]\w*){0,20}$",
    "description": "A dotted path in the case, like block.key or block.list.*.key.",
}


def _block(properties: Schema, *required: str, or_else: str = "") -> Schema:
    kinds = ["object", *or_else.split()] if or_else else "object"
    schema = {"type": kinds, "properties": properties, "additionalProperties": False}
    return {**schema, "required": list(required)} if required else schema


def _list(item: Schema, least: int = 0) -> Schema:
    return {"type": "array", "items": item, **({"minItems": least} if least else {})}


def _named(item: Schema) -> Schema:
    return {"type": "object", "propertyNames": _NAME, "additionalProperties": item}


def _scalars(*keys: str) -> Schema:
    return dict.fromkeys(keys, _SCALAR)


_SOURCE = _block(
    {**_scalars("ref", "at", "printed", "rule_of"), "basis": {"enum": list(BASES)}, "note": _WORDS}, "basis"
)
_DOCUMENT = _block(_scalars("title", "short"), "title", or_else="string number")
_CASE_BLOCK = _block({"title": _WORDS, "help": _WORDS}, "title")
_DESCRIBED = {"title": _WORDS, "source": _SOURCE, **_scalars("symbol", "unit")}
_CONDITIONAL = {"when": _SCALAR, "part": _NAME}
_GROUP = _block({"each": _list(_NAME), "title": _WORDS, **_scalars("label", "where")}, "each")
_AXIS = {
    **_block(
        {
            "title": _WORDS,
            "labels": _list(_SCALAR, 1),
            "from": _PATH,
            "label": _NAME,
            **dict.fromkeys(("order_by", "twins_by"), _NAME),
            "show_numbers": _SCALAR,
            "absent": {"enum": ["error", "default", "optional"]},
            "names": {"enum": ["required", "optional"]},
            "instead": _list(_block({"given": _PATH, "labels": _list(_SCALAR, 1)}, "given", "labels"), 1),
            "join": _list(_GROUP, 1),
            **_scalars("numbers", "steps", "unit"),
            "between": _list(_SCALAR),
            "spacing": {"enum": ["linear", "log"]},
            "value": _NAME,
        },
        or_else="array string",
    ),
    "items": _SCALAR,
}
_SPANS: Schema = {
    "type": ["string", "number", "array"],
    "items": _SCALAR,
    "minItems": 1,
    "description": "LOW..HIGH or one number, or a list of these",
}
_INPUT = _block(
    {
        **_DESCRIBED,
        **_scalars(*BOUNDS, "others", "hint", "typical"),
        "help": _WORDS,
        "from": _PATH,
        "type": {"enum": ["number", "integer", "text", "boolean"]},
        **dict.fromkeys(("choices", "add_choices"), _list(_SCALAR, 1)),
        "or_quantity": {"type": "object", "additionalProperties": _SCALAR},
        "worse": {"enum": ["higher", "lower"]},
        "usual": _SPANS,
        "usual_ratio": _block({"to": _SCALAR, "range": _SPANS}, "to", "range"),
        "default": _block(_scalars("formula", "when"), "formula", or_else="string number boolean"),
    }
)
_BRANCH = _block({**_scalars("when", "formula", "otherwise"), "outside": _WORDS, "source": _SOURCE})
_VALUE = _block(
    {
        **_DESCRIBED,
        **_scalars("formula", "value", *BOUNDS),
        "cases": _list(_BRANCH, 1),
        "root": _block({"of": _SCALAR, "between": _list(_SCALAR)}, "of", "between"),
        "recurrence": _block({"over": _NAME, **_scalars("first", "next", "by")}, "over", "first", "next"),
    }
)
_FUNCTION = _block(
    {"symbol": _SCALAR, "title": _WORDS, "source": _SOURCE, "arguments": _list(_NAME, 1), "formula": _SCALAR},
    "arguments",
    "formula",
)
_NEED = _block({**_DESCRIBED, "type": {"enum": ["number", "text", "boolean"]}, "default": _SCALAR, "outside": _WORDS})
_USE = _block({"module": _SCALAR, "take": _list(_SCALAR)}, "module", "take", or_else="string number")
_CELLS = _list({"type": ["string", "number", "boolean", "null"]})
_ROWS: Schema = {
    **_list({**_CELLS, **_block({"row": _CELLS, "source": _SOURCE}, "row", or_else="array")}, 1),
    "type": ["array", "string"],
    "description": "The rows, or the name of a CSV or XLSX file beside this one",
}
_GRID: Schema = {
    **_list(_CELLS, 2),
    "type": ["array", "string"],
    "description": "A two-way table as it is printed, or the name of a CSV or XLSX file beside this one",
}
_KEY = _block(
    {"unit": _SCALAR, "match": {"enum": list(MATCHES)}, "shared_edge": {"enum": list(SHARED_EDGES)}},
    or_else="string number",
)
_TABLE = _block(
    {
        "title": _WORDS,
        "source": _SOURCE,
        "outside": _WORDS,
        "keys": {**_named(_KEY), "minProperties": 1},
        "columns": {**_named(_SCALAR), "minProperties": 1},
        **dict.fromkeys(("rows", "add_rows", "replace_rows"), _ROWS),
        "grid": _GRID,
    }
)
_TESTED = {**_CONDITIONAL, "source": _SOURCE, "require": _SCALAR}
_NOTICE = _block({**_TESTED, "message": _WORDS, "blame": _NAME}, "require", "message")
_ABOUT_KEYS = {"message": _WORDS, "keys": _list(_PATH, 1)}
_LAYER = _block(
    {
        "kind": {"enum": list(LAYER_KINDS)},
        **dict.fromkeys(LAYER_ROLES, _NAME),
        "pointing": {"enum": ["up", "down", "left", "right"]},
        "prefix": _SCALAR,
        **dict.fromkeys(("steps", "along"), _list(_NAME)),
        "when": _SCALAR,
        "title": _WORDS,
    },
    "kind",
)
_FIGURE = _block(
    {
        **_CONDITIONAL,
        **_scalars("log_x", "to_scale", "schematic", "cover"),
        "title": _WORDS,
        "y_title": _WORDS,
        "panels": _NAME,
        "heading": _NAME,
        "beneath": _NAME,
        "onto": _NAME,
        "sketch": _NAME,
        "governing": _list(_NAME),
        "layers": _list(_LAYER, 1),
    },
    "layers",
)
_FACTOR = _block({"title": _WORDS, "divides": _SCALAR, "stages": _named(_WORDS)}, "title")
_UTILISATION = _block({"where": _NAME, "factors": _named(_NAME), "inside": _named(_NAME)}, "factors")
_COMPARE = _block(
    {
        "by": _NAME,
        "roles": _named({"type": ["string", "array"], "items": _NAME, "minItems": 1}),
        "factors": _named(_FACTOR),
        "utilisations": _named(_UTILISATION),
        "load": _block({"vary": _PATH, "show": _NAME}, "vary", "show"),
        "covers": _named(_WORDS),
    }
)
_EXPECTED = {"type": ["string", "number", "boolean", "array"], "items": _SCALAR}
_EXAMPLE = _block(
    {
        **_scalars("title", "published", "cross_check", "tolerance", "template"),
        "case": {"type": ["string", "object"]},
        "set": {"type": "object"},
        "without": _list(_SCALAR),
        "at": _named(_SCALAR),
        "verdict": {"enum": ["pass", "fail", "inconclusive"]},
        "expect": {
            "type": "object",
            "additionalProperties": {
                **_EXPECTED,
                **_block(
                    {"value": _EXPECTED, **_scalars("unit", "tolerance", "printed")},
                    "value",
                    or_else="string number boolean array",
                ),
            },
        },
    },
    "case",
)

STANDARD_SCHEMA: Schema = {
    "$schema": _DIALECT,
    "title": "railcalc standard or module",
    **_block(
        {
            "format": _FORMAT,
            "id": {
                "type": "string",
                "pattern": "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$",
                "description": "An id has Latin letters, digits, dots and hyphens.",
            },
            "title": _WORDS,
            "short_title": _WORDS,
            "extends": _SCALAR,
            "standing": _block({"edition": _WORDS, "basis": {"enum": list(BASES)}, "note": _WORDS}, "edition", "basis"),
            "revisions": _list(
                _block({"since": _SCALAR, "of": _list(_SCALAR, 1), "why": _SCALAR}, "since", "of", "why")
            ),
            "uses": _list(_USE),
            "within": _SCALAR,
            "needs": _named(_NEED),
            "units": {"type": "object", "additionalProperties": _SCALAR},
            "part": _NAME,
            "sources": {"type": "object", "additionalProperties": _DOCUMENT},
            "blocks": {"type": "object", "propertyNames": _PATH, "additionalProperties": _CASE_BLOCK},
            "labels": {"type": "object", "additionalProperties": _WORDS},
            "clauses": {"type": "object", "additionalProperties": {"type": "object", "additionalProperties": _SCALAR}},
            "parts": _named(_block({"title": _WORDS, "help": _WORDS, "block": _PATH, **_scalars("when", "separate")})),
            "axes": _named(_AXIS),
            "inputs": _named(_INPUT),
            "tables": _named(_TABLE),
            "functions": _named(_FUNCTION),
            "values": _named(_VALUE),
            **dict.fromkeys(("scope", "rules", "validity", "advice"), _named(_NOTICE)),
            "contradictions": _named(_block({**_TESTED, "message": _WORDS}, "require", "message")),
            "doubts": _named(_block({**_TESTED, **_ABOUT_KEYS}, "require", "message", "keys")),
            "departures": _named(_block({**_CONDITIONAL, **_ABOUT_KEYS}, "when", "message", "keys")),
            "assumptions": _named(
                _block({**_CONDITIONAL, **_ABOUT_KEYS, "source": _SOURCE}, "when", "message", "keys")
            ),
            "intended": _block(dict.fromkeys(INTENDED_KINDS, _named(_SCALAR))),
            "checks": _named(_block({**_TESTED, "title": _WORDS, "unit": _SCALAR}, "require")),
            "not_assessed": _named(
                _block({**_CONDITIONAL, **_ABOUT_KEYS, "help": _WORDS, "would_fail": _SCALAR}, "when", "message")
            ),
            "results": _list(_block({**_CONDITIONAL, "value": _NAME}, "value", or_else="string")),
            "result_tables": _named(
                _block(
                    {
                        **_CONDITIONAL,
                        "title": _WORDS,
                        "columns": _list(_NAME, 1),
                        "worst_of": _NAME,
                        "safety_factors_by": _NAME,
                        "show_unchecked": _SCALAR,
                    },
                    "columns",
                )
            ),
            "chapters": _named(_block({"title": _WORDS, "values": _list(_NAME)})),
            "bookkeeping": {"type": ["array", "string"], "items": _NAME, "description": "Names, or all"},
            "recorded": _list(_NAME),
            "figures": _named(_FIGURE),
            "compare": _COMPARE,
            "translations": {
                "type": "object",
                "additionalProperties": {"type": "object", "additionalProperties": _SCALAR},
            },
            "examples": _list(_EXAMPLE),
        },
        "format",
    ),
}

CASE_HEADER: Schema = {
    "format": _FORMAT,
    "title": _WORDS,
    "standards": {
        "type": ["array", "string"],
        "items": _SCALAR,
        "description": "The ids or paths of the standards to check against",
    },
    "document": _block(_scalars(*DOCUMENT_KEYS)),
    "show_units": {"type": ["array", "string"], "items": _SCALAR, "description": "The units to show results in"},
    "override": {
        "type": "object",
        "description": "Values of your own that replace those of the standard, each with its reason",
        "additionalProperties": _block(_scalars("value", "reason", "standard"), "value", "reason"),
    },
    "confirm": {
        "type": "object",
        "description": "For the path of each unusual value, the reason why that value is right",
    },
}


def case_schema(inputs: Iterable[tuple[Input, str]], *, for_editor: bool = False) -> Schema:
    """The schema of a case with these inputs and titles. Where two paths conflict, the first wins."""
    root = _block(dict(CASE_HEADER))
    for spec, title in inputs:
        *parents, leaf = spec.path.replace(".*.", "*.").split(".")
        node = root
        for parent in parents:
            is_list = parent.endswith("*")
            fresh = _list(_block({})) if is_list else _block({})
            if is_list and for_editor:
                fresh["type"] = ["array", "string"]
            child = node["properties"].setdefault(parent.rstrip("*"), fresh)
            if child["type"] != fresh["type"]:
                break
            node = child["items"] if is_list else child
        else:
            node["properties"].setdefault(leaf, _described(spec, title) if for_editor else _SCALAR)
    return {"$schema": _DIALECT, "title": "railcalc case", **root}


def _described(spec: Input, title: str) -> Schema:
    usual = f"It is usually {spec.usual.in_prose}" if spec.usual else ""
    examples: list[Any] = [True, False] if spec.kind == "boolean" else list(spec.choices)
    return {
        **_SCALAR,
        "description": as_sentences(
            title, in_language(spec.help), f"Enter {spec.wanted}", spec.default_in_words, usual
        ),
        **({"examples": examples} if examples else {}),
    }
