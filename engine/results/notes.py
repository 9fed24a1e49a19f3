"""The notes that go with a verdict, in the words that every output uses."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..case.selectors import parse_selector
from ..phrases import translatable
from ..standard.model.standard import Standard
from .findings import Note, Notice
from .key_values import named_key, title_of_key
from .notices import ABOUT_THE_STAR, HELP, HOW_TO_SETTLE
from .wording import Wording, in_sentences

# By topic, in the order in which they are shown: why there is no pass, where the calculation differs from the
# standard, what the reader must still do, and what the verdict is based on.
HEADINGS = translatable(
    {
        "scope": "The standard does not apply",
        "correction": "Please correct",
        "doubt": "Please confirm",
        "validity": "Outside the standard's scope",
        "own_range": "railcalc cannot assess this design",
        "warning": "Warning",
        "would_fail": "Not checked, but known to fail",
        "overlay": "Changes to the standard",
        "override": "Values that the case overrides",
        "departure": "The case's own factors, limits and results",
        "confirmed": "Unusual values that the case confirms",
        "not_assessed": "Not checked (check separately)",
        "assumed": "Assumed in favour of the design (please verify)",
        "other_part": "Extent of the calculation",
        "basis": "Based on",
        "advice": "Advice (does not change the verdict)",
        "default": "Defaults used",
        "computed": "Computed from other inputs",
        "unused": "Given but not used in any check",
    }
)
REASONS = ("scope", "correction", "doubt", "validity", "own_range")
CONDITIONS = ("would_fail", "overlay", "override", "departure", "confirmed", "not_assessed", "assumed")
WITH_THE_VERDICT = (*REASONS, "warning", *CONDITIONS, "other_part", "basis")
_TOPICS = {"standing": "basis"}
_MOST_SOURCES = 2  # of more than these, only the number and some names are given
_OTHER_SOURCES = translatable("sources other than the standard's own text")


class NoteGroup(NamedTuple):
    topic: str
    heading: str
    lines: list[str]


def topic_of(notice: Notice) -> str:
    return notice.topic or _TOPICS.get(notice.kind, notice.kind)


def note_of(wording: Wording, standard: Standard, notice: Notice) -> Note:
    if notice.kind == "default":
        brief, text = (_default(wording, standard, notice, with_key=each) for each in (False, True))
    else:
        brief = text = _text(wording, standard, notice)
    shorter = tuple(each for each in notice.phrases if each.text not in (HELP, HOW_TO_SETTLE, ABOUT_THE_STAR))
    if shorter != notice.phrases:
        brief = _text(wording, standard, replace(notice, phrases=shorter))
    return Note(topic_of(notice), wording.short_title(standard), _name(wording, standard, notice), brief, text)


def _default(wording: Wording, standard: Standard, notice: Notice, *, with_key: bool) -> str:
    key = named_key(standard, notice.id) if with_key else title_of_key(standard, notice.id) or notice.id
    value = wording.part(standard, notice.detail) if notice.detail else wording(notice.message)
    return f"{wording.part(standard, key)} = {value}{wording.where(standard, notice)}"


def _text(wording: Wording, standard: Standard, notice: Notice) -> str:
    text = wording.notice(standard, notice)
    if notice.kind == "override" and (title := _name(wording, standard, notice)) != notice.id:
        text = f"{title}: {text}"
    return text if text.endswith((".", "}")) else f"{text}."


def _name(wording: Wording, standard: Standard, notice: Notice) -> str:
    match notice.kind:
        case "override":
            name = parse_selector(notice.id)[0]
            return wording.text_of(standard, name, standard.title_of(name)) or notice.id
        case "confirmed":
            title = title_of_key(standard, notice.keys[0].partition(" (")[0])
            return wording.part(standard, title) if title else notice.keys[0]
        case "standing":
            return wording(_OTHER_SOURCES)
    return wording.text_of(standard, notice.id, notice.localised).partition(". ")[0] or notice.id


def grouped(
    wording: Wording, notes: Sequence[Note], topics: Collection[str], *, see: str = "", brief: bool = False
) -> list[NoteGroup]:
    """The notes under their headings. What several standards share is said once.

    With `see`, long lists are summed up in one line, which ends in this sentence on where to read them.
    """
    standards = {each.standard for each in notes}
    groups = []
    for topic in (each for each in HEADINGS if each in topics):
        own = [each for each in notes if each.topic == topic]
        if topic == "other_part":
            lines = list(_other_parts(wording, notes, see))
        elif topic == "basis":
            lines = [*_lines(own, standards, brief), *_doubtful(wording, notes, standards, see)]
        else:
            lines = _lines(own, standards, brief)
        if lines:
            groups.append(NoteGroup(topic, wording(HEADINGS[topic]), lines))
    return groups


def _lines(notes: Iterable[Note], standards: set[str], brief: bool) -> list[str]:
    by_text: dict[str, dict[str, None]] = {}
    for note in notes:
        by_text.setdefault(note.brief if brief else note.text, {})[note.standard] = None
    return [
        text if len(own) == len(standards) or text.startswith(tuple(own)) else f"{', '.join(own)}: {text}"
        for text, own in by_text.items()
    ]


def _other_parts(wording: Wording, notes: Sequence[Note], see: str) -> Iterator[str]:
    for standard in dict.fromkeys(each.standard for each in notes if each.topic == "other_part"):
        others, covered = (
            [each for each in notes if (each.topic, each.standard) == (topic, standard)]
            for topic in ("other_part", "covered_part")
        )
        parts = {"standard": standard, "parts": "; ".join(each.name for each in covered)}
        text = wording(
            "Of {standard}, this case covers only: {parts}."
            if covered
            else "This case covers only part of {standard}.",
            **parts,
        )
        yield in_sentences([text, see])
        if not see:
            yield from dict.fromkeys(wording("Not covered: {part}", part=each.text) for each in others)


def _doubtful(wording: Wording, notes: Sequence[Note], standards: set[str], see: str) -> list[str]:
    doubtful = [each for each in notes if each.topic == "doubtful"]
    lines = _lines(doubtful, standards, brief=False)
    if not see or len(lines) <= _MOST_SOURCES:
        return lines
    first, second, *_ = sorted({each.name: None for each in doubtful}, key=lambda name: len(name) > 60) * 2
    text = wording(
        "Some formulas and limits ({count} in all) are from third parties or could not be verified, such as “{first}” "
        "and “{second}”.",
        count=len(lines),
        first=first,
        second=second,
    )
    return [f"{text} {see}"]


def by_name(wording: Wording, notes: Iterable[Note]) -> list[NoteGroup]:
    """Only the names of the conditions on a verdict, for a place that has little room."""
    names: dict[str, dict[str, None]] = {topic: {} for topic in (*CONDITIONS, "basis")}
    for note in notes:
        if note.topic == "doubtful":
            names["basis"][wording(_OTHER_SOURCES)] = None
        elif note.topic in names:
            names[note.topic][note.name] = None
    return [NoteGroup(topic, wording(HEADINGS[topic]), list(each)) for topic, each in names.items() if each]


def in_one_paragraph(groups: Iterable[NoteGroup]) -> str:
    return " ".join(f"{group.heading}: {'; '.join(group.lines)}." for group in groups)
