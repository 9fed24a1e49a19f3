"""The first page: all that an assessor must see before signing."""

from __future__ import annotations

from ...results.assessment import Assessment
from ...results.departures import in_brief
from ...results.result import unused_keys
from ...standard.provenance import read_words
from ...version import VERSION
from ..comparison import why_skipped
from ..grids import NO_NUMBER, Cell, Grid, check_cell, utilisation_cell, verdict_cell
from ..voice import ENGLISH, NOTICE_HEADINGS, Voice
from .blocks import Cover

_FACTS = {"number": "Document number", "revision": "Revision", "date": "Date", "organisation": "Organisation"}
_SIGNERS = {"author": "Author", "checker": "Checker", "approver": "Approver"}
# These say "none" where there is none, unless a notice of the kinds beside them would belie that.
_ALWAYS_STATED = {
    "not_assessed": (),
    "override": ("overlay", "confirmed", "departure"),
    "default": (),
    "doubtful": ("standing", "overlay"),
}


def make_cover(assessment: Assessment, voice: Voice, digest: str) -> Cover:
    data = assessment.case.data
    document = data.get("document") or {}
    facts = [
        (voice(label), str(document.get(key, "–")))
        for key, label in _FACTS.items()
        if key in document or key == "number"
    ]
    signers = [
        (voice(label), str(document.get(key, "")))
        for key, label in _SIGNERS.items()
        if key in document or key != "approver"
    ]
    digest = digest.partition(":")[2][:16]
    footer = " · ".join(
        filter(None, [str(document.get("number", "")), f"railcalc {VERSION}", f"{voice('record')} {digest}"])
    )
    return Cover(
        title=voice.title(read_words(data.get("title"))) or voice("Calculation report"),
        subtitle=voice("Calculation report"),
        facts=facts,
        verdict=assessment.verdict,
        departures=in_brief(assessment.departures, voice),
        summary=_summary(assessment, voice),
        notices=_notices(assessment, voice),
        signatures=signers,
        footer=footer,
    )


def _summary(assessment: Assessment, voice: Voice) -> Grid:
    header = [Cell(voice("Standard")), Cell(voice("Governing check")), Cell(voice("Value and limit"), True)]
    grid = Grid("", [*header, Cell(voice("Utilisation"), True), Cell(voice("Verdict"))])
    for result in assessment.results:
        standard, check = result.standard, result.governing
        name = voice.check_and_place(result, check) if check else "–"
        sides = check_cell(voice.inequality(result, check), result, check) if check else NO_NUMBER
        title = Cell(voice.standard_title(standard))
        grid.add(
            [title, Cell(name), sides, utilisation_cell(voice, result, check), verdict_cell(voice, result.verdict)]
        )
    return grid


def _notices(assessment: Assessment, voice: Voice) -> list[tuple[str, str]]:
    """One paragraph for each kind, saying once what several standards share."""
    found = []
    present = {each.kind for each in assessment.departures}
    for kind, heading in NOTICE_HEADINGS.items():
        if kind in ("advice", "unused"):
            continue
        if lines := _notice_lines(assessment, voice, kind):
            found.append((voice(heading), "\n".join(lines)))
        elif kind in _ALWAYS_STATED and present.isdisjoint(_ALWAYS_STATED[kind]):
            found.append((voice(heading), voice("none")))
    if unused := unused_keys([result for result in assessment.results if result.applies]):
        found.append((voice(NOTICE_HEADINGS["unused"]), ", ".join(unused)))
    if reasons := [f"{each.standard.id}: {why_skipped(voice, each)}" for each in assessment.skipped]:
        found.append((voice("Not compared"), "\n".join(reasons)))
    return found


def _notice_lines(assessment: Assessment, voice: Voice, kind: str) -> list[str]:
    """The notices of one kind, with a line for each set of standards that shares some."""
    standards_by_text: dict[str, list[str]] = {}
    defaults: dict[str, str] = {}  # in words, by the key and value that they stand for
    for result in voice.translated_first(assessment.results):
        for notice in result.noticed(kind):
            text = voice.notice(result.standard, notice)
            if kind == "default":
                text = defaults.setdefault(
                    ENGLISH.notice(result.standard, notice), voice.default_in_words(result.standard, notice)
                )
            standards_by_text.setdefault(text, []).append(result.standard.id)
    names_standards = len(assessment.results) > 1 and kind != "default"
    texts_by_prefix: dict[str, list[str]] = {}
    for text, standards in standards_by_text.items():
        prefix = f"{', '.join(standards)}: " if names_standards else ""
        texts_by_prefix.setdefault(prefix, []).append(text)
    return [prefix + "; ".join(texts) for prefix, texts in texts_by_prefix.items()]
