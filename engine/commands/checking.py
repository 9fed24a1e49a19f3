"""check and compare."""

from __future__ import annotations

from argparse import Namespace

from ..evaluation.assessment import Assessment, check
from ..output.terminal import verdicts
from ..output.terminal.screen import Screen
from ..studies.compare import compare
from .common import case_and_standards, case_of, print_json, show_warnings


def compared(arguments: Namespace) -> Assessment:
    assessment = compare(case_of(arguments), arguments.standard)
    show_warnings(result.standard for result in assessment.results)
    return assessment


def run_check(arguments: Namespace) -> str:
    is_comparison = arguments.command == "compare"
    assessment = compared(arguments) if is_comparison else check(*case_and_standards(arguments))
    if arguments.format == "json":
        from ..output.record import to_record

        print_json(to_record(assessment))
    else:
        (verdicts.print_comparison if is_comparison else verdicts.print_check)(Screen(), assessment)
    return assessment.verdict
