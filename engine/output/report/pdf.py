"""The report as a paginated PDF. Typst gets the content as JSON, so no text can become markup."""

from __future__ import annotations

import json
import re
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import typst

from ...documents.diagnostics import printable
from ...expressions.typeset import as_typst
from ...phrases import translatable
from ..grids import Cell, Grid
from ..locales import Locale
from .blocks import Report, Worked, symbol_of

_TEMPLATE = Path(__file__).parents[1] / "templates" / "report.typ"
_LONG_WORD = re.compile(r"\S{29,}")
_WORD_PART = re.compile(r".{1,12}?(?:[._/]|$)|.{12}")  # up to a separator, or else twelve characters


def _text(text: str) -> str:
    """Add invisible break points to any word that could be wider than its column."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(_WORD_PART.findall(word[0])), printable(text))


def _data(item: Any) -> Any:
    """Any part of a report as the plain data that the template reads."""
    if isinstance(item, Cell):
        symbol = as_typst((symbol_of(item.symbol_of),)) if item.symbol_of else []
        return {
            "text": _text(item.text),
            "numeric": item.numeric,
            "verdict": item.verdict,
            "symbol": symbol,
            "meaning": _text(item.meaning),
        }
    if isinstance(item, Grid):
        lengths = [
            max(len(row[column].text) for row in item.rows) if item.rows else 0 for column in range(len(item.header))
        ]
        return {
            "kind": "Grid",
            "title": _text(item.title),
            "header": _data(item.header),
            "rows": _data(item.rows),
            "lengths": lengths,
        }
    if isinstance(item, Worked):
        texts = {key: _text(getattr(item, key)) for key in ("title", "notes", "source")}
        return {"kind": "Worked", **texts, "equation": as_typst(item.equation), "condition": as_typst(item.condition)}
    if is_dataclass(item):
        parts = {each.name: getattr(item, each.name) for each in fields(item)}
        return {
            "kind": type(item).__name__,
            **{key: part if key == "svg" else _data(part) for key, part in parts.items()},
        }
    if isinstance(item, list | tuple):
        return [_data(each) for each in item]
    return _text(item) if isinstance(item, str) else item


def render_pdf(report: Report, locale: Locale) -> bytes:
    words = {
        word: locale(word)
        for word in translatable(("Verdict", "Date", "Signature", "Figure", "Contents", report.cover.verdict))
    }
    content = json.dumps({**_data(report), "words": words, "language": locale.code})
    return typst.compile(_TEMPLATE.read_bytes(), sys_inputs={"report": content}, ignore_system_fonts=True)
