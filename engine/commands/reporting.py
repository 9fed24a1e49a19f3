"""report, verify and diff."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from ..case.case import load_case, parse_settings
from ..documents.diagnostics import Location, fault
from ..output.report import write_report
from ..output.terminal import studies
from ..output.terminal.screen import Screen
from ..output.terminal.verdicts import print_in_few_words
from ..records.files import is_record_file
from ..records.verification import diff, verify
from ..results.assessment import check
from .common import case_and_standards, print_json
from .comparing import compared


def run_report(arguments: Namespace) -> str:
    assessment = compared(arguments) if arguments.compare else check(*case_and_standards(arguments))
    write_report(assessment, arguments.output, arguments.lang, full=arguments.full, highest_loads=arguments.compare)
    opening = f"Wrote {arguments.output}. Verdict"
    print_in_few_words(Screen(stderr=True), opening, assessment.verdict, assessment.departures)
    return assessment.verdict


def run_verify(arguments: Namespace) -> str:
    verification = verify(arguments.record, arguments.standard)
    if arguments.format == "json":
        print_json(asdict(verification))
    else:
        studies.print_verification(Screen(), verification)
    return verification.status


def run_diff(arguments: Namespace) -> str:
    second = arguments.second
    if arguments.set:
        if is_record_file(Path(second)):
            raise fault(
                "set", "--set cannot change a record", Location("--set"), hint="Give a case as the second file."
            )
        second = load_case(second).with_values(parse_settings(arguments.set))
    difference = diff(arguments.first, second, arguments.standard)
    if arguments.format == "json":
        print_json(asdict(difference))
    else:
        studies.print_difference(Screen(), difference)
    return "different" if difference else "done"
