"""Save a draft as a case file, and hand out its reports."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from threading import Lock

from ..case.case import Case, case_from
from ..documents.confinement import require_allowed
from ..documents.diagnostics import Faults, Location, fault
from ..documents.files import is_file, writing
from ..documents.structured.parser import SUFFIXES, parse_document
from ..documents.structured.round_trip import file_content, rewritten
from ..expressions.quantities import to_json
from ..output.languages import load_locale
from ..output.report import REPORT_SUFFIXES, render_report
from ..records.record import to_record
from ..results.assessment import check
from ..standard.reading.translations import shipped_languages
from ..studies.compare import compare
from .drafts import Draft, Json, request_field
from .evaluated_draft import EvaluatedDraft
from .starting import file_digest
from .workspace import RequestContext

_saving = Lock()
_drawing = Lock()  # matplotlib's style is shared by all threads


def watch(context: RequestContext, request: Json) -> Json:
    """What has changed on disk."""
    path = Path(request_field(request, "file", str))
    context.look_for_new_standards(path.parent)
    return {"digest": file_digest(path)}


def save(_context: RequestContext, request: Json) -> Json:
    """Save to the draft's own file if that has not changed on disk, or else to a new file."""
    draft, target = Draft.read(request), Path(request_field(request, "target", str))
    is_in_place = bool(draft.file) and target == Path(draft.file) and is_file(target)
    if target.suffix.lower() not in SUFFIXES:
        raise fault(
            "file", "a case cannot be saved in this format", Location(str(target)), hint="End the name in .yaml."
        )
    require_allowed(target, to_write=True)
    _require_same_neighbours(draft, target)
    with _saving, writing(target, replace=is_in_place) as scratch:
        scratch.write_bytes(file_content(draft.data, request_field(request, "text", str), target))
        digest = file_digest(scratch)
        # This is tested as late as possible, just before the file is replaced.
        _require_unchanged(target, request_field(request, "digest", str) if is_in_place else "")
    return {"file": target.as_posix(), "digest": digest}


def _require_unchanged(path: Path, digest: str) -> None:
    if file_digest(path) != digest:
        hint = "Save yours under another name, or load the file again."
        raise fault(
            "changed", "the file has changed on disk, so it was not overwritten", Location(str(path)), hint=hint
        )


def _require_same_neighbours(draft: Draft, target: Path) -> None:
    """Tables and standards are looked for beside a case, so in another folder it could mean another design."""

    def neighbours(evaluated: EvaluatedDraft) -> set[Path]:
        paths = [*(evaluated.case.paths if evaluated.case else ()), *(each.path for each in evaluated.standards)]
        return {path.resolve() for path in paths}

    if target.parent != Path(draft.file).parent:
        here, there = (neighbours(EvaluatedDraft(replace(draft, file=file))) for file in (draft.file, str(target)))
        if here != there:
            message = "from that folder the case would not find the same tables and standards"
            hint = "Save it in the same folder as those files, or first copy the rows of its tables into the case."
            raise fault("file", message, Location(str(target)), hint=hint)


def download(_context: RequestContext, request: Json) -> bytes:
    """A report or the record of the draft as it stands in the form."""
    suffix, language = request_field(request, "suffix", str), request_field(request, "language", str)
    if suffix not in (*REPORT_SUFFIXES, ".json") or language not in ("en", *shipped_languages()):
        raise fault("request", "there is no such format or language", hint="Choose one from the list.")
    case = _as_saved(Draft.read(request), request_field(request, "text", str))
    assessment = compare(case) if request.get("compare") else check(case)
    if suffix == ".json":
        return to_json(to_record(assessment)).encode()
    with _drawing:
        return render_report(
            assessment, suffix, load_locale(language, [each.standard for each in assessment.results]), full=False
        )


def _as_saved(draft: Draft, original: str) -> Case:
    """The case with the line numbers that its keys have in its file, which a report cites."""
    if not draft.file:
        return draft.case
    faults = Faults()
    document = parse_document(rewritten(original, draft.data, draft.file), draft.file, faults)
    case = case_from(document, Location(draft.file, 1), Path(draft.file).parent)
    return replace(case, faults=tuple(faults))
