"""Compute a record again, and say whether it holds, was altered, or was made with another standard or release."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..case.case import Case, load_case
from ..case.selectors import format_selector
from ..case.shown_units import shown_in, wanted_units
from ..documents.diagnostics import Location, RailcalcError, UnknownStandard, fault
from ..documents.nodes import to_nodes
from ..evaluation.outcome import worst
from ..expressions.errors import shorten
from ..expressions.tree import Name
from ..results.assessment import Assessment, Standards, check, resolve_standards, result_among
from ..results.departures import DEPARTURE_WORDS
from ..standard.linking.model_calls import model_call
from ..standard.loading import load_from
from ..standard.model.standard import Standard
from ..standard.reading.library import is_shipped, shown_name
from ..studies.differences import difference_at
from ..version import VERSION, is_later
from .diff import (
    RELATIVE_TOLERANCE,
    Difference,
    Record,
    changed_formulas,
    diff_records,
    elements_of,
    reasons_between,
    same,
)
from .files import is_intact, is_record_file, read_record
from .record import declarations_of, formulas_of, revisions_of, to_record

_MOST_FINDINGS = 20
# The round-off of a model's large systems differs by processor, and is a share of a value's largest element.
_MODEL_TOLERANCE = 1e-6
_STATUSES = ("holds", "different_standard", "altered")  # the worst last
# What reading a record of the wrong shape raises.
_DAMAGE = (KeyError, TypeError, IndexError, ValueError, AttributeError, OverflowError)


@dataclass(frozen=True)
class Verification:
    status: str  # holds, altered or different_standard
    verdict: str  # the record's own
    findings: tuple[str, ...]
    standards: tuple[str, ...] = ()  # those whose results it holds


def verify(record: str | os.PathLike[str], standards: Standards = None) -> Verification:
    """Compute a record file again. `standards` says where a user's own standard is now."""
    path = Path(record)
    stored = read_record(path)
    case = Case(to_nodes(stored["inputs"], Location(str(path))), path.parent)
    given = {standard.id: standard for standard in resolve_standards(case, standards)} if standards else {}
    release = str(stored.get("engine"))
    findings = [] if is_intact(stored) else ["The record was altered: its content does not match its checksum."]
    covered: tuple[str, ...] = ()
    try:
        covered = tuple(str(result["standard"]) for result in stored["results"])
        findings += _inconsistencies(stored)
        statuses = ["altered" if findings else "holds"]
        loaded = [given.get(result["standard"]) or _find(result, path) for result in stored["results"]]
        loaded = [shown_in(standard, wanted_units(case, loaded)) for standard in loaded]
        for result, standard in zip(stored["results"], loaded, strict=True):
            status, found = _verified(result, standard, loaded, case, release)
            statuses.append(status)
            findings += found
        if (
            release == VERSION
            and set(statuses) == {"holds"}
            and (wrong := list(_wrong_differences(stored, loaded, case)))
        ):
            statuses.append("altered")
            findings += wrong
        findings += _left_out(case, stored)
    except _DAMAGE:
        statuses, findings = ["altered"], [*findings, "The record was altered: a part of it has the wrong form."]
    if release != VERSION:
        findings.append(f"It was made by railcalc {release}; this is {VERSION}.")
    return Verification(max(statuses, key=_STATUSES.index), stored["verdict"], tuple(findings), covered)


def _inconsistencies(record: Record) -> Iterator[str]:
    """Where the record contradicts itself, which no standard and no release can explain."""
    if record["verdict"] != worst(result["verdict"] for result in record["results"]):
        yield "The record was altered: its verdict is not the worst of its results."
    for result in record["results"]:
        verdicts = [each["verdict"] for each in result["checks"]] or ["inconclusive"]
        verdicts += ["inconclusive" for each in result["notices"] if each["kind"] in ("scope", "validity")]
        passed = [each for each in result["checks"] if each["verdict"] == "pass"]
        is_overloaded = any((each["utilisation"] or 0) > 1 + RELATIVE_TOLERANCE for each in passed)
        failed = [each for each in result["checks"] if each["verdict"] == "fail"]
        fails_without_cause = result["verdict"] == "fail" and not failed
        if is_overloaded or fails_without_cause or worst([result["verdict"], *verdicts]) != result["verdict"]:
            yield f"The record was altered: the verdict of {result['standard']} does not follow from its checks."
        if result["governing"] and result["governing"] not in result["checks"]:
            yield f"The record was altered: the governing check of {result['standard']} is not one of its checks."
        elif not _has_the_worst_as_governing(result, failed):
            yield f"The record was altered: the governing check of {result['standard']} is not its worst check."


