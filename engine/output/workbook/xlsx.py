"""Write rows into an XLSX file as XML. openpyxl writes all the rest, but it takes ten times as long for a cell."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

_NO_ROWS = re.compile(rb"<sheetData\s*/>|<sheetData></sheetData>")


def formula_xml(formula: str) -> str:
    """The end of a cell's element, from its attributes on. `formula` has no leading equals sign."""
    return f"><f>{escape(formula, quote=False)}</f></c>"


def value_xml(value: str | float | bool | None) -> str:
    """The end of a cell's element for a value. Text is always stored as text, whatever it looks like."""
    if value is None or value == "":
        return "/>"
    if isinstance(value, str):
        # A spreadsheet would read _x000D_ as the code of a character, unless its first underscore is a code itself.
        value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value) if "_x" in value else value
        return f' t="inlineStr"><is><t xml:space="preserve">{escape(value, quote=False)}</t></is></c>'
    if isinstance(value, bool):
        return f' t="b"><v>{int(value)}</v></c>'
    return f"><v>{repr(float(value)).removesuffix('.0')}</v></c>" if math.isfinite(value) else "/>"


def saved_with_rows(book: Any, rows: Sequence[Iterable[str]]) -> bytes:
    """The file of a workbook whose sheets are empty, with the XML of these rows put into each sheet."""
    empty, whole = io.BytesIO(), io.BytesIO()
    book.save(empty)
    by_path = {sheet.path.lstrip("/"): each for sheet, each in zip(book.worksheets, rows, strict=True)}
    with ZipFile(empty) as source, ZipFile(whole, "w", ZIP_DEFLATED, compresslevel=3) as target:
        for path in source.namelist():
            content = source.read(path)
            if path in by_path:
                before, after = _NO_ROWS.split(content)
                content = b"".join([before, b"<sheetData>", *map(str.encode, by_path[path]), b"</sheetData>", after])
            target.writestr(path, content)
    return whole.getvalue()
