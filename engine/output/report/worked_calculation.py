"""The worked calculation: the governing check under the standard's chapters, and then what each other check adds."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...expressions.tree import Lookup, Node, walk
from ...results.findings import Check
from ...results.result import Result
from ...tracing.folding import Folding
from ...tracing.step import Step
from ..locales import Locale
from .blocks import Heading, Paragraph, ReportBlock, listed_values, named_formula, worked_step
from .tabulated import tabulated_steps
from .worked_choice import (
    Formula,
    formula_of,
    is_zero,
    one_for_each_formula,
    other_branches,
    stated_results,
    worst_of_each_check,
)

_MOST_READABLE_TERMS = 4  # up to this many elements of a value can be read from the formula that uses them
_MOST_ROWS = 12  # a longer table is printed only for a sum of the governing check

Place = Mapping[str, str]


def worked_calculation(result: Result, locale: Locale, *, full: bool) -> Iterator[ReportBlock]:
    """Work each check at its worst place. A formula is worked only once, unless `full` asks for every step."""
    return _Calculation(result, locale, full).blocks()


class _Calculation:
    def __init__(self, result: Result, locale: Locale, full: bool) -> None:
        self.result, self.standard, self.locale, self.full = result, result.standard, locale, full
        self.folding = Folding(calls_by_name=True)
        self.seen: set[object] = set()  # the elements that the reader has been given
        self.met: list[Step] = []  # the steps that were worked, and those that were passed over because they are zero
        self.numbers: dict[str, set[object]] = defaultdict(set)  # that have been printed for each value
        self.formulas: set[Formula] = set()  # that need not be worked again
        self.calculations: set[tuple[Formula, str, object]] = set()
        self.defined: set[str] = set()  # the named formulas that have been printed

    def blocks(self) -> Iterator[ReportBlock]:
        locale, checks = self.locale, worst_of_each_check(self.result)
        if checks and not self.full:
            yield Paragraph(
                locale(
                    "Each check is worked at its worst place, starting with the governing check. Each formula is "
                    "worked once. For every step, write the report with the option --full."
                )
            )
        for number, check in enumerate(checks):
            yield from self._check(check, is_governing=number == 0)
        results = [block for step in stated_results(self.result) for block in self._further(step, is_result=True)]
        others = [block for step in other_branches(self.result, self.met) for block in self._further(step)]
        of_results = locale("Further results") if checks else locale("Calculated values")
        for title, blocks in ((of_results, results), (locale("Formulas used at other places"), others)):
            if blocks:
                yield Heading(title, 3)
                yield from blocks

    def _shown(self, step: Step) -> Step:
        return step if self.full else self.folding.of(step)

    def _fresh(self, root: Step) -> list[Step]:
        """The steps of a trace that the reader has not been given yet, dependencies first."""
        steps = {_identity(step): step for step in root.walk() if not _is_plain_input(step)}
        return [step for identity, step in steps.items() if identity not in self.seen]

    def _check(self, check: Check, *, is_governing: bool) -> Iterator[ReportBlock]:
        locale, root = self.locale, self._shown(self.result.step_of(check))
        title, place, steps = (
            locale.check_title(self.result, check),
            _place_worked(self.result, root),
            self._fresh(root),
        )
        compared = [step for step in (*root.children, root) if step in steps]
        worked = self._to_work(steps, compared, with_zeros=is_governing)
        chapters = _chapters_of(self.result, locale, root) if is_governing else {}
        if not chapters:
            yield Heading(title, 3)
        if place:
            yield Paragraph(locale("Unless a line says otherwise, it is for {at}.", at=locale.at(self.standard, place)))
        others = [step for step in steps if step not in worked]
        yield from self._listed(others, place, {})
        groups: dict[str, list[Step]] = {
            locale.text_of(self.standard, name, each.title) or name: [] for name, each in self.standard.chapters.items()
        }
        for step in worked:
            groups.setdefault(chapters.get(step, title), []).append(step)
        counts = Counter(step.name for step in steps)
        for heading, members in groups.items():
            if members and chapters:
                yield Heading(heading, 3)
            yield from self._written(members, place)
            alike = {step.name for step in members if is_governing and counts[step.name] > _MOST_READABLE_TERMS}
            yield from self._tables(members, [step for step in others if step.name in alike], place, is_governing)

    def _further(self, step: Step, *, is_result: bool = False) -> Iterator[ReportBlock]:
        """A value that no check has shown, with the formulas under it that are new."""
        root = self._shown(step)
        is_known = formula_of(root) in self.formulas and not self.full
        if is_known or (not is_result and (is_zero(root) or not root.expression)):
            return
        steps = self._fresh(root)
        worked = self._to_work(steps, [root] if root in steps else [], with_zeros=False)
        if worked and not is_result:
            used = {child for each in worked for child in each.children}.difference(worked)
            yield from self._listed([each for each in steps if each in used], root.at, root.at)
        yield from self._written(worked, {})
        yield from self._tables(worked, [], {}, False)

    def _to_work(self, steps: list[Step], wanted: Sequence[Step], *, with_zeros: bool) -> list[Step]:
        """The steps with a new formula, and those of `wanted` that have new numbers."""
        if self.full:
            return steps
        # A value that the case overrides, or that could not be computed, is never left out.
        wanted = [*wanted, *(step for step in steps if step.kind == "override" or step.value is None)]
        new_numbers = [step for step in wanted if _calculation(step) not in self.calculations]
        counts = Counter(map(formula_of, new_numbers))
        kept = [step for step in new_numbers if counts[formula_of(step)] <= _MOST_READABLE_TERMS]
        taken = self.formulas | set(map(formula_of, kept))
        new = one_for_each_formula(
            step for step in steps if formula_of(step) not in taken and (step.expression or not self.numbers[step.name])
        )
        self.met += filter(is_zero, new)
        chosen = {*kept, *(step for step in new if with_zeros or not is_zero(step))}
        # A formula stands where it is first needed, whichever of its elements is worked.
        first: dict[Formula, int] = {}
        for number, step in enumerate(steps):
            first.setdefault(formula_of(step), number)
        return sorted((step for step in steps if step in chosen), key=lambda step: first[formula_of(step)])

    def _written(self, steps: Iterable[Step], place: Place) -> Iterator[ReportBlock]:
        for step in steps:
            self.seen.add(_identity(step))
            self.met.append(step)
            self.numbers[step.name].add(step.value)
            self.calculations.add(_calculation(step))
            if not is_zero(step):
                self.formulas.add(formula_of(step))
            yield from self._definitions(step.expression)
            yield worked_step(self.locale, step, place)

    def _listed(self, steps: Iterable[Step], place: Place, heading: Place) -> Iterator[ReportBlock]:
        """The numbers at this place, without those that have been the same everywhere so far."""
        here = (step for step in steps if isinstance(step.value, float) and step.at.items() <= place.items())
        if listed := [step for step in here if self.numbers[step.name] != {step.value}]:
            for step in listed:
                self.numbers[step.name].add(step.value)
            yield listed_values(self.locale, listed, heading)

    def _definitions(self, formula: Node | None) -> Iterator[ReportBlock]:
        """The named formulas that this one calls, each before its first use."""
        for node in walk(formula) if formula else ():
            if isinstance(node, Lookup) and node.table in self.standard.functions and node.table not in self.defined:
                self.defined.add(node.table)
                function = self.standard.functions[node.table]
                yield from self._definitions(function.body)
                yield named_formula(self.locale, self.standard, function)

    def _tables(
        self, worked: Sequence[Step], alike: Sequence[Step], place: Place, is_governing: bool
    ) -> Iterator[ReportBlock]:
        """Tabulate the many terms of the worked steps, and the steps in `alike` beside the one that was worked."""
        if self.full:
            return
        terms: dict[str, list[Step]] = defaultdict(list)
        for step in worked:
            for term in (step.original or step).linked("term", "minor"):
                if term.at and term.expression and _identity(term) not in self.seen:
                    terms[term.name].append(term)
        many = {name: steps for name, steps in terms.items() if len(set(steps)) > _MOST_READABLE_TERMS}
        names = {*many, *(step.name for step in alike)}
        tabulated = [
            *(step for steps in many.values() for step in steps),
            *alike,
            *(step for step in worked if step.name in names and step.at),
        ]
        for grid, columns in tabulated_steps(self.result, self.locale, tabulated, place):
            if len(grid.rows) <= _MOST_ROWS or (is_governing and not many.keys().isdisjoint(columns)):
                self.seen.update(_identity(step) for step in tabulated if step.name in columns)
                yield grid


def _identity(step: Step) -> object:
    return step.name, step.original or step


def _calculation(step: Step) -> tuple[Formula, str, object]:
    return formula_of(step), step.numbers, step.value


def _place_worked(result: Result, root: Step) -> dict[str, str]:
    """The check's labels, and the one label of each further axis, such as the side that governs a maximum there."""
    labels: dict[str, set[str]] = defaultdict(set)
    further: set[str] = set()
    for step in root.walk():
        for axis, label in step.at.items():
            labels[axis].add(label)
        if root.at.items() <= step.at.items():
            further.update(axis for axis in step.at if result.standard.axes[axis].labels)
    return {**root.at, **{axis: min(each) for axis, each in labels.items() if len(each) == 1 and axis in further}}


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


def _is_plain_input(step: Step) -> bool:
    """Whether the table of inputs shows this step already, under the same symbol."""
    is_plain = step.kind in ("input", "missing") or (step.kind == "default" and not step.links and not step.rows)
    return is_plain and (step.original or step).name == step.name
