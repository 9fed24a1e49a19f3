"""new, and the commands under `standards`."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from ..authoring.description import describe
from ..authoring.examples import run_examples
from ..authoring.graph import draw_graph
from ..authoring.lint import lint
from ..authoring.scaffold import new_case, new_standard
from ..authoring.slips import THOUSANDFOLD, search
from ..case.case import load_case
from ..documents.diagnostics import Diagnostic, Faults, RailcalcError
from ..expressions.quantities import to_json
from ..output.terminal import standards as terminal
from ..output.terminal.screen import Screen
from ..standard.loading import load_module, load_standard
from ..standard.model.schemas import STANDARD_SCHEMA, case_schema
from ..standard.model.standard import Standard
from ..standard.reading.known_keys import declared_by, shipped_inputs
from ..standard.reading.library import names_module, own_standards, shipped_standards
from .common import emit, print_json, show_warnings


def _load(references: list[str]) -> list[Standard]:
    faults, loaded = Faults(), []
    for reference in references:
        with faults.catching():
            loaded.append(load_standard(reference))
    faults.raise_any()
    show_warnings(loaded)
    return loaded


def run_new_case(arguments: Namespace) -> str:
    emit(new_case(_load(arguments.standards)), arguments.output, replace=False)
    return "done"


def run_new(arguments: Namespace) -> str:
    named = Path(arguments.name)
    is_path = named.suffix.lower() in (".yaml", ".yml")
    text = new_standard(named.stem if is_path else named.name)
    emit(text, arguments.output or (named if is_path else Path(f"{named}.yaml")), replace=False)
    return "done"


def run_list(arguments: Namespace) -> str:
    origins = [(name, "") for name in shipped_standards()]
    origins += [(name, str(path)) for name, path in own_standards([Path()])]
    entries = []
    for name, origin in origins:
        try:
            title = _load([origin or name])[0].title
        except RailcalcError:
            title = "(this file has errors; 'railcalc standards lint' shows them)"
        entries.append({"id": name, "title": title, "origin": origin or "shipped"})
    if arguments.format == "json":
        print_json(entries)
    else:
        terminal.print_list(Screen(), entries)
    return "done"


def run_show(arguments: Namespace) -> str:
    is_module = names_module(arguments.standard)
    standard = load_module(arguments.standard) if is_module else _load([arguments.standard])[0]
    description = describe(standard, is_module=is_module, clause=arguments.clause)
    if arguments.format == "json":
        print_json(description)
    else:
        terminal.print_standard(Screen(), description)
    return "done"


def run_test(arguments: Namespace) -> str:
    runs = {
        standard.id: list(run_examples(standard))
        for standard in _load(arguments.standards or list(shipped_standards()))
    }
    if arguments.format == "json":
        print_json(
            [
                {"standard": name, "title": run.title, "published": run.published, "holds": run.holds}
                | {"expectations": list(map(asdict, run.expectations)), "faults": list(map(asdict, run.faults))}
                for name, examples in runs.items()
                for run in examples
            ]
        )
    else:
        terminal.print_examples(Screen(), runs)
    if not all(run.holds for examples in runs.values() for run in examples):
        return "fail"
    return "pass" if all(runs.values()) else "inconclusive"


def run_slips(arguments: Namespace) -> str:
    cases = [load_case(each) for each in arguments.case]
    standards = _load(arguments.standards or list(shipped_standards()))
    searches = [search(each, [case.fitted_to([each]) for case in cases]) for each in standards]
    if arguments.format == "json":
        print_json([asdict(each) for each in searches])
    else:
        terminal.print_slips(Screen(), searches)
    if any(each.breaches or any(slip.change in THOUSANDFOLD for slip in each.slips) for each in searches):
        return "fail"
    return "pass" if all(each.tried for each in searches) else "inconclusive"


def run_lint(arguments: Namespace) -> str:
    found: list[Diagnostic] = []
    for reference in arguments.standards or shipped_standards():
        try:
            found += lint(load_standard(reference))
        except RailcalcError as error:
            found += error.diagnostics
    if arguments.format == "json":
        print_json([asdict(each) for each in found])
    else:
        print("\n".join(map(str, found)) or "Nothing to report.")
    if any(each.severity == "error" for each in found):
        return "error"
    return "fail" if found else "done"


def run_graph(arguments: Namespace) -> str:
    (standard,) = _load([arguments.standard])
    output = arguments.output
    style = arguments.format or ("dot" if output and output.suffix.lower() in (".dot", ".gv") else "mermaid")
    emit(draw_graph(standard, style, arguments.name), output, replace=True, sources=standard.paths)
    return "done"


def run_schema(arguments: Namespace) -> str:
    standards = _load(arguments.standard)
    inputs = [each for standard in standards for each in declared_by(standard)] + list(shipped_inputs())
    schema = case_schema(inputs, for_editor=True) if arguments.kind == "case" else STANDARD_SCHEMA
    emit(to_json(schema), arguments.output, replace=True, sources=[path for each in standards for path in each.paths])
    return "done"
