"""The calculation report, from a standard's YAML alone."""

from __future__ import annotations

import os
from pathlib import Path

from ...documents.diagnostics import Location, fault
from ...documents.files import writing
from ...expressions.units import with_unit_signs
from ...records.record import to_record
from ...results.assessment import Assessment
from ..languages import load_voice
from ..members import knowing_members

REPORT_SUFFIXES = (".html", ".pdf", ".xlsx")


def write_report(
    assessment: Assessment, path: str | os.PathLike[str], language: str = "en", *, full: bool = False
) -> None:
    """Write a report as HTML, PDF or XLSX, by the file's suffix. `language` is a code or a language file.

    With `full`, nothing is folded away.
    """
    target, voice = Path(path), knowing_members(load_voice(language), assessment.results)
    suffix = target.suffix.lower()
    if suffix not in REPORT_SUFFIXES:
        mend = f"End the name in {', '.join(REPORT_SUFFIXES)}."
        raise fault("file", "a report cannot be written in this format", Location(str(target)), mend=mend)
    # The record is the same in every language, so its digest is taken first.
    digest = to_record(assessment)["digest"]
    # Each writer is imported here, so that other commands do not pay for its libraries.
    with writing(target, sources=assessment.paths) as scratch, with_unit_signs(voice.unit_signs):
        if suffix == ".xlsx":
            from ..workbook.sheets import write_workbook

            write_workbook(assessment, voice, digest, scratch)
        elif suffix == ".pdf":
            from .pdf import render_pdf

            scratch.write_bytes(render_pdf(assessment, voice, digest, full=full))
        else:
            from .html import render_html

            scratch.write_text(render_html(assessment, voice, digest, full=full), encoding="utf-8")
