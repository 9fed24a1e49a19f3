"""The notes of one or several results, in a reader's language."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ..documents.diagnostics import RailcalcError
from ..results.doubts import without_confirmation
from ..results.findings import Note, Notice
from ..results.notes import HEADINGS, NoteGroup, grouped, note_of, topic_of
from ..results.notices import part_notice
from ..results.result import Result, unused_keys
from .locales import Locale


def note_groups(
    locale: Locale, results: Sequence[Result], topics: Collection[str], *, see: str = "", brief: bool = False
) -> list[NoteGroup]:
    """See `grouped` for `see`. With `brief`, the advice on what to add to the case is left out."""
    wanted = {*topics, *(["doubtful"] if "basis" in topics else [])} - {"unused"}
    notes = [note for result in locale.translated_first(results) for note in _notes(locale, result, wanted, brief)]
    groups = grouped(locale, notes, topics, see=see, brief=brief)
    if "unused" in topics and (unused := unused_keys(results)):
        groups.append(NoteGroup("unused", locale(HEADINGS["unused"]), [", ".join(unused)]))
    return groups


def _notes(locale: Locale, result: Result, topics: Collection[str], brief: bool) -> Iterator[Note]:
    standard = result.standard
    # This makes the standard known even if it has nothing to say, so that the notes of the others name theirs.
    yield Note(standard=locale.short_title(standard))
    notices = [each for each in result.notices if topic_of(each) in topics]
    if brief:
        # The rows of a list are named only where their defaults differ.
        counts = Counter(each.id for each in notices if each.kind == "default")
        notices = [
            replace(each, at=()) if each.kind == "default" and counts[each.id] == 1 else each for each in notices
        ]
    # A value outside its usual range is the likely cause of the other doubts, so it comes first.
    notices.sort(key=lambda each: each.topic == "doubt" and bool(each.localised))
    if "other_part" in topics:
        left_out = {each.id for each in result.noticed("not_assessed")}
        covered = (part for part in standard.parts.values() if part.name not in left_out)
        notices += (part_notice(standard, part, "covered_part") for part in covered)
    confirmed: dict[tuple[str, ...], list[Notice]] = {}
    for notice in notices:
        if notice.kind == "confirmed":
            confirmed.setdefault(notice.keys, []).append(notice)
        else:
            yield note_of(locale, standard, notice)
    yield from (_one_confirmation(locale, result, each) for each in confirmed.values())
    if "override" in topics and (text := _without_overrides(locale, result)):
        yield Note("override", locale.short_title(standard), "", text, text)


def _one_confirmation(locale: Locale, result: Result, notices: Sequence[Notice]) -> Note:
    """All that one confirmation answers, with the value and the reason said once, at the end."""
    *others, last = sorted(notices, key=lambda each: each.detail is None)
    shortened = (replace(each, phrases=()) if each.detail else without_confirmation(each) for each in others)
    notes = [note_of(locale, result.standard, each) for each in (*shortened, last)]
    return notes[-1]._replace(brief=" ".join(each.brief for each in notes), text=" ".join(each.text for each in notes))


def _without_overrides(locale: Locale, result: Result) -> str:
    """Say so if it is the overrides that make the case pass."""
    if result.verdict != "pass" or not result.evaluator.binding.overrides:
        return ""
    try:
        plain = Result(result.standard, result.case.without("override"))
    except RailcalcError:
        return locale("Without the overrides, the case cannot be calculated.")
    if plain.verdict == "fail" and plain.utilisation is not None:
        return locale(
            "Without the overrides, the design fails (utilisation {share}).",
            share=locale.utilisation(plain.utilisation),
        )
    return "" if plain.verdict == "pass" else locale("Without the overrides, the design does not pass.")
