"""explain."""

from __future__ import annotations

import re
import sys
from argparse import Namespace

from ..case.selectors import parse_labels
from ..documents.diagnostics import Location, RailcalcError, fault, located
from ..output.locales import ENGLISH
from ..output.terminal import traces, verdicts
from ..output.terminal.screen import Screen, warn
from ..records.record import trace_data
from ..results.assessment import Assessment, check
from ..results.member_descriptions import with_member_descriptions
from ..results.result import Result, severity
from ..studies.sensitivity import sensitivities_of
from ..tracing.folding import Folding
from ..tracing.step import Step
from .common import case_and_standards, print_json

_DEPTH_OF_JSON = 4
_DEEPEST = 25  # only a long recurrence goes further


def _governing_severity(result: Result) -> tuple[bool, float]:
    return severity(result.governing) if result.governing else (False, -sys.float_info.max)


def _name_for(assessment: Assessment, text: str) -> str:
    """A check or a value may be named by its title, if no other has the same one."""
    checks, values = dict[tuple[str, str], None](), dict[tuple[str, str], None]()
    for result in assessment.results:
        standard = result.standard
        if text in standard.definitions or text in standard.conditions:
            return text
        checks |= {(each.id, ENGLISH.check_title(result, each)): None for each in result.checks}
        values |= {(name, standard.text_of(name, each.title)): None for name, each in standard.definitions.items()}
    for titled in (checks, values):
        names = [name for name, title in titled if title.casefold() == text.strip().casefold()]
        if len(names) == 1:
            return names[0]
        if names:
            raise fault("name", "several items have this title", key=text, hint=f"Name one of: {', '.join(names)}.")
    if checks and re.search(r"\w +\w", text.partition("[")[0]):
        listed = "; ".join(name if title == name else f"{title} ({name})" for name, title in checks)
        raise fault(
            "name", "no check or value has this title", key=text, hint=f"The checks of this case are: {listed}."
        )
    return text


def _traced(assessment: Assessment, name: str | None, at: dict[str, str]) -> tuple[Result, Step]:
    """Trace the name in the result that governs, or else in the first that knows it."""
    errors = []
    for result in sorted(assessment.results, key=_governing_severity, reverse=True):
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
    result, step = _traced(assessment, arguments.name and _name_for(assessment, arguments.name), at)
    slopes = sensitivities_of(result, step)
    if arguments.format == "json":
        overrides = [ENGLISH.notice(result.standard, notice) for notice in result.noticed("override")]
        head = {
            "standard": result.standard.id,
            "verdict": result.verdict,
            "overrides": overrides,
            "departures": [each.as_data() for each in result.departures],
            "sensitivities": slopes,
        }
        print_json({**head, **trace_data(step, _DEPTH_OF_JSON if arguments.depth is None else arguments.depth)})
    else:
        screen = Screen()
        screen.line(f"{result.standard.title} ({result.standard.id})", "bold")
        screen.line()
        traces.print_trace(
            screen,
            with_member_descriptions(ENGLISH, [result]),
            step if arguments.full else Folding().of(step),
            _DEEPEST if arguments.depth is None else arguments.depth,
        )
        traces.print_sensitivities(screen, slopes)
        screen.line()
        verdicts.print_verdict(screen, result)
    return assessment.verdict
