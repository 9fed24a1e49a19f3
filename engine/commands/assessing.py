"""check, compare, explain, report, verify and diff."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from ..documents.diagnostics import Location, RailcalcError, fault, located
from ..evaluation.assessment import Assessment, check
from ..evaluation.case import load_case, parse_settings
from ..evaluation.result import Result, severity
from ..evaluation.selectors import parse_labels
from ..evaluation.trace import Step
from ..output.record import to_record, trace_data
from ..output.report import write_report
from ..output.terminal import studies, traces, verdicts
from ..output.terminal.screen import Screen, warn
from ..output.verification import diff, is_record_file, verify
from ..studies.compare import compare
from ..studies.sensitivity import sensitivities
from .common import case_and_standards, case_of, print_json, show_warnings


def _compared(arguments: Namespace) -> Assessment:
    assessment = compare(case_of(arguments), arguments.standard)
    show_warnings(result.standard for result in assessment.results)
    return assessment


def run_check(arguments: Namespace) -> str:
    is_comparison = arguments.command == "compare"
    assessment = _compared(arguments) if is_comparison else check(*case_and_standards(arguments))
    if arguments.format == "json":
        print_json(to_record(assessment))
    else:
        (verdicts.print_comparison if is_comparison else verdicts.print_check)(Screen(), assessment)
    return assessment.verdict


def _traced(assessment: Assessment, name: str | None, at: dict[str, str]) -> tuple[Result, Step]:
    """From the result that governs, or else the first that knows the name."""
    ranked = sorted(
        assessment.results, key=lambda r: severity(r.governing) if r.governing else (False, -1e308), reverse=True
    )
    errors = []
    for result in ranked:
        try:
            return result, result.trace(name, **at)
        except RailcalcError as error:
            errors.append(error)
    raise errors[0]


def run_explain(arguments: Namespace) -> str:
    assessment = check(*case_and_standards(arguments))
    with located("name", Location("--at")):
        at = {axis: label for text in arguments.at for axis, label in parse_labels(text).items()}
    if arguments.name is None and not any(result.checks for result in assessment.results):
        reasons = "; ".join(
            notice.message for each in assessment.results for notice in each.noticed("scope", "validity")
        )
        warn(f"There is no check to explain: {reasons}. Name a value instead.")
        return assessment.verdict
    result, step = _traced(assessment, arguments.name, at)
    checked = next(
        (each for each in result.checks if step.kind == "check" and (each.id, each.at) == (step.name, step.at)), None
    )
    slopes = sensitivities(result, checked) if checked else {}
    if arguments.format == "json":
        overrides = [f"{notice.id} = {notice.message}" for notice in result.noticed("override")]
        head = {
            "standard": result.standard.id,
            "verdict": result.verdict,
            "overrides": overrides,
            "sensitivities": slopes,
        }
        print_json({**head, **trace_data(step, arguments.depth)})
    else:
        screen = Screen()
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        screen.line()
        traces.print_trace(screen, step, arguments.depth)
        traces.print_sensitivities(screen, slopes)
        verdicts.print_notices(screen, result, "override", "doubtful", "scope", "validity")
        screen.line()
        verdicts.print_verdict(screen, result)
    return assessment.verdict


def run_report(arguments: Namespace) -> str:
    assessment = _compared(arguments) if arguments.compare else check(*case_and_standards(arguments))
    write_report(assessment, arguments.output, arguments.lang)
    warn(f"Wrote {arguments.output}. Verdict: {assessment.verdict}")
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
            raise fault("set", "a record cannot be changed", Location("--set"), mend="Give a case as the second file.")
        second = load_case(second).with_values(parse_settings(arguments.set))
    difference = diff(arguments.first, second, arguments.standard)
    if arguments.format == "json":
        print_json(asdict(difference))
    else:
        studies.print_difference(Screen(), difference)
    return "different" if difference else "done"
