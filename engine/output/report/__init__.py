"""The calculation report, from a standard's YAML alone."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ...documents.diagnostics import Location, fault
from ...documents.files import writing
from ...expressions.units import with_unit_signs
from ...records.record import to_record
from ...results.assessment import Assessment
from ...results.member_descriptions import with_member_descriptions
from ..languages import load_locale
from ..locales import Locale

if TYPE_CHECKING:
    from ..comparison import Comparison
    from .blocks import Report

REPORT_SUFFIXES = (".html", ".pdf", ".xlsx")


def write_report(
    assessment: Assessment,
    path: str | os.PathLike[str],
    language: str = "en",
    *,
    full: bool = False,
    highest_loads: bool = False,
) -> None:
    """Write a report as HTML, PDF or XLSX, by the file's suffix. `language` is a code or a language file.

    With `full`, nothing is folded away. With `highest_loads`, a comparison gives the load that each method permits.
    """
    target, locale = Path(path), load_locale(language, [result.standard for result in assessment.results])
    suffix = target.suffix.lower()
    if suffix not in REPORT_SUFFIXES:
        hint = f"End the name in {', '.join(REPORT_SUFFIXES)}."
        raise fault("file", "a report cannot be written in this format", Location(str(target)), hint=hint)
    with writing(target, sources=assessment.paths) as scratch:
        scratch.write_bytes(render_report(assessment, suffix, locale, full=full, highest_loads=highest_loads))


def write_comparison(comparison: Comparison, target: Path, language: str) -> None:
    """Write a short report of the comparison alone, as HTML or PDF."""
    from .blocks import Report
    from .chapters import make_short_body
    from .cover import make_cover

    assessment = comparison.assessment
    locale = load_locale(language, [result.standard for result in assessment.results])
    locale, digest = with_member_descriptions(locale, assessment.results), to_record(assessment)["digest"]
    with writing(target, sources=assessment.paths) as scratch, with_unit_signs(locale.unit_signs):
        cover = make_cover(assessment, locale, digest, see=locale("See the calculation report for details."))
        cover = replace(cover, subtitle=locale("Comparison of methods"), signatures=[])
        report = Report(cover, None, make_short_body(comparison, locale), is_short=True)
        scratch.write_bytes(_rendered(report, assessment, target.suffix.lower(), locale))


def render_report(
    assessment: Assessment, suffix: str, locale: Locale, *, full: bool, highest_loads: bool = False
) -> bytes:
    locale = with_member_descriptions(locale, assessment.results)
    # The record is the same in every language, so its digest is taken first.
    digest = to_record(assessment)["digest"]
    # Each writer is imported here, so that other commands do not pay for its libraries.
    with with_unit_signs(locale.unit_signs):
        if suffix == ".xlsx":
            from ..workbook.sheets import render_workbook

            return render_workbook(assessment, locale, digest)
        from .blocks import Report
        from .chapters import make_body
        from .cover import make_cover
        from .figures import cover_picture

        body = make_body(assessment, locale, full=full, highest_loads=highest_loads)
        report = Report(make_cover(assessment, locale, digest), cover_picture(assessment, locale), body)
        return _rendered(report, assessment, suffix, locale)


def _rendered(report: Report, assessment: Assessment, suffix: str, locale: Locale) -> bytes:
    if suffix == ".pdf":
        from .pdf import render_pdf

        return render_pdf(report, locale)
    from .html import render_html

    return render_html(report, assessment, locale).encode()
