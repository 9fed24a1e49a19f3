"""Gather what stands beside a verdict: reasons, advice, omissions, overrides, defaults and doubtful data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ..case.paths import has
from ..case.selectors import format_selector
from ..evaluation import roots
from ..evaluation.constructs import search
from ..evaluation.fields import Array, Index, element
from ..evaluation.outcome import Outcome
from ..evaluation.verdict import Judgement
from ..expressions.tree import Lookup, Root
from ..expressions.typeset import as_text
from ..phrases import translatable
from ..standard.model.provenance import LocalisedText, Source, in_language, is_doubtful
from ..standard.model.standard import Condition, Part, Standard
from ..standard.reading.library import is_shipped
from ..tracing.demand import Demand, Origin
from ..tracing.step import Step, inputs_under
from ..tracing.substitution import literal
from ..tracing.trace import Tracer
from .doubts import doubt_notices
from .findings import Notice, Phrase, PhrasePart, Place, StandardText, listed
from .key_values import as_known_to_the_reader, named_item, named_keys, with_values
from .wording import in_sentences

_MOST_PATHS = 4
HELP = "{help}"  # the phrase that says how to have something checked
HOW_TO_SETTLE = translatable("To confirm or change this, give: {keys}")
ABOUT_THE_STAR = translatable("Write the name of a row in place of the *.")
_WITHOUT_A_ROOT = translatable(
    {
        roots.NO_ROOT: "{name} cannot be found: the equation {equation} has no solution from {low} to {high}.",
        roots.SEVERAL_ROOTS: "{name} cannot be found: the equation {equation} has more than one solution from {low} "
        "to {high}.",
        roots.JUMP: "{name} cannot be found: from {low} to {high}, the two sides of {equation} jump past each other.",
        roots.UNDEFINED: "{name} cannot be found: {equation} cannot be computed for all values from {low} to {high}.",
        roots.REVERSED: "{name} cannot be found: its lower bound {low} is above its upper bound {high}.",
    }
)
_IMPOSSIBLE = translatable(
    "{name} has a value that is not physically possible: {numbers}. Its bound is {bound}. Correct the override, the "
    "overlay or the input that it comes from."
)


# The kind of notice that a violated condition gives. Whatever makes a verdict inconclusive is of the kind "validity".
_NOTICE_KINDS = {
    "scope": "scope",
    "validity": "validity",
    "contradictions": "validity",
    "bounds": "validity",
    "advice": "advice",
    "not_assessed": "not_assessed",
    "departures": "departure",
    "assumptions": "assumed",
}


def condition_notices(tracer: Tracer, judgement: Judgement) -> Iterator[Notice]:
    evaluator, standard = tracer.evaluator, tracer.standard
    for outcome in judgement.outcomes.values():
        if outcome.holds_throughout or not outcome.violated.any():
            continue
        if outcome.condition.kind == "doubts":
            yield from doubt_notices(tracer, outcome, judgement.doubts)
        elif outcome.condition.kind in _NOTICE_KINDS:
            yield _violation(tracer, outcome)
    for part in standard.parts.values() if judgement.in_scope.all() else ():
        if not evaluator.field(part.when).at(evaluator.origin):
            yield part_notice(standard, part, "other_part" if part.is_separate else "")


def part_notice(standard: Standard, part: Part, topic: str) -> Notice:
    phrases = _help(part.name, part.help)
    title = standard.text_of(part.name, part.title) or part.name
    message = in_sentences([title, *(each.in_english() for each in phrases)])
    localised = part.title or {"en": part.name}
    return Notice("not_assessed", part.name, message, localised=localised, phrases=phrases, topic=topic)


def _help(name: str, text: LocalisedText) -> tuple[Phrase, ...]:
    return (Phrase(HELP, {"help": StandardText(f"{name}.help", text)}),) if text else ()


def _violation(tracer: Tracer, outcome: Outcome) -> Notice:
    evaluator, standard, condition = tracer.evaluator, tracer.standard, outcome.condition
    indices = list(evaluator.indices(condition.axes, outcome.violated))
    at = tuple(evaluator.at(condition.axes, index) for index in indices if condition.axes)
    detail = tracer.deciding_numbers(condition, indices[0])
    paths = dict.fromkeys(path for each in at or [{}] for path in evaluator.binding.paths_at(condition.keys, each))
    phrases: tuple[Phrase, ...] = ()
    if condition.kind == "departures":
        keys = tuple(filter(evaluator.binding.gives, paths)) or tuple(paths)
        phrases = (with_values(tracer, keys),)
    elif keys := tuple(path for path in paths if not evaluator.binding.gives(path)):
        text = HOW_TO_SETTLE if condition.kind == "assumptions" else translatable("The case does not give: {keys}")
        is_in_the_help = len(keys) == 1 and f"({keys[0]})" in in_language(condition.help)
        phrases = () if is_in_the_help else (Phrase(text, {"keys": named_keys(standard, keys)}),)
        phrases += (Phrase(ABOUT_THE_STAR),) if phrases and any(".*." in key for key in keys) else ()
    elif condition.kind == "bounds":
        phrases = (_impossible(tracer, condition, indices[0], at),)
    phrases += _help(condition.name, condition.help)
    message = in_sentences(
        [standard.text_of(condition.name, condition.title), *(each.in_english() for each in phrases)]
    )
    kind = _NOTICE_KINDS[condition.kind]
    is_bound = condition.kind == "bounds"
    summary = f"The value of {condition.compared_names[0]} is not physically possible" if is_bound else None
    notice = Notice(
        kind, condition.name, message, at, condition.source, condition.title, detail, phrases, keys, summary
    )
    return replace(notice, topic="would_fail" if condition.would_fail else _topic(condition.kind, condition.source))


def _topic(kind: str, source: Source | None) -> str:
    """Tell apart the reasons for an inconclusive verdict, which are all notices of the kind "validity"."""
    if kind in ("contradictions", "bounds"):
        return "correction"
    is_own_limit = source is not None and (source.rule_of or source.basis == "derived")
    return "own_range" if kind == "validity" and is_own_limit else ""


def _impossible(tracer: Tracer, bound: Condition, index: Index, places: Sequence[Mapping[str, str]]) -> Phrase:
    assert bound.comparison
    name, numbers = bound.compared_names[0], tracer.deciding_numbers(bound, index) or ""
    subject = named_item(tracer.standard, name, format_selector(name, places[0] if places else {}))
    return Phrase(
        _IMPOSSIBLE,
        {"name": subject, "numbers": numbers, "bound": as_known_to_the_reader(tracer, bound.comparison.arguments[1])},
    )


def outside_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    """A notice for each place where the standard or one of its tables has no answer."""
    for origin in demand.origins:
        if isinstance(origin.node, Lookup):
            yield _no_table_entry(tracer, origin, origin.node)
        elif isinstance(origin.node, Root):
            yield _no_root(tracer, origin, origin.node)
        elif origin.outside:
            localised = origin.note.outside if origin.note else {}
            at = _places(tracer, origin)
            name, topic = (
                f"{origin.owner.name}.outside",
                _topic_of_a_gap(origin.note.source if origin.note else None, origin.owner.source),
            )
            yield Notice("validity", name, in_language(localised), at, localised=localised, topic=topic)


def _topic_of_a_gap(*sources: Source | None) -> str:
    """A gap is the standard's only if the table or the branch was read in the standard. The first source decides."""
    source = next(filter(None, sources), None)
    return "own_range" if source and (source.rule_of or source.basis not in ("printed", "corrected")) else ""


