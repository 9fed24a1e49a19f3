"""check."""

from __future__ import annotations

import sys
from argparse import Namespace

from ..documents.diagnostics import Location, fault
from ..expressions.quantities import to_json
from ..output.terminal import verdicts
from ..output.terminal.screen import Screen
from ..results.assessment import Assessment, check
from .common import case_and_standards, emit


def run_check(arguments: Namespace) -> str:
    if arguments.output and arguments.output.suffix.lower() != ".json":
        hint = "End the name in .json. 'railcalc report' writes the other formats."
        raise fault("file", "a record cannot be written in this format", Location(str(arguments.output)), hint=hint)
    assessment = check(*case_and_standards(arguments))
    if arguments.output:
        emit(record_text(assessment), arguments.output, replace=True, sources=assessment.paths)
    if arguments.format == "text":
        verdicts.print_check(Screen(), assessment, everything=arguments.all)
    elif not arguments.output:
        sys.stdout.write(record_text(assessment))
    return assessment.verdict


def record_text(assessment: Assessment) -> str:
    from ..records.record import to_record

    return to_json(to_record(assessment))
