"""The messages at a field of the form: errors with their hints, doubts that can be confirmed, and unused keys."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ..case.confirmations import OF_AN_OVERLAY, path_of
from ..case.paths import Keys, has
from ..documents.diagnostics import Diagnostic, EmptyKey, RailcalcError
from ..output.report.series import Drawable
from ..results.doubts import without_confirmation
from ..results.notes import HEADINGS
from ..results.notices import condition_notices
from ..results.result import unused_keys
from .drafts import UNSAVED, Json
from .evaluated_draft import EvaluatedDraft
from .places import keys_of, rows_of


def keys_in_form(evaluated: EvaluatedDraft, path: str) -> Keys:
    label_keys = {axis.path: axis.label_key for each in evaluated.standards for axis in each.axes.values()}
    return keys_of(evaluated.case.data if evaluated.case else evaluated.draft.data, path, label_keys)


def fault_message(evaluated: EvaluatedDraft, fault: Diagnostic) -> Json:
    """The message for a fault. One in another file, such as a standard or a table, also names its location."""
    is_in_form = fault.location.file in (evaluated.draft.file or UNSAVED, "")
    is_in_table = evaluated.case is not None and any(
        fault.location.file == t.sheet.header.file for t in evaluated.case.tables
    )
    return {
        "kind": "missing" if fault.code in ("missing", "unnamed") or isinstance(fault, EmptyKey) else "error",
        "keys": keys_in_form(evaluated, fault.key) if is_in_form or is_in_table else (),
        "path": fault.key,
        "where": "" if is_in_form else str(fault.location),
        "message": fault.message[:1].upper() + fault.message[1:],
        "hint": fault.mend,
    }


def messages(evaluated: EvaluatedDraft) -> list[Json]:
    found = [fault_message(evaluated, fault) for fault in evaluated.faults]
    for run in evaluated.runs:
        with suppress(RailcalcError):
            found += _doubts(evaluated, run)
    if evaluated.assessment:
        for path in unused_keys(evaluated.assessment.results):
            found.append(
                {"kind": "unused", "keys": keys_in_form(evaluated, path), "path": path, "message": HEADINGS["unused"]}
            )
    # What several standards share is said once.
    return list({(each["keys"], each["message"]): each for each in found}.values())


def _doubts(evaluated: EvaluatedDraft, run: Drawable) -> Iterator[Json]:
    """Doubts are shown before the case is complete, so that a mistake is seen as it is typed."""
    for notice in condition_notices(run.tracer, run.judgement):
        if notice.kind not in ("validity", "confirmed"):
            continue
        outcome = run.judgement.outcomes.get(notice.id)
        if outcome and outcome.condition.kind == "doubts" and notice.keys:
            (path,) = notice.keys
            message = evaluated.locale.notice(run.standard, without_confirmation(notice))
            kind = "confirmed" if notice.kind == "confirmed" else "doubt"
            keys = keys_in_form(evaluated, path_of(path))
            can_confirm = has(run.evaluator.binding.case.data, keys) or path.startswith(("override.", OF_AN_OVERLAY))
            yield {"kind": kind, "keys": keys, "path": path, "message": message, "can_confirm": can_confirm}
        elif evaluated.assessment:
            for at in notice.at:
                message = evaluated.locale.notice(run.standard, replace(notice, at=()))
                yield from ({"kind": "conflict", "keys": row, "message": message} for row in rows_of(run.evaluator, at))
