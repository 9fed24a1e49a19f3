"""Several standards side by side, as grids and sentences, for the terminal, the report and the page alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..expressions.units import Unit
from ..results.assessment import Assessment, Skipped
from ..results.findings import Check
from ..results.result import Result, attention_rank, worst_by
from ..results.wording import role_title
from ..standard.reading.library import is_shipped
from ..studies.along import Along
from ..studies.compare import role_steps
from ..studies.differences import MethodDifference, compared, differences, subjects_of
from ..studies.method_limits import highest_loads
from ..tracing.step import Step
from .difference_tables import (
    by_place,
    cautions,
    checks_behind,
    factor_grid,
    factors_inside_others,
    has_factors,
    how_to_read,
    reasons,
)
from .grids import NO_NUMBER, Cell, Grid, axis_headers, utilisation_cell
from .locales import Locale
from .member_tables import with_equal_rows_merged
from .method_tables import along_grid, along_remarks, highest_load_grid, highest_load_remarks, left_out_grid

_MOST_ROWS = 8  # of the utilisations in a short report


class Comparison(NamedTuple):
    """What is to be shown."""

    assessment: Assessment
    with_loads: bool = False  # finding the highest loads takes thousands of variants
    along: Along | None = None


class ComparisonPart(NamedTuple):
    """A grid with the text below it, and what the figures beside it show."""

    grid: Grid
    paragraphs: Sequence[str] = ()
    along_the_part: Sequence[Result] = ()
    waterfalls: Sequence[MethodDifference] = ()
    along: Along | None = None


def comparable(results: Sequence[Result]) -> list[Result]:
    """The results that assess the same thing as another one: by the same check, the same rows or the same loads."""
    subjects = {result: subjects_of(result) for result in results}
    return [one for one in results if any(subjects[one] & subjects[other] for other in results if other is not one)]


def related_skipped(assessment: Assessment) -> list[Skipped]:
    """The skipped standards that a reader could expect in this comparison."""
    subjects = {subject for result in assessment.results for subject in subjects_of(result)}
    inputs = {path for result in assessment.results for path in result.standard.inputs}

    def is_related(skipped: Skipped) -> bool:
        standard = skipped.standard
        checks = standard.of_kind("checks")
        if not (checks and assessment.results):
            return True  # it does not load, or nothing else tells the reader what to do
        if standard.compare_by:
            declared = {("axis", standard.compare_by)}
        else:
            declared = {("role", role) for role in standard.roles}
        if not declared and not is_shipped(standard.path) and not inputs.isdisjoint(standard.inputs):
            return True
        return not subjects.isdisjoint(declared | {("check", check.name) for check in checks})

    return list(filter(is_related, assessment.skipped))


def comparison_parts(locale: Locale, comparison: Comparison, *, is_short: bool = False) -> list[ComparisonPart]:
    """With `is_short`, the verdicts stand elsewhere, and only the highest utilisations are listed."""
    assessment = comparison.assessment
    if not assessment.results:
        return []
    has_roles = any(each.standard.roles and not each.standard.utilisations for each in assessment.results)
    parts = [] if is_short and not has_roles else [ComparisonPart(_verdicts_and_roles(locale, assessment.results))]
    parts += _by_place(locale, assessment.results, is_short)
    parts += _explanations(locale, assessment)
    if compared(assessment):
        if comparison.with_loads:
            loads = highest_loads(assessment)
            parts.append(ComparisonPart(highest_load_grid(locale, loads), list(highest_load_remarks(locale, loads))))
        parts.append(ComparisonPart(left_out_grid(locale, assessment)))
    if along := comparison.along:
        parts.append(ComparisonPart(along_grid(locale, along), list(along_remarks(locale, along)), along=along))
    return [part for part in parts if part.grid.rows]


def _by_place(locale: Locale, everything: Sequence[Result], is_short: bool) -> Iterator[ComparisonPart]:
    by_axis: dict[str, list[Result]] = {}
    for result in everything:
        if result.standard.compare_by:
            by_axis.setdefault(result.standard.compare_by, []).append(result)
    for axis, results in by_axis.items():
        grid = _utilisations(locale, results, axis)
        if grid.rows and _share_members(results, axis):
            grid = with_equal_rows_merged(locale, results[0], grid, axis)
        if is_short and len(grid.rows) > _MOST_ROWS:
            yield ComparisonPart(*_highest_rows(locale, grid), along_the_part=results)
        else:
            yield ComparisonPart(grid, along_the_part=results)


def _highest_rows(locale: Locale, grid: Grid) -> tuple[Grid, list[str]]:
    """Take each method's worst row, then each one's second worst, and so on."""
    ranks: dict[int, int] = {}
    for column in zip(*grid.rows, strict=True):
        checks = {row: cell.subject for row, cell in enumerate(column) if isinstance(cell.subject, Check)}
        for rank, (row, _) in enumerate(sorted(checks.items(), key=lambda pair: attention_rank(pair[1]), reverse=True)):
            ranks[row] = min(rank, ranks.get(row, rank))
    kept = sorted(sorted(ranks, key=ranks.__getitem__)[:_MOST_ROWS])
    short = replace(grid, rows=[grid.rows[row] for row in kept], places=[grid.places[row] for row in kept])
    text = locale(
        "These are the {count} worst of {total} rows. The calculation report has all of them.",
        count=len(kept),
        total=len(grid.rows),
    )
    return short, [text]


def _explanations(locale: Locale, assessment: Assessment) -> Iterator[ComparisonPart]:
    """A part for each place. A caution is given once, and only the first place has figures."""
    said: set[str] = set()
    for number, place in enumerate(by_place(differences(assessment))):
        remarks = [checks_behind(locale, place), *factors_inside_others(locale, place)]
        remarks += (text for each in place for text in cautions(locale, each))
        remarks += (
            locale(
                "{method} gives no verdict on this case, so its numbers do not show that the design passes.",
                method=locale.short_title(side.result.standard),
            )
            for each in place
            for side in (each.reference, each.own)
            if side.result.verdict == "inconclusive"
        )
        shown = [each.own.result for each in place]
        remarks += (
            locale("{method} is left out where it has no utilisation.", method=locale.short_title(each.standard))
            for each in compared(assessment)[1:]
            if each not in shown
        )
        new = [text for text in dict.fromkeys(remarks) if text not in said]
        said.update(remarks[1:])
        paragraphs = [*(reasons(locale, each) for each in place), " ".join(new)]
        paragraphs += [how_to_read(locale, place)] if has_factors(place) and not number else []
        drawn = [] if number else [each for each in place if each.own.factors and each.reference.factors]
        yield ComparisonPart(factor_grid(locale, place), list(filter(None, paragraphs)), waterfalls=drawn)


def _share_members(results: Sequence[Result], axis: str) -> bool:
    return len({result.evaluator.labels(axis) for result in results}) == 1


def _standard_headers(locale: Locale, results: Sequence[Result]) -> list[Cell]:
    return [Cell(locale.short_title(result.standard), numeric=True) for result in results]


def _utilisations(locale: Locale, results: Sequence[Result], axis: str) -> Grid:
    """A row for each label of the axis, and a column for each standard."""
    worst = {result: worst_by(result, axis) for result in results}
    first = results[0]
    grid = Grid(locale("Utilisation"), [*axis_headers(locale, first, [axis]), *_standard_headers(locale, results)])
    for label in dict.fromkeys(label for checks in worst.values() for label in checks):
        cells = [utilisation_cell(locale, result, checks.get(label)) for result, checks in worst.items()]
        grid.add([Cell(locale.member(first.standard, axis, label)), *cells], {axis: label})
    return grid


def _verdicts_and_roles(locale: Locale, results: Sequence[Result]) -> Grid:
    """The loads are shown only for a standard that declares no factors."""
    roles = {result: {} if result.standard.utilisations else role_steps(result) for result in results}
    title = locale("Verdicts, and the loads behind them") if any(roles.values()) else locale("Verdict of each standard")
    grid = Grid(title, [Cell(""), *_standard_headers(locale, results)])
    columns = [_verdict_column(locale, result) for result in results]
    for row, heading in enumerate((locale("Verdict"), locale("Utilisation"), locale("Governing check"), locale("At"))):
        grid.add([Cell(heading), *(column[row] for column in columns)])
    for role in dict.fromkeys(role for steps in roles.values() for role in steps):
        units = [result.standard.definitions[steps[role].name].unit for result, steps in roles.items() if role in steps]
        cells = [_role_cell(locale, result, roles[result].get(role), units) for result in results]
        grid.add([Cell(_role_title(locale, results, role)), *cells])
    return grid


def _verdict_column(locale: Locale, result: Result) -> list[Cell]:
    """The verdict, the utilisation, the governing check and its place."""
    check = result.governing
    return [
        Cell(locale(result.verdict), numeric=True, verdict=result.verdict),
        utilisation_cell(locale, result, check),
        Cell(locale.check_title(result, check), numeric=True) if check else NO_NUMBER,
        Cell(locale.at(result.standard, check.at), numeric=True) if check and check.at else NO_NUMBER,
    ]


def _role_title(locale: Locale, results: Sequence[Result], role: str) -> str:
    """The role's title from the first standard that translates it, or else from its name."""
    english = role_title(role)
    titles = (locale.text_of(result.standard, f"role.{role}", {"en": english}) for result in results)
    return next((title for title in titles if title != english), english)


def _role_cell(locale: Locale, result: Result, step: Step | None, units_of_row: Sequence[Unit]) -> Cell:
    """A role's value, in the unit of the first standard in the row that has a value of this dimension."""
    if step is None or step.value is None:
        return NO_NUMBER
    _, (index,) = result.select(step.name, step.at)
    own, value = result.standard.definitions[step.name].unit, result.evaluator.value(step.name).at(index)
    unit = next(each for each in units_of_row if each.dimension == own.dimension)
    text = f"{locale.number(unit.from_si(value) if isinstance(value, float) else value, 4)} {unit.pretty}".strip()
    return Cell(text, numeric=True, result=result, subject=(step.name, index))


def why_skipped(locale: Locale, skipped: Skipped) -> str:
    if skipped.missing:
        return locale("It needs these inputs: {keys}", keys=", ".join(skipped.missing))
    if skipped.result:
        return f"{locale('It does not apply')}. {locale.notice(skipped.standard, skipped.result.noticed('scope')[0])}"
    return " ".join(skipped.reasons)
