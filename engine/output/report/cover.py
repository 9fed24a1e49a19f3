"""The first page: all that an assessor must see before signing."""

from __future__ import annotations

from ...phrases import translatable
from ...results.assessment import Assessment
from ...results.notes import CONDITIONS, HEADINGS, WITH_THE_VERDICT, NoteGroup
from ...standard.model.provenance import read_localised
from ...standard.model.standard import Standard
from ...standard.reading.library import is_shipped
from ...version import VERSION
from ..comparison import related_skipped, why_skipped
from ..grids import NO_NUMBER, Cell, Grid, check_cell, utilisation_cell, verdict_cell
from ..locales import Locale
from ..verdict_notes import note_groups
from .blocks import Cover

_FACTS = translatable(
    {"number": "Document number", "revision": "Revision", "date": "Date", "organisation": "Organisation"}
)
_SIGNERS = translatable({"author": "Author", "checker": "Checker", "approver": "Approver"})
_WRITTEN_BY_MODELS = translatable(
    "The files of the method that come with railcalc were written by language models, and have not been independently "
    "reviewed."
)


def make_cover(assessment: Assessment, locale: Locale, digest: str, *, is_whole: bool = False, see: str = "") -> Cover:
    """With `is_whole` the notes leave nothing to later chapters. `see` says where else their details are."""
    data = assessment.case.data
    document = data.get("document") or {}
    facts = [
        (locale(label), str(document.get(key, "–")))
        for key, label in _FACTS.items()
        if key in document or key == "number"
    ]
    signers = [
        (locale(label), str(document.get(key, "")))
        for key, label in _SIGNERS.items()
        if key in document or key != "approver"
    ]
    digest = digest.partition(":")[2][:16]
    footer = " · ".join(
        filter(None, [str(document.get("number", "")), f"railcalc {VERSION}", f"{locale('record')} {digest}"])
    )
    return Cover(
        title=locale.title(read_localised(data.get("title"))) or locale("Calculation report"),
        subtitle=locale("Calculation report"),
        facts=facts,
        verdict=assessment.verdict,
        remark=verdict_remark(assessment, locale),
        summary=_summary(assessment, locale),
        notes=_notes(assessment, locale, is_whole, see),
        signatures=signers,
        footer=footer,
    )


def _summary(assessment: Assessment, locale: Locale) -> Grid:
    header = [Cell(locale("Standard")), Cell(locale("Governing check")), Cell(locale("Value and limit"), True)]
    grid = Grid("", [*header, Cell(locale("Utilisation"), True), Cell(locale("Verdict"))])
    for result in assessment.results:
        standard, check = result.standard, result.governing
        name = locale.check_and_place(result, check) if check else "–"
        if quantity := locale.compared_quantity(result, check) if check else "":
            name += f". {locale('Value')}: {quantity}"
        sides = check_cell(locale.inequality(result, check), result, check) if check else NO_NUMBER
        title = Cell(locale.standard_title(standard))
        grid.add(
            [title, Cell(name), sides, utilisation_cell(locale, result, check), verdict_cell(locale, result.verdict)]
        )
    return grid


def verdict_remark(assessment: Assessment, locale: Locale) -> str:
    """The sentence that stands beside the word of the verdict."""
    if assessment.verdict == "inconclusive":
        return locale("This is not a pass. No verdict can be given yet, for the reasons below.")
    has_conditions = any(each.note.topic in CONDITIONS for each in assessment.departures)
    return locale("The verdict is subject to the notes below.") if has_conditions else ""


def without_translation(locale: Locale, standard: Standard) -> str:
    return locale(
        "{standard} has no translation into the language of this report, so its own texts are in English.",
        standard=locale.short_title(standard),
    )


def _notes(assessment: Assessment, locale: Locale, is_whole: bool, see: str) -> list[NoteGroup]:
    results = assessment.results
    if is_whole:
        groups = note_groups(locale, results, HEADINGS)
    else:
        groups = note_groups(
            locale, results, WITH_THE_VERDICT, see=see or locale("See the conclusion for details."), brief=True
        )
    if any(is_shipped(path) for result in results for path in result.standard.paths):
        if not any(group.topic == "basis" for group in groups):
            groups.append(NoteGroup("basis", locale(HEADINGS["basis"]), []))
        next(group for group in groups if group.topic == "basis").lines.append(locale(_WRITTEN_BY_MODELS))
    if lines := [
        without_translation(locale, each.standard) for each in results if locale.lacks_translation(each.standard)
    ]:
        groups.append(NoteGroup("skipped", locale("Language"), lines))
    skipped = related_skipped(assessment)
    if reasons := [f"{locale.short_title(each.standard)}: {why_skipped(locale, each)}" for each in skipped]:
        groups.append(NoteGroup("skipped", locale("Not compared"), reasons))
    return groups
