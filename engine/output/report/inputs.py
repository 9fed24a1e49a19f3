"""The chapter of a report that lists its inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...evaluation.fields import element
from ...phrases import translatable
from ...results.assessment import Assessment
from ...results.notices import is_computed
from ...results.result import Result
from ...tracing.demand import Demand
from ...tracing.step import Step
from ..grids import Cell, Grid, value_cell, value_header
from ..locales import Locale
from ..verdict_notes import note_groups
from .blocks import Bullets, ReportBlock, symbol_of

_GIVEN_DIGITS = 12  # enough to show a number as the case wrote it
_COMPUTED_DIGITS = 5
_ORIGINS = translatable({"input": "given", "default": "default", "computed": "computed", "override": "overridden"})


def input_blocks(assessment: Assessment, locale: Locale, printed: Sequence[ReportBlock]) -> Iterator[ReportBlock]:
    """The inputs behind the results and the `printed` tables: the single ones, then each list, then the rest."""
    header = [
        Cell(locale(word), numeric=word == "Value")
        for word in translatable(("Quantity", "Symbol", "Value", "Unit", "Origin", "Key in the case"))
    ]
    singles: dict[str, list[Cell]] = {}
    lists: dict[str, dict[str, tuple[Result, str]]] = {}
    seen: set[str] = set()
    for result in locale.translated_first(assessment.results):
        needed = Demand(result.evaluator, names=_tabulated(result, printed), beyond=result.demand).needed
        for name, bound in result.evaluator.binding.inputs.items():
            if name not in needed or bound.spec.path in seen:
                continue
            seen.add(bound.spec.path)
            if bound.axis:
                lists.setdefault(bound.spec.list_path, {})[name] = (result, bound.axis)
                continue
            step = result.tracer.step(name, result.evaluator.origin)
            if step.value is not None:
                singles[bound.spec.path] = _single_row(locale, result, step)
    blocks = list(dict.fromkeys(path.partition(".")[0] for path in singles))
    table = Grid("", header)
    for path in sorted(singles, key=lambda path: blocks.index(path.partition(".")[0])):
        table.add(singles[path])
    yield table
    if assessment.case.tables:
        yield Bullets(locale("Tables and drawings that the case reads"), _files_read(assessment, locale))
    for path, columns in lists.items():
        yield _list_grid(locale, path, columns)
    for _, heading, lines in note_groups(locale, assessment.results, ("default", "computed", "unused")):
        yield Bullets(heading, lines)


def _tabulated(result: Result, blocks: Sequence[ReportBlock]) -> set[str]:
    """The values that tables print at places where no check or stated result needs them."""
    cells = (cell for block in blocks if isinstance(block, Grid) for row in block.rows for cell in row)
    shown = (cell.subject for cell in cells if cell.result is result and isinstance(cell.subject, tuple))
    needed = result.demand.needed
    return {name for name, index in shown if name not in needed or not element(needed[name], index)}


def _files_read(assessment: Assessment, locale: Locale) -> list[str]:
    standards = [result.standard for result in locale.translated_first(assessment.results)]
    lines = {}
    for table in assessment.case.tables:
        standard = next((each for each in standards if table.path in each.blocks), standards[0])
        lines[table.path] = f"{locale.block(standard, table.path)} ({table.path}): {table.sheet.name}"
    return list(lines.values())


def _origin(step: Step) -> str:
    return step.kind if step.kind != "default" or not is_computed(step) else "computed"


def _single_row(locale: Locale, result: Result, step: Step) -> list[Cell]:
    definition = result.standard.definitions[step.name]
    digits = _GIVEN_DIGITS if step.kind == "input" else _COMPUTED_DIGITS
    number = value_cell(locale, result, step.name, result.evaluator.origin, digits)
    has_symbol = isinstance(step.value, float) and symbol_of(definition).kind == "symbol"
    return [
        Cell(locale.text_of(result.standard, step.name, definition.title)),
        Cell("", symbol_of=definition if has_symbol else None),
        replace(number, numeric=True),
        Cell(definition.unit.pretty),
        Cell(locale(_ORIGINS[_origin(step)])),
        Cell(step.path),
    ]


def _list_grid(locale: Locale, path: str, columns: Mapping[str, tuple[Result, str]]) -> Grid:
    """One list of the case. `columns` has, for each input, the result that reads it and its axis for the list."""
    heads = [value_header(locale, result, name) for name, (result, _) in columns.items()]
    first_result, first_axis = next(iter(columns.values()))
    standard = first_result.standard
    grid = Grid(f"{locale.block(standard, path)} ({path})", [Cell(locale("Name")), *heads])
    for label in first_result.evaluator.labels(first_axis):
        cells = [_list_cell(locale, result, name, {axis: label}) for name, (result, axis) in columns.items()]
        grid.add([Cell(locale.label(standard, label) if standard.axes[first_axis].stands_in(label) else label), *cells])
    if any(cell.text.endswith("*") for row in grid.rows for cell in row[1:]):
        grid.title += f". {locale('The case does not give the values marked *')}"
    return grid


def _list_cell(locale: Locale, result: Result, name: str, at: dict[str, str]) -> Cell:
    (index,) = result.evaluator.indices(at, result.evaluator.selection(at))
    is_default = result.tracer.step(name, index).kind == "default"
    digits = _COMPUTED_DIGITS if is_default else _GIVEN_DIGITS
    cell = replace(value_cell(locale, result, name, index, digits), numeric=True)
    return replace(cell, text=f"{cell.text}*") if is_default else cell
