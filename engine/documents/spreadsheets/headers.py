"""A table's header: which line it is, the key and unit of each column, and the keys that headers stand for."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from ... import limits
from ...expressions.errors import TextError
from ...expressions.quantities import is_bare_number
from ...expressions.units import Unit, parse_unit, units_in_capitals
from ..diagnostics import Location, fault
from ..table_lines import Line

# Columns that only say which row this is.
NAME_HEADERS = ("name", "id", "variant", "label", "title")

_NOTES = re.compile(
    r"(?:(?:note|comment|remark)s?|pozn(?:[áa]mk[ay])?|koment[áa][řr]e?|примечани[ея]|прим|комментари[ий]"
    r"|(?:за)?бележк[аи]|коментари?|(?:bemerkung|anmerkung)(?:en)?|kommentare?|uwagi)[_:]?[0-9]*"
)
_UNITS_CAPTION = re.compile(r"units?|jednotk[ay]|einheit(?:en)?|ед(?:\.|иниц[аыи])(?: ?изм(?:\.|ерения)?)?")
_HEADER = re.compile(r"(?P<key>.*?)\s*(?:\[(?P<unit>[^\[\]]*)\]|\((?P<round>[^()]*)\))?", re.DOTALL)
_NO_UNIT = ("", "-", "–", "—", "1")
_WORD, _PATH = re.compile(r"[A-Za-z_]\w*"), re.compile(r"[A-Za-z_]\w*\.\w.*")
_TITLE_LINES = 20


class SheetColumn(NamedTuple):
    header: str  # without its unit; empty if the column has none
    unit: str = ""


def folded(header: str) -> str:
    """Normalise a header, so that letter case and the choice of space, _ or dot do not matter."""
    return re.sub(r"[\s_.]+|(?<=[^\W\d])-(?=[^\W\d])", "_", header.strip().casefold())


def is_notes(header: str) -> bool:
    return bool(_NOTES.fullmatch(folded(header)))


def describes_row(header: str) -> bool:
    return header.casefold() in NAME_HEADERS or is_notes(header)


def match_headers(headers: Iterable[str], keys: Collection[str]) -> dict[str, str]:
    """Map each header to the key that it names. Keys that differ only in letter case need the exact spelling."""
    spellings = defaultdict(set)
    for key in keys:
        spellings[folded(key)].add(key)
    matched = {}
    for header in headers:
        fitting = {header} if header in keys else spellings[folded(header)]
        if len(fitting) == 1:
            matched[header] = next(iter(fitting))
    return matched


def header_index(lines: list[Line], is_key: Callable[[str], bool]) -> int:
    """Find the header: the first line that is mostly known keys, or else the first that looks like a header."""
    top = [[split_header(cell).header for cell in line.cells if cell] for line in lines[:_TITLE_LINES]]
    searches = (_first_of_known_keys(top, is_key), _first_that_looks_like_keys(top, lines), _first_of_several(top))
    return next((index for index in searches if index is not None), 0)


def _first_of_known_keys(top: list[list[str]], is_key: Callable[[str], bool]) -> int | None:
    is_one_column = max(map(len, top), default=0) == 1
    for index, headers in enumerate(top):
        if sum(map(is_bare_number, headers)) > 1:
            break  # a row of numbers is not a title, so the header cannot be below it
        known = sum(map(is_key, headers))
        unknown = sum(not is_key(header) and not describes_row(header) for header in headers)
        # One word above a wider table is a title, even if a key has that name.
        if known > unknown and (len(headers) > 1 or is_one_column or "." in headers[0]):
            return index
    return None


def _first_that_looks_like_keys(top: list[list[str]], lines: list[Line]) -> int | None:
    widest = max(map(len, top), default=0)
    for index, headers in enumerate(top):
        if any(map(_PATH.fullmatch, headers)) or _is_full_header(lines[index], widest):
            return index
        if index + 1 == len(lines) or not all(map(_WORD.fullmatch, headers)):
            continue
        is_title_of_a_path = _PATH.match(split_header(lines[index + 1].cells[0]).header)
        if len(headers) > 1 or (widest == 1 and not is_title_of_a_path):
            return index
    return None


def _first_of_several(top: list[list[str]]) -> int | None:
    return next((index for index, headers in enumerate(top) if len(headers) > 1), None)


def _is_full_header(line: Line, widest: int) -> bool:
    """Whether the line has words over the table's whole width, and at least one unit."""
    columns = [split_header(cell) for cell in line.cells if cell]
    is_words = all(re.fullmatch(r"[^\W\d][\w -]*", column.header) for column in columns)
    return len(columns) == widest > 1 and is_words and any(is_unit(column.unit) for column in columns)