def _has_the_worst_as_governing(result: Record, failed: list[Record]) -> bool:
    if result["utilisation"] not in (None, *(each["utilisation"] for each in result["checks"])):
        return False
    governing = result["governing"] or {"utilisation": None}
    if not failed:
        return same(governing["utilisation"], result["utilisation"])
    return governing in failed and (governing["utilisation"] or 0) >= max(each["utilisation"] or 0 for each in failed)


def _wrong_differences(record: Record, standards: list[Standard], case: Case) -> Iterator[str]:
    stored = record.get("differences", ())
    results = {each.id: result_among(each, case, standards) for each in standards} if stored else {}
    for each in stored:
        fresh = difference_at(results[each["standard"]], results[each["against"]], each["at"])
        old, new = (dict(_numbers_of_difference(data)) if data else {} for data in (each, fresh and fresh.as_data()))
        if not all(same(old.get(key), new.get(key), _MODEL_TOLERANCE) for key in old | new):
            yield f"The record was altered: the difference of {each['standard']} from {each['against']} is wrong."


def _numbers_of_difference(data: Record) -> Iterator[tuple[tuple[str, ...], Any]]:
    yield ("ratio",), data["ratio"]
    yield from ((("factors", name), number) for name, number in data["factors"].items())
    yield from (((name, stage), number) for name, each in data["stages"].items() for stage, number in each.items())


def _left_out(case: Case, record: Record) -> Iterator[str]:
    known = {each.get(key) for each in (*record["results"], *record["skipped"]) for key in ("standard", "reference")}
    for listed in case.listed_standards:
        if listed not in known:
            yield f"The record's case names the standard {listed}, but the record has no result for it."


def _verified(
    stored: Record, standard: Standard, among: list[Standard], case: Case, release: str
) -> tuple[str, list[str]]:
    """The status of one result, and the findings behind it."""
    present = {
        "formulas": dict(formulas_of(standard)),
        "declarations": dict(declarations_of(standard)),
        "revisions": revisions_of(standard),
    }
    formulas, files = changed_formulas(stored, present), _changed_files(stored["files"], standard.files)
    is_as_made = release == VERSION and not formulas
    try:
        fresh = to_record(Assessment(case, (result_among(standard, case, among),)))["results"][0]
        has_run_model = any(model_call(standard, Name(name)) for name in fresh["values"])
        margins = dict(_round_off_margins(fresh)) if has_run_model else {}
        mismatches = list(_mismatches(stored, fresh, margins, release, has_same_formulas=not formulas))
    except RailcalcError as error:
        fresh = None
        mismatches = [
            f"The record's inputs can no longer be computed: {each.key}: {each.message}." for each in error.diagnostics
        ]
    findings = _abridged(mismatches)
    if is_as_made:
        status = "altered" if mismatches else "holds"
        if not mismatches:
            findings += [f"Only the wording or the comments of {name} have changed." for name in files]
        return status, [f"{standard.id}: {each}" for each in findings]
    own_files = [name for name in files if not name.startswith("standards/")]
    is_edited = bool(own_files) and not all(_is_of_shipped_file(standard, name) for name in formulas)
    status = "holds" if is_later(VERSION, release) and not is_edited and not mismatches else "different_standard"
    if fresh and not mismatches and (withheld := _passes_now_withheld(stored, fresh)):
        findings.append(
            "The present standard gives the same numbers and the same verdict. "
            "These checks are met, but are now called "
            "inconclusive, because their place is outside the standard's scope or needs a confirmation: "
            f"{shorten(', '.join(withheld), 300)}."
        )
    elif not mismatches:
        findings.append("The present standard gives the same results.")
    findings += _additions(stored, fresh) if fresh else []
    if status != "holds":
        findings += [f"These formulas have changed: {shorten(', '.join(formulas), 600)}."] if formulas else []
        findings += reasons_between((release, stored), (VERSION, present), results_differ=bool(mismatches))
    findings += [f"{name} is not the file that the record was made with." for name in own_files]
    return status, [f"{standard.id}: {each}" for each in findings]


