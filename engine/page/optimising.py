"""The optimiser: the goals and ranges that the page offers, the search, and its result against the present design."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import product

from ..case.paths import get, has
from ..case.selectors import format_selector
from ..documents.diagnostics import NOWHERE, Diagnostic, RailcalcError, fault, located
from ..expressions.errors import TextError
from ..expressions.quantities import parse_quantity_for
from ..expressions.units import Unit, parse_unit_for
from ..output.grids import Cell, Grid
from ..output.verdict_notes import note_groups
from ..results.key_values import title_of_key
from ..results.member_descriptions import with_member_descriptions
from ..results.notes import REASONS
from ..studies.optimising.optimum import Optimum, optimise
from ..studies.variants import Target, find_output, find_target
from .drafts import Draft, Json, request_field
from .evaluated_draft import ON_THE_PAGE, EvaluatedDraft
from .results import grids_data, notes_data, summary_of
from .studies import first_range, present_value
from .workspace import RequestContext

_FEWEST_STEPS = 20  # in the range that is offered first
_MOST_PLACES = 4  # a result with more places would flood the list of goals
_PATIENCE = 180  # seconds without a question from the page; a browser lets a hidden page ask only once a minute
_NOT_PROVED = "The search does not prove that this is the optimum. A better design may exist."
_NOT_EXCLUDED = "The search does not prove that no design passes. Try wider ranges, or vary more fields."


@dataclass
class _Search:
    """How far a running search is. It ends when the page stops it or no longer asks."""

    share: float = 0.0
    is_stopped: bool = False
    asked_at: float = field(default_factory=time.monotonic)

    def report(self, done: int, total: int) -> None:
        if self.is_stopped or time.monotonic() - self.asked_at > _PATIENCE:
            raise fault("stopped", "the search was stopped", hint="Press Optimise to start it again.")
        self.share = done / max(total, 1)


_running: dict[str, _Search] = {}


def choices(context: RequestContext, request: Json) -> Json:
    """The results that can be the goal, and a first range for each field. Nothing is searched here."""
    with context.evaluated(Draft.read(request)) as evaluated:
        return {
            "goals": [{"selector": selector, "title": title} for selector, title in _goals(evaluated).items()],
            "fields": [_offer(evaluated, each) for each in _blocks(request, "fields")],
        }


def progress(_context: RequestContext, request: Json) -> Json:
    search = _running.get(request_field(request, "id", str))
    if search:
        search.asked_at = time.monotonic()
        search.is_stopped |= bool(request.get("stop"))
    return {"share": search.share if search else None}


def optimum(_context: RequestContext, request: Json) -> Json:
    """The search has its own evaluation of the draft, so no other question has to wait for it."""
    name = request_field(request, "id", str)
    search = _running[name] = _Search()
    try:
        return _searched(request, search)
    except RailcalcError as error:
        raise RailcalcError(tuple(map(_without_options, error.diagnostics))) from None
    finally:
        _running.pop(name, None)


def _blocks(request: Json, key: str) -> list[Json]:
    return [request_field({key: each}, key, dict) for each in request_field(request, key, list)]


def _texts(request: Json, key: str) -> list[str]:
    return [request_field({key: each}, key, str) for each in request_field(request, key, list)]


def _goals(evaluated: EvaluatedDraft) -> dict[str, str]:
    """The title of each numeric result by its selector, in alphabetical order."""
    results, locale = evaluated.require_assessment().results, evaluated.locale
    goals = {}
    for result in results:
        standard = result.standard
        owner, of = (f"{standard.id}:", f" ({locale.short_title(standard)})") if len(results) > 1 else ("", "")
        for name, value in result.values.items():
            definition = standard.definitions[name]
            is_number = standard.types[definition.expression].kind == "number"
            is_result = is_number and not definition.input and name not in standard.bookkeeping
            if not is_result or math.prod(map(len, value.labels)) > _MOST_PLACES:
                continue
            for labels in product(*value.labels):
                at = dict(zip(value.axes, labels, strict=True))
                title = [standard.text_of(name, definition.title) or name, locale.at(standard, at)]
                goals[owner + format_selector(name, at)] = ", ".join(filter(None, title)) + of
    titles = list(goals.values())
    distinct = {key: f"{title} ({key})" if titles.count(title) > 1 else title for key, title in goals.items()}
    return dict(sorted(distinct.items(), key=lambda goal: goal[1].casefold()))


def _target(evaluated: EvaluatedDraft, path: str) -> Target:
    target = find_target(evaluated.require_assessment().case, evaluated.standards, path, NOWHERE)
    rows = (target.keys[: depth + 1] for depth, key in enumerate(target.keys) if isinstance(key, int))
    if not all(has(evaluated.draft.data, row) for row in rows):
        hint = "Press “Copy the rows into the case to edit them”."
        raise fault("path", "this row is read from a table file, which the page cannot change", NOWHERE, path, hint)
    return target


def _title(evaluated: EvaluatedDraft, target: Target) -> str:
    """The title of the field and, in a list, the name of its row."""
    titles = (
        evaluated.locale.part(standard, text)
        for standard in evaluated.standards
        if (text := title_of_key(standard, target.spec.path))
    )
    title = next(titles, target.path)
    before, star, after = target.spec.path.partition("*")
    row = target.path.removeprefix(before).removesuffix(after)
    return f"{row}: {title}" if star and title != target.path else title


def _offer(evaluated: EvaluatedDraft, asked: Json) -> Json:
    path, unit = request_field(asked, "path", str), request_field(asked, "unit", str)
    try:
        target = _target(evaluated, path)
        offer: Json = {"path": path, "title": _title(evaluated, target), "keys": target.keys}
        if target.spec.kind == "number":
            with located("unit", NOWHERE, path):
                shown = parse_unit_for(unit, target.spec.unit) if unit else target.spec.unit
            offer["range"] = _range_with_step(target, present_value(evaluated.runs, target.keys), shown)
    except RailcalcError as error:
        return {"path": path, "fault": f"{path}: {error.diagnostics[0].message}."}
    return offer


def _range_with_step(target: Target, present: float | None, unit: Unit) -> list[str]:
    """The two ends and the step, in `unit`. The step is a power of ten, and the ends are multiples of it."""
    spec = target.spec
    ends = (parse_quantity_for(f"{end} {spec.unit.text}", spec.unit).si for end in first_range(spec, present))
    low, high = (float(unit.from_si(end)) for end in ends)
    power = math.floor(math.log10((high - low) / _FEWEST_STEPS)) if high > low else 0
    step = Decimal(10) ** (max(power, 0) if spec.integer else power)
    return [f"{count * step:f}" for count in (round(low / float(step)), round(high / float(step)), 1)]


def _searched(request: Json, search: _Search) -> Json:
    # `searched` is the draft without the confirmations that accepting the result would withdraw.
    present, searched = EvaluatedDraft(Draft.read(request)), Draft.read(request, "searched")
    goals, goal, largest = _goals(present), request_field(request, "goal", str), request_field(request, "largest", bool)
    if goal not in goals:
        raise fault("name", "the goal is not a result of this case", hint="Choose a result from the list.")
    targets: list[Target] = []
    vary: dict[str, str | list[str]] = {}
    steps: dict[str, str] = {}
    for variable in _blocks(request, "variables"):
        paths = _texts(variable, "paths")
        name = ", ".join(paths)
        targets += [_target(present, path) for path in paths]
        if "choices" in variable:
            vary[name] = _texts(variable, "choices")
            if not vary[name]:
                raise fault("missing", "no option is ticked", key=name, hint="Tick the options that are allowed.")
        else:
            low, high, steps[name] = [*_texts(variable, "range"), "", "", ""][:3]
            vary[name] = f"{low}..{high}"
    found = optimise(searched.case, goal, vary, present.standards, largest=largest, step=steps, progress=search.report)
    return _result(present, found, goals[goal], targets)


def _without_options(diagnostic: Diagnostic) -> Diagnostic:
    """The page has no options of a command to point at."""
    if not str(diagnostic.location).startswith("--"):
        return diagnostic
    return replace(diagnostic, location=NOWHERE, mend="" if "--" in diagnostic.mend else diagnostic.mend)


def _result(present: EvaluatedDraft, found: Optimum, goal_title: str, targets: Sequence[Target]) -> Json:
    results, passes = found.assessment.results, found.status == "found"
    locale = with_member_descriptions(ON_THE_PAGE, results)
    unit = find_output(present.standards, found.goal, NOWHERE).unit.pretty
    before, after = (
        "no value" if each is None else f"{locale.number(each)} {unit}".strip() for each in (found.present, found.value)
    )
    heads = [Cell(""), Cell("Before", True), Cell("Best" if passes else "Closest", True), Cell("What limits it")]
    grid = Grid("", heads)
    grid.add([Cell(f"{goal_title} ({found.goal})"), Cell(before, True), Cell(after, True), Cell("This is the goal.")])
    for target in targets:
        texts = (_given(present, target) or "not given", found.values[target.path])
        shown = (Cell(_in_words(present, target, text), True) for text in texts)
        grid.add([Cell(_title(present, target)), *shown, Cell(found.holds[target.path])])
    verdicts = (each.verdict for each in (present.require_assessment(), found.assessment))
    grid.add([Cell("Verdict"), *(Cell(each.upper(), True, each) for each in verdicts), Cell("")])
    changed = [each for each in targets if not _is_same(each, _given(present, each), found.values[each.path])]
    if not passes:
        headline = "No design that passes was found. The design below comes closest, but it does not pass."
    elif before == after:
        headline = f"{goal_title} stays at {after}."
    else:
        headline = f"{goal_title} changes from {before} to {after}."
    return {
        "passes": passes,
        "headline": headline,
        "summary": summary_of(locale, found.assessment),
        "warnings": list(found.warnings),
        "grid": grids_data([grid], results[0])[0],
        "notices": notes_data(note_groups(locale, results, [*REASONS, "warning", "advice"], brief=True)),
        "caution": f"{found.evaluations} designs were checked. {_NOT_PROVED if passes else _NOT_EXCLUDED}",
        "edits": [{"keys": each.keys, "text": found.values[each.path]} for each in changed if passes],
    }


def _given(present: EvaluatedDraft, target: Target) -> str:
    return str(get(present.draft.data, target.keys) or "")


def _in_words(present: EvaluatedDraft, target: Target, text: str) -> str:
    if target.spec.kind == "boolean":
        return {"true": "yes", "false": "no"}.get(text.lower(), text)
    owners = (each for each in present.standards if text in each.labels)
    return present.locale.label(next(owners, present.standards[0]), text) if text in target.spec.choices else text


def _is_same(target: Target, given: str, found: str) -> bool:
    with suppress(TextError):
        return bool(given) and target.spec.parse(given) == target.spec.parse(found)
    return False
