"""One standard's result for one case."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..case.case import Case
from ..case.overrides import written_overrides
from ..case.selectors import format_selector, parse_selector
from ..documents.diagnostics import NOWHERE, Faults, located
from ..evaluation.binding import Binding, bind
from ..evaluation.evaluator import Evaluator
from ..evaluation.fields import OUTSIDE, Array, Index, anywhere, element
from ..evaluation.ordering import ascending
from ..evaluation.outcome import DEMANDING_KINDS, ERROR, GUARD_KINDS, VERDICTS, Outcome
from ..evaluation.verdict import judge
from ..expressions.arrays import sorting, to_lists
from ..expressions.errors import TextError, one_of, suggest
from ..expressions.quantities import is_convertible
from ..expressions.tolerance import snapped_to_one
from ..expressions.units import parse_unit
from ..phrases import translatable
from ..standard.model.reachability import shown_values
from ..standard.model.standard import Condition, Standard
from ..tracing.demand import Demand
from ..tracing.step import Step
from ..tracing.trace import Tracer
from . import notices, replaced
from .departures import departures_among
from .errors import evaluation_faults
from .findings import Check, Departure, Notice, Value
from .numbering import numbers_of
from .unused import unused_paths


class Result:
    """The verdict of one standard, with every check and value behind it."""

    def __init__(
        self, standard: Standard, case: Case, binding: Binding | None = None, alongside: Iterable[Binding] = ()
    ) -> None:
        """`binding` stands for the case where a study has varied it. `alongside` are the other standards of the run."""
        self.standard, self.case = standard, case
        self.evaluator = Evaluator(binding or bind(standard, case))
        self.tracer = Tracer(self.evaluator)
        faults = Faults(self.evaluator.binding.faults)
        with faults.catching():
            self.judgement = judge(self.evaluator, map(Evaluator, alongside))
            if not self.applies:
                # An override was meant for another standard, whose value merely has the same name.
                faults[:] = [each for each in faults if each.code != "override"]
            for override in self.evaluator.binding.overrides if self.applies else ():
                self.evaluator.value(override.name)
            if self.judgement.verdict[0] == ERROR:
                faults += evaluation_faults(self.tracer, self.judgement)
                if not faults:
                    faults.add(
                        "value",
                        "the case cannot be evaluated",
                        case.data.location,
                        hint="Correct the other errors in it. "
                        "If none is shown, check that every value is of a realistic size.",
                    )
        faults.raise_any()
        self.verdict: str = VERDICTS[self.judgement.verdict[0]]

    def __repr__(self) -> str:
        return f"<Result {self.standard.id}: {self.verdict}>"

    @property
    def applies(self) -> bool:
        """Whether the case is within the standard's scope."""
        return bool(self.judgement.in_scope.all())

    def outcomes(self, *kinds: str) -> list[Outcome]:
        return [outcome for outcome in self.judgement.outcomes.values() if outcome.condition.kind in kinds]

    @cached_property
    def checks(self) -> list[Check]:
        return [check for outcome in self.outcomes("checks") for check in self._checks_of(outcome)]

    def _checks_of(self, outcome: Outcome) -> Iterator[Check]:
        condition, utilisation, decided = outcome.condition, outcome.utilisation, outcome.decided
        listed = outcome.active if outcome.flags is None else outcome.active | outcome.flagged(OUTSIDE)
        if not anywhere(listed):
            return
        is_outside_the_range = self._outside_the_range(condition.axes)
        for index in self.evaluator.indices(condition.axes, listed):
            sides = [side.at(index) if side else None for side in (outcome.value, outcome.limit)]
            value, limit = (None if side is None else float(condition.unit.from_si(side)) for side in sides)
            share, verdict, is_computed = None, "inconclusive", element(decided, index)
            if is_computed:
                share = None if utilisation is None else float(snapped_to_one(element(utilisation, index)))
                if not element(outcome.holds, index):
                    verdict = "fail"
                elif not element(is_outside_the_range, index):
                    verdict = "pass"
            at = self.evaluator.at(condition.axes, index)
            yield Check(condition.name, at, value, limit, condition.unit.text, share, verdict, index, is_computed)

    def _outside_the_range(self, axes: tuple[str, ...]) -> Array:
        """The elements along these axes at which a guard makes the verdict inconclusive. No check passes there."""
        found = self.evaluator.nowhere
        for outcome in self._open_guards:
            if shared := [axis for axis in outcome.condition.axes if axis in axes]:
                found = found | self.evaluator.anywhere_along_others(outcome.unsettled, shared)
        return found

    @cached_property
    def _open_guards(self) -> list[Outcome]:
        return [each for each in self.outcomes(*GUARD_KINDS) if not each.holds_throughout and anywhere(each.unsettled)]

    @cached_property
    def governing(self) -> Check | None:
        """The failing check, or else any check, with the highest utilisation."""
        return max((check for check in self._candidate_checks if check.is_computed), key=severity, default=None)

    @property
    def utilisation(self) -> float | None:
        return max(
            (check.utilisation for check in self._candidate_checks if check.utilisation is not None), default=None
        )

    @cached_property
    def _candidate_checks(self) -> list[Check]:
        """The checks that may govern.

        One on temperatures does so only where it fails, or where no other has a utilisation.
        """
        others = [
            each for each in self.checks if each.verdict == "fail" or not self.condition_of(each).is_on_temperatures
        ]
        return others if any(each.utilisation is not None for each in others) else self.checks

    @cached_property
    def verdict_demand(self) -> Demand:
        """What the verdict rests on."""
        return Demand(self.evaluator, self.outcomes("scope", "validity", "checks"))

    @cached_property
    def demand(self) -> Demand:
        """What the verdict and the stated results rest on."""
        if not any(anywhere(outcome.active) for outcome in self.outcomes("results")):
            return self.verdict_demand
        return Demand(self.evaluator, self.outcomes(*DEMANDING_KINDS))

    @cached_property
    def notices(self) -> list[Notice]:
        """Reasons for an inconclusive verdict, advice, departures, defaults and what was not used."""
        found = [
            *(Notice("warning", each.code, each.message) for each in (*self.standard.warnings, *self.case.warnings)),
            *self._notices_of_conditions,
            *notices.outside_notices(self.tracer, self.demand),
            *notices.outside_notices(self.tracer, Demand(self.evaluator, self._guards_without_answer)),
            *replaced.override_notices(self.evaluator),
            *notices.default_notices(self.tracer, self.demand),
            *notices.doubtful_notices(self.tracer, self.verdict_demand),
            *notices.standing_notices(self.standard),
            *self._overlay_notices,
            *(Notice("unused", path, path) for path in unused_keys([self])),
        ]
        if self.applies and not self.checks:
            found.append(
                Notice("validity", "no_check", translatable("No check applies to this case"), topic="own_range")
            )
        return notices.distinct(found)

    @property
    def _guards_without_answer(self) -> list[Outcome]:
        guards = self.outcomes("rules", "contradictions")
        return [each for each in guards if each.flags is not None and (each.flags == OUTSIDE).any()]

    @cached_property
    def _notices_of_conditions(self) -> list[Notice]:
        return list(notices.condition_notices(self.tracer, self.judgement))

    @cached_property
    def _overlay_notices(self) -> list[Notice]:
        return list(replaced.overlay_notices(self.demand, self.judgement.outcomes)) if self.standard.overlays else []

    @cached_property
    def departures(self) -> list[Departure]:
        """How the verdict departs from the whole standard as printed."""
        found = [
            *notices.standing_notices(self.standard),
            *self._overlay_notices,
            *replaced.override_notices(self.evaluator),
            *self._notices_of_conditions,
            *notices.doubtful_notices(self.tracer, self.verdict_demand),
        ]
        return departures_among(self.standard, notices.distinct(found))

    def noticed(self, *kinds: str) -> list[Notice]:
        return [notice for notice in self.notices if notice.kind in kinds]

    @cached_property
    def values(self) -> dict[str, Value]:
        """Every value that was needed and could be computed, by name."""
        shown = [name for name in shown_values(self.standard) if name in self.standard.definitions and self.applies]
        outcomes = self.outcomes("rules", "advice", "not_assessed")
        needed = Demand(self.evaluator, outcomes, shown, beyond=self.demand).needed
        full = {name: self.evaluator.full(name) for name in self.standard.definitions if name in needed}
        with np.errstate(over="ignore"):
            return {name: self._value(name, data, sound) for name, (data, sound) in full.items() if anywhere(sound)}

    def _value(self, name: str, data: Array, sound: Array) -> Value:
        axes, unit = self.standard.axes_of(name), self.standard.definitions[name].unit
        labels = tuple(map(self.evaluator.labels, axes))
        data = data.ravel()
        if data.dtype.kind == "f":
            data = np.where(np.isinf(data), data, np.minimum(np.maximum(unit.from_si(data) + 0.0, -1e308), 1e308))
        shape = [len(each) for each in labels]
        return Value(unit.text, axes, labels, to_lists(data.reshape(shape), sound.reshape(shape)))

    def value(self, name: str, unit: str | None = None, /, **at: str) -> Any:
        """One element of a value, in its own unit or in `unit`. Name a label for each axis along which it differs."""
        with located("name", NOWHERE, name):
            name, indices = self.select(name, at)
            found = {self.evaluator.value(name).at(index) for index in indices}
            if len(found) > 1:
                axes = ", ".join(self.standard.axes_of(name))
                raise TextError(
                    f"it differs along {axes}",
                    "Name one place, as in value(NAME, section='3'), or read all of them from 'values'.",
                )
            if None in found:
                demand = Demand(self.evaluator, names=[name])
                Faults(demand.missing.values()).raise_any()
                raise TextError("it has no value here", "'railcalc explain' shows why.")
            own, (number,) = self.standard.definitions[name].unit, found
            wanted = own if unit is None else parse_unit(unit, self.standard.units)
            if wanted.dimension != own.dimension and not (own.zero and is_convertible(wanted, own)):
                raise TextError(f"it cannot be given in {unit}", f"It is in {own.text or 'no unit'}.")
        return wanted.from_si(number) if isinstance(number, float) else number

    def select(self, selector: str, at: Mapping[str, str]) -> tuple[str, list[Index]]:
        """The elements of a value or check that have these labels."""
        name, inline = parse_selector(selector)
        standard, at = self.standard, {**{axis: str(label) for axis, label in at.items()}, **inline}
        if name not in standard.definitions and name not in standard.conditions:
            names = [*standard.definitions, *(check.name for check in standard.of_kind("checks"))]
            hint = suggest(name, names, f"'railcalc standards show {standard.id}' lists the names.")
            raise TextError(f"{standard.id} has no value or check of this name", hint)
        at = self.as_labels(at)
        axes = standard.axes_of(name) if name in standard.definitions else standard.conditions[name].axes
        mask = self.evaluator.selection({axis: label for axis, label in at.items() if axis in axes})
        if not (indices := list(self.evaluator.indices(axes, mask))):
            raise TextError("it has no value in this case", f"The case gives no {' or '.join(axes)}.")
        return name, indices

    def trace(self, name: str | None = None, /, **at: str) -> Step:
        """The calculation of a value or check; without a name, of the governing check.

        Along an axis left unnamed, the element nearest to the governing check is taken.
        """
        with located("name", NOWHERE, name or ""):
            if name is None:
                return self._check_step(self._checks_at(at), at)
            name, indices = self.select(name, at)
            if name not in self.standard.definitions:
                condition = self.standard.conditions[name]
                if condition.kind != "checks":
                    return self.tracer.condition_step(condition, indices[0])
                return self._check_step([each for each in self.checks if each.id == name and each.index in indices], at)
            field = self.evaluator.value(name)
            steps = {self.tracer.step(name, index) for index in indices} if len(indices) <= 1000 else set()
            leading = [each for each in self._checks_at(at, strict=False) if each.is_computed]
            for step in self._check_step(leading, at).walk() if leading and len(steps) > 1 else ():
                if step in steps:
                    return step
            return self.tracer.step(name, max(indices, key=lambda index: _magnitude(field.at(index))))

    def as_labels(self, at: Mapping[str, str]) -> dict[str, str]:
        """Validate the labels. A member may also be named by the number that tables show for it."""
        labels = {}
        for axis, label in at.items():
            if axis not in self.standard.axes:
                raise TextError(f"{self.standard.id} has no axis '{axis}'", one_of(axis, self.standard.axes))
            by_number = {number: each for each, number in numbers_of(self.evaluator, axis).items()}
            labels[axis] = label if label in self.evaluator.labels(axis) else by_number.get(str(label), label)
        self.evaluator.selection(labels)
        return labels

    def _checks_at(self, at: Mapping[str, str], *, strict: bool = True) -> list[Check]:
        at = self.as_labels(at)
        known = {axis for check in self.checks for axis in check.at}
        wanted = {axis: label for axis, label in at.items() if strict or axis in known}
        return [check for check in self.checks if wanted.items() <= check.at.items()]

    def _check_step(self, checks: list[Check], at: Mapping[str, str]) -> Step:
        if not checks:
            raise TextError(
                f"no check of {self.standard.id} applies{' there' if at else ''}",
                "Give the name of a value to explain instead.",
            )
        return self.step_of(max(checks, key=severity))

    def display_order(self, axes: Iterable[str], index: Index) -> list[Any]:
        """A sorting key: by the value that an axis is ordered by, or else as listed."""
        keys = []
        for axis in axes:
            if by := self.standard.axes[axis].order_by:
                keys.append(element(self._ranks(axis, by), index))
            keys.append(index[self.evaluator.position[axis]])
        return keys

    def _ranks(self, axis: str, by: str) -> Array:
        """Numbers are ranked as `by=` ranks them, so that a table shows the order that a formula follows."""
        keys, dimension = self.evaluator.full(by)[0], self.evaluator.position[axis]
        if keys.dtype.kind != "f":
            return keys
        ranks: Array = self.evaluator.cached(("ranks", axis), lambda: sorting(ascending(keys, dimension), dimension))
        return ranks

    def step_of(self, check: Check) -> Step:
        return self.tracer.condition_step(self.condition_of(check), check.index)

    def condition_of(self, check: Check) -> Condition:
        return self.standard.conditions[check.id]