def _is_of_shipped_file(standard: Standard, formula: str) -> bool:
    """Whether 'value', 'table.column(row)' or 'kind.condition' is shipped. One that no longer exists counts too."""
    first, _, rest = formula.partition("(")[0].partition(".")
    item = standard.conditions.get(rest) or standard.conditions.get(formula)
    found = standard.definitions.get(first) or standard.tables.get(first) or item
    own = {shown_name(path) for path in standard.paths if not is_shipped(path)}
    return found is None or found.location.file not in own


def _abridged(findings: list[str]) -> list[str]:
    more = len(findings) - _MOST_FINDINGS
    return [*findings[:_MOST_FINDINGS], f"{more} more results differ."] if more > 0 else list(findings)


def _mismatches(
    stored: Record, fresh: Record, margins: Mapping[str, float], release: str, *, has_same_formulas: bool
) -> Iterator[str]:
    """The results that differ.

    Another standard or release may add results and intermediate values, which do not count.
    """
    before, after = dict(_conclusions(stored)), dict(_conclusions(fresh))
    names = list(before)
    old_values, new_values = dict(_values(stored)), dict(_values(fresh))
    names += [name for name, value in old_values.items() if value is not None and new_values.get(name) is not None]
    before, after = before | old_values, after | new_values
    if release == VERSION and has_same_formulas:
        before, after = before | dict(_remarks(stored)), after | dict(_remarks(fresh))
        names = list(before | after)
    else:
        withheld = {f"{label} verdict" for label in _passes_now_withheld(stored, fresh)}
        names = [name for name in names if name not in withheld]
        old, new = (dict(_lasting_remarks(each, release, has_same_formulas)) for each in (stored, fresh))
        # With other formulas a role may have moved to another value or place.
        old_roles, new_roles = dict(_roles(stored)), dict(_roles(fresh))
        roles = [name for name in old_roles if has_same_formulas or name in new_roles]
        before, after, names = before | old | old_roles, after | new | new_roles, [*names, *(old | new), *roles]
    for name in dict.fromkeys(names):
        if not same(before.get(name), after.get(name), margins.get(name, 0)):
            was, now = (shorten(str(side.get(name, "nothing"))) for side in (before, after))
            yield f"{name}: the record has {was}, but the new calculation gives {now}."


def _passes_now_withheld(stored: Record, fresh: Record) -> list[str]:
    """Before 0.4.0, a check that held at an element with an open guard was a pass, beside that guard's notice."""
    if stored["verdict"] == "pass":
        return []
    passed = {format_selector(each["id"], each["at"]) for each in stored["checks"] if each["verdict"] == "pass"}
    undecided = (
        format_selector(each["id"], each["at"]) for each in fresh["checks"] if each["verdict"] == "inconclusive"
    )
    return [label for label in undecided if label in passed]


def _lasting_remarks(result: Record, release: str, has_same_formulas: bool) -> Iterator[tuple[str, Any]]:
    """What a record of another release must have as today. The first release had no notice of an overlay."""
    kinds = ("override", "overlay") if is_later(release, "0.1.0") else ("override",)
    counts = Counter(notice["kind"] for notice in result["notices"])
    yield from ((f"the number of notices of an {kind}", counts[kind]) for kind in kinds)
    if has_same_formulas:
        yield "the number of checks", len(result["checks"])


def _roles(result: Record) -> Iterator[tuple[str, Any]]:
    for role, step in result["roles"].items():
        yield f"{role} {format_selector(step['name'], step['at'])} [{step['unit']}]", step["value"]