def _places(tracer: Tracer, origin: Origin) -> tuple[dict[str, str], ...]:
    evaluator = tracer.evaluator
    axes = tracer.standard.in_order(tracer.standard.types[origin.node].axes)
    indices = evaluator.indices(axes, evaluator.anywhere_along_others(origin.where, axes))
    return tuple(evaluator.at(axes, index) for index in indices if axes)


def _no_table_entry(tracer: Tracer, origin: Origin, lookup: Lookup) -> Notice:
    """The notice names the case keys that the lookup depends on, and adds the table's advice."""
    table = tracer.standard.tables[lookup.table]
    detail, arguments = tracer.numbers(lookup, origin.index)
    paths = list(dict.fromkeys(step.path for step in inputs_under(arguments) if step.kind == "input"))[:_MOST_PATHS]
    standard, at = tracer.standard, _places(tracer, origin)
    parts: dict[str, PhrasePart] = {
        "table": StandardText(table.name, table.title, is_quoted=True) if table.title else table.name,
        "values": listed(detail.arguments) if isinstance(detail, Lookup) else detail,
    }
    phrases = [Phrase("The table {table} has no entry for {values}.", parts)]
    if at:
        phrases.append(Phrase("It is needed at {places}.", {"places": _listed(at)}))
    if paths:
        phrases.append(Phrase("This follows from: {keys}.", {"keys": named_keys(standard, paths)}))
    if table.outside:
        phrases.append(Phrase("{words}", {"words": StandardText(f"{table.name}.outside", table.outside)}))
    message = " ".join(each.in_english() for each in phrases)
    summary = f"The table {table.name} has no entry" + (f" for this {', '.join(paths)}" if paths else "")
    notice = Notice("validity", "no_table_entry", message, at, phrases=tuple(phrases), keys=tuple(paths))
    return replace(notice, summary=summary, topic=_topic_of_a_gap(table.source))


