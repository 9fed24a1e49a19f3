"""Put a doubt in words: the key, its value, the likely slip, and how to confirm it."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..evaluation.confirming import RaisedDoubt, key_to_write
from ..evaluation.fields import Index
from ..evaluation.outcome import Outcome
from ..evaluation.replacements import FAR_OFF
from ..phrases import translatable
from ..standard.model.standard import UsualSize
from ..tracing.substitution import literal
from ..tracing.trace import Tracer
from .findings import Notice, Phrase, PhrasePart
from .key_values import as_known_to_the_reader, named_item, with_values
from .wording import IN_ENGLISH

HOW_TO_CONFIRM = translatable(
    "If the input is wrong, correct it. If it is right, add your reason to the case: confirm: {{path}: REASON}"
)
_CONFIRMED = translatable("The reason given for {path} is: “{reason}”")
_ANSWERS_ONE = translatable(
    "The confirmation of {path} does not cover this, because each unusual point needs a confirmation of its own."
)
_FAR_OFF = translatable(
    "{path} gives {new} in place of {old}. That may be a typing mistake, because the two differ in sign, or by a "
    "factor of {factor} or more."
)
_UNUSUAL_SIZE = translatable(
    "{key} is {value}, but usual values are {range}. This is a plausibility check, not a limit of the standard."
)
_UNUSUAL_RATIO = translatable(
    "{key} is {value}, which is {ratio} times {reference}. A usual ratio is {range}. This is a plausibility check, "
    "not a limit of the standard."
)
_MOST_KEYS = 12
# A factor that would bring the value into its range, and what that suggests. The first that fits is named.
_SLIPS = translatable(
    (
        (1e3, "It may be a thousand times too small: check the unit and the decimal mark."),
        (1e-3, "It may be a thousand times too large: check the unit and the decimal mark."),
        (1e6, "It may be a million times too small: check the unit."),
        (1e-6, "It may be a million times too large: check the unit."),
    )
)
_LARGEST_FRACTION = 1.5
_SLIPS_OF_FRACTIONS = translatable(
    (
        (1e2, "It may be a hundred times too small: check for a per cent sign."),
        (1e-2, "It may be meant in per cent: add the % sign, or write a fraction."),
    )
)
_SLIPS_OF_ONE_PLACE = translatable(((10.0, "It may be ten times too small."), (0.1, "It may be ten times too large.")))
_FAR_OUTSIDE = 2  # nearer to its range than this factor, a value is more likely unusual than a slip


def doubt_notices(tracer: Tracer, outcome: Outcome, doubts: Sequence[RaisedDoubt]) -> Iterator[Notice]:
    """One notice for each doubt. Unless the case confirms it, it is a reason for an inconclusive verdict."""
    confirmations, open_doubts = tracer.evaluator.binding.confirmations, 0
    for doubt in (each for each in doubts if each.condition is outcome.condition):
        if key := doubt.confirmed_by:
            ending = Phrase(_CONFIRMED, {"path": key, "reason": confirmations[key]})
            yield _notice(tracer, outcome, doubt, "confirmed", [ending], key)
        elif (open_doubts := open_doubts + 1) <= _MOST_KEYS:
            size, key = doubt.condition.usual, key_to_write(doubt, doubts, confirmations)
            endings = _likely_slip(tracer, size, doubt.indices[0]) if size else []
            if not size and (shared := next((path for path in doubt.paths if path in confirmations), None)):
                endings.append(Phrase(_ANSWERS_ONE, {"path": shared}))
            yield _notice(
                tracer, outcome, doubt, "validity", [*endings, Phrase(HOW_TO_CONFIRM, {"path": _for_yaml(key)})], key
            )
    if open_doubts > _MOST_KEYS:
        count = str(open_doubts - _MOST_KEYS)
        more = Phrase(
            "The same applies to {count} more values of {path}", {"count": count, "path": outcome.condition.keys[0]}
        )
        summary = "" if outcome.condition.usual else None
        yield Notice(
            "validity", outcome.condition.name, more.in_english(), phrases=(more,), summary=summary, topic="doubt"
        )


def without_confirmation(notice: Notice) -> Notice:
    """Remove the sentences about confirming the doubt in a file. The page has a button for that."""
    phrases = tuple(each for each in notice.phrases if each.text not in (HOW_TO_CONFIRM, _CONFIRMED))
    return replace(notice, phrases=phrases)


def _for_yaml(key: str) -> str:
    """Put the key in quotes if YAML needs them between braces."""
    return json.dumps(key, ensure_ascii=False) if re.search(r"[][{},]|: | #", key) else key


def _notice(tracer: Tracer, outcome: Outcome, doubt: RaisedDoubt, kind: str, endings: list[Phrase], key: str) -> Notice:
    condition, index, path = doubt.condition, doubt.indices[0], doubt.paths[0]
    notice = Notice(kind, condition.name, "", source=condition.source, localised=condition.title, keys=(key,))
    notice = replace(notice, topic="doubt" if kind == "validity" else "")
    if condition.usual:
        what = "is in an unusual ratio to another value" if condition.usual.reference else "is outside its usual range"
        phrases = (_unusual_size(tracer, condition.usual, index, path), *endings)
        notice = replace(notice, phrases=phrases, summary=f"{key} {what}")
    elif condition.is_about_a_replacement:
        phrases = (_far_from_the_old_value(outcome), *endings)
        notice = replace(notice, phrases=phrases, summary=f"{key} is far from the value that it replaces")
    else:
        at = tuple(tracer.evaluator.at(condition.axes, each) for each in doubt.indices if condition.axes)
        entries = (entry for bound in tracer.evaluator.binding.inputs.values() for entry in bound.entries)
        value = [with_values(tracer, [path])] if any(each.path == path and each.text for each in entries) else []
        notice = replace(notice, at=at, detail=tracer.deciding_numbers(condition, index), phrases=(*value, *endings))
    return replace(notice, message=IN_ENGLISH.notice(tracer.standard, notice))


def _far_from_the_old_value(outcome: Outcome) -> Phrase:
    assert outcome.value and outcome.limit
    new, old = (literal(side.data.item(), outcome.condition.unit) for side in (outcome.value, outcome.limit))
    return Phrase(_FAR_OFF, {"path": outcome.condition.name, "new": new, "old": old, "factor": str(FAR_OFF)})


def _unusual_size(tracer: Tracer, size: UsualSize, index: Index, path: str) -> Phrase:
    parts: dict[str, PhrasePart] = {
        "key": named_item(tracer.standard, size.name, path),
        "value": tracer.step(size.name, index).shown or "",
        "range": size.spans,
    }
    if size.reference is None:
        return Phrase(_UNUSUAL_SIZE, parts)
    parts |= {
        "ratio": literal(_size_of(tracer, size, index), digits=3),
        "reference": as_known_to_the_reader(tracer, size.reference),
    }
    return Phrase(_UNUSUAL_RATIO, parts)


def _size_of(tracer: Tracer, size: UsualSize, index: Index) -> float:
    value = float(tracer.evaluator.value(size.name).at(index) or 0.0)
    return value / float(tracer.evaluator.field(size.reference).at(index) or 1.0) if size.reference else value


def _likely_slip(tracer: Tracer, size: UsualSize, index: Index) -> list[Phrase]:
    number, spans = _size_of(tracer, size, index), size.spans
    if not number or spans.hold(number * _FAR_OUTSIDE) or spans.hold(number / _FAR_OUTSIDE):
        return []
    slips = [*_SLIPS[:2], *_SLIPS_OF_ONE_PLACE, *_SLIPS[2:]]
    if not size.reference and not spans.unit.text:
        upside_down = translatable((1 / number / number, "It may be inverted: 1 divided by it would be a usual value."))
        is_a_fraction = all(high <= _LARGEST_FRACTION for _, high in spans.ends)
        slips = [*(_SLIPS_OF_FRACTIONS if is_a_fraction else ()), upside_down, *slips]
    slips.insert(0, (-1.0, translatable("Its sign may be wrong.")))
    return [Phrase(text) for factor, text in slips if spans.hold(number * factor)][:1]