def unused_keys(results: Sequence[Result]) -> list[str]:
    """What the case gives that none of these results rests on, with the confirmations that no doubt called for."""
    results = [result for result in results if result.applies]
    if not results:
        return []
    needed = {each.name for result in results for each in result.departures if each.kind == "confirmed"}
    unused = [f"confirm.{path}" for path in results[0].evaluator.binding.confirmations if path not in needed]
    applied = {override.target for result in results for override in result.evaluator.binding.overrides}
    written = (format_selector(*parse_selector(selector)) for selector, _, _ in written_overrides(results[0].case))
    unused += [f"override.{target}" for target in written if target not in applied]
    return [*unused_paths([result.demand for result in results]), *unused]


def worst_by(result: Result, axis: str) -> dict[str, Check]:
    """The governing check for each label of an axis."""
    found: dict[str, Check] = {}
    for check in result.checks:
        label = check.at.get(axis)
        if label is not None and (label not in found or attention_rank(check) > attention_rank(found[label])):
            found[label] = check
    return dict(sorted(found.items(), key=lambda pair: result.display_order([axis], pair[1].index)))


def attention_rank(check: Check) -> tuple[bool, bool, float]:
    """A key that puts a failing check above an inconclusive one, and that above any that passes."""
    return check.verdict == "fail", check.verdict == "inconclusive", severity(check)[1]


def severity(check: Check) -> tuple[bool, float]:
    return check.verdict == "fail", -np.inf if check.utilisation is None else check.utilisation


def _magnitude(value: object) -> float:
    """A sorting key by size. Texts and truth values rank alike, and above an element that has no value."""
    if isinstance(value, float):
        return abs(value)
    return -1.0 if value is None else 0.0
