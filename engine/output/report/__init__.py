"""The calculation report, from a standard's YAML alone."""

from __future__ import annotations

import os
from pathlib import Path

from ...documents.diagnostics import Location, fault
from ...documents.files import writing
from ...expressions.units import with_unit_signs
from ...records.record import to_record
from ...results.assessment import Assessment
from ...results.member_descriptions import with_member_descriptions
from ..languages import load_locale
from ..locales import Locale

REPORT_SUFFIXES = (".html", ".pdf", ".xlsx")


def write_report(
    assessment: Assessment, path: str | os.PathLike[str], language: str = "en", *, full: bool = False
) -> None:
    """Write a report as HTML, PDF or XLSX, by the file's suffix. `language` is a code or a language file.

    With `full`, nothing is folded away.
    """
    target, locale = Path(path), load_locale(language, [result.standard for result in assessment.results])
    suffix = target.suffix.lower()
    if suffix not in REPORT_SUFFIXES:
        hint = f"End the name in {', '.join(REPORT_SUFFIXES)}."
        raise fault("file", "a report cannot be written in this format", Location(str(target)), hint=hint)
    with writing(target, sources=assessment.paths) as scratch:
        scratch.write_bytes(render_report(assessment, suffix, locale, full=full))


def render_report(assessment: Assessment, suffix: str, locale: Locale, *, full: bool) -> bytes:
    locale = with_member_descriptions(locale, assessment.results)
    # The record is the same in every language, so its digest is taken first.
    digest = to_record(assessment)["digest"]
    # Each writer is imported here, so that other commands do not pay for its libraries.
    with with_unit_signs(locale.unit_signs):
        if suffix == ".xlsx":
            from ..workbook.sheets import render_workbook

            return render_workbook(assessment, locale, digest)
        if suffix == ".pdf":
            from .pdf import render_pdf

            return render_pdf(assessment, locale, digest, full=full)
        from .html import render_html

        return render_html(assessment, locale, digest, full=full).encode()
