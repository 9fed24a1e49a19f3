"""solve, sweep and batch."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import asdict
from pathlib import Path
from typing import TypeVar

from ..case.case import Case
from ..documents.diagnostics import Location, RailcalcError, fault
from ..documents.files import split_sheet_name, writing
from ..output import study_files
from ..output.terminal import studies
from ..output.terminal.screen import Screen, progress_bar, warn
from ..output.terminal.verdicts import print_departures
from ..standard.model.standard import Standard
from ..studies.batch import batch
from ..studies.solve import solve
from ..studies.sweep import Plan
from ..studies.varied_values import VARY
from .common import case_and_standards, print_json

PLOT_SUFFIXES = (".png", ".svg", ".pdf")
_Found = TypeVar("_Found")


def output_file(
    path: Path, suffixes: Sequence[str], case: Case, standards: Sequence[Standard], *others: Path
) -> AbstractContextManager[Path]:
    if path.suffix.lower() not in suffixes:
        raise fault(
            "file",
            f"the format '{path.suffix}' cannot be written",
            Location(str(path)),
            hint=f"End the name in {', '.join(suffixes)}.",
        )
    return writing(path, sources=[*case.paths, *(each for standard in standards for each in standard.paths), *others])


def _without_overrides(case: Case, study: Callable[[Case], _Found]) -> _Found | None:
    """The same study without the case's overrides, so that the reader sees what they decide."""
    with suppress(RailcalcError):
        return study(case.without("override")) if "override" in case.data else None
    return None


def run_solve(arguments: Namespace) -> str:
    case, standards = case_and_standards(arguments)
    largest = arguments.max is not None
    solution = solve(case, arguments.max if largest else arguments.min, arguments.between, standards, largest=largest)
    if arguments.format == "json":
        print_json({**solution.as_data(), "overrides": study_files.overrides_in(case)})
    else:
        plain = _without_overrides(
            case, lambda other: solve(other, solution.path, arguments.between, standards, largest=largest)
        )
        studies.print_solution(Screen(), solution, plain, largest=largest)
    return "fail" if solution.value is None else "done"


def parse_vary(texts: Sequence[str], code: str = "sweep", count: str = ":COUNT") -> dict[str, str]:
    """Read PATH=STEPS arguments into a mapping from each path to its steps."""
    vary: dict[str, str] = {}
    for text in texts:
        path, _, steps = (part.strip() for part in text.partition("="))
        if not path or not steps or path in vary:
            message = (
                f"'{path}' is varied twice" if path in vary else f"'{text}' is not of the form PATH=LOW..HIGH{count}"
            )
            example = f"block.key=60..90 mm{count and ':31'}"
            hint = f"Give each input once, with a range like '{example}' or a list like 'block.key=A, B'."
            raise fault(code, message, VARY, hint=hint)
        vary[path] = steps
    return vary


def _plan(arguments: Namespace) -> tuple[Plan, study_files.SweepSummary]:
    case, standards = case_and_standards(arguments)
    vary = parse_vary(arguments.vary)
    goal = arguments.maximise or arguments.minimise or ""
    values = [name for name in (*arguments.show, goal) if name and name not in (*vary, "utilisation")]
    plan = Plan(case, vary, standards, values, grid=True)
    return plan, study_files.SweepSummary(list(vary), plan.units, goal, largest=bool(arguments.maximise))


def _sweep_to_stdout(plan: Plan, summary: study_files.SweepSummary, *, as_json: bool) -> None:
    with progress_bar("Sweeping") as progress:
        # On a terminal the bar would run into the rows.
        table = study_files.sweep_listing(plan, summary, None if sys.stdout.isatty() else progress)
        if as_json:
            study_files.write_json(table, sys.stdout)
        else:
            study_files.print_csv(table, sys.stdout)
    if not as_json:
        print_departures(Screen(stderr=True), summary.departures)


def _sweep_to_file(plan: Plan, summary: study_files.SweepSummary, output: Path) -> None:
    suffixes = (*study_files.TABLE_SUFFIXES, *PLOT_SUFFIXES)
    with progress_bar("Sweeping") as progress, output_file(output, suffixes, plan.case, plan.standards) as scratch:
        if output.suffix.lower() in PLOT_SUFFIXES:
            from ..output.sweep_plot import plot_sweep

            plot_sweep(plan, study_files.tally(plan, summary, progress), scratch)
        else:
            study_files.write_table(study_files.sweep_listing(plan, summary, progress), scratch, output)


def _sweep_for_summary(plan: Plan, summary: study_files.SweepSummary) -> None:
    with progress_bar("Sweeping") as progress:
        for _ in study_files.tally(plan, summary, progress):
            pass


def _print_summary(plan: Plan, summary: study_files.SweepSummary, *, as_json: bool) -> None:
    if as_json:
        print_json(
            {
                "counts": summary.counts,
                "best": summary.best,
                "units": summary.units,
                "overrides": study_files.overrides_in(plan.case),
                "departures": [each.as_data() for each in summary.departures],
            }
        )
    else:
        studies.print_sweep(Screen(), summary, plan.standards)


def run_sweep(arguments: Namespace) -> str:
    plan, summary = _plan(arguments)
    as_json = arguments.format == "json"
    if arguments.output is not None:
        _sweep_to_file(plan, summary, arguments.output)
        _print_summary(plan, summary, as_json=as_json)
    elif summary.goal:
        _sweep_for_summary(plan, summary)
        _print_summary(plan, summary, as_json=as_json)
    else:
        _sweep_to_stdout(plan, summary, as_json=as_json)
    if summary.counts["error"]:
        warn(
            f"{summary.counts['error']} variants are errors. "
            "To see why, run 'railcalc check' with --set on one of them."
        )
    return "fail" if summary.goal and not summary.best else "done"


def run_batch(arguments: Namespace) -> str:
    case, standards = case_and_standards(arguments)
    with progress_bar("Checking") as progress:
        if arguments.output is None:
            found = batch(case, arguments.table, standards, values=arguments.show, progress=progress)
        else:
            table_file, _ = split_sheet_name(arguments.table)
            with output_file(arguments.output, study_files.TABLE_SUFFIXES, case, standards, table_file) as scratch:
                found = batch(case, arguments.table, standards, values=arguments.show, progress=progress)
                study_files.write_table(study_files.batch_listing(case, found), scratch, arguments.output)
    for warning in found.warnings:
        warn(str(warning))
    # On a screen, the notes under the table say the same.
    is_in_the_notes = arguments.format != "json" and arguments.output is None and sys.stdout.isatty()
    for row in found.rows:
        if row.verdict == "error" and not is_in_the_notes:
            warn(f"{arguments.table}, line {row.line}: error: {row.message}")
    if arguments.format == "json":
        print_json(
            {
                "verdict": found.verdict,
                "rows": [asdict(row) for row in found.rows],
                "overrides": study_files.overrides_in(case),
                "departures": [each.as_data() for each in found.departures],
            }
        )
    else:
        plain = _without_overrides(case, lambda other: batch(other, arguments.table, standards))
        studies.print_batch(Screen(), found, plain, standards, with_rows=arguments.output is None)
    return found.verdict
