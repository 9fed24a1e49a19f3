"""The sheet of checks, and the formulas that turn it into a verdict as the engine does."""

from __future__ import annotations

from dataclasses import dataclass

from ...case.selectors import format_labels
from ...evaluation.fields import Index, element
from ...evaluation.outcome import CONSEQUENCES, GUARD_KINDS, VERDICTS
from ...expressions.tree import Call, demand_and_capacity
from ...phrases import translatable
from ...results.result import Result
from ...standard.model.standard import Condition
from ..locales import Locale
from . import unlimited
from .cells import BookRow, Formula, constant, from_si
from .doubtful import further_doubtful_data
from .formulas import FormulaWriter

HEADER = translatable(
    (
        "Standard",
        "Name",
        "At",
        "Check",
        "Value",
        "Limit",
        "Unit",
        "Utilisation",
        "Verdict",
        "Applies",
        "Holds",
        "State",
        "Since issue",
    )
)
_VALUE, _LIMIT, _UTILISATION, _APPLIES, _HOLDS, _STATE, _NEW = "E", "F", "H", "J", "K", "L", "M"
# By the number of the error: #NULL!, #DIV/0!, #VALUE!, #REF!, #NAME?, #NUM!, #N/A.
_REASONS = '"undefined","undefined","missing","undefined","undefined","undefined","outside"'
# States that are no verdict, for conditions of these kinds that do not hold.
_OWN_STATES = {
    "scope": "out of scope",
    "departures": "departure",
    "not_assessed": "not assessed",
    "assumptions": "assumed",
}
_LIVE_KINDS = ("checks", *(kind for kind in CONSEQUENCES if kind not in ("checks", "advice")))
# The states that are conditions on the verdict, each with the words that a reader sees.
_DEPARTING = translatable(
    {"confirmed": "confirmed", "departure": "not standard", "not assessed": "not checked", "assumed": "assumed"}
)
_WORDS = {verdict: verdict for verdict in VERDICTS} | _DEPARTING
_Element = tuple[Condition, Index, BookRow]


@dataclass(frozen=True)
class LiveVerdict:
    """The formulas of a verdict. The state is in English in every language, since other formulas read it."""

    state: str
    utilisation: str
    governing: str
    departures_changed: str = "FALSE"


def add_checks(writer: FormulaWriter, invalid_inputs: str) -> LiveVerdict:
    result, rows, elements = writer.result, list[BookRow](), list[_Element]()
    for kind in _LIVE_KINDS if result.applies else ["scope"]:
        if kind == "scope":
            heading = writer.lines.add("Checks", writer.number, 0)
            heading.cells = [
                None,
                writer.locale(
                    "Conditions: a message below applies only if the column of verdicts has an entry beside it"
                ),
            ]
            heading.style = "heading"
        for condition in result.standard.of_kind(kind):
            for index in result.evaluator.indices(condition.axes):
                if line := _line(writer, condition, index):
                    rows.append(line)
                    elements.append((condition, index, line))
    _withhold_passes_outside_the_range(writer, elements)
    for notice in result.noticed("validity"):
        # What overrides and overlays put in cannot be changed on the sheet, and nor can a doubt about it.
        outcome = result.judgement.outcomes.get(notice.id)
        if outcome and outcome.condition.is_about_a_replacement:
            rows.append(_guard(writer, writer.locale.notice(result.standard, notice), '"inconclusive"'))
    for notice, is_used in further_doubtful_data(writer) if result.applies else ():
        message = writer.locale.notice(result.standard, notice)
        rows.append(line := _guard(writer, message, f'IF({is_used},"departure","")'))
        line.cells.append(Formula(f'IF({line[_STATE]}="departure","new","")'))
    writer.write_pending_values()
    while guards := list(writer.guards.fresh()):
        rows += [_guard(writer, writer.locale(message), f'IF({test},"","stale")') for message, test in guards]
        writer.write_pending_values()
    if not rows:
        return LiveVerdict('"inconclusive"', '"–"', '"–"')
    # The heading of the guards stands among them.
    rows = sorted([*rows, heading], key=lambda line: line.order)
    states, shares, names, places = (rows[0].down_to(rows[-1], column) for column in (_STATE, _UTILISATION, "B", "C"))
    state = worst_of(states, '"inconclusive"')
    for found in ("stale", "out of scope"):
        state = f'IF(COUNTIF({states},"{found}")>0,"inconclusive",{state})'
    is_damaged = f"OR({invalid_inputs},ROWS({states})<>{len(rows)},SUMPRODUCT(ISERROR({states})*1)>0)"
    row = f"MATCH(MAX({shares}),{shares},0)"
    governing = f'IFERROR(INDEX({names},{row})&" "&INDEX({places},{row}),"–")'
    utilisation = f'IF(COUNT({shares})>0,MAX({shares}),"–")'
    changed = f'COUNTIF({rows[0].down_to(rows[-1], _NEW)},"new")>0'
    return LiveVerdict(f'IF({is_damaged},"error",{state})', utilisation, governing, changed)


