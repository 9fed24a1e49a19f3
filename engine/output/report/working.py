"""The worked calculation: one element in full, and the others in a table."""

from __future__ import annotations

from collections.abc import Iterator

from ...results.findings import Check
from ...results.result import Result, severity
from ...studies.compare import worst_by
from ...tracing.step import Step
from ..grids import NO_NUMBER, Cell, Grid, utilisation_cell, value_cell, value_header
from ..voice import Voice
from .blocks import Heading, Piece, work


def _row_axis(result: Result) -> str:
    """The axis along which one element is worked in full and the others are tabulated."""
    at = result.governing.at if result.governing else {}
    return result.standard.compare_by if result.standard.compare_by in at else next(iter(at), "")


def worked_calculation(result: Result, voice: Voice) -> Iterator[Piece]:
    """Each step once, under the heading of the first check or result that needs it."""
    roots = [(voice.check_title(result, check), result.step_of(check)) for check in _checks_to_work(result)]
    for outcome in result.outcomes("results"):
        name = outcome.condition.name.partition(".")[2]
        if indices := list(result.evaluator.indices(outcome.condition.axes, outcome.decided)):
            roots.append((voice("Results"), result.tracer.step(name, indices[0])))
    shown: set[Step] = set()
    last_title = ""
    for title, root in roots:
        steps = [step for step in root.walk() if step not in shown and not _is_plain_input(step)]
        shown.update(steps)
        if steps and title != last_title:
            last_title = title
            yield Heading(title, 3)
        yield from (work(voice, step) for step in steps)


def _checks_to_work(result: Result) -> list[Check]:
    """One element of each check: its worst in the governing row, or else its worst anywhere."""
    axis = _row_axis(result)
    label = result.governing.at.get(axis) if result.governing else None
    in_row: list[Check] = []
    elsewhere: list[Check] = []
    for check in sorted(result.checks, key=severity, reverse=True):
        if axis not in check.at or check.at[axis] == label:
            in_row.append(check)
        else:
            elsewhere.append(check)
    chosen: dict[str, Check] = {}
    for check in in_row + elsewhere:
        chosen.setdefault(check.id, check)
    return list(chosen.values())


def _is_plain_input(step: Step) -> bool:
    return step.kind in ("input", "missing") or (step.kind == "default" and not step.links and not step.rows)


def tabulated_elements(result: Result, voice: Voice) -> Iterator[Piece]:
    """For each row, its own governing check and the numbers behind it."""
    axis = _row_axis(result)
    worst = worst_by(result, axis)
    if len(worst) < 2:
        return
    traces = {label: _own_steps(result.step_of(check), axis, label) for label, check in worst.items()}
    yield Heading(voice("The other elements, tabulated"), 3)
    yield _governing_grid(result, voice, axis, traces, worst)
    yield _numbers_grid(result, voice, axis, traces)


def _governing_grid(
    result: Result, voice: Voice, axis: str, traces: dict[str, dict[str, Step]], worst: dict[str, Check]
) -> Grid:
    """Which check governs each row, and where along the other axes that have fixed labels."""
    standard = result.standard
    spanned = {key for steps in traces.values() for name in steps for key in standard.axes_of(name)}
    others = standard.in_order(frozenset(key for key in spanned if key != axis and standard.axes[key].labels))
    header = [Cell(voice.axis(standard, axis)), Cell(voice("Governing check"))]
    header += [Cell(voice.axis(standard, key)) for key in others]
    grid = Grid("", [*header, Cell(voice("Utilisation"), numeric=True)])
    for label, steps in traces.items():
        check = worst[label]
        at = {key: value for step in steps.values() for key, value in step.at.items()}
        row = [Cell(voice.member(standard, axis, label)), Cell(voice.check_title(result, check))]
        row += [Cell(voice.label(standard, at.get(key, "–"))) for key in others]
        grid.add([*row, utilisation_cell(voice, result, check)], {axis: label})
    return grid


def _numbers_grid(result: Result, voice: Voice, axis: str, traces: dict[str, dict[str, Step]]) -> Grid:
    """A row for each label, and a column for each value that some row's trace holds."""
    standard = result.standard
    present = {name for steps in traces.values() for name in steps}
    names = [name for name in standard.order if name in present]
    header = [Cell(voice.axis(standard, axis)), *(value_header(voice, result, name) for name in names)]
    grid = Grid(voice("The numbers behind each governing check"), header)
    for label, steps in traces.items():
        row = [Cell(voice.member(standard, axis, label))]
        for name in names:
            if name in steps:
                _, indices = result.select(name, steps[name].at)
                row.append(value_cell(voice, result, name, indices[0]))
            else:
                row.append(NO_NUMBER)
        grid.add(row, {axis: label})
    return grid


def _own_steps(root: Step, axis: str, label: str) -> dict[str, Step]:
    """The numeric steps at this label, without those that occur several times, such as the terms of a sum."""
    found: dict[str, list[Step]] = {}
    for step in root.walk():
        if step.at.get(axis) == label and isinstance(step.value, float):
            found.setdefault(step.name, []).append(step)
    return {name: steps[0] for name, steps in found.items() if len(steps) == 1}
