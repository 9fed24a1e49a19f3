"""Several standards side by side, as grids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..expressions.units import Unit
from ..results.assessment import Assessment, Skipped
from ..results.result import Result
from ..results.wording import role_title
from ..studies.compare import role_steps, worst_by
from ..tracing.step import Step
from .grids import NO_NUMBER, Cell, Grid, axis_headers, utilisation_cell
from .locales import Locale
from .member_tables import with_equal_rows_merged


def comparable(results: Sequence[Result]) -> list[Result]:
    """The results that assess the same thing as another one: by the same check, the same rows or the same loads."""
    subjects = {result: _subjects(result) for result in results}
    return [one for one in results if any(subjects[one] & subjects[other] for other in results if other is not one)]


def _subjects(result: Result) -> set[tuple[str, str]]:
    standard = result.standard
    found = {("check", check.id) for check in result.checks}
    has_rows = any(standard.compare_by in check.at for check in result.checks)
    if has_rows:
        found.add(("axis", standard.compare_by))
    if has_rows or not standard.compare_by:
        found.update(("role", role) for role in standard.roles)
    return found


def comparison_grids(locale: Locale, assessment: Assessment) -> Iterator[Grid]:
    """Utilisation by section and method, then what explains the difference."""
    by_axis: dict[str, list[Result]] = {}
    for result in assessment.results:
        if result.standard.compare_by:
            by_axis.setdefault(result.standard.compare_by, []).append(result)
    for axis, results in by_axis.items():
        grid = _utilisations(locale, results, axis)
        if grid.rows:
            yield with_equal_rows_merged(locale, results[0], grid, axis) if _share_members(results, axis) else grid
    yield _verdicts_and_roles(locale, assessment.results)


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
    roles = {result: role_steps(result) for result in results}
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