def _no_root(tracer: Tracer, origin: Origin, root: Root) -> Notice:
    evaluator, name = tracer.evaluator, origin.owner.name
    low, high = (
        literal(evaluator.field(end).at(origin.index) or 0.0, origin.owner.unit) for end in (root.low, root.high)
    )
    subject = named_item(tracer.standard, name)
    text = _WITHOUT_A_ROOT[element(search(evaluator, root).statuses, origin.index)]
    phrases = [Phrase(text, {"name": subject, "equation": root.equation, "low": low, "high": high})]
    if at := _places(tracer, origin):
        phrases.append(Phrase("It is needed at {places}.", {"places": _listed(at)}))
    message = " ".join(each.in_english() for each in phrases)
    summary = f"The equation for {name} has no single solution"
    return Notice("validity", f"{name}.root", message, at, phrases=tuple(phrases), summary=summary, topic="own_range")


def _listed(places: Sequence[Mapping[str, str]]) -> Phrase:
    shown: list[PhrasePart] = [Place(at) for at in places[:_MOST_PATHS]]
    return listed([*shown, "…"] if len(places) > len(shown) else shown, "; ")


def standing_notices(standard: Standard) -> Iterator[Notice]:
    for standing in standard.standings:
        edition, note = StandardText("standing.edition", standing.edition), StandardText("standing.note", standing.note)
        phrase = Phrase("{edition}. {note}", {"edition": edition, "note": note})
        source = Source("", "", standing.basis)
        yield Notice("standing", "standing", phrase.in_english().strip(), source=source, phrases=(phrase,))


def default_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    evaluator, standard = tracer.evaluator, tracer.standard
    for name in demand.lists:
        axis = standard.axes[name]
        if axis.absent == "default" and not has(evaluator.binding.case.data, axis.path.split(".")):
            yield Notice("default", axis.path, translatable("none"))
    for name in standard.needs if not is_shipped(standard.path) else ():
        if name in demand.needed and standard.definitions[name].location == standard.needs[name].definition.location:
            yield Notice("default", name, "", detail=standard.definitions[name].expression)
    for name in standard.definitions:
        if name in demand.defaults:
            yield from _defaults_of(tracer, name, demand.defaults[name])


def _defaults_of(tracer: Tracer, name: str, mask: Array) -> Iterator[Notice]:
    """One notice for each different value that the input defaults to."""
    evaluator, standard = tracer.evaluator, tracer.standard
    groups: dict[object, list[tuple[int, ...]]] = {}
    for index in evaluator.indices(standard.axes_of(name), mask):
        groups.setdefault(evaluator.value(name).at(index), []).append(index)
    for value, indices in groups.items():
        if value is not None:
            step = tracer.step(name, indices[0])
            at = tuple(evaluator.at(step.at, index) for index in indices if step.at)
            path, topic = evaluator.binding.inputs[name].spec.path, "computed" if is_computed(step) else ""
            yield Notice("default", path, "", at, step.source, detail=step.shown, topic=topic)


def is_computed(default: Step) -> bool:
    """Whether a default takes its number from other inputs. One that they only choose is still an assumption."""
    is_a_number = isinstance(default.value, float)
    return is_a_number and any(step.kind == "input" for step in inputs_under(default.linked("term"), "term"))


def doubtful_notices(tracer: Tracer, demand: Demand) -> Iterator[Notice]:
    standard = tracer.standard
    for name, source in reversed(demand.sources):
        if is_doubtful(source):
            title = standard.title_of(name)
            yield Notice("doubtful", name, standard.text_of(name, title), source=source, localised=title)


def distinct(notices: Iterable[Notice]) -> list[Notice]:
    """Remove repeated notices. Two defaults of one key are told apart by their values."""

    def identity(notice: Notice) -> tuple[str, str]:
        return repr(notice), as_text(notice.detail) if notice.detail and notice.kind == "default" else ""

    return list({identity(notice): notice for notice in notices}.values())