def _round_off_margins(result: Record) -> Iterator[tuple[str, float]]:
    """By how much each number of a result that ran a model may differ on another machine."""
    for name, number in (*_conclusions(result), *_remarks(result), *_roles(result)):
        if isinstance(number, float):
            yield name, _MODEL_TOLERANCE * abs(number)
    for name, value in result["values"].items():
        elements = dict(_values({"utilisation": None, "values": {name: value}}))
        largest = max((abs(each) for each in elements.values() if isinstance(each, float)), default=0)
        yield from ((label, _MODEL_TOLERANCE * largest) for label, each in elements.items() if each is not None)


def _conclusions(result: Record) -> Iterator[tuple[str, Any]]:
    yield "verdict", result["verdict"]
    yield "utilisation", result["utilisation"]
    for each in result["checks"]:
        label = format_selector(each["id"], each["at"])
        yield from ((f"{label} {key}", each[key]) for key in ("verdict", "value", "limit", "unit", "utilisation"))


def _values(result: Record) -> Iterator[tuple[str, Any]]:
    for name, (value, unit) in elements_of(result):
        yield f"{name} [{unit}]" if unit else name, value


def _remarks(result: Record) -> Iterator[tuple[str, Any]]:
    """The governing check, roles, notices and departures, without their wording.

    Warnings are left out, because they concern files that a record does not hold.
    """
    yield "the number of checks", len(result["checks"])
    for part, entries in {"governing": result["governing"] or {}, **result["roles"]}.items():
        yield from ((f"{part} {key}", value) for key, value in entries.items())
    for notice in result["notices"]:
        if notice["kind"] != "warning":
            is_the_cases = notice["kind"] == "override"  # up to the end of its reason
            yield (
                f"{notice['kind']} {notice['id']} {notice['at']}",
                notice["message"].rpartition(")")[0] if is_the_cases else "a notice",
            )
    yield from ((f"departure {each['kind']} {each['name']}", "a departure") for each in result["departures"])


def _additions(stored: Record, fresh: Record) -> list[str]:
    """The checks and notices that the result has today, and that the record lacks."""
    checked = {format_selector(each["id"], each["at"]) for each in stored["checks"]}
    added = [label for each in fresh["checks"] if (label := format_selector(each["id"], each["at"])) not in checked]
    known = {(notice["kind"], notice["id"]) for notice in stored["notices"]}
    said = [
        f"It now says ({notice['kind'].replace('_', ' ')}): {notice['message']}"
        for notice in fresh["notices"]
        if notice["kind"] in ("scope", "validity", *DEPARTURE_WORDS) and (notice["kind"], notice["id"]) not in known
    ]
    return [f"It now also checks {shorten(', '.join(added), 300)}.", *said] if added else said


def _find(result: Record, record: Path) -> Standard:
    folders, name = [record.parent, Path()], result["standard"]
    for reference in dict.fromkeys([result["reference"], Path(result["reference"]).name, name]):
        try:
            return load_from(reference, folders)
        except RailcalcError as error:
            if not isinstance(error.diagnostics[0], UnknownStandard):
                raise
    raise fault(
        "standard",
        f"cannot find the standard '{name}'",
        Location(str(record)),
        hint="Give the path of its YAML file with -s.",
    )


def _changed_files(stored: Mapping[str, Any], present: Mapping[str, str]) -> list[str]:
    """The files that changed. They are compared by content, so that a file may have been moved or renamed."""
    changed = [name for name, digest in present.items() if digest not in stored.values()]
    return changed or [name for name, digest in stored.items() if digest not in present.values()]


Comparable = Case | Assessment | str | os.PathLike[str]


def diff(first: Comparable, second: Comparable, standards: Standards = None) -> Difference:
    """Compare two cases, assessments or record files. `standards` applies to cases."""
    records = [_as_record(each, standards) for each in (first, second)]
    try:
        return diff_records(*records)
    except _DAMAGE:
        raise fault(
            "record", "one of the two records is damaged", hint="Run 'railcalc verify' on each to find out which."
        ) from None


def _as_record(item: Comparable, standards: Standards) -> Record:
    if isinstance(item, Assessment):
        return to_record(item)
    if not isinstance(item, Case):
        if is_record_file(Path(item)):
            return read_record(Path(item))
        item = load_case(item)
    return to_record(check(item, standards))
