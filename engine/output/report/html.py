"""The report as one HTML file that needs no network."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup

from ...documents.diagnostics import printable
from ...expressions.layout import Boxes
from ...expressions.typeset import as_mathml, breakable
from ...results.assessment import Assessment
from ...tracing.step import Step
from ..grids import Cell, Grid
from ..locales import Locale
from .blocks import Report, ReportBlock, symbol_of, typesetter, worked_step

TEMPLATES = Path(__file__).parents[1] / "templates"
_MOST_STEPS = 20_000  # numbers past this many are shown, but cannot be opened


class _Explorer:
    """The steps behind the numbers on the page, for the script that opens them."""

    def __init__(self, locale: Locale) -> None:
        self.locale = locale
        self.numbers: dict[Step, int] = {}
        self.queue: list[Step] = []
        self.of_cell: dict[tuple[int, int], int | None] = {}
        self.pieces: dict[str, int] = {}

    def number(self, step: Step | None) -> int | None:
        """The step's position in the page's data, assigned at first use. Returns None once the page is full."""
        if step and step not in self.numbers and len(self.queue) < _MOST_STEPS:
            self.numbers[step] = len(self.queue)
            self.queue.append(step)
        return self.numbers.get(step) if step else None

    def cell_number(self, cell: Cell) -> int | None:
        key = (id(cell.result), id(cell.subject))
        if key not in self.of_cell:
            self.of_cell[key] = self.number(cell.step)
        return self.of_cell[key]

    def _math(self, row: Boxes) -> list[int]:
        # The same pieces recur in every section's formulas, so each is stored once.
        return [self.pieces.setdefault(as_mathml(piece), len(self.pieces)) for piece in breakable(row)]

    def data(self) -> dict[str, Any]:
        # Describing a step adds its children to the queue, so this reaches the inputs.
        steps = [self._described(step) for step in self.queue]
        return {"steps": steps, "pieces": list(self.pieces)}

    def _described(self, step: Step) -> list[Any]:
        """A step's data for the script: title, equation, condition, notes, symbol with value, and children."""
        worked = worked_step(self.locale, step)
        setter = typesetter(self.locale, step.tracer.standard)
        brief = self._math((setter.symbol(step.name),)) + self._math(setter.row(step.shown) if step.shown else ())
        notes = printable(" · ".join(filter(None, [worked.notes, _where_given(step), worked.source])))
        numbers = [self.number(child) for child in step.children]
        children = [number for number in numbers if number is not None]
        equation = self._math(worked.equation)
        return [printable(worked.title), equation, self._math(worked.condition), notes, brief, children]


def _where_given(step: Step) -> str:
    """The file and line of an input or an override; nothing for any other step."""
    if step.kind not in ("input", "override"):
        return ""
    location = step.location
    return f"{Path(location.file).name}:{location.line}" if location.line else location.file


def _filters(
    assessment: Assessment, locale: Locale, blocks: Iterable[ReportBlock]
) -> list[tuple[str, str, dict[str, str]]]:
    """For each axis of a check, its labels."""
    places: list[Mapping[str, str]] = []
    for block in blocks:
        if isinstance(block, Grid):
            places += block.places
    owners = {axis: result.standard for result in assessment.results for check in result.checks for axis in check.at}
    found = []
    for axis, standard in owners.items():
        labels = {at[axis]: locale.member(standard, axis, at[axis]) for at in places if axis in at}
        if len(labels) > 1:
            found.append((axis, locale.axis(standard, axis), labels))
    return found


def render_html(report: Report, assessment: Assessment, locale: Locale) -> str:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters["math"] = lambda row: Markup(printable(as_mathml(row)))
    environment.filters["kind"] = lambda block: type(block).__name__
    return environment.get_template("report.html").render(
        cover=report.cover,
        drawing=report.drawing,
        blocks=report.blocks,
        filters=_filters(assessment, locale, report.blocks),
        explorer=_Explorer(locale),
        # It is no template: its type annotations have double braces.
        script=Markup((TEMPLATES / "report.js").read_text(encoding="utf-8")),
        symbol_of=symbol_of,
        t=locale,
    )
