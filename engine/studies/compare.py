"""Every standard that a case has inputs for, side by side."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..case.case import Case
from ..case.shown_units import shown_in, wanted_units
from ..documents.diagnostics import Diagnostic, Faults, Location, RailcalcError, fault, located
from ..expressions.errors import TextError, one_of
from ..results.assessment import Assessment, Skipped, Standards, raise_distinct, resolve_standards, results_of
from ..results.result import Result, severity
from ..standard.loading import load_from
from ..standard.model.standard import Standard
from ..standard.reading.library import is_shipped, own_standards, shipped_standards
from ..tracing.step import Step
from .differences import compared, difference_at


def compare(
    case: Case, standards: Standards = None, *, at: str | None = None, against: str | None = None
) -> Assessment:
    """Run the standards named, or else every known one that applies and has its inputs.

    A standard that is named, here or in the case, is never skipped: its faults are raised. `against` is the id of the
    reference, and `at` the label or the number of the place at which the differences are explained.
    """
    named = resolve_standards(case, standards) if standards or case.listed_standards else []
    case = case.fitted_to(named)
    results = results_of(case, named)
    skipped: list[Skipped] = []
    refusals: dict[Standard, tuple[Diagnostic, ...]] = {}
    candidates = [] if standards else _others(case, named)
    for candidate in candidates:
        if isinstance(candidate, Skipped):
            skipped.append(candidate)
            continue
        attempt = _attempt(candidate, case)
        if isinstance(attempt, Result):
            results.append(attempt)
        elif isinstance(attempt, Skipped):
            skipped.append(attempt)
        else:
            refusals[candidate] = attempt
    faults = Faults()
    for standard, diagnostics in refusals.items():
        if unknown := _known_only_to_others(diagnostics, results):
            skipped.append(Skipped(standard, unknown))
        else:
            faults += diagnostics
    raise_distinct(faults)
    if "confirm" in case.data and len(results) > len(named):
        # The further standards may have doubts under the same keys.
        results = results_of(case, [result.standard for result in results])
    assessment = Assessment(case, tuple(results), tuple(skipped), against)
    if against is not None and not compared(assessment):
        ids = [each.standard.id for each in results if compared(replace(assessment, against=each.standard.id))]
        hint = one_of(against, ids) if ids else "A comparison needs two methods that assess the same part."
        raise fault("name", f"'{against}' is not one of the compared methods", Location("--against"), hint=hint)
    return assessment if at is None else replace(assessment, at=_label_of(compared(assessment), str(at)))


def _label_of(results: list[Result], place: str) -> str:
    """A place may be given by its label, by the number that tables show for it, or as AXIS=LABEL."""
    with located("name", Location("--at"), ""):
        if not results or not (axis := results[0].standard.compare_by):
            raise TextError("no two methods have places in common", "Leave out --at.")
        (label,) = results[0].as_labels({axis: place.removeprefix(f"{axis}=").strip()}).values()
        reference, *others = results
        if not any(difference_at(other, reference, {axis: label}) for other in others):
            raise TextError(f"no two methods have a utilisation at '{label}'", "Choose another place, or reference.")
    return label


def _known_only_to_others(diagnostics: tuple[Diagnostic, ...], results: list[Result]) -> tuple[str, ...]:
    """The reasons for skipping a standard that refuses a value, such as a choice, which another standard accepts."""
    inputs = (bound for result in results for bound in result.evaluator.binding.inputs.values())
    taken = {entry.path for bound in inputs for entry in bound.entries if entry.text}
    return tuple(
        f"It does not take this {each.key}: {each.message}."
        for each in diagnostics
        if each.code == "value" and each.key in taken
    )


def _others(case: Case, named: list[Standard]) -> Iterator[Standard | Skipped]:
    """Every shipped or nearby standard that is not named. One that does not load is skipped."""
    taken = {standard.path.resolve() for standard in named}
    for name, path in [*shipped_standards().items(), *own_standards([case.folder, Path()])]:
        if path.resolve() not in taken:
            try:
                standard = load_from(name if is_shipped(path) else str(path.absolute()), [case.folder])
                standard.reference = name  # a record holds no path of this machine
            except RailcalcError as error:
                yield Skipped(Standard(name), (f"It does not load: {str(error).splitlines()[0]}",))
            else:
                yield shown_in(standard, wanted_units(case, [*named, standard]))


def _attempt(standard: Standard, case: Case) -> Result | Skipped | tuple[Diagnostic, ...]:
    """The result; or why the standard does not suit the case; or the faults that it finds in the case."""
    try:
        result = Result(standard, case)
    except RailcalcError as error:
        if missing := tuple(each.key for each in error.diagnostics if each.code == "missing"):
            return Skipped(standard, missing=missing)
        return error.diagnostics
    if result.applies:
        return result
    return Skipped(standard, tuple(notice.message for notice in result.noticed("scope"))[:1], result=result)


def role_steps(result: Result) -> dict[str, Step]:
    """The values that the standard names as explaining its result, at its governing section."""
    axis = result.standard.compare_by
    checks = [check for check in result.checks if axis in check.at]
    checks.sort(key=lambda check: result.display_order([axis], check.index))
    check = max(checks, key=severity, default=result.governing)
    if check is None:
        return {}
    traced: dict[str, Step] = {}
    for each in result.step_of(check).walk():
        traced.setdefault(each.name, each)
    found = {}
    for role, names in result.standard.roles.items():
        step = next((traced[name] for name in names if name in traced), None)
        found[role] = step or result.tracer.step(names[0], check.index)
    return found
