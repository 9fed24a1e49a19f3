"""What `explain` prints: a tree from a value down to the inputs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import PurePath

from ...documents.diagnostics import Location
from ...expressions.typeset import as_text
from ...phrases import as_sentences
from ...tracing.step import Step
from ..grids import Cell, Grid
from ..locales import ENGLISH, Locale
from .screen import Screen, text

_DEEPEST_INDENT = 30
_MOST_SENSITIVITIES = 8


def print_trace(screen: Screen, locale: Locale, root: Step, depth: int) -> None:
    """Print the tree. A step that occurs several times is expanded only where it is highest in the tree."""
    if root.title:
        screen.line(", ".join(filter(None, [root.title, locale.at(root.tracer.standard, root.at)])), "bold")
    home = root.within(depth)  # for each step, the parent under which it is opened
    # `branch` is drawn before a step's first line, and `trunk` before all that stands under it.
    stack: list[tuple[Step, Step | None, int, str, str]] = [(root, None, 0, "", "")]
    is_cut_short = False
    while stack:
        step, parent, level, branch, trunk = stack.pop()
        if home[step] is not parent:
            _print_step(screen, [(f"{step.label} = {_result(step)} (shown elsewhere)", "dim")], branch, trunk + "  ")
            continue
        children = step.children if level < depth else []
        if step.original:
            # The numbers of a folded trace show what each formula takes, so a step is listed only once.
            children = [child for child in children if home[child] is step]
        if step.children and level >= depth:
            is_cut_short = True
        _print_step(screen, _lines(step, with_title=step is not root), branch, trunk + ("│ " if children else "  "))
        trunk = trunk[-_DEEPEST_INDENT:]
        # The last child goes on the stack first, and so is printed last.
        for position, child in enumerate(reversed(children)):
            fork, below = ("└─", "  ") if position == 0 else ("├─", "│ ")
            stack.append((child, step, level + 1, trunk + fork, trunk + below))
    if is_cut_short:
        screen.line("To see more steps, raise --depth, or give the name of a value to explain.", "dim")


def _print_step(screen: Screen, lines: Iterable[tuple[str, str]], first_prefix: str, later_prefix: str) -> None:
    for number, (content, style) in enumerate(lines):
        screen.wrapped(text(content, style), later_prefix if number else first_prefix, later_prefix, "dim", 30)


def _result(step: Step) -> str:
    return as_text(step.shown) if step.shown else "no value"


def _lines(step: Step, *, with_title: bool) -> Iterator[tuple[str, str]]:
    """What is printed for one step, as text and style."""
    standard = step.tracer.standard
    result = _result(step)
    if step.kind == "check":
        stages = [step.numbers] if step.value is None else [step.numbers, result]
        yield f"{step.label}: {step.formula}", "bold"
        yield f"{' → '.join(dict.fromkeys(stages))}: {step.outcome}", ""
    else:
        parts = list(dict.fromkeys(filter(None, [step.formula, step.numbers])))
        names = [*(each.label for each in step.aliases[:1]), *(each.name for each in step.aliases[1:])]
        names.append(step.name if names and step.at.items() <= step.aliases[0].at.items() else step.label)
        yield " = ".join([*names, *(part for part in parts if part != result), result]), "bold" if parts else ""
    notes = [step.title] if step.title and with_title else []
    if step.condition:
        notes.append(f"This applies when {step.branch}")
    origins = ENGLISH.step_notes(standard, step)
    if step.kind in ("input", "override"):
        origins[0] += f" ({_short_place(step.location)})"
    # A key keeps its spelling at the start of a sentence.
    notes += (each if step.path and each.startswith(step.path) else each[:1].upper() + each[1:] for each in origins)
    if step.source:
        notes += filter(None, [ENGLISH.step_source(standard, step)])
        notes += [f"The source prints it as {step.source.printed}"] if step.source.printed else []
    if notes:
        yield as_sentences(*notes), "dim"


def _short_place(location: Location) -> str:
    """The file without its folder, which would fill several lines of the tree."""
    return str(replace(location, file=PurePath(location.file).name))


def print_sensitivities(screen: Screen, slopes: Mapping[str, float]) -> None:
    grid = Grid(
        "Inputs with the most effect on the utilisation",
        [Cell("Input"), Cell("Change in the utilisation, in %, if the input rises by 1 %", True)],
    )
    for path, slope in list(slopes.items())[:_MOST_SENSITIVITIES]:
        grid.add([Cell(path), Cell(f"{slope:+.2f}", True)])
    if grid.rows:
        screen.grid(grid)
