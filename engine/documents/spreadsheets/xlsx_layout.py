"""Read from a sheet's XML what openpyxl's streaming reader leaves out. Its full reader would not keep to our limits."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.etree.ElementTree import iterparse

from openpyxl.utils.cell import range_boundaries

from ..table_lines import Area

_TRUE = ("1", "true")


@dataclass
class Layout:
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)  # counted from 0
    merged: list[Area] = field(default_factory=list)


def read_layout(sheet: Any) -> Layout:
    layout, row = Layout(), 0
    for tag, attributes in _elements(sheet):
        if tag == "row":
            row = int(float(attributes.get("r", row + 1)))
            if _is_hidden(attributes, "ht"):
                layout.hidden_rows.add(row)
        elif tag == "col" and _is_hidden(attributes, "width"):
            layout.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif tag == "mergeCell":
            layout.merged.append(area_of(attributes["ref"]))
    return layout


def has_data(sheet: Any) -> bool:
    """Whether any cell holds a value, text or a formula."""
    for tag, _ in _elements(sheet):
        if tag in ("v", "is", "f", "sheetData"):
            return tag != "sheetData"
    return False


def was_calculated(archive: zipfile.ZipFile) -> bool:
    """Whether the stored results can be trusted.

    A program that cannot calculate formulas either asks for a calculation on opening, or writes no calculation
    settings.
    """
    if "xl/workbook.xml" not in archive.namelist():
        return False
    settings = re.search(rb"<(?:\w+:)?calcPr\b[^<>]*>", archive.read("xl/workbook.xml"))
    return settings is not None and not re.search(rb"""fullCalcOnLoad\s*=\s*["'](?:1|true)""", settings[0])


def area_of(reference: str) -> Area:
    left, top, right, bottom = range_boundaries(reference)
    if not (left and top and right and bottom):
        raise ValueError(f"{reference} is not a range of cells")
    return Area(top, bottom, left - 1, right - 1)


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def _elements(sheet: Any) -> Iterator[tuple[str, dict[str, str]]]:
    """The tag and attributes of each XML element of a worksheet, as it ends."""
    with sheet._get_source() as source:  # openpyxl has no public way to a sheet's XML
        for _, element in iterparse(source):
            yield element.tag.rpartition("}")[2], element.attrib
            element.clear()
