"""The phrases of the engine's own that a report can show, found in its source as xgettext would."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from functools import cache

import jinja2
import jinja2.nodes

from ...documents.catalogues import DECIMAL_MARK, Key
from ...phrases import PLACEHOLDER
from ...standard.reading.library import PACKAGE

# What takes a phrase as its first argument. `self` is a `Wording`, and `t` is one in a template.
_TRANSLATING = ("translatable", "Phrase", "locale", "self", "wording", "t")


@cache
def engine_phrases() -> frozenset[Key]:
    engine = PACKAGE / "engine"
    texts = {text for path in engine.rglob("*.py") for text in _in_python(path.read_text("utf-8"))}
    texts.update(text for path in engine.glob("output/templates/*.html") for text in _in_html(path.read_text("utf-8")))
    phrases = {("", text) for text in texts if re.search("[A-Za-z]", PLACEHOLDER.sub("", text))}
    return frozenset({*phrases, (DECIMAL_MARK, ".")})


def _in_python(source: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(ast.Name(name), [first, *_]) if name in _TRANSLATING:
                yield from _written_texts(first)
            case ast.Call(ast.Attribute(attr="locale" | "word"), [first, *_]):
                yield from _written_texts(first)


def _written_texts(node: ast.expr) -> Iterator[str]:
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.Tuple(parts) | ast.List(parts) | ast.Dict(values=parts):
            yield from (text for part in parts for text in _written_texts(part))
        case ast.IfExp(_, first, second):
            yield from (*_written_texts(first), *_written_texts(second))


def _in_html(source: str) -> Iterator[str]:
    for call in jinja2.Environment().parse(source).find_all(jinja2.nodes.Call):
        if isinstance(call.node, jinja2.nodes.Name) and call.node.name in _TRANSLATING:
            yield from (each.value for each in call.args[:1] if isinstance(each, jinja2.nodes.Const))
