"""The first page: all that an assessor must see before signing."""

from __future__ import annotations

from ...phrases import translatable
from ...results.assessment import Assessment
from ...results.departures import in_brief
from ...results.result import unused_keys
from ...standard.model.provenance import read_localised
from ...version import VERSION
from ..comparison import why_skipped
from ..grids import NO_NUMBER, Cell, Grid, check_cell, utilisation_cell, verdict_cell
from ..locales import ENGLISH, NOTICE_HEADINGS, Locale
from .blocks import Cover

_FACTS = translatable(
    {"number": "Document number", "revision": "Revision", "date": "Date", "organisation": "Organisation"}
)
_SIGNERS = translatable({"author": "Author", "checker": "Checker", "approver": "Approver"})
# These kinds say "none" if there is no such notice, unless a notice of the kinds listed with them contradicts that.
_ALWAYS_STATED = {
    "not_assessed": (),
    "override": ("overlay", "confirmed", "departure"),
    "default": (),
    "doubtful": ("standing", "overlay"),
}


def make_cover(assessment: Assessment, locale: Locale, digest: str) -> Cover:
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
        departures=in_brief(assessment.departures, locale),
        summary=_summary(assessment, locale),
        notices=_notices(assessment, locale),
        signatures=signers,
        footer=footer,
    )


def _summary(assessment: Assessment, locale: Locale) -> Grid:
    header = [Cell(locale("Standard")), Cell(locale("Governing check")), Cell(locale("Value and limit"), True)]
    grid = Grid("", [*header, Cell(locale("Utilisation"), True), Cell(locale("Verdict"))])
    for result in assessment.results:
        standard, check = result.standard, result.governing
        name = locale.check_and_place(result, check) if check else "–"
        sides = check_cell(locale.inequality(result, check), result, check) if check else NO_NUMBER
        title = Cell(locale.standard_title(standard))
        grid.add(
            [title, Cell(name), sides, utilisation_cell(locale, result, check), verdict_cell(locale, result.verdict)]
        )
    return grid


def _notices(assessment: Assessment, locale: Locale) -> list[tuple[str, str]]:
    """One paragraph for each kind, saying once what several standards share."""
    found = []
    present = {each.kind for each in assessment.departures}
    for kind, heading in NOTICE_HEADINGS.items():
        if kind in ("advice", "unused"):
            continue
        if lines := _notice_lines(assessment, locale, kind):
            found.append((locale(heading), "\n".join(lines)))
        elif kind in _ALWAYS_STATED and present.isdisjoint(_ALWAYS_STATED[kind]):
            found.append((locale(heading), locale("none")))
    if unused := unused_keys(assessment.results):
        found.append((locale(NOTICE_HEADINGS["unused"]), ", ".join(unused)))
    if reasons := [f"{each.standard.id}: {why_skipped(locale, each)}" for each in assessment.skipped]:
        found.append((locale("Not compared"), "\n".join(reasons)))
    return found


def _notice_lines(assessment: Assessment, locale: Locale, kind: str) -> list[str]:
    """The notices of one kind, with a line for each set of standards that shares some."""
    standards_by_text: dict[str, list[str]] = {}
    defaults: dict[str, str] = {}  # in words, by the key and value that they stand for
    for result in locale.translated_first(assessment.results):
        for notice in result.noticed(kind):
            text = locale.notice(result.standard, notice)
            if kind == "default":
                text = defaults.setdefault(
                    ENGLISH.notice(result.standard, notice), locale.default_in_words(result.standard, notice)
                )
            standards_by_text.setdefault(text, []).append(result.standard.id)
    names_standards = len(assessment.results) > 1 and kind != "default"
    texts_by_prefix: dict[str, list[str]] = {}
    for text, standards in standards_by_text.items():
        prefix = f"{', '.join(standards)}: " if names_standards else ""
        texts_by_prefix.setdefault(prefix, []).append(text)
    return [prefix + "; ".join(texts) for prefix, texts in texts_by_prefix.items()]
