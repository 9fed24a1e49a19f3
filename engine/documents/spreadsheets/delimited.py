"""CSV and other delimited text to lines."""

from __future__ import annotations

import csv
import io
import re
from pathlib import Path

from ... import limits
from ..diagnostics import Location, fault
from ..files import read_text
from ..table_lines import Line, TableFile, filled_lines


def read_delimited(path: Path) -> TableFile:
    text = read_text(path, limits.TABLE_BYTES)
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = _delimiter(text)
    return parse_delimited(text, delimiter, str(path))


def parse_delimited(text: str, delimiter: str, file: str) -> TableFile:
    try:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
        return TableFile(filled_lines((Line(reader.line_num, cells) for cells in reader), file), delimiter)
    except (csv.Error, ValueError) as error:
        raise fault(
            "table",
            f"cannot read the table: {error}",
            Location(file),
            hint="Check that every opening quotation mark has a closing one.",
        ) from None


def _delimiter(text: str) -> str:
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:20_000]).split("\n")[:40] if line.strip()]
    for mark in ";\t|":
        if sum(mark in line for line in lines) >= 2 and not _is_only_in_notes(mark, lines):
            return mark
    # A single column has no commas in its header, and any below it are decimal commas.
    header = next((line for line in lines if re.match(r"[A-Za-z_]\w*\.\w", line)), ",")
    return "," if "," in header else ";"


def _is_only_in_notes(mark: str, lines: list[str]) -> bool:
    """Whether every line has equally many commas, and the mark occurs only after a comma and below the header."""
    commas = {line.count(",") for line in lines}
    if mark in lines[0] or len(commas) > 1 or commas == {0}:
        return False
    return all(line.index(",") < line.index(mark) for line in lines if mark in line)
