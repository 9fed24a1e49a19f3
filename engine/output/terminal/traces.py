"""What `explain` prints: a tree from a value down to the inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from rich.text import Text

from ...expressions.typeset import as_text
from ...tracing.step import Step
from ..grids import Cell, Grid
from ..voice import ENGLISH
from .screen import Screen, text

_DEEPEST_INDENT = 30
_MOST_SENSITIVITIES = 8


def print_trace(screen: Screen, root: Step, depth: int, *, brief: bool = False) -> None:
    """A step that occurs several times is opened once, where it stands highest in the tree."""
    home = root.within(depth)
    stack: list[tuple[Step, Step | None, int, str, str]] = [(root, None, 0, "", "")]
    closed = False
    while stack:
        step, parent, level, branch, trunk = stack.pop()
        is_home = home[step] is parent
        children = step.children if is_home and level < depth else []
        closed |= is_home and bool(step.children) and not children
        lines = _lines(step) if is_home else iter([(f"{step.label} = {_result(step)} (shown elsewhere)", "dim")])
        for number, (content, style) in enumerate(lines):
            under = trunk + ("│ " if children else "  ")
            pieces = text(content, style).wrap(screen.console, max(screen.console.width - len(under), 30))
            for position, piece in enumerate(pieces):
                piece.rstrip()
                screen.console.print(Text(under if number or position else branch, "dim") + piece, soft_wrap=True)
        trunk = trunk[-_DEEPEST_INDENT:]
        for position, child in enumerate(reversed(children)):
            stack.append(
                (child, step, level + 1, trunk + ("├─" if position else "└─"), trunk + ("│ " if position else "  "))
            )
    if closed:
        hint = (
            "'railcalc explain' follows it to the inputs."
            if brief
            else "Open more with --depth, or explain a value by its name."
        )
        screen.line(hint, "dim")


def _result(step: Step) -> str:
    return as_text(step.shown) if step.shown else "no value"


def _lines(step: Step) -> Iterator[tuple[str, str]]:
    standard, result = step.tracer.standard, _result(step)
    if step.kind == "check":
        stages = [step.numbers] if step.value is None else [step.numbers, result]
        yield f"{step.label}: {step.formula}", "bold"
        yield f"{' → '.join(dict.fromkeys(stages))}: {step.outcome}", ""
    else:
        parts = list(dict.fromkeys(filter(None, [step.formula, step.numbers])))
        yield " = ".join([step.label, *(part for part in parts if part != result), result]), "bold" if parts else ""
    notes = [step.title] if step.title else []
    if step.condition:
        notes.append(f"when {step.branch}")
    notes += ENGLISH.step_notes(standard, step)
    if step.kind in ("input", "override"):
        notes[-1] += f" at {step.location}"
    if step.source:
        notes.append(
            ENGLISH.source(standard, step.source)
            + (f", printed as {step.source.printed}" if step.source.printed else "")
        )
    if notes:
        yield "; ".join(notes), "dim"


def print_sensitivities(screen: Screen, slopes: Mapping[str, float]) -> None:
    grid = Grid("The utilisation is most sensitive to", [Cell("Input"), Cell("% per %", True)])
    for path, slope in list(slopes.items())[:_MOST_SENSITIVITIES]:
        grid.add([Cell(path), Cell(f"{slope:+.2f}", True)])
    if grid.rows:
        screen.grid(grid)
