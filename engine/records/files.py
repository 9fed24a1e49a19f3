"""Read a record from its file."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from .. import limits
from ..documents.diagnostics import Location, fault
from ..documents.files import is_file, read_exact_text
from .record import RECORD_FORMAT, digest_of

_RESULT_SHAPE = {
    "standard": str,
    "reference": str,
    "verdict": str,
    "checks": list,
    "notices": list,
    "values": dict,
    "files": dict,
    "formulas": dict,
}
# PowerShell may decode a program's output with these code pages. That garbles a record of the first release, which is
# not ASCII.
_CONSOLE_CODE_PAGES = ("cp852", "cp437", "cp850", "cp866")
_HINT = "Make one with 'railcalc check CASE --format json'."


def is_record_file(path: Path) -> bool:
    text = read_exact_text(path, limits.RECORD_BYTES) if is_file(path) else ""
    return text.lstrip().startswith("{") and '"results"' in text and '"verdict"' in text


def is_intact(record: dict[str, Any]) -> bool:
    return bool(record.get("digest") == digest_of(record))


def read_record(path: Path) -> dict[str, Any]:
    text = read_exact_text(path, limits.RECORD_BYTES)
    record = _parsed(text, Location(str(path)))
    for code_page in () if text.isascii() or is_intact(record) else _CONSOLE_CODE_PAGES:
        with suppress(ValueError):
            if is_intact(restored := json.loads(text.encode(code_page).decode())):
                return dict(restored)
    return record


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def _parsed(text: str, where: Location) -> dict[str, Any]:
    try:
        record = json.loads(text, parse_constant=_refuse_constant)
        digest_of(record if isinstance(record, dict) else {})
    except (ValueError, RecursionError) as error:
        where = Location(where.file, getattr(error, "lineno", None))
        raise fault("record", "this file is not valid JSON, so it is not a record", where, hint=_HINT) from None
    if not isinstance(record, dict) or "results" not in record:
        raise fault("record", "this file is not a record of railcalc", where, hint=_HINT)
    if record.get("format") != RECORD_FORMAT:
        raise fault(
            "record",
            "the record has an unknown format",
            where,
            "format",
            "It may have been made by a later release. Install the latest railcalc.",
        )
    if not _is_whole(record):
        raise fault("record", "the record is incomplete: it was altered, or its end is missing", where, hint=_HINT)
    return record


def _is_whole(record: dict[str, Any]) -> bool:
    results = record["results"]
    if not (isinstance(record.get("inputs"), dict) and isinstance(record.get("verdict"), str)):
        return False
    return isinstance(results, list) and bool(results) and all(map(_is_result, results))


def _is_result(result: Any) -> bool:
    return isinstance(result, dict) and all(isinstance(result.get(key), kind) for key, kind in _RESULT_SHAPE.items())
