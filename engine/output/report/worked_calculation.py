"""The worked calculation: the governing check under the standard's chapters, and one element of each other check."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ...results.findings import Check
from ...results.result import Result, severity
from ...tracing.folding import Folding
from ...tracing.step import Step
from ..grids import NO_NUMBER, Cell, Grid, axis_headers, label_cells, value_cell, value_header
from ..locales import Locale
from .blocks import Heading, Paragraph, ReportBlock, worked_step
from .tabulated import row_axis

_MOST_WORKED = 4  # elements of one value; past these one is worked, and all are tabulated


def worked_calculation(result: Result, locale: Locale, *, full: bool) -> Iterator[ReportBlock]:
    """Show each step once: in its chapter, or else under the first check or result that needs it."""
    folding, standard = Folding(), result.standard
    checks = _checks_to_work(result)
    roots = [(title, step if full else folding.of(step)) for title, step in _roots(result, locale, checks)]
    understood = _element_worked(result, roots[0][1]) if roots else {}
    if understood:
        yield Paragraph(locale("Unless a line says otherwise, it is for {at}.", at=locale.at(standard, understood)))
    groups: dict[str, list[Step]] = {
        locale.text_of(standard, name, each.title) or name: [] for name, each in standard.chapters.items()
    }
    shown: set[object] = set()
    for number, (title, root) in enumerate(roots):
        chapters = _chapters_of(result, locale, root) if number == 0 else {}
        for step in root.walk():
            identity = (step.name, step.original or step)
            if identity not in shown and not _is_plain_input(step):
                shown.add(identity)
                groups.setdefault(chapters.get(step, title), []).append(step)
    for title, steps in groups.items():
        if steps:
            yield Heading(title, 3)
            worked, tabulated = (steps, []) if full else _worked_and_tabulated(steps)
            yield from (worked_step(locale, step, understood) for step in worked)
            yield from _tables(result, locale, tabulated)
            yield from _higher_elsewhere(
                result, locale, [each for each in checks if locale.check_title(result, each) == title]
            )


def _higher_elsewhere(result: Result, locale: Locale, worked: list[Check]) -> Iterator[Paragraph]:
    for check in worked:
        worst = max((each for each in result.checks if each.id == check.id), key=severity)
        if severity(worst) > severity(check):
            share, place = locale.utilisation(worst.utilisation), locale.check_and_place(result, worst)
            yield Paragraph(locale("The highest utilisation is {share} ({check}).", share=share, check=place))


def _roots(result: Result, locale: Locale, checks: list[Check]) -> Iterator[tuple[str, Step]]:
    yield from ((locale.check_title(result, check), result.step_of(check)) for check in checks)
    for outcome in result.outcomes("results"):
        name = outcome.condition.name.partition(".")[2]
        if indices := list(result.evaluator.indices(outcome.condition.axes, outcome.decided)):
            yield locale("Results"), result.tracer.step(name, indices[0])


def _element_worked(result: Result, root: Step) -> dict[str, str]:
    """The governing check's labels, and those of the other fixed axes of which its trace has only one."""
    labels: dict[str, set[str]] = defaultdict(set)
    for step in root.walk():
        for axis, label in step.at.items():
            labels[axis].add(label)
    single = {axis: min(each) for axis, each in labels.items() if len(each) == 1 and result.standard.axes[axis].labels}
    return {**root.at, **single}


def _chapters_of(result: Result, locale: Locale, root: Step) -> dict[Step, str]:
    """The chapter of each step. A value that no chapter lists goes into the first chapter that needs it."""
    standard, found = result.standard, dict[Step, str]()
    steps = list(root.walk())
    for name, chapter in standard.chapters.items():
        title = locale.text_of(standard, name, chapter.title) or name
        for step in steps:
            if any(each.name in chapter.values for each in (*step.aliases, step)):
                found |= {each: title for each in step.walk() if each not in found}
    return found


def _worked_and_tabulated(steps: list[Step]) -> tuple[list[Step], list[Step]]:
    """The lesser terms of long sums are tabulated, and so are the elements of a value that has many."""
    alike: dict[str, list[Step]] = defaultdict(list)
    for step in steps:
        alike[step.name].append(step)
    left_out = {
        step for each in alike.values() if len(each) > _MOST_WORKED for step in each[2 if each[1].follows else 1 :]
    }
    tabulated = [step for each in alike.values() if len(each) > _MOST_WORKED for step in each]
    for step in steps:
        if lesser := (step.original or step).linked("minor"):
            tabulated += (
                each for each in (*(step.original or step).linked("term"), *lesser) if each.at and each.expression
            )
    return [step for step in steps if step not in left_out], tabulated


def _tables(result: Result, locale: Locale, steps: list[Step]) -> Iterator[Grid]:
    """One table for each set of axes, with a column for each value."""
    by_axes: dict[tuple[str, ...], dict[str, set[tuple[str, ...]]]] = defaultdict(lambda: defaultdict(set))
    for step in steps:
        if step.name not in result.standard.bookkeeping:
            by_axes[tuple(step.at)][step.name].add(tuple(step.at.values()))
    for axes, columns in by_axes.items():
        header = [*axis_headers(locale, result, axes), *(value_header(locale, result, name) for name in columns)]
        grid = Grid("", header, key_columns=len(axes))
        for index in sorted(result.evaluator.indices(axes), key=lambda each: result.display_order(axes, each)):
            at: Mapping[str, str] = result.evaluator.at(axes, index)
            present = [tuple(at.values()) in elements for elements in columns.values()]
            if any(present):
                pairs = zip(columns, present, strict=True)
                cells: list[Cell] = [
                    value_cell(locale, result, name, index) if is_in else NO_NUMBER for name, is_in in pairs
                ]
                grid.add([*label_cells(locale, result, at), *cells])
        yield grid


def _checks_to_work(result: Result) -> list[Check]:
    """One element of each check: its worst in the governing row, unless it is absent there or fails only elsewhere."""
    axis = row_axis(result)
    label = result.governing.at.get(axis) if result.governing else None
    in_row: list[Check] = []
    elsewhere: list[Check] = []
    for check in sorted(result.checks, key=severity, reverse=True):
        if axis not in check.at or check.at[axis] == label or check.verdict == "fail":
            in_row.append(check)
        else:
            elsewhere.append(check)
    chosen: dict[str, Check] = {}
    for check in in_row + elsewhere:
        chosen.setdefault(check.id, check)
    return list(chosen.values())


def _is_plain_input(step: Step) -> bool:
    """Whether the table of inputs shows this step already, under the same symbol."""
    is_plain = step.kind in ("input", "missing") or (step.kind == "default" and not step.links and not step.rows)
    return is_plain and (step.original or step).name == step.name
