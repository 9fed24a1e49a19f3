"""compare."""

from __future__ import annotations

import sys
from argparse import Namespace

from ..documents.diagnostics import Location, fault
from ..output.comparison import Comparison
from ..output.terminal.comparisons import print_comparison
from ..output.terminal.screen import Screen, warn
from ..results.assessment import Assessment
from ..studies.along import Along, along
from ..studies.compare import compare
from .checking import record_text
from .common import case_of, emit, show_warnings

_REPORTS = (".pdf", ".html")


def compared(arguments: Namespace, at: str | None = None, against: str | None = None) -> Assessment:
    assessment = compare(case_of(arguments), arguments.standard, at=at, against=against)
    show_warnings(result.standard for result in assessment.results)
    return assessment


def run_compare(arguments: Namespace) -> str:
    output, is_text = arguments.output, arguments.format == "text"
    is_report = bool(output) and output.suffix.lower() in _REPORTS
    if output and not is_report and output.suffix.lower() != ".json":
        hint = "End the name in .pdf or .html for a report, or in .json for a record."
        raise fault("file", "a comparison cannot be written in this format", Location(str(output)), hint=hint)
    if arguments.lang and not is_report:
        hint = "Add -o NAME.pdf or -o NAME.html."
        raise fault("usage", "only a report can be in another language", Location("--lang"), hint=hint)
    if arguments.along and not (is_text or is_report):
        hint = "Leave out --format json, or use 'railcalc sweep' to get these numbers for a program."
        raise fault("usage", "the record has no comparison along an input", Location("--along"), hint=hint)
    assessment = compared(arguments, arguments.at, arguments.against)
    comparison = Comparison(assessment, with_loads=True, along=_along(assessment, arguments.along))
    if is_report:
        from ..output.report import write_comparison

        write_comparison(comparison, output, arguments.lang or "en")
        warn(f"Wrote {output}")
    elif output:
        emit(record_text(assessment), output, replace=True, sources=assessment.paths)
    if is_text:
        print_comparison(Screen(), comparison)
    elif is_report or not output:
        sys.stdout.write(record_text(assessment))
    return assessment.verdict


def _along(assessment: Assessment, option: str | None) -> Along | None:
    if option is None:
        return None
    path, _, values = (part.strip() for part in option.partition("="))
    if not path or not values:
        hint = "Write it like --along 'block.key=60..90 mm'."
        raise fault("usage", "this is not of the form PATH=LOW..HIGH", Location("--along"), option, hint)
    return along(assessment, path, values)