def _withhold_passes_outside_the_range(writer: FormulaWriter, elements: list[_Element]) -> None:
    """As in the engine, a check is inconclusive where it holds but a guard on the same section or member does not."""
    evaluator = writer.evaluator
    checks = [each for each in elements if each[0].kind == "checks"]
    guards = [
        (guard, index, line)
        for guard, index, line in elements
        if guard.kind in GUARD_KINDS and _state_if_violated(writer, guard, index) != "confirmed"
    ]
    for axes in dict.fromkeys(check.axes for check, _, _ in checks):
        # By the axes that a guard shares with these checks, and then by its place along them.
        violated: dict[tuple[str, ...], dict[Index, list[str]]] = {}
        for guard, index, line in guards:
            if shared := tuple(axis for axis in guard.axes if axis in axes):
                tests = violated.setdefault(shared, {}).setdefault(evaluator.narrowed(index, shared), [])
                tests.append(f"AND({line[_APPLIES]}=TRUE,{line[_HOLDS]}=FALSE)")
        writer.owner = writer.locale("inconclusive")
        cells = {(shared, at): writer.any_of(tests) for shared in violated for at, tests in violated[shared].items()}
        for _, index, line in (each for each in checks if each[0].axes == axes):
            found = [cells.get((shared, evaluator.narrowed(index, shared))) for shared in violated]
            if any(found):
                is_withheld = f'AND({line[_STATE]}="pass",OR({",".join(filter(None, found))}))'
                word, otherwise = constant(writer.locale("inconclusive")), in_words(writer.locale, line[_STATE])
                line.cells[HEADER.index("Verdict")] = Formula(f"IF({is_withheld},{word},{otherwise})")


def _guard(writer: FormulaWriter, message: str, state: str) -> BookRow:
    """Add a row for a guard that is not one of the standard's conditions."""
    line = writer.lines.add("Checks", writer.number, 1)
    shown = Formula(in_words(writer.locale, line[_STATE]))
    line.cells = [writer.standard.id, "", "", message, *[None] * 4, shown, None, None, Formula(state)]
    return line


def worst_of(states: str, otherwise: str) -> str:
    """The most severe verdict in a range, in the engine's order."""
    for verdict in VERDICTS:
        otherwise = f'IF(COUNTIF({states},"{verdict}")>0,"{verdict}",{otherwise})'
    return otherwise


def in_words(locale: Locale, state: str) -> str:
    text = state
    for verdict, english in _WORDS.items():
        if (word := locale(english)) != verdict:
            text = f'IF({state}="{verdict}",{constant(word)},{text})'
    return text


def _or_reason(test: str) -> Formula:
    """A formula that gives true, false, or the reason why the test cannot be decided."""
    return Formula(f"IFERROR({test},CHOOSE(IFERROR(ERROR.TYPE({test}),3),{_REASONS}))" if test != "TRUE" else test)


