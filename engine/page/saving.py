"""Save a draft as a case file, and hand out its reports."""

from __future__ import annotations

import codecs
import json
from dataclasses import replace
from pathlib import Path
from threading import Lock

from .. import limits
from ..case.case import Case, case_from
from ..documents.confinement import require_allowed
from ..documents.diagnostics import Faults, Location, RailcalcError, fault
from ..documents.files import is_file, read_bytes, read_text, writing
from ..documents.rewriting import rewritten
from ..documents.structured import SUFFIXES, parse_document
from ..expressions.quantities import to_json
from ..output.languages import load_voice, shipped_languages
from ..output.report import REPORT_SUFFIXES, render_report
from ..records.record import to_record
from ..results.assessment import check
from ..studies.compare import compare
from .drafts import Draft, Json, member
from .starting import digest_of, example_path
from .workspace import Work

_saving = Lock()
_drawing = Lock()  # matplotlib's style is shared by all threads


def watch(work: Work, request: Json) -> Json:
    """What has changed on disk."""
    path = Path(member(request, "file", str))
    work.look_for_new_standards(path.parent)
    return {"digest": digest_of(path)}


def save(_work: Work, request: Json) -> Json:
    """To the file that the draft came from, if that is still as it was read; or else to a file that does not exist."""
    draft, target = Draft.read(request), Path(member(request, "target", str))
    is_in_place = bool(draft.file) and target == Path(draft.file) and is_file(target)
    if target.suffix.lower() not in SUFFIXES:
        raise fault(
            "file", "a case cannot be saved in this format", Location(str(target)), mend="End the name in .yaml."
        )
    require_allowed(target, to_write=True)
    with _saving, writing(target, replace=is_in_place) as scratch:
        if is_in_place:
            _require_unchanged(target, member(request, "digest", str))
        scratch.write_bytes(_content(draft, request, target))
        digest = digest_of(scratch)
        # Once more, as late as can be.
        _require_unchanged(target, member(request, "digest", str) if is_in_place else "")
    return {"file": target.as_posix(), "digest": digest}


def _require_unchanged(path: Path, digest: str) -> None:
    if digest_of(path) != digest:
        mend = "Save yours under another name, or load the file again."
        raise fault("changed", "the file has changed on disk, and was left as it is", Location(str(path)), mend=mend)


def _origin(draft: Draft, request: Json) -> Path | None:
    """The file whose comments and order the draft keeps."""
    if example := member(request, "example", str):
        return example_path(example)
    return Path(draft.file) if is_file(Path(draft.file)) else None


def _yaml(draft: Draft, origin: Path | None, name: str) -> str:
    original = read_text(origin, limits.FILE_BYTES) if origin and origin.suffix.lower() != ".json" else ""
    try:
        parse_document(original, name, faults := Faults())
        faults.raise_any()
    except RailcalcError:
        original = ""  # it was broken meanwhile, and is not written over
    return rewritten(original, draft.data, name)


def _content(draft: Draft, request: Json, target: Path) -> bytes:
    """In UTF-8, with the line ends and the mark of the file that it came from."""
    origin = _origin(draft, request)
    if target.suffix.lower() == ".json":
        text = json.dumps(draft.data, indent=2, ensure_ascii=False) + "\n"
    else:
        text = _yaml(draft, origin, str(target))
    earlier = read_bytes(origin, limits.FILE_BYTES) if origin else b""
    if b"\r\n" in earlier.replace(b"\0", b""):
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8-sig" if earlier.startswith(codecs.BOM_UTF8) else "utf-8", errors="replace")


def download(_work: Work, request: Json) -> bytes:
    """A report or the record of the draft as it stands in the form."""
    suffix, language = member(request, "suffix", str), member(request, "language", str)
    if suffix not in (*REPORT_SUFFIXES, ".json") or language not in ("en", *shipped_languages()):
        raise fault("request", "there is no such format or language", mend="Choose one from the list.")
    case = _as_saved(Draft.read(request), request)
    assessment = compare(case) if request.get("compare") else check(case)
    if suffix == ".json":
        return to_json(to_record(assessment)).encode()
    with _drawing:
        return render_report(assessment, suffix, load_voice(language), full=False)


def _as_saved(draft: Draft, request: Json) -> Case:
    """With the lines that its keys have in its file, which a report cites."""
    if not draft.file:
        return draft.case
    faults = Faults()
    document = parse_document(_yaml(draft, _origin(draft, request), draft.file), draft.file, faults)
    case = case_from(document, Location(draft.file, 1), Path(draft.file).parent)
    return replace(case, faults=tuple(faults))
