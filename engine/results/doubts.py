"""Put a doubt in words: the key, its value, the likely slip, and how to confirm it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..evaluation.fields import Index
from ..evaluation.outcome import Outcome
from ..evaluation.override_doubts import FAR_OFF
from ..expressions.tree import Name, Node
from ..standard.model import Condition, UsualSize
from ..standard.provenance import Words
from ..standard.usual import Spans
from ..tracing.substitution import literal
from ..tracing.trace import Tracer
from .findings import Notice, Phrase

HOW_TO_CONFIRM = "Correct it, or stand by it with confirm: {{path}: REASON}"
_MOST_KEYS = 12
# A factor that would bring the value into its range, and what that suggests. The first that fits is named.
_SLIPS = (
    (1e3, "It may be a thousand times too small: check the unit and the decimal mark."),
    (1e-3, "It may be a thousand times too large: check the unit and the decimal mark."),
    (1e6, "It may be a million times too small: check the unit."),
    (1e-6, "It may be a million times too large: check the unit."),
)
_LARGEST_FRACTION = 1.5
_SLIPS_OF_FRACTIONS = (
    (1e2, "It may be a hundred times too small: check for a per cent sign."),
    (1e-2, "It may be in per cent: write the sign, or a fraction."),
)
_SLIPS_OF_ONE_PLACE = ((10.0, "It may be ten times too small."), (0.1, "It may be ten times too large."))
_FAR_OUTSIDE = 2  # nearer to its range than this factor, a value is more likely unusual than a slip


def doubt_notices(tracer: Tracer, outcome: Outcome) -> Iterator[Notice]:
    """One for each key in doubt. Unless the case confirms it, it is a reason for an inconclusive verdict."""
    evaluator, doubt = tracer.evaluator, outcome.condition
    binding = evaluator.binding
    by_paths: dict[tuple[str, ...], list[Index]] = {}
    for index in evaluator.indices(doubt.axes, outcome.violated):
        by_paths.setdefault(tuple(binding.paths_at(doubt.keys, evaluator.at(doubt.axes, index))), []).append(index)
    open_doubts = 0
    for paths, indices in by_paths.items():
        if confirmed := next((path for path in paths if path in binding.confirmations), None):
            ending = Phrase(
                "Confirmed for {path}: {reason}", {"path": confirmed, "reason": binding.confirmations[confirmed]}
            )
            yield _notice(tracer, doubt, indices, "confirmed", [ending], confirmed)
        elif (open_doubts := open_doubts + 1) <= _MOST_KEYS:
            path = next(filter(binding.gives, paths), paths[0])
            slip = _likely_slip(tracer, doubt.usual, indices[0]) if doubt.usual else []
            ending = Phrase(HOW_TO_CONFIRM, {"path": path})
            yield _notice(tracer, doubt, indices, "validity", [*slip, ending], path)
    if open_doubts > _MOST_KEYS:
        count = str(open_doubts - _MOST_KEYS)
        more = Phrase("The same holds for {count} more of {path}", {"count": count, "path": doubt.keys[0]})
        yield Notice("validity", doubt.name, more.filled(), phrases=(more,))


def _notice(
    tracer: Tracer, doubt: Condition, indices: list[Index], kind: str, endings: list[Phrase], path: str
) -> Notice:
    notice = Notice(kind, doubt.name, "", source=doubt.source, words=doubt.title, keys=(path,))
    if doubt.usual or doubt.name not in tracer.standard.conditions:
        reason = _unusual_size(tracer, doubt.usual, indices[0], path) if doubt.usual else far_override(path)
        phrases = (reason, *endings)
        return replace(notice, message=" ".join(each.filled() for each in phrases), phrases=phrases)
    at = tuple(tracer.evaluator.at(doubt.axes, index) for index in indices if doubt.axes)
    detail = tracer.condition_step(doubt, indices[0]).shown if doubt.comparison else None
    message = f"{tracer.standard.say(doubt.name, doubt.title)}. {' '.join(each.filled() for each in endings)}"
    return replace(notice, message=message, at=at, detail=detail, phrases=tuple(endings))


def far_override(path: str) -> Phrase:
    text = "{path} is {factor} or more times larger or smaller than the value that it replaces."
    return Phrase(text, {"path": path, "factor": str(FAR_OFF)})


def _unusual_size(tracer: Tracer, size: UsualSize, index: Index, path: str) -> Phrase:
    parts: dict[str, str | Node | Words | Spans] = {
        "path": path,
        "value": tracer.step(size.name, index).shown or "",
        "range": size.spans,
    }
    if size.reference is None:
        return Phrase("{path} = {value} is outside the usual {range} (a range of ours, not the standard's).", parts)
    parts |= {
        "ratio": literal(_size_of(tracer, size, index), digits=3),
        "reference": _reference(tracer, size.reference),
    }
    return Phrase(
        "{path} = {value} is {ratio} times {reference}, where {range} is usual (a range of ours, not the standard's).",
        parts,
    )


def _reference(tracer: Tracer, reference: Node) -> str | Node | Words:
    """An input goes by its path and a value by its title, which is what the reader of a case knows."""
    standard = tracer.standard
    definition = standard.definitions.get(reference.name) if isinstance(reference, Name) else None
    if definition and definition.input:
        return definition.input.path.rpartition("*.")[2]
    if definition and definition.title:
        languages = {"en", *definition.title, *standard.translations}
        return {each: f"“{standard.say(definition.name, definition.title, each)}”" for each in languages}
    return reference


def _size_of(tracer: Tracer, size: UsualSize, index: Index) -> float:
    value = float(tracer.evaluator.value(size.name).at(index) or 0.0)
    return value / float(tracer.evaluator.field(size.reference).at(index) or 1.0) if size.reference else value


def _likely_slip(tracer: Tracer, size: UsualSize, index: Index) -> list[Phrase]:
    number, spans = _size_of(tracer, size, index), size.spans
    if not number or spans.hold(number * _FAR_OUTSIDE) or spans.hold(number / _FAR_OUTSIDE):
        return []
    slips = [*_SLIPS[:2], *_SLIPS_OF_ONE_PLACE, *_SLIPS[2:]]
    if not size.reference and not spans.unit.text:
        upside_down = (1 / number / number, "It may be upside down: its reciprocal is usual.")
        is_a_fraction = all(high <= _LARGEST_FRACTION for _, high in spans.ends)
        slips = [*(_SLIPS_OF_FRACTIONS if is_a_fraction else ()), upside_down, *slips]
    slips.insert(0, (-1.0, "Its sign may be wrong."))
    return [Phrase(text) for factor, text in slips if spans.hold(number * factor)][:1]