def _line(writer: FormulaWriter, condition: Condition, index: Index) -> BookRow | None:
    standard, at = writer.standard, format_labels(writer.evaluator.at(condition.axes, index))
    writer.owner = f"{condition.name}[{at}]" if at else condition.name
    when = writer.text(condition.when, index) if condition.when else "TRUE"
    if when == "FALSE":
        return None
    test = writer.text(condition.test, index)
    test = f"LEN({test})>=0" if condition.kind == "results" else test
    line = writer.lines.add("Checks", writer.number, 0)
    applies, holds, state = line[_APPLIES], line[_HOLDS], line[_STATE]
    good, bad = "pass" if condition.kind == "checks" else "", _state_if_violated(writer, condition, index)
    decided = f'IF({holds},"{good}","{bad}")' if bad else '""'
    tested = f"IF(ISTEXT({holds}),{_state_if_undecided(condition, holds)},{decided})"
    outcome = f'IF(ISTEXT({applies}),{_state_if_undecided(condition, applies)},IF({applies},{tested},""))'
    numbers: list[object] = [None] * 4
    if condition.kind == "checks" and (comparison := condition.comparison):
        numbers = _numbers(
            condition,
            comparison,
            [writer.atom(side, index) for side in comparison.arguments],
            line,
            writer.result,
        )
    title = _title(writer, condition, index)
    line.cells = [standard.id, condition.name, at, title, *numbers, Formula(in_words(writer.locale, state))]
    line.cells += [_or_reason(when), _or_reason(test), Formula(outcome)]
    as_issued = writer.result.judgement.outcomes[condition.name].violated
    if bad in _DEPARTING and not element(as_issued, index):
        line.cells.append(Formula(f'IF({state}="{bad}","new","")'))
    return line


def _has_other_utilisations(result: Result) -> bool:
    return any(
        each.utilisation is not None and not result.condition_of(each).is_on_temperatures for each in result.checks
    )


def _numbers(check: Condition, comparison: Call, in_si: list[str], line: BookRow, result: Result) -> list[object]:
    """The value, the limit, their unit and the utilisation."""
    sides = [from_si(side, check.unit) for side in in_si]
    if check.has_unlimited_side:
        sides = list(map(unlimited.shown, in_si, sides))
    # The cells beside it have the ratio of the SI numbers, unless they hold temperatures or a sign for no limit.
    terms = in_si if check.unit.zero or check.has_unlimited_side else [line[_VALUE], line[_LIMIT]]
    demand, capacity = demand_and_capacity(comparison, *terms)
    share = f"IF({capacity}>0,{demand}/{capacity},1+({demand}-{capacity})/MAX(ABS({demand}),ABS({capacity}),1E-300))"
    if check.has_unlimited_side:
        of_finite = f"IF({unlimited.is_unlimited(capacity)},0,{share})"
        share = f"IF({unlimited.is_unlimited(demand)},IF({unlimited.is_unlimited(capacity)},1,{demand}),{of_finite})"
    state = line[_STATE]
    if check.is_on_temperatures and _has_other_utilisations(result):
        # As text it is left out of the highest utilisation.
        share = f'IF({state}="pass",{share}&"",{share})'
    shown = [Formula(f'IF(OR({state}="pass",{state}="fail"),{text},"")') for text in (*sides, share)]
    return [*shown[:2], check.unit.pretty, shown[2]]


def _state(consequence: int) -> str:
    return VERDICTS[consequence] if consequence else ""


def _state_if_violated(writer: FormulaWriter, condition: Condition, index: Index) -> str:
    confirmed = writer.result.judgement.outcomes[condition.name].confirmed
    if confirmed is not None and element(confirmed, index):
        return "confirmed"
    return _OWN_STATES.get(condition.kind) or _state(CONSEQUENCES[condition.kind].violated)


def _state_if_undecided(condition: Condition, reason: str) -> str:
    forces = CONSEQUENCES[condition.kind]
    outside, missing, invalid = map(_state, (forces.outside, forces.missing, forces.invalid))
    if not (outside or missing or invalid):
        return '""'
    return f'IF({reason}="outside","{outside}",IF({reason}="missing","{missing}","{invalid}"))'


def _title(writer: FormulaWriter, condition: Condition, index: Index) -> str:
    locale, size = writer.locale, condition.usual
    if condition.kind == "bounds":
        return locale(
            "It is physically possible only if {bound}", bound=locale.formula(writer.standard, condition.test)
        )
    if size is None:
        return locale.text_of(writer.standard, condition.name, condition.title)
    subject = writer.evaluator.binding.entry(size.name, index).path
    if size.reference:
        subject += f" / ({locale.formula(writer.standard, size.reference)})"
    return locale("{path} is outside the usual {range}", path=subject, range=size.spans.written(locale.decimal_mark))
