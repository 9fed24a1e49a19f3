"""check and compare."""

from __future__ import annotations

import sys
from argparse import Namespace

from ..documents.diagnostics import Location, fault
from ..expressions.quantities import to_json
from ..output.terminal import verdicts
from ..output.terminal.screen import Screen
from ..results.assessment import Assessment, check
from ..studies.compare import compare
from .common import case_and_standards, case_of, emit, show_warnings


def compared(arguments: Namespace) -> Assessment:
    assessment = compare(case_of(arguments), arguments.standard)
    show_warnings(result.standard for result in assessment.results)
    return assessment


def run_check(arguments: Namespace) -> str:
    is_comparison = arguments.command == "compare"
    if arguments.output and arguments.output.suffix.lower() != ".json":
        hint = "End the name in .json. 'railcalc report' writes the other formats."
        raise fault("file", "a record cannot be written in this format", Location(str(arguments.output)), hint=hint)
    assessment = compared(arguments) if is_comparison else check(*case_and_standards(arguments))
    if arguments.output:
        emit(_record(assessment), arguments.output, replace=True, sources=assessment.paths)
    if arguments.format == "text" and is_comparison:
        verdicts.print_comparison(Screen(), assessment)
    elif arguments.format == "text":
        verdicts.print_check(Screen(), assessment, everything=arguments.all)
    elif not arguments.output:
        sys.stdout.write(_record(assessment))
    return assessment.verdict


def _record(assessment: Assessment) -> str:
    from ..records.record import to_record

    return to_json(to_record(assessment))
