"""The sheet of checks, and the formulas that turn it into a verdict as the engine does."""

from __future__ import annotations

from dataclasses import dataclass

from ...evaluation.fields import Index
from ...evaluation.selectors import format_labels
from ...standard.model import Condition
from .cells import Formula, Line, constant, from_si
from .formulas import Translator

HEADER = (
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
)
_VALUE, _LIMIT, _UTILISATION, _APPLIES, _HOLDS, _STATE = "E", "F", "H", "J", "K", "L"
_UNDECIDED = 'IF({0}="outside","inconclusive","error")'
# By the number of the error: #NULL!, #DIV/0!, #VALUE!, #REF!, #NAME?, #NUM!, #N/A.
_REASONS = '"undefined","undefined","missing","undefined","undefined","undefined","outside"'
# The state of a condition that holds, of one that does not, and of one that cannot be computed, by the reason.
_STATES = {
    "checks": ("pass", "fail", _UNDECIDED),
    "scope": ("", "out of scope", _UNDECIDED),
    "validity": ("", "inconclusive", _UNDECIDED),
    "results": ("", "", _UNDECIDED),
    "rules": ("", "error", 'IF({0}="undefined","error","")'),
}


@dataclass(frozen=True)
class LiveVerdict:
    """Formulas. The state is in English whatever the language, since other formulas read it."""

    state: str
    utilisation: str
    governing: str


def add_checks(translator: Translator, invalid_inputs: str) -> LiveVerdict:
    result, rows = translator.result, list[Line]()
    for kind in _STATES if result.applies else ["scope"]:
        if kind == "scope":
            heading = translator.lines.add("Checks", translator.number, 0)
            heading.cells = [
                None,
                translator.voice("Guards: a message below holds only where it has a verdict beside it"),
            ]
            heading.style = "heading"
        for condition in result.standard.of_kind(kind):
            rows += filter(
                None, (_line(translator, condition, index) for index in result.evaluator.indices(condition.axes))
            )
    translator.drain()
    for guard in translator.axis_guards():
        rows.append(translator.lines.add("Checks", translator.number, 1))
        message = translator.voice("The sections are still those that were issued")
        rows[-1].cells = [result.standard.id, "", "", message, *[None] * 7, Formula(f'IF({guard},"","stale")')]
    translator.drain()
    if not rows:
        return LiveVerdict('"inconclusive"', '"–"', '"–"')
    rows.sort(key=lambda line: line.order)
    states, shares, names, places = (rows[0].down_to(rows[-1], column) for column in (_STATE, _UTILISATION, "B", "C"))
    state = '"inconclusive"'
    for found, verdict in reversed(
        [
            ("out of scope", "inconclusive"),
            ("stale", "inconclusive"),
            ("error", "error"),
            ("fail", "fail"),
            ("inconclusive", "inconclusive"),
            ("pass", "pass"),
        ]
    ):
        state = f'IF(COUNTIF({states},"{found}")>0,"{verdict}",{state})'
    row = f"MATCH(MAX({shares}),{shares},0)"
    governing = f'IFERROR(INDEX({names},{row})&" "&INDEX({places},{row}),"–")'
    return LiveVerdict(f'IF({invalid_inputs},"error",{state})', f'IF(COUNT({shares})>0,MAX({shares}),"–")', governing)


def in_words(translator: Translator, state: str) -> str:
    text = state
    for verdict in ("pass", "fail", "inconclusive", "error"):
        if (word := translator.voice(verdict)) != verdict:
            text = f'IF({state}="{verdict}",{constant(word)},{text})'
    return text


def _or_reason(test: str) -> Formula:
    """True, false, or why it is neither."""
    return Formula(f"IFERROR({test},CHOOSE(IFERROR(ERROR.TYPE({test}),3),{_REASONS}))" if test != "TRUE" else test)


def _line(translator: Translator, condition: Condition, index: Index) -> Line | None:
    standard, at = translator.standard, format_labels(translator.evaluator.at(condition.axes, index))
    translator.owner = f"{condition.name}[{at}]" if at else condition.name
    gate = translator.text(condition.gate, index) if condition.gate else "TRUE"
    if gate == "FALSE":
        return None
    test = translator.text(condition.test, index)
    test = f"LEN({test})>=0" if condition.kind == "results" else test
    line = translator.lines.add("Checks", translator.number, 0)
    applies, holds, state = line[_APPLIES], line[_HOLDS], line[_STATE]
    good, bad, undecided = _STATES[condition.kind]
    decided = f'IF({holds},"{good}","{bad}")' if bad else '""'
    tested = f"IF(ISTEXT({holds}),{undecided.format(holds)},{decided})"
    outcome = f'IF(ISTEXT({applies}),{undecided.format(applies)},IF({applies},{tested},""))'
    numbers: list[object] = [None] * 4
    if condition.kind == "checks" and (comparison := condition.comparison):
        sides = [from_si(f"({translator.text(side, index)})", condition.unit) for side in comparison.arguments]
        demand, capacity = (line[_VALUE], line[_LIMIT])[:: 1 if "<" in comparison.function else -1]
        share = (
            f"IF({capacity}>0,{demand}/{capacity},1+({demand}-{capacity})/MAX(ABS({demand}),ABS({capacity}),1E-300))"
        )
        shown = [Formula(f'IF(OR({state}="pass",{state}="fail"),{text},"")') for text in (*sides, share)]
        numbers = [*shown[:2], condition.unit.pretty, shown[2]]
    title = translator.voice.say(standard, condition.name, condition.title)
    line.cells = [standard.id, condition.name, at, title, *numbers, Formula(in_words(translator, state))]
    line.cells += [_or_reason(gate), _or_reason(test), Formula(outcome)]
    return line
