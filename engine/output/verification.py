"""Read records back: verify one, or compare two."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import limits
from ..documents.diagnostics import Location, RailcalcError, fault
from ..documents.files import is_file, read_text
from ..documents.nodes import to_nodes
from ..evaluation.assessment import Assessment, Standards, check, resolve_standards
from ..evaluation.case import Case, load_case
from ..evaluation.result import Result
from ..standard.loading import load_from
from ..standard.model import Standard
from ..studies.diff import Difference, diff_records, same
from ..version import VERSION
from .record import RECORD_FORMAT, digest_of, to_record

_MOST_FINDINGS = 20
_RESULT_SHAPE = {
    "standard": str,
    "reference": str,
    "verdict": str,
    "checks": list,
    "values": dict,
    "files": dict,
    "formulas": dict,
}
# A later engine may word these differently, which alters no result.
_WORDING = ("engine", "digest", "skipped", "reference", "formulas", "message", "title")


@dataclass(frozen=True)
class Verification:
    status: str  # holds, altered or different_standard
    verdict: str  # the record's own
    findings: tuple[str, ...]


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


def read_record(path: Path) -> dict[str, Any]:
    where, mend = Location(str(path)), "Make one with 'railcalc check CASE --format json'."
    try:
        record = json.loads(read_text(path, limits.RECORD_BYTES), parse_constant=_refuse_constant)
        digest_of(record if isinstance(record, dict) else {})
    except (ValueError, RecursionError) as error:
        where = Location(where.file, getattr(error, "lineno", None))
        raise fault("record", "this is not valid JSON, so it is no record", where, mend=mend) from None
    if not isinstance(record, dict) or "results" not in record:
        raise fault("record", "this is not a record", where, mend=mend)
    if record.get("format") != RECORD_FORMAT:
        raise fault("record", "the record has an unknown format", where, "format", "It may need a later railcalc.")
    results = record["results"] if isinstance(record["results"], list) else [None]
    is_whole = isinstance(record.get("inputs"), dict) and isinstance(record.get("verdict"), str)
    for result in results:
        is_whole &= isinstance(result, dict) and all(
            isinstance(result.get(k), kind) for k, kind in _RESULT_SHAPE.items()
        )
    if not is_whole or not results:
        raise fault("record", "the record is incomplete: it was altered, or cut short", where, mend=mend)
    return record


def verify(record: str | os.PathLike[str], standards: Standards = None) -> Verification:
    """Compute a record file again. `standards` says where a user's own standard is now."""
    path = Path(record)
    stored = read_record(path)
    case = Case(to_nodes(stored["inputs"], Location(str(path))), path.parent)
    given = {standard.id: standard for standard in resolve_standards(case, standards)} if standards else {}
    loaded = [given.get(result["standard"]) or _find(result, path) for result in stored["results"]]
    edited = [] if stored.get("digest") == digest_of(stored) else ["The record was altered: its digest does not match."]
    changed = [
        f"{standard.id}: {name} is not the file that the record was made with."
        for result, standard in zip(stored["results"], loaded, strict=True)
        for name in _changed_files(result["files"], standard.files)
    ]
    try:
        mismatches = list(
            _mismatches(stored, to_record(Assessment(case, tuple(Result(each, case) for each in loaded))), "")
        )
    except RailcalcError as error:
        mismatches = [f"Its inputs no longer evaluate: {each.key}: {each.message}." for each in error.diagnostics]
    findings = [*changed, *edited, *mismatches[:_MOST_FINDINGS]]
    if len(mismatches) > _MOST_FINDINGS:
        findings.append(f"{len(mismatches) - _MOST_FINDINGS} more results differ.")
    if changed and not mismatches:
        findings.append("The present standard gives the same results.")
    if stored.get("engine") != VERSION:
        findings.append(f"It was made by railcalc {stored.get('engine')}; this is {VERSION}.")
    status = "different_standard" if changed else "altered" if edited or mismatches else "holds"
    return Verification(status, stored["verdict"], tuple(findings))


def _find(result: Mapping[str, Any], record: Path) -> Standard:
    folders, name = [record.parent, Path()], result["standard"]
    for reference in dict.fromkeys([result["reference"], Path(result["reference"]).name, name]):
        try:
            return load_from(reference, folders)
        except RailcalcError as error:
            if not error.diagnostics[0].message.startswith("unknown standard"):
                raise
    raise fault("standard", f"cannot find the standard '{name}'", Location(str(record)), mend="Give its path with -s.")


def _changed_files(stored: Mapping[str, Any], present: Mapping[str, str]) -> list[str]:
    """By content, so that a file may have been moved or renamed."""
    changed = [name for name, digest in present.items() if digest not in stored.values()]
    return changed or [name for name, digest in stored.items() if digest not in present.values()]


def _mismatches(stored: Any, fresh: Any, path: str) -> Iterator[str]:
    """What a later engine adds to a record is no mismatch."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        is_values = path.endswith(".values")
        for key in stored:
            if is_values or key not in _WORDING:
                yield from _mismatches(stored[key], fresh.get(key), f"{path}.{key}")
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for index, pair in enumerate(zip(stored, fresh, strict=True)):
            yield from _mismatches(*pair, f"{path}[{index}]")
    elif not same(stored, fresh):
        yield f"{path[1:]}: the record has {str(stored)[:60]}, but it computes as {str(fresh)[:60]}."


Comparable = Case | Assessment | str | os.PathLike[str]


def diff(first: Comparable, second: Comparable, standards: Standards = None) -> Difference:
    """Compare two cases, assessments or record files. `standards` applies to cases."""
    records = [_as_record(each, standards) for each in (first, second)]
    try:
        return diff_records(*records)
    except (KeyError, TypeError, IndexError, ValueError, AttributeError, OverflowError):
        raise fault("record", "a record is damaged", mend="'railcalc verify' shows which.") from None


def _as_record(item: Comparable, standards: Standards) -> Mapping[str, Any]:
    if isinstance(item, Assessment):
        return to_record(item)
    if not isinstance(item, Case):
        if is_record_file(Path(item)):
            return read_record(Path(item))
        item = load_case(item)
    return to_record(check(item, standards))


def is_record_file(path: Path) -> bool:
    text = read_text(path, limits.RECORD_BYTES) if is_file(path) else ""
    return text.lstrip().startswith("{") and '"results"' in text and '"verdict"' in text