def read_columns(line: Line, where: Location) -> list[SheetColumn]:
    columns = [split_header(cell) for cell in line.cells]
    for header, times in Counter(column.header for column in columns if column.header).items():
        if times > 1:
            raise fault(
                "duplicate-key",
                "two columns have this header",
                where,
                header,
                "Remove or rename one of the two columns.",
            )
    return columns


def split_header(cell: str) -> SheetColumn:
    match = _HEADER.fullmatch(cell[: limits.QUANTITY_LENGTH])
    assert match is not None
    unit = (match["unit"] or match["round"] or "").strip()
    key, comma, after = match["key"].rpartition(",")
    if comma and not unit and is_unit(after):
        return SheetColumn(key.strip(), after.strip())
    return SheetColumn(match["key"], "" if unit in _NO_UNIT else unit)


def is_units_row(line: Line, columns: list[SheetColumn], below: list[Line]) -> bool:
    """Whether the line under the header holds units: over columns of numbers, and with nothing else in it."""
    has_unit = False
    for index, (cell, column) in enumerate(zip(line.cells, columns, strict=False)):
        if not cell or _is_units_caption(cell):
            continue
        unit = _unbracketed(cell)
        first = next((each.cells[index] for each in below if any(each.cells[index : index + 1])), "")
        over_numbers = is_bare_number(first) and not describes_row(column.header)
        if is_bare_number(cell):
            return False
        if unit in _NO_UNIT or (is_unit(unit) and column.header and not describes_row(column.header)):
            has_unit = has_unit or over_numbers
        elif over_numbers and not unit[0].isdigit():
            # This may be a misspelt unit, which is refused later. Without brackets or other units in the row, it may
            # also be a choice.
            has_unit = has_unit or unit != cell
        else:
            return False
    return has_unit and not any(line.cells[len(columns) :])


def with_units(columns: list[SheetColumn], line: Line, where: Location) -> list[SheetColumn]:
    """The columns with the units of this second header line."""
    joined = list(columns)
    for index, (cell, column) in enumerate(zip(line.cells, columns, strict=False)):
        unit = _unbracketed(cell)
        if unit in _NO_UNIT or _is_units_caption(cell):
            continue
        if column.unit and not is_same_unit(column.unit, unit):
            message = f"the header gives the unit {column.unit}, but the row under it gives {unit}"
            raise fault("table", message, where, column.header, "Give the unit in only one of the two places.")
        joined[index] = SheetColumn(column.header, unit)
    return joined


def _unbracketed(cell: str) -> str:
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell


def _is_units_caption(cell: str) -> bool:
    return bool(_UNITS_CAPTION.fullmatch(_unbracketed(cell).casefold().rstrip(":")))


def _readings(text: str) -> list[Unit]:
    try:
        return [parse_unit(text)]
    except TextError:
        # A single capital is more likely a name or a choice.
        return units_in_capitals(text) if len(text.strip()) > 1 else []


def is_unit(text: str) -> bool:
    return any(unit.text for unit in _readings(text))


def is_same_unit(first: str, second: str) -> bool:
    if not (is_unit(first) and is_unit(second)):
        return first == second
    one, other = ({(unit.factor, unit.dimension) for unit in _readings(text)} for text in (first, second))
    return one == other
