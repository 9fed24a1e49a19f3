"""What the commands share."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..case.case import Case, load_case, parse_settings
from ..documents.diagnostics import Location
from ..documents.files import writing
from ..expressions.quantities import to_json
from ..output.terminal.screen import warn
from ..results.assessment import resolve_standards
from ..standard.model.standard import Standard


def case_of(arguments: Namespace) -> Case:
    case = load_case(arguments.case).with_values(parse_settings(arguments.set))
    return case.changed({"show_units": arguments.units}, Location("--units")) if arguments.units else case


def show_warnings(standards: Iterable[Standard]) -> None:
    for warning in dict.fromkeys(each for standard in standards for each in standard.warnings):
        warn(str(warning))


def case_and_standards(arguments: Namespace) -> tuple[Case, list[Standard]]:
    case = case_of(arguments)
    standards = resolve_standards(case, arguments.standard)
    show_warnings(standards)
    case = case.fitted_to(standards)
    for warning in case.warnings:
        warn(str(warning))
    return case, standards


def print_json(data: Any) -> None:
    sys.stdout.write(to_json(data))


def emit(text: str, output: Path | None, *, replace: bool, sources: Iterable[Path] = ()) -> None:
    """Write text to a file, or else to stdout."""
    if output is None:
        sys.stdout.write(text)
        return
    with writing(output, replace=replace, sources=sources) as scratch:
        scratch.write_text(text, encoding="utf-8")
    warn(f"Wrote {output}")
